"""A part's ordered length and end distance, and the order code that states them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from linearguides import limits, units
from linearguides.catalog import bellows, codes, holes
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.text import Text


def cut(part: CatalogPart, length_mm: float | None, end_distance_mm: float | None) -> CatalogPart:
    """The part at a length and end distance. None keeps either; an end distance of 0 resets it."""
    if length_mm is not None:
        length = units.read(length_mm, "length", "length", minimum="positive")
        _check_length(part, length)
        part = replace(part, length_mm=length)
    if end_distance_mm is not None:
        distance = units.read(end_distance_mm, "length", "end_distance", minimum="zero")
        part = replace(part, end_distance_mm=distance or None)
    if part.end_distance_mm is not None:
        holes.check_end_distance(part, part.end_distance_mm)
    return part


def cut_as_coded(part: CatalogPart, fields: Mapping[str, str]) -> CatalogPart:
    """The part at the length and end distance that were read from an order code.

    The code of a whole system gives its carriage, which has no use for the rail's length.
    """
    if not part.cut_to_length:
        return part
    numbers = {name: float(fields[name]) for name in codes.LENGTH_FIELDS if fields.get(name)}
    length = numbers.get("length")
    if "folds" in numbers and "fold_length" in part.dimensions:
        length = bellows.covered_length(part, numbers["folds"])
    part = cut(part, length, None)
    distance = numbers.get("end_distance", numbers.get("end_distance_or_0"))
    return part if distance == holes.first_hole(part) else cut(part, None, distance)


def order_code(part: CatalogPart) -> str:
    """The maker's full order code; the designation, while a part still lacks its length."""
    if part.cut_to_length and part.length_mm is None:
        return part.designation
    values: dict[str, float | str] = dict.fromkeys(codes.LENGTH_FIELDS + codes.IGNORED_FIELDS, "")
    values["count"] = 1
    if part.length_mm is None:
        values["length"] = part.dimensions.get("length", "")
        return codes.fill(part.order_template or part.designation, values)
    values.update(_length_fields(part, part.length_mm))
    return codes.fill(part.order_template or part.designation + " x {length}", values)


def _length_fields(part: CatalogPart, length: float) -> dict[str, float]:
    fields = {
        "length": length,
        "jointed": int(length > part.dimensions.get("max_length", length)),
        "end_distance_or_0": part.end_distance_mm or 0,
    }
    if (first := holes.first_hole(part)) is not None:
        fields["end_distance"] = first
    if "fold_length" in part.dimensions:
        folds = fields["folds"] = bellows.fold_count(part)
        fields["open_length"] = folds * part.dimensions["fold_length"]
        fields["closed_length"] = folds * part.dimensions.get("closed_fold_length", 0)
    return fields


def _check_length(part: CatalogPart, length: float) -> None:
    if not part.cut_to_length:
        raise Error(
            Text("{part} is not cut to length, so leave out the length.", part=part.designation)
        )
    least, most = part.dimensions.get("min_length", 1), limits.MAX_GUIDE_LENGTH_MM
    if part.traits.get("jointed", "").lower() != "yes":
        most = min(most, part.dimensions.get("max_length", most))
    if not least <= length <= most:
        raise Error(
            Text(
                "{part} cannot be {length:g} mm long. Choose {least:g} to {most:g} mm.",
                part=part.designation,
                length=length,
                least=least,
                most=most,
            )
        )
