"""Where solids meet: how near their faces come, and over what area."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector
from numpy.typing import NDArray

from linearguides.recognition.solids.faces import (
    BORE,
    BOSS,
    FREEFORM,
    PLANE,
    Array,
    Faces,
    basis_across,
    boxes_of,
    gaps,
    seen_from,
    span_along,
    union,
)
from linearguides.recognition.solids.forms import Bar

FIRM_MM = 1.1
"""Parts are drawn with this much clearance or overlap, and still meant to be fixed."""
REACH_MM = 3.0

_MOST_FACES = 250
_MOST_TRIED, _MOST_TOUCHES = 14, 3
_LINE_MM = 2.0
"""The width that a line of contact counts for."""
_STATIONS = np.array((0.015, 0.11, 0.29, 0.5, 0.71, 0.89, 0.985))
_GRID = np.array([(u, v) for u in _STATIONS for v in _STATIONS])
_CORNERS = np.array([(x, y, z) for x in (0, 3) for y in (1, 4) for z in (2, 5)])

Pair = tuple[int, int]
Numbers = NDArray[np.intp]


class Touch(NamedTuple):
    gap: float
    area: float
    normal: Array
    """From the first solid toward the second; 0 for a shaft in its bore."""
    point: Array

    @property
    def firmness(self) -> float:
        return float(_firmness(np.array(self.gap), np.array(self.area)))


class Seams:
    """In a frame along the machine's guides, where envelopes are tight."""

    def __init__(self, shapes: Sequence[Part.Shape], frame: FreeCAD.Placement) -> None:
        self.frame = frame
        self.shapes = [seen_from(frame, shape) for shape in shapes]
        self.boxes = boxes_of(self.shapes)
        self.touches: dict[Pair, list[Touch]] = {}
        """For each pair whose envelopes come within reach, the lower number first."""
        self.neighbours: list[list[int]] = [[] for _ in shapes]
        self._faces: dict[int, Faces] = {}

    def direction(self, vector: Vector) -> Array:
        """A direction of the document, in this frame."""
        return np.array(self.frame.Rotation.inverted().multVec(vector))

    def point(self, vector: Vector) -> Array:
        return np.array(self.frame.inverse().multVec(vector))

    def span(self, numbers: int | Sequence[int], bar: Bar) -> tuple[float, float]:
        """Where they start and end along a bar, from its middle."""
        along, boxes = self.direction(bar.direction), self.boxes[numbers]
        middle = float(self.point(bar.frame.Base) @ along)
        start, end = span_along(union(boxes) if boxes.ndim > 1 else boxes, along)
        return start - middle, end - middle

    def reach_both_ends(self, numbers: Sequence[int], bar: Bar, length: float) -> bool:
        """Of guides of that length, about the bar's middle, as their frame does."""
        start, end = self.span(numbers, bar)
        return max(start, -end) < -0.42 * length

    def faces(self, number: int) -> Faces:
        if number not in self._faces:
            self._faces[number] = Faces(self.shapes[number])
        return self._faces[number]

    def find(self, ignored: Collection[Pair], step: Callable[[float], None]) -> None:
        order = np.argsort(self.boxes[:, 0], kind="stable")
        boxes = self.boxes[order]
        for rank, box in enumerate(boxes):
            step(rank / len(boxes))
            end = np.searchsorted(boxes[:, 0], box[3] + REACH_MM, side="right")
            for other in rank + 1 + np.flatnonzero(gaps(boxes[rank + 1 : end], box) <= REACH_MM):
                first, second = sorted((int(order[rank]), int(order[other])))
                if (first, second) not in ignored:
                    self.touches[first, second] = self._touches(first, second)
                    self.neighbours[first].append(second)
                    self.neighbours[second].append(first)

    def between(self, first: int, second: int) -> list[Touch]:
        if first < second:
            return self.touches.get((first, second), [])
        return [
            each._replace(normal=-each.normal) for each in self.touches.get((second, first), [])
        ]

    def are_firm(self, first: int, second: int) -> bool:
        return any(each.gap <= FIRM_MM for each in self.between(first, second))

    def look_closer(self, first: int, second: int) -> bool:
        """The slow test, for solids that cut into each other or meet at curved faces."""
        first, second = sorted((first, second))
        if self.are_firm(first, second) or gaps(self.boxes[first], self.boxes[second]) > FIRM_MM:
            return False
        touch = self._resting(first, second) or self._resting(second, first)
        touch = touch or self._sunk(first, second) or self._nearest(first, second)
        if touch:
            self.touches.setdefault((first, second), []).append(touch)
        return touch is not None

    def rough_distance(self, first: int, second: int) -> float:
        """Between the envelopes of their faces."""
        own, other = (
            self._facing(a, self.boxes[b], np.inf) for a, b in ((first, second), (second, first))
        )
        return float(
            gaps(self.faces(first).boxes[own, None], self.faces(second).boxes[other]).min()
        )

    def _facing(self, number: int, box: Array, reach: float) -> Numbers:
        faces = self.faces(number)
        away = gaps(faces.boxes, box)
        near = np.flatnonzero(away <= reach)
        if len(near) > _MOST_FACES:
            order = away[near] - 1e-3 * np.linalg.norm(faces.sizes[near], axis=1)
            near = near[np.argsort(order)[:_MOST_FACES]]
        return near

    def _face_pairs(self, first: int, second: int, reach: float) -> tuple[Numbers, Numbers]:
        own = self._facing(first, self.boxes[second], reach)
        other = self._facing(second, self.boxes[first], reach)
        away = gaps(self.faces(first).boxes[own, None], self.faces(second).boxes[other])
        rows, columns = np.nonzero(away <= reach)
        return own[rows], other[columns]

    def _touches(self, first: int, second: int) -> list[Touch]:
        i, j = self._face_pairs(first, second, REACH_MM)
        if not len(i):
            return []
        a, b = self.faces(first), self.faces(second)
        hopes = [*_flat_on_flat(a, b, i, j), *_round_on_round(a, b, i, j)]
        hopes += [*_round_on_flat(a, b, i, j, -1), *_round_on_flat(b, a, j, i, 1)]
        touches = []
        for _, confirm in sorted(hopes, key=lambda hope: -hope[0])[:_MOST_TRIED]:
            if touch := confirm():
                touches.append(touch)
                if len(touches) == _MOST_TOUCHES:
                    break
        return touches

    def _resting(self, first: int, second: int) -> Touch | None:
        """A spring or a moulding on a flat face. Its envelope serves, since it is slow to probe."""
        i, j = self._face_pairs(first, second, 0.3)
        a, b = self.faces(first), self.faces(second)
        is_square = np.abs(b.direction[j]).max(axis=1) > 0.999
        for k in np.flatnonzero((a.kind[i] == FREEFORM) & (b.kind[j] == PLANE) & is_square)[:6]:
            box, normal = a.boxes[i[k]], b.direction[j[k]]
            depth = b.point[j[k]] @ normal - span_along(box, normal)[0]
            flat = box[_CORNERS] @ basis_across(normal).T
            points = (flat.min(axis=0) + np.ptp(flat, axis=0) * _GRID) @ basis_across(normal)
            if depth < REACH_MM and b.covers(j[k], points).mean() > 0.3:
                return Touch(0.3, _LINE_MM**2, np.zeros(3), (box[:3] + box[3:]) / 2)
        return None

    def _sunk(self, first: int, second: int) -> Touch | None:
        low = np.maximum(self.boxes[first, :3], self.boxes[second, :3])
        size = np.minimum(self.boxes[first, 3:], self.boxes[second, 3:]) - low
        if size.min() < 0.5:
            return None
        small, large = sorted((first, second), key=lambda n: self.shapes[n].countElement("Face"))
        count = self.shapes[large].countElement("Face")
        is_freeform = any((self.faces(n).kind == FREEFORM).mean() > 0.2 for n in (small, large))
        if count > 2 * _MOST_FACES or is_freeform:
            return None
        stations = [(0.5, 0.5, 0.5), (0.1, 0.5, 0.5), (0.9, 0.5, 0.5), (0.5, 0.1, 0.5)]
        stations += [(0.5, 0.9, 0.5), (0.5, 0.5, 0.1), (0.5, 0.5, 0.9)]
        for point in low + size * np.array(stations[: 7 if count < 60 else 3]):
            if all(_holds(self.shapes[n], point) for n in (small, large)):
                return Touch(0.3, float(np.prod(np.sort(size)[1:])) / 2, np.zeros(3), point)
        return None

    def _nearest(self, first: int, second: int) -> Touch | None:
        i, j = self._face_pairs(first, second, FIRM_MM)
        a, b = self.faces(first), self.faces(second)
        shared = np.minimum(a.boxes[i, 3:], b.boxes[j, 3:]) - np.maximum(
            a.boxes[i, :3], b.boxes[j, :3]
        )
        sizes = np.sqrt((a.sizes[i] + 2 * FIRM_MM) * (b.sizes[j] + 2 * FIRM_MM))
        for k in np.argsort(-np.prod((shared + 2 * FIRM_MM) / sizes, axis=1))[:4]:
            own, other = a.faces[i[k]], b.faces[j[k]]
            if own.countElement("Edge") * other.countElement("Edge") > 600:
                continue
            try:
                gap, points, _ = own.distToShape(other)
            except (Part.OCCError, RuntimeError):
                continue
            if gap <= FIRM_MM:
                return Touch(gap, _LINE_MM**2, np.zeros(3), np.array(points[0][0]))
        return None


