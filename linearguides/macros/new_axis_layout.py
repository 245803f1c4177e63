"""Works out the parts of a new axis and their places, before anything is inserted."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Literal

import FreeCAD

from linearguides import catalog, limits, shapes, units
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.text import Text

_OVERRUN_MM = 10.0
"""Free travel past each end of the stroke."""


@dataclass(frozen=True)
class Layout:
    """The parts of a new axis, and where they go."""

    bearing: CatalogPart
    guide: CatalogPart
    fixture: CatalogPart | None
    length: float
    across: list[float]
    """Where the guides are."""
    along: list[float]
    """Where the bearings are on each guide."""
    stroke: float

    @property
    def held_at(self) -> list[float]:
        """Where the middles of the holders are on each guide."""
        if self.fixture is None:
            return []
        if self.fixture.cut_to_length:
            return [self.length / 2]
        inset = self.fixture.dimensions["length"] / 2
        return [inset, self.length - inset]

    @property
    def lift(self) -> float:
        """From the face that the axis stands on, up to the origin of its guides."""
        return max(_depth(part) for part in (self.bearing, self.guide, self.fixture) if part)

    @property
    def packing(self) -> float:
        """What the holders' feet lack to that face, where a flange reaches below them."""
        has_feet = self.fixture is not None and "mount_height" in self.fixture.dimensions
        return self.lift - _depth(self.fixture) if self.fixture and has_feet else 0.0

    def start_on(self, middle: FreeCAD.Placement) -> FreeCAD.Placement:
        """Where the guides start, for an axis that stands on a face with its middle there."""
        return middle.multiply(shifted(-self.length / 2, 0, self.lift))


def lay_out(
    bearing: CatalogPart,
    stroke: float | None,
    guide_count: int,
    per_guide: int | None,
    guide_spacing: Any,
    bearing_spacing: Any,
    guide: CatalogPart | None = None,
    holder: CatalogPart | Literal[False] | None = None,
    on_face: bool = False,
) -> Layout:
    if not bearing.is_bearing:
        raise Error(Text("{part} is not a carriage, bushing or unit.", part=bearing.designation))
    guide = guide or next(iter(catalog.guides_for(bearing)), None)
    if guide is None:
        raise Error(Text("No catalog has a guide for {part}.", part=bearing.designation))
    if not _can_run_on(bearing, guide):
        raise Error(
            Text("{part} cannot run on {guide}.", part=bearing.designation, guide=guide.designation)
        )
    if per_guide is None:
        per_guide = 1 if bearing.rating and len(bearing.rating.points) == 4 else 2
    most = limits.MAX_BEARINGS_PER_AXIS
    guide_count = arguments.read_count(guide_count, "guides", most)
    per_guide = arguments.read_count(per_guide, "bearings_per_guide", most // guide_count)

    length, width = bearing.dimensions["length"], _width(bearing)
    pitch = _spacing(bearing_spacing, "bearing_spacing", per_guide, length, 3 * length)
    if seating.guide_count(bearing) == 2:
        gauge = _shaft_spacing(bearing, guide_count, guide_spacing)
    else:
        gauge = _spacing(guide_spacing, "guide_spacing", guide_count, width, 4 * width)
    fixture = None if holder is False else _fixture_for(bearing, guide, holder, on_face=on_face)
    ends = 2 * fixture.dimensions["length"] if fixture and not fixture.cut_to_length else 0.0
    total, stroke = _length_and_stroke(guide, stroke, pitch * (per_guide - 1) + length + ends)
    along = [total / 2 + offset for offset in _spread(per_guide, pitch)]
    return Layout(bearing, guide, fixture, total, _spread(guide_count, gauge), along, stroke)


def _length_and_stroke(
    guide: CatalogPart, stroke: float | None, taken: float
) -> tuple[float, float]:
    """`taken` is what the bearings and the holders cover of a guide."""
    if guide.length_mm is None:
        if stroke is None:
            raise Error(Text("Give a stroke, or a guide's length, as in 'MGN12H 300mm'."))
        return 10.0 * math.ceil((stroke + taken + 2 * _OVERRUN_MM) / 10), stroke
    free = guide.length_mm - taken
    stroke = stroke or math.floor(free - 2 * _OVERRUN_MM)
    if not 0 < stroke <= free:
        raise Error(
            Text(
                "The bearings can travel only {free:.0f} mm on a guide of {length:g} mm. Take a "
                "longer guide, a shorter stroke, or fewer or closer bearings.",
                free=max(math.floor(free), 0),
                length=guide.length_mm,
            )
        )
    return guide.length_mm, stroke


def _width(bearing: CatalogPart) -> float:
    sizes = bearing.dimensions
    return sizes.get("width") or sizes.get("flange_diameter") or sizes["outer_diameter"]


def _spacing(given: Any, name: str, count: int, least: float, usual: float) -> float:
    if given is None or count == 1:
        return 10.0 * math.ceil(usual / 10)
    spacing = units.read(given, "length", name, minimum="positive")
    if spacing < least:
        raise Error(
            Text(
                "{name} must be at least {least:g} mm, or the bearings overlap.",
                name=name,
                least=least,
            )
        )
    return spacing


def _shaft_spacing(unit: CatalogPart, guide_count: int, given: Any) -> float:
    fixed = unit.dimensions["shaft_spacing"]
    spacing = fixed if given is None else units.read(given, "length", "guide_spacing")
    if guide_count != 2 or not math.isclose(spacing, fixed):
        raise Error(
            Text(
                "{part} runs on two shafts that are {spacing:g} mm apart.",
                part=unit.designation,
                spacing=fixed,
            )
        )
    return fixed


def holders_for(bearing: CatalogPart, guide: CatalogPart) -> list[CatalogPart]:
    """The usual one first. A rail needs none, nor does a shaft that comes on its own support."""
    if guide.kind == "rail" or guide.is_supported:
        return []
    return catalog.fixtures_for(bearing)


def _fixture_for(
    bearing: CatalogPart, guide: CatalogPart, given: CatalogPart | None, *, on_face: bool
) -> CatalogPart | None:
    """On a face, one that keeps the bearing clear of it, if there is such a one."""
    fitting = holders_for(bearing, guide)
    if given is None:
        high = (h for h in fitting if h.dimensions.get("mount_height", 0.0) > _depth(bearing))
        return (next(high, None) if on_face else None) or next(iter(fitting), None)
    if given.designation not in (each.designation for each in fitting):
        raise Error(
            Text(
                "{holder} cannot hold {guide} for {part}. These can: {known}.",
                holder=given.designation,
                guide=guide.designation,
                part=bearing.designation,
                known=", ".join(each.designation for each in fitting) or Text("none"),
            )
        )
    return given


def _depth(part: CatalogPart) -> float:
    """How far it reaches below the origin of its guide."""
    if part.cut_to_length:
        return part.dimensions.get("mount_height", 0.0)
    return round(-shapes.build(part).cleaned().optimalBoundingBox(False).ZMin, 3)


def _spread(count: int, spacing: float) -> list[float]:
    return [(index - (count - 1) / 2) * spacing for index in range(count)]


def _can_run_on(bearing: CatalogPart, guide: CatalogPart) -> bool:
    can_pass = bearing.is_open or not guide.is_supported
    return guide.is_guide and guide.fits == bearing.fits and can_pass


def shifted(x: float, y: float, z: float) -> FreeCAD.Placement:
    return FreeCAD.Placement(FreeCAD.Vector(x, y, z), FreeCAD.Rotation())
