"""What can be read off a piece of geometry, whatever its origin: directions, extents and bores."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import FreeCAD
import Part
from FreeCAD import Vector

from linearguides.scene import kinds
from linearguides.scene.places import Place, local_bodies, measure_of

PARALLEL = 0.99999
_SQUARE = 0.004
_DIRECTIONS_TRIED = 3
_NEAR_THE_OUTSIDE = 0.05
UNIT_VECTORS = (Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1))


class Flat(NamedTuple):
    normal: Vector
    point: Vector
    area: float


class Round(NamedTuple):
    """A cylindrical face."""

    axis: Vector
    point: Vector
    diameter: float
    area: float
    is_bore: bool


class Span(NamedTuple):
    """How far the geometry reaches along a direction."""

    direction: Vector
    low: float
    high: float

    @property
    def size(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def reversed(self) -> Span:
        return Span(-self.direction, -self.high, -self.low)


class Survey:
    """A leaf's geometry in its local frame."""

    def __init__(self, place: Place, shape: Part.Shape) -> None:
        self._place, self.shape = place, shape
        self.flats: list[Flat] = []
        self.rounds: list[Round] = []
        self.freeform_count = 0
        self._boxes: dict[tuple[float, ...], FreeCAD.BoundBox] = {}
        for face in shape.Faces:
            surface = surface_of(face)
            if isinstance(surface, Part.Plane):
                self.flats.append(Flat(surface.Axis, surface.Position, face.Area))
            elif isinstance(surface, Part.Cylinder):
                size = 2 * surface.Radius
                self.rounds.append(
                    Round(surface.Axis, surface.Center, size, face.Area, is_bore(face))
                )
            elif not isinstance(surface, Part.Cone | Part.Toroid | Part.Sphere):
                self.freeform_count += 1

    @cached_property
    def centroid(self) -> Vector | None:
        """None where the geometry encloses nothing."""
        measure = measure_of(self._place)
        return measure.center if measure.volume else None

    def spans(self, x: Vector, z: Vector, *, roughly: bool = False) -> tuple[Span, Span, Span]:
        """The envelope along two square directions and the one across both."""
        y = z.cross(x)
        key = (*x, *z, roughly)
        if key not in self._boxes:
            turned = Part.Shape(self.shape)
            turned.Placement = FreeCAD.Placement(
                Vector(), FreeCAD.Rotation(x, y, z, "XZY").inverted()
            )
            self._boxes[key] = turned.BoundBox if roughly else turned.optimalBoundingBox(False)
        box = self._boxes[key]
        return Span(x, box.XMin, box.XMax), Span(y, box.YMin, box.YMax), Span(z, box.ZMin, box.ZMax)

    def direction_pairs(self, preferred: Vector) -> Iterator[tuple[Vector, Vector]]:
        """Pairs of square directions that the faces suggest, the likeliest first."""
        for first in self.directions()[:_DIRECTIONS_TRIED] or UNIT_VECTORS[:1]:
            for second in self.directions_across(first, preferred):
                yield first, second
            if self._opposite_the_gap(first) is not None:
                return  # The slanted sides of the gap would only mislead.

    def directions(self) -> list[Vector]:
        """The normals of flat faces and the axes of round ones, by the area that has them."""
        areas: dict[tuple[float, ...], float] = {}
        exact: dict[tuple[float, ...], Vector] = {}
        faces = [(flat.normal, flat.area) for flat in self.flats]
        for direction, area in faces + [(each.axis, each.area) for each in self.rounds]:
            key = max(tuple(round(sign * value, 3) for value in direction) for sign in (1, -1))
            areas[key] = areas.get(key, 0.0) + area
            exact.setdefault(key, direction)
        return [exact[key] for key in sorted(areas, key=areas.__getitem__, reverse=True)]

    def directions_across(self, first: Vector, preferred: Vector) -> list[Vector]:
        """What the faces suggest; for something round, the preferred direction as well."""
        if (up := self._opposite_the_gap(first)) is not None:
            return [up]
        found = [other for other in self.directions() if abs(other.dot(first)) < _SQUARE][:1]
        if not found or self.rounds_along(first):
            found += [v for v in (preferred, *UNIT_VECTORS) if across(v, first).Length > 0.1][:1]
        return [across(direction, first).normalize() for direction in found]

    def _opposite_the_gap(self, axis: Vector) -> Vector | None:
        """Where the bulk of an open bushing lies; None for anything else."""
        skins = [each for each in self.rounds_along(axis) if not each.is_bore]
        sides = sum(flat.area for flat in self.flats if abs(flat.normal.dot(axis)) < _SQUARE)
        if not 0 < sides < sum(skin.area for skin in skins) or self.centroid is None:
            return None
        barrel = max(skins, key=lambda skin: skin.area)
        lopsided = across(self.centroid - barrel.point, axis)
        return lopsided.normalize() if lopsided.Length > 0.01 * barrel.diameter else None

    def rounds_along(self, direction: Vector) -> list[Round]:
        return [each for each in self.rounds if abs(each.axis.dot(direction)) > PARALLEL]

    def top_heaviness(self, span: Span) -> float:
        """Above 0 where there is more material, and more flat face, at the span's high end."""
        margin = _NEAR_THE_OUTSIDE * span.size
        low = high = 0.0
        for flat in self.flats:
            if abs(flat.normal.dot(span.direction)) > PARALLEL:
                height = flat.point.dot(span.direction)
                low += flat.area * (height < span.low + margin)
                high += flat.area * (height > span.high - margin)
        heaviness = 0.2 * (high - low) / (high + low) if high + low else 0.0
        if self.centroid is not None and span.size:
            heaviness += (self.centroid.dot(span.direction) - span.middle) / span.size
        return heaviness


