"""Transferred holes: their sizes, and that the plate stays the same part."""

import math
import shutil
from pathlib import Path

import FreeCAD
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

import linearguides as lg
from linearguides.macros.holes import hole_warnings
from linearguides.storage import members
from tests.document.slides import box, reopened, shift, snapshot, table_on_rails, touched
from tests.scene.assemblies import face, fix, ground, new_assembly, solve
from tests.scene.models import needs_freecad_1

Z = Vector(0, 0, 1)
# HIWIN's HGH20CA is 30 mm high, with four M5 threads on 36 by 32 mm. Its rail takes M5 screws.
CLEARANCE, TAPPING = math.pi * 2.75**2, math.pi * 2.1**2


def holes_in(obj, diameter=5.5):
    curves = (edge.Curve for edge in Part.getShape(obj).Edges)
    circles = (c for c in curves if getattr(c, "Radius", 0) == approx(diameter / 2))
    return {(round(c.Center.x, 3), round(c.Center.y, 3)) for c in circles}


def around(x, y=0):
    return {(x + dx, y + dy) for dx in (-18, 18) for dy in (-16, 16)}


def body(doc, corner, size):
    plate = doc.addObject("PartDesign::Body", "Plate")
    block = plate.newObject("PartDesign::AdditiveBox", "Block")
    block.Length, block.Width, block.Height = size
    plate.Placement.Base = Vector(*corner)
    doc.recompute()
    return plate


def plate_of(doc, kind):
    """200 by 100 by 10 mm, on a carriage at x = 100."""
    make = body if "body" in kind else lambda *given: box(given[0], "Plate", *given[1:])
    if "link" not in kind:
        return make(doc, (20, -40, 30), (200, 100, 10))
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = make(doc, (0, 900, 0), (200, 100, 10))
    link.LinkedObject.Visibility = False
    link.Placement.Base = Vector(20, -40, 30)
    return link


@pytest.fixture
def rail(doc):
    return lg.insert("HGR20R", length=400, end_distance=20)


@pytest.fixture
def block(rail):
    return lg.insert("HGH20CA", on=rail, position=100)


def test_a_body_gets_a_feature(doc, block, tmp_path):
    plate = plate_of(doc, "body")
    lg.set_mass(plate, density="1000 kg/m^3")
    axis = lg.add_axis([block], [plate], stroke=100, speed="0.1 m/s")
    assert lg.transfer_holes(block, doc.Block) is plate
    assert members.references(axis, "Moving") == [(plate, "")]
    assert plate.Shape.Volume == approx(10 * (20_000 - 4 * CLEARANCE))
    doc = reopened(doc, tmp_path / "body.FCStd")
    doc.Carriage.Position = 150
    doc.recompute()
    assert holes_in(doc.Plate) == around(150)
    shift(doc.Plate, x=30)
    doc.recompute()
    assert (holes_in(doc.Plate), touched(doc)) == (around(150), [])


@needs_freecad_1
@pytest.mark.parametrize("kind", ["box", "body", "link to box", "link to body"])
def test_a_jointed_plate_keeps_its_joints_and_moves_with_the_slide(doc, rail, block, kind, capfd):
    from linearguides.macros.joints import add_slider

    assembly, plate = new_assembly(doc), plate_of(doc, kind)
    load = box(doc, "Load", (150, 0, 40), (10, 10, 10), 1)
    assembly.addObjects([rail, block, plate, load])
    lg.set_mass(plate, 2)
    doc.recompute()
    ground(assembly, rail)
    add_slider(block)
    fix(assembly, (block, face(block, Z)), (plate, "Face5"))
    fix(assembly, (plate, "Face6"), (load, "Face5"))
    axis = lg.add_axis([block], [plate, load], stroke=100, speed="0.1 m/s")
    solve(assembly)
    mass = axis.MovingMass
    capfd.readouterr()

    drilled = lg.transfer_holes(block, plate)
    assert (drilled is plate) == ("body" in kind)
    solve(assembly)
    assert holes_in(drilled) == around(100)
    for each in (block, drilled, load):
        shift(each, x=120)
    solve(assembly)
    bounds = Part.getShape(drilled).BoundBox
    assert (bounds.XMin, bounds.YMin, bounds.ZMin) == approx((140, -40, 30), abs=1e-4)
    assert tuple(load.Placement.Base) == approx((270, 0, 40), abs=1e-4)
    assert holes_in(drilled) == around(220)

    shift(rail, y=50)  # Only the solver takes the others along.
    for joint in (each for each in assembly.Group[0].Group if hasattr(each, "Placement")):
        joint.Placement = rail.Placement
    solve(assembly)
    assert holes_in(drilled) == around(round(block.Placement.Base.x, 3), 50)
    assert axis.MovingMass == approx(mass)
    assert capfd.readouterr().err == ""


