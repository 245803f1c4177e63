"""Phases, hours, duty cycles, changing loads and the drive force."""

import math
from dataclasses import replace

import pytest

from linearguides.sizing.model import Motion, Move
from tests.sizing.machines import (
    bushing,
    carriage,
    force,
    found,
    machine,
    mass,
    pressed,
    rate_bearings,
    with_supports,
    worked,
)

approx = pytest.approx


def run(motion, **settings):
    settings = {"forces": pressed(4000), "load_factor": 1} | settings
    return rate_bearings(machine(carriage(), motion=motion, **settings))


def test_a_stroke_accelerates_runs_and_brakes_both_ways_then_stands():
    phases = run(Motion(600, 1000, 5000, 2500, cycles_per_minute=20)).phases
    assert [p.distance_mm for p in phases] == approx([100, 300, 200, 100, 300, 200, 0])
    assert [p.acceleration for p in phases] == [5000, 0, -2500, -5000, 0, 2500, 0]
    assert [p.duration_s for p in phases] == approx([0.2, 0.3, 0.4, 0.2, 0.3, 0.4, 1.2])
    assert [p.end_speed for p in phases] == [1000, 1000, 0, -1000, -1000, 0, 0]


def test_a_stroke_too_short_for_the_speed_gives_a_triangle():
    phases = run(Motion(90, 5000, 2000, 1000)).phases
    assert [p.distance_mm for p in phases] == approx([30, 60, 30, 60, 0])
    assert phases[0].end_speed == approx(math.sqrt(2 * 2000 * 30))


@pytest.mark.parametrize(
    ("motion", "km_per_hour"),
    [
        (Motion(500, 1000, 5000, cycles_per_minute=10), 0.6),
        (Motion(500, cycles_per_minute=10), 0.6),
        (Motion(500, 1000), 3.6),
        (Motion(500, 1000, 5000), 0.5 / 0.7 * 3.6),
        (Motion(500, None, 2000), 0.5 * 3.6),
        (Motion(moves=(Move("out", 500, 3.0), Move("in", -500)), speed=1000), 0.25 * 3.6),
    ],
)
def test_hours_come_from_the_cycles_per_minute_or_from_running_on(motion, km_per_hour):
    result = run(motion)
    assert result.life_km == approx(50 * 20**3)
    assert result.life_h == approx(result.life_km / km_per_hour)


def test_without_a_speed_there_are_no_hours_and_the_load_factor_is_the_highest():
    result = run(Motion(500), load_factor=None)
    assert result.life_h is None
    assert result.life_km == approx(50 * (20 / 3.5) ** 3)


def test_the_cycles_per_minute_give_the_lowest_speed_that_makes_them():
    assert run(Motion(500, None, 5000, cycles_per_minute=60 / 1.4)).phases[0].end_speed == approx(
        1000
    )


def test_the_stroke_is_centred_unless_it_is_placed():
    axis = machine(carriage(), (100, 300), forces=pressed(10), motion=Motion(300))
    assert rate_bearings(axis).stroke_mm == approx((-350, -50))
    assert rate_bearings(replace(axis, motion=Motion(300, stroke_start_mm=10))).stroke_mm == approx(
        (-555, -255)
    )


def test_a_standstill_load_counts_for_static_safety_only():
    result = run(Motion(500), forces=(*pressed(4000), *pressed(8000, during="standstill")))
    assert result.life_km == approx(50 * 20**3)
    assert result.static_safety == approx(10)


def test_each_move_of_a_duty_cycle_has_its_own_loads():
    moves = (Move("approach", 300), Move("cut", 100), Move("press", 0, 2.0), Move("return", -400))
    loads = (*pressed(4000), *pressed(4000, during="cut"), *pressed(16_000, during="press"))
    result = run(
        Motion(speed=200, moves=moves), forces=loads, masses=(mass(200, during="backward"),)
    )
    point = result.bearings[0]
    assert [phase.load_n for phase in point.phases] == approx([1000, 2000, 5000, 1490])
    assert point.mean_load_n == approx(((3 * 1000**3 + 2000**3 + 4 * 1490**3) / 8) ** (1 / 3))
    assert result.static_safety == approx(6)
    assert result.moving_mass_kg == 200


