"""A block astride a profile rail: a clamp, a bellows' end plate, a lubricator or a strip's holder.

It needs `length`, `width` and `mount_height`. With a `narrow_side` it reaches only that far to -Y,
and the rest of its width lies toward +Y: a round knob where there is a `knob_diameter`.
"""

from __future__ import annotations

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import rail_profile, screws, solids
from linearguides.shapes.hole import Hole


def build(part: CatalogPart) -> Part.Shape:
    size = part.dimensions
    length, top, side = size["length"], size["mount_height"], _narrow_side(part)
    outside = [(side, rail_profile.clearance(part)), (side, top)]
    block = solids.prism(rail_profile.astride(part, outside), -length / 2, length)
    tools = [
        solids.cylinder(hole.screw_diameter, size["thread_depth"], hole.center, solids.DOWN)
        for hole in holes(part)
    ]
    return solids.cut(solids.fuse(block, _overhang(part)), tools)


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    if "thread" not in part.traits:
        return ()
    size, screw = part.dimensions, screws.required(part.traits["thread"])
    along, across = size["hole_pitch_x"], size["hole_pitch_y"] / 2
    first = size.get("hole_margin", (size["length"] - along) / 2) - size["length"] / 2
    return tuple(
        Hole((x, y, size["mount_height"]), solids.UP, screw, tapped=True)
        for x in (first, first + along)
        for y in (-across, across)
    )


def _overhang(part: CatalogPart) -> list[Part.Shape]:
    size, side = part.dimensions, _narrow_side(part)
    reach = size["width"] - 2 * side
    if reach <= 0:
        return []
    bottom, top, half = rail_profile.clearance(part), size["mount_height"], size["length"] / 2
    if "knob_diameter" not in size:
        return [solids.box((-half, half), (side, side + reach), (bottom, top))]
    diameter = min(size["knob_diameter"], 0.95 * (top - bottom))
    steps = [(0, diameter / 2), (reach / 2, diameter / 2), (reach / 2, diameter), (reach, diameter)]
    return [solids.turned(steps, (0.0, side, (bottom + top) / 2), (0.0, 1.0, 0.0))]


def _narrow_side(part: CatalogPart) -> float:
    return part.dimensions.get("narrow_side", part.dimensions["width"] / 2)
