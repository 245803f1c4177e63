"""What sits on a bar, and which of it are bearings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Vector

from linearguides.catalog.types import CatalogPart
from linearguides.recognition.guidance import matching
from linearguides.recognition.guidance.matching import Match, Matcher
from linearguides.recognition.guidance.tracks import Item
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.faces import (
    BORE,
    Array,
    Faces,
    boxes_of,
    corners,
    gaps,
    seen_from,
    union,
    without_mesh,
)
from linearguides.recognition.solids.forms import Bar
from linearguides.recognition.solids.inventory import Solid
from linearguides.scene import kinds
from linearguides.scene.places import Place
from linearguides.sizing.layout.tracks import ROUGHLY_PARALLEL, length_of, sides_of

_LEAST_GUIDE_LENGTH, _LEAST_RAIL_LENGTH = 2.0, 1.5
"""In bearing lengths, for a bearing that only its size suggests: else it is a spacer."""
_LEAST_ROD_MM = 60
_MOST_PIECES = 400
_WITHIN_MM = 1.1


@dataclass
class _Candidate:
    solids: tuple[int, ...]
    whole: Place | None
    box: Array
    match: Match
    is_named: bool


class Rider(NamedTuple):
    item: Item
    span: tuple[float, float]
    match: Match


class Riders:
    def __init__(
        self, solids: Sequence[Solid], members: dict[str, list[int]], matcher: Matcher
    ) -> None:
        self._solids, self._members, self._matcher = solids, members, matcher
        self._boxes = boxes_of(each.shape for each in solids)
        self.unsure: set[Item] = set()
        """The bearings that have neither a catalog's size nor a telling name."""

    def along(self, number: int, bar: Bar, among: Sequence[int] | None = None) -> dict[int, Array]:
        """The solids near the bar, with their envelopes in its frame."""
        start = np.array(bar.frame.multVec(Vector(bar.box[0], 0, 0)))
        end = np.array(bar.frame.multVec(Vector(bar.box[3], 0, 0)))
        reach = 1.5 * (bar.diameter or bar.girth) + 2
        near = np.flatnonzero(gaps(self._boxes, union(np.tile((start, end), 2))) <= reach)
        near = near if among is None else np.intersect1d(near, among)
        low, high = self._boxes[near, :3] - reach, self._boxes[near, 3:] + reach
        step = np.where(np.abs(end - start) < 1e-9, 1e-9, end - start)
        first, second = (low - start) / step, (high - start) / step
        crossed = np.minimum(first, second).max(axis=1) <= np.maximum(first, second).min(axis=1)
        return {int(n): self._box_in(bar, int(n)) for n in near[crossed] if n != number}

    def bearings_on(
        self, guide: int, bar: Bar, near: dict[int, Array], *, is_open: bool
    ) -> list[Rider]:
        """`is_open` says that the guide has a foot, for which its bearings must be slit."""
        riders = {n: box for n, box in near.items() if is_astride(box, bar)}
        taken: list[_Candidate] = []
        for each in sorted(self._candidates(guide, bar, riders, is_open), key=_precedence):
            is_adopted = self._solids[each.solids[0]].instance.part is not None
            if is_adopted or not any(_share_a_place(each.box, other.box) for other in taken):
                taken.append(each)
        if any(each.match.fits or each.is_named for each in taken):
            taken = [each for each in taken if each.match.fits or self._is_called_bearing(each)]
        taken.sort(key=lambda each: each.solids[0])
        used = {n for each in taken for n in each.solids} | {guide}
        return [
            Rider(self._bearing(each, bar, near, used), (each.box[0], each.box[3]), each.match)
            for each in taken
        ]

    def seats_on(self, bar: Bar, near: dict[int, Array]) -> Iterator[tuple[int, CatalogPart]]:
        """The parts about a rod whose bore would take a bushing, each with the likeliest one."""
        bushings = [
            part
            for part in self._matcher.bearings_for(bar)
            if part.family in ("LM", "LME") and "outer_diameter" in part.dimensions
        ]
        for number, box in near.items() if bushings and bar.is_rod else ():
            is_at_end = min(box[0] - bar.box[0], bar.box[3] - box[3]) < 1
            if is_at_end or not is_astride(box, bar):
                continue
            faces = Faces(seen_from(bar.frame, self._solids[number].shape))
            about = (faces.kind == BORE) & (np.abs(faces.direction[:, 0]) > 0.996)
            about &= np.linalg.norm(faces.point[:, 1:], axis=1) < _WITHIN_MM
            for part in bushings:
                play = 2 * faces.radius - part.dimensions["outer_diameter"]
                if faces.length[about & (play > -0.3) & (play < 0.9)].sum() > 0.6 * length_of(part):
                    yield number, part
                    break

    def _box_in(self, bar: Bar, number: int) -> Array:
        return corners(seen_from(bar.frame, self._solids[number].shape).BoundBox)

    def _candidates(
        self, guide: int, bar: Bar, riders: dict[int, Array], is_open: bool
    ) -> Iterator[_Candidate]:
        offered = self._matcher.bearings_for(bar)
        longest = 1.4 * max((length_of(part) for part in offered), default=bar.length)
        tried: set[frozenset[int]] = set()
        for number, box in riders.items():
            solid = self._solids[number]
            if solid.instance.part:
                yield from self._adopted(number, guide, bar, box)
                continue
            if labels.says(solid.names, "nut") and not labels.says(solid.names, "bearing"):
                continue
            for group, whole in self._groups(number, guide, bar, riders):
                if frozenset(group) in tried:
                    continue
                tried.add(frozenset(group))
                boxes = [riders[n] if n in riders else self._box_in(bar, n) for n in group]
                around = union(np.array(boxes))
                if around[3] - around[0] > longest:
                    continue
                if found := self._match(group, whole, around, guide, bar, is_open):
                    yield found

    def _groups(
        self, number: int, guide: int, bar: Bar, riders: dict[int, Array]
    ) -> Iterator[tuple[tuple[int, ...], Place | None]]:
        """The containers that the solid fills, the solid, and that with its cage or end caps."""
        for whole in self._solids[number].wholes:
            inside = self._members[whole.key]
            if guide in inside or len(inside) > _MOST_PIECES:
                break
            is_adopted = any(self._solids[n].instance.part for n in inside)
            if len(inside) > 1 and not is_adopted and whole.node.kind != kinds.ARRAY:
                yield (number, *(n for n in inside if n != number)), whole
        group: tuple[int, ...] = (number,)
        body = riders[number]
        yield group, None
        within = [n for n, box in riders.items() if n != number and self._is_within(n, box, body)]
        if within:
            yield (number, *within), None
        span = body
        for _ in range(4):
            caps = [
                n
                for n, box in riders.items()
                if n not in group and _is_cap(box, span, body) and not self._solids[n].instance.part
            ]
            if len(caps) < 2:
                return
            group += tuple(caps)
            span = union(np.array([riders[n] for n in group]))
            yield group, None

    def _is_within(self, number: int, box: Array, body: Array) -> bool:
        is_inside = (box[:3] > body[:3] - 0.2).all() and (box[3:] < body[3:] + 0.2).all()
        return bool(is_inside) and not self._solids[number].instance.part

    def _match(
        self,
        group: tuple[int, ...],
        whole: Place | None,
        box: Array,
        guide: int,
        bar: Bar,
        is_open: bool,
    ) -> _Candidate | None:
        main = self._solids[group[0]]
        own = (each for each in main.wholes if len(self._members[each.key]) <= len(group))
        names = [*(name for each in own for name in labels.names_of(each)), *main.names]
        setting = main.instance.place.node.setting
        names += [setting.material] if setting and setting.material else []
        offered = self._matcher.bearings_for(bar)
        is_named = any(labels.names_series(names, part) for part in offered)
        said = [part for part in self._matcher.reader.named_parts(names) if part.is_bearing]
        if said and all((part.kind == "carriage") == bool(bar.diameter) for part in said):
            return None  # A carriage on a rod, or a bushing on a rail, is a part that holds one.
        is_named = is_named or bool(said)
        length, girth = box[3] - box[0], max(box[4:] - box[1:3])
        widest = max((part.dimensions.get("width", 3 * part.size) for part in offered), default=0)
        if not is_named:
            least = _LEAST_GUIDE_LENGTH if bar.diameter else _LEAST_RAIL_LENGTH
            too_short = bar.length < max(least * length, _LEAST_ROD_MM)
            if labels.says(names, "holder") and not labels.says(names, "bearing"):
                return None
            if too_short or girth > 1.5 * widest or length < 0.7 * (bar.diameter or 10):
                return None
        shape = without_mesh(Part.makeCompound([self._solids[n].shape for n in group]))
        block = matching.measure(seen_from(bar.frame, shape), bar)
        around = [each.label for each in main.wholes if each.key != (whole and whole.key)][:2]
        around += self._solids[guide].names
        match = self._matcher.match(block, bar, names, around, is_open=is_open)
        if match is None:
            return None
        found = _Candidate(group, whole, box, match, is_named)
        if match.fits or self._is_called_bearing(found):
            return found
        if _is_drilled_rail(bar):
            return found if match.cost < 0.45 and _is_saddle(box, bar, match.up) else None
        is_inside = bar.box[0] + length < box[0] and box[3] < bar.box[3] - length
        is_sleeve = bool(block.bores) and not block.is_flat_sided and length > 1.3 * bar.diameter
        is_plausible = is_sleeve if bar.diameter else match.cost < 0.25
        return found if is_inside and is_plausible and match.cost < 0.5 else None

    def _is_called_bearing(self, candidate: _Candidate) -> bool:
        names = self._solids[candidate.solids[0]].names
        is_on_rail = candidate.match.rail is not None
        if is_on_rail and candidate.match.cost > 0.4:
            return candidate.is_named
        topics = ("bearing", "carriage") if is_on_rail else ("bearing", "plain")
        is_long = candidate.box[3] - candidate.box[0] > 1.1 * candidate.match.part.size
        return candidate.is_named or (is_long and any(labels.says(names, t) for t in topics))

    def _adopted(self, number: int, guide: int, bar: Bar, box: Array) -> Iterator[_Candidate]:
        part, frame = self._solids[number].instance.part, self._solids[number].instance.frame
        if not part or not frame or not part.is_bearing:
            return
        if abs(Vector(*frame.x).dot(bar.direction)) < ROUGHLY_PARALLEL:
            return
        is_known = self._solids[guide].instance.part is not None
        if not is_known and all(each.fits != part.fits for each in self._matcher.bearings_for(bar)):
            return
        line = bar.frame.inverse().multVec(Vector(*frame.origin))
        off = abs(np.hypot(line.y, line.z) - abs(sides_of(part)[0]))
        if off <= (bar.diameter / 2 if bar.diameter else bar.girth) + 1e-6:
            up = bar.frame.Rotation.inverted().multVec(Vector(*frame.z))
            rail = next(iter(self._matcher.rails_of(part)), None) if not bar.diameter else None
            yield _Candidate((number,), None, box, Match(part, rail, up, -1, True), True)

    def _bearing(self, found: _Candidate, bar: Bar, near: dict[int, Array], used: set[int]) -> Item:
        match, box = found.match, found.box
        inner = tuple(
            number
            for number, each in near.items()
            if number not in used and self._is_within(number, each, box)
        )
        used.update(inner)
        has_up = "mount_height" in match.part.dimensions and not bar.is_rod
        up = bar.frame.Rotation.multVec(match.up) if has_up else None
        item = Item(found.solids, match.part, up, found.whole, match.guess, inner)
        if not (match.fits or self._is_called_bearing(found) or _is_drilled_rail(bar)):
            self.unsure.add(item)
        return item


