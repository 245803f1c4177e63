"""Guides modelled out of true, and fits, against the limits in the makers' tables."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from linearguides import catalog
from linearguides.sizing.model import Frame
from tests.sizing.machines import carriage, changed, found, machine, pressed, rate_bearings, turned

HGH20 = catalog.configure(catalog.find("HGH20CA"), preload="Z0")
"""HIWIN permits it 25 µm out of parallel, and 130 µm in height over 500 mm."""


def rails(part=HGH20, *, roll=0.0, lift=0.0, apart=0.0, rise=0.0):
    """Two rails of 1000 mm, 500 mm apart, with the second one and its carriages out of true."""
    axis = machine(part, ys=(0, 500), forces=pressed(1000))
    sine, cosine = math.sin(math.radians(roll)), math.cos(math.radians(roll))
    a, r = apart / 1000, rise / 1000
    frame = Frame(x=(1, a, r), y=(-a, cosine, sine), z=(-r, -sine, cosine))

    def out_of_true(parts, index):
        x = parts[index].frame.origin[0]
        return changed(parts, index, frame=frame, at=(x, 500 + a * x, lift + r * x))

    bearings = out_of_true(out_of_true(axis.bearings, 2), 3)
    return replace(axis, bearings=bearings, guides=out_of_true(axis.guides, 1))


@pytest.mark.parametrize(
    ("error", "status"),
    [
        ({"apart": 0.024}, "pass"),
        ({"apart": 0.026}, "marginal"),
        ({"apart": 0.11}, "fail"),
        ({"rise": 0.12}, "pass"),
        ({"rise": 0.14}, "fail"),
        ({"lift": 0.12}, "pass"),
        ({"lift": -0.14}, "marginal"),
        ({"lift": 20}, "pass"),
        ({"roll": 0.014}, "pass"),
        ({"roll": -0.016}, "marginal"),
        ({"roll": 5}, "fail"),
        ({"roll": 45}, "pass"),
        ({"roll": 90}, "pass"),
        ({"roll": 91}, "fail"),
    ],
)
def test_past_the_makers_limit_warns_and_far_past_it_fails(error, status):
    assert rate_bearings(rails(**error)).status == status
    assert rate_bearings(turned(rails(**error), 3)).status == status


def test_the_finding_has_the_makers_limit_for_the_preload():
    tight = catalog.configure(HGH20, preload="ZB")
    (level,) = found(rate_bearings(rails(tight, lift=0.06)), "mounting-error")
    (roll,) = found(rate_bearings(rails(roll=5)), "mounting-error")
    assert (level.value, level.limit) == approx((0.06, 0.05))
    assert (roll.value, roll.limit) == approx((5, math.degrees(0.13 / 500)))


def test_a_limit_that_is_not_printed_says_so():
    (finding,) = found(
        rate_bearings(rails(carriage(rules="generic"), roll=1)), "mounting-error", "error"
    )
    assert "assumed" in finding.message


def test_a_carriage_that_is_rolled_on_its_rail_warns():
    axis, turn = rails(), math.radians(2)
    frame = Frame(y=(0, math.cos(turn), math.sin(turn)), z=(0, -math.sin(turn), math.cos(turn)))
    frame = replace(frame, origin=axis.bearings[0].frame.origin)
    result = rate_bearings(replace(axis, bearings=changed(axis.bearings, 0, frame=frame)))
    assert "rolled by 2°" in found(result, "off-guide", "warning")[0].message


@pytest.mark.parametrize(
    ("part", "fits", "severity"),
    [
        ("LM20UU", {"shaft_tolerance": "g6"}, None),
        ("LM20UU", {"shaft_tolerance": "h5"}, None),
        ("LM20UU", {"shaft_tolerance": "h7"}, "note"),
        ("LM20UU", {"shaft_tolerance": "k6"}, "warning"),
        ("LME20UU", {"shaft_tolerance": "k6"}, None),
        ("LBCR 20", {"shaft_tolerance": "h9"}, "warning"),
        ("LBCR 20", {"housing_tolerance": "K6"}, None),
        ("LBCR 20", {"housing_tolerance": "P7"}, "warning"),
        ("LUCR 20", {"housing_tolerance": "P7"}, None),
        ("KN20-B", {"guide": "LJMH 20"}, "warning"),
        ("KN20-B", {"guide": "LJM 20"}, None),
    ],
)
def test_a_fit_is_held_against_those_that_the_maker_advises(part, fits, severity):
    result = rate_bearings(machine(part, length=600, forces=pressed(200), **fits))
    assert {item.severity for item in found(result, "unadvised-fit")} == {severity} - {None}
