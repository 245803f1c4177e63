"""What lies on a slide is never dropped in silence, and what the user has said of it lasts."""

import Draft
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

import linearguides as lg
from tests.recognition.machines import Z, box, labels, rod, rods_and_table, solid

TOP = 19.5
STEEL = 7.85e-6


def accepted(doc):
    (found,) = lg.find_axes(doc)
    return lg.accept(found, speed="0.1 m/s", default_material="steel")


def named_in_warnings(doc):
    findings = lg.check(doc).axes[0].findings
    return {name for each in findings if each.severity != "note" for name in each.objects}


def vice_on_feet_by_a_wall(gap):
    table = rods_and_table()
    for x in (160, 240):
        for y in (-50, 50):
            solid("Foot", rod(8, 30, (x, y, TOP), Z))
    solid("Vice", box(200, 200, 100, 100, -100, TOP + 30))
    solid("Wall", box(424, 10, 240, -12, 100 + gap, -40))
    return table


@pytest.mark.parametrize("gap", [0, 0.1, 0.5])
def test_small_feet_outweigh_a_wall_that_is_brushed(doc, gap):
    vice_on_feet_by_a_wall(gap)
    moving = labels(lg.find_axes(doc)[0].moving)
    assert "Vice" in moving and "Wall" not in moving


def test_an_axis_made_by_hand_misses_the_vice_by_the_wall(doc):
    table = vice_on_feet_by_a_wall(0)
    (found,) = lg.find_axes(doc)
    for part, designation in found.to_adopt:
        lg.adopt(part, designation)
    lg.add_axis(found.bearings, [table], stroke=100, speed="0.1 m/s", default_material="steel")
    assert "Vice" in named_in_warnings(doc)


@pytest.mark.parametrize("foot", [20, 100])
def test_a_load_that_is_parked_against_a_wall_moves(doc, foot):
    rods_and_table()
    solid("Foot", box(foot, foot, 60, 150, -foot / 2, TOP))
    solid("Load", box(250, 120, 120, 150, -60, TOP + 60))
    solid("Wall", box(12, 200, 200, 400, -100, 20))
    assert labels(lg.find_axes(doc)[0].moving) == ["Foot", "Load", "Table"]


@pytest.mark.parametrize(("length", "height"), [(420, 4), (420, 20), (100, 120)])
def test_what_hovers_over_the_slide_is_named(doc, length, height):
    rods_and_table()
    solid("Load", box(length, 160, 50, 200 - length / 2, -80, TOP + height))
    accepted(doc)
    assert named_in_warnings(doc) == {"Load"}


def test_what_floats_far_off_is_a_note_until_it_has_a_mass_of_its_own(doc):
    rods_and_table()
    load = solid("Load", box(50, 50, 50, 0, 500, 0))
    (found,) = lg.find_axes(doc)
    assert [each.severity for each in found.findings if "Load" in each.objects] == ["note"]
    lg.set_mass(load, "150 kg")
    accepted(doc)
    assert named_in_warnings(doc) == {"Load"}


@pytest.mark.parametrize("is_clamped", [False, True])
def test_a_bar_that_only_the_slide_holds_is_no_screw(doc, is_clamped):
    rods_and_table()
    bar = solid("Bar", rod(30, 500, (-50, 0, TOP + (35 if is_clamped else 16.2))))
    if is_clamped:
        solid("Clamp", box(60, 70, 70, 170, -35, TOP).cut(bar.Shape))
    else:
        solid("Shim", box(60, 70, 1.2, 170, -35, TOP))
    (found,) = lg.find_axes(doc)
    assert ("Bar" in labels(found.moving), found.drives) == (True, ())


@pytest.mark.parametrize("is_in_a_container", [False, True])
def test_a_part_that_stood_and_is_then_put_on_the_slide(doc, is_in_a_container):
    rods_and_table()
    load = solid("Load", box(100, 100, 100, 412, -50, -40))
    if is_in_a_container:
        doc.addObject("App::Part", "Stock").addObject(load)
    axis = accepted(doc)
    assert named_in_warnings(doc) == set()
    load.Placement.Base = Vector(-262, 0, 40 + TOP)
    assert named_in_warnings(doc) == {"Load"}
    lg.mark_standing(axis, load)
    assert named_in_warnings(doc) == set()


