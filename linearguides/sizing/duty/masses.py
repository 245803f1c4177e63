"""Many masses as one: their sum and their centre."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from linearguides.catalog.types import Vec
from linearguides.sizing.duty.remembering import remembered
from linearguides.sizing.model import Axis
from linearguides.sizing.result import Mass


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
