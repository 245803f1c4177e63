"""Drills plates for the screws of catalog parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import FreeCAD
import Part

from linearguides.document.holes import drills
from linearguides.document.holes.end_distances import doubts_about
from linearguides.document.placements import drilled_of, frame_around
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.drilling import drill, holes_of
from linearguides.macros.signatures import Targets
from linearguides.macros.transaction import transaction
from linearguides.scene.instances import Instance, catalog_instances, expand
from linearguides.storage import schema
from linearguides.storage.properties import Reference
from linearguides.text import Text

Plates = FreeCAD.DocumentObject | Sequence[FreeCAD.DocumentObject]
Jobs = dict[FreeCAD.DocumentObject, list[Instance]]
"""The parts that each plate is drilled for."""


def transfer_holes(
    parts: Targets | None = None, plate: Plates | None = None, *, counterbore: bool | None = None
) -> Any:
    """Returns the drilled plate, or a list of them for a list. It takes the plain one's place.

    Without `parts`, those are taken that lie on the plate. A tapped hole in a part gets a
    clearance hole; any other gets the tapping drill.
    """
    if counterbore not in (None, True, False):
        raise Error(Text("counterbore must be True or False."))
    jobs, warnings = _plan(parts, plate, counterbore=bool(counterbore))
    for warning in warnings:
        FreeCAD.Console.PrintWarning(f"{warning}\n")
    doc = next(iter(jobs)).Document
    with transaction(doc, Text("Transfer holes")) as change:
        drilled = [
            drill(change, each, [part.reference for part in screwed], counterbore)
            for each, screwed in jobs.items()
        ]
        doc.recompute()
    return drilled[0] if isinstance(plate, FreeCAD.DocumentObject) else drilled


def hole_warnings(parts: Targets | None = None, plate: Plates | None = None) -> list[str]:
    """What `transfer_holes` would warn of. It changes nothing."""
    return _plan(parts, plate, counterbore=False)[1]


def parts_on(plate: FreeCAD.DocumentObject) -> list[Reference]:
    """The catalog parts that have a mounting hole right on the plate."""
    plate = _read_plate(plate)
    return [each.reference for each in _lying_on(plate, catalog_instances(plate.Document))]


def _plan(parts: Any, plates: Any, *, counterbore: bool) -> tuple[Jobs, list[str]]:
    given = arguments.read_references(parts, "parts")
    chosen = list(dict.fromkeys(_read_plate(each) for each in _listed(plates)))
    doc = chosen[0].Document
    arguments.require_document(doc, [*given, *((plate, "") for plate in chosen)])
    doc.recompute()
    instances = catalog_instances(doc) if parts is None else expand(given)[0]
    jobs: Jobs = {}
    for plate in chosen:
        is_plain = parts is not None and len(chosen) == 1
        jobs[plate] = instances if is_plain else _lying_on(plate, instances)
        screws = drills.screws_of(jobs[plate], frame_around(plate))
        drills.drills_for(screws, _blank(plate), plate.Label, counterbore=counterbore)
    drilled_for = [each for each in instances if _meets_a_plate(each, jobs)]
    warnings: list[str] = [doubt for each in drilled_for for doubt in _doubts(each)]
    if parts is not None:
        warnings += [
            Text("No mounting hole of {name} meets the plate, so it gets none.", name=each.label)
            for each in instances
            if each not in drilled_for
        ]
    return jobs, warnings


def _listed(plates: Any) -> list[Any]:
    return list(plates) if isinstance(plates, list | tuple) and plates else [plates]


def _read_plate(plate: Any) -> FreeCAD.DocumentObject:
    """A feature stands for its Body, and a plate that was drilled for the drilled one."""
    plate = arguments.read_object(plate, "plate")
    parent = plate.getParentGeoFeatureGroup()
    if parent and parent.isDerivedFrom("PartDesign::Body"):
        plate = parent
    while drilled := drilled_of(plate):
        plate = drilled
    solid = plate.getLinkedObject(True)
    is_ours, is_array = schema.role_of(solid), getattr(plate, "ElementCount", 0)
    if not solid.isDerivedFrom("Part::Feature") or is_ours or is_array:
        raise Error(
            Text(
                "{name} cannot be drilled. Choose a solid or a Body of your own, or a link to one.",
                name=plate.Label,
            )
        )
    return plate


def _blank(plate: FreeCAD.DocumentObject) -> Part.Shape:
    """Its shape without the holes that were transferred before, in its container's frame."""
    holes = holes_of(plate)
    if holes is None:
        return Part.getShape(plate)
    shape = Part.getShape(getattr(holes, "BaseFeature", None) or holes.Plate)
    shape.Placement = FreeCAD.Placement(plate.getSubObject("", retType=4)).multiply(shape.Placement)
    return shape


def _lying_on(plate: FreeCAD.DocumentObject, instances: Sequence[Instance]) -> list[Instance]:
    frame, blank = frame_around(plate), _blank(plate)
    return [each for each in instances if drills.lies_on(drills.screws_of([each], frame), blank)]


def _meets_a_plate(part: Instance, jobs: Jobs) -> bool:
    for plate, screwed in jobs.items():
        if part in screwed:
            blank, screws = _blank(plate), drills.screws_of([part], frame_around(plate))
            if any(drills.first_wall(screw, blank) for screw in screws):
                return True
    return False


def _doubts(instance: Instance) -> Iterator[Text]:
    assert instance.part is not None
    return doubts_about(instance.part, instance.label)
