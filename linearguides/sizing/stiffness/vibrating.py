"""One axis as it vibrates: its masses, and how they give way against what the axis stands on.

Its coordinates are the slide's shift and turn in the axis frame, then those of each lump of its
guides and beams: along Y, along Z, and the twist of a beam.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from linearguides.sizing.mass_table import inertia_of, table_of
from linearguides.sizing.mechanics.guideway import Lumps

if TYPE_CHECKING:
    from linearguides.sizing.stiffness.level import Level

POSITIONS = 9
ROUNDING = 1e-12


class Vibrating:
    def __init__(self, level: Level) -> None:
        self.level, self.guideway = level, level.analysis.guideway
        self.lumps = self.guideway.lumps
        self.positions = level.spread(POSITIONS if self.lumps else 3)
        self._columns = [_columns(lumps) for lumps in self.lumps]
        self._starts = np.cumsum([0, *map(len, self._columns)])
        self.size = 6 + int(self._starts[-1])
        self._roots: dict[int, np.ndarray] = {}
        self._slides: dict[object, tuple[float, np.ndarray, np.ndarray]] = {}

    @cached_property
    def lump_places(self) -> np.ndarray:
        """(lumps, 3): global, as modelled."""
        local = [np.column_stack([own.sites.x[0], own.sites.across]) for own in self.lumps]
        return self.level.origin + np.concatenate([np.zeros((0, 3)), *local]) @ self.level.axes

    @cached_property
    def lump_masses(self) -> np.ndarray:
        return np.concatenate([np.zeros(0), *(own.kg for own in self.lumps)])

    @cached_property
    def lump_shifts(self) -> np.ndarray:
        """(lumps, 3, coordinates): their own global movement."""
        shifts, row = np.zeros((len(self.lump_masses), 3, self.size)), 0
        for own, start in zip(self.lumps, self._starts, strict=False):
            count = len(own.kg)
            for way in (0, 1):
                rows = row + np.arange(count)
                shifts[rows, :, 6 + start + way * count + np.arange(count)] = self.level.axes[
                    1 + way
                ]
            row += count
        return shifts

    @cached_property
    def twists(self) -> np.ndarray:
        """(lumps that twist, coordinates): each one's twist, times the root of its inertia."""
        rows = [np.zeros((0, self.size))]
        for own, start in zip(self.lumps, self._starts, strict=False):
            if own.twisting is not None:
                count = len(own.kg)
                rows.append(
                    np.eye(count, self.size, 6 + start + 2 * count) * np.sqrt(own.twisting)[:, None]
                )
        return np.concatenate(rows)

    @cached_property
    def payloads(self) -> list[frozenset[str]]:
        """The values of `during` whose masses ride together, each set once and none within another.

        More mass only lowers a frequency, but the heaviest set need not give the lowest.
        """
        samples = self.level.samples
        carried = {mass.during for mass in self.level.axis.masses if mass.mass_kg}
        by_phase: list[set[str]] = [set() for _ in samples.first]
        for name in carried & samples.during.keys():
            for phase in set(samples.phase[samples.during[name]].tolist()):
                by_phase[phase].add(name)
        sets = dict.fromkeys(map(frozenset, by_phase))
        return [own for own in sets if not any(own < other for other in sets)]

    def slide(self, payload: int, apart: Collection[str]) -> tuple[float, np.ndarray, np.ndarray]:
        """With that payload, without the masses `apart`: its mass, centre and inertia's root."""
        if (key := (payload, frozenset(apart))) not in self._slides:
            level, acting = self.level, self.payloads[payload]
            masses = [m for m in level.axis.masses if m.during in acting and m.key not in apart]
            kg, center, tensor = inertia_of(table_of(masses), level.analysis.middle_mm)
            self._slides[key] = kg, center, _root(tensor).T
        return self._slides[key]

    def root(self, position: int) -> np.ndarray:
        """R of its compliance R·Rᵀ, with the play closed."""
        if position not in self._roots:
            elastic, at = self.level.elastic, self._index(position)
            compliance = np.zeros((self.size, self.size))
            compliance[:6, :6] = elastic.compliance[at, :6]
            if self.lumps:
                misfit = self._misfit(position)
                compliance[6:, :6] = misfit @ elastic.reading[at]
                compliance[:6, 6:] = compliance[6:, :6].T
                relief = elastic.relief(misfit[None], np.array([at]))[0]
                compliance[6:, 6:] = self._among_lumps + relief @ misfit.T
            self._roots[position] = _root(compliance)
        return self._roots[position]

    def contact_forces(self, position: int, loads: np.ndarray) -> np.ndarray:
        """For loads on its coordinates."""
        elastic, at = self.level.elastic, self._index(position)
        forces = loads[:6] @ elastic.forces[at, :6]
        if self.lumps:
            misfit = loads[6:] @ self._misfit(position)
            forces += elastic.relief(misfit[None, None], np.array([at]))[0, 0]
        return forces

    def _index(self, position: int) -> int:
        return position if self.level.elastic.yielding else 0

    def _misfit(self, position: int) -> np.ndarray:
        return self._misfits[np.searchsorted(self.positions, position)]

    @cached_property
    def _misfits(self) -> np.ndarray:
        """(positions, lumps' coordinates, contacts): how the contacts give under loads there."""
        loads = self.level.elastic.contacts.loads
        matrix = np.zeros((len(self.positions), self.size - 6, loads.shape[1]))
        for rows, sites in self.guideway.bearings(self.level.shifts[self.positions]):
            for own, columns, start in zip(self.lumps, self._columns, self._starts, strict=False):
                if (block := self.guideway.flexibility(sites, own.sites)) is not None:
                    matrix[:, start : start + len(columns), rows] = block[..., columns].swapaxes(
                        1, 2
                    )
        return self.guideway.sign * matrix @ loads.T

    @cached_property
    def _among_lumps(self) -> np.ndarray:
        matrix = np.zeros((self.size - 6, self.size - 6))
        parts = list(zip(self.lumps, self._columns, self._starts, strict=False))
        for first, rows, top in parts:
            for second, columns, left in parts:
                if (block := self.guideway.flexibility(first.sites, second.sites)) is not None:
                    own = block[0][np.ix_(rows, columns)]
                    matrix[top : top + len(rows), left : left + len(columns)] = own
        return matrix


def _columns(lumps: Lumps) -> np.ndarray:
    """Which of the five loads at each lump are coordinates."""
    ways = np.arange(2 if lumps.twisting is None else 3)
    return (ways[:, None] + 5 * np.arange(len(lumps.kg))).ravel()


def _root(matrix: np.ndarray) -> np.ndarray:
    """Of a symmetric matrix that may be singular, and whose entries differ in their units."""
    scale = np.sqrt(np.maximum(np.diag(matrix), 1e-200))
    scaled = np.maximum(np.minimum(matrix / scale / scale[:, None], 1.0), -1.0)
    try:
        return scale[:, None] * np.linalg.cholesky(scaled + ROUNDING * np.eye(len(scaled)))
    except np.linalg.LinAlgError:  # Slower, but it takes any rounding.
        values, vectors = np.linalg.eigh(scaled)
        return scale[:, None] * vectors * np.sqrt(np.maximum(values, 0.0))
