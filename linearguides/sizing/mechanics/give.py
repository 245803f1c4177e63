"""How far a bearing gives way: its stiffness and its play, each as a range.

Stiff and tight raises the loads, and soft and loose the deflection, so each is worked out at its
own end. docs/stiffness.md gives the origin of the estimates.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from linearguides.catalog.types import CatalogPart
from linearguides.sizing.makers import method_of, raceway_length, rating_of
from linearguides.sizing.model import Axis
from linearguides.sizing.mounting.clearance import radial_clearance_mm
from linearguides.text import Text

CARRIAGE_LAWS = (
    (0.02, (37.1, 0.58), (95.5, 0.44)),
    (0.07, (43.0, 0.60), (129.7, 0.41)),
    (math.inf, (48.5, 0.59), (153.4, 0.41)),
)
"""Up to each preload, a and b of k = a·C0^b in N/µm and kN, fitted to HIWIN's EG and HG."""
BUSHING_LAWS = ((0.029, 0.05), (0.014, 0.25))
"""For the soft and the stiff end: what a 20 mm ball bushing yields under C0, in mm, and the share
of C0 at which its secant is taken. Both are Hertz's law through the one point that Ewellix prints,
with the C0 of its example and with that of its table."""
PLAIN_YIELDS = (0.025, 0.005)
"""Assumed for a plain bearing under C0, as shares of its bore."""
CARRIAGE_PLAY_MM = (0.004, 0.010)
"""HIWIN's class ZF. Its top stands in for a carriage of unknown make without preload."""
GRADES = {4: 5, 5: 7, 6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100, 12: 160, 13: 250}
"""ISO 286: the width of each grade, in tolerance units."""
UNDERSIZES = {"g": (2.5, 0.34), "f": (5.5, 0.41), "e": (11.0, 0.41), "d": (16.0, 0.44)}
"""ISO 286: a and b of the upper deviation -a·D^b, in µm."""
USUAL_FIT = "g6"
BY_USER = Text("set by the user")


class Give(NamedTuple):
    """Of one bearing point. Stiffness is in N/mm, and play in mm from side to side."""

    soft: float
    stiff: float
    stiffness_source: str
    is_stiffness_estimated: bool
    tight: float
    loose: float
    play_source: str
    is_play_estimated: bool
    length_mm: float
    """Of its raceway, over which the play lets it tilt."""


def give_of(axis: Axis, part: CatalogPart, guide: CatalogPart | None) -> Give:
    length = raceway_length(part) or part.size
    return Give(*_stiffness(axis, part), *_play(axis, part, guide), length)


def _stiffness(axis: Axis, part: CatalogPart) -> tuple[float, float, str, bool]:
    rating = rating_of(part)
    if axis.bearing_stiffness:
        return axis.bearing_stiffness, axis.bearing_stiffness, BY_USER, False
    if rating.stiffness_n_per_mm:
        printed = rating.stiffness_n_per_mm / len(rating.points)
        return printed, printed, Text("printed by the maker"), False
    static = rating.static_n / len(rating.points)
    if method_of(part).is_plain:
        soft, stiff = (static / (share * part.size) for share in PLAIN_YIELDS)
        return soft, stiff, Text("estimated from the static rating"), True
    if part.kind == "carriage":
        laws = next(laws for limit, *laws in CARRIAGE_LAWS if rating.preload_fraction <= limit)
        soft, stiff = sorted(1000 * a * (static / 1000) ** b for a, b in laws)
        return soft, stiff, Text("estimated from HIWIN's figures for EG and HG"), True
    balls = math.sqrt(part.size / 20)
    soft, stiff = (static / (mm * balls) * share ** (1 / 3) for mm, share in BUSHING_LAWS)
    return soft, stiff, Text("estimated from Hertz contact"), True


def _play(
    axis: Axis, part: CatalogPart, guide: CatalogPart | None
) -> tuple[float, float, str, bool]:
    if axis.clearance_mm is not None:
        return axis.clearance_mm, axis.clearance_mm, BY_USER, False
    if part.kind == "carriage":
        return _carriage_play(part)
    fit = axis.shaft_tolerance or (guide.traits.get("tolerance") if guide else None)
    bore = part.dimensions.get("diameter", part.size)
    undersize = undersize_of(part, guide)
    # A rod that is modelled undersize has its real diameter, so no fit adds to that.
    least, most = (undersize,) * 2 if undersize else _shaft_deviations(fit or USUAL_FIT, bore)
    source, is_estimated = Text("the maker's table for these fits"), False
    if printed := radial_clearance_mm(part, fit, axis.housing_tolerance):
        tight, loose = printed[0] + undersize, printed[1] + undersize
    elif printed := radial_clearance_mm(part, "h6", axis.housing_tolerance):
        tight, loose = printed[0] + least, printed[1] + max(most - _width(6, bore), 0.0)
        source, is_estimated = Text("estimated from the maker's table for h6"), True
    else:
        tight, loose = least - _width(6, bore), most + _width(6, bore)
        if method_of(part).is_plain:
            tight, loose = least, most + _width(10, bore)
        source = Text("estimated for a shaft of {fit}", fit=fit or USUAL_FIT)
        is_estimated = True
    if undersize:
        source = Text("{source}, and the shaft's undersize", source=source)
    return max(tight, 0.0), max(loose, 0.0), source, is_estimated


def undersize_of(part: CatalogPart, guide: CatalogPart | None) -> float:
    """By how much the rod is thinner than the bushing's nominal bore."""
    bore = part.dimensions.get("diameter", part.size)
    return max(bore - guide.dimensions.get("diameter", bore), 0.0) if guide else 0.0


def usual_undersize(part: CatalogPart) -> float:
    """As much as h7 allows under balls, and h10 under a plain bearing."""
    return _width(10 if method_of(part).is_plain else 7, part.size)


def _carriage_play(part: CatalogPart) -> tuple[float, float, str, bool]:
    rating = rating_of(part)
    if printed := radial_clearance_mm(part, None, None):
        return max(printed[0], 0.0), max(printed[1], 0.0), Text("printed by the maker"), False
    if part.options.get("preload") == "ZF":
        return *CARRIAGE_PLAY_MM, Text("printed by the maker"), False
    if rating.preload_fraction or (rating.rules != "generic" and "preload" in part.options):
        return 0.0, 0.0, Text("none in this preload class"), False
    return 0.0, CARRIAGE_PLAY_MM[1], Text("estimated for a carriage without preload"), True


def _width(grade: int, diameter: float) -> float:
    """Of a tolerance grade, in mm."""
    units = GRADES[min(max(grade, min(GRADES)), max(GRADES))]
    return units * (0.45 * diameter ** (1 / 3) + 0.001 * diameter) / 1000


def _shaft_deviations(fit: str, diameter: float) -> tuple[float, float]:
    """The least and the most by which a shaft of this fit is under its nominal size, in mm."""
    read = re.fullmatch(r"([a-z]+)([0-9]{1,2})", fit.strip())
    if read is None:
        return _shaft_deviations(USUAL_FIT, diameter)
    a, b = UNDERSIZES.get(max(read[1], "d"), (0.0, 0.0))
    least = a * diameter**b / 1000
    return least, least + _width(int(read[2]), diameter)
