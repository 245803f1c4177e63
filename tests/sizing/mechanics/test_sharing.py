"""Load sharing: the catalogues' layouts, odd ones, and what holds for any."""

from dataclasses import replace

import numpy as np
import pytest

from linearguides.sizing.layout.tracks import guides_of
from linearguides.sizing.model import Axis, Frame, Motion, Support
from linearguides.sizing.rate import rate
from tests.sizing.machines import (
    G,
    bearing,
    bushing,
    carriage,
    changed,
    errors,
    force,
    guide_for,
    machine,
    mass,
    placed,
    pressed,
    random_axis,
    rate_bearings,
    turned,
    worked,
)

approx = pytest.approx
WALL = Frame(y=(0, 0, -1), z=(0, 1, 0))
BACKWARD = Frame(x=(-1, 0, 0), y=(0, -1, 0))


def test_two_carriages_on_one_rail_take_pitch_as_a_couple_and_share_the_roll():
    result = rate_bearings(
        machine(carriage(), (-100, 100), [0], forces=(force((0, 0, -1000), (50, 30, 0)),))
    )
    rear, front = (b.phases[0] for b in result.bearings)
    assert (rear.force_n[2], front.force_n[2]) == approx((-250, -750))
    assert rear.moment_nmm == front.moment_nmm == approx((-15_000, 0, 0))
    assert front.load_n == approx(750 + 30_000 * 15_000 / 3e5)


def test_one_carriage_on_each_of_two_rails_takes_roll_as_a_couple_and_shares_the_pitch():
    result = rate_bearings(
        machine(carriage(), [0], (-100, 100), forces=(force((0, 0, -1000), (30, 50, 0)),))
    )
    left, right = (b.phases[0] for b in result.bearings)
    assert (left.force_n[2], right.force_n[2]) == approx((-250, -750))
    assert left.moment_nmm == approx((0, 15_000, 0)) == right.moment_nmm


def test_points_share_in_proportion_to_their_stiffness():
    axis = machine(carriage(stiffness_n_per_mm=2e5), (-200, 0, 200), [0], forces=pressed(1000))
    axis = replace(axis, bearings=changed(axis.bearings, 1, part=carriage(stiffness_n_per_mm=6e5)))
    assert [b.max_load_n for b in rate_bearings(axis).bearings] == approx([200, 600, 200])


def test_without_a_printed_stiffness_it_grows_about_as_the_root_of_the_static_rating():
    axis = machine(carriage(), (-200, 0, 200), [0], forces=pressed(1000))
    axis = replace(axis, bearings=changed(axis.bearings, 1, part=carriage(static=120_000)))
    assert [b.max_load_n for b in rate_bearings(axis).bearings] == approx([250, 500, 250], rel=0.05)


def staggered(ahead):
    axis = machine(carriage(), [0], (-100, 100), forces=(force((0, 0, 0), moment_nmm=(0, 0, 1e4)),))
    bearings = changed(axis.bearings, 0, at=(ahead, -100, 0))
    return max(b.max_load_n for b in rate_bearings(replace(axis, bearings=bearings)).bearings)


def test_the_worst_load_is_the_same_on_both_sides_of_the_change_over():
    lever = 2e5 / 30_000
    alone = 1e4 / 2 / lever
    assert [staggered(x) for x in (0, 0.5, 2 * lever - 1e-4, 2 * lever + 1e-4)] == approx(
        [alone] * 4, rel=1e-4
    )
    assert staggered(100) == approx(100)


def test_a_touching_pair_takes_the_printed_k2_and_the_contact_factor():
    part = carriage(moment_factors=(0.1, 0.14, 0.14), pair_moment_factors=(0.1, 0.025, 0.025))
    load = {"forces": (force((0, 0, -1000), (100, 0, 0)),), "load_factor": 1}
    touching = rate_bearings(machine(part, (-35, 35), [0], **load))
    assert [b.max_load_n for b in touching.bearings] == approx([500 + 0.025 * 1e5] * 2)
    assert touching.life_km == approx(50 * (0.81 * 20_000 / 3000) ** 3)
    assert touching.static_safety == approx(0.81 * 30_000 / 3000)
    apart = rate_bearings(machine(part, (-50, 50), [0], **load))
    assert apart.static_safety == approx(30_000 / 1500)


