"""Parts that touch a slide and are not fixed to it: a second head, a ram's guide, a chain."""

import pytest

import linearguides as lg
from tests.recognition.machines import Y, box, labels, rod, rods_and_table, solid, tube, warnings

TOP = 19.5


def two_heads(gap=0):
    """Their plates end at Z = 18."""
    solid("Beam", box(500, 20, 20, 0, -10, -20))
    rail = solid("Rail", box(500, 12, 8, 0, -6, 0)).Shape
    for name, x in (("Left", 200), ("Right", 260 + gap)):
        solid("MGN12H", box(45.4, 27, 10, x + 7, -13.5, 3).cut(rail))
        solid(name, box(60, 40, 5, x, -20, 13))


@pytest.mark.parametrize("gap", [0, 0.5])
def test_heads_that_are_parked_against_each_other_are_two_slides(doc, gap):
    two_heads(gap)
    left, right = lg.find_axes(doc)
    assert (labels(left.moving), labels(right.moving)) == (["Left"], ["Right"])
    assert "Right" in labels(left.doubtful) and "Left" in labels(right.doubtful)


def test_parked_heads_on_rods_warn_until_they_are_confirmed(doc):
    rods_and_table()
    solid("Head", box(60, 180, 10, 260, -90, 9.5))
    for y in (-70, 70):
        for x in (260.5, 290.5):
            solid("LM10UU", tube(19, 10, 29, (x, y, 0)))
    motion = {"stroke": 100, "speed": "0.1 m/s", "default_material": "PLA"}
    axes = [lg.accept(each, **motion) for each in lg.find_axes(doc)]
    assert [list(warnings(each)) for each in lg.check(doc).axes] == [["doubtful-part"]] * 2
    lg.confirm(axes)
    assert [warnings(each) for each in lg.check(doc).axes] == [{}, {}]


@pytest.mark.parametrize("gap", [0, 2])
def test_a_plate_across_both_makes_them_one(doc, gap):
    two_heads()
    solid("Plate", box(100, 40, 5, 210, -20, 18 + gap))
    (found,) = lg.find_axes(doc)
    assert labels(found.moving) == ["Left", "Plate", "Right"]


def test_a_cross_member_at_the_edge_of_a_table_is_no_second_head(doc):
    two_heads()
    doc.getObjectsByLabel("Left")[0].Shape = box(180, 40, 5, 80, -20, 13)
    assert len(lg.find_axes(doc)) == 1


@pytest.mark.parametrize("spacer", [0, 30])
def test_plates_that_are_stacked_along_the_rods_are_one_slide(doc, spacer):
    rods = [solid("Rod", rod(8, 300, (0, y, 0))).Shape for y in (-30, 30)]
    thickness = 24 if spacer else 8
    for x, bushing in ((100, 76 + thickness), (100 + thickness + spacer,) * 2):
        seats = [rod(15, 24, (bushing, y, 0)) for y in (-30, 30)]
        solid("Plate", box(thickness, 100, 40, x, -50, -20).cut(seats))
        for seat in seats:
            solid("LM8UU", seat.cut(rods))
    if spacer:
        solid("Spacer", box(spacer, 20, 20, 124, -10, -10))
    (found,) = lg.find_axes(doc)
    assert (len(found.bearings), warnings(found)) == (4, {})


@pytest.mark.parametrize(
    ("is_round", "foot", "doubtful"),
    [(True, 20, ["Tube"]), (True, 15, ["Tube"]), (False, 20, ["Tube"]), (True, 25, [])],
)
def test_a_tube_about_a_ram_is_in_doubt_if_it_meets_the_frame(doc, is_round, foot, doubtful):
    """The frame ends at Z = 20."""
    rods_and_table()
    solid("Bracket", box(20, 60, 70, 240, -30, TOP))
    ram = rod(40, 170, (260, 0, 60)) if is_round else box(170, 40, 40, 260, -20, 40)
    outside = rod(50, 120, (330, 0, 60)) if is_round else box(120, 50, 50, 330, -25, 35)
    solid("Ram", ram)
    hollow = ram.fuse(ram.translated((30, 0, 0)))
    solid("Tube", outside.fuse(box(12, 10, 38 - foot, 400, -5, foot)).cut(hollow).removeSplitter())
    (found,) = lg.find_axes(doc)
    assert "Ram" in labels(found.moving) and labels(found.doubtful) == doubtful


def test_a_barrel_on_the_slide_about_a_standing_piston_is_named(doc):
    rods_and_table()
    solid("Post", box(12, 60, 70, 400, -30, 20))
    solid("Piston", rod(40, 170, (230, 0, 60)))
    solid("Barrel", tube(50, 40, 160, (180, 0, 60)).fuse(box(10, 10, 22, 200, -5, TOP - 4)))
    assert labels(lg.find_axes(doc)[0].doubtful) == ["Barrel"]


def folded(x, y, z, height):
    """Two runs of 280 mm, 25 wide and 15 thick, with a round bend at x."""
    middle, radius = (x, y, z + height / 2), height / 2
    outer = rod(height, 25, middle, Y).fuse(box(280, 25, height, x, y, z))
    inner = rod(height - 30, 25, middle, Y).fuse(box(280, 25, 2 * radius - 30, x, y, z + 15))
    return outer.cut(inner).removeSplitter()


def test_an_unnamed_cable_chain_does_not_hold_its_bracket_back(doc):
    rods_and_table()
    solid("Tray", box(424, 60, 5, -12, 100, -40))
    solid("Part", folded(-20, 110, -35, 54.5))
    solid("Bracket", box(40, 48, 4, 220, 87, TOP))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), warnings(found)) == (["Bracket", "Table"], {})


def test_a_fork_on_the_slide_is_no_chain_even_if_it_brushes_a_wall(doc):
    rods_and_table()
    solid("Fork", folded(60, 65, TOP, 60))
    solid("Wall", box(424, 10, 72, -12, 90.5, -40))
    assert "Fork" in labels(lg.find_axes(doc)[0].moving)


def test_a_frame_that_holds_its_rods_lightly_is_not_in_doubt(doc):
    """It could only move if nothing at all held the rods."""
    for y in (-70, 70):
        solid("Rod", rod(10, 400, (0, y, 0)))
        for x in (150, 220):
            solid("LM10UU", tube(19, 10, 29, (x, y, 0)))
    solid("Table", box(120, 180, 10, 140, -90, 9.5))
    for x in (-51, 401):
        solid("End", box(50, 200, 60, x, -100, -40))
    solid("Base", box(502, 200, 10, -51, -100, -50).fuse(box(100, 60, 49.5, 150, -30, -40)))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), warnings(found)) == (["Table"], {})
