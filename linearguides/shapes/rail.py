"""A profile rail with its holes, in several pieces past its maximum length.

It needs `width` and `height`. With a `hole_pitch` it is drilled; what is not given about the holes
is drawn in proportion.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from itertools import pairwise

import Part

from linearguides.catalog.holes import hole_positions
from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bores, rail_profile, screws, solids
from linearguides.shapes.hole import Hole
from linearguides.shapes.hole_rows import Drill

_LEAST_WALL = 0.05


def build(part: CatalogPart) -> Part.Shape:
    half = rail_profile.right_half(_profile(part), part.dimensions["width"], _height(part))
    places = _places(part)
    drill = _drill(part) if places else None
    pieces = []
    for start, end in pairwise(_piece_ends(part)):
        bar = solids.prism(solids.mirrored(half), start, end - start)
        own = places[bisect_left(places, (start,)) : bisect_left(places, (end,))]
        pieces.append(_drilled(bar, min(y for y, _ in half), drill, own) if drill else bar)
    return pieces[0] if len(pieces) == 1 else Part.Compound(pieces)


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    return tuple(
        Hole((x, y, 0.0), solids.DOWN, _screw_diameter(part), _is_tapped(part))
        for x, y in _places(part)
    )


def _piece_ends(part: CatalogPart) -> list[float]:
    """The rail's two ends, and its joints: the fewest pieces, of like length, cut between holes."""
    length = rail_profile.ordered_length(part)
    longest = part.dimensions.get("max_length", length)
    cuts = [(first + second) / 2 for first, second in pairwise(hole_positions(part))]
    for count in range(math.ceil(length / longest), len(cuts) + 2):
        joints = {_nearest(cuts, length * index / count) for index in range(1, count)}
        ends = [0.0, *sorted(joints), length]
        if all(end - start <= longest for start, end in pairwise(ends)):
            return ends
    count = math.ceil(length / longest)
    return [length * index / count for index in range(count + 1)]


def _nearest(rising: list[float], target: float) -> float:
    index = bisect_left(rising, target)
    return min(rising[max(index - 1, 0) : index + 1], key=lambda value: abs(value - target))


def _drilled(
    bar: Part.Shape, waist: float, drill: Drill, places: list[tuple[float, float]]
) -> Part.Shape:
    """Only a hole that breaks out of an end, or into the grooves at `waist`, needs a boolean."""
    reach = drill.tool.BoundBox.XLength / 2 + _LEAST_WALL
    start, end = bar.BoundBox.XMin, bar.BoundBox.XMax
    clear = {(x, y) for x, y in places if reach < min(x - start, end - x, waist - abs(y))}
    breaking_out = [(x, y, 0.0) for x, y in places if (x, y) not in clear]
    return solids.cut(drill.drilled(bar, sorted(clear)), solids.copies(drill.tool, breaking_out))


def _drill(part: CatalogPart) -> Drill:
    size, tool = part.dimensions, _tool(part)
    room, across = tool.BoundBox.XLength + 2 * _LEAST_WALL, size.get("hole_pitch_y", 0.0)
    if room > min(size["hole_pitch"], across or math.inf):
        raise ValueError("its holes run into each other")
    if room + across > size["width"]:
        raise ValueError("its holes are wider than the rail")
    return Drill(tool, _height(part))


def _places(part: CatalogPart) -> list[tuple[float, float]]:
    rows = bores.either_side(part.dimensions.get("hole_pitch_y", 0.0))
    return [(x, y) for x in hole_positions(part) for y in rows]


def _tool(part: CatalogPart) -> Part.Shape:
    size, screw, height = part.dimensions, _screw_diameter(part), _height(part)
    if _is_tapped(part):
        depth = min(size.get("thread_depth", 0.6 * height), height)
        return solids.cylinder(screw, depth, (0.0, 0.0, 0.0), solids.UP)
    diameter = size.get("hole_diameter", 1.12 * screw)
    head_diameter = size.get("counterbore_diameter", 1.6 * diameter)
    head_depth = size.get("counterbore_depth", min(1.3 * diameter, 0.55 * height))
    if head_depth >= height or head_diameter <= diameter:
        raise ValueError("its counterbores do not fit its holes")
    return solids.counterbore(diameter, height, head_diameter, head_depth, (0.0, 0.0, height))


def _screw_diameter(part: CatalogPart) -> float:
    if "screw" in part.traits:
        return screws.required(part.traits["screw"])
    size = part.dimensions
    room = 0.33 * min(size["width"], 1.5 * size["height"])
    return screws.through(size.get("hole_diameter", room))


def _profile(part: CatalogPart) -> str:
    by_size = rail_profile.FOUR_ROW if _height(part) >= 12 else rail_profile.TWO_ROW
    return part.traits.get("profile", by_size)


def _height(part: CatalogPart) -> float:
    return part.dimensions["height"]


def _is_tapped(part: CatalogPart) -> bool:
    return part.traits.get("tapped") == "yes"
