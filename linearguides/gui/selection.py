"""What the user has selected, in the terms of the document layer."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui as Gui
import Part

from linearguides.errors import Error
from linearguides.gui.bores import Bore, bore_at
from linearguides.scene.elements import element_of
from linearguides.scene.instances import (
    Instance,
    expand,
    place_of,
    reference_from_selection,
    reference_of,
)
from linearguides.storage import members, schema
from linearguides.storage.properties import Reference

Spot = tuple[Any, ...]
"""A point as macros take it: free, or after the object and the element that it follows."""


class Pick(NamedTuple):
    """One selected thing, by its path from an object at the top of the tree."""

    top: FreeCAD.DocumentObject
    path: str
    point: FreeCAD.Vector | None
    """Where it was clicked in the 3D view."""

    @property
    def obj(self) -> FreeCAD.DocumentObject:
        return self.top.getSubObject(self.path, 1) or self.top

    @property
    def element_name(self) -> str:
        return self.path.rpartition(".")[2]

    def element(self) -> Part.Shape:
        """The vertex, edge or face in global coordinates, or the whole shape if none was picked."""
        return Part.getShape(self.top, self.path, needSubElement=True)

    def bore(self) -> Bore | None:
        if not self.element_name:
            return None
        return bore_at(self.element(), Part.getShape(self.top, self.path, needSubElement=False))

    def direction(self) -> FreeCAD.Vector | None:
        """Along a straight edge, out of a plane face, or along the axis of what is round."""
        element = self.element()
        if isinstance(element, Part.Edge) and isinstance(element.Curve, Part.Line):
            return element.Curve.Direction
        if isinstance(element, Part.Face) and element.findPlane() is not None:
            return element.normalAt(*element.ParameterRange[::2])
        bore = self.bore()
        return bore.inward if bore else None

    def centre(self) -> FreeCAD.Vector | None:
        """The point that the user means: a circle's centre, or else where they clicked."""
        element = self.element()
        if element.isNull():
            return self.point
        if isinstance(element, Part.Vertex):
            return element.Point
        if isinstance(element, Part.Edge) and isinstance(element.Curve, Part.Circle):
            return element.Curve.Center
        return element.BoundBox.Center if self.point is None else self.point

    def spot(self) -> Spot | None:
        """That point, attached to what was picked. To the micrometre: the view is no more exact."""
        centre = self.centre()
        if centre is None:
            return None
        point = tuple(round(value, 3) + 0.0 for value in centre)
        obj, path = reference_from_selection(self.top, self.path)
        if not element_of(self.element_name):
            return point
        return obj, path + self.element_name, point


def active_document() -> FreeCAD.Document:
    """For a command that is greyed out without one."""
    assert FreeCAD.ActiveDocument is not None
    return FreeCAD.ActiveDocument


def picks() -> list[Pick]:
    found = []
    for entry in Gui.Selection.getSelectionEx("", 0):
        paths, points = entry.SubElementNames or ("",), entry.PickedPoints
        for number, path in enumerate(paths):
            # FreeCAD reports the origin for what was selected in the tree.
            is_clicked = len(points) == len(paths) and points[number].Length > 0
            found.append(Pick(entry.Object, path, points[number] if is_clicked else None))
    return found


def pointed_at(doc: FreeCAD.Document) -> list[Reference]:
    """What is selected or under the pointer, without its faces. It is asked for very often."""
    entries = Gui.Selection.getSelectionEx(doc.Name, 0)
    hovered = Gui.Selection.getPreselection()
    if hovered.DocumentName == doc.Name and doc.getObject(hovered.ObjectName):
        entries.append(hovered)
    return [
        (entry.Object, path[: path.rfind(".") + 1])
        for entry in entries
        for path in entry.SubElementNames or ("",)
    ]


def keys_of(paths: Iterable[Reference]) -> set[str]:
    """Of the parts at these paths. A container stands for none of those within it."""
    keys = set()
    for top, path in paths:
        with suppress(Error):
            keys.add(place_of(reference_from_selection(top, path)).key)
    return keys


def references() -> list[Reference]:
    """The selected parts, each once. Axes and their loads are no parts."""
    parts = [pick for pick in picks() if schema.role_of(pick.obj) in ("", "Part")]
    return list(dict.fromkeys(reference_from_selection(pick.top, pick.path) for pick in parts))


def catalog_parts(chosen: Iterable[Reference]) -> list[Instance]:
    """The catalog parts among or inside these."""
    return [instance for instance in expand(chosen)[0] if instance.part]


def split_bearings(chosen: list[Reference]) -> tuple[list[Reference], list[Reference]]:
    """The bearings among or inside these parts, and all the others but for guides."""
    bearings, others = [], []
    for reference in chosen:
        instances = expand([reference])[0]
        found = [each.reference for each in instances if each.part and each.part.is_bearing]
        bearings += found
        has_guide = any(each.part and each.part.is_guide for each in instances)
        if not has_guide and (len(found) < len(instances) or not instances):
            others.append(reference)
    return list(dict.fromkeys(bearings)), others


def axes_meant(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """The axes that are selected, or else those of the selected loads or parts, or else all."""
    axes = schema.axes_of(doc)
    objects = [pick.obj for pick in picks()]
    named = [axis for axis in axes if any(obj == axis or obj in axis.Loads for obj in objects)]
    keys = _keys(references())
    for role in ("Bearings", "Moving"):
        named = named or [axis for axis in axes if keys & _keys(members.references(axis, role))]
    return named or axes


def has_free_bearings(doc: FreeCAD.Document) -> bool:
    """Whether a bearing is selected that belongs to no axis."""
    rated = [each for axis in schema.axes_of(doc) for each in members.references(axis, "Bearings")]
    return bool(_keys(split_bearings(references())[0]) - _keys(rated))


def _keys(chosen: Iterable[Reference]) -> set[str]:
    return {instance.key for instance in expand(chosen)[0]}


def label_of(reference: Reference) -> str:
    obj, path = reference
    inner = obj.getSubObject(path, 1) if path else None
    return obj.Label if inner in (None, obj) else f"{obj.Label} / {inner.Label}"


def active_container() -> FreeCAD.DocumentObject | None:
    """The Assembly or Part that is active in the current view."""
    view: Any = Gui.ActiveDocument.ActiveView if Gui.ActiveDocument else None
    if not hasattr(view, "getActiveObject"):
        return None
    return view.getActiveObject("assembly") or view.getActiveObject("part")


def select(chosen: Iterable[Reference]) -> None:
    Gui.Selection.clearSelection()
    for obj, path in chosen:
        Gui.Selection.addSelection(obj.Document.Name, obj.Name, path)


def references_of(doc: FreeCAD.Document, keys: Iterable[str]) -> list[Reference]:
    """The instances with these keys, as far as they are still there."""
    found = []
    for key in keys:
        try:
            reference = reference_of(doc, key)
        except Error:
            continue
        if reference:
            found.append(reference)
    return found
