"""Where the guides move: which parts of the slide are one rigid body with its load.

Parts that overlap along the travel count as one body. The body at the tool, or else at the
greatest load, is the rigid slide. The others only hang on the guides. All is in the axis frame.
"""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from linearguides.sizing.layout.tracks import Layout, Seat, Track, width_of
from linearguides.sizing.mass_table import KG, centers_of, table_of
from linearguides.sizing.model import Axis, Frame
from linearguides.sizing.result import Mass
from linearguides.sizing.vectors import global_point, point_in

Span = tuple[float, float]

TOUCHING_MM = 1.0
OVERHANG_MM = 25.0
"""A load this far along a rail from every modelled part is fixed to the rail itself."""


@dataclass(frozen=True, eq=False)
class Ties:
    """The rigid part of a slide whose guides move."""

    frame: Frame
    extent: Span
    """Along the travel."""
    boxes: np.ndarray
    """(solids, 2, 3): the least and the greatest corner of each of its solids."""
    hanging: tuple[tuple[Mass, float], ...]
    """The masses that are not part of it, each with the X at which it hangs on the guides."""
    is_inferred: bool
    """Whether a load between two parts was taken to mean a table that joins them."""

    def holds(self, x: float) -> bool:
        return self.extent[0] - TOUCHING_MM <= x <= self.extent[1] + TOUCHING_MM

    def spans(self, track: Track | None) -> list[Span]:
        """Where its solids touch this guide. If none does, it holds over its whole extent."""
        if track is None:
            return [self.extent]
        part, own = track.guide.part, track.guide.frame
        half = width_of(part) / 2
        heights = (
            (0.0, part.dimensions.get("height", half)) if part.kind == "rail" else (-half, half)
        )
        corners = [(x, y, z) for x in (0, track.length) for y in (-half, half) for z in heights]
        low, high = _boxes(np.array([global_point(own, c) for c in corners]), self.frame)[0]
        is_near = (self.boxes[:, 0] <= high + TOUCHING_MM) & (self.boxes[:, 1] >= low - TOUCHING_MM)
        return merged(_spans(self.boxes[is_near.all(1)])) or [self.extent]


def merged(spans: Iterable[Span]) -> list[Span]:
    """In order, with those that touch as one."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1] + TOUCHING_MM:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined


def ties_of(axis: Axis, layout: Layout) -> Ties:
    frame = layout.frame
    tracks = [track for track in layout.tracks if track.guide.moves]
    apart = {part.key for part in (*axis.bearings, *(t.guide for t in tracks))}
    apart |= {beam.key for beam in axis.beams}
    masses = [mass for mass in axis.masses if mass.key not in apart]
    boxes = _boxes(np.frombuffer(b"".join([mass.packed_corners for mass in masses])), frame)
    blocks = [_extent(seat, frame) for track in tracks for seat in (*track.blocks, *track.supports)]
    bodies = merged([*_spans(boxes), *blocks])
    ends = [_x(frame, t.guide.frame, along) for t in tracks for along in (0.0, t.length)]
    reach = (min(ends), max(ends))
    sizes, xs = _loads(axis, masses, layout)
    if axis.tool_point_mm:
        main = point_in(frame, axis.tool_point_mm)[0]
    else:
        main = float(xs[sizes == sizes.max()].max())

    on_rails = bool(axis.beams) or all(track.guide.part.kind == "rail" for track in tracks)
    joints: list[Span] = []
    if not on_rails or not (bodies or axis.beams):
        places = bodies or [(end, end) for end in reach]
        for (_, start), (end, _) in pairwise(places):
            if (abs(xs - (start + end) / 2) < (end - start) / 4).any():
                joints.append((start, end))
        bodies = merged([*(bodies if on_rails else places), *joints])

    def body_at(x: float) -> Span:
        on_guide = min(max(x, reach[0]), reach[1])
        after = bisect(bodies, (x, math.inf))
        nearest = min(
            bodies[max(after - 1, 0) : after + 1], key=lambda body: _gap(body, x), default=None
        )
        if nearest is None or (on_rails and _gap(nearest, on_guide) > OVERHANG_MM):
            return (on_guide, on_guide)
        return nearest

    extent, hanging = body_at(main), []
    is_within = (xs >= max(extent[0], reach[0])) & (xs <= min(extent[1], reach[1]))
    for number in np.flatnonzero(~is_within[: len(masses)]):
        mass, x = masses[number], float(xs[number])
        is_weight = mass.mass_kg and mass.center_mm and mass.during == "always"
        if is_weight and (body := body_at(x)) != extent:
            hanging.append((mass, min(max(x, body[0], reach[0]), body[1], reach[1])))
    is_inside = (boxes[:, 0, 0] >= extent[0]) & (boxes[:, 1, 0] <= extent[1])
    is_inferred = any(extent[0] <= start and end <= extent[1] for start, end in joints)
    return Ties(frame, extent, boxes[is_inside], tuple(hanging), is_inferred)


def _loads(axis: Axis, masses: list[Mass], layout: Layout) -> tuple[np.ndarray, np.ndarray]:
    """The size in N and the X of each mass, then of the other loads. A carried axis outweighs all.

    What weighs nothing is nowhere.
    """
    middle, frame, table = layout.middle, layout.frame, table_of(masses)
    others = [(math.hypot(*force.force_n), *(force.at_mm or middle)) for force in axis.forces]
    others += [(math.inf, *b.frame.origin) for other in axis.carried for b in other.bearings[:1]]
    is_idle = table[:, KG] == 0
    loads = np.column_stack([9.81 * table[:, KG], centers_of(table, middle)])
    loads[is_idle] = -math.inf, math.nan, math.nan, math.nan
    if not others and is_idle.all():
        others = [(0.0, *middle)]
    loads = np.vstack([loads, *others])
    return loads[:, 0], (loads[:, 1:] - frame.origin) @ frame.x


def _spans(boxes: np.ndarray) -> list[Span]:
    """Along the travel, with those that overlap as one."""
    starts, ends = np.sort(boxes[:, :, 0], 0).T
    breaks = np.flatnonzero(starts[1:] > ends[:-1])
    firsts, lasts = [*starts[:1], *starts[breaks + 1]], [*ends[breaks], *ends[-1:]]
    return list(zip(map(float, firsts), map(float, lasts), strict=True))


def _gap(body: Span, x: float) -> float:
    return max(body[0] - x, x - body[1], 0.0)


def _x(frame: Frame, guide: Frame, along: float) -> float:
    return point_in(frame, global_point(guide, (along, 0.0, 0.0)))[0]


def _extent(seat: Seat, frame: Frame) -> Span:
    start, end = sorted(_x(frame, seat.guide.frame, along) for along in (seat.start, seat.end))
    return start, end


def _boxes(corners: np.ndarray, frame: Frame) -> np.ndarray:
    """From the eight corners of each solid."""
    local = np.array((frame.x, frame.y, frame.z)) @ (corners.reshape(-1, 3) - frame.origin).T
    by_corner = local.reshape(3, -1, 8).T.copy()
    return np.stack([by_corner.min(0), by_corner.max(0)], 1)
