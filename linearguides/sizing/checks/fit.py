"""Whether the parts of an axis go together. An error here leaves every load in doubt."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

from linearguides.sizing.checks.mounting_errors import mounting_errors
from linearguides.sizing.duty.cycle import Cycle
from linearguides.sizing.findings import finding, shown
from linearguides.sizing.layout.tracks import (
    Layout,
    Seat,
    Track,
    length_of,
    sides_of,
    width_of,
)
from linearguides.sizing.result import Finding, Severity
from linearguides.sizing.vectors import dot, point_in
from linearguides.text import Text
from linearguides.wording.numbers import exact

NEAT_MM = 0.05
"""A bearing that is nearer than this to its guide's line is on it."""
SLIGHT_MM = 0.3
"""What an assembly's solver or a rounded dimension may leave."""
OVERLAP_MM = 1.0
TRAVEL_ROUNDING_MM = 1e-3
GAP_ON_SUPPORT = math.cos(math.radians(15))


def fit_findings(layout: Layout, cycle: Cycle, stroke_start_mm: float) -> Iterator[Finding]:
    yield from _without_guide(layout)
    for track in layout.tracks:
        for seat in (*track.bearings, *track.blocks, *track.supports):
            yield from _wrong_size(seat)
        for seat in track.bearings:
            yield from _off_line(seat, track)
            yield from _on_support(seat, track)
    yield from mounting_errors(layout)
    yield from _partly_moving(layout)
    yield from _overlapping(layout)
    yield from _overtravel(layout, stroke_start_mm, cycle.stroke_mm)


def _without_guide(layout: Layout) -> Iterator[Finding]:
    for bearing, seats in zip(layout.bearings, layout.seats, strict=True):
        needed = len(sides_of(bearing.part))
        if len(seats) < needed:
            message = (
                Text("{part} sits on only one of its two shafts.", part=bearing.label)
                if seats
                else Text("{part} does not sit on a rail or shaft.", part=bearing.label)
            )
            cure = Text("Put it on its guide. If the guide is imported geometry, adopt it.")
            yield finding("off-guide", "error", message, cure, [bearing], len(seats), needed)


def _wrong_size(seat: Seat) -> Iterator[Finding]:
    part, guide = seat.placed, seat.guide
    if not part.part.runs_on(guide.part):
        message = Text(
            "{part} is made for {needed}, but {guide} is {found}.",
            part=part.label,
            needed=part.part.fits,
            guide=guide.label,
            found=guide.part.fits,
        )
        cure = Text("Choose both from the same series and size.")
        sizes = part.part.size, guide.part.size
        yield finding("size-mismatch", "error", message, cure, [part, guide], *sizes, "mm")


def _off_line(seat: Seat, track: Track) -> Iterator[Finding]:
    parts, limit = [seat.placed, seat.guide], width_of(seat.guide.part) / 2
    cure = Text("Move it onto the guide.")
    names = {"part": seat.placed.label, "guide": seat.guide.label}
    if seat.offset_mm > NEAT_MM:
        message = Text(
            "{part} is modelled {distance} mm off {guide}. It is rated as if it sat on it.",
            distance=shown(seat.offset_mm),
            **names,
        )
        severity: Severity = "warning" if seat.offset_mm > SLIGHT_MM else "note"
        yield finding("off-guide", severity, message, cure, parts, seat.offset_mm, limit, "mm")
    is_on_rail = seat.guide.part.kind == "rail"
    sine = abs(dot(seat.placed.frame.y, seat.guide.frame.z)) if is_on_rail else 0.0
    if (edge := sine * seat.placed.part.dimensions.get("width", 0.0) / 2) > NEAT_MM:
        message = Text(
            "{part} is modelled rolled by {angle}° on {guide}. It is rated as if it sat on it.",
            angle=shown(math.degrees(math.asin(min(sine, 1.0)))),
            **names,
        )
        yield finding("off-guide", "warning", message, cure, parts, edge, limit, "mm")
    overhang = max(-seat.start, seat.end - track.length)
    if overhang > NEAT_MM:
        message = Text(
            "{part} is modelled {distance} mm past the end of {guide}.",
            distance=shown(overhang),
            **names,
        )
        severity = "error" if overhang > limit else "warning"
        yield finding("off-guide", severity, message, cure, parts, overhang, limit, "mm")