def is_astride(box: Array, bar: Bar) -> bool:
    """Whether something shorter than the bar lies about it, or over it from one side."""
    if box[3] - box[0] > 0.9 * bar.length or box[3] < bar.box[0] or box[0] > bar.box[3]:
        return False
    if bar.diameter:
        return bool((box[1:3] < -0.1 * bar.diameter).all() and (box[4:] > 0.1 * bar.diameter).all())
    is_wider = (box[1:3] < bar.box[1:3]) & (box[4:] > bar.box[4:])
    is_against = (box[1:3] < bar.box[4:] + _WITHIN_MM) & (box[4:] > bar.box[1:3] - _WITHIN_MM)
    return bool(is_wider.any() and is_against.all())


def _is_drilled_rail(bar: Bar) -> bool:
    return bar.is_drilled and not bar.diameter


def _is_saddle(box: Array, bar: Bar, up: Vector) -> bool:
    """Whether it reaches down both sides of the rail, but not to its foot, and not past its end."""
    index, sign = max(((1, up.y), (2, up.z)), key=lambda each: abs(each[1]))
    low = box[index] if sign > 0 else -box[index + 3]
    half = (bar.box[index + 3] - bar.box[index]) / 2
    return bool(-half < low < 0.5 * half and bar.box[0] + 1 < box[0] and box[3] < bar.box[3] - 1)


def _is_cap(box: Array, span: Array, body: Array) -> bool:
    is_adjacent = min(abs(box[3] - span[0]), abs(box[0] - span[3])) < _WITHIN_MM
    is_flush = (box[1:3] > body[1:3] - 1).all() and (box[4:] < body[4:] + 1).all()
    return bool(is_adjacent and is_flush and box[3] - box[0] < 0.6 * (body[3] - body[0]))


def _share_a_place(first: Array, second: Array) -> bool:
    shared = min(first[3], second[3]) - max(first[0], second[0])
    return bool(shared > 0.5 * min(first[3] - first[0], second[3] - second[0]))


def _precedence(candidate: _Candidate) -> tuple[float, ...]:
    """A unit goes before the bushing in it, unless only the bushing is named."""
    match = candidate.match
    is_unit = match.part.kind == "unit" and (candidate.is_named or match.cost < 0.05)
    cost = match.cost - 0.03 * (len(candidate.solids) > 1) - 0.02 * bool(candidate.whole)
    return match.cost >= 0, not match.fits, not candidate.is_named, not is_unit, cost
