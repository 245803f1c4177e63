"""Options, holes and order codes of the profile rails, against the makers' own examples."""

import pytest

from linearguides import catalog
from linearguides.catalog.holes import hole_positions
from linearguides.errors import Error
from tests.catalog.rail_parts import ACCESSORIES, CARRIAGES, RAILS, name


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("LGBR25L01600N-2-0-20.0N", "LGBR 25 L 01600 N -2 -0 -20.0 N"),
        ("lgbr 25 c 9000", "LGBR 25 C 09000 N -1 -1 -30.0 N"),
        ("LGMR 12 x 195", "LGMR 12 L 00195 N -1 -0 -10.0 N"),
        ("LGBCH25BNSSNZ1-N", "LGBCH 25 BN SS N Z1 -N"),
        ("LGBCH30BN3EEL01600HZ2-3-0-20.0N", "LGBCH 30 BN EE H Z2 -N"),
        ("LGMC 12 WN 2 BB L 00190 N Z1 - 2 - 0 -15.0 N", "LGMC 12 WN BB N Z1 -N"),
        ("LGMX7BN", "LGMX 07 BN BB N Z1 -N"),
        ("LGB30-BEL-H 105 / 1050 -35", "LGB30-BEL-H 105/1050-35"),
        ("LGB15-BEL-H x 410", "LGB15-BEL-H 55/440-22"),
        ("LGB25-CS x 1600", "LGB25-CS01600"),
        ("LG-CAP8B for LGBR35", "LG-CAP8B"),
        ("mgn12h", "MGN12HZ0C"),
        ("MGN 12 C Z1 P M + U", "MGN12CZ1PM+U"),
        ("HGW25CA2R1600ZAPII+DD", "HGW25CAZAP+DD"),
        ("HGR25R1240EP", "HGR25R1240P E20"),
        ("MGNR12R995PM", "MGNR12R995PM E10"),
        ("LLSHC 12 TAR T0 P5 ZRC", "LLSHC 12 TAR T0 P5 ZRC"),
        ("LLSHS12LAR3T1-850P1/W2E10", "LLSHC 12 LAR T1 P1"),
        ("LLSHC 9 TA T2", "LLSHC 9 TA T2 P5"),
        ("LLSWR 12-0550 P5 D E0 ZRC", "LLSWR 12-550 P5 E0 ZRC"),
        ("LLSHR 12-550 P5 E10 ZRC", "LLSHR 12-550 P5 E10 ZRC"),
    ],
)
def test_order_code(text, code):
    assert catalog.order_code(catalog.find(text)) == code


ONE_OF_EACH_FAMILY = list({part.family: part for part in RAILS + CARRIAGES}.values())


@pytest.mark.parametrize("part", ONE_OF_EACH_FAMILY, ids=name)
def test_every_option_survives_its_order_code(part):
    part = catalog.configure(part, length_mm=433) if part.cut_to_length else part
    for option, choices in catalog.offered(part).items():
        for choice in choices:
            chosen = catalog.configure(part, **{option: choice.code})
            assert catalog.find(catalog.order_code(chosen)) == chosen


def test_every_designation_names_its_own_part():
    for part in RAILS + CARRIAGES + ACCESSORIES:
        assert catalog.find(part.designation) == part


@pytest.mark.parametrize(
    ("designation", "length", "first", "count"),
    [
        ("LGBR 15", 160, 20, 3),
        ("LGBR 45", 3825, 22.5, 37),
        ("LGBR 55", 420, 30, 4),
        ("LGMR 07", 40, 5, 3),
        ("LGMR 09", 875, 7.5, 44),
        ("LGMW 15", 1430, 15, 36),
        ("HGR20R", 4000, 20, 67),
        ("HGR65R", 1270, 35, 9),
        ("EGR30U", 3960, 20, 50),
        ("MGNR12", 695, 10, 28),
        ("MGWR9", 1970, 10, 66),
        ("LLSHR 12", 550, 12.5, 22),
        ("LLSHR 12", 560, 5, 23),
        ("LLSHR 12", 559, 17, 22),
    ],
)
def test_holes_of_standard_lengths(designation, length, first, count):
    positions = hole_positions(catalog.configure(catalog.find(designation), length_mm=length))
    assert (positions[0], length - positions[-1], len(positions)) == (first, first, count)


@pytest.mark.parametrize(
    ("designation", "seal", "length"),
    [
        ("LGBCH 25 FN", "EE", 85.7),
        ("LGBXS 15 BS", "WW", 61.4),
        ("LGBCH 55 BE", "GG", 222.6),
        ("LGBCH 30 FN", "ES", 98.8),
        ("LGBCH 30 FN", "LL", 94.8),
        ("HGH20CA", "KK", 87.5),
        ("EGH15SA", "ZZ", 41.7),
    ],
)
def test_seals_add_length(designation, seal, length):
    part = catalog.configure(catalog.find(designation), seal=seal)
    assert part.dimensions["length"] == length


@pytest.mark.parametrize(
    ("designation", "preload", "fraction"),
    [("LGBCH 25 FN", "Z3", 0.08), ("HGH20CA", "ZA", 0.07), ("LLSWC 9 LA", "T2", 0.08)],
)
def test_preload(designation, preload, fraction):
    part = catalog.configure(catalog.find(designation), preload=preload)
    assert part.rating.preload_fraction == fraction


@pytest.mark.parametrize(
    ("designation", "wish", "offered"),
    [
        ("LGMC 12 BN", {"preload": "Z2"}, "Z0, Z1"),
        ("LGMC 12 BN", {"seal": "EE"}, "BB, AA"),
        ("LGBCH 25 FN", {"precision": "U", "preload": "Z0"}, "Z1, Z2, Z3"),
        ("EGH15CA", {"preload": "ZB"}, "Z0, ZA"),
        ("MGN7C", {"seal": "U"}, "standard"),
        ("EGR20R", {"mounting": "U"}, "R, T"),
        ("LG-CAP1", {"material": "brass"}, "plastic"),
        ("LLSHR 7", {"length_mm": 1200}, "1000"),
        ("LLSHR 12", {"length_mm": 500, "end_distance_mm": 22}, "5 to 20"),
    ],
)
def test_what_is_not_offered_is_refused_with_what_is(designation, wish, offered):
    with pytest.raises(Error, match=offered):
        catalog.configure(catalog.find(designation), **wish)


def test_hiwin_ratings_warn_of_copies():
    assert all("unbranded" in part.note for part in CARRIAGES if part.maker == "HIWIN")
