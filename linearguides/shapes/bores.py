"""What parts that go round a shaft have in common: the bore, its gap and its clamping slit.

`side` is 1 for a part whose mounting face looks up, and -1 for one that stands on its foot.
"""

from __future__ import annotations

import math

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import solids

_USUAL_OPENING_ANGLE = 60.0


def either_side(spacing: float) -> tuple[float, ...]:
    """Two places that lie `spacing` apart around the middle, or the middle alone for 0."""
    return (-spacing / 2, spacing / 2) if spacing else (0.0,)


def shaft_offsets(part: CatalogPart) -> tuple[float, ...]:
    """The y of each shaft."""
    return either_side(part.dimensions.get("shaft_spacing", 0.0))


def require_wall(inner: float, outer: float) -> None:
    """Refuses a bore that leaves no material around it."""
    if not 0 < inner < outer:
        raise ValueError(f"a bore of {inner:g} mm does not fit into {outer:g} mm")


def is_open(part: CatalogPart) -> bool:
    return "opening_angle" in part.dimensions or part.is_open


def openings(part: CatalogPart, depth: float) -> list[Part.Shape]:
    """The tools for an open part's gaps, which reach `depth` below the shafts' centre lines.

    The flanks enclose `opening_angle`, and are `opening_width` apart where they meet the shaft.
    Without that width they are radial.
    """
    if not is_open(part):
        return []
    size = part.dimensions
    radius = size["diameter"] / 2
    half_angle = math.radians(size.get("opening_angle", _USUAL_OPENING_ANGLE)) / 2
    lip = size.get("opening_width", 2 * radius * math.sin(half_angle)) / 2
    if not (0 < lip < radius and 0 < half_angle < math.pi / 2):
        raise ValueError("the opening must be narrower than the shaft, and under 180 degrees")
    lip_depth = math.sqrt(radius**2 - lip**2)

    def flank(below: float) -> solids.Point:
        return max(lip + (below - lip_depth) * math.tan(half_angle), lip / 100), -below

    inside = max(lip_depth / 2, lip_depth - lip / 2 / math.tan(half_angle))
    outline = solids.mirrored([flank(depth + 1), flank(inside)])
    wedge = solids.prism(outline, -size["length"], 2 * size["length"])
    return solids.copies(wedge, [(0.0, y, 0.0) for y in shaft_offsets(part)])


def slits(part: CatalogPart, side: int) -> list[Part.Shape]:
    """The tools for clamping slits: away from the mounting face, or sideways from two shafts."""
    size = part.dimensions
    half = 0.25 + size["diameter"] / 40
    along = (-size["length"], size["length"])
    if size.get("shaft_spacing"):
        start, end = size["shaft_spacing"] / 2, size["width"]
        return [solids.box(along, y, (-half, half)) for y in ((start, end), (-end, -start))]
    return [solids.box(along, (-half, half), span(0.0, -size["height"], side))]


def span(first: float, second: float, side: int) -> solids.Point:
    """The lower and upper z of two levels that are measured toward the mounting face."""
    return min(side * first, side * second), max(side * first, side * second)
