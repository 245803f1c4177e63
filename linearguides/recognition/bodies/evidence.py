"""How much speaks for two solids being fixed to each other: contact, joints, and what they are."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence

import numpy as np
from FreeCAD import Vector

from linearguides.recognition.bodies.connections import FIXED, SLIDING, Connections
from linearguides.recognition.bodies.seams import FIRM_MM, REACH_MM, Pair, Seams, Touch
from linearguides.recognition.guidance.tracks import Track
from linearguides.recognition.solids.faces import diagonal, gaps
from linearguides.recognition.solids.inventory import Solid

Ties = dict[Pair, float]
"""The weight of the evidence for each pair. Faces of 100 mm² that mate weigh 10."""

_ON_BEARING = 20.0
"""A bearing is there to carry what it touches."""
_AT_GUIDES_END = 20.0
_PASSING = 0.03
"""What lies about a guide among its bearings lets it pass, however near it comes."""
_CLEARING = 0.3
_MATED_MM = 0.02
_JOINT, _FIXED_JOINT = 100.0, 400.0
_DISTANT = 0.12
"""A joint between parts that are far apart may only set a position."""
_ONE_CONTAINER, _ONE_OBJECT = 20.0, 2.0


class Evidence:
    def __init__(
        self,
        solids: Sequence[Solid],
        tracks: Sequence[Track],
        seams: Seams,
        connections: Connections,
        up: Vector,
    ) -> None:
        self._solids, self._tracks, self._seams = solids, tracks, seams
        self._connections = connections
        self._joined: set[Pair] = set()
        self._up = seams.direction(up)
        self._leaders = [
            track
            for i, track in enumerate(tracks)
            if not any(track.is_sibling_of(other) for other in tracks[:i])
        ]
        self._guides = {n: track for track in tracks for n in track.guide.all_solids}
        self._bearings = {
            n: (item, track) for track in tracks for item in track.bearings for n in item.all_solids
        }
        self._sliding = {
            (min(a, b), max(a, b))
            for joint in connections.joints
            if joint.kind == SLIDING
            for a in joint.first
            for b in joint.second
        }

    def firm_ties(self) -> Ties:
        ties: Ties = defaultdict(float)
        for pair in self._seams.touches:
            if weight := self.of_contact(pair, FIRM_MM):
                ties[pair] = weight
        for joint in self._connections.joints:
            if joint.kind == SLIDING or any(map(self._has_both_sides, joint[:2])):
                continue
            first, second = self._nearest(joint.first, joint.second)
            if first != second:
                weight = _FIXED_JOINT if joint.kind == FIXED else _JOINT
                pair = min(first, second), max(first, second)
                ties[pair] += weight * self._trust(first, second)
                self._joined.add(pair)
        objects: dict[str, list[int]] = {}
        for number, solid in enumerate(self._solids):
            if solid.piece:
                objects.setdefault(solid.instance.key, []).append(number)
        wholes = ((self._connections.rigid, _ONE_CONTAINER), (objects.values(), _ONE_OBJECT))
        for groups, weight in wholes:
            for group in groups:
                main = max(group, key=lambda n: diagonal(self._seams.boxes[n]))
                for other in () if self._has_both_sides(group) else set(group) - {main}:
                    ties[min(main, other), max(main, other)] += weight
        return ties

    def of_contact(self, pair: Pair, reach: float) -> float:
        """Counts the faces that come this near."""
        touches = [each for each in self._seams.touches.get(pair, ()) if each.gap <= reach]
        if not touches or pair in self._sliding:
            return 0.0
        first, second = pair
        weights = (
            touch.firmness
            * self._on_bearing(first, second, touch, 1)
            * self._on_bearing(second, first, touch, -1)
            * self._in_passing(first, second, touch)
            for touch in touches
        )
        strongest, *others = sorted(weights, reverse=True)
        return (
            (strongest + sum(others) / 2)
            * self._on_guide(first, second)
            * self._on_guide(*pair[::-1])
        )

    def lower_of(self, pair: Pair) -> int | None:
        """The one on which the other lies with its weight, if any."""
        for touch in self._seams.touches.get(pair, ()):
            rise = touch.normal @ self._up
            if touch.gap <= _MATED_MM and abs(rise) > 0.9:
                return pair[0] if rise > 0 else pair[1]
        return None

    def may_be_chance(self, pair: Pair) -> bool:
        """Whether one only brushes a wall along the travel, or is parked against one across it."""
        touches = [each for each in self._seams.touches.get(pair, ()) if each.gap <= FIRM_MM]
        if pair in self._joined or any(n in self._guides or n in self._bearings for n in pair):
            return False
        alongs = [self._seams.direction(track.bar.direction) for track in self._leaders]
        return bool(touches) and all(
            abs(touch.normal @ self._up) < 0.1
            and (
                self._is_beside_long_part(*pair, touch)
                or any(abs(touch.normal @ along) > 0.9 for along in alongs)
            )
            for touch in touches
        )

    def is_end_on(self, pair: Pair, direction: Vector) -> bool:
        """Whether nothing ties the two but faces that a move in that direction would part."""
        along = self._seams.direction(direction)
        touches = [each for each in self._seams.touches.get(pair, ()) if each.gap <= FIRM_MM]
        is_across = all(abs(touch.normal @ along) > 0.9 for touch in touches)
        return bool(touches) and is_across and pair not in self._joined

    def is_in_the_way(self, guide: int, other: int) -> bool:
        """Whether it lies on a rod far from its ends, where the bearings would run."""
        track = self._guides.get(guide)
        if track is None or not track.bar.is_rod or other in self._guides:
            return False
        start, end = self._seams.span(other, track.bar)
        is_clear = end < np.min(track.spans) or start > np.max(track.spans)
        return bool(is_clear and max(-start, end) < 0.33 * track.bar.length)

    def _trust(self, first: int, second: int) -> float:
        boxes = self._seams.boxes
        factor = 1.0 if gaps(boxes[first], boxes[second]) <= REACH_MM else _DISTANT
        for guide, other in ((first, second), (second, first)):
            if self._on_guide(guide, other) == _PASSING:
                factor *= _PASSING**2
        return factor

    def _on_bearing(self, number: int, other: int, touch: Touch, sign: int) -> float:
        if number not in self._bearings or other in self._bearings:
            return 1.0
        item, track = self._bearings[number]
        if item.up is not None and sign * touch.normal @ self._seams.direction(item.up) < -0.5:
            return _PASSING  # Its underside, over whatever carries the rail.
        start, end = self._seams.span(other, track.bar)
        if touch.gap > _MATED_MM and end - start > 0.9 * track.bar.length:
            return 1.0
        is_end_face = abs(touch.normal @ self._seams.direction(track.bar.direction)) > 0.9
        return 1.0 if is_end_face and not item.has_flange else _ON_BEARING

    def _in_passing(self, first: int, second: int, touch: Touch) -> float:
        is_clear = touch.gap > _MATED_MM and self._is_beside_long_part(first, second, touch)
        return _CLEARING if is_clear or self._is_parked(first, second, touch) else 1.0

    def _is_parked(self, first: int, second: int, touch: Touch) -> bool:
        """Whether a part at the slide butts against one at the end of the guides."""
        for track in self._leaders:
            if abs(touch.normal @ self._seams.direction(track.bar.direction)) > 0.9:
                spans = (self._seams.span(number, track.bar) for number in (first, second))
                inner, outer = sorted(spans, key=lambda span: abs(sum(span)))
                is_at_slide = inner[0] < np.max(track.spans) and inner[1] > np.min(track.spans)
                is_short = inner[1] - inner[0] < 0.75 * track.bar.length
                is_at_end = 0.42 < min(map(abs, outer)) / track.bar.length < 0.52
                if is_at_slide and is_short and is_at_end:
                    return True
        return False

    def _is_beside_long_part(self, first: int, second: int, touch: Touch) -> bool:
        """What is at the slide may run past something that is as long as the guides."""
        if not touch.normal.any():
            return False
        for track in self._leaders:
            if abs(touch.normal @ self._seams.direction(track.bar.direction)) > 0.05:
                continue
            spans = (self._seams.span(number, track.bar) for number in (first, second))
            short, long = sorted(spans, key=lambda span: span[1] - span[0])
            reach = 0.45 * track.bar.length
            is_at_slide = short[0] < np.max(track.spans) and short[1] > np.min(track.spans)
            is_short = short[1] - short[0] < 0.75 * track.bar.length
            if is_at_slide and is_short and long[0] < -reach and long[1] > reach:
                return True
        return False

    def _on_guide(self, number: int, other: int) -> float:
        track = self._guides.get(number)
        if track is None or other in self._guides:
            return 1.0
        (start, end), length = self._seams.span(other, track.bar), track.bar.length
        if end - start > 0.9 * length:
            return _AT_GUIDES_END if not track.bar.is_rod else 1.0
        if start < np.max(track.spans) - FIRM_MM and end > np.min(track.spans) + FIRM_MM:
            return 1.0 if self._is_under(other, track) else _PASSING
        return _AT_GUIDES_END if max(-start, end) > 0.38 * length else 1.0

    def _is_under(self, number: int, track: Track) -> bool:
        if track.guide.up is None:
            return False
        up = self._seams.direction(track.guide.up)
        touches = self._seams.between(track.guide.solids[-1], number)
        return any(touch.normal @ up < -0.9 for touch in touches)

    def _nearest(self, first: Sequence[int], second: Sequence[int]) -> Pair:
        boxes = self._seams.boxes
        away = gaps(boxes[list(first), None], boxes[list(second)])
        row, column = np.unravel_index(np.argmin(away), away.shape)
        return first[int(row)], second[int(column)]

    def _has_both_sides(self, group: Collection[int]) -> bool:
        tracks = {self._guides[n] for n in group if n in self._guides}
        return any(self._bearings[n][1] in tracks for n in group if n in self._bearings)
