"""The results as the 3D view shows them."""

import itertools
import shutil
from pathlib import Path

import FreeCAD
import FreeCADGui as Gui
import pytest
from pytest import approx

import linearguides as lg
from tests.document.slides import C0, G, box, life_km, shift, table_on_rails
from tests.gui.labels import board, cards, marks, pixels_of

SAVED = sorted((Path(__file__).parents[1] / "document" / "saved").glob("*.FCStd"))


def table(window, **settings):
    doc = FreeCAD.newDocument()
    slide = table_on_rails(doc, **settings)
    window.look_from_above()
    return doc, slide


def labels(window, doc):
    """With those of all bearings switched on."""
    from linearguides.gui.preferences import LABEL_EVERYTHING

    if not LABEL_EVERYTHING.get():
        window.run("AllLabels")
    return [card for card in cards(window, doc) if card.status]


def digits(line):
    return float("".join(letter for letter in line if letter.isdigit() or letter == "."))


def test_only_the_worst_bearing_has_a_label_until_another_is_pointed_at(window):
    doc, slide = table(window)
    slide.table.Visibility = False
    lg.add_force(slide.axis, (0, 0, -500), at=(800, 200, 56))
    lg.add_mass(slide.axis, 5)
    doc.recompute()

    def places():
        return {(round(card.anchor.x), round(card.anchor.y)) for card in cards(window, doc)}

    assert places() == {(800, 200)}
    assert len(board(window, doc).symbols) == 3
    ((tail, tip),) = marks(window, doc).forces
    assert (tuple(tip), tuple((tip - tail).normalize())) == ((800, 200, 56), (0, 0, -1))
    window.hover((400, -200, 36))
    assert places() == {(800, 200), (400, -200)}
    window.hover((600, 0, 0))
    window.select(next(b for b in slide.blocks if tuple(b.Placement.Base)[:2] == (400, 200)))
    assert places() == {(800, 200), (400, 200)}


def test_each_bearing_shows_its_life_and_safety(window):
    doc, _ = table(window)
    shown = labels(window, doc)
    assert sorted((round(card.anchor.x), round(card.anchor.y)) for card in shown) == [
        (x, y) for x in (400, 800) for y in (-200, 200)
    ]
    for card in shown:
        assert digits(card.lines[1].split("km")[0]) == approx(life_km(100 * G), rel=0.005)
        assert digits(card.lines[-1]) == approx(C0 / (100 * G), abs=0.1)
    tags = {card.lines[0] for card in cards(window, doc) if not card.status}
    assert tags == {"Stroke 600 mm", "Drive", "In all 400 kg"}


def test_the_status_shows_on_the_screen_and_no_colour_of_a_part_changes(window):
    doc, slide = table(window)
    slide.blocks[0].ViewObject.ShapeColor = (0.0, 0.0, 1.0)
    colours = [each.ViewObject.ShapeColor for each in slide.blocks]
    safety = C0 / (100 * G)
    statuses = {"pass": 2, "marginal": safety / 1.1, "fail": safety * 1.1}
    for status, required in statuses.items():
        lg.edit_axis(slide.axis, required_safety=required)
        doc.recompute()
        pixels = pixels_of(window)
        assert [each for each in statuses if pixels[each] > 500] == [status]
    window.run("Labels")
    assert pixels_of(window)["fail"] == 0
    window.run("Labels")
    assert pixels_of(window)["fail"] > 500
    slide.axis.Visibility = False
    assert pixels_of(window)["fail"] == 0
    assert [each.ViewObject.ShapeColor for each in slide.blocks] == colours


def test_labels_follow_their_parts_and_are_out_of_date_until_a_recompute(window):
    doc, slide = table(window)
    labels(window, doc)
    slide.blocks[0].Position = 300
    stale = labels(window, doc)
    assert {(card.status, card.lines[0]) for card in stale} == {("stale", "Out of date")}
    assert min(card.anchor.x for card in stale) == approx(300)
    doc.recompute()
    assert {card.status for card in labels(window, doc)} == {"pass"}
    shift(slide.table, x=50)
    assert {card.status for card in labels(window, doc)} == {"stale"}


