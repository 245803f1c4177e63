"""Numbers as the user reads them: in the units of their schema, with their decimal mark."""

from __future__ import annotations

import math

import FreeCAD
from PySide import QtCore

from linearguides import units
from linearguides.gui.translation import tr

_METRIC = {
    "force": "N",
    "mass": "kg",
    "moment": "N m",
    "density": "kg/m³",
    "stiffness": "N/µm",
    "temperature": "°C",
    "time": "s",
    "angle": "°",
    "percent": "%",
    "number": "",
}
_IMPERIAL = _METRIC | {
    "force": "lbf",
    "mass": "lb",
    "moment": "lbf in",
    "density": "lb/in³",
    "stiffness": "lbf/in",
}
_LENGTHS = {1.0: "mm", 10.0: "cm", 1000.0: "m", 25.4: "in", 304.8: "ft"}
_SPEEDS = ("mm/s", "m/s", "mm/min", "in/min")


def unit_of(dimension: str) -> str:
    """The unit in which the user's schema gives a machine's figures of this dimension."""
    factor = FreeCAD.Units.Quantity("100 mm").getUserPreferred()[1]
    length = _LENGTHS.get(round(factor, 6), "mm")
    if dimension == "length":
        return length
    if dimension == "speed":
        preferred = FreeCAD.Units.Quantity("1 m/s").getUserPreferred()[2]
        return preferred if preferred in _SPEEDS else f"{length}/s"
    if dimension == "acceleration":
        return "m/s²" if unit_of("speed") == "m/s" else f"{length}/s²"
    return (_IMPERIAL if length in ("in", "ft") else _METRIC)[dimension]


def in_unit(value: float, dimension: str, unit: str) -> float:
    """A value in mm, N, kg, s and °C as a number of `unit`."""
    zero, one = (units.read(f"{n} {unit}", dimension, unit) for n in (0, 1))
    return (value - zero) / (one - zero)


def number(value: float, digits: int = 3) -> str:
    """At least `digits` significant ones."""
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    decimals = min(decimals, 9)
    text = f"{value:,.{decimals}f}" if abs(value) >= 10_000 else f"{value:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    mark = QtCore.QLocale().decimalPoint()
    return "0" if text == "-0" else text.replace(",", "\u202f").replace(".", mark)


def shown(value: float | None, dimension: str, digits: int = 3) -> str:
    """A figure with its unit, or a dash for None."""
    if value is None:
        return "–"
    unit = unit_of(dimension)
    return f"{number(in_unit(value, dimension, unit), digits)} {unit}".strip()


def life(value: float | None, unit: str) -> str:
    """A life in "km" or "h". None is a life without bounds."""
    if value is None:
        return f"∞ {unit}"
    if value >= 1e9:
        return tr("> 1000 million {unit}", unit=unit)
    if value >= 1e6:
        return tr("{number} million {unit}", number=number(value / 1e6), unit=unit)
    return f"{number(value)} {unit}"


def safety(value: float | None) -> str:
    """None is a safety without bounds."""
    return "∞" if value is None else number(value)
