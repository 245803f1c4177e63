"""Numbers as people write them. pint and FreeCAD both misread some, so neither gets to see one."""

from __future__ import annotations

import math
import re

_GAP = "[ \u00a0\u2009\u202f'’]"
_NUMERAL = re.compile(
    rf"[-+−–]?(?:[0-9]{{1,3}}(?:{_GAP}[0-9]{{3}}(?![0-9]))+[0-9.,]*|[.,]?[0-9][0-9.,]*)"
    r"(?:[eE][-+]?[0-9]+)?"
)
_AMBIGUOUS = re.compile(r"[-+−–]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_DIGITS = {
    mark: re.compile(
        rf"[-+]?(?:[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+|[0-9]*)(?:[{mark}][0-9]*)?"
        r"(?:[eE][-+]?[0-9]+)?"
    )
    for mark, group in (".,", ",.")
}


def split(text: str) -> tuple[str, str]:
    """The numeral with which the text starts, if any, and the rest."""
    text = text.strip()
    match = _NUMERAL.match(text)
    return (match[0], text[match.end() :].strip()) if match else ("", text)


def ambiguous_mark(numeral: str) -> str:
    """The mark in "1,200" or "1.200", which may be a decimal mark or group thousands; else ""."""
    match = _AMBIGUOUS.fullmatch(numeral)
    return match[1] if match else ""


def decimal_mark(numeral: str) -> str:
    """The decimal mark that the numeral shows its writer to use; "" if it shows none."""
    marks = [sign for sign in numeral if sign in ".,"]
    if not marks or ambiguous_mark(numeral):
        return ""
    if marks.count(marks[-1]) > 1:
        return "." if marks[-1] == "," else ","
    return marks[-1]


def value_of(numeral: str, mark: str) -> float | None:
    """The numeral's value under a decimal mark; None if that makes no finite number of it."""
    digits = re.sub(_GAP, "", numeral).replace("−", "-").replace("–", "-")
    if not _NUMERAL.fullmatch(numeral) or not _DIGITS[mark].fullmatch(digits):
        return None
    value = float(digits.replace("," if mark == "." else ".", "").replace(",", "."))
    return value if math.isfinite(value) else None
