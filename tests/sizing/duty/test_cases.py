"""Forces that stay, internal ones and those of unknown direction; stops; the least acceleration."""

import math
from dataclasses import replace

import numpy as np
import pytest

from linearguides.sizing.model import Motion, Move
from linearguides.sizing.rate import rate
from linearguides.sizing.stiffness.search import directions
from tests.sizing.duty.test_stack import ACROSS, HEAD, UPWARD, gantry, slide
from tests.sizing.machines import (
    carriage,
    force,
    found,
    machine,
    mass,
    pressed,
    random_axis,
    rate_bearings,
    stacked,
    with_moving_guides,
)

approx = pytest.approx


def peaks(axis):
    return [bearing.max_load_n for bearing in rate_bearings(axis).bearings]


def test_a_table_moves_under_a_force_that_stays():
    """Each carriage has 750 + 12.5 x N, for x from -200 to 200 mm."""
    axis = machine(carriage(), (-60, 60), forces=pressed(3000, stays=True), motion=Motion(400, 100))
    mean = ((3250**4 + 1750**4) / 4 / 5000) ** (1 / 3)
    for bearing in rate_bearings(axis).bearings:
        assert (bearing.max_load_n, bearing.mean_load_n) == approx((3250, mean), rel=0.002)
    assert peaks(with_moving_guides(axis)) == approx([750] * 4)


def test_on_a_cross_table_it_stays_as_both_axes_move():
    table = slide("Y", ACROSS, (0, 0, 100), 300, None, forces=pressed(1000, stays=True), gravity=0)
    lower, upper = stacked(replace(gantry(), masses=(), gravity=0), table)
    assert peaks(lower) == approx([250 + 1000 * 200 / 400] * 4)
    assert peaks(upper) == approx([1000 + 30_000 * 1000 * (200 / 3e5 + 150 / 2e5)])


def test_a_gas_spring_relieves_its_own_axis_but_not_the_one_below():
    head = slide("Z", UPWARD, (0, 50, 100), 200, 1000, masses=(mass(80, (0, 150, 100)),))
    spring = force((0, 0, 80 * 9.8), (0, 150, 300), internal=True)
    bare, sprung = replace(head, gravity=9800), replace(head, gravity=9800, forces=(spring,))
    assert rate_bearings(gantry(sprung)).life_km == approx(rate_bearings(gantry(bare)).life_km)
    assert peaks(sprung) == approx([30_000 * 80 * 100 / 2e5])
    outside = replace(sprung, forces=(replace(spring, internal=False),))
    assert rate_bearings(gantry(outside)).life_km > 2 * rate_bearings(gantry(bare)).life_km


@pytest.mark.parametrize(("seed", "on_shafts"), [(0, False), (1, False), (2, True)])
def test_a_force_of_unknown_direction_is_as_bad_as_the_worst_of_many(seed, on_shafts):
    axis = replace(random_axis(seed, on_shafts), motion=Motion(0.0))
    (push,) = axis.forces
    size, ways = math.hypot(*push.force_n), directions(200)
    moves = tuple(Move(str(n), 0, 1) for n in range(len(ways)))
    each = [replace(push, force_n=tuple(size * w), during=str(n)) for n, w in enumerate(ways)]
    tried = rate(replace(axis, forces=tuple(each), motion=Motion(moves=moves)))
    result = rate(replace(axis, forces=(replace(push, any_direction=True),)))
    for ours, best in zip(result.bearings, tried.bearings, strict=True):
        assert best.max_load_n * 0.999 <= ours.max_load_n <= best.max_load_n * 1.02
    assert result.tool_deflection_mm == approx(tried.tool_deflection_mm, rel=0.02)


def test_the_axis_below_feels_it_from_its_own_worst_direction():
    """150 mm up and 200 mm aside. Where pitch and yaw add up, side force and roll work apart."""
    head = replace(HEAD, masses=(), forces=(force((100, 0, 0), (0, 50, 150), any_direction=True),))
    along, across, down = 150 / 400 + 200 / 400, 1 / 4 - 150 / 1000, 1 / 4 + 200 / 1000
    worst = 100 * np.linalg.norm((along, across, down))
    assert max(peaks(replace(gantry(head), masses=()))) == approx(worst)


