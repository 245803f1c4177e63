"""A slide as one picture. In a document its working parts are inserted one by one."""

from __future__ import annotations

import Part
from FreeCAD import Vector

from linearguides import shapes
from linearguides.catalog.slides import components
from linearguides.catalog.types import CatalogPart
from linearguides.shapes.hole import Hole
from linearguides.shapes.rail_profile import ordered_length


def build(part: CatalogPart) -> Part.Shape:
    pieces = []
    for component in components(part, ordered_length(part)):
        piece = shapes.build(component.part)
        piece.translate(Vector(*component.offset))
        pieces.append(piece)
    return Part.Compound(pieces)


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    return ()
