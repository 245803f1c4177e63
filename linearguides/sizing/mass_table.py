"""Masses as the rows of an array, for sums over thousands of them."""

from __future__ import annotations

from collections.abc import Iterable
from operator import attrgetter

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.result import Mass

KG, CENTER, HAS_NO_CENTER, TAG, TENSOR = 0, slice(1, 4), 4, 5, slice(6, 15)
"""The columns of a table of masses."""


def table_of(masses: Iterable[Mass]) -> np.ndarray:
    """A row for each, as `Mass.packed` has it."""
    return np.frombuffer(b"".join(map(attrgetter("packed"), masses))).reshape(-1, TENSOR.stop)


def centers_of(table: np.ndarray, middle: Vec) -> np.ndarray:
    """Those without one lie at `middle`."""
    return table[:, CENTER] + np.outer(table[:, HAS_NO_CENTER], middle)


def inertia_of(table: np.ndarray, middle: Vec) -> tuple[float, np.ndarray, np.ndarray]:
    """Their sum, their centre, and their tensor about it."""
    kg, places = table[:, KG], centers_of(table, middle)
    if not (total := float(kg.sum())):
        return 0.0, np.array(middle), np.zeros((3, 3))
    center = kg @ places / total
    places -= center
    spread = places.T * kg @ places
    own = ((kg > 0) @ table)[TENSOR].reshape(3, 3)
    return total, center, np.trace(spread) * np.eye(3) - spread + own
