"""examples/gantry.FCStd is what the macro beside it builds."""

import runpy
import shutil
from pathlib import Path

import FreeCAD
from pytest import approx

import linearguides as lg

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"


def figures(doc):
    return {
        obj.Label: (obj.Life, obj.StaticSafety)
        for obj in doc.Objects
        if obj.Name.startswith("Carriage")
    }


def test_the_saved_gantry_shows_the_figures_of_its_macro(doc, tmp_path):
    built = runpy.run_path(str(EXAMPLES / "gantry.py"))["build"]()
    saved = FreeCAD.openDocument(shutil.copy(EXAMPLES / "gantry.FCStd", tmp_path))
    stored = figures(saved)
    assert len(stored) == 8
    assert stored == {label: approx(pair) for label, pair in figures(built).items()}
    report = lg.check(saved)
    assert report.passed
    for bearing in (bearing for axis in report.axes for bearing in axis.bearings):
        assert (bearing.life_km, bearing.static_safety) == approx(stored[bearing.label])
