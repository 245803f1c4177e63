"""Writing a report or a bill of materials to a file."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from linearguides.errors import Error
from linearguides.report import terminal
from linearguides.report.model import Report
from linearguides.text import Text

if TYPE_CHECKING:
    from linearguides.report.bill import BillLine
    from linearguides.report.pictures import Picture

FORMATS = {".json": "json", ".xml": "junit", ".html": "html", ".htm": "html", ".txt": "text"}


def write(report: Report, path: str | PathLike[str]) -> None:
    """The format follows from the suffix: .html, .json, .xml (JUnit) or .txt."""
    form = FORMATS.get(Path(path).suffix.lower())
    if form is None:
        raise Error(
            Text(
                "A report cannot be written as {path}. End the name in .html, .json, .xml or .txt.",
                path=str(path),
            )
        )
    write_text(render(report, form), path)


def write_bill(lines: Sequence[BillLine], path: str | PathLike[str]) -> None:
    """CSV, with the byte order mark that tells spreadsheet programs that it is UTF-8."""
    from linearguides.report import bill

    write_text("\ufeff" + bill.render(lines), path)


def render(report: Report, form: str, pictures: Sequence[Sequence[Picture]] | None = None) -> str:
    """`pictures` are each axis's plots for HTML, where they have been drawn elsewhere."""
    if form == "json":
        return json_text(report.to_dict())
    if form == "junit":
        from linearguides.report import junit

        return junit.render(report)
    if form == "html":
        from linearguides.report import html

        return html.render(report, pictures)
    return terminal.render(report)


def json_text(value: object) -> str:
    return json.dumps(value, indent=2, allow_nan=False) + "\n"


def write_text(text: str, path: str | PathLike[str]) -> None:
    check_target(path)
    try:
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_bytes(text.encode("utf-8", errors="replace"))
    except (OSError, ValueError) as error:
        raise Error(
            Text(
                "{path} cannot be written: {reason}. Choose another place.",
                path=str(path),
                reason=getattr(error, "strerror", None) or str(error),
            )
        ) from error


def check_target(path: str | PathLike[str]) -> None:
    """A forgotten file name must not make a report overwrite the user's model."""
    if any(name.lower().endswith(".fcstd") for name in (str(Path(path)), _resolved(path))):
        raise Error(
            Text("{path} is the name of a FreeCAD file. Give the output another.", path=str(path))
        )


def _resolved(path: str | PathLike[str]) -> str:
    try:
        return os.path.realpath(path)
    except ValueError:  # No file has such a name, as writing will tell.
        return ""
