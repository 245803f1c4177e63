"""Ewellix IL-06013, chapters 3.2, 3.4 and 3.5: units and housings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ewellix_rows import (
    BALL_LETTERS,
    OPENING_COLUMNS,
    PLAIN_LETTERS,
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
from rail_tables import Row, add_note


@dataclass(frozen=True)
class Housing:
    """One section of the book: a table of dimensions, then a table of ratings for each family."""

    section: str
    letters: str
    """The dimensions' columns. B is the bushing's length: the book's C, which is also a rating."""
    families: str
    """In the order of their tables, each with its bushing: "LUCR:LBCR, LUCR PA:LPAR"."""
    description: str
    fixture: str
    body: str = "unit"
    per_shaft: int = 1
    constants: Mapping[str, str] = field(default_factory=dict)
    later_letters: str = ""


_CAST = "d A A1 B Da H H1 H2 J J1 J2 L N N2"
_COVERED = "d A Da H H1 H2 H3 H4 J J1 L N N1"
_TANDEM = "d A B Da H H1 H2 H3 J J1 L N N1"
_QUADRO = "B Da H H1 H2 H3 J L L1 N N1"
_GAP = " E alpha"
_SLOTTED = {"slotted": "yes"}
_TWO_SCREWS = {"note": "Held by two screws. Which two of the four holes drawn exist is not known."}
_ONE_DIRECTION = "The static rating holds only for a load in the main direction."
_FAMILIES_ONLY_IN_2020 = ("LQBR", "LQBR PB")

# fmt: off
_HOUSINGS = (
    Housing("3.2.1", "d A Da H H1 H2 H3 L J N N1", "LUHR:LBBR, LUHR PB:LPBR",
            "Compact unit", "LSHS"),
    Housing("3.2.2", "d A B Da H H1 H2 H3 L J N N1", "LUJR:LBBR, LUJR PB:LPBR",
            "Compact unit with external seals", "LSHS", constants={"max_speed [m/s]": "3"}),
    Housing("3.2.3", _TANDEM, "LTBR:LBBR, LTBR PB:LPBR",
            "Compact tandem unit", "LSHS", per_shaft=2, constants=_TWO_SCREWS),
    Housing("3.2.4", "d A Da H H1 H2 H3 J L L1 N N1", "LTDR:LBBR, LTDR PB:LPBR",
            "Compact duo unit", "LEBS A"),
    Housing("3.2.5", "d A B Da H H1 H2 H3 J J1 L L1 N N1", "LQBR:LBBR, LQBR PB:LPBR",
            "Compact quadro unit", "LEBS A", per_shaft=2),
    Housing("3.4.1", _CAST, "LUCR:LBCR, LUCD:LBCD, LUCR PA:LPAR",
            "Die-cast unit", "LSCS", "cast_unit"),
    Housing("3.4.2", _CAST, "LUCS:LBCR, LUCE:LBCD",
            "Slotted die-cast unit", "LSCS", "cast_unit", constants=_SLOTTED),
    Housing("3.4.3", _CAST + _GAP, "LUCT:LBCT, LUCF:LBCF, LUCT PA:LPAT",
            "Open die-cast unit", "LRCB", "cast_unit"),
    Housing("3.4.4", _CAST + _GAP, "LUCT BH:LBHT",
            "Open die-cast unit for heavy duty", "LRCB", "cast_unit"),
    Housing("3.4.5", _COVERED, "LUNR:LBCR, LUND:LBCD, LUNR PA:LPAR",
            "Unit", "LSNS"),
    Housing("3.4.6", _COVERED, "LUNS:LBCR, LUNE:LBCD",
            "Slotted unit", "LSNS", constants=_SLOTTED),
    Housing("3.4.7", _COVERED + _GAP, "LUNT:LBCT, LUNF:LBCF, LUNT PA:LPAT",
            "Open unit", "LRCB"),
    Housing("3.4.8", "d A A1 B Da D2 J L N", "LVCR:LBCR, LVCD:LBCD, LVCR PA:LPAR",
            "Flanged unit", "LSCS", "flanged_unit"),
    Housing("3.4.9", _TANDEM, "LTCR:LBCR, LTCD:LBCD, LTCR PA:LPAR",
            "Tandem unit", "LSNS", per_shaft=2, constants=_TWO_SCREWS),
    Housing("3.4.10", _TANDEM + _GAP, "LTCT:LBCT, LTCF:LBCF, LTCT PA:LPAT",
            "Open tandem unit", "LRCB", per_shaft=2, constants=_TWO_SCREWS),
    Housing("3.4.11", f"d {_QUADRO}", "LQCR:LBCR, LQCD:LBCD, LQCR PA:LPAR",
            "Quadro unit", "LEAS A", per_shaft=2, later_letters=f"d A {_QUADRO}"),
    Housing("3.4.12", f"d {_QUADRO}{_GAP}", "LQCT:LBCT, LQCF:LBCF, LQCT PA:LPAT",
            "Open quadro unit", "LRCB", per_shaft=2, later_letters=f"d A {_QUADRO}{_GAP}"),
)
# fmt: on

