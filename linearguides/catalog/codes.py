"""Templates that both write and read designations and order codes.

``{name}`` is a field, ``{name:05}`` or ``{name:.1f}`` a formatted one, and ``[-{name}]`` a group
that is left out when a field in it is empty.
"""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

LENGTH_FIELDS = (
    "length",
    "end_distance",
    "end_distance_or_0",
    "jointed",
    "folds",
    "closed_length",
    "open_length",
)
"""What follows from the ordered length."""
IGNORED_FIELDS = ("count", "any", "word")
"""Read and dropped, such as the number of carriages in the code of a whole system."""

_FIELD = re.compile(r"\{(\w+)(?::(0[1-9])?(?:\.([0-9])f)?)?\}")
_GROUP = re.compile(r"\[([^\[\]{]*\{[^\[\]]*)\]")
_SEPARATORS = re.compile(r"[\s_/‐-―−-]+")
_IDLE_GAP = re.compile(r"(?<![0-9]) | (?![0-9])")
_LEADING_ZEROS = re.compile(r"(?<![0-9.])0+(?=[0-9])")
_NUMBER = r"(?<![0-9.])[0-9]+(?:\.[0-9]+)?(?![0-9.])"


Values = Mapping[str, float | str]


class _Piece(NamedTuple):
    """A field, or, without a name, literal text."""

    source: str
    name: str = ""
    width: int = 0
    decimals: int = 0

    def written(self, values: Values) -> str:
        """A format pads a number, but never rounds it."""
        value = values.get(self.name, self.source) if self.name else self.source
        if isinstance(value, str):
            return value
        whole, _, fraction = f"{value:.4f}".rstrip("0").partition(".")
        fraction = fraction.ljust(self.decimals, "0")
        return whole.zfill(self.width) + ("." + fraction if fraction else "")


class _Section(NamedTuple):
    is_group: bool
    pieces: tuple[_Piece, ...]


@functools.lru_cache(maxsize=4096)
def canonical(text: str) -> str:
    """Upper case, without leading zeros, and with separators only where they part two numbers."""
    text = unicodedata.normalize("NFKC", text).upper().replace("×", "X").replace(",", ".")
    return _LEADING_ZEROS.sub("", _IDLE_GAP.sub("", _SEPARATORS.sub(" ", text)))


@functools.lru_cache(maxsize=1024)
def fields_of(template: str) -> tuple[str, ...]:
    return tuple(match[1] for match in _FIELD.finditer(template))


def without_fields(template: str) -> str:
    return _FIELD.sub("", _GROUP.sub("", template))


def stem(template: str, values: Values) -> str:
    """What every reading of the template starts with, given these fields, in canonical form."""
    text = ""
    for piece in _sections(template)[0].pieces:
        if piece.name and piece.name not in values:
            break
        text += piece.written(values)
    return canonical(text)


def fill(template: str, values: Values) -> str:
    """Writes the fields that have a value, and leaves the others for later."""
    if "{" not in template:
        return template
    text = ""
    for is_group, pieces in _sections(template):
        section = "".join([piece.written(values) for piece in pieces])
        if is_group:
            found = [values.get(piece.name) for piece in pieces if piece.name]
            section = "" if "" in found else f"[{section}]" if None in found else section
        text += section
    return " ".join(text.split())


def read(
    template: str, text: str, spellings: Mapping[str, Iterable[str]], *, may_stop: bool = False
) -> dict[str, str] | None:
    """The fields in a canonical text; None if it does not follow the template.

    `spellings` holds each option's canonical codes. An option may be left off. With `may_stop`,
    so may all that follows any field.
    """
    options = tuple((name, tuple(codes)) for name, codes in spellings.items())
    match = _pattern(template, options, may_stop).fullmatch(text)
    if not match:
        return None
    return dict(zip(fields_of(template), match.groups(""), strict=True))


@functools.lru_cache(maxsize=1024)
def _sections(template: str) -> tuple[_Section, ...]:
    return tuple(
        _Section(index % 2 == 1, tuple(_pieces(section)))
        for index, section in enumerate(_GROUP.split(template))
    )


def _pieces(section: str) -> Iterator[_Piece]:
    position = 0
    for match in _FIELD.finditer(section):
        if match.start() > position:
            yield _Piece(section[position : match.start()])
        yield _Piece(match[0], match[1], int(match[2] or 0), int(match[3] or 0))
        position = match.end()
    if position < len(section):
        yield _Piece(section[position:])


@functools.lru_cache(maxsize=2048)
def _pattern(
    template: str, options: tuple[tuple[str, tuple[str, ...]], ...], may_stop: bool
) -> re.Pattern[str]:
    codes = dict(options)
    pattern = ""
    for is_group, pieces in _sections(template):
        tokens = [token for piece in pieces if (token := _token(piece, codes))]
        if is_group:
            pattern += "(?:" + "".join(f" ?{token}" for token in tokens) + ")?"
            continue
        for token in tokens:
            pattern += f" ?(?:{token}|$)" if may_stop and pattern else f" ?{token}"
    return re.compile(pattern)


def _token(piece: _Piece, codes: Mapping[str, tuple[str, ...]]) -> str:
    if not piece.name:
        return re.escape(canonical(piece.source))
    if piece.name in codes:
        longest_first = sorted(filter(None, codes[piece.name]), key=len, reverse=True)
        return "(" + "|".join(map(re.escape, longest_first)) + ")?"
    return "([A-Z]*)" if piece.name == "word" else f"({_NUMBER})"
