"""Finds parts by plain words, such as "20 mm rail" or "pillow block"."""

from __future__ import annotations

import re

from linearguides.catalog.codes import canonical
from linearguides.catalog.phrases import with_millimetres
from linearguides.catalog.types import CatalogPart

_BUSHING = "linear bearing bushing bush sleeve round"
_CALLED = {
    "rail": "linear profile square rail guide guideway",
    "carriage": "linear carriage block slider runner truck car",
    "bushing": f"{_BUSHING} ball",
    "plain-bushing": f"{_BUSHING} plain polymer plastic dry sliding",
    "unit": "linear pillow block unit housed",
    "shaft": "linear shaft rod smooth round bar guide",
    "shaft-block": "shaft rod holder support clamp mount bracket end block",
    "shaft-support": "shaft rod support",
    "housing": "housing",
    "slide": "linear slide table stage",
}
_ALSO_CALLED = {"carriage": "bearing guide ball", "unit": "bearing bushing round"}
_FORMER_NAMES = {"Ewellix": "SKF", "Schaeffler": "INA"}
_SPELLINGS = {"ALUMINUM": "ALUMINIUM", "BUSHES": "BUSH", "TUBE": "HOLLOW", "FLANGE": "FLANGED"}
_IDLE = ("FOR", "A", "THE", "WITH", "SIZE", "MM", "DIAMETER")
_SIZE = re.compile(r"([0-9]+(?:\.[0-9]+)?)(?:MM)?")


def matching(parts: list[CatalogPart], query: str) -> list[CatalogPart]:
    """Those whose name starts so, those that are called so, then those described so."""
    whole = canonical(query)
    words = [word for word in with_millimetres(query).split() if word not in _IDLE]
    sizes = [float(match[1]) for word in words if (match := _SIZE.fullmatch(word))]
    words = [_singular(word) for word in words if not _SIZE.fullmatch(word)]
    ranked: tuple[list[CatalogPart], ...] = ([], [], [], [])
    for part in parts:
        if canonical(part.designation).startswith(whole):
            ranked[0].append(part)
        elif (words or sizes) and all(abs(size - part.size) < 0.01 for size in sizes):
            for found, about in zip(ranked[1:], _descriptions(part), strict=True):
                if all(word in about for word in words):
                    found.append(part)
                    break
    return [part for found in ranked for part in found]


def _singular(word: str) -> str:
    word = _SPELLINGS.get(word, word).replace("-", "")
    return word[:-1] if len(word) > 3 and re.search("[^S]S$", word) and word.isalpha() else word


def _descriptions(part: CatalogPart) -> list[str]:
    """What the part is called first, then with what else it is called, then all that is said."""
    maker = part.traits.get("stands_in_for", part.maker)
    called = f"{_CALLED.get(part.kind, '')} {part.maker} {_FORMER_NAMES.get(maker, '')}"
    if part.is_supported:
        called += " supported rail"
    also = f"{called} {_ALSO_CALLED.get(part.kind, '')}"
    said = f"{also} {part.kind} {part.description} {canonical(part.designation)}"
    return [text.upper().replace("-", "") for text in (called, also, said)]
