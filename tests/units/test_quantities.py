import random
import re
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy
import pytest

from linearguides import units
from linearguides.errors import Error
from linearguides.paths import PACKAGE
from linearguides.units import parsers
from linearguides.units.unit import EVERYDAY

READINGS = [
    ("1,5 kg", "mass", 1.5),
    ("0,125 kg", "mass", 0.125),
    ("1 200 mm", "length", 1200),
    ("1\u202f200,5\u00a0mm", "length", 1200.5),
    ("1'200 mm", "length", 1200),
    ("1,200.5 mm", "length", 1200.5),
    ("1.200,5 mm", "length", 1200.5),
    ("1,200,000 mm", "length", 1_200_000),
    ("9.807 m/s^2", "acceleration", 9807),
    ("2 m/s²", "acceleration", 2000),
    ("2m/s2", "acceleration", 2000),
    ("2 m s⁻²", "acceleration", 2000),
    ("2 m/s/s", "acceleration", 2000),
    ("2 m/s**2", "acceleration", 2000),
    ("40 °C", "temperature", 40),
    ("40° C", "temperature", 40),
    ("104 °F", "temperature", 40),
    ("313.15 K", "temperature", 40),
    ("10 lb", "mass", 4.5359237),
    ("10 lbf", "force", 44.482216152605),
    ("3 kgf", "force", 29.41995),
    ("−800 N", "force", -800),
    ("4.02 kN", "force", 4020),
    ("2e3 N", "force", 2000),
    ("2 MN", "force", 2e6),
    ("20 N·m", "moment", 20_000),
    ("20 Nm", "moment", 20_000),
    ("1 lbf-in", "moment", 112.98482902762),
    ("30 m/min", "speed", 500),
    ("20 000 h", "time", 72e6),
    ("7.85 g/cm³", "density", 7.85e-6),
    ("200 N/µm", "stiffness", 200_000),
    ("30′", "angle", 0.5),
    ('.5"', "length", 12.7),
    ("2 yd", "length", 1828.8),
    ("95 %", "percent", 95),
    (95, "percent", 95),
    ("1200", "length", 1200),
    (0, "speed", 0),
    (numpy.float32(2), "mass", 2),
    (Fraction(1, 2), "force", 0.5),
    (Decimal("1.5"), "number", 1.5),
]


@pytest.fixture(params=["pint", "FreeCAD"])
def either_parser(request, monkeypatch):
    """Runs a test as on a machine with pint, and as in a FreeCAD bundle without it."""
    pytest.importorskip(request.param)
    if request.param == "FreeCAD":
        monkeypatch.setitem(sys.modules, "pint", None)
        monkeypatch.setattr(parsers, "_registry", parsers._registry.__wrapped__)
    parsers.parse_unit.cache_clear()
    yield
    parsers.parse_unit.cache_clear()


@pytest.mark.parametrize(("value", "dimension", "expected"), READINGS)
def test_reads(either_parser, value, dimension, expected):
    assert units.read(value, dimension, "x") == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("value", "dimension", "cause"),
    [
        ("1,200 kg", "mass", "1200 or 1.200"),
        ("5 kg", "length", "that is a mass"),
        ("10 lb", "force", "lbf"),
        ("2 m/s", "acceleration", "that is a speed"),
        ("5 deg", "number", "that is an angle"),
        ("-1 kg", "mass", "negative"),
        ("-300 °C", "temperature", "absolute zero"),
        (1, "speed", "no unit"),
        (0, "temperature", "no unit"),
        (float("nan"), "length", "finite"),
        (float("inf"), "length", "finite"),
        pytest.param(10**5000, "length", "finite", id="huge"),
        ("nan mm", "length", "finite"),
        ("1e999 mm", "length", "finite"),
        ("1e308 km", "length", "finite"),
        ("1.2.3 mm", "length", "number"),
        ("", "length", "number"),
        ("12 34 mm", "length", "arithmetic"),
        ("2*3 mm", "length", "arithmetic"),
        ("1/2 in", "length", "arithmetic"),
        ("1 m + 2 mm", "length", "arithmetic"),
        ("1 ft 2 in", "length", "arithmetic"),
        ("2 pi mm", "length", "arithmetic"),
        ("2 mpim", "length", "known unit"),
        ("2 radpiinches", "length", "known unit"),
        ("2 ton", "mass", "known unit"),
        ("2 wombats", "mass", "known unit"),
        (True, "number", "quantity"),
        (numpy.bool_(True), "number", "quantity"),
        (None, "length", "quantity"),
        ([1], "length", "quantity"),
    ],
)
def test_refuses_by_name_and_cause(either_parser, value, dimension, cause):
    with pytest.raises(Error, match=f"^stroke cannot be .*{cause}"):
        units.read(value, dimension, "stroke")


def test_minimum():
    assert units.read(0, "mass", "mass") == 0
    with pytest.raises(Error, match="greater than zero"):
        units.read("0 mm", "length", "length", minimum="positive")


