"""Settles in one step whether parts move with an axis or stand still."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeAlias, cast

import FreeCAD

from linearguides.document.accounting import found
from linearguides.document.accounting.confirmed import CONFIRMED, confirmed_keys
from linearguides.document.live import result_cache
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.axes import edit_axis
from linearguides.macros.signatures import AxisFeature, Target
from linearguides.macros.transaction import Transaction, transaction
from linearguides.scene.instances import Scene
from linearguides.sizing.result import Finding
from linearguides.storage import members, schema
from linearguides.storage.properties import Reference, ensure, has_own
from linearguides.text import Text

Parts: TypeAlias = "Finding | Target | str | Iterable[Target | str]"

_SETTLED_HERE = ("not-counted", "floating-part", "buried-part")


def mark_moving(axis: FreeCAD.DocumentObject, parts: Parts) -> AxisFeature:
    """Counts the parts with the axis. For one that is counted already, confirms that it moves.

    `parts` are objects, references or keys, or the finding that names them. A finding that
    comes from a carried axis is settled there. Returns the axis that was changed.
    """
    axis, references = _read(arguments.read_axis(axis), parts)
    scene = result_cache.scene_of(axis.Document)
    counted = result_cache.machine_of(axis.Document).slides[axis.Name].named
    keys = {each.key for each in scene.expand(references)[0]}
    with transaction(axis.Document, Text("Count parts as moving")) as change:
        _move(change, axis, references, "Standing", "Moving")
        _confirm(change, axis, confirmed_keys(axis) | (keys & counted.keys()))
    return cast(AxisFeature, axis)


def mark_standing(axis: FreeCAD.DocumentObject, parts: Parts) -> AxisFeature:
    """Says that the parts do not move with the axis, even if a container of theirs does.

    `parts` are objects, references or keys, or the finding that names them. A finding that
    comes from a carried axis is settled there. Returns the axis that was changed.
    """
    axis, references = _read(arguments.read_axis(axis), parts)
    scene = result_cache.scene_of(axis.Document)
    keys = {each.key for each in scene.expand(references)[0]}
    slide = result_cache.machine_of(axis.Document).slides[axis.Name]
    for key in keys & (slide.moving.keys() & (slide.bearings | slide.guides).keys()):
        raise Error(
            Text(
                "{part} is the moving half of the guidance of {axis}. Choose the moving parts "
                "anew to turn the axis round.",
                part=slide.moving[key].label,
                axis=axis.Label,
            )
        )
    with transaction(axis.Document, Text("Mark parts as standing")) as change:
        _move(change, axis, references, "Moving", "Standing")
        _confirm(change, axis, confirmed_keys(axis) - keys)
    return cast(AxisFeature, axis)


def _move(
    change: Transaction,
    axis: FreeCAD.DocumentObject,
    references: list[Reference],
    source: str,
    target: str,
) -> None:
    """From one of the axis's lists to the other, with whatever is listed inside them."""
    scene = result_cache.scene_of(axis.Document)
    keys = {_key(scene, each) for each in references}
    rest = [each for each in members.references(axis, source) if not _is_in(scene, each, keys)]
    listed = members.references(axis, target)
    known = {_key(scene, each) for each in listed}
    listed += [each for each in references if _key(scene, each) not in known]
    deleted = axis.DeletedParts
    lists = {source: rest, target: listed}
    edit_axis(axis, moving=lists["Moving"], standing=lists["Standing"])
    change.set(axis, "DeletedParts", deleted)
    if record := found.without(axis, keys):
        change.set(axis, found.FOUND.name, record)


def _key(scene: Scene, reference: Reference) -> str:
    place = scene.places.find(reference)
    return place.key if place else ""


def _is_in(scene: Scene, reference: Reference, keys: set[str]) -> bool:
    place = scene.places.find(reference)
    return place is not None and any(each.key in keys for each in place.lineage())


def _confirm(change: Transaction, axis: FreeCAD.DocumentObject, keys: set[str]) -> None:
    if keys or has_own(axis, CONFIRMED.name):
        ensure(axis, CONFIRMED)
        change.set(axis, CONFIRMED.name, sorted(keys))


def _read(
    axis: FreeCAD.DocumentObject, parts: Any
) -> tuple[FreeCAD.DocumentObject, list[Reference]]:
    if isinstance(parts, Finding):
        parts = parts.keys
    elif isinstance(parts, str):
        parts = [parts]
    is_pair = isinstance(parts, tuple) and parts and isinstance(parts[0], FreeCAD.DocumentObject)
    if isinstance(parts, Iterable) and not is_pair:
        parts = list(parts)
        if parts and all(isinstance(each, str) for each in parts):
            axis = _axis_that_asks(axis, set(parts))
        parts = [_by_key(axis.Document, each) if isinstance(each, str) else each for each in parts]
    references = arguments.read_references(parts, "parts")
    arguments.require_document(axis.Document, references)
    if not references:
        raise Error(Text("Give at least one part."))
    for obj, _ in references:
        if schema.is_axis(obj):
            raise Error(Text("{name} is an axis. List it with edit_axis's moving.", name=obj.Label))
    return axis, references


def _axis_that_asks(axis: FreeCAD.DocumentObject, keys: set[str]) -> FreeCAD.DocumentObject:
    """An axis repeats the doubts of those that ride on it."""
    machine = result_cache.machine_of(axis.Document)
    for rider in machine.direct_riders(machine.slides[axis.Name]):
        findings = result_cache.result_of(rider.axis).findings
        if any(each.code in _SETTLED_HERE and keys <= set(each.keys) for each in findings):
            return _axis_that_asks(rider.axis, keys)
    return axis


def _by_key(doc: FreeCAD.Document, key: str) -> Reference:
    name, _, subname = key.partition(".")
    obj = doc.getObject(name) if name else None
    place = result_cache.scene_of(doc).places.find((obj, subname)) if obj else None
    if place is None:
        raise Error(Text("{document} has no part '{key}'.", document=doc.Label, key=key))
    return place.reference