@needs_freecad_1
def test_the_example_is_rated_where_its_drilled_parts_are(doc, tmp_path):
    example = Path(__file__).resolve().parents[2] / "examples" / "three_axis_assembly.FCStd"
    doc = FreeCAD.openDocument(shutil.copy(example, tmp_path))
    head = lg.transfer_holes(plate=doc.HeadPlate)
    lives = [axis.life_km for axis in lg.check(doc).axes]
    for axis in (each for each in doc.Objects if each.Label in ("Y axis", "Z axis")):
        for obj, _ in (*axis.Bearings, *axis.Moving):
            if obj is not head:
                shift(obj, y=120)
    doc.Router.solve()
    moved = doc.Spindle.Shape.BoundBox.Center.y
    assert moved > 50
    assert [axis.life_km for axis in lg.check(doc).axes] == approx(lives, rel=1e-3)
    assert head.Shape.BoundBox.Center.y == approx(moved, abs=0.1)
    # Four HGH15CA with four M4 threads each.
    assert head.Shape.Volume == approx(12 * (160 * 215 - 16 * math.pi * 2.25**2))


def test_it_finds_the_rails_on_several_bases(doc, rail, block):
    lg.insert("HGR20R", length=160, end_distance=20, at=(0, 100, 0))
    lg.insert("HGR20R", length=100, end_distance=20, at=(0, 300, 0))
    lg.insert("HGR20R", length=400, end_distance=20, at=(0, 50, 200))
    bases = [box(doc, "Base", (0, y, -10), (400, 150, 10)) for y in (-20, 250)]
    steps = doc.UndoCount
    volumes = [each.Shape.Volume for each in lg.transfer_holes(plate=bases)]
    assert volumes == approx([10 * (60_000 - holes * TAPPING) for holes in (7 + 3, 2)])
    assert doc.UndoCount == steps + 1


@pytest.mark.parametrize("kind", ["box", "body"])
def test_a_second_call_adds_parts_and_counterbores(doc, rail, block, kind):
    drilled = lg.transfer_holes(block, plate_of(doc, kind))
    second = lg.insert("HGH20CA", on=rail, position=190)
    assert lg.transfer_holes(second, drilled, counterbore=True) is drilled
    # DIN 974-1 sinks an M5 socket head in 10 by 5.4 mm.
    one = CLEARANCE * 4.6 + math.pi * 25 * 5.4
    assert drilled.Shape.Volume == approx(200_000 - 8 * one)
    heads = [e.Curve for e in drilled.Shape.Edges if getattr(e.Curve, "Radius", 0) == approx(5)]
    assert {round(circle.Center.z, 6) for circle in heads} == {34.6, 40}


@pytest.mark.parametrize("kind", ["box", "body"])
def test_a_rail_on_a_face_drills_that_face(doc, kind):
    plate = plate_of(doc, kind)
    doc.recompute()
    rail = lg.insert("HGR20R", length=160, end_distance=20, face=(plate, "Face6"))
    drilled = lg.transfer_holes(plate=plate)
    assert (drilled is plate) == (kind == "body")
    shift(drilled, y=5)
    lg.edit_part(rail, offset=(10, 20))
    doc.recompute()
    assert holes_in(drilled, 4.2) == {(70, 35), (130, 35), (190, 35)}
    assert touched(doc) == []


@pytest.mark.parametrize("undo_mode", [0, 1])
@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda d: lg.transfer_holes(d.Carriage, d.Thin, counterbore=True), "needs 6.4 mm"),
        (lambda d: lg.transfer_holes(d.Carriage, d.Thin, counterbore="deep"), "True or False"),
        (lambda d: lg.transfer_holes(d.Carriage, [d.Thin, d.Far]), "points at Far"),
        (lambda d: lg.transfer_holes(plate=d.Far), "points at Far"),
        (lambda d: lg.transfer_holes(d.Far, d.Thin), "not a catalog part"),
        (lambda d: lg.transfer_holes(d.Carriage, d.Rail), "cannot be drilled"),
        (lambda d: lg.transfer_holes(d.Carriage), "plate"),
    ],
)
def test_a_wrong_call_changes_nothing(doc, block, undo_mode, call, cause):
    box(doc, "Thin", (20, -40, 30), (200, 100, 4))
    box(doc, "Far", (20, 400, 30), (200, 100, 10))
    doc.recompute()
    doc.UndoMode = undo_mode
    before = snapshot(doc)
    with pytest.raises(lg.Error, match=cause):
        call(doc)
    assert snapshot(doc) == before


def test_holes_that_leave_their_plate_fail(doc, block):
    drilled = lg.transfer_holes(block, plate_of(doc, "box"))
    block.Position = 350
    doc.recompute()
    assert "No mounting hole" in drilled.Tool.getStatusString()
    block.Position = 120
    doc.recompute()
    assert (holes_in(drilled), touched(doc)) == (around(120), [])


@pytest.mark.parametrize(
    ("length", "end_distance", "expected"),
    [(160, 20, []), (160, None, ["guessed to lie 20 mm"]), (175, 10, ["45 mm past"])],
)
def test_a_doubtful_end_distance_is_a_warning(doc, capfd, length, end_distance, expected):
    rail = lg.insert("HGR20R", length=length, end_distance=end_distance)
    base = box(doc, "Base", (0, -50, -10), (200, 100, 10))
    warnings = hole_warnings(rail, base)
    assert len(warnings) == len(expected)
    stored = rail.PartData
    lg.transfer_holes(rail, base)
    printed = "".join(capfd.readouterr())
    assert all(text in warnings[0] and text in printed for text in expected)
    assert rail.PartData == stored


