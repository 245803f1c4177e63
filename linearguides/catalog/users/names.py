"""What makers and shops call our columns, and where they put the unit."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Collection, Container, Sequence
from typing import NamedTuple

from linearguides.catalog import columns
from linearguides.catalog.headers import header_unit, plain_name
from linearguides.units import numerals, unit
from linearguides.units.unit import ONE, Powers, Unit

_SYNONYMS = {
    "designation": """model, model no, model number, model name, model code, part no, part number,
        part, part name, item, item no, item number, article, article no, name, product, type,
        reference, identification number, bezeichnung, kurzzeichen, typ, modell, artikel,
        référence, désignation, обозначение, модель, 型号, 型號, 形番, 型番, 型式, 呼び番号""",
    "maker": "manufacturer, brand, make, mfr, hersteller, fabricant, производитель, 品牌, メーカー",
    "kind": "type, category, art",
    "note": "notes, remark, remarks, comment, comments, bemerkung",
    "thread": "thread, thread size, tap, gewinde",
    "length": "overall length, total length, block length, länge, длина",
    "width": "overall width, block width, breite, ширина",
    "height": "overall height, höhe",
    "mount_height": """mounting height, assembly height, system height, center height,
        centre height, systemhöhe, bauhöhe""",
    "diameter": """shaft diameter, shaft dia, bore, bore diameter, inscribed bore diameter, dia,
        durchmesser, wellendurchmesser""",
    "outer_diameter": "od, outside diameter, outer dia, außendurchmesser, aussendurchmesser",
    "inner_diameter": "id, inside diameter, inner dia, innendurchmesser",
    "hole_pitch_x": """hole spacing x, hole distance x, x pitch, pitch x, hole pitch along,
        holes along, hole spacing along, lochabstand längs""",
    "hole_pitch_y": """hole spacing y, hole distance y, y pitch, pitch y, hole pitch across,
        holes across, hole spacing across, lochabstand quer""",
    "hole_pitch": "pitch, hole spacing, teilung",
    "max_length": "maximum length, length max, lmax, l max",
    "dynamic_rating": """c, cdyn, c dyn, dyn c, dynamic, dyn, dynamic load, dynamic capacity,
        dynamic load capacity, dynamic load rating, dyn load rating, dyn load, dyn rating,
        dynamische tragzahl, dyn tragzahl, tragzahl dyn, tragzahl dynamisch, 基本動定格荷重,
        基本额定动载荷, 额定动载荷, динамическая грузоподъемность""",
    "static_rating": """c0, co, c 0, cstat, c stat, stat c0, static, stat, static load,
        static capacity, static load capacity, static load rating, stat load rating, stat load,
        stat rating, statische tragzahl, stat tragzahl, tragzahl stat, tragzahl statisch,
        基本静定格荷重, 基本额定静载荷, 额定静载荷, статическая грузоподъемность""",
    "dynamic_rating_min": "cmin, c min",
    "static_rating_min": "c0min, c0 min",
    "static_moment_roll": "mr, mx, m0x, mox, mx0, m0r, mc, roll, roll moment, moment roll",
    "static_moment_pitch": "mp, my, m0y, moy, my0, m0p, ma, pitch, pitch moment, moment pitch",
    "static_moment_yaw": "mz, my, m0z, moz, mz0, mb, yaw, yaw moment, moment yaw",
    "rating_distance": "rating basis, rated distance, rated travel, reference distance",
    "mass": "weight, wt, m, block weight, gewicht, masse, poids, масса, вес, 重量, 質量, 质量",
    "mass_per_metre": """mass, weight, mass per meter, weight per metre, weight per meter,
        rail weight, gewicht, masse, 重量, 質量""",
    "youngs_modulus": """e, e modulus, e modul, modulus, elastic modulus, modulus of elasticity,
        young s modulus""",
    "stiffness": "rigidity, radial stiffness, radial rigidity, steifigkeit",
    "life_exponent": "exponent",
    "hardness": "surface hardness, härte",
    **{
        name.format("lift_off"): ", ".join(
            name.format(way).replace("_", " ") for way in ("reverse", "reverse radial", "liftoff")
        )
        for name in (
            *("{}_factor", "dynamic_{}_factor", "static_{}_factor"),
            *("dynamic_rating_{}", "static_rating_{}"),
        )
    },
}
"""A spelling that stands for several is the first of them that fits its unit and is still free."""
_SPELLINGS = {name: re.split(r",\s+", spellings) for name, spellings in _SYNONYMS.items()}
_SOLID = {"inner_diameter": "diameter"}
"""What a bushing's maker calls its inner diameter is the shaft's."""
_ROUND = {"d": "diameter", "dr": "diameter", "Fw": "diameter", "L": "length"}
_BLOCK = {"W": "width", "L": "length"}
_LETTERS = {
    "carriage": {**_BLOCK, "H": "mount_height", "B": "hole_pitch_y", "C": "hole_pitch_x"},
    "rail": {"W": "width", "WR": "width", "H": "height", "HR": "height", "P": "hole_pitch"},
    "bushing": {**_ROUND, "D": "outer_diameter"},
    "plain-bushing": {**_ROUND, "D": "outer_diameter"},
    "unit": {**_ROUND, **_BLOCK},
    "shaft": {"d": "diameter", "D": "diameter"},
}
"""Letters of drawings. B and C mean these only in tables that call the width W, as HIWIN's do."""
_COUNTERBORE = {"d": "hole_diameter", "D": "counterbore_diameter", "h": "counterbore_depth"}
LETTER = re.compile(r"(?:[A-MO-Z]|[adhlst]|[A-Z]R|M[ABCPXYZ])[0-9]?|[gN][0-9]")
"""What stands in a drawing, though it may spell a unit."""
_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(([^()]*)\)")
_TRAILING_UNIT = re.compile(r"\s+in\s+|\s*[/,]\s*|[\s_]+")
_FOOTNOTE = re.compile(r"(?:\s*[*†]+[0-9]?|\s*[¹²³]\)|\s+[0-9]\))$")
_SYMBOL = re.compile(r"[a-z]{1,2}[0-9]?")
_FILLERS = re.compile(r"\b(basic|nominal|approx)\b")


