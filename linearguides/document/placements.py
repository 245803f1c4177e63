"""Between FreeCAD's placements and sizing's frames."""

from __future__ import annotations

from dataclasses import replace

import FreeCAD

from linearguides.catalog.types import CatalogPart
from linearguides.scene.frames import seat_of
from linearguides.scene.instances import Instance
from linearguides.sizing.model import Frame, Placed
from linearguides.storage import schema
from linearguides.storage.properties import has_own


def placed(instance: Instance, *, moves: bool = False) -> Placed:
    """A catalog part's instance as sizing wants it."""
    assert instance.part is not None and instance.frame is not None
    holder = instance.holder
    orientation = holder.Orientation if has_own(holder, "Orientation") else "unknown"
    part = _as_thin_as_modelled(instance.part, instance)
    return Placed(instance.key, instance.label, part, instance.frame, orientation, moves)


def _as_thin_as_modelled(part: CatalogPart, instance: Instance) -> CatalogPart:
    """An adopted rod that is a little undersize keeps its designation, but has its own diameter."""
    measured = seat_of(instance.place).measured if part.kind == "shaft" else None
    if not measured or "width" in part.dimensions or part.is_supported:
        return part
    diameter = round(max(measured["width"], measured["height"]), 3)
    if not 0.9 * part.dimensions["diameter"] < diameter < part.dimensions["diameter"] - 0.002:
        return part
    return replace(part, dimensions={**part.dimensions, "diameter": diameter})


def placement_of(frame: Frame) -> FreeCAD.Placement:
    rows = zip(frame.x, frame.y, frame.z, frame.origin, strict=True)
    values = [*(value for row in rows for value in row), 0, 0, 0, 1]
    return FreeCAD.Placement(FreeCAD.Matrix(*values))


def container_placement(obj: FreeCAD.DocumentObject) -> FreeCAD.Placement:
    """The global placement of the Part or Assembly that the object lies in."""
    container = obj.getParentGeoFeatureGroup()
    return container.getGlobalPlacement() if container else FreeCAD.Placement()


def frame_around(obj: FreeCAD.DocumentObject) -> FreeCAD.Placement:
    """Like `container_placement`, but a plate that was drilled is where the drilled one is."""
    around = drilled_of(obj) or obj.getParentGeoFeatureGroup()
    return frame_around(around).multiply(around.Placement) if around else FreeCAD.Placement()


def drilled_of(plate: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """The cut that took the plate's place when holes were transferred to it."""
    cuts = (user for user in plate.InList if user.TypeId == "Part::Cut" and user.Base is plate)
    return next((cut for cut in cuts if schema.role_of(cut.Tool) == "Holes"), None)


def is_same(first: FreeCAD.Placement, second: FreeCAD.Placement) -> bool:
    """Whether they agree to well within what a file stores and a machine can be built to."""
    return (first.Base - second.Base).Length < 1e-7 and is_same_turn(first, second)


def is_same_turn(first: FreeCAD.Placement, second: FreeCAD.Placement) -> bool:
    difference = first.Rotation.inverted().multiply(second.Rotation)
    return FreeCAD.Vector(*difference.Q[:3]).Length < 1e-10
