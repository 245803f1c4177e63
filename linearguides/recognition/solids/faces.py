"""A shape's faces as arrays, so that many can be compared at once."""

from __future__ import annotations

from collections.abc import Iterable

import FreeCAD
import numpy as np
import Part
from numpy.typing import NDArray

from linearguides.scene.survey import surface_of

Array = NDArray[np.float64]

FREEFORM, PLANE, BOSS, BORE, SPHERE, TURNED = range(6)
"""A boss and a bore are cylinders. What is turned is a cone or a torus."""


class Faces:
    """A row for each face."""

    def __init__(self, shape: Part.Shape) -> None:
        self.faces: list[Part.Face] = shape.Faces
        rows = np.array([_row(face) for face in self.faces], dtype=float).reshape(-1, 16)
        self.kind = rows[:, 0].astype(int)
        self.boxes: Array = rows[:, 1:7]
        self.sizes: Array = self.boxes[:, 3:] - self.boxes[:, :3]
        self.direction: Array = rows[:, 7:10]
        """A plane's outward normal, or a cylinder's axis."""
        self.point: Array = rows[:, 10:13]
        """On a plane, or on a cylinder's axis at the face's middle."""
        self.radius: Array = rows[:, 13]
        self.length: Array = rows[:, 14]
        self.turn: Array = rows[:, 15]
        """How much of the way round a cylinder goes, from 0 to 1."""
        self._outlines: dict[int, tuple[Array, Array, Array]] = {}

    def covers(self, number: int, points: Array) -> NDArray[np.bool_]:
        """Which points lie on a plane face, seen along its normal."""
        if number not in self._outlines:
            self._outlines[number] = self._outline(number)
        basis, starts, ends = self._outlines[number]
        flat = points @ basis.T + (1.3e-4, 0.7e-4)  # Off the corners and edges that are drawn.
        x, y = flat[:, :1], flat[:, 1:]
        straddles = (starts[:, 1] > y) != (ends[:, 1] > y)
        rise = ends[:, 1] - starts[:, 1]
        share = (y - starts[:, 1]) / np.where(rise == 0, 1.0, rise)
        crossings = straddles & (x < starts[:, 0] + share * (ends[:, 0] - starts[:, 0]))
        return np.asarray(crossings.sum(axis=1) % 2 == 1)

    def _outline(self, number: int) -> tuple[Array, Array, Array]:
        basis, starts, ends = basis_across(self.direction[number]), [], []
        for edge in self.faces[number].Edges:
            try:
                points = [(p.x, p.y, p.z) for p in edge.discretize(QuasiDeflection=0.1)]
            except (Part.OCCError, RuntimeError):
                continue
            starts += points[:-1]
            ends += points[1:]
        first, last = (np.array(each).reshape(-1, 3) @ basis.T for each in (starts, ends))
        return basis, first, last


def basis_across(direction: Array) -> Array:
    """Two square unit vectors across a unit one, along the frame's axes where it is."""
    first = np.zeros(3)
    first[np.argmin(np.abs(direction))] = 1.0
    first -= direction * (first @ direction)
    first /= np.sqrt(first @ first)
    (x, y, z), (a, b, c) = direction, first
    return np.array([first, (y * c - z * b, z * a - x * c, x * b - y * a)])


def seen_from(frame: FreeCAD.Placement, shape: Part.Shape) -> Part.Shape:
    """The same shape in the coordinates of that frame."""
    moved = Part.Shape(shape)
    moved.Placement = frame.inverse().multiply(shape.Placement)
    return moved


def without_mesh(shape: Part.Shape) -> Part.Shape:
    """The mesh that the window draws widens every envelope."""
    return shape.cleaned() if FreeCAD.GuiUp else shape


def corners(box: FreeCAD.BoundBox) -> Array:
    """The least and then the greatest X, Y and Z."""
    return np.array((box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax))


def boxes_of(shapes: Iterable[Part.Shape]) -> Array:
    """A row of corners for each."""
    return np.array([corners(shape.BoundBox) for shape in shapes]).reshape(-1, 6)


def union(boxes: Array) -> Array:
    return np.concatenate((boxes[:, :3].min(axis=0), boxes[:, 3:].max(axis=0)))


def diagonal(box: Array) -> float:
    return float(np.linalg.norm(box[3:] - box[:3]))


def gaps(boxes: Array, box: Array) -> Array:
    """How far each box is from that one; 0 where they overlap."""
    apart = np.maximum(np.maximum(boxes[..., :3] - box[..., 3:], box[..., :3] - boxes[..., 3:]), 0)
    return np.asarray(np.sqrt((apart * apart).sum(axis=-1)))


def span_along(box: Array, direction: Array) -> tuple[float, float]:
    middle = float((box[:3] + box[3:]) @ direction) / 2
    half = float((box[3:] - box[:3]) @ np.abs(direction)) / 2
    return middle - half, middle + half


def _row(face: Part.Face) -> tuple[float, ...]:
    b, surface = face.BoundBox, surface_of(face)
    box = (b.XMin, b.YMin, b.ZMin, b.XMax, b.YMax, b.ZMax)
    if isinstance(surface, Part.Plane):
        n, p = face.normalAt(0, 0), surface.Position
        return (PLANE, *box, n.x, n.y, n.z, p.x, p.y, p.z, 0, 0, 0)
    if isinstance(surface, Part.Cylinder):
        u0, u1, v0, v1 = face.ParameterRange
        a = surface.Axis
        p = surface.Center + a * ((v0 + v1) / 2)
        kind = BORE if face.normalAt(u0, v0).dot(face.valueAt(u0, v0) - p) < 0 else BOSS
        size = (surface.Radius, v1 - v0, (u1 - u0) / (2 * np.pi))
        return (kind, *box, a.x, a.y, a.z, p.x, p.y, p.z, *size)
    if isinstance(surface, Part.Sphere):
        return (SPHERE, *box, *[0.0] * 9)
    return (TURNED if isinstance(surface, Part.Cone | Part.Toroid) else FREEFORM, *box, *[0.0] * 9)
