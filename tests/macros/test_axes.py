"""The axis follows the model through ordinary recomputes."""

import math

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

import linearguides as lg
from linearguides.document.live import result_cache
from tests.document.slides import (
    C0,
    STEEL,
    G,
    box,
    codes,
    life_km,
    shift,
    snapshot,
    table_on_rails,
    touched,
)

QUARTER = 100 * G


def safeties(slide):
    return approx([block.StaticSafety for block in slide.blocks])


def test_a_recompute_annotates_the_carriages(doc):
    slide = table_on_rails(doc, cycles_per_minute=20, drive=(600, 0, 46))
    for block in slide.blocks:
        assert block.Life == approx(life_km(QUARTER))
        assert block.LifeHours == approx(life_km(QUARTER) / (2 * 600e-6 * 20 * 60))
        assert block.StaticSafety == approx(C0 / QUARTER)
        assert block.Status == "pass"
        assert "ReadOnly" in block.getEditorMode("Life")
    assert touched(doc) == []


def test_moving_a_part_shifts_the_loads(doc):
    slide = table_on_rails(doc)
    shift(slide.table, x=100)
    assert result_cache.is_stale(slide.axis)
    doc.recompute()
    assert safeties(slide) == [C0 / (share * QUARTER) for share in (0.5, 1.5, 0.5, 1.5)]
    assert touched(doc) == []
    assert not result_cache.is_stale(slide.axis)


def test_resizing_a_part_changes_its_mass(doc):
    slide = table_on_rails(doc)
    lg.set_mass(slide.table, density="7850 kg/m^3")
    slide.table.Height = 50
    doc.recompute()
    assert slide.axis.MovingMass == approx(500 * 480 * 50 * STEEL)
    assert slide.blocks[0].StaticSafety == approx(4 * C0 / (slide.axis.MovingMass * G))


def test_moving_a_container_counts_although_nothing_links_to_it(doc):
    slide = table_on_rails(doc)
    holder = doc.addObject("App::Part", "Holder")
    holder.addObject(slide.table)
    doc.recompute()
    shift(holder, y=100)
    doc.recompute()
    assert safeties(slide) == [C0 / (share * QUARTER) for share in (0.5, 0.5, 1.5, 1.5)]
    assert touched(doc) == []


def test_a_guide_that_was_found_by_geometry_counts(doc):
    slide = table_on_rails(doc)
    for block in slide.blocks:
        block.Guide = None
    doc.recompute()
    assert slide.axis.Status == "pass"
    shift(slide.rails[0], y=-100)
    doc.recompute()
    assert slide.blocks[0].Status == "fail"
    assert "off-guide" in codes(lg.check(doc))


def test_a_spreadsheet_sees_the_new_result(doc):
    slide = table_on_rails(doc)
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=Axis.StaticSafety")
    doc.recompute()
    lg.set_mass(slide.table, 800)
    doc.recompute()
    assert approx(C0 / (2 * QUARTER)) == sheet.A1


def test_an_unknown_mass_fails_the_axis_by_name(doc):
    slide = table_on_rails(doc)
    motor = box(doc, "Motor", (500, 0, 56), (80, 80, 80))
    lg.edit_axis(slide.axis, moving=[slide.table, motor])
    report = lg.check(doc)
    assert not report.passed
    assert [f.objects for f in report.axes[0].findings if f.code == "unknown-mass"] == [("Motor",)]
    assert {(block.Status, block.Life) for block in slide.blocks} == {("fail", 0)}
    assert touched(doc) == []
    lg.edit_axis(slide.axis, default_material="steel")
    result = lg.check(doc).axes[0]
    assert result.passed
    assert result.moving_mass_kg == approx(400 + 80**3 * STEEL)
    assert any(f.code == "assumed" and "Motor" in f.objects for f in result.findings)


def test_the_bearings_own_masses_move_too(doc):
    slide = table_on_rails(doc)
    for block in slide.blocks:
        lg.clear_mass(block)
    printed = lg.find("LGBCH 25 FN").mass_kg
    assert lg.check(doc).axes[0].moving_mass_kg == approx(400 + 4 * printed)


