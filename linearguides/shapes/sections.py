"""A long bar with equally spaced holes in curved faces, sewn from copies of one section.

One boolean takes seconds for the holes of a long shaft; this takes the time of three holes.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import Part
from FreeCAD import Vector

Section = Callable[[float, float, Sequence[float]], Part.Shape]
"""Makes the piece of the bar between two places along X, with holes at the given places."""

_MOST_HOLES_IN_ONE_PIECE = 3
_TOLERANCE = 1e-5


def drilled_bar(section: Section, length: float, places: Sequence[float]) -> Part.Shape:
    if len(places) <= _MOST_HOLES_IN_ONE_PIECE:
        return section(0.0, length, places)
    pitch = places[1] - places[0]
    start, end = places[0] + pitch / 2, places[-1] - pitch / 2
    middle = _without_ends(section(start, start + pitch, places[1:2]), start, start + pitch)
    skin = Part.Compound(
        [
            _without_ends(section(0.0, start, places[:1]), start),
            *(middle.translated(Vector(place - places[1], 0, 0)) for place in places[1:-1]),
            _without_ends(section(end, length, places[-1:]), end),
        ]
    )
    skin.sewShape()
    return Part.Solid(skin.Shells[0])


def _without_ends(piece: Part.Shape, *ends: float) -> Part.Shape:
    """The piece's faces, but for those at which it joins its neighbours."""

    def lies_at(face: Part.Face, x: float) -> bool:
        return all(abs(corner.X - x) < _TOLERANCE for corner in face.Vertexes)

    return Part.Compound([face for face in piece.Faces if not any(lies_at(face, x) for x in ends)])