Hope = tuple[float, Callable[[], Touch | None]]
"""How firm two faces may be at best, and the test of whether they do meet."""


def _firmness(gap: Array, area: Array) -> Array:
    """Faces that were mated have no gap at all. The wider a gap, the likelier it is chance."""
    return np.asarray(np.interp(gap, (0.02, 0.3, 1, 3), (1, 0.5, 0.2, 0.05)) * np.sqrt(area))


def _dots(first: Array, second: Array) -> Array:
    return np.asarray((first * second).sum(axis=1))


def _best(gap: Array, area: Array, valid: NDArray[np.bool_]) -> Iterator[tuple[float, int]]:
    chosen = np.flatnonzero(valid & (gap <= REACH_MM) & (area > 0.2))
    hope = _firmness(gap[chosen], area[chosen])
    return ((float(hope[k]), int(chosen[k])) for k in np.argsort(-hope)[:_MOST_TRIED])


def _flat_on_flat(a: Faces, b: Faces, i: Numbers, j: Numbers) -> Iterator[Hope]:
    flat = (a.kind[i] == PLANE) & (b.kind[j] == PLANE)
    flat &= _dots(a.direction[i], b.direction[j]) < -0.998
    i, j = i[flat], j[flat]
    if not len(i):
        return
    low = np.maximum(a.boxes[i, :3], b.boxes[j, :3])
    high = np.minimum(a.boxes[i, 3:], b.boxes[j, 3:])
    middle = (low + high) / 2
    apart = _dots(middle - a.point[i], a.direction[i]) + _dots(middle - b.point[j], b.direction[j])
    gap = np.where(apart < 0, -apart / 2, apart)  # An overlap is less often chance than a gap.
    area = np.prod(np.sort(np.maximum(high - low, 0), axis=1)[:, 1:], axis=1)

    def confirm(k: int) -> Touch | None:
        normal = a.direction[i[k]]
        basis = basis_across(normal)
        own, other = a.boxes[i[k]][_CORNERS] @ basis.T, b.boxes[j[k]][_CORNERS] @ basis.T
        start = np.maximum(own.min(axis=0), other.min(axis=0))
        size = np.minimum(own.max(axis=0), other.max(axis=0)) - start
        if size.min() < 0.05:
            return None
        points = (start + size * _GRID) @ basis + normal * (middle[k] @ normal)
        points = points[a.covers(i[k], points)]
        points = points[b.covers(j[k], points)] if len(points) else points
        if not len(points):
            return None
        return Touch(gap[k], size.prod() * len(points) / len(_GRID), normal, points.mean(axis=0))

    for hope, k in _best(gap, area, apart > -REACH_MM):
        yield hope, lambda k=k: confirm(k)  # type: ignore[misc]


