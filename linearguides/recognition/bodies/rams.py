"""A bar along the travel, such as a ram, may run through what seems to sit on it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from linearguides.recognition.bodies.evidence import Ties
from linearguides.recognition.bodies.seams import Seams
from linearguides.recognition.bodies.slides import Slide
from linearguides.recognition.solids.faces import Array, basis_across, span_along
from linearguides.recognition.solids.inventory import Solid


def sleeves_on(
    slide: Slide, body: Sequence[int], ties: Ties, solids: Sequence[Solid], seams: Seams
) -> Iterator[list[int]]:
    """Each set of the body's solids that nothing holds but its fit about such a bar."""
    tied: dict[int, set[int]] = {number: set() for number in body}
    for first, second in ties:
        if first in tied and second in tied:
            tied[first].add(second)
            tied[second].add(first)
    items = (*slide.bearings, *(track.guide for track in slide.tracks))
    guidance = {n for item in items for n in item.all_solids}
    along = seams.direction(slide.direction)
    for ram in body:
        bar = solids[ram].bar
        if bar is None or ram in guidance or not slide.tracks[0].is_parallel_to(bar.direction):
            continue
        about = {n for n in tied[ram] if _lets_pass(n, ram, along, seams)}
        for number in about:
            sleeve = _reached(number, tied, ram)
            if guidance.isdisjoint(sleeve) and about.issuperset(tied[ram].intersection(sleeve)):
                yield sleeve


def _lets_pass(number: int, ram: int, along: Array, seams: Seams) -> bool:
    """Whether it lies all round the bar, and has no face against its ends."""
    touches = seams.between(number, ram)
    if not touches or any(abs(touch.normal @ along) > 0.1 for touch in touches):
        return False
    for across in basis_across(along):
        outer, inner = (span_along(seams.boxes[n], across) for n in (number, ram))
        if outer[0] >= inner[0] or outer[1] <= inner[1]:
            return False
    return True


def _reached(start: int, tied: dict[int, set[int]], but: int) -> list[int]:
    found, seen = [start], {start, but}
    for number in found:
        found += tied[number] - seen
        seen |= tied[number]
    return found