def test_each_bearing_combines_its_load_in_its_own_frame():
    """One rail is turned 45° about the travel, so its carriages feel both components."""
    half = 0.5**0.5
    tilted = Frame(y=(0, half, -half), z=(0, half, half))
    axis = machine(carriage(), forces=pressed(1000))
    bearings = changed(changed(axis.bearings, 2, frame=tilted), 3, frame=tilted)
    result = rate_bearings(
        replace(axis, bearings=bearings, guides=changed(axis.guides, 1, frame=tilted))
    )
    assert [b.max_load_n for b in result.bearings] == approx([250, 250, 500 * half, 500 * half])


def test_a_carriage_on_a_wall_takes_weight_offsets_as_yaw_instead_of_pitch():
    part = carriage(static_moments_nmm=(3e5, 2e5, 1e5))
    axis = machine(part, [0], [0], forces=(force((0, 0, -100), (50, 0, 0)),))
    on_wall = replace(
        axis,
        bearings=changed(axis.bearings, 0, frame=WALL),
        guides=changed(axis.guides, 0, frame=WALL),
    )
    assert rate_bearings(axis).bearings[0].max_load_n == approx(100 + 30_000 * 5000 / 2e5)
    assert rate_bearings(on_wall).bearings[0].max_load_n == approx(100 + 30_000 * 5000 / 1e5)


def test_a_guide_that_points_backward_changes_only_what_forward_means():
    loads = (force((-500, 0, 0), (0, 0, 100), during="forward"),)
    axis = machine(carriage(), masses=(mass(20, (30, 40, 50)),), forces=loads)

    def reversed_guide(index):
        y = axis.guides[index].frame.origin[1]
        return rate_bearings(
            replace(axis, guides=changed(axis.guides, index, frame=BACKWARD, at=(500, y, 0)))
        )

    plain, second, first = rate_bearings(axis), reversed_guide(1), reversed_guide(0)
    assert second.bearings[2].phases == plain.bearings[2].phases
    assert second.stroke_mm == approx(plain.stroke_mm)
    assert first.direction == (-1, 0, 0)
    assert first.life_km == approx(plain.life_km)


def test_a_roller_takes_the_roll_that_bushings_on_one_shaft_cannot():
    axis = machine(bushing(), (-50, 50), [0], forces=(force((0, 0, -100), (0, 100, 0)),))
    assert errors(rate_bearings(axis)) == {"unconstrained"}
    result = rate_bearings(
        replace(axis, supports=(Support("R", "Roller", (20, 400, 0), (0, 0, 1)),))
    )
    assert result.passed
    assert worked(result, "F") == approx(-25)
    assert [b.phases[0].force_n[2] for b in result.bearings] == approx([-42.5, -32.5])


def test_a_roller_relieves_a_rail_of_roll_but_takes_nothing_from_two_rails():
    roller = (Support("R", "Roller", (0, 400, 0), (0, 0, 1)),)
    load = (force((0, 0, -100), (0, 100, 0)),)
    one = rate_bearings(machine(carriage(), ys=[0], forces=load, supports=roller))
    assert worked(one, "F") == approx(-25, rel=0.002)
    assert worked(rate_bearings(machine(carriage(), forces=load, supports=roller)), "F") == 0


def test_moving_guides_sweep_the_load_past_the_standing_bearings():
    """100 N travels ±200 mm over bearings 200 mm apart: each has 50 + x/2 N, from -50 to 150."""
    axis = machine(carriage(), (-100, 100), [0], forces=pressed(100), motion=Motion(400))
    result = rate_bearings(replace(axis, guides=changed(axis.guides, 0, moves=True)))
    for point in result.bearings:
        assert point.max_load_n == approx(150)
        assert point.mean_load_n == approx(((150**4 + 50**4) / 4 / 200) ** (1 / 3), rel=0.001)


def test_moving_guides_go_forward_until_their_start_reaches_the_bearings():
    axis = machine(carriage(), (100, 300), [0], forces=pressed(100), motion=Motion())
    assert rate_bearings(axis).stroke_mm == approx((-565, 165))
    moving = replace(axis, guides=changed(axis.guides, 0, moves=True))
    assert rate_bearings(moving).stroke_mm == approx((-165, 565))


