"""Natural frequencies, against closed forms and CalculiX."""

import math
from dataclasses import replace

import numpy as np
import pytest

from linearguides.sizing.model import Motion, Section
from linearguides.sizing.rate import rate
from tests.sizing import calculix
from tests.sizing.machines import (
    beam,
    bushing,
    carriage,
    found,
    guide_for,
    machine,
    mass,
    on_rods,
    random_rods,
    solid,
    stacked,
    with_blocks,
    with_moving_guides,
)

approx = pytest.approx
EI = 206_000 * math.pi * 20**4 / 64
KG_PER_MM = 77e-3 / 9806.65 * math.pi * 100


def hertz(stiffness, kg):
    return math.sqrt(1000 * stiffness / kg) / (2 * math.pi)


def frequencies(axis):
    return [mode.frequency_hz for mode in rate(axis).modes]


def test_a_block_bounces_and_rocks_on_its_bearings():
    block = solid(10, (-150, -300, -20), (150, 300, 20))
    axis = with_blocks(machine(bushing(), (-100, 100), (-50, 50), masses=(block,)))
    rods = (replace(g, part=replace(g.part, traits={"supported": "yes"})) for g in axis.guides)
    result = rate(replace(axis, guides=tuple(rods), bearing_stiffness=1e4))
    rolling = hertz(4e4 * 50**2, 10 * (600**2 + 40**2) / 12)
    yawing = hertz(4e4 * 100**2, 10 * (600**2 + 300**2) / 12)
    assert [mode.frequency_hz for mode in result.modes] == approx([rolling, yawing, hertz(4e4, 10)])
    first, second, _ = result.modes
    assert first.description == "The slide of Axis rocks about X, mostly on the bearings of Axis"
    assert "rocks about Z" in second.description
    assert np.abs(first.slides[0].turn) == approx((1 / 50, 0, 0), abs=1e-9)


def test_a_mass_bounces_on_its_belt():
    result = rate(machine(carriage(), masses=(mass(5),), drive_stiffness=40.0))
    assert result.natural_frequency_hz == approx(hertz(40, 5))
    assert "bounces along X, mostly on the drive" in result.modes[0].description


@pytest.mark.parametrize(("ends", "root"), [("pinned", math.pi), ("clamped", 4.730)])
def test_bare_rods_have_the_frequency_of_a_beam(ends, root):
    axis = on_rods(1000, [(-50, 0), (50, 0)], (-30, 30), bearing=bushing(), shaft_ends=ends)
    result = rate(axis)
    assert result.natural_frequency_hz == approx(root**2 * hertz(EI, KG_PER_MM * 1e12), rel=0.005)
    assert result.modes[0].description.startswith("Bending of the guides of Axis")
    assert max(math.hypot(*at) for line in result.modes[0].lines for _, at in line) == approx(
        1, 0.03
    )


def test_a_heavy_slide_is_lowest_at_mid_span_with_part_of_the_rods_mass():
    """Rayleigh: 17/35 of a pinned beam moves with a mass at its middle."""
    settings = {"masses": (mass(20),), "bearing_stiffness": 1e9, "motion": Motion(600)}
    axis = on_rods(1000, [(-50, 0), (50, 0)], (-1, 1), bearing=bushing(), **settings)
    result = rate(replace(axis, shaft_ends="pinned"))
    expected = hertz(2 * 48 * EI / 1e9, 20 + 17 / 35 * 2000 * KG_PER_MM)
    assert result.natural_frequency_hz == approx(expected, rel=0.005)
    assert result.modes[0].position == "Axis 300 mm into its stroke"


