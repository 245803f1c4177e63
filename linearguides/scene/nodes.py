"""Document objects, each read once into a graph that says what shows what, and where.

An object's local frame is the one that its Placement moves. A link's scale acts inside that frame.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

import FreeCAD

from linearguides import limits
from linearguides.errors import Error
from linearguides.scene import kinds, mass_setting
from linearguides.scene.measure import NO_GEOMETRY, Geometry, Measure, geometry_of
from linearguides.text import Text

IDENTITY = FreeCAD.Matrix()
BROKEN = "broken"
"""The kind of a link that has lost its target."""

MARKS = mass_setting.NAMES | {"PartData"}
"""The properties that make a part even of what has no shape."""
_UNSCALED = FreeCAD.Vector(1, 1, 1)


class Node:
    """One object, as it was when it was last read."""

    kind: str
    children: Sequence[Child] = ()
    operands: Sequence[FreeCAD.DocumentObject] = ()
    setting: mass_setting.MassSetting | None = None
    is_part = False
    """Whether the object itself carries a catalog part's data."""
    has_parts = False
    """Whether it is, holds or shows a catalog part."""
    is_link = False
    """Whether it has a link's scale, and forwards attributes."""
    count = 1
    """How many bodies it stands for, at most."""
    depth = 0
    seat: Any = None
    """Kept here by `frames.seat_of`."""
    _geometry: Geometry | None = None

    def __init__(self, obj: FreeCAD.DocumentObject) -> None:
        self.obj = obj
        self.name: str = obj.Name
        self.label: str = obj.Label
        self.type_id: str = obj.TypeId
        self.placement: FreeCAD.Matrix = IDENTITY
        self.uses: Sequence[FreeCAD.DocumentObject] = obj.OutList or ()

    @property
    def geometry(self) -> Geometry:
        """Its own shape or mesh, in its local frame."""
        if self._geometry is None:
            if self.kind == kinds.SHAPE:
                self._geometry = geometry_of(self.obj.Shape)
            else:
                self._geometry = (
                    Geometry(self.obj.Mesh.copy()) if self.kind == kinds.MESH else NO_GEOMETRY
                )
        return self._geometry

    @property
    def measure(self) -> Measure:
        return self.geometry.measure


Child = tuple[str, Node, FreeCAD.Matrix]
"""The step in a subname ("" for a link's target), the node, and its local frame in the parent's."""


class Nodes(dict[FreeCAD.DocumentObject, Node]):
    """The node of each object, read when it is first asked for."""

    def __init__(self) -> None:
        super().__init__()
        self._open: list[FreeCAD.DocumentObject] = []

    def __missing__(self, obj: FreeCAD.DocumentObject) -> Node:
        if obj in self._open:
            raise cycle_error(self._open[self._open.index(obj) :])
        if len(self._open) > limits.MAX_NESTING_DEPTH:
            raise depth_error(self._open[0])
        self._open.append(obj)
        try:
            node = self[obj] = self._read(obj)
        finally:
            self._open.pop()
        return node

    def read_again(self, node: Node) -> bool | None:
        """Gives the node its object's present placements and mass setting, in the same matrices.

        Returns whether any of them differed; None if the object now shows or is something else.
        """
        fresh = self._read(node.obj)
        if _structure(fresh) != _structure(node):
            return None
        differs = fresh.setting != node.setting
        node.setting, node.seat, node._geometry = fresh.setting, None, None
        pairs = [(old[2], new[2]) for old, new in zip(node.children, fresh.children, strict=True)]
        for old, new in ((node.placement, fresh.placement), *pairs):
            if old is not new and old.A != new.A:
                if old is IDENTITY:
                    return None
                old.A, differs = new.A, True
        return differs

    def _read(self, obj: FreeCAD.DocumentObject) -> Node:
        node = Node(obj)
        own = obj.PropertiesList
        kind, operand_names = kinds.classify(obj)
        if not MARKS.isdisjoint(own):
            node.is_part = node.has_parts = "PartData" in own and bool(obj.PartData)
            if not mass_setting.NAMES.isdisjoint(own):
                node.setting = mass_setting.setting_of(obj, own)
        if kind == kinds.BINDER:
            is_reference = not obj.Shape.isNull() and not obj.Shape.Solids
            kind = kinds.NOTHING if is_reference else kinds.SHAPE
        node.kind = kind = kinds.scripted_kind(obj, own) if kind == kinds.SCRIPTED else kind
        if kind == kinds.LINK or (kind != kinds.FOLDER and "Placement" in own):
            node.placement = obj.Placement.toMatrix()
        if operand_names:
            node.operands = kinds.operands_of(obj, operand_names, own)
        if kind == kinds.LINK:
            self._read_link(node)
        elif kind in (kinds.CONTAINER, kinds.FOLDER):
            self._read_container(node, own)
        elif kind == kinds.ARRAY:
            self._read_array(node)
        elif kind == kinds.MIRROR:
            self._read_mirror(node)
        if node.children:
            _sum_up(node)
        return node

    def _read_link(self, node: Node) -> None:
        obj = node.obj
        node.is_link = True
        target, matrix = obj.getLinkedObject(False, IDENTITY, False)
        if target is obj:
            has_elements = kinds.link_property(obj, "ElementCount")
            node.kind = kinds.ARRAY if has_elements else BROKEN
            if has_elements:
                self._read_array(node)
            return
        node.children = (("", self[target], matrix),)

    def _array_target(self, array: FreeCAD.DocumentObject) -> tuple[Node | None, FreeCAD.Matrix]:
        """What the array repeats, and its local frame in that of an element."""
        linked = kinds.link_property(array, "LinkedObject")
        top, subname = linked if isinstance(linked, tuple) else (linked, "")
        if top is None:
            return None, IDENTITY
        subname = subname if isinstance(subname, str) else subname[0]
        self[top]  # Refuses a cycle before FreeCAD runs into it.
        follows = bool(kinds.link_property(array, "LinkTransform"))
        found = top.getSubObject(subname, retType=2, matrix=IDENTITY, transform=follows)
        return (self[found[0]], found[1]) if found and found[0] else (None, IDENTITY)

    def _read_container(self, node: Node, own: Collection[str]) -> None:
        members = [self[member] for member in kinds.members_of(node.obj)]
        node.children = [(member.name + ".", member, member.placement) for member in members]
        if "LinkedObject" in own and "Rigid" in own:  # A sub-assembly, filled with its own links.
            source = node.obj.LinkedObject
            if source is None:
                node.kind, node.children = BROKEN, ()
            elif node.setting is None:
                node.setting = self[source].setting

    def _read_array(self, node: Node) -> None:
        obj = node.obj
        if kinds.link_property(obj, "ElementCount") is None:
            base = self[obj.Base]
            copies = obj.Shape.childShapes(False, False)
            node.children = [(f"{i}.", base, c.Placement.toMatrix()) for i, c in enumerate(copies)]
            return
        node.is_link = True
        target, to_target = self._array_target(obj)
        if target is None:
            node.kind = BROKEN
            return
        node.operands = [target.obj] if "Shape" in obj.PropertiesList else ()
        scale = _scale_of(obj)
        elements = [self[element] for element in kinds.link_property(obj, "ElementList") or ()]
        if elements:
            node.children = [(f"{i}.", e, scale * e.placement) for i, e in enumerate(elements)]
            return
        node.children = [
            (f"{index}.", target, scale * element * to_target)
            for index, element in enumerate(_element_matrices(obj))
        ]

    def _read_mirror(self, node: Node) -> None:
        obj = node.obj
        if obj.Source is None or obj.Normal.Length == 0:
            node.kind = BROKEN
            return
        source = self[obj.Source]
        plane = FreeCAD.Placement(obj.Base, FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), obj.Normal))
        flip = _scaling(FreeCAD.Vector(1, 1, -1))
        reflection = plane.toMatrix() * flip * plane.inverse().toMatrix()
        node.children = (("", source, reflection * source.placement),)


