"""The natural frequencies of the whole stack, and its modes.

With the compliance C = R·Rᵀ of every axis and the movement J of every mass from their coordinates,
1/ω² are the eigenvalues of (√M·J·R)ᵀ(√M·J·R). What is rigid or has no mass just adds zeros.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.duty.applied_loads import NEWTON
from linearguides.sizing.result import Mode, SlideMotion
from linearguides.sizing.stiffness.machine import Machine, Placing
from linearguides.sizing.stiffness.search import every, grid, ranked
from linearguides.sizing.stiffness.shares import name_of
from linearguides.sizing.vectors import vec
from linearguides.text import Text

COUNT = 3
HIGHEST_HZ = 1e5
"""Above this, a mode is only that of what stands in for a rigid part."""
MOST_PAYLOADS = 64
"""Of more combinations in a stack, so many are tried, and then each slide's in turn."""
OF_THE_GUIDES = 0.7
"""With more of its energy in the guides' own mass, a mode is theirs."""

Line = tuple[tuple[Vec, Vec], ...]


def lowest_modes(machine: Machine) -> Modes:
    """With the payload on each slide that makes the first frequency lowest."""
    tried: dict[tuple[int, ...], Modes] = {}

    def slowness(cases: np.ndarray) -> np.ndarray:
        for case in map(tuple, cases.tolist()):
            tried[case] = tried.get(case) or Modes(machine, case)
        return np.array([tried[tuple(case)].slowness for case in cases.tolist()])

    along = [every(len(node.level.vibrating.payloads)) for node in machine.nodes]
    if all(len(own.fine) == 1 for own in along):
        return Modes(machine, [0] * len(along))
    return tried[tuple(ranked(slowness, along, seeds=grid(along, MOST_PAYLOADS))[0][0].tolist())]


