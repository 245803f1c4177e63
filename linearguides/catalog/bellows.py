"""The folds of a bellows."""

from __future__ import annotations

import math

from linearguides.catalog.types import CatalogPart


def fold_count(part: CatalogPart) -> int:
    """NTN-SNR 5.3.1: the length to be covered, Lmax, over ApF, rounded up, and one to spare."""
    return math.ceil((part.length_mm or 0) / part.dimensions["fold_length"] - 1e-9) + 1


def covered_length(part: CatalogPart, folds: float) -> float:
    """The greatest length for which that many folds are ordered."""
    return (folds - 1) * part.dimensions["fold_length"]
