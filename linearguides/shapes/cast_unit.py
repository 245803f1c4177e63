"""A cast housing, a barrel on a foot, with its bushing or empty.

diameter, length, width, height, mount_height
foot_length, foot_height, barrel_length
bushing_diameter               the housing's bore
bushing_length                 optional: the housing is empty without it
opening_angle, opening_width   optional: the gap of an open type, and its width at the shaft
slotted                        optional trait: yes for a housing with a slit
The mounting holes are those of `bolting`.
"""

from __future__ import annotations

from collections.abc import Mapping

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bodies, bolting, bores, bushing, solids
from linearguides.shapes.hole import Hole

_RING_ROOM = 3.0
"""How much wider than the bushing the foot is hollowed beside the barrel, for retaining rings."""


def build(part: CatalogPart) -> Part.Shape:
    size = part.dimensions
    if "bushing_length" not in size:
        return _housing(part)
    sleeve = bushing.sleeve(part, size["bushing_diameter"], size["bushing_length"])
    return solids.fuse(_housing(part), [sleeve])


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    return bolting.holes(part, 1)


def _housing(part: CatalogPart) -> Part.Shape:
    size = part.dimensions
    length, width = size["length"], _barrel_width(size)
    bores.require_wall(size["bushing_diameter"], width)
    depth = size["height"] - size["mount_height"]
    barrel = bodies.boss(part, 1, size["barrel_length"], width, max(depth, width / 2))
    tools = [
        solids.turned(_bore_outline(size), (0.0, 0.0, 0.0)),
        *bores.openings(part, width),
        *(bores.slits(part, 1) if part.traits.get("slotted") == "yes" else ()),
        *bolting.drills(part, 1, size["foot_height"]),
        *bolting.second_drills(part, 1),
    ]
    if depth < width / 2:
        tools.append(solids.box((-length, length), (-width, width), (-width, -depth)))
    return solids.cut(solids.fuse(bodies.foot(part, 1, size["foot_length"]), [barrel]), tools)


def _barrel_width(size: Mapping[str, float]) -> float:
    """No table gives it. This wall gives the printed masses, and keeps clear of the holes."""
    between_holes = size["hole_pitch_y"] - size["hole_diameter"] - 0.4
    return min(1.14 * size["bushing_diameter"] + 4, between_holes)


def _bore_outline(size: Mapping[str, float]) -> list[solids.Point]:
    seat, relief = size["bushing_diameter"], size["bushing_diameter"] + _RING_ROOM
    half = [(size["barrel_length"] / 2, seat), (size["barrel_length"] / 2, relief)]
    half.append((size["length"], relief))
    return [*((-x, diameter) for x, diameter in reversed(half)), *half]
