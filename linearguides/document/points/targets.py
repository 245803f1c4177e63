"""Where the part, vertex, edge or face is that a point is attached to."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import FreeCAD
import Part
from FreeCAD import Vector

from linearguides.document.placements import container_placement
from linearguides.scene.elements import LISTS, element_of, split_subname
from linearguides.scene.places import Place, Places, measure_of
from linearguides.storage.properties import Reference

SAME_MM = 1e-5
_REWORKS = ("Part::Boolean", "Part::FilletBase")


class Seat(NamedTuple):
    """A target as it is now."""

    label: str
    matrix: FreeCAD.Matrix
    """From the part's own frame to the document's."""
    spot: Vector
    """The element's middle or the part's centroid, in the part's own frame."""
    siblings: int = 0
    """How many elements of its kind the part has; 0 for a whole part."""
    box: tuple[float, ...] = ()
    """The element's extent, as fractions of the part's."""


class Match(NamedTuple):
    target: Reference
    has_moved: bool


def part_of(target: Reference) -> Reference:
    """Without the element, and without the mapped name that FreeCAD may put before it."""
    return target[0], split_subname(target[1])[0]


def forms_of(part: Reference) -> list[Reference]:
    """The part, and then the cuts and fillets that have been made of it since."""
    owner, path = part
    obj = owner.getSubObject(path, retType=1) if path else owner
    reworks = _reworks_of(obj) if obj else []
    above = "".join(f"{step}." for step in path.split(".")[:-2])
    return [part, *((owner, f"{above}{each.Name}.") if path else (each, "") for each in reworks)]


def _reworks_of(obj: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    chain = [obj]
    while True:
        users = {
            user
            for user in chain[-1].InList
            if any(map(user.isDerivedFrom, _REWORKS)) and user.Base is chain[-1]
        }
        if len(users) != 1 or users & set(chain):
            return chain[1:]
        chain += users


def seat_of(target: Reference, places: Places) -> Seat | None:
    """None if there is no such geometry."""
    named, subname = element_of(target[1]), target[1]
    place = places.find(part_of(target))
    if place is None or (subname and not subname.endswith(".") and not named):
        return None
    matrix = _carried(place)
    if named is None:
        centre = measure_of(place).center
        return None if centre is None else Seat(place.label, matrix, centre)
    whole, (kind, number) = _local_shape(target, place), named
    siblings = whole.countElement(kind) if whole else 0
    if whole is None or number > siblings:
        return None
    element = whole.getElement(f"{kind}{number}")
    return Seat(place.label, matrix, _middle(element), siblings, _box(element, _envelope(whole)))


def find_again(
    target: Reference, spot: Vector, point: Vector, box: list[float], places: Places
) -> Match | None:
    """The one element that lies where the old one did, or as it did in a part of another size."""
    named, place = element_of(target[1]), places.find(part_of(target))
    whole = _local_shape(target, place) if place else None
    if named is None or whole is None:
        return None
    envelope, kind = _envelope(whole), named[0]
    tests: tuple[Callable[[Part.Shape], bool], ...] = (
        lambda element: (_middle(element) - spot).Length < SAME_MM,
        lambda element: math.dist(_box(element, envelope), box) < 1e-6,
        lambda element: kind != "Vertex" and _touches(element, point),
    )
    for test in tests:
        found = [n for n, each in enumerate(getattr(whole, LISTS[kind]), 1) if test(each)]
        if len(found) == 1:
            owner, path = part_of(target)
            element = whole.getElement(f"{kind}{found[0]}")
            has_moved = kind == "Vertex" or not _touches(element, point)
            return Match((owner, f"{path}{kind}{found[0]}"), has_moved)
    return None


def _carried(place: Place) -> FreeCAD.Matrix:
    """A plate that has become the operand of a cut goes where the cut is put."""
    named, movement = place.named or place, FreeCAD.Placement()
    for rework in _reworks_of(named.node.obj):
        movement = rework.Placement.multiply(movement)
    if movement.isIdentity():
        return place.matrix
    container = named.parent.matrix if named.parent else FreeCAD.Matrix()
    return container * movement.toMatrix() * container.inverse() * place.matrix


def _local_shape(target: Reference, place: Place) -> Part.Shape | None:
    owner, path = part_of(target)
    shape = owner.getSubObject(path)
    if not isinstance(shape, Part.Shape) or shape.isNull():
        return None
    to_local = place.matrix.inverse().multiply(container_placement(owner).toMatrix())
    return shape.transformed(to_local, False, True)


def _envelope(shape: Part.Shape) -> list[tuple[float, float]]:
    """Of its vertices, since the window's mesh would widen a bounding box."""
    corners = [vertex.Point for vertex in shape.Vertexes]
    return [(min(values), max(values)) for values in zip(*corners, strict=True)]


def _box(element: Part.Shape, whole: list[tuple[float, float]]) -> tuple[float, ...]:
    pairs = zip(_envelope(element), whole, strict=True)
    return tuple((end - low) / (high - low or 1.0) for ends, (low, high) in pairs for end in ends)


def _touches(element: Part.Shape, point: Vector) -> bool:
    box = element.BoundBox
    box.enlarge(0.01)
    return box.isInside(point) and element.distToShape(Part.Vertex(point))[0] < 0.01


def _middle(element: Any) -> Vector:
    if element.ShapeType == "Vertex":
        return element.Point
    is_curve = element.ShapeType == "Edge" and not element.Degenerated
    if is_curve and isinstance(element.Curve, Part.Circle):
        return element.Curve.Center
    return element.CenterOfMass
