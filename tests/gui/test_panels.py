"""What holds for every panel."""

from unittest.mock import ANY

import FreeCAD
import FreeCADGui as Gui
import pytest
from PySide import QtCore, QtGui

import linearguides as lg
from tests.document.slides import box, table_on_rails
from tests.scene.models import bushing, feature, placed, rod


def bushings(**settings):
    FreeCAD.newDocument()
    return lg.new_axis("LM8UU", stroke=300, mass=10, speed="0.5 m/s", **settings)


@pytest.mark.parametrize("command", ["NewAxis", "Insert"])
def test_a_browser_opens_without_a_document_and_enter_does_not_close_it(window, command):
    window.run(command)
    window.wait(0.2)
    search = window.widget("search")
    assert not search.visibleRegion().isEmpty()
    assert window.main.focusWidget() is search
    window.type(search, "MGN12H", leave=False)
    window.key(search, QtCore.Qt.Key_Return)
    window.wait(0.1)
    assert window.has_panel()
    window.press("Cancel")
    assert FreeCAD.listDocuments() == {}


def test_a_refusal_is_in_sight_wherever_the_panel_is_scrolled_to(window):
    window.shrink()
    window.run("NewAxis")
    window.type("bearing_spacing", "5 kg")
    panel = window.main.findChild(QtGui.QWidget, "LinearGuidesPanel")
    bar = panel.findChild(QtGui.QScrollArea).verticalScrollBar()
    bar.setValue(bar.maximum())
    window.press("Ok")
    problem = window.widget("problem")
    assert "Bearing spacing" in problem.text()
    assert problem.visibleRegion().boundingRect().height() == problem.height()


def test_nothing_is_cut_off_in_the_default_dock_even_in_german(window):
    from linearguides.gui.widgets.pages import Fold

    axis = bushings()
    lg.add_force(axis, (0, 0, -20), at=(100, 0, 30))
    axis.Document.recompute()
    window.shrink()
    Gui.setLocale("German")
    try:
        for command in (
            "NewAxis",
            "Insert",
            "Axis",
            "Force",
            "SetMass",
            "Check",
            "Suggest",
            "Bill",
        ):
            window.run(command)
            for fold in window.main.findChildren(Fold):
                fold.set_open(True)
            assert (command, window.cut_off()) == (command, set())
            window.press("Cancel", "Close")
    finally:
        Gui.setLocale("English")


@pytest.mark.parametrize("subject", ["axis", "load", "part", "suggestions"])
def test_a_panel_closes_when_its_object_is_deleted(window, subject):
    axis = bushings()
    obj = {"load": axis.Loads[0], "part": axis.Bearings[0][0]}.get(subject, axis)
    if subject == "suggestions":
        window.run("Suggest")
    else:
        window.double_click(obj)
    assert window.has_panel()
    obj.Document.removeObject(obj.Name)
    window.wait(0.4)
    assert not window.has_panel()


def test_the_headline_is_the_same_everywhere(window):
    from tests.gui.labels import marks

    axis = bushings(allowed_deflection=0.05)
    headline = lg.check(axis).axes[0].headline
    assert headline.startswith("Fails")
    shown = [marks(window, axis.Document).legend[0].lines[1]]
    for command in ("Axis", "Suggest"):
        window.run(command)
        shown.append(window.text("headline"))
        window.press("Cancel", "Close")
    window.run("Check")
    shown.append(window.text("verdict").removeprefix("Axis\n"))
    assert {" ".join(each.split()) for each in shown} == {headline}


def test_a_deciding_assumption_leads_to_its_field(window):
    FreeCAD.newDocument()
    axis = lg.new_axis("LM12UU", stroke=300, mass=5, required_life="20000 h")
    window.run("Check")
    window.click("settle")
    window.wait(0.3)
    assert window.main.focusWidget().objectName() == "Speed"
    window.type(window.main.focusWidget(), "0.1 m/s")
    window.press("Ok")
    assert axis.Speed.Value == 100


def test_unknown_masses_are_one_finding_that_leads_to_their_field(window):
    doc = FreeCAD.newDocument()
    slide = table_on_rails(doc, mass=None)
    blocks = [box(doc, "Block", (x, 0, 56), (10, 10, 10)) for x in (500, 520)]
    lg.mark_moving(slide.axis, blocks)
    window.run("Check")
    assert [row for (row,) in window.rows("findings") if "unknown" in row] == [ANY]
    window.click("settle")
    window.until(lambda: window.has_widget("set_mass"))
    window.wait(0.2)
    assert not window.main.findChild(QtGui.QWidget, "set_mass").visibleRegion().isEmpty()
    window.click("set_mass")
    window.press("Ok")
    assert slide.axis.MovingMass > slide.table.Shape.Volume * 7.85e-6


