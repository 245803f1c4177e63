"""What a maker offers beyond the size: seals, materials, preloads and the like."""

from __future__ import annotations

import fnmatch
import functools
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from linearguides.catalog.codes import canonical
from linearguides.catalog.columns import check_units
from linearguides.catalog.headers import Column
from linearguides.catalog.rows import CellError, number
from linearguides.catalog.sheets import error_at
from linearguides.catalog.tables import Cells, Row, Table, is_reference, open_table
from linearguides.errors import Error
from linearguides.text import Text
from linearguides.units import shown

OWN_COLUMNS = (
    *("option", "code", "written", "description", "default", "aliases"),
    *("families", "sizes", "requires", "only_with"),
)
_SIZES = re.compile(r"([0-9]+(?:\.[0-9]+)?)(?:\.\.([0-9]+(?:\.[0-9]+)?))?")


@dataclass(frozen=True)
class Choice:
    """One code of an option."""

    code: str
    description: str = ""


@dataclass(frozen=True)
class Effect:
    """A change to one cell of a row: "=" sets, "+" adds, "*" multiplies, "x" removes."""

    column: str
    operator: str
    value: float | str = ""

    def apply(self, cells: Cells) -> None:
        name = self.column
        if self.operator == "x":
            cells.pop(name, None)
        elif name == "note":
            cells[name] = f"{cells.get(name, '')} {self.value}".strip()
        elif self.operator == "=":
            cells[name] = self.value
        elif name in cells:
            old, change = number(cells, name), float(self.value)
            cells[name] = round(old + change if self.operator == "+" else old * change, 12)


@dataclass(frozen=True)
class Offer:
    """A row of an option table: a code, who may have it, and what it changes."""

    option: str
    code: str
    written: str
    description: str = ""
    is_default: bool = False
    aliases: tuple[str, ...] = ()
    families: tuple[str, ...] = ()
    sizes: tuple[tuple[float, float], ...] = ()
    only_with: str = ""
    requires: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    effects: tuple[Effect, ...] = ()

    @functools.cached_property
    def spellings(self) -> tuple[str, ...]:
        """How it may appear in a designation or an order code."""
        return tuple(canonical(text) for text in (self.written, *self.aliases))

    def is_called(self, text: str) -> bool:
        return canonical(text) in (canonical(self.code), *self.spellings)

    def covers_family(self, family: str) -> bool:
        return not self.families or any(fnmatch.fnmatchcase(family, f) for f in self.families)

    def covers_row(self, cells: Cells, size: float) -> bool:
        has_size = not self.sizes or any(low <= size <= high for low, high in self.sizes)
        return has_size and (not self.only_with or self.only_with in cells)

    def unmet(self, chosen: Mapping[str, Offer]) -> str | None:
        """An option that was chosen otherwise than this offer requires."""
        for option, codes in self.requires.items():
            if option in chosen and chosen[option].code not in codes:
                return option
        return None


class OptionTable:
    """The offers of one maker's folder."""

    def __init__(self, tables: Iterable[Table] = ()) -> None:
        self._offers = [_offer(table, row) for table in tables for row in table.rows]
        self._by_family: dict[str, list[Offer]] = {}
        self.names = {offer.option for offer in self._offers}

    def offers(self, family: str, size: float, cells: Cells) -> dict[str, dict[str, Offer]]:
        """A row's offers by option and code."""
        if family not in self._by_family:
            self._by_family[family] = [o for o in self._offers if o.covers_family(family)]
        found: dict[str, dict[str, Offer]] = {}
        for offer in self._by_family[family]:
            if offer.covers_row(cells, size):
                found.setdefault(offer.option, {}).setdefault(offer.code, offer)
        return found


def open_option_table(path: Path) -> Table:
    table = open_table(path, ("option",))
    check_units(table)
    return table


