"""Which guides and fixtures go with a part, best default first."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from linearguides.catalog.product import Product
from linearguides.catalog.types import FIXTURE_KINDS, GUIDE_KINDS, CatalogPart


def guides_among(products: Iterable[Product], bearing: CatalogPart) -> list[CatalogPart]:
    """The bearing's named guide, then its maker's, then those of no maker, then the others."""
    return sorted(
        _fitting(products, bearing, GUIDE_KINDS),
        key=lambda guide: (
            guide.family != bearing.traits.get("guide"),
            guide.maker != bearing.maker,
            guide.maker != "Generic",
        ),
    )


def fixtures_among(products: Iterable[Product], part: CatalogPart) -> list[CatalogPart]:
    """Supports first for an open bearing. A closed one cannot pass a support, so it gets none."""
    is_open = bool(part.rating and part.rating.is_open)
    kinds = ("shaft-block",) if part.is_bearing and not is_open else FIXTURE_KINDS
    spacing = part.dimensions.get("shaft_spacing")
    return sorted(
        (
            fixture
            for fixture in _fitting(products, part, kinds)
            if part.is_guide or fixture.dimensions.get("shaft_spacing") in (None, spacing)
        ),
        key=lambda fixture: (
            fixture.family != part.traits.get("fixture"),
            (fixture.kind == "shaft-support") != is_open,
            fixture.dimensions.get("shaft_spacing") != spacing,
            fixture.maker != part.maker,
        ),
    )


def _fitting(
    products: Iterable[Product], part: CatalogPart, kinds: tuple[str, ...]
) -> Iterator[CatalogPart]:
    seen = set()
    for product in products:
        sized = (
            product.in_size(part.dimensions.get("diameter", 0)) if product.is_pattern else product
        )
        other = sized and sized.default_part
        if (
            other
            and other.kind in kinds
            and other.fits == part.fits
            and other.designation not in seen
        ):
            seen.add(other.designation)
            yield other
