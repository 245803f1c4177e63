"""Where objects stand: the paths from the top of a document through containers and links."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import FreeCAD

from linearguides import limits
from linearguides.catalog.types import Vec
from linearguides.errors import Error
from linearguides.scene import kinds
from linearguides.scene.measure import Measure, combine
from linearguides.scene.nodes import Child, Node, Nodes, depth_error, has_body, has_mass
from linearguides.storage.properties import Reference
from linearguides.text import Text

_HOLDERS = (kinds.CONTAINER, kinds.FOLDER)
_SHOWS_ANOTHER = (kinds.LINK, kinds.MIRROR)


class Place:
    """One object at the end of one path. A link and its target are two places with one key."""

    __slots__ = ("key", "local", "matrix", "named", "node", "parent", "weighed")

    def __init__(self, node: Node, parent: Place | None, step: str, matrix: FreeCAD.Matrix):
        self.node = node
        self.parent = parent
        self.key: str = parent.key + step if parent else step
        self.local = matrix
        """From the object's local frame to that of the parent."""
        self.weighed: Any = None
        """Kept here by `masses.weigh`."""
        self.matrix: FreeCAD.Matrix = parent.matrix.multiply(matrix) if parent else matrix
        """From the object's local frame to the document's."""
        self.named: Place | None = None if step or not parent else parent.named or parent
        """For a link's target, the outermost link: the one that the user sees in the tree."""

    def follow(self, done: set[Place]) -> None:
        """Takes up what changed in its node or in those above it."""
        if self not in done:
            done.add(self)
            self.weighed = None
            if self.parent:
                self.parent.follow(done)
                self.matrix = self.parent.matrix.multiply(self.local)

    def lineage(self) -> Iterator[Place]:
        """This place and all above it."""
        place: Place | None = self
        while place:
            yield place
            place = place.parent

    @property
    def label(self) -> str:
        named = self.named or self
        above = named.parent
        if above and above.node.kind == kinds.ARRAY:
            index = named.key[len(above.key) : -1]
            if named.node.type_id != "App::LinkElement":
                return f"{above.label} [{index}]"
        return named.node.label

    @property
    def reference(self) -> Reference:
        """The shortest reference: from the last object that is reached through no link."""
        if not (self.named or self).parent:
            return (self.named or self).node.obj, ""
        *below, anchor = self.lineage()
        while below and _holds_in_place(anchor.node):
            anchor = below.pop()
        return anchor.node.obj, self.key[len(anchor.key) :]

    @property
    def scope(self) -> str:
        """The key of the container whose frame it lies in; "" for the document."""
        place = self.parent
        while place and place.node.kind == kinds.FOLDER:
            place = place.parent
        return place.key if place else ""