class Modes:
    """`payloads` has the index of each slide's."""

    def __init__(self, machine: Machine, payloads: Sequence[int]) -> None:
        self.machine = machine
        self._parts = [node.level.vibrating for node in machine.nodes]
        self._starts = np.cumsum([0, *(part.size for part in self._parts)])
        self._turning = [
            np.einsum("ijk,aj->kia", _PERMUTATION, node.level.axes).reshape(3, 9)
            for node in machine.nodes
        ]
        apart = {key for part in self._parts for lumps in part.lumps for key in lumps.keys}
        self._slides = [p.slide(n, apart) for p, n in zip(self._parts, payloads, strict=True)]

    @cached_property
    def _lowest(self) -> tuple[list[int], float]:
        """The positions at which the first frequency is lowest, with its 1/ω².

        From mid-stroke, each axis in turn tries its ends and its next positions, until none gains.
        """
        found: dict[tuple[int, ...], float] = {}

        def score(positions: list[int]) -> float:
            if (case := tuple(positions)) not in found:
                matrix = self._matrix(case)
                found[case] = float(np.linalg.eigvalsh(matrix.T @ matrix)[-1])
            return found[case]

        best, last = [int(part.positions[len(part.positions) // 2]) for part in self._parts], None
        while best != last:
            last = best
            for index, (node, part) in enumerate(zip(self.machine.nodes, self._parts, strict=True)):
                if node.below or part.lumps or node.level.analysis.layout.guides_move:
                    own = part.positions.tolist()
                    at = own.index(best[index])
                    near = (
                        own if len(best) == 1 else [own[0], own[-1], *own[max(at - 1, 0) : at + 2]]
                    )
                    tried = ([*best[:index], position, *best[index + 1 :]] for position in near)
                    best = max([best, *tried], key=score)
        return best, score(best)

    @property
    def slowness(self) -> float:
        """1/ω² of the first mode."""
        return self._lowest[1]

    @property
    def frequency_hz(self) -> float | None:
        """None where nothing has a mass that can move."""
        return _frequency(self.slowness)

    @cached_property
    def modes(self) -> tuple[Mode, ...]:
        positions = self._lowest[0]
        matrix = self._matrix(positions)
        values, vectors = np.linalg.eigh(matrix.T @ matrix)
        lowest = zip(map(_frequency, values[::-1][:COUNT]), vectors.T[::-1], strict=False)
        return tuple(self._mode(hz, vector, positions) for hz, vector in lowest if hz)

    def _placing(self, positions: Sequence[int]) -> Placing:
        return self.machine.placing([np.array([position]) for position in positions])

    def _own(self, index: int) -> slice:
        return slice(self._starts[index], self._starts[index + 1])

    def _carrying(self, axes: Sequence[int], places: np.ndarray, placing: Placing) -> np.ndarray:
        """(places, 6, coordinates): the shift and turn that these axes' slides give each place."""
        matrix = np.zeros((len(places), 6, self._starts[-1]))
        for index in axes:
            level, start = self.machine.nodes[index].level, self._starts[index]
            levers = places - level.origin - placing.frames[index]
            matrix[:, :3, start : start + 3] = matrix[:, 3:, start + 3 : start + 6] = level.axes.T
            turned = levers @ self._turning[index]
            matrix[:, :3, start + 3 : start + 6] = turned.reshape(-1, 3, 3)
        return matrix

    def _slide_motion(self, index: int, placing: Placing) -> np.ndarray:
        """(6, coordinates), at its centre of mass."""
        axes = (*self.machine.nodes[index].below, index)
        return self._carrying(axes, self._slides[index][1] + placing.slides[index], placing)[0]

    def _lump_motion(self, index: int, placing: Placing) -> tuple[np.ndarray, np.ndarray]:
        """Where they stand, and (lumps, 3, coordinates)."""
        node, part = self.machine.nodes[index], self._parts[index]
        moves = node.level.analysis.layout.guides_move
        places = part.lump_places + (placing.slides if moves else placing.bases)[index]
        shifts = self._carrying((*node.below, index) if moves else node.below, places, placing)[
            :, :3
        ]
        shifts[..., self._own(index)] += part.lump_shifts
        return places, shifts

    def _weighted(self, placing: Placing) -> Iterator[np.ndarray]:
        """√M·J: for each axis the rows of its slide, then those of its lumps."""
        for index, part in enumerate(self._parts):
            (kg, _, root), motion = self._slides[index], self._slide_motion(index, placing)
            yield np.concatenate([math.sqrt(kg) * motion[:3], root @ motion[3:]])
            twists = np.zeros((len(part.twists), self._starts[-1]))
            if not part.lumps:
                yield twists
                continue
            twists[:, self._own(index)] = part.twists
            shifts = self._lump_motion(index, placing)[1] * np.sqrt(part.lump_masses)[:, None, None]
            yield np.concatenate([shifts.reshape(-1, twists.shape[1]), twists])

    def _matrix(self, positions: Sequence[int]) -> np.ndarray:
        matrix = np.concatenate(list(self._weighted(self._placing(positions))))
        for index, (part, position) in enumerate(zip(self._parts, positions, strict=True)):
            matrix[:, self._own(index)] = matrix[:, self._own(index)] @ part.root(position)
        return matrix

    def _mode(self, frequency: float, vector: np.ndarray, positions: Sequence[int]) -> Mode:
        placing, nodes = self._placing(positions), self.machine.nodes
        pairs = enumerate(zip(self._parts, positions, strict=True))
        shape = np.concatenate([part.root(at) @ vector[self._own(i)] for i, (part, at) in pairs])
        motions = [self._slide_motion(index, placing) @ shape for index in range(len(nodes))]
        lumps = [self._lump_motion(index, placing) for index in range(len(nodes))]
        moved = [shifts @ shape for _, shifts in lumps]
        for index, node in enumerate(nodes):
            arms = [p.position_mm for p in node.level.analysis.points] - self._slides[index][1]
            moved += [motions[index][:3] + np.cross(motions[index][3:], [(0, 0, 0), *arms])]
        every = np.concatenate(moved)
        largest = every[np.linalg.norm(every, axis=1).argmax()]
        scale = math.copysign(
            1 / (np.linalg.norm(largest) or 1.0), largest[np.abs(largest).argmax()]
        )

        slides = []
        lines: list[Line] = []
        for index, node in enumerate(nodes):
            axis, (shift, turn) = node.level.axis, np.split(motions[index] * scale, 2)
            center, offset = self._slides[index][1], placing.slides[index][0]
            slides.append(
                SlideMotion(axis.key, axis.label, *map(vec, (center, shift, turn, offset)))
            )
            lines += self._lines(index, lumps[index][0], moved[index] * scale)
        strained = max(range(len(nodes)), key=lambda i: float(np.sum(vector[self._own(i)] ** 2)))
        words = self._in_words(strained, shape, positions, placing)
        return Mode(frequency, words, self.machine.in_words(positions), (*slides,), (*lines,))

    def _lines(self, index: int, places: np.ndarray, shifts: np.ndarray) -> Iterator[Line]:
        start = 0
        for lumps in self._parts[index].lumps:
            own = slice(start, start := start + len(lumps.kg))
            if lumps.sites.on.owner.key in lumps.keys:
                yield tuple(zip(map(vec, places[own]), map(vec, shifts[own]), strict=True))

    def _in_words(
        self, index: int, shape: np.ndarray, positions: Sequence[int], placing: Placing
    ) -> str:
        """By the axis that is strained most, and by what its own movement does to the masses."""
        part, level, own = self._parts[index], self.machine.nodes[index].level, self._own(index)
        blocks = list(self._weighted(placing))
        weighted = np.concatenate(blocks)
        loads = (weighted.T @ (weighted @ shape))[own]
        kind = self._softest(index, positions[index], loads)
        name = name_of(kind, level.axis.label)
        if np.sum((blocks[2 * index + 1] @ shape) ** 2) > OF_THE_GUIDES * np.sum(
            (weighted @ shape) ** 2
        ):
            across = (part.lump_shifts @ shape[own]) ** 2
            if np.sum((part.twists @ shape[own]) ** 2) > part.lump_masses @ across.sum(1):
                return Text("Twisting of {part}", part=name)
            way = "XYZ"[(part.lump_masses @ across).argmax()]
            return Text("Bending of {part} along {way}", part=name, way=way)

        middle, turn = np.array(level.analysis.local(None)), shape[own][3:6]
        about_middle = np.concatenate([np.cross(middle, turn), turn])
        shift = shape[own][:3] - about_middle[:3]
        slide = weighted[:, own][:, :6]
        values = {"axis": level.axis.label, "part": name}
        if np.linalg.norm(slide @ about_middle) > np.linalg.norm(slide[:, :3] @ shift):
            way = "XYZ"[np.abs(turn @ level.axes).argmax()]
            return Text(
                "The slide of {axis} rocks about {way}, mostly on {part}", way=way, **values
            )
        way = "XYZ"[np.abs(shift @ level.axes).argmax()]
        return Text("The slide of {axis} bounces along {way}, mostly on {part}", way=way, **values)

    def _softest(self, index: int, position: int, loads: np.ndarray) -> str:
        """The kind of part that holds most of the axis's strain energy."""
        part = self._parts[index]
        elastic, forces = part.level.elastic, part.contact_forces(position, loads)
        contacts, stored = elastic.contacts, forces**2 * elastic.springs.compliance
        on_points = forces @ contacts.loads
        bent = {
            k: on_points @ y.flexibility[position] @ on_points for k, y in elastic.yielding.items()
        }
        energies = {
            "bearings": stored[: contacts.drives.start].sum(),
            "drive": stored[contacts.drives].sum(),
            "supports": stored[contacts.drives.stop :].sum(),
        }
        if bent:
            whole = loads @ part.root(position)
            energies[max(bent, key=lambda kind: bent[kind])] = whole @ whole - stored.sum()
        return max(energies, key=lambda kind: energies[kind])


_PERMUTATION = np.cross(np.eye(3)[:, None], np.eye(3)).transpose(2, 0, 1)
"""ε_ijk, so that (a × b)_i = ε_ijk a_j b_k."""


def _frequency(value: float) -> float | None:
    period = 2 * math.pi * math.sqrt(max(value, 0.0) * NEWTON)
    return 1 / period if period * HIGHEST_HZ > 1 else None
