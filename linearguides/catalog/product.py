"""One row of a table, from which a part is made for each choice of options."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from linearguides.catalog import codes
from linearguides.catalog.options import Offer, OptionTable, alternatives, choose, size_ranges
from linearguides.catalog.rows import CellError, make_part, number, text
from linearguides.catalog.tables import Cells, Table
from linearguides.catalog.types import CatalogPart
from linearguides.text import Text

_TEMPLATES = ("designation", "aliases", "order_code")
_LATE_FIELDS = (*codes.LENGTH_FIELDS, *codes.IGNORED_FIELDS)


@dataclass(frozen=True, eq=False)
class Product:
    cells: Cells
    option_table: OptionTable
    table: Table
    row: int
    from_pattern: bool = False

    @property
    def is_pattern(self) -> bool:
        """Whether its size is a range, any size of which can be had."""
        size = self.cells.get("size")
        return isinstance(size, str) and ".." in size

    def in_size(self, size: float) -> Product | None:
        """A pattern's product of one size; None outside its range."""
        ranges = size_ranges(text(self.cells, "size"), "size")
        if not any(low <= size <= high for low, high in ranges):
            return None
        return replace(self, cells={**self.cells, "size": size}, from_pattern=True)

    @functools.cached_property
    def offers(self) -> dict[str, dict[str, Offer]]:
        family = codes.fill(text(self.cells, "family"), self.cells)
        return self.option_table.offers(family, number(self.cells, "size"), self.cells)

    @functools.cached_property
    def default_part(self) -> CatalogPart:
        return self.part({})

    def part(self, wishes: Mapping[str, object]) -> CatalogPart:
        """The part with these options, and the defaults for the others."""
        try:
            chosen = choose(self.name, self.offers, wishes)
            return make_part(self._cells_with(chosen), {o: chosen[o].code for o in chosen})
        except CellError as error:
            raise self.table.error(error.args[0], self.row, error.column) from None

    @functools.cached_property
    def name(self) -> str:
        """The designation without any option."""
        return codes.fill(self._template("designation"), dict.fromkeys(self.option_table.names, ""))

    @functools.cached_property
    def templates(self) -> tuple[tuple[str, bool], ...]:
        """Its spellings, best first, each with whether it may stop early."""
        designation, order_code = self._template("designation"), self._template("order_code")
        aliases = alternatives(self._template("aliases"))
        templates = [(template, False) for template in (designation, *aliases)]
        if order_code and order_code != designation:
            templates.append((order_code, True))
        return tuple(templates)

    @functools.cached_property
    def stems(self) -> tuple[str, ...]:
        """A canonical text that names this product starts with one of these."""
        return tuple({codes.stem(template) for template, _ in self.templates})

    @functools.cached_property
    def spellings(self) -> dict[str, tuple[str, ...]]:
        return {
            option: tuple(
                spelling
                for offer in self.offers.get(option, {}).values()
                for spelling in offer.spellings
            )
            for option in self.option_table.names
        }

    def _template(self, name: str) -> str:
        """A template with the row's own cells filled in."""
        template = str(self.cells.get(name, ""))
        values = {
            field: self._own_value(field)
            for field in codes.fields_of(template)
            if field not in self.option_table.names
            and (field not in _LATE_FIELDS or (name == "designation" and field in self.cells))
            and not (field == "size" and self.is_pattern)
        }
        return codes.fill(template, values)

    def _own_value(self, field: str) -> float | str:
        if field not in self.cells and all(c.name != field for c in self.table.all_columns):
            problem = Text("A template names '{field}', which is no column or option.", field=field)
            raise self.table.error(problem, self.row, "designation")
        value = self.cells.get(field, "")
        return codes.fill(value, self.cells) if isinstance(value, str) else value

    def _cells_with(self, chosen: Mapping[str, Offer]) -> Cells:
        cells = {name: value for name, value in self.cells.items() if "@" not in name}
        if len(cells) < len(self.cells):
            for name, value in self.cells.items():
                column, _, condition = name.partition("@")
                option, _, code = condition.partition("=")
                if option in chosen and chosen[option].code == code:
                    cells[column] = value
        _resolve_references(cells)
        for offer in chosen.values():
            for effect in offer.effects:
                effect.apply(cells)
        _resolve_references(cells)
        written: Cells = dict.fromkeys(self.option_table.names, "")
        written.update((option, offer.written) for option, offer in chosen.items())
        for name, value in cells.items():
            if isinstance(value, str) and "{" in value:
                template = self._template(name) if name in _TEMPLATES else codes.fill(value, cells)
                cells[name] = codes.fill(template, written)
        return cells


def _resolve_references(cells: Cells) -> None:
    """Replaces "{column}" by that cell, or drops it where that cell is empty."""
    for name, value in list(cells.items()):
        if isinstance(value, str) and name not in _TEMPLATES and re.fullmatch(r"\{\w+\}", value):
            if value[1:-1] in cells:
                cells[name] = cells[value[1:-1]]
            else:
                del cells[name]
