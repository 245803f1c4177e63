"""Stacked axes: what the slides above put on this one, and how the axes below shake it.

Nothing says how the axes' motions fall together, so every combination counts. A bearing's load is
convex in each slide's position and acceleration, so their extremes are enough.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from linearguides.errors import Error
from linearguides.sizing.duty.applied_loads import (
    KNOWN,
    Body,
    has_pulse,
    has_varying_force,
    slide_body,
)
from linearguides.sizing.duty.cycle import Cycle, cycle_in, cycle_of
from linearguides.sizing.duty.remembering import remembered
from linearguides.sizing.duty.samples import Samples, samples_of
from linearguides.sizing.layout.tracks import Layout, lay_out
from linearguides.sizing.model import Axis, Carrier, Frame
from linearguides.sizing.vectors import direction_in, scaled, unit
from linearguides.text import Text

MAX_LOAD_CASES = 5_000_000
"""Bearing points times samples times combinations of the stacked axes: about 1 GB of arrays."""
ANY_STROKE_MM = 1000.0


@dataclass(frozen=True)
class Stack:
    """All that the other axes add, in the axis frame."""

    positions: tuple[str, ...]
    """In words: where the carried slides stand."""
    body: Body
    """(positions, states, ...): the carried slides, with their inertia on their own axes."""
    field: np.ndarray
    """(states, 3): gravity less the acceleration of the axes below."""
    is_stop: np.ndarray
    """(states): whether one of the other axes is in an emergency stop. The first never is."""
    below: np.ndarray
    """(positions, 3): how far the axes below have taken this one from under a force that stays."""

    @property
    def cases(self) -> int:
        return len(self.positions) * len(self.field)

    @remembered
    def at_samples(self, samples: Samples) -> tuple[Body, np.ndarray]:
        """The body and the field, with the samples of this axis's cycle after the states.

        Another axis's emergency stop counts only where this axis has its own samples for one.
        """
        states = np.arange(len(self.field))[:, None]
        if self.is_stop.any():
            states = np.where(self.is_stop[:, None] & ~samples.is_stop, 0, states)
        field = np.broadcast_to(self.field[states], (len(states), len(samples), 3))
        return self.body[:, states], field


class _Slides(NamedTuple):
    """Some carried slides, for each combination of their positions and of their states."""

    positions: tuple[str, ...]
    body: Body
    is_stop: np.ndarray


def stack_of(axis: Axis, frame: Frame) -> Stack:
    positions, body, is_stop = _carried(axis, frame)
    gravity = np.array(direction_in(frame, scaled(unit(axis.down), axis.gravity)))
    shakes = list(itertools.product(*(_accelerations(c, frame) for c in axis.carriers)))
    fields = np.array([gravity - sum(value for value, _ in shake) for shake in shakes])
    shaken_by_stop = np.array([any(stop for _, stop in shake) for shake in shakes])
    places, below = _below(axis, frame)
    states = len(is_stop)
    refuse_too_many_cases(len(positions) * len(places) * states * len(fields))
    body = body[np.repeat(np.arange(len(positions)), len(places))]
    return Stack(
        positions=_pairs(positions, places),
        body=body[:, np.repeat(np.arange(states), len(fields))],
        field=np.tile(fields, (states, 1)),
        is_stop=(is_stop[:, None] | shaken_by_stop).ravel(),
        below=np.tile(below, (len(positions), 1)),
    )


def carried_axes(axis: Axis) -> Iterator[Axis]:
    """Every axis above this one."""
    for carried in axis.carried:
        yield carried
        yield from carried_axes(carried)


def others_stop(axis: Axis) -> bool:
    """Whether an axis above or below this one has an emergency stop."""
    others: list[Axis | Carrier] = [*carried_axes(axis), *axis.carriers]
    return any(other.motion.emergency_deceleration for other in others)


def has_staying_force(axis: Axis) -> bool:
    """Whether a force on this slide, or on one above, stays as this slide moves."""
    above = (force for other in carried_axes(axis) for force in other.forces if not force.internal)
    return any(force.stays for force in (*axis.forces, *above))


def carrier_cycle(carrier: Carrier) -> tuple[Cycle, float]:
    """With where its stroke starts. Known only by its motion, it is modelled at mid-stroke."""
    if layout := carrier.axis and lay_out(carrier.axis):
        return cycle_in(layout, carrier.motion)
    cycle = cycle_of(carrier.motion, ANY_STROKE_MM)
    return cycle, -cycle.stroke_mm / 2


def carrier_accelerations(carrier: Carrier, in_stop: bool = False) -> set[float]:
    """The least and the greatest."""
    values = [p.acceleration for p in carrier_cycle(carrier)[0].phases if p.is_stop == in_stop]
    return {min(values), max(values)} if values else set()


def refuse_too_many_cases(count: int) -> None:
    if count > MAX_LOAD_CASES:
        raise Error(
            Text(
                "This axis has more than {limit} load cases, counting every bearing, every step "
                "of its cycle and every state of the axes stacked with it. Use fewer moves or "
                "fewer changing forces.",
                limit=MAX_LOAD_CASES,
            )
        )


def _accelerations(carrier: Carrier, frame: Frame) -> list[tuple[np.ndarray, bool]]:
    direction = np.array(direction_in(frame, unit(carrier.direction)))
    return [
        (value * direction, in_stop)
        for in_stop in (False, True)
        for value in sorted(carrier_accelerations(carrier, in_stop))
    ]


def _ends(label: str, cycle: Cycle, start: float) -> dict[float, str]:
    ends: dict[float, str] = {start: Text("{axis} at the start of its stroke", axis=label)}
    ends.setdefault(start + cycle.stroke_mm, Text("{axis} at the end of its stroke", axis=label))
    return ends


def _below(axis: Axis, frame: Frame) -> tuple[tuple[str, ...], np.ndarray]:
    """The ends of the lower axes' strokes. They matter only under a force that stays."""
    positions: tuple[str, ...] = ("",)
    shifts = np.zeros((1, 3))
    for carrier in axis.carriers if has_staying_force(axis) else ():
        ends = _ends(carrier.label, *carrier_cycle(carrier))
        layout = carrier.axis and lay_out(carrier.axis)
        direction = direction_in(frame, layout.frame.x if layout else unit(carrier.direction))
        positions = _pairs(positions, tuple(ends.values()))
        shifts = (shifts[:, None] + np.outer(list(ends), direction)).reshape(-1, 3)
    return positions, shifts


