"""Accepting what was found, confirming it, and turning it round."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

import linearguides as lg
from tests.document.slides import snapshot
from tests.recognition.machines import Machine, box, labels, rod, rods_and_table, solid, tube

MOTION = {"speed": "0.1 m/s", "acceleration": "1 m/s^2", "default_material": "aluminium"}
TABLE_KG = 120 * 180 * 10 * 2.7e-6
BUSHINGS_KG = 4 * lg.find("LM10UU").mass_kg


def result(doc, number=0):
    return lg.check(doc).axes[number]


def warnings(doc):
    return [each.code for each in result(doc).findings if each.severity != "note"]


def test_one_undo_step_gives_a_rated_axis_with_its_drive(doc):
    rods_and_table()
    solid("Lead screw", rod(8, 400, (0, 20, 5.5)))
    doc.recompute()
    before, steps = snapshot(doc), doc.UndoCount
    axis = lg.accept(lg.find_axes(doc)[0], **MOTION)
    assert doc.UndoCount == steps + 1
    assert tuple(axis.Drive)[1:] == approx((20, 5.5))
    assert labels(axis.Standing) == ["End", "End001", "Lead screw"]
    assert (result(doc).moving_mass_kg, warnings(doc)) == (approx(TABLE_KG + BUSHINGS_KG), [])
    assert result(doc).stroke_mm == approx((-150, 151))
    doc.undo()
    assert snapshot(doc).keys() == before.keys() and not hasattr(doc.Solid, "PartData")


@pytest.mark.parametrize("undo", [0, 1])
def test_a_wrong_call_leaves_no_trace(doc, undo):
    rods_and_table()
    doc.UndoMode, count = undo, len(doc.Objects)
    with pytest.raises(lg.Error):
        lg.accept(lg.find_axes(doc)[0], label="\n")
    assert len(doc.Objects) == count and not any(hasattr(o, "PartData") for o in doc.Objects)
    with pytest.raises(lg.Error, match="proposals"):
        lg.accept(lg.find_axes(doc))


@pytest.mark.parametrize("order", [1, -1])
def test_axes_stack_in_either_order(doc, order):
    machine = Machine(doc, 24, spoilers=())
    for found in lg.find_axes(doc)[::order]:
        lg.accept(found, **MOTION)
    expected = [
        sum(
            lg.find(label).mass_kg if label in {each.designation for each in machine.axes}
            else shape.Volume * (7.85e-6 if label == "Rod" else 2.7e-6)
            for label, shape, level in machine.parts
            if level >= axis.level
        )
        for axis in machine.axes
    ]  # fmt: skip
    masses = sorted((each.moving_mass_kg for each in lg.check(doc).axes), reverse=True)
    assert masses == approx(expected, rel=1e-4)


def test_guesses_and_doubts_last_until_they_are_confirmed(doc, tmp_path):
    rods_and_table("Body")
    solid("Bed", box(150, 150, 6, 125, -75, 49.5))
    lg.accept(lg.find_axes(doc)[0], **MOTION)
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    assert sorted(warnings(doc)) == ["doubtful-part", "guessed-part"]
    lg.confirm(doc.Axis)
    assert warnings(doc) == []


def test_a_doubt_ends_when_the_part_is_counted(doc):
    table = rods_and_table()
    bed = solid("Bed", box(150, 150, 6, 125, -75, 49.5))
    axis = lg.accept(lg.find_axes(doc)[0], **MOTION)
    lg.edit_axis(axis, moving=[table, bed])
    assert "doubtful-part" not in warnings(doc)


def test_the_old_calls_warn_only_where_the_label_speaks_against_the_part(doc):
    rods_and_table("Body")
    (found,) = lg.find_axes(doc)
    for part, designation in found.to_adopt:
        lg.adopt(part, designation)
    lg.add_axis(found.bearings, found.moving, **MOTION)
    assert warnings(doc) == []
    bushing = found.bearings[0][0]
    bushing.Label = "Bronze sleeve"
    lg.adopt(bushing, "LM10UU")
    assert warnings(doc) == ["stand-in"]
    lg.confirm(bushing)
    assert warnings(doc) == []


@pytest.mark.parametrize("when", ["before", "after"])
def test_turning_round_weighs_the_other_side(doc, when):
    rods_and_table()
    (found,) = lg.find_axes(doc)
    axis = lg.accept(lg.turn_round(found) if when == "before" else found, **MOTION)
    if when == "after":
        lg.turn_round(axis)
    frame = 2 * 12 * 200 * 60 * 2.7e-6 + 2 * math.pi * 25 * 400 * 7.85e-6
    assert result(doc).moving_mass_kg == approx(frame, rel=1e-4)
    lg.turn_round(axis)
    assert result(doc).moving_mass_kg == approx(TABLE_KG + BUSHINGS_KG)


def test_turning_an_upper_axis_turns_the_one_that_carried_it(doc):
    Machine(doc, 24, spoilers=())
    found = lg.find_axes(doc)
    upper = min(found, key=lambda each: len(each.moving))
    assert [each.guides_move for each in found.turned(upper)] == [True, True]
    axes = {each.label: lg.accept(each, **MOTION) for each in found}
    lg.turn_round(axes[upper.label])
    for axis in lg.check(doc).axes:
        assert "Base" in [mass.label for mass in axis.masses] or axis.label == upper.label


def sub_assembly(doc, folder, how):
    """As A2plus imports one: a single shape, and the name of the file that it came from."""
    parts = [("Rod", rod(8, 300, (0, y, 0))) for y in (-30, 30)]
    parts += [("LM8UU", tube(15, 8, 24, (x, y, 0))) for x in (110, 170) for y in (-30, 30)]
    parts += [("Plate", box(100, 90, 8, 102, -45, 7))]

    def imported(into, label, shape, file):
        obj = into.addObject("Part::FeaturePython", "Imported")
        obj.addProperty("App::PropertyFile", "sourceFile").sourceFile = file
        obj.addProperty("App::PropertyBool", "subassemblyImport")
        obj.Label, obj.Shape = label, shape
        return obj

    first, *others = shapes = [shape for _, shape in parts]
    whole = Part.makeCompound(shapes)
    if how == "shells":
        whole = Part.Solid(whole)
    elif how == "fused":
        whole, source = first.fuse(others), FreeCAD.newDocument()
        for label, shape in parts:
            imported(source, label, shape, f"./{label}.FCStd")
        source.saveAs(str(folder / "Axis.FCStd"))
        FreeCAD.closeDocument(source.Name)
    obj = imported(doc, "Axis_001", whole, ".\\Axis.FCStd")
    obj.subassemblyImport, obj.Placement = True, Placement(Vector(9, 8, 7), Rotation(30, 0, 0))
    doc.saveAs(str(folder / "Machine.FCStd"))
    return obj


@pytest.mark.parametrize("how", ["compound", "shells", "fused"])
def test_a_sub_assembly_in_one_shape_is_taken_apart(doc, tmp_path, how):
    whole = sub_assembly(doc, tmp_path, how)
    (found,) = lg.find_axes(doc)
    assert len(doc.Objects) == 1
    for part, designation in found.to_adopt:
        lg.adopt(part, designation)
    lg.add_axis(found.bearings, found.moving, **MOTION)
    before = result(doc)
    assert before.moving_mass_kg == approx(100 * 90 * 8 * 2.7e-6 + 4 * 0.016)
    assert [each.designation for each in before.bearings] == ["LM8UU"] * 4

    whole.Placement.Base += Vector(0, 0, 50)
    doc.recompute()
    assert result(doc).center_of_mass_mm[2] == approx(before.center_of_mass_mm[2] + 50)
    whole.Shape = box(1, 2, 3, 0, 0, 0)
    doc.recompute()
    assert "outdated-pieces" in warnings(doc)


def test_a_tube_is_adopted_with_its_wall_and_material(doc):
    guide = solid("Guide", tube(12, 10, 400, (0, 0, 0)))
    assert lg.propose_designations(guide)[0] == "Tube 12 wall 1"
    lg.set_mass(guide, material="aluminium")
    assert lg.adopt(guide, "Shaft 12").Designation == "Tube 12 wall 1 aluminium"
    guide.Label = "Carbon tube"
    lg.clear_mass(guide)
    assert lg.adopt(guide, "Shaft 12", wall=0).Designation == "Shaft 12 carbon fibre"
