"""The instants of a cycle at which loads are worked out, as arrays."""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from linearguides.sizing.duty.cycle import Cycle, Phase

STEPS_PER_MOVE = 32
MOST_PLACES = 257
PULSE = (0.0, 0.25, 0.5, 0.75, 1.0)
WAYS = {1: "forward", -1: "backward", 0: "standstill"}


@dataclass(frozen=True, eq=False)
class Samples:
    """One instant for each phase, or several where something changes along a move."""

    phase: np.ndarray
    """The index of each sample's phase."""
    first: np.ndarray
    """The index of each phase's first sample."""
    share: np.ndarray
    """Of the cycle's distance, by the trapezoid rule; 0 at a standstill."""
    position: np.ndarray
    progress: np.ndarray
    pulse: np.ndarray
    """The progress of a force that acts only at a standstill, wherever the slide stands."""
    acceleration: np.ndarray
    sense: np.ndarray
    sub_stroke: np.ndarray
    is_stop: np.ndarray
    """Whether it belongs to an emergency stop, which counts for static safety only."""
    during: dict[str, np.ndarray]
    """For each value of a load's `during`, the samples in which it acts."""
    shortest_stroke_mm: float

    def __len__(self) -> int:
        return len(self.phase)

    @functools.cached_property
    def places(self) -> tuple[np.ndarray, np.ndarray]:
        """The distinct positions, and each sample's index among them.

        Very many go to the nearest of even steps.
        """
        distinct, index = np.unique(self.position.round(6), return_inverse=True)
        if len(distinct) <= MOST_PLACES:
            return distinct, index
        even, step = np.linspace(distinct[0], distinct[-1], MOST_PLACES, retstep=True)
        return even, np.rint((self.position - even[0]) / step).astype(int)

    def worst_of_phase(self, values: np.ndarray, axis: int) -> np.ndarray:
        """For each phase, the greatest of the values of its samples."""
        return np.maximum.reduceat(values, self.first, axis)


@functools.lru_cache(maxsize=8)
def samples_of(cycle: Cycle, swept: bool, pulsed: bool) -> Samples:
    """`pulsed` says that a force changes during the standstill."""
    rows: list[tuple[float, ...]] = []
    first = []
    during: dict[str, list[int]] = defaultdict(list)
    for index, phase in enumerate(cycle.phases):
        first.append(len(rows))
        share = phase.distance_mm / cycle.distance_mm if phase.distance_mm else 0.0
        constants = (phase.acceleration, phase.sense, phase.sub_stroke_mm)
        for fraction, weight in _steps(phase) if swept else [(0.5, 1.0)]:
            position = _between(phase.positions, fraction)
            progress = _between(phase.progress, fraction)
            is_anywhere = not phase.sense and phase.positions[0] != phase.positions[1]
            for pulse in PULSE if pulsed and is_anywhere else (progress,):
                rows.append((index, share * weight, position, progress, pulse, *constants))
        for name in {"always", WAYS[phase.sense], phase.move} - ({""} | _other_ways(phase)):
            during[name] += range(first[-1], len(rows))
    columns = np.array(rows).T.copy()
    phases, share_of, positions, progresses, pulses, acceleration, sense, sub_stroke = columns
    return Samples(
        phase=phases.astype(int),
        first=np.array(first),
        share=share_of,
        position=positions,
        progress=progresses,
        pulse=pulses,
        acceleration=acceleration,
        sense=sense,
        sub_stroke=sub_stroke,
        is_stop=np.array([phase.is_stop for phase in cycle.phases])[phases.astype(int)],
        during={name: np.array(indices) for name, indices in during.items()},
        shortest_stroke_mm=cycle.shortest_stroke_mm,
    )


def _other_ways(phase: Phase) -> set[str]:
    """A move that is called "forward" but goes backward does not get the forward loads."""
    return set(WAYS.values()) - {WAYS[phase.sense]}


def _between(ends: tuple[float, float], fraction: float) -> float:
    return ends[0] + (ends[1] - ends[0]) * fraction


def _steps(phase: Phase) -> list[tuple[float, float]]:
    """Fractions of the phase with their weights: its ends, and the move's even steps between."""
    start, end = (progress * STEPS_PER_MOVE for progress in phase.progress)
    inner = range(math.floor(start + 1e-6) + 1, math.ceil(end - 1e-6))
    nodes = [0.0, *((step - start) / (end - start) for step in inner), 1.0]
    padded = [0.0, *nodes, 1.0]
    return [(node, (padded[i + 2] - padded[i]) / 2) for i, node in enumerate(nodes)]
