"""Many masses as one: their sum, their centre and their inertia."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.duty.remembering import remembered
from linearguides.sizing.model import Axis
from linearguides.sizing.result import Mass
from linearguides.sizing.vectors import vec


def table_of(masses: Iterable[Mass]) -> np.ndarray:
    """(masses, 14), as `Mass.packed` has them."""
    return np.frombuffer(b"".join([mass.packed for mass in masses])).reshape(-1, 14)


def inertia_of(masses: Iterable[Mass], middle: Vec) -> tuple[float, np.ndarray, np.ndarray]:
    """Their sum, their centre, and their tensor about it. Those without one lie at `middle`."""
    table = table_of(masses)
    kg, places = table[:, 0], table[:, 1:4] + table[:, 4:5] * middle
    if not kg.sum():
        return 0.0, np.array(middle), np.zeros((3, 3))
    center = kg @ places / kg.sum()
    spread = (places - center).T * kg @ (places - center)
    own = ((kg > 0) @ table[:, 5:]).reshape(3, 3)
    return float(kg.sum()), center, np.trace(spread) * np.eye(3) - spread + own


def condensed(masses: Iterable[Mass]) -> tuple[Mass, ...]:
    """Masses that have a centre as one for each value of `during`, with the same inertia."""
    lumps = (
        (during, *inertia_of(own, (0.0, 0.0, 0.0))) for during, own in _grouped(masses).items()
    )
    return tuple(
        Mass("", "", kg, vec(center), "", during, (vec(x), vec(y), vec(z)))
        for during, kg, center, (x, y, z) in lumps
    )


def lumped_masses(axis: Axis, middle: Vec) -> dict[str, tuple[float, Vec]]:
    """The known masses as one mass and centre for each value of `during`."""
    return by_time(axis.masses, middle)


@remembered
def by_time(masses: tuple[Mass, ...], middle: Vec) -> dict[str, tuple[float, Vec]]:
    return {
        during: lumped((mass.mass_kg or 0.0, mass.center_mm or middle) for mass in own)
        for during, own in _grouped(masses).items()
    }


def lumped(masses: Iterable[tuple[float, Vec]]) -> tuple[float, Vec]:
    """The sum of masses with their centres, and its centre. That of no mass is the origin."""
    total = x = y = z = 0.0
    for kg, at in masses:
        total, x, y, z = total + kg, x + kg * at[0], y + kg * at[1], z + kg * at[2]
    return total, (x / total, y / total, z / total) if total else (x, y, z)


def _grouped(masses: Iterable[Mass]) -> dict[str, list[Mass]]:
    groups = defaultdict(list)
    for mass in masses:
        if mass.mass_kg:
            groups[mass.during].append(mass)
    return groups
