"""The rows that name a table's columns and give their units."""

from __future__ import annotations

import itertools
import re
from collections.abc import Container, Iterable, Iterator, Sequence
from pathlib import Path

from linearguides.catalog import codes, columns, tables
from linearguides.catalog.headers import (
    NOT_PRINTED,
    Column,
    header_unit,
    plain_name,
    split_constant,
    unknown_unit,
)
from linearguides.catalog.sheets import error_at, message_at
from linearguides.catalog.tables import Row, Table
from linearguides.catalog.types import KINDS
from linearguides.catalog.users import names, qualifiers
from linearguides.catalog.users.names import Label
from linearguides.text import Text
from linearguides.units import numerals, unit
from linearguides.units.unit import ONE, Unit


def is_header(cells: list[str]) -> bool:
    """A title row may start with "Model" or "Name" too, but it names no other column."""
    keys = [cell for cell in cells[: tables.MAX_COLUMNS] if names.is_key(cell)]
    if any(plain_name(cell.partition("[")[0]) in ("designation", "size") for cell in keys):
        return True
    return bool(keys) and len(filled_cells(cells)) > 2


def filled_cells(cells: Iterable[str]) -> list[str]:
    return [cell.strip() for cell in cells if cell.strip()]


def is_number(cell: str) -> bool:
    numeral, rest = numerals.split(cell)
    return bool(numeral) and (not rest or header_unit(rest) is not None)


def cell_at(row: Row, index: int) -> str:
    return row.cells[index].strip() if index < len(row.cells) else ""


def continues(header: Row, row: Row) -> bool:
    """Whether the row holds the header's units, or the columns under its groups."""
    cells = filled_cells(row.cells)
    if row.cells == header.cells or any(map(is_number, cells)):
        return False
    if sum(names.unit_alone(cell) is not None for cell in cells) > 1:
        return True
    key = next(i for i, cell in enumerate(header.cells) if names.is_key(cell))
    is_kind = any(cell.lower() in KINDS for cell in cells)
    return cell_at(row, key) in ("", cell_at(header, key)) and len(cells) > 1 and not is_kind


def fields_in(tables: Iterable[Table]) -> set[str]:
    """The columns that templates and options refer to."""
    found: set[str] = set()
    for table in tables:
        cells = [cell for _, cell in table.constants]
        cells += {cell for row in table.rows for cell in row.cells if "{" in cell}
        found.update(name for cell in cells for name in codes.fields_of(cell))
        for index, column in enumerate(table.columns):
            if column.name == "only_with":
                found.update(cell_at(row, index) for row in table.rows)
    return found


def constants_in(
    above: list[Row], delimiter: str, path: Path, known: Container[str]
) -> Iterator[tuple[Column, str]]:
    """Words in place of a figure, as in "# Weight: see the datasheet", are a comment."""
    lines = ((row, itertools.dropwhile(lambda cell: not cell.strip(), row.cells)) for row in above)
    pairs = [(row, p) for row, cells in lines if (p := split_constant(list(cells), delimiter))]
    taken = {plain_name(names.take_apart(header).words) for _, (header, _) in pairs}
    for row, (header, value) in pairs:
        label = names.take_apart(header)
        own, (name,) = plain_name(label.words), names.names_of([[label]], known)
        is_figure = is_number(value) or tables.is_reference(value)
        is_meant = name == "maker" or (name in columns.NUMBERS and is_figure)
        if not is_meant or name in taken:
            name = own
        if name in columns.NUMBERS and not (
            label.unit or any(map(str.isdigit, value)) or is_figure
        ):
            continue
        taken.add(name)
        if label.unit is None and name in columns.NUMBERS and is_number(value):
            label = label._replace(unit=header_unit(numerals.split(value)[1]))
        yield _column(header.strip(), name, label, row.number, path, known), value


