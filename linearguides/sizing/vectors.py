"""Arithmetic on single vectors, for which numpy is slow."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from linearguides.catalog.types import Vec
from linearguides.sizing.model import Frame


def vec(values: Iterable[float]) -> Vec:
    """Three plain floats, without a negative zero."""
    x, y, z = values
    return (float(x) + 0.0, float(y) + 0.0, float(z) + 0.0)


def dot(a: Vec, b: Vec) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec, b: Vec) -> Vec:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def minus(a: Vec, b: Vec) -> Vec:
    return (a[0] - b[0], a[1] - b[1], a[2] - b[2])


def scaled(a: Vec, factor: float) -> Vec:
    return (a[0] * factor, a[1] * factor, a[2] * factor)


def moved(point: Vec, direction: Vec, distance: float) -> Vec:
    return (
        point[0] + direction[0] * distance,
        point[1] + direction[1] * distance,
        point[2] + direction[2] * distance,
    )


def unit(a: Vec) -> Vec:
    """The direction of `a`; a zero vector stays zero."""
    return scaled(a, 1 / (math.hypot(*a) or 1.0))


def mean(points: Sequence[Vec]) -> Vec:
    x, y, z = zip(*points, strict=True)
    return vec((sum(x) / len(x), sum(y) / len(y), sum(z) / len(z)))


def direction_in(frame: Frame, direction: Vec) -> Vec:
    """A global direction, in the frame's coordinates."""
    (x, y, z), u, v, w = direction, frame.x, frame.y, frame.z
    return (
        x * u[0] + y * u[1] + z * u[2],
        x * v[0] + y * v[1] + z * v[2],
        x * w[0] + y * w[1] + z * w[2],
    )


def point_in(frame: Frame, point: Vec) -> Vec:
    """A global point, in the frame's coordinates."""
    return direction_in(frame, minus(point, frame.origin))


def global_point(frame: Frame, point: Vec) -> Vec:
    """A point given in the frame's coordinates, as a global one."""
    (x, y, z), origin, u, v, w = point, frame.origin, frame.x, frame.y, frame.z
    return (
        origin[0] + x * u[0] + y * v[0] + z * w[0],
        origin[1] + x * u[1] + y * v[1] + z * w[1],
        origin[2] + x * u[2] + y * v[2] + z * w[2],
    )
