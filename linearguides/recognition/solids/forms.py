"""What a solid's form says that it is: a bar, a rod, a screw or a belt."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from linearguides.recognition.solids import labels, pieces
from linearguides.recognition.solids.faces import (
    BORE,
    BOSS,
    FREEFORM,
    PLANE,
    SPHERE,
    TURNED,
    Array,
    Faces,
    basis_across,
    corners,
    seen_from,
    without_mesh,
)
from linearguides.scene import kinds
from linearguides.scene.places import Place, bodies
from linearguides.scene.survey import placed_shape, transformed

_LEAST_BAR_MM = 36
_SLENDER = 3.2
_LEAST_BELT_MM = 80
_WIDEST_BELT_MM = 26
_THICKEST_BELT_MM = 2.6
_MOST_FACETS = 2000


class Bar(NamedTuple):
    """A slender solid."""

    frame: FreeCAD.Placement
    """X runs along it, from its middle; on a round face's axis, if it has a long one."""
    box: Array
    """Its envelope in that frame."""
    diameter: float = 0.0
    """Of a round face along its whole length; 0 without one."""
    bore: float = 0.0
    is_threaded: bool = False
    has_teeth: bool = False
    has_ball_ends: bool = False
    is_drilled: bool = False
    """Whether it has a row of holes at one pitch, as a rail has."""
    has_journals: bool = False
    """Whether it is turned down at an end, as a screw is for its bearings."""

    @property
    def length(self) -> float:
        return float(self.box[3] - self.box[0])

    @property
    def girth(self) -> float:
        return float(max(self.box[4:] - self.box[1:3]))

    @property
    def is_rod(self) -> bool:
        """Plain and round, with no head and no foot."""
        return self.girth < 1.12 * self.diameter and not self.is_threaded

    @property
    def direction(self) -> Vector:
        return self.frame.Rotation.multVec(Vector(1, 0, 0))


def shape_of(place: Place) -> Part.Shape | None:
    """A leaf's faces in the document. A fine mesh is taken as its envelope."""
    shapes = []
    for body in bodies(place):
        if body.node.kind == kinds.MESH and body.node.obj.Mesh.CountFacets > _MOST_FACETS:
            mesh = body.node.obj.Mesh.copy()
            mesh.Placement = FreeCAD.Placement()
            box = mesh.BoundBox
            x, y, z = (max(side, 0.01) for side in (box.XLength, box.YLength, box.ZLength))
            block = Part.makeBox(x, y, z, Vector(box.XMin, box.YMin, box.ZMin))
            shapes.append(transformed(block, body.matrix))
        elif shape := placed_shape(body):
            shapes.append(shape)
    return Part.makeCompound(shapes) if shapes else None


def what_is(place: Place) -> str:
    """ "screw", "belt", "rack", "cable" or "fastener", by its label and form; else empty."""
    shape = shape_of(place)
    if shape is None:
        return ""
    names, size = labels.names_of(place), shape.BoundBox.DiagonalLength
    if size < _LEAST_BELT_MM:
        return "fastener" if labels.says(names, "fastener") else ""
    bar = bar_of(shape)
    role = named_role(names, shape, bar)
    if role or (bar and bar.is_threaded):
        return role or "screw"
    return "belt" if is_belt(shape) else ""


def named_role(names: Sequence[str], shape: Part.Shape, bar: Bar | None) -> str:
    """What the label says of a long part, unless its form belies that: a belt clamp is no belt."""
    if shape.BoundBox.DiagonalLength < _LEAST_BELT_MM or labels.says(names, "holder"):
        return ""
    if bar and bar.length > 8 * bar.girth:
        for role in ("screw", "rack"):
            if labels.says(names, role):
                return role
    if labels.says(names, "belt") and _thickness(shape) < 2.5 * _THICKEST_BELT_MM:
        return "belt"
    return "cable" if labels.says(names, "cable") and not labels.says(names, "guide") else ""


