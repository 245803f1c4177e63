"""One row of a table, from which a part is made for each choice of options."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from dataclasses import dataclass, replace

from linearguides.catalog import codes
from linearguides.catalog.options import Offer, OptionTable, alternatives, choose, size_ranges
from linearguides.catalog.rows import CellError, make_part, number, text
from linearguides.catalog.tables import Cells, Table, is_reference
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

    @property
    def is_replaceable(self) -> bool:
        """Whether a user's part may have its name: theirs may be older than this row."""
        return self.cells.get("replaceable") == "yes"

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
        template = str(self.cells.get("designation", ""))
        blanks = dict.fromkeys(self.option_table.names, "")
        return codes.fill(template, {**blanks, **self._own_fields(template, self.cells)})

    @functools.cached_property
    def templates(self) -> tuple[tuple[str, bool], ...]:
        """Its spellings, best first, each with whether it may stop early."""
        return tuple(
            (codes.fill(template, self._own_fields(template, self.cells)), may_stop)
            for template, may_stop in self._unfilled_templates()
        )

    @functools.cached_property
    def stems(self) -> set[str]:
        """A canonical text that names this product starts with one of these."""
        return {
            codes.stem(template, self._own_fields(template, self.cells))
            for template, _ in self._unfilled_templates()
        }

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

    def _unfilled_templates(self) -> list[tuple[str, bool]]:
        designation, aliases, order_code = (str(self.cells.get(name, "")) for name in _TEMPLATES)
        templates = [(template, False) for template in (designation, *alternatives(aliases))]
        return templates if order_code in ("", designation) else [*templates, (order_code, True)]

    def _own_fields(self, template: str, cells: Cells) -> Cells:
        """The template's fields that the row settles: not its options, nor what is ordered."""
        fields: Cells = {}
        for name in codes.fields_of(template):
            if name in self.option_table.names or (name == "size" and self.is_pattern):
                continue
            if name in _LATE_FIELDS and (name not in cells or template != cells.get("designation")):
                continue
            if name not in cells and all(name != c.name for c in self.table.all_columns):
                problem = Text(
                    "A template names '{name}', which is no column or option.", name=name
                )
                raise self.table.error(problem, self.row, "designation")
            value = cells.get(name, "")
            fields[name] = codes.fill(value, cells) if isinstance(value, str) else value
        return fields

    def _cells_with(self, chosen: Mapping[str, Offer]) -> Cells:
        cells = self.cells.copy()
        cells.pop("aliases", None)
        cells.pop("replaceable", None)
        for name, (column, option, code) in self.table.conditions.items():
            value = cells.pop(name, None)
            if value is not None and option in chosen and chosen[option].code == code:
                cells[column] = value
        effects = [effect for offer in chosen.values() for effect in offer.effects]
        for effect in effects:
            _resolve_reference(cells, effect.column)
            effect.apply(cells)
        written: Cells = dict.fromkeys(self.option_table.names, "")
        written.update((option, offer.written) for option, offer in chosen.items())
        for name, value in list(cells.items()):
            if isinstance(value, str) and "{" in value:
                if name in _TEMPLATES:
                    cells[name] = codes.fill(value, written | self._own_fields(value, cells))
                elif not _resolve_reference(cells, name):
                    cells[name] = codes.fill(codes.fill(value, cells), written)
        return cells


def _resolve_reference(cells: Cells, name: str) -> bool:
    """If the cell is just "{column}", copies that cell, or drops this one where that is empty."""
    value = cells.get(name)
    if not isinstance(value, str) or name in _TEMPLATES or not is_reference(value):
        return False
    if value[1:-1] in cells:
        cells[name] = cells[value[1:-1]]
    else:
        del cells[name]
    return True