def test_accepting_again_keeps_what_the_user_has_said(doc):
    rods_and_table()
    loose = solid("Loose", box(100, 100, 100, 150, -50, TOP + 30))
    probe = solid("Probe", box(10, 10, 10, 142, 60, TOP))
    axis = accepted(doc)
    lg.mark_moving(axis, loose)
    lg.mark_standing(axis, probe)
    mass = lg.check(doc).axes[0].moving_mass_kg
    solid("Added", box(10, 10, 20, 142, -70, TOP))
    for _ in range(2):
        accepted(doc)
        assert lg.check(doc).axes[0].moving_mass_kg == approx(mass + 2000 * STEEL)
    assert named_in_warnings(doc) == set()


def test_a_proposal_whose_part_was_deleted(doc):
    table = rods_and_table()
    (found,) = lg.find_axes(doc)
    doc.removeObject(table.Name)
    with pytest.raises(lg.Error, match="Find the axes again"):
        lg.accept(found)


def test_a_carried_sub_assembly_that_holds_the_upper_rods(doc):
    rods_and_table()
    for x in (160, 240):
        for y in (-40, 10):
            solid(
                "LM8UU", rod(15, 24, (x, y, 50), (0, 1, 0)).cut(rod(8, 24, (x, y, 50), (0, 1, 0)))
            )
    rods = [rod(8, 160, (x, -80, 50), (0, 1, 0)) for x in (160, 240)]
    solid("Bridge", Part.makeCompound(rods + [box(120, 10, 40, 140, y, TOP) for y in (-90, 80)]))
    solid("Head", box(100, 80, 10, 150, -45, 57.5))
    for found in lg.find_axes(doc):
        lg.accept(found, speed="0.1 m/s", default_material="steel")
    assert named_in_warnings(doc) == set()


def test_a_table_that_only_its_nut_holds(doc):
    rods_and_table().Placement.Base.z = 6
    solid("Lead screw", rod(8, 400, (0, 0, 0)))
    solid("Nut", box(20, 20, 25.5, 190, -10, -10).cut(rod(8, 400, (0, 0, 0))))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), len(found.drives)) == (["Nut", "Table"], 1)


def test_a_draft_array_on_the_slide_raises_no_alarm(doc):
    rods_and_table()
    base = solid("Block", box(10, 10, 50, 150, -50, TOP))
    Draft.make_ortho_array(base, Vector(20, 0, 0), Vector(0, 20, 0), Z, 2, 2, 1)
    doc.recompute()
    accepted(doc)
    assert named_in_warnings(doc) == set()
    assert lg.check(doc).axes[0].moving_mass_kg == approx(236_000 * STEEL + 4 * 0.03, rel=0.01)


def test_a_belt_that_is_an_array_of_teeth(doc):
    rods_and_table()
    tooth = solid("Part", box(4, 6, 1.5, 0, -3, 8))
    array = Draft.make_ortho_array(tooth, Vector(4, 0, 0), Vector(0, 1, 0), Z, 100, 1, 1)
    doc.recompute()
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), found.drives) == (["Table"], (((array, ""), "belt"),))


def test_a_long_table_that_is_drawn_later_just_above_the_slide(doc):
    rods_and_table()
    accepted(doc)
    solid("Long table", box(420, 160, 50, -10, -80, TOP + 4))
    assert named_in_warnings(doc) == {"Long table"}


def test_a_bed_that_hovers_nearer_to_the_frame_than_to_the_slide(doc):
    rods_and_table()
    solid("Bed", box(200, 200, 6, 100, -100, TOP + 7))
    solid("Side", box(424, 20, 80, -12, 103, -40).fuse(box(12, 3, 20, -12, 100, -40)))
    accepted(doc)
    assert named_in_warnings(doc) == {"Bed"}


def test_a_plunger_against_the_slide_is_in_doubt(doc):
    rods_and_table()
    solid("Pusher", box(60, 100, 60, 200, -50, TOP))
    plunger = solid("Plunger", rod(28, 120, (260, 0, 50)))
    solid("Barrel", box(80, 120, 110, 320, -60, -40).cut(plunger.Shape))
    assert labels(lg.find_axes(doc)[0].doubtful) == ["Plunger"]
