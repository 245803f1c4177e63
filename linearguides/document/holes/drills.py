"""The drills that a plate needs for the screws of catalog parts."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import FreeCAD
import Part

from linearguides import shapes
from linearguides.document.placements import placement_of
from linearguides.errors import Error
from linearguides.scene.instances import Instance
from linearguides.text import Text

_TOUCHING_MM = 0.5
_LEAST_FLOOR_MM = 1.0


class Sizes(NamedTuple):
    """The diameters for one screw, and the depth that sinks its socket head, in mm."""

    clearance: float
    tapping: float
    counterbore: float
    head_depth: float


# ISO 273 (medium), the coarse pitch, and DIN 974-1 for ISO 4762 heads.
_METRIC = {
    1.6: Sizes(1.8, 1.25, 3.5, 2.0),
    2.0: Sizes(2.4, 1.6, 4.4, 2.4),
    2.5: Sizes(2.9, 2.05, 5.5, 2.9),
    3.0: Sizes(3.4, 2.5, 6.5, 3.4),
    4.0: Sizes(4.5, 3.3, 8.0, 4.4),
    5.0: Sizes(5.5, 4.2, 10.0, 5.4),
    6.0: Sizes(6.6, 5.0, 11.0, 6.4),
    8.0: Sizes(9.0, 6.8, 15.0, 8.6),
    10.0: Sizes(11.0, 8.5, 18.0, 10.6),
    12.0: Sizes(13.5, 10.2, 20.0, 12.6),
    14.0: Sizes(15.5, 12.0, 24.0, 14.6),
    16.0: Sizes(17.5, 14.0, 26.0, 16.6),
    20.0: Sizes(22.0, 17.5, 33.0, 20.6),
    24.0: Sizes(26.0, 21.0, 40.0, 24.8),
}
# The coarse (UNC) threads to the inch, by the nominal diameter in inches.
_UNC = {0.112: 40, 0.138: 32, 0.164: 32, 0.19: 24, 0.25: 20, 0.3125: 18, 0.375: 16, 0.5: 13}


class Screw(NamedTuple):
    """One mounting hole, in the plate's frame."""

    start: FreeCAD.Vector
    direction: FreeCAD.Vector
    diameter: float
    is_tapped: bool
    """Whether the thread is in the part."""


def screws_of(parts: Iterable[Instance], plate_frame: FreeCAD.Placement) -> list[Screw]:
    screws = []
    for instance in parts:
        if instance.part is None or instance.frame is None:
            raise Error(Text("{name} is not a catalog part.", name=instance.label))
        place = plate_frame.inverse().multiply(placement_of(instance.frame))
        for hole in shapes.mounting_holes(instance.part):
            start = place.multVec(FreeCAD.Vector(*hole.center))
            direction = place.Rotation.multVec(FreeCAD.Vector(*hole.direction))
            screws.append(Screw(start, direction, hole.screw_diameter, hole.tapped))
    return screws


def drills_for(
    screws: Iterable[Screw], plate: Part.Shape, label: str, *, counterbore: bool
) -> list[Part.Shape]:
    """Each goes through the first wall that its screw meets."""
    drills = []
    for screw in screws:
        if wall := first_wall(screw, plate):
            drills.append(_drill(screw, wall, label, counterbore=counterbore))
    if not drills:
        raise Error(
            Text(
                "No mounting hole of these parts points at {name}. Put it on their mounting faces.",
                name=label,
            )
        )
    return drills


def lies_on(screws: Iterable[Screw], plate: Part.Shape) -> bool:
    """Whether the plate is right at one of the holes."""
    near = plate.BoundBox
    near.enlarge(_TOUCHING_MM)
    walls = (first_wall(screw, plate) for screw in screws if near.isInside(screw.start))
    return any(wall and wall[0] <= _TOUCHING_MM < wall[1] for wall in walls)


def first_wall(screw: Screw, plate: Part.Shape) -> tuple[float, float] | None:
    """How far from its part the screw enters the plate, and leaves it."""
    if not plate.Solids:
        return None
    start, box = screw.start, plate.BoundBox
    reach = box.DiagonalLength + (box.Center - start).Length
    walls = Part.makeLine(start, start + screw.direction * reach).common(plate).Edges
    spans = [sorted((end.Point - start).Length for end in wall.Vertexes) for wall in walls]
    return min(((span[0], span[-1]) for span in spans), default=None)


def sizes_for(diameter: float) -> Sizes:
    """A screw that is not metric gets the same proportions, and the coarse inch pitch."""
    if diameter in _METRIC:
        return _METRIC[diameter]
    threads = _UNC.get(round(diameter / 25.4, 4))
    tapping = diameter - 25.4 / threads if threads else 0.85 * diameter
    return Sizes(1.1 * diameter, tapping, 1.5 * diameter + 2, diameter + 0.5)


def _drill(screw: Screw, wall: tuple[float, float], label: str, *, counterbore: bool) -> Part.Shape:
    sizes, (near, far) = sizes_for(screw.diameter), wall
    diameter = sizes.clearance if screw.is_tapped else sizes.tapping
    drill = Part.makeCylinder(diameter / 2, far, screw.start, screw.direction)
    if not (counterbore and screw.is_tapped):
        return drill
    if far - near < sizes.head_depth + _LEAST_FLOOR_MM - 1e-6:
        raise Error(
            Text(
                "{name} is {thickness:.3g} mm thick, but needs {needed:.3g} mm to sink the head of "
                "a {size:.3g} mm screw. Make it thicker, or leave out the counterbore.",
                name=label,
                thickness=far - near,
                needed=sizes.head_depth + _LEAST_FLOOR_MM,
                size=screw.diameter,
            )
        )
    floor = screw.start + screw.direction * (far - sizes.head_depth)
    head = Part.makeCylinder(sizes.counterbore / 2, sizes.head_depth, floor, screw.direction)
    return drill.fuse(head).removeSplitter().Solids[0]
