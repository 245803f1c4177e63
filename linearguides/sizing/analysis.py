"""The calculation of one axis, as arrays: loads, bending and what each bearing can carry.

Arrays of cases are (positions, states, samples, ...): where the other slides stand, what they and
the forces of unknown direction are doing, and the instant of this axis's own cycle. Vectors are in
the axis frame. `rate` and `suggest` both judge an axis by this one calculation.
"""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.duty.applied_loads import has_pulse, has_varying_force
from linearguides.sizing.duty.cases import Cases, cases_of
from linearguides.sizing.duty.cycle import Cycle, cycle_in
from linearguides.sizing.duty.samples import Samples, samples_of
from linearguides.sizing.duty.stack import (
    Stack,
    has_staying_force,
    others_stop,
    refuse_too_many_cases,
    stack_of,
)
from linearguides.sizing.layout.tracks import Layout
from linearguides.sizing.life.capacity import Capacity, capacities
from linearguides.sizing.mechanics import directions
from linearguides.sizing.mechanics.bearing_points import TOUCHING, Point, points_of
from linearguides.sizing.mechanics.contacts import Contacts, contacts_of
from linearguides.sizing.mechanics.elastic import Elastic, each, springs_of
from linearguides.sizing.mechanics.friction import SLIDING, Friction, coefficient_of
from linearguides.sizing.mechanics.guideway import Guideway, Yielding
from linearguides.sizing.mechanics.members import Member
from linearguides.sizing.mechanics.sharing import Sharing
from linearguides.sizing.mechanics.stress import greatest_stress
from linearguides.sizing.model import Axis
from linearguides.sizing.vectors import direction_in, mean, point_in, unit

ARCMIN = 180 * 60 / math.pi
NOISE = 1e-10
"""A load below this share of the largest is rounding, and counts as none."""
YIELDING_SLIDE = 0.2
"""The share of its stiffness with which a bearing stands for a plate that bends under it."""


