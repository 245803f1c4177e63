"""Gives an open document the axes that Find axes proposes. The document is never saved."""

from __future__ import annotations

import re
import zipfile
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import FreeCAD

import linearguides as lg
from linearguides.checker.job import Refusal
from linearguides.errors import Error
from linearguides.macros.settings import parse_settings
from linearguides.sizing.result import Finding
from linearguides.storage import schema

_SAVED_TOUCHED = re.compile(r'<Object [^>]*name="([^"]+)"[^>]* Touched="1"')


@dataclass
class Found:
    axes: dict[str, Finding] = field(default_factory=dict)
    """What was taken for each new axis, by the axis's label."""
    findings: list[Finding] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    """Why a proposal could not be made an axis."""
    reason: str = ""
    """Why nothing was proposed."""


def keep_as_saved(doc: FreeCAD.Document) -> None:
    """A machine without axes is read as its author saw it, and its drawings are left alone.

    Opening a file touches links and joints, which another FreeCAD may solve differently. Only what
    was saved before its recompute is made up for, unless a failed feature has held it back.
    """
    if schema.axes_of(doc):
        return
    documents = FreeCAD.listDocuments().values()
    is_held_back = not all(obj.isValid() for each in documents for obj in each.Objects)
    for each in documents:
        touched = [obj for obj in each.Objects if "Touched" in obj.State]
        unfinished = _saved_touched(each.FileName) if touched and not is_held_back else set()
        for obj in touched:
            if obj.Name not in unfinished or obj.TypeId.startswith("TechDraw::"):
                obj.purgeTouched()


def _saved_touched(path: str) -> set[str]:
    try:
        with zipfile.ZipFile(path) as archive:
            text = archive.read("Document.xml").decode(errors="replace")
    except (OSError, KeyError, zipfile.BadZipFile):
        return set()
    return set(_SAVED_TOUCHED.findall(text))


def add_found_axes(doc: FreeCAD.Document, settings: Mapping[str, Any]) -> Found:
    """The settings count for the new axes alone."""
    parse_settings(settings)
    proposals = lg.find_axes(doc, down=settings.get("down"))
    found = Found(reason=proposals.reason)
    new = [proposal for proposal in proposals if proposal.existing is None]
    for proposal in new:
        try:
            axis = lg.accept(proposal, **settings)
        except Error as error:
            found.failures.append(f"{proposal.label} was found, but cannot be rated: {error}")
        else:
            found.axes[axis.Label] = _description(
                proposal.side, proposal.moving_labels, "down" in settings
            )
    if proposals:
        found.findings += [Finding("not-rated", "warning", text) for text in proposals.remarks]
    if settings and proposals and not new:
        message = (
            "The file has every axis that was found, so the options for new axes were not used."
        )
        found.findings.append(Finding("options-unused", "warning", message))
    return found


def import_step(path: str, with_names: bool) -> FreeCAD.Document:
    """With its tree and names, or as bare solids for a file on which that importer crashes."""
    import Import
    import Part

    doc = FreeCAD.newDocument("Step")
    try:
        if with_names:
            Import.insert(path, doc.Name, importHidden=True, merge=False, useLinkGroup=False)
        else:
            for solid in Part.read(path).Solids:
                doc.addObject("Part::Feature", "Solid").Shape = solid
    except (OSError, RuntimeError, Part.OCCError) as error:
        raise Refusal("damaged-file", f"FreeCAD cannot import it: {error}") from error
    if not doc.Objects:
        raise Refusal("damaged-file", "FreeCAD found no solid in it. Export it again.")
    doc.recompute()
    return doc


def _description(side: str, moving: Iterable[str], knows_up: bool) -> Finding:
    counts = Counter(moving)
    listed = ", ".join(label if n == 1 else f"{label} ({n} times)" for label, n in counts.items())
    message = f"This axis was found, not given. {side} It moves: {listed or 'only its bearings'}."
    message += "" if knows_up else " Z is taken to point up; else give --up."
    cure = "To correct it, use Find axes in the window."
    return Finding("found-axis", "note", message, objects=tuple(counts), cure=cure)
