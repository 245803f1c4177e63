"""Every row of the Ewellix bushings, units and shafts, held to physics and to printed values."""

import math
import re
import subprocess
import sys
from itertools import pairwise
from shutil import which

import pytest

from linearguides import Error, catalog
from linearguides.catalog.holes import hole_positions
from linearguides.paths import CATALOG, ROOT
from tests.catalog.ewellix_parts import book, bushing_of, families, family, variants

BEARINGS = ("bushing", "plain-bushing", "unit")
TEXTS = [
    ROOT.parent / "shared" / "catalogs" / f"ewellix-bearings-{edition}.txt"
    for edition in ("en-2020", "de-2024")
]
needs_texts = pytest.mark.skipif(not TEXTS[0].exists(), reason="needs the catalogue's text")


def ratings(part):
    rating = part.rating
    return rating.dynamic_min_n, rating.dynamic_n, rating.static_min_n, rating.static_n


def test_every_series_is_there():
    series = """LBBR LPBR LBCR LBCD LBCT LBCF LBHT LPAR LPAT LUHR LUJR LTBR LTDR LQBR LUCR LUCD LUCS
        LUCE LUCT LUCF LUNR LUND LUNS LUNE LUNT LUNF LVCR LVCD LTCR LTCD LTCT LTCF LQCR LQCD LQCT
        LQCF LHCR LHCS LHCT LJM LJMR LJMS LJMH LJT LSCS LSHS LSNS LRCB LRCC LZAU SP VN-LHC"""
    forms = [f"{name} PB" for name in ("LUHR", "LUJR", "LTBR", "LTDR", "LQBR")]
    forms += [
        f"L{name} PA" for name in ("UCR", "UCT", "UNR", "UNT", "VCR", "TCR", "TCT", "QCR", "QCT")
    ]
    forms += ["LUCT BH", "LEBS A", "LEAS A", "LEAS B", "LZBU A", "LZBU B"]
    assert families() == sorted([*series.split(), *forms])


@pytest.mark.parametrize("name", families(*BEARINGS, "slide"))
def test_ratings_are_ordered_and_rise_with_size(name):
    parts = family(name)
    for part in parts:
        if part.rating.rules == "ewellix-ball":
            low, high, static_low, static_high = ratings(part)
            assert 0.4 * high < low <= high, part.designation
            assert 0.4 * static_high < static_low <= static_high, part.designation
            assert part.rating_distance_km == 100
    for small, large in pairwise(parts):
        assert small.size < large.size
        assert small.dynamic_rating_n < large.dynamic_rating_n, large.designation
        assert small.static_rating_n < large.static_rating_n, large.designation
        changes_to_open_design_a = large.size == 50 and large.rating.bushing in ("LBCT", "LBCF")
        if large.rating.rules == "ewellix-ball" and not changes_to_open_design_a:
            assert small.rating.dynamic_min_n < large.rating.dynamic_min_n, large.designation
            assert small.rating.static_min_n < large.rating.static_min_n, large.designation
        if large.kind != "slide":
            assert small.mass_kg < large.mass_kg, large.designation


@pytest.mark.parametrize("name", families("unit"))
def test_a_unit_is_rated_as_its_bushings(name):
    count = {"T": 2, "Q": 4}.get(name[1], 1)
    for unit in family(name):
        one = bushing_of(unit)
        assert len(unit.rating.points) == count
        assert unit.rating.rules == one.rating.rules
        assert unit.rating.is_open == one.rating.is_open == ("opening_angle" in unit.dimensions)
        assert unit.rating.misalignment_arcmin == one.rating.misalignment_arcmin
        assert unit.dimensions["bushing_diameter"] == one.dimensions["outer_diameter"]
        assert unit.mass_kg > count * one.mass_kg
        if one.kind == "plain-bushing":
            assert unit.dynamic_rating_n == count * one.dynamic_rating_n
            assert unit.rating.dynamic_fast_n == count * one.rating.dynamic_fast_n
            assert unit.static_rating_n == count * one.static_rating_n
        else:
            factors = (count**0.7, count**0.7, count, count)
            expected = [factor * value for factor, value in zip(factors, ratings(one), strict=True)]
            assert ratings(unit) == pytest.approx(expected, rel=0.025), unit.designation


