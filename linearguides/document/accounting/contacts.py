"""Which parts touch each other."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice

import numpy as np
import Part
from FreeCAD import BoundBox, Vector
from numpy.typing import NDArray

from linearguides.recognition.solids.forms import shape_of
from linearguides.scene.places import Place
from linearguides.scene.survey import surface_of

GAP_MM = 0.3
"""Parts that come this near count as touching: seats are drawn with clearance."""
LOOSE_MM = 1.05
"""People leave gaps of up to a millimetre between parts that are bolted together."""

_MOST_PAIRS = 40
_MOST_DISTANCES = 12
_MOST_SIMPLE_EDGES = 24
_INNER_POINTS = 6
_SKIN_MM = 0.05

Boxes = NDArray[np.float64]
"""A row of least and greatest X, Y and Z for each box."""


class Hull:
    """A part's faces where they are in the document."""

    def __init__(self, place: Place) -> None:
        shape = shape_of(place)
        self.shape = Part.makeCompound([]) if shape is None else shape
        self.box: BoundBox = self.shape.BoundBox

    @cached_property
    def faces(self) -> list[Part.Face]:
        return self.shape.Faces

    @cached_property
    def face_boxes(self) -> Boxes:
        return boxes_of([face.BoundBox for face in self.faces])

    def touches(self, other: Hull, gap: float = GAP_MM) -> bool:
        """Tries the pairs of faces whose boxes overlap most, since exact distances are slow."""
        likeliest = [(self.faces[i], other.faces[j]) for i, j in self._pairs(other, gap)]
        if any(_mate(*pair, gap) for pair in likeliest):
            return True
        simple = (pair for pair in likeliest if all(map(_is_simple, pair)))
        return any(_distance(*pair) <= gap for pair in islice(simple, _MOST_DISTANCES))

    def seat_areas(self, other: Hull, gap: float) -> tuple[float, float]:
        """Roughly the area on which faces mate: all of it, and that which does not face along X."""
        whole = beside = 0.0
        for i, j in self._pairs(other, gap):
            first, second = self.face_boxes[i], other.face_boxes[j]
            sides = np.minimum(first[3:], second[3:]) - np.maximum(first[:3], second[:3])
            _, width, length = np.sort(sides)
            if width > gap and _mate(self.faces[i], other.faces[j], gap):
                whole += width * length
                beside += width * length if sides[0] > gap else 0.0
        return float(whole), float(beside)

    def lies_on(self, other: Hull, gap: float, down: Sequence[float]) -> bool:
        """Whether the other could bear its weight: on a flat face, or in a round seat."""
        for i, j in self._pairs(other, gap):
            own, under = self.faces[i], other.faces[j]
            if (
                _looks(own, Vector(*down))
                and _looks(under, -Vector(*down))
                and _mate(own, under, gap)
            ):
                return True
        return False

    def share_inside(self, other: Hull) -> float:
        """How much of this part lies in the other's material, from a few points within it."""
        solids = other.shape.Solids
        near = [point for point in self._inner_points if other.box.isInside(point)]
        if 2 * len(near) < len(self._inner_points) or not near:
            return 0.0
        inside = 0
        for tried, point in enumerate(near, 1):
            inside += any(_holds(solid, point) for solid in solids)
            if tried - inside > 2:
                break
        return inside / len(self._inner_points)

    @cached_property
    def _inner_points(self) -> list[Vector]:
        """Just under its surface, spread over its faces."""
        points = []
        for face in self.faces[:: max(1, len(self.faces) // _INNER_POINTS)]:
            start_u, end_u, start_v, end_v = face.ParameterRange
            for share in (0.45, 0.1):
                u, v = start_u + share * (end_u - start_u), start_v + share * (end_v - start_v)
                with suppress(Part.OCCError, RuntimeError):
                    if face.isPartOfDomain(u, v):
                        points.append(face.valueAt(u, v) - face.normalAt(u, v) * _SKIN_MM)
                        break
        return points

    def _pairs(self, other: Hull, gap: float) -> list[tuple[int, int]]:
        own = np.flatnonzero(overlaps(self.face_boxes, boxes_of([other.box])[0], gap))
        near = np.flatnonzero(overlaps(other.face_boxes, boxes_of([self.box])[0], gap))
        near_boxes = other.face_boxes[near]
        pairs = []
        for i in own if len(near) else ():
            found = near[overlaps(near_boxes, self.face_boxes[i], gap)]
            likeness = _likeness(other.face_boxes[found], self.face_boxes[i], gap)
            pairs += [(-score, i, j) for score, j in zip(likeness, found, strict=True)]
        return [(i, j) for _, i, j in sorted(pairs)[:_MOST_PAIRS]]


def boxes_of(boxes: Sequence[BoundBox]) -> Boxes:
    rows = [(b.XMin, b.YMin, b.ZMin, b.XMax, b.YMax, b.ZMax) for b in boxes]
    return np.array(rows, dtype=float).reshape(-1, 6)


def overlaps(boxes: Boxes, box: Boxes, gap: float = GAP_MM) -> NDArray[np.bool_]:
    near = (boxes[:, :3] <= box[3:] + gap) & (boxes[:, 3:] >= box[:3] - gap)
    return np.asarray(near.all(axis=1))


def _likeness(boxes: Boxes, box: Boxes, gap: float) -> Boxes:
    """The volume that two boxes share, as a part of their mean: near 1 for faces that mate."""
    shared = np.minimum(boxes[:, 3:], box[3:]) - np.maximum(boxes[:, :3], box[:3])
    sides = np.sqrt((boxes[:, 3:] - boxes[:, :3] + 2 * gap) * (box[3:] - box[:3] + 2 * gap))
    return np.prod((shared + 2 * gap) / sides, axis=1)


def _mate(first: Part.Face, second: Part.Face, gap: float) -> bool:
    """A quick test: whether a few points of the smaller face lie on the other."""
    small, large = sorted((first, second), key=lambda face: face.BoundBox.DiagonalLength)
    surface = surface_of(large)
    if not isinstance(surface, Part.Plane | Part.Cylinder):
        return False
    start_u, _, _, _ = large.ParameterRange
    for point in _samples(small, large.BoundBox):
        u, v = surface.parameter(point)
        if isinstance(surface, Part.Cylinder):
            u = start_u + (u - start_u) % math.tau
        if (surface.value(u, v) - point).Length <= gap and large.isPartOfDomain(u, v):
            return True
    return False


def _looks(face: Part.Face, direction: Vector) -> bool:
    """Whether it faces that way. Some of a curved face may."""
    return not isinstance(surface_of(face), Part.Plane) or face.normalAt(0, 0).dot(direction) > 0.7


def _samples(face: Part.Face, near: BoundBox) -> Iterator[Vector]:
    """The face's point that is nearest to the middle of a box, and some of its corners."""
    surface = surface_of(face)
    if isinstance(surface, Part.Plane | Part.Cylinder):
        shared = face.BoundBox.intersected(near)
        u, v = surface.parameter(shared.Center if shared.isValid() else near.Center)
        if face.isPartOfDomain(u, v):
            yield surface.value(u, v)
    for vertex in face.Vertexes[:8]:
        yield vertex.Point


def _is_simple(face: Part.Face) -> bool:
    if face.countElement("Edge") > _MOST_SIMPLE_EDGES:
        return False
    if not isinstance(surface_of(face), Part.Plane | Part.Cylinder | Part.Cone):
        return False
    try:
        return all(isinstance(edge.Curve, Part.Line | Part.Circle) for edge in face.Edges)
    except TypeError:  # An edge without a curve, as at a cone's tip.
        return False


def _distance(first: Part.Face, second: Part.Face) -> float:
    try:
        return first.distToShape(second)[0]
    except (Part.OCCError, RuntimeError):
        return float("inf")


def _holds(solid: Part.Solid, point: Vector) -> bool:
    return bool(solid.BoundBox.isInside(point) and solid.isInside(point, 1e-4, False))
