"""Reads a point that a macro passes, free or attached to a part, and stores it."""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple

import FreeCAD

from linearguides import units
from linearguides.catalog.types import Vec
from linearguides.document import points
from linearguides.document.points import attachment
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.transaction import Transaction
from linearguides.scene.elements import element_of
from linearguides.storage.properties import Property, Reference, ensure, has_own, refuse_expression
from linearguides.text import Text


class Spot(NamedTuple):
    point: Vec
    on: Reference | None = None
    """The part, vertex, edge or face that it follows."""


def read_spot(value: Any, name: str) -> Spot:
    """A point, a part, `(obj, "Vertex3")`, or `(obj, "Face1", point)` for a point on it."""
    given: Any = (value, "") if isinstance(value, FreeCAD.DocumentObject) else value
    if not _is_attached(given):
        return Spot(units.read_vector(value, "length", name))
    obj, subname = arguments.read_object(given[0], name), given[1]
    if not element_of(subname):
        obj, subname = arguments.read_reference((obj, subname), name)
    arguments.bring_up_to_date(obj)
    x, y, z = attachment.middle_of((obj, subname))
    point = units.read_vector(given[2], "length", name) if len(given) == 3 else (x, y, z)
    return Spot(point, (obj, subname))


def read_drives(value: Any) -> list[Spot]:
    """One drive, or a list of them."""
    is_several = isinstance(value, list | tuple) and not _is_attached(value)
    if not is_several or not all(map(_could_be_spot, value)):
        return [read_spot(value, "drive")]
    if len(value) > points.MOST_DRIVES:
        raise Error(Text("An axis can have {most} drives.", most=points.MOST_DRIVES))
    return [read_spot(each, "drive") for each in value]


def argument_of(obj: FreeCAD.DocumentObject, name: str) -> Any:
    """What `read_spot` would read as this point. None if it is not given."""
    if not has_own(obj, name) or not points.is_given(obj, name):
        return None
    target = attachment.target_of(obj, name)
    return (*target, tuple(getattr(obj, name))) if target else tuple(getattr(obj, name))


def store_spot(change: Transaction, obj: FreeCAD.DocumentObject, name: str, spot: Spot) -> None:
    change.keep(obj, points.TRACKS.name)
    if spot.on:
        arguments.require_document(obj.Document, [spot.on])
        refuse_expression(obj, name)
    link = spot.on and (spot.on[0], [spot.on[1]] if spot.on[1] else [])
    change.set(obj, points.link_name(name), link)
    change.set(obj, name, spot.point)
    attachment.attach(obj, name)


def store_further_drives(
    change: Transaction, axis: FreeCAD.DocumentObject, spots: list[Spot]
) -> None:
    """The second and later drives have properties only while they exist."""
    for index, name in enumerate(points.DRIVES[1:]):
        if index < len(spots):
            if not has_own(axis, name):
                _add_drive(axis, name)
                change.on_failure(partial(_remove_drive, axis, name))
            store_spot(change, axis, name, spots[index])
        elif has_own(axis, name):
            refuse_expression(axis, name)
            change.keep(axis, points.TRACKS.name, name, points.link_name(name))
            change.on_failure(partial(_add_drive, axis, name))
            _remove_drive(axis, name)


def _add_drive(axis: FreeCAD.DocumentObject, name: str) -> None:
    tip = Text("A point on the line of a further drive, which moves together with the first")
    ensure(axis, Property(name, "VectorDistance", "Motion", tip))
    points.prepare(axis)


def _remove_drive(axis: FreeCAD.DocumentObject, name: str) -> None:
    axis.removeProperty(name)
    axis.removeProperty(points.link_name(name))
    points.store_track(axis, name, {})
    axis.touch()


def _is_attached(value: Any) -> bool:
    return (
        isinstance(value, tuple)
        and len(value) in (2, 3)
        and isinstance(value[0], FreeCAD.DocumentObject)
        and isinstance(value[1], str)
    )


def _could_be_spot(value: Any) -> bool:
    return isinstance(value, FreeCAD.DocumentObject) or arguments.is_sequence(value)
