"""The contacts through which a slide passes its load on: bearings, drives and supports.

Each contact carries one force. They come in this order: Fy and Fz of every bearing point, in its
own frame; each moment that a point takes, as a force on its lever M0/C0; the drives; the supports.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.mechanics.sharing import Sharing, Spring, share, turns_of
from linearguides.sizing.vectors import cross


@dataclass(frozen=True, eq=False)
class Contacts:
    """Matrices are multiplied from the right, onto rows of wrenches or of contact forces."""

    sharing: Sharing
    point: np.ndarray
    """The bearing point of each of the bearings' contacts."""
    component: np.ndarray
    """Which of its five loads it is."""
    lever: np.ndarray
    """1 for a force."""
    drives: slice
    own_loads: np.ndarray
    """(contacts, 5 * points): to the loads on the points, each in its own frame."""
    supports: np.ndarray
    """(contacts, supports). A support that the makers' sharing leaves idle has no contact."""
    makers: np.ndarray
    """(6, contacts): the makers' sharing."""
    springs: tuple[Spring, ...]
    others: tuple[tuple[float, ...], ...]
    """The wrench of 1 N at each drive, and at each support that has a contact."""

    def __len__(self) -> int:
        return len(self.own_loads)

    @functools.cached_property
    def loads(self) -> np.ndarray:
        """As `own_loads`, in the axis frame."""
        size, count, turns = len(self), len(self.springs), turns_of(self.springs)
        to_axis = np.zeros((count, 5, 5))
        to_axis[:, :2, :2], to_axis[:, 2:, 2:] = turns[:, 1:, 1:], turns
        by_point = self.own_loads.reshape(size, count, 5).swapaxes(0, 1) @ to_axis
        return by_point.swapaxes(0, 1).reshape(size, -1)

    @property
    def balancing(self) -> np.ndarray:
        """(6, contacts): some forces that hold each wrench."""
        return self._statics[0]

    @property
    def self_stresses(self) -> np.ndarray:
        """(redundancies, contacts): the forces that hold each other. Elasticity decides on them."""
        return self._statics[1]

    @functools.cached_property
    def _statics(self) -> tuple[np.ndarray, np.ndarray]:
        places = np.array([spring.at for spring in self.springs])
        wrenches = self.loads @ _wrenches_at(places).reshape(-1, 6)
        wrenches[self.drives.start :] = self.others
        resisted = wrenches @ self.sharing.held
        scale = np.linalg.norm(resisted, axis=0)
        left, sizes, right = np.linalg.svd(resisted / scale)
        balancing = self.sharing.held / scale @ (right.T / sizes) @ left[:, : len(sizes)].T
        return balancing, left[:, len(sizes) :].T


@functools.lru_cache(maxsize=64)
def contacts_of(
    springs: tuple[Spring, ...],
    drives: tuple[Vec, ...],
    drive_stiffness: float | None,
    supports: tuple[tuple[Vec, Vec], ...],
) -> Contacts:
    sharing, count = share(springs, drives, drive_stiffness, supports), len(springs)
    has_load = (np.abs(sharing.own_loads[3:]).max(0) > 1e-9).tolist()
    rows = [(index, force, 1.0) for index in range(count) for force in (0, 1)]
    # Where a couple holds a moment, a bushing's tilt counts as misalignment, and not twice.
    rows += [
        (index, moment, lever)
        for index, spring in enumerate(springs)
        for moment, lever in enumerate(spring.levers, 2)
        if lever and (spring.is_carriage or has_load[5 * index + moment])
    ]
    point, component, lever = map(np.array, zip(*rows, strict=True))
    columns = 5 * point + component
    engaged = [n for n, taken in enumerate(sharing.supports.T) if np.abs(taken).max() > 1e-12]
    driven = slice(len(point), len(point) + len(drives))
    own_loads = np.zeros((driven.stop + len(engaged), 5 * count))
    own_loads[np.arange(len(point)), columns] = lever
    on_supports = np.zeros((len(own_loads), len(supports)))
    for row, index in enumerate(engaged, driven.stop):
        on_supports[row, index] = 1.0
    by_makers = sharing.own_loads[:, columns] / lever, sharing.drives, sharing.supports[:, engaged]
    pushes = [(at, (1.0, 0.0, 0.0)) for at in drives] + [supports[index] for index in engaged]
    return Contacts(
        sharing=sharing,
        point=point,
        component=component,
        lever=lever,
        drives=driven,
        own_loads=own_loads,
        supports=on_supports,
        makers=np.concatenate(by_makers, 1),
        springs=springs,
        others=tuple((*way, *cross(at, way)) for at, way in pushes),
    )


def _wrenches_at(places: np.ndarray) -> np.ndarray:
    """(places, 5, 6): the wrench of each of the five loads at these places."""
    wrenches = np.tile(np.eye(6)[1:], (len(places), 1, 1))
    x, y, z = places.T
    wrenches[:, 0, 3], wrenches[:, 0, 5], wrenches[:, 1, 3], wrenches[:, 1, 4] = -z, x, y, -x
    return wrenches
