"""What the extraction scripts share: their command line and their output."""

from __future__ import annotations

import argparse
import csv
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path

Row = dict[str, str]

CATALOG = Path(__file__).resolve().parents[2] / "catalog"
SCREWS = ("2", "2.5", "3", "4", "5", "6", "8", "10", "12", "14", "16")


def arguments(description: str | None, folder: str) -> tuple[str, Path]:
    """The catalogue's text, and the folder for the tables."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("text", type=Path, help="the catalogue as text")
    parser.add_argument("--output", type=Path, default=CATALOG / folder)
    given = parser.parse_args()
    given.output.mkdir(parents=True, exist_ok=True)
    return given.text.read_text(encoding="utf-8"), given.output


def write(path: Path, constants: Mapping[str, str], rows: Sequence[Row]) -> None:
    """A catalog table. Columns that no row fills are left out, and the note comes last."""
    filled = dict.fromkeys(name for row in rows for name in row if any(r.get(name) for r in rows))
    columns = sorted(filled, key=lambda name: name == "note")
    with path.open("w", encoding="utf-8", newline="") as file:
        file.writelines(f"# {name}: {value}\n" for name, value in constants.items())
        writer = csv.DictWriter(file, columns, extrasaction="ignore", lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def plain(number: str | Decimal) -> str:
    """A number without trailing zeros."""
    return format(Decimal(number).normalize(), "f")


def add_note(row: Row, note: str) -> None:
    row["note"] = f"{row.get('note', '')} {note}".strip()


def screw_through(hole_diameter: str) -> str:
    return "M" + [screw for screw in SCREWS if float(screw) < float(hole_diameter)][-1]


def least_end_distance(counterbore_diameter: str) -> str:
    """Where a maker prints none: what leaves 1 mm of rail beside the counterbore."""
    return plain(Decimal(counterbore_diameter) / 2 + 1)
