"""What reaches from one body to another without fixing it: screws, belts, racks, cables, links."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np
from FreeCAD import Vector

from linearguides.recognition.bodies.rigid import Bodies
from linearguides.recognition.bodies.seams import REACH_MM, Seams
from linearguides.recognition.bodies.slides import Slide
from linearguides.recognition.guidance.tracks import Guidance
from linearguides.recognition.solids import forms, labels
from linearguides.recognition.solids.faces import PLANE, Array, diagonal, gaps, span_along, union
from linearguides.recognition.solids.inventory import Solid

SCREW, BELT, RACK, CABLE, LINK = "screw", "belt", "rack", "cable", "link"
CHAIN = "chain"
"""A cable chain that only its form tells."""
HANGING = (BELT, CABLE, CHAIN)

_LEAST_REACH = 0.35
"""Of the guides' length, for a drive."""
_MOST_LINES = 8
_WIRE_MM = 1.6
_LEAST_BEND_MM = 30
_ONE_LINE_MM = 50.0
"""Drives that are nearer to each other than this act as one."""


class Drive(NamedTuple):
    solid: int
    kind: str
    bearing: int
    """One of the axis that it drives."""
    point: Vector
    """Where it takes hold of the slide."""
    holder: int
    """A solid of the side that it is mounted on."""
    is_sure: bool
    """False for a plain, unnamed rod or strip that only the slide holds."""


def suspects(solids: Sequence[Solid], guidance: Guidance, seams: Seams) -> dict[int, str]:
    """The solids whose label or form says that they may be no fixings, and what they may be."""
    tracks = guidance.tracks
    taken = {n for t in tracks for item in t.items for n in item.all_solids}
    shortest = min(track.bar.length for track in tracks)
    found = dict.fromkeys(guidance.screws, SCREW)
    for number, solid in enumerate(solids):
        if number in taken or diagonal(seams.boxes[number]) < min(_LEAST_REACH * shortest, 80):
            continue
        if part := solid.instance.part:
            role = CABLE if part.kind == "accessory" and part.cut_to_length else ""
        else:
            role = forms.named_role(solid.names, seams.shapes[number], solid.bar)
            role = role or _by_form(solid, guidance)
            role = role or (BELT if forms.is_belt(seams.shapes[number]) else "")
            role = role or (CHAIN if _fold_of(number, seams) is not None else "")
        carries = (seams.between(number, track.guide.solids[-1]) for track in tracks)
        if role and not any(t.gap < 0.3 and t.area > 500 for each in carries for t in each):
            found[number] = role
    return found


def drives_of(
    slide: Slide, kinds: dict[int, str], solids: Sequence[Solid], seams: Seams, bodies: Bodies
) -> Iterator[Drive]:
    """Those that run along the travel, and take hold of the slide."""
    along = seams.direction(slide.direction)
    near, far = bodies.of(slide.bearing), bodies.of(slide.guide)
    own = [n for n in range(len(solids)) if bodies.of(n) == near]
    low, high = span_along(union(seams.boxes[own]), along)
    for number, kind in kinds.items():
        bar, (start, end) = solids[number].bar, span_along(seams.boxes[number], along)
        if kind in (CABLE, CHAIN, LINK) or end - start < _LEAST_REACH * slide.length:
            continue
        if kind != BELT and not (bar and slide.tracks[0].is_parallel_to(bar.direction)):
            continue
        is_evident = _is_evident(solids[number], kind)
        held, mounted = (_holds(number, kind, body, solids, seams, bodies) for body in (near, far))
        stands_out = max(low - start, 0) + max(end - high, 0) > 0.25 * (end - start)
        middle = float(seams.point(slide.tracks[0].bar.frame.Base) @ along)
        beside = min(end, middle + slide.length / 2) - max(start, middle - slide.length / 2)
        is_along_guides = beside > 0.7 * max(end - start, 0.8 * slide.length)
        if not held or not (mounted or (stands_out and (is_evident or is_along_guides))):
            continue
        overhangs = [
            min((min(p @ along - start, end - p @ along) for p in each), default=0.0)
            for each in (held, mounted)
        ]
        rides = kind == SCREW and overhangs[0] < overhangs[1]  # The nut is further from the ends.
        point = seams.frame.multVec(Vector(*np.mean(held, axis=0)))
        if bar and (kind != BELT or bar.girth < 12):
            point = bar.frame.Base + bar.direction * (point - bar.frame.Base).dot(bar.direction)
        holder = slide.bearing if rides else slide.guide
        yield Drive(number, kind, slide.bearing, point, holder, bool(mounted) or is_evident)


def idle_screws(
    slides: Sequence[Slide],
    found: Sequence[Drive],
    kinds: dict[int, str],
    solids: Sequence[Solid],
    seams: Seams,
    bodies: Bodies,
) -> list[Drive]:
    """Mounted beside the guides of a slide that has no drive, but with the nut drawn elsewhere."""
    driven, taken = {each.bearing for each in found}, {each.solid for each in found}
    drives = []
    for slide in (each for each in slides if each.bearing not in driven):
        far, middle = bodies.of(slide.guide), slide.tracks[0].bar.frame.Base
        for number in (n for n, kind in kinds.items() if kind == SCREW and n not in taken):
            solid, bar = solids[number], solids[number].bar
            if not bar or not slide.tracks[0].is_parallel_to(bar.direction):
                continue
            is_beside = abs((bar.frame.Base - middle).dot(bar.direction)) < 0.2 * slide.length
            is_beside &= 0.7 < bar.length / slide.length < 1.4
            is_named = labels.says(solid.names, "turning")
            if is_beside and is_named and _holds(number, SCREW, far, solids, seams, bodies):
                ahead = (slide.middle - bar.frame.Base).dot(bar.direction)
                point = bar.frame.Base + bar.direction * ahead
                drives.append(Drive(number, SCREW, slide.bearing, point, slide.guide, True))
    return drives


