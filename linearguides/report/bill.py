"""The bill of materials: equal parts counted together, and written as CSV."""

from __future__ import annotations

import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from linearguides.catalog import order_code
from linearguides.catalog.types import KINDS, CatalogPart
from linearguides.report.figures import printable

HEADER = (
    "item",
    "quantity",
    "order_code",
    "designation",
    "maker",
    "description",
    "length [mm]",
    "unit_mass [kg]",
    "total_mass [kg]",
    "labels",
)
Cell = str | float | None
Item = tuple[str, CatalogPart]
"""One physical part, with its label."""


@dataclass(frozen=True)
class BillLine:
    """All the parts that one order code buys."""

    quantity: int
    order_code: str
    designation: str
    maker: str
    description: str
    length_mm: float | None
    """Of a part that is cut to length."""
    unit_mass_kg: float | None
    """The catalog's; None where the maker prints none."""
    labels: tuple[str, ...]

    @property
    def total_mass_kg(self) -> float | None:
        return None if self.unit_mass_kg is None else self.quantity * self.unit_mass_kg


def bill_lines(items: Iterable[Item]) -> list[BillLine]:
    """Bearings come first, then guides, then the rest."""
    groups: dict[tuple[object, ...], list[Item]] = defaultdict(list)
    for label, part in sorted(items, key=lambda item: _shelf_order(item[1])):
        groups[_identity(part)].append((label, part))
    return [_line(group[0][1], [label for label, _ in group]) for group in groups.values()]


def bill_rows(lines: Sequence[BillLine]) -> list[tuple[Cell, ...]]:
    """The cells under HEADER."""
    return [
        (
            item,
            line.quantity,
            line.order_code,
            line.designation,
            line.maker,
            line.description,
            line.length_mm,
            line.unit_mass_kg,
            line.total_mass_kg,
            "; ".join(line.labels),
        )
        for item, line in enumerate(lines, 1)
    ]


def render(lines: Sequence[BillLine]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(HEADER)
    writer.writerows([_csv_cell(cell) for cell in row] for row in bill_rows(lines))
    return text.getvalue()


def _shelf_order(part: CatalogPart) -> tuple[int, str, str, float, float]:
    return KINDS.index(part.kind), part.maker, part.family, part.size, part.length_mm or 0.0


def _identity(part: CatalogPart) -> tuple[object, ...]:
    """An order code may leave out the length or an option, so the code alone is not enough."""
    options = sorted(part.options.items())
    ordered = (part.length_mm, part.end_distance_mm, part.total_mass_kg)
    return (part.maker, part.designation, *options, *ordered)


def _line(part: CatalogPart, labels: Sequence[str]) -> BillLine:
    return BillLine(
        quantity=len(labels),
        order_code=order_code(part),
        designation=part.designation,
        maker=part.maker,
        description=part.description,
        length_mm=part.length_mm,
        unit_mass_kg=part.total_mass_kg,
        labels=tuple(labels),
    )


def _csv_cell(cell: Cell) -> str:
    """An apostrophe keeps a spreadsheet program from running text as a formula.

    One that splits at semicolons finds further cells in the list of labels, so those get one too.
    """
    if not isinstance(cell, str):
        return "" if cell is None else f"{cell:.10g}"
    return ";".join(
        f"'{piece}" if piece.lstrip(' "').startswith(("=", "+", "-", "@")) else piece
        for piece in printable(cell).split(";")
    )