def test_a_rod_that_runs_out_rings_as_a_cantilever():
    """Two stiff bushings close together clamp it, 700 mm from its tip."""
    part = bushing()
    settings = {"bearing_stiffness": 1e10, "tool_point_mm": (400, 0, 0)}
    settings["motion"] = Motion(0.0, stroke_start_mm=677.5)
    axis = on_rods(800, [(-50, 0), (50, 0)], (-302, -300), bearing=part, **settings)
    result = rate(with_moving_guides(axis))
    assert result.stroke_mm == approx((0, 0), abs=1e-6)
    expected = 1.875**2 * hertz(EI, KG_PER_MM * 700**4)
    # Sideways, the tip's turn also moves the rods along themselves, so that mode is a little lower.
    assert [mode.frequency_hz for mode in result.modes[:2]] == approx([expected] * 2, rel=0.03)
    assert result.modes[1].frequency_hz == approx(expected, rel=0.005)


def test_a_head_twists_its_beam():
    rail = guide_for(carriage(), 1000, youngs_modulus=1e-3, mass_per_metre_kg=0.0)
    under = beam(Section(600.0, 1e12, 1e12, 0.0, 3e4, shear_areas=(1e9, 1e9)))
    settings = {"masses": (mass(4, (0, 150, 0)),), "bearing_stiffness": 1e10, "beams": (under,)}
    (mode, *_) = rate(machine(carriage(), [0], [0], guide=rail, **settings)).modes
    assert mode.frequency_hz == approx(hertz(4 * 26_000 * 3e4 / 1000, 4 * 150**2), rel=1e-3)
    assert mode.description == "The slide of Axis rocks about X, mostly on the beam of Axis"


def test_two_stacked_slides_are_two_masses_on_two_springs():
    lower = machine(carriage(), masses=(mass(10),), drive_stiffness=100.0)
    upper = replace(machine(carriage(), masses=(mass(5),), drive_stiffness=50.0), label="Upper")
    for axis in stacked(lower, upper):
        assert frequencies(axis)[:2] == approx([hertz(5, 1), hertz(20, 1)], rel=1e-3)


def test_the_mass_of_a_carried_rod_counts_once():
    upper = on_rods(300, [(-50, 0), (50, 0)], (-30, 30), label="Upper", masses=(mass(1),))
    rods = tuple(mass(300 * KG_PER_MM, key=guide.key) for guide in upper.guides)
    lower = machine(carriage(), masses=rods, drive_stiffness=10.0)
    expected = hertz(10, 1 + 600 * KG_PER_MM)
    assert rate(stacked(lower, upper)[0]).natural_frequency_hz == approx(expected, rel=1e-3)


def test_without_a_mass_a_required_frequency_is_not_passed_quietly():
    result = rate(machine(carriage(), required_frequency_hz=50.0))
    assert result.natural_frequency_hz is None
    assert found(result, "unknown-frequency", "warning")


@calculix.needed
@pytest.mark.parametrize("seed", range(4))
def test_random_layouts_match_calculix(tmp_path, seed):
    places = np.random.default_rng(seed).uniform(-120, 120, (3, 3)).round(1).tolist()
    masses = tuple(mass(1.5, tuple(at), f"M{n}") for n, at in enumerate(places))
    axis = replace(random_rods(seed), masses=masses)
    assert frequencies(axis) == approx(calculix.frequencies(tmp_path, axis, 3), rel=0.03)


@pytest.mark.parametrize("is_carried", [False, True])
def test_a_heavier_load_in_another_move_does_not_hide_a_tall_one(is_carried):
    """10 kg, 400 mm above four springs at 100 mm, rock with 1/k = 1/4 + 400² / (4 × 100²)."""
    tall = mass(10, (0, 0, 400), "Tall", during="forward")
    flat = mass(11, (0, 0, 0), "Flat", during="backward")
    slide = machine(carriage(static_moments_nmm=(0, 0, 0)), masses=(tall, flat))
    axis = replace(slide, bearing_stiffness=1e3, motion=Motion(100))
    if is_carried:
        head = replace(axis, label="Head", key="Head.", bearing_stiffness=1e10)
        axis = stacked(
            replace(axis, masses=(), motion=Motion(0)), replace(head, motion=Motion(1e-3))
        )[0]
    assert frequencies(axis)[0] == approx(hertz(1e3 / 4.25, 10), rel=1e-3)
