"""Ewellix IL-06013, chapters 3.6 to 3.8: shaft blocks, supports, shafts and slides."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from ewellix_rows import Family, columns, joined, number
from ewellix_text import Book
from rail_tables import Row

_SUPPORT_LENGTH_M = 0.6
"""The length that a support's printed mass belongs to. The text gives none: every hole pitch
divides this one, and the cross-sections give these masses with it."""

_SHAFTS = {
    "LJM": "Hardened shaft",
    "LJMR": "Hardened stainless shaft",
    "LJMS": "Hardened stainless shaft, the softer grade",
    "LJMH": "Hardened shaft, hard chrome plated",
    "LJT": "Hardened hollow shaft",
}
_SUPPORT_COLUMNS = {
    "width [mm]": "A",
    "mount_height [mm]": "H",
    "foot_height [mm]": "H1",
    "seat_width [mm]": "M",
    "flank_angle [deg]": "beta",
}
_SUPPORT_HOLES = {
    "hole_pitch_y [mm]": "J1",
    "hole_diameter [mm]": "N",
    "shaft_hole_diameter [mm]": "N1",
}
_FREE_HOLES = {"hole_pitch [mm]": "J", "first_hole [mm]": "Jx", "min_end_distance [mm]": "d"}
_HOLE_ROW = _FREE_HOLES | {"min_end_distance [mm]": "Jx", "max_end_distance [mm]": "Jx"}


def blocks(book: Book) -> Iterator[Family]:
    common = {"length [mm]": "A", "width [mm]": "L", "hole_pitch_y [mm]": "J", "mass [kg]": "mass"}
    common["hole_diameter [mm]"] = "N"

    def family(name: str, section: str, text: str, rows: list[Row], own: Row) -> Family:
        constants = {"kind": "shaft-block", "body": "shaft_block", "description": text}
        if name in ("LSCS", "LEBS A"):
            constants["aliases"] = name[:4] + " {size}"
        return Family(name, section, constants, [columns(row, common | own) for row in rows])

    cast = book.table("3.6.1", 0, "d A H H1 H2 J J2 J3 L L1 N N2 model mass")
    single = {"mount_height [mm]": "H", "height [mm]": "H2"}
    foot = {"foot_height [mm]": "H1", "boss_width [mm]": "L1", "second_hole_pitch_x [mm]": "J3"}
    foot |= {"second_hole_pitch_y [mm]": "J2", "second_hole_diameter [mm]": "N2"}
    yield family("LSCS", "3.6.1", "Die-cast shaft block", cast, single | foot)

    single |= {"thread": "N1", "thread_depth [mm]": "H3", "screw_seat [mm]": "H4"}
    letters = "d A H _ H2 H3 H4 J L N N1 model mass _"
    compact = book.table("3.6.2", 0, letters, letters.replace("H _", "H"))
    yield family("LSHS", "3.6.2", "Compact shaft block", compact, single)
    yield family("LSNS", "3.6.3", "Shaft block", book.table("3.6.3", 0, letters), single)

    def tandem(design: str) -> Row:
        heights = {"mount_height [mm]": "H", "height [mm]": "H1", "screw_seat [mm]": "H2"}
        return {name: letter + design for name, letter in heights.items()} | {
            "shaft_spacing [mm]": "L1"
        }

    compact = book.table("3.6.4", 0, "d A HA H1A H2A J L L1 N model mass _")
    yield family("LEBS A", "3.6.4", "Compact block for two fixed shafts", compact, tandem("A"))
    sizes = book.table("3.6.5", 0, "d A HA H1A H2A HB H1B H2B J L L1 N N1")
    fixed = list(joined(book.table("3.6.5", 1, "model B mass massB _"), sizes))
    yield family("LEAS A", "3.6.5", "Block for two fixed shafts", fixed, tandem("A"))
    moving = [row | {"model": row["B"], "mass": row["massB"]} for row in fixed]
    tapped = tandem("B") | {"thread": "N1", "thread_depth [mm]": "HB"}
    yield family("LEAS B", "3.6.5", "Block for two moving shafts", moving, tapped)


def supports(book: Book) -> Iterator[Family]:
    constants = {
        "kind": "shaft-support",
        "body": "shaft_support",
        "cut_to_length": "yes",
        "note": "The mass is printed without a length, and is taken to be that of 600 mm.",
    }
    layout = _SUPPORT_COLUMNS | {"mass_per_metre [kg/m]": "per_metre"}
    rows = _support_rows(book)
    drilled = [columns(row, layout | _HOLE_ROW | _SUPPORT_HOLES) for row in rows]
    yield Family("LRCB", "3.6.6", constants | {"description": "Shaft support, drilled"}, drilled)
    blank = [
        row | {"model": row["blank"], "per_metre": _per_metre(row["blank_mass"])} for row in rows
    ]
    table = [columns(row, layout) for row in blank]
    yield Family("LRCC", "3.6.6", constants | {"description": "Shaft support, undrilled"}, table)


def _support_rows(book: Book) -> list[Row]:
    """The supports, with the radial threads of the shafts that they take."""
    names = book.table("3.6.6", 1, "model blank mass blank_mass _")
    sizes = book.table("3.6.6", 0, "d A H H1 J J1 M N N1 beta")
    threads = book.table("3.7.7", 1, "d G depth shaft_J Jx")
    rows = list(joined(names, sizes, threads))
    for row in rows:
        if row["J"] != row["shaft_J"]:
            raise ValueError(f"the holes of {row['model']} do not match its shaft's")
        row["per_metre"] = _per_metre(row["mass"])
    return rows


def _per_metre(mass: str) -> str:
    return number(round(float(mass) / _SUPPORT_LENGTH_M, 2))


def shafts(book: Book) -> Iterator[Family]:
    names = " ".join(_SHAFTS)
    sizes = book.table("3.7.5", 0, f"d d1 r solid hollow _ _ _ _ {names}")
    lengths = book.earlier("3.7.4", 0, f"d {names.lower()} _")
    facts = "steel _ _ HRC _ tolerance fh fh0"
    for steel in book.table("3.7.1", 0, f"model _ _ {facts}", f"model _ {facts}"):
        name = steel["model"]
        nominal, spread = re.findall(r"\d+", steel["HRC"])
        constants = {
            "kind": "shaft",
            "body": "shaft",
            "description": _SHAFTS[name],
            "order_code": f"{name} {{size}}x{{length}} {{machining}}",
            "material": steel["steel"],
            "tolerance": steel["tolerance"],
            "hardness [HRC]": str(int(nominal) - int(spread)),
            "hardness_factor [-]": steel["fh"],
            "static_hardness_factor [-]": steel["fh0"],
            "fixture": "LSCS",
            "note": steel.get("note", ""),
        }
        layout = {"chamfer [mm]": "r", "max_length [mm]": name.lower()}
        layout["mass_per_metre [kg/m]"] = "hollow" if name == "LJT" else "solid"
        layout |= {"inner_diameter [mm]": "d1"} if name == "LJT" else {}
        rows = [row | {"model": row[name]} for row in joined(sizes, lengths) if name in row]
        yield Family(name, "3.7", constants, [columns(row, layout) for row in rows])


def machining(book: Book) -> list[Row]:
    """The option table of the shafts. Threads do not fit the wall of a hollow one."""

    def choice(code: int, text: str, families: str, sizes: str, effects: Mapping[str, str]) -> Row:
        head = {"option": "machining", "code": f"ESSC {code}", "description": text}
        offer = {"families": families, "sizes": sizes, "default": "yes" if code == 2 else ""}
        return {**head, **offer, "aliases": str(code), **effects}

    rows = [
        choice(1, "Cut and deburred", "LJ*", "5..80", {"chamfer [mm]": "none"}),
        choice(2, "Chamfered", "LJ*", "3..10", {"chamfer [mm]": "1"}),
        choice(2, "Chamfered", "LJ*", "12..80", {}),
        choice(3, "Chamfered and faced", "LJ*", "5..80", {}),
    ]
    for code, ends, text in ((4, "1", "A thread in one end"), (5, "2", "A thread in both ends")):
        for row in book.table("3.7.7", 0, "d G Ls"):
            thread = {"end_thread": row["G"], "end_thread_depth [mm]": row["Ls"]}
            rows.append(choice(code, text, "LJM*", row["d"], thread | {"threaded_ends [-]": ends}))
    radial = {"thread": "G", "thread_depth [mm]": "depth"}
    mounted = {**_HOLE_ROW, **_SUPPORT_COLUMNS, **_SUPPORT_HOLES, "supported": "yes"}
    for code, text, layout in (
        (6, "Radial threads for LRCB supports", radial | _HOLE_ROW),
        (7, "Radial threads to the customer's drawing", radial | _FREE_HOLES),
        (8, "Mounted on LRCB supports", {**radial, **mounted, "mass_per_metre [kg/m]": "added"}),
    ):
        for row in _support_rows(book):
            row |= {"yes": "yes", "added": "+" + row["per_metre"]}
            effects = {column: row[letter] for column, letter in layout.items()}
            rows.append(choice(code, text, "LJM*", row["d"], effects))
    return [*rows, choice(10, "To the customer's drawing", "LJ*", "5..80", {"jointed": "yes"})]