def is_belt(shape: Part.Shape) -> bool:
    """A thin and narrow band, straight or round pulleys; or a long row of teeth."""
    box = shape.BoundBox
    sides = sorted((box.XLength, box.YLength, box.ZLength))
    if sides[2] < _LEAST_BELT_MM or sides[0] > _WIDEST_BELT_MM:
        return False
    if _is_row(shape):
        return True
    if sides[0] < 0.2 or (shape.countElement("Face") > 12 and sides[1] < 3):
        return sides[1] < _WIDEST_BELT_MM
    is_strip = sides[0] <= _THICKEST_BELT_MM
    if is_strip:
        return sides[1] <= 16
    volume = abs(shape.Volume)
    if volume > 0.5 * sides[0] * sides[1] * sides[2] or not volume:
        return False
    thickness = 2 * volume / shape.Area
    # Seen along its width, a band covers only its own edge. A channel or a tube covers more.
    return thickness < _THICKEST_BELT_MM and any(
        _is_band(shape, axis) for axis in range(3) if _side(box, axis) <= _WIDEST_BELT_MM
    )


def bar_of(shape: Part.Shape) -> Bar | None:
    """None unless it is slender, in whatever direction."""
    if shape.BoundBox.DiagonalLength < _LEAST_BAR_MM:
        return None
    points = np.array([(v.X, v.Y, v.Z) for v in shape.Vertexes]).reshape(-1, 3)
    if len(points) < 2:
        return None
    start = points[np.argmax(np.linalg.norm(points - points.mean(axis=0), axis=1))]
    chord = points[np.argmax(np.linalg.norm(points - start, axis=1))] - start
    length = float(np.linalg.norm(chord))
    if length < _LEAST_BAR_MM or _spread(points, chord / length) > 0.6 * length:
        return None
    shape = without_mesh(shape)
    faces = Faces(shape)
    along = _direction(faces, points, chord / length)
    sides = (faces.kind == PLANE) & (np.abs(faces.direction @ along) < 0.01)
    sides &= faces.sizes @ np.abs(along) > 0.4 * length
    up = basis_across(along)[1]
    if sides.any():
        widest = max(np.flatnonzero(sides), key=lambda i: faces.faces[i].Area)
        up = faces.direction[widest]
    turn = FreeCAD.Rotation(Vector(*along), Vector(), Vector(*up), "XZY")
    box = corners(seen_from(FreeCAD.Placement(Vector(), turn), shape).BoundBox)
    size, middle = box[3:] - box[:3], (box[:3] + box[3:]) / 2
    if size[0] < _SLENDER * max(size[1:]):
        return None
    origin = np.array(turn.multVec(Vector(*middle)))
    diameter, on_axis = _barrel(faces, BOSS, along, size[0])
    if diameter > 0.3 * max(size[1:]):
        origin = on_axis + along * ((origin - on_axis) @ along)
    else:
        diameter = float(size[1]) if _is_faceted_rod(faces, points, origin, along, size) else 0.0
    shift = np.array(turn.inverted().multVec(Vector(*origin)))
    bore, on_axis = _barrel(faces, BORE, along, size[0])
    is_concentric = np.linalg.norm(np.cross(on_axis - origin, along)) < 0.05 * diameter
    curved = np.isin(faces.kind, (FREEFORM, TURNED)).sum()
    is_step = (faces.kind == PLANE) & (np.abs(faces.direction @ along) > 0.2)
    steps = len(np.unique(((faces.boxes[is_step, :3] + faces.boxes[is_step, 3:]) @ along).round()))
    is_wound = curved > 12 or (curved > 1 and not diameter and len(faces.kind) > 4)
    balls = (faces.boxes[faces.kind == SPHERE, :3] - origin) @ along
    is_journal = (faces.kind == BOSS) & (np.abs(faces.direction @ along) > 0.999)
    is_journal &= faces.length > 0.4 * diameter
    return Bar(
        FreeCAD.Placement(Vector(*origin), turn),
        box - np.tile(shift, 2),
        diameter,
        bore if is_concentric else 0.0,
        is_threaded=bool(not sides.any() and not _is_row(shape) and (is_wound or steps > 30)),
        has_teeth=bool(sides.any() and steps > max(size[0] / 8, 30)),
        has_ball_ends=bool(len(balls) > 1 and np.ptp(balls) > 0.7 * size[0]),
        is_drilled=_has_row_of_holes(faces, along, size[0]),
        has_journals=bool((is_journal & (faces.radius < 0.47 * diameter)).any()),
    )


