"""The tightening torques of the screws that hold bearings and guides."""

from __future__ import annotations

from collections.abc import Sequence

from linearguides.catalog.types import CatalogPart
from linearguides.sizing.mounting.tables import Row, not_given, rows_for, source_of
from linearguides.sizing.result import Figure
from linearguides.text import Text


def torque_figures(bearing: CatalogPart, guides: Sequence[CatalogPart]) -> list[Figure]:
    """Torques for the bearing and its rails, from the table of the bearing's maker."""
    table = rows_for(bearing, "torque")
    figures = []
    for part in (bearing, *(guide for guide in guides if guide.kind == "rail")):
        screw = part.traits.get("screw") or part.traits.get("thread")
        rows = [r for r in table if r["screw"] == screw and r.get("kind", part.kind) == part.kind]
        figures += [
            Figure(_name(part, row), "", row["torque"] / 1000, "N m", source_of(row))
            for row in rows
        ]
        if not rows:
            name = Text("{part}: tightening torque of the screws", part=part.designation)
            figures.append(not_given(name, "N m"))
    return figures


def _name(part: CatalogPart, row: Row) -> str:
    name = Text(
        "{part}: tightening torque of the {screw} screws", part=part.designation, screw=row["screw"]
    )
    if "screw_class" in row:
        return Text("{torque}, class {screw_class}", torque=name, screw_class=row["screw_class"])
    if "base" in row:
        bases = {
            "steel": Text("{torque}, in steel", torque=name),
            "cast iron": Text("{torque}, in cast iron", torque=name),
            "aluminium": Text("{torque}, in aluminium", torque=name),
        }
        return bases[row["base"]]
    return name
