"""The points of an axis and of its loads, and what is remembered to move them with the model.

A point is stored in global coordinates. `attachment` moves one that is attached to a part, and
`anchor` moves the others with the slide.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

import FreeCAD

from linearguides.document.journal.changes import note_change, quietly
from linearguides.storage import members, schema
from linearguides.storage.properties import (
    HIDDEN,
    RESULT,
    Property,
    Reference,
    ensure,
    has_expression,
    has_own,
    update,
)
from linearguides.text import Text

MOST_DRIVES = 8
DRIVES = ("Drive", *(f"Drive{number}" for number in range(2, MOST_DRIVES + 1)))
NAMES = ("Point", "ToolPoint", *DRIVES)
DIRECTIONS = ("Force", "Moment", "Direction")
TRACKS = Property(
    "Tracks",
    "String",
    schema.GROUP,
    Text("How its points lie to the parts that they follow"),
    flags=RESULT | HIDDEN,
)

Track = dict[str, Any]


def link_name(name: str) -> str:
    """The property that holds the part to which the point is attached."""
    return f"{name}On"


def prepare(obj: FreeCAD.DocumentObject) -> None:
    """Gives each of the object's points the property that attaches it."""
    tip = Text("The part, vertex, edge or face that the point follows")
    for name in NAMES:
        if has_own(obj, name):
            group = obj.getGroupOfProperty(name)
            ensure(obj, Property(link_name(name), "LinkSubGlobal", group, tip), TRACKS)


def holders(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    loads = members.loads_of(axis, "Force", "Mass", "Support")
    return [obj for obj in (axis, *loads) if has_own(obj, TRACKS.name)]


def is_given(obj: FreeCAD.DocumentObject, name: str) -> bool:
    """Whether the point holds a value that is meant."""
    if has_expression(obj, name):
        return True
    if name in ("Drive", "ToolPoint"):
        return name in obj.ExplicitSettings or bool(getattr(obj, name).Length)
    return not getattr(obj, "Centered", False)


def movable(obj: FreeCAD.DocumentObject) -> Iterator[str]:
    """The object's points that were given, and that expressions do not set wholly."""
    own = obj.PropertiesList
    for name in NAMES:
        if name in own and is_given(obj, name) and len(driven(obj, name)) < 3:
            yield name


def driven(obj: FreeCAD.DocumentObject, name: str) -> set[str]:
    """Which of x, y and z an expression sets."""
    paths = (path.lstrip(".").partition(".") for path, _ in obj.ExpressionEngine)
    return {letter for owner, _, part in paths if owner == name for letter in part or "xyz"}


def track_of(obj: FreeCAD.DocumentObject, name: str) -> Track:
    return json.loads(obj.Tracks or "{}").get(name, {})


def store_track(obj: FreeCAD.DocumentObject, name: str, track: Track) -> None:
    tracks = json.loads(obj.Tracks or "{}") | {name: track}
    tracks = {name: track for name, track in tracks.items() if track}
    with quietly():
        update(obj, TRACKS.name, json.dumps(tracks) if tracks else "")


def move(obj: FreeCAD.DocumentObject, name: str, value: FreeCAD.Vector) -> None:
    """Sets a point or a direction as our own doing, which asks for no further recompute."""
    value = FreeCAD.Vector(value)
    for letter in driven(obj, name):
        setattr(value, letter, getattr(getattr(obj, name), letter))
    if (getattr(obj, name) - value).Length > 1e-7:
        _set_quietly(obj, name, value)


def relink(obj: FreeCAD.DocumentObject, name: str, target: Reference) -> None:
    if getattr(obj, link_name(name)) != (target[0], [target[1]]):
        _set_quietly(obj, link_name(name), (target[0], [target[1]]))


def _set_quietly(obj: FreeCAD.DocumentObject, name: str, value: Any) -> None:
    was_touched = "Touched" in obj.State
    with quietly():
        setattr(obj, name, value)
    note_change(obj.Document)
    if not was_touched:
        obj.purgeTouched()
