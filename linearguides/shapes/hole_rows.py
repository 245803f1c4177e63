"""Drilling hundreds of equal holes in a bar without a boolean.

A boolean's time grows with the number of holes, and passes a second on a long miniature rail. Here
one hole is cut in a sample block, and its faces are set into the bar at every place.
"""

from __future__ import annotations

from collections.abc import Sequence

import Part

from linearguides.shapes import solids

_TOLERANCE = 1e-6


class Drill:
    """Makes the hole of an upright `tool` in bars that reach from Z = 0 to `height`."""

    def __init__(self, tool: Part.Shape, height: float) -> None:
        self.tool = tool
        reach = tool.BoundBox.DiagonalLength
        sample = solids.cut(solids.box((-reach, reach), (-reach, reach), (0.0, height)), [tool])
        walls = [
            face
            for face in sample.Faces
            if max(face.BoundBox.XLength, face.BoundBox.YLength) < reach
        ]
        rims = {
            level: wire
            for level in (0.0, height)
            for wire in _face_at(sample, level).Wires
            if wire.BoundBox.XLength < reach
        }
        self._levels = list(rims)
        self._hole = Part.Compound([*rims.values(), *walls])

    def drilled(self, bar: Part.Shape, places: Sequence[tuple[float, float]]) -> Part.Shape:
        """The bar with a hole at each (x, y).

        Its top and its bottom must each be one flat face. The holes must keep clear of each other
        and of its other faces.
        """
        if not places:
            return bar
        holes = [solids.moved(self._hole, (x, y, 0.0)).childShapes() for x, y in places]
        walls = [wall for hole in holes for wall in hole[len(self._levels) :]]
        replacements = []
        for index, level in enumerate(self._levels):
            whole = _face_at(bar, level)
            pierced = Part.Face(whole)
            pierced.cutHoles([hole[index] for hole in holes])
            replacements.append((whole, Part.Compound([pierced, *(walls if index == 0 else ())])))
        return bar.replaceShape(replacements)


def _face_at(shape: Part.Shape, level: float) -> Part.Face:
    return next(
        face
        for face in shape.Faces
        if all(abs(corner.Z - level) < _TOLERANCE for corner in face.Vertexes)
    )
