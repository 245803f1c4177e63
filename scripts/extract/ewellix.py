"""Writes the part tables of catalog/ewellix from both editions of Ewellix IL-06013, as text."""

from __future__ import annotations

import argparse
from pathlib import Path

import ewellix_bushings
import ewellix_shafts
import ewellix_slides
import ewellix_units
from ewellix_rows import Family
from ewellix_text import Book
from rail_tables import CATALOG, write

_PUBLICATION = "Ewellix IL-06013, linear bearings, units and shafts"
_EDITION = "8-DE of September 2024, read against 2-EN of October 2020"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("english", type=Path, help="the text of IL-06013/2-EN, October 2020")
    parser.add_argument("german", type=Path, help="the text of IL-06013/8-DE, September 2024")
    parser.add_argument("--output", type=Path, default=CATALOG / "ewellix")
    given = parser.parse_args()
    book = Book(given.english.read_text("utf-8"), given.german.read_text("utf-8"))
    given.output.mkdir(parents=True, exist_ok=True)
    for family in _families(book).values():
        _write(family, given.output)
    source = {"publication": f"{_PUBLICATION}, section 3.7.7", "edition": _EDITION}
    write(given.output / "shaft-options.csv", source, ewellix_shafts.machining(book))


def _families(book: Book) -> dict[str, Family]:
    found = {family.name: family for family in ewellix_bushings.families(book)}
    for families in (
        ewellix_units.families(book, found),
        ewellix_shafts.blocks(book),
        ewellix_shafts.supports(book),
        ewellix_shafts.shafts(book),
        ewellix_slides.families(book, found),
    ):
        found |= {family.name: family for family in families}
    return found


def _write(family: Family, folder: Path) -> None:
    constants = {
        "maker": "Ewellix",
        "publication": f"{_PUBLICATION}, section {family.section}",
        "edition": _EDITION,
        "family": family.name,
        "designation": "{model}",
        "fits": "shaft {size}",
        "diameter [mm]": "{size}",
        **family.constants,
    }
    filled = {name: value for name, value in constants.items() if value}
    write(folder / f"{family.name.lower().replace(' ', '-')}.csv", filled, family.rows)


if __name__ == "__main__":
    main()
