"""The machine as it stands under gravity, whichever way up it is drawn."""

from __future__ import annotations

from collections.abc import Sequence

import FreeCAD
import numpy as np
from FreeCAD import Vector

from linearguides.recognition.solids.faces import PLANE, Array, Faces, boxes_of, seen_from
from linearguides.recognition.solids.inventory import Solid

_LEVEL_MM = 0.5


class Upright:
    """In a frame whose Z points up."""

    def __init__(self, solids: Sequence[Solid], down: Vector) -> None:
        self.up = -down / down.Length
        self._frame = FreeCAD.Placement(Vector(), FreeCAD.Rotation(Vector(0, 0, 1), self.up))
        self._shapes = [seen_from(self._frame, solid.shape) for solid in solids]
        self.boxes = boxes_of(self._shapes)

    def point(self, vector: Vector) -> Array:
        return np.array(self._frame.inverse().multVec(vector))

    def lowest(self, numbers: Sequence[int]) -> list[int]:
        """Those that would touch a floor under them all."""
        floor = self.boxes[numbers, 2].min()
        return [n for n in numbers if self.boxes[n, 2] < floor + _LEVEL_MM]

    def soles(self, numbers: Sequence[int]) -> Array:
        """The envelopes of the flat faces with which they would stand on that floor."""
        found = []
        for number in self.lowest(numbers):
            faces = Faces(self._shapes[number])
            is_level = faces.boxes[:, 5] < self.boxes[number, 2] + _LEVEL_MM
            found.append(faces.boxes[is_level & (faces.kind == PLANE)])
        return np.concatenate(found)


def covers(box: Array, point: Array) -> bool:
    """Seen from above."""
    return bool((box[:2] < point[:2]).all() and (point[:2] < box[3:5]).all())
