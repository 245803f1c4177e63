"""From the loads on bearing points to their life and static safety."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from linearguides.catalog.types import BALL_EXPONENT, CatalogPart
from linearguides.sizing.duty.cycle import Cycle
from linearguides.sizing.duty.samples import Samples
from linearguides.sizing.life import factors as influence
from linearguides.sizing.life.combination import combinations_of
from linearguides.sizing.life.direction import direction_factors
from linearguides.sizing.life.factors import Factors
from linearguides.sizing.makers import Method, method_of, raceway_length, rating_of
from linearguides.sizing.mechanics.bearing_points import Point
from linearguides.sizing.model import Axis


@dataclass(frozen=True)
class Capacity:
    """The rating of bearing points that differ only in their loads.

    Arrays end in the points. Those of loads and factors are (positions, states, samples, points),
    or spread to that shape.
    """

    indices: tuple[int, ...]
    point: Point
    """The first of them."""
    method: Method
    factors: Factors
    dynamic_n: float
    """C of one point, with the factors that hold for the whole cycle."""
    static_n: float
    combined: np.ndarray
    static_combined: np.ndarray
    direction: np.ndarray
    static_direction: np.ndarray
    misalignment: np.ndarray
    stroke: np.ndarray
    """f_s of each sample."""
    equivalent: np.ndarray
    """(positions, samples, points): P in the worst state."""
    mean_n: np.ndarray
    """(positions, points): P_m with the load factor, without f_s."""
    wear_n: np.ndarray
    """(positions, points): the same with f_s."""
    peak_n: np.ndarray
    """(positions, points): P_0"""
    service_peak_n: np.ndarray
    """The same without emergency stops."""

    @property
    def part(self) -> CatalogPart:
        return self.point.bearing.part

    @cached_property
    def life_km(self) -> list[float]:
        """NTN-SNR [2.2], Ewellix (20), LLS (4). Infinite without a load."""
        basis = rating_of(self.part).distance_km or 0.0
        basis *= self.factors.reliability * self.factors.lubrication
        exponent = rating_of(self.part).life_exponent
        return [basis * _ratio(self.dynamic_n, load) ** exponent for load in _worst(self.wear_n)]

    @cached_property
    def static_safety(self) -> list[float]:
        """NTN-SNR [2.1], Ewellix (18), LLS (11). Infinite without a load."""
        return [_ratio(self.static_n, load) for load in _worst(self.peak_n)]


def capacities(
    axis: Axis,
    cycle: Cycle,
    samples: Samples,
    points: Sequence[Point],
    own_loads: np.ndarray,
    misalignment: np.ndarray | None,
) -> tuple[Capacity, ...]:
    """`own_loads` is (positions, states, samples, points, 5); `misalignment` lacks the 5."""
    alike: dict[object, list[int]] = {}
    for index, point in enumerate(points):
        bearing, guide = point.bearing, point.guide
        on = (guide.moves, guide.part.designation, guide.part.hardness_hrc) if guide else None
        part = (bearing.part.designation, bearing.part.rating, *bearing.part.options.values())
        key = (part, on, bearing.orientation, point.neighbours, point.moment_factors)
        alike.setdefault(key, []).append(index)
    found = []
    for indices in alike.values():
        own = indices if len(alike) > 1 else slice(None)
        angles = None if misalignment is None else misalignment[..., own]
        point = points[indices[0]]
        factors = influence.factors_of(axis, cycle, point)
        found.append(_capacity(indices, point, factors, samples, own_loads[..., own, :], angles))
    return tuple(found)


def preload_of(part: CatalogPart) -> float:
    """F_pr in N, where the maker's method counts it."""
    rating = rating_of(part)
    counts = rating.preload_fraction > method_of(part).uncounted_preload
    return rating.preload_fraction * rating.dynamic_n if counts else 0.0


def mean_load(part: CatalogPart, loads: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Over the samples of loads (..., samples, points). NTN-SNR [2.9], Ewellix (9)."""
    exponent = rating_of(part).life_exponent
    if exponent == BALL_EXPONENT:  # Much quicker than a power.
        return np.cbrt(shares @ (loads * loads * loads))
    return (shares @ loads**exponent) ** (1 / exponent)


def _capacity(
    indices: Sequence[int],
    point: Point,
    factors: Factors,
    samples: Samples,
    loads: np.ndarray,
    angles: np.ndarray | None,
) -> Capacity:
    part = point.bearing.part
    method, rating = method_of(part), rating_of(part)
    for_life, for_safety = combinations_of(point)
    static_combined = for_safety.load(point, loads)
    combined = static_combined if for_life == for_safety else for_life.load(point, loads)
    load, static_load = combined, static_combined
    if preload := preload_of(part):
        load, static_load = (influence.with_preload(f, preload) for f in (load, static_load))
    direction, static_direction = direction_factors(point, loads, static_combined)
    misalignment = np.array(1.0)
    if angles is not None and not method.is_plain:
        misalignment = influence.misalignment_factor(part, angles)

    equivalent = _in_worst_state(load / (direction * misalignment))
    peaks = _in_worst_state(static_load / (static_direction * misalignment))
    peaks *= factors.load if method.load_factor_is_static else 1.0
    wear = mean = mean_load(part, equivalent, samples.share) * factors.load
    stroke = np.array(1.0)
    if method.stroke_factors and samples.shortest_stroke_mm < raceway_length(part):
        stroke = influence.stroke_factor(method, samples.sub_stroke / raceway_length(part))
        wear = mean_load(part, equivalent, samples.share / stroke) * factors.load
    static_contact = factors.contact if method.contact_is_static else 1.0
    count = len(rating.points)
    return Capacity(
        indices=tuple(indices),
        point=point,
        method=method,
        factors=factors,
        dynamic_n=rating.dynamic_n / count * factors.hardness.dynamic * factors.contact,
        static_n=rating.static_n / count * factors.hardness.static * static_contact,
        combined=combined,
        static_combined=static_combined,
        direction=direction,
        static_direction=static_direction,
        misalignment=misalignment,
        stroke=stroke,
        equivalent=equivalent,
        mean_n=mean,
        wear_n=wear,
        peak_n=peaks.max(1),
        service_peak_n=peaks[:, ~samples.is_stop].max(1),
    )


def _in_worst_state(loads: np.ndarray) -> np.ndarray:
    return loads[:, 0] if loads.shape[1] == 1 else loads.max(1)


def _worst(by_position: np.ndarray) -> list[float]:
    return (by_position[0] if len(by_position) == 1 else by_position.max(0)).tolist()


def _ratio(rating: float, load: float) -> float:
    return rating / load if load > rating * 1e-30 else np.inf