def test_plain_ratings_are_pressures_on_the_contact_area():
    for part in book("plain-bushing"):
        area = part.size * part.dimensions["contact_length"]
        rating = part.rating
        pressures = [
            load / area for load in (rating.dynamic_n, rating.dynamic_fast_n, rating.static_n)
        ]
        assert pressures == pytest.approx([4, 0.1, 14], rel=0.04), part.designation
        assert part.rating_distance_km is None


def test_open_and_self_aligning_series():
    bushings = book("bushing", "plain-bushing")
    assert {p.family for p in bushings if p.rating.is_open} == {"LBCT", "LBCF", "LBHT", "LPAT"}
    tilting = {
        (p.family, p.rating.misalignment_arcmin) for p in bushings if p.rating.misalignment_arcmin
    }
    assert {(name, round(angle)) for name, angle in tilting} == {("LBCD", 30), ("LBCF", 30)}


def test_the_unit_of_the_makers_example():
    unit = catalog.find("LQCD 20-2LS")
    assert unit.designation == "LQCD 20 D-2LS"
    assert ratings(unit) == (4550, 6700, 4500, 7200)
    assert sorted(unit.rating.points) == [(x, y, 0) for x in (-42.5, 42.5) for y in (-36, 36)]
    assert catalog.guides_for(unit)[0].designation == "LJM 20"
    assert catalog.fixtures_for(unit)[0].designation == "LEAS 20 A"


@pytest.mark.parametrize(
    ("designation", "expected"),
    [
        ("LTCD 20 D-2LS", (2800, 4150, 2240, 3600)),
        ("LTCR 20 D-2LS", (3550, 5300, 3250, 5300)),
        ("LUCS 50", (9650, 13400, 7200, 12200)),
        ("LUHR 25", (2080, 2080, 1560, 1800)),
        ("LQBR 40", (14300, 14300, 18000, 20000)),
        ("LQCD 50", (21200, 30000, 16600, 28000)),
        ("LBHT 20 A", (1460, 2650, 1430, 2650)),
        ("LTDR 16 PB", (None, 3060, None, 10800)),
        ("LZAU 40-2LS", (14600, 25000, 12000, 23600)),
    ],
)
def test_ratings_that_one_edition_misprints(designation, expected):
    assert ratings(catalog.find(designation)) == expected


@pytest.mark.parametrize(
    "designation",
    ["LUCS 50", "LUHR 25", "LTDR 16 PB", "LEBS 12 A", "LZAU 40", "LTCF 20", "LTCR 20"],
)
def test_a_corrected_row_says_so(designation):
    assert catalog.find(designation).note


def test_open_size_40_warns_of_the_weaker_design():
    warned = {part.designation for part in book() if "caution" in part.traits}
    open_series = ("LBCT", "LBCF")
    rated = book(*BEARINGS, "slide")
    assert warned == {
        p.designation for p in rated if p.size == 40 and p.rating.bushing in open_series
    }
    assert "LZAU 40-2LS" in warned


def test_seals_and_stainless_steel_leave_the_ratings_alone():
    for part in book("bushing", "unit"):
        assert {variant.rating for variant in variants(part)} == {part.rating}


def test_a_stainless_tandem_unit_is_always_sealed():
    with pytest.raises(Error, match="2LS"):
        catalog.find("LTCD 20 D/HV6")


def test_shaft_masses_and_hardness():
    hardness = {"LJMR": (52, 0.69, 0.582), "LJMS": (51, 0.66, 0.532)}
    for shaft in book("shaft"):
        size = shaft.dimensions
        area = math.pi / 4 * (size["diameter"] ** 2 - size.get("inner_diameter", 0) ** 2)
        assert shaft.mass_per_metre_kg == pytest.approx(area * 7.85e-3, rel=0.04, abs=0.005)
        assert ("inner_diameter" in size) == (shaft.family == "LJT")
        assert (shaft.hardness_hrc, size["hardness_factor"], size["static_hardness_factor"]) == (
            hardness.get(shaft.family, (60, 1, 1))
        )
        assert shaft.traits["tolerance"] == ("h7" if shaft.family == "LJMH" else "h6")


