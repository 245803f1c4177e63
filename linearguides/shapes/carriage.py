"""A profile rail's carriage: a steel body, square or flanged, between two end caps.

It needs `length`, `width` and `mount_height`; the rest is drawn in proportion where it is not
given. It has mounting holes when it has a `hole_pitch_y`.
"""

from __future__ import annotations

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bores, rail_profile, screws, solids
from linearguides.shapes.hole import Hole
from linearguides.shapes.solids import Point


def build(part: CatalogPart) -> Part.Shape:
    length, body_length = part.dimensions["length"], _body_length(part)
    if body_length > length:
        raise ValueError("its body is longer than the whole carriage")
    start = part.dimensions.get("body_offset", 0.0) - body_length / 2
    body = solids.prism(rail_profile.astride(part, _body_side(part)), start, body_length)
    cap = rail_profile.astride(part, _cap_side(part))
    spans = ((-length / 2, start), (start + body_length, length / 2))
    caps = [solids.prism(cap, near, far - near) for near, far in spans if far - near > 1e-6]
    return solids.cut(solids.fuse(body, caps), [*_screw_holes(part), *_grease_port(part)])


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    size = part.dimensions
    if "hole_pitch_y" not in size:
        return ()
    middle = size.get("body_offset", 0.0)
    return tuple(
        Hole((middle + x, y, size["mount_height"]), solids.UP, _screw(part), _is_tapped(part))
        for x in bores.either_side(size.get("hole_pitch_x", 0.0))
        for y in bores.either_side(size["hole_pitch_y"])
    )


def _body_side(part: CatalogPart) -> list[Point]:
    """The outside of the body at y > 0, from the bottom to the mounting face."""
    size = part.dimensions
    top, bottom, side = size["mount_height"], rail_profile.clearance(part), size["width"] / 2
    if "flange_thickness" not in size:
        return [(side, bottom), (side, top)]
    waist, underside = _lower_width(part) / 2, top - size["flange_thickness"]
    if underside <= bottom:
        raise ValueError("its flange is thicker than the carriage")
    return [(waist, bottom), (waist, underside), (side, underside), (side, top)]


def _cap_side(part: CatalogPart) -> list[Point]:
    """An end cap stands back a little from the body's faces."""
    top = part.dimensions["mount_height"]
    step = 0.025 * top
    side = _lower_width(part) / 2 - step
    return [
        (side, rail_profile.clearance(part) + step),
        (side, top - 3 * step),
        (side - 2 * step, top - step),
    ]


def _lower_width(part: CatalogPart) -> float:
    """Of the body below its flange, which leaves the flange's holes free."""
    size = part.dimensions
    if "flange_thickness" not in size:
        return size["width"]
    return size.get("hole_pitch_y", 0.8 * size["width"]) - 1.1 * _hole_diameter(part)


def _body_length(part: CatalogPart) -> float:
    size = part.dimensions
    around_holes = size.get("hole_pitch_x", 0.0) + 2 * _hole_diameter(part)
    return size.get("body_length", min(max(0.7 * size["length"], around_holes), size["length"]))


def _screw_holes(part: CatalogPart) -> list[Part.Shape]:
    size, diameter = part.dimensions, _hole_diameter(part)
    depth = size.get("flange_thickness") or size.get("thread_depth", 1.2 * diameter)
    return [solids.cylinder(diameter, depth, hole.center, solids.DOWN) for hole in holes(part)]


def _grease_port(part: CatalogPart) -> list[Part.Shape]:
    """A shallow hole in the front cap, where the nipple or the oil goes in."""
    size = part.dimensions
    if "port_below_top" not in size or "port_diameter" not in size:
        return []
    center = (size["length"] / 2, 0.0, size["mount_height"] - size["port_below_top"])
    depth = (size["length"] - _body_length(part)) / 8
    return [solids.cylinder(size["port_diameter"], depth, center, (-1.0, 0.0, 0.0))]


def _hole_diameter(part: CatalogPart) -> float:
    return part.dimensions.get("hole_diameter", _screw(part))


def _screw(part: CatalogPart) -> float:
    if "thread" in part.traits:
        return screws.required(part.traits["thread"])
    size = part.dimensions
    return screws.through(size.get("hole_diameter", 0.13 * size["width"]))


def _is_tapped(part: CatalogPart) -> bool:
    return "thread" in part.traits or "hole_diameter" not in part.dimensions
