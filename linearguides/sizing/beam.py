"""A straight beam of constant section on rigid holds, by Macaulay's method: exact for any loads.

Results are for a bending stiffness EI of 1. A station's two entries are its displacement and its
slope; a load's are a force and the moment that works on that slope.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np


class Hold(NamedTuple):
    at_mm: float
    is_clamped: bool


@dataclass(frozen=True)
class Beam:
    """It runs from 0 to its length, and needs one clamp or two pins."""

    length_mm: float
    holds: tuple[Hold, ...]
    rigid_spans: tuple[tuple[float, float], ...] = ()
    """Where it lies on a support. The ends of each are among the holds, as clamps."""

    def flexibility(self, stations: np.ndarray, loads: np.ndarray) -> np.ndarray:
        """(..., 2 * stations, 2 * loads + 1), from places (..., stations) and (..., loads).

        The last column is for a load of 1 per mm along the whole beam.
        """
        length = self.length_mm
        at, at_order = _both_orders(stations / length)
        source, source_order = _both_orders(loads / length)
        held = [(hold.at_mm / length, 0) for hold in self.holds]
        held += [(hold.at_mm / length, 1) for hold in self.holds if hold.is_clamped]
        hold, hold_order = np.array([x for x, _ in held]), np.array([order for _, order in held])

        # The unknowns are the reactions and a rigid movement; the holds and equilibrium fix them.
        rigid = _rigid(hold, hold_order)
        system = np.zeros((len(held) + 2, len(held) + 2))
        system[:-2, :-2] = _bend(hold, hold_order, hold, hold_order)[:, :-1]
        system[:-2, -2:], system[-2:, :-2] = rigid, rigid.T
        resultants = np.empty((*source.shape[:-1], 2, source.shape[-1] + 1))
        resultants[..., :-1] = _rigid(source, source_order).swapaxes(-1, -2)
        resultants[..., -1] = (1.0, 0.5)
        loaded = np.concatenate([_bend(hold, hold_order, source, source_order), resultants], -2)
        by_unknown = np.concatenate(
            [_bend(at, at_order, hold, hold_order)[..., :-1], _rigid(at, at_order)], -1
        )
        response = _bend(at, at_order, source, source_order)
        response -= by_unknown @ (np.linalg.inv(system) @ loaded)

        powers = 3 - at_order[:, None] - np.append(source_order, -1)
        response *= length**powers
        for start, end in self.rigid_spans:
            response[(start <= at * length) & (at * length <= end)] = 0.0
        return response


def _both_orders(places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each place twice, with the order of the derivative: 0, then 1."""
    return np.repeat(places, 2, axis=-1), np.arange(2 * places.shape[-1]) % 2


def _rigid(places: np.ndarray, orders: np.ndarray) -> np.ndarray:
    """(..., places, 2): the displacement or slope for a unit shift and for a unit turn."""
    rigid = np.empty((*places.shape, 2))
    rigid[..., 0], rigid[..., 1] = 1 - orders, np.where(orders, 1.0, places)
    return rigid


def _bend(
    at: np.ndarray, at_order: np.ndarray, source: np.ndarray, source_order: np.ndarray
) -> np.ndarray:
    """(..., at, source + 1): <x - ξ>³/6 and its derivatives, then x⁴/24 and its slope."""
    past = np.maximum(at[..., :, None] - source[..., None, :], 0.0)
    order = at_order[:, None] + source_order
    terms = np.empty((*past.shape[:-1], past.shape[-1] + 1))
    terms[..., :-1] = past * np.where(order < 2, past / 2, 1.0) * np.where(order, 1.0, past / 3)
    terms[..., :-1] *= 1 - 2 * source_order
    terms[..., -1] = at * at * at / 6 * np.where(at_order, 1.0, at / 4)
    return terms
