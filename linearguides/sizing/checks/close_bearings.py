"""Bearings that nearly touch.

The makers rate touching bearings far lower than spaced ones, but print no gap at which one rule
gives way to the other. Near the gap that we assume, the result says what the other rule gives.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from linearguides.sizing.analysis import Analysis
from linearguides.sizing.checks.requirements import demands_of
from linearguides.sizing.findings import assumed, finding, shown
from linearguides.sizing.layout.tracks import Seat
from linearguides.sizing.makers import method_of
from linearguides.sizing.mechanics.bearing_points import TOUCHING, mean_length, touch
from linearguides.sizing.result import Finding, Severity
from linearguides.text import Text

NEAR = 0.5
"""Neighbours are near when the gap is at most this share of their length."""


def close_bearings(analysis: Analysis) -> Iterator[Finding]:
    near = []
    for pair in (pair for track in analysis.layout.tracks for pair in pairwise(track.bearings)):
        if not any(method_of(seat.placed.part).crowding == "touching" for seat in pair):
            continue
        if touch(*pair, TOUCHING):
            message = Text(
                "Bearings with a gap of at most a tenth of their length are rated as touching, "
                "which lowers their ratings."
            )
            cure = Text("Move them apart, for a longer life.")
            yield assumed(message, cure, (seat.placed for seat in pair))
        elif touch(*pair, NEAR):
            near.append(pair)
    if near:
        yield from _as_touching(analysis, near)


def _as_touching(analysis: Analysis, pairs: list[tuple[Seat, Seat]]) -> Iterator[Finding]:
    other = analysis.with_touching(NEAR)
    lives = [min(km for c in each.capacities for km in c.life_km) for each in (other, analysis)]
    if not lives[0] < lives[1]:
        return
    first, second = min(pairs, key=lambda pair: pair[1].start - pair[0].end)
    gap, limit = second.start - first.end, NEAR * mean_length(first, second)
    message = Text(
        "Two bearings on one guide have a gap of only {gap} mm. They are rated as standing apart, "
        "but their maker does not say from which gap on that holds. Rated as touching, they would "
        "have {percent} % of this life.",
        gap=shown(gap),
        percent=shown(100 * lives[0] / lives[1], 2),
    )
    would_fail = any(demand.margin < 1 for demand in demands_of(other))
    if would_fail:
        message = Text("{message} The axis would then fail.", message=message)
    cure = Text("Leave a gap of more than {gap} mm, or ask the maker.", gap=shown(limit))
    parts = (seat.placed for pair in pairs for seat in pair)
    severity: Severity = "warning" if would_fail else "note"
    yield finding("close-bearings", severity, message, cure, parts, gap, limit, "mm")
