"""The points on which the slide rests: one for each carriage, bushing, or bushing of a unit."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from linearguides.catalog.types import CatalogPart, Vec
from linearguides.sizing.layout.tracks import Layout, Seat, Track
from linearguides.sizing.makers import method_of, raceway_length, rating_of
from linearguides.sizing.mechanics.give import Give, give_of
from linearguides.sizing.mechanics.sharing import Spring
from linearguides.sizing.model import Axis, Placed
from linearguides.sizing.vectors import direction_in, point_in

TOUCHING = 0.1
"""Neighbours touch when the gap is at most this share of their length."""
NEAR_RACEWAYS = 1.5


class Point(NamedTuple):
    """One load point of a bearing."""

    bearing: Placed
    guide: Placed | None
    position_mm: Vec
    """Global."""
    spring: Spring
    neighbours: int
    """How many bearings, itself included, count for its contact factor."""
    is_paired: bool
    """Whether it takes pitch and yaw as one body with those that it touches."""
    moment_factors: Vec
    """k in 1/mm for the roll, pitch and yaw on this point itself; 0 where it takes none."""
    give: Give


def points_of(axis: Axis, layout: Layout, touching: float = TOUCHING) -> tuple[Point, ...]:
    neighbours: dict[str, int] = {}
    paired: dict[str, float] = {}
    for track in layout.tracks:
        for key, count in _crowds(track, touching):
            neighbours[key] = max(count, neighbours.get(key, 1))
        paired.update(_paired(axis, track, layout, touching))
    points = []
    known: dict[tuple[int, int, bool], tuple[Vec, Vec, Give]] = {}
    for index, bearing in enumerate(layout.bearings):
        part, is_paired = bearing.part, bearing.key in paired
        for position, seat in layout.load_points(index):
            x, y, z = point_in(layout.frame, position)
            at = (paired.get(bearing.key, x), y, z)
            guide, count = seat.guide if seat else None, neighbours.get(bearing.key, 1)
            if (kind := (id(part), id(guide and guide.part), is_paired)) not in known:
                factors = roll, pitch, yaw = _moment_factors(part, is_paired)
                give = give_of(axis, part, guide.part if guide else None)
                known[kind] = factors, (_lever(roll), _lever(pitch), _lever(yaw)), give
            factors, levers, give = known[kind]
            upward = _upward(bearing, seat, layout)
            spring = Spring(at, give.stiff, levers, upward, part.kind == "carriage")
            points.append(Point(bearing, guide, position, spring, count, is_paired, factors, give))
    return tuple(points)


def _lever(factor: float) -> float:
    return 1 / factor if factor else 0.0


def _upward(bearing: Placed, seat: Seat | None, layout: Layout) -> tuple[float, float]:
    """The bearing's own Z across the travel. A carriage has its rail's."""
    on_rail = seat is not None and seat.guide.part.kind == "rail"
    own = seat.guide.frame.z if seat and on_rail else bearing.frame.z
    _, y, z = direction_in(layout.frame, own)
    length = math.hypot(y, z)
    return (y / length, z / length) if length > 1e-6 else (0.0, 1.0)


def _moment_factors(part: CatalogPart, is_paired: bool) -> Vec:
    """The printed k, or else C0/M0. k2 is for the moment on a pair, of which each takes half."""
    rating = rating_of(part)
    if len(rating.points) > 1:
        return (0.0, 0.0, 0.0)
    if rating.moment_factors:
        roll, pitch, yaw = rating.moment_factors
    else:
        roll, pitch, yaw = (
            rating.static_n * _lever(m) for m in rating.static_moments_nmm or [0] * 3
        )
    if is_paired and rating.pair_moment_factors:
        pitch, yaw = (2 * factor for factor in rating.pair_moment_factors[1:])
    return (roll if part.kind == "carriage" else 0.0, pitch, yaw)


def mean_length(first: Seat, second: Seat) -> float:
    return (first.end - first.start + second.end - second.start) / 2


def touch(first: Seat, second: Seat, touching: float) -> bool:
    """Whether the gap between two neighbours is at most this share of their length."""
    return second.start - first.end <= touching * mean_length(first, second)


def _crowd(first: Seat, second: Seat, touching: float) -> bool:
    parts = first.placed.part, second.placed.part
    rules = {method_of(part).crowding for part in parts}
    if "raceway" in rules:
        inner = sum(part.dimensions.get("bushing_spacing", 0.0) for part in parts) / 2
        reach = NEAR_RACEWAYS * max(raceway_length(part) for part in parts)
        return second.middle - first.middle - inner < reach
    return "guide" in rules or ("touching" in rules and touch(first, second, touching))


def _runs(seats: Sequence[Seat], joined: Sequence[bool]) -> list[list[Seat]]:
    """Cuts the seats wherever two neighbours are not joined."""
    runs = [[seats[0]]]
    for seat, is_joined in zip(seats[1:], joined, strict=True):
        if is_joined:
            runs[-1].append(seat)
        else:
            runs.append([seat])
    return runs


def _crowds(track: Track, touching: float) -> Iterator[tuple[str, int]]:
    seats = track.bearings
    for run in _runs(seats, [_crowd(*pair, touching) for pair in pairwise(seats)]):
        yield from ((seat.placed.key, len(run)) for seat in run)


def _paired(
    axis: Axis, track: Track, layout: Layout, touching: float
) -> Iterator[tuple[str, float]]:
    """Touching bearings with printed moment factors, each with the X of their common middle.

    They are too close for a couple between them to tell the load on their outer balls.
    """
    seats = track.bearings
    if not any(touch(*pair, touching) for pair in pairwise(seats)):
        return
    has_factors = [bool(rating_of(seat.placed.part).moment_factors) for seat in seats]
    joined = [
        has_factors[i] and has_factors[i + 1] and touch(seats[i], seats[i + 1], touching)
        for i in range(len(seats) - 1)
    ]
    for run in _runs(seats, joined):
        if len(run) > 1:
            bearings = [seat.placed for seat in run]
            weights = [give_of(axis, bearing.part, None).stiff for bearing in bearings]
            places = [_load_x(bearing, layout) for bearing in bearings]
            middle = sum(w * x for w, x in zip(weights, places, strict=True)) / sum(weights)
            yield from ((bearing.key, middle) for bearing in bearings)


def _load_x(bearing: Placed, layout: Layout) -> float:
    index = next(i for i, other in enumerate(layout.bearings) if other is bearing)
    return point_in(layout.frame, layout.load_points(index)[0][0])[0]