@pytest.mark.parametrize(
    ("shaft", "numbers"),
    [
        ("LJM 3", [2]),
        ("LJM 6", [1, 2, 3, 10]),
        ("LJMR 14", [1, 2, 3, 4, 5, 10]),
        ("LJM 20", [1, 2, 3, 4, 5, 6, 7, 8, 10]),
        ("LJT 20", [1, 2, 3, 10]),
    ],
)
def test_machining_on_offer(shaft, numbers):
    codes = [choice.code for choice in catalog.offered(catalog.find(shaft))["machining"]]
    assert codes == [f"ESSC {number}" for number in numbers]


def test_radial_threads_start_at_half_a_pitch_unless_the_customer_says_otherwise():
    standard = catalog.find("LJM 25x600 ESSC 6")
    assert hole_positions(standard) == (60, 180, 300, 420, 540)
    assert hole_positions(catalog.find("LRCB 25 x 600")) == hole_positions(standard)
    with pytest.raises(Error, match="60"):
        catalog.configure(standard, end_distance_mm=30)
    own = catalog.configure(standard, machining="ESSC 7", end_distance_mm=30)
    assert hole_positions(own)[0] == 30


def test_a_shaft_on_its_support_weighs_as_both():
    assert catalog.find("LJM 20x600 ESSC 8").total_mass_kg == pytest.approx(
        0.6 * 2.47 + 0.8, abs=0.01
    )


def test_only_a_shaft_to_the_customers_drawing_may_be_jointed():
    with pytest.raises(Error, match="6000"):
        catalog.find("LJM 20x7000 ESSC 2")
    assert catalog.find("LJM 20x7000 ESSC 10").length_mm == 7000


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("LBCD20D-2LS", "LBCD 20 D-2LS"),
        ("lbbr 6-ls/hv6", "LBBR 6 A-LS/HV6"),
        ("LUCT 20 BH-2LS/HV6", "LUCT 20 BH-2LS/HV6"),
        ("LTCD 20 PA", "LTCR 20 PA"),
        ("LJM 20x1500", "LJM 20x1500 ESSC 2"),
        ("LZBU 20 A-2LS x 1200", "LZBU 20 A-2LS x 1200"),
        ("SP-10x17x3", "SP-10x17x03/SEAL"),
        ("VN-LHC40", "VN-LHC 40"),
    ],
)
def test_order_codes(text, code):
    assert catalog.order_code(catalog.find(text)) == code


def test_every_variant_is_found_by_its_order_code():
    for part in book():
        for variant in variants(part):
            sized = (
                catalog.configure(variant, length_mm=400 if part.size > 3 else 200)
                if part.cut_to_length
                else variant
            )
            again = catalog.find(catalog.order_code(sized))
            assert (again.designation, again.options) == (sized.designation, sized.options)


@needs_texts
@pytest.mark.parametrize("text", TEXTS, ids=lambda path: path.stem)
def test_every_printed_designation_is_found(text):
    chapter = text.read_text(encoding="utf-8").split("\n3.1.1 ")[-1].split("\n4.1 ")[0]
    cells = re.split(r"[|\t\n]", re.sub(r"\^\{[^}]*\}|[¹²³⁴⁵ⁿ]+⁾", "", chapter))
    printed = {cell.strip() for cell in cells if re.fullmatch(r" *L[A-Z]{2,3} \d[-/ \dA-Z]*", cell)}
    assert len(printed) > 1000
    for designation in printed:
        assert catalog.find(designation).size == float(re.search(r"\d+", designation)[0])


@needs_texts
def test_the_tables_are_what_the_script_extracts(tmp_path):
    script = ROOT / "scripts" / "extract" / "ewellix.py"
    python = which("python3") or sys.executable
    subprocess.run([python, "-B", script, *TEXTS, "--output", tmp_path], check=True)
    extracted = {path.name: path.read_text("utf-8") for path in tmp_path.iterdir()}
    kept = {path.name: path.read_text("utf-8") for path in (CATALOG / "ewellix").glob("*.csv")}
    del kept["options.csv"]
    assert extracted == kept
