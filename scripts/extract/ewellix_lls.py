"""Writes the tables of Ewellix's LLS miniature carriages and rails from the catalogue's text."""

from __future__ import annotations

import re
from decimal import Decimal

from rail_tables import Row, arguments, plain, screw_through, write

SOURCE = {
    "maker": "Ewellix",
    "publication": "Ewellix LLS miniature profile rail guides, IL-06021-DE",
    "edition": "July 2023",
    "profile": "two-row",
    "range": "ZRC",
}
CARRIAGE = {
    "kind": "carriage",
    "body": "carriage",
    "rules": "ewellix-lls",
    "rating_distance [km]": "100",
    "family": "{series}C {style}",
    "designation": "{series}C {size} {style}{seal}",
    "order_code": "{series}C {size} {style}{seal} {preload} {precision}[ {range}]",
    "aliases": "{series}S {size} {style}{seal}"
    "|{series}S {size} {style}{seal} {count} {preload} -{any} {precision}[/W{any}] E{any}",
}
RAIL = {
    "kind": "rail",
    "body": "rail",
    "family": "{series}R",
    "designation": "{series}R {size}",
    "order_code": "{series}R {size}-{length} {precision} E{end_distance_or_0}[ {range}]",
    "aliases": "{series}R {size}-{length} {precision} D E{end_distance_or_0} ZRC",
}
CHAPTERS = (
    ("3.1.1", "LLSH", "TA"),
    ("3.1.2", "LLSH", "LA"),
    ("3.1.3", "LLSW", "TA"),
    ("3.1.4", "LLSW", "LA"),
)
SECTION_LETTERS = {
    "LLSH": "size W1 H N H3 W H1 H6 F D1 D2 Emin Emax Lmax",
    "LLSW": "size W1 H N H3 W W4 W5 H1 H6 F D1 D2 Emin Emax Lmax",
}
LOAD_LETTERS = "size L1 L2 L3 W2 W3 S2 H4 kg kg/m C C0 MxC MxC0 MyC MyC0"
CARRIAGE_COLUMNS = {
    "length [mm]": "L1",
    "width [mm]": "W1",
    "mount_height [mm]": "H",
    "clearance [mm]": "H3",
    "body_length [mm]": "L2",
    "hole_pitch_x [mm]": "L3",
    "hole_pitch_y [mm]": "W3",
    "thread": "S2",
    "thread_depth [mm]": "H4",
    "rail_width [mm]": "W",
    "rail_height [mm]": "H1",
    "dynamic_rating [N]": "C",
    "static_rating [N]": "C0",
    "dynamic_moment_roll [N m]": "MxC",
    "dynamic_moment_pitch [N m]": "MyC",
    "dynamic_moment_yaw [N m]": "MyC",
    "static_moment_roll [N m]": "MxC0",
    "static_moment_pitch [N m]": "MyC0",
    "static_moment_yaw [N m]": "MyC0",
    "mass [kg]": "kg",
}
RAIL_COLUMNS = {
    "width [mm]": "W",
    "height [mm]": "H1",
    "hole_pitch [mm]": "F",
    "hole_pitch_y [mm]": "W5",
    "hole_diameter [mm]": "D1",
    "counterbore_diameter [mm]": "D2",
    "min_end_distance [mm]": "Emin",
    "max_end_distance [mm]": "Emax",
    "max_length [mm]": "Lmax",
    "mass_per_metre [kg/m]": "kg/m",
}


def main() -> None:
    text, folder = arguments(__doc__, "ewellix-lls")
    printed = [row for chapter in CHAPTERS for row in printed_carriages(text, *chapter)]
    rails: dict[str, Row] = {}
    for row in map(rail, printed):
        if rails.setdefault(row["fits"], row) != row:
            raise ValueError(f"the tables disagree on the rail {row['fits']}")
    write(folder / "carriages.csv", SOURCE | CARRIAGE, [carriage(row) for row in printed])
    write(folder / "rails.csv", SOURCE | RAIL, list(rails.values()))


def printed_carriages(text: str, chapter: str, series: str, style: str) -> list[Row]:
    """A chapter's four sizes by the catalogue's letters, joined from its two tables."""
    start = text.rindex(f"\n{chapter} ")
    lines = re.findall(r"^(?:7|9|12|15)\t\d.*", text[start:], re.MULTILINE)
    rows = []
    for section, loads in zip(lines[:4], lines[4:8], strict=True):
        row = values(SECTION_LETTERS[series], section) | values(LOAD_LETTERS, loads)
        (centre,) = re.findall(rf"^{series}S {row['size']} TA / LA\t(.+)", text, re.MULTILINE)
        rows.append(row | values("Hct", centre) | {"series": series, "style": style})
    return rows


def values(letters: str, line: str) -> Row:
    cells = [re.sub(r"[\s-]", "", cell).replace(",", ".") for cell in line.strip().split("\t")]
    return dict(zip(letters.split(), cells, strict=True))


def carriage(printed: Row) -> Row:
    """Hct, the bearing's centre, is read down from the mounting face, which meets the groove."""
    row = names(printed) | {"style": printed["style"]}
    row |= {column: printed[letter] for column, letter in CARRIAGE_COLUMNS.items()}
    row["height [mm]"] = plain(Decimal(printed["H"]) - Decimal(printed["H3"]))
    row["load_height [mm]"] = plain(Decimal(printed["H"]) - Decimal(printed["Hct"]))
    length = "long" if printed["style"] == "LA" else "standard length"
    return row | {"description": f"{form(printed)} carriage, {length}, stainless"}


def rail(printed: Row) -> Row:
    """H6 is read as the steel that is left under a screw's head."""
    row = names(printed) | {column: printed.get(key, "") for column, key in RAIL_COLUMNS.items()}
    row["counterbore_depth [mm]"] = plain(Decimal(printed["H1"]) - Decimal(printed["H6"]))
    row["screw"] = screw_through(printed["D1"])
    return row | {"description": f"{form(printed)} rail, stainless"}


def names(printed: Row) -> Row:
    series, size = printed["series"], printed["size"]
    return {"series": series, "size": size, "fits": f"{series} {size}"}


def form(printed: Row) -> str:
    return "Wide miniature" if printed["series"] == "LLSW" else "Miniature"


if __name__ == "__main__":
    main()