def choose(
    name: str, offers: Mapping[str, Mapping[str, Offer]], wishes: Mapping[str, object]
) -> dict[str, Offer]:
    """An offer for each option of the named part: the one wished for, or else the default."""
    chosen = {option: _pick(name, offers, option, wish) for option, wish in wishes.items()}
    for option, by_code in offers.items():
        if option not in chosen:
            ranked = sorted(by_code.values(), key=lambda offer: not offer.is_default)
            chosen[option] = next((o for o in ranked if _agrees(o, chosen)), ranked[0])
    for offer in chosen.values():
        if other := offer.unmet(chosen):
            raise Error(
                Text(
                    "{part} with {option} {code} is offered only with {other} {codes}.",
                    part=name,
                    option=offer.option,
                    code=offer.code,
                    other=other,
                    codes=", ".join(offer.requires[other]),
                )
            )
    return {option: chosen[option] for option in offers}


def _agrees(offer: Offer, chosen: Mapping[str, Offer]) -> bool:
    return not offer.unmet(chosen) and not any(
        other.unmet({offer.option: offer}) for other in chosen.values()
    )


def _pick(name: str, offers: Mapping[str, Mapping[str, Offer]], option: str, wish: object) -> Offer:
    if option not in offers:
        raise Error(
            Text(
                "{part} has no option '{option}'. Its options are: {options}.",
                part=name,
                option=option,
                options=", ".join(offers) or Text("none"),
            )
        )
    if isinstance(wish, str) and wish in offers[option]:
        return offers[option][wish]
    for offer in offers[option].values():
        if offer.is_called(wish if isinstance(wish, str) else shown(wish)):
            return offer
    raise Error(
        Text(
            "{part} is not offered with {option} {code}. Choose one of: {codes}.",
            part=name,
            option=option,
            code=shown(wish),
            codes=", ".join(offers[option]),
        )
    )


def _offer(table: Table, row: Row) -> Offer:
    cells = [*table.constants, *zip(table.columns, map(str.strip, row.cells), strict=False)]
    own = {column.name: cell for column, cell in cells if cell and column.name in OWN_COLUMNS}
    if "option" not in own or "code" not in own:
        raise error_at(table.path, Text("It needs an option and a code."), row.number)
    effects = [
        _effect(table, column, cell, row.number)
        for column, cell in cells
        if cell and column.name not in (*OWN_COLUMNS, "maker", "publication", "edition")
    ]
    written = own.get("written", own["code"])
    try:
        return Offer(
            option=own["option"],
            code=own["code"],
            written="" if written == "-" else written,
            description=own.get("description", ""),
            is_default=own.get("default", "").lower() == "yes",
            aliases=alternatives(own.get("aliases", "")),
            families=alternatives(own.get("families", "")),
            sizes=size_ranges(own.get("sizes", ""), "sizes"),
            only_with=own.get("only_with", ""),
            requires=_requirements(own.get("requires", "")),
            effects=tuple(effects),
        )
    except CellError as error:
        raise table.error(error.args[0], row.number, error.column) from None


def alternatives(cell: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, cell.split("|"))))


def size_ranges(cell: str, column: str) -> tuple[tuple[float, float], ...]:
    """The least and greatest size of each entry in "8 12..40"."""
    ranges = []
    for entry in cell.replace("|", " ").split():
        if not (match := _SIZES.fullmatch(entry)):
            problem = Text("{cell} is no size, nor a range such as 12..40.", cell=shown(entry))
            raise CellError(column, problem)
        ranges.append((float(match[1]), float(match[2] or match[1])))
    return tuple(ranges)


def _requirements(cell: str) -> dict[str, tuple[str, ...]]:
    pairs = (entry.partition("=") for entry in cell.split(";") if entry.strip())
    return {option.strip(): alternatives(codes) for option, _, codes in pairs}


def _effect(table: Table, column: Column, cell: str, row: int) -> Effect:
    if cell == "none":
        return Effect(column.name, "x")
    if column.unit is None or is_reference(cell):
        return Effect(column.name, "=", cell)
    if cell[0] == "*":
        return Effect(column.name, "*", table.number(cell[1:], column._replace(unit=None), row))
    if cell[0] == "+":
        return Effect(column.name, "+", table.number(cell[1:], column, row))
    return Effect(column.name, "=", table.number(cell, column, row))
