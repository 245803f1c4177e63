"""A crowd of masses is rated as if sizing had seen each."""

from FreeCAD import Placement, Rotation, Vector
from pytest import approx

import linearguides as lg
from linearguides.document.describing.describe import describe
from linearguides.sizing.answer import answer
from linearguides.sizing.rate import rate
from tests.document.slides import C0, G, box, table_on_rails


def test_three_hundred_cubes(doc):
    slide = table_on_rails(doc, mass=100)
    cubes = doc.addObject("App::Link", "Cubes")
    cubes.LinkedObject = box(doc, "Cube", (0, 900, 0), (10, 10, 10), mass=1)
    cubes.ShowElement, cubes.ElementCount = False, 300
    cubes.PlacementList = [
        Placement(Vector(500 + n % 20 * 10, 25 + n // 20 * 10, 56), Rotation()) for n in range(300)
    ]
    lg.mark_moving(slide.axis, cubes)
    result, whole = lg.check(doc).axes[0], rate(describe(slide.axis))
    assert result.static_safety == approx(C0 / (G * (100 + 300 * 100 / 800)))
    assert len(result.masses) == 305
    assert result.masses == whole.masses
    assert result.natural_frequency_hz == approx(whole.natural_frequency_hz)
    assert {f.code for f in result.findings} == {f.code for f in whole.findings}
    assert result.findings == answer(describe(slide.axis)).findings
