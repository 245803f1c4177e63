"""Results on a TechDraw page."""

from xml.etree import ElementTree

import linearguides as lg
from tests.document.slides import C0, G, table_on_rails, touched


def test_the_table_on_a_drawing_follows_the_results(doc):
    slide = table_on_rails(doc, label="X <b>&")
    view = lg.add_to_drawing(slide.axis)
    assert view in doc.Page.Views
    assert f"{C0 / (100 * G):.1f}" in view.Symbol
    lg.set_mass(slide.table, 800)
    doc.recompute()
    texts = list(ElementTree.fromstring(view.Symbol).itertext())
    assert f"{C0 / (200 * G):.1f}" in texts
    assert any(text.startswith("X <b>&: Passes") for text in texts)
    assert touched(doc) == []
