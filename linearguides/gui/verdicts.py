"""Results in words. A missing figure never reads as a good one."""

from __future__ import annotations

from collections.abc import Sequence

from linearguides.gui import quantities
from linearguides.gui.translation import tr
from linearguides.sizing.result import BearingResult

WORST_FIRST = ("fail", "marginal", "pass")


def verdict_of(status: str) -> str:
    return {"pass": tr("Passes"), "marginal": tr("Marginal"), "fail": tr("Fails")}[status]


def life_text(bearings: Sequence[BearingResult], life_km: float | None) -> str:
    """A missing figure may be unknown, unbounded, or not claimed for a plain bearing."""
    if not _are_rated(bearings):
        return tr("unknown")
    return quantities.life(life_km, "km") if any(each.claims_life for each in bearings) else "–"


def safety_text(bearings: Sequence[BearingResult], safety: float | None) -> str:
    return quantities.safety(safety) if _are_rated(bearings) else tr("unknown")


def mass_text(mass_kg: float | None) -> str:
    return tr("unknown") if mass_kg is None else quantities.shown(mass_kg, "mass")


def _are_rated(bearings: Sequence[BearingResult]) -> bool:
    return bool(bearings) and all(bearing.rated for bearing in bearings)
