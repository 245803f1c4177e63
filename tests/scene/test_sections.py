"""A long solid is read as a beam, however it was modelled."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

import linearguides as lg
from linearguides.scene.instances import place_of
from linearguides.scene.sections import profile_of
from linearguides.scene.survey import survey

ASKEW = Placement(Vector(5, -7, 11), Rotation(Vector(1, 2, 3), 40))


def profile(doc, shape):
    obj = doc.addObject("Part::Feature", "Solid")
    obj.Shape = shape
    return profile_of(place_of(obj))


def tube(length=600):
    return Part.makeBox(length, 40, 80).cut(Part.makeBox(length, 34, 74, Vector(0, 3, 3)))


def second_moment(found, direction):
    """The integral of the squared distance along a global direction."""
    y, z = (np.dot(each, tuple(direction)) for each in (found.frame.y, found.frame.z))
    section = found.section
    return y * y * section.about_z + z * z * section.about_y + 2 * y * z * section.product


@pytest.mark.parametrize("is_baked", [False, True])
def test_a_drilled_tube_in_any_orientation(doc, is_baked):
    drills = [Part.makeCylinder(2.5, 10, Vector(x, 20, 75)) for x in range(20, 600, 40)]
    shape = tube().cut(drills)
    shape.transformShape(ASKEW.toMatrix(), is_baked)
    found = profile(doc, shape)
    assert found.length_mm == approx(600)
    middle = Vector(*found.frame.origin) + Vector(*found.frame.x) * 300
    assert tuple(middle) == approx(tuple(ASKEW.multVec(Vector(300, 20, 40))))
    up = ASKEW.Rotation.multVec(Vector(0, 0, 1))
    assert second_moment(found, up) == approx((40 * 80**3 - 34 * 74**3) / 12)
    assert found.section.torsion == approx(4 * (37 * 77) ** 2 * 3 / 228, rel=0.04)


def test_a_round_tube(doc):
    found = profile(doc, Part.makeCylinder(15, 500).cut(Part.makeCylinder(13, 500)))
    assert found.section.torsion == approx(math.pi / 2 * (15**4 - 13**4), rel=0.005)
    assert abs(found.frame.x[2]) == approx(1)


def test_a_mirrored_rod_is_still_round(doc):
    rod, mirror = doc.addObject("Part::Cylinder", "Rod"), doc.addObject("Part::Mirroring", "Mirror")
    rod.Radius, mirror.Source, mirror.Normal = 4, rod, Vector(0, 1, 0)
    doc.recompute()
    assert [each.diameter for each in survey(place_of(mirror)).rounds] == approx([8])


def test_a_mirrored_angle_leans_the_other_way(doc):
    angle = doc.addObject("Part::Feature", "Angle")
    angle.Shape = Part.makeBox(400, 40, 40).cut(Part.makeBox(400, 36, 36, Vector(0, 4, 4)))
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = angle, Vector(0, 1, 0)
    doc.recompute()
    first, second = (profile_of(place_of(each)) for each in (angle, mirror))
    moments = np.array(angle.Shape.Solids[0].MatrixOfInertia.A).reshape(4, 4) / 400
    along_diagonal = moments[0, 0] / 2 - moments[1, 2]
    assert second_moment(first, np.array([0, 1, 1]) / 2**0.5) == approx(along_diagonal)
    assert second_moment(second, np.array([0, -1, 1]) / 2**0.5) == approx(along_diagonal)
    assert np.cross(second.frame.x, second.frame.y) == approx(second.frame.z)


def test_solids_that_touch_are_one_section(doc):
    halves = [Part.makeBox(300, 20, 10, Vector(0, 0, z)) for z in (0, 10)]
    assert profile(doc, Part.makeCompound(halves)).section.torsion == approx(
        0.1406 * 20**4, rel=0.005
    )


def test_a_new_size_gives_a_new_section(doc):
    bar = doc.addObject("Part::Box", "Bar")
    for height in (10, 20):
        bar.Length, bar.Height = 300, height
        doc.recompute()
        assert profile_of(place_of(bar)).section.area == approx(10 * height)


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        (Part.makeBox(50, 40, 40), "twice as long"),
        (Part.makePlane(500, 40), "no closed solid"),
        (Part.makeBox(500, 9, 9).fuse(Part.makeBox(500, 9, 9, Vector(0, 20, 0))), "one piece"),
    ],
)
def test_what_is_no_beam_is_refused(doc, shape, cause):
    with pytest.raises(lg.Error, match=cause):
        profile(doc, shape)
