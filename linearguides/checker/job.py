"""What the command asks of one FreeCAD process, and what it gets back. Both travel as JSON."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from linearguides.errors import Error
from linearguides.report.model import CheckedFile, FileFinding, Problem, Report
from linearguides.report.pictures import Picture
from linearguides.sizing.result import AxisResult

JOB_FILE = "job.json"
ANSWER_FILE = "answer.json"
SAVED_FILE = "saved.FCStd"


class Refusal(Error):
    """Why a file cannot be worked on, with the code of the Problem that says so."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


@dataclass(frozen=True)
class Job:
    task: str
    """One of the names in `worker.tasks.TASKS`, or "folders" to ask where FreeCAD keeps things."""
    file: str = ""
    """As the user gave it."""
    path: str = ""
    """The same, absolute."""
    write_back: bool = False
    options: dict[str, Any] = field(default_factory=dict)
    """The task's keyword arguments."""


@dataclass(frozen=True)
class Answer:
    problems: tuple[Problem, ...] = ()
    axes: tuple[AxisResult, ...] = ()
    findings: tuple[FileFinding, ...] = ()
    files: tuple[CheckedFile, ...] = ()
    pictures: tuple[tuple[Picture, ...], ...] = ()
    """For each axis, if they were asked for."""
    data: Any = None
    """The result of a task other than checking."""
    freecad_version: str = ""
    written_back: bool = False

    @property
    def report(self) -> Report:
        return Report(self.axes, self.problems, self.findings, self.files)


def listed(names: Sequence[str]) -> str:
    """The first few, for a problem's message."""
    more = f" and {len(names) - 3} more" if len(names) > 3 else ""
    return ", ".join(names[:3]) + more


def refused(job: Job, code: str, message: str) -> Answer:
    return Answer(problems=(Problem(job.file, code, message),))
