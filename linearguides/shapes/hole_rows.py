"""Drilling hundreds of equal holes in a bar without a boolean.

A boolean's time grows with the number of holes, and passes a second on a long miniature rail. Here
one hole is cut in a sample block, and its faces are set into the bar at every place.
"""

from __future__ import annotations

from collections.abc import Sequence

import Part
from FreeCAD import Vector

from linearguides.shapes import solids

_TOLERANCE = 1e-6


def drilled(bar: Part.Shape, tool: Part.Shape, places: Sequence[tuple[float, float]]) -> Part.Shape:
    """The bar less the upright `tool` at each (x, y).

    The bar's top and bottom must each be one flat face. The holes must keep clear of each other and
    of its other faces.
    """
    if not places:
        return bar
    levels = (bar.BoundBox.ZMin, bar.BoundBox.ZMax)
    walls, rims = _sample(tool, levels)
    hole = Part.Compound([*rims.values(), *walls])
    holes = [_moved(hole, x, y).childShapes() for x, y in places]
    replacements = []
    for index, level in enumerate(rims):
        whole = _face_at(bar, level)
        pierced = Part.Face(whole)
        pierced.cutHoles([pieces[index] for pieces in holes])
        all_walls = [wall for pieces in holes for wall in pieces[len(rims) :]] if index == 0 else []
        replacements.append((whole, Part.Compound([pierced, *all_walls])))
    return bar.replaceShape(replacements)


def _sample(
    tool: Part.Shape, levels: tuple[float, float]
) -> tuple[list[Part.Face], dict[float, Part.Wire]]:
    """One hole's faces, and its rim at each level where it comes out."""
    reach = tool.BoundBox.DiagonalLength
    block = solids.cut(solids.box((-reach, reach), (-reach, reach), levels), [tool])
    walls = [
        face for face in block.Faces if max(face.BoundBox.XLength, face.BoundBox.YLength) < reach
    ]
    rims = {
        level: wire
        for level in levels
        for wire in _face_at(block, level).Wires
        if wire.BoundBox.XLength < reach
    }
    return walls, rims


def _face_at(shape: Part.Shape, level: float) -> Part.Face:
    return next(
        face
        for face in shape.Faces
        if all(abs(corner.Z - level) < _TOLERANCE for corner in face.Vertexes)
    )


def _moved(shape: Part.Shape, x: float, y: float) -> Part.Shape:
    """The same geometry at another place, so that its faces still share their edges."""
    moved = Part.Shape(shape)
    moved.translate(Vector(x, y, 0))
    return moved
