"""Ratings by direction, combination rules and rollers, against the makers' printed figures."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from linearguides import catalog
from linearguides.catalog.library import Library
from linearguides.sizing.life.direction import OPEN_FACTOR
from linearguides.sizing.model import Motion, Move
from tests.sizing.life.test_makers import stiff
from tests.sizing.machines import (
    bushing,
    carriage,
    changed,
    force,
    machine,
    pressed,
    rate_bearings,
    with_supports,
    worked,
)

THK_SR = {
    "rules": "thk-rail",
    "dynamic_lift_off_factor": 0.62,
    "static_lift_off_factor": 0.50,
    "dynamic_lateral_factor": 0.56,
    "static_lateral_factor": 0.43,
}


def askew(degrees, newtons=400):
    angle = math.radians(degrees)
    return (force((0, newtons * math.sin(angle), -newtons * math.cos(angle))),)


def with_rows(rows, **rating):
    part = bushing(**rating)
    return replace(part, dimensions={**part.dimensions, "ball_rows": rows})


@pytest.mark.parametrize(
    ("degrees", "dynamic", "static"), [(0, 1, 1), (180, 0.62, 0.5), (90, 0.56, 0.43)]
)
def test_a_radial_type_has_its_own_rating_in_each_direction(degrees, dynamic, static):
    result = rate_bearings(machine(carriage(**THK_SR), forces=askew(degrees, 4000), load_factor=1))
    assert result.life_km == approx(50 * (dynamic * 20) ** 3)
    assert result.static_safety == approx(static * 30)


def test_lift_off_with_a_lateral_load_meets_thks_equivalent_load():
    """THK, SR: P = P_lift + 1.155 P_lateral, against the lift-off rating."""
    result = rate_bearings(machine(carriage(**THK_SR), forces=(force((0, 1200, 1600)),)))
    assert result.static_safety == approx(0.5 * 30_000 / (400 + 1.155 * 300), rel=0.005)


def test_a_rail_that_moves_and_hangs_under_its_carriages_pulls_them():
    axis = machine(carriage(**THK_SR), forces=pressed(4000), motion=Motion(1e-6), gravity=0)
    guides = changed(changed(axis.guides, 0, moves=True), 1, moves=True)
    assert rate_bearings(replace(axis, guides=guides)).static_safety == approx(15, rel=1e-3)


def test_ikos_example_comes_out_of_a_users_table(tmp_path, monkeypatch):
    """ME25: the worst unit takes 1750 N radially and 1600 N sideways. Printed: 4410 km and 6.3."""
    table = tmp_path / "iko.csv"
    table.write_text(
        "designation,maker,kind,size,fits,dynamic_rating [N],static_rating [N],"
        "rating_distance [km],dynamic_combination,static_combination,length [mm],width [mm],"
        "mount_height [mm]\n"
        "ME25,IKO,carriage,25,ME 25,18100,21100,50,larger + 0.6 smaller,sum,83,73,33\n"
    )
    monkeypatch.setattr(catalog, "_library", Library())
    (part,) = catalog.load_catalog(table)
    load = (force((0, 4 * 1600, -4 * 1750), part.rating.points[0]),)
    result = rate_bearings(machine(part, forces=load, load_factor=1.5))
    assert result.life_km == approx(4410, rel=2e-3)
    assert result.static_safety == approx(6.3, abs=0.005)


def test_rollers_take_the_exponent_in_the_mean_load_and_in_the_life():
    part = carriage(rules="hiwin", distance_km=100, life_exponent=10 / 3)
    result = rate_bearings(machine(part, forces=pressed(8000, during="forward"), load_factor=1))
    assert result.life_km == approx(2 * 100 * 10 ** (10 / 3))
    assert worked(result.bearings[0], "e") == approx(10 / 3)


@pytest.mark.parametrize(
    ("rows", "dynamic", "static"), [(4, 1.15, 1.41), (5, 1.19, 1.46), (6, 1.06, 1.28)]
)
def test_between_two_rows_a_bushing_carries_what_iko_prints(rows, dynamic, static):
    part = with_rows(rows, rules="thk")
    between, on_row, unknown = (
        stiff(part, forces=askew(degrees), orientation=orientation, load_factor=1)
        for degrees, orientation in ((0, "aligned"), (180 / rows, "aligned"), (0, "unknown"))
    )
    assert (between.life_km / on_row.life_km) ** (1 / 3) == approx(dynamic, abs=0.01)
    assert between.static_safety / on_row.static_safety == approx(static, abs=0.01)
    assert (on_row.static_safety, unknown.static_safety) == approx((15, 15), rel=1e-3)


def test_three_rows_are_weaker_between_them():
    result = stiff(with_rows(3, rules="thk"), forces=askew(0), load_factor=1)
    assert result.life_km == approx(100 * (0.81 * 20) ** 3, rel=0.01)


def test_no_gain_is_claimed_where_the_maker_does_not_say_which_direction_it_rates():
    result = stiff(with_rows(4, rules="generic"), forces=askew(0), orientation="aligned")
    assert result.static_safety == approx(15)


@pytest.mark.parametrize(("degrees", "rating"), [(0, 1570), (30, 1230), (60, 1570), (15, 1294)])
def test_printed_ratings_are_joined_by_the_curve_of_the_rows(degrees, rating):
    """KN 20 has six rows. A quarter of the way from a row, C0 is 1.052 of that on it."""
    result = stiff(catalog.find("KN 20 B"), forces=askew(degrees), orientation="aligned")
    assert result.static_safety == approx(rating / 100, rel=2e-3)


@pytest.mark.parametrize("degrees", [0, 4.9, 5.1, 20, 36, 37, 90, 180])
def test_an_open_bushing_loses_its_rating_gradually(degrees):
    """Of 100 N, what presses it down counts against 1500 N, and the rest against 750 N."""
    angle = math.radians(degrees)
    down, across = 100 * math.cos(angle), 100 * math.sin(angle)
    expected = max(1 / (down / 1500 + across / 750), 7.5) if down > 0 else 7.5
    result = stiff(bushing(is_open=True, static_min_n=750), forces=askew(degrees))
    assert result.static_safety == approx(expected)


def test_a_moment_lifts_one_end_of_an_open_bushing():
    """10 N m on two with k = 0.1/mm are 500 N on each."""
    part = bushing(is_open=True, static_min_n=750, moment_factors=(0, 0.1, 0.1))
    pitch = (force((0, 0, 0), moment_nmm=(0, 1e4, 0)),)
    result = rate_bearings(with_supports(machine(part, (0,), forces=pitch)))
    assert result.static_safety == approx(750 / 500)


def test_the_factor_for_open_bushings_is_below_all_that_are_printed():
    ratings = [part.rating for part in catalog.parts() if part.rating and part.rating.is_open]
    printed = [r.static_min_n / r.static_n for r in ratings if r.static_min_n]
    printed += [r.dynamic_min_n / r.dynamic_n for r in ratings if r.dynamic_min_n]
    assert min(printed) - 0.01 < OPEN_FACTOR <= min(printed)


@pytest.mark.parametrize(
    "motion",
    [
        Motion(300, 400, cycles_per_minute=1),
        Motion(moves=(Move("out", 300, speed=400), Move("back", -300, 3000, 400))),
        Motion(moves=(Move("out", 300, speed=400), Move("back", -300, speed=5))),
    ],
)
def test_neither_a_pause_nor_a_slow_move_hides_pv(motion):
    """LPAR 20 may carry 675 N at 0.4 m/s."""
    under, over = (
        stiff(catalog.find("LPAR 20"), forces=pressed(4 * newtons), motion=motion)
        for newtons in (660, 690)
    )
    assert (under.passed, over.passed) == (True, False)
