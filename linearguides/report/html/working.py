"""The part of an axis's chapter with which its result can be redone on paper."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence

from linearguides.report.figures import UNKNOWN, fixed, rounded
from linearguides.report.html.markup import Markup, join, table, tag
from linearguides.sizing.result import AxisResult, BearingResult, Figure

Alike = tuple[list[int], BearingResult]
"""The numbers of bearings whose figures read the same, and the first of them."""

_COLUMNS_IN_A_TABLE = 4
_OWN_FRAME = (
    "In the formulas, x, y and z are the bearing's own: x along the travel, and z away from the "
    "guide's mounting face. The index j counts the phases, and S is the distance travelled."
)
_SUBSCRIPTED = re.compile(r"(?<![\w.])([A-Za-z])_([A-Za-z0-9]+)(?![A-Za-z0-9_])")


def loads(axis: AxisResult) -> Markup:
    loaded = [bearing for bearing in axis.bearings if bearing.phases]
    if not loaded:
        return Markup()
    moments = (moment for b in loaded for phase in b.phases for moment in phase.moment_nmm)
    with_moments = any(round(moment / 1000, 2) for moment in moments)
    explained = (
        "Forces and moments are those that the slide puts on the bearing, in the global frame, at "
        "the worst instant of each phase. The combined load is before the load factor."
    )

    def reading(bearing: BearingResult) -> Hashable:
        return bearing.governing_position, *_load_rows(bearing, with_moments)

    return join(
        tag("p", explained, "" if with_moments else " No bearing takes a moment."),
        *(_load_table(axis, each, with_moments) for each in _alike(axis, reading)),
    )


def factors(axis: AxisResult) -> Markup:
    """Bearings that were worked out by the same steps share a table."""
    groups: dict[Hashable, list[Alike]] = {}
    for numbers, bearing in _alike(axis, lambda b: (_steps(b), *_values(b))):
        if bearing.working:
            groups.setdefault(_steps(bearing), []).append((numbers, bearing))
    tables = (
        _factor_table(group[start : start + _COLUMNS_IN_A_TABLE])
        for group in groups.values()
        for start in range(0, len(group), _COLUMNS_IN_A_TABLE)
    )
    frame = tag("p", _OWN_FRAME) if groups else ""
    return join(frame, figures_table(axis.working, "The axis", subscripted), *tables)


def figures_table(
    figures: Sequence[Figure], caption: str = "", source: Callable[[str], str] = str
) -> Markup:
    """Without the column of symbols where there are none. `source` sets a source in type."""
    header = ("Figure", "Symbol", "Value", "Unit", "Source")
    rows = [
        (
            figure.name,
            subscripted(figure.symbol),
            rounded(figure.value, 4, missing="not given" if figure.unit else ""),
            "" if figure.value is None else figure.unit,
            tag("span", source(figure.source), css="quiet"),
        )
        for figure in figures
    ]
    if any(figure.symbol for figure in figures):
        return table(header, rows, (2,), caption)
    return table((header[0], *header[2:]), [(row[0], *row[2:]) for row in rows], (1,), caption)


def subscripted(text: str) -> Markup:
    """Sets what follows a letter and an underscore, as in C_0, as its subscript."""
    pieces = _SUBSCRIPTED.split(text)
    return join(*(tag("sub", p) if index % 3 == 2 else p for index, p in enumerate(pieces)))


def _alike(axis: AxisResult, reading: Callable[[BearingResult], Hashable]) -> list[Alike]:
    groups: dict[Hashable, Alike] = {}
    for number, bearing in enumerate(axis.bearings, 1):
        groups.setdefault(reading(bearing), ([], bearing))[0].append(number)
    return list(groups.values())


def _numbers_text(numbers: Sequence[int]) -> str:
    is_run = len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1
    return f"No. {numbers[0]}–{numbers[-1]}" if is_run else f"No. {', '.join(map(str, numbers))}"


def _load_rows(bearing: BearingResult, with_moments: bool) -> list[tuple[str, ...]]:
    return [
        (
            phase.name,
            fixed(phase.distance_mm),
            *map(fixed, phase.force_n),
            *(fixed(moment / 1000, 2) for moment in phase.moment_nmm if with_moments),
            fixed(phase.load_n) if bearing.rated else UNKNOWN,
        )
        for phase in bearing.phases
    ]


def _load_table(axis: AxisResult, alike: Alike, with_moments: bool) -> Markup:
    numbers, bearing = alike
    components = [f"F_{letter} N" for letter in "xyz"]
    components += [f"M_{letter} N·m" for letter in "xyz" if with_moments]
    header = ("Phase", "Distance mm", *map(subscripted, components), "Combined N")
    labels = dict.fromkeys(axis.bearings[number - 1].label for number in numbers)
    caption = f"{_numbers_text(numbers)}: {', '.join(labels)}"
    if bearing.governing_position:
        caption += f" ({bearing.governing_position})"
    return table(header, _load_rows(bearing, with_moments), range(1, len(header)), caption)


def _steps(bearing: BearingResult) -> Hashable:
    return bearing.designation, *((f.name, f.symbol, f.unit, f.source) for f in bearing.working)


def _values(bearing: BearingResult) -> list[str]:
    return [rounded(figure.value, 4) for figure in bearing.working]


def _factor_table(columns: Sequence[Alike]) -> Markup:
    """The catalog's long title stands once, in the caption."""
    first = columns[0][1]

    def source(figure: Figure) -> Markup:
        if first.source and first.source in figure.source:
            return join(figure.source.replace(first.source, "catalog"))
        return subscripted(figure.source)

    rows = [
        (f.name, subscripted(f.symbol), *values, f.unit, tag("span", source(f), css="quiet"))
        for f, *values in zip(first.working, *(_values(b) for _, b in columns), strict=True)
    ]
    header = ("Figure", "Symbol", *(_numbers_text(n) for n, _ in columns), "Unit", "Source")
    catalog = tag("span", f" Catalog: {first.source}", css="aside") if first.source else ""
    caption = join(first.designation, catalog)
    return tag("div", table(header, rows, range(2, 2 + len(columns)), caption), css="figures")
