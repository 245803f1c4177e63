"""Which side of an axis stands, and what gravity has to say of it."""

import pytest
from FreeCAD import Placement, Rotation, Vector

import linearguides as lg
from tests.recognition.machines import box, rod, solid, tube
from tests.recognition.test_evidence import labels, rods_and_table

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
