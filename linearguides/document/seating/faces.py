"""Where a part stands on a plane face: along its longest edge, offset from its middle."""

from __future__ import annotations

import math

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from linearguides import shapes
from linearguides.catalog.types import FIXTURE_KINDS, CatalogPart
from linearguides.document.journal.changes import quietly
from linearguides.document.placements import frame_around
from linearguides.errors import Error
from linearguides.scene.elements import split_subname
from linearguides.storage.part_data import part_of
from linearguides.storage.properties import HIDDEN, RESULT, Property, has_expression, has_own
from linearguides.text import Text

_GROUP = "On the face"
_X, _Z = Vector(1, 0, 0), Vector(0, 0, 1)
SEAT = Property(
    "Seat", "Placement", _GROUP, Text("Where its guide or face last put it"), flags=RESULT | HIDDEN
)
PROPERTIES = (
    Property("Face", "LinkSubGlobal", _GROUP, Text("The plane face that the part is mounted on")),
    Property(
        "FaceOffset",
        "VectorDistance",
        _GROUP,
        Text("From the face's middle to the part's: along the part, across it, and off the face"),
    ),
    Property("FaceAngle", "Angle", _GROUP, Text("How far the part is turned on the face")),
    Property(
        "FaceDirection",
        "Vector",
        _GROUP,
        Text("How the face's longest edge ran when the part was put on it"),
        flags=RESULT | HIDDEN,
    ),
    SEAT,
)
SETTINGS = ("Face", "FaceOffset", "FaceAngle")


def is_on_face(obj: FreeCAD.DocumentObject) -> bool:
    return has_own(obj, "Face") and obj.Face is not None


def seat_of(obj: FreeCAD.DocumentObject) -> Placement | None:
    """The global placement that its face gives the part; None if it is on none."""
    part = part_of(obj)
    if part is None or not is_on_face(obj):
        return None
    return _turned_frame(obj).multiply(Placement(obj.FaceOffset, Rotation())).multiply(stance(part))


def take_offset(obj: FreeCAD.DocumentObject, actual: Placement) -> None:
    """Reads the offset and the angle from where the part is, if it still stands on its face."""
    part = part_of(obj)
    assert part is not None
    foot = actual.multiply(stance(part).inverse())
    relative = _turned_frame(obj).inverse().multiply(foot)
    if relative.Rotation.multVec(_Z).z < 0.999999:
        return
    along = relative.Rotation.multVec(_X)
    turn = round(math.degrees(math.atan2(along.y, along.x)), 9)
    with quietly():
        if turn and not has_expression(obj, "FaceAngle"):
            obj.FaceAngle = math.remainder(obj.FaceAngle.Value + turn, 360)
        x, y, _ = _turned_frame(obj).inverse().multVec(foot.Base)
        offset = Vector(round(x, 9), round(y, 9), obj.FaceOffset.z)
        if (offset - obj.FaceOffset).Length > 1e-7 and not has_expression(obj, "FaceOffset"):
            obj.FaceOffset = offset


def stance(part: CatalogPart) -> Placement:
    """The part's own frame, from the middle of its footprint. A bearing hangs from its face."""
    flange = next((hole for hole in shapes.mounting_holes(part) if hole.direction[0]), None)
    if flange and not part.is_guide:
        turn = Rotation(Vector(0, 1, 0), math.copysign(90, flange.direction[0]))
        return Placement(-turn.multVec(_X * flange.center[0]), turn)
    sizes = part.dimensions
    hangs = part.is_bearing or part.kind == "housing"
    lift = 0.0
    if hangs or part.kind in (*FIXTURE_KINDS, "shaft", "slide"):
        lift = sizes.get("mount_height") or sizes.get("outer_diameter", part.size) / 2
    return Placement(Vector(-(part.length_mm or 0.0) / 2, 0, lift), Rotation(_X, 180 * hangs))


def plane_face(support: FreeCAD.DocumentObject, subname: str) -> tuple[Part.Face, Placement]:
    """The face in the frame of the solid that has it, and where that frame is globally."""
    path, element = split_subname(subname)
    face = None
    if element.startswith("Face"):
        whole = Part.getShape(support, path)
        number = int(element[4:]) if element[4:].isdigit() else 0
        face = whole.Faces[number - 1] if 0 < number <= len(whole.Faces) else None
    if face is None or face.findPlane() is None:
        raise Error(
            Text(
                "{name} has no plane face '{face}'. Pick one that it has.",
                name=support.Label,
                face=subname,
            )
        )
    own = Placement(support.getSubObject(path, retType=4))
    face.Placement = own.inverse().multiply(face.Placement)
    return face, frame_around(support).multiply(own)


def longest_edge(face: Part.Face) -> Vector:
    """Its direction, toward the positive side."""
    edges = _straight_edges(face)
    if edges:
        along = max(edges, key=lambda edge: round(edge.Length, 6)).Curve.Direction
    else:
        along = Rotation(_Z, _normal(face)).multVec(_X)
    return along if max(along, key=abs) > 0 else -along


def frame_on(face: Part.Face, direction: Vector) -> Placement:
    """In the middle of the outline, with Z out of the face and X along the edge that runs so.

    So a part does not swing round when another edge becomes the longest.
    """
    normal = _normal(face)
    runs = [edge.Curve.Direction for edge in _straight_edges(face)]
    along = max(runs, key=lambda run: abs(run.dot(direction)), default=direction)
    along = -along if along.dot(direction) < 0 else along
    if direction.cross(normal).Length < 0.1:
        along = longest_edge(face)
    middle = Part.Face(face.OuterWire).CenterOfMass
    return Placement(middle, Rotation(along, normal.cross(along), normal, "ZXY"))


def _turned_frame(obj: FreeCAD.DocumentObject) -> Placement:
    support, subnames = obj.Face
    face, place = plane_face(support, subnames[0] if subnames else "")
    turn = Placement(Vector(), Rotation(_Z, obj.FaceAngle.Value))
    return place.multiply(frame_on(face, obj.FaceDirection)).multiply(turn)


def _straight_edges(face: Part.Face) -> list[Part.Edge]:
    return [edge for edge in face.OuterWire.Edges if isinstance(edge.Curve, Part.Line)]


def _normal(face: Part.Face) -> Vector:
    return face.normalAt(*face.ParameterRange[::2])
