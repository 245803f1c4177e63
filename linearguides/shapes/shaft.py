"""A solid or hollow shaft, with its machining.

diameter
inner_diameter                  optional
chamfer                         optional: the length of a 25 degree chamfer at each end
end_thread, end_thread_depth    optional: a trait such as M8, in the shaft's start
threaded_ends                   optional: 2 for a thread in both ends
hole_pitch, thread, thread_depth   optional: radial threads from below; `thread` is a trait
supported                       optional trait: yes for a shaft that comes on a `shaft_support`,
                                whose dimensions it then has too
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import Part

from linearguides.catalog.holes import hole_positions
from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bores, screws, sections, shaft_support, solids
from linearguides.shapes.hole import Hole
from linearguides.shapes.rail_profile import ordered_length

_CHAMFER_SLOPE = math.tan(math.radians(25))


def build(part: CatalogPart) -> Part.Shape:
    def section(start: float, end: float, places: Sequence[float]) -> Part.Shape:
        rod = solids.turned(_outline(part, start, end), (0.0, 0.0, 0.0))
        return solids.cut(rod, _drills(part, start, end, places))

    length, places = ordered_length(part), _radial_places(part)
    if part.is_supported:  # its threads are hidden, and filled by their screws
        return Part.Compound([section(0.0, length, ()), shaft_support.build(part)])
    if "end_thread" in part.traits:  # which could reach across the end of a section
        return section(0.0, length, places)
    return sections.drilled_bar(section, length, places)


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    if part.is_supported:
        return shaft_support.holes(part)
    return (*_end_holes(part), *_radial_holes(part, _radial_places(part)))


def _outline(part: CatalogPart, start: float, end: float) -> list[solids.Point]:
    """The piece between two places, chamfered where the shaft ends."""
    diameter, length = part.dimensions["diameter"], ordered_length(part)
    chamfer = min(part.dimensions.get("chamfer", 0.0), length / 4)
    tip = diameter - 2 * chamfer * _CHAMFER_SLOPE
    first = [(start, tip), (chamfer, diameter)] if chamfer and start == 0 else [(start, diameter)]
    last = (
        [(end - chamfer, diameter), (end, tip)] if chamfer and end == length else [(end, diameter)]
    )
    return [*first, *last]


def _drills(
    part: CatalogPart, start: float, end: float, places: Sequence[float]
) -> list[Part.Shape]:
    size = part.dimensions
    drills = [
        *(_tap(hole, size["thread_depth"]) for hole in _radial_holes(part, places)),
        *(_tap(hole, size["end_thread_depth"]) for hole in _end_holes(part)),
    ]
    if size.get("inner_diameter"):
        bores.require_wall(size["inner_diameter"], size["diameter"])
        drills.append(solids.cylinder(size["inner_diameter"], end - start, (start, 0.0, 0.0)))
    return drills


def _tap(hole: Hole, depth: float) -> Part.Shape:
    x, y, z = hole.direction
    return solids.cylinder(hole.screw_diameter, depth, hole.center, (-x, -y, -z))


def _radial_places(part: CatalogPart) -> tuple[float, ...]:
    return hole_positions(part) if "thread" in part.traits else ()


def _radial_holes(part: CatalogPart, places: Sequence[float]) -> list[Hole]:
    bottom = -part.dimensions["diameter"] / 2
    return [
        Hole((x, 0.0, bottom), solids.DOWN, screws.required(part.traits["thread"]), True)
        for x in places
    ]


def _end_holes(part: CatalogPart) -> list[Hole]:
    if "end_thread" not in part.traits:
        return []
    screw = screws.required(part.traits["end_thread"])
    ends = [
        Hole((0.0, 0.0, 0.0), (-1.0, 0.0, 0.0), screw, True),
        Hole((ordered_length(part), 0.0, 0.0), solids.ALONG, screw, True),
    ]
    return ends[: int(part.dimensions.get("threaded_ends", 1))]