def _on_support(seat: Seat, track: Track) -> Iterator[Finding]:
    bearing, guide = seat.placed, seat.guide
    supports = [support.placed for support in track.supports]
    if guide.part.kind != "shaft" or not (supports or track.guide.part.is_supported):
        return
    names = {"part": bearing.label, "guide": guide.label}
    parts = [bearing, guide, *supports]
    if not bearing.part.is_open:
        message = Text("{part} is closed, so it cannot run on the supported {guide}.", **names)
        cure = Text("Use an open type, or hold the shaft in shaft blocks.")
        yield finding("closed-on-supported", "error", message, cure, parts)
    elif any(dot(bearing.frame.z, s.frame.z) < GAP_ON_SUPPORT for s in supports or [guide]):
        message = Text("The gap of {part} does not face the support of {guide}.", **names)
        cure = Text("Turn the bearing about the shaft.")
        yield finding("closed-on-supported", "error", message, cure, parts)


def _partly_moving(layout: Layout) -> Iterator[Finding]:
    guides = [track.guide for track in layout.tracks]
    if len({guide.moves for guide in guides}) > 1:
        message = Text("Some guides of this axis move with the slide and others stand still.")
        cure = Text("List all of the guides among the moving parts, or none.")
        yield finding("mixed-guides", "error", message, cure, guides)


def _overlapping(layout: Layout) -> Iterator[Finding]:
    """Bearings in one plane whose outlines cut each other."""
    for first, second in itertools.combinations(layout.bearings, 2):
        x, y, z = point_in(first.frame, second.frame.origin)
        along = (length_of(first.part) + length_of(second.part)) / 2 - abs(x)
        if along <= OVERLAP_MM or abs(z) > first.part.size / 2:
            continue
        widths = (b.part.dimensions.get("width", b.part.size) for b in (first, second))
        overlap = min(along, sum(widths) / 2 - abs(y))
        in_line = abs(y) <= first.part.size / 2
        if overlap > OVERLAP_MM and (in_line or dot(first.frame.z, second.frame.z) > 0.99):
            overlap = along if in_line else overlap
            message = Text(
                "{first} and {second} overlap by {distance} mm.",
                first=first.label,
                second=second.label,
                distance=shown(overlap),
            )
            cure = Text("Move them apart, choose smaller ones, or delete the duplicate.")
            parts = [first, second]
            yield finding("overlap", "error", message, cure, parts, overlap, OVERLAP_MM, "mm")


def _overtravel(layout: Layout, start_mm: float, stroke_mm: float) -> Iterator[Finding]:
    if layout.stops is None:
        return
    backward, forward = layout.stops
    free = max(forward.at_mm - backward.at_mm, 0.0)
    for stop, excess in (
        (backward, backward.at_mm - start_mm),
        (forward, start_mm + stroke_mm - forward.at_mm),
    ):
        if excess <= TRAVEL_ROUNDING_MM:
            continue
        values = {
            "part": stop.bearing.label,
            "obstacle": stop.obstacle.label,
            "excess": shown(excess),
            "stroke": exact(stroke_mm),
            "free": exact(round(free, 1)),
        }
        if stop.obstacle.part.is_guide:
            message = Text(
                "{part} runs {excess} mm off the end of {obstacle}: the stroke is {stroke} mm "
                "and the free travel {free} mm.",
                **values,
            )
        else:
            message = Text(
                "{part} runs {excess} mm into {obstacle}: the stroke is {stroke} mm "
                "and the free travel {free} mm.",
                **values,
            )
        cure = Text("Shorten or shift the stroke, lengthen the guides, or close up the bearings.")
        parts = [stop.bearing, stop.obstacle]
        yield finding("overtravel", "error", message, cure, parts, stroke_mm, free, "mm")
