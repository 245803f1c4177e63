"""Friction at each bearing, and whether a slide locks itself.

A bearing's friction is μ times its load, with its seals' drag: NTN-SNR [2.13], HIWIN (1.11). It
acts beside the drive, so it tilts the slide, which adds load and with it more friction.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.errors import Error
from linearguides.sizing.makers import drag_of, method_of
from linearguides.sizing.mechanics.bearing_points import Point
from linearguides.sizing.mechanics.contacts import Contacts
from linearguides.sizing.mechanics.elastic import each
from linearguides.text import Text

SLIDING = 0.02
"""From this coefficient on, friction counts in the loads. The makers leave rolling friction out."""
PUSH = np.array((0, 4, 5))
"""The parts of a wrench that a force along the travel has."""
TOLERANCE = 1e-7
PLAIN_STEPS = 4
MOST_STEPS = 100


class Friction:
    """`unit_forces` (positions, 6 or more, contacts) are the contact forces for unit wrenches."""

    def __init__(
        self,
        points: Sequence[Point],
        contacts: Contacts,
        unit_forces: np.ndarray,
        coefficient: float | None,
    ) -> None:
        self._points = points
        self._own = np.array([coefficient_of(point, coefficient) for point in points])
        self._pushes = np.array([_push(point.spring.at) for point in points])
        self._point = contacts.point
        self._turning = (contacts.point[2 * len(points) :, None] == np.arange(len(points))) * 1.0
        self._pushed = unit_forces[:, PUSH, : len(contacts.point)]

    def binding(self, at: Vec) -> float:
        """The most friction that a force along the travel here causes, as a share of itself."""
        return float(self._of(np.array(_push(at)) @ self._pushed).sum(-1).max())

    @cached_property
    def feedback(self) -> float:
        """The friction that the bearings' own friction causes, as a share of itself.

        From 1 on, no force moves the slide. It is the growth that repeated rounds settle on.
        """
        rounds = np.full((len(self._pushed), len(self._own)), 1 / len(self._own))
        for _ in range(MOST_STEPS):
            caused = self._of((rounds @ self._pushes)[:, None] @ self._pushed)[:, 0]
            growth, last = caused.sum(-1, keepdims=True), rounds
            if (most := float(growth.max())) < 0.1:
                break
            rounds = (caused + (growth + TOLERANCE) * rounds) / (2 * growth + TOLERANCE)
            if np.abs(rounds - last).max() < 1e-5:
                break
        return most

    def wrench(self, forces: np.ndarray, sense: np.ndarray, index: np.ndarray) -> np.ndarray:
        """(..., samples, 6): the friction on a slide whose contacts have `forces` without it.

        Raises Error if it does not settle.
        """
        forces, against = forces[..., : len(self._point)], -sense[:, None]
        push = np.zeros((*forces.shape[:-1], 3))
        for _ in range(PLAIN_STEPS if self._own.max() < SLIDING else 1):
            last = push
            push = against * self._resisting(forces + each(push, self._pushed, index))
            if not (is_open := self._is_open(push - last, push)).any():
                break
        else:
            position = np.broadcast_to(index % len(self._pushed), is_open.shape)[is_open]
            way = np.broadcast_to(against, (*is_open.shape, 1))[is_open]
            push[is_open] = self._newton(
                push[is_open], forces[is_open], way, self._pushed[position]
            )
        wrench = np.zeros((*push.shape[:-1], 6))
        wrench[..., PUSH] = push
        return wrench

    def _newton(
        self, push: np.ndarray, forces: np.ndarray, against: np.ndarray, pushed: np.ndarray
    ) -> np.ndarray:
        """Each case halves its step while that brings it no nearer."""
        count, reach = len(self._own), np.abs(self._pushes).max(0) + 1.0
        levers = (self._own[:, None] * self._pushes)[self._point]

        def tried(push: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            loaded = forces + (push[:, None] @ pushed)[:, 0]
            return loaded, against * self._resisting(loaded) - push

        (loaded, miss), stride = tried(push), np.ones((len(push), 1))
        for _ in range(MOST_STEPS):
            if not self._is_open(miss, push).any():
                return push
            sizes = np.abs(loaded)
            sizes[:, : 2 * count] = np.repeat(self._radial(loaded), 2, -1)
            slopes = (pushed * (loaded / np.maximum(sizes, 1e-300))[:, None]) @ levers
            system = np.eye(3) * (1 + TOLERANCE) - against[..., None] * slopes.swapaxes(1, 2)
            step = np.linalg.solve(system, miss[..., None])[..., 0]
            # Where Newton's step is stuck on a kink, a plain round gets off it.
            is_stuck = stride < 0.01
            new = push + np.where(is_stuck, miss / 2, stride * step)
            new_loaded, new_miss = tried(new)
            gain = ((new_miss / reach) ** 2 - (miss / reach) ** 2).sum(-1, keepdims=True)
            is_taken = (gain <= 0) | is_stuck
            push, miss = np.where(is_taken, new, push), np.where(is_taken, new_miss, miss)
            loaded = np.where(is_taken, new_loaded, loaded)
            stride = np.where(is_taken, 1.0, stride / 4)
        raise Error(
            Text(
                "The friction in the bearings does not converge, so the slide is close to jamming. "
                "Spread the bearings along the guides, or bring the drive nearer to them."
            )
        )

    def _is_open(self, change: np.ndarray, push: np.ndarray) -> np.ndarray:
        reach = np.abs(self._pushes).max(0) + 1.0
        return (np.abs(change) > 10 * TOLERANCE * reach * np.abs(push[..., :1])).any(-1)

    def _radial(self, forces: np.ndarray) -> np.ndarray:
        end = 2 * len(self._own)
        return np.sqrt(forces[..., 0:end:2] ** 2 + forces[..., 1:end:2] ** 2)

    def _of(self, forces: np.ndarray) -> np.ndarray:
        """(..., points): μ·F. A moment presses as the force on its lever does."""
        by_moments = np.abs(forces[..., 2 * len(self._own) :]) @ self._turning
        return (self._radial(forces) + by_moments) * self._own

    @cached_property
    def _drag(self) -> np.ndarray:
        return np.array([drag_of(point.bearing.part) or 0.0 for point in self._points])

    def _resisting(self, forces: np.ndarray) -> np.ndarray:
        return (self._of(forces) + self._drag) @ self._pushes


def _push(at: Vec) -> Vec:
    """Those parts of the wrench of a forward force of 1 N there."""
    return 1.0, at[2], -at[1]


def coefficient_of(point: Point, given: float | None) -> float:
    return method_of(point.bearing.part).friction if given is None else given
