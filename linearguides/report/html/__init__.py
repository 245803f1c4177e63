"""The calculation report: one HTML file that needs no other, and that prints on A4 or Letter."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from pathlib import Path

from linearguides import __version__
from linearguides.report.figures import NOTHING, axis_cells, finding_text, printable, worst_first
from linearguides.report.html.axis import axis_section
from linearguides.report.html.markup import Markup, badge, join, numbered, section, table, tag
from linearguides.report.model import Report, file_of
from linearguides.report.pictures import Picture, pictures_of
from linearguides.report.verdict import verdict_of

TITLE = "Linear guide calculation"
_CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_SCOPE = (
    "Life is the nominal rating life by each maker's method, for the loads, motion and assumptions "
    "listed here. The slide and the machine's frame are taken as rigid. Points and directions are "
    "in the model's global frame. Confirm the ratings with the maker's current catalog. "
    "Screws, belts and fasteners are not rated."
)
_STATUSES = (
    "An axis fails if it has an error. It is marginal, and still passes, if it has a warning or a "
    "bearing that only just meets a requirement. A dash stands for a figure that does not apply."
)


def render(report: Report, pictures: Sequence[Sequence[Picture]] | None = None) -> str:
    if pictures is None:
        pictures = [pictures_of(axis) for axis in report.axes]
    axes = zip(report.axes, pictures, strict=True)
    title, today = _title(report), datetime.date.today().isoformat()
    body = join(
        _cover(report, today),
        *(axis_section(number, *pair) for number, pair in enumerate(axes, 1)),
    )
    style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_CONTENT_POLICY}">
{tag("title", title)}
<style>
{style}@page {{ @bottom-left {{ content: {_css_string(f"{title}, {today}")}; }} }}
</style>
</head>
{tag("body", body)}
</html>
"""


def _title(report: Report) -> str:
    """It names the file, so that a loose page can be told from another calculation's."""
    names = list(dict.fromkeys(Path(axis.file).name for axis in report.axes if axis.file))
    more = f" and {len(names) - 1} more" if len(names) > 1 else ""
    return f"{TITLE}: {names[0]}{more}" if names else TITLE


def _css_string(text: str) -> str:
    letters = (c if c.isalnum() or c in " .,:-" else f"\\{ord(c):x} " for c in printable(text))
    return f'"{"".join(letters)}"'


def _cover(report: Report, today: str) -> Markup:
    verdict = verdict_of(report)
    made = f"{today}, Linear Guides {__version__}"
    return tag(
        "header",
        tag("h1", TITLE),
        tag("p", made, css="quiet"),
        tag("p", badge(verdict.word), " ", verdict.reason, css="verdict"),
        _overview(report),
        section("What could not be checked", _problems(report)),
        section("Findings outside the axes", _findings(report)),
        section("Files", _files(report)),
        section("Catalog editions", _editions(report)),
        section("Scope", tag("p", _SCOPE), tag("p", _STATUSES)),
        section("Approval", _signatures()),
    )


def _overview(report: Report) -> Markup:
    rows = [
        (
            tag("a", numbered(number, axis.label), href=f"#axis-{number}"),
            axis.file or NOTHING,
            ", ".join(dict.fromkeys(bearing.designation for bearing in axis.bearings)),
            *axis_cells(axis),
            badge(axis.status),
        )
        for number, axis in enumerate(report.axes, 1)
    ]
    header = ("Axis", "File", "Bearings", "Life km", "Life h", "Static safety", "Status")
    return table(header, rows, numbers=(3, 4, 5))


def _problems(report: Report) -> Markup:
    rows = [(p.file, tag("code", p.code), p.message) for p in report.problems]
    return table(("File", "Code", "Reason"), rows)


def _findings(report: Report) -> Markup:
    rows = [
        (badge(f.severity), file_of(f) or NOTHING, tag("code", f.code), finding_text(f))
        for f in worst_first(report.findings)
    ]
    return table(("Severity", "File", "Code", "Finding"), rows)


def _files(report: Report) -> Markup:
    rows = [(f.file, tag("code", f.sha256, css="hash"), f.freecad_version) for f in report.files]
    return table(("File", "SHA-256 as checked", "FreeCAD"), rows)


def _editions(report: Report) -> Markup:
    designations: dict[str, dict[str, None]] = {}
    for axis in report.axes:
        sources = [(bearing.source, bearing.designation) for bearing in axis.bearings]
        sources += [(guide.source, guide.designation) for guide in axis.guides]
        for source, designation in sources:
            designations.setdefault(source or "Not stated", {})[designation] = None
    rows = [(", ".join(names), source) for source, names in designations.items()]
    return table(("Parts", "Publication and edition"), rows)


def _signatures() -> Markup:
    rows = [(role, "", "", "") for role in ("Prepared", "Checked", "Approved")]
    return tag("div", table(("", "Name", "Date", "Signature"), rows), css="signatures")
