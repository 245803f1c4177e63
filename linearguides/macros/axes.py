"""Making an axis, and changing its parts and settings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, cast

import FreeCAD

from linearguides import limits
from linearguides.document.axis import AxisObject
from linearguides.document.describing.describe import too_many_bearings
from linearguides.document.live import result_cache
from linearguides.document.machine import Machine
from linearguides.document.points import anchor
from linearguides.document.settings import BY_NAME
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.points import Spot, store_further_drives, store_spot
from linearguides.macros.settings import parse_settings
from linearguides.macros.signatures import AxisFeature, AxisSettings, Targets
from linearguides.macros.transaction import Transaction, transaction
from linearguides.scene.instances import expand
from linearguides.storage import schema
from linearguides.storage.properties import Reference, refuse_expression
from linearguides.text import Text

if TYPE_CHECKING:
    from typing_extensions import Unpack


def add_axis(
    bearings: Targets,
    moving: Targets = (),
    *,
    standing: Targets = (),
    label: str | None = None,
    **settings: Unpack[AxisSettings],
) -> AxisFeature:
    """Adds one moving slide. docs/macros.md lists the settings."""
    bearings = _read_bearings(bearings)
    doc = bearings[0][0].Document
    parts = {"Bearings": bearings, "Moving": arguments.read_references(moving, "moving")}
    parts["Standing"] = arguments.read_references(standing, "standing")
    values = parse_settings(settings)
    with transaction(doc, Text("Add an axis")) as change:
        axis = change.add("App::FeaturePython", "Axis")
        AxisObject(axis)
        _apply(change, axis, parts, label, values)
    return cast(AxisFeature, axis)


def edit_axis(
    axis: FreeCAD.DocumentObject,
    *,
    bearings: Targets | None = None,
    moving: Targets | None = None,
    standing: Targets | None = None,
    label: str | None = None,
    **settings: Unpack[AxisSettings],
) -> AxisFeature:
    """Changes what is given. A setting of None goes back to its default."""
    axis = arguments.read_axis(axis)
    parts = {}
    if bearings is not None:
        parts["Bearings"] = _read_bearings(bearings)
    if moving is not None:
        parts["Moving"] = arguments.read_references(moving, "moving")
    if standing is not None:
        parts["Standing"] = arguments.read_references(standing, "standing")
    values = parse_settings(settings)
    with transaction(axis.Document, Text("Change an axis")) as change:
        follow_slide(axis)
        _apply(change, axis, parts, label, values)
    return cast(AxisFeature, axis)


def _read_bearings(bearings: Any) -> list[Reference]:
    references = arguments.read_references(bearings, "bearings")
    if not references:
        raise Error(Text("An axis needs at least one bearing."))
    count = 0
    for reference in references:
        parts = [each.part for each in expand([reference])[0]]
        found = sum(1 for part in parts if part and part.is_bearing)
        if not found or None in parts:
            raise Error(
                Text(
                    "{name} is not a bearing. Insert one from the catalog, or adopt this "
                    "geometry first.",
                    name=reference[0].Label,
                )
            )
        count += found
    if count > limits.MAX_BEARINGS_PER_AXIS:
        raise Error(too_many_bearings(count))
    return references


def _apply(
    change: Transaction,
    axis: FreeCAD.DocumentObject,
    parts: dict[str, list[Reference]],
    label: str | None,
    values: dict[str, Any],
) -> None:
    change.keep(axis, "Anchor", "ExplicitSettings")
    for name, references in parts.items():
        arguments.require_document(axis.Document, references)
        refuse_dependents(axis, references)
        change.set(axis, name, references)
    if parts:
        _refuse_axes_that_carry_each_other(axis)
        change.set(axis, "DeletedParts", [])
    if label is not None:
        change.set(axis, "Label", arguments.read_text(label, "label"))
    meant = set(axis.ExplicitSettings) - values.keys()
    for name, value in values.items():
        if BY_NAME[name].dimension == "point":
            value = _store_points(change, axis, name, value or [])
        else:
            change.set(axis, name, BY_NAME[name].blank if value is None else value)
        if value is None:
            refuse_expression(axis, name)
        elif BY_NAME[name].may_be_blank:
            meant.add(name)
    axis.ExplicitSettings = sorted(meant)
    follow_slide(axis)


def _store_points(
    change: Transaction, axis: FreeCAD.DocumentObject, name: str, spots: list[Spot]
) -> Spot | None:
    refuse_dependents(axis, [spot.on for spot in spots if spot.on])
    store_spot(change, axis, name, spots[0] if spots else Spot(BY_NAME[name].blank))
    if name == "Drive":
        store_further_drives(change, axis, spots[1:])
    return spots[0] if spots else None


def follow_slide(axis: FreeCAD.DocumentObject) -> None:
    """Points that are given after this are meant for the slide where it stands now."""
    anchor.follow(axis, result_cache.machine_of(axis.Document))


def refuse_dependents(axis: FreeCAD.DocumentObject, references: list[Reference]) -> None:
    dependents = {axis, *axis.InListRecursive}
    for obj, _ in references:
        if obj in dependents:
            raise Error(
                Text(
                    "{name} holds or carries {axis}, so it cannot also move with it.",
                    name=obj.Label,
                    axis=axis.Label,
                )
            )


def _refuse_axes_that_carry_each_other(axis: FreeCAD.DocumentObject) -> None:
    if len(schema.axes_of(axis.Document)) > 1:
        machine = Machine(axis.Document)
        machine.carriers(machine.slides[axis.Name])