_CAST_COLUMNS = {
    "length [mm]": "overall",
    "width [mm]": "L",
    "height [mm]": "H2",
    "mount_height [mm]": "H",
    "foot_length [mm]": "A",
    "foot_height [mm]": "H1",
    "barrel_length [mm]": "A1",
    "bushing_diameter [mm]": "Da",
    "bushing_length [mm]": "B",
    "hole_pitch_x [mm]": "J1",
    "hole_pitch_y [mm]": "J",
    "hole_diameter [mm]": "N",
    "second_hole_pitch_y [mm]": "J2",
    "second_hole_diameter [mm]": "N2",
    **OPENING_COLUMNS,
}
_COLUMNS = {
    "unit": {
        "length [mm]": "A",
        "width [mm]": "L",
        "height [mm]": "H1",
        "mount_height [mm]": "H",
        "bushing_diameter [mm]": "Da",
        "bushing_length [mm]": "B",
        "bushing_spacing [mm]": "spacing",
        "shaft_spacing [mm]": "L1",
        "hole_pitch_x [mm]": "J1",
        "hole_pitch_y [mm]": "J",
        "hole_diameter [mm]": "N",
        "thread": "N1",
        "thread_depth [mm]": "H3",
        "screw_seat [mm]": "H2",
        **OPENING_COLUMNS,
    },
    "cast_unit": _CAST_COLUMNS,
    "flanged_unit": {
        "length [mm]": "B",
        "width [mm]": "L",
        "height [mm]": "L",
        "flange_thickness [mm]": "A1",
        "barrel_length [mm]": "A",
        "barrel_diameter [mm]": "D2",
        "bushing_diameter [mm]": "Da",
        "hole_pitch_y [mm]": "J",
        "hole_diameter [mm]": "N",
    },
}
_FROM_BUSHING = ("groove_span [mm]", "groove_width [mm]")
_BEARING_WORDS = {"LBCD": "self-aligning ball bushing", "LBCF": "self-aligning ball bushing"}


def families(book: Book, bushings: Mapping[str, Family]) -> Iterator[Family]:
    for housing in _HOUSINGS:
        sizes = book.table(housing.section, 0, housing.letters, housing.later_letters)
        for index, pair in enumerate(housing.families.split(", "), start=1):
            name, series = pair.split(":")
            letters = f"model * {PLAIN_LETTERS if is_plain(series) else BALL_LETTERS}"
            read = book.earlier if name in _FAMILIES_ONLY_IN_2020 else book.table
            rows = joined(read(housing.section, index, letters), sizes)
            table = [_unit(housing, name, bushings[series], row) for row in rows]
            yield Family(name, housing.section, _constants(housing, name, series), table)
    yield from _empty_housings(book, bushings["LBCT"])


