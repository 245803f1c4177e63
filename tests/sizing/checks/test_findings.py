"""For each finding, a design that raises it and a near one that does not.

Four bearings share a central load equally, so each limit is worked out from a quarter of it.
"""

import math
from dataclasses import replace

import pytest

from linearguides.sizing.model import Frame, Motion, Move, Support
from tests.sizing.machines import (
    bushing,
    carriage,
    changed,
    force,
    found,
    guide_for,
    machine,
    mass,
    pressed,
    rate_bearings,
    with_blocks,
    with_supports,
)

PLAIN = bushing(rules="ewellix-plain", distance_km=None)
RUNNING = Motion(300, 500)


def on_rails(load=4000, part=None, **settings):
    """C = 20 kN, C0 = 30 kN, 70 mm long and 200 mm apart: 730 mm of free travel."""
    settings = {"forces": pressed(load), "load_factor": 1, "motion": RUNNING} | settings
    return machine(part or carriage(), **settings)


def on_shafts(load=400, part=None, **settings):
    """Supported, so that nothing bends. C = 2 kN and C0 = 1.5 kN, 45 mm long."""
    part = replace(part or bushing(), rating=replace((part or bushing()).rating, is_open=True))
    return with_supports(on_rails(load, part, **settings))


def at_mid_span(load, part=None, **settings):
    """Two pinned shafts, 20 by 1000 mm, without their own weight. Each takes half the load."""
    part = part or bushing(90_000, 90_000, misalignment_arcmin=600)
    settings = {"gravity": 0, "motion": Motion(1e-3, 100)} | settings
    return on_rails(load, part, xs=(-25, 25), **settings)


EI = 206_000 * math.pi * 20**4 / 64
SAG_PER_N = 475**2 * (3 * 1000 - 4 * 475) / (6 * EI) / 4
"""Two loads, each 475 mm from its end: F a² (3 l - 4 a) / (6 EI)."""
STRESS_PER_N = 475 / (math.pi * 20**3 / 32) / 4
ARCMIN_PER_N = 475 * (1000 - 2 * 475) / (2 * EI) / 4 * 180 * 60 / math.pi


def bearing_moved(y=0.0, x=-100.0):
    axis = on_rails()
    return replace(axis, bearings=changed(axis.bearings, 0, at=(x, -100 + y, 0)))


def guide_turned(divergence):
    sine = divergence / 1000
    cosine = math.sqrt(1 - sine * sine)
    axis = on_rails()
    frame = Frame(x=(cosine, sine, 0), y=(-sine, cosine, 0))
    return replace(axis, guides=changed(axis.guides, 1, frame=frame))


def with_guide(**changes):
    return on_rails(guide=guide_for(carriage(), 1000, **changes))


def on_hardness(hrc):
    return on_shafts(guide=guide_for(bushing(), 1000, hardness_hrc=hrc))


def moving_guides(count):
    axis = on_rails()
    guides = (replace(guide, moves=i < count) for i, guide in enumerate(axis.guides))
    return replace(axis, guides=tuple(guides))


def tilted(degrees):
    angle = math.radians(degrees)
    return on_rails(down=(0, math.sin(angle), math.cos(angle)))


def gap_turned(degrees):
    sine, cosine = math.sin(math.radians(degrees)), math.cos(math.radians(degrees))
    axis = on_shafts()
    frame = Frame(y=(0, cosine, sine), z=(0, -sine, cosine))
    return replace(axis, bearings=changed(axis.bearings, 0, frame=frame))


def on_one_shaft(y, **settings):
    return on_shafts(ys=[0], forces=(force((0, 0, -100), (0, y, 0)),), **settings)


def with_roller(backward_y):
    forces = (
        force((0, 0, -100), (0, 50, 0), "Out", during="forward"),
        force((0, 0, -100), (0, backward_y, 0), "Back", during="backward"),
    )
    roller = Support("Roller", "Roller", (0, 100, 0), (0, 0, 1))
    return on_shafts(ys=[0], forces=forces, supports=(roller,))


def pulled_roller(y):
    return on_one_shaft(y, supports=(Support("Roller", "Roller", (0, 100, 0), (0, 0, 1)),))


def cycle(*distances, **settings):
    moves = tuple(Move(f"move {i}", distance) for i, distance in enumerate(distances))
    return on_rails(motion=Motion(speed=500, moves=moves), **settings)


def near_pair(gap):
    """Touching, the two would have 0.81 of their rating, and so 0.53 of their 400 000 km."""
    return on_rails(xs=(-35 - gap / 2, 35 + gap / 2), required_life_km=300_000)


