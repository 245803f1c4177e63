"""A slide is a kit: this lays out its working parts."""

from __future__ import annotations

from dataclasses import dataclass

from linearguides import catalog
from linearguides.catalog.types import CatalogPart, Vec
from linearguides.errors import Error
from linearguides.text import Text

_KIT = ("kit_unit", "kit_shaft", "kit_fixture")


@dataclass(frozen=True)
class Component:
    """One part of a slide. Its axes are parallel to the slide's."""

    part: CatalogPart
    offset: Vec
    """Its origin in the slide's frame, whose own is at the shafts' start, midway between them."""


def components(slide: CatalogPart, length_mm: float) -> tuple[Component, ...]:
    """Two shafts of this length, their two blocks or supports, and the unit in mid-travel.

    Each is an ordinary catalog part. So the unit of a stainless slide has its full ratings, and the
    softer shafts count once, by their own hardness factors.
    """
    if any(name not in slide.traits for name in _KIT) or "shaft_spacing" not in slide.dimensions:
        raise Error(
            Text(
                "{part} is not a slide with known parts. Its catalog row needs {columns}.",
                part=slide.designation,
                columns=", ".join((*_KIT, "shaft_spacing")),
            )
        )
    catalog.configure(slide, length_mm=length_mm)  # refuses a length that is not offered
    unit, shaft, fixture = (catalog.find(slide.traits[name]) for name in _KIT)
    half = slide.dimensions["shaft_spacing"] / 2
    starts = [(0.0, y, 0.0) for y in (-half, half)]
    if fixture.kind == "shaft-support":
        shaft = catalog.configure(shaft, machining="ESSC 6")
        fixture = catalog.configure(fixture, length_mm=length_mm)
        holds = starts
    else:
        inset = fixture.dimensions["length"] / 2
        holds = [(x, 0.0, 0.0) for x in (inset, length_mm - inset)]
    shaft = catalog.configure(shaft, length_mm=length_mm)
    return (
        *(Component(shaft, start) for start in starts),
        *(Component(fixture, place) for place in holds),
        Component(unit, (length_mm / 2, 0.0, 0.0)),
    )