def _constants(housing: Housing, name: str, series: str) -> Row:
    inside = "plain bushing" if is_plain(series) else _BEARING_WORDS.get(series, "ball bushing")
    several = housing.per_shaft > 1 or "L1" in housing.letters
    notes = (housing.constants.get("note"), _ONE_DIRECTION if is_plain(series) else "")
    return {
        "kind": "unit",
        "body": housing.body,
        "description": f"{housing.description}, {inside}{'s' if several else ''}",
        **variant_constants(name, series),
        **({"aliases": "LTCD {size} PA"} if name == "LTCR PA" else {}),
        **bearing_constants(series),
        "fixture": housing.fixture,
        **housing.constants,
        "note": " ".join(filter(None, notes)),
    }


def _unit(housing: Housing, name: str, bushings: Family, row: Row) -> Row:
    (bushing,) = (other for other in bushings.rows if other["size"] == row["d"])
    row.setdefault("B", bushing["length [mm]"])
    row["overall"] = number(max(float(row["A"]), float(row["B"])))
    if housing.per_shaft == 2:
        row["spacing"] = number(float(row["A"]) - float(row["B"]))
    if housing.section in ("3.4.11", "3.4.12"):
        row["J1"] = row["J"]
    if name == "LTCR PA":
        row["model"] = f"LTCR {row['d']} PA"
        add_note(row, f"The tables print it as LTCD {row['d']} PA.")
    if bushings.name == "LBBR" and row["d"] in ("25", "30", "40"):
        _take_lower_dynamic_rating(row)
    if name == "LUCT BH" and row["d"] in ("30", "40", "50"):
        add_note(row, "The printed mass is a sixth more than that of its housing and bushing.")
    row["caution"] = caution(bushings.name, row)
    cells = columns(row, {**_COLUMNS[housing.body], **RATING_COLUMNS, "caution": "caution"})
    shown = _FROM_BUSHING if housing.body != "unit" else ()
    return cells | {column: bushing[column] for column in ("contact_length [mm]", *shown)}


def _take_lower_dynamic_rating(row: Row) -> None:
    lower, higher = sorted((row["Cmin"], row["Cmax"]), key=float)
    row["Cmin"] = row["Cmax"] = lower
    add_note(
        row, f"The higher C of {higher} N is left out: it is not in the best static direction."
    )


def _empty_housings(book: Book, open_bushings: Family) -> Iterator[Family]:
    letters = "Da A A1 H H1 H2 J J1 J2 L N N2"
    closed = _housing_rows(book, "3.5.1", letters, "model slotted mass fitting _")
    slotted = [row | {"model": row["slotted"]} for row in closed]
    gaps = [{"d": row["size"], "E": row["opening_width [mm]"]} for row in open_bushings.rows]
    open_ = joined(_housing_rows(book, "3.5.2", f"{letters} alpha _", "model mass fitting _"), gaps)
    layout = {**_CAST_COLUMNS, "grease_fitting": "fitting", "mass [kg]": "mass"}
    for name, section, description, extra, rows in (
        ("LHCR", "3.5.1", "Die-cast housing", {}, closed),
        ("LHCS", "3.5.1", "Slotted die-cast housing", _SLOTTED, slotted),
        ("LHCT", "3.5.2", "Open die-cast housing", {"aliases": "LHCT {size}"}, list(open_)),
    ):
        constants = {"kind": "housing", "body": "cast_unit", "description": description, **extra}
        yield Family(name, section, constants, [columns(row, layout) for row in rows])


def _housing_rows(book: Book, section: str, sizes: str, names: str) -> list[Row]:
    pairs = zip(book.table(section, 0, sizes), book.table(section, 1, names), strict=True)
    return [
        size | name | {"overall": max(size["A"], size["A1"], key=float)} for size, name in pairs
    ]
