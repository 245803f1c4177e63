"""What holds each guide: blocks, supports, a beam, or the parts of the slide that tie it.

Places along a guide or beam count from its rear end, in the axis's direction.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.layout.ties import Span, Ties, merged, ties_of
from linearguides.sizing.layout.tracks import (
    ROUGHLY_PARALLEL,
    Layout,
    Track,
    height_of,
    width_of,
)
from linearguides.sizing.model import Axis, Beam, Frame, Placed, Stretch
from linearguides.sizing.vectors import dot, global_point, point_in

SAME_PLACE_MM = 1.0
BLOCK_DIAMETERS = 3.0
"""A part that grips a shaft over less than this holds it at its middle, as a block does."""


class Hold(NamedTuple):
    at_mm: float
    is_clamped: bool


@dataclass(frozen=True)
class Holds:
    """Of something that runs from 0 to its length. It has one clamp or two pins at least."""

    length_mm: float
    holds: tuple[Hold, ...]
    rigid_spans: tuple[Span, ...] = ()
    """Where it lies on a support. The ends of each are among the holds, as clamps."""

    @functools.cached_property
    def free_spans(self) -> list[Span]:
        """Between two holds, or from one to a free end."""
        places = sorted({0.0, self.length_mm, *(hold.at_mm for hold in self.holds)})
        return [
            (start, end)
            for start, end in pairwise(places)
            if end - start > SAME_PLACE_MM
            and not any(low <= start and end <= high for low, high in self.rigid_spans)
        ]

    @property
    def longest_span_mm(self) -> float:
        return max((end - start for start, end in self.free_spans), default=0.0)


@dataclass(frozen=True, eq=False)
class Held:
    """A guide or a beam, with what holds it."""

    owner: Placed | Beam
    rear_mm: Vec
    """The rear end of its own origin's line, in the axis frame."""
    holds: Holds
    by: str
    """Its "blocks", "ends" or "root", a "support" under it, or the "slide" that it is part of."""
    moves: bool
    track: Track | None = None
    """None for a beam under the guides."""
    beam: Beam | None = None
    """What gives its section, where the catalog does not."""
    base: Held | None = None
    """The beam that it lies on."""
    gap_mm: float = 0.0
    """Between a rail and that beam."""

    @property
    def bends(self) -> bool:
        return bool(self.holds.free_spans)

    @property
    def touches_base(self) -> bool:
        return self.base is not None and self.gap_mm <= SAME_PLACE_MM

    @property
    def is_shaft(self) -> bool:
        return self.track is not None and self.track.guide.part.kind == "shaft"


@dataclass(frozen=True)
class Holding:
    guides: tuple[Held, ...]
    beams: tuple[Held, ...]
    idle_beams: tuple[Beam, ...]
    """Those that carry no guide of the axis."""
    ties: Ties | None
    """None unless the guides move."""


def holding_of(axis: Axis, layout: Layout) -> Holding:
    ties = ties_of(axis, layout) if layout.guides_move else None
    own = {beam.key: beam for beam in axis.beams}
    keys = {track.guide.key for track in layout.tracks}
    under = _beams_under(
        [track for track in layout.tracks if track.guide.key not in own],
        [beam for beam in axis.beams if beam.key not in keys],
        layout.frame,
    )
    beams: dict[str, Held] = {}
    for track in layout.tracks:
        if (beam := under.get(track.guide.key)) and beam.key not in beams:
            beams[beam.key] = _beam(axis, layout, beam, ties if track.guide.moves else None)
    # On an axis without shafts or beams, shaft_ends can only mean that the rails span freely.
    rails_span = not axis.beams and all(t.guide.part.kind == "rail" for t in layout.tracks)
    guides = []
    for track in layout.tracks:
        beam, base = own.get(track.guide.key), under.get(track.guide.key)
        on = beams[base.key] if base else None
        tied_by = ties if track.guide.moves and not on else None
        spans = beam is not None or (rails_span and axis.shaft_ends is not None)
        ends = (beam.ends if beam else None) or axis.shaft_ends
        rear = _rear(layout.frame, track.guide.frame, track.length)
        holds, by = _guide_holds(track, layout, rear, ends, spans, tied_by)
        if beam and beam.root_mm and not tied_by:
            holds, by = _cantilever(layout.frame, beam.root_mm, rear, track.length), "root"
        if on and holds.rigid_spans == ((0.0, holds.length_mm),):
            holds = _on_beam(track, rear, on)
        gap = _gap(track, base) if base and track.guide.part.kind == "rail" else 0.0
        guides.append(Held(track.guide, rear, holds, by, track.guide.moves, track, beam, on, gap))
    idle = tuple(beam for beam in axis.beams if beam.key not in keys and beam.key not in beams)
    return Holding(tuple(guides), tuple(beams.values()), idle, ties)


def _rear(frame: Frame, own: Frame, length: float) -> Vec:
    x, y, z = point_in(frame, own.origin)
    return (x - length if dot(own.x, frame.x) < 0 else x, y, z)


def _beams_under(tracks: Sequence[Track], beams: Sequence[Beam], frame: Frame) -> dict[str, Beam]:
    """By each guide's key, the nearest beam that runs beside it.

    A beam that has a guide within its reach does not also carry those far from it.
    """
    nearest: dict[str, tuple[Beam, bool]] = {}
    for track in tracks:
        x, y, z = _rear(frame, track.guide.frame, track.length)
        beside = []
        for beam in beams:
            start, *across = _rear(frame, beam.frame, beam.length_mm)
            overlaps = start < x + track.length and x < start + beam.length_mm
            if overlaps and abs(dot(beam.frame.x, frame.x)) >= ROUGHLY_PARALLEL:
                beside.append((math.dist((y, z), across), beam))
        if beside:
            distance, beam = min(beside, key=lambda pair: pair[0])
            section = beam.section
            gyration = math.sqrt((section.about_y + section.about_z) / section.area)
            reach = 4 * (gyration + width_of(track.guide.part))
            nearest[track.guide.key] = beam, distance <= reach
    taken = {beam.key for beam, is_near in nearest.values() if is_near}
    return {key: b for key, (b, is_near) in nearest.items() if is_near or b.key not in taken}


