"""Puts transferred holes into one plate, so that it stays the same part to all that use it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import FreeCAD

from linearguides.document.hole_transfer import INSTANCE, HolesObject
from linearguides.document.journal.changes import quietly
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.macros.transaction import Transaction
from linearguides.scene import joints
from linearguides.scene.holds import Holds
from linearguides.scene.mass_setting import setting_of, store_setting
from linearguides.storage import members, schema
from linearguides.storage.properties import Reference, ensure, has_expression, has_own
from linearguides.text import Text

_MEMBERS = ("Moving", "Standing")
_LOOKS = ("ShapeAppearance", "ShapeColor", "LineColor", "PointColor", "Transparency", "LineWidth")


def drill(
    change: Transaction,
    plate: FreeCAD.DocumentObject,
    parts: Sequence[Reference],
    counterbore: bool | None,
) -> FreeCAD.DocumentObject:
    """A Body gets a feature. Anything else cannot be changed, so a cut takes its place."""
    needed = {used for obj, _ in parts for used in (obj, *obj.OutListRecursive)}
    holes, body = holes_of(plate), _own_body(plate)
    if holes and holes not in needed:
        _drill_again(change, plate, holes, parts, counterbore)
    elif body and body not in needed:
        _add_feature(change, body, plate, parts, counterbore)
    else:
        return _add_cut(change, plate, parts, counterbore, needed)
    return plate


def holes_of(plate: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """The transferred holes that were the last step in making this plate."""
    body = _own_body(plate)
    last = body.Tip if body else plate.Tool if plate.TypeId == "Part::Cut" else None
    if schema.role_of(last) != "Holes":
        return None
    return last if not body or (getattr(last, INSTANCE.name, None) or body) is plate else None


def _own_body(plate: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """The plate if it is a Body, or the Body in this document that no link but the plate shows."""
    body = plate.getLinkedObject(False)
    if not body.isDerivedFrom("PartDesign::Body") or body.Tip is None:
        return None
    if body is plate:
        return body
    links = {user for user in body.InList if user.getLinkedObject(False) is body}
    is_plain = plate.TypeId == "App::Link" and plate.ScaleVector == FreeCAD.Vector(1, 1, 1)
    return body if is_plain and links == {plate} and body.Document is plate.Document else None


def _drill_again(
    change: Transaction,
    plate: FreeCAD.DocumentObject,
    holes: FreeCAD.DocumentObject,
    parts: Sequence[Reference],
    counterbore: bool | None,
) -> None:
    schema.refuse_newer(holes)
    if schema.has_lost_proxy(holes):
        raise Error(schema.lost_proxy_message(holes))
    solid = plate.getLinkedObject(True)
    holds = _released(change, Holds(solid))
    change.on_failure(partial(_recompute, holes, solid, strict=False))
    change.set(holes, "Parts", list(dict.fromkeys([*members.references(holes, "Parts"), *parts])))
    if counterbore is not None:
        change.set(holes, "Counterbore", counterbore)
    holes.Shape = type(holes.Shape)()
    _recompute(holes, solid)
    _follow(holds, solid, FreeCAD.Placement())


def _add_feature(
    change: Transaction,
    body: FreeCAD.DocumentObject,
    plate: FreeCAD.DocumentObject,
    parts: Sequence[Reference],
    counterbore: bool | None,
) -> None:
    holds, before = _released(change, Holds(body)), body.Tip
    change.on_failure(body.recompute)
    holes = change.add("PartDesign::FeaturePython", "Holes")
    _set_up(holes, parts, counterbore)
    if plate is not body:
        ensure(holes, INSTANCE)
        holes.Instance = plate
    change.keep(before, "Visibility")
    body.addObject(holes)
    change.on_failure(partial(body.removeObject, holes))
    before.Visibility = False
    _copy_looks(before, holes)
    _recompute(holes, body)
    _follow(holds, body, FreeCAD.Placement())


def _add_cut(
    change: Transaction,
    plate: FreeCAD.DocumentObject,
    parts: Sequence[Reference],
    counterbore: bool | None,
    needed: set[FreeCAD.DocumentObject],
) -> FreeCAD.DocumentObject:
    """An Assembly moves a part by its Placement, so the cut takes that over from a jointed plate.

    All that is attached to the plate then goes over to the cut. Otherwise only the joints do.
    """
    holds = Holds(plate, whole=True)
    holds.attachments = [
        each for each in holds.attachments if not _finds_the_cut_itself(each.owner, each.name)
    ]
    grounds = [
        joint
        for joint in joints.joints_in(plate.Document)
        if getattr(joint, "ObjectToGround", None) is plate
    ]
    takes_over = (
        bool(holds.ends or grounds)
        and _is_placed_freely(plate)
        and needed.isdisjoint(each.owner for each in holds.attachments)
    )
    if not takes_over:
        holds.attachments = [each for each in holds.attachments if each.name in _MEMBERS]
    _released(change, holds)

    holes = change.add("Part::FeaturePython", "Holes")
    _set_up(holes, parts, counterbore)
    drilled = change.add("Part::Cut", "Drilled")
    drilled.Label = f"{plate.Label} drilled"
    for container in filter(None, (plate.getParentGeoFeatureGroup(), plate.getParentGroup())):
        container.addObjects([holes, drilled])
    holes.Plate, drilled.Base, drilled.Tool = plate, plate, holes
    if takes_over:
        drilled.Placement = plate.Placement
        change.set(plate, "Placement", FreeCAD.Placement())
    _hand_on_material(plate, drilled)
    _copy_looks(plate, holes, drilled)
    change.set(plate, "Visibility", False)
    holes.Visibility = False
    _recompute(holes, drilled)
    for joint in grounds:
        change.set(joint, "ObjectToGround", drilled)
        if has_own(joint, "Placement"):
            change.set(joint, "Placement", drilled.Placement)
    _follow(holds, drilled, plate.Placement)
    return drilled


def _finds_the_cut_itself(owner: FreeCAD.DocumentObject, name: str) -> bool:
    """A part on a face of the plate must not depend on the holes that are drilled for it."""
    return name == "Face" and faces.is_on_face(owner)


def _is_placed_freely(plate: FreeCAD.DocumentObject) -> bool:
    """Whether nothing but the solver sets its Placement, and no expression reads it."""
    read = (f"{plate.Name}.Placement", f"<<{plate.Label}>>.Placement", f"{plate.Name}.Shape")
    expressions = (text for user in plate.InList for _, text in user.ExpressionEngine)
    return (
        not has_expression(plate, "Placement")
        and getattr(plate, "MapMode", "Deactivated") == "Deactivated"
        and not any(name in text for text in expressions for name in read)
    )


def _set_up(
    holes: FreeCAD.DocumentObject, parts: Sequence[Reference], counterbore: bool | None
) -> None:
    HolesObject(holes)
    holes.Parts, holes.Counterbore = list(parts), bool(counterbore)


def _released(change: Transaction, holds: Holds) -> Holds:
    change.on_failure(holds.restore)
    holds.release()
    return holds


def _follow(holds: Holds, drilled: FreeCAD.DocumentObject, shift: FreeCAD.Placement) -> None:
    with quietly():
        holds.follow_drilling(drilled, shift)


def _recompute(*objects: FreeCAD.DocumentObject, strict: bool = True) -> None:
    """Just these, so that no Assembly solves while its joints are released."""
    for obj in objects:
        obj.recompute()
        if strict and not obj.isValid():
            raise Error(
                Text("{name} cannot be made: {cause}", name=obj.Label, cause=obj.getStatusString())
            )


def _hand_on_material(plate: FreeCAD.DocumentObject, drilled: FreeCAD.DocumentObject) -> None:
    solid = plate.getLinkedObject(True)
    own = setting_of(plate, plate.PropertiesList)
    is_set = any(value is not None for value in own)
    store_setting(drilled, own if is_set else setting_of(solid, solid.PropertiesList))
    if has_own(solid, "ShapeMaterial"):
        drilled.ShapeMaterial = solid.getPropertyByName("ShapeMaterial")


def _copy_looks(plate: FreeCAD.DocumentObject, *others: FreeCAD.DocumentObject) -> None:
    source = plate.getLinkedObject(True).ViewObject
    if source is None:
        return
    for name in filter(partial(hasattr, source), _LOOKS):
        value = getattr(source, name)
        for other in others:
            setattr(other.ViewObject, name, value[:1] if name == "ShapeAppearance" else value)
