"""Decides which body each solid belongs to, by the firmest evidence first, and keeps doubts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import combinations

import numpy as np

from linearguides.recognition.bodies import drives
from linearguides.recognition.bodies.close_calls import LOOSE, PARKED, SHARED, TORN, CloseCall
from linearguides.recognition.bodies.drives import Drive
from linearguides.recognition.bodies.evidence import Evidence, Ties
from linearguides.recognition.bodies.floating import NEAR_MM, Floating
from linearguides.recognition.bodies.rams import sleeves_on
from linearguides.recognition.bodies.readings import Readings
from linearguides.recognition.bodies.rigid import Bodies
from linearguides.recognition.bodies.seams import FIRM_MM, REACH_MM, Pair, Seams
from linearguides.recognition.bodies.slides import Slide, slides_of
from linearguides.recognition.guidance.tracks import Guidance
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.faces import gaps, union
from linearguides.recognition.solids.inventory import Solid
from linearguides.recognition.solids.upright import Upright


class Grouping:
    def __init__(
        self,
        solids: Sequence[Solid],
        members: dict[str, list[int]],
        guidance: Guidance,
        seams: Seams,
        evidence: Evidence,
        upright: Upright,
    ) -> None:
        self._solids, self._members, self._tracks = solids, members, guidance.tracks
        self._seams, self._evidence, self._upright = seams, evidence, upright
        self.bodies = Bodies(len(solids), guidance.tracks)
        self.apart = drives.suspects(solids, guidance, seams)
        """What is not, or not yet, taken to fix anything; and what it is."""
        self.drives: list[Drive] = []
        self.close_calls: list[CloseCall] = []

    def run(self, step: Callable[[float], None]) -> None:
        self._look_into_guidance()
        ties = self._evidence.firm_ties()
        fixings = {pair: w for pair, w in ties.items() if self.apart.keys().isdisjoint(pair)}
        in_the_way = {pair: fixings.pop(pair) for pair in list(fixings) if self._blocks(pair)}
        Readings(
            self._solids, self._tracks, self._seams, self._evidence, self.bodies, self.close_calls
        ).weigh(fixings)
        self._look_closer(lambda share: step(0.1 + 0.6 * share))
        self._place_on_guides(in_the_way)
        self._set_links_aside()
        floating = Floating(
            self._solids,
            self._members,
            self._tracks,
            self._seams,
            self.bodies,
            self.apart,
            self.close_calls,
        )
        untouched = floating.groups()
        self._close_gaps()
        floating.follow_nuts()
        self._gather_bearings(self.bodies.groups())
        self._gather_guides()
        self._sort_out_drives(ties)
        step(0.8)
        floating.follow_containers()
        floating.go_by_distance(lambda share: step(0.8 + 0.2 * share))
        self._gather_guides()
        floating.doubt_what_hovers(untouched, ties, self._upright)
        self._doubt_plungers(ties)
        self._doubt_sleeves(ties)

    def _look_into_guidance(self) -> None:
        """Bushings and rods are often drawn into their holders without a bore."""
        seams = self._seams
        for track in self._tracks:
            for item in track.items:
                number = item.solids[0]
                others = [n for n in seams.neighbours[number] if n not in self.apart]
                if item is track.guide or not any(seams.are_firm(number, n) for n in others):
                    for other in others:
                        if seams.shapes[other].countElement("Face") < 40 or item is not track.guide:
                            seams.look_closer(number, other)

    def _look_closer(self, step: Callable[[float], None]) -> None:
        """The slow test of contact, only where it could still change something."""
        seams, bodies = self._seams, self.bodies
        pairs = [
            pair
            for pair in seams.touches
            if self.apart.keys().isdisjoint(pair) and bodies.may_join(*pair)
        ]
        pairs = [pair for pair in pairs if not seams.are_firm(*pair)]
        pairs.sort(key=lambda pair: -self._likeness(*pair))
        parked = [(c.solids[0], *c.rivals) for c in self.close_calls if c.why == PARKED]
        for done, pair in enumerate(pairs):
            step(done / len(pairs))
            if any({*map(bodies.of, heads)} == {*map(bodies.of, pair)} for heads in parked):
                continue
            do_meet = bodies.may_join(*pair) and seams.look_closer(*pair)
            if do_meet and self._evidence.of_contact(pair, FIRM_MM):
                bodies.join(*pair)

    def _blocks(self, pair: Pair) -> bool:
        return any(self._evidence.is_in_the_way(*each) for each in (pair, pair[::-1]))

    def _place_on_guides(self, ties: Ties) -> None:
        """What sits on a rod in the bearings' way, and holds nothing, may be meant to move."""
        bodies, groups = self.bodies, self.bodies.groups()
        for track in self._tracks:
            guide = track.guide.solids[0]
            is_held = len(groups.get(bodies.of(guide), ())) > 1
            for other in {sum(pair) - guide for pair in ties if guide in pair}:
                if is_held and not bodies.is_anchored(other):
                    own, bearing = groups[bodies.of(other)], track.bearings[0].solids[0]
                    self.close_calls.append(CloseCall(own, LOOSE, [bearing, guide]))
                    solid = self._solids[other]
                    if labels.says([*solid.names, *(w.label for w in solid.wholes[:1])], "slide"):
                        bodies.join(bearing, other)
                bodies.join(guide, other)

    def _likeness(self, first: int, second: int) -> float:
        """How much of the smaller envelope lies in the other."""
        a, b = self._seams.boxes[first], self._seams.boxes[second]
        shared = np.maximum(np.minimum(a[3:], b[3:]) - np.maximum(a[:3], b[:3]) + FIRM_MM, 0)
        return float(np.prod(shared / (np.minimum(a[3:] - a[:3], b[3:] - b[:3]) + FIRM_MM)))

    def _set_links_aside(self) -> None:
        """Rods that join several slides to one platform, as on a delta, fix none of them."""
        links = [number for number, kind in self.apart.items() if kind == drives.LINK]
        groups, bodies = self.bodies.groups(), self.bodies
        ends = {n: drives.ends_of(n, self._solids, self._seams) for n in links}
        webs: list[tuple[set[int], set[int]]] = []
        for link in links:
            held = {bodies.of(n) for n in ends[link]} - self.apart.keys()
            free = {body for body in held if not bodies.is_anchored(body)} | {link}
            slides = {body for body in held if bodies.has_bearings(body)}
            for body in list(free) if slides else ():  # Ball joints are often drawn apart.
                free |= self._free_bodies_near(groups[body])
            for web in [each for each in webs if each[0] & free]:
                webs.remove(web)
                free, slides = free | web[0], slides | web[1]
            webs.append((free, slides))
        for free, slides in webs:
            if len(slides) > 1 and any(bodies.may_join(min(slides), each) for each in slides):
                shared = [number for body in free for number in groups[body]]
                self.apart |= dict.fromkeys(shared, SHARED)
                self.close_calls.append(CloseCall(shared, SHARED, sorted(slides)))

    def _free_bodies_near(self, group: Sequence[int]) -> set[int]:
        boxes = self._seams.boxes
        near = np.flatnonzero(gaps(boxes, union(boxes[list(group)])) <= NEAR_MM).tolist()
        near = [
            n
            for n in near
            if n not in self.apart
            and any(self._seams.rough_distance(n, m) <= NEAR_MM for m in group[:3])
        ]
        return {self.bodies.of(n) for n in near if not self.bodies.is_anchored(n)}

    def _close_gaps(self) -> None:
        """Faces that lie a little too far apart to be sure."""
        bodies, groups = self.bodies, self.bodies.groups()
        weights = {
            pair: self._evidence.of_contact(pair, REACH_MM)
            for pair in self._seams.touches
            if self.apart.keys().isdisjoint(pair) and bodies.may_join(*pair)
        }
        for pair in sorted(filter(weights.get, weights), key=lambda pair: -weights[pair]):
            if all(bodies.has_bearings(n) and len(groups[bodies.of(n)]) > 1 for n in pair):
                continue
            first, second = sorted(pair, key=bodies.has_bearings, reverse=True)
            own, other = groups[bodies.of(first)], groups[bodies.of(second)]
            if bodies.join(first, second):
                if bodies.is_anchored(first):
                    self.close_calls.append(CloseCall(list(other), LOOSE))
                own += other

    def _gather_bearings(self, groups: dict[int, list[int]]) -> None:
        """Bearings that hold nothing, or that are on one rod alone, go with those beside them."""
        slides, boxes = slides_of(self._tracks, self.bodies), self._seams.boxes

        def is_bare(slide: Slide) -> bool:
            own = union(boxes[[n for item in slide.bearings for n in item.solids]])
            whole = union(boxes[groups[self.bodies.of(slide.bearing)]])
            return bool(np.abs(whole - own).max() < REACH_MM)

        bare = list(filter(is_bare, slides))
        lame = [s for s in slides if s in bare or (len(s.tracks) == 1 and s.tracks[0].bar.is_rod)]
        for slide in lame:
            beside = [
                other
                for other in slides
                if other is not slide
                and other.tracks[0].is_sibling_of(slide.tracks[0])
                and (
                    abs((other.middle - slide.middle).dot(slide.direction)) < 0.5 * slide.length
                    or (slide in bare and other not in lame)
                )
            ]
            beside.sort(key=lambda other: (other.middle - slide.middle).Length)
            whole = [other for other in beside if other not in lame]
            for other in whole[:1] or beside:
                if self.bodies.join(other.bearing, slide.bearing) and not {slide, other} <= {*bare}:
                    own = [each.solids[0] for each in slide.bearings]
                    self.close_calls.append(CloseCall(own, LOOSE, [slide.guide]))

    def _gather_guides(self) -> None:
        """The guides of one slide are one body, even if no frame is drawn between them."""
        for slide in slides_of(self._tracks, self.bodies):
            for track in slide.tracks:
                self.bodies.join(slide.guide, track.guide.solids[0])

    def _sort_out_drives(self, ties: Ties) -> None:
        """A screw goes with the side that holds it. What drives nothing is an ordinary part."""
        bodies, kinds_apart = self.bodies, {n: k for n, k in self.apart.items() if k != SHARED}
        slides = slides_of(self._tracks, bodies)
        for slide in slides:
            for drive in drives.drives_of(slide, kinds_apart, self._solids, self._seams, bodies):
                if drive.is_sure or drive.kind == drives.BELT:
                    self.drives.append(drive)
                else:  # It may as well be a bar that the slide carries, which is the safe side.
                    self.close_calls.append(CloseCall([drive.solid], TORN, [drive.holder]))
        self.drives += drives.idle_screws(
            slides, self.drives, kinds_apart, self._solids, self._seams, bodies
        )
        driving = {drive.solid for drive in self.drives}
        for number, kind in kinds_apart.items():
            if number not in driving and not self._hangs_between(number, kind):
                del self.apart[number]
        freed = kinds_apart.keys() - self.apart.keys()
        bodies.gather(
            {
                pair: weight
                for pair, weight in ties.items()
                if self.apart.keys().isdisjoint(pair) and not freed.isdisjoint(pair)
            }
        )
        for drive in self.drives:
            if not drive.is_sure:
                self.close_calls.append(CloseCall([drive.solid], TORN, [drive.bearing]))
            if drive.kind != drives.BELT and not bodies.is_anchored(drive.solid):
                bodies.join(drive.holder, drive.solid)
                for other in self._seams.neighbours[drive.solid]:
                    is_free = other not in self.apart and not bodies.is_anchored(other)
                    if is_free and self._seams.are_firm(drive.solid, other):
                        bodies.join(drive.holder, other)

    def _hangs_between(self, number: int, kind: str) -> bool:
        """Whether a cable or a belt touches both sides of an axis, or two slides."""
        if kind not in drives.HANGING:
            return False
        touched = [n for n in self._seams.neighbours[number] if self._seams.between(number, n)]
        if kind == drives.CHAIN and not drives.joins_its_runs(number, self._seams, self.bodies):
            return False
        sides = {self.bodies.of(n) for n in touched if self.bodies.is_anchored(n)}
        if sum(map(self.bodies.has_bearings, sides)) > 1:
            return True
        return any(not self.bodies.may_join(*pair) for pair in combinations(sides, 2))

    def _doubt_plungers(self, ties: Ties) -> None:
        """A round bar that butts against a slide may run in whatever holds it."""
        for pair in (each for each in ties if self.apart.keys().isdisjoint(each)):
            for number, other in (pair, pair[::-1]):
                bar = self._solids[number].bar
                is_apart = self.bodies.of(number) != self.bodies.of(other)
                if not (is_apart and bar and bar.is_rod and self.bodies.has_bearings(other)):
                    continue
                along = self._seams.direction(bar.direction)
                is_pushed = any(abs(t.normal @ along) > 0.9 for t in self._seams.between(*pair))
                if is_pushed and all(number not in t.guide.solids for t in self._tracks):
                    self.close_calls.append(CloseCall([number], TORN, [other]))

    def _doubt_sleeves(self, ties: Ties) -> None:
        """What only lies about a bar of one side, and meets the other, may let that bar run."""
        bodies, groups = self.bodies, self.bodies.groups()
        for slide in slides_of(self._tracks, bodies):
            for own, other in ((slide.bearing, slide.guide), (slide.guide, slide.bearing)):
                body = [n for n in groups[bodies.of(own)] if n not in self.apart]
                for sleeve in sleeves_on(slide, body, ties, self._solids, self._seams):
                    if self._meets(sleeve, bodies.of(other)):
                        self.close_calls.append(CloseCall(sleeve, TORN, [other]))

    def _meets(self, numbers: Sequence[int], body: int) -> bool:
        seams = self._seams
        return any(
            seams.are_firm(number, other) or seams.look_closer(number, other)
            for number in numbers
            for other in seams.neighbours[number]
            if other not in self.apart and self.bodies.of(other) == body
        )
