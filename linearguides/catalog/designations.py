"""Finds the product that a text names, and says what is near when there is none."""

from __future__ import annotations

import copy
import difflib
import functools
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from linearguides.catalog import codes, stock
from linearguides.catalog.ordering import cut_as_coded
from linearguides.catalog.product import Product
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.text import Text
from linearguides.units import numerals, shown

MAX_LENGTH = 200

_SHORTEST_GUIDE = 10
_THICKEST_USUAL = 80
_WITH_LENGTH = re.compile(r"(.+)X([0-9]+(?:\.[0-9]+)?)(?:MM)?")
_SIMILAR = 0.55
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")


def check_text(text: object) -> None:
    """Refuses what cannot be a designation, and "1,500", which may be 1.5 or 1500."""
    if not isinstance(text, str) or len(text) > MAX_LENGTH:
        raise Error(Text("{text} is no designation. Give one such as 'LM8UU'.", text=shown(text)))
    if any(numerals.ambiguous_mark(numeral) == "," for numeral in re.findall("[0-9,.]+", text)):
        raise Error(
            Text("In {text} the comma is ambiguous. Drop it, or write a point.", text=shown(text))
        )


def check_measures(text: str, part: CatalogPart) -> None:
    """Refuses a guide whose length may be in thousands, and a shaft that would be a disc."""
    if part.length_mm is None:
        _check_diameter(text, part)
        return
    for numeral in filter(numerals.ambiguous_mark, re.findall(r"[0-9.]*[0-9]", text)):
        is_size = float(numeral) == part.size and numeral.endswith("00") and part.size < 3
        if is_size or (float(numeral) == part.length_mm < _SHORTEST_GUIDE):
            problem = Text(
                "In {text} the point is ambiguous. Write {whole} for a length in mm.",
                text=shown(text),
                whole=numeral.replace(".", ""),
            )
            raise Error(problem)
    if part.kind == "shaft" and part.length_mm < part.size:
        raise Error(
            Text(
                "{text} would be shorter than it is thick. Give the diameter first, as in "
                "'Shaft {length:g} x {size:g}'.",
                text=shown(text),
                length=part.length_mm,
                size=part.size,
            )
        )


def _check_diameter(text: str, part: CatalogPart) -> None:
    """In "300mm rod" the figure is a length, unless the text says that it is none."""
    is_thick = part.kind == "shaft" and part.maker == "Generic" and part.size > _THICKEST_USUAL
    if is_thick and not re.search(r"(?i)^\s*(shaft|tube)|[Ø⌀∅]|\bdia", text):
        raise Error(
            Text(
                "{text} gives no diameter. Write 'Shaft 8 x {size:g}' for that length, or "
                "'Shaft {size:g}' for that diameter.",
                text=shown(text),
                size=part.size,
            )
        )


class Reading(NamedTuple):
    """A product, and the fields that a text gave for one of its templates."""

    product: Product
    fields: dict[str, str]

    def part(self) -> CatalogPart:
        offers = self.product.offers
        wishes = {
            option: spelling
            for option, spelling in self.fields.items()
            if option in offers and spelling in self.product.spellings[option]
        }
        part = self.product.part(wishes) if wishes else self.product.default_part
        return cut_as_coded(stock.as_coded(part, self.fields), self.fields)


