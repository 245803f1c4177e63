"""A number as users read it."""

from __future__ import annotations

import functools
import math

from linearguides.text import Text

DIGITS = 3
ENDLESS = 1e6
"""A life of more kilometres or hours than this says only that fatigue does not limit it."""


class Numeral(str):
    """A number within a sentence, in which the window puts the user's decimal mark."""


def shown(value: float, digits: int = DIGITS) -> str:
    """Rounded to significant digits, with spaces between the thousands from 10 000 on."""
    return Numeral(_rounded(float(value), digits))


@functools.lru_cache(maxsize=1024)
def _rounded(value: float, digits: int) -> str:
    if not value or not math.isfinite(value):
        return f"{value + 0.0:.0f}"
    if not 1e-6 <= abs(value) < 1e12:
        return f"{value:.{digits}g}"
    value = float(f"{value:.{digits}g}")
    decimals = digits - 1 - math.floor(math.log10(abs(value)))
    if decimals > 0:
        return f"{value:.{decimals}f}".rstrip("0").rstrip(".")
    return f"{value:,.0f}".replace(",", " " if abs(value) >= 10_000 else "")


def shown_apart(value: float, limit: float) -> tuple[str, str]:
    """A figure and its limit, with as many more digits as it takes to tell them apart."""
    for digits in range(DIGITS, 7):
        if shown(value, digits) != shown(limit, digits):
            return shown(value, digits), shown(limit, digits)
    return shown(value), shown(limit)


def exact(value: float) -> str:
    """For a size that is ordered or made, such as a rail's 1235 mm, which is not to be rounded."""
    return shown(value, 6)


def life_figure(value: float) -> str:
    """A life in km or hours without its unit, as for a table's cell."""
    return Text("over 1 million") if value > ENDLESS else shown(value)


def with_unit(value: float, unit: str) -> str:
    """Kilometres and hours are taken for a life, so they end at a million."""
    if unit in ("km", "h") and value > ENDLESS:
        return Text("over 1 million {unit}", unit=unit)
    return Numeral(f"{shown(value)} {unit}".strip())