SHARED_SYMBOLS = "mm µm cm dm m km in thou ft g kg t lb oz s min h N kN lbf MPa deg rad"


@pytest.mark.parametrize("symbol", [*SHARED_SYMBOLS.split(), "yd", "mi", "mg", "mN", "MN", "nm"])
def test_pint_and_freecad_agree_with_each_other_and_with_us(symbol):
    pytest.importorskip("pint")
    pytest.importorskip("FreeCAD")
    by_pint = parsers.ask_pint(symbol)
    for other in (parsers.ask_freecad(symbol), EVERYDAY.get(symbol, by_pint)):
        assert other.powers == by_pint.powers
        assert other.factor == pytest.approx(by_pint.factor, rel=1e-5)


@pytest.mark.parametrize("symbol", ["kgf", "daN", "bar", "ml", "arcmin", "day", "year", "ms"])
def test_units_that_freecad_lacks_agree_with_pint(symbol):
    pytest.importorskip("pint")
    assert parsers.ask_pint(symbol).powers == EVERYDAY[symbol].powers
    assert parsers.ask_pint(symbol).factor == pytest.approx(EVERYDAY[symbol].factor)


def test_pint_quantities():
    quantity = pytest.importorskip("pint").UnitRegistry().Quantity
    assert units.read(quantity(3, "kgf"), "force", "x") == pytest.approx(29.41995)
    assert units.read(quantity(40, "degC"), "temperature", "x") == 40
    assert units.read(quantity(30, "degree"), "angle", "x") == pytest.approx(30)
    assert units.read_vector(quantity(numpy.array([1, 2, 3]), "m"), "length", "x") == (
        1e3,
        2e3,
        3e3,
    )
    assert units.dimension_of(quantity(5, "hour")) == "time"
    for wrong in (quantity(1, "kg"), quantity(1, "A"), quantity(numpy.ones(2), "m")):
        with pytest.raises(Error):
            units.read(wrong, "length", "x")


def test_freecad_quantities():
    freecad = pytest.importorskip("FreeCAD")
    quantity = freecad.Units.Quantity
    assert units.read(quantity("5 kN"), "force", "x") == 5000
    assert units.read(quantity("2 N*m"), "moment", "x") == 2000
    assert units.read(quantity("313.15 K"), "temperature", "x") == 40
    assert units.read(quantity("7850 kg/m^3"), "density", "x") == pytest.approx(7.85e-6)
    assert units.read_vector(freecad.Vector(1, 2, 3), "length", "x") == (1, 2, 3)
    with pytest.raises(Error, match="that is a length"):
        units.read(quantity("5 mm"), "force", "x")


def test_vectors():
    assert units.read_vector(("2 N m", 0, "0"), "moment", "moment") == (2000, 0, 0)
    for wrong in ("123", (1, 2), 5, None, {1, 2, 3}, (1, 2, "3 kg")):
        with pytest.raises(Error, match=r"^at "):
            units.read_vector(wrong, "length", "at")


def test_dimension_of():
    values = ("20000 h", "5000 km", "20,000 h", 5, "5", "soon?")
    assert [units.dimension_of(v) for v in values] == ["time", "length", "time", None, None, None]


def test_everyday_units_do_not_load_pint():
    pytest.importorskip("pint")
    program = (
        "import sys; from linearguides import units; units.read('2 m/s²', 'acceleration', 'a');"
        "sys.exit('pint' in sys.modules)"
    )
    assert subprocess.run(["/usr/bin/python3", "-c", program], cwd=PACKAGE.parent).returncode == 0


def test_fuzz_gives_a_finite_number_or_our_error(either_parser):
    rng = random.Random(8)
    pieces = [*"0123456789.,  -+eE*/^()²⁻°%'\"_\0\n\ud800٣", *EVERYDAY, "nan", "if", "pi", "dB"]
    pieces += ["degR", "delta_", "1e308", "**", "lambda", "Y", "y", "sin", "dimensionless"]
    accepted = 0
    for _ in range(4000):
        text = rng.choice(["", "1", "2,5 "]) + "".join(rng.choices(pieces, k=rng.randint(0, 4)))
        units.dimension_of(text)
        try:
            assert numpy.isfinite(units.read(text, rng.choice(list(units.DIMENSIONS)), "x"))
            accepted += 1
        except Error:
            pass
    assert accepted > 100


def test_the_tables_in_the_manual():
    manual = (PACKAGE.parent / "docs" / "quantities.md").read_text("utf-8")
    readings = re.findall(r"^\| `(.*)` \| ([\d.]+) (.*) \|$", manual, re.M)
    refusals = re.findall(r"^\| `(.*)` \| (\w+) \| .* \|$", manual, re.M)
    assert readings and refusals
    for text, number, unit in readings:
        assert units.read(text, units.dimension_of(f"1 {unit}"), "x") == pytest.approx(
            float(number)
        )
    for text, dimension in refusals:
        with pytest.raises(Error):
            units.read(text, dimension, "x")