def test_an_emergency_stop_counts_for_static_safety_only():
    """100 kg at 200 mm up: 245 N each, and 50 N more for each m/s²."""
    axis = machine(carriage(), masses=(mass(100, (0, 0, 200)),), motion=Motion(300, 500, 2000))
    stopping = replace(axis.motion, emergency_deceleration=20_000)
    usual, result = rate(axis), rate(replace(axis, motion=stopping))
    assert result.static_safety == approx(30_000 / (245 + 50 * 20))
    for name in ("life_km", "life_h", "drive_force_n", "deflection_mm"):
        assert getattr(result, name) == approx(getattr(usual, name)), name


def test_the_stop_of_one_axis_counts_for_the_static_safety_of_those_stacked_with_it():
    def stopping(axis):
        return replace(axis, motion=replace(axis.motion, emergency_deceleration=30_000))

    def braking(axis):
        return replace(axis, motion=replace(axis.motion, acceleration=30_000))

    head, base = replace(HEAD, gravity=9800), replace(gantry(), carried=())
    for felt_by, pair in ((0, lambda f: (base, f(head))), (1, lambda f: (f(base), head))):
        usual, stopped, braked = (
            rate_bearings(stacked(*pair(change))[felt_by])
            for change in (replace, stopping, braking)
        )
        assert stopped.life_km == approx(usual.life_km)
        assert stopped.static_safety < 0.8 * usual.static_safety
        assert stopped.static_safety == approx(braked.static_safety, rel=0.1)


@pytest.mark.parametrize(
    ("motion", "acceleration", "speed"),
    [
        (Motion(300, cycles_per_minute=120), 4 * 300 / 0.25**2, 2400),
        (Motion(300, 1500, cycles_per_minute=120), 1500**2 / (1500 * 0.25 - 300), 1500),
        (Motion(300, 600, cycles_per_minute=1), 600**2 / 300, 600),
        (Motion(cycles_per_minute=30, moves=(Move("a", 300, 1), Move("b", -300))), 4800, 1200),
    ],
)
def test_a_cycle_rate_implies_a_least_acceleration(motion, acceleration, speed):
    result = rate_bearings(machine(carriage(), masses=(mass(10, (0, 0, 100)),), motion=motion))
    assert max(phase.acceleration for phase in result.phases) == approx(acceleration)
    assert max(phase.end_speed for phase in result.phases) == approx(speed)
    assert result.bearings[0].max_load_n == approx(24.5 + acceleration / 400)
    assert any(note.setting == "acceleration" for note in found(result, "assumed"))
    assert not found(result, "cycle-too-short")


def test_a_rate_that_the_speed_cannot_make_still_counts_its_inertia():
    """300 mm in a quarter of a second need 19.2 m/s² at any speed."""
    motion = Motion(300, 500, cycles_per_minute=120)
    result = rate_bearings(
        axis := machine(carriage(), masses=(mass(10, (0, 0, 100)),), motion=motion)
    )
    assert result.bearings[0].max_load_n == approx(24.5 + 19_200 / 400)
    assert result.life_h == approx(
        rate_bearings(replace(axis, motion=replace(motion, speed=None))).life_h
    )
    assert found(result, "cycle-too-short", "warning")[0].limit == approx(50)


def test_dwells_that_outlast_the_cycle_are_a_warning_without_a_speed_too():
    motion = Motion(cycles_per_minute=30, moves=(Move("out", 300, 3.0), Move("back", -300)))
    (warning,) = found(rate_bearings(machine(carriage(), motion=motion)), "cycle-too-short")
    assert (warning.value, warning.limit) == approx((30, 20))


def test_a_fast_cycle_without_an_acceleration_fails():
    settings = {"masses": (mass(12, (0, 0, 120)),), "required_life_h": 10_000, "load_factor": 1.5}
    motion = Motion(300, cycles_per_minute=120)
    axis = machine("MGN9H", (-30, 30), (-30, 30), guide="MGNR9", motion=motion, **settings)
    assert rate_bearings(axis).life_h == approx(5000, rel=0.1)


def test_which_kind_of_force_is_assumed_shows():
    def says(words, **kind):
        head = replace(HEAD, forces=pressed(10, **kind), gravity=9800)
        notes = found(rate_bearings(stacked(gantry(), head)[1]), "assumed")
        return any(words in note.message for note in notes)

    assert says("travels with the slide")
    assert not says("travels with the slide", stays=True)
    assert says("from outside")
    assert not says("from outside", internal=True)