@needs_freecad_1
@pytest.mark.parametrize("kind", ["box", "body"])
def test_joints_on_a_grounded_base_outlive_more_holes_and_an_undo(doc, kind, capfd):
    assembly, base = new_assembly(doc), plate_of(doc, kind)
    base.Placement.Rotation = FreeCAD.Rotation(Z, 30)
    assembly.addObject(base)
    doc.recompute()
    rail = lg.insert("MGNR12", length=70, end_distance=10, face=(base, "Face6"), offset=(0, 20))
    stop = box(doc, "Stop", (300, 0, 0), (10, 10, 10))
    assembly.addObject(stop)
    ground(assembly, base)
    fix(assembly, (base, "Face2"), (stop, "Face1"))
    solve(assembly)
    places = [FreeCAD.Placement(each.Placement) for each in (rail, stop)]

    drilled = lg.transfer_holes(plate=base)
    solve(assembly)
    assert rail.Placement.isSame(places[0], 1e-6)
    lg.edit_part(rail, length=170)
    solve(assembly)
    assert len(holes_in(drilled, 2.5)) == 7
    assert stop.Placement.isSame(places[1], 1e-6)
    doc.undo()
    doc.undo()
    solve(assembly)
    assert holes_in(base, 2.5) == set()
    assert all(a.Placement.isSame(b, 1e-6) for a, b in zip((rail, stop), places, strict=True))
    assert capfd.readouterr().err == ""


@pytest.mark.parametrize("version", ["0.20", "1.0"])
def test_holes_of_format_1_still_follow(doc, tmp_path, version):
    if version == "1.0" and FreeCAD.Version()[0] == "0":
        pytest.skip("FreeCAD 0.20 does not read all of a newer file")
    saved = Path(__file__).parents[1] / "document" / "saved" / f"format-1-freecad-{version}.FCStd"
    doc = FreeCAD.openDocument(shutil.copy(saved, tmp_path))
    volume, before = doc.Drilled.Shape.Volume, doc.Holes.Shape.BoundBox.XMin
    for block, _ in doc.Holes.Parts:
        block.Position = block.Position.Value + 5
    doc.recompute()
    assert (doc.Drilled.Shape.Volume, doc.Holes.Shape.BoundBox.XMin) == approx((volume, before + 5))


def test_the_drilled_plate_takes_over_as_the_beam(doc):
    base = doc.addObject("Part::Box", "Base")
    base.Length, base.Width, base.Height = 700, 120, 20
    doc.recompute()
    axis = lg.new_axis("HGH20CA", stroke=300, guide_spacing=70, mass=50, face=(base, "Face6"))
    lg.set_mass(base, material="steel")
    lg.add_beam(axis, base)
    drilled = lg.transfer_holes(plate=base)
    of_steel = lg.check(doc).axes[0]
    assert of_steel.status == "pass"
    lg.set_mass(drilled, material="PLA")
    assert lg.check(doc).axes[0].deflection_mm > 2 * of_steel.deflection_mm


def test_transferred_holes_follow_the_carriages(doc):
    slide = table_on_rails(doc)
    lg.set_mass(slide.table, density="7850 kg/m^3")
    drilled = lg.transfer_holes(slide.blocks, slide.table)
    # Four M8 threads on 45 by 57 mm in each carriage, so 9 mm clearance holes.
    volume = 500 * 480 * 20 - 16 * math.pi * 4.5**2 * 20
    assert drilled.Shape.Volume == approx(volume)
    assert members.references(slide.axis, "Moving") == [(drilled, "")]
    assert slide.axis.MovingMass == approx(volume * 7850e-9)
    slide.blocks[0].Position = 450
    doc.recompute()
    circles = [edge.Curve for edge in drilled.Shape.Edges if hasattr(edge.Curve, "Radius")]
    assert (427.5, -228.5) in {(round(c.Center.x, 3), round(c.Center.y, 3)) for c in circles}
    assert touched(doc) == []


def test_a_rail_gives_its_bed_tapping_holes(doc):
    rail = lg.insert("LGBR 25", length=160, end_distance=20, doc=doc)
    bed = box(doc, "Bed", (0, -30, -10), (160, 60, 10))
    # Three M6 screws, 60 mm apart.
    assert lg.transfer_holes(rail, bed).Shape.Volume == approx(96_000 - 3 * math.pi * 2.5**2 * 10)


def test_a_plate_that_no_hole_meets_is_refused(doc):
    slide = table_on_rails(doc)
    shift(slide.table, y=2000)
    with pytest.raises(lg.Error, match="No mounting hole"):
        lg.transfer_holes(slide.blocks, slide.table)
    assert doc.getObject("Drilled") is None
