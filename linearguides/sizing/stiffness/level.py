"""One axis of a stack with its bearings soft and loose, and all that its slide may be doing."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from linearguides.sizing.analysis import Analysis
from linearguides.sizing.duty.applied_loads import Body, crossed, has_pulse, slide_body
from linearguides.sizing.duty.remembering import remembered
from linearguides.sizing.duty.samples import samples_of
from linearguides.sizing.layout.tracks import lay_out
from linearguides.sizing.mechanics.elastic import Elastic
from linearguides.sizing.model import Axis, Force, Frame
from linearguides.sizing.stiffness.vibrating import Vibrating
from linearguides.text import Text

AT_END = 1e-6


class Instants(NamedTuple):
    """What one slide does in each of some cases."""

    position: np.ndarray
    """Indices into the level's shifts."""
    sample: np.ndarray
    """The sample whose masses and forces act."""
    acceleration: np.ndarray

    def at(self, index: np.ndarray) -> Instants:
        return Instants(self.position[index], self.sample[index], self.acceleration[index])


class Level:
    """Bodies are global, where the slide is modelled."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.axis, frame = analysis, analysis.axis, analysis.layout.frame
        self.origin, self.axes = np.array(frame.origin), np.array((frame.x, frame.y, frame.z))
        self.samples = samples_of(analysis.cycle, True, has_pulse(self.axis))
        places, self._position = self.samples.places
        self.shifts = analysis.stroke_start_mm + places

    @cached_property
    def elastic(self) -> Elastic:
        return self._model(bends=True)

    @cached_property
    def rattling(self) -> Elastic:
        """On rigid guides, which is all that counts without load."""
        return self._model(bends=False)

    @cached_property
    def vibrating(self) -> Vibrating:
        return Vibrating(self)

    def _model(self, bends: bool) -> Elastic:
        gives = [point.give for point in self.analysis.points]
        return self.analysis.model([g.soft for g in gives], [g.loose for g in gives], bends)

    @cached_property
    def outer(self) -> Body:
        """Its masses, and the forces that the axes below feel too."""
        return self._body(lambda force: not force.internal, with_masses=True)

    @cached_property
    def inner(self) -> Body:
        """The forces whose reaction acts on the axis below."""
        return self._body(lambda force: force.internal)

    @cached_property
    def steady(self) -> Body:
        """Those of them that act like weight, as a gas spring does."""
        return self._body(is_steady)

    def _body(self, counts: Callable[[Force], bool], with_masses: bool = False) -> Body:
        masses, forces = self.axis.masses if with_masses else (), filter(counts, self.axis.forces)
        return slide_body(masses, forces, self.samples, Frame(), self.analysis.middle_mm)

    @cached_property
    def heaviest(self) -> int:
        """The first sample with the greatest mass."""
        return int(self.outer.mass[:, 0].argmax())

    @cached_property
    def own_instants(self) -> Instants:
        """Those of its cycle, each once, without emergency stops."""
        served = np.flatnonzero(~self.samples.is_stop)
        bodies = (self.outer.mass, self.outer.wrench, self.inner.wrench)
        loads = np.column_stack([body.reshape(len(body), -1)[served] for body in bodies])
        first, alike = _distinct(loads)
        rows = self._position[served], served[first][alike], self.samples.acceleration[served]
        return Instants(*rows).at(_distinct(np.column_stack(rows))[0])

    @cached_property
    def free_instants(self) -> Instants:
        """The same, each with the least and the greatest acceleration that its loads ever have."""
        position, sample, acceleration = self.own_instants
        least, most = np.full((2, len(self.samples)), [[np.inf], [-np.inf]])
        np.minimum.at(least, sample, acceleration)
        np.maximum.at(most, sample, acceleration)
        rows = np.tile(position, 2), np.tile(sample, 2), np.append(least[sample], most[sample])
        return Instants(*rows).at(_distinct(np.column_stack(rows))[0])

    def resting(self, position: np.ndarray) -> Instants:
        return Instants(position, np.full(len(position), self.heaviest), np.zeros(len(position)))

    def spread(self, count: int) -> np.ndarray:
        """The positions nearest to so many even steps over the stroke; for 1, to its middle."""
        shares = np.linspace(0, 1, count) if count > 1 else np.array([0.5])
        wanted = self.shifts[0] + (self.shifts[-1] - self.shifts[0]) * shares
        return np.unique(np.abs(self.shifts - wanted[:, None]).argmin(1))

    def in_words(self, position: int) -> str:
        label, done = self.axis.label, self.shifts[position] - self.shifts[0]
        stroke = self.shifts[-1] - self.shifts[0]
        if done <= AT_END * stroke:
            return Text("{axis} at the start of its stroke", axis=label)
        if done >= (1 - AT_END) * stroke:
            return Text("{axis} at the end of its stroke", axis=label)
        return Text("{axis} {distance} mm into its stroke", axis=label, distance=f"{done:.0f}")

    def local(self, wrench: np.ndarray, offset: np.ndarray) -> np.ndarray:
        """Global wrenches (cases, n, 6) in its frame, which has moved by `offset` (cases, 3)."""
        force = wrench[..., :3]
        moment = wrench[..., 3:] - crossed((self.origin + offset)[:, None], force)
        return (np.stack([force, moment], -2).reshape(-1, 3) @ self.axes.T).reshape(wrench.shape)


def is_steady(force: Force) -> bool:
    always = force.during == "always" and force.profile == "constant"
    return force.internal and always and not force.any_direction


@remembered
def level_of(axis: Axis) -> Level | None:
    """Of another axis than the one that is rated, so it serves every candidate for that one."""
    layout = lay_out(axis)
    return Level(Analysis(axis, layout)) if layout and layout.stops else None


def _distinct(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The index of the first of each distinct row, and which of these each row is."""
    rows = np.ascontiguousarray(rows + 0.0)
    as_bytes = rows.view(np.dtype((np.void, rows.strides[0]))).ravel()
    return np.unique(as_bytes, return_index=True, return_inverse=True)[1:]
