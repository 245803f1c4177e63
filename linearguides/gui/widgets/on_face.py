"""Where a part or an axis stands on a plane face."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD
import Part

from linearguides.document.seating import faces
from linearguides.gui import macro
from linearguides.gui.selection import Pick
from linearguides.gui.translation import tr
from linearguides.gui.widgets.fields import QuantityField
from linearguides.gui.widgets.forms import Form, Pairs
from linearguides.macros.on_face import FaceSeat
from linearguides.storage.properties import Reference


def face_among(picks: Iterable[Pick]) -> Reference | None:
    """The first plane face, as macros take it."""
    for pick in (each for each in picks if each.element_name):
        element = pick.element()
        if isinstance(element, Part.Face) and element.findPlane() is not None:
            steps = (step for step in pick.path.split(".") if not step.startswith(";"))
            return pick.top, ".".join(steps)
    return None


class OnFace(Form):
    """The offset and the angle. It shows only while there is a face."""

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.face: Reference | None = None
        self.add_heading(tr("On the face"))
        grid = self.add(Pairs())
        entries = (
            ("along", "length", tr("Along"), tr("From the face's middle, along the part")),
            ("across", "length", tr("Across"), tr("From the face's middle, across the part")),
            ("lift", "length", tr("Off the face"), tr("A gap, as for a shim")),
            ("angle", "angle", tr("Angle"), tr("How far the part is turned on the face")),
        )
        *self._offsets, self._angle = fields = [
            grid.add(name, title, QuantityField(dimension, title, empty="0"), tip)
            for name, dimension, title, tip in entries
        ]
        for field in fields:
            field.changed.connect(changed)
        self.hide()

    def take(self, face: Reference | None) -> None:
        self.face = face
        self.setVisible(face is not None)
        for field in (*self._offsets, self._angle):
            if face is None and field.problem:
                field.set_value(None)

    def load(self, obj: FreeCAD.DocumentObject) -> None:
        """From a part that is on a face."""
        self.take((obj.Face[0], obj.Face[1][0]))
        for field, value in zip(self._offsets, obj.FaceOffset, strict=True):
            field.set_value(value or None)
        self._angle.set_value(obj.FaceAngle.Value or None)

    def frame(self) -> FreeCAD.Placement:
        """Global, at the offset: X along the part, and Z off the face."""
        assert self.face is not None
        direction = faces.longest_edge(faces.plane_face(*self.face)[0])
        return FaceSeat(*self.face, direction, self._offset(), self._angle.value() or 0.0).frame()

    def length_mm(self) -> float:
        """Of the face, along the part."""
        assert self.face is not None
        face, place = faces.plane_face(*self.face)
        into_frame = self.frame().inverse().multiply(place)
        reach = [into_frame.multVec(vertex.Point).x for vertex in face.OuterWire.Vertexes]
        return max(reach) - min(reach)

    def arguments(self) -> dict[str, Any]:
        offset = self._offset_argument() if self._offset().Length else None
        return macro.given(face=self.face, offset=offset, angle=self._angle.argument())

    def changes_to(self, obj: FreeCAD.DocumentObject) -> dict[str, Any]:
        changes: dict[str, Any] = {}
        if self.face and (self._offset() - obj.FaceOffset).Length:
            changes["offset"] = self._offset_argument()
        if self.face and (self._angle.value() or 0.0) != obj.FaceAngle.Value:
            changes["angle"] = self._angle.argument() or 0
        return changes

    def _offset(self) -> FreeCAD.Vector:
        return FreeCAD.Vector(*(field.value() or 0.0 for field in self._offsets))

    def _offset_argument(self) -> tuple[str | float, ...]:
        return tuple(field.argument() or 0 for field in self._offsets)
