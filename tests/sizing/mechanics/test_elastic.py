"""Loads where the guides bend: against a beam model, CalculiX, equilibrium and the makers."""

from dataclasses import replace

import numpy as np
import pytest

from linearguides import catalog
from linearguides.errors import Error
from linearguides.sizing.mechanics import play
from linearguides.sizing.model import Axis, Motion, Section
from linearguides.sizing.rate import judged, rate
from tests.sizing import calculix
from tests.sizing.machines import (
    beam,
    bushing,
    carriage,
    changed,
    errors,
    force,
    found,
    guide_for,
    machine,
    mass,
    on_rods,
    placed,
    pressed,
    random_axis,
    random_rods,
    rate_bearings,
    worked,
)

approx = pytest.approx


def overhung_spindle(**settings):
    at = (0, -120, 0)
    settings |= {"masses": (mass(25, at),), "tool_point_mm": at, "motion": Motion(520, 200)}
    return on_rods(700, [(0, 50), (0, -50)], (-40, 40), **settings)


def three_on_each_rod(**settings):
    at = (0, 0, 50)
    settings |= {"masses": (mass(100, at),), "tool_point_mm": at, "motion": Motion(600, 200)}
    return on_rods(1000, [(-100, 0), (100, 0)], (-100, 0, 100), **settings)


def greatest(result):
    return max(bearing.max_load_n for bearing in result.bearings)


@pytest.mark.parametrize(
    ("design", "clearance", "rigid", "load", "deflection"),
    [
        (overhung_spindle, 0, 159, 457, 0.870),
        (overhung_spindle, 0.02, 159, 371, 0.896),
        (three_on_each_rod, 0, 163, 1068, 1.078),
        (three_on_each_rod, 0.02, 163, 890, 1.130),
    ],
)
def test_it_meets_a_separate_beam_model(design, clearance, rigid, load, deflection):
    result = rate(design(bearing_stiffness=6e4, clearance_mm=clearance))
    assert (greatest(result), result.tool_deflection_mm) == approx((load, deflection), rel=0.005)
    assert (worked(result, "F_rigid"), worked(result, "F_max")) == approx((rigid, load), rel=0.005)


@pytest.mark.parametrize("design", [overhung_spindle, three_on_each_rod])
def test_both_fail_with_the_default_stiffness_and_play(design):
    assert "life-too-short" in errors(rate_bearings(design(required_life_km=50_000)))


def test_a_verdict_that_the_rigid_slide_decides_says_so():
    """A solid model with an aluminium plate and play gives about 305 N, where we give 457 N."""
    life = rate_bearings(overhung_spindle()).life_km
    (said,) = found(rate_bearings(overhung_spindle(required_life_km=1.5 * life)), "rigid-slide")
    assert said.decides
    for required in (0.9 * life, 50 * life):
        assert not found(rate_bearings(overhung_spindle(required_life_km=required)), "rigid-slide")


@pytest.mark.parametrize(("stiffness", "load"), [(3e4, 316), (8e4, 506)])
def test_a_rod_beside_a_rail_leaves_the_roll_to_the_carriage(stiffness, load):
    rail, rod = (catalog.configure(catalog.find(n), length_mm=400) for n in ("MGNR12", "Shaft 8"))
    bearings = catalog.find("MGN12H"), catalog.find("LM8LUU")
    axis = Axis(
        "Axis",
        (placed("Carriage", bearings[0], (200, 0, 0)), placed("B", bearings[1], (200, 150, 6))),
        (placed("Rail", rail, (0, 0, 0)), placed("Rod", rod, (0, 150, 6))),
        masses=(mass(10, (200, 50, 30)),),
        motion=Motion(300, 200),
        shaft_ends="clamped",
        bearing_stiffness=stiffness,
    )
    assert rate_bearings(axis).bearings[0].max_load_n == approx(load, rel=0.02)


def test_an_ordinary_printer_axis_keeps_the_makers_loads_though_its_rods_bend():
    """THK rates a moment on LM8UU, but the pair on each rod takes it as a couple."""
    settings = {"masses": (mass(4),), "motion": Motion(250, 100)}
    axis = on_rods(400, [(-50, 0), (50, 0)], (-35, 35), bearing="LM8UU", rod="Shaft 8", **settings)
    assert greatest(rate_bearings(axis)) == approx(9.80665)


