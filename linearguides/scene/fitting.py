"""Lays a catalog part's own frame into existing geometry, and says which dimensions differ."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import FreeCAD
from FreeCAD import Vector

from linearguides.catalog.types import FIXTURE_KINDS, CatalogPart
from linearguides.scene.survey import PARALLEL, Round, Span, Survey, across

_NO_BORE_COST = 0.4
_HEAVINESS_WEIGHT = 0.3
_HINT_WEIGHT = 1e-5
_PLAINLY_LOPSIDED = 1e-3


class Wishes(NamedTuple):
    """The user's corrections, in the geometry's local frame."""

    axis: Vector | None = None
    up: Vector | None = None
    middle: Vector | None = None
    length: float | None = None


class Hints(NamedTuple):
    """The directions to prefer where the geometry is symmetric."""

    forward: Vector
    up: Vector


class Fit(NamedTuple):
    frame: FreeCAD.Placement
    measured: Mapping[str, float]
    """The geometry's "length", "width" and "height", and a bushing's "bore"."""
    is_up_guessed: bool


class Mismatch(NamedTuple):
    dimension: str
    modelled: float
    printed: float


class _Pose(NamedTuple):
    x: Span
    y: Span
    z: Span


def fit(survey: Survey, part: CatalogPart, hints: Hints, wishes: Wishes) -> Fit:
    """Of all ways to turn the geometry, take the one that is most like the part."""
    pose = min(_poses(survey, hints, wishes), key=lambda each: _cost(survey, part, each, hints))
    middle = wishes.middle
    if middle is None:
        line, _ = _guide_line(survey, part, pose)
        middle = line + pose.x.direction * _middle_along(survey, part, pose)
    measured = {"length": pose.x.size, "width": pose.y.size, "height": pose.z.size}
    if part.kind == "carriage" and wishes.middle is None:  # Leaves out a grease nipple.
        along = middle.dot(pose.x.direction)
        measured["length"] = 2 * min(along - pose.x.low, pose.x.high - along)
    if bore := _bore_diameter(survey, part, pose, middle):
        measured["bore"] = bore
    origin = middle
    if part.cut_to_length:
        origin = middle - pose.x.direction * ((wishes.length or pose.x.size) / 2)
    turn = FreeCAD.Rotation(pose.x.direction, pose.y.direction, pose.z.direction, "XZY")
    is_guess = wishes.up is None and _is_up_a_guess(survey, part, pose)
    return Fit(FreeCAD.Placement(origin, turn), measured, is_guess)


def envelope(part: CatalogPart) -> dict[str, float]:
    """The printed "length", "width" and "height", as far as they are known."""
    size = part.dimensions
    diameter = size.get("diameter") if part.kind == "shaft" else size.get("outer_diameter")
    printed = {
        "length": part.length_mm if part.cut_to_length else size.get("length"),
        "width": size.get("width", diameter),
        "height": size.get("height", None if part.is_open else diameter),
    }
    if part.is_supported and "mount_height" in size:
        printed["height"] = size["mount_height"] + size["diameter"] / 2
    return {name: value for name, value in printed.items() if value}


def mismatches(part: CatalogPart, measured: Mapping[str, float]) -> list[Mismatch]:
    """The dimensions that differ by more than a simplified model or another seal explains."""
    found = []
    for name, printed in envelope(part).items():
        is_round = _is_round(part) and "width" not in part.dimensions
        share = 0.03 if is_round else 0.06
        if name == "length":
            share = 0.005 if part.cut_to_length else 0.1
        if abs(measured[name] - printed) > max(0.3, share * printed):
            is_diameter = is_round and name != "length"
            found.append(Mismatch("diameter" if is_diameter else name, measured[name], printed))
    shaft = part.dimensions.get("diameter")
    # Between its rows of balls, a bushing's bore is wider than its shaft.
    if shaft and not 0.95 * shaft <= measured.get("bore", shaft) <= 1.24 * shaft:
        found.append(Mismatch("bore", measured["bore"], shaft))
    return list({each.dimension: each for each in found}.values())


def _poses(survey: Survey, hints: Hints, wishes: Wishes) -> Iterator[_Pose]:
    if wishes.axis is not None and wishes.up is not None:
        yield _Pose(*survey.spans(wishes.axis, across(wishes.up, wishes.axis).normalize()))
        return
    given = wishes.axis if wishes.up is None else wishes.up
    if given is None:
        pairs = list(survey.direction_pairs(hints.up))
    else:
        pairs = [(given, other) for other in survey.directions_across(given, hints.up)]
    for pair in pairs:
        spans = survey.spans(*pair)
        for x, y, z in itertools.permutations(spans):
            for forward, up in itertools.product((x, x.reversed()), (z, z.reversed())):
                is_right_handed = up.direction.cross(forward.direction).dot(y.direction) > 0
                wished = forward if wishes.up is None else up
                if given is None or wished.direction.dot(given) > 0.5:
                    yield _Pose(forward, y if is_right_handed else y.reversed(), up)


def _cost(survey: Survey, part: CatalogPart, pose: _Pose, hints: Hints) -> float:
    printed = envelope(part)
    if part.cut_to_length:
        printed.pop("length", None)
    sizes = dict(zip(("length", "width", "height"), (span.size for span in pose), strict=True))
    cost = sum(abs(math.log(max(sizes[name], 1e-3) / size)) for name, size in printed.items())
    if "diameter" in part.dimensions:
        cost += _guide_line(survey, part, pose)[1]
    cost -= _HEAVINESS_WEIGHT * _heavy_side(part) * survey.top_heaviness(pose.z)
    if "flange_thickness" in part.dimensions and "mount_height" not in part.dimensions:
        cost += _HEAVINESS_WEIGHT * survey.top_heaviness(pose.x)  # Its flange is at its start.
    agreement = pose.z.direction.dot(hints.up) + pose.x.direction.dot(hints.forward)
    return cost - _HINT_WEIGHT * agreement


def _guide_line(survey: Survey, part: CatalogPart, pose: _Pose) -> tuple[Vector, float]:
    """A point on the guide's line, and how badly the bores disagree with the mounting face."""
    mount_height = part.dimensions.get("mount_height")
    if part.kind == "rail":
        height = pose.z.low
    elif mount_height is not None:
        has_foot = part.kind in ("shaft", *FIXTURE_KINDS)
        height = pose.z.low + mount_height if has_foot else pose.z.high - mount_height
    else:
        height = pose.z.high - pose.y.size / 2 if part.is_open else pose.z.middle
    expected = pose.y.direction * pose.y.middle + pose.z.direction * height
    if "diameter" not in part.dimensions:
        return expected, 0.0
    barrels = _barrels(survey, part, pose.x.direction)
    half = pose.y.direction * (part.dimensions.get("shaft_spacing", 0.0) / 2)
    misses = [
        min(
            (across(barrel.point, pose.x.direction) - line for barrel in barrels),
            key=lambda miss: miss.Length,
            default=None,
        )
        for line in (expected - half, expected + half)
    ]
    first, second = misses
    if first is None or second is None:
        return expected, _NO_BORE_COST
    cost = max(first.Length, second.Length) / max(pose.y.size, pose.z.size)
    return (
        (expected + (first + second) / 2, cost)
        if cost < _NO_BORE_COST
        else (expected, _NO_BORE_COST)
    )


