"""Reads the objects, documents and choices that a macro passes, or says what is wrong."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import FreeCAD

from linearguides import units
from linearguides.errors import Error
from linearguides.recognition.solids import pieces
from linearguides.scene.places import Places
from linearguides.storage import schema
from linearguides.storage.properties import Reference
from linearguides.text import Text


def read_document(doc: object, *, create: bool = False) -> FreeCAD.Document:
    """The given document, or else the active one."""
    if doc is None:
        if FreeCAD.ActiveDocument is None and not create:
            raise Error(Text("No document is open. Open one first."))
        return FreeCAD.ActiveDocument or FreeCAD.newDocument()
    if not isinstance(doc, FreeCAD.Document) or doc not in FreeCAD.listDocuments().values():
        raise Error(Text("Expected an open document, but got {got}.", got=_shown(doc)))
    return doc


def read_object(obj: Any, name: str) -> FreeCAD.DocumentObject:
    try:
        if isinstance(obj, FreeCAD.DocumentObject) and obj.Document.getObject(obj.Name) is obj:
            return obj
    except (ReferenceError, RuntimeError, AttributeError, TypeError):
        pass  # FreeCAD raises these for an object that was deleted.
    raise Error(
        Text("{name} must be an object of an open document, not {got}.", name=name, got=_shown(obj))
    )


def read_axis(axis: object) -> FreeCAD.DocumentObject:
    obj = read_object(axis, "axis")
    if not schema.is_axis(obj):
        raise Error(Text("{name} is not an axis. Make one with add_axis.", name=obj.Label))
    schema.refuse_newer(obj)
    if schema.has_lost_proxy(obj):
        raise Error(schema.lost_proxy_message(obj))
    return obj


def read_reference(value: Any, name: str, places: Places | None = None) -> Reference:
    """An object, or a pair of an object and the path to an instance inside it."""
    if not _is_pair(value):
        return read_object(value, name), ""
    obj, path = read_object(value[0], name), value[1]
    if path and not path.endswith("."):
        path += "."
    obj, path = pieces.resolved((obj, path))
    if (
        path
        and obj.getSubObject(path, 1) is None
        and not _leads_inside(obj, path, places or Places())
    ):
        raise Error(Text("{name} holds no part '{path}'.", name=obj.Label, path=value[1]))
    return obj, path


def read_references(values: Any, name: str) -> list[Reference]:
    """One reference or several, each once."""
    if values is None:
        return []
    is_single = _is_pair(values) or isinstance(values, str) or not isinstance(values, Iterable)
    given = [values] if is_single else values
    places = Places()
    return list(dict.fromkeys(read_reference(value, name, places) for value in given))


def bring_up_to_date(obj: FreeCAD.DocumentObject) -> None:
    """A macro may pass a part whose shape has not been built yet."""
    if any("Touched" in each.State for each in (obj, *obj.OutListRecursive)):
        obj.recompute(True)


def require_document(doc: FreeCAD.Document, references: Iterable[Reference]) -> None:
    for obj, _ in references:
        if obj.Document is not doc:
            raise Error(
                Text(
                    "{name} is in another document. Link it into {document}, and pass the link.",
                    name=obj.Label,
                    document=doc.Label,
                )
            )


def read_placement(at: Any) -> FreeCAD.Placement:
    """A Placement, or a point."""
    if isinstance(at, FreeCAD.Placement):
        units.read_vector(at.Base, "length", "at")
        return FreeCAD.Placement(at)
    point = (0.0, 0.0, 0.0) if at is None else units.read_vector(at, "length", "at")
    return FreeCAD.Placement(FreeCAD.Vector(*point), FreeCAD.Rotation())


def read_choice(value: object, choices: Sequence[str], name: str) -> str:
    for choice in choices:
        if isinstance(value, str) and value.strip().casefold() == choice.casefold():
            return choice
    raise Error(
        Text(
            "{name} cannot be {got}. Choose one of: {choices}.",
            name=name,
            got=_shown(value),
            choices=", ".join(choices),
        )
    )


def read_text(value: object, name: str) -> str:
    if not isinstance(value, str) or not value.strip() or not value.isprintable():
        raise Error(Text("{name} must be a line of text, not {got}.", name=name, got=_shown(value)))
    return value


def read_flag(value: object, name: str) -> bool:
    if not isinstance(value, bool):
        raise Error(Text("{name} must be True or False, not {got}.", name=name, got=_shown(value)))
    return value


def read_count(value: object, name: str, most: int) -> int:
    if isinstance(value, bool) or not isinstance(value, int) or not 1 <= value <= most:
        raise Error(
            Text(
                "{name} must be a whole number from 1 to {most}, not {got}.",
                name=name,
                most=most,
                got=_shown(value),
            )
        )
    return value


def is_sequence(value: Any) -> bool:
    """Whether it has components, as a point has and a single quantity has not."""
    try:
        return not isinstance(value, str) and len(value) >= 0
    except TypeError:
        return False


def _leads_inside(obj: FreeCAD.DocumentObject, path: str, places: Places) -> bool:
    """Without its add-on, Assembly3 has paths that FreeCAD itself cannot follow."""
    place = places.find((obj, path))
    return place is not None and place.key != places.of(obj).key


def _is_pair(value: object) -> bool:
    return isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str)


def _shown(value: object) -> str:
    try:
        return repr(value)[:80]
    except (ReferenceError, RuntimeError):
        return Text("a deleted object")
