"""Writes the tables of NTN-SNR's caps, bellows, cover strips and lubricators from its catalogue.

It takes the rails' sections from the catalogue too. The clamps are not written: their tables have
lost their rows, so clamps.csv is transcribed, and a test finds each of its figures in the text.
"""

from __future__ import annotations

import re
from decimal import Decimal

from ntn_snr import fits, printed_carriages, rail_series
from ntn_snr_text import SOURCE, between, table_rows, value, values
from rail_tables import Row, arguments, plain, write

CAP = {
    "body": "rail_cover",
    "family": "LG-CAP",
    "order_code": "{cap}{material}",
    "length [mm]": "{width}",
    "description": "Cap for a rail's counterbore",
}
BELLOWS = {
    "body": "bellows",
    "cut_to_length": "yes",
    "family": "LGB-BEL-H",
    "designation": "LGB{size}-BEL-H",
    "order_code": "LGB{size}-BEL-H {closed_length}/{open_length}-{folds}",
    "description": "Bellows",
}
STRIP = {
    "body": "rail_cover",
    "cut_to_length": "yes",
    "family": "LGB-CS",
    "designation": "LGB{size}-CS",
    "order_code": "LGB{size}-CS{length:05}",
    "max_length [mm]": "25000",
    "description": "Stainless cover strip, glued on the rail",
}
FITTING = {"body": "rail_block", "family": "LGB-{suffix}", "designation": "LGB{size}-{suffix}"}
APPROXIMATE = "Only its length is printed; its section is drawn in proportion."


def main() -> None:
    text, folder = arguments(__doc__, "ntn-snr")
    narrowest = sorted(
        printed_carriages(text), key=lambda row: (-float(row["W"]), -float(row["H"]))
    )
    guides = {rail_series(row) + f"{int(row['size']):02}": row for row in narrowest}
    constants = SOURCE | {"kind": "accessory"}
    constants["publication"] += ", chapter 5"
    write(folder / "caps.csv", constants | CAP, caps(text, guides))
    write(folder / "bellows.csv", constants | BELLOWS, bellows(text, guides))
    write(folder / "cover-strips.csv", constants | STRIP, strips(text, guides))
    write(folder / "rail-fittings.csv", constants | FITTING, fittings(text, guides))


def caps(text: str, guides: dict[str, Row]) -> list[Row]:
    """Table 5.3. A cap that suits several rails has a row for each, since they differ in height."""
    rows: list[Row] = []
    for rail, name, brass, diameter, height in rows_of(text, "5.3 V", r"LG[BM][RW]\d\d"):
        is_repeat = any(row["cap"] == name for row in rows)
        row = on_rail(guides[rail]) | {"cap": name, "brass": "" if brass == "--" else brass}
        row["designation"] = "{cap}{material}" + (f" for {rail}" if is_repeat else "")
        rows.append(row | {"width [mm]": value(diameter), "height [mm]": value(height)})
    return rows


def bellows(text: str, guides: dict[str, Row]) -> list[Row]:
    return [
        envelope(guides["LGBR" + printed["size"]], printed["B"], printed["A1"], printed["A"])
        | {
            "fold_depth [mm]": printed["Ft"],
            "fold_length [mm]": printed["ApF"],
            "closed_fold_length [mm]": plain(Decimal(printed["ApF"]) - Decimal(printed["HpF"])),
        }
        for printed in printed_bellows(text)
    ]


def strips(text: str, guides: dict[str, Row]) -> list[Row]:
    return [
        on_rail(guides["LGBR" + name[3:]])
        | {"width [mm]": value(width), "height [mm]": value(thin)}
        for name, width, thin, _ in rows_of(text, "5.5 A", r"LGB\d\d")
    ]


def fittings(text: str, guides: dict[str, Row]) -> list[Row]:
    """The bellows' mounting sets, the strips' holders and the LU1 lubricators."""
    rows = []
    for printed in printed_bellows(text):
        row = envelope(guides["LGBR" + printed["size"]], printed["B"], printed["A1"], printed["A"])
        row |= {"suffix": "BEL-H-MS", "length [mm]": printed["set"]}
        rows.append(row | {"description": "Mounting set for a bellows"})
    for name, _, _, length in rows_of(text, "5.5 A", r"LGB\d\d"):
        guide = guides["LGBR" + name[3:]]
        width, top = Decimal(guide["W1"]) + 6, Decimal(guide["H1"]) + 3
        row = envelope(guide, plain(width), plain(top), plain(top - Decimal(guide["E"])))
        row |= {"suffix": "SE", "length [mm]": value(length), "note": APPROXIMATE}
        rows.append(row | {"description": "Holder for the end of a cover strip"})
    for name, length in rows_of(text, "5.12", r"LGB\d\d-LU1"):
        guide = guides["LGBR" + name[3:5]]
        top = Decimal(guide["H"]) - 1
        row = envelope(guide, guide["W"], plain(top), plain(top - Decimal(guide["E"])))
        row |= {"suffix": "LU1", "length [mm]": value(length), "note": APPROXIMATE}
        rows.append(row | {"description": "Lubricator for the end of a carriage"})
    return rows


def printed_bellows(text: str) -> list[Row]:
    letters = "size A B A1 Ft R ApF HpF set"
    return [values(letters, cells[:9]) for cells in rows_of(text, "5.4 F", r"\d\d")]


def rows_of(text: str, table: str, first_cell: str) -> list[list[str]]:
    rows = table_rows(between(text, f"Tabelle {table}", "\n#"))
    return [cells for cells in rows if re.fullmatch(first_cell, cells[0])]


def on_rail(guide: Row) -> Row:
    return {"size": guide["size"], "fits": fits(guide), "rail_height [mm]": guide["H1"]}


def envelope(guide: Row, width: str, top: str, height: str) -> Row:
    return on_rail(guide) | {
        "rail_width [mm]": guide["W1"],
        "width [mm]": width,
        "height [mm]": height,
        "mount_height [mm]": top,
    }


if __name__ == "__main__":
    main()