def test_assumptions_fold_into_one_line_and_use_the_windows_words(window):
    axis = bushings()
    findings = lg.check(axis).axes[0].findings
    count = sum((each.code, each.severity) == ("assumed", "note") for each in findings)
    window.double_click(axis)
    rows = window.rows("findings")
    assert rows[-1] == [f"Assumptions that do not decide the verdict: {count}"]
    window.click_row("findings", "Assumptions that")
    assert len(window.rows("findings")) == len(rows) + count
    words = " ".join(
        f"{r.cells[0]} {r.note} {r.tip}" for r in window.widget("findings").model().rows
    )
    assert "“Stroke starts at”" in words or "“Load factor”" in words
    assert "_" not in words
    assert "[assumed]" not in words


@pytest.mark.parametrize(
    ("command", "answer", "kg"), [("Check", "mark_moving", 20), ("Axis", "mark_standing", 0)]
)
def test_a_button_accounts_for_a_part_on_the_slide(window, command, answer, kg):
    doc = FreeCAD.newDocument()
    axis = table_on_rails(doc).axis
    before = axis.MovingMass
    lg.set_mass(box(doc, "Vice", (550, -50, 56), (100, 100, 50)), mass=20)
    doc.recompute()
    window.run(command)
    window.click_row("findings", "Vice")
    window.click(answer)
    window.press("Ok", "Close")
    assert axis.MovingMass == pytest.approx(before + kg)
    assert "not-counted" not in {each.code for each in lg.check(axis).axes[0].findings}


@pytest.mark.parametrize("command", ["Check", "Axis"])
def test_a_button_confirms_a_guessed_part(window, command):
    doc = FreeCAD.newDocument()
    for y in (-30, 30):
        feature(doc, rod(), "Rod", placed(0, y))
        for x in (120, 180):
            feature(doc, bushing(), "Thing", placed(x, y))
    box(doc, "Plate", (100, -45, 7.5), (100, 90, 8))
    doc.recompute()
    axis = lg.accept(lg.find_axes(doc)[0], default_material="aluminium")

    def guesses():
        return [each for each in lg.check(axis).axes[0].findings if each.code == "guessed-part"]

    first, *others = guesses()
    window.run(command)
    window.click_row("findings", first.message)
    window.click("confirm")
    window.press("Ok", "Close")
    assert guesses() == others


def test_a_bare_number_has_the_unit_of_the_hint_whatever_was_typed_before(window):
    window.run("NewAxis")
    for name, first, second in (("mass", "500 g", "20"), ("stroke", "16 in", "300")):
        window.type(name, first)
        window.type(name, second)
    assert (window.text("mass"), window.text("stroke")) == ("20 kg", "300 mm")
    window.type("required_life", "long")
    assert "'5000 h'" in window.text("problem")


def test_set_mass_shows_what_the_axis_assumes(window):
    slide = table_on_rails(FreeCAD.newDocument(), mass=None)
    lg.edit_axis(slide.axis, default_density="1000 kg/m^3")
    window.select(slide.table)
    window.run("SetMass")
    assert window.rows("parts") == [["Table", f"{slide.table.Shape.Volume / 1e6:g} kg, assumed"]]


def test_a_double_click_on_a_load_without_an_axis_says_why_nothing_opens(window):
    slide = table_on_rails(FreeCAD.newDocument())
    force = lg.add_force(slide.axis, (0, 0, -100))
    slide.axis.Loads = []
    window.double_click(force)
    assert "belongs to no axis" in window.take_message()
    assert not window.has_panel()


@pytest.mark.parametrize("command", ["Force", "Suggest"])
def test_a_long_label_does_not_push_a_panel_out_of_its_dock(window, command):
    label = "Cross slide with the milling spindle, its dust shoe and the probe"
    lg.new_axis("LQCD 20", stroke=100, mass=1, speed="0.1 m/s", label=label)
    window.shrink()
    window.run(command)
    window.wait(0.1)
    panel = window.main.findChild(QtGui.QWidget, "LinearGuidesPanel")
    assert panel.visibleRegion().boundingRect().width() == panel.width()
