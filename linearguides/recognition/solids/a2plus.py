"""The parts of an A2plus sub-assembly, from the file that it was imported from.

The file is read as an archive, so no document is opened and none of its code runs.
"""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from xml.etree import ElementTree

import FreeCAD
import Part

_MOST_DEPTH = 6
_MOST_BYTES = 200_000_000
_SAME_MM = 0.5

Named = tuple[tuple[str, ...], Part.Shape]
"""A part's names, and its shape in the sub-assembly's frame."""


def source_parts(obj: FreeCAD.DocumentObject) -> list[Named]:
    """Empty if it is no sub-assembly, or if its source is missing."""
    if not getattr(obj, "subassemblyImport", False) or not obj.Document.FileName:
        return []
    return _parts_in(Path(obj.Document.FileName).parent, getattr(obj, "sourceFile", ""), 0)


def _parts_in(folder: Path, source: str, depth: int) -> list[Named]:
    written = PureWindowsPath(source)
    paths = (folder.joinpath(*written.parts[start:]) for start in range(len(written.parts)))
    try:
        path = next((each for each in paths if each.suffix and each.is_file()), None)
        if path is None or depth > _MOST_DEPTH:
            return []
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_BYTES:
                return []
            return list(_imports(archive, path.parent, depth))
    except (OSError, KeyError, RuntimeError, zipfile.BadZipFile, zlib.error, SyntaxError):
        return []


def _imports(archive: zipfile.ZipFile, folder: Path, depth: int) -> Iterator[Named]:
    root = ElementTree.fromstring(archive.read("Document.xml"))
    for element in root.iterfind("ObjectData/Object"):
        stored = {
            each.get("name"): each[0].get("value") or each[0].get("file") or ""
            for each in element.iterfind("Properties/Property")
            if len(each)
        }
        if "sourceFile" not in stored or not stored.get("Shape"):
            continue
        if stored.get("Visibility") == "false":
            continue
        shape = Part.Shape()
        shape.importBrepFromString(archive.read(stored["Shape"]).decode("latin-1"), False)
        if shape.isNull() or not shape.countElement("Face"):
            continue
        inner = []
        if stored.get("subassemblyImport") == "true":
            local = Part.Shape(shape)
            local.Placement = FreeCAD.Placement()
            inner = _parts_in(folder, stored["sourceFile"], depth + 1)
            inner = inner if fills(inner, local) else []
        for names, part in inner:
            part.Placement = shape.Placement.multiply(part.Placement)
            yield names, part
        if not inner:
            yield (stored.get("Label", ""), PureWindowsPath(stored["sourceFile"]).stem), shape


def fills(named: list[Named], whole: Part.Shape) -> bool:
    """Whether the parts reach as far as the whole, and have each of some of its corners."""
    parts = [shape for _, shape in named]
    if not parts:
        return False
    together = Part.makeCompound(parts)
    ours, theirs = together.BoundBox, whole.BoundBox
    reach = _SAME_MM + 0.01 * theirs.DiagonalLength
    if any((ours.getPoint(i) - theirs.getPoint(i)).Length > reach for i in (2, 4)):
        return False
    boxes = [part.BoundBox for part in parts]
    for box in boxes:
        box.enlarge(_SAME_MM)
    corners = whole.Vertexes
    return all(
        any(box.isInside(corner.Point) for box in boxes)
        for corner in corners[:: len(corners) // 200 + 1]
    )
