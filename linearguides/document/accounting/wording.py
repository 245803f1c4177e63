"""Names parts together with their masses."""

from __future__ import annotations

from collections.abc import Sequence

from linearguides.document.accounting.twins import weight
from linearguides.sizing.findings import shown
from linearguides.sizing.result import Mass
from linearguides.text import Text

_NAMED_AT_MOST = 5


def with_masses(masses: Sequence[Mass]) -> str:
    """The heaviest first, such as "Vice (12 kg), Jaw (0.4 kg) and 3 more"."""
    first = sorted(masses, key=weight, reverse=True)[:_NAMED_AT_MOST]
    names: str = ", ".join(
        each.label if each.mass_kg is None else f"{each.label} ({shown(each.mass_kg)} kg)"
        for each in first
    )
    if more := len(masses) - len(first):
        return Text("{parts} and {count} more", parts=names, count=more)
    return names


def total_of(masses: Sequence[Mass]) -> float | None:
    """None if any is unknown."""
    known = [mass.mass_kg for mass in masses if mass.mass_kg is not None]
    return sum(known) if len(known) == len(masses) else None