def _carried(axis: Axis, frame: Frame) -> _Slides:
    """All the slides on this axis together."""
    nothing = Body(np.zeros((1, 1, 4)), np.zeros((1, 1, KNOWN, 6)))
    layouts = ((carried, lay_out(carried)) for carried in axis.carried)
    slides = [_slide(carried, layout, frame) for carried, layout in layouts if layout]
    refuse_too_many_cases(math.prod(len(each.positions) * len(each.is_stop) for each in slides))
    return reduce(_combined, slides, _Slides(("",), nothing, np.zeros(1, bool)))


def _slide(axis: Axis, layout: Layout, frame: Frame) -> _Slides:
    """One slide with all that it carries, at either end of its stroke.

    An internal force is left out, since its reaction cancels it for every axis below.
    """
    cycle, start = cycle_in(layout, axis.motion)
    samples = samples_of(cycle, has_varying_force(axis), has_pulse(axis))
    forces = (force for force in axis.forces if not force.internal)
    own = slide_body(axis.masses, forces, samples, frame, layout.middle)
    states = extreme_states(own, samples)
    load = _carried(axis, frame)
    above, body, is_stop = _combined(
        _Slides(("",), own[None, states], samples.is_stop[states]), load
    )
    direction = np.array(direction_in(frame, layout.frame.x))
    accelerations = np.repeat(samples.acceleration[states], len(load.is_stop))
    wrench = body.wrench.copy()
    wrench[..., 0, :] += body.pull(-accelerations[:, None] * direction)

    ends = _ends(axis.label, cycle, start)
    shifts = np.repeat(list(ends), len(above))[:, None, None] * direction
    at_each_end = replace(body, wrench=wrench)[np.tile(np.arange(len(above)), len(ends))]
    return _Slides(_pairs(tuple(ends.values()), above), at_each_end.shifted(shifts), is_stop)


def extreme_states(body: Body, samples: Samples) -> list[int]:
    """For each set of loads, the samples with the least and the greatest acceleration.

    Those of emergency stops come last.
    """
    accelerations = samples.acceleration
    alike: dict[tuple[bool, bytes], list[int]] = {}
    for index in np.lexsort((accelerations, samples.is_stop)):
        loads = body.mass[index].tobytes() + body.wrench[index].tobytes()
        alike.setdefault((samples.is_stop[index], loads), []).append(int(index))
    states = []
    for least, *others in alike.values():
        states.append(least)
        if others and accelerations[others[-1]] > accelerations[least]:
            states.append(others[-1])
    return states


def _combined(first: _Slides, second: _Slides) -> _Slides:
    """Each position of one with each of the other, and likewise their states."""
    shape = len(first.positions) * len(second.positions), len(first.is_stop) * len(second.is_stop)
    refuse_too_many_cases(shape[0] * shape[1])
    both = first.body[:, None, :, None] + second.body[None, :, None, :]
    return _Slides(
        _pairs(first.positions, second.positions),
        Body(both.mass.reshape(*shape, 4), both.wrench.reshape(*shape, -1, 6), both.stays),
        (first.is_stop[:, None] | second.is_stop).ravel(),
    )


def _pairs(first: tuple[str, ...], second: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(
        Text("{first}, {second}", first=a, second=b) if a and b else a or b
        for a, b in itertools.product(first, second)
    )
