"""Ewellix IL-06013, chapter 3.8: slides, which are kits of the parts in the other tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ewellix_rows import RATING_COLUMNS, Family, bearing_constants, columns, joined, number
from ewellix_text import Book
from rail_tables import Row, add_note

_RATINGS = "model Cmin Cmax C0min C0max"
_CLOSED = "d _ overall _ _ _ _ _ _ _ _ _ recommended _ L3 _ _ _"
_SLIDES = (
    ("LZBU A", "3.8.1", _CLOSED, "LQCD", "LEAS A", "Slide with a moving unit on fixed shafts"),
    ("LZBU B", "3.8.2", _CLOSED, "LQCD", "LEAS B", "Slide with moving shafts in a fixed unit"),
    ("LZAU", "3.8.3", "d overall _ _ _ _ _ _ _ _ L3 _ _ _", "LQCF", "LRCB", "Supported slide"),
)
_FROM_UNIT = ("width [mm]", "mount_height [mm]", "bushing_spacing [mm]", "caution")


def families(book: Book, others: Mapping[str, Family]) -> Iterator[Family]:
    for name, section, letters, units, fixtures, description in _SLIDES:
        stainless = book.table(section, 2, _RATINGS)
        rows = joined(book.table(section, 1, _RATINGS), book.table(section, 0, letters))
        table = [
            _with_stainless(_slide(row, others, units, fixtures), soft)
            for row, soft in zip(rows, stainless, strict=True)
        ]
        constants = {
            "kind": "slide",
            "body": "slide",
            "description": description,
            "designation": "{model}[/{material}]",
            "aliases": name[:4] + " {size}" + name[4:] + "[/{material}]",
            "order_code": "{model}[/{material}] x {length}",
            **bearing_constants(others[units].constants["bushing"]),
            "fixture": fixtures,
        }
        yield Family(name, section, constants, table)


def _slide(row: Row, others: Mapping[str, Family], units: str, fixtures: str) -> Row:
    def of_this_size(family: str) -> Row:
        return next(other for other in others[family].rows if other["size"] == row["d"])

    rigid = row["d"] == "8"
    unit, fixture = of_this_size("LQCR" if rigid else units), of_this_size(fixtures)
    ends = 2 * float(fixture.get("length [mm]", 0))
    layout = {"height [mm]": "overall", "shaft_spacing [mm]": "L3", **RATING_COLUMNS}
    return {
        **columns(row, layout | {"recommended_max_length [mm]": "recommended"}),
        **{column: unit[column] for column in _FROM_UNIT},
        **({"bushing": "LBCR", "misalignment [arcmin]": "0"} if rigid else {}),
        "min_length [mm]": number(float(unit["length [mm]"]) + ends),
        "max_length [mm]": of_this_size("LJM")["max_length [mm]"],
        "kit_unit": f"{unit['model']}-2LS",
        "kit_unit@material=HV6": f"{unit['model']}-2LS/HV6",
        "kit_shaft": f"LJM {row['d']}",
        "kit_shaft@material=HV6": f"LJMR {row['d']}",
        "kit_fixture": fixture["model"],
    }


def _with_stainless(slide: Row, stainless: Row) -> Row:
    if "note" in stainless:
        add_note(slide, f"Stainless: {stainless['note']}")
    cells = columns(stainless, RATING_COLUMNS)
    return slide | {name.replace(" [", "@material=HV6 ["): cells[name] for name in RATING_COLUMNS}