def survey(place: Place) -> Survey | None:
    """None if the leaf has no faces."""
    shapes = [shape for shape in map(placed_shape, local_bodies(place)) if shape]
    # FreeCAD 0.20 widens every envelope by the deviation of the mesh that the window draws.
    return Survey(place, Part.makeCompound(shapes).cleaned()) if shapes else None


def placed_shape(body: Place) -> Part.Shape | None:
    """A body's faces where its place puts them; None if it has none."""
    if body.node.kind == kinds.MESH:
        mesh = body.node.obj.Mesh.copy()
        mesh.Placement = FreeCAD.Placement()
        shape = Part.Shape()
        if mesh.CountFacets:
            shape.makeShapeFromMesh(mesh.Topology, 0.01, False)
    else:
        shape = Part.Shape(body.node.obj.Shape) if body.node.kind == kinds.SHAPE else Part.Shape()
    if shape.isNull() or not shape.countElement("Face"):
        return None
    if is_rigid(body.matrix) and body.matrix.determinant() > 0:
        shape.Placement = FreeCAD.Placement(body.matrix)
        return shape
    shape.Placement = FreeCAD.Placement()
    return transformed(shape, body.matrix)


def transformed(shape: Part.Shape, matrix: FreeCAD.Matrix) -> Part.Shape:
    """FreeCAD 0.20 would take a mirror for a scale, and make splines of all the faces."""
    return shape.transformed(matrix, True, not is_rigid(matrix))


def is_rigid(matrix: FreeCAD.Matrix) -> bool:
    """Whether it keeps lengths. A mirror does."""
    m = matrix.A
    return all(abs(m[i] ** 2 + m[i + 4] ** 2 + m[i + 8] ** 2 - 1) < 1e-6 for i in range(3))


def is_bore(cylinder: Part.Face) -> bool:
    u, _, v, _ = cylinder.ParameterRange
    return cylinder.normalAt(u, v).dot(cylinder.valueAt(u, v) - surface_of(cylinder).Center) < 0


def across(vector: Vector, direction: Vector) -> Vector:
    """What is left of the vector without its part along a unit direction."""
    return vector - direction * vector.dot(direction)


def surface_of(face: Part.Face) -> Any:
    try:
        return face.Surface
    except TypeError:  # FreeCAD has no Python type for some imported surfaces.
        return None
