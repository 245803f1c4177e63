"""What a recompute brings up to date, and what it leaves alone."""

import pytest
from pytest import approx

import linearguides as lg
from linearguides.document.live import result_cache
from tests.document.slides import C0, G, box, reopened, shift, table_on_rails, touched


def sheet_with(doc, cell):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", cell)
    doc.recompute()
    return sheet


def framed(doc):
    slide = table_on_rails(doc)
    slide.frame = doc.addObject("App::Part", "Frame")
    slide.frame.addObjects(slide.rails)
    doc.recompute()
    return slide


def test_carriages_follow_a_rail_whose_container_moves(doc):
    slide = framed(doc)
    shift(slide.frame, y=100)
    doc.recompute()
    assert [block.Placement.Base.y for block in slide.blocks] == approx([-100, -100, 300, 300])
    assert slide.axis.StaticSafety == approx(C0 / (400 * G * (1 / 4 + 100 / 800)))
    assert touched(doc) == []


def test_a_container_may_move_during_the_recompute_and_take_the_table_along(doc):
    slide, sheet = framed(doc), sheet_with(doc, "=0 mm")
    slide.frame.setExpression("Placement.Base.y", "Sheet.A1")
    slide.table.setExpression("Placement.Base.y", f"{slide.blocks[0].Name}.Placement.Base.y - 40mm")
    doc.recompute()
    sheet.set("A1", "=70 mm")
    doc.recompute()
    assert slide.table.Placement.Base.y == approx(-170)
    assert slide.axis.StaticSafety == approx(C0 / (100 * G))
    assert touched(doc) == []


def test_a_spreadsheet_that_reads_a_result_follows_it(doc):
    slide = framed(doc)
    sheet = sheet_with(doc, f"={slide.axis.Name}.StaticSafety")
    shift(slide.frame, y=100)
    doc.recompute()
    assert approx(C0 / (400 * G * (1 / 4 + 100 / 800))) == sheet.A1


@pytest.mark.parametrize(
    "kind",
    [
        *("TechDraw::DrawPage", "Spreadsheet::Sheet", "Sketcher::SketchObject"),
        *("App::Annotation", "App::FeaturePython"),
    ],
)
def test_an_object_without_bearing_leaves_results_current(doc, kind):
    slide = table_on_rails(doc)
    other = doc.addObject(kind, "Other")
    other.Label = "Notes"
    assert not result_cache.is_stale(slide.axis)
    doc.removeObject(other.Name)
    assert not result_cache.is_stale(slide.axis)


def test_a_folder_bears_on_results_once_it_holds_a_part(doc):
    slide = table_on_rails(doc)
    folder = doc.addObject("App::DocumentObjectGroup", "Drawings")
    folder.newObject("TechDraw::DrawPage", "Page")
    assert not result_cache.is_stale(slide.axis)
    for edit, key in ((folder.addObject, "Drawings.Table."), (folder.removeObject, "Table.")):
        edit(slide.table)
        assert result_cache.is_stale(slide.axis)
        doc.recompute()
        assert key in [each.key for each in result_cache.result_of(slide.axis).masses]


def test_a_spreadsheet_bears_on_results_once_a_part_uses_it(doc):
    slide, sheet = table_on_rails(doc), sheet_with(doc, "=500 mm")
    slide.table.setExpression("Length", "Sheet.A1")
    doc.recompute()
    assert not result_cache.is_stale(slide.axis)
    sheet.set("A1", "=400 mm")
    assert result_cache.is_stale(slide.axis)


def test_a_reopened_document_is_current(doc, tmp_path):
    name = table_on_rails(doc).axis.Name
    axis = reopened(doc, tmp_path / "table.FCStd").getObject(name)
    assert not result_cache.is_stale(axis)


def test_properties_of_others_are_left_alone_though_they_have_our_names(doc):
    pump = box(doc, "Pump", (0, 900, 0), (10, 10, 10))
    for name in ("Life", "LifeHours", "StaticSafety"):
        pump.addProperty("App::PropertyFloat", name, "Results")
        setattr(pump, name, 7.0)
    pump.addProperty("App::PropertyString", "Status", "Results").Status = "ordered"
    table_on_rails(doc)
    lg.check(doc)
    assert (pump.Life, pump.LifeHours, pump.StaticSafety, pump.Status) == (7, 7, 7, "ordered")


def test_the_axis_shows_its_headline(doc):
    slide = table_on_rails(doc, required_life="1000 km")
    assert slide.axis.Headline == lg.check(doc).axes[0].headline
    assert slide.axis.Headline.startswith("Passes")
    assert "ReadOnly" in slide.axis.getTypeOfProperty("Headline")
    lg.set_mass(slide.table, 40000)
    doc.recompute()
    assert not slide.axis.Headline.startswith("Passes")


def test_a_document_with_nothing_of_ours_is_not_read(doc):
    box(doc, "Box", (0, 0, 0), (1, 1, 1))
    doc.recompute()
    assert doc.Name not in result_cache._memories


def test_a_table_on_a_drawing_leaves_results_current(doc):
    slide = table_on_rails(doc)
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    view = lg.add_to_drawing(slide.axis, page)
    assert not result_cache.is_stale(slide.axis)
    before = view.Symbol
    lg.set_mass(slide.table, 900)
    doc.recompute()
    assert view.Symbol != before


def test_setting_a_mass_rebuilds_no_shape(doc):
    slide = table_on_rails(doc)
    before = slide.table.Shape
    lg.set_mass(slide.table, 123)
    doc.recompute()
    assert (slide.table.Shape.isSame(before), slide.axis.MovingMass) == (True, 123)
