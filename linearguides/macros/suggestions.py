"""Suggests other bearings for an axis, and puts them in."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import FreeCAD

from linearguides import catalog
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.describing.describe import describe
from linearguides.document.live import result_cache
from linearguides.document.machine import Machine
from linearguides.document.part import refuse_driven
from linearguides.document.placements import container_placement, placed, placement_of
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.checking import recompute
from linearguides.macros.parts import edit_part
from linearguides.macros.transaction import Transaction, transaction
from linearguides.scene.instances import expand
from linearguides.scene.joints import has_joints
from linearguides.sizing.answer import answer
from linearguides.sizing.model import Placed
from linearguides.sizing.result import Finding, Suggestion
from linearguides.sizing.selection import suggestions
from linearguides.storage import schema
from linearguides.storage.properties import refuse_expression
from linearguides.text import Text
from linearguides.wording.numbers import exact

SAME_MM = 1e-3

_Change = tuple[Placed, Placed]


def suggest(axis: FreeCAD.DocumentObject) -> list[Suggestion]:
    """The parts of every maker that would pass in this axis, smallest first.

    All are rated with one load factor. Each says in `needs` if it takes a longer guide, a wider
    spacing or another holder.
    """
    axis = arguments.read_axis(axis)
    recompute(axis.Document)
    return suggestions.suggest(describe(axis, result_cache.machine_of(axis.Document)))


def deciding_after(axis: FreeCAD.DocumentObject, designation: str) -> list[Finding]:
    """The assumptions on which the verdict would rest, once this part were fitted."""
    described = describe(axis, result_cache.machine_of(axis.Document))
    plan = suggestions.plan(described, catalog.find(designation))
    result = answer(replace(plan.axis, load_factor=plan.load_factor or described.load_factor))
    return [each for each in result.findings if each.decides]


def apply_suggestion(
    axis: FreeCAD.DocumentObject, suggestion: Suggestion | CatalogPart | str
) -> list[str]:
    """Swaps bearings, guides and blocks together, and lengthens or spreads them if it must.

    Returns what has changed, and what the designer must still adapt.
    """
    axis = arguments.read_axis(axis)
    doc = axis.Document
    name: Any = getattr(suggestion, "designation", suggestion)
    part = catalog.find(name)
    if not part.is_bearing:
        raise Error(Text("{part} is not a carriage, bushing or unit.", part=part.designation))
    recompute(doc)
    machine = result_cache.machine_of(doc)
    plan = suggestions.plan(describe(axis, machine), part)
    changes = {old.key: (old, new) for old, new in plan.changes}
    targets = _targets(doc, machine, changes)
    movable = {obj: pair for obj, pair in targets.items() if _is_itself(obj, pair[0])}
    movable |= _staying(machine, targets)
    for obj, (old, new) in targets.items():
        if new.part is not old.part:
            refuse_driven(obj, new.part)
    for obj, (old, new) in movable.items():
        _refuse_driven_place(obj, old, new)
    with transaction(doc, Text("Swap the bearings")) as change:
        if plan.load_factor:
            change.set(axis, "LoadFactor", plan.load_factor)
        for obj, (old, new) in targets.items():
            if new.part is not old.part:
                is_renamed = new.part.designation != old.part.designation
                designation = new.part.designation if is_renamed else None
                edit_part(obj, designation, length=new.part.length_mm)
        guides_first = sorted(movable.items(), key=lambda t: not t[1][1].part.is_guide)
        for obj, (old, new) in guides_first:
            _move(change, obj, old, new)
        doc.recompute()
    return [*_left_behind(result_cache.machine_of(doc), changes), *plan.suggestion.warnings]


def _targets(
    doc: FreeCAD.Document, machine: Machine, changes: dict[str, _Change]
) -> dict[FreeCAD.DocumentObject, _Change]:
    """The object to change for each instance, provided that nothing else changes with it."""
    targets = {machine.parts[key].holder: pair for key, pair in changes.items()}
    for key, instance in machine.parts.items():
        holder = instance.holder
        if holder not in targets:
            continue
        if schema.role_of(holder) != "Part" or holder.Document is not doc:
            raise Error(
                Text(
                    "{name} is adopted geometry or lies in another document, so its shape cannot "
                    "be swapped here. Put the new part in its place yourself.",
                    name=instance.label,
                )
            )
        if key not in changes:
            raise Error(
                Text(
                    "{name} is not on this axis, but would change too, because it shows the same "
                    "object. Give this axis parts of its own.",
                    name=instance.label,
                )
            )
    return targets


def _staying(
    machine: Machine, targets: dict[FreeCAD.DocumentObject, _Change]
) -> dict[FreeCAD.DocumentObject, _Change]:
    """The other parts on those guides, which keep their place if a guide's start moves."""
    return {
        each.holder: (placed(each), placed(each))
        for each in machine.parts.values()
        if each.holder not in targets
        and any(guide in targets for guide, _ in seating.guides_of(each.holder))
        and _is_itself(each.holder, placed(each))
    }


