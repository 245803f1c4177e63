"""The operating clearance of a bushing for its fits, or of a carriage for its preload."""

from __future__ import annotations

import re

from linearguides.catalog.types import CatalogPart
from linearguides.sizing.mounting.tables import Row, not_given, rows_for, source_of
from linearguides.sizing.result import Figure
from linearguides.text import Text


def radial_clearance_mm(
    part: CatalogPart, shaft_tolerance: str | None, housing_tolerance: str | None
) -> tuple[float, float] | None:
    """The least and the greatest total play across the shaft; negative is preload.

    For a fit that is not chosen, the loosest in the maker's table counts. None where the maker
    gives no figure for this part and these fits.
    """
    row = _row_for_fits(part, shaft_tolerance, housing_tolerance)
    return (row["least"], row["greatest"]) if "greatest" in row else None


def clearance_figures(
    part: CatalogPart, shaft_tolerance: str | None, housing_tolerance: str | None
) -> list[Figure]:
    row = _row_for_fits(part, shaft_tolerance, housing_tolerance)
    if not row and part.kind == "carriage":
        return []
    if "greatest" not in row:
        name = Text("{part}: operating clearance", part=part.designation)
        if not row and (listed := rows_for(part, "clearance")):
            fits = ", ".join(_fits(row) for row in listed)
            return [Figure(name, "", None, "µm", Text("The maker lists only {fits}.", fits=fits))]
        return [not_given(name, "µm", row)]
    source = source_of(row)
    if "preload" in row:
        values = {"part": part.designation, "preload": row["preload"]}
        least = Text("{part}: least operating clearance, with preload {preload}", **values)
        greatest = Text("{part}: greatest operating clearance, with preload {preload}", **values)
    else:
        if shaft_tolerance is None or housing_tolerance is None:
            source = Text("{source}; the loosest listed fit where none is chosen", source=source)
        values = {"part": part.designation, "fits": _fits(row)}
        least = Text("{part}: least operating clearance, with the fits {fits}", **values)
        greatest = Text("{part}: greatest operating clearance, with the fits {fits}", **values)
    return [
        Figure(least, "", row["least"] * 1000, "µm", source),
        Figure(greatest, "", row["greatest"] * 1000, "µm", source),
    ]


def _row_for_fits(part: CatalogPart, shaft: str | None, housing: str | None) -> Row:
    """The row for just these fits, or else for wider ones, whose limits hold all the more."""
    rows = rows_for(part, "clearance")
    if rows and ("greatest" not in rows[0] or "preload" in rows[0]):
        return rows[0]
    return max(
        (
            row
            for row in rows
            if _within(shaft, row["shaft_tolerance"]) and _within(housing, row["housing_tolerance"])
        ),
        key=lambda row: (
            (row["shaft_tolerance"] == shaft) + (row["housing_tolerance"] == housing),
            row["greatest"],
        ),
        default={},
    )


def _within(chosen: str | None, listed: str) -> bool:
    """ISO 286: h and H start at the nominal size, so a finer grade lies inside a coarser one."""
    if chosen is None or chosen == listed:
        return True
    grades = re.fullmatch(r"([hH])([0-9]{1,2}) \1([0-9]{1,2})", f"{chosen} {listed}")
    return grades is not None and int(grades[2]) <= int(grades[3])


def _fits(row: Row) -> str:
    return f"{row['shaft_tolerance']}/{row['housing_tolerance']}"
