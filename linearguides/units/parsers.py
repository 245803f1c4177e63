"""From a unit's text, or another library's quantity, to a Unit."""

from __future__ import annotations

import functools
import re
from typing import Any

from linearguides.units.unit import EVERYDAY, ONE, Powers, Unit

_FACTOR = re.compile(
    r"""(?P<joint>\s*[/*·⋅.-]\s*|\s*)
    (?P<symbol>[°º]\s?[CF]|[A-Za-zµμ_]+|[°℃℉%"″′])
    (?:(?:\^|\*\*)(?P<power>-?[1-4])|(?P<raised>⁻?[¹²³⁴]|[2-4]))?""",
    re.VERBOSE,
)
_SUPERSCRIPTS = str.maketrans("⁻¹²³⁴", "-1234")
_LONGEST_UNIT = 60
_MEANS_SEVERAL = {"ton", "tons", "Mm"}
_PINT_ROOTS = {"meter": "m", "gram": "g", "second": "s", "kelvin": "K", "radian": "rad"}


@functools.lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit | None:
    """A product of powers such as "kN m", "m/s²" or "1/mm"; None for anything else."""
    if len(text) > _LONGEST_UNIT:
        return None
    if text in EVERYDAY:
        return EVERYDAY[text]
    unit, position = ONE, 1 if text.startswith("1/") else 0
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match or (position == 0 and match["joint"]):
            return None
        factor = _look_up(match["symbol"].replace(" ", ""))
        if factor is None or (position == 0 and match.end() == len(text) == match.end("symbol")):
            return factor
        if factor.powers.temperature:
            return None
        power = int((match["power"] or match["raised"] or "1").translate(_SUPERSCRIPTS))
        unit = unit.times(factor, -power if "/" in match["joint"] else power)
        position = match.end()
    return unit


def _look_up(symbol: str) -> Unit | None:
    if symbol in EVERYDAY or symbol in _MEANS_SEVERAL:
        return EVERYDAY.get(symbol)
    try:
        unit = ask_pint(symbol)
    except ImportError:
        unit = ask_freecad(symbol)
    # Both know constants such as pi, which would be arithmetic, and scales with an offset.
    return None if unit is None or not any(unit.powers) or unit.powers.temperature else unit


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def ask_pint(symbol: str) -> Unit | None:
    """One unit as pint defines it. Raises ImportError without pint."""
    registry = _registry()
    try:
        measure = from_pint(registry.Quantity(1.0, registry.Unit(symbol)))
    except (AttributeError, TypeError, ValueError, KeyError, AssertionError):
        return None
    return measure and measure[1]._replace(factor=measure[0] * measure[1].factor)


def ask_freecad(symbol: str) -> Unit | None:
    """One unit as FreeCAD defines it.

    Its parser skips a Greek mu, and without the brackets would read "mpim" as 1 m + pi m.
    """
    try:
        import FreeCAD

        symbol = symbol.replace("μ", "µ")
        measure = from_freecad(FreeCAD.Units.parseQuantity(f"1 ({symbol})"))
    except (ImportError, ValueError, ArithmeticError, RuntimeError):
        return None
    return measure and measure[1]._replace(factor=measure[0])


def from_pint(quantity: Any) -> tuple[float, Unit] | None:
    """The number and unit of a quantity of any registry; None for an array or a foreign kind."""
    try:
        if str(quantity.units) in ("percent", "%"):
            return float(quantity.magnitude), EVERYDAY["%"]
        magnitude, roots = quantity.to_root_units().to_tuple()
        number = float(magnitude)
    except (TypeError, ValueError, ArithmeticError):
        return None
    unit = ONE
    for name, power in roots:
        if name not in _PINT_ROOTS or power != int(power):
            return None
        unit = unit.times(EVERYDAY[_PINT_ROOTS[name]], int(power))
    return number, unit


def from_freecad(quantity: Any) -> tuple[float, Unit] | None:
    """The number and unit of a FreeCAD quantity; None for an electric or other foreign kind."""
    length, mass, time, current, temperature, amount, light, angle = quantity.Unit.Signature
    if current or amount or light:
        return None
    return quantity.Value, Unit(1.0, Powers(length, mass, time, temperature, angle))