def _on_beam(track: Track, rear: Vec, base: Held) -> Holds:
    """Where it runs past the beam by more than its own width, it overhangs."""
    length, width = track.length, width_of(track.guide.part)
    under = (base.rear_mm[0], base.rear_mm[0] + base.holds.length_mm)
    ((start, end),) = _along([under], rear, length)
    span = (start if start > width else 0.0, end if end < length - width else length)
    return _holds(length, [], [span], True)


def _gap(rail: Track, beam: Beam) -> float:
    """From the rail's envelope to the box around the beam's section, where that is known."""
    if beam.section.box is None:
        return 0.0
    half, height = width_of(rail.guide.part) / 2, height_of(rail.guide.part)
    corners = ((rail.length / 2, y, z) for y in (-half, half) for z in (0.0, height))
    own = np.array([point_in(beam.frame, global_point(rail.guide.frame, c))[1:] for c in corners])
    least, most = np.array(beam.section.box)
    apart = np.maximum(own.min(0) - most, least - own.max(0))
    return float(np.linalg.norm(np.maximum(apart, 0.0)))


def _beam(axis: Axis, layout: Layout, beam: Beam, ties: Ties | None) -> Held:
    length = beam.length_mm
    rear = _rear(layout.frame, beam.frame, length)
    if ties:
        holds = _holds(length, [], _along(ties.spans(None), rear, length), True)
        return Held(beam, rear, holds, "slide", True, beam=beam)
    if beam.root_mm:
        holds = _cantilever(layout.frame, beam.root_mm, rear, length)
        return Held(beam, rear, holds, "root", False, beam=beam)
    holds = _holds(length, [0.0, length], [], (beam.ends or axis.shaft_ends) == "clamped")
    return Held(beam, rear, holds, "ends", False, beam=beam)


def _cantilever(frame: Frame, root: Stretch, rear: Vec, length: float) -> Holds:
    return _holds(length, [], spans_of(frame, [root], rear, length), True)


def spans_of(frame: Frame, stretches: Iterable[Stretch], rear: Vec, length: float) -> list[Span]:
    """In order, from the rear end of a guide or beam."""
    ends = ([point_in(frame, end)[0] for end in stretch] for stretch in stretches)
    return merged(_along(((min(own), max(own)) for own in ends), rear, length))


def _guide_holds(
    track: Track, layout: Layout, rear: Vec, ends: str | None, spans: bool, ties: Ties | None
) -> tuple[Holds, str]:
    """Shaft blocks clamp, and a guide without any is pinned, unless the user says otherwise."""
    length, is_rail = track.length, track.guide.part.kind == "rail"
    is_reversed = dot(track.guide.frame.x, layout.frame.x) < 0

    def place(along_guide: float) -> float:
        along = min(max(along_guide, 0.0), length)
        return length - along if is_reversed else along

    supported = [sorted((place(seat.start), place(seat.end))) for seat in track.supports]
    rigid = [(start, end) for start, end in supported]
    if not spans and (track.guide.part.is_supported or (is_rail and not ties)):
        rigid = [(0.0, length)]
    blocks = [place(block.middle) for block in track.blocks]
    is_clamped = ends == "clamped" or (ends is None and bool(blocks))
    if ties and not rigid:
        gripped = _along(ties.spans(track), rear, length)
        if is_rail:
            return _holds(length, [], gripped, True), "slide"
        short = BLOCK_DIAMETERS * width_of(track.guide.part)
        grips = [at for a, b in gripped for at in ([(a + b) / 2] if b - a < short else [a, b])]
        tied = [at for at in blocks if ties.holds(rear[0] + at)]
        return _holds(length, tied or grips, [], is_clamped), "slide"
    if blocks or rigid:
        return _holds(length, blocks, rigid, is_clamped), "blocks" if blocks else "support"
    return _holds(length, [0.0, length], [], is_clamped), "ends"


def _along(spans: Iterable[Span], rear: Vec, length: float) -> list[Span]:
    def place(x: float) -> float:
        return min(max(x - rear[0], 0.0), length)

    return [(place(start), place(end)) for start, end in spans]


def _holds(length: float, points: Sequence[float], rigid: Sequence[Span], clamp: bool) -> Holds:
    return _holds_at(length, tuple(points), tuple(rigid), clamp)


@functools.lru_cache(maxsize=64)
def _holds_at(
    length: float, points: tuple[float, ...], rigid: tuple[Span, ...], clamp: bool
) -> Holds:
    """A lone point can only hold as a clamp."""
    spans = tuple(merged((round(start, 6), round(end, 6)) for start, end in rigid))
    wanted = [Hold(end, True) for span in spans for end in span]
    wanted += [Hold(round(at, 6), clamp) for at in points]
    holds: list[Hold] = []
    for hold in wanted:
        if all(abs(hold.at_mm - other.at_mm) > SAME_PLACE_MM for other in holds):
            holds.append(hold)
    lone = (Hold(holds[0].at_mm, True),)
    return Holds(round(length, 6), lone if len(holds) == 1 else tuple(sorted(holds)), spans)
