"""Each maker's rules, against cases worked from the formulae of its catalogue."""

import math
from dataclasses import replace

import pytest

from linearguides import catalog
from linearguides.sizing.makers import (
    METHODS,
    advised_safety,
    drag_of,
    raceway_length,
    size_figures,
)
from linearguides.sizing.model import Motion
from tests.sizing.machines import (
    bushing,
    carriage,
    changed,
    errors,
    force,
    found,
    guide_for,
    machine,
    pressed,
    rate_bearings,
    worked,
)

approx = pytest.approx
ASKEW = (force((0, 1200, -1600)),)
"""300 N across and 400 N down on each of four bearings."""


def stiff(part, *args, hardness=60.0, **settings):
    """On shafts too thick to bend, so that only the maker's factors count."""
    guide = guide_for(part, 1000, dimensions={"diameter": 100.0}, hardness_hrc=hardness)
    return rate_bearings(machine(part, *args, guide=guide, **settings))


@pytest.mark.parametrize(
    ("rules", "load"), [("ntn-snr", 700), ("hiwin", 700), ("hiwin-mg", 550), ("generic", 700)]
)
def test_rails_combine_the_two_forces(rules, load):
    result = rate_bearings(machine(carriage(rules=rules), forces=ASKEW, load_factor=1.5))
    assert result.life_km == approx(50 * (20_000 / (1.5 * load)) ** 3)
    assert result.static_safety == approx(30_000 / load)


@pytest.mark.parametrize(
    ("rules", "factors"),
    [
        ("ntn-snr", (1.5, 2.0, 2.0, 3.5, 3.5)),
        ("nbs", (1.5, 2.0, 3.5, 3.5, 3.5)),
        ("hiwin", (1.2, 1.5, 1.5, 2.0, 3.5)),
        ("thk", (1.2, 1.5, 1.5, 2.0, 3.5)),
        ("ewellix-lls", (1.5, 1.5, 1.5, 1.5, 3.0)),
    ],
)
def test_the_load_factor_is_the_top_of_the_band_for_the_speed(rules, factors):
    symbol = "f_d" if rules == "ewellix-lls" else "f_W"
    for speed, factor in zip((250, 251, 1000, 2000, 2001), factors, strict=True):
        result = rate_bearings(
            machine(carriage(rules=rules), forces=ASKEW, motion=Motion(300, speed))
        )
        assert worked(result.bearings[0], symbol) == factor


def test_hiwin_moments_count_by_the_static_moment_ratings():
    load = (force((0, 30, -40), moment_nmm=(1000, 2000, 3000)),)
    point = rate_bearings(
        machine(carriage(rules="hiwin-mg"), [0], [0], forces=load, load_factor=1)
    ).bearings[0]
    combined = 40 + 15 + 30_000 * (1000 / 3e5 + 5000 / 2e5)
    assert point.static_safety == approx(30_000 / combined)
    assert point.life_km == approx(50 * (20_000 / combined) ** 3)


def test_ntn_snr_does_not_count_preload():
    loose, tight = (
        rate_bearings(machine(carriage(preload_fraction=share), forces=ASKEW))
        for share in (0, 0.08)
    )
    assert tight.life_km == loose.life_km


LLS = {"rules": "ewellix-lls", "distance_km": 100.0, "sizes": {"body_length": 20.0, "length": 28.0}}


def test_lls_moments_count_by_dynamic_ratings_for_life_and_static_ones_for_safety():
    moments = {"dynamic_moments_nmm": (14e3, 7e3, 7e3), "static_moments_nmm": (24e3, 11e3, 11e3)}
    load = (force((0, 10, -20), moment_nmm=(700, 350, 0)),)
    result = rate_bearings(
        machine(carriage(2500, 3900, **LLS, **moments), [0], [0], forces=load, load_factor=1.5)
    )
    assert result.life_km == approx(100 * (2500 / (1.5 * (30 + 2500 * 0.1))) ** 3)
    assert result.static_safety == approx(3900 / (1.5 * (30 + 3900 * (700 / 24e3 + 350 / 11e3))))


@pytest.mark.parametrize(("load", "resulting"), [(0, 200), (280, 200 * 1.5**1.5), (600, 600)])
def test_lls_preload_adds_to_the_load_until_it_lifts_off(load, resulting):
    part = carriage(2500, 3900, **LLS, preload_fraction=0.08)
    result = rate_bearings(machine(part, forces=pressed(4 * load), load_factor=1.2))
    assert result.life_km == approx(100 * (2500 / (1.2 * resulting)) ** 3)
    assert result.static_safety == approx(3900 / (1.2 * resulting))


