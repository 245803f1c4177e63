"""Ewellix IL-06013, chapters 3.1 and 3.3: bushings, their seals and their grease fittings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ewellix_rows import (
    BALL_LETTERS,
    OPENING_COLUMNS,
    RATING_COLUMNS,
    Family,
    bearing_constants,
    caution,
    columns,
    is_plain,
    joined,
    number,
    variant_constants,
)
from ewellix_text import Book
from rail_tables import Row

_CLOSED = "d D length C1 b rows"
_OPEN = "d D length C1 b E alpha rows"
_BALL = (
    ("LBBR", "3.1.1", "d D length rows", "Compact ball bushing", "LSHS"),
    ("LBCR", "3.3.1", _CLOSED, "Ball bushing, rigid", "LSCS"),
    ("LBCD", "3.3.2", _CLOSED, "Ball bushing, self-aligning", "LSCS"),
    ("LBCT", "3.3.3", _OPEN, "Open ball bushing, rigid", "LRCB"),
    ("LBCF", "3.3.4", _OPEN, "Open ball bushing, self-aligning", "LRCB"),
    ("LBHT", "3.3.5", _OPEN, "Open ball bushing for heavy duty, rigid", "LRCB"),
)
_COLUMNS = {
    "outer_diameter [mm]": "D",
    "length [mm]": "length",
    "groove_span [mm]": "C1",
    "groove_width [mm]": "b",
    **OPENING_COLUMNS,
    "ball_rows [-]": "rows",
    "contact_length [mm]": "contact",
    **RATING_COLUMNS,
    "caution": "caution",
}


def families(book: Book) -> Iterator[Family]:
    for name, section, letters, description, fixture in _BALL:
        ratings, stainless = (book.table(section, i, f"model * {BALL_LETTERS}") for i in (1, 2))
        if _ratings_of(ratings) != _ratings_of(stainless):
            raise ValueError(f"stainless {name} is rated differently")
        rows = joined(ratings, book.table(section, 0, letters))
        yield _bushings(name, section, description, fixture, rows)
    compact = book.table("3.1.2", 0, "d _ D length C4 C Cfast C0 mass model")
    yield _bushings("LPBR", "3.1.2", "Compact plain bushing", "LSHS", compact)
    yield from _standard_plain(book)
    yield _seals(book)
    yield _fittings(book)


def _ratings_of(rows: list[Row]) -> list[list[str]]:
    return [[row[letter] for letter in BALL_LETTERS.split()] for row in rows]


def _standard_plain(book: Book) -> Iterator[Family]:
    sizes = book.table("3.3.6", 0, "d D length C1 b C4 E alpha")
    ratings = book.table("3.3.6", 1, "model open_model mass open_mass C Cfast C0")
    rows = list(joined(ratings, sizes))
    closed = [row | {"E": "", "alpha": ""} for row in rows]
    yield _bushings("LPAR", "3.3.6", "Plain bushing", "LSCS", closed)
    open_ = [r | {"model": r["open_model"], "mass": r["open_mass"]} for r in rows if "E" in r]
    yield _bushings("LPAT", "3.3.6", "Open plain bushing", "LRCB", open_)


def _bushings(name: str, section: str, text: str, fixture: str, rows: Iterable[Row]) -> Family:
    constants = {
        "kind": "plain-bushing" if is_plain(name) else "bushing",
        "body": "bushing",
        "description": text,
        **variant_constants(name, name),
        **bearing_constants(name),
        "fixture": fixture,
    }
    table = []
    for row in rows:
        contact = number(2 * float(row["C4"])) if "C4" in row else ""
        table.append(columns(row | {"contact": contact, "caution": caution(name, row)}, _COLUMNS))
    return Family(name, section, constants, table)


def _seals(book: Book) -> Family:
    constants = {
        "kind": "accessory",
        "body": "bushing",
        "description": "External shaft seal for compact bushings",
        "max_speed [m/s]": "3",
    }
    letters = {"outer_diameter [mm]": "D", "length [mm]": "B1", "mass [kg]": "mass"}
    rows = book.table("3.1.3", 0, "d D B1 model", "d D B1 mass model")
    table = [columns(row, letters) for row in rows]
    for row in table:
        short = f"SP-{row['size']}x{row['outer_diameter [mm]']}x{row['length [mm]']}"
        row["aliases"] = f"{row['model'].removesuffix('/SEAL')}|{short}|SP {row['size']}"
    return Family("SP", "3.1.3", constants, table)


def _fittings(book: Book) -> Family:
    rows = book.table("3.3.7", 0, "shaft G L L1 L2 k1 e SW model _ _ _ _ torque")
    letters = {
        "description": "description",
        "thread": "G",
        "height [mm]": "L",
        "pin_length [mm]": "L1",
        "thread_length [mm]": "L2",
        "pin_diameter [mm]": "k1",
        "length [mm]": "e",
        "width [mm]": "SW",
        "tightening_torque [N m]": "torque",
    }
    table = []
    for model, row in {row["model"]: row for row in rows}.items():
        shafts = ", ".join(other["shaft"] for other in rows if other["model"] == model)
        description = f"Grease fitting that locates a standard bushing of size {shafts}"
        table.append(columns(row | {"description": description}, letters))
    constants = {
        "kind": "accessory",
        "body": "grease_fitting",
        "fits": "{model}",
        "diameter [mm]": "",
    }
    return Family("VN-LHC", "3.3.7", constants, table)
