"""When two masses are alike. Their last digits depend on where a shape lay when it was measured."""

from __future__ import annotations

from linearguides.sizing.result import Mass

DECIMALS = 5
"""Of a millimetre."""


def weight(mass: Mass) -> float:
    return float(f"{mass.mass_kg or 0.0:.9g}")


def weight_and_place(mass: Mass) -> tuple[float, ...]:
    return weight(mass), *(round(each, DECIMALS) for each in mass.center_mm or ())
