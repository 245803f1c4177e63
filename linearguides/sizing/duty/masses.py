"""Many masses as one: their sum, their centre and their inertia."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from operator import attrgetter

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.duty.remembering import remembered
from linearguides.sizing.model import Axis
from linearguides.sizing.result import Mass
from linearguides.sizing.vectors import vec

KG, CENTER, HAS_NO_CENTER, TAG, TENSOR = 0, slice(1, 4), 4, 5, slice(6, 15)
"""The columns of a table of masses."""


def table_of(masses: Iterable[Mass]) -> np.ndarray:
    """A row for each, as `Mass.packed` has it."""
    return np.frombuffer(b"".join(map(attrgetter("packed"), masses))).reshape(-1, TENSOR.stop)


def inertia_of(table: np.ndarray, middle: Vec) -> tuple[float, np.ndarray, np.ndarray]:
    """Their sum, their centre, and their tensor about it. Those without one lie at `middle`."""
    kg, places = table[:, KG], table[:, CENTER] + np.outer(table[:, HAS_NO_CENTER], middle)
    if not (total := float(kg.sum())):
        return 0.0, np.array(middle), np.zeros((3, 3))
    center = kg @ places / total
    places -= center
    spread = places.T * kg @ places
    own = ((kg > 0) @ table)[TENSOR].reshape(3, 3)
    return total, center, np.trace(spread) * np.eye(3) - spread + own


def condensed(table: np.ndarray) -> Mass:
    """Plain masses as one, with the same inertia."""
    kg, center, (x, y, z) = inertia_of(table, (0.0, 0.0, 0.0))
    return Mass("", "", kg, vec(center), inertia_kg_mm2=(vec(x), vec(y), vec(z)))


def lumped_masses(axis: Axis, middle: Vec) -> dict[str, tuple[float, Vec]]:
    """The known masses as one mass and centre for each value of `during`."""
    return by_time(axis.masses, middle)


@remembered
def by_time(masses: tuple[Mass, ...], middle: Vec) -> dict[str, tuple[float, Vec]]:
    groups = defaultdict(list)
    for mass in masses:
        if mass.mass_kg:
            groups[mass.during].append((mass.mass_kg, mass.center_mm or middle))
    return {during: lumped(own) for during, own in groups.items()}


def lumped(masses: Iterable[tuple[float, Vec]]) -> tuple[float, Vec]:
    """The sum of masses with their centres, and its centre. That of no mass is the origin."""
    total = x = y = z = 0.0
    for kg, at in masses:
        total, x, y, z = total + kg, x + kg * at[0], y + kg * at[1], z + kg * at[2]
    return total, (x / total, y / total, z / total) if total else (x, y, z)