def test_labels_get_in_the_way_of_neither_clicks_nor_fit_all(window):
    doc, slide = table(window)
    view = Gui.ActiveDocument.ActiveView
    later = box(doc, "Later", (100, -50, 0), (100, 100, 10))
    doc.recompute()
    window.look_from_above()
    with_labels = view.getCameraNode().height.getValue()
    for part, point in ((later, (130, 10, 10)), (slide.table, (690, 5, 56))):
        window.select()
        window.pick(point)
        assert Gui.Selection.getSelection() == [part]
    window.run("Labels")
    window.look_from_above()
    assert view.getCameraNode().height.getValue() == approx(with_labels)


def test_an_unknown_mass_shows_no_figure(window):
    doc, _ = table(window, mass=None)
    assert {(card.status, card.lines[1:]) for card in labels(window, doc)} == {
        ("fail", ("Life unknown", "Safety unknown"))
    }
    assert marks(window, doc).arrows == []


@pytest.mark.parametrize("camera", ["Orthographic", "Perspective"])
@pytest.mark.parametrize("turn", ["viewTop", "viewLeft", "viewIsometric"])
def test_labels_do_not_pile_up(window, camera, turn):
    doc = FreeCAD.newDocument()
    lg.new_axis("MGN9C", stroke=900, bearings_per_guide=3, mass=5, speed="1 m/s")
    view = Gui.ActiveDocument.ActiveView
    view.setCameraType(camera)
    getattr(view, turn)()
    view.fitAll()
    window.run("AllLabels")
    shown = board(window, doc)
    assert None not in shown.places[:6]
    boxes = [pair for pair in zip(shown.places, shown.sizes, strict=True) if pair[0]]
    for (first, size), (second, other) in itertools.combinations(boxes, 2):
        assert any(abs(first[i] - second[i]) >= (size[i] + other[i]) / 2 for i in (0, 1))


def test_arrows_show_the_chosen_phase(window):
    doc, slide = table(window)
    lg.add_force(slide.axis, (0, 400 * G, 0), during="backward")
    doc.recompute()

    def slopes():
        return [(tip - tail).y / (tip - tail).z for tail, tip in marks(window, doc).arrows]

    window.select(slide.axis)
    assert slopes() == approx([-1] * 4)
    window.double_click(slide.axis)
    window.choose("phase", "forward")
    assert slopes() == approx([0] * 4)
    assert "forward" in marks(window, doc).legend[0].lines[-1]
    window.press("Cancel")
    window.select(slide.axis)
    assert slopes() == approx([-1] * 4)


def test_a_selected_axis_is_shown_alone(window):
    doc, slide = table(window)
    lg.new_axis("MGN12H", stroke=100, guides=1, mass=1, at=(0, 600, 0))
    assert len(labels(window, doc)) == 6
    window.select(slide.axis)
    assert len(labels(window, doc)) == 4


def test_a_unit_has_one_label_and_its_shafts_a_bending_line(window):
    doc = FreeCAD.newDocument()
    lg.new_axis("LQCD 20 D-2LS", stroke=600, mass=40, speed="1 m/s")
    assert len(labels(window, doc)) == 1
    assert any(card.lines[0].startswith("Bending, drawn") for card in cards(window, doc))


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_a_file_made_without_a_window_opens_visible_and_labelled(window, tmp_path, path):
    doc = FreeCAD.openDocument(shutil.copy(path, tmp_path))
    parts = [obj for obj in doc.Objects if getattr(obj, "LinearGuidesType", "") == "Part"]
    rated = [part for part in parts if getattr(part, "Status", "not checked") != "not checked"]
    assert rated
    assert all(part.ViewObject.isVisible() for part in parts)
    assert sorted(card.status for card in labels(window, doc)) == sorted(p.Status for p in rated)
    pixels = pixels_of(window)
    assert sum(pixels[status] for status in ("pass", "marginal", "fail")) > 500


def test_a_part_has_the_colour_of_its_material_until_the_user_paints_it(window):
    from linearguides import catalog

    doc = FreeCAD.newDocument()
    rail = lg.insert("SBR16 rail", length=300)
    doc.recompute()
    steel, aluminium = (look.colour for look in catalog.looks(lg.find("SBR16 rail")))
    rail.Length = 600
    doc.recompute()
    worn = [colour[:3] for colour in rail.ViewObject.DiffuseColor]
    assert len(worn) == len(rail.Shape.Faces)
    assert (worn[0], worn[-1]) == (approx(steel, abs=0.01), approx(aluminium, abs=0.01))
    rail.ViewObject.ShapeColor = (1.0, 0.0, 0.0)
    rail.Length = 400
    doc.recompute()
    assert rail.ViewObject.DiffuseColor[0][:3] == (1, 0, 0)
