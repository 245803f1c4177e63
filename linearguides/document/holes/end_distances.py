"""Says what is in doubt about where a rail's holes lie."""

from __future__ import annotations

from collections.abc import Iterator

from linearguides import catalog
from linearguides.catalog.types import CatalogPart
from linearguides.text import Text


def doubts_about(part: CatalogPart, label: str) -> Iterator[Text]:
    doubts = catalog.end_distance_doubts(part)
    if doubts.ends_mm is None:
        return
    if doubts.is_guessed:
        yield Text(
            "The first hole of {name} is guessed to lie {distance:g} mm from its start. Measure "
            "your rail, or order it so, and set its end distance before you drill.",
            name=label,
            distance=doubts.ends_mm[0],
        )
    if doubts.is_pitch_guessed:
        yield Text(
            "The holes of {name} are guessed to lie {pitch:g} mm apart. Measure your rail before "
            "you drill.",
            name=label,
            pitch=part.dimensions["hole_pitch"],
        )
    if doubts.is_past_advice:
        yield Text(
            "An end of {name} lies {distance:g} mm past its nearest hole, and {maker} advises at "
            "most {most:g} mm. Choose another length or end distance.",
            name=label,
            distance=max(doubts.ends_mm),
            maker=part.maker,
            most=doubts.advised_mm,
        )
