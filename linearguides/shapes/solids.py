"""The few solids that every builder is made of. X runs along the travel."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import Part
from FreeCAD import Vector

from linearguides.catalog.types import Vec

Point = tuple[float, float]
"""A corner of a cross-section, as (y, z)."""

ALONG: Vec = (1.0, 0.0, 0.0)
UP: Vec = (0.0, 0.0, 1.0)
DOWN: Vec = (0.0, 0.0, -1.0)


def mirrored(right_half: Sequence[Point]) -> list[Point]:
    """A whole outline from its corners at y >= 0, given in order from the bottom to the top."""
    return [*right_half, *((-y, z) for y, z in reversed(right_half) if y != 0)]


def prism(outline: Sequence[Point], start: float, length: float) -> Part.Shape:
    """A cross-section drawn along X from `start`."""
    corners = [Vector(start, y, z) for y, z in (*outline, outline[0])]
    return Part.Face(Part.makePolygon(corners)).extrude(Vector(length, 0, 0))


def box(x: Point, y: Point, z: Point) -> Part.Shape:
    """A block between the lower and the upper limit on each axis."""
    return Part.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], Vector(x[0], y[0], z[0]))


def cylinder(diameter: float, length: float, start: Vec, direction: Vec = ALONG) -> Part.Shape:
    """A rod, or the tool for a plain hole, from the middle of one end."""
    return Part.makeCylinder(diameter / 2, length, Vector(*start), Vector(*direction))


def turned(steps: Sequence[tuple[float, float]], start: Vec, direction: Vec = ALONG) -> Part.Shape:
    """A solid of revolution from its outline, as (distance from `start`, diameter) in order."""
    outline = [(steps[0][0], 0.0), *steps, (steps[-1][0], 0.0)]
    origin, axis = Vector(*start), Vector(*direction)
    radial = axis.cross(Vector(0, 1, 0) if abs(axis.y) < 0.5 else Vector(1, 0, 0)).normalize()
    corners = [origin + axis * along + radial * (diameter / 2) for along, diameter in outline]
    return Part.Face(Part.makePolygon([*corners, corners[0]])).revolve(origin, axis, 360)


def counterbore(
    diameter: float,
    length: float,
    head_diameter: float,
    head_depth: float,
    start: Vec,
    direction: Vec = DOWN,
) -> Part.Shape:
    """The tool for a screw's hole, as one solid. `start` is on the face that takes the head."""
    steps = [(0.0, head_diameter), (head_depth, head_diameter), (head_depth, diameter)]
    return turned([*steps, (length, diameter)], start, direction)


def copies(shape: Part.Shape, offsets: Iterable[Vec]) -> list[Part.Shape]:
    """The shape shifted by each offset."""
    return [shape.translated(Vector(*offset)) for offset in offsets]


def moved(shape: Part.Shape, offset: Vec) -> Part.Shape:
    """The same geometry at another place, for use inside a compound. Nothing is copied."""
    result = Part.Shape(shape)
    result.translate(Vector(*offset))
    return result


def cut(body: Part.Shape, tools: Iterable[Part.Shape]) -> Part.Shape:
    """The body less all tools, in one boolean: hole by hole takes many times as long."""
    tools = list(tools)
    return _unwrapped(body.cut(tools)) if tools else body


def fuse(body: Part.Shape, others: Iterable[Part.Shape]) -> Part.Shape:
    """The union, in one boolean."""
    others = list(others)
    return _unwrapped(body.fuse(others)) if others else body


def _unwrapped(result: Part.Shape) -> Part.Shape:
    """A boolean's only solid, since the compound around it may lack a centre of mass."""
    solids = result.Solids
    if not solids:
        raise ValueError("nothing is left of the body")
    return solids[0] if len(solids) == 1 else result
