"""The blanks of units and shaft blocks, before they are bored.

`side` is 1 for a part whose mounting face looks up, and -1 for one that stands on its foot.
"""

from __future__ import annotations

import Part
from FreeCAD import Vector

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bores, solids


def bar(part: CatalogPart, side: int) -> Part.Shape:
    """A block that fills the envelope, but for a chamfer on the two far edges."""
    size = part.dimensions
    face, half_width = size["mount_height"], size["width"] / 2
    back = face - size["height"]
    bores.require_wall(size["diameter"], 2 * min(face, half_width - max(bores.shaft_offsets(part))))
    if back >= 0 or (-back <= size["diameter"] / 2 and not bores.is_open(part)):
        raise ValueError("the height does not reach past the shaft")
    chamfer = min(size["height"], size["width"]) / 13
    half = [(half_width - chamfer, back), (half_width, back + chamfer), (half_width, face)]
    outline = solids.mirrored([(y, side * z) for y, z in half])
    return solids.prism(outline, -size["length"] / 2, size["length"])


def foot(part: CatalogPart, side: int, length: float) -> Part.Shape:
    """The plate of a cast part."""
    size = part.dimensions
    levels = bores.span(size["mount_height"], size["mount_height"] - size["foot_height"], side)
    return solids.box((-length / 2, length / 2), (-size["width"] / 2, size["width"] / 2), levels)


def boss(part: CatalogPart, side: int, length: float, width: float, crown: float) -> Part.Shape:
    """What stands on the foot of a cast part, and ends in a half round `crown` beyond the shaft."""
    base = part.dimensions["mount_height"] - part.dimensions["foot_height"]
    radius = width / 2
    outline = [
        (-radius, base),
        (-radius, radius - crown),
        (0.0, -crown),
        (radius, radius - crown),
        (radius, base),
    ]
    first, start, middle, end, last = (Vector(-length / 2, y, side * z) for y, z in outline)
    edges = [
        Part.Arc(start, middle, end).toShape(),
        *Part.makePolygon([end, last, first, start]).Edges,
    ]
    return Part.Face(Part.Wire(edges)).extrude(Vector(length, 0, 0))