def test_lls_short_stroke_and_close_carriages_shorten_life_but_not_static_safety():
    settings = {"forces": pressed(400), "load_factor": 1, "motion": Motion(12)}
    result = rate_bearings(machine(carriage(2500, 3900, **LLS), (-14.5, 14.5), **settings))
    assert result.life_km == approx(100 * 0.63 * (0.81 * 25) ** 3)
    assert result.static_safety == approx(39)
    apart = rate_bearings(machine(carriage(2500, 3900, **LLS), (-15, 15), **settings))
    assert apart.life_km == approx(100 * 0.63 * 25**3)


def test_ewellix_bushings_with_all_seven_factors():
    part = bushing(4000, 3000, dynamic_min_n=3000, static_min_n=1800)
    part = replace(part, dimensions={"length": 28.0, "diameter": 20.0, "raceway_length": 20.0})
    factors = {"diameter": 20.0, "hardness_factor": 0.66, "static_hardness_factor": 0.532}
    axis = machine(
        part,
        (-14.5, 14.5),
        guide=guide_for(part, 1000, dimensions=factors),
        forces=pressed(2400),
        gravity=0,
        motion=Motion(1e-4),
        reliability=95,
        lubrication_factor=0.5,
    )
    result = rate_bearings(axis)
    inertia = math.pi * 20**4 / 64
    arcmin = math.degrees(600 * 485.5 * 29 / (2 * 206_000 * inertia)) * 60
    f_m, f_s = 1.04 + arcmin * (0.006 - 0.0028 * arcmin), 1.3 * 1e-4 / 20
    assert 5 < arcmin < 15
    assert result.life_km == approx(
        100 * 0.62 * 0.5 * f_s * (0.81 * 0.66 * 0.75 * f_m * 4000 / 600) ** 3, rel=1e-4
    )
    assert result.static_safety == approx(0.532 * 1800 * f_m / 600, rel=1e-4)


@pytest.mark.parametrize(
    ("orientation", "degrees", "rating"),
    [("unknown", 0, 1000), ("aligned", 0, 1500), ("aligned", 90, 1000), ("aligned", 180, 1000)],
)
def test_the_maximum_rating_needs_an_aligned_bushing_that_is_pressed_down(
    orientation, degrees, rating
):
    angle = math.radians(degrees)
    load = (force((0, 400 * math.sin(angle), -400 * math.cos(angle))),)
    result = stiff(bushing(static_min_n=1000), forces=load, orientation=orientation)
    assert result.static_safety == approx(rating / 100)


def test_an_open_bushing_pulled_toward_its_gap_keeps_the_least_that_ewellix_prints():
    part = bushing(rules="nbs", distance_km=50, is_open=True)
    down, up = (stiff(part, forces=pressed(newtons), load_factor=1) for newtons in (400, -400))
    assert down.static_safety == approx(0.81 * 15)  # NBS counts all bushings on one shaft.
    assert down.life_km == approx(50 * (0.81 * 20) ** 3)
    assert up.static_safety == approx(0.42 * down.static_safety)
    assert up.life_km == approx(0.42**3 * down.life_km)


def test_a_moving_shaft_that_rests_in_upturned_open_bushings_presses_them_the_good_way():
    part = bushing(is_open=True)
    guide = guide_for(part, 1000, dimensions={"diameter": 100.0})
    axis = machine(part, guide=guide, forces=pressed(-400), motion=Motion(1e-6), gravity=0)
    guides = changed(changed(axis.guides, 0, moves=True), 1, moves=True)
    assert rate_bearings(replace(axis, guides=guides)).static_safety == approx(15)
    assert rate_bearings(axis).static_safety == approx(0.42 * 15)


def test_lbbr_25_has_its_best_dynamic_rating_in_another_direction():
    part = catalog.find("LBBR 25")
    result = stiff(part, forces=pressed(400), orientation="aligned")
    assert result.life_km == approx(60 * (part.rating.dynamic_min_n / 100) ** 3)
    assert result.static_safety == approx(part.rating.static_n / 100)


@pytest.mark.parametrize(
    ("hardness", "dynamic", "static"), [(58, 1, 1), (55, 0.845, 0.791), (51, 0.66, 0.532)]
)
def test_other_shafts_interpolate_the_hardness_factors(hardness, dynamic, static):
    result = stiff(bushing(rules="schaeffler"), forces=ASKEW, hardness=hardness)
    assert result.life_km == approx(100 * (dynamic * 2000 / 500) ** 3)
    assert result.static_safety == approx(static * 3)


