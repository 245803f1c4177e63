"""The makers' sharing of a load among bearing points on rigid guides, for every layout.

All is in the axis frame. A wrench is a force and a moment about the frame's origin; a point's load
is (Fy, Fz, Mx, My, Mz). Sharing is linear, so the solver returns matrices, and one product with
them gives the loads of any number of cases.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.vectors import cross, mean, vec

NO_LEVER_MM = 0.5
"""Points that lie within this of one line cannot hold a moment about it."""
FREE_LEVER_MM = 1e-3
"""Stands for no lever at all where a support's share is worked out."""
RIGID = 1e-6
"""The compliance of what counts as rigid, as a share of the bearings'."""
PUSH = (1.0, 0.0, 0.0, 0.0, 0.0, 0.0)


class Spring(NamedTuple):
    """A bearing point as the solver sees it."""

    at: Vec
    stiffness: float
    """N/mm"""
    levers: Vec
    """M0/C0 about its own X, Y and Z; 0 where it takes no moment."""
    upward: tuple[float, float]
    """Y and Z of its own Z."""
    is_carriage: bool


@dataclass(frozen=True)
class Sharing:
    """Matrices that a row of wrenches (..., 6) is multiplied by."""

    own_loads: np.ndarray
    """(6, 5 * points), each in its bearing's own frame."""
    drives: np.ndarray
    """(6, drives): the force on each, forward."""
    supports: np.ndarray
    """(6, supports): the force on each outside support, along its direction."""
    uncarried: np.ndarray
    """(6, 3): the moment that nothing holds."""
    held: np.ndarray
    """(6, up to 6): the movements of the slide that something resists."""

    @property
    def can_turn(self) -> bool:
        return self.held.shape[1] < 6


@functools.lru_cache(maxsize=64)
def share(
    springs: tuple[Spring, ...],
    drives: tuple[Vec, ...],
    drive_stiffness: float | None,
    supports: tuple[tuple[Vec, Vec], ...],
) -> Sharing:
    """The drives take Fx on their own lines, and the points the other five components.

    Several drives take a moment too, by their stiffness against the bearings'. `supports` are
    points with a direction. They take only moments that no couple between the bearings takes,
    since their stiffness is not known.
    """
    weights = np.array([spring.stiffness for spring in springs], dtype=float)
    total = weights.sum()
    weights /= total
    places = np.array([spring.at for spring in springs])
    center = weights @ places
    arms = _arms(places - center)
    turns = turns_of(springs)
    levers = np.array([spring.levers for spring in springs])
    own_stiffness = (turns.transpose(0, 2, 1) * levers[:, None] ** 2 @ turns) * weights[
        :, None, None
    ]
    couple_stiffness = (arms.transpose(0, 2, 1) @ arms) * weights[:, None, None]
    by_couple, by_own, free = _compliances(couple_stiffness.sum(0), own_stiffness.sum(0))

    middle = mean(drives)
    whole = _reduction(vec(center), middle)
    reduced, alone = whole.copy(), by_own + free / FREE_LEVER_MM**2
    on_supports, on_drives = np.zeros((0, 6)), np.array([PUSH] * len(drives)) / len(drives)
    if supports:
        ways = np.array([(*way, *cross(at, way)) for at, way in supports])
        held = ways @ reduced.T
        on_supports = _taken(held[:, 2:], alone, len(springs)) @ reduced[2:]
        reduced -= held.T @ on_supports
        on_drives -= ways[:, 0] @ on_supports / len(drives)
    if len(drives) > 1:
        offsets = np.array(drives) - middle
        couples = np.column_stack([0 * offsets[:, 0], offsets[:, 2], -offsets[:, 1]])
        softness = total / drive_stiffness if drive_stiffness else RIGID
        apart = _taken(couples, by_couple + alone, softness) @ reduced[2:]
        on_drives += apart
        reduced[2:] -= couples.T @ apart
    force, moment = reduced[:2], reduced[2:]

    forces = weights[:, None, None] * (force + arms @ (by_couple @ moment))
    moments = own_stiffness @ (by_own @ moment)
    own_loads = np.concatenate([turns[:, 1:, 1:] @ forces, turns @ moments], axis=1)
    uncarried = free @ moment
    resisted = whole[2:]
    if free.any():
        directions, sizes, _ = np.linalg.svd(uncarried[:, 3:])
        resisted = directions[:, sizes <= 1e-3].T @ resisted
    return Sharing(
        own_loads=own_loads.reshape(-1, 6).T,
        drives=on_drives.T,
        supports=on_supports.T,
        uncarried=uncarried.T,
        held=np.concatenate([[PUSH], whole[:2], resisted]).T,
    )


def _arms(offsets: np.ndarray) -> np.ndarray:
    """(points, 2, 3): how each point moves in Y and Z as the slide turns about X, Y and Z."""
    arms = np.zeros((len(offsets), 2, 3))
    x, y, z = offsets.T
    arms[:, 0, 0], arms[:, 0, 2], arms[:, 1, 0], arms[:, 1, 1] = -z, x, y, -x
    return arms


def turns_of(springs: tuple[Spring, ...]) -> np.ndarray:
    """(points, 3, 3): from the axis frame to each bearing's own, taken with X forward."""
    upward = (spring.upward for spring in springs)
    return np.array([((1.0, 0.0, 0.0), (0.0, z, -y), (0.0, y, z)) for y, z in upward])


def _reduction(center: Vec, drive: Vec) -> np.ndarray:
    """(5, 6): from a wrench to what the drive leaves: Fy, Fz and the moments about `center`."""
    x, y, z = center
    _, drive_y, drive_z = drive
    return np.array(
        [
            (0, 1, 0, 0, 0, 0),
            (0, 0, 1, 0, 0, 0),
            (0, z, -y, 1, 0, 0),
            (-drive_z, 0, x, 0, 1, 0),
            (drive_y, -x, 0, 0, 0, 1),
        ],
        dtype=float,
    )


def _compliances(couple: np.ndarray, own: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Splits the turning of the slide into what couples hold, what own moments hold, and the rest.

    The principal directions solve couple·v = μ·(couple + own)·v. Where μ > 1/2, the spacing is
    the longer lever. The third matrix projects a moment on the directions that nothing holds.
    """
    values, vectors = np.linalg.eigh(couple + own)
    is_held = values > NO_LEVER_MM**2
    basis = vectors[:, is_held] / np.sqrt(values[is_held])
    shares, modes = np.linalg.eigh(basis.T @ couple @ basis)
    modes = basis @ modes
    is_couple = shares > 0.5
    coupled, alone, free = modes[:, is_couple], modes[:, ~is_couple], vectors[:, ~is_held]
    return (
        coupled / shares[is_couple] @ coupled.T,
        alone / (1 - shares[~is_couple]) @ alone.T,
        free @ free.T,
    )


def _taken(moments: np.ndarray, compliance: np.ndarray, softness: float) -> np.ndarray:
    """(helpers, 3): the forces of supports or drives for a unit moment on the slide.

    `softness` is the compliance of each, where all the bearing points together have 1.
    """
    pulled = moments @ compliance
    coupled = pulled @ moments.T
    softness = max(softness, 1e-14 * np.trace(coupled))
    return np.linalg.solve(coupled + softness * np.eye(len(moments)), pulled)