# The code, its severity, the design as a function of one figure, and the two figures.
# fmt: off
CASES = [
    ("life-too-short", "error", lambda km: on_rails(required_life_km=km), 400_400, 399_600),
    ("life-too-short", "error", lambda h: on_rails(required_life_h=h), 222_500, 222_000),
    ("safety-too-low", "error", lambda s: on_rails(required_safety=s), 30.1, 29.9),
    ("safety-too-low", "error", on_rails, 60_100, 59_900),
    ("safety-too-low", "warning", lambda f: on_rails(f, required_safety=1), 60_100, 59_900),
    ("overload", "error", on_rails, 40_100, 39_900),
    ("overload", "error", lambda f: on_rails(forces=pressed(f, during="standstill")),
     60_100, 59_900),
    ("overload", "error", lambda f: on_shafts(f, PLAIN), 1610, 1590),
    ("minimum-load", "warning", on_shafts, 159, 161),
    ("too-fast", "error", lambda v: on_rails(motion=Motion(300, v)), 5010, 4990),
    ("too-fast", "error", lambda a: on_rails(motion=Motion(300, 500, a)), 50_100, 49_900),
    ("too-fast", "warning", lambda v: on_rails(part=carriage(rules="hiwin"), motion=Motion(300, v)),
     5010, 4990),
    ("temperature", "error", lambda t: on_rails(temperature=t), 81, 79),
    ("temperature", "error", lambda t: on_shafts(temperature=t), -21, -19),
    ("temperature", "warning", lambda t: on_rails(temperature=t), -21, -19),
    ("temperature", "warning", lambda t: on_shafts(part=PLAIN, temperature=t), 31, 29),
    ("short-stroke", "warning", lambda s: on_rails(motion=Motion(s, 500)), 49, 51),
    ("unconstrained", "error", on_one_shaft, 1, 0),
    ("unconstrained", "error",
     lambda xs: with_blocks(at_mid_span(10, shaft_ends="pinned"), *xs), [-490], [-490, 490]),
    ("free-to-turn", "warning", lambda ys: on_shafts(ys=ys), [0], [-25, 25]),
    ("support-reverses", "warning", with_roller, -1, 1),
    ("overtravel", "error", lambda s: on_rails(motion=Motion(s, 500)), 731, 729),
    ("overtravel", "error", lambda s: on_rails(motion=Motion(300, 500, stroke_start_mm=s)),
     431, 429),
    ("overtravel", "error",
     lambda s: with_blocks(on_rails(40, bushing(), motion=Motion(s, 500)), -400, 400), 536, 534),
    ("off-guide", "note", bearing_moved, 0.06, 0.04),
    ("off-guide", "warning", bearing_moved, 0.31, 0.29),
    ("off-guide", "error", bearing_moved, 10.1, 9.9),
    ("off-guide", "error", lambda x: bearing_moved(x=x), -476, -474),
    ("size-mismatch", "error", lambda fits: with_guide(fits=fits), "Other 20", "Test 20"),
    ("misaligned", "error", guide_turned, 0.11, 0.09),
    ("misaligned", "error", lambda f: at_mid_span(f * 15 / ARCMIN_PER_N, bushing(9e4, 9e4)),
     1.01, 0.99),
    ("misaligned", "warning", lambda f: at_mid_span(f * 15 / ARCMIN_PER_N, PLAIN),
     1.02, 0.98),
    ("closed-on-supported", "error",
     lambda is_open: with_supports(on_rails(400, bushing(is_open=is_open))), False, True),
    ("closed-on-supported", "error", gap_turned, 16, 14),
    ("overlap", "error", lambda x: on_rails(xs=(-x, x)), 34, 35),
    ("mixed-guides", "error", moving_guides, 1, 2),
    ("overhead", "warning", tilted, 44, 46),
    ("deflection-too-large", "error",
     lambda f: at_mid_span(100, allowed_deflection_mm=f * 100 * SAG_PER_N, clearance_mm=0),
     0.99, 1.01),
    ("unknown-deflection", "warning",
     lambda ends: on_rails(40, allowed_deflection_mm=1, shaft_ends=ends), None, "clamped"),
    ("unknown-frequency", "warning",
     lambda ends: on_rails(masses=(mass(5),), required_frequency_hz=1, shaft_ends=ends),
     None, "clamped"),
    # 4 kg on four springs of 1 N/µm: √(4e6 / 4) / 2π = 159.2 Hz.
    ("frequency-too-low", "error",
     lambda hz: on_rails(masses=(mass(4),), bearing_stiffness=1e3, required_frequency_hz=hz),
     159.5, 159),
    # Balanced along the travel, it stays in the middle of its play.
    ("loose", "warning",
     lambda mm: on_shafts(0, down=(1, 0, 0), clearance_mm=mm, allowed_deflection_mm=0.05,
                          tool_point_mm=(0, 0, 0)),
     0.101, 0.099),
    ("support-pulls", "warning", pulled_roller, -1, 1),
    ("jamming", "error", lambda y: on_shafts(part=PLAIN, drive_mm=(0, y, 0)), 478, 474),
    ("large-sag", "warning", lambda f: at_mid_span(f * 5 / SAG_PER_N), 1.01, 0.99),
    ("shaft-stress", "error", lambda f: at_mid_span(f * 340 / STRESS_PER_N), 1.01, 0.99),
    # A push at y makes 2 · y / 200 times itself on the bearings, of which 0.21 is friction.
    ("jamming", "warning", lambda y: on_shafts(part=PLAIN, drive_mm=(0, y, 0)), 400, 394),
    ("lubricant", "note", lambda f: on_shafts(f, bushing(rules="schaeffler")), 810, 790),
    ("close-bearings", "warning", near_pair, 34, 36),
    ("unknown-hardness", "error", on_hardness, 19, 20),
    ("soft-shaft", "warning", on_hardness, 50, 51),
    ("unknown-hardness", "error", on_hardness, None, 58),
    ("unknown-life", "error", lambda v: on_rails(required_life_h=1, motion=Motion(300, v)),
     None, 1),
    ("unknown-life", "error", lambda s: on_rails(required_life_km=1, motion=Motion(s, 500)), 0, 99),
    ("unknown-life", "error", lambda km: on_shafts(part=PLAIN, required_life_km=km), 1, None),
    ("unknown-speed", "error", lambda v: on_shafts(part=PLAIN, motion=Motion(300, v)), None, 100),
    ("unknown-mass", "error", lambda kg: on_rails(masses=(mass(kg),)), None, 0),
    ("unknown-move", "error", lambda name: cycle(9, -9, forces=pressed(9, during=name)),
     "move 2", "move 1"),
    ("idle-load", "warning", lambda back: cycle(100, back, forces=pressed(9, during="backward")),
     100, -100),
    ("open-cycle", "warning", lambda back: cycle(100, back), -99, -100),
    ("no-motion", "warning", lambda s: on_rails(motion=Motion(s, 500)), 0, 1),
    ("cycle-too-short", "warning", lambda n: on_rails(motion=Motion(300, 500, None, None, n)),
     51, 49),
    ("unloaded", "warning", lambda kg: on_rails(forces=(), masses=(mass(kg),)), 0, 0.001),
    ("no-bearing", "error", lambda xs: on_rails(xs=xs), [], [0]),
    ("out-of-range", "error", lambda percent: on_rails(reliability=percent), 99.5, 99),
    ("caution", "warning", lambda traits: on_rails(part=replace(carriage(), traits=traits)),
     {"caution": "Look out."}, {}),
]
# fmt: on


