"""What acts on a slide: its masses and the outside forces, sample by sample."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.duty.masses import by_time
from linearguides.sizing.duty.samples import Samples
from linearguides.sizing.model import Axis, Force, Frame
from linearguides.sizing.result import Mass
from linearguides.sizing.vectors import cross, direction_in, point_in, scaled, vec

NEWTON = 1e-3
"""kg mm/s² in N."""
NOWHERE = np.zeros(3)
KNOWN = 2
"""How many of a body's channels hold forces of known direction."""
_NEXT = np.array((1, 2, 0))


@dataclass(frozen=True)
class Body:
    """Masses and forces reduced to a frame's origin. Leading dimensions count the cases."""

    mass: np.ndarray
    """(..., 4): the mass, then the mass times its centre."""
    wrench: np.ndarray
    """(..., channels, 6): the force, then the moment. Weight is not in it.

    The first channel has the forces that travel with the slide, and the second those that stay.
    Each force of unknown direction has three more: itself along X, Y and Z.
    """
    stays: tuple[bool, ...] = (False, True)
    """Of each channel."""

    def __add__(self, other: Body) -> Body:
        known = self.wrench[..., :KNOWN, :] + other.wrench[..., :KNOWN, :]
        unknown = [
            np.broadcast_to(body.unknown, (*known.shape[:-2], *body.unknown.shape[-2:]))
            for body in (self, other)
            if len(body.stays) > KNOWN
        ]
        wrench = np.concatenate([known, *unknown], -2) if unknown else known
        return Body(self.mass + other.mass, wrench, self.stays + other.stays[KNOWN:])

    def __getitem__(self, index: Any) -> Body:
        return Body(self.mass[index], self.wrench[index], self.stays)

    def shifted(self, by: np.ndarray, staying_by: np.ndarray = NOWHERE) -> Body:
        """The same body, moved by the vectors (..., 3); the forces that stay, by the others."""
        mass, force = self.mass[..., :1], self.wrench[..., :3]
        steps = np.where(np.array(self.stays)[:, None], staying_by[..., None, :], by[..., None, :])
        moment = self.wrench[..., 3:] + crossed(steps, force)
        return Body(joined(mass, self.mass[..., 1:] + mass * by), joined(force, moment), self.stays)

    def pull(self, field: np.ndarray) -> np.ndarray:
        """The wrench of the masses. `field` is gravity less acceleration, in mm/s²."""
        pull = field * NEWTON
        return joined(self.mass[..., :1] * pull, crossed(self.mass[..., 1:], pull))

    def under(self, field: np.ndarray) -> np.ndarray:
        """The wrench of the masses and of all forces of known direction."""
        return self.wrench[..., 0, :] + self.wrench[..., 1, :] + self.pull(field)

    @property
    def unknown(self) -> np.ndarray:
        """(..., 3 * forces, 6): those of unknown direction."""
        return self.wrench[..., KNOWN:, :]


def crossed(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The cross product; several times quicker than numpy's own on small arrays."""
    return (a * b.take(_NEXT, -1) - a.take(_NEXT, -1) * b).take(_NEXT, -1)


def joined(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Side by side in the last dimension, with `first` spread over the cases of `second`."""
    count = first.shape[-1]
    both = np.empty((*second.shape[:-1], count + second.shape[-1]))
    both[..., :count], both[..., count:] = first, second
    return both


def loads_of(axis: Axis) -> list[Force | Mass]:
    return [*axis.forces, *axis.masses]


def has_varying_force(axis: Axis) -> bool:
    return any(force.profile != "constant" for force in axis.forces)


def has_pulse(axis: Axis) -> bool:
    return any(f.profile != "constant" and f.during == "standstill" for f in axis.forces)


def slide_body(
    masses: tuple[Mass, ...], forces: Iterable[Force], samples: Samples, frame: Frame, middle: Vec
) -> Body:
    """Masses and forces of one slide at each sample, where they are modelled, in `frame`."""
    lumps = np.zeros((len(samples), 4))
    for during, (mass, center) in by_time(masses, middle).items():
        if during in samples.during:
            when = slice(None) if during == "always" else samples.during[during]
            lumps[when] += (mass, *scaled(point_in(frame, center), mass))
    acting = [force for force in forces if force.during in samples.during]
    stays = [False, True, *(f.stays for f in acting if f.any_direction for _ in range(3))]
    wrench, channel = np.zeros((len(samples), len(stays), 6)), KNOWN
    for force in acting:
        when = samples.during[force.during]
        progress = samples.pulse if force.during == "standstill" else samples.progress
        share = _share(force.profile, progress[when])[:, None]
        lever = point_in(frame, force.at_mm or middle)
        wrench[when, 0, 3:] += share * direction_in(frame, force.moment_nmm)
        vectors = {int(force.stays): direction_in(frame, force.force_n)}
        if force.any_direction:
            vectors = dict(enumerate(map(vec, np.eye(3) * math.hypot(*force.force_n)), channel))
            channel += 3
        for index, vector in vectors.items():
            wrench[when, index] += share * (*vector, *cross(lever, vector))
    return Body(lumps, wrench, tuple(stays))


def _share(profile: str, progress: np.ndarray) -> np.ndarray:
    """How much of a force acts when this share of the move is done."""
    if profile == "rising":
        return progress
    if profile == "falling":
        return 1 - progress
    if profile == "sinusoidal":
        return np.sin(np.pi * progress)
    return np.ones_like(progress)
