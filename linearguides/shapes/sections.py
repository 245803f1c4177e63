"""A long bar with equally spaced holes in curved faces, sewn from copies of one section.

One boolean takes seconds for the holes of a long shaft; this takes the time of a few holes.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import Part

from linearguides.shapes import solids

Section = Callable[[float, float, Sequence[float]], Part.Shape]
"""Makes the piece of the bar between two places along X, with holes at the given places."""

_MOST_HOLES_IN_ONE_PIECE = 3
_TOLERANCE = 1e-5


def drilled_bar(section: Section, length: float, places: Sequence[float]) -> Part.Shape:
    if len(places) <= _MOST_HOLES_IN_ONE_PIECE:
        return section(0.0, length, places)
    pitch = places[1] - places[0]
    lead = pitch / 3
    copied = [place for place in places[:-1] if place - lead > lead / 3]
    start, end = copied[0] - lead, places[-1] - lead
    model = _without_ends(section(start, start + pitch, copied[:1]), start, start + pitch)
    skin = Part.Compound(
        [
            _without_ends(section(0.0, start, [x for x in places if x < start]), start),
            *(solids.moved(model, (place - copied[0], 0.0, 0.0)) for place in copied),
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
