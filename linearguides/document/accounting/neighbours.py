"""Weighs, for each uncounted part at a slide, whether the slide holds it or something else does.

A part that touches the slide stands still if a chain of contacts leads from it to something that
stands, and no link of that chain is much smaller than its seat on the slide. Drives, belts and
cables join both sides by their nature, so they are no links.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.document.accounting.contacts import LOOSE_MM, Boxes, overlaps
from linearguides.document.accounting.surroundings import (
    COUNTED,
    OTHER,
    RIDING,
    STANDING,
    Surroundings,
    union,
)
from linearguides.document.machine import Slide

_TIGHT_MM = 0.1
_HOVERING_MM = 5.0
"""Above the slide or in a pocket of it, a part that nothing else holds may be that far off."""
_LONG = 0.8
"""Of the shortest guide. What is that long along the travel is frame, cover or drive."""
_TIGHT_LINK, _LOOSE_LINK = 1 / 3, 2.0
"""How large a link must be, against the seat on the slide, to hold a part back."""
_THIN_MM = 16.0
_NUT_MM = 120.0


class Neighbours(NamedTuple):
    """Numbers of uncounted parts."""

    carried: list[int]
    """The slide holds them."""
    minor: list[int]
    """Fasteners, cables and the drive's nuts that it holds."""
    held_back: list[int]
    """They touch it, but something that stands holds them too."""