def test_a_sloppy_bushing_does_not_make_a_lever_of_its_error():
    axis = machine(bushing(), (-50, 50), [0], forces=(force((0, 0, -10), (0, 20, 0)),))
    result = rate_bearings(replace(axis, bearings=changed(axis.bearings, 0, at=(-50, 6, 0))))
    assert errors(result) == {"unconstrained"}
    assert bearing(result, "B-50,0").position_mm == approx((-50, 0, 0))


def test_guides_are_found_by_geometry_and_the_right_size_wins():
    part = bushing()
    other = guide_for(bushing(diameter=25), 1000)
    guides = [
        placed("wrong size", other, (0, 0, 0)),
        placed("near", guide_for(part, 1000), (0, 1, 0)),
        placed("far", guide_for(part, 1000), (0, 11, 0)),
        placed("behind", guide_for(part, 400), (0, 0, 0)),
        placed(
            "across", guide_for(part, 1000), (500, -500, 0), frame=Frame(x=(0, 1, 0), y=(-1, 0, 0))
        ),
    ]
    here = placed("B", part, (500, 0, 0))
    assert [guide.key for guide in guides_of(here, guides)] == ["near"]
    assert [guide.key for guide in guides_of(here, guides[:1])] == ["wrong size"]
    assert guides_of(here, guides[2:]) == ()


@pytest.mark.parametrize("seed", range(16))
def test_forces_and_moments_balance_for_any_layout(seed):
    axis = random_axis(seed)
    result = rate_bearings(axis)
    x, drive = np.array(result.direction), np.array(axis.drive_mm)
    (table,), (push,) = axis.masses, axis.forces
    for index, phase in enumerate(result.phases):
        pull = table.mass_kg * (np.array(result.down) * G - phase.acceleration * x) / 1000
        outside = [(pull, table.center_mm), (np.array(push.force_n), push.at_mm)]
        outside.append((-x * (x @ (pull + push.force_n)), drive))
        loads = [(b.phases[index], b.position_mm) for b in result.bearings]
        assert sum(np.array(load.force_n) for load, _ in loads) == approx(
            sum(f for f, _ in outside), abs=1e-4
        )
        assert sum(np.cross(at, load.force_n) + load.moment_nmm for load, at in loads) == approx(
            sum(np.cross(at, f) for f, at in outside) + push.moment_nmm, abs=1e-2
        )


@pytest.mark.parametrize("on_shafts", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_turning_the_machine_and_gravity_together_changes_nothing(seed, on_shafts):
    axis = random_axis(seed, on_shafts)
    before, after = rate(axis), rate(turned(axis, seed))
    for name in ("life_km", "static_safety", "drive_force_n", "shaft_sag_mm", "tool_deflection_mm"):
        assert getattr(after, name) == approx(getattr(before, name), rel=1e-6), name
    assert [b.max_load_n for b in after.bearings] == approx([b.max_load_n for b in before.bearings])
    assert [f.code for f in after.findings] == [f.code for f in before.findings]


@pytest.mark.parametrize("xs", [[0], (-150, 150), (-250, 0, 250)])
@pytest.mark.parametrize("ys", [[0], (-150, 150)])
def test_moving_a_carriage_a_millimetre_changes_life_by_a_few_per_cent(xs, ys):
    axis = machine(
        carriage(), xs, ys, masses=(mass(50, (120, 80, 90)),), motion=Motion(300, 500, 2000)
    )
    life = rate_bearings(axis).life_km
    for index, moved in enumerate(axis.bearings):
        x, y, z = moved.frame.origin
        for step in (-1, 1):
            bearings = changed(axis.bearings, index, at=(x + step, y, z))
            assert rate_bearings(replace(axis, bearings=bearings)).life_km == approx(life, rel=0.04)


def test_the_order_of_bearings_changes_no_load():
    axis = random_axis(3)
    shuffled = Axis(**vars(axis) | {"bearings": (axis.bearings[0], *axis.bearings[:0:-1])})
    loads = [
        {b.key: b.max_load_n for b in rate_bearings(each).bearings} for each in (axis, shuffled)
    ]
    assert loads[1] == approx(loads[0])