class Label(NamedTuple):
    """A header taken apart."""

    words: str
    unit: Unit | None
    unit_text: str = ""


def take_apart(header: str) -> Label:
    """The words and the unit in "C [kN]", "C (kN)", "C/kN", "C in kN" or "mass_kg"."""
    header = " ".join(numerals.plain(header).replace("【", "[").replace("】", "]").split())
    if not header.endswith(")") or header.count(")") > header.count("("):
        header = _FOOTNOTE.sub("", header)
    for match in reversed(list(_BRACKETS.finditer(header))):
        text = (match[1] or match[2] or "").strip()
        is_grams = text == "G" and "mass" in _meanings(header[: match.start()], unit.MASS)
        is_symbol = match[2] is not None and LETTER.fullmatch(text) and not is_grams
        found = None if is_symbol else header_unit(text)
        if found or match[1] is not None:
            return Label((header[: match.start()] + header[match.end() :]).strip(), found, text)
    for match in _TRAILING_UNIT.finditer(header[:100]):
        words, text = header[: match.start()], header[match.end() :]
        found = header_unit(text) if text.strip("-–—1") and not LETTER.fullmatch(text) else None
        if (
            found
            and words
            and (
                _meanings(words, found.powers)
                or words in _LETTERS["carriage"] | _LETTERS["bushing"]
            )
        ):
            return Label(words, found, text)
    return Label(header, None)


def as_mass(label: Label) -> Label:
    """A weight in gf, kgf or lbf is a mass in g, kg or lb."""
    text = re.sub(r"(?i)^(k?g|lb|oz)f\b", r"\1", label.unit_text)
    if text == label.unit_text or "mass" not in _meanings(label.words, unit.MASS):
        return label
    return Label(label.words, header_unit(text), text)


def words_for(name: str) -> set[str]:
    """Every word of a column's name and of its synonyms."""
    return set(re.findall(r"[^\W_]+", f"{name} {_SYNONYMS.get(name, '')}"))


def is_key(header: str) -> bool:
    """Whether the header may be that of the column which names the parts."""
    if len(header) > 60:
        return False
    return plain_name(header.partition("[")[0]) in ("designation", "size") or (
        "designation" in _meanings(header, None)
    )