def cycle_error(objects: Sequence[FreeCAD.DocumentObject]) -> Error:
    return Error(
        Text(
            "These objects link to each other in a circle: {objects}. Remove one of the links.",
            objects=", ".join(obj.Label for obj in objects),
        )
    )


def depth_error(obj: FreeCAD.DocumentObject) -> Error:
    return Error(
        Text(
            "{label} has containers and links nested more than {limit} deep. Flatten it.",
            label=obj.Label,
            limit=limits.MAX_NESTING_DEPTH,
        )
    )


def has_mass(node: Node) -> bool:
    return node.setting is not None and node.setting.mass_kg is not None


def has_body(node: Node) -> bool:
    if node.children:
        return any(has_body(child) or has_mass(child) for _, child, _ in node.children)
    return node.kind not in (kinds.NOTHING, kinds.CONTAINER, kinds.FOLDER)


def _structure(node: Node) -> tuple[object, ...]:
    """All that decides which instances there are, and what they are called."""
    return (
        (node.kind, node.label, node.is_part, node.is_link, has_mass(node) and not has_body(node)),
        list(node.operands),
        [child[:2] for child in node.children],
    )


def _sum_up(node: Node) -> None:
    count = depth = 0
    for _, child, _ in node.children:
        count += child.count
        if child.depth > depth:
            depth = child.depth
        if child.has_parts:
            node.has_parts = True
    node.count, node.depth = count, depth + 1
    if depth >= limits.MAX_NESTING_DEPTH:
        raise depth_error(node.obj)


def _element_matrices(array: FreeCAD.DocumentObject) -> list[FreeCAD.Matrix]:
    count = kinds.link_property(array, "ElementCount")
    matrices = [p.toMatrix() for p in kinds.link_property(array, "PlacementList") or ()][:count]
    matrices += [IDENTITY] * (count - len(matrices))
    for index, scale in enumerate((kinds.link_property(array, "ScaleList") or [])[:count]):
        if scale != _UNSCALED:
            matrices[index] = matrices[index] * _scaling(scale)
    return matrices


def _scale_of(link: FreeCAD.DocumentObject) -> FreeCAD.Matrix:
    factors = kinds.link_property(link, "ScaleVector")
    if factors is None:
        factors = _UNSCALED * (kinds.link_property(link, "Scale") or 1.0)
    return _scaling(factors)


def _scaling(factors: FreeCAD.Vector) -> FreeCAD.Matrix:
    matrix = FreeCAD.Matrix()
    matrix.scale(factors)
    return matrix
