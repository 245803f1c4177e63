"""Reads the arguments `on` and `position`: the guides that a part is put on, and where."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD

from linearguides import units
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.placements import placed
from linearguides.errors import Error
from linearguides.scene.instances import Instance, expand
from linearguides.sizing.model import Placed
from linearguides.storage.properties import Reference
from linearguides.text import Text


def single_part(reference: Reference) -> Instance:
    """The one catalog part that a reference means."""
    instances = expand([reference])[0]
    if len(instances) != 1 or instances[0].part is None:
        raise Error(
            Text(
                "{name} is not a single catalog part. Insert one, or adopt this geometry first.",
                name=reference[0].Label,
            )
        )
    return instances[0]


def read_position(position: Any, guide: Placed) -> float:
    if position is not None:
        return units.read(position, "length", "position")
    return (guide.part.length_mm or 0.0) / 2


def fitting_guides(part: CatalogPart, references: Sequence[Reference]) -> list[Placed]:
    count = seating.guide_count(part)
    if count != len(references):
        wanted = (
            Text("{part} sits on no guide. Place it with 'at'.", part=part.designation),
            Text("{part} sits on one guide. Pass just that as 'on'.", part=part.designation),
            Text("{part} sits on two shafts. Pass both as 'on'.", part=part.designation),
        )
        raise Error(wanted[count])
    guides = []
    for reference in references:
        guide = placed(single_part(reference))
        if not guide.part.is_guide:
            raise Error(Text("{name} is not a rail or a shaft.", name=guide.label))
        if not part.runs_on(guide.part):
            raise Error(
                Text(
                    "{part} does not fit {name}: it needs the series {needs}, not {has}.",
                    part=part.designation,
                    name=guide.label,
                    needs=part.fits,
                    has=guide.part.fits,
                )
            )
        guides.append(guide)
    if count == 2:
        _require_spacing(part, *guides)
    return guides


def _require_spacing(part: CatalogPart, first: Placed, second: Placed) -> None:
    spacing = FreeCAD.Vector(*second.frame.origin).distanceToLine(
        FreeCAD.Vector(*first.frame.origin), FreeCAD.Vector(*first.frame.x)
    )
    needed = part.dimensions["shaft_spacing"]
    if abs(spacing - needed) > part.size:
        raise Error(
            Text(
                "{part} needs its shafts {needed:g} mm apart, but they are {found:.1f} mm apart.",
                part=part.designation,
                needed=needed,
                found=spacing,
            )
        )