def test_the_middle_one_of_three_rods_takes_what_its_stiffness_draws():
    """An aluminium tube between two steel rods of the same size."""
    part = bushing(misalignment_arcmin=600)
    settings = {"forces": pressed(100), "gravity": 0, "bearing_stiffness": 1e9}
    axis = on_rods(900, [(-80, 0), (0, 0), (80, 0)], (-30, 30), bearing=part, **settings)
    sizes = {"diameter": 20.0, "inner_diameter": 14.0}
    tube = guide_for(part, 900, dimensions=sizes, youngs_modulus=69_000.0)
    result = rate_bearings(replace(axis, guides=changed(axis.guides, 1, part=tube)))
    ratio = 69 / 206 * (1 - 0.7**4)
    assert result.bearings[2].max_load_n == approx(50 * ratio / (2 + ratio), rel=1e-4)


@calculix.needed
@pytest.mark.parametrize("seed", range(6))
def test_random_layouts_match_calculix(tmp_path, seed):
    axis = random_rods(seed)
    forces, shift = calculix.static(tmp_path, axis)
    result = rate(axis)
    ours = np.array([bearing.phases[0].force_n[1:] for bearing in result.bearings])
    assert ours == approx(forces, abs=0.02 * np.abs(forces).max())
    assert result.deflection_vector_mm == approx(shift, abs=0.02 * np.abs(shift).max())


@pytest.mark.parametrize("seed", range(12))
def test_with_play_every_bearing_is_free_or_pressed_and_all_is_in_balance(seed):
    """Equilibrium, compatibility and the bearings' law have only one solution."""
    axis = replace(random_rods(seed), clearance_mm=[0.01, 0.1, 1.0][seed % 3])
    analysis = judged(axis)[1].analysis
    loads, (push,) = analysis.loads[0, 0, 0, :, :2], axis.forces
    places = np.array([point.position_mm for point in analysis.points])
    forces, drive = np.column_stack([0 * places[:, 0], loads]), (push.force_n[0], 0, 0)
    assert forces.sum(0) + drive == approx(push.force_n)
    moment = np.cross(places, forces).sum(0) + np.cross(axis.drive_mm, drive)
    assert moment == approx(np.cross(push.at_mm, push.force_n) + push.moment_nmm)

    elastic, index = analysis.elastic, analysis.positions[1]
    slide = elastic.moved(analysis.applied, elastic.solve(analysis.applied, index)[1], index)
    shift, turn = np.split(slide[0, 0, 0], 2)
    across = (shift + np.cross(turn, places - places[0]))[:, 1:]
    gaps = across - analysis.bending.movement[0, 0, 0, :, :2]
    sizes = np.linalg.norm(gaps, axis=1, keepdims=True)
    law = axis.bearing_stiffness * np.maximum(sizes - axis.clearance_mm / 2, 0) * gaps / sizes
    assert loads == approx(law, abs=0.02 * np.abs(loads).max())


@pytest.mark.parametrize("seed", range(6))
def test_stiff_rods_give_the_makers_formulae_back(seed):
    axis = random_axis(seed, on_shafts=True)
    guides = (replace(g, part=replace(g.part, youngs_modulus=1e14)) for g in axis.guides)
    result = rate(replace(axis, guides=tuple(guides)))
    assert worked(result, "F_max") == approx(worked(result, "F_rigid"), rel=1e-4)


def test_a_stiff_beam_gives_the_makers_formulae_back_for_carriages_too():
    """NTN-SNR's second example, in which springs alone would leave moments in the carriages."""
    axis = machine(carriage(), (-300, 300), (-225, 225), masses=(mass(400, (400, 350, 0)),))
    bed = beam(Section(1e8, 1e14, 1e14, 0, 1e14))
    loads = [bearing.max_load_n for bearing in rate_bearings(replace(axis, beams=(bed,))).bearings]
    assert loads == approx([1851.11, 762.23, 1197.77, 3811.11], rel=1e-3)


