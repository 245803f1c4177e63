"""Where the modelled frame touches the guides and beams of an axis.

It goes by the boxes of faces, in the frame of the surroundings, whose X is the travel.
"""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from FreeCAD import Vector

from linearguides.document.accounting.contacts import LOOSE_MM, Boxes, overlaps
from linearguides.document.accounting.surroundings import OTHER, STANDING, surroundings_of, union
from linearguides.document.machine import Machine, Slide
from linearguides.sizing.layout.ties import Span, merged
from linearguides.sizing.model import Stretch

_FRAME_MM = 100.0
"""What is smaller, with all else that it touches, only hangs on: a motor, an idler, a stop."""
_SLENDER = 8.0
_NO_LINKS = ("fastener", "belt", "cable", "screw")


class Bedding:
    """Of a slide that has bearings. `beams` are the keys of its beams' solids."""

    def __init__(self, slide: Slide, machine: Machine, beams: Collection[str]) -> None:
        self._around = around = surroundings_of(slide, machine)
        own = [around.numbers[key] for key in (*slide.base, *beams) if key in around.numbers]
        self._others = np.setdiff1d(around.having(STANDING, OTHER), own)
        self._beams = beams
        self._slide, self._rides = slide, bool(machine.carriers(slide))

    def stretches(self, key: str, *, is_held: bool = False) -> list[Stretch]:
        """Longest first. `is_held` says that something holds it, be that small."""
        around = self._around
        if key not in around.numbers:
            return []
        number, guide = around.numbers[key], self._slide.guides.get(key)
        box, touching = around.tight_box(number), self._touching(number)
        if guide and guide.frame and guide.part and guide.part.kind == "rail":
            up = np.reshape(around.into.A, (4, 4))[:3, :3] @ guide.frame.z
            floor = _lowest(box, up) - LOOSE_MM
            touching = {n: s for n, s in touching.items() if _lowest(around.boxes[n], up) < floor}
            is_held = True
        holders = self._holders(touching) or (touching if is_held else {})
        if self._rides and key not in self._beams:
            holders = {n: self._under_bar(n) or spans for n, spans in holders.items()}
        spans = merged(span for own in holders.values() for span in own)
        out = around.into.inverse()
        ends = (
            [out.multVec(Vector(x, 0, 0)) for x in span]
            for span in sorted(spans, key=lambda span: span[0] - span[1])
        )
        return [((a.x, a.y, a.z), (b.x, b.y, b.z)) for a, b in ends]

    def _touching(self, number: int) -> dict[int, list[Span]]:
        box = self._around.tight_box(number)
        near = (each for each in self._near(box) if each != number)
        return {each: spans for each in near if (spans := self._touched(each, box))}

    def _holders(self, touching: dict[int, list[Span]], *apart: int) -> dict[int, list[Span]]:
        return {each: spans for each, spans in touching.items() if self._is_frame(each, apart)}

    def _under_bar(self, number: int) -> list[Span]:
        """What holds a slender bed. One that rides on another axis cannot rest on a bench."""
        box = self._around.tight_box(number)
        length, *across = box[3:] - box[:3]
        if length < _SLENDER * max(across):
            return []
        return [
            s for spans in self._holders(self._touching(number), number).values() for s in spans
        ]

    def _near(self, box: Boxes) -> list[int]:
        around = self._around
        near = around.near(box, LOOSE_MM, self._others)
        return [n for n in near if not around.host_of(n) and around.kind(n) not in _NO_LINKS]

    def _touched(self, number: int, box: Boxes) -> list[Span]:
        faces = self._around.hull(number).face_boxes
        faces = faces if len(faces) else self._around.boxes[number, None]
        ends = faces[overlaps(faces, box, LOOSE_MM)][:, (0, 3)]
        return [(start, end) for start, end in np.clip(ends, box[0], box[3]).tolist()]

    def _is_frame(self, number: int, apart: Collection[int]) -> bool:
        boxes, joined = self._around.boxes, [number]
        for each in joined:
            whole = union(boxes[joined])
            if (whole[3:] - whole[:3]).max() >= _FRAME_MM:
                return True
            joined += [n for n in self._near(boxes[each]) if n not in joined and n not in apart]
        return False


def _lowest(box: Boxes, up: np.ndarray) -> float:
    return float(np.minimum(box[:3] * up, box[3:] * up).sum())