def names_of(
    labels: Sequence[Sequence[Label]], known: Container[str], kinds: Collection[str] = ()
) -> list[str]:
    """Each column's name, from its labels, best first. Our own names go before any synonym."""
    names = [""] * len(labels)
    for index, choices in enumerate(labels):
        for label in choices:
            name, powers = plain_name(label.words), label.unit and label.unit.powers
            is_per_metre = name == "mass" and powers == columns.NUMBERS["mass_per_metre"][0]
            if name.partition("@")[0] in known and not is_per_metre and not names[index]:
                names[index] = name
    if kinds and set(kinds) <= {"bushing", "plain-bushing"} and "diameter" not in names:
        solid = _SOLID
    else:
        solid = {}
    wishes = [
        (rank, index, name)
        for index, choices in enumerate(labels)
        for label in choices
        for name, rank in _meanings(label.words, label.unit and label.unit.powers).items()
    ]
    # MY is yaw beside MP, so columns with one meaning choose first.
    options = [len({name for _, i, name in wishes if i == index}) for index in range(len(labels))]
    for _, index, name in sorted(wishes, key=lambda wish: (options[wish[1]] > 1, *wish[:2])):
        if not names[index] and name not in names:
            names[index] = name
    letters = _letters(kinds, {label.words for choices in labels for label in choices})
    for index, choices in enumerate(labels):
        for label in choices:
            name = letters.get(label.words, "")
            is_length = label.unit is not None and label.unit.powers == unit.LENGTH
            if name and is_length and not names[index] and name not in names:
                names[index] = name
    if set(kinds) == {"carriage"} and "mount_height" not in names:
        is_h = (any(re.search(r"\bH\b", label.words) for label in choices) for choices in labels)
        names = [
            "mount_height" if h and n == "height" else n for n, h in zip(names, is_h, strict=True)
        ]
    names = [solid.get(name, name) if solid.get(name) not in names else name for name in names]
    for index, choices in enumerate(labels):
        names[index] = names[index] or _own_name(choices[-1].words, names)
    return names


def _own_name(words: str, taken: Container[str]) -> str:
    """A letter may stand twice, since drawings have both d and D."""
    name = plain_name(words)
    return f"{name}_second" if 0 < len(name) < 3 and name in taken else name


def _letters(kinds: Collection[str], present: Container[str]) -> dict[str, str]:
    letters = _LETTERS.get(next(iter(kinds)), {}) if len(kinds) == 1 else {}
    if set(kinds) == {"rail"} and "d" in present and "D" in present:
        letters = letters | _COUNTERBORE
    return {k: name for k, name in letters.items() if k not in ("B", "C") or "W" in present}


def _meanings(words: str, powers: Powers | None) -> dict[str, int]:
    """The columns that the words may name in such a unit, each with the spelling's rank."""
    found: dict[str, int] = {}
    for spelling in _spellings(words):
        own = spelling.replace(" ", "_")
        ranks = _BY_SPELLING.get(spelling, {}) | ({own: -1} if own in columns.KNOWN else {})
        for name, rank in ranks.items():
            wanted = columns.NUMBERS[name][0] if name in columns.NUMBERS else None
            is_bare = powers is None and wanted is not None and len(spelling) > 2
            if wanted == powers or is_bare:
                found.setdefault(name, rank)
        if found:
            break
    return found


@functools.lru_cache(maxsize=1024)
def _spellings(words: str) -> tuple[str, ...]:
    """The words as they are, and without the letter that a drawing gives them."""
    if "@" in words:
        return ()
    words = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", unicodedata.normalize("NFKC", words))
    bare = _BRACKETS.sub(lambda m: " " if _SYMBOL.fullmatch(m[0][1:-1].lower()) else m[0], words)
    found = []
    for text in (words, bare):
        tokens = re.findall(r"[^\W_]+", _FILLERS.sub("", text.lower()))
        found.append(" ".join(tokens))
        if len(tokens) > 1 and _SYMBOL.fullmatch(tokens[-1]) and tokens[-1] not in ("x", "y", "z"):
            found.append(" ".join(tokens[:-1]))
        if len(tokens) > 1 and tokens[-1] in ("c", "c0", "co"):
            found.insert(0, tokens[-1])
        if tokens[:-1] in (["moment"], ["static", "moment"], ["static", "moment", "rating"]):
            found.insert(0, tokens[-1])
    return tuple(re.sub(r"(?<=pitch)(?=[xy]$)", " ", spelling) for spelling in found)


def unit_alone(cell: str) -> Unit | None:
    """The unit in a cell that holds nothing else: "kN", "[kN]", "(kN)" or "in kN"."""
    text = re.sub(r"^in\s+(?=mm|k?N|k?g|km)", "", numerals.plain(cell)).strip("[]() ")
    found = header_unit(text) if text else None
    return None if found == ONE else found


_BY_SPELLING: dict[str, dict[str, int]] = {}
for _name, _spellings_of_name in _SPELLINGS.items():
    for _rank, _spelling in enumerate(_spellings_of_name):
        _BY_SPELLING.setdefault(_spelling, {})[_name] = _rank