@pytest.mark.parametrize(
    ("profile", "ratio"),
    [
        ("rising", 0.25 ** (1 / 3)),
        ("falling", 0.25 ** (1 / 3)),
        ("sinusoidal", (4 / 3 / math.pi) ** (1 / 3)),
    ],
)
def test_a_changing_load_is_integrated_over_the_move(profile, ratio):
    """NTN-SNR rounds these to 2/3 and 0.75."""
    point = run(Motion(500, 700, 3000), forces=pressed(4000, profile=profile)).bearings[0]
    assert point.max_load_n == approx(1000)
    assert point.mean_load_n == approx(1000 * ratio, rel=0.001)


def test_moves_in_one_direction_add_up_to_a_sub_stroke():
    def life(*distances):
        moves = tuple(Move(f"move {n}", distance) for n, distance in enumerate(distances))
        axis = machine("LBCD 20", motion=Motion(moves=moves), forces=pressed(400), guide="LJM 20")
        return rate_bearings(axis).life_km

    full, half = life(100, -100), 27.6 / 2
    assert life(half, -half) == approx(0.54 * full)
    assert life(half, half, -2 * half) == approx(full)
    assert life(half, -2 * half, half) == approx(full)
    assert life(2 * half, -2 * half, half, -half) == approx(full * 3 / (2 + 1 / 0.54))
    assert life(half / 10, -half / 10) == approx(0.065 * full)


def test_the_drive_force_has_inertia_gravity_forces_friction_and_seals():
    """μ = 0.003, and an LGBCH 25 FN with light preload drags 10 N (table 2.13)."""
    axis = machine(
        "LGBCH 25 FN",
        masses=(mass(100, None),),
        forces=(force((-300, 0, 0), None, during="forward"),),
        down=(-0.6, 0, -0.8),
        motion=Motion(600, 1000, 5000),
    )
    assert axis.bearings[0].part.options["preload"] == "Z1"
    result = rate_bearings(axis)
    slope, friction = 0.6 * 980, 0.003 * 0.8 * 980 + 4 * 10.0
    up, down = slope + 300 + friction, slope - friction
    expected = [up + 500, up, up - 500, down - 500, down, down + 500, slope]
    assert [phase.drive_force_n for phase in result.phases] == approx(expected)
    assert result.drive_force_n == approx(up + 500)


def test_sliding_friction_against_an_off_centre_drive_feeds_on_itself():
    """With the drive one spacing aside, a push F adds F / 2 across each bearing."""
    plain = bushing(rules="ewellix-plain", distance_km=None, is_open=True)
    axis = machine(plain, (-50, 50), forces=pressed(400), motion=Motion(300, 50))
    centred, aside = (
        rate_bearings(with_supports(replace(axis, drive_mm=(0, y, 0)))) for y in (0, 100)
    )
    assert centred.drive_force_n == approx(0.21 * 400)
    assert aside.drive_force_n == approx(0.21 * 400 / math.sqrt(1 - (0.21 * 2) ** 2))
    assert aside.bearings[0].max_load_n == approx(math.hypot(100, aside.drive_force_n / 2))
    assert worked(aside, "μ") == 0.21


def test_a_lone_deceleration_stands_in_only_if_that_makes_the_rate():
    """A triangle over s in the time t has 1/a + 1/d = t² / 2s."""
    hard = run(Motion(400, deceleration=7000, cycles_per_minute=80))
    needed = 1 / (0.375**2 / 800 - 1 / 7000)
    assert [phase.acceleration for phase in hard.phases[:2]] == approx([needed, -7000])
    assert not found(hard, "cycle-too-short")
    assert not any("as hard as" in item.message for item in hard.findings)
    easy = run(Motion(400, deceleration=7000, cycles_per_minute=20))
    assert max(phase.acceleration for phase in easy.phases) == 7000
    assert found(run(Motion(400, deceleration=2000, cycles_per_minute=80)), "cycle-too-short")
