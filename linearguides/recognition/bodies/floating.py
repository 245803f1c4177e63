"""Finds a body for what touches nothing: by a nut, a container, or distance."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from linearguides.recognition.bodies import drives
from linearguides.recognition.bodies.close_calls import LOOSE, CloseCall
from linearguides.recognition.bodies.evidence import Ties
from linearguides.recognition.bodies.rigid import Bodies
from linearguides.recognition.bodies.seams import REACH_MM, Seams
from linearguides.recognition.bodies.slides import Slide, slides_of
from linearguides.recognition.guidance.tracks import Track
from linearguides.recognition.solids.faces import diagonal, gaps, union
from linearguides.recognition.solids.inventory import Solid
from linearguides.recognition.solids.upright import Upright, covers
from linearguides.scene import kinds

NEAR_MM = 12.0
"""What touches nothing goes with the nearest body, up to here."""
_WITHIN_SIGHT_MM = 100.0


class Floating:
    """It joins `bodies`, and adds to `close_calls`. What is `apart` fixes nothing."""

    def __init__(
        self,
        solids: Sequence[Solid],
        members: dict[str, list[int]],
        tracks: Sequence[Track],
        seams: Seams,
        bodies: Bodies,
        apart: dict[int, str],
        close_calls: list[CloseCall],
    ) -> None:
        self._solids, self._members, self._tracks, self._seams = solids, members, tracks, seams
        self.bodies, self.apart, self.close_calls = bodies, apart, close_calls

    def groups(self) -> list[list[int]]:
        groups = self.bodies.groups().values()
        return [g for g in groups if not self.bodies.is_anchored(g[0]) and g[0] not in self.apart]

    def follow_nuts(self) -> None:
        """What only a screw holds, and lies at a slide that runs along that screw, is its load."""
        seams, slides = self._seams, slides_of(self._tracks, self.bodies)
        screws = [
            (n, self._solids[n].bar) for n, kind in self.apart.items() if kind == drives.SCREW
        ]
        for group in self.groups():
            box = union(seams.boxes[group])
            for screw, bar in screws:
                if bar is None or not self._is_nut_of(screw, group):
                    continue
                for slide in (s for s in slides if s.tracks[0].is_parallel_to(bar.direction)):
                    away = gaps(seams.boxes[[each.solids[0] for each in slide.bearings]], box).min()
                    if away <= NEAR_MM and self.bodies.join(slide.bearing, group[0]):
                        self.close_calls.append(CloseCall(group, LOOSE, [screw]))

    def _is_nut_of(self, screw: int, group: Sequence[int]) -> bool:
        held = [n for n in self._seams.neighbours[screw] if self._seams.are_firm(screw, n)]
        is_mounted = any(self.bodies.has_guides(n) for n in held)
        return is_mounted and not set(held).isdisjoint(group)

    def follow_containers(self) -> None:
        """What touches nothing goes with the rest of its container, if that is all one body."""
        bodies = self.bodies
        held = {
            key: {bodies.of(n) for n in inside if bodies.is_anchored(n) and n not in self.apart}
            for key, inside in self._members.items()
        }
        for group in self.groups():
            for whole in self._solids[group[0]].wholes:
                if whole.node.kind not in (kinds.FOLDER, kinds.ARRAY) and held[whole.key]:
                    if len(held[whole.key]) == 1:
                        bodies.join(min(held[whole.key]), group[0])
                    break

    def go_by_distance(self, step: Callable[[float], None]) -> None:
        slides = slides_of(self._tracks, self.bodies)
        floating = self.groups()
        for _ in range(3):  # What has been placed gives a hold to what lies beyond it.
            anchored = np.flatnonzero(
                [self.bodies.is_anchored(n) for n in range(len(self._solids))]
            )
            anchored = anchored[[int(n) not in self.apart for n in anchored]]
            left = []
            for done, group in enumerate(floating):
                step(done / len(floating))
                nearest = self._nearest(group, anchored)
                if not self._place(group, nearest, slides):
                    left.append((group, nearest))
            if len(left) == len(floating):
                break
            floating = [group for group, _ in left]
        for group, nearest in left:
            rivals = [
                n for away, n in nearest if away <= min(_WITHIN_SIGHT_MM, 1.5 * nearest[0][0])
            ]
            has_mass = any(self._solids[number].has_own_mass for number in group)
            rivals += [slide.bearing for slide in slides if has_mass]
            if rivals:
                self.close_calls.append(CloseCall(group, LOOSE, rivals))

    def doubt_what_hovers(
        self, floating: Sequence[list[int]], ties: Ties, upright: Upright
    ) -> None:
        """What touches nothing, and lies over a slide, may be its load whatever else is near."""
        slides, bodies = slides_of(self._tracks, self.bodies), self.bodies
        numbers = {n: i for i, group in enumerate(floating) for n in group}
        held = {
            numbers.get(own)
            for pair in ties
            for own, other in (pair, pair[::-1])
            if other not in numbers
            and other not in self.apart
            and bodies.of(own) == bodies.of(other)
        }
        for group in (each for i, each in enumerate(floating) if i not in held):
            if rivals := [slide.bearing for slide in slides if _is_over(group, slide, upright)]:
                self.close_calls.append(CloseCall(group, LOOSE, rivals))

    def _nearest(self, group: Sequence[int], anchored: Iterable[int]) -> list[tuple[float, int]]:
        """How far each body is, with its nearest solid; the nearest first."""
        seams, others = self._seams, np.asarray(anchored)
        largest = sorted(group, key=lambda n: -diagonal(seams.boxes[n]))[:40]
        away = gaps(seams.boxes[largest, None], seams.boxes[others])
        found: dict[int, tuple[float, int]] = {}
        tried: dict[int, int] = {}
        for flat in np.argsort(away, axis=None)[:200]:
            row, column = divmod(int(flat), len(others))
            other = int(others[column])
            body = self.bodies.of(other)
            known = found.get(body, (np.inf, other))
            tried[body] = tried.get(body, 0) + 1
            if away[row, column] < min(known[0], _WITHIN_SIGHT_MM) and tried[body] <= 6:
                found[body] = min(known, (seams.rough_distance(largest[row], other), other))
        return sorted(found.values())

    def _place(
        self, group: list[int], nearest: list[tuple[float, int]], slides: Sequence[Slide]
    ) -> bool:
        if not nearest:
            return False
        away, other = nearest[0]
        for slide in slides:
            is_frame = self._seams.reach_both_ends(group, slide.tracks[0].bar, slide.length)
            if is_frame and self.bodies.of(other) == self.bodies.of(slide.bearing):
                if away <= REACH_MM:
                    self.close_calls.append(CloseCall(group, LOOSE, [other]))
                return self.bodies.join(slide.guide, group[0])
        if away > NEAR_MM:
            return False
        rivals = [n for distance, n in nearest[1:] if distance <= 2 * away + REACH_MM]
        self.close_calls.append(CloseCall(group, LOOSE))
        if rivals:
            self.close_calls.append(CloseCall(group, LOOSE, rivals))
        return self.bodies.join(other, group[0])


def _is_over(group: Sequence[int], slide: Slide, upright: Upright) -> bool:
    """Whether it would fall on the slide's bearings, or between them."""
    box, middle = union(upright.boxes[list(group)]), upright.point(slide.middle)
    return covers(box, middle) and bool(middle[2] < box[2])
