"""Templates that both write and read designations and order codes.

``{name}`` is a field, ``{name:05}`` or ``{name:.1f}`` a formatted one, and ``[-{name}]`` a group
that is left out when a field in it is empty.
"""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterable, Mapping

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


def canonical(text: str) -> str:
    """Upper case, without leading zeros, and with separators only where they part two numbers."""
    text = unicodedata.normalize("NFKC", text).upper().replace("×", "X").replace(",", ".")
    return _LEADING_ZEROS.sub("", _IDLE_GAP.sub("", _SEPARATORS.sub(" ", text)))


def fields_of(template: str) -> list[str]:
    return [match[1] for match in _FIELD.finditer(template)]


def without_fields(template: str) -> str:
    return _FIELD.sub("", _GROUP.sub("", template))


def stem(template: str) -> str:
    """What every reading of the template starts with, in canonical form."""
    return canonical(_FIELD.split(_GROUP.split(template, 1)[0], 1)[0])


def fill(template: str, values: Mapping[str, float | str]) -> str:
    """Writes the fields that have a value, and leaves the others for later."""
    if "{" not in template:
        return template

    def field(match: re.Match[str]) -> str:
        value = values.get(match[1])
        if value is None or isinstance(value, str):
            return match[0] if value is None else value
        return _number(value, int(match[2] or 0), match[3])

    def group(match: re.Match[str]) -> str:
        names = fields_of(match[1])
        if any(values.get(name) == "" for name in names):
            return ""
        return match[1] if all(name in values for name in names) else match[0]

    if "[" in template:
        template = _GROUP.sub(group, template)
    return " ".join(_FIELD.sub(field, template).split())


def read(
    template: str, text: str, spellings: Mapping[str, Iterable[str]], *, may_stop: bool = False
) -> dict[str, str] | None:
    """The fields in a canonical text; None if it does not follow the template.

    `spellings` holds each option's canonical codes. An option may be left off. With `may_stop`,
    so may all that follows any field.
    """
    options = tuple((name, tuple(codes)) for name, codes in spellings.items())
    pattern, names = _compile(template, options, may_stop)
    match = pattern.fullmatch(text)
    if not match:
        return None
    return {name: value or "" for name, value in zip(names, match.groups(), strict=True)}


def _number(value: float, width: int, decimals: str | None) -> str:
    """Pads the whole part. A format adds digits but never rounds any away."""
    whole, _, fraction = f"{value:.4f}".rstrip("0").partition(".")
    fraction = fraction.ljust(int(decimals or 0), "0")
    return whole.zfill(width) + ("." + fraction if fraction else "")


@functools.lru_cache(maxsize=2048)
def _compile(
    template: str, options: tuple[tuple[str, tuple[str, ...]], ...], may_stop: bool
) -> tuple[re.Pattern[str], list[str]]:
    codes = dict(options)
    pattern = ""
    for index, section in enumerate(_GROUP.split(template)):
        tokens, position = [], 0
        for match in _FIELD.finditer(section):
            tokens += [_literal(section[position : match.start()]), _field(match[1], codes)]
            position = match.end()
        tokens = list(filter(None, [*tokens, _literal(section[position:])]))
        if index % 2:
            pattern += "(?:" + "".join(f" ?{token}" for token in tokens) + ")?"
            continue
        for token in tokens:
            pattern += f" ?(?:{token}|$)" if may_stop and pattern else f" ?{token}"
    return re.compile(pattern), fields_of(template)


def _literal(text: str) -> str:
    return re.escape(canonical(text))


def _field(name: str, codes: Mapping[str, tuple[str, ...]]) -> str:
    if name in codes:
        longest_first = sorted(filter(None, codes[name]), key=len, reverse=True)
        return "(" + "|".join(map(re.escape, longest_first)) + ")?"
    return "([A-Z]*)" if name == "word" else f"({_NUMBER})"
