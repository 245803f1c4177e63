"""Reads the tables of the two editions of Ewellix IL-06013 against each other."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import groupby

from rail_tables import Row, add_note

_HEADING = re.compile(r"(\d\.\d\.\d+) ")
_FOOTNOTE = re.compile(r"\^\{[^}]*\}|[¹²³⁴⁵ⁿ]+⁾")
_NUMBER = re.compile(r"(\d{1,3}( \d{3})+|\d+)(,\d+)?")
_FIRST_CELL = re.compile(r"\d+$|L[A-Z]{2,3} \d|LJ[A-Z]+$")
_RATINGS = ("Cmin", "Cmax", "C0min", "C0max", "C", "Cfast", "C0")

Table = list[list[str]]

# Where the editions differ the later one counts, but for these. A rating that differs must be
# listed here or in _LATER_IS_RIGHT, so that none is settled unseen.
_EARLIER_IS_RIGHT = {"LZAU 40-2LS", "LZAU 40-2LS/HV6"}
_LATER_IS_RIGHT = {
    "LUCS 50",
    *(f"{family} {size}" for family in ("LTBR", "LTDR") for size in (25, 30, 40)),
}


class Book:
    """Both editions. A table is found by its section and its place in that section."""

    def __init__(self, earlier: str, later: str) -> None:
        self._earlier, self._later = _sections(earlier), _sections(later)

    def earlier(self, section: str, index: int, letters: str) -> list[Row]:
        """A table that the later text lacks or garbles. `letters` names its columns."""
        return _named(self._earlier[section][index], letters)

    def later(self, section: str, index: int, letters: str) -> list[Row]:
        return _named(self._later[section][index], letters)

    def table(self, section: str, index: int, letters: str, later_letters: str = "") -> list[Row]:
        """The rows of both editions in one, with a note wherever they differ."""
        earlier = self.earlier(section, index, letters)
        later = self.later(section, index, later_letters or letters)
        return [_settled(*pair) for pair in zip(earlier, later, strict=True)]


def _sections(text: str) -> dict[str, list[Table]]:
    sections: dict[str, list[Table]] = {}
    tables: list[Table] = []
    for is_table, lines in groupby(
        text.splitlines(), key=lambda line: bool(re.search("[|\t]", line))
    ):
        if is_table:
            rows = [cells for cells in map(_cells, lines) if cells and _FIRST_CELL.match(cells[0])]
            tables.extend([rows] if rows else [])
            continue
        for heading in filter(None, map(_HEADING.match, lines)):
            tables = sections[heading[1]] = []
    return sections


def _cells(line: str) -> list[str]:
    """A row's filled cells, with numbers as Python writes them and a dash as an empty text."""
    cells = [" ".join(_FOOTNOTE.sub("", cell).split()) for cell in re.split("[|\t]", line)]
    return [_value(cell.replace("×", "x")) for cell in cells if cell]


def _value(cell: str) -> str:
    if _NUMBER.fullmatch(cell):
        return f"{float(cell.replace(' ', '').replace(',', '.')):g}"
    return "" if cell in ("-", "–") else re.sub(r"^(L[A-Z]+ \d+)([A-Z])", r"\1 \2", cell)


def _named(table: Table, letters: str) -> list[Row]:
    """A column named _ is dropped, and one named * stands for all further designations."""
    names = letters.split()
    rows = []
    for cells in table:
        if names[1] == "*":
            numbers = [cell for cell in cells if cell[:1].isdigit()]
            cells = [cells[0], "", *numbers]
        if len(cells) > len(names):
            raise ValueError(f"{cells} has more cells than {names}")
        rows.append({n: c for n, c in zip(names, cells, strict=False) if c and n not in "_*"})
    return rows


def _settled(earlier: Mapping[str, str], later: Mapping[str, str]) -> Row:
    name = earlier.get("model", "")
    right, wrong, year = (
        (earlier, later, 2024) if name in _EARLIER_IS_RIGHT else (later, earlier, 2020)
    )
    row = {**wrong, **right}
    differing = [letter for letter, cell in wrong.items() if _differs(letter, cell, row[letter])]
    if "model" in differing and row["model"].split()[0] != name.split()[0]:
        # The later text calls the rigid tandem unit by the name of the self-aligning one.
        row["model"] = name
        differing.remove("model")
        add_note(row, f"The 2024 edition prints this row as {later['model']}.")
    misread = all(" " in wrong[letter] for letter in differing if letter in _RATINGS)
    if not misread and name not in _EARLIER_IS_RIGHT | _LATER_IS_RIGHT:
        raise ValueError(f"the editions rate {name} differently: {earlier} and {later}")
    if differing:
        cells = ", ".join(f"{letter} {wrong[letter]}" for letter in differing)
        add_note(row, f"The {year} edition prints {cells}.".replace('"', "as a stray sign"))
    return row


def _differs(letter: str, first: str, second: str) -> bool:
    """The earlier edition rounds the openings E to whole millimetres."""
    if letter == "E":
        return round(float(first)) != round(float(second))
    return first != second
