"""What each bearing must achieve: life, static safety and the limits of its ratings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from linearguides.sizing.analysis import Analysis
from linearguides.sizing.findings import finding
from linearguides.sizing.life.capacity import Capacity
from linearguides.sizing.life.factors import misalignment_limit
from linearguides.sizing.life.sliding import sliding_of
from linearguides.sizing.makers import advised_safety
from linearguides.sizing.model import Placed
from linearguides.sizing.result import Finding
from linearguides.text import Text
from linearguides.wording.numbers import shown_apart

VALID_LOAD = 0.5
"""ISO 14728 holds up to this share of C and of C0."""


@dataclass(frozen=True)
class Kind:
    """One sort of demand, with its words."""

    code: str
    name: str
    unit: str
    is_minimum: bool
    message: Text
    """Its template takes the part, the value and the limit."""
    cure: str


_BLANKS = {"part": "", "value": "", "limit": ""}
_STRONGER = Text("Choose a larger bearing, spread the bearings further, or lower the load.")
LIFE_KM = Kind(
    "life-too-short",
    Text("life"),
    "km",
    True,
    Text("{part} lasts {value} km, and {limit} km are required.", **_BLANKS),
    _STRONGER,
)
LIFE_H = Kind(
    "life-too-short",
    Text("life"),
    "h",
    True,
    Text("{part} lasts {value} h, and {limit} h are required.", **_BLANKS),
    _STRONGER,
)
SAFETY = Kind(
    "safety-too-low",
    Text("static safety"),
    "",
    True,
    Text("{part} has a static safety of {value}, and {limit} is required.", **_BLANKS),
    _STRONGER,
)
MEAN_LOAD = Kind(
    "overload",
    Text("mean load"),
    "N",
    False,
    Text(
        "{part} has an equivalent mean load of {value} N. Past half its dynamic rating, "
        "{limit} N, its life figure is outside ISO 14728.",
        **_BLANKS,
    ),
    _STRONGER,
)
PEAK_LOAD = Kind(
    "overload",
    Text("peak load"),
    "N",
    False,
    Text(
        "{part} has an equivalent peak load of {value} N. Past half its static rating, "
        "{limit} N, its life figure is outside ISO 14728.",
        **_BLANKS,
    ),
    _STRONGER,
)
SLIDING_LOAD = Kind(
    "overload",
    Text("load at this speed"),
    "N",
    False,
    Text("{part} slides under {value} N, and may carry {limit} N at this speed.", **_BLANKS),
    Text("Choose a larger bearing or a ball bushing, or lower the load or the speed."),
)
MISALIGNMENT = Kind(
    "misaligned",
    Text("misalignment"),
    "arcmin",
    False,
    Text(
        "The shaft bends {value}′ out of line with {part}, which has no rating past {limit}′.",
        **_BLANKS,
    ),
    Text("Use a thicker, shorter or supported shaft, or a self-aligning bushing."),
)


@dataclass(slots=True)
class Demand:
    """A figure of one bearing point against its limit."""

    kind: Kind
    index: int
    value: float
    limit: float

    @property
    def margin(self) -> float:
        """Above 1 when it is met."""
        has, needs = (self.value, self.limit) if self.kind.is_minimum else (self.limit, self.value)
        return has / needs if needs > 0 else math.inf

    def failure(self, bearing: Placed) -> Finding:
        kind = self.kind
        value, limit = shown_apart(self.value, self.limit)
        message = Text(kind.message.template, part=bearing.label, value=value, limit=limit)
        return finding(
            kind.code, "error", message, kind.cure, [bearing], self.value, self.limit, kind.unit
        )


def demands_of(analysis: Analysis) -> list[Demand]:
    return [demand for capacity in analysis.capacities for demand in _demands(analysis, capacity)]


def failures(analysis: Analysis, demands: list[Demand]) -> Iterator[Finding]:
    """One error for each bearing and kind of demand: that of its worst point."""
    worst: dict[tuple[str, Kind], Demand] = {}
    for demand in sorted((d for d in demands if d.margin < 1), key=lambda d: -d.margin):
        worst[analysis.points[demand.index].bearing.key, demand.kind] = demand
    for demand in sorted(worst.values(), key=lambda d: d.index):
        yield demand.failure(analysis.points[demand.index].bearing)


def has_rating(analysis: Analysis, capacity: Capacity, index: int) -> bool:
    """False where the maker's method gives no figure: a soft shaft, or one that bends too far."""
    if not capacity.factors.hardness.is_known:
        return False
    if analysis.bending is None or capacity.method.is_plain:
        return True
    return analysis.bending.worst_misalignment[index] <= misalignment_limit(capacity.part)


def claims_life(analysis: Analysis, capacity: Capacity) -> bool:
    return not capacity.method.is_plain and analysis.cycle.distance_mm > 0


def required_safety(analysis: Analysis, capacity: Capacity) -> float:
    required = analysis.axis.required_safety
    if required is not None:
        return required
    return advised_safety(capacity.part, analysis.axis.load_factor).usual


def _demands(analysis: Analysis, capacity: Capacity) -> Iterator[Demand]:
    figures = list(_figures(analysis, capacity))
    for column, index in enumerate(capacity.indices):
        if analysis.bending and capacity.part.kind != "carriage" and not capacity.method.is_plain:
            angle = analysis.bending.worst_misalignment[index]
            yield Demand(MISALIGNMENT, index, angle, misalignment_limit(capacity.part))
        if has_rating(analysis, capacity, index):
            yield from (Demand(kind, index, row[column], limit) for kind, row, limit in figures)
    if capacity.method.is_plain and analysis.cycle.mean_speed:
        points = sliding_of(capacity, analysis.cycle, analysis.samples)
        for index, each in zip(capacity.indices, points, strict=True):
            yield Demand(SLIDING_LOAD, index, each.load_n, each.permissible_n or 0.0)


def _figures(analysis: Analysis, capacity: Capacity) -> Iterator[tuple[Kind, list[float], float]]:
    axis, cycle = analysis.axis, analysis.cycle
    if claims_life(analysis, capacity):
        lives = capacity.life_km
        if axis.required_life_km:
            yield LIFE_KM, lives, axis.required_life_km
        if axis.required_life_h and cycle.mean_speed:
            yield LIFE_H, [cycle.hours(km) or 0.0 for km in lives], axis.required_life_h
    yield SAFETY, capacity.static_safety, required_safety(analysis, capacity)
    if not capacity.method.is_plain:
        yield MEAN_LOAD, capacity.mean_n.max(0).tolist(), VALID_LOAD * capacity.dynamic_n
        yield PEAK_LOAD, capacity.service_peak_n.max(0).tolist(), VALID_LOAD * capacity.static_n
