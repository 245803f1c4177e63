"""The solids of profile rails, their carriages and their accessories."""

import math
from dataclasses import replace

import Part
import pytest
from FreeCAD import Vector

from linearguides import catalog, shapes
from linearguides.catalog.holes import hole_positions
from linearguides.errors import Error
from tests.catalog.rail_parts import ACCESSORIES, CARRIAGES, RAILS, name, rail_for

STEEL = 7.85e-6
# Carriages with and without a ball chain share their dimensions.
BODIES = list({repr((p.dimensions, p.traits["profile"])): p for p in CARRIAGES}.values())


def cut_to(part, length, **options):
    part = catalog.find(part) if isinstance(part, str) else part
    return catalog.configure(part, length_mm=length, **options)


def extent(shape):
    box = shape.BoundBox
    return pytest.approx((box.XMin, box.XMax, box.YMin, box.YMax, box.ZMin, box.ZMax), abs=1e-4)


def assert_one_valid_solid(shape):
    assert shape.isValid()
    assert len(shape.Solids) == 1


def overlap_with_rail(part, shape):
    """With the part in the middle of a longer rail, over a hole."""
    rail = rail_for(part)
    pitch = rail.dimensions["hole_pitch"]
    rail = cut_to(rail, pitch * (math.ceil(shape.BoundBox.XLength / pitch) + 2))
    positions = hole_positions(rail)
    guide = shapes.build(rail).translated(Vector(-positions[len(positions) // 2], 0, 0))
    assert guide.BoundBox.XMin < shape.BoundBox.XMin < shape.BoundBox.XMax < guide.BoundBox.XMax
    return shape.common(guide).Volume


def assert_holes_are_open(part, shape):
    for hole in shapes.mounting_holes(part):
        mouth = Vector(*hole.center) - Vector(*hole.direction) * 0.3
        assert not shape.isInside(mouth, 1e-6, True)


@pytest.mark.parametrize("part", BODIES, ids=name)
def test_carriage(part):
    shape, size = shapes.build(part), part.dimensions
    assert_one_valid_solid(shape)
    x, y = size["length"] / 2, size["width"] / 2
    assert extent(shape) == (-x, x, -y, y, size["clearance"], size["mount_height"])
    assert len(shapes.mounting_holes(part)) == (
        4 if size.get("hole_pitch_x") and size["hole_pitch_y"] else 2
    )
    # End caps are plastic and the body is bored for the balls, so solid steel is too heavy.
    assert (
        (0.38 if part.family.startswith("SRS") else 0.42)
        < part.mass_kg / (shape.Volume * STEEL)
        < 1.05
    )


@pytest.mark.parametrize("rail", RAILS, ids=name)
def test_carriages_clear_their_rail(rail):
    """The channel depends on the rail and the clearance alone, and runs straight through."""
    channels = {p.dimensions["clearance"]: p for p in CARRIAGES if p.fits == rail.fits}
    for part in channels.values():
        shape = shapes.build(part)
        assert overlap_with_rail(part, shape) == 0
        assert overlap_with_rail(part, shape.translated(Vector(0, 2, 0))) > 0
        assert_holes_are_open(part, shape)


@pytest.mark.parametrize("rail", RAILS, ids=name)
def test_rail(rail):
    length = 10 * rail.dimensions["hole_pitch"]
    mountings = catalog.offered(rail).get("mounting", ())
    for options in [{"mounting": choice.code} for choice in mountings] or [{}]:
        part = cut_to(rail, length, **options)
        shape, size = shapes.build(part), part.dimensions
        assert_one_valid_solid(shape)
        assert extent(shape) == (
            0,
            length,
            -size["width"] / 2,
            size["width"] / 2,
            0,
            size["height"],
        )
        assert shape.Volume * STEEL == pytest.approx(part.total_mass_kg, rel=0.13)
        assert_holes_are_open(part, shape)


@pytest.mark.parametrize(
    ("designation", "options", "count", "each"),
    [
        ("LGBR 25", {}, 5, 11**2 * 9 + 7**2 * (19.2 - 9)),
        ("LGBR 25", {"mounting": "C"}, 5, 6**2 * 12),
        ("LGMR 12", {"mounting": "C"}, 12, 4**2 * 7.25),
        ("MGWR15", {}, 16, 8**2 * 4.5 + 4.5**2 * 5),
    ],
)
def test_holes_take_their_volume_also_after_saving(designation, options, count, each):
    part = cut_to(designation, 300, **options)
    blank = replace(part, dimensions={k: part.dimensions[k] for k in ("width", "height")})
    restored = Part.Shape()
    restored.importBrepFromString(shapes.build(part).exportBrepToString())
    assert_one_valid_solid(restored)
    assert shapes.build(blank).Volume - restored.Volume == pytest.approx(count * each * math.pi / 4)
    holes = shapes.mounting_holes(part)
    assert [hole.tapped for hole in holes] == [bool(options)] * count


def test_a_tapped_rail_is_closed_on_top():
    part = cut_to("HGR20T", 200, end_distance_mm=15)
    shape = shapes.build(part)
    assert [hole.center[0] for hole in shapes.mounting_holes(part)] == [15, 75, 135]
    assert shape.isInside(Vector(75, 0, 10.1), 1e-6, True)
    assert not shape.isInside(Vector(75, 0, 9.9), 1e-6, True)


@pytest.mark.parametrize(
    ("designation", "length", "count"),
    [("LGBR 55", 4000, 1), ("LGBR 55", 4001, 2), ("LGBR 55", 9000, 3), ("LGMR 07", 1000, 3)],
)
def test_a_long_rail_is_jointed_between_holes(designation, length, count):
    part = cut_to(designation, length)
    shape, size = shapes.build(part), part.dimensions
    ends = [(piece.BoundBox.XMin, piece.BoundBox.XMax) for piece in shape.Solids]
    assert shape.isValid()
    assert len(ends) == count
    assert sum(end - start for start, end in ends) == pytest.approx(length)
    assert all(end - start <= size["max_length"] + 1e-6 for start, end in ends)
    for joint, _ in ends[1:]:
        nearest = min(abs(joint - x) for x in hole_positions(part))
        assert nearest == pytest.approx(size["hole_pitch"] / 2)


def test_a_seal_at_one_end_moves_holes_and_load_together():
    part = catalog.configure(catalog.find("LGBCH 30 FN"), seal="ES")
    shape = shapes.build(part)
    assert_one_valid_solid(shape)
    assert extent(shape) == (-49.4, 49.4, -45, 45, 7, 42)
    assert {hole.center[0] for hole in shapes.mounting_holes(part)} == {-28, 24}
    assert part.rating.points[0][0] == -2


@pytest.mark.parametrize("part", ACCESSORIES, ids=name)
def test_accessory(part):
    part = cut_to(part, 50) if part.cut_to_length else part
    shape, size = shapes.build(part), part.dimensions
    assert_one_valid_solid(shape)
    box = shape.BoundBox
    expected = (part.length_mm or size["length"], size["width"], size["height"])
    assert (box.XLength, box.YLength, box.ZLength) == pytest.approx(expected, abs=1e-3)
    if "hole_pitch_y" in rail_for(part).dimensions and part.family == "LG-CAP":
        shape = shape.translated(Vector(0, rail_for(part).dimensions["hole_pitch_y"] / 2, 0))
    assert overlap_with_rail(part, shape) == pytest.approx(0, abs=1e-6)
    assert_holes_are_open(part, shape)
    if part.mass_kg:
        # Two wide miniature clamps are printed as heavier than their envelope in steel.
        assert 0.25 < part.mass_kg / (shape.Volume * STEEL) < 1.4


def test_a_carriage_passes_over_a_cover_strip():
    strip = shapes.build(cut_to("LGB15-CS", 100))
    assert shapes.build(catalog.find("LGBCH 15 FN")).common(strip).Volume == 0


def bare(designation, **dimensions):
    """A part as a user's short row gives it."""
    return replace(catalog.find(designation), dimensions=dimensions, traits={})


@pytest.mark.parametrize("designation", ["MGN9C", "MGN12H", "LGBCH 25 FN", "HGH45CA", "EGH15SA"])
def test_the_essential_dimensions_are_enough(designation):
    full = catalog.find(designation)
    names = ("length", "width", "mount_height", "hole_pitch_y")
    carriage = bare(designation, **{key: full.dimensions[key] for key in names})
    full_rail = rail_for(full)
    names = ("width", "height", "hole_pitch")
    rail = bare(name(full_rail), **{key: full_rail.dimensions[key] for key in names})
    carriage_shape, rail_shape = shapes.build(carriage), shapes.build(cut_to(rail, 300))
    assert_one_valid_solid(carriage_shape)
    assert_one_valid_solid(rail_shape)
    assert shapes.mounting_holes(cut_to(rail, 300))
    assert carriage_shape.common(rail_shape).Volume == 0


def test_a_hole_may_break_out_of_an_end():
    part = bare("HGR20R", width=20, height=17.5, hole_pitch=60, min_end_distance=1)
    part = cut_to(part, 200, end_distance_mm=2)
    shape = shapes.build(part)
    assert_one_valid_solid(shape)
    assert_holes_are_open(part, shape)


@pytest.mark.parametrize(
    ("designation", "wrong", "cause"),
    [
        ("HGR20R", {"hole_pitch": 9}, "run into each other"),
        ("HGR20R", {"counterbore_diameter": 21}, "wider than the rail"),
        ("HGR20R", {"counterbore_depth": 18}, "counterbores"),
        ("HGH20CA", {"rail_width": 44}, "does not fit"),
        ("HGH20CA", {"rail_height": 31}, "does not fit"),
        ("HGH20CA", {"body_length": 80}, "longer"),
        ("HGW20CC", {"flange_thickness": 28}, "thicker"),
    ],
)
def test_impossible_dimensions_are_named(designation, wrong, cause):
    part = catalog.find(designation)
    part = cut_to(part, 200) if part.cut_to_length else part
    with pytest.raises(Error, match=cause):
        shapes.build(replace(part, dimensions={**part.dimensions, **wrong}))