def test_an_unloaded_bearing_is_unbounded(doc):
    slide = table_on_rails(doc, mass=0)
    assert (slide.blocks[0].Life, slide.blocks[0].StaticSafety) == (math.inf, math.inf)
    assert lg.check(doc).to_dict()["axes"][0]["life_km"] is None


def test_a_part_that_fails_to_recompute_fails_the_axis(doc):
    slide = table_on_rails(doc)
    slide.blocks[0].Designation = "no such part"
    doc.recompute()
    assert {block.Status for block in slide.blocks} == {"fail"}
    assert "recompute-failed" in codes(lg.check(doc))
    slide.blocks[0].Designation = "LGBCH 25 FN"
    doc.recompute()
    assert {block.Status for block in slide.blocks} == {"pass"}


@pytest.mark.parametrize(
    ("name", "value"),
    [("LoadFactor", 0.1), ("Speed", -1), ("Down", (0, 0, 0)), ("RequiredLife", math.nan)],
)
def test_nonsense_in_the_property_editor_is_no_pass(doc, name, value):
    slide = table_on_rails(doc)
    setattr(slide.axis, name, value)
    doc.recompute()
    assert slide.axis.Status == "fail"
    assert slide.blocks[0].Status == "not checked"
    report = lg.check(doc)
    assert not report.passed
    assert name in report.problems[0].message


def test_a_setting_of_zero_differs_from_none(doc):
    slide = table_on_rails(doc, gravity="0 m/s^2")
    assert slide.blocks[0].StaticSafety == math.inf
    lg.edit_axis(slide.axis, gravity=None, drive=(0, 0, 0))
    result = lg.check(doc).axes[0]
    assert result.static_safety == approx(C0 / QUARTER)
    assert result.drive_mm[1:] == (0, 0)
    lg.edit_axis(slide.axis, drive=None)
    assert lg.check(doc).axes[0].drive_mm[2] > 0


def test_requirements_for_one_report_are_not_stored(doc):
    slide = table_on_rails(doc)
    assert codes(lg.check(doc, required_safety=C0 / QUARTER + 1)) == {"safety-too-low"}
    assert codes(lg.check(doc, required_life=f"{life_km(QUARTER) + 1:.0f} km")) == {
        "life-too-short"
    }
    assert lg.check(doc).passed
    assert slide.axis.RequiredSafety == 0


def test_a_document_without_an_axis_does_not_pass(doc):
    lg.insert("LGBCH 25 FN", doc=doc)
    report = lg.check(doc)
    assert not report.passed
    assert [problem.code for problem in report.problems] == ["no-axis"]
    assert codes(report, "warning") == {"bearing-without-axis"}


def test_an_axis_that_carries_nothing_says_so(doc):
    slide = table_on_rails(doc)
    assert codes(lg.check(doc), "warning") == set()
    lg.edit_axis(slide.axis, moving=[])
    assert "nothing-carried" in codes(lg.check(doc), "warning")


def test_rails_among_the_moving_parts_stand_still(doc):
    slide = table_on_rails(doc)
    lg.edit_axis(slide.axis, moving=[slide.table, *slide.rails, *slide.blocks])
    report = lg.check(doc)
    assert report.axes[0].moving_mass_kg == approx(400)
    assert codes(report, "warning") == {"guide-among-moving"}


def test_rails_move_when_their_carriages_do_not(doc):
    slide = table_on_rails(doc, stroke=200)
    lg.edit_axis(slide.axis, moving=[slide.table, *slide.rails])
    for rail in slide.rails:
        lg.set_mass(rail, 0)
    # At the stroke's end the table is 100 mm off the middle of the carriages.
    loads = (phase.force_n[2] for b in lg.check(doc).axes[0].bearings for phase in b.phases)
    assert min(loads) == approx(-1.5 * QUARTER, rel=0.01)