def lines_of(drives: Sequence[Drive], direction: Vector) -> list[Vector]:
    """A point on each line along which the axis is driven."""
    screws = [each for each in drives if each.kind == SCREW]
    groups: list[list[Vector]] = []
    for drive in screws or drives:
        near = (g for g in groups if (g[0] - drive.point).cross(direction).Length < _ONE_LINE_MM)
        if group := next(near, None):
            group.append(drive.point)
        else:
            groups.append([drive.point])
    return [sum(group, Vector()) / len(group) for group in groups[:_MOST_LINES]]


def ends_of(number: int, solids: Sequence[Solid], seams: Seams) -> set[int]:
    """The solids at the ends of a link."""
    bar = solids[number].bar
    if bar is None:
        return set()
    ends = (seams.point(bar.frame.multVec(Vector(x, 0, 0))) for x in bar.box[::3])
    near = {
        int(other)
        for end in ends
        for other in np.flatnonzero(gaps(seams.boxes, np.tile(end, 2)) <= bar.girth + REACH_MM)
        if not (solids[other].bar and diagonal(seams.boxes[other]) > 0.5 * bar.length)
    }
    return near - {number}


def joins_its_runs(number: int, seams: Seams, bodies: Bodies) -> bool:
    """Whether one body holds one run of a chain, and another the other."""
    across, box = _fold_of(number, seams), seams.boxes[number]
    if across is None:
        return False
    runs: tuple[set[int], set[int]] = (set(), set())
    for other in filter(bodies.is_anchored, seams.neighbours[number]):
        for touch in seams.between(number, other):
            runs[int(2 * touch.point[across] > box[across] + box[across + 3])].add(bodies.of(other))
    return all(runs) and runs[0] != runs[1]


def _fold_of(number: int, seams: Seams) -> int | None:
    """If it is folded back on itself in two long runs, the frame's axis along which they part."""
    box = seams.boxes[number]
    size = box[3:] - box[:3]
    along = int(np.argmax(size))
    for across, width in permutations({0, 1, 2} - {along}):
        height = size[across]
        if not max(_LEAST_BEND_MM, 0.5 * size[width]) < height < 0.5 * size[along]:
            continue
        faces = seams.faces(number)
        boxes = faces.boxes[np.abs(faces.direction[:, width]) * (faces.kind == PLANE) < 0.9]
        below = boxes[:, across + 3] < box[across] + height / 3
        above = boxes[:, across] > box[across + 3] - height / 3
        if not (below.any() and above.any() and (~below & ~above).any()):
            continue
        bend, *runs = (union(boxes[each])[along::3] for each in (~below & ~above, below, above))
        is_at_end = np.abs(bend - box[along::3]).min() < 1 and np.ptp(bend) < height
        if is_at_end and all(np.ptp(run) > height for run in runs):
            return across
    return None


def _is_evident(solid: Solid, kind: str) -> bool:
    bar = solid.bar
    return labels.says(solid.names, kind) or bool(bar and (bar.is_threaded or bar.has_teeth))


def _by_form(solid: Solid, guidance: Guidance) -> str:
    bar = solid.bar
    if bar is None or bar.length < 8 * bar.girth:
        return ""
    if bar.girth <= _WIRE_MM:
        return CABLE
    cosines = [abs(track.bar.direction.dot(bar.direction)) for track in guidance.tracks]
    if max(cosines) > 0.996:
        if bar.is_threaded or bar.diameter > 0.6 * bar.girth:
            return SCREW
        return RACK if bar.has_teeth and bar.girth <= 40 and min(bar.box[4:]) > 1.5 else ""
    return LINK if bar.has_ball_ends or max(cosines) > 0.09 else ""


def _holds(
    number: int, kind: str, body: int, solids: Sequence[Solid], seams: Seams, bodies: Bodies
) -> list[Array]:
    """Where that body touches the drive, or else where a screw runs through it."""
    others = [other for other in seams.neighbours[number] if bodies.of(other) == body]
    touches = [touch for other in others for touch in seams.between(number, other)]
    bar, boxes = solids[number].bar, seams.boxes
    if bar and kind == SCREW and not _is_evident(solids[number], kind):
        # A plain bar that merely lies on a part is no screw.
        along = seams.direction(bar.direction)
        touches = [t for t in touches if not t.normal.any() or abs(t.normal @ along) > 0.9]
    if touches:
        least = min(touch.gap for touch in touches)
        return [touch.point for touch in touches if touch.gap <= least + 1]
    if kind == BELT or bar is None:
        others = [n for n in others if seams.rough_distance(number, n) <= 0.5]
        others = [n for n in others if seams.look_closer(number, n)]
        return [touch.point for other in others for touch in seams.between(number, other)]
    origin, along = seams.point(bar.frame.Base), seams.direction(bar.direction)
    middles = ((boxes[other, :3] + boxes[other, 3:]) / 2 for other in others)
    feet = [origin + along * ((middle - origin) @ along) for middle in middles]
    reach = 0.0 if kind == SCREW else bar.girth
    pairs = zip(others, feet, strict=True)
    return [foot for other, foot in pairs if gaps(boxes[other], np.tile(foot, 2)) <= reach]
