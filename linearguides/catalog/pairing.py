"""Which guides and fixtures go with a part, best default first."""

from __future__ import annotations

import functools

from linearguides.catalog.designations import Index
from linearguides.catalog.materials import known_material
from linearguides.catalog.product import Product
from linearguides.catalog.types import BEARING_KINDS, FIXTURE_KINDS, GUIDE_KINDS, CatalogPart

_MADE_HOLDER = "Holder"
_HARD = ("steel", "stainless steel")
_USUAL_BEARINGS = ("LM", "SW", "SBR", "RJ4JP", "RJMP")
"""The families that are bought for a shaft of no maker."""


def guides_among(index: Index, bearing: CatalogPart) -> list[CatalogPart]:
    """The bearing's named guide, then its maker's, then those of no maker, then the others.

    A shaft on a support comes first only by name, and a closed bearing cannot run on one.
    """
    return sorted(
        (g for g in _fitting(index, bearing, GUIDE_KINDS) if bearing.is_open or not g.is_supported),
        key=lambda guide: (
            guide.family != bearing.traits.get("guide"),
            guide.is_supported,
            guide.maker != bearing.maker,
            guide.maker != "Generic",
        ),
    )


def bearings_among(index: Index, guide: CatalogPart) -> list[CatalogPart]:
    """Open ones for a supported shaft, else closed ones first. Balls run only on hard steel."""
    material = known_material(guide.traits.get("material"))
    is_soft = guide.kind == "shaft" and material is not None and material.name not in _HARD
    ranked = []
    for bearing in _fitting(index, guide, BEARING_KINDS):
        is_plain = bearing.rating_distance_km is None
        if (bearing.is_open or not guide.is_supported) and (is_plain or not is_soft):
            usual = guides_among(index, bearing)[:1]
            rank = (
                bearing.is_open != guide.is_supported,
                is_plain != is_soft,
                [each.family for each in usual] != [guide.family],
                bearing.maker != guide.maker and guide.maker != "Generic",
                bearing.family not in _USUAL_BEARINGS and guide.maker == "Generic",
            )
            ranked.append((rank, bearing))
    return [bearing for _, bearing in sorted(ranked, key=lambda pair: pair[0])]


def fixtures_among(index: Index, part: CatalogPart) -> list[CatalogPart]:
    """Supports first for an open bearing. A closed one cannot pass a support, so it gets none.

    A holder to be made comes last, and only where no product holds one such shaft.
    """
    kinds = ("shaft-block",) if part.is_bearing and not part.is_open else FIXTURE_KINDS
    spacing = part.dimensions.get("shaft_spacing")
    fitting = _fitting(index, part, kinds)
    bought = [fixture for fixture in fitting if fixture.family != _MADE_HOLDER]
    return sorted(
        (
            fixture
            for fixture in (bought if any(map(_is_plain_holder, bought)) else fitting)
            if part.is_guide or fixture.dimensions.get("shaft_spacing") in (None, spacing)
        ),
        key=lambda fixture: (
            fixture.family != part.traits.get("fixture"),
            (fixture.kind == "shaft-support") != part.is_open,
            fixture.dimensions.get("shaft_spacing") != spacing,
            fixture.family == _MADE_HOLDER,
            "mount_height" not in fixture.dimensions,
            fixture.maker != part.maker,
        ),
    )


def _is_plain_holder(fixture: CatalogPart) -> bool:
    return fixture.kind == "shaft-block" and "shaft_spacing" not in fixture.dimensions


def _fitting(index: Index, part: CatalogPart, kinds: tuple[str, ...]) -> list[CatalogPart]:
    """The listed parts of these kinds, and a pattern's where none of them is that very part."""
    listed, patterns = _by_fit(index)
    found = {other.designation: other for other in listed.get(part.fits, ()) if other.kind in kinds}
    for pattern in patterns:
        sized = pattern.in_size(part.dimensions.get("diameter", 0.0))
        if sized and sized.cells["kind"] in kinds and sized.name not in found:
            found[sized.name] = sized.default_part
    return [other for other in found.values() if other.fits == part.fits]


@functools.lru_cache(maxsize=1)
def _by_fit(index: Index) -> tuple[dict[str, list[CatalogPart]], list[Product]]:
    listed: dict[str, list[CatalogPart]] = {}
    patterns = []
    for product in index.products:
        if product.is_pattern:
            patterns.append(product)
        else:
            listed.setdefault(product.default_part.fits, []).append(product.default_part)
    return listed, patterns
