"""Opens a job's file, and does its task."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import FreeCAD

import linearguides as lg
from linearguides.checker import archive
from linearguides.checker.job import SAVED_FILE, Answer, Job, Refusal
from linearguides.checker.worker import found_axes, soundness
from linearguides.macros import checking
from linearguides.report.model import FileFinding, Problem, Report
from linearguides.report.pictures import pictures_of
from linearguides.sizing.result import Finding
from linearguides.storage import schema

_NO_AXIS = (
    "It has no axis. Add one with the workbench's Axis command or lg.add_axis, "
    "or try 'check --find-axes'."
)
_WITHOUT_NAMES = (
    "FreeCAD's STEP importer crashed on this file, so its solids were read without their names. "
    "A newer FreeCAD may read them."
)
_CONFINED = (
    "This FreeCAD may not read it. A Snap reads only your home folder, without its hidden folders, "
    "and removable media. Move the file there."
)


@dataclass(frozen=True)
class OpenFile:
    job: Job
    doc: FreeCAD.Document
    contents: archive.Contents
    flaws: list[soundness.Flaw]
    folder: Path

    def problems(self, *but: str) -> tuple[Problem, ...]:
        return tuple(Problem(self.job.file, *flaw) for flaw in self.flaws if flaw[0] not in but)

    def save_copy(self) -> None:
        """The command puts it in the file's place; this process never writes to a user's file."""
        self.doc.saveCopy(str(self.folder / SAVED_FILE))


def run(job: Job, folder: Path) -> Answer:
    return TASKS[job.task](_open(job, folder), **job.options)


def _open(job: Job, folder: Path) -> OpenFile:
    try:
        Path(job.path).open("rb").close()
    except OSError as error:  # The command could read it, so this FreeCAD is confined.
        raise Refusal("unreadable-file", _CONFINED) from error
    if job.task == "find" and archive.is_step(job.path):
        doc = found_axes.import_step(job.path, job.options["with_names"])
        return OpenFile(job, doc, archive.Contents((0, 0), {}), [], folder)
    contents = archive.read_contents(Path(job.path))
    soundness.refuse_large_links(Path(job.path), contents)
    if not job.write_back:
        _leave_drawings_alone()
    try:
        doc = FreeCAD.openDocument(job.path)
    except (OSError, UnicodeError) as error:
        if isinstance(error, UnicodeError) or (os.sep == "/" and "\\" in job.path):
            message = "FreeCAD cannot open a path with a backslash, or one that is not UTF-8."
            raise Refusal("unreadable-file", f"{message} Rename it.") from error
        raise Refusal("damaged-file", f"FreeCAD cannot open it: {error}") from error
    return OpenFile(job, doc, contents, soundness.flaws_of(doc, contents), folder)


def _leave_drawings_alone() -> None:
    """TechDraw redraws them as a file opens, which can take minutes. No setting is ever saved."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    settings.SetBool("GlobalUpdateDrawings", False)
    settings.SetBool("AllowPageOverride", False)


def _check(
    file: OpenFile, requirements: Mapping[str, Any], with_pictures: bool, needs_axis: bool
) -> Answer:
    name = file.job.file
    report = lg.check(file.doc, **requirements)
    findings = [*report.findings, *soundness.cautions_about(file.doc, file.contents)]
    problems = file.problems()
    told = {"no-axis", *(problem.code for problem in problems)}
    problems += tuple(replace(p, file=name) for p in report.problems if p.code not in told)
    if needs_axis and not (report.axes or problems):
        problems = (Problem(name, "no-axis", _NO_AXIS),)
    if _fails_for_a_link(report) and not file.job.write_back:
        missing = [problem for problem in problems if problem.code == "missing-document"]
        findings += [Finding("broken-link", "error", problem.message) for problem in missing]
        problems = tuple(problem for problem in problems if problem not in missing)
    if file.job.write_back and report.axes and not problems:
        file.save_copy()
    return Answer(
        problems,
        axes=tuple(replace(axis, file=name) for axis in report.axes),
        findings=_in_file(name, findings),
        pictures=tuple(map(pictures_of, report.axes)) if with_pictures else (),
    )


def _find(file: OpenFile, settings: Mapping[str, Any], with_names: bool, **options: Any) -> Answer:
    if any(code in ("newer-schema", "lost-proxy") for code, _ in file.flaws):
        return _check(file, **options)
    found_axes.keep_as_saved(file.doc)
    checking.recompute(file.doc)
    found = found_axes.add_found_axes(file.doc, settings)
    answer, name = _check(file, **options), file.job.file
    axes = tuple(
        replace(axis, findings=(found.axes[axis.label], *axis.findings))
        if axis.label in found.axes
        else axis
        for axis in answer.axes
    )
    problems = [problem for problem in answer.problems if problem.code != "no-axis"]
    problems += [Problem(name, "cannot-rate", failure) for failure in found.failures]
    if options["needs_axis"] and not (axes or found.failures):
        problems.append(Problem(name, "no-axis", found.reason or "No axis was found."))
    if not with_names:
        found.findings.append(Finding("step-without-names", "warning", _WITHOUT_NAMES))
    findings = (*answer.findings, *_in_file(name, found.findings))
    return replace(answer, axes=axes, problems=tuple(problems), findings=findings)


def _fails_for_a_link(report: Report) -> bool:
    """Then a missing file is why an axis fails, rather than something left unchecked."""
    findings = (finding for axis in report.axes for finding in axis.findings)
    return any((each.code, each.severity) == ("broken-link", "error") for each in findings)


def _suggest(file: OpenFile, requirements: Mapping[str, Any], label: str | None) -> Answer:
    from linearguides.report.listings import AxisSuggestions

    if problems := file.problems():
        return Answer(problems)
    axes = schema.axes_of(file.doc)
    if not axes:
        raise Refusal("no-axis", _NO_AXIS)
    chosen = [axis for axis in axes if label in (None, axis.Label)]
    if not chosen:
        labels = ", ".join(axis.Label for axis in axes)
        raise Refusal("no-axis", f"It has no axis '{label}'. Its axes are: {labels}.")
    listings = []
    for axis in chosen:
        if requirements:
            lg.edit_axis(axis, **requirements)
        [result] = lg.check(axis).axes
        present = tuple(dict.fromkeys(bearing.designation for bearing in result.bearings))
        errors = tuple(finding for finding in result.findings if finding.severity == "error")
        listings.append(AxisSuggestions(axis.Label, present, errors, tuple(lg.suggest(axis))))
    return Answer(data=listings)


def _bom(file: OpenFile) -> Answer:
    if problems := file.problems("lost-proxy"):
        return Answer(problems)
    checking.recompute(file.doc)
    return Answer(data=lg.bill_of_materials(file.doc))


def _repair(file: OpenFile) -> Answer:
    if problems := file.problems("lost-proxy"):
        return Answer(problems)
    revived = lg.repair(file.doc)
    if revived:
        file.save_copy()
    return Answer(data=len(revived))


def _in_file(name: str, findings: Iterable[Finding]) -> tuple[FileFinding, ...]:
    return tuple(FileFinding(**{**vars(finding), "file": name}) for finding in findings)


TASKS: dict[str, Callable[..., Answer]] = {
    "check": _check,
    "find": _find,
    "suggest": _suggest,
    "bom": _bom,
    "repair": _repair,
}
