"""A bellows over a profile rail, drawn out to the length that it covers, as one filled solid."""

from __future__ import annotations

import Part
from FreeCAD import Vector

from linearguides.catalog.bellows import fold_count
from linearguides.catalog.types import CatalogPart
from linearguides.shapes import rail_profile
from linearguides.shapes.hole import Hole

_MOST_FOLDS_DRAWN = 30
"""A longer bellows is drawn with wider folds, which keeps it quick to build and to show."""


def build(part: CatalogPart) -> Part.Shape:
    length = rail_profile.ordered_length(part)
    creases = 2 * min(fold_count(part), _MOST_FOLDS_DRAWN)
    crest, trough = _section(part, 0.0), _section(part, 0.2 * part.dimensions["fold_depth"])
    sections = [
        (trough if index % 2 else crest).translated(Vector(length * index / creases, 0, 0))
        for index in range(creases + 1)
    ]
    return Part.makeLoft(sections, True, True)


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    return ()


def _section(part: CatalogPart, inset: float) -> Part.Wire:
    size = part.dimensions
    side = size["width"] / 2 - inset
    outside = [(side, rail_profile.clearance(part)), (side, size["mount_height"] - inset)]
    corners = [Vector(0, y, z) for y, z in rail_profile.astride(part, outside)]
    return Part.makePolygon([*corners, corners[0]])
