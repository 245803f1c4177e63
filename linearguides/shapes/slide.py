"""A slide as one picture. In a document its working parts are inserted one by one."""

from __future__ import annotations

import Part

from linearguides import shapes
from linearguides.catalog.slides import components
from linearguides.catalog.types import CatalogPart
from linearguides.shapes import solids
from linearguides.shapes.hole import Hole
from linearguides.shapes.rail_profile import ordered_length


def build(part: CatalogPart) -> Part.Shape:
    kit = components(part, ordered_length(part))
    return Part.Compound([solids.moved(shapes.build(one.part), one.offset) for one in kit])


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    return ()