class Places:
    """Finds the places of one document. It remembers what it read; see `Scene.follow`."""

    def __init__(self) -> None:
        self.nodes = Nodes()
        self._places: dict[FreeCAD.DocumentObject, Place] = {}
        self._steps: dict[FreeCAD.DocumentObject, dict[FreeCAD.DocumentObject, Child]] = {}
        self._names: dict[Node, dict[str, list[Child]]] = {}

    def find(self, reference: Reference) -> Place | None:
        """The place that a reference means; None if it leads nowhere."""
        obj, subname = reference
        place = self.of(obj)
        for step in subname.split(".")[:-1] if subname else ():
            if step.startswith(";"):
                break  # The mapped name of a face or an edge.
            inner = place
            while inner.node.kind in _SHOWS_ANOTHER and not inner.node.is_part:
                inner = child_place(inner, inner.node.children[0])
            if inner.node.is_part or inner.node.kind not in (*_HOLDERS, kinds.ARRAY):
                break  # A feature of a body stands for the body.
            path = self._children_by_name(inner.node).get(step)
            if path is None:
                return None
            for child in path:
                place = inner = child_place(inner, child)
        return place

    def of(self, obj: FreeCAD.DocumentObject, depth: int = 0) -> Place:
        """The place of the object itself, in the containers that hold it."""
        place = self._places.get(obj)
        if place is None:
            node = self.nodes[obj]
            if depth > limits.MAX_NESTING_DEPTH:
                raise depth_error(obj)
            holder = self.holder_of(obj)
            if holder is None:
                place = Place(node, None, node.name + ".", node.placement)
            else:
                place = self.of(holder, depth + 1)
                if place.node.kind != kinds.SHAPE and not place.node.is_part:
                    place = child_place(place, self._steps[holder][obj])
            self._places[obj] = place
        return place

    def forget_matrices(self) -> None:
        self._places.clear()

    def forget(self, objects: Iterable[FreeCAD.DocumentObject]) -> None:
        """They are read again when next asked for. No other may hold or show one of them."""
        for obj in objects:
            self._steps.pop(obj, None)
            if node := self.nodes.pop(obj, None):
                self._names.pop(node, None)

    def holder_of(self, obj: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
        """The container, folder, array or body that holds the object."""
        found = None
        for user in obj.InList:
            steps = self._steps.get(user)
            if steps is None:
                steps = self._steps[user] = self._steps_in(user)
            if obj in steps and user.Document is obj.Document:
                if user.isDerivedFrom("Part::Compound"):
                    # A compound takes its parts from their container, if it lies there too.
                    if user.getParentGeoFeatureGroup() is obj.getParentGeoFeatureGroup():
                        return user
                elif found is None or found.isDerivedFrom("App::Part"):
                    found = user
        return found

    def _steps_in(self, obj: FreeCAD.DocumentObject) -> dict[FreeCAD.DocumentObject, Child]:
        if obj.isDerivedFrom("PartDesign::Body"):
            body = self.nodes[obj]
            return dict.fromkeys(obj.Group, ("", body, body.placement))
        if kinds.classify(obj)[0] in (kinds.SHAPE, kinds.MESH, kinds.MIRROR, kinds.NOTHING):
            return {}
        node = self.nodes[obj]
        if node.kind in _HOLDERS:
            return {child[1].obj: child for child in node.children}
        if node.kind == kinds.ARRAY and kinds.link_property(obj, "ElementList"):
            return {child[1].obj: child for child in node.children}
        return {}

    def _children_by_name(self, node: Node) -> dict[str, list[Child]]:
        """The way to a child under each name that a subname may call it by."""
        if node not in self._names:
            names: dict[str, list[Child]] = {}
            for index, child in enumerate(node.children):
                if child[1].kind == kinds.FOLDER:
                    filed = self._children_by_name(child[1])
                    names = {name: [child, *path] for name, path in filed.items()} | names
                names[str(index)] = [child]
                names.setdefault(child[1].name, [child])
                names.setdefault("$" + child[1].label, [child])
            self._names[node] = names
        return self._names[node]


def child_place(parent: Place, child: Child) -> Place:
    step, node, matrix = child
    return Place(node, parent, step, matrix)


def leaves(starts: Iterable[Place], *, only_parts: bool = False) -> list[Place]:
    """The physical things at and below these places, each once. A catalog part is one thing."""
    starts = list(starts)
    if sum(start.node.count for start in starts) > limits.MAX_INSTANCES:
        raise Error(
            Text(
                "{label} and what goes with it make more than {limit} parts. Simplify the arrays.",
                label=max(starts, key=lambda start: start.node.count).label,
                limit=limits.MAX_INSTANCES,
            )
        )
    found: dict[str, Place] = {}
    used_up: set[tuple[str, FreeCAD.DocumentObject]] = set()
    pending = starts[::-1]
    while pending:
        place = pending.pop()
        node = place.node
        if node.operands and not place.named:
            scope = place.scope
            used_up.update((scope, operand) for operand in node.operands)
            if node.kind == kinds.ARRAY:  # FreeCAD 1.1 leaves its base outside of its container.
                outside = (e for e in node.operands if e.getParentGeoFeatureGroup() is None)
                used_up.update(("", operand) for operand in outside)
        if node.children and not node.is_part and not _is_point_mass(node):
            for step, child, matrix in reversed(node.children):
                if child.has_parts or not only_parts:
                    pending.append(Place(child, place, step, matrix))
        elif _is_physical(place):
            found.setdefault(place.key, place)
    if not used_up:
        return list(found.values())
    return [place for place in found.values() if not _is_used_up(place, used_up)]


def bodies(place: Place) -> list[Place]:
    """The shapes and meshes that a leaf consists of: several, if it is an adopted container."""
    if not place.node.children:
        return [place]
    inner = leaves(child_place(place, child) for child in place.node.children)
    return [body for leaf in inner for body in bodies(leaf)]


def local_bodies(place: Place) -> list[Place]:
    """The same in the leaf's local frame."""
    return bodies(Place(place.node, None, place.key, FreeCAD.Matrix()))


def measure_of(place: Place) -> Measure:
    """What a leaf encloses, in its local frame."""
    if not place.node.children:
        return place.node.measure
    return combine(body.node.measure.moved(body.matrix) for body in local_bodies(place))


def box_of(place: Place) -> FreeCAD.BoundBox:
    """Around a leaf, in its local frame. It is not valid if the leaf has no geometry."""
    if not place.node.children:
        return place.node.geometry.box
    box = FreeCAD.BoundBox()
    for body in local_bodies(place):
        if body.node.geometry.box.isValid():
            box.add(body.node.geometry.box.transformed(body.matrix))
    return box


def corners_of(place: Place) -> tuple[Vec, ...]:
    """Of that box, in the document's frame."""
    box = box_of(place)
    corners = (place.matrix.multVec(box.getPoint(n)) for n in range(8 if box.isValid() else 0))
    return tuple((at.x, at.y, at.z) for at in corners)


def _holds_in_place(node: Node) -> bool:
    return node.kind in _HOLDERS and not node.operands


def _is_physical(place: Place) -> bool:
    if place.node.kind not in (kinds.NOTHING, *_HOLDERS):
        return True
    return has_mass(place.node) or place.node.is_part


def _is_point_mass(node: Node) -> bool:
    """Whether the user gave a mass to something with no body in it."""
    return has_mass(node) and not has_body(node)


def _is_used_up(leaf: Place, used_up: set[tuple[str, FreeCAD.DocumentObject]]) -> bool:
    return any(
        not place.named and (place.scope, place.node.obj) in used_up for place in leaf.lineage()
    )
