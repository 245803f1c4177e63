"""A bushing in a barrel with a square flange, whose mounting face looks toward -X.

diameter, length
width                  the side of the flange
flange_thickness
barrel_diameter, barrel_length   the barrel's length includes the flange
hole_pitch_y, hole_diameter      four holes in a square
bushing_diameter       optional: of a bushing that stands out of the barrel at both ends
"""

from __future__ import annotations

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.shapes import bores, bushing, screws, solids
from linearguides.shapes.hole import Hole


def build(part: CatalogPart) -> Part.Shape:
    size = part.dimensions
    bores.require_wall(size["diameter"], size["barrel_diameter"])
    face, half = -size["barrel_length"] / 2, size["width"] / 2
    corner = (size["width"] - size["hole_pitch_y"]) / 4
    right = [(half - corner, -half), (half, corner - half), (half, half - corner)]
    outline = solids.mirrored([*right, (half - corner, half)])
    flange = solids.prism(outline, face, size["flange_thickness"])
    behind = size["barrel_length"] - size["flange_thickness"]
    barrel = solids.cylinder(size["barrel_diameter"], behind, (-face - behind, 0.0, 0.0))
    seat = size.get("bushing_diameter", size["diameter"])
    tools = [
        solids.cylinder(seat, size["barrel_length"], (face, 0.0, 0.0)),
        *(
            solids.cylinder(size["hole_diameter"], size["flange_thickness"], hole.center)
            for hole in holes(part)
        ),
    ]
    housing = solids.cut(solids.fuse(flange, [barrel]), tools)
    if "bushing_diameter" not in size:
        return housing
    return solids.fuse(housing, [bushing.sleeve(part, seat, size["length"])])


def holes(part: CatalogPart) -> tuple[Hole, ...]:
    size = part.dimensions
    places = bores.either_side(size["hole_pitch_y"])
    screw = screws.through(size["hole_diameter"])
    return tuple(
        Hole((-size["barrel_length"] / 2, y, z), (-1.0, 0.0, 0.0), screw, False)
        for y in places
        for z in places
    )
