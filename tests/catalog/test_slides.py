import pytest

from linearguides import Error, catalog
from linearguides.catalog.slides import components
from tests.catalog.ewellix_parts import book, variants


def laid_out(designation, length):
    parts = components(catalog.find(designation), length)
    return [(catalog.order_code(one.part), one.offset) for one in parts]


def test_a_closed_slide_has_its_blocks_at_the_ends_of_its_shafts():
    assert laid_out("LZBU 20 A-2LS", 1200) == [
        ("LJM 20x1200 ESSC 2", (0, -36, 0)),
        ("LJM 20x1200 ESSC 2", (0, 36, 0)),
        ("LEAS 20 A", (10, 0, 0)),
        ("LEAS 20 A", (1190, 0, 0)),
        ("LQCD 20 D-2LS", (600, 0, 0)),
    ]


def test_an_open_slide_has_drilled_shafts_on_supports():
    shaft, _, support, _, unit = components(catalog.find("LZAU 25-2LS/HV6"), 600)
    assert catalog.order_code(shaft.part) == "LJMR 25x600 ESSC 6"
    assert (support.part.designation, support.part.length_mm) == ("LRCB 25", 600)
    assert support.offset == shaft.offset == (0, -44, 0)
    assert unit.part.designation == "LQCF 25 D-2LS/HV6"


def test_size_8_has_rigid_bushings():
    assert laid_out("LZBU 8 B-2LS", 300)[-1][0] == "LQCR 8-2LS"


def test_a_slide_is_as_high_and_as_strong_as_its_parts():
    for slide in book("slide"):
        _, _, fixture, _, unit = (one.part for one in components(slide, 600))
        assert slide.rating == unit.rating, slide.designation
        heights = unit.dimensions["mount_height"] + fixture.dimensions["mount_height"]
        assert slide.dimensions["height"] == heights, slide.designation


def test_the_softer_shaft_of_a_stainless_slide_counts_once():
    for steel in book("slide"):
        _, slide = variants(steel)
        shaft, *_, unit = (one.part for one in components(slide, 600))
        assert slide.rating.includes_shaft_hardness
        assert slide.dynamic_rating_n / steel.dynamic_rating_n == pytest.approx(0.795, abs=0.012)
        assert slide.static_rating_n / steel.static_rating_n == pytest.approx(0.705, abs=0.012)
        assert unit.rating == steel.rating
        assert not unit.rating.includes_shaft_hardness
        assert shaft.dimensions["hardness_factor"] == 0.69


@pytest.mark.parametrize(("length", "limit"), [(169, "170"), (6001, "6000")])
def test_a_length_that_cannot_be_built_is_refused(length, limit):
    with pytest.raises(Error, match=limit):
        components(catalog.find("LZBU 20 A"), length)


def test_another_part_is_refused():
    with pytest.raises(Error, match="not a slide"):
        components(catalog.find("LQCD 20"), 600)
