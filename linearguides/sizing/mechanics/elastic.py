"""The elastic model of one axis: a rigid slide on springs that stand on bending guides.

It is solved by the force method. Of all contact forces that hold the load, the true ones have the
least complementary energy. With the play closed that is linear, so each position of the slide has
matrices, which are multiplied from the right. By virtual work the same matrices give the slide's
movement, a shift at the frame's origin and a turn, from what each contact gives.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from linearguides.sizing.mechanics.bearing_points import Point
from linearguides.sizing.mechanics.contacts import Contacts
from linearguides.sizing.mechanics.guideway import Yielding
from linearguides.sizing.mechanics.play import Gaps, gaps_of, take_up
from linearguides.sizing.mechanics.sharing import RIGID


@dataclass(frozen=True)
class Springs:
    """The contacts' own give."""

    compliance: np.ndarray
    """Of each contact, in mm/N."""
    gaps: Gaps


def springs_of(
    contacts: Contacts,
    points: Sequence[Point],
    stiffness: Sequence[float],
    play: Sequence[float],
    drive_stiffness: float | None,
) -> Springs:
    """From those of each point. A support is as stiff as the average of them."""
    compliance = np.full(len(contacts), 1 / np.mean(stiffness))
    compliance[: len(contacts.point)] = 1 / np.array(stiffness)[contacts.point]
    compliance[contacts.drives] = 1 / (drive_stiffness or sum(stiffness) / RIGID)
    lengths = np.array([point.give.length_mm for point in points])
    return Springs(compliance, gaps_of(contacts, np.array(play), lengths))


def each(rows: np.ndarray, matrices: np.ndarray, index: np.ndarray) -> np.ndarray:
    """Rows (..., cases, a), each times the matrix (positions, a, b) of its own position."""
    if len(matrices) == 1:
        return (rows.reshape(-1, rows.shape[-1]) @ matrices[0]).reshape(*rows.shape[:-1], -1)
    stacked = rows.reshape(-1, *rows.shape[-2:]).swapaxes(0, 1)
    product = np.empty((stacked.shape[1], len(index), matrices.shape[2]))
    step = max(1_000_000 // matrices[0].size, 1)
    for start in range(0, len(index), step):
        part = slice(start, start + step)
        product[:, part] = (np.ascontiguousarray(stacked[part]) @ matrices[index[part]]).swapaxes(
            0, 1
        )
    return product.reshape(*rows.shape[:-1], -1)


class Elastic:
    """A load is a row of eight: the wrench, then Y and Z of the field that pulls on the guides.

    Where nothing bends, one position stands for all.
    """

    def __init__(
        self, contacts: Contacts, springs: Springs, yielding: Mapping[str, Yielding]
    ) -> None:
        self.contacts, self.springs, self.yielding = contacts, springs, yielding
        size, to_points = len(contacts), contacts.loads
        self.flexibility = np.diag(springs.compliance)[None]
        """(positions, contacts, contacts)"""
        self._droop = np.zeros((1, 2, size))
        for own in yielding.values():
            self.flexibility = self.flexibility + to_points @ own.flexibility @ to_points.T
            self._droop = self._droop + own.drooping @ to_points.T
        redundant = contacts.self_stresses
        self._energy = redundant @ self.flexibility @ redundant.T
        balancing = np.concatenate([contacts.balancing, np.zeros((2, size))])
        self.forces = balancing + self.relief(self._given(balancing))
        """(positions, 8, contacts), with the play closed."""

    def relief(self, misfit: np.ndarray, index: np.ndarray | slice = slice(None)) -> np.ndarray:
        """The contact forces that arise where the contacts give by `misfit` (positions, n, ...)."""
        redundant = self.contacts.self_stresses
        if not len(redundant):
            return np.zeros_like(misfit)
        amounts = np.linalg.solve(self._energy[index], redundant @ misfit.swapaxes(1, 2))
        return -amounts.swapaxes(1, 2) @ redundant

    @cached_property
    def reading(self) -> np.ndarray:
        """(positions, contacts, 6): the slide's movement from what each contact gives."""
        return self.forces[:, :6].swapaxes(1, 2)

    @cached_property
    def compliance(self) -> np.ndarray:
        """(positions, 8, 6): the slide's movement, with the play closed."""
        return self._given(self.forces) @ self.reading

    @cached_property
    def movement(self) -> np.ndarray:
        """The same; but where nothing holds it from turning, it follows its guides' mean slope."""
        sharing = self.contacts.sharing
        if not (sharing.can_turn and self.yielding):
            return self.compliance
        by_forces, by_field = self._bending
        bent = self.forces @ by_forces
        bent[:, 6:] += by_field
        turns = bent.reshape(len(bent), 8, -1, 5)[..., 2:].mean(2)
        return self.compliance + turns @ sharing.uncarried.T

    def solve(self, loads: np.ndarray, index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The contact forces, and the play that each takes up, for loads (..., cases, 8)."""
        closed = each(loads, self.forces, index)
        if not len(self.springs.gaps.width):
            return closed, np.zeros_like(closed)
        spread = np.broadcast_to(index if len(self.forces) > 1 else 0, closed.shape[:-1]).ravel()
        rows = closed.reshape(len(spread), -1)
        found = take_up(rows, self._energy, spread, self.contacts.self_stresses, self.springs.gaps)
        return found[0].reshape(closed.shape), found[1].reshape(closed.shape)

    def moved(self, loads: np.ndarray, play: np.ndarray, index: np.ndarray) -> np.ndarray:
        """(..., cases, 6). Forces that hold each other do no work, so only the play adds."""
        return each(loads, self.movement, index) + each(play, self.reading, index)

    def bent(self, loads: np.ndarray, forces: np.ndarray, index: np.ndarray) -> np.ndarray:
        """(..., cases, 5 * points): the guides' own movement at the bearings."""
        by_forces, by_field = self._bending
        return each(forces, by_forces, index) + each(loads[..., 6:], by_field, index)

    @cached_property
    def _bending(self) -> tuple[np.ndarray, np.ndarray]:
        flexibility = np.sum([own.flexibility for own in self.yielding.values()], 0)
        drooping = np.sum([own.drooping for own in self.yielding.values()], 0)
        return self.contacts.loads @ flexibility, drooping

    def _given(self, forces: np.ndarray) -> np.ndarray:
        """What the contacts give under the forces (..., 8, contacts) of the eight unit loads."""
        given = forces @ self.flexibility
        given[:, 6:] += self._droop
        return given