def name_columns(
    table: Table, header: list[Row], known: Container[str], lengths: Unit | None
) -> None:
    headers, labels = zip(*_labels(header, table.rows), strict=True)
    found = names.names_of(labels, known)
    kinds = {cell for column, cell in table.constants if column.name == "kind"}
    if "kind" in found:
        kinds |= {cell_at(row, found.index("kind")) for row in table.rows}
    kinds = {kind.strip().lower().replace(" ", "-") for kind in kinds} & set(KINDS)
    if lengths:
        labels = tuple(
            [each._replace(unit=lengths) for each in choices]
            if _is_length(choices[0], name)
            else choices
            for choices, name in zip(labels, found, strict=True)
        )
    found = _names_by_variant(headers, labels, known, kinds)
    constants = {column.name for column, _ in table.constants}
    for index, (text, choices, name) in enumerate(zip(headers, labels, found, strict=True)):
        label = choices[-1]
        is_synonym = name in columns.KNOWN and all(plain_name(c.words) != name for c in choices)
        if is_synonym and name in constants - {"note"}:
            name, is_synonym = plain_name(label.words), False
        if label.unit is None and name in columns.NUMBERS:
            label = label._replace(unit=unit_in_cells(table.rows, index))
        table.columns.append(_column(text, name, label, header[0].number, table.path, known))
        if is_synonym:
            remark = Text("The column '{header}' was read as {name}.", header=text, name=name)
            table.remarks.append(message_at(table.path, remark))
        if is_synonym or len(header) > 1:
            qualifiers.account_for(table, table.columns[-1], kinds)


def _names_by_variant(
    headers: Sequence[str], labels: Sequence[list[Label]], known: Container[str], kinds: set[str]
) -> list[str]:
    """C and C0 may stand once more under "Reverse radial", and the moments under "Dynamic"."""
    groups: dict[str, list[int]] = {}
    for index, (text, choices) in enumerate(zip(headers, labels, strict=True)):
        powers = choices[0].unit.powers if choices[0].unit else None
        groups.setdefault(qualifiers.variant_of(text, powers), []).append(index)
    found = [""] * len(labels)
    for variant, indices in groups.items():
        named = names.names_of([labels[index] for index in indices], known, kinds)
        for index, name in zip(indices, named, strict=True):
            found[index] = qualifiers.in_variant(name, variant)
    return found


def _is_length(label: Label, name: str) -> bool:
    is_ours = name in columns.SHARED_DIMENSIONS or re.search("_(width|depth|diameter)$", name)
    return label.unit is None and bool(is_ours or re.fullmatch("[A-Za-z]", label.words))


def _labels(header: list[Row], body: list[Row]) -> Iterator[tuple[str, list[Label]]]:
    """Each column's whole header, and what it may be called, best first.

    A header over several columns stands in the first of them, and names none of them by itself.
    So does their unit.
    """
    group, given = "", Label("", None)
    for index in range(max(len(row.cells) for row in header)):
        top, *lower = (" ".join(cell_at(row, index).split()) for row in header)
        texts = [text for text in dict.fromkeys(lower) if text not in (*NOT_PRINTED, top)]
        words = [text for text in texts if not _is_unit(text)]
        group = top or (group if words else "")
        parts = [Label("", names.unit_alone(t), t.strip("[]() ")) for t in texts if t not in words]
        parts += [
            names.take_apart(qualifiers.without_distance(t)) for t in (*reversed(words), group)
        ]
        is_figure = any(is_number(cell_at(row, index)) for row in body[:3])
        shared = given if words and is_figure and not top else Label("", None)
        given = next((part for part in parts if part.unit_text), shared)
        choices = [part.words for part in parts if part.words] or [""]
        if len(choices) > 1:
            is_shared = not top or (
                not cell_at(header[0], index + 1) and cell_at(header[1], index + 1)
            )
            choices = [*choices[: -1 if is_shared else None], " ".join(reversed(choices))]
        whole = " ".join(filter(None, (group, *texts)))
        yield whole, [names.as_mass(given._replace(words=choice)) for choice in choices]


def _is_unit(text: str) -> bool:
    """H, L and d are units too, but under a header they are a drawing's letters."""
    if text in ("[-]", "(-)"):
        return True
    return names.unit_alone(text) is not None and not names.LETTER.fullmatch(text)


def unit_in_cells(rows: list[Row], index: int) -> Unit | None:
    """The unit that every number of the column has behind it."""
    cells = (cell_at(row, index) for row in rows)
    found = {header_unit(numerals.split(cell)[1]) for cell in cells if is_number(cell)}
    return found.pop() if len(found) == 1 else None


def _column(
    header: str, name: str, label: Label, row: int, path: Path, known: Container[str]
) -> Column:
    base = name.partition("@")[0]
    wanted = columns.NUMBERS[base][0] if base in columns.NUMBERS else None
    found = label.unit
    if label.unit_text and wanted:
        found = header_unit(label.unit_text, wanted)
    if label.unit_text and not found and base in known:
        raise error_at(path, unknown_unit(label.unit_text), row, header)
    if wanted == unit.NUMBER or base == "ball_rows":
        found = (
            ONE._replace(factor=0.01) if found and found.powers == unit.PERCENT else found or ONE
        )
    if base in columns.TEXT_FIELDS and found == ONE:
        found = None
    return Column(header, name, found, row)
