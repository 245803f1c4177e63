"""The chapter of the HTML report on one axis."""

from __future__ import annotations

import base64
from collections.abc import Sequence

from linearguides.report.figures import (
    BEARING_HEADER,
    UNKNOWN,
    axis_figures,
    bearing_cells,
    concerned,
    fixed,
    is_assumption,
    rounded,
    vector_text,
    worst_first,
)
from linearguides.report.html import working
from linearguides.report.html.markup import Markup, badge, join, numbered, section, table, tag
from linearguides.report.html.sketch import layout_sketch
from linearguides.report.margins import Margin, margins_of
from linearguides.report.pictures import Picture
from linearguides.sizing.result import AxisResult, Finding


def axis_section(number: int, axis: AxisResult, pictures: Sequence[Picture]) -> Markup:
    return tag(
        "article",
        tag("h2", numbered(number, axis.label), " ", badge(axis.status)),
        tag("p", axis.file, css="quiet"),
        _main_figures(axis),
        _bearings(axis),
        section("Requirements", _requirements(axis)),
        section("Findings", _findings(axis)),
        section("Assumptions", _assumptions(axis)),
        section("Layout", layout_sketch(axis), _geometry(axis)),
        section("Inputs", working.figures_table(axis.inputs)),
        section("Masses", _masses(axis)),
        section("Motion and drive force", _phases(axis)),
        section("Plots", *map(_picture, pictures)),
        section("Loads in each phase", working.loads(axis)),
        section("Factors and their sources", working.factors(axis)),
        section("Mounting and lubrication", working.figures_table(axis.mounting)),
        id=f"axis-{number}",
    )


def _main_figures(axis: AxisResult) -> Markup:
    pairs = (tag("div", tag("dt", name), tag("dd", value)) for name, value in axis_figures(axis))
    return tag("dl", *pairs)


def _bearings(axis: AxisResult) -> Markup:
    rows = [
        (str(number), *bearing_cells(bearing)[:-1], badge(bearing.status))
        for number, bearing in enumerate(axis.bearings, 1)
    ]
    return table(("No.", *BEARING_HEADER), rows, numbers=range(3, 8))


def _requirements(axis: AxisResult) -> Markup:
    rows = [
        (each.name, each.bearing, each.value_text, each.limit_text, each.ratio_text, _met(each))
        for each in margins_of(axis)
    ]
    header = ("Figure", "Worst bearing", "Achieved", "Required", "Margin", "Status")
    return table(header, rows, numbers=(2, 3, 4))


def _met(margin: Margin) -> Markup:
    return badge("pass" if margin.ratio >= 1 else "fail")


def _findings(axis: AxisResult) -> Markup:
    def text(finding: Finding) -> Markup:
        cure = tag("div", finding.cure, css="quiet") if finding.cure else ""
        return join(finding.message, " ", concerned(finding, axis), cure)

    findings = worst_first(finding for finding in axis.findings if not is_assumption(finding))
    rows = [(badge(f.severity), tag("code", f.code), text(f)) for f in findings]
    return table(("Severity", "Code", "Finding and cure"), rows) or tag("p", "None.")


def _assumptions(axis: AxisResult) -> Markup:
    rows = [
        (f"{f.message} {concerned(f, axis)}".strip(), tag("span", f.cure, css="quiet"))
        for f in filter(is_assumption, axis.findings)
    ]
    listed = table(("Assumed", "What to do about it"), rows)
    if axis.moving_mass_kg is None:
        return join(listed, tag("p", "The full list follows once the loads can be worked out."))
    return listed or tag("p", "None.")


def _geometry(axis: AxisResult) -> Markup:
    points = (
        ("Centre of mass", axis.center_of_mass_mm),
        ("Point on the drive's line", axis.drive_mm),
        ("Tool point", axis.tool_point_mm),
    )
    directions = (("Forward", axis.direction), ("Down", axis.down))
    rows: list[tuple[str, str, str]] = [
        (numbered(number, bearing.label), bearing.designation, vector_text(bearing.position_mm))
        for number, bearing in enumerate(axis.bearings, 1)
    ]
    rows += [
        (g.label, g.designation, f"{vector_text(g.start_mm)} to {vector_text(g.end_mm)}")
        for g in axis.guides
    ]
    rows += [(name, "", vector_text(point)) for name, point in points if point]
    rows += [(name, "", vector_text(vector, 3)) for name, vector in directions if vector]
    return table(("What", "Designation", "Position in mm, or direction"), rows, numbers=(2,))


def _masses(axis: AxisResult) -> Markup:
    heaviest_first = sorted(axis.masses, key=lambda m: (m.mass_kg is not None, -(m.mass_kg or 0)))
    rows = [
        (
            mass.label,
            tag("strong", UNKNOWN) if mass.mass_kg is None else rounded(mass.mass_kg, 4),
            vector_text(mass.center_mm),
            mass.during,
            mass.source,
        )
        for mass in heaviest_first
    ]
    if rows:
        total = rounded(axis.moving_mass_kg, 4, UNKNOWN)
        centre = vector_text(axis.center_of_mass_mm)
        rows.append((tag("strong", "Moving mass"), tag("strong", total), centre, "", ""))
    return table(("Part", "Mass kg", "Centre mm", "During", "Source"), rows, numbers=(1, 2))


def _phases(axis: AxisResult) -> Markup:
    def in_metres(value: float | None) -> str:
        return rounded(None if value is None else value / 1000)

    decimals = 1 if (axis.drive_force_n or 0.0) >= 100 else 2
    rows = [
        (
            phase.name,
            fixed(phase.distance_mm),
            rounded(phase.duration_s),
            *map(in_metres, (phase.start_speed, phase.end_speed, phase.acceleration)),
            UNKNOWN if phase.drive_force_n is None else fixed(phase.drive_force_n, decimals),
        )
        for phase in axis.phases
    ]
    header = ("Distance mm", "Time s", "From m/s", "To m/s", "Acceleration m/s²", "Drive force N")
    return table(("Phase", *header), rows, numbers=range(1, 7))


def _picture(picture: Picture) -> Markup:
    if not picture.svg:
        return tag("p", picture.caption)
    source = "data:image/svg+xml;base64," + base64.b64encode(picture.svg.encode()).decode()
    image = tag("img", src=source, alt=picture.caption)
    return tag("figure", image, tag("figcaption", picture.caption))
