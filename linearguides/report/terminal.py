"""A report as plain text: a table for each axis, the findings and a verdict."""

from __future__ import annotations

import textwrap
import unicodedata
from collections.abc import Container, Sequence

from linearguides.report.figures import (
    BEARING_HEADER,
    axis_figures,
    bearing_cells,
    finding_text,
    printable,
    worst_first,
)
from linearguides.report.model import Problem, Report, file_of
from linearguides.report.verdict import verdict_of
from linearguides.sizing.result import AxisResult, Finding

WIDTH = 100
_RED, _GREEN, _YELLOW = "1;31", "1;32", "1;33"
_COLOURS = {
    "pass": _GREEN,
    "marginal": _YELLOW,
    "warning": _YELLOW,
    "fail": _RED,
    "error": _RED,
    "incomplete": _RED,
}


def render(report: Report, *, colour: bool = False) -> str:
    blocks = [axis_text(axis, colour=colour) for axis in report.axes]
    blocks += [finding_line(finding, colour) for finding in worst_first(report.findings)]
    blocks += [problem_text(problem) for problem in report.problems]
    verdict = verdict_of(report)
    blocks.append(f"{_painted(verdict.word.upper(), colour)}: {verdict.reason}")
    return "\n\n".join(blocks) + "\n"


def axis_text(axis: AxisResult, *, colour: bool = False) -> str:
    title = printable(f"{axis.file}: {axis.label}" if axis.file else axis.label)
    lines = [f"{title}: {_painted(axis.status.upper(), colour)}"]
    if axis.bearings:
        rows = [bearing_cells(bearing) for bearing in axis.bearings]
        lines += ["", textwrap.indent(table(BEARING_HEADER, rows, numbers=range(2, 7)), "  ")]
    figures = axis_figures(axis)
    name_width = max(len(name) for name, _ in figures)
    lines += ["", *(f"  {name:{name_width}}  {value}" for name, value in figures)]
    if axis.findings:
        lines += ["", *(finding_line(f, colour, "  ") for f in worst_first(axis.findings))]
    return "\n".join(lines)


def problem_text(problem: Problem) -> str:
    place = f"{problem.file}: " if problem.file else ""
    return _wrapped(f"{place}problem [{problem.code}] {problem.message}")


def table(header: Sequence[str], rows: Sequence[Sequence[str]], numbers: Container[int]) -> str:
    """Columns as wide as their contents; those in `numbers` are aligned to the right."""
    cells = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])

    def padded(index: int, cell: str) -> str:
        gap = " " * (widths[index] - _width(cell))
        return gap + cell if index in numbers else cell + gap

    return "\n".join("  ".join(padded(*pair) for pair in enumerate(row)).rstrip() for row in cells)


def finding_line(finding: Finding, colour: bool = False, indent: str = "") -> str:
    place = f"{file_of(finding)}: " if file_of(finding) else ""
    start = f"{finding.severity} [{finding.code}]"
    line = _wrapped(f"{place}{start} {finding_text(finding)}", indent)
    return line.replace(start, f"{_painted(finding.severity, colour)} [{finding.code}]", 1)


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=indent,
        subsequent_indent=indent + "    ",
        break_long_words=False,
        break_on_hyphens=False,
    )


def _painted(word: str, colour: bool) -> str:
    code = _COLOURS.get(word.lower())
    return f"\x1b[{code}m{word}\x1b[0m" if colour and code else word


def _width(text: str) -> int:
    """Terminal columns: two for a wide character, none for a combining one."""
    return sum(
        2 if unicodedata.east_asian_width(letter) in "WF" else 1
        for letter in text
        if not unicodedata.combining(letter)
    )
