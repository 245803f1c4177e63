"""Stacked axes, against cases worked from equilibrium."""

import itertools
from dataclasses import replace

import numpy as np
import pytest

from linearguides.errors import Error
from linearguides.sizing.model import Axis, Carrier, Frame, Motion
from tests.sizing.machines import (
    bearing,
    carriage,
    errors,
    force,
    found,
    guide_for,
    machine,
    mass,
    placed,
    rate_bearings,
    turned,
)

approx = pytest.approx
ACROSS = Frame(x=(0, 1, 0), y=(-1, 0, 0))
UPWARD = Frame(x=(0, 0, 1), z=(-1, 0, 0))


def slide(label, frame, at, stroke, acceleration, **settings):
    """One carriage, modelled in the middle of its rail."""
    start = tuple(np.array(at) - 500 * np.array(frame.x))
    return Axis(
        label,
        (placed(f"{label} carriage", carriage(), at, frame=frame),),
        (placed(f"{label} rail", guide_for(carriage(), 1000), start, frame=frame),),
        motion=Motion(stroke, 1000, acceleration),
        key=label,
        **settings,
    )


HEAD = slide("Y", ACROSS, (0, 50, 100), 300, 4000, masses=(mass(20, (0, 50, 150), "Head"),))


def gantry(head=HEAD):
    """A 30 kg bridge on four carriages, 200 along by 500 across, with the drive at their height."""
    return machine(
        carriage(),
        (-100, 100),
        (-250, 250),
        masses=(mass(30, (0, 0, 50)),),
        motion=Motion(400, 1000, 5000),
        load_factor=1,
        carried=(head,),
    )


def test_two_axes_worked_from_equilibrium():
    """The carriages at +Y, with the head at y = 200 and braking or starting at 4 m/s².

    Weight: 50 · 9.8 / 4 = 122.5 N. The head's offset: 196 · 200 / (2 · 500) = 39.2 N.
    Its inertia of 80 N: 80 · 150 / (2 · 500) = 12 N down, and 20 N across.
    X at 5 m/s²: pitch (150 · 50 + 100 · 150) / (2 · 200) = 56.25 N,
    and yaw 100 · 200 / (2 · 200) = 50 N.
    """
    result = rate_bearings(gantry())
    down, running = 122.5 + 39.2, 122.5 + 39.2 + 12 + 20
    # Where pitch presses the carriage down, its yaw force points along -Y, and +Y where it lifts.
    pressed_down = down + 56.25 + max(12 + abs(20 - 50), -12 + abs(-20 - 50))
    lifted = down - 56.25 + 12 + 20 + 50
    point = bearing(result, "B100,250")
    assert point.max_load_n == approx(max(pressed_down, lifted))
    loads = [phase.load_n for phase in point.phases[:3]]
    assert loads == approx([lifted, running, pressed_down])
    mean = ((lifted**3 + 2 * running**3 + pressed_down**3) / 4) ** (1 / 3)
    assert point.mean_load_n == approx(mean)
    assert point.life_km == approx(50 * (20_000 / mean) ** 3)
    assert point.governing_position == "Y at the end of its stroke"
    assert bearing(result, "B100,-250").governing_position == "Y at the start of its stroke"
    assert "Y at the end of its stroke" in found(result, "governing-position")[0].message
    assert result.moving_mass_kg == 50
    assert result.center_of_mass_mm == approx((0, 20, 90))
    assert sum(item.mass_kg for item in result.masses) == 50


def test_the_lower_axis_feels_a_process_force_where_the_carried_slide_takes_it():
    drill = force((0, 0, -1000), (0, 50, 0), during="standstill")
    head = replace(HEAD, masses=(), forces=(drill,))
    axis = replace(gantry(head), masses=())
    assert bearing(rate_bearings(axis), "B100,250").max_load_n == approx(250 + 1000 * 200 / 1000)


def test_the_carried_bearings_feel_the_lower_axis_accelerate():
    """100 N across at 50 mm above the carriage, on top of 196 N of weight."""
    still = replace(HEAD, motion=Motion(300), gravity=9800)
    shaken = replace(still, carriers=(Carrier("X", (1, 0, 0), Motion(400, 1000, 2000, 5000)),))
    assert rate_bearings(still).bearings[0].max_load_n == approx(196)
    assert rate_bearings(shaken).bearings[0].max_load_n == approx(196 + 100 + 30_000 * 5000 / 3e5)


def three_axes():
    cut = force((30, -50, 200), (80, 50, 0), during="forward")
    spindle = slide(
        "Z", UPWARD, (60, 50, 200), 100, 3000, masses=(mass(8, (80, 60, 180)),), forces=(cut,)
    )
    return gantry(replace(HEAD, carried=(spindle,)))


def test_three_axes_match_a_search_over_single_rigid_slides():
    """Each state of Y and Z is built as one slide, with their inertia as outside forces."""
    worst = np.zeros(4)
    for y, z, a_y, a_z, cuts in itertools.product(
        (-150, 0, 150), (-50, 50), (-4, 4), (-3, 3), (0, 1)
    ):
        head, spindle = (0, 50 + y, 150), (80, 60 + y, 180 + z)
        forces = (
            force((0, -20 * a_y, 0), head),
            force((0, -8 * a_y, -8 * a_z), spindle),
            force((30 * cuts, -50 * cuts, 200 * cuts), (80, 50 + y, z)),
        )
        masses = (mass(30, (0, 0, 50)), mass(20, head), mass(8, spindle))
        rigid = rate_bearings(replace(gantry(), carried=(), masses=masses, forces=forces))
        worst = np.maximum(worst, [point.max_load_n for point in rigid.bearings])
    result = rate_bearings(three_axes())
    assert [point.max_load_n for point in result.bearings] == approx(worst)
    assert ", Z at the " in result.bearings[0].governing_position
    assert result.moving_mass_kg == 58


def test_turning_a_stack_changes_nothing():
    assert rate_bearings(turned(three_axes(), 5)).life_km == approx(
        rate_bearings(three_axes()).life_km
    )


def test_an_unknown_mass_or_position_above_fails_the_axis_below():
    unweighed = rate_bearings(gantry(replace(HEAD, masses=(mass(None, key="Motor"),))))
    assert found(unweighed, "unknown-mass", "error")[0].objects == ("Motor",)
    assert (unweighed.life_km, unweighed.moving_mass_kg) == (None, None)
    assert errors(rate_bearings(gantry(replace(HEAD, guides=())))) == {"off-guide"}


def test_a_stack_of_six_is_rated_and_one_of_seven_refused():
    def tower(count):
        return replace(HEAD, carried=(tower(count - 1),) if count > 1 else ())

    assert rate_bearings(tower(6)).moving_mass_kg == 120
    with pytest.raises(Error, match="more than 6 axes"):
        rate_bearings(tower(7))


def test_too_many_combinations_are_refused_before_they_are_built():
    with pytest.raises(Error, match="load cases"):
        rate_bearings(replace(gantry(), carried=(HEAD,) * 40))