class Index:
    """Products by the start of their names, so that a text is tried against only a few."""

    def __init__(self, products: Iterable[Product]) -> None:
        self.products = list(products)
        makers = {str(product.cells.get("maker")) for product in self.products}
        self.makers = {maker: codes.canonical(maker) for maker in sorted(makers)}
        self._by_stem: dict[str, list[Product]] = {}
        for product in self.products:
            for stem in product.stems:
                self._by_stem.setdefault(stem, []).append(product)

    def read(self, text: str) -> list[Reading]:
        """The best readings of a text; several when it is ambiguous."""
        key = codes.canonical(text)
        return self.reserved._read_code(key) or self._read_code(key)

    @functools.cached_property
    def reserved(self) -> Index:
        """Reads only the names that no other part may take: not those of replaceable parts."""
        fixed = copy.copy(self)
        fixed._by_stem = {
            stem: [product for product in products if not product.is_replaceable]
            for stem, products in self._by_stem.items()
        }
        return fixed

    def _read_code(self, key: str) -> list[Reading]:
        return self._read(key) or self._read_with_length(key) or self._read_after_maker(key)

    def read_stock(self, text: str) -> list[Reading]:
        """A shaft of no maker with its wall or material, such as "Tube 20 wall 2 aluminium"."""
        if not (found := stock.split(codes.canonical(text))):
            return []
        shaft, own = found
        return [Reading(product, fields | own) for product, fields in self.read(shaft)]

    def read_with_options(self, text: str) -> list[Reading]:
        """A name followed by codes of its options, in any order: "LJM 20 ESSC 8"."""
        key = codes.canonical(text)
        for product in self._candidates(key):
            if _starts_with(key, product.name):
                rest = key[len(codes.canonical(product.name)) :]
                if fields := _options_in(rest, product.spellings):
                    return [Reading(product, fields)]
        return []

    def miss(self, text: str) -> Error:
        """The error for a text that names nothing."""
        key = codes.canonical(text)
        near = ", ".join(self._near(key))
        started = [p for p in self._candidates(key) if p.offers and _starts_with(key, p.name)]
        if started:
            product = max(started, key=lambda product: len(product.name))
            return Error(
                Text(
                    "{text} is not in the catalog. {part} is offered with {options}. "
                    "Near matches: {names}.",
                    text=shown(text),
                    part=product.name,
                    options="; ".join(f"{o} {', '.join(c)}" for o, c in product.offers.items()),
                    names=near or product.name,
                )
            )
        if near:
            message = Text(
                "{text} is not in the catalog. Near matches: {names}.", text=shown(text), names=near
            )
            return Error(message)
        return Error(
            Text(
                "{text} is not in the catalog. Give a designation such as 'LM8UU' or 'MGN12H', "
                "or load a catalog of your own.",
                text=shown(text),
            )
        )

    @functools.cached_property
    def _names(self) -> dict[str, str]:
        return {
            codes.canonical(name): name
            for product in self.products
            if not product.is_pattern
            for name in (product.name, product.default_part.designation)
        }

    @functools.cached_property
    def _by_letters(self) -> dict[str, list[str]]:
        """The names that differ only in their size."""
        found: dict[str, list[str]] = {}
        for name in self._names:
            found.setdefault(_NUMBER.sub("#", name, 1), []).append(name)
        return found

    @functools.cached_property
    def _letters(self) -> dict[str, frozenset[str]]:
        return {name: _letters_of(name) for name in self._names}

    def _near(self, key: str) -> list[str]:
        """The nearest sizes of a name that is right but for its size, then similar names."""
        names, sizes = self._names, list(self._by_letters.get(_NUMBER.sub("#", key, 1), ()))
        sizes.sort(key=lambda name: abs(_first_number(name) - _first_number(key)))
        own = _letters_of(key)
        hopeful = [
            name
            for name, letters in self._letters.items()
            if 2 * len(own & letters) >= _SIMILAR * (len(key) + len(name))
        ]
        near = dict.fromkeys(sizes[:3] + difflib.get_close_matches(key, hopeful, 5, _SIMILAR))
        return [names[name] for name in near][:5]

    def _candidates(self, key: str) -> Iterator[Product]:
        """Longest stem first. A pattern comes in the size that follows its stem."""
        seen = set()
        for end in range(len(key), -1, -1):
            for product in self._by_stem.get(key[:end], ()):
                if product in seen:
                    continue
                seen.add(product)
                if not product.is_pattern:
                    yield product
                elif (size := _NUMBER.match(key, end)) and (
                    sized := product.in_size(float(size[0]))
                ):
                    yield sized

    def _read(self, key: str) -> list[Reading]:
        """Designations go before aliases and order codes, and rows before patterns."""
        ranked: dict[tuple[bool, bool, bool], list[Reading]] = {}
        for product in self._candidates(key):
            for index, (template, may_stop) in enumerate(product.templates):
                fields = codes.read(template, key, product.spellings, may_stop=may_stop)
                if fields is not None:
                    rank = (product.from_pattern, may_stop, index > 0)
                    ranked.setdefault(rank, []).append(Reading(product, fields))
                    break
        return ranked[min(ranked)] if ranked else []

    def _read_with_length(self, key: str) -> list[Reading]:
        """In "HGR20 x2" the 2 is a count."""
        match = _WITH_LENGTH.fullmatch(key)
        if not match:
            return []
        return [
            Reading(product, {**fields, "length": match[2]})
            for product, fields in self._read(match[1])
            if product.default_part.cut_to_length and not fields.get("length")
            if len(match[2]) > 1 or product.cells["kind"] != "rail"
        ]

    def _read_after_maker(self, key: str) -> list[Reading]:
        for maker, prefix in self.makers.items():
            if prefix and key.startswith(prefix):
                rest = key[len(prefix) :].lstrip()
                readings = self._read(rest) or self._read_with_length(rest)
                if readings := [r for r in readings if r.product.cells.get("maker") == maker]:
                    return readings
        return []


def _options_in(text: str, spellings: Mapping[str, tuple[str, ...]]) -> dict[str, str] | None:
    """The code of each option, if the text holds nothing else. A bare number is none."""
    text = text.lstrip(" +")
    if not text:
        return {}
    for option, own in spellings.items():
        others = {name: each for name, each in spellings.items() if name != option}
        for code in own:
            starts = code and not code.isdigit() and text.startswith(code)
            if starts and (fields := _options_in(text[len(code) :], others)) is not None:
                return {option: code, **fields}
    return None


def _starts_with(key: str, name: str) -> bool:
    """Whether the key starts with the name, and not merely with a part of its last number."""
    start = codes.canonical(name)
    return key.startswith(start) and not key[len(start) - 1 : len(start) + 1].isdigit()


def _letters_of(name: str) -> frozenset[str]:
    """As "A", "AA" and "B" for "ABA". Two names are no more alike than these sets are."""
    return frozenset(letter * n for letter in set(name) for n in range(1, name.count(letter) + 1))


def _first_number(key: str) -> float:
    match = _NUMBER.search(key)
    return float(match[0]) if match else 0.0
