"""What closes a rail's holes: a round cap sunk into one, or a strip that lies over them all."""

from __future__ import annotations

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import rail_profile, solids
from linearguides.shapes.hole import Hole


def build(part: CatalogPart) -> Part.Shape:
    size = part.dimensions
    top, width, thickness = size["rail_height"], size["width"], size["height"]
    if not part.cut_to_length:
        return solids.cylinder(width, thickness, (0.0, 0.0, top), solids.DOWN)
    length = rail_profile.ordered_length(part)
    return solids.box((0.0, length), (-width / 2, width / 2), (top, top + thickness))


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    return ()
