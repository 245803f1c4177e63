"""Guides, and the bearings that were found on them."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from FreeCAD import Vector

from linearguides.catalog.types import CatalogPart
from linearguides.recognition.solids.forms import Bar
from linearguides.scene.places import Place
from linearguides.sizing.layout.tracks import ROUGHLY_PARALLEL


@dataclass(eq=False)
class Item:
    """A bearing or a guide, as one solid or several."""

    solids: tuple[int, ...]
    """The main one first."""
    part: CatalogPart
    up: Vector | None = None
    """From the guide toward the slide, in the document; None where that says nothing."""
    whole: Place | None = None
    """The container or the object that consists of these solids."""
    guess: str = ""
    inner: tuple[int, ...] = ()
    """Further solids within it, such as its balls or the bushing of a unit."""

    @property
    def all_solids(self) -> tuple[int, ...]:
        return self.solids + self.inner

    @property
    def has_flange(self) -> bool:
        return "flange_diameter" in self.part.dimensions


@dataclass(eq=False)
class Track:
    """A guide with the bearings on it."""

    guide: Item
    bar: Bar
    bearings: list[Item] = field(default_factory=list)
    spans: list[tuple[float, float]] = field(default_factory=list)
    """Where each bearing starts and ends, from the bar's middle."""

    @property
    def items(self) -> tuple[Item, ...]:
        return (self.guide, *self.bearings)

    def is_parallel_to(self, direction: Vector) -> bool:
        return abs(self.bar.direction.dot(direction)) > ROUGHLY_PARALLEL

    def is_sibling_of(self, other: Track, within: float = 0.12) -> bool:
        """Whether the two lie side by side, like the two rails of one axis."""
        if not self.is_parallel_to(other.bar.direction):
            return False
        longer = max(self.bar.length, other.bar.length)
        shift = abs((self.bar.frame.Base - other.bar.frame.Base).dot(self.bar.direction))
        return shift + abs(self.bar.length - other.bar.length) / 2 < within * longer

    @property
    def middle(self) -> Vector:
        """Of its bearings."""
        return self.bar.frame.multVec(Vector(float(np.mean(self.spans)), 0, 0))


@dataclass
class Guidance:
    tracks: list[Track]
    bare: list[int]
    """Bars that could be guides, but have no bearing."""
    hidden: list[int]
    """Bearings that are left out, since they and their guides are hidden and others are not."""
    strange: list[int]
    """Rails of a section that the catalog lacks."""
    screws: list[int]
    """Rods that seemed to be guides until their bearing proved to be a nut."""
    fixtures: list[Item]
    housings: list[Item]
    """Parts about a bare rod, each with the bushing that its empty seat would take."""
