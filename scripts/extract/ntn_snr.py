"""Writes the tables of NTN-SNR's LGB and LGM carriages and rails from the catalogue's text."""

from __future__ import annotations

import re
from decimal import Decimal

from ntn_snr_text import SOURCE, between, table_rows, value, values
from rail_tables import (
    Row,
    add_note,
    arguments,
    least_end_distance,
    plain,
    screw_through,
    write,
)

CARRIAGE = {
    "kind": "carriage",
    "body": "carriage",
    "rules": "ntn-snr",
    "rating_distance [km]": "50",
    "family": "{series} {style}",
    "designation": "{series} {size:02} {style}",
    "order_code": "{series} {size:02} {style} {seal} {precision} {preload} -N",
    "aliases": "{series} {size:02} {style} {count} {seal} {word} {any} {precision} {preload}"
    " -{any} -{any} -{any} N",
    "pair_moment_factor_roll [1/m]": "{moment_factor_roll}",
}
RAIL = {
    "kind": "rail",
    "body": "rail",
    "jointed": "yes",
    "family": "{series}",
    "designation": "{series} {size:02}",
    "order_code": "{series} {size:02} {mounting} {length:05} {precision}"
    " -{arrangement} -{jointed} -{end_distance:.1f} N",
}
NAME = re.compile(r"(LGB[CX][HSX]|LGM[CX])O?(\d+)[ |]+([FBW][SNLE])")
BODY_LETTERS = {
    18: "H W W2 E L B J MQ ih I L1 H2 T1 N T2 L2 H3 Lx",
    17: "H W W2 E L B J MQ I L1 H2 T1 N T2 L2 H3 Lx",
    13: "H W W2 E L B J MQ I L1 H2 T1 N",
}
CARRIAGE_COLUMNS = {
    "length [mm]": "L",
    "width [mm]": "W",
    "mount_height [mm]": "H",
    "clearance [mm]": "E",
    "body_length [mm]": "L1",
    "hole_pitch_x [mm]": "J",
    "hole_pitch_y [mm]": "B",
    "thread": "MQ",
    "rail_width [mm]": "W1",
    "rail_height [mm]": "H1",
    "port_below_top [mm]": "T1",
    "nipple_length [mm]": "N",
    "dynamic_rating [kN]": "C",
    "static_rating [kN]": "C0",
    "static_moment_roll [kN m]": "MX",
    "static_moment_pitch [kN m]": "MY",
    "static_moment_yaw [kN m]": "MZ",
    "moment_factor_roll [1/m]": "k1x",
    "moment_factor_pitch [1/m]": "k1y",
    "moment_factor_yaw [1/m]": "k1z",
    "pair_moment_factor_pitch [1/m]": "k2y",
    "pair_moment_factor_yaw [1/m]": "k2z",
    "mass [kg]": "kg",
}
RAIL_COLUMNS = {
    "width [mm]": "W1",
    "height [mm]": "H1",
    "hole_pitch [mm]": "F",
    "hole_pitch_y [mm]": "WH",
    "hole_diameter [mm]": "d",
    "counterbore_diameter [mm]": "D",
    "counterbore_depth [mm]": "h",
    "screw@mounting=C": "MR",
    "thread_depth@mounting=C [mm]": "t",
    "mass_per_metre [kg/m]": "kg/m",
}
LOW_FACTORS = [
    ("k1x", "209.1", "217.1", "which is C0 / MX and the safer"),
    ("k1y", "255.6", "271.4", "which is C0 / MY and the safer"),
    ("k1z", "255.6", "271.4", "which is C0 / MZ and the safer"),
]
CORRECTIONS = {
    "LGMC 09 BN": LOW_FACTORS,
    "LGMX 09 BN": LOW_FACTORS,
    "LGBCH 45 BL": [("L1", "110.8", "110", "as in the other carriages of this size and length")],
    "LGBCH 55 BE": [("L", "210.8", "210", "as in table 5.2")],
    "LGBXH 20 BE": [("L", "98.13", "98.1", "as in table 5.2")],
    "LGBXS 20 BN": [
        ("C", "14.57", "14.56", "as in the other carriages of this size and length"),
        ("kg", "0.22", "0.26", "as for LGBCS 20 BN, which has the same body"),
    ],
    "LGMX 07 BN": [("k2z", "56.1", "64.2", "equal to k2y as in every other row")],
}
ONE_SIDED_SEALS = {"ES": "EE", "FS": "FF", "GS": "GG"}
FORMS = {"F": "Flanged", "B": "Square", "W": "Wide"}
LENGTHS = {"S": "short", "N": "standard length", "L": "long", "E": "extra long"}
HEIGHTS = {"H": "normal height, ", "X": "medium height, ", "S": "low, ", "": "stainless, "}
CAGES = {"C": "with ball chain", "X": "without ball chain"}


def main() -> None:
    text, folder = arguments(__doc__, "ntn-snr")
    printed = printed_carriages(text)
    for series, profile, chapters in (
        ("LGB", "four-row", "7.2 to 7.9"),
        ("LGM", "two-row", "7.10 to 7.13"),
    ):
        rows = [row for row in printed if row["series"].startswith(series)]
        constants = {**SOURCE, "profile": profile}
        constants["publication"] += f", chapters {chapters}"
        carriages = [carriage(row) for row in rows]
        write(folder / f"{series.lower()}-carriages.csv", constants | CARRIAGE, carriages)
        write(folder / f"{series.lower()}-rails.csv", constants | RAIL, rails(rows, text))


