"""The rows of catalog/<maker>/mounting/<topic>.csv that apply to a bearing.

A row applies when each of its cells `series`, `family`, `size`, `preload` and `precision` is empty
or matches. `series` is that of the bushing, or else the part's family; it and `family` are shell
patterns without spaces, with `|` between several. A row without a figure has a `note` instead.
"""

from __future__ import annotations

import functools
from fnmatch import fnmatchcase
from typing import Any

from linearguides.catalog.tables import read_table
from linearguides.catalog.types import CatalogPart
from linearguides.paths import CATALOG
from linearguides.sizing.result import Figure
from linearguides.text import Text

Row = dict[str, Any]


def rows_for(bearing: CatalogPart, topic: str) -> tuple[Row, ...]:
    if bearing.rating is None:
        return ()
    names = bearing.rating.bushing or bearing.family, bearing.family
    options = tuple(map(bearing.options.get, _OPTIONS))
    return _rows(bearing.rating.rules, topic, names, bearing.size, options)


def row_for(bearing: CatalogPart, topic: str) -> Row:
    """The first row that applies, or an empty one."""
    return next(iter(rows_for(bearing, topic)), {})


def source_of(row: Row) -> str:
    place = f"{row['publication']} ({row['edition']}), {row['table']}"
    return f"{place}. {row['note']}" if "note" in row else place


def not_given(name: str, unit: str, row: Row | None = None) -> Figure:
    """A figure without a value, with what the maker says in its place."""
    source = source_of(row) if row else Text("The maker's tables give none for this part.")
    return Figure(name, "", None, unit, source)


_OPTIONS = ("preload", "precision")


@functools.cache
def _rows(
    rules: str, topic: str, names: tuple[str, str], size: float, options: tuple[str | None, ...]
) -> tuple[Row, ...]:
    series, family = (name.replace(" ", "").upper() for name in names)
    return tuple(
        row
        for row in _table(rules, topic)
        if row.get("size", size) == size
        and _matches(series, row.get("series", "*"))
        and _matches(family, row.get("family", "*"))
        and all(row.get(name, code) == code for name, code in zip(_OPTIONS, options, strict=True))
    )


@functools.cache
def _table(rules: str, topic: str) -> list[Row]:
    """Rules such as "ewellix-plain" that have no folder of their own use their maker's."""
    folder = CATALOG / rules
    if not folder.is_dir():
        folder = CATALOG / rules.partition("-")[0]
    path = folder / "mounting" / f"{topic}.csv"
    return read_table(path) if path.is_file() else []


def _matches(name: str, patterns: str) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns.split("|"))
