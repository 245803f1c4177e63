"""Masses that go as one are rated as if sizing had seen each."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from linearguides.sizing.answer import answer
from linearguides.sizing.model import Motion, Move
from linearguides.sizing.rate import rate
from tests.sizing.machines import G, carriage, found, machine, mass, random_rods

MOVES = (Move("out", 100.0),)
CUBES = tuple(
    mass(1.0, (-95.0 + n % 20 * 10, -70.0 + n // 20 * 10, 50.0), f"Cube{n}") for n in range(300)
)


def loaded(*masses):
    return machine(carriage(), masses=(*CUBES, *masses), motion=Motion(moves=MOVES))


def test_three_hundred_cubes_weigh_evenly_on_four_carriages():
    result = answer(loaded())
    assert result.static_safety == approx(30_000 / (300 * G / 1000 / 4))
    assert result.masses == CUBES


@pytest.mark.parametrize("seed", range(3))
def test_scattered_masses_give_the_same_figures(seed):
    places = np.random.default_rng(seed).uniform(-80, 80, (40, 3))
    axis = random_rods(seed)
    more = (mass(0.05, tuple(at), f"Bit{n}") for n, at in enumerate(places.tolist()))
    axis = replace(axis, masses=(*axis.masses, *more))
    one, each = answer(axis), rate(axis)
    for name in ("static_safety", "deflection_mm", "natural_frequency_hz", "center_of_mass_mm"):
        assert getattr(one, name) == approx(getattr(each, name), rel=1e-6)


@pytest.mark.parametrize(
    ("odd", "code"),
    [
        (mass(None, key="Odd"), "unknown-mass"),
        (mass(2.0, key="Odd", during="milling"), "unknown-move"),
        (mass(2.0, key="Odd", during="backward"), "idle-load"),
    ],
)
def test_a_finding_names_its_mass_among_many(odd, code):
    assert [each.objects for each in found(answer(loaded(odd)), code)] == [("Odd",)]


def test_a_negative_mass_does_not_vanish_in_the_sum():
    assert found(answer(loaded(mass(-1.0))), "out-of-range", "error")
