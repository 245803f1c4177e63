"""The mounting holes of units, housings and shaft blocks.

hole_pitch_y    between the holes, across; without it the part has none
hole_pitch_x    optional: between two rows of holes
hole_diameter   optional: the holes go right through
thread          optional trait, such as M6, cut from the mounting face
thread_depth    optional: twice the thread's diameter when it is not given
screw_seat      optional: from the mounting face to the floor of a counterbore on the far side
second_hole_diameter, second_hole_pitch_x, second_hole_pitch_y   optional: another pattern in a foot
"""

from __future__ import annotations

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bores, screws, solids
from linearguides.shapes.hole import Hole


def holes(part: CatalogPart, side: int) -> tuple[Hole, ...]:
    size = part.dimensions
    tapped = "thread" in part.traits
    if "hole_pitch_y" not in size or not (tapped or "hole_diameter" in size):
        return ()
    if tapped:
        screw = screws.required(part.traits["thread"])
    else:
        screw = screws.through(size["hole_diameter"])
    return tuple(
        Hole((x, y, side * size["mount_height"]), (0.0, 0.0, float(side)), screw, tapped)
        for x in bores.either_side(size.get("hole_pitch_x", 0.0))
        for y in bores.either_side(size["hole_pitch_y"])
    )


def drills(part: CatalogPart, side: int, depth: float) -> list[Part.Shape]:
    """The tools for the mounting holes, in a body that is `depth` thick there."""
    inward = (0.0, 0.0, -float(side))
    return [
        solids.turned(_steps(part, hole, depth), hole.center, inward) for hole in holes(part, side)
    ]


def second_drills(part: CatalogPart, side: int) -> list[Part.Shape]:
    """The tools for the holes that may be used in place of the mounting holes."""
    size = part.dimensions
    if "second_hole_diameter" not in size:
        return []
    face, inward = side * size["mount_height"], (0.0, 0.0, -float(side))
    return [
        solids.cylinder(size["second_hole_diameter"], size["foot_height"], (x, y, face), inward)
        for x in bores.either_side(size.get("second_hole_pitch_x", 0.0))
        for y in bores.either_side(size["second_hole_pitch_y"])
    ]


def _steps(part: CatalogPart, hole: Hole, depth: float) -> list[solids.Point]:
    """Depths below the mounting face, each with the hole's diameter there."""
    size = part.dimensions
    sections = []
    if hole.tapped:
        sections.append((size.get("thread_depth", 2 * hole.screw_diameter), hole.screw_diameter))
    if "hole_diameter" in size:
        sections.append((size.get("screw_seat", depth), size["hole_diameter"]))
        sections.append((depth, screws.head_recess(size["hole_diameter"])))
    steps: list[solids.Point] = []
    reached = 0.0
    for end, diameter in sections:
        if end > reached:
            steps += [(reached, diameter), (end, diameter)]
            reached = end
    return list(dict.fromkeys(steps))
