"""Which body is the frame. From there, each axis has a side that stands and one that moves."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from linearguides.recognition.bodies.rigid import Bodies
from linearguides.recognition.bodies.slides import Slide
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.faces import Array, diagonal, span_along, union
from linearguides.recognition.solids.inventory import Solid
from linearguides.recognition.solids.upright import Upright, covers

GUIDES, LARGER, GROUNDED, NAMED, CARRIED = "guides", "larger", "grounded", "named", "carried"
FEET = "feet"
"""The reasons for a choice."""

_GUIDES_STAND = 2.25
"""On most axes it is the bearings that move."""
_PER_DOUBLING = 2.0
_GROUND = 0.75
"""People ground whichever part they placed first."""
_NAME = 0.75
_LOWEST = 0.4
_FEET = 2.5
"""For the lowest body, if the whole machine could stand on it."""
_BARE_GUIDES = 1.0
"""Guides that hold nothing have nothing to move."""
_SURE = 1.0
_PEDESTAL = 2 * _SURE
"""A load that hangs from a ceiling looks the same, so this alone never turns a side surely."""
_LEAST_PEDESTAL = 0.2
"""Of the guides' length. A nozzle or a laser that hangs under its beam is smaller."""


class Side(NamedTuple):
    moving: set[int]
    """Bodies: the slide, and all that rides on it."""
    standing: set[int]
    guides_move: bool
    reason: str
    is_sure: bool
    shared: set[int]
    """The bodies among the moving ones that another axis carries too."""


def choose_sides(
    slides: Sequence[Slide],
    bodies: Bodies,
    solids: Sequence[Solid],
    boxes: Array,
    upright: Upright,
    grounded: Collection[int],
) -> list[Side]:
    """One for each slide."""
    groups = bodies.groups()
    guides = {n for slide in slides for track in slide.tracks for n in track.guide.all_solids}
    links = [(bodies.of(slide.bearing), bodies.of(slide.guide)) for slide in slides]
    neighbours: dict[int, set[int]] = {}
    for first, second in links:
        neighbours.setdefault(first, set()).add(second)
        neighbours.setdefault(second, set()).add(first)
    depths = {body: _depths(body, neighbours) for body in neighbours}
    floors = {body: upright.boxes[groups[body], 2].min() for body in neighbours}
    pedestals = set()
    merits = {}
    for body, depth in depths.items():
        own, names = groups[body], [name for n in groups[body] for name in solids[n].names]
        turned = sum(a in depth and depth[a] < depth[b] for a, b in links)
        is_lowest = all(floors[body] < floors[other] for other in depth if other != body)
        whole = union(upright.boxes[[n for other in depth for n in groups[other]]])
        if is_lowest and any(
            _is_a_pedestal(own, slide, groups[bodies.of(slide.guide)], upright)
            for slide in slides
            if bodies.of(slide.bearing) == body
        ):
            pedestals.add(body)
        has_feet = is_lowest and _has_a_stance(upright.boxes[upright.lowest(own)], whole)
        merits[body] = {
            GUIDES: -_GUIDES_STAND * turned + _BARE_GUIDES * all(n in guides for n in own),
            LARGER: _PER_DOUBLING * math.log2(_size(boxes[own])) + _LOWEST * is_lowest,
            FEET: max(_FEET * has_feet, _PEDESTAL * (body in pedestals)),
            GROUNDED: _GROUND * any(n in grounded for n in own),
            NAMED: _NAME * (2 * labels.says(names, "frame") - labels.says(names, "slide")),
        }
    scores = {body: sum(merit.values()) for body, merit in merits.items()}
    sides = []
    for link in links:
        root = max(depths[link[0]], key=scores.__getitem__)
        depth = depths[root]
        slide, base = sorted(link, key=lambda body: -depth[body])
        moving = _above(slide, depth, neighbours)
        rival = max(moving, key=scores.__getitem__)
        reason = max(merits[root], key=lambda each: merits[root][each] - merits[rival][each])
        reason = GUIDES if slide == link[0] else reason
        shared = {b for b in moving if b != slide and not neighbours[b] <= moving}
        shared |= {slide} if sum(depth[b] < depth[slide] for b in neighbours[slide]) > 1 else set()
        lowest = min((n for body in depth for n in groups[body]), key=lambda n: upright.boxes[n, 2])
        is_belied = labels.says(solids[lowest].names, "frame") and lowest in groups[rival]
        is_belied |= not pedestals.isdisjoint(moving)
        sides.append(
            Side(
                moving=moving,
                standing=depth.keys() - moving,
                guides_move=slide == link[1],
                reason=reason if base == root or reason == GUIDES else CARRIED,
                is_sure=scores[root] - scores[rival] >= _SURE and not is_belied,
                shared=shared,
            )
        )
    return sides


def _has_a_stance(feet: Array, whole: Array) -> bool:
    """Whether several of its parts reach the floor, as widely apart as the machine is large."""
    stance = union(feet)
    return bool(len(feet) > 1 and (stance[3:5] - stance[:2] > 0.8 * (whole[3:5] - whole[:2])).all())


def _is_a_pedestal(own: list[int], slide: Slide, other: list[int], upright: Upright) -> bool:
    """Whether it has a wide, flat sole under its bearings, and the guides' side lies over them."""
    guides = {n for track in slide.tracks for n in track.guide.all_solids}
    middles = [upright.point(each) for each in (slide.middle, *slide.middles)]
    table = [
        box
        for box in upright.boxes[[n for n in other if n not in guides]]
        if any(covers(box, middle) and box[2] + box[5] > 2 * middle[2] for middle in middles)
    ]
    if not table or not len(soles := upright.soles(own)):
        return False
    sole = union(soles)
    is_wide = covers(sole, middles[0]) and diagonal(sole) > _LEAST_PEDESTAL * slide.length
    return is_wide and not _straddles(own, slide, union(np.array(table))[5], upright)


def _straddles(own: list[int], slide: Slide, level: float, upright: Upright) -> bool:
    """Whether it rises past that level on both sides, as a gantry does that is closed below."""
    across = upright.point(slide.direction.cross(upright.up))
    boxes = upright.boxes[own]
    posts = boxes[(boxes[:, 2] < level) & (boxes[:, 5] > level)]
    spans = [span_along(box, across) for box in posts]
    return bool(spans and np.min(spans) < upright.point(slide.middle) @ across < np.max(spans))


def _size(boxes: Array) -> float:
    """Mostly across the two longer sides, so that two bare rails do not pass for a large frame."""
    box = union(boxes)
    _, width, length = np.sort(box[3:] - box[:3])
    return max(math.sqrt(diagonal(box) * math.sqrt(width * length)), 1.0)


def _depths(root: int, neighbours: dict[int, set[int]]) -> dict[int, int]:
    depth, pending = {root: 0}, [root]
    for body in pending:
        for other in sorted(neighbours[body] - depth.keys()):
            depth[other] = depth[body] + 1
            pending.append(other)
    return depth


def _above(slide: int, depth: dict[int, int], neighbours: dict[int, set[int]]) -> set[int]:
    found = [slide]
    for body in found:
        found += [b for b in neighbours[body] if depth[b] > depth[body] and b not in found]
    return set(found)