def _barrels(survey: Survey, part: CatalogPart, along: Vector) -> list[Round]:
    """The round faces that are large enough to be about the shaft, and no screw holes."""
    rounds = survey.rounds_along(along)
    if part.kind == "shaft":
        least = 0.9 * part.dimensions["diameter"] * part.is_supported
        return [each for each in rounds if each.diameter >= least]
    least = 0.9 * part.dimensions["diameter"]
    return [each for each in rounds if each.diameter >= least and (each.is_bore or _is_round(part))]


def _middle_along(survey: Survey, part: CatalogPart, pose: _Pose) -> float:
    """A carriage's middle is that of its mounting holes, if it has them at the printed pitch."""
    pitch = part.dimensions.get("hole_pitch_x")
    if part.kind == "carriage" and pitch:
        holes = survey.rounds_along(pose.z.direction)
        places = [hole.point.dot(pose.x.direction) for hole in holes if hole.is_bore]
        if places and math.isclose(max(places) - min(places), pitch, rel_tol=0.05):
            return (max(places) + min(places)) / 2
    if part.kind in ("carriage", "unit"):  # Else that of its end faces, which a nipple is not.
        along, least = pose.x.direction, 0.15 * pose.y.size * pose.z.size
        flats = (flat for flat in survey.flats if abs(flat.normal.dot(along)) > PARALLEL)
        ends = [flat.point.dot(along) for flat in flats if flat.area > least]
        if ends and math.isclose(max(ends) - min(ends), part.dimensions["length"], rel_tol=0.1):
            return (max(ends) + min(ends)) / 2
    return pose.x.middle


def _bore_diameter(survey: Survey, part: CatalogPart, pose: _Pose, middle: Vector) -> float | None:
    if part.kind not in ("bushing", "plain-bushing"):
        return None
    along = pose.x.direction
    bores = [
        each.diameter
        for each in survey.rounds_along(along)
        if each.is_bore and across(each.point - middle, along).Length < 0.05 * pose.y.size
    ]
    return min(bores, default=None)


def _is_up_a_guess(survey: Survey, part: CatalogPart, pose: _Pose) -> bool:
    matters = part.kind in ("rail", "carriage") or part.is_open
    return matters and abs(survey.top_heaviness(pose.z)) < _PLAINLY_LOPSIDED


def _heavy_side(part: CatalogPart) -> int:
    """+1 where the part's bulk lies toward its own +Z, -1 toward -Z, and 0 where it is round."""
    if part.kind in ("rail", *FIXTURE_KINDS) or part.is_supported:
        return -1
    return 1 if "mount_height" in part.dimensions or part.is_open else 0


def _is_round(part: CatalogPart) -> bool:
    return part.kind in ("shaft", "bushing", "plain-bushing")
