"""The lightest set of ties whose loss parts two sets of solids."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from linearguides.recognition.bodies.seams import Pair

_NOTHING = 1e-9

Room = dict[int, dict[int, float]]
"""How much more may flow from each solid to each of its neighbours."""


def least_cut(
    ties: Mapping[Pair, float], first: Collection[int], second: Collection[int]
) -> set[Pair]:
    """By the greatest flow between them, along shortest paths (Edmonds and Karp)."""
    room: Room = {}
    for (a, b), weight in ties.items():
        room.setdefault(a, {})[b] = room.setdefault(b, {})[a] = weight
    while True:
        came_from = _reach(room, first, second)
        ends = [number for number in second if came_from.get(number) is not None]
        if not ends:
            return {(a, b) for a, b in ties if (a in came_from) != (b in came_from)}
        for number in ends:
            path = []
            while (before := came_from[number]) is not None:
                path.append((before, number))
                number = before
            flow = min(room[a][b] for a, b in path)
            for a, b in path:
                room[a][b] -= flow
                room[b][a] += flow


def _reach(room: Room, starts: Collection[int], ends: Collection[int]) -> dict[int, int | None]:
    came_from: dict[int, int | None] = dict.fromkeys(starts)
    pending = list(starts)
    for number in pending:
        for other, left in () if number in ends else room.get(number, {}).items():
            if left > _NOTHING and other not in came_from:
                came_from[other] = number
                pending.append(other)
    return came_from