def test_a_soft_shaft_takes_the_users_factors_and_no_factor_counts_twice():
    factors = {"hardness_factor": 0.4, "static_hardness_factor": 0.3}
    assert stiff(bushing(), forces=pressed(400), hardness=40, **factors).static_safety == approx(
        4.5
    )
    included = stiff(bushing(includes_shaft_hardness=True), forces=pressed(400), hardness=52)
    assert included.static_safety == approx(15)


@pytest.mark.parametrize(("percent", "factor"), [(90, 1), (92, 0.62), (97, 0.44), (99, 0.21)])
def test_reliability_takes_the_next_stricter_row(percent, factor):
    result = stiff(bushing(), forces=pressed(400), reliability=percent)
    assert result.life_km == approx(100 * factor * 0.6 * 20**3)


@pytest.mark.parametrize(
    ("series", "least"),
    [("KH", 4), ("KN-B", 4), ("KNO-B", 4), ("INA KH -PP", 4), ("other", 4), ("KSO", 2), ("KB", 2)],
)
def test_schaeffler_asks_more_static_safety_of_its_light_series(series, least):
    part = bushing(rules="schaeffler", bushing=series)
    assert advised_safety(part, None).usual == least
    assert errors(stiff(part, forces=pressed(2000))) == (
        {"safety-too-low"} if least == 4 else set()
    )


def test_thk_adds_k_times_the_moment_on_a_single_bushing_and_k2_on_a_pair():
    factors = {"moment_factors": (0, 0.257, 0.257), "pair_moment_factors": (0, 0.071, 0.071)}
    part = bushing(863, 1370, rules="thk", distance_km=50, **factors)
    load = {"forces": (force((0, 60, -80), moment_nmm=(0, 600, 800)),), "load_factor": 1.2}
    single, pair = stiff(part, [0], **load), stiff(part, (-22.5, 22.5), **load)
    assert single.life_km == approx(50 * (863 / (1.2 * (50 + 0.257 * 500))) ** 3)
    assert pair.life_km == approx(50 * (0.81 * 863 / (1.2 * (25 + 0.071 * 500))) ** 3)
    assert pair.static_safety == approx(0.81 * 1370 / (25 + 0.071 * 500))


@pytest.mark.parametrize(
    ("speed", "permissible"), [(50, 2700), (100, 2700), (400, 675), (4000, 67.5)]
)
def test_a_plain_bearing_is_held_to_the_pv_line_and_claims_no_life(speed, permissible):
    """LPAR 20: 680 mm² at 0.4 N/mm²·m/s, which the table rounds to 2700 N at 0.1 m/s."""
    part = catalog.find("LPAR 20")
    under, over = (
        stiff(part, forces=pressed(4 * permissible * ratio), motion=Motion(300, speed))
        for ratio in (0.99, 1.01)
    )
    assert under.passed
    assert errors(over) == {"overload"}
    assert (under.life_km, under.life_h, under.bearings[0].claims_life) == (None, None, False)
    assert worked(under.bearings[0], "p") == approx(0.99 * permissible / 680)
    assert under.static_safety == approx(part.rating.static_n / (0.99 * permissible))


def test_the_working_gives_the_life_and_safety_again():
    result = stiff(bushing(dynamic_min_n=1500), forces=ASKEW, hardness=55, reliability=96)
    point = result.bearings[0]
    value = {figure.symbol: figure.value for figure in point.working}
    assert all(figure.source for figure in (*point.working, *result.working, *result.inputs))
    rating = value["f_h"] * value["f_i"] * value["f_l"] * value["f_m"] * value["C"]
    life = value["c_1"] * value["c_2"] * value["f_s"] * value["L_0"] * (rating / 500) ** 3
    assert point.life_km == approx(life)
    assert point.static_safety == approx(value["f_h0"] * value["f_l0"] * value["C_0"] / value["F"])


def test_every_catalog_bearing_has_its_methods_figures_and_can_be_rated():
    for part in catalog.parts():
        if not part.is_bearing:
            continue
        rules = part.rating.rules
        assert rules in METHODS
        assert 0 < raceway_length(part) <= part.dimensions["length"], part.designation
        if rules == "ewellix-ball":
            assert "raceway_length" in size_figures(part), part.designation
        if rules in ("ewellix-ball", "ewellix-lls", "hiwin", "ntn-snr"):
            assert drag_of(part), part.designation


def test_a_catalog_note_reaches_the_result():
    result = stiff(catalog.find("LM20UU"), forces=pressed(100))
    assert "copies" in found(result, "catalog-note")[0].message
    assert not found(stiff(bushing(), forces=pressed(100)), "catalog-note")
