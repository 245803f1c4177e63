"""Finding the axes of a finished machine."""

import runpy
from pathlib import Path

import FreeCAD
import Part
from pytest import approx

import linearguides as lg
from tests.document.slides import snapshot
from tests.recognition.machines import labels
from tests.scene.models import box, bushing, container, feature, link, placed, rod

GANTRY = Path(__file__).resolve().parents[2] / "examples" / "gantry.py"


def slide_on_rods(doc):
    """Unadopted links to one bushing, under a plate, on rods between two end plates."""
    original = feature(doc, bushing(), "LM8UU")
    original.Visibility = False
    for side, y in (("A", -30), ("B", 30)):
        feature(doc, rod(), f"Rod{side}", placed(0, y))
        for x in (120, 180):
            link(doc, original, f"Bushing{side}{x}", placed(x, y))
    for x in (-10, 300):
        box(doc, "End", (10, 100, 40), placed(x, -50, -20))
    box(doc, "Plate", (100, 90, 8), placed(100, -45, 7.5))
    box(doc, "Motor", (30, 30, 30), placed(120, 0, 15.5))
    doc.recompute()


def test_by_contact_in_a_model_that_was_never_adopted(doc):
    slide_on_rods(doc)
    box(doc, "Loose", at=placed(0, 0, 500))
    doc.recompute()
    before = snapshot(doc)
    (found,) = lg.find_axes(doc)
    assert snapshot(doc) == before
    assert (found.label, len(found.bearings)) == ("X axis", 4)
    assert labels(found.guides) == ["RodA", "RodB"]
    assert labels(found.moving) == ["Motor", "Plate"]
    assert labels(found.unplaced) == ["Loose"]
    assert sorted(name for _, name in found.to_adopt) == ["LM8UU"] * 4 + ["Shaft 8"] * 2


def test_a_lead_screw_does_not_tie_the_frame_to_the_slide(doc):
    slide_on_rods(doc)
    feature(doc, Part.makeBox(300, 6, 6), "Screw", placed(0, -3, 1.5))
    doc.recompute()
    (found,) = lg.find_axes(doc)
    assert labels(found.moving) == ["Motor", "Plate"]
    assert [(drive.part[0].Label, drive.kind) for drive in found.drives] == [("Screw", "screw")]
    assert found.drive_points[0][1:] == approx((0, 4.5))


def test_a_container_stands_for_its_parts(doc):
    slide_on_rods(doc)
    container(doc, [doc.Plate, doc.Motor], "Head")
    doc.recompute()
    assert labels(lg.find_axes(doc)[0].moving) == ["Head"]


def test_a_broken_link_is_listed(doc):
    slide_on_rods(doc)
    doc.addObject("App::Link", "Lost")
    assert labels(lg.find_axes(doc)[0].unplaced) == ["Lost"]


def test_without_bearings_there_is_no_axis(doc):
    feature(doc, rod())
    assert lg.find_axes(doc) == []


def test_a_lower_axis_carries_the_upper_slide_even_if_that_gets_no_axis(doc):
    runpy.run_path(str(GANTRY))["build"]()
    gantry = FreeCAD.ActiveDocument
    lower, upper = sorted(lg.find_axes(gantry), key=lambda found: found.label)
    assert labels(upper.moving) == ["HeadPlate", "Spindle", "SpindleClamp"]
    assert (lower.existing.Label, upper.existing.Label) == ("X axis", "Y axis")

    mass = lower.existing.MovingMass
    gantry.removeObject(upper.existing.Name)
    lg.edit_axis(lower.existing, moving=lower.moving)
    gantry.recompute()
    assert lower.existing.MovingMass == approx(mass)


def test_the_pieces_of_a_mirrored_compound_are_found(doc):
    half = [rod().translated((0, 30, 0)), bushing().translated((150, 30, 0))]
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = feature(doc, Part.makeCompound(half)), (0, 1, 0)
    box(doc, "Plate", (100, 90, 8), placed(100, -45, 7.5))
    doc.recompute()
    (found,) = lg.find_axes(doc)
    assert (len(found.bearings), len(found.guides)) == (2, 2)
