"""Which bearing and which block sits on which guide, and how far the slide can travel.

Coordinates are those of the axis frame: the first bearing's guide's own directions, so X is
forward, with the origin at the first bearing.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linearguides.catalog.types import CatalogPart, Vec
from linearguides.sizing.model import Axis, Frame, Neighbour, Placed
from linearguides.sizing.vectors import dot, global_point, mean, moved, point_in, scaled

ROUGHLY_PARALLEL = math.cos(math.radians(5))
ROUNDING_MM = 1e-6


class Seat(NamedTuple):
    """Where one line of a part lies on a guide. A two-shaft part has two."""

    placed: Placed
    guide: Placed
    side_mm: float
    """The line's Y in the part's own frame."""
    offset_mm: float
    """How far the part is off the guide's line, at its worse end."""
    shift: Vec
    """The global step that puts the part's middle on that line."""
    start: float
    end: float
    """The part's extent along the guide, from the guide's start."""

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


@dataclass
class Track:
    """A guide of the axis with all that sits on it."""

    guide: Placed
    bearings: list[Seat] = field(default_factory=list)
    """In order along the guide."""
    blocks: list[Seat] = field(default_factory=list)
    supports: list[Seat] = field(default_factory=list)

    @property
    def length(self) -> float:
        return length_of(self.guide.part)


class Stop(NamedTuple):
    """What ends the free travel in one direction."""

    at_mm: float
    """The slide's displacement from where it is modelled."""
    bearing: Placed
    obstacle: Placed
    """A shaft block, another slide's bearing, or the guide that ends."""


@dataclass(frozen=True)
class Layout:
    """The bearings of an axis on their guides."""

    frame: Frame
    bearings: tuple[Placed, ...]
    seats: tuple[tuple[Seat, ...], ...]
    """For each bearing; fewer than its lines when it is off a guide."""
    tracks: tuple[Track, ...]
    stops: tuple[Stop, Stop] | None
    """Backward and forward; None without a guide."""
    guides_move: bool

    @property
    def free_travel_mm(self) -> float | None:
        return self.stops[1].at_mm - self.stops[0].at_mm if self.stops else None

    def load_points(self, index: int) -> list[tuple[Vec, Seat | None]]:
        """Where a bearing takes its load, globally, once it is put right on its guides."""
        bearing, seats = self.bearings[index], self.seats[index]
        points = bearing.part.rating.points if bearing.part.rating else ()
        found = []
        for point in points:
            seat = seats[0] if seats else None
            if len(seats) > 1:
                seat = min(seats, key=lambda s: abs(s.side_mm - point[1]))
            at = global_point(bearing.frame, point)
            found.append((moved(at, seat.shift, 1.0) if seat else at, seat))
        return found

    @property
    def middle(self) -> Vec:
        """The middle of the bearings, globally."""
        return mean([at for i in range(len(self.bearings)) for at, _ in self.load_points(i)])


def length_of(part: CatalogPart) -> float:
    return part.length_mm or part.dimensions.get("length", 0.0)


def width_of(guide: CatalogPart) -> float:
    """Across the running surfaces."""
    return guide.dimensions.get("diameter") or guide.dimensions.get("width", guide.size)


def height_of(guide: CatalogPart) -> float:
    width = width_of(guide)
    return guide.dimensions.get("height", width / 2) if guide.kind == "rail" else width


def sides_of(part: CatalogPart) -> tuple[float, ...]:
    """The Y, in the part's own frame, of each guide that it takes."""
    spacing = part.dimensions.get("shaft_spacing")
    return (-spacing / 2, spacing / 2) if spacing else (0.0,)


def guides_of(bearing: Placed, candidates: Iterable[Placed]) -> tuple[Placed, ...]:
    """The guides that a bearing or a fixture sits on, by geometry alone.

    It may be up to half a guide's width off it. A two-shaft part has two, from -Y to +Y.
    """
    return tuple(seat.guide for seat in seats_of(bearing, tuple(candidates)))


def seats_of(placed: Placed, guides: Sequence[Placed]) -> tuple[Seat, ...]:
    """For each line of the part, the nearest guide; one of the right size comes first."""
    seats = []
    for side in sides_of(placed.part):
        near = [seat for guide in guides if (seat := _seat(placed, side, guide))]
        if len(near) > 1:
            near.sort(key=lambda s: (s.guide.part.fits != placed.part.fits, s.offset_mm))
        seats += near[:1]
    return tuple(seats)