def _round_on_round(a: Faces, b: Faces, i: Numbers, j: Numbers) -> Iterator[Hope]:
    rounds = (a.radius[i] > 0) & (b.radius[j] > 0) & ((a.kind[i] == BOSS) | (b.kind[j] == BOSS))
    rounds &= np.abs(_dots(a.direction[i], b.direction[j])) > 0.996
    i, j = i[rounds], j[rounds]
    if not len(i):
        return
    offset = b.point[j] - a.point[i]
    along = _dots(offset, a.direction[i])
    across = offset - a.direction[i] * along[:, None]
    off = np.linalg.norm(across, axis=1)
    start = np.maximum(-a.length[i] / 2, along - b.length[j] / 2)
    end = np.minimum(a.length[i] / 2, along + b.length[j] / 2)
    is_seat = a.kind[i] != b.kind[j]
    play = np.where(a.kind[i] == BORE, 1, -1) * (a.radius[i] - b.radius[j])
    seated = np.maximum(np.maximum(play - off, 0), np.minimum(np.abs(play) + off, 2) / 2)
    gap = np.where(is_seat, seated, np.abs(off - a.radius[i] - b.radius[j]))
    smaller, larger = np.minimum(a.radius[i], b.radius[j]), np.maximum(a.radius[i], b.radius[j])
    wrapped = 2 * np.pi * smaller * np.minimum(a.turn[i], b.turn[j])
    # A seat holds in two directions, so it counts double.
    area = (end - start) * np.where(is_seat & (off < 0.3 * larger), 4 * wrapped, _LINE_MM)
    for hope, k in _best(gap, area, ~is_seat | (off < larger)):
        normal = np.zeros(3) if is_seat[k] else across[k] / max(off[k], 1e-9)
        point = a.point[i[k]] + a.direction[i[k]] * (start[k] + end[k]) / 2
        touch = Touch(gap[k], area[k], normal, point + normal * a.radius[i[k]])
        yield hope, lambda touch=touch: touch  # type: ignore[misc]


