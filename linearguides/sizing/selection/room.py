"""Makes room for larger parts: a wider spacing and longer guides, around the slide as it stands."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, combinations, pairwise

from linearguides import catalog
from linearguides.catalog.types import FIXTURE_KINDS, CatalogPart, Vec
from linearguides.errors import Error
from linearguides.sizing.duty.cycle import cycle_in
from linearguides.sizing.layout.tracks import Layout, Track, layout_of, length_of
from linearguides.sizing.model import Axis, Frame, Placed
from linearguides.sizing.vectors import dot, mean, minus, moved, point_in
from linearguides.text import Text
from linearguides.wording.numbers import exact

SPACED = 0.55
"""Bearings keep their gap up to this share of their length, from which on they count as apart."""
SIDE_GAP_MM = 2.0
SPARE_MM = 20.0
"""The free travel beyond the stroke is kept up to this much."""
LENGTH_STEP_MM = 10.0
ROUNDING_MM = 1e-3

Parts = dict[str, Placed]
"""The bearings, guides and fixtures of an axis, by key."""
Need = tuple[str, str]


def shifted(placed: Placed, shift: Vec) -> Placed:
    if math.hypot(*shift) < ROUNDING_MM:
        return placed
    own = placed.frame
    return replace(placed, frame=Frame(moved(own.origin, shift, 1), own.x, own.y, own.z))


def _layout_of(parts: Parts, axis: Axis) -> Layout:
    guides = [each for each in parts.values() if each.part.is_guide]
    fixtures = [each for each in parts.values() if each.part.kind in FIXTURE_KINDS]
    layout = layout_of(parts.values(), guides, fixtures, axis.neighbours)
    assert layout is not None
    return layout


def _along(direction: Vec, distance: float) -> Vec:
    return moved((0.0, 0.0, 0.0), direction, distance)


def _width(part: CatalogPart) -> float:
    return part.dimensions.get("width") or part.dimensions.get("outer_diameter", part.size)


def _mm(value: float) -> str:
    return exact(round(value, 1))


class Room:
    """The layout before a swap. The middle of its bearings stays where it is."""

    def __init__(self, axis: Axis, layout: Layout) -> None:
        self._axis, self._layout, motion = axis, layout, axis.motion
        self._travel = 0.0
        if motion.stroke_mm is not None or motion.moves:
            self._travel = cycle_in(layout, motion)[0].stroke_mm + (motion.stroke_start_mm or 0.0)
        self._lines = {
            track.guide.key: (0.0, *point_in(layout.frame, track.guide.frame.origin)[1:])
            for track in layout.tracks
        }
        self._cut: dict[object, CatalogPart] = {}

    def made_for(self, parts: Parts) -> tuple[Parts, Layout, tuple[Need, ...]]:
        """The new parts where they must be, their layout, and what that takes."""
        parts = dict(parts)
        needs = [need for track in self._layout.tracks for need in self._spread(track, parts)]
        needs += self._widen(parts)
        for track in self._layout.tracks:
            self._keep_blocks_on(track, parts)
        layout, before = _layout_of(parts, self._axis), dict(parts)
        needs += self._lengthen(parts, layout)
        if any(part is not before[key] for key, part in parts.items()):
            layout = _layout_of(parts, self._axis)
        return parts, layout, tuple(dict.fromkeys(needs))

    def _spread(self, track: Track, parts: Parts) -> Iterator[Need]:
        """Bearings that would overlap on their guide move apart."""
        seats, pitches = track.bearings, []
        for first, second in pairwise(seats):
            pitch = second.middle - first.middle
            length = sum(length_of(parts[seat.placed.key].part) for seat in (first, second)) / 2
            if pitch < length - ROUNDING_MM:
                gap = min(max(second.start - first.end, 0.0), SPACED * length)
                old, pitch = pitch, math.ceil(length + gap - ROUNDING_MM)
                said = Text(
                    "The bearings move from {old} to {new} mm apart.", old=_mm(old), new=_mm(pitch)
                )
                yield Text("a wider spacing"), said
            pitches.append(pitch)
        places = list(accumulate(pitches, initial=0.0))
        start = (sum(seat.middle for seat in seats) - sum(places)) / len(seats)
        for seat, place in zip(seats, places, strict=True):
            if abs(step := start + place - seat.middle) > ROUNDING_MM:
                new = replace(parts[seat.placed.key], frame=seat.placed.frame)
                parts[new.key] = shifted(new, _along(track.guide.frame.x, step))

    def _widen(self, parts: Parts) -> Iterator[Need]:
        """Guides whose bearings or blocks would overlap side by side move apart."""
        tracks, frame = self._layout.tracks, self._layout.frame
        seats = [(t, seat) for t in tracks for seat in (*t.bearings, *t.blocks, *t.supports)]
        if self._layout.guides_move or any(seat.side_mm for _, seat in seats):
            return
        lines, spacing, factor = self._lines, 0.0, 1.0
        for first, second in combinations(tracks, 2):
            distance = math.dist(lines[first.guide.key], lines[second.guide.key])
            needed = (self._width_on(first, parts) + self._width_on(second, parts)) / 2
            is_beside = dot(first.guide.frame.z, second.guide.frame.z) > 0.99
            if 0 < distance < needed and (is_beside or first.guide.part.kind == "shaft"):
                wider = math.ceil(needed + SIDE_GAP_MM) / distance
                spacing, factor = max((spacing, factor), (distance, wider), key=lambda p: p[1])
        if factor == 1 or self._has_other_beam():
            return
        middle = mean([lines[track.guide.key] for track in tracks for _ in track.bearings])
        for track in tracks:
            _, y, z = minus(lines[track.guide.key], middle)
            shift = moved(_along(frame.y, y * (factor - 1)), frame.z, z * (factor - 1))
            for key in (track.guide.key, *(seat.placed.key for t, seat in seats if t is track)):
                parts[key] = shifted(parts[key], shift)
        values = {"old": _mm(spacing), "new": _mm(spacing * factor)}
        yield (
            Text("a wider spacing"),
            Text("The guides move from {old} to {new} mm apart.", **values),
        )

    def _width_on(self, track: Track, parts: Parts) -> float:
        """Of the widest part on the guide that is wider than before."""
        olds = (seat.placed for seat in (*track.bearings, *track.blocks, *track.supports))
        widths = ((_width(old.part), _width(parts[old.key].part)) for old in olds)
        return max((new for old, new in widths if new > old), default=0.0)

    def _has_other_beam(self) -> bool:
        guides = {track.guide.key for track in self._layout.tracks}
        return any(beam.key not in guides for beam in self._axis.beams)

    def _keep_blocks_on(self, track: Track, parts: Parts) -> None:
        """A thicker block moves inward, so that it stands out no further than the old one."""
        for seat in track.blocks:
            new = parts[seat.placed.key]
            growth = (length_of(new.part) - (seat.end - seat.start)) / 2
            step = max(growth - max(seat.start, 0.0), 0.0)
            step -= max(growth - max(track.length - seat.end, 0.0), 0.0)
            done = dot(minus(new.frame.origin, seat.placed.frame.origin), track.guide.frame.x)
            if not track.guide.moves:
                parts[new.key] = shifted(new, _along(track.guide.frame.x, step - done))

    def _lengthen(self, parts: Parts, layout: Layout) -> Iterator[Need]:
        """Guides grow at their far end, and at their start only as far as the slide needs now.

        Guides that move would take the load along, so they stay as they are.
        """
        old_free = self._layout.free_travel_mm
        if old_free is None or layout.stops is None or self._layout.guides_move:
            return
        stops = [stop.at_mm for stop in layout.stops]
        free = stops[1] - stops[0]
        back, forward = (math.ceil(max(over - ROUNDING_MM, 0.0)) for over in (stops[0], -stops[1]))
        if not (back or forward or free < self._travel - ROUNDING_MM):
            if not self._travel and free < old_free - ROUNDING_MM:
                values = {"old": _mm(old_free), "new": _mm(free)}
                yield "", Text("The free travel shrinks from {old} to {new} mm.", **values)
            return
        wanted = self._travel + min(max(old_free - self._travel, 0.0), SPARE_MM)
        old = self._layout.tracks[0].length
        new = old + max((wanted if self._travel else old_free) - free, back + forward)
        new = LENGTH_STEP_MM * math.ceil(new / LENGTH_STEP_MM - 1e-6)
        grown = dict(parts)
        try:
            for track in self._layout.tracks:
                grown |= self._grown(track, parts, back, new - old - back)
        except Error:  # It is not made so long.
            return
        if all(self._stays_on_beams(track, grown) for track in self._layout.tracks):
            parts.update(grown)
            said = Text("The guides grow from {old} to {new} mm.", old=_mm(old), new=_mm(new))
            yield Text("a longer guide"), said

    def _grown(self, track: Track, parts: Parts, back: float, forward: float) -> Parts:
        """The guide, the supports that span it, and its blocks, which go with its ends."""
        way = self._layout.frame.x
        spanning = [seat.placed for seat in track.supports if seat.placed.part.cut_to_length]
        grown = {}
        for old in (track.guide, *(spanning if len(spanning) == 1 else ())):
            new = parts[old.key]
            longer = replace(new, part=self._cut_to(new.part, length_of(new.part) + back + forward))
            step = -back if dot(new.frame.x, way) > 0 else forward
            grown[old.key] = shifted(longer, _along(way, step))
        middle = track.bearings[0].placed.frame.origin
        for block in (parts[seat.placed.key] for seat in track.blocks):
            is_ahead = dot(minus(block.frame.origin, middle), way) > 0
            grown[block.key] = shifted(block, _along(way, forward if is_ahead else -back))
        return grown

    def _cut_to(self, part: CatalogPart, length: float) -> CatalogPart:
        key = (part.designation, *part.options.values(), part.end_distance_mm, length)
        if key not in self._cut:
            self._cut[key] = catalog.configure(part, length_mm=length)
        return self._cut[key]

    def _stays_on_beams(self, track: Track, parts: Parts) -> bool:
        """A beam is the user's own solid, which does not grow along."""
        guide = parts[track.guide.key]
        ends = guide.frame.origin, moved(guide.frame.origin, guide.frame.x, length_of(guide.part))
        return all(
            -ROUNDING_MM <= point_in(beam.frame, end)[0] <= beam.length_mm + ROUNDING_MM
            for beam in self._axis.beams
            if beam.key not in parts
            for end in ends
        )
