"""Counted parts that hardly belong: they float far from the slide, or are buried in it."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from linearguides.document.accounting.confirmed import confirmed_keys
from linearguides.document.accounting.contacts import Boxes, overlaps
from linearguides.document.accounting.surroundings import COUNTED, RIDING, Surroundings, union
from linearguides.document.accounting.twins import weight, weight_and_place
from linearguides.document.accounting.wording import total_of, with_masses
from linearguides.document.machine import Slide
from linearguides.sizing.findings import finding, shown
from linearguides.sizing.mass_table import KG
from linearguides.sizing.result import Finding, Mass
from linearguides.text import Text

_FAR_MM = 75.0
_FAR_SHARE = 0.25
"""Of the diagonal over the bearings. Nearer than both, a bracket may just not be drawn yet."""
_HEAVIEST = 50
"""So many are tried for being buried. Each of the rest is less than 2 % of the mass."""
_LEAST_SHARE = 0.002
"""Of the mass. Lighter parts are often drawn without their holes, and decide nothing."""
_BURIED_SHARE = 0.95


def about(
    slide: Slide, around: Surroundings, masses: Sequence[Mass], table: np.ndarray
) -> Iterator[Finding]:
    """`table` is that of the masses."""
    confirmed = confirmed_keys(slide.axis)
    yield from _floating(slide, around, masses, confirmed)
    heavy = np.flatnonzero(table[:, KG] > _LEAST_SHARE * table[:, KG].sum())
    yield from _buried(around, [masses[number] for number in heavy], confirmed)


def _floating(
    slide: Slide, around: Surroundings, masses: Sequence[Mass], confirmed: set[str]
) -> Iterator[Finding]:
    envelope, left = around.keep("far", lambda: _far_parts(slide, around, confirmed))
    keys = {around.parts[number].key for number in left}
    if far := [mass for mass in (masses if keys else ()) if mass.key in keys and mass.mass_kg != 0]:
        boxes = around.boxes[[around.numbers[mass.key] for mass in far]]
        gaps = np.maximum(0, np.maximum(boxes[:, :3] - envelope[3:], envelope[:3] - boxes[:, 3:]))
        message = Text(
            "Counted as moving, but {distance} mm or more from the rest of the slide: {parts}.",
            distance=shown(float(np.linalg.norm(gaps, axis=1).min())),
            parts=with_masses(far),
        )
        cure = Text("Put it where it rides, confirm that it moves, or mark it as standing.")
        yield finding("floating-part", "warning", message, cure, far, total_of(far), unit="kg")


def _far_parts(
    slide: Slide, around: Surroundings, confirmed: set[str]
) -> tuple[tuple[Boxes, list[int]], Callable[[int, Boxes], bool]]:
    """The slide's envelope grows from its guidance by all that lies near it, until nothing does.

    Gives that envelope and the parts that are left, with the test that `keep` asks for.
    """
    guidance = [
        around.numbers[key] for key in (slide.guides if slide.guides_move else slide.bearings)
    ]
    envelope = union(around.boxes[guidance])
    reach = max(_FAR_MM, _FAR_SHARE * float(np.linalg.norm(envelope[3:] - envelope[:3])))
    outermost = {*guidance, *(around.numbers[key] for key in confirmed & around.numbers.keys())}
    envelope = union(around.boxes[sorted(outermost)])
    left = around.having(COUNTED, RIDING)
    left = left[~np.isnan(around.boxes[left, 0])]
    while (is_near := overlaps(around.boxes[left], envelope, reach)).any():
        near, left = left[is_near], left[~is_near]
        boxes = around.boxes[near]
        outermost.update(
            near[[*boxes[:, :3].argmin(axis=0), *boxes[:, 3:].argmax(axis=0)]].tolist()
        )
        envelope = union(np.vstack([envelope, boxes]))

    def is_affected(number: int, box: Boxes) -> bool:
        if around.roles[number] not in (COUNTED, RIDING):
            return number in outermost
        return bool(len(left) or number in outermost or not overlaps(box[None], envelope, reach)[0])

    return (envelope, left.tolist()), is_affected


def _buried(around: Surroundings, heavy: Sequence[Mass], confirmed: set[str]) -> Iterator[Finding]:
    by_key = {mass.key: mass for mass in heavy}
    buried: dict[int, Mass] = {}
    hosts = []
    for mass in heapq.nlargest(_HEAVIEST, heavy, key=weight):
        number = around.numbers[mass.key]
        part = around.parts[number]
        if part.part or mass.key in confirmed or mass.center_mm is None:
            continue
        for outer in around.near(around.boxes[number], 0.0):
            host = around.parts[outer]
            twin = by_key.get(host.key)
            is_twin = twin and weight_and_place(twin) == weight_and_place(mass)
            if is_twin or around.roles[outer] != COUNTED or outer in buried:
                continue
            if _is_buried(around, number, outer) and not around.kind(number):
                buried[number] = mass
                hosts.append(host.label)
                break
    if buried:
        message = Text(
            "Counted, but lying wholly in the material of {hosts}, which is counted too: {parts}.",
            hosts=", ".join(dict.fromkeys(hosts)),
            parts=with_masses(list(buried.values())),
        )
        cure = Text(
            "If it is a leftover, mark it as standing. If it is real, confirm that it moves."
        )
        yield finding(
            "buried-part",
            "warning",
            message,
            cure,
            buried.values(),
            total_of(list(buried.values())),
            unit="kg",
        )


def _is_buried(around: Surroundings, inner: int, outer: int) -> bool:
    box, room = around.tight_box(inner), around.boxes[outer]
    fits = (box[:3] >= room[:3] - 0.5).all() and (box[3:] <= room[3:] + 0.5).all()
    return bool(fits) and around.share_inside(inner, outer) >= _BURIED_SHARE