def _is_row(shape: Part.Shape) -> bool:
    return shape.countElement("Solid") > pieces.MANY


def _has_row_of_holes(faces: Faces, along: Array, length: float) -> bool:
    holes = (faces.kind == BORE) & (np.abs(faces.direction @ along) < 0.01)
    pitches = np.diff(np.unique((faces.point[holes] @ along).round(1)))
    return bool(len(pitches) > 1 and np.ptp(pitches) < 0.3 and pitches.sum() > 0.5 * length)


def _direction(faces: Faces, points: Array, roughly: Array) -> Array:
    """Of the normals and axes near that direction, the one about which the corners lie closest."""
    near = faces.direction[np.abs(faces.direction @ roughly) > 0.9]
    if not len(near):
        return roughly
    _, first, counts = np.unique(near.round(4), axis=0, return_index=True, return_counts=True)
    choices = near[first[np.argsort(-counts)[:12]]]
    best = min(choices, key=lambda each: round(_spread(points, each), 3))
    return np.asarray(best if best @ (1, 0.9, 0.8) > 0 else -best)


def _spread(points: Array, direction: Array) -> float:
    flat = points @ basis_across(direction).T
    return float(np.linalg.norm(flat - flat[0], axis=1).max())


def _barrel(faces: Faces, kind: int, along: Array, length: float) -> tuple[float, Array]:
    """The diameter and a point on the axis of a cylinder that runs most of the way."""
    shares: dict[tuple[float, ...], list[int]] = {}
    basis = basis_across(along)
    for i in np.flatnonzero((faces.kind == kind) & (np.abs(faces.direction @ along) > 0.9999)):
        key = (round(faces.radius[i], 2), *(basis @ faces.point[i]).round(1))
        shares.setdefault(key, []).append(int(i))
    for _, own in sorted(shares.items(), reverse=True):
        if faces.length[own] @ faces.turn[own] > 0.55 * length:
            return 2 * float(faces.radius[own[0]]), faces.point[own[0]]
    return 0.0, np.zeros(3)


def _is_faceted_rod(faces: Faces, points: Array, origin: Array, along: Array, size: Array) -> bool:
    """A mesh, or a cylinder that was imported as a spline."""
    if abs(size[1] - size[2]) > 0.04 * size[1]:
        return False
    radii = np.linalg.norm(np.cross(points - origin, along), axis=1)
    is_outside = np.abs(radii - size[1] / 2) < 0.03 * size[1]
    if (faces.kind == PLANE).all():
        return bool(len(points) > 20 and is_outside.mean() > 0.8)
    return bool(len(faces.kind) <= 4 and is_outside.all())


def _thickness(shape: Part.Shape) -> float:
    return 0.0 if shape.countElement("Face") > 300 else 2 * abs(shape.Volume) / (shape.Area or 1)


def _side(box: FreeCAD.BoundBox, axis: int) -> float:
    return float((box.XLength, box.YLength, box.ZLength)[axis])


def _is_band(shape: Part.Shape, axis: int) -> bool:
    faces = Faces(shape)
    edges = np.flatnonzero((faces.kind == PLANE) & (np.abs(faces.direction[:, axis]) > 0.99))
    length = faces.sizes.max()
    is_long = faces.sizes[edges].max(axis=1, initial=0) > 0.9 * length
    return 2 <= is_long.sum() <= 4 and sum(faces.faces[i].Area for i in edges) < 0.33 * shape.Area