class Analysis:
    """Each step is worked out when it is first asked for."""

    def __init__(
        self, axis: Axis, layout: Layout, stack: Stack | None = None, touching: float = TOUCHING
    ) -> None:
        self.axis = axis
        self.layout = layout
        self.cycle: Cycle
        self.cycle, self.stroke_start_mm = cycle_in(layout, axis.motion, others_stop(axis))
        self._stack, self._touching = stack, touching

    def with_factors(self, axis: Axis) -> Analysis:
        """The same mechanics, for an axis that differs only in its factors and requirements."""
        other = copy.copy(self)
        other.axis = axis
        vars(other).pop("capacities", None)
        return other

    def with_sharing(self, elastic: Elastic | None) -> Analysis:
        """The same axis with another elastic model, or for None with the makers' rigid sharing."""
        other = Analysis(self.axis, self.layout, self.stack, self._touching)
        shared = ("points", "guideway", "contacts", "samples", "_cases", "positions", "yielding")
        vars(other).update({name: getattr(self, name) for name in shared}, elastic=elastic)
        return other

    def with_touching(self, touching: float) -> Analysis:
        """The same axis, with bearings that count as touching up to another gap."""
        other = Analysis(self.axis, self.layout, self.stack, touching)
        shared = ("middle_mm", "samples", "_cases", *(() if self.yielding else ("guideway",)))
        vars(other).update({name: getattr(self, name) for name in shared})
        return other

    def on_a_yielding_slide(self) -> Analysis:
        """With bearings as soft and loose as may be, on a slide that gives way too."""
        stiffness = [min(p.give.soft, YIELDING_SLIDE * p.give.stiff) for p in self.points]
        return self.with_sharing(self.model(stiffness, [p.give.loose for p in self.points]))

    @cached_property
    def stack(self) -> Stack:
        return self._stack or stack_of(self.axis, self.layout.frame)

    @cached_property
    def points(self) -> tuple[Point, ...]:
        return points_of(self.axis, self.layout, self._touching)

    @cached_property
    def middle_mm(self) -> Vec:
        """The middle of the bearings, globally."""
        return mean([point.position_mm for point in self.points])

    def local(self, point: Vec | None) -> Vec:
        """A global point in the axis frame. None stands for the middle of the bearings."""
        return point_in(self.layout.frame, point or self.middle_mm)

    @cached_property
    def drives_mm(self) -> tuple[Vec, ...]:
        return (self.axis.drive_mm or self.middle_mm, *self.axis.further_drives_mm)

    @cached_property
    def guideway(self) -> Guideway:
        return Guideway(self.axis, self.layout, self.points)

    @cached_property
    def contacts(self) -> Contacts:
        supports = tuple(
            (self.local(support.at_mm), direction_in(self.layout.frame, unit(support.direction)))
            for support in self.axis.supports
        )
        springs = tuple(point.spring for point in self.points)
        drives = tuple(map(self.local, self.drives_mm))
        return contacts_of(springs, drives, self.axis.drive_stiffness, supports)

    @property
    def sharing(self) -> Sharing:
        return self.contacts.sharing

    @cached_property
    def samples(self) -> Samples:
        swept = bool(self.guideway.members) or self.layout.guides_move
        swept = swept or has_varying_force(self.axis) or has_staying_force(self.axis)
        return samples_of(self.cycle, swept, has_pulse(self.axis))

    @cached_property
    def shifts(self) -> np.ndarray:
        """The slide's displacement from where it is modelled, at each sample."""
        return self.stroke_start_mm + self.samples.position

    @cached_property
    def positions(self) -> tuple[np.ndarray, np.ndarray]:
        """The shifts at which the guides are worked out, and each sample's index among them."""
        places, index = self.samples.places
        return self.stroke_start_mm + places, index

    @cached_property
    def yielding(self) -> dict[str, Yielding]:
        return self.guideway.yielding(self.positions[0]) if self.guideway.members else {}

    def model(self, stiffness: list[float], play: list[float], bends: bool = True) -> Elastic:
        """The elastic model with this stiffness and play at each point."""
        springs = springs_of(self.contacts, self.points, stiffness, play, self.axis.drive_stiffness)
        return Elastic(self.contacts, springs, self.yielding if bends else {})

    @cached_property
    def elastic(self) -> Elastic | None:
        """Stiff and tight, for the loads. None where nothing bends: the makers' sharing stands."""
        gives = [point.give for point in self.points]
        stiffness, play = [give.stiff for give in gives], [give.tight for give in gives]
        return self.model(stiffness, play) if self.yielding else None

    @cached_property
    def _toward_makers(self) -> np.ndarray:
        """(1, 8, contacts): what the makers' sharing adds to the elastic one.

        The makers put a moment wholly into a couple, where springs leave some in each carriage.
        Their ratings assume that, so it counts as far as the guides are stiffer than the bearings.
        """
        contacts, added = self.contacts, np.zeros((1, 8, len(self.contacts)))
        if self.elastic is None:
            added[0, :6] = contacts.makers
        elif len(contacts) > 2 * len(self.points) + 1:
            forces = slice(2 * len(self.points))
            own = self.elastic.springs.compliance[forces]
            whole = np.diagonal(self.elastic.flexibility, axis1=1, axis2=2)[:, forces]
            on_rigid = Elastic(contacts, self.elastic.springs, {}).forces[0, :6]
            added[0, :6] = (own / whole).min() * (contacts.makers - on_rigid)
        return added

    @cached_property
    def unit_forces(self) -> np.ndarray:
        """(positions of this slide, 8, contacts): for unit loads, with the play closed."""
        return self._toward_makers + (self.elastic.forces if self.elastic else 0.0)

    @cached_property
    def _cases(self) -> Cases:
        refuse_too_many_cases(self._count)
        stack, samples = self.stack, self.samples
        return cases_of(self.axis, self.layout, self.middle_mm, stack, samples, self.shifts)

    @property
    def _count(self) -> int:
        return self.stack.cases * len(self.samples) * len(self.points)

    @cached_property
    def outside(self) -> np.ndarray:
        """(..., 8): the wrench of weight, inertia and forces, then the field across the guides."""
        wrench, unknown, field = self._cases
        known = np.empty((*wrench.shape[:-1], 8))
        known[..., :6], known[..., 6:] = wrench, field[..., 1:]
        if not unknown.size:
            return known
        refuse_too_many_cases(self._count * directions.count_for(len(self.points)))
        index = self.positions[1]
        gains = each(np.moveaxis(unknown, -2, 0), self.unit_forces[:, :6], index)
        ways = directions.worst_directions(
            each(known, self.unit_forces, index),
            np.moveaxis(gains, 0, -2),
            self.contacts,
            self.points,
        )
        aimed = np.repeat(known[None], len(ways), 0)
        aimed[..., :6] += np.einsum("d...k,...kw->d...w", ways, unknown)
        return aimed.swapaxes(0, 1).reshape(len(known), -1, *known.shape[2:])

    @cached_property
    def friction(self) -> Friction:
        return Friction(self.points, self.contacts, self.unit_forces, self.axis.friction)

    @cached_property
    def slides(self) -> bool:
        """Whether the friction is large enough to count in the loads."""
        return any(coefficient_of(point, self.axis.friction) >= SLIDING for point in self.points)

    @cached_property
    def friction_wrench(self) -> np.ndarray | None:
        """(..., 6); None if the slide locks itself."""
        if self.friction.feedback >= 1:
            return None
        forces = self._without_friction[0] + self._added(self.outside)
        return self.friction.wrench(forces, self.samples.sense, self.positions[1])

    @cached_property
    def applied(self) -> np.ndarray:
        """(..., 8): all that the contacts carry."""
        if not self.slides or self.friction_wrench is None:
            return self.outside
        applied = self.outside.copy()
        applied[..., :6] += self.friction_wrench
        return applied

    @property
    def wrench(self) -> np.ndarray:
        return self.applied[..., :6]

    @cached_property
    def noise(self) -> float:
        return NOISE * float(np.abs(self.wrench).max())

    def _solve(self, applied: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        if self.elastic is None:
            return np.zeros(1), np.zeros(1)
        return self.elastic.solve(applied, self.positions[1])

    def _added(self, applied: np.ndarray) -> np.ndarray:
        return each(applied, self._toward_makers, self.positions[1])

    @cached_property
    def _without_friction(self) -> tuple[np.ndarray, np.ndarray]:
        return self._solve(self.outside)

    @cached_property
    def _solution(self) -> tuple[np.ndarray, np.ndarray]:
        """The elastic model's contact forces, and the play that they take up."""
        return self._without_friction if self.applied is self.outside else self._solve(self.applied)

    @cached_property
    def forces(self) -> np.ndarray:
        """(..., contacts)"""
        forces = self._solution[0] + self._added(self.applied)
        forces[np.abs(forces) < self.noise] = 0.0
        return forces

    @cached_property
    def drive_forces(self) -> np.ndarray:
        """(..., drives): with which each pushes forward, rolling friction included."""
        forces = self.forces[..., self.contacts.drives]
        if not self.slides and self.friction_wrench is not None:
            unit_forces = self.unit_forces[:, :6, self.contacts.drives]
            forces = forces + each(self.friction_wrench, unit_forces, self.positions[1])
        return -forces

    @cached_property
    def loads(self) -> np.ndarray:
        """(..., points, 5): Fy, Fz, Mx, My and Mz on each point."""
        return self._on_points(self.forces, self.contacts.loads)

    @cached_property
    def own_loads(self) -> np.ndarray:
        """The same in each bearing's own frame."""
        return self._on_points(self.forces, self.contacts.own_loads)

    @staticmethod
    def _on_points(forces: np.ndarray, matrix: np.ndarray) -> np.ndarray:
        return (forces.reshape(-1, len(matrix)) @ matrix).reshape(*forces.shape[:-1], -1, 5)

    @cached_property
    def bending(self) -> Bending | None:
        """None on rails that do not bend."""
        on_shafts = [bool(p.guide and p.guide.part.kind == "shaft") for p in self.points]
        if not (self.elastic or any(on_shafts)):
            return None
        movement = np.zeros((*self.outside.shape[:-1], len(self.points), 5))
        angles = movement[..., 0]
        if self.elastic:
            (forces, play), index = self._solution, self.positions[1]
            movement = self.elastic.bent(self.applied, forces, index).reshape(movement.shape)
            slopes = (
                movement[..., 3:] - self.elastic.moved(self.applied, play, index)[..., None, 4:]
            )
            angles = np.hypot(slopes[..., 0], slopes[..., 1]) * ARCMIN * on_shafts
        return Bending(movement, self.samples.worst_of_phase(angles, 2), self.samples)

    @cached_property
    def stresses(self) -> list[tuple[Member, float]]:
        """Each guide that bends, with its greatest bending stress."""
        way, field = self.guideway, self.outside[0, ..., 6:]
        guides = (member for member in way.members if member.kind == "guides")
        return [(m, greatest_stress(way, m, self.positions, self.loads, field)) for m in guides]

    @cached_property
    def capacities(self) -> tuple[Capacity, ...]:
        angles = self.bending.misalignment[:, :, self.samples.phase] if self.bending else None
        return capacities(self.axis, self.cycle, self.samples, self.points, self.own_loads, angles)


@dataclass(frozen=True)
class Bending:
    """How the guides let the slide move."""

    movement: np.ndarray
    """(..., points, 5): the guide's displacement in Y and Z at each point, and its turn there."""
    misalignment: np.ndarray
    """(positions, states, phases, points): the worst along each phase, in minutes of arc.

    A carriage has none: it takes the moment instead.
    """
    samples: Samples

    @cached_property
    def sag(self) -> np.ndarray:
        """(..., points). An emergency stop has none."""
        return (
            np.hypot(self.movement[..., 0], self.movement[..., 1]) * ~self.samples.is_stop[:, None]
        )

    @cached_property
    def worst_misalignment(self) -> list[float]:
        """Of each point, in service."""
        in_service = ~self.samples.is_stop[self.samples.first]
        return self.misalignment[:, :, in_service].max((0, 1, 2)).tolist()
