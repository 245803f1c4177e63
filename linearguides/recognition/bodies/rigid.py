"""Gathers solids into rigid bodies, by the strongest evidence first, and never locks an axis."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Sequence

from linearguides.recognition.bodies.evidence import Ties
from linearguides.recognition.bodies.least_cut import least_cut
from linearguides.recognition.bodies.seams import Pair
from linearguides.recognition.guidance.tracks import Track

_UNBREAKABLE = 1e7


class _Sets:
    """Disjoint sets, each with a bit for every kind of track whose bearings or guides it holds."""

    def __init__(self, count: int) -> None:
        self._parent = list(range(count))
        self.bearings = [0] * count
        self.guides = [0] * count

    def find(self, number: int) -> int:
        parent = self._parent
        while parent[number] != number:
            parent[number] = parent[parent[number]]
            number = parent[number]
        return number

    def clash(self, first: int, second: int) -> bool:
        a, b = self.find(first), self.find(second)
        return a != b and bool(
            self.bearings[a] & self.guides[b] | self.bearings[b] & self.guides[a]
        )

    def join(self, first: int, second: int) -> None:
        a, b = self.find(first), self.find(second)
        self._parent[b] = a
        self.bearings[a] |= self.bearings[b]
        self.guides[a] |= self.guides[b]


class Bodies:
    """A body is known by one of its solids.

    For each direction of travel it also keeps what cannot shift apart that way: bodies that only
    guides of other directions join. So a head cannot be fixed to the frame past its gantry.
    """

    def __init__(self, count: int, tracks: Sequence[Track]) -> None:
        self._count, self._sets = count, _Sets(count)
        directions = _classes(tracks, lambda a, b: a.is_parallel_to(b.bar.direction))
        self._locked = [_Sets(count) for _ in directions]
        for bit, siblings in enumerate(_classes(tracks, Track.is_sibling_of)):
            for track in siblings:
                self._enter(track, 1 << bit, [track in own for own in directions])
        for track in tracks:
            for item in track.items:
                for number in item.all_solids[1:]:
                    self.join(item.solids[0], number)

    def of(self, number: int) -> int:
        return self._sets.find(number)

    def groups(self) -> dict[int, list[int]]:
        """The solids of each body."""
        found: dict[int, list[int]] = {}
        for number in range(self._count):
            found.setdefault(self.of(number), []).append(number)
        return found

    def has_bearings(self, number: int) -> bool:
        return bool(self._sets.bearings[self.of(number)])

    def has_guides(self, number: int) -> bool:
        return bool(self._sets.guides[self.of(number)])

    def is_anchored(self, number: int) -> bool:
        return self.has_bearings(number) or self.has_guides(number)

    def may_join(self, first: int, second: int) -> bool:
        """False also where they are one body already."""
        is_apart = self.of(first) != self.of(second)
        return is_apart and not any(each.clash(first, second) for each in self._locked)

    def join(self, first: int, second: int) -> bool:
        """Unless that would lock an axis. The body keeps the first one's number."""
        if not self.may_join(first, second):
            return False
        for each in (self._sets, *self._locked):
            each.join(first, second)
        return True

    def gather(self, ties: Ties) -> None:
        """Joins the two bodies with the most evidence between them, again and again."""
        between: dict[int, dict[int, float]] = {}
        for (first, second), weight in ties.items():
            a, b = self.of(first), self.of(second)
            if a != b:
                total = between.setdefault(a, {}).get(b, 0.0) + weight
                between[a][b] = between.setdefault(b, {})[a] = total
        pending = [(-w, a, b) for a, own in between.items() for b, w in own.items() if a < b]
        heapq.heapify(pending)
        while pending:
            weight, a, b = heapq.heappop(pending)
            if between.get(a, {}).get(b) != -weight:
                continue
            if len(between[a]) < len(between[b]):
                a, b = b, a
            if not self.join(a, b):
                continue
            for other, more in between.pop(b).items():
                del between[other][b]
                if other != a:
                    total = between[a][other] = between[other][a] = between[a].get(other, 0) + more
                    heapq.heappush(pending, (-total, a, other))

    def _enter(self, track: Track, bit: int, is_along: Sequence[bool]) -> None:
        guide = track.guide.solids[0]
        for sets, counts in zip((self._sets, *self._locked), (True, *is_along), strict=True):
            for bearing in track.bearings:
                if counts:
                    sets.guides[sets.find(guide)] |= bit
                    sets.bearings[sets.find(bearing.solids[0])] |= bit
                else:
                    sets.join(guide, bearing.solids[0])


def overruled(count: int, tracks: Sequence[Track], ties: Ties) -> tuple[Bodies, set[Pair]]:
    """The ties that must give way, and the bodies that show it.

    Here the guides that lie side by side act together, and so do all their bearings. Else a table
    on four bearings would be weighed against its chance contact with the frame one at a time.
    """
    bodies = Bodies(count, tracks)
    kept = dict(ties)
    for siblings in _classes(tracks, lambda a, b: a.is_sibling_of(b, within=0.04)):
        for pair in _cut_between(siblings, tracks, kept):
            kept.pop(pair, None)
        for track in siblings:
            bodies.join(siblings[0].guide.solids[0], track.guide.solids[0])
            for bearing in track.bearings:
                bodies.join(siblings[0].bearings[0].solids[0], bearing.solids[0])
    bodies.gather(kept)
    bodies.gather(ties)
    return bodies, {pair for pair in ties if bodies.of(pair[0]) != bodies.of(pair[1])}


def _cut_between(siblings: Sequence[Track], tracks: Sequence[Track], ties: Ties) -> set[Pair]:
    """Frees their bearings from their guides. An axis that runs another way holds like a tie."""
    weights = dict(ties)
    for track in tracks:
        is_across = not track.is_parallel_to(siblings[0].bar.direction)
        items = [item.all_solids for item in track.items]
        for one in [sum(items, ())] if is_across else items:
            weights |= {(min(one[0], n), max(one[0], n)): _UNBREAKABLE for n in one[1:]}
    bearings = {item.solids[0] for track in siblings for item in track.bearings}
    return least_cut(weights, bearings, {track.guide.solids[0] for track in siblings})


def _classes(tracks: Sequence[Track], alike: Callable[[Track, Track], bool]) -> list[list[Track]]:
    classes: list[list[Track]] = []
    for track in tracks:
        own = next((each for each in classes if alike(each[0], track)), None)
        if own is None:
            classes.append([track])
        else:
            own.append(track)
    return classes