def test_two_rigid_drives_take_the_yaw_and_soft_ones_share_it():
    drives = {"drive_mm": (0, -300, 0), "further_drives_mm": ((0, 300, 0),)}
    push = (force((600, 0, 0), (0, 150, 0)),)
    axis = machine(carriage(), forces=push, friction=0.0, bearing_stiffness=1e4, **drives)
    rigid = rate_bearings(axis)
    assert greatest(rigid) == approx(0, abs=0.01)
    assert [f.value for f in rigid.working if f.symbol == "F_d"] == approx([150, 450], rel=1e-4)
    assert rigid.drive_force_n == approx(600)
    bearings, belts = 4 * 1e4 * 100**2, 2 * 1000 * 300**2
    soft = rate_bearings(replace(axis, drive_stiffness=1000))
    assert greatest(soft) == approx(600 * 150 * bearings / (bearings + belts) / 400)


def test_two_drives_take_the_yaw_from_bending_rods_too():
    drives = {"drive_mm": (0, -300, 0), "further_drives_mm": ((0, 300, 0),)}
    push = (force((100, 0, 0), (0, 150, 0)),)
    axis = on_rods(600, [(-100, 0), (100, 0)], (-40, 40), forces=push, gravity=0)
    assert greatest(rate_bearings(axis)) == approx(100 * 150 / 80 / 2)
    assert greatest(rate_bearings(replace(axis, **drives))) == approx(0, abs=0.01)


def plain(across, along=50, **settings):
    lines, settings = [(-across / 2, 0), (across / 2, 0)], {"motion": Motion(150, 50)} | settings
    return on_rods(300, lines, (-along / 2, along / 2), bearing="LPAR 20", **settings)


def test_friction_acts_at_each_bearing():
    """In the middle of the bearings it would be 0.21 of the weight, 62 N."""
    result = rate_bearings(plain(600, masses=(mass(30, (0, 280, 0)),)))
    assert result.drive_force_n == approx(112, rel=0.02)


def test_a_slide_that_locks_itself_fails_and_less_friction_frees_it():
    axis = plain(100, masses=(mass(5, (0, 0, 30)),), drive_mm=(0, 0, 200), motion=Motion(100, 50))
    (locked,) = found(result := rate_bearings(axis), "jamming", "error")
    assert locked.value == approx(0.21 * 2 * 200 / 50, rel=0.01)
    assert result.drive_force_n is None
    free = rate_bearings(replace(axis, friction=0.05))
    assert free.passed
    assert worked(free, "μ") == 0.05
    assert free.drive_force_n == approx(0.05 * 5 * 9.80665, rel=0.05)


def test_loads_that_do_not_converge_are_an_error(monkeypatch):
    monkeypatch.setattr(play, "MOST_STEPS", 1)
    with pytest.raises(Error, match="do not converge"):
        rate(overhung_spindle(clearance_mm=0.02))


def test_play_comes_from_the_fits_and_from_an_undersize_rod():
    """Ewellix prints up to 165 µm for LPAR 20 with h7 and H7. ISO 286 has f7 at -20 to -41 µm."""

    def loosest(axis):
        return max(f.value for f in rate_bearings(axis).working if f.symbol == "c")

    axis = plain(100, shaft_tolerance="h7", housing_tolerance="H7")
    assert loosest(axis) == approx(165)
    rod = axis.guides[0].part
    thin = replace(rod, dimensions={**rod.dimensions, "diameter": 19.9})
    assert loosest(replace(axis, guides=changed(axis.guides, 0, part=thin))) == approx(265)
    generic = on_rods(300, [(0, 0)], [0], bearing=bushing())
    fits = [loosest(replace(generic, shaft_tolerance=fit)) for fit in ("h7", "f7")]
    assert fits[1] - fits[0] == approx(20, abs=2)


def test_the_estimates_hold_what_the_makers_print():
    """Ewellix: LBCD 20 yields 2 µm under 100 N. HIWIN: 200 N/µm for EG15C, 380 for HG15C."""

    def estimates(part, guide=None):
        axis = machine(part, guide=guide, forces=pressed(100))
        return sorted(f.value for f in rate_bearings(axis).working if f.unit == "N/µm")

    soft, stiff = estimates("LBCD 20", "LJM 20")
    assert soft < 50 < stiff
    assert estimates(carriage(static=16_190))[0] == approx(200, rel=0.15)
    assert estimates(carriage(static=23_470))[1] == approx(380, rel=0.15)
    assert estimates(carriage(stiffness_n_per_mm=5e5)) == [500, 500]
