"""Checks a document or one axis, and reports."""

from __future__ import annotations

from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

import FreeCAD

from linearguides import catalog
from linearguides.document.describing import state_findings
from linearguides.document.describing.axis_inputs import axis_fields
from linearguides.document.describing.describe import describe
from linearguides.document.journal import changes
from linearguides.document.live import catching_up, result_cache
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.settings import parse_settings
from linearguides.macros.signatures import Quantity, WithUnit
from linearguides.report.model import Problem, Report
from linearguides.sizing.answer import answer
from linearguides.sizing.result import AxisResult, Finding
from linearguides.storage import schema
from linearguides.text import Text


def check(
    doc_or_axis: FreeCAD.Document | FreeCAD.DocumentObject | None = None,
    *,
    required_life: WithUnit | None = None,
    required_safety: Quantity | None = None,
) -> Report:
    """Recomputes, annotates and reports. Requirements given here count for this report only."""
    axis = _read_axis_if_any(doc_or_axis)
    doc = axis.Document if axis else arguments.read_document(doc_or_axis)
    given = {"required_life": required_life, "required_safety": required_safety}
    requirements = axis_fields(parse_settings(given))
    if required_life is not None:
        requirements = {"required_life_km": None, "required_life_h": None} | requirements

    problems = _unreadable_objects(doc)
    if problems:
        return Report(problems=tuple(problems))
    recompute(doc)
    results = [_result(each, requirements) for each in ([axis] if axis else schema.axes_of(doc))]
    problems = [
        Problem(doc.FileName, finding.code, f"{result.label}: {finding.message}")
        for result in results
        for finding in result.findings
        if finding.code == result_cache.CANNOT_RATE
    ]
    if not results:
        problems.append(Problem(doc.FileName, "no-axis", Text("The document has no axis.")))
    findings = () if axis else _document_findings(doc)
    return Report(axes=tuple(results), problems=tuple(problems), findings=findings)


def recompute(doc: FreeCAD.Document) -> None:
    """Brings shapes, placements and results up to date, and rates every axis anew."""
    catching_up.start()
    changes.note_change(doc)
    _distrust_other_files(doc)
    doc.recompute(None, True)
    result_cache.write_results(doc, result_cache.axes_to_refresh(doc))


def export(
    source: Report | FreeCAD.Document | FreeCAD.DocumentObject, path: str | PathLike[str]
) -> None:
    """Writes a report as .html, .json, .xml (JUnit) or .txt, or a document's bill as .csv."""
    from linearguides.macros.bill import bill_of_materials
    from linearguides.report import export as files

    if not isinstance(path, str | PathLike):
        raise Error(Text("path must be the name of a file."))
    if Path(path).suffix.lower() == ".csv":
        files.write_bill(bill_of_materials(arguments.read_document(source)), Path(path))
    else:
        files.write(source if isinstance(source, Report) else check(source), Path(path))


def _distrust_other_files(doc: FreeCAD.Document) -> None:
    """Marks for recomputing whatever depends on another file, which may have changed since.

    FreeCAD does so for a link, but not for an expression on another file's spreadsheet.
    """
    documents = doc.getDependentDocuments(False) if len(FreeCAD.listDocuments()) > 1 else ()
    for each in documents:
        for obj in () if each.Partial else each.Objects:
            if obj.ExpressionEngine and any(used.Document is not each for used in obj.OutList):
                obj.touch()


def _read_axis_if_any(value: Any) -> FreeCAD.DocumentObject | None:
    if not isinstance(value, FreeCAD.DocumentObject):
        return None
    obj = arguments.read_object(value, "doc_or_axis")
    return obj if schema.is_axis(obj) else arguments.read_axis(obj)


def _unreadable_objects(doc: FreeCAD.Document) -> list[Problem]:
    ours = schema.our_objects(doc)
    for obj in filter(schema.is_newer, ours):
        return [Problem(doc.FileName, "newer-schema", schema.newer_message(obj))]
    for obj in filter(schema.has_lost_proxy, ours):
        return [Problem(doc.FileName, "lost-proxy", schema.lost_proxy_message(obj))]
    return []


def _result(axis: FreeCAD.DocumentObject, requirements: dict[str, Any]) -> AxisResult:
    result = result_cache.result_of(axis)
    if not requirements or any(each.code == result_cache.CANNOT_RATE for each in result.findings):
        return result
    description = describe(axis, result_cache.machine_of(axis.Document))
    return answer(replace(description, **requirements))


def _document_findings(doc: FreeCAD.Document) -> tuple[Finding, ...]:
    findings = [Finding("user-catalog", "warning", text) for text in catalog.user_problems()]
    try:
        findings += state_findings.bearings_without_axis(result_cache.machine_of(doc))
    except Error as error:
        findings.append(Finding(result_cache.CANNOT_RATE, "error", error.args[0]))
    return tuple(findings)
