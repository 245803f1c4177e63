"""The public names are there, and an editor sees their types."""

import os
import subprocess
from pathlib import Path

import pytest

import linearguides as lg
from linearguides.document.points import MOST_DRIVES
from linearguides.document.settings import SETTINGS

ROOT = Path(__file__).resolve().parents[1]
RELEASED = """Error find parts load_catalog insert edit_part order_code adopt set_mass clear_mass
propose_designations find_axes materials add_axis edit_axis add_force add_mass add_support
set_duty_cycle new_axis check export suggest apply_suggestion transfer_holes add_to_drawing
bill_of_materials add_bill_spreadsheet repair"""
IS_ADDED = 21  # FreeCAD's Property::PropDynamic.
VALID = """import FreeCAD, numpy
import linearguides as lg
block = lg.insert("MGN12H", on=lg.insert("MGNR12", length="400 mm"))
axis = lg.add_axis([block], speed="1 m/s", drive=[(0, 0, 0), block], shaft_ends="pinned")
life: float | None = lg.check(axis).axes[0].life_km
safety: float = block.StaticSafety + axis.Stroke.Value + block.Shape.Volume
axis.Stroke, block.Position, block.Preload, axis.LoadFactor = "300 mm", 120, "Z1", 2
block.Placement.Base, block.Label = FreeCAD.Vector(), "Front"
FreeCAD.newDocument().copyObject(block)
point, mixed, drives = [0.0, 1.0, 2.0], ("1 in", 0, 2.5), [(0, 0, 0), block]
lg.add_force(axis, mixed, at=point, moment=numpy.zeros(3))
lg.add_mass(axis, 2, at=lg.check(axis).axes[0].center_of_mass_mm)
lg.edit_axis(axis, drive=drives, down=FreeCAD.Vector(0, 0, -1), tool_point=(block, "Face1", mixed))
lg.edit_axis(axis, drive=((0, 0, 0), (block, "Face1")))
lg.insert("MGNR12", face=(block, "Face1"), offset=(0, "1 in"), precision="H")
settings: lg.AxisSettings = {"stroke": 300, "speed": "1 m/s"}
lg.new_axis("LM8UU", guides=1, **settings)
"""
WRONG = """lg.add_axis([block], sped="1 m/s")
lg.add_axis([block], speed=0.5)
lg.check(axis).axes[0].status == "passed"
axis.Headline + 1
lg.edit_axis(axis, shaft_ends="glued")
lg.check(axis).axes[0].lifetime
lg.insert(12)
lg.inserts
lg.new_axis("LM8UU", strok=300)
lg.new_axis("LM8UU", stroke=300, speed=0.5)
block.StaticSafty
block.Positon = 120
axis.MovingMas
axis.Strok = 300
lg.insert("LM8UU", at=(0, 0))
lg.add_force(axis, (0, -100))
lg.add_support(axis, at=(0, 0, 0), direction="down")
lg.edit_axis(axis, drive=(0, 0))
lg.edit_axis(axis, tool_point=(0, 0, 0, 0))
"""
# As for installed packages, mypy reads only the signatures.
MYPY_SETTINGS = """[mypy]
mypy_path = {tools}/published-stubs
cache_dir = .mypy_cache/macros
follow_imports = silent
strict_equality = true
[mypy-linearguides.*,FreeCAD.*,FreeCADGui.*,Part.*]
ignore_errors = true
"""


def test_every_public_name_loads_and_has_help():
    assert set(RELEASED.split()) <= set(lg.__all__)
    assert [name for name in lg.__all__ if not getattr(lg, name).__doc__] == []


def test_the_typed_settings_are_the_real_ones():
    assert set(lg.AxisSettings.__annotations__) == {setting.argument for setting in SETTINGS}


def test_the_typed_properties_are_those_that_the_property_editor_shows(doc):
    base = doc.addObject("Part::Box", "Base")
    doc.recompute()
    rail = lg.insert("LGBR 25", face=(base, "Face6"))
    block = lg.insert("LGBCH 25 FN", on=rail)
    lg.set_mass(block, material="steel", fill=0.5)
    lg.set_mass(rail, 1)
    axis = lg.add_axis([block], drive=[(0, y, 0) for y in range(MOST_DRIVES)])
    parts = [rail, block, lg.insert("Shaft 8"), *lg.insert("LZBU 20 A x 500").Group]
    options = {name for part in lg.parts() for name in part.options}
    parts += [lg.insert(next(p for p in lg.parts() if name in p.options)) for name in options]

    assert shown([axis]) == typed(lg.AxisFeature)
    of_containers = {"Group", "addObject", "addObjects", "removeObject"}
    assert shown(parts) == typed(lg.InsertedPart) - of_containers - {"ShapeMaterial"}


def shown(objects):
    """The properties that we add, and do not hide."""
    return {"SchemaVersion"} | {
        name
        for obj in objects
        for name in obj.PropertiesList
        if IS_ADDED in obj.getPropertyStatus(name) and "Hidden" not in obj.getTypeOfProperty(name)
    }


def typed(kind):
    return {name for each in kind.__mro__ for name in getattr(each, "__annotations__", ())}


@pytest.mark.skipif("LINEARGUIDES_TOOLS" not in os.environ, reason="mypy is missing")
def test_a_type_checker_finds_the_wrong_lines_of_a_macro_and_no_other(tmp_path):
    tools = Path(os.environ["LINEARGUIDES_TOOLS"])
    macro, settings = tmp_path / "macro.py", tmp_path / "mypy.ini"
    macro.write_text(VALID + WRONG)
    settings.write_text(MYPY_SETTINGS.format(tools=tools))
    command = [tools / "bin" / "mypy", "--config-file", settings, macro]
    output = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False).stdout
    numbers = {int(line.split(":")[1]) for line in output.splitlines() if ": error:" in line}
    lines = macro.read_text().splitlines()
    assert [lines[number - 1] for number in sorted(numbers)] == WRONG.splitlines(), output