@pytest.mark.parametrize(
    ("code", "severity", "design", "raising", "near"),
    CASES,
    ids=[f"{number}-{case[0]}" for number, case in enumerate(CASES)],
)
def test_a_design_raises_it_and_a_near_one_does_not(code, severity, design, raising, near):
    result = rate_bearings(design(raising))
    findings = found(result, code, severity)
    assert findings
    assert all(each.objects and each.cure for each in findings)
    assert severity != "error" or not result.passed
    assert severity != "warning" or result.status != "pass"
    assert not found(rate_bearings(design(near)), code, severity)


@pytest.mark.parametrize(
    ("words", "settings"),
    [
        ("whole free travel", {"motion": Motion(300)}),
        ("no inertia", {"motion": Motion(acceleration=1000)}),
        ("speed is unknown", {"motion": Motion(speed=100)}),
        ("drive acts", {"drive_mm": (0, 0, 0)}),
        ("room temperature", {"temperature": 20}),
        ("No life is required", {"required_life_km": 1}),
        ("90 %", {"reliability": 90}),
        ("static safety of 2", {"required_safety": 2}),
        ("c2", {"lubrication_factor": 0.6}),
        ("minimum ratings count", {"orientation": "aligned"}),
        ("pinned at its ends", {"shaft_ends": "clamped"}),
        ("N/µm", {"bearing_stiffness": 1e4}),
        ("The play of", {"clearance_mm": 0.0}),
    ],
)
def test_a_default_shows_until_it_is_given(words, settings):
    def assumed(**given):
        part = bushing(dynamic_min_n=1500, static_min_n=1000)
        result = rate_bearings(machine(part, forces=pressed(40), **({"motion": Motion()} | given)))
        return any(words in each.message for each in found(result, "assumed"))

    assert assumed()
    assert not assumed(**settings)


def test_any_plastic_bushing_is_warned_of_heat():
    for temperature, is_warned in ((25, False), (45, True)):
        axis = machine("RJ4JP-01-12", temperature=temperature, motion=Motion(100, 100))
        assert bool(found(rate_bearings(axis), "temperature", "warning")) == is_warned


@pytest.mark.parametrize(
    ("part", "setting", "value"),
    [
        ("RJ4JP-01-12", "hardness_factor", 0.01),
        ("RJ4JP-01-12", "static_hardness_factor", 0.01),
        ("HGH15CA", "shaft_tolerance", "f7"),
        ("HGH15CA", "housing_tolerance", "H8"),
    ],
)
def test_a_setting_that_is_for_other_bearings_changes_nothing_and_says_so(part, setting, value):
    axis = machine(part, forces=pressed(20), motion=Motion(100, 100), length=400)
    plain, result = rate_bearings(axis), rate_bearings(replace(axis, **{setting: value}))
    assert (result.passed, result.static_safety) == (True, plain.static_safety)
    assert [item.setting for item in found(result, "idle-setting")] == [setting]
