"""New axis: of every family, with holders, supported rails, a given guide, and on a face."""

import pytest
from pytest import approx

import linearguides as lg
from tests.document.slides import C0, G, box, codes, snapshot, touched

LIGHT = {"mass": "0.5 kg", "speed": "0.1 m/s"}


def bought(doc):
    return {(line.designation, line.length_mm): line.quantity for line in lg.bill_of_materials(doc)}


@pytest.mark.parametrize("name", ["LM6UU", "LM10UU", "LM60UU", "LMK12UU", "RJ4JP-01-08"])
def test_every_shaft_gets_two_holders(doc, name):
    lg.new_axis(name, stroke=100, **LIGHT)
    kinds = [lg.find(obj.Designation).kind for obj in doc.Objects if hasattr(obj, "Designation")]
    assert (kinds.count("shaft"), kinds.count("shaft-block")) == (2, 4)
    assert codes(lg.check(doc)) == set()


@pytest.mark.parametrize("name", ["SBR16UU", "SC8UU", "MGN12H", "LMF10UU"])
def test_an_axis_stands_and_stays_on_its_face(doc, name):
    base = box(doc, "Base", (0, 0, 0), (900, 400, 20))
    doc.recompute()
    axis = lg.new_axis(name, stroke=200, face=(base, "Face6"), offset=(30, 10), **LIGHT)
    base.Height = 35
    doc.recompute()
    bounds = [obj.Shape.optimalBoundingBox() for obj in doc.Objects if hasattr(obj, "Designation")]
    assert min(each.ZMin for each in bounds) == approx(35, abs=0.01)
    places = [obj.Placement.Base for obj, _ in axis.Bearings]
    assert [sum(place[i] for place in places) / 4 for i in (0, 1)] == approx([480, 210])
    assert codes(lg.check(doc)) == set()


def test_a_length_in_the_designation_is_the_guides(doc):
    axis = lg.new_axis("MGN12H 300mm", bearings_per_guide=1, **LIGHT)
    assert bought(doc) == {("MGN12H", None): 2, ("MGNR12", 300): 2}
    # 300 mm, less the carriage of 45.4 mm and 10 mm at each end.
    assert axis.Stroke.Value == 234


def test_a_bearing_with_a_length_is_inserted_on_its_guide(doc):
    rail = lg.insert("MGN12H 300mm", at=(0, 5, 0), position=70, end_distance=10)
    assert bought(doc) == {("MGN12H", None): 1, ("MGNR12", 300): 1}
    assert (tuple(doc.Carriage.Placement.Base), rail.EndDistance) == ((70, 5, 0), 10)
    doc.undo()
    assert doc.Objects == []


@pytest.mark.parametrize("name", ["HGR20-1000mm", "SBR20-1000mm", "Linear Shaft 8x300mm"])
def test_a_guide_alone_gets_its_usual_bearing(doc, name):
    lg.new_axis(name, **LIGHT)
    guide = lg.find(name)
    assert bought(doc)[guide.designation, guide.length_mm] == 2
    assert codes(lg.check(doc)) == set()


def test_a_rail_named_by_its_carriage_gets_that_one(doc):
    lg.new_axis("MGN12H linear rail", stroke=100, **LIGHT)
    assert {name for name, _ in bought(doc)} == {"MGN12H", "MGNR12"}


def test_the_guide_may_be_a_tube(doc):
    lg.new_axis("RJ4JP-01-12", guide="Tube 12 wall 1 aluminium", stroke=100, **LIGHT)
    assert "Tube 12 wall 1 aluminium" in {name for name, _ in bought(doc)}


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        ("MGN12H", {}, "Give a stroke"),
        ("MGN12H 300mm", {"stroke": 280}, "travel only"),
        ("MGN12H 100mm", {}, "travel only"),
        ("LM16UU", {"stroke": 100, "guide": "SBR16 rail"}, "cannot run on"),
        ("MGN12H", {"stroke": 100, "guide": "MGNR15"}, "cannot run on"),
        ('Rod 5/16" x 18"', {}, "No catalog has a bearing that suits Shaft 7.9375"),
        ("SK8", {"stroke": 100}, "not a carriage"),
    ],
)
def test_what_cannot_be_built_is_refused(doc, name, given, cause):
    with pytest.raises(lg.Error, match=cause):
        lg.new_axis(name, **given)
    assert snapshot(doc) == {}


@pytest.mark.parametrize("name", ["LVCD 12 D-2LS", "LVCR 40 PA", "LVCR 60 PA"])
def test_a_flange_stays_clear_of_the_face(doc, name):
    base = box(doc, "Base", (0, 0, 0), (2000, 1000, 20))
    doc.recompute()
    lg.new_axis(name, stroke=200, face=(base, "Face6"), **LIGHT)
    parts = [obj for obj in doc.Objects if hasattr(obj, "Designation")]
    assert min(obj.Shape.optimalBoundingBox(False).ZMin for obj in parts) == pytest.approx(
        20, abs=1e-3
    )


@pytest.mark.parametrize(("holder", "count"), [("SHF12", 4), (False, 0)])
def test_the_holders_can_be_chosen_or_left_out(doc, holder, count):
    lg.new_axis("LM12UU", stroke=200, holder=holder, **LIGHT)
    ordered = {line.order_code: line.quantity for line in lg.bill_of_materials(doc)}
    assert (ordered.get("SHF12", 0), sum(ordered.values())) == (count, 6 + count)


@pytest.mark.parametrize(("name", "holder"), [("LM12UU", "SK8"), ("MGN12H", "SK12")])
def test_a_holder_that_does_not_fit_is_refused(doc, name, holder):
    with pytest.raises(lg.Error, match=f"{holder} cannot hold"):
        lg.new_axis(name, stroke=200, holder=holder)
    assert doc.Objects == []


def designations(doc):
    return sorted(obj.Designation for obj in doc.Objects if hasattr(obj, "Designation"))


def one_bearing_of_each_family():
    families = {(part.maker, part.family): part for part in lg.parts() if part.is_bearing}
    return [part.designation for part in families.values()]


def test_a_new_axis_is_one_undo_step(doc):
    axis = lg.new_axis(
        "LGBCH 25 FN", stroke=500, guide_spacing=300, bearing_spacing=200, mass=400, speed="1 m/s"
    )
    assert designations(doc) == ["LGBCH 25 FN"] * 4 + ["LGBR 25"] * 2
    load = (100 + lg.find("LGBCH 25 FN").mass_kg) * G
    assert axis.StaticSafety == approx(C0 / load, rel=1e-4)
    assert touched(doc) == []
    doc.undo()
    assert doc.Objects == []


@pytest.mark.parametrize("designation", one_bearing_of_each_family())
def test_a_new_axis_of_any_family_passes_under_a_light_load(doc, designation):
    lg.new_axis(designation, stroke=300, mass="0.5 kg", speed="0.1 m/s", doc=doc)
    report = lg.check(doc)
    assert report.passed, [f.message for f in report.axes[0].findings if f.severity == "error"]


def test_overlapping_bearings_are_refused(doc):
    with pytest.raises(lg.Error, match="overlap"):
        lg.new_axis("LGBCH 25 FN", stroke=500, bearing_spacing=20)