def _round_on_flat(a: Faces, b: Faces, i: Numbers, j: Numbers, sign: int) -> Iterator[Hope]:
    lying = (a.kind[i] == BOSS) & (b.kind[j] == PLANE)
    lying &= np.abs(_dots(a.direction[i], b.direction[j])) < 0.05
    i, j = i[lying], j[lying]
    if not len(i):
        return
    height = _dots(a.point[i] - b.point[j], b.direction[j])
    apart = height - a.radius[i]
    gap = np.where(apart < 0, np.minimum(-apart / 2, FIRM_MM), apart)
    low = np.maximum(a.boxes[i, :3], b.boxes[j, :3])
    shared = np.maximum(np.minimum(a.boxes[i, 3:], b.boxes[j, 3:]) - low, 0)
    length = np.minimum(_dots(shared, np.abs(a.direction[i])), a.length[i])

    def confirm(k: int) -> Touch | None:
        axis, normal = a.direction[i[k]], b.direction[j[k]]
        nearest = a.point[i[k]] - normal * a.radius[i[k]]
        if gaps(a.boxes[i[k]], np.tile(nearest, 2)) > 0.1:
            return None  # That side of the cylinder is not there.
        middle = nearest + axis * ((low[k] + shared[k] / 2 - nearest) @ axis)
        points = middle + np.outer((_STATIONS - 0.5) * length[k], axis)
        points = points[b.covers(j[k], points)]
        if not len(points):
            return None
        area = _LINE_MM * length[k] * len(points) / len(_STATIONS)
        return Touch(gap[k], area, sign * normal, points.mean(axis=0))

    for hope, k in _best(gap, _LINE_MM * length, height > -0.1 * a.radius[i]):
        yield hope, lambda k=k: confirm(k)  # type: ignore[misc]


def _holds(shape: Part.Shape, point: Array) -> bool:
    at = Vector(*point)
    try:
        return any(s.BoundBox.isInside(at) and s.isInside(at, 1e-3, False) for s in shape.Solids)
    except (Part.OCCError, RuntimeError):
        return False