def _is_itself(obj: FreeCAD.DocumentObject, instance: Placed) -> bool:
    """False for an instance that a link shows elsewhere, which moving the object may not move."""
    return _distance(obj.getGlobalPlacement().Base, instance) < SAME_MM


def _distance(point: FreeCAD.Vector, instance: Placed) -> float:
    return point.distanceToPoint(FreeCAD.Vector(*instance.frame.origin))


def _refuse_driven_place(obj: FreeCAD.DocumentObject, old: Placed, new: Placed) -> None:
    """Before anything changes, and while the part still has its label."""
    step = FreeCAD.Vector(*new.frame.origin) - FreeCAD.Vector(*old.frame.origin)
    if step.Length > SAME_MM:
        refuse_expression(obj, "Placement")
    if faces.is_on_face(obj) and not seating.guides_of(obj) and _shifts_on_face(old, new):
        refuse_expression(obj, "FaceOffset")
    if seating.guides_of(obj) and abs(step.dot(FreeCAD.Vector(*old.frame.x))) > SAME_MM:
        refuse_expression(obj, "Position")


def _shifts_on_face(old: Placed, new: Placed) -> bool:
    """A face holds a part by the middle of its footprint, which moves if one end grows."""
    old_foot, new_foot = (
        placement_of(each.frame).multiply(faces.stance(each.part).inverse()).Base
        for each in (old, new)
    )
    return old_foot.distanceToPoint(new_foot) > SAME_MM


def _move(change: Transaction, obj: FreeCAD.DocumentObject, old: Placed, new: Placed) -> None:
    """By its Position on a guide, or by its offset on a face. Joints have the last word."""
    origin, guides = FreeCAD.Vector(*new.frame.origin), seating.guides_of(obj)
    if has_joints(obj):
        return
    if guides and (found := expand(guides[:1])[0]):
        guide = placed(found[0])
        position = (origin - FreeCAD.Vector(*guide.frame.origin)).dot(
            FreeCAD.Vector(*guide.frame.x)
        )
        position += (new.part.length_mm or 0.0) / 2 if new.part.cut_to_length else 0.0
        if abs(position - obj.Position.Value) > SAME_MM:
            refuse_expression(obj, "Placement")
            change.keep(obj, "Placement")
            change.set(obj, "Position", round(position, 6))
        seating.put_on_guide(obj)
    elif seat := faces.seat_of(obj):
        foot = seat.multiply(faces.stance(new.part).inverse())
        step = foot.Rotation.inverted().multVec(origin - seat.Base)
        if step.Length > SAME_MM:
            offset = FreeCAD.Vector(*(round(each, 6) for each in obj.FaceOffset + step))
            change.set(obj, "FaceOffset", offset)
        obj.recompute()
    elif _distance(origin, old) > SAME_MM:
        target = FreeCAD.Placement(origin, obj.getGlobalPlacement().Rotation)
        change.set(obj, "Placement", container_placement(obj).inverse().multiply(target))
        seating.follow_guide(obj)


def _left_behind(machine: Machine, changes: dict[str, _Change]) -> Iterator[Text]:
    """The parts that did not get to where they must be."""
    for key, (_, new) in changes.items():
        instance = machine.parts.get(key)
        distance = _distance(FreeCAD.Vector(*new.frame.origin), placed(instance)) if instance else 0
        if instance and distance > 10 * SAME_MM:
            yield Text(
                "A joint or a link holds {name}, so move it by {distance} mm yourself.",
                name=instance.label,
                distance=exact(round(distance, 2)),
            )
