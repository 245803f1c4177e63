"""Which guides and fixtures go with a part, best default first."""

from __future__ import annotations

import functools

from linearguides.catalog.designations import Index
from linearguides.catalog.product import Product
from linearguides.catalog.types import FIXTURE_KINDS, GUIDE_KINDS, CatalogPart


def guides_among(index: Index, bearing: CatalogPart) -> list[CatalogPart]:
    """The bearing's named guide, then its maker's, then those of no maker, then the others."""
    return sorted(
        _fitting(index, bearing, GUIDE_KINDS),
        key=lambda guide: (
            guide.family != bearing.traits.get("guide"),
            guide.maker != bearing.maker,
            guide.maker != "Generic",
        ),
    )


def fixtures_among(index: Index, part: CatalogPart) -> list[CatalogPart]:
    """Supports first for an open bearing. A closed one cannot pass a support, so it gets none."""
    is_open = bool(part.rating and part.rating.is_open)
    kinds = ("shaft-block",) if part.is_bearing and not is_open else FIXTURE_KINDS
    spacing = part.dimensions.get("shaft_spacing")
    return sorted(
        (
            fixture
            for fixture in _fitting(index, part, kinds)
            if part.is_guide or fixture.dimensions.get("shaft_spacing") in (None, spacing)
        ),
        key=lambda fixture: (
            fixture.family != part.traits.get("fixture"),
            (fixture.kind == "shaft-support") != is_open,
            fixture.dimensions.get("shaft_spacing") != spacing,
            fixture.maker != part.maker,
        ),
    )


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
