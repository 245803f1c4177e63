"""The words of a parts list that say what a part is, and the parts that they can mean."""

from __future__ import annotations

from linearguides.catalog.types import FIXTURE_KINDS, CatalogPart

WORDS = {
    "rail": "RAIL|SUPPORTED",
    "guide": "GUIDE|GUIDEWAY",
    "shaft": "SHAFT|ROD|AXLE",
    "bearing": "BEARING|SLIDER",
    "bushing": "BUSHING|BUSH",
    "block": "BLOCK|CARRIAGE|PILLOW|UNIT",
    "support": "SUPPORT",
    "holder": "HOLDER|BRACKET|CLAMP|MOUNT",
    "ball": "BALL",
    "plain": "PLAIN",
    "polymer": "POLYMER",
    "steel": "STEEL|HARDENED|CHROME|CHROMED",
    "": "LINEAR|MOTION|SLIDE|SMOOTH|ROUND|PRECISION|GROUND|PLATED|MINIATURE|PROFILE|LENGTH|"
    "DIAMETER|DIA|WITH|AND|BY|KIT|SET",
}
OF_GUIDES = {"rail", "guide", "shaft"}
OF_BEARINGS = {"bearing", "bushing", "block"}
OF_RODS = {*OF_GUIDES, "ball", "plain", "steel"}
_OF_FIXTURES = {"support", "holder"}


def fit(part: CatalogPart, roles: set[str], *, has_length: bool) -> bool:
    """Whether these words can describe the part. "LM8UU pillow block" is no bare bushing."""
    if part.is_bearing:
        return _fit_bearing(part, roles)
    if part.is_guide:
        return _fit_guide(part, roles, has_length)
    if part.kind in FIXTURE_KINDS and roles & (OF_GUIDES | OF_BEARINGS):
        return bool(roles & {*_OF_FIXTURES, "block"}) and "polymer" not in roles
    return "polymer" not in roles


def _fit_bearing(part: CatalogPart, roles: set[str]) -> bool:
    is_plain = part.rating_distance_km is None
    foreign = {"ball", "steel"} if is_plain else {"plain", "polymer"}
    if part.kind == "carriage":
        foreign |= {"bushing", "shaft", *_OF_FIXTURES}
    elif part.kind != "unit":
        foreign |= {"block", *_OF_FIXTURES}
    if not roles & OF_BEARINGS:
        foreign |= {"shaft", *_OF_FIXTURES}
    return not roles & foreign


def _fit_guide(part: CatalogPart, roles: set[str], has_length: bool) -> bool:
    is_support_rail = part.is_supported and "rail" in roles
    if roles & {"holder", "polymer"} or ("support" in roles and not is_support_rail):
        return False
    if part.kind == "rail" and "shaft" in roles and not roles & {"rail", "guide"}:
        return False
    return has_length or bool(roles & OF_GUIDES) or not roles & OF_BEARINGS
