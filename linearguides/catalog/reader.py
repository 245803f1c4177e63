"""Reads a maker's folder of tables."""

from __future__ import annotations

from pathlib import Path

from linearguides.catalog.columns import check_units
from linearguides.catalog.options import OptionTable, open_option_table
from linearguides.catalog.product import Product
from linearguides.catalog.tables import Table, open_table


def is_option_table(path: Path) -> bool:
    return path.name.lower().endswith("options.csv")


def open_part_table(path: Path) -> Table:
    table = open_table(path, ("designation", "size"))
    check_units(table)
    return table


def read_folder(folder: Path) -> list[Product]:
    """A product for each row of each table, in the order of file names and rows."""
    paths = sorted(folder.glob("*.csv"))
    options = OptionTable(open_option_table(path) for path in paths if is_option_table(path))
    tables = [open_part_table(path) for path in paths if not is_option_table(path)]
    return [
        Product(table.values(row), options, table, row.number)
        for table in tables
        for row in table.rows
    ]
