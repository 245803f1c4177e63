"""Where the holes of a rail or a drilled shaft lie."""

from __future__ import annotations

import math

from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.text import Text

_SLACK = 1e-6


def hole_positions(part: CatalogPart) -> tuple[float, ...]:
    """Distances from the guide's start: as many holes as the maker's least end distance allows."""
    first = first_hole(part)
    if first is None or part.length_mm is None:
        return ()
    pitch = part.dimensions["hole_pitch"]
    count = math.floor((part.length_mm - _least_end_distance(part) - first + _SLACK) / pitch) + 1
    return tuple(round(first + index * pitch, 6) for index in range(count))


def first_hole(part: CatalogPart) -> float | None:
    """The end distance that was ordered, or else the maker's. None for a part without holes."""
    if not part.dimensions.get("hole_pitch") or part.length_mm is None:
        return None
    return part.end_distance_mm or default_end_distance(part, part.length_mm)


def default_end_distance(part: CatalogPart, length: float) -> float:
    """The maker's fixed first hole where there is one; else both ends are equal."""
    if "first_hole" in part.dimensions:
        return part.dimensions["first_hole"]
    pitch = part.dimensions["hole_pitch"]
    pitches = math.floor((length - 2 * _least_end_distance(part) + _SLACK) / pitch)
    return round((length - max(pitches, 0) * pitch) / 2, 6)


def check_end_distance(part: CatalogPart, distance: float) -> None:
    """Refuses an end distance that the maker does not drill."""
    if not part.cut_to_length or not part.dimensions.get("hole_pitch"):
        raise Error(
            Text(
                "{part} has no row of holes, so leave out the end distance.", part=part.designation
            )
        )
    least = _least_end_distance(part)
    most = part.dimensions.get("max_end_distance", part.dimensions["hole_pitch"] + least)
    if part.length_mm is not None:
        most = min(most, part.length_mm - least)
    if not least - _SLACK <= distance <= most + _SLACK:
        raise Error(
            Text(
                "{part} cannot have an end distance of {distance:g} mm. "
                "Choose {least:g} to {most:g} mm, or 0 for the maker's default.",
                part=part.designation,
                distance=distance,
                least=least,
                most=most,
            )
        )


def _least_end_distance(part: CatalogPart) -> float:
    return part.dimensions.get("min_end_distance", part.dimensions["hole_pitch"] / 4)
