"""The chapter of the HTML report on one axis."""

from __future__ import annotations

import base64
from collections.abc import Sequence

from linearguides.report.figures import (
    BEARING_HEADER,
    NOTHING,
    UNKNOWN,
    axis_figures,
    bearing_cells,
    fixed,
    rounded,
    vector_text,
    worst_first,
)
from linearguides.report.html.markup import Markup, badge, join, section, table, tag
from linearguides.report.html.sketch import layout_sketch
from linearguides.report.pictures import Picture
from linearguides.sizing.result import AxisResult, BearingResult, Figure, Finding

_LOADS_EXPLAINED = (
    "Forces and moments are those that the slide puts on the bearing, in the global frame. "
    "The combined load is before the load factor."
)


def axis_section(number: int, axis: AxisResult, pictures: Sequence[Picture]) -> Markup:
    assumed = [finding for finding in axis.findings if finding.code == "assumed"]
    others = [finding for finding in axis.findings if finding.code != "assumed"]
    loads = [_bearing_loads(*pair) for pair in enumerate(axis.bearings, 1)]
    return tag(
        "article",
        tag("h2", f"{number}  {axis.label} ", badge(axis.status)),
        tag("p", axis.file, css="quiet"),
        _main_figures(axis),
        _bearings(axis),
        section("Findings", _findings(others) or tag("p", "None.")),
        section("Assumptions", _findings(assumed) or tag("p", "None.")),
        section("Layout", layout_sketch(axis), _geometry(axis)),
        section("Inputs", _figures(axis.inputs)),
        section("Masses", _masses(axis)),
        section("Motion and drive force", _phases(axis)),
        section("Plots", *map(_picture, pictures)),
        section("Loads in each phase", tag("p", _LOADS_EXPLAINED) if any(loads) else "", *loads),
        section("Factors and their sources", _figures(axis.working, "The axis"), *_working(axis)),
        section("Mounting and lubrication", _figures(axis.mounting)),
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


def _findings(findings: Sequence[Finding]) -> Markup:
    rows = [(badge(f.severity), tag("code", f.code), _finding(f)) for f in worst_first(findings)]
    return table(("Severity", "Code", "Finding and cure"), rows)


def _finding(finding: Finding) -> Markup:
    unnamed = [label for label in finding.objects if label not in finding.message]
    remarks = (f"Concerns {', '.join(unnamed)}." if unnamed else "", finding.cure)
    return join(finding.message, *(tag("div", text, css="quiet") for text in remarks if text))


def _geometry(axis: AxisResult) -> Markup:
    points = (
        ("Centre of mass", axis.center_of_mass_mm),
        ("Point on the drive's line", axis.drive_mm),
        ("Tool point", axis.tool_point_mm),
    )
    directions = (("Forward", axis.direction), ("Down", axis.down))
    rows = [
        (f"{number}  {bearing.label}", bearing.designation, vector_text(bearing.position_mm))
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

    rows = [
        (
            phase.name,
            fixed(phase.distance_mm),
            rounded(phase.duration_s),
            *map(in_metres, (phase.start_speed, phase.end_speed, phase.acceleration)),
            NOTHING if phase.drive_force_n is None else fixed(phase.drive_force_n),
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


def _bearing_loads(number: int, bearing: BearingResult) -> Markup:
    rows = [
        (
            phase.name,
            fixed(phase.distance_mm),
            *map(fixed, phase.force_n),
            *(fixed(moment / 1000, 2) for moment in phase.moment_nmm),
            fixed(phase.load_n) if bearing.rated else UNKNOWN,
        )
        for phase in bearing.phases
    ]
    components = ("Fx N", "Fy N", "Fz N", "Mx N m", "My N m", "Mz N m")
    header = ("Phase", "Distance mm", *components, "Combined N")
    caption = f"{number}  {bearing.label}"
    if bearing.governing_position:
        caption += f" ({bearing.governing_position})"
    return table(header, rows, numbers=range(1, 9), caption=caption)


def _working(axis: AxisResult) -> list[Markup]:
    """Bearings that were worked out by the same steps share a table, with a column each."""
    groups: dict[tuple[object, ...], list[tuple[int, BearingResult]]] = {}
    for number, bearing in enumerate(axis.bearings, 1):
        steps = ((f.name, f.symbol, f.unit, f.source) for f in bearing.working)
        groups.setdefault((bearing.designation, *steps), []).append((number, bearing))
    return [
        _bearing_working(group[start : start + 4])
        for group in groups.values()
        if group[0][1].working
        for start in range(0, len(group), 4)
    ]


def _bearing_working(numbered: Sequence[tuple[int, BearingResult]]) -> Markup:
    rows = [
        (
            step[0].name,
            step[0].symbol,
            *(rounded(figure.value, 4) for figure in step),
            step[0].unit,
            tag("span", step[0].source, css="quiet"),
        )
        for step in zip(*(bearing.working for _, bearing in numbered), strict=True)
    ]
    header = ("Figure", "Symbol", *(f"No. {number}" for number, _ in numbered), "Unit", "Source")
    columns = range(2, 2 + len(numbered))
    return tag("div", table(header, rows, columns, numbered[0][1].designation), css="figures")


def _figures(figures: Sequence[Figure], caption: str = "") -> Markup:
    rows = [
        (f.name, f.symbol, rounded(f.value, 4), f.unit, tag("span", f.source, css="quiet"))
        for f in figures
    ]
    return table(("Figure", "Symbol", "Value", "Unit", "Source"), rows, (2,), caption)