def test_one_bearing_linked_four_times_gets_four_results(doc):
    rails = [lg.insert("LGBR 25", length=1200, at=(0, y, 0), doc=doc) for y in (-200, 200)]
    original = lg.insert("LGBCH 25 FN", at=(0, 900, 0))
    lg.set_mass(original, 0)
    links = []
    for rail in rails:
        for x in (400, 800):
            links.append(doc.addObject("App::Link", "Link"))
            links[-1].LinkedObject = original
            links[-1].Placement.Base = rail.Placement.Base + Vector(x, 0, 0)
    axis = lg.add_axis(links, stroke=100, speed="1 m/s")
    lg.add_mass(axis, 400, at=(700, 50, 40))
    doc.recompute()
    shares = (0.25, 1.25, 0.75, 1.75)
    assert [link.StaticSafety for link in links] == approx([C0 / (s * QUARTER) for s in shares])
    assert original.Status == "not checked"
    assert touched(doc) == []


def test_loads_go_along_when_the_whole_slide_is_moved(doc):
    slide = table_on_rails(doc, mass=0, stroke=100)
    force = lg.add_force(slide.axis, (0, 0, -4000), at=(700, 0, 56))
    for block in slide.blocks:
        block.Position = block.Position.Value + 150
        doc.recompute()
        assert tuple(force.Point) == (700, 0, 56)
    shift(slide.table, x=150)
    doc.recompute()
    assert tuple(force.Point) == approx((850, 0, 56))
    assert safeties(slide) == [C0 / load for load in (500, 1500, 500, 1500)]
    assert touched(doc) == []


def test_turning_the_machine_and_gravity_together_changes_nothing(doc):
    slide = table_on_rails(doc, acceleration="3 m/s^2", drive=(600, 90, -20))
    lg.add_force(slide.axis, (-800, 300, 100), at=(700, 20, 200), moment=(0, "40 N m", 0))
    lg.add_mass(slide.axis, 30, at=(500, 100, 90))
    doc.recompute()
    before = [block.Life for block in slide.blocks]
    machine = doc.addObject("App::Part", "Machine")
    machine.addObjects([*slide.rails, *slide.blocks, slide.table])
    machine.Placement = Placement(Vector(5, -70, 300), Rotation(Vector(1, 2, 3), 77))
    slide.axis.Down = machine.Placement.Rotation.multVec(Vector(0, 0, -1))
    doc.recompute()
    assert [block.Life for block in slide.blocks] == approx(before)


def test_a_duty_cycle_has_its_own_loads(doc):
    slide = table_on_rails(doc, mass=100, stroke=None)
    moves = [
        {"name": "carry", "distance": 300, "dwell": "2 s"},
        {"name": "return", "distance": -300, "speed": "0.5 m/s"},
    ]
    lg.set_duty_cycle(slide.axis, moves)
    lg.add_mass(slide.axis, 300, during="carry")
    doc.recompute()
    mean = ((QUARTER**3 + (QUARTER / 4) ** 3) / 2) ** (1 / 3)
    assert slide.blocks[0].Life == approx(life_km(mean))
    assert slide.blocks[0].LifeHours == approx(life_km(mean) / 600e-6 * (0.3 + 2 + 0.6) / 3600)
    with pytest.raises(lg.Error, match="carry"):
        lg.set_duty_cycle(slide.axis, moves[1:])


def test_a_load_whose_move_was_renamed_is_no_pass(doc):
    slide = table_on_rails(doc)
    moves = lg.set_duty_cycle(slide.axis, [{"name": "a", "distance": 9}, {"distance": -9}])
    lg.add_mass(slide.axis, 300, during="a")
    moves[0].MoveName = "b"
    assert not lg.check(doc).passed


def test_an_outside_support_carries_what_one_shaft_cannot(doc):
    shaft = lg.insert("Shaft 20", length=500, doc=doc)
    bushings = [lg.insert("LM20UU", on=shaft, position=x) for x in (200, 300)]
    axis = lg.add_axis(bushings, stroke=100, speed="0.1 m/s")
    lg.add_force(axis, (0, 0, -100), at=(250, 50, 0))
    assert "unconstrained" in codes(lg.check(doc))
    lg.add_support(axis, at=(250, 100, 0), direction=(0, 0, 1))
    for bushing in bushings:
        lg.set_mass(bushing, 0)
    result = lg.check(doc).axes[0]
    assert [bearing.phases[-1].force_n[2] for bearing in result.bearings] == approx(
        [-25] * 2, rel=1e-3
    )


