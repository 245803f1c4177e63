"""Which face, edge or vertex of a rebuilt part takes the place of one that it had before."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any, cast

import FreeCAD
import Part

from linearguides.scene.survey import is_bore

LISTS = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}
_NAME = re.compile(r"(Face|Edge|Vertex)([1-9]\d*)")
_SAME = 1e-4
_PARALLEL = math.cos(math.radians(20))
_NEAR = 0.5
"""Farther apart than this, in fractions of the envelope, two elements must choose each other."""


class ElementMap:
    """Matches elements of one kind and direction by where they lie in the part's envelope.

    Along a part that is cut to length, only its ends count, and a hole keeps its number.
    """

    def __init__(self, before: Part.Shape, after: Part.Shape, *, is_long: bool) -> None:
        self._before, self._after, self._is_long = before, after, is_long
        self._old_box = before.optimalBoundingBox(False)
        self._new_box = after.optimalBoundingBox(False)

    def name_of(self, name: str) -> str | None:
        """The new name of one element; None if there is no match."""
        followed = self.follow([name])
        return followed[0] if followed else None

    def is_reversed(self, old: str, new: str) -> bool:
        """Whether the axes of two matching circles point against each other."""
        first, second = (_form(self._before.getElement(old)), _form(self._after.getElement(new)))
        return first[0] == "Circle" and first[1].dot(second[1]) < 0

    def follow(self, names: Sequence[str]) -> list[str] | None:
        """The new names of a joint's element and of the point on it; None if there is no match."""
        parsed = [_NAME.fullmatch(name) for name in names]
        if not parsed[0]:
            return None
        kind, number = parsed[0][1], int(parsed[0][2])
        olds, news = getattr(self._before, LISTS[kind]), getattr(self._after, LISTS[kind])
        index = self._match(olds[number - 1], olds, news) if number <= len(olds) else None
        if index is None:
            return None
        followed: list[str | None] = [f"{kind}{index + 1}"]
        for point in parsed[1:]:
            if point is None or point[1] == kind:
                followed.append(followed[0])
            else:
                followed.append(self._point(point[1], int(point[2]), olds[number - 1], news[index]))
        return [name for name in followed if name] if all(followed) else None

    def _point(self, kind: str, number: int, old: Part.Shape, new: Part.Shape) -> str | None:
        """A joint numbers an edge within its face, but a vertex within the whole shape."""
        olds, news = getattr(old, LISTS[kind]), getattr(new, LISTS[kind])
        numbered = olds if kind == "Edge" else self._before.Vertexes
        index = self._match(numbered[number - 1], olds, news) if number <= len(numbered) else None
        if index is None:
            return None
        if kind == "Vertex":
            index = next(i for i, v in enumerate(self._after.Vertexes) if v.isSame(news[index]))
        return f"{kind}{index + 1}"

    def _match(
        self, old: Part.Shape, olds: Sequence[Part.Shape], news: Sequence[Part.Shape]
    ) -> int | None:
        spot = self._spot(old, self._old_box)
        twins = [olds[i] for i in self._nearest(spot, old, olds, self._old_box)]
        rank = next((i for i, twin in enumerate(twins) if twin.isSame(old)), 0)
        matches = self._nearest(spot, old, news, self._new_box)
        if not matches or (self._is_long and rank >= len(matches)):
            return None
        index = matches[min(rank, len(matches) - 1)]
        old_rings, new_rings = _rings(old, olds), _rings(news[index], news)
        if len(old_rings) == len(new_rings) > 1:
            return new_rings[next(k for k, i in enumerate(old_rings) if olds[i].isSame(old))]
        found = self._spot(news[index], self._new_box)
        if math.dist(spot, found) > _NEAR:
            chosen = self._nearest(found, old, olds, self._old_box)
            return index if any(olds[i].isSame(old) for i in chosen) else None
        return index

    def _nearest(
        self,
        spot: Sequence[float],
        like: Part.Shape,
        elements: Sequence[Part.Shape],
        envelope: FreeCAD.BoundBox,
    ) -> list[int]:
        """The like elements that lie nearest to the spot, in order along the part."""
        form, direction = _form(like)
        distances = {}
        for index, element in enumerate(elements):
            other, other_direction = _form(element)
            cosine = direction.dot(other_direction) if direction.Length else 1.0
            if other == form and (cosine if form == "Plane" else abs(cosine)) > _PARALLEL:
                distances[index] = math.dist(spot, self._spot(element, envelope))
        least = min(distances.values(), default=0.0)
        nearest = [index for index, distance in distances.items() if distance < least + _SAME]
        return sorted(nearest, key=lambda index: elements[index].BoundBox.Center.x)

    def _spot(self, element: Part.Shape, envelope: FreeCAD.BoundBox) -> list[float]:
        """The corners of the element's box, as fractions of the envelope."""
        box = element.optimalBoundingBox(False)
        spot = [
            (getattr(box, axis + side) - getattr(envelope, axis + "Min"))
            / getattr(envelope, axis + "Length")
            for axis in "XYZ"
            for side in ("Min", "Max")
        ]
        if self._is_long:
            ends = (0.0, 1.0)
            spot[:2] = [
                next((end for end in ends if abs(x - end) * envelope.XLength < 0.01), 0.5)
                for x in spot[:2]
            ]
        return spot


def element_of(subname: str) -> tuple[str, int] | None:
    """The kind and number of the face, edge or vertex in which it ends: "Face" and 6."""
    named = _NAME.fullmatch(subname.rpartition(".")[2])
    return (named[1], int(named[2])) if named else None


def split_subname(subname: str) -> tuple[str, str]:
    """The path and the element: "Link.Pad." and "Face6". A mapped name is left out."""
    *steps, element = subname.split(".")
    return "".join(f"{step}." for step in steps if not step.startswith(";")), element


def _rings(element: Part.Shape, elements: Sequence[Part.Shape]) -> list[int]:
    """The whole circles about the same centre, as on a counterbore's floor, from the smallest."""
    if not _is_ring(element):
        return []
    centre = cast("Part.Edge", element).CenterOfMass
    rings = [
        index
        for index, other in enumerate(elements)
        if _is_ring(other) and (cast("Part.Edge", other).CenterOfMass - centre).Length < _SAME
    ]
    return sorted(rings, key=lambda index: elements[index].Length)


def _is_ring(element: Part.Shape) -> bool:
    return element.ShapeType == "Edge" and _form(element)[0] == "Circle" and element.isClosed()


def _form(element: Any) -> tuple[str, FreeCAD.Vector]:
    """The kind of geometry and its direction: a plane's outward normal, else an axis."""
    if element.ShapeType == "Vertex" or getattr(element, "Degenerated", False):
        return "Point", FreeCAD.Vector()
    geometry = element.Surface if element.ShapeType == "Face" else element.Curve
    form = type(geometry).__name__
    if form == "Plane":
        return form, element.normalAt(0, 0)
    direction = getattr(geometry, "Direction", None) or getattr(geometry, "Axis", FreeCAD.Vector())
    return "Bore" if form == "Cylinder" and is_bore(element) else form, direction
