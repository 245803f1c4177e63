"""Turns rows of Ewellix IL-06013, named by its letters, into catalog tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from rail_tables import Row, add_note

BALL_LETTERS = "mass Cmin Cmax C0min C0max"
PLAIN_LETTERS = "mass C Cfast C0"
RATING_COLUMNS = {
    "dynamic_rating_min [N]": "Cmin",
    "dynamic_rating [N]": "Cmax C",
    "dynamic_rating_fast [N]": "Cfast",
    "static_rating_min [N]": "C0min",
    "static_rating [N]": "C0max C0",
    "mass [kg]": "mass",
}
OPENING_COLUMNS = {"opening_width [mm]": "E", "opening_angle [deg]": "alpha"}
DESIGN_A_CAUTION = (
    "The open size 40 of design D was not yet made in 2024, and the design A that comes in its "
    "place has ratings up to 40 % lower. Ask the maker which one you will get."
)
_OPEN = ("LBCT", "LBCF", "LBHT", "LPAT")
_SELF_ALIGNING = ("LBCD", "LBCF")


@dataclass(frozen=True)
class Family:
    """One catalog table."""

    name: str
    section: str
    constants: Mapping[str, str]
    rows: Sequence[Row]


def size_of(row: Row) -> str:
    return row.get("d") or row["model"].split()[1].split("-")[0]


def joined(*tables: Sequence[Row]) -> Iterator[Row]:
    """Each row of the first table, with the cells and notes of its size in the others."""
    for first in tables[0]:
        row: Row = {"d": size_of(first)}
        for table in reversed(tables):
            (match,) = (other for other in table if size_of(other) == row["d"])
            row |= {letter: cell for letter, cell in match.items() if letter != "note"}
            add_note(row, match.get("note", ""))
        yield row


def columns(row: Row, letters: Mapping[str, str]) -> Row:
    """The row under the catalog's column names. Of several letters, the first found counts."""
    cells = {
        column: next((row[letter] for letter in choice.split() if letter in row), "")
        for column, choice in letters.items()
    }
    return {
        "model": row.get("model", ""),
        "size": size_of(row),
        **cells,
        "note": row.get("note", ""),
    }


def number(value: float) -> str:
    return f"{value:g}"


def bearing_constants(bushing: str) -> Row:
    """How a bushing of this series, or a unit that holds it, is rated."""
    constants = {"bushing": bushing, "open": "yes" if bushing in _OPEN else "no", "guide": "LJM"}
    if is_plain(bushing):
        return {"rules": "ewellix-plain", **constants}
    misalignment = "30" if bushing in _SELF_ALIGNING else "0"
    ball = {"rating_distance [km]": "100", "misalignment [arcmin]": misalignment}
    return {"rules": "ewellix-ball", **ball, **constants}


def variant_constants(family: str, bushing: str) -> Row:
    """The designation of a ball bearing, also without the letter of its design."""
    if is_plain(bushing):
        return {}
    variants = "[-{seal}][/{material}]"
    short = {} if " " in family else {"aliases": f"{family} {{size}}{variants}"}
    return {"designation": "{model}" + variants, **short}


def caution(bushing: str, row: Row) -> str:
    return DESIGN_A_CAUTION if bushing in ("LBCT", "LBCF") and size_of(row) == "40" else ""


def is_plain(bushing: str) -> bool:
    return bushing.startswith("LP")
