"""Whatever is edited, what is kept live equals a reading that remembers nothing."""

import random
from collections import OrderedDict
from dataclasses import replace

import Part
import pytest
from FreeCAD import Vector
from pytest import approx

import linearguides as lg
from linearguides.document.accounting import surroundings
from linearguides.document.describing.describe import describe
from linearguides.document.live import result_cache
from linearguides.scene import measure
from linearguides.scene.instances import Scene
from tests.document.slides import C0, G, box, shift, table_on_rails
from tests.document.workshops import Bystanders, Workshop


def rounded(value):
    """A shape's figures differ in their last digits with where it lay when it was integrated."""
    if isinstance(value, tuple):
        return tuple(map(rounded, value))
    return approx(value, rel=1e-9, abs=1e-5) if isinstance(value, float) else value


def facts(axis):
    return (
        replace(axis, masses=(), findings=()),
        tuple(
            (m.key, m.label, m.source, m.mass_kg, m.center_mm, m.inertia_kg_mm2)
            for m in axis.masses
        ),
        tuple((f.code, f.severity, f.keys, f.objects, f.value) for f in axis.findings),
    )


def assert_fresh(axis, monkeypatch):
    with monkeypatch.context() as forgetful:
        forgetful.setattr(measure, "_cache", OrderedDict())
        forgetful.setattr(surroundings, "_answers", OrderedDict())
        fresh = describe(axis)
    kept = result_cache._memories[axis.Document.Name].rated[axis.Name][0]
    assert facts(kept) == rounded(facts(fresh))
    assert not result_cache.is_stale(axis)
    if not any(each.severity == "error" for each in fresh.findings):
        assert axis.MovingMass == approx(sum(each.mass_kg for each in fresh.masses))


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_never_leave_anything_stale(doc, tmp_path, monkeypatch, seed):
    shop = Workshop(doc, tmp_path, random.Random(seed))
    for _ in range(30):
        shop.step()
        assert_fresh(shop.slide.axis, monkeypatch)


@pytest.mark.parametrize("seed", range(2))
def test_parts_of_no_axis_come_and_go_without_a_new_reading(doc, monkeypatch, seed):
    doc.UndoMode = seed % 2  # Without undo, nothing can be read of a deleted object.
    shop, kept = Bystanders(doc, random.Random(seed)), 0
    for _ in range(30):
        machine = result_cache.machine_of(doc)
        shop.step()
        kept += result_cache.machine_of(doc) is machine
        assert_fresh(shop.slide.axis, monkeypatch)
        known, fresh = (
            sorted((e.key, e.label, e.place.matrix.A) for e in scene.all_instances(doc))
            for scene in (result_cache.scene_of(doc), Scene())
        )
        assert known == fresh
    assert kept > 20


def test_an_array_whose_source_is_deleted_for_good_hides_no_other_edit(doc):
    slide, doc.UndoMode = table_on_rails(doc, mass=100), 0
    row = doc.addObject("App::Link", "Row")
    row.LinkedObject = box(doc, "Cube", (0, 900, 0), (30, 30, 30))
    row.ShowElement, row.ElementCount = False, 2
    doc.recompute()
    before = slide.axis.MovingMass
    slide.table.AssignedMass += 50
    doc.removeObject("Cube")
    doc.recompute()
    assert slide.axis.MovingMass == approx(before + 50)
    assert any(each.startswith("warning: What these link to") for each in slide.axis.Findings)
    lg.mark_standing(slide.axis, row)
    assert not [f for f in lg.check(doc).axes[0].findings if f.code == "broken-link"]


def test_a_label_is_told_from_its_twin_for_as_long_as_it_has_one(doc):
    slide = table_on_rails(doc, default_material="steel")
    row = doc.addObject("App::Link", "Row")
    row.LinkedObject = box(doc, "Cube", (0, 900, 0), (30, 30, 30))
    row.ShowElement, row.ElementCount = False, 1
    shift(row, 600, 0, 56)
    far = box(doc, "Far", (0, -900, 0), (30, 30, 30))
    said = []
    for label in ("Far", "Row [0]", "Far"):
        far.Label = label
        doc.recompute()
        findings = result_cache.result_of(slide.axis).findings
        said += [each.objects for each in findings if each.code == "not-counted"]
    assert said == [("Row [0]",), ("Row [0] (Row.0)",), ("Row [0]",)]


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_against_a_closed_form(doc, seed):
    dice = random.Random(seed)
    slide = table_on_rails(doc)
    shapes = [box(doc, "Stock", (0, 0, 0), (30 + 20 * n, 50, 60)) for n in range(3)]
    holder = doc.addObject("App::Part", "Holder")
    links = [holder.newObject("App::Link", "Link") for _ in range(4)]
    for link, shape in zip(links, shapes * 2, strict=False):
        link.LinkedObject = shape
        lg.set_mass(shape, density="8000 kg/m^3")
    shift(holder, 600, 0, 56)
    lg.edit_axis(slide.axis, moving=[slide.table, holder])
    doc.clearUndos()
    edits = [
        lambda: setattr(dice.choice(shapes), "Height", dice.uniform(10, 900)),
        lambda: shift(dice.choice([*links, holder]), dice.uniform(-30, 30), dice.uniform(-30, 30)),
        lambda: setattr(dice.choice(links), "LinkedObject", dice.choice(shapes)),
        lambda: lg.set_mass(dice.choice(shapes), density=f"{dice.randint(500, 9000)} kg/m^3"),
    ]
    for _ in range(15):
        if dice.random() < 0.25:
            doc.undo()
            doc.recompute()
        else:
            doc.openTransaction("edit")
            dice.choice(edits)()
            doc.recompute()
            doc.commitTransaction()
        weights = [(400, Vector(600, 0, 0))]
        for link in links:
            stock = link.LinkedObject
            size = Vector(stock.Length, stock.Width, stock.Height)
            middle = holder.Placement.Base + link.Placement.Base + size / 2
            weights.append((size.x * size.y * size.z * stock.AssignedDensity * 1e-9, middle))
        load = sum(kg * G * (1 / 4 - (at.x - 600) / 800 - at.y / 800) for kg, at in weights)
        assert slide.blocks[0].StaticSafety == approx(C0 / load)


def test_moving_one_part_weighs_no_other_again(doc):
    slide = table_on_rails(doc)
    cube = doc.addObject("Part::Feature", "Cube")
    cube.Shape = Part.makeBox(10, 10, 10, Vector(600, 0, 56))
    lg.set_mass(cube, 1)
    lg.mark_moving(slide.axis, cube)
    before = lg.check(doc).axes[0].masses
    shift(cube, 5)
    doc.recompute()
    after = result_cache.result_of(slide.axis).masses
    assert [new.key for old, new in zip(before, after, strict=True) if new is not old] == ["Cube."]
