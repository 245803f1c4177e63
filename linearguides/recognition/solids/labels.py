"""What a part's names say that it is."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from pathlib import PureWindowsPath

from linearguides import catalog
from linearguides.catalog.codes import canonical
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.scene import kinds
from linearguides.scene.places import Place

_MOST_WORDS = 5
_COUNTER = re.compile(r"(?<=\w)0\d\d$")
_GRADE_OR_PROFILE = re.compile(r"(?<!\d)\d0[2-8]\d$")
"""As 6061 and 2040 are. Their last digits are no number of a copy."""
_WORD = re.compile(r"[A-Za-z0-9]+")
_LETTERS = re.compile(r"[A-Z]+")
_CODE = re.compile(r"(?<![A-Za-z])([A-Za-z]{2,6})[ _-]?(\d{1,2})(?!\d)([A-Za-z]*)")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")

# English, German, French, Spanish and Dutch, on a label with its words set apart.
_TOPICS = {
    "bearing": r"bearing|bush|lager|buchse|douille|rodamiento|casquillo|cojinete|lm ?\d",
    "carriage": r"carriage|carrier|block|slider|runner|wagen|schlitten|patin|chariot|carro",
    "guide": r"rail|guide|schiene|führung|guia|smooth|glatt|drylin|linear (shaft|rod)",
    "extrusion": r"extrusion|\balu|\b[tv] ?slot|\b(1515|20[2468]0|30[36]0|40[48]0)\b",
    "holder": r"holder|hous|clamp|mount|bracket|support|clip|cover|\bcap\b|seat|adapt|retain|"
    r"spacer|tension|idler|pulley|halter|gehäuse|klemm|soporte|plate|platte",
    "plain": r"igus|drylin|iglid|bronze|brass|messing|oilite|sinter|ptfe|teflon|\bpom\b|delrin|"
    r"acetal|nylon|plastic|polymer|printed|\bpla\b|\bpetg\b|\babs\b|graphit|gleitlager|"
    r"gleitbuchse|\bplain b|sleeve b|kunststoff|bronce|laiton|oilless",
    "screw": r"screw|thread|trapez|acme|spindel|gewinde|husillo|\bvis\b|\bsf[usek] ?\d|"
    r"\btr ?\d|\bt ?(8|10|12)\b|\brm ?\d{4}|\bm ?\d+ ?(x|rod)",
    "turning": r"screw|trapez|acme|spindel|husillo|\bvis\b|\bsf[usek] ?\d|\btr ?\d",
    "nut": r"nut\b|mutter|tuerca|ecrou|écrou|\bmoer|\bsf[usek] ?\d",
    "belt": r"belt|riemen|courroie|correa|\briem\b|\bgt ?[235]\b|\bhtd",
    "rack": r"\brack\b|zahnstange|cremall|crémaill",
    "cable": r"cable|câble|kabel|\bwire|hose|bowden|chain|kette|schlauch|harness|bellows|"
    r"faltenbalg|filament",
    "fastener": r"screw|bolt|washer|nut\b|schraube|mutter|scheibe|tornillo|insert|rivet|"
    r"\b(iso|din) ?\d{3}",
    "wheel": r"(?<!thumb )(?<!hand )(?<!hand)(?<!fly)(?<!gear )wheel|"
    r"\broller|\brolle|laufrad|\broue|galet|rueda",
    "frame": r"frame|\bbase|chassis|rahmen|gestell|\bstand\b|\bfoot|\bfeet|floor|\bwall|"
    r"pedestal|bâti|bastidor|sockel",
    "slide": r"carriage|\bhead|extruder|hot ?end|spindle|\bslide|gantry|schlitten|chariot|"
    r"\bcarro|moving|effector",
}
_MAKERS = re.compile(
    r"\b(nb|iko|misumi|rexroth|bosch|ina|nsk|pmi|tbi|cpc|thomson|schneeberger|abba|airtac|igus|"
    r"thk|hiwin|skf|ewellix|schaeffler|ntn|snr)\b"
)
_NO_PRODUCTS = re.compile(
    r"ROD|BAR|RAIL|AXIS|PART|BODY|SOLID|SHAPE|LINK|CUT|PAD|BOX|CUBE|TUBE|SHAFT|BLOCK|"
    r"CLONE|DIA|ID|OD|DIN|ISO|XY|XZ|YZ|LEFT|RIGHT|TOP|NO|NR|MM|REV|BUSH|GUIDE|WELLE|"
    r"LAGER|WAGEN|FUSION|COPY|NAME|ITEM|SIZE"
)
"""Words that look like a series when a number follows."""


def names_of(place: Place) -> list[str]:
    """The labels of the object and of what it links to, and the files that they came from."""
    node, home = (place.named or place).node, place.node.obj.Document
    names = [node.label]
    while node.kind in (kinds.LINK, kinds.MIRROR):
        home, node = node.obj.Document, node.children[0][1]
        names.append(node.label)
        if node.obj.Document is not home:
            names.append(node.obj.Document.Label)
    source = getattr(node.obj, "sourceFile", None)  # A2plus
    return [*names, PureWindowsPath(source).stem] if isinstance(source, str) else names


def says(names: Iterable[str], topic: str) -> bool:
    """Whether one of the names has a word for that, such as "belt"."""
    return any(topic in _topics_of(name) for name in names)


def words_of(name: str) -> str:
    """In lower case, with a space between words."""
    name = name if _GRADE_OR_PROFILE.search(name) else _COUNTER.sub("", name)
    return re.sub(r"[\W_]+", " ", _HUMP.sub(" ", name)).lower()


def names_series(names: Iterable[str], part: CatalogPart) -> bool:
    """Whether a name has the part's series and size, as "MGN9 rail" and "carrier-sbr20" do."""
    designation, fits = canonical(part.designation), canonical(part.fits)
    for name in names:
        for letters, size, _ in _codes_in(name):
            code = letters.upper() + size
            is_start = designation.startswith(code) and not designation[len(code) :][:1].isdigit()
            if is_start or (code == fits and not _NO_PRODUCTS.fullmatch(letters.upper())):
                return True
    return False


