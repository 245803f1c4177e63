"""A ball bushing, a plain bushing or a seal: a ring around the shaft.

diameter, outer_diameter, length
groove_span, groove_width      optional: two retaining ring grooves, measured over their outer edges
groove_diameter                optional: 95 % of the outer diameter when it is not given
opening_angle, opening_width   optional: the gap of an open type, and its width at the shaft
"""

from __future__ import annotations

from collections.abc import Mapping

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bores, solids
from linearguides.shapes.hole import Hole


def build(part: CatalogPart) -> Part.Shape:
    return sleeve(part, part.dimensions["outer_diameter"], part.dimensions["length"])


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    return ()


def sleeve(part: CatalogPart, outer_diameter: float, length: float) -> Part.Shape:
    """The bushing itself, which may be only a piece of the part."""
    size = part.dimensions
    half = _half_outline(size, outer_diameter, length)
    bores.require_wall(size["diameter"], min(diameter for _, diameter in half))
    outline = [*((-x, diameter) for x, diameter in reversed(half)), *half]
    bore = solids.cylinder(size["diameter"], 2 * length, (-length, 0.0, 0.0))
    body = solids.turned(outline, (0.0, 0.0, 0.0))
    return solids.cut(body, [bore, *bores.openings(part, outer_diameter)])


def _half_outline(size: Mapping[str, float], outer: float, length: float) -> list[solids.Point]:
    """Places along the bushing with their diameters, from its middle to one end."""
    end = length / 2
    chamfer = min(outer - size["diameter"], length) / 20
    steps = []
    if "groove_span" in size and "groove_width" in size:
        far = size["groove_span"] / 2
        near = far - size["groove_width"]
        if not 0 < near < far < end - chamfer:
            raise ValueError("the grooves do not lie on the bushing")
        floor = size.get("groove_diameter", 0.95 * outer)
        steps = [(near, outer), (near, floor), (far, floor), (far, outer)]
    return [*steps, (end - chamfer, outer), (end, outer - 2 * chamfer)]
