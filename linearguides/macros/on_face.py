"""Reads the arguments `face`, `offset` and `angle`, and mounts a part by them."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, NamedTuple

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from linearguides import units
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.journal.changes import quietly
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.transaction import Transaction
from linearguides.scene.elements import split_subname
from linearguides.storage.properties import Reference, ensure, has_own, refuse_expression
from linearguides.text import Text


class FaceSeat(NamedTuple):
    support: FreeCAD.DocumentObject
    subname: str
    direction: Vector
    offset: Vector
    angle: float

    def frame(self) -> Placement:
        """Global, at the offset: X along the part, and Z off the face."""
        face, place = faces.plane_face(self.support, self.subname)
        turn = Placement(Vector(), Rotation(Vector(0, 0, 1), self.angle))
        middle = place.multiply(faces.frame_on(face, self.direction)).multiply(turn)
        return middle.multiply(Placement(self.offset, Rotation()))


def read_face_seat(
    part: CatalogPart, face: Any, offset: Any, angle: Any, obj: FreeCAD.DocumentObject | None = None
) -> FaceSeat | None:
    """None if none of the three is given. What is left out stays as it is on `obj`."""
    if face is None and offset is None and angle is None:
        return None
    if part.kind == "slide":
        raise Error(Text("{part} is a set of parts. Place it with 'at'.", part=part.designation))
    if obj is not None and seating.guides_of(obj):
        raise Error(Text("{name} follows its guide. Clear its Guide first.", name=obj.Label))
    if face is not None:
        support, subname = _read_face(face, obj)
        direction = faces.longest_edge(faces.plane_face(support, subname)[0])
        seat = FaceSeat(support, subname, direction, Vector(), 0.0)
    elif obj is not None and faces.is_on_face(obj):
        support, (subname, *_) = obj.Face
        seat = FaceSeat(support, subname, obj.FaceDirection, obj.FaceOffset, obj.FaceAngle.Value)
    else:
        raise Error(Text("An offset and an angle are measured on a face. Name it with 'face'."))
    if offset is not None:
        is_plane = isinstance(offset, tuple | list) and len(offset) == 2
        point = units.read_vector((*offset, 0) if is_plane else offset, "length", "offset")
        seat = seat._replace(offset=Vector(*point))
    return seat if angle is None else seat._replace(angle=_read_angle(angle))


def put_on_face(change: Transaction, obj: FreeCAD.DocumentObject, seat: FaceSeat) -> None:
    refuse_expression(obj, "Placement")
    for added in (each for each in faces.PROPERTIES if not has_own(obj, each.name)):
        ensure(obj, added)
        change.on_failure(partial(obj.removeProperty, added.name))
    with quietly():
        change.set(obj, "FaceDirection", seat.direction)
        change.set(obj, "FaceAngle", seat.angle)
        if (obj.FaceOffset - seat.offset).Length:
            change.set(obj, "FaceOffset", seat.offset)
        change.set(obj, "Face", (seat.support, [seat.subname]))
    seating.put_on_guide(obj)


def _read_face(face: Any, obj: FreeCAD.DocumentObject | None) -> Reference:
    """The shortest way to it. A Body's face is that of its last feature, which stays as it is."""
    if not (isinstance(face, tuple) and len(face) == 2 and isinstance(face[1], str)):
        raise Error(Text("face must be an object and the name of its face, as (plate, 'Face6')."))
    support = arguments.read_object(face[0], "face")
    faces.plane_face(support, face[1])
    path, element = split_subname(face[1])
    while path and support.hasExtension("App::GroupExtension"):
        step, _, path = path.partition(".")
        support = support.getSubObject(f"{step}.", retType=1)
    if support.isDerivedFrom("PartDesign::Body") and support.Tip:
        support = support.Tip
    if obj is not None:
        arguments.require_document(obj.Document, [(support, "")])
        if support is obj or obj in support.OutListRecursive:
            raise Error(
                Text(
                    "{part} cannot be mounted on {name}, which depends on it.",
                    part=obj.Label,
                    name=support.Label,
                )
            )
    return support, path + element


def _read_angle(angle: Any) -> float:
    """In degrees, which a bare number means too."""
    if isinstance(angle, int | float) and not isinstance(angle, bool):
        angle = f"{angle} deg"
    return math.remainder(units.read(angle, "angle", "angle"), 360)
