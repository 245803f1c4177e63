"""Where a new part goes when a hole of the model is selected."""

from __future__ import annotations

from dataclasses import dataclass

import Part
from FreeCAD import Placement, Rotation, Vector

from linearguides.catalog.types import CatalogPart


@dataclass(frozen=True)
class Bore:
    """A circular edge or a cylindrical face. The part starts flush with its mouth."""

    mouth: Vector
    inward: Vector

    def placement(self, part: CatalogPart, *, flipped: bool) -> Placement:
        along = -self.inward if flipped else self.inward
        up = Vector(0, 0, 1) if abs(along.z) < 0.9 else Vector(0, 1, 0)
        to_origin = 0.0 if part.cut_to_length else part.dimensions.get("length", 0.0) / 2
        return Placement(self.mouth + along * to_origin, _turn(along, up))


def bore_at(element: Part.Shape, whole: Part.Shape) -> Bore | None:
    """The bore that an element of a shape belongs to, if any. Both are in global coordinates."""
    if isinstance(element, Part.Edge) and _is_circle(element):
        walls = [face for face in whole.Faces if _is_wall(face, element)]
        return _bore(element, walls[0] if walls else None)
    if isinstance(element, Part.Face) and isinstance(element.Surface, Part.Cylinder):
        circles = [edge for edge in element.Edges if _is_circle(edge)]
        return _bore(circles[0], element) if circles else None
    return None


def _is_circle(edge: Part.Edge) -> bool:
    return not edge.Degenerated and isinstance(edge.Curve, Part.Circle)


def _is_wall(face: Part.Face, circle: Part.Edge) -> bool:
    return isinstance(face.Surface, (Part.Cylinder, Part.Cone)) and any(
        (edge.CenterOfMass - circle.CenterOfMass).Length < 1e-6
        and abs(edge.Length - circle.Length) < 1e-6
        for edge in face.Edges
        if _is_circle(edge)
    )


def _bore(circle: Part.Edge, wall: Part.Face | None) -> Bore:
    mouth, axis = circle.Curve.Center, circle.Curve.Axis
    points_out = wall is not None and (wall.CenterOfMass - mouth).dot(axis) < 0
    return Bore(mouth, -axis if points_out else axis)


def _turn(x: Vector, z: Vector) -> Rotation:
    return Rotation(x, z.cross(x), z, "XZY")