class Reader:
    """Reads designations out of many labels, from one reading of the catalog."""

    def __init__(self) -> None:
        self._found: dict[str, CatalogPart | None] = {}

    @cached_property
    def parts(self) -> Sequence[CatalogPart]:
        return catalog.parts()

    @cached_property
    def _series(self) -> set[str]:
        return {_series_of(part.designation) for part in self.parts} - {""}

    def named_parts(self, names: Iterable[str]) -> list[CatalogPart]:
        found = (part for name in names for part in self._read(name))
        return list({part.designation: part for part in found}.values())

    def speaks_against(self, names: Sequence[str], part: CatalogPart) -> bool:
        """Whether the names tell of another product or material than this bearing's."""
        if not part.is_bearing:
            return False
        if says(names, "plain") and not is_plain(part):
            return True
        if named := [each for each in self.named_parts(names) if each.is_bearing]:
            return all((each.family, each.size) != (part.family, part.size) for each in named)
        if names_series(names, part):
            return False
        makers = {maker for name in names for maker in _MAKERS.findall(words_of(name))}
        if makers and not any(maker in part.maker.lower() for maker in makers):
            return True
        return any(_is_product(code, part) for name in names for code in _codes_in(name))

    def find(self, text: str) -> CatalogPart | None:
        """Without the options and the length that the text may give."""
        if text not in self._found:
            try:
                self._found[text] = catalog.find(catalog.find(text).designation)
            except Error:
                self._found[text] = None
        return self._found[text]

    def _read(self, label: str) -> list[CatalogPart]:
        """The longest run of words that is a designation, without the numbers of copies."""
        label = _COUNTER.sub("", label)
        words = _WORD.findall(label) if any(map(str.isdigit, label)) else []
        for start, word in enumerate(words):
            series = _series_of(word)
            is_alias = series != word.upper() and len(series) > 2 and series[:-1] in self._series
            if series not in self._series and not is_alias:
                continue
            for end in range(min(len(words), start + _MOST_WORDS), start, -1):
                text = " ".join(words[start:end])
                is_copy = end - start > 2 and words[end - 1].isdigit() and len(words[end - 1]) != 2
                if not is_copy and any(map(str.isdigit, text)) and (part := self.find(text)):
                    bearing = catalog.bearing_in(text) if part.is_guide else None
                    return [bearing, part] if bearing else [part]
        return []


def is_plain(part: CatalogPart) -> bool:
    """Whether it slides, and does not roll."""
    return part.rating is not None and part.rating.distance_km is None


@lru_cache(maxsize=4096)
def _topics_of(name: str) -> frozenset[str]:
    words = words_of(name)
    return frozenset(topic for topic, pattern in _TOPICS.items() if re.search(pattern, words))


@lru_cache(maxsize=4096)
def _codes_in(name: str) -> list[tuple[str, str, str]]:
    """Each run of letters, a size and more letters."""
    return _CODE.findall(_COUNTER.sub("", name))


def _is_product(code: tuple[str, str, str], part: CatalogPart) -> bool:
    letters, size, suffix = code
    has_the_look = letters.isupper() or suffix.lower() not in ("", "mm", "x")
    return has_the_look and not _NO_PRODUCTS.fullmatch(letters.upper()) and int(size) == part.size


@lru_cache(maxsize=8192)
def _series_of(text: str) -> str:
    match = _LETTERS.match(text.upper())
    return match[0] if match else ""
