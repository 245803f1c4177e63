"""The holes that catalog parts need in a plate, as an object that follows the parts."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from contextlib import suppress

import FreeCAD
import Part

from linearguides.document.holes.drills import Screw, drills_for, screws_of
from linearguides.document.journal.changes import quietly
from linearguides.document.placements import frame_around
from linearguides.document.proxy import Proxy
from linearguides.errors import Error
from linearguides.scene.instances import Scene
from linearguides.storage import members, schema
from linearguides.storage.properties import HIDDEN, RESULT, Property, ensure, has_own, update
from linearguides.text import Text

_PLATE = Property("Plate", "LinkGlobal", schema.GROUP, Text("The part that is drilled"))
INSTANCE = Property(
    "Instance", "LinkHidden", schema.GROUP, Text("The link that shows the Body among the parts")
)

_put_off: set[str] = set()
"""The holes that met no plate at their last turn, and have one more."""


class HolesObject(Proxy):
    """In a Body, a feature that drills it. Elsewhere the drills, as the tool of an ordinary cut."""

    role = "Holes"
    properties = (
        Property("Parts", "LinkSubListGlobal", schema.GROUP, Text("The parts to be screwed on")),
        Property(
            "Counterbore",
            "Bool",
            schema.GROUP,
            Text("Whether the heads of the screws that go into the parts are sunk in the plate"),
        ),
        Property(
            "DrilledFor",
            "String",
            schema.GROUP,
            Text("A digest of where the screws were when the holes were made"),
            flags=RESULT | HIDDEN,
        ),
    )

    def __init__(self, obj: FreeCAD.DocumentObject) -> None:
        if not is_feature(obj):
            ensure(obj, _PLATE)
        super().__init__(obj)

    def recompute(self, obj: FreeCAD.DocumentObject) -> None:
        """An Assembly moves the plate only after this, so a first miss waits for `stale_holes`."""
        blank, label = _blank(obj)
        screws = _screws(obj, Scene())
        try:
            drills = drills_for(screws, blank, label, counterbore=obj.Counterbore)
        except Error:
            if obj.FullName in _put_off or obj.Shape.isNull():
                raise
            _put_off.add(obj.FullName)
            digest = "put off"
        else:
            _put_off.discard(obj.FullName)
            obj.Shape = _drilled(blank, drills) if is_feature(obj) else Part.makeCompound(drills)
            digest = _digest(screws)
        with quietly():
            update(obj, "DrilledFor", digest)


def is_feature(holes: FreeCAD.DocumentObject) -> bool:
    return bool(holes.TypeId == "PartDesign::FeaturePython")


def stale_holes(
    objects: Iterable[FreeCAD.DocumentObject], scene: Scene
) -> list[FreeCAD.DocumentObject]:
    """Those whose parts have moved on the plate. A solver or a container does that in silence."""
    stale = []
    for obj in objects:
        if schema.role_of(obj) != "Holes" or schema.is_newer(obj) or schema.has_lost_proxy(obj):
            continue
        with suppress(Error):  # Its own recompute has reported that.
            if obj.DrilledFor != _digest(_screws(obj, scene)):
                stale.append(obj)
    return stale


def body_frame(
    body: FreeCAD.DocumentObject, link: FreeCAD.DocumentObject | None
) -> FreeCAD.Placement:
    """Where the Body's features stand, in the link if there is one."""
    if link is None:
        return frame_around(body).multiply(body.Placement)
    shown = frame_around(link).multiply(link.Placement)
    return shown.multiply(body.Placement) if link.LinkTransform else shown


def _blank(holes: FreeCAD.DocumentObject) -> tuple[Part.Shape, str]:
    """The shape without these holes, and the label of the plate."""
    plate = holes.BaseFeature if is_feature(holes) else holes.Plate
    if plate is None:
        raise Error(Text("The plate of {name} was deleted.", name=holes.Label))
    named = holes.getParentGeoFeatureGroup() if is_feature(holes) else plate
    return Part.getShape(plate), (named or plate).Label


def _screws(holes: FreeCAD.DocumentObject, scene: Scene) -> list[Screw]:
    body = holes.getParentGeoFeatureGroup() if is_feature(holes) else None
    if body:
        frame = body_frame(body, holes.Instance if has_own(holes, INSTANCE.name) else None)
    else:
        frame = frame_around(getattr(holes, "Plate", None) or holes)
    return screws_of(scene.expand(members.references(holes, "Parts"))[0], frame)


def _drilled(blank: Part.Shape, drills: list[Part.Shape]) -> Part.Shape:
    shape = blank.cut(drills)
    return shape.Solids[0] if len(shape.Solids) == 1 else shape


def _digest(screws: Iterable[Screw]) -> str:
    """To a micron, so that a solver's rounding asks for no new holes."""
    rows = [
        [round(value, 3) + 0.0 for value in (*start, *direction, diameter, is_tapped)]
        for start, direction, diameter, is_tapped in screws
    ]
    return hashlib.sha256(repr(rows).encode()).hexdigest()[:16]
