"""Catalog parts, suggestions and the bill of materials as tables for the terminal."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from linearguides.catalog.types import CatalogPart
from linearguides.report.bill import BillLine
from linearguides.report.figures import UNKNOWN, counted, printable, rounded
from linearguides.report.terminal import finding_line, table
from linearguides.sizing.result import Finding, Suggestion


@dataclass(frozen=True)
class AxisSuggestions:
    label: str
    present: tuple[str, ...]
    """The designations of the bearings that it has."""
    errors: tuple[Finding, ...]
    """Why it fails with those."""
    suggestions: tuple[Suggestion, ...]


def parts_text(parts: Sequence[CatalogPart]) -> str:
    header = ("Designation", "Maker", "Kind", "C N", "Basis km", "C0 N", "Mass", "Description")
    rows = [
        (
            part.designation,
            part.maker,
            part.kind,
            rounded(part.dynamic_rating_n),
            rounded(part.rating_distance_km),
            rounded(part.static_rating_n),
            _mass_text(part),
            part.description,
        )
        for part in parts
    ]
    return table(header, rows, numbers=range(3, 7))


def suggestions_text(axis: AxisSuggestions, limit: int) -> str:
    verdict = "fails" if axis.errors else "passes"
    lines = [printable(f"{axis.label} {verdict} with {', '.join(axis.present) or 'no bearing'}.")]
    if not axis.suggestions:
        lines.append("No part in the catalog passes in this layout. Its errors are:")
        return "\n".join(lines + [finding_line(error, indent="  ") for error in axis.errors])
    header = ("Designation", "Maker", "C100 N", "Life km", "Life h", "Static safety", "Margin")
    rows = [
        (
            part.designation,
            part.maker,
            *map(rounded, (part.dynamic_rating_100km_n, part.life_km, part.life_h)),
            *map(rounded, (part.static_safety, part.margin)),
            part.limited_by,
        )
        for part in axis.suggestions[:limit]
    ]
    lines += ["", table((*header, "Limited by"), rows, numbers=range(2, 7))]
    if (more := len(axis.suggestions) - limit) > 0:
        lines.append(f"and {counted(more, 'larger part', 'larger parts')}; see --limit.")
    return "\n".join(lines)


def bill_text(lines: Sequence[BillLine]) -> str:
    if not lines:
        return "There are no catalog parts."
    rows = [
        (
            str(line.quantity),
            line.order_code,
            line.maker,
            rounded(line.length_mm, 6),
            rounded(line.total_mass_kg, missing=UNKNOWN),
            line.description,
        )
        for line in lines
    ]
    header = ("Quantity", "Order code", "Maker", "Length mm", "Total kg", "Description")
    return table(header, rows, numbers=(0, 3, 4))


def _mass_text(part: CatalogPart) -> str:
    if part.total_mass_kg is not None:
        return f"{rounded(part.total_mass_kg)} kg"
    return "-" if part.mass_per_metre_kg is None else f"{rounded(part.mass_per_metre_kg)} kg/m"
