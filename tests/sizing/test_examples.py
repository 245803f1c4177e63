"""The makers' printed examples, with the ratings that their texts use."""

from dataclasses import replace

import pytest

from linearguides.sizing.model import Motion
from linearguides.sizing.rate import rate
from tests.sizing.machines import (
    bushing,
    carriage,
    force,
    guide_for,
    machine,
    mass,
    pressed,
    worked,
)

LGB_20 = carriage(17_710, 30_500, moment_factors=(0.1071, 0.1382, 0.1382))


def close(value):
    return pytest.approx(value, rel=0.003)


def test_ntn_snr_1_one_carriage_with_an_overhung_load():
    result = rate(machine(LGB_20, [0], [0], masses=(mass(10, (200, 100, 0)),), load_factor=1.5))
    assert result.bearings[0].max_load_n == pytest.approx(3856, abs=0.5)
    assert result.life_km == pytest.approx(1440, rel=0.004)  # The text rounds k to 107 and 138.
    assert result.static_safety == close(7.9)
    assert result.passed


def test_ntn_snr_1_with_the_rounded_factors_of_its_text():
    part = carriage(17_710, 30_500, moment_factors=(0.107, 0.138, 0.138))
    result = rate(machine(part, [0], [0], masses=(mass(10, (200, 100, 0)),), load_factor=1.5))
    assert result.bearings[0].max_load_n == pytest.approx(3851.4)
    assert result.life_km == pytest.approx(1440.443, rel=1e-5)


def test_ntn_snr_2_four_carriages_with_an_overhung_load():
    load = (mass(400, (400, 350, 0)),)
    part = carriage(36_710, 54_570)
    result = rate(machine(part, (-300, 300), (-225, 225), masses=load, load_factor=1.5))
    loads = [-bearing.phases[0].force_n[2] for bearing in result.bearings]
    assert loads == pytest.approx([-1851.11, 762.23, 1197.77, 3811.11], abs=0.02)
    lives = [bearing.life_km for bearing in result.bearings]
    assert lives == pytest.approx([115_545, 1_654_974, 426_510, 13_240], rel=1e-4)
    assert (result.life_km, result.static_safety) == (close(13_240), close(14.3))


def test_ntn_snr_3_vertical_with_inertia():
    axis = machine(
        LGB_20,
        (-150, 150),
        (-250, 250),
        length=5000,
        masses=(mass(100, (0, 250, 280)),),
        down=(-1, 0, 0),
        motion=Motion(4000, 1000, 500),
        load_factor=2,
    )
    result = rate(axis)
    for bearing in result.bearings:
        assert [phase.load_n for phase in bearing.phases[:3]] == close([909.84, 865.67, 821.5])
        assert (bearing.max_load_n, bearing.mean_load_n) == close((909.84, 866.79))
    assert (result.life_km, result.static_safety) == (close(53_310), close(33.5))


def test_ntn_snr_4_horizontal_with_inertia():
    axis = machine(
        carriage(24_850, 41_070),
        (-300, 300),
        (-200, 200),
        length=3000,
        masses=(mass(150, (0, 0, 500)),),
        drive_mm=(0, 150, 0),
        motion=Motion(2000, 1000, 1000),
        load_factor=2,
    )
    result = rate(axis)
    for bearing in result.bearings:
        assert (bearing.max_load_n, bearing.mean_load_n) == close((448.75, 382.3))
    assert (result.life_km, result.static_safety) == (close(1_716_510), close(91.5))


def test_hiwin_table_1_6_vertical_with_a_force_against_the_weight():
    """15 kN at 200 mm less 1 kN at 250 mm, on 600 mm. The text rounds the load to 2.29 kN."""
    loads = (force((-15_000, 0, 0), (0, 0, 200)), force((1000, 0, 0), (0, 0, 250), "Drill"))
    part = carriage(38_740, 52_190, rules="hiwin")
    result = rate(machine(part, (-300, 300), (-200, 200), forces=loads, load_factor=2))
    assert result.bearings[0].max_load_n == pytest.approx(2290, abs=5)
    assert result.life_km == close(30_258)


@pytest.mark.parametrize(
    ("ends", "sag", "arcmin"), [("clamped", 0.658, 1.98), ("pinned", 2.718, 4.40)]
)
def test_ewellix_quadro_unit_on_stainless_shafts(ends, sag, arcmin):
    points = tuple((x, y, 0.0) for x in (-42.5, 42.5) for y in (-36.0, 36.0))
    unit = bushing(
        6700, 7200, dynamic_min_n=4000, static_min_n=4000, points=points, misalignment_arcmin=30
    )
    sizes = {"length": 130.0, "shaft_spacing": 72.0, "bushing_spacing": 85.0}
    unit = replace(unit, kind="unit", dimensions=sizes)
    factors = {"diameter": 20.0, "hardness_factor": 0.69, "static_hardness_factor": 0.582}
    axis = machine(
        unit,
        [0],
        [0],
        guide=guide_for(unit, 1000, dimensions=factors),
        orientation="aligned",
        forces=pressed(400),
        motion=Motion(600, cycles_per_minute=30),
        shaft_ends=ends,
        temperature=40,
    )
    result = rate(axis)
    assert [bearing.max_load_n for bearing in result.bearings] == pytest.approx([100] * 4)
    assert (result.life_km, result.static_safety) == (close(92_630), close(10.5))
    assert result.life_h == close(92_630e6 / (2 * 600 * 30 * 60))
    assert dict(result.sag_along_stroke)[0.0] == close(sag)
    assert result.shaft_sag_mm == pytest.approx(sag, rel=0.01)
    assert result.passed

    at_mid_span = rate(replace(axis, motion=Motion(1e-3)))
    assert worked(at_mid_span.bearings[0], "α") == close(arcmin)
