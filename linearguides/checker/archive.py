"""What a FreeCAD file holds, read from its ZIP archive without FreeCAD.

FreeCAD opens a damaged file, or one with objects that it does not know, as far as it gets and
without an error. Comparing with the archive shows what it left out.
"""

from __future__ import annotations

import hashlib
import re
import zipfile
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from linearguides.checker.job import Refusal

DOCUMENT = "Document.xml"
_CURE = "Restore it from a backup or from version control."


@dataclass
class StoredObject:
    type: str
    proxy_module: str = ""
    added_properties: dict[str, str] = field(default_factory=dict)
    """The type of each, by its name."""
    linked_files: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class Contents:
    version: tuple[int, int]
    """Of the FreeCAD that wrote it."""
    objects: dict[str, StoredObject]


def verify(path: Path) -> None:
    """Refuses a file that is missing, not a FreeCAD file, cut short or damaged."""
    try:
        if not path.is_file():
            raise Refusal("missing-file", "There is no such file. Check its name.")
        with path.open("rb") as file:
            start = file.read(64)
        if start.startswith(b"version https://git-lfs"):
            raise Refusal("not-freecad", "It is a Git LFS pointer. Run 'git lfs pull'.")
        if not start.startswith(b"PK"):
            raise Refusal("not-freecad", "It is not a FreeCAD file. Give an .FCStd file.")
        with zipfile.ZipFile(path) as archive:
            if archive.namelist()[:1] != [DOCUMENT]:
                message = f"It is a ZIP archive, but not a FreeCAD file: {DOCUMENT} is not first."
                raise Refusal("not-freecad", message)
            if damaged := archive.testzip():
                raise Refusal("damaged-file", f"Its entry {damaged} is damaged. {_CURE}")
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise Refusal("damaged-file", f"It is cut short or damaged. {_CURE}") from error
    except OSError as error:
        raise Refusal("unreadable-file", f"It cannot be read: {error.strerror}.") from error


def sha256_of(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()


def read_contents(path: Path) -> Contents:
    """Reads one object at a time, since Document.xml grows with the machine."""
    objects: dict[str, StoredObject] = {}
    named_entries = set()
    try:
        with zipfile.ZipFile(path) as archive, archive.open(DOCUMENT) as document:
            for _, element in ElementTree.iterparse(document):
                if element.tag == "Part" and element.get("file"):
                    named_entries.add(element.attrib["file"])
                elif element.tag == "Object" and "type" in element.attrib:
                    objects[element.get("name", "")] = StoredObject(element.attrib["type"])
                elif element.tag == "Object" and element.get("name") in objects:
                    _read_object(element, objects[element.attrib["name"]])
                    element.clear()
            lost = named_entries.difference(archive.namelist())
    except ElementTree.ParseError as error:
        raise Refusal("damaged-file", f"Its {DOCUMENT} is damaged ({error}). {_CURE}") from error
    if element.tag != "Document":
        raise Refusal("not-freecad", f"Its {DOCUMENT} is not that of a FreeCAD file.")
    if lost:
        raise Refusal("damaged-file", f"The shape {min(lost)} is missing from it. {_CURE}")
    return Contents(version_in(element.get("ProgramVersion", "")), objects)


def version_in(text: str) -> tuple[int, int]:
    """The major and minor number in "0.20R29177" or "1.0.0"."""
    numbers = re.match(r"([0-9]+)\.([0-9]+)", text)
    return (int(numbers[1]), int(numbers[2])) if numbers else (0, 0)


def version_text(version: tuple[int, int]) -> str:
    return f"{version[0]}.{version[1]}"


def _read_object(element: ElementTree.Element, stored: StoredObject) -> None:
    for prop in element.iter("Property"):
        name = prop.get("name", "")
        if "group" in prop.attrib:
            stored.added_properties[name] = prop.get("type", "")
        if name == "Proxy" and (python := prop.find("Python")) is not None:
            stored.proxy_module = python.get("module", "")
    stored.linked_files = {file for link in element.iter("XLink") if (file := link.get("file"))}
