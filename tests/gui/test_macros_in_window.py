"""Macros do in the window what they do without one, and use its active container."""

import FreeCAD
import FreeCADGui as Gui
import pytest

import linearguides as lg
from tests.test_docs import ROOT, examples


def test_parts_go_into_the_active_part(window):
    doc = FreeCAD.newDocument()
    frame = doc.addObject("App::Part", "Frame")
    frame.Placement.Base = FreeCAD.Vector(0, 0, 300)
    Gui.ActiveDocument.ActiveView.setActiveObject("part", frame)

    rail = lg.insert("MGNR12", length=300, at=(10, 20, 30))
    carriage = lg.insert("MGN12H", on=rail)
    elsewhere = lg.insert("MGNR12", length=300, doc=FreeCAD.newDocument())

    assert frame.Group == [rail, carriage]
    assert rail.getGlobalPlacement().Base == FreeCAD.Vector(10, 20, 30)
    assert elsewhere.getParentGeoFeatureGroup() is None


@pytest.mark.parametrize("page", ["README.md", "docs/macros.md"])
def test_the_manuals_macros_run_in_the_window(window, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in examples(ROOT / page):
        exec(example, names)
    assert names["report"].passed
    assert all(block.ViewObject.Visibility for block in names["blocks"])
