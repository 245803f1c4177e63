"""Whether FreeCAD holds all that a file says, so that a result can be trusted."""

from __future__ import annotations

import functools
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from zipfile import BadZipFile

import FreeCAD

from linearguides.checker import archive
from linearguides.checker.job import Refusal, listed
from linearguides.sizing.result import Finding
from linearguides.storage import schema

Flaw = tuple[str, str]
"""The code and the message of a Problem."""

_WITHOUT_PARTS = (
    "TechDraw::",
    "Drawing::",
    "Fem::",
    "Path::",
    "Image::",
    "Raytracing::",
    "App::Point",
)
"""Objects of these types neither hold a part nor place one. The point is that of 1.1's origins."""
_contents_of = functools.cache(archive.read_contents)


def freecad_version() -> str:
    return ".".join(number for number in FreeCAD.Version()[:3] if number.isdigit())


def refuse_large_links(path: Path, contents: archive.Contents) -> None:
    """Before FreeCAD opens a file, and with it all that it links to."""
    seen, waiting = {path}, [(path, contents)]
    while waiting:
        path, contents = waiting.pop()
        names = {name for stored in contents.objects.values() for name in stored.linked_files}
        for linked in sorted({(path.parent / name).resolve() for name in names} - seen):
            seen.add(linked)
            try:
                archive.verify_size(linked)
            except Refusal as refusal:
                raise Refusal(refusal.code, f"The linked file {linked.name}: {refusal}") from None
            with suppress(
                Refusal, OSError, KeyError, EOFError, BadZipFile, zlib.error
            ):  # `flaws_of` tells
                waiting.append((linked, _contents_of(linked)))


def flaws_of(doc: FreeCAD.Document, contents: archive.Contents) -> list[Flaw]:
    """Of the document, just opened, and of those that it links to."""
    flaws = list(_own_flaws(doc, contents))
    for linked in FreeCAD.listDocuments().values():
        if linked is doc or linked.Temporary or not linked.FileName:
            continue
        path = Path(linked.FileName)
        try:
            archive.verify(path)
            found = list(_own_flaws(linked, _contents_of(path.resolve())))
        except Refusal as refusal:
            found = [(refusal.code, str(refusal))]
        flaws += [(code, f"The linked file {path.name}: {message}") for code, message in found]
    return flaws


def cautions_about(doc: FreeCAD.Document, contents: archive.Contents) -> Iterator[Finding]:
    """Of the document once it is recomputed: where a shape may not be what its owner sees."""
    if contents.version > archive.version_in(freecad_version()):
        yield Finding(
            "newer-freecad",
            "warning",
            f"FreeCAD {archive.version_text(contents.version)} wrote the file, and the older "
            f"{freecad_version()} may not read all of it, materials above all.",
            cure="Choose a newer one with --freecad.",
        )
    variants = (
        doc.getObject(name) for name, obj in contents.objects.items() if obj.links_to_temporary
    )
    if empty := [
        obj.Label for obj in variants if obj and getattr(obj, "LinkedObject", obj) is None
    ]:
        yield Finding(
            "variant-link",
            "warning",
            f"Only Assembly4 rebuilds the variant link {listed(empty)}, which has no shape here.",
            objects=tuple(empty),
            cure="Install Assembly4 in the FreeCAD that checks the file.",
        )
    if failed := [obj.Label for obj in doc.Objects if "Invalid" in obj.State]:
        yield Finding(
            "recompute-failed",
            "warning",
            f"FreeCAD could not recompute {listed(failed)}, so the stored shape was used.",
            objects=tuple(failed),
            cure="Open the file in FreeCAD and mend the error.",
        )


def _own_flaws(doc: FreeCAD.Document, contents: archive.Contents) -> Iterator[Flaw]:
    loaded = {obj.Name for obj in doc.Objects}
    if unloaded := list(_unloaded(doc, contents)):
        message = f"FreeCAD {freecad_version()} could not load {listed(unloaded)}."
        wrote = archive.version_text(contents.version)
        yield "not-loaded", f"{message} It was written by FreeCAD {wrote}; see --freecad."
    stored = (contents.objects[name] for name in loaded & contents.objects.keys())
    for file in sorted({file for obj in stored for file in obj.linked_files}):
        if not _is_open(Path(doc.FileName).parent / file):
            message = f"The linked file {file} is missing or cannot be opened."
            yield "missing-document", f"{message} Put it back, or mend the link in FreeCAD."
    if newer := next(filter(schema.is_newer, doc.Objects), None):
        yield "newer-schema", schema.newer_message(newer)
    elif lost := [obj.Label for obj in schema.our_objects(doc) if schema.has_lost_proxy(obj)]:
        message = f"It was saved without the add-on, so {listed(lost)} cannot be recomputed."
        yield "lost-proxy", f"{message} Run 'linearguides repair' on it."


def _unloaded(doc: FreeCAD.Document, contents: archive.Contents) -> Iterator[str]:
    """At a property of an unknown type FreeCAD may stop reading, and leave later objects blank."""
    for name, stored in contents.objects.items():
        obj = doc.getObject(name)
        if obj is None:
            # Of a linked file, FreeCAD loads only the objects that are needed.
            if not doc.Partial and not stored.type.startswith(_WITHOUT_PARTS):
                yield f"{name} ({stored.type})"
        elif lost := stored.added_properties.keys() - set(obj.PropertiesList):
            kinds = {stored.added_properties[each] for each in lost}
            if unknown := kinds.difference(obj.supportedProperties()):
                yield f"{name} ({min(unknown)})"
            elif len(lost) == len(stored.added_properties) and "Partial" not in obj.State:
                yield name


def _is_open(path: Path) -> bool:
    return any(
        doc.Objects and Path(doc.FileName).resolve() == path.resolve()
        for doc in FreeCAD.listDocuments().values()
    )