def _seat(placed: Placed, side: float, guide: Placed) -> Seat | None:
    own, frame = placed.frame, guide.frame
    cosine = dot(own.x, frame.x)
    if abs(cosine) < ROUGHLY_PARALLEL:
        return None
    half = length_of(placed.part) / 2
    middle = moved(own.origin, own.y, side) if side else own.origin
    if placed.part.cut_to_length:
        middle = moved(middle, own.x, half)
    x, y, z = point_in(frame, middle)
    if math.hypot(y, z) > width_of(guide.part) / 2 + ROUNDING_MM:
        return None
    if not -half < x < length_of(guide.part) + half:
        return None
    is_carriage_on_rail = placed.part.kind == "carriage" and guide.part.kind == "rail"
    if is_carriage_on_rail and dot(own.z, frame.z) < ROUGHLY_PARALLEL:
        return None
    dy, dz = half * dot(own.x, frame.y), half * dot(own.x, frame.z)
    offset = max(math.hypot(y + dy, z + dz), math.hypot(y - dy, z - dz))
    shift = moved(scaled(frame.y, -y), frame.z, -z)
    return Seat(placed, guide, side, offset, shift, x - half, x + half)


def lay_out(axis: Axis) -> Layout | None:
    """The layout of those of the axis's bearings that have ratings; None if there is none."""
    return layout_of(axis.bearings, axis.guides, axis.fixtures, axis.neighbours)


def layout_of(
    parts: Iterable[Placed],
    guides: Sequence[Placed],
    fixtures: Iterable[Placed],
    neighbours: Sequence[Neighbour],
) -> Layout | None:
    bearings = tuple(each for each in parts if each.part.is_bearing and each.part.rating)
    if not bearings:
        return None
    seats = tuple(seats_of(bearing, guides) for bearing in bearings)
    tracks = _tracks([seat for own in seats for seat in own], fixtures)
    first = tracks[0].guide.frame if tracks else bearings[0].frame
    frame = Frame(bearings[0].frame.origin, first.x, first.y, first.z)
    guides_move = any(track.guide.moves for track in tracks)
    stops = _stops(tracks, frame, () if guides_move else neighbours)
    return Layout(frame, bearings, seats, tracks, stops, guides_move)


def _tracks(seats: Sequence[Seat], fixtures: Iterable[Placed]) -> tuple[Track, ...]:
    tracks = {seat.guide.key: Track(seat.guide) for seat in seats}
    for seat in sorted(seats, key=lambda s: s.start):
        tracks[seat.guide.key].bearings.append(seat)
    shafts = [track.guide for track in tracks.values() if track.guide.part.kind == "shaft"]
    for fixture in fixtures:
        for seat in seats_of(fixture, shafts):
            track = tracks[seat.guide.key]
            (track.blocks if fixture.part.kind == "shaft-block" else track.supports).append(seat)
    return tuple(tracks.values())


def _sense(guide: Placed, frame: Frame) -> float:
    """+1 if the bearings go toward the guide's end as the slide goes forward, else -1."""
    return 1.0 if (dot(guide.frame.x, frame.x) > 0) != guide.moves else -1.0


class _Taken(NamedTuple):
    """The stretch of a guide under another slide's bearings."""

    middle: float
    length: float
    bearing: Placed


def _taken_by(other: Neighbour, track: Track) -> _Taken | None:
    """None if it is not on this guide, or if its bearings lie among this slide's."""
    seats = [seat for bearing in other.bearings for seat in seats_of(bearing, [track.guide])]
    if not seats:
        return None
    start, end = min(seat.start for seat in seats), max(seat.end for seat in seats)
    if start < track.bearings[-1].middle and track.bearings[0].middle < end:
        return None
    return _Taken((start + end) / 2, end - start, seats[0].placed)


def _free_run(
    seat: Seat, track: Track, others: Sequence[_Taken]
) -> tuple[tuple[float, Placed], tuple[float, Placed]]:
    """Where the bearing's way along its guide ends on either side, and at what.

    Other slides on a guide give way as far as they can, and then still take up their length.
    """
    low, high, first, last = 0.0, track.length, track.guide, track.guide
    for block in track.blocks:
        if block.middle < seat.middle and block.end > low:
            low, first = block.end, block.placed
        elif block.middle >= seat.middle and block.start < high:
            high, last = block.start, block.placed
    between = [other for other in others if low < other.middle < high]
    for other in between:
        if other.middle < seat.middle:
            low, first = low + other.length, other.bearing
    for other in reversed(between):
        if other.middle >= seat.middle:
            high, last = high - other.length, other.bearing
    return (low, first), (high, last)


def _stops(
    tracks: Iterable[Track], frame: Frame, neighbours: Sequence[Neighbour]
) -> tuple[Stop, Stop] | None:
    backward, forward = [], []
    for track in tracks:
        sense = _sense(track.guide, frame)
        taken = filter(None, (_taken_by(other, track) for other in neighbours))
        others = sorted(taken, key=lambda other: other.middle)
        for seat in track.bearings:
            (low, first), (high, last) = _free_run(seat, track, others)
            to_start = Stop(sense * (low - seat.start), seat.placed, first)
            to_end = Stop(sense * (high - seat.end), seat.placed, last)
            backward.append(to_start if sense > 0 else to_end)
            forward.append(to_end if sense > 0 else to_start)
    if not forward:
        return None
    return max(backward, key=lambda s: s.at_mm), min(forward, key=lambda s: s.at_mm)
