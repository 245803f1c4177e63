"""Tells apart two slides on the same guides that are parked against each other."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from linearguides.recognition.bodies.evidence import Evidence, Ties
from linearguides.recognition.bodies.rigid import Bodies
from linearguides.recognition.bodies.seams import FIRM_MM, Pair, Seams
from linearguides.recognition.bodies.slides import Slide

_LEAST_LENGTH = 0.8
"""Of its bearings' span. Thinner plates that lie face to face are one slide."""
_MOST_UNLIKE = 2.5
"""In length. A much shorter piece is a cross member at the other's edge."""
_SHORT = 0.75
"""Of the guides' length."""


class Parting(NamedTuple):
    heads: tuple[list[int], list[int]]
    """The solids of each, a bearing first."""
    ties: set[Pair]


class _Head(NamedTuple):
    solids: list[int]
    guided: tuple[float, float]
    """Where its bearings start and end along the travel."""
    length: float


def partings(slide: Slide, ties: Ties, evidence: Evidence, seams: Seams) -> Iterator[Parting]:
    """Where two heads meet only end on, each of which holds bearings on all the guides."""
    end_on = {pair for pair in ties if evidence.is_end_on(pair, slide.direction)}
    if not end_on:
        return
    lumps, bar = Bodies(len(seams.boxes), slide.tracks), slide.tracks[0].bar
    lumps.gather({pair: weight for pair, weight in ties.items() if pair not in end_on})
    for first, second in pairwise(sorted(_heads(slide, lumps, seams), key=lambda h: h.guided)):
        both = {lumps.of(first.solids[0]), lumps.of(second.solids[0])}
        between = {pair for pair in end_on if set(map(lumps.of, pair)) == both}
        shorter, longer = sorted((first.length, second.length))
        is_in_line = first.guided[1] < second.guided[0] + FIRM_MM
        if not (between and is_in_line and longer < _MOST_UNLIKE * shorter):
            continue
        # A plate across both may be drawn a little clear of them.
        near = _near(first, seams) & _near(second, seams)
        loose = [n for n in near if not lumps.is_anchored(n)]
        if all(np.ptp(seams.span(n, bar)) > _SHORT * slide.length for n in loose):
            yield Parting((first.solids, second.solids), between)


def _heads(slide: Slide, lumps: Bodies, seams: Seams) -> Iterator[_Head]:
    """The lumps that could run by themselves."""
    held: dict[int, list[int]] = {}
    for item in slide.bearings:
        held.setdefault(lumps.of(item.solids[0]), []).extend(item.all_solids)
    groups, bar = lumps.groups(), slide.tracks[0].bar
    for lump, bearings in held.items():
        own = [n for n in groups[lump] if n not in bearings]
        if own and all(any(b.solids[0] in bearings for b in t.bearings) for t in slide.tracks):
            guided, length = seams.span(bearings, bar), np.ptp(seams.span(own, bar))
            if length > _LEAST_LENGTH * np.ptp(guided):
                yield _Head(bearings + own, guided, float(length))


def _near(head: _Head, seams: Seams) -> set[int]:
    return {other for n in head.solids for other in seams.neighbours[n] if seams.between(n, other)}
