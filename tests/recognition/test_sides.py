"""Which side of an axis stands, and what gravity has to say of it."""

import pytest
from FreeCAD import Placement, Rotation, Vector

import linearguides as lg
from tests.recognition.machines import box, labels, rod, rods_and_table, solid, tube, warnings

Y_DOWN = (0, -1, 0)


def turn_y_up(doc):
    for obj in doc.Objects:
        obj.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), -90)).multiply(obj.Placement)


def lift_on_legs():
    plate = box(200, 200, 10, -100, -100, 100)
    for x in (-70, 70):
        solid("Rod", rod(12, 250, (x, 0, 20), (0, 0, 1)))
        solid("LM12UU", tube(21, 12, 30, (x, 0, 86), (0, 0, 1)))
        plate = plate.cut(rod(21, 30, (x, 0, 86), (0, 0, 1)))
    solid("Plate", plate)
    for x in (-100, 90):
        solid("Leg", box(10, 200, 100, x, -100, 0))
    solid("Platform", box(170, 100, 10, -85, -50, 270))


def test_a_lift_whose_bushings_stand_on_legs_whichever_way_is_up(doc):
    lift_on_legs()
    assert labels(lg.find_axes(doc)[0].moving) == ["Platform", "Rod", "Rod001"]
    turn_y_up(doc)
    (found,) = lg.find_axes(doc, down=Y_DOWN)
    assert labels(found.moving) == ["Platform", "Rod", "Rod001"]
    assert found.turned().down == Y_DOWN
    assert tuple(lg.accept(found).Down) == Y_DOWN
    assert lg.find_axes(doc)[0].guides_move  # The axis now says where down is.


def test_what_hovers_is_over_the_slide_along_gravity(doc):
    rods_and_table()
    solid("Load", box(100, 160, 50, 150, -80, 140))
    turn_y_up(doc)
    assert labels(lg.find_axes(doc, down=Y_DOWN)[0].doubtful) == ["Load"]
    with pytest.raises(lg.Error, match="direction"):
        lg.find_axes(doc, down=(0, 0, 0))


def rails_under_a_table():
    """The carriages' mounting faces are at Z = 0."""
    for y in (-40, 40):
        rail = solid("Rail", box(400, 12, 8, 0, y - 6, 5)).Shape
        for x in (145, 210):
            solid("MGN12H", box(45.4, 27, 10, x, y - 13.5, 0).cut(rail))
    solid("Table", box(400, 140, 20, 0, -70, 13))


@pytest.mark.parametrize(
    ("label", "length", "width", "guides_move", "codes"),
    [
        ("Part", 120, 120, False, ["doubtful-side"]),  # Or it hangs from a ceiling.
        ("Part", 400, 200, True, ["doubtful-side"]),
        ("Part", 600, 400, True, []),
        ("Base", 340, 200, True, []),
    ],
)
def test_a_table_on_fixed_carriages_moves_or_is_in_doubt(
    doc, label, length, width, guides_move, codes
):
    rails_under_a_table()
    solid("Riser", box(120, 120, 10, 140, -60, -10))
    solid(label, box(length, width, 20, 200 - length / 2, -width / 2, -30))
    (found,) = lg.find_axes(doc)
    assert (found.guides_move, list(warnings(found))) == (guides_move, codes)


def test_a_laser_that_hangs_under_its_beam_moves_without_doubt(doc):
    rails_under_a_table()
    solid("Plate", box(120, 120, 10, 140, -60, -10))
    solid("Laser", box(40, 40, 80, 180, -20, -90))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), warnings(found)) == (["Laser", "Plate"], {})


@pytest.mark.parametrize(
    ("posts", "codes"), [((-100, 80), []), ((80,), ["doubtful-side"])], ids=["gantry", "column"]
)
def test_a_gantry_that_is_closed_under_the_table_is_no_pedestal(doc, posts, codes):
    rails_under_a_table()
    solid("Plate", box(120, 200, 10, 140, -100, -10))
    for y in posts:
        solid("Post", box(120, 20, 100, 140, y, 0))
    (found,) = lg.find_axes(doc)
    assert (found.guides_move, list(warnings(found))) == (False, codes)