def printed_carriages(text: str) -> list[Row]:
    """Each carriage by the catalogue's letters, joined from its two half rows and three tables."""
    found: dict[str, Row] = {}
    for cells in table_rows(between(text, "## 7.2 ", "Tabelle 7.1")):
        line = "|".join(cells)
        if not (name := NAME.search(line)):
            continue
        series, size, style = name[1], int(name[2]), name[3]
        row = found.setdefault(
            f"{series} {size:02} {style}", {"series": series, "size": str(size), "style": style}
        )
        rest = (line[: name.start()] + line[name.end() :]).strip("| ").split("|")
        row |= values(BODY_LETTERS[len(rest)], rest) if name.start() == 0 else load_half(row, rest)
    factors = by_size(between(text, "Tabelle. 2.4", "\n#"), "k1x k1y k2y k1z k2z")
    seals = by_size(between(text, "Tabelle 5.2 F", "\n#"), "SS UU AA BB EE FF GG VV WW LL JJ")
    for designation, row in found.items():
        length = row["style"] if row["series"].startswith("LGM") else row["style"][1]
        key = f"{row['series'][:3]}{int(row['size']):02}{length}"
        row |= factors[key] | seals[key]
        for letter, wrong, right, reason in CORRECTIONS.get(designation, ()):
            if row[letter] != wrong:
                raise ValueError(f"{designation}: {letter} is no longer printed as {wrong}")
            row[letter] = right
            add_note(row, f"{letter} is printed as {wrong}; {right} is used, {reason}.")
        if row["L"] != row["AA"]:
            raise ValueError(f"{designation}: its length differs from that of table 5.2")
    return list(found.values())


def load_half(row: Row, cells: list[str]) -> Row:
    """The rail, ratings and masses. Some rows repeat a cell: the thread, or the yaw moment."""
    letters = "W1 H1 F WH d D h MR t" if row["series"].startswith("LGM") else "W1 H1 F d D h MR t"
    count = len(letters.split())
    loads = [cell for cell in cells[count:] if not cell.startswith("M")]
    if len(loads) == 8 and loads[4] == loads[5]:
        del loads[5]
    return values(letters, cells[:count]) | values("C C0 MX MY MZ kg kg/m", loads)


def by_size(text: str, letters: str) -> dict[str, Row]:
    """A table whose rows, sometimes two to a line, begin with a name such as LGB_25_N."""
    count = len(letters.split())
    return {
        cell.replace("_", ""): values(letters, cells[index + 1 : index + 1 + count])
        for cells in table_rows(text)
        for index, cell in enumerate(cells)
        if re.fullmatch(r"LG[BM]_\w+", cell)
    }


def carriage(printed: Row) -> Row:
    series, form, length = printed["series"], printed["style"][0], printed["style"][1]
    row = {name: printed[name] for name in ("series", "size", "style")}
    row["fits"] = fits(printed)
    row |= {column: printed[letter] for column, letter in CARRIAGE_COLUMNS.items()}
    row["height [mm]"] = plain(Decimal(printed["H"]) - Decimal(printed["E"]))
    row["thread_depth [mm]"] = printed["I"]
    row["flange_thickness [mm]"] = printed["I"] if form == "F" else ""
    row["port_diameter [mm]"] = printed["H2"].removeprefix("M")
    if series.startswith("LGB"):
        row |= seal_lengths(printed)
    row["description"] = (
        f"{FORMS[form]} carriage, {LENGTHS[length]}, {HEIGHTS[series[4:]]}{CAGES[series[3]]}"
    )
    row["note"] = printed.get("note", "")
    if series.startswith("LGBX") and printed["C"] == "44.19":
        add_note(
            row, "C is as printed; by the ratio to LGBC in all other rows it would be 43.2 kN."
        )
    return row


def seal_lengths(printed: Row) -> Row:
    """Table 5.2. It lacks the one-sided seals, which add half as much and shift the body."""
    row = {f"length@seal={seal} [mm]": printed[seal] for seal in ("EE", "FF", "GG", "VV", "WW")}
    for one_side, both_sides in ONE_SIDED_SEALS.items():
        added = (Decimal(printed[both_sides]) - Decimal(printed["L"])) / 2
        row[f"length@seal={one_side} [mm]"] = plain(Decimal(printed["L"]) + added)
        row[f"body_offset@seal={one_side} [mm]"] = plain(-added / 2)
    return row


def rails(carriages: list[Row], text: str) -> list[Row]:
    """The rails, which every carriage's row repeats."""
    longest = next(
        cells[1:] for cells in table_rows(between(text, "Tabelle 7.1 S", "\n#")) if "4000" in cells
    )
    found: dict[str, Row] = {}
    for printed in carriages:
        series = rail_series(printed)
        group = {"LGBR": 0, "LGMR": 1 if printed["size"] == "7" else 2, "LGMW": 3}[series]
        row = {"series": series, "size": printed["size"], "fits": fits(printed)}
        row |= {column: printed.get(letter, "") for column, letter in RAIL_COLUMNS.items()}
        row["screw"] = screw_through(printed["d"])
        row["min_end_distance [mm]"] = least_end_distance(printed["D"])
        row["max_length [mm]"] = value(longest[group])
        row["description"] = {
            "LGBR": "Profile rail",
            "LGMR": "Miniature rail, stainless",
            "LGMW": "Wide miniature rail, stainless",
        }[series]
        if series == "LGMW" and row["screw"] == "M4":
            add_note(row, "Table 3.2 names M3 screws; the hole and its counterbore are for M4.")
        if found.setdefault(row["fits"], row) != row:
            raise ValueError(f"the tables disagree on the rail {row['fits']}")
    return sorted(found.values(), key=lambda row: (row["series"], int(row["size"])))


def rail_series(printed: Row) -> str:
    return printed["series"][:3] + ("W" if printed["style"].startswith("W") else "R")


def fits(printed: Row) -> str:
    return f"{rail_series(printed).removesuffix('R')} {printed['size']}"


if __name__ == "__main__":
    main()
