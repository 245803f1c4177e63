"""What a part looks like: the material that shows, and its colour."""

from __future__ import annotations

from typing import NamedTuple

from linearguides.catalog import stock
from linearguides.catalog.materials import known_material
from linearguides.catalog.types import CatalogPart

_COLOURS = {
    "steel": "8f959c",
    "stainless steel": "b4b6b4",
    "cast iron": "55585c",
    "aluminium": "d6dadf",
    "brass": "c9a94a",
    "bronze": "b0793c",
    "copper": "c27148",
    "titanium": "8e8b86",
    "carbon fibre": "26282b",
    "glass fibre": "c8cfa8",
    "rubber": "2b2b2b",
    "plastic": "3f4246",
    "iglide j": "e8d77a",
}
_OTHER_COLOUR = "e6e6e0"
_BY_KIND = {
    "plain-bushing": "plastic",
    **dict.fromkeys(("unit", "housing", "shaft-block", "shaft-support", "slide"), "aluminium"),
}
_BY_BODY = {"flanged_unit": "cast iron", "bellows": "rubber"}
_BY_OPTION = {"M": "stainless steel", "HV6": "stainless steel"}


class Look(NamedTuple):
    material: str
    colour: tuple[float, float, float]
    """Red, green and blue, from 0 to 1."""


def looks(part: CatalogPart) -> tuple[Look, ...]:
    """One look for the whole part; for a supported shaft, one for each of its two solids."""
    support = [_BY_KIND["shaft-support"]] if part.is_supported else []
    return tuple(map(_look, [_visible_material(part), *support]))


def _visible_material(part: CatalogPart) -> str:
    """The table's own "material" where that names one, else the usual one of such a part."""
    if part.kind == "shaft":
        return stock.material_of(part)
    own, option = part.traits.get("material", ""), part.options.get("material", "")
    if known := known_material(own):
        return known.name
    if own.casefold() in _COLOURS:
        return own
    if usual := _BY_BODY.get(part.body) or _BY_KIND.get(part.kind) or _BY_OPTION.get(option):
        return usual
    if option in _COLOURS:
        return option
    return "stainless steel" if "stainless" in part.description.lower() else "steel"


def _look(material: str) -> Look:
    red, green, blue = bytes.fromhex(_COLOURS.get(material.casefold(), _OTHER_COLOUR))
    return Look(material, (red / 255, green / 255, blue / 255))
