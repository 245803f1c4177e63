"""Sizing looks at each mass many times, so those that only load a slide go as one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from linearguides.sizing.mass_table import TAG, inertia_of, table_of
from linearguides.sizing.model import Axis
from linearguides.sizing.result import Mass, tag_of
from linearguides.sizing.vectors import vec


def with_masses_condensed(axis: Axis) -> Axis:
    """The axis and those stacked with it. Their figures stay, to within rounding."""
    return _condensed(axis, np.array([0, *map(tag_of, _structure(axis))]))


def _structure(axis: Axis) -> Iterator[str]:
    """The keys of the parts that sizing knows as more than a mass."""
    yield from (each.key for each in (*axis.bearings, *axis.guides, *axis.fixtures))
    yield from (beam.key for beam in axis.beams)
    yield from axis.on_faces
    for other in (*axis.carried, *(lower.axis for lower in axis.carriers if lower.axis)):
        yield from _structure(other)


def _condensed(axis: Axis, tags: np.ndarray) -> Axis:
    """Masses with these tags stay. Where guides move, each solid may tie them, so all do."""
    masses = axis.masses
    if not any(guide.moves for guide in axis.guides):
        table = table_of(masses)
        stays = np.isin(table[:, TAG], tags)
        if np.count_nonzero(~stays) > 1:
            masses = (*(masses[n] for n in np.flatnonzero(stays)), _as_one(table[~stays]))
    return replace(
        axis,
        masses=masses,
        carried=tuple(_condensed(each, tags) for each in axis.carried),
        carriers=tuple(
            replace(lower, axis=lower.axis and _condensed(lower.axis, tags))
            for lower in axis.carriers
        ),
    )


def _as_one(table: np.ndarray) -> Mass:
    kg, center, (x, y, z) = inertia_of(table, (0.0, 0.0, 0.0))
    return Mass("", "", kg, vec(center), inertia_kg_mm2=(vec(x), vec(y), vec(z)))
