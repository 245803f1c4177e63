"""The one load that stands for a bearing's two cross forces and three moments."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.life.direction import pressing
from linearguides.sizing.makers import method_of, rating_of
from linearguides.sizing.mechanics.bearing_points import Point


class Combination(NamedTuple):
    """The rule for life, or that for static safety."""

    kind: str
    """Of the cross forces: "sum", "root" of squares, or the "larger" plus a share of the other."""
    smaller_share: float
    lift_off: float
    """The rating against a pull, as a share of that against a push."""
    lateral: float
    moment_factors: Vec

    def load(self, point: Point, loads: np.ndarray) -> np.ndarray:
        """F_comb from loads (..., 5) in the bearing's own frame.

        NTN-SNR [2.7], [2.8]; Ewellix (14); LLS (9); HIWIN (1.8) to (1.10); THK A-538.
        """
        size = np.abs(loads)
        across, normal = size[..., 0] / self.lateral, size[..., 1]
        if self.lift_off != 1:
            normal = np.where(pressing(point, loads) < 0, normal / self.lift_off, normal)
        if self.kind == "sum":
            forces = across + normal
        elif self.kind == "larger":
            forces = np.maximum(across, normal) + self.smaller_share * np.minimum(across, normal)
        else:
            forces = np.hypot(across, normal)
        if not any(self.moment_factors):
            return forces
        if self.kind != "root":
            return forces + size[..., 2:] @ self.moment_factors
        roll, pitch, yaw = self.moment_factors
        return forces + roll * size[..., 2] + np.hypot(pitch * size[..., 3], yaw * size[..., 4])

    @property
    def formula(self) -> str:
        y = "|F_y|" if self.lateral == 1 else "|F_y| / f_lat"
        z = "|F_z|" if self.lift_off == 1 else "|F_z| / f_lift"
        if self.kind == "sum":
            return f"{y} + {z} + Σ k |M|"
        if self.kind == "larger":
            return f"max({y}, {z}) + {self.smaller_share:g} min({y}, {z}) + Σ k |M|"
        squares = "F_y² + F_z²" if self.lateral == self.lift_off == 1 else f"({y})² + ({z})²"
        return f"√({squares}) + k √(M_y² + M_z²)"


def combinations_of(point: Point) -> tuple[Combination, Combination]:
    """For life and for static safety: the part's own rules, or else its maker's."""
    rating, method = rating_of(point.bearing.part), method_of(point.bearing.part)
    usual = method.combination, method.smaller_share
    for_life = rating.dynamic_combination, rating.dynamic_smaller_share
    for_safety = rating.static_combination, rating.static_smaller_share
    return (
        Combination(
            *(for_life if for_life[0] else usual),
            rating.dynamic_lift_off_factor,
            rating.dynamic_lateral_factor,
            dynamic_moment_factors(point),
        ),
        Combination(
            *(for_safety if for_safety[0] else usual),
            rating.static_lift_off_factor,
            rating.static_lateral_factor,
            point.moment_factors,
        ),
    )


def dynamic_moment_factors(point: Point) -> Vec:
    """C/M_C where the maker prints dynamic moment ratings, else the same k as for static safety."""
    rating = rating_of(point.bearing.part)
    if rating.moment_factors or not rating.dynamic_moments_nmm:
        return point.moment_factors
    roll, pitch, yaw = (
        rating.dynamic_n / moment if static and moment else static
        for static, moment in zip(point.moment_factors, rating.dynamic_moments_nmm, strict=True)
    )
    return roll, pitch, yaw
