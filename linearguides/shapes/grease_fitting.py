"""A funnel grease fitting, whose pin also holds a bushing in its housing.

It stands along Z, with its origin under the head and the pin pointing down.

height                     overall
width                      across the flats of the hexagon head
length                     across its corners
thread, thread_length      a trait such as M4, and its length
pin_diameter, pin_length
"""

from __future__ import annotations

import Part
from FreeCAD import Vector

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import screws, solids
from linearguides.shapes.hole import Hole


def build(part: CatalogPart) -> Part.Shape:
    size = part.dimensions
    thread, pin = screws.required(part.traits["thread"]), size["pin_diameter"]
    shoulder = size["thread_length"]
    tip = shoulder + size["pin_length"]
    top = size["height"] - tip
    shank = [(0.0, thread), (shoulder, thread), (shoulder, pin), (tip, pin)]
    corner, flat = size["length"] / 2, size["width"] / 2
    hexagon = [(corner, 0.0), (corner / 2, flat), (-corner / 2, flat)]
    corners = [Vector(side * x, side * y, 0) for side in (1, -1) for x, y in hexagon]
    head = Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(0, 0, top))
    funnel = [(0.0, 1.4 * flat), (top / 2, pin / 3), (size["height"], pin / 3)]
    body = solids.fuse(head, [solids.turned(shank, (0.0, 0.0, 0.0), solids.DOWN)])
    return solids.cut(body, [solids.turned(funnel, (0.0, 0.0, top), solids.DOWN)])


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    screw = screws.required(part.traits["thread"])
    return (Hole((0.0, 0.0, 0.0), solids.DOWN, screw, False),)
