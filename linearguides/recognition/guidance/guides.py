"""Which bars may be guides, and which guide of the catalog goes with a bearing."""

from __future__ import annotations

from collections.abc import Sequence

import FreeCAD
import numpy as np
from FreeCAD import Vector

from linearguides import catalog
from linearguides.recognition.doubts import STAND_IN
from linearguides.recognition.guidance.matching import Match, Matcher
from linearguides.recognition.guidance.tracks import Item
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.faces import Array, gaps
from linearguides.recognition.solids.forms import Bar
from linearguides.recognition.solids.inventory import Solid
from linearguides.sizing.layout.tracks import length_of, width_of

_SOLID_BAR = 0.62
"""Of its envelope. A rail fills more, and an extrusion or a tube less."""


def bar_as_guide(solid: Solid) -> Bar | None:
    part, frame = solid.instance.part, solid.instance.frame
    if part is None or frame is None:
        return solid.bar
    if not part.is_guide:
        return None
    width = width_of(part)
    height = part.dimensions.get("height", width) if part.kind == "rail" else width
    half = np.array((length_of(part), width, height)) / 2
    turn = FreeCAD.Rotation(Vector(*frame.x), Vector(*frame.y), Vector(*frame.z), "XZY")
    middle = turn.multVec(Vector(half[0], 0, half[2] if part.kind == "rail" else 0))
    placement = FreeCAD.Placement(Vector(*frame.origin) + middle, turn)
    return Bar(placement, np.concatenate((-half, half)), width if part.kind == "shaft" else 0.0)


class Guides:
    def __init__(
        self, solids: Sequence[Solid], members: dict[str, list[int]], matcher: Matcher
    ) -> None:
        self._solids, self._members, self._matcher = solids, members, matcher

    def may_be_guide(self, solid: Solid, bar: Bar) -> bool:
        if bar.is_threaded or bar.has_teeth or labels.says(solid.names, "belt"):
            return False
        if labels.says(solid.names, "screw") and not labels.says(solid.names, "guide"):
            return False
        if bar.diameter:
            return bar.is_rod or _foot_of(bar) is not None
        if not self._matcher.bearings_for(bar) or labels.says(solid.names, "extrusion"):
            return False
        return bool(abs(solid.shape.Volume) > _SOLID_BAR * np.prod(bar.box[3:] - bar.box[:3]))

    def is_called_rail(self, solid: Solid, bar: Bar) -> bool:
        offered = self._matcher.bearings_for(bar)
        is_named = any(labels.names_series(solid.names, part) for part in offered)
        return is_named or bar.is_drilled or labels.says(solid.names, "guide")

    def support_of(self, bar: Bar, near: dict[int, Array]) -> int | None:
        """A bar that lies along a rod and holds it from one side."""
        for number, box in near.items():
            other = self._solids[number].bar if box[3] - box[0] > 0.6 * bar.length else None
            if other and not other.diameter and other.girth < 4.5 * bar.diameter:
                axis = np.array(other.frame.inverse().multVec(bar.frame.Base)) * (0, 1, 1)
                if 0 < gaps(other.box, np.tile(axis, 2)) <= bar.diameter / 2 + 0.3:
                    return number
        return None

    def item(self, number: int, bar: Bar, match: Match, support: int | None) -> Item:
        solid, reader = self._solids[number], self._matcher.reader
        if (known := solid.instance.part) and (frame := solid.instance.frame):
            has_foot = known.kind == "rail" or known.is_supported
            return Item((number,), known, Vector(*frame.z) if has_foot else None)
        named = [
            part
            for part in reader.named_parts(solid.names)
            if part.is_guide and part.fits == match.part.fits and part.maker != "Generic"
        ]
        if match.rail:
            up = bar.frame.Rotation.multVec(match.up)
            guess = STAND_IN if match.guess == STAND_IN and not named else ""
            return Item((number,), (named or [match.rail])[0], up, guess=guess)
        group: tuple[int, ...] = (number,)
        foot = _foot_of(bar)
        if support is not None and (under := self._solids[support].bar):
            group, foot = (number, support), under.frame.Base - bar.frame.Base
        offered = catalog.guides_for(match.part) if foot is not None else []
        supported = [each for each in named + offered if each.is_supported]
        if foot is not None and supported:
            down = foot - bar.direction * foot.dot(bar.direction)
            wholes = (w for w in solid.wholes if sorted(self._members[w.key]) == sorted(group))
            whole = next(wholes, None) if len(group) > 1 else None
            return Item(group, supported[0], -down.normalize(), whole)
        size = match.part.dimensions["diameter"]
        size = size if abs(size - bar.diameter) <= 0.3 else round(bar.diameter, 2)
        return Item((number,), (named or [catalog.find(f"Shaft {size:g}")])[0])


def _foot_of(bar: Bar) -> Vector | None:
    """Toward the support of a shaft that is drawn in one piece with it."""
    offset = (bar.box[1:3] + bar.box[4:]) / 2
    if np.linalg.norm(offset) < 0.15 * bar.diameter:
        return None
    return bar.frame.Rotation.multVec(Vector(0, *offset))
