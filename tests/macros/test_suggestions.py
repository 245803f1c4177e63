"""Suggestions, applied to documents."""

import random

import FreeCAD
import pytest
from pytest import approx

import linearguides as lg
from tests.document.slides import box, codes, snapshot, table_on_rails
from tests.macros.test_new_axis import designations


def test_a_suggestion_holds_when_it_is_applied(doc):
    slide = table_on_rails(doc, mass=100, required_life="20000 km")
    for block in slide.blocks:
        lg.clear_mass(block)
    before = designations(doc)
    suggestions = lg.suggest(slide.axis)
    assert len({each.maker for each in suggestions}) > 1
    for suggestion in suggestions[:: len(suggestions) // 3]:
        lg.apply_suggestion(slide.axis, suggestion)
        result = lg.check(doc).axes[0]
        assert result.passed
        assert {bearing.designation for bearing in result.bearings} == {suggestion.designation}
        assert (result.life_km, result.static_safety) == approx(
            (suggestion.life_km, suggestion.static_safety), rel=1e-3
        )
        doc.undo()
        assert designations(doc) == before


def test_swapping_warns_of_another_height(doc):
    slide = table_on_rails(doc)
    warnings = lg.apply_suggestion(slide.axis, "HGH20CA")
    assert designations(doc) == ["HGH20CA"] * 4 + ["HGR20R"] * 2
    assert any("30" in warning and "36" in warning for warning in warnings)
    assert slide.rails[0].Length.Value == 1200


def test_swapping_a_two_shaft_unit_moves_its_shafts_and_blocks(doc):
    axis = lg.new_axis("LQCD 20 D", stroke=200, mass=5, speed="0.1 m/s")
    doc.Shaft.Length = doc.Shaft001.Length = doc.Shaft.Length.Value + 40
    lg.edit_axis(axis, stroke=100)
    lg.apply_suggestion(axis, "LQCD 25 D")
    assert {lg.find(name).size for name in designations(doc)} == {25}
    spacing = doc.Shaft001.Placement.Base.y - doc.Shaft.Placement.Base.y
    assert spacing == approx(lg.find("LQCD 25 D").dimensions["shaft_spacing"])
    assert codes(lg.check(doc), "error", "warning") <= {"minimum-load"}


def test_adopted_geometry_is_not_swapped(doc):
    slide = table_on_rails(doc)
    doc.removeObject(slide.rails[0].Name)
    rail = box(doc, "Bar", (0, -211.5, 0), (1200, 23, 19.2))
    doc.recompute()
    lg.adopt(rail, "LGBR 25")
    doc.recompute()
    before = snapshot(doc)
    with pytest.raises(lg.Error, match="adopted"):
        lg.apply_suggestion(slide.axis, "LGBCH 30 FN")
    assert snapshot(doc) == before


PRESENT = ("MGN12H", "LM8UU", "LUCR 16", "SBR16UU", "LUCT 20", "LQCD 16 D", "HGH15CA", "LPBR 12")


@pytest.mark.parametrize("seed", range(len(PRESENT)))
def test_an_applied_suggestion_passes_whatever_it_needs(doc, seed):
    rng, present = random.Random(seed), lg.find(PRESENT[seed])
    axis = lg.new_axis(
        present.designation,
        stroke=rng.uniform(100, 300),
        bearing_spacing=present.dimensions["length"] * rng.uniform(1.05, 2),
        mass=rng.uniform(1, 8),
        speed=rng.choice(("0.1 m/s", "0.6 m/s", "1.5 m/s")),
        required_safety=rng.choice((None, 6)),
        allowed_deflection=rng.choice((None, 0.3)),
        at=FreeCAD.Placement(FreeCAD.Vector(5, 7, 9), FreeCAD.Rotation(rng.uniform(0, 360), 0, 0)),
    )
    listed = lg.suggest(axis)
    needy = [each for each in listed if each.needs]
    for suggestion in (listed[0], rng.choice(needy)):
        said = lg.apply_suggestion(axis, suggestion)
        report = lg.check(doc)
        result = report.axes[0]
        assert result.passed, (suggestion.designation, result.headline)
        assert said == list(suggestion.warnings)
        assert not codes(report, "warning") & {"off-guide", "mounting-error"}
        if result.life_km and not any("load factor" in each for each in said):
            assert result.life_km == approx(suggestion.life_km, rel=0.02)
        doc.undo()


def short_table(doc, position=None):
    """LGBCH 25 FN just reaches both ends of its rails."""
    length = lg.find("LGBCH 25 FN").dimensions["length"]
    slide = table_on_rails(doc, stroke=1200 - 400 - length)
    for block in slide.blocks if position else ():
        block.Position = block.Position.Value - 400 + length / 2
    doc.recompute()
    return slide


def test_a_guide_grows_at_its_start_if_the_slide_stands_there(doc):
    slide = short_table(doc, position="start")
    places = [block.Placement.Base for block in slide.blocks]
    lg.apply_suggestion(slide.axis, "LGBCH 35 FN")
    assert lg.check(doc).passed
    assert slide.rails[0].Placement.Base.x < 0
    assert all(
        b.Placement.Base.isEqual(at, 1e-6) for b, at in zip(slide.blocks, places, strict=True)
    )


@pytest.mark.parametrize(
    ("parts", "name", "expression"),
    [
        ("blocks", "Designation", "<<LGBCH 25 FN>>"),
        ("rails", "Designation", "<<LGBR 25>>"),
        ("rails", "Length", "600 mm * 2"),
    ],
)
def test_a_swap_over_an_expression_is_refused_by_name(doc, parts, name, expression):
    slide = short_table(doc)
    getattr(slide, parts)[-1].setExpression(name, expression)
    doc.recompute()
    doc.UndoMode = 0
    before = snapshot(doc)
    with pytest.raises(lg.Error, match=f"{name} of LGB.* expression"):
        lg.apply_suggestion(slide.axis, "LGBCH 35 FN")
    assert snapshot(doc) == before


def test_a_spacing_that_an_expression_drives_is_refused_and_nothing_changes(doc):
    axis = lg.new_axis("MGN12H", stroke=200, bearing_spacing=50, mass=2, speed="0.1 m/s")
    last = axis.Document.getObjectsByLabel("MGN12H #4")[0]
    last.setExpression("Position", f"{last.Position.Value} mm")
    doc.recompute()
    doc.UndoMode = 0
    before = snapshot(doc)
    with pytest.raises(lg.Error, match="Position of MGN12H #4"):
        lg.apply_suggestion(axis, "HGH20CA")
    assert snapshot(doc) == before


@pytest.mark.parametrize(("old", "new"), [("HGH15CA", "HGH30CA"), ("LM8UU", "LM16LUU")])
def test_guides_on_a_face_go_where_the_suggestion_says(doc, old, new):
    base = doc.addObject("Part::Box", "Base")
    base.Length, base.Width, base.Height = 700, 300, 20
    doc.recompute()
    axis = lg.new_axis(old, stroke=300, mass=5, speed="0.5 m/s", face=(base, "Face6"))
    middle = sum(each.getGlobalPlacement().Base.x for each, _ in axis.Bearings)
    said = lg.apply_suggestion(axis, new)
    assert any("guides grow" in each for each in said)
    assert [each for each in said if "yourself" in each] == []
    assert sum(each.getGlobalPlacement().Base.x for each, _ in axis.Bearings) == approx(middle)
    assert lg.check(axis).passed


@pytest.mark.parametrize("by_hand", [False, True])
def test_loads_without_a_table_rise_with_the_mounting_faces(doc, by_hand):
    def build(name):
        layout = {"stroke": 200, "bearing_spacing": 130, "guide_spacing": 120}
        motion = {"speed": "1 m/s", "acceleration": "20 m/s^2", "load_factor": 1.5}
        return lg.new_axis(name, mass=30, drive=(300, 0, 0), **layout, **motion)

    axis = build("HGH15CA")
    lg.edit_axis(axis, tool_point=(300, 0, 100))
    (offered,) = (each for each in lg.suggest(axis) if each.designation == "HGH30CA")
    if by_hand:
        for obj in [each for each in doc.Objects if hasattr(each, "Designation")]:
            lg.edit_part(obj, "HGH30CA" if "HGH" in obj.Designation else "HGR30R")
    else:
        lg.apply_suggestion(axis, offered)
    swapped = lg.check(doc).axes[0]
    assert (axis.Loads[0].Point.z, axis.ToolPoint.z, axis.Drive.z) == approx((45, 117, 0))
    build("HGH30CA")
    built = lg.check(doc).axes[1].static_safety
    assert (swapped.static_safety, offered.static_safety) == approx((built, built), rel=0.005)