@pytest.mark.parametrize("undo_mode", [0, 1])
@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda s: lg.add_axis([]), "at least one"),
        (lambda s: lg.add_axis([s.table]), "not a bearing"),
        (lambda s: lg.add_axis(s.rails), "not a bearing"),
        (lambda s: lg.add_axis(s.blocks, moving=["Table"]), "object"),
        (lambda s: lg.add_axis(s.blocks, speed=1), "speed"),
        (lambda s: lg.add_axis(s.blocks, sped="1 m/s"), "speed"),
        (lambda s: lg.add_axis(s.blocks, stroke="-1 mm"), "stroke"),
        (lambda s: lg.add_axis(s.blocks, required_life=20000), "unit"),
        (lambda s: lg.add_axis(s.blocks, required_life="20000"), "unit"),
        (lambda s: lg.add_axis(s.blocks, required_life="5 kg"), "time or a distance"),
        (lambda s: lg.add_axis(s.blocks, load_factor=0.5), "load_factor"),
        (lambda s: lg.add_axis(s.blocks, reliability=100), "reliability"),
        (lambda s: lg.add_axis(s.blocks, down=(0, 0, 0)), "direction"),
        (lambda s: lg.add_axis(s.blocks, shaft_ends="glued"), "pinned"),
        (lambda s: lg.add_axis(s.blocks, default_material="cheese"), "cheese"),
        (lambda s: lg.add_axis(s.blocks, label=3), "label"),
        (lambda s: lg.edit_axis(s.axis, moving=[s.axis], speed="2 m/s"), "carries"),
        (lambda s: lg.edit_axis(s.axis, moving=[], label=""), "label"),
        (lambda s: lg.edit_axis(s.table), "not an axis"),
        (lambda s: lg.add_force(s.axis, ("1 kg", 0, 0)), "force"),
        (lambda s: lg.add_force(s.axis, (1, 0, 0), during="sometimes"), "standstill"),
        (lambda s: lg.add_mass(s.axis, "-1 kg"), "mass"),
        (lambda s: lg.add_mass(s.axis, "1,200 kg"), "ambiguous"),
        (lambda s: lg.add_support(s.axis, at=(0, 0, 0), direction=(0, 0, 0)), "direction"),
        (lambda s: lg.set_duty_cycle(s.axis, [{"distanz": 1}]), "distance"),
        (lambda s: lg.set_duty_cycle(s.axis, [{"name": "x"}]), "distance or a dwell"),
        (lambda s: lg.set_duty_cycle(s.axis, [{"distance": 1}] * 3000), "2500"),
        (lambda s: lg.check(s.table), "not an axis"),
        (lambda s: lg.check("file.FCStd"), "document"),
        (lambda s: lg.new_axis("LGBCH 25 FN", stroke=100, speed=3), "speed"),
    ],
)
def test_a_wrong_call_names_its_cause_and_changes_nothing(doc, undo_mode, call, cause):
    doc.UndoMode = undo_mode
    slide = table_on_rails(doc)
    before, steps = snapshot(doc), doc.UndoCount
    with pytest.raises(lg.Error, match=cause):
        call(slide)
    assert (snapshot(doc), doc.UndoCount) == (before, steps)
    assert not FreeCAD.getActiveTransaction()


def test_an_adopted_part_that_is_only_renamed_is_no_pass(doc):
    slide = table_on_rails(doc)
    copy = doc.addObject("Part::Feature", "Imported")
    copy.Shape = slide.blocks[0].Shape
    lg.edit_axis(slide.axis, bearings=[lg.adopt(copy, "LGBCH 25 FN"), *slide.blocks[1:]])
    assert lg.check(doc).passed
    copy.Designation = "LGBCH 25 FL"
    assert codes(lg.check(doc)) == {"designation-not-applied"}


def test_plain_geometry_among_the_bearings_is_no_pass(doc):
    slide = table_on_rails(doc)
    slide.axis.Bearings = [(each, "") for each in (*slide.blocks, slide.table)]
    assert codes(lg.check(doc)) == {"not-a-bearing"}


@pytest.mark.parametrize("reliability", [95, "95 %", 0.95])
def test_reliability_is_a_percentage_or_a_ratio(doc, reliability):
    slide = table_on_rails(doc, reliability=reliability)
    assert slide.axis.Life == approx(0.62 * life_km(100 * G))
