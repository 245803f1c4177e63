"""Weighs the ties between solids more than once, to find the likeliest reading and its rivals."""

from __future__ import annotations

from collections.abc import Sequence

from linearguides.recognition.bodies.close_calls import PARKED, TORN, CloseCall
from linearguides.recognition.bodies.evidence import Evidence, Ties
from linearguides.recognition.bodies.heads import partings
from linearguides.recognition.bodies.rigid import Bodies, overruled
from linearguides.recognition.bodies.seams import Pair, Seams
from linearguides.recognition.bodies.slides import slides_of
from linearguides.recognition.guidance.tracks import Track
from linearguides.recognition.solids.inventory import Solid

_MARGIN = 2.0
"""A part is in doubt if it would change sides were the evidence against it this much stronger."""
_READINGS = 4
_BRUSHING = 0.01


class Readings:
    """It joins `bodies`, and adds to `close_calls`."""

    def __init__(
        self,
        solids: Sequence[Solid],
        tracks: Sequence[Track],
        seams: Seams,
        evidence: Evidence,
        bodies: Bodies,
        close_calls: list[CloseCall],
    ) -> None:
        self._solids, self._tracks, self._seams, self._evidence = solids, tracks, seams, evidence
        self.bodies, self.close_calls = bodies, close_calls

    def weigh(self, ties: Ties) -> None:
        """Several times, with more weight each time on what was overruled. The least cut wins."""
        count, raised, readings = len(self._solids), set[Pair](), []
        for _ in range(_READINGS):
            weights = ties | {pair: ties[pair] * _MARGIN for pair in raised}
            readings.append(overruled(count, self._tracks, weights))
            if readings[-1][1] <= raised:
                break
            raised |= readings[-1][1]
        best, cut = min(readings, key=lambda each: sum(ties[pair] for pair in each[1]))
        rivals = [
            other
            for other, its in readings
            if sum(ties[p] for p in its - cut) <= _MARGIN * sum(ties[p] for p in cut - its)
            and not self._leaves_guides_bare(best, other)
        ]
        if by_gravity := self._with_what_lies_on_it(best, cut, ties):
            (best, cut), rivals = by_gravity, [best]
        kept = {pair: weight for pair, weight in ties.items() if pair not in cut}
        self.bodies.gather(self._without_parked_heads(kept))
        anchors = [item.solids[0] for t in self._tracks for item in t.items]
        for other in rivals:
            alike = {(best.of(n), other.of(n)) for n in anchors}
            changed: dict[tuple[int, int], list[int]] = {}
            for n in range(count):
                if (best.of(n), other.of(n)) not in alike:
                    changed.setdefault((self.bodies.of(n), other.of(n)), []).append(n)
            for (_, body), own in changed.items():
                if its_anchors := [number for number in anchors if other.of(number) == body]:
                    self.close_calls.append(CloseCall(own, TORN, its_anchors))

    def _without_parked_heads(self, ties: Ties) -> Ties:
        """Heads that only butt against each other are two slides, each in doubt of the other."""
        whole, parted = Bodies(len(self._solids), self._tracks), set[Pair]()
        whole.gather(ties)
        for slide in slides_of(self._tracks, whole):
            for parting in partings(slide, ties, self._evidence, self._seams):
                parted |= parting.ties
                for own, other in (parting.heads, parting.heads[::-1]):
                    self.close_calls.append(CloseCall(own, PARKED, other[:1]))
        return {pair: weight for pair, weight in ties.items() if pair not in parted}

    def _leaves_guides_bare(self, best: Bodies, other: Bodies) -> bool:
        """Whether the other reading takes their whole frame away from some guides."""
        guides = {n for track in self._tracks for n in track.guide.all_solids}
        own, its = best.groups(), other.groups()
        for track in self._tracks:
            guide = track.guide.solids[0]
            frame = [n for n in own[best.of(guide)] if n not in guides]
            is_bare = guides.issuperset(its[other.of(guide)])
            if (
                is_bare
                and frame
                and self._seams.reach_both_ends(frame, track.bar, track.bar.length)
            ):
                return True
        return False

    def _with_what_lies_on_it(
        self, bodies: Bodies, cut: set[Pair], ties: Ties
    ) -> tuple[Bodies, set[Pair]] | None:
        """What a slide bears moves with it, if only a wall beside it says otherwise."""
        lower = {pair: self._evidence.lower_of(pair) for pair in cut}
        seats = {pair for pair, n in lower.items() if n is not None and bodies.has_bearings(n)}
        if not seats:
            return None
        weights = {
            pair: weight * (_BRUSHING if self._evidence.may_be_chance(pair) else 1.0)
            for pair, weight in ties.items()
            if pair not in cut - seats
        }
        other, its_cut = overruled(len(self._solids), self._tracks, weights)
        is_better = seats - its_cut and all(map(self._evidence.may_be_chance, its_cut - cut))
        parted = {pair for pair in ties if other.of(pair[0]) != other.of(pair[1])}
        return (other, parted) if is_better else None