class Judge:
    """For one look at the surroundings."""

    def __init__(self, around: Surroundings, slide: Slide, down: Vec) -> None:
        self._around, self._slide = around, slide
        lengths = [each.part.length_mm for each in slide.guides.values() if each.part]
        self._long = _LONG * min(filter(None, lengths), default=np.inf)
        self._down = np.reshape(around.into.A, (4, 4))[:3, :3] @ down / np.linalg.norm(down)
        self._bearings = union(around.boxes[[around.numbers[key] for key in slide.bearings]])
        self._counted = around.having(COUNTED)
        self._seats: dict[int, float | None] = {}
        self._held: set[int] = set()
        self._seen: set[int] = set()

    def neighbours(self) -> tuple[Neighbours, Callable[[int, Boxes], bool]]:
        """With the test that `Surroundings.keep` asks for."""
        around = self._around
        carried: dict[int, None] = {}
        held_back = []
        near = around.near(union(around.boxes[self._counted]), _HOVERING_MM, around.having(OTHER))
        for number in around.in_order(near):
            if (
                number in carried
                or around.host_of(number)
                or not self._beside(number, _HOVERING_MM)
            ):
                continue
            self._seen.add(number)
            if self._is_drive(number) or not self._lies_at_the_slide(number):
                continue
            if (group := self._loose_group(number)) is not None:
                carried |= dict.fromkeys(group)
            elif not self._is_long(number) and self._touches(number, LOOSE_MM):
                held_back.append(number)
        minor = [n for n in around.in_order(carried) if around.kind(n) or self._is_nut(n)]
        held_back = [number for number in held_back if number not in carried]
        found = Neighbours(around.in_order(carried.keys() - minor), minor, held_back)
        seen = around.boxes[sorted(self._seen)]

        def is_affected(number: int, box: Boxes) -> bool:
            if number in self._seen or overlaps(seen, box, _HOVERING_MM).any():
                return True
            opposite = {COUNTED: OTHER, OTHER: COUNTED}.get(around.roles[number])
            return opposite in around.roles[around.near(box, _HOVERING_MM)].tolist()

        return found, is_affected

    def _beside(self, number: int, gap: float) -> list[int]:
        return self._around.near(self._around.boxes[number], gap, self._counted)

    def _touches(self, number: int, gap: float) -> bool:
        return any(self._around.touch(number, near, gap) for near in self._beside(number, gap))

    def _lies_at_the_slide(self, number: int) -> bool:
        if self._seat(number) is not None:
            return True
        around, is_long = self._around, self._is_long(number)
        if not is_long and self._touches(number, LOOSE_MM):
            return True
        box = around.tight_box(number)
        middle, half = (box[:3] + box[3:]) / 2, (box[3:] - box[:3]) / 2
        if is_long:
            middle[0] = (self._bearings[0] + self._bearings[3]) / 2
        foot = middle + self._down * (abs(self._down) @ half + _HOVERING_MM)
        under = around.near(union(np.tile([middle, foot], 2)), 0.0, self._counted)
        return any(around.touch(number, near, _HOVERING_MM) for near in under)

    def _seat(self, number: int) -> float | None:
        """The area on which it lies close on the slide, an end stop's face left out; else None."""
        if number not in self._seats:
            around, areas = self._around, []
            for near in self._beside(number, _TIGHT_MM):
                if around.touch(number, near, _TIGHT_MM):
                    areas.append(around.seat_areas(number, near, _TIGHT_MM)[1])
                elif around.share_inside(number, near) > 0.5:
                    areas.append(np.inf)
            self._seats[number] = sum(areas) if areas else None
        return self._seats[number]

    def _loose_group(self, start: int) -> list[int] | None:
        """The part with all that it holds; None if something that stands holds it."""
        around = self._around
        seat = 0.0 if self._is_long(start) else self._seat(start) or 0.0
        is_borne = bool(seat) and any(
            self._lies_on(start, n) for n in self._beside(start, _TIGHT_MM)
        )
        group = [start]
        for number in group:
            near = set(around.near(around.boxes[number], LOOSE_MM)) - {*group}
            for other in sorted(near, key=self._likeliest_to_stand):
                if not self._is_link(number, other, seat):
                    continue
                if is_borne and self._is_wall(other, number):
                    continue
                if self._stands(other) or (other in self._held and not seat):
                    self._held.add(start)
                    return None
                self._seen.add(other)
                group.append(other)
        return group

    def _lies_on(self, upper: int, lower: int, gap: float = _TIGHT_MM) -> bool:
        return self._around.lies_on(upper, lower, gap, self._down.round(6).tolist())

    def _is_wall(self, wall: int, number: int) -> bool:
        """It runs along the travel beside the part, which may brush it as well as hang on it."""
        if not self._is_long(wall) or self._is_long(number) or not self._stands(wall):
            return False
        return not (self._lies_on(number, wall, LOOSE_MM) or self._lies_on(wall, number, LOOSE_MM))

    def _is_link(self, first: int, second: int, seat: float) -> bool:
        around = self._around
        host = around.host_of(second)
        role = around.roles[around.numbers[host.key] if host else second]
        if role in (COUNTED, RIDING) or around.kind(first) == "cable":
            return False
        if self._is_drive(second) or around.kind(second) == "cable":
            return False
        if self._slides_along(first, second) or not around.touch(first, second, LOOSE_MM):
            return False
        if not seat:
            return True
        if around.seat_areas(first, second, _TIGHT_MM)[0] >= _TIGHT_LINK * seat:
            return True
        return around.seat_areas(first, second, LOOSE_MM)[0] >= _LOOSE_LINK * seat

    def _slides_along(self, number: int, guide: int) -> bool:
        """Level with the bearings nothing can be fixed to a shaft, and to a rail only closely."""
        around = self._around
        part = around.parts[guide].part
        if not (part and around.parts[guide].key in self._slide.guides):
            return False
        box = around.tight_box(number)
        is_level = min(box[3], self._bearings[3]) - max(box[0], self._bearings[0]) > 2 * LOOSE_MM
        if not is_level or self._is_long(number):
            return False
        is_free = part.kind == "shaft" and self._wraps(number, guide)
        return is_free or not around.touch(number, guide, _TIGHT_MM)

    def _wraps(self, number: int, shaft: int) -> bool:
        box, inner = self._around.tight_box(number), self._around.boxes[shaft]
        return bool((box[1:3] < inner[1:3]).all() and (box[4:] > inner[4:]).all())

    def _stands(self, number: int) -> bool:
        around = self._around
        if around.roles[number] == STANDING or around.host_of(number):
            return True
        return self._is_long(number) and self._seat(number) is None

    def _likeliest_to_stand(self, number: int) -> tuple[bool, float, str]:
        around = self._around
        return around.roles[number] != STANDING, -self._size(number), around.parts[number].key

    def _size(self, number: int) -> float:
        box = self._around.boxes[number]
        return float(box[3] - box[0])

    def _is_long(self, number: int) -> bool:
        if self._size(number) < self._long:
            return False
        box = self._around.tight_box(number)
        return bool(box[3] - box[0] >= self._long)

    def _is_drive(self, number: int) -> bool:
        """A belt, or a screw or rack along the travel. One across it drives a slide above."""
        around = self._around
        if around.parts[number].part:
            return False
        if around.kind(number) == "belt":
            return True
        box = around.tight_box(number)
        length, *across = box[3:] - box[:3]
        if around.kind(number) in ("screw", "rack"):
            return bool(length > max(across))
        if length < self._long or max(across) > length / 10:
            return False
        line = np.array([box[0], *(box[1:3] + box[4:]) / 2, box[3], *(box[1:3] + box[4:]) / 2])
        if min(across) <= _THIN_MM:
            return True
        through = around.near(line, -_TIGHT_MM, around.having(STANDING, OTHER))
        return bool(set(through) - {number} and around.near(line, -_TIGHT_MM, self._counted))

    def _is_nut(self, number: int) -> bool:
        """A small part through whose middle the drive runs."""
        around = self._around
        box = around.tight_box(number)
        if (box[3:] - box[:3]).max() > _NUT_MM:
            return False
        middle = np.tile((box[:3] + box[3:]) / 2, 2)
        return any(
            around.kind(near) != "belt"
            and self._is_drive(near)
            and around.touch(number, near, LOOSE_MM)
            for near in around.near(middle, LOOSE_MM)
            if near != number and around.roles[near] in (OTHER, STANDING)
        )
