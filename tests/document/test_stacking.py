"""Which axis carries which, read from the document."""

import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

import linearguides as lg
from tests.document.slides import C0, G, box, table_on_rails


@pytest.fixture
def stack(doc):
    """A 100 kg head that travels 200 mm across the middle of a 400 kg table."""
    slide = table_on_rails(doc)
    across = Rotation(Vector(0, 0, 1), 90)
    slide.cross_rails = [
        lg.insert("LGBR 15", length=480, at=Placement(Vector(x, -240, 56), across), doc=doc)
        for x in (500, 700)
    ]
    slide.cross_blocks = [
        lg.insert("LGBCH 15 FN", on=rail, position=y)
        for rail in slide.cross_rails
        for y in (190, 290)
    ]
    for part in slide.cross_rails + slide.cross_blocks:
        lg.set_mass(part, 0)
    slide.head = box(doc, "Head", (480, -80, 80), (240, 160, 20), mass=100)
    slide.upper = lg.add_axis(slide.cross_blocks, [slide.head], stroke=200, speed="0.2 m/s")
    return slide


@pytest.mark.parametrize(
    "named",
    [
        lambda s: [s.upper],
        lambda s: s.cross_rails,
        lambda s: s.cross_blocks,
        lambda s: [s.upper, s.head, *s.cross_rails, *s.cross_blocks],
    ],
)
def test_the_head_counts_once_and_at_its_worst_position(doc, stack, named):
    lg.edit_axis(stack.axis, moving=[stack.table, *named(stack)])
    result = lg.check(stack.axis).axes[0]
    assert result.moving_mass_kg == approx(500)
    worst = 500 * G / 4 + 100 * G * 100 / (2 * 400)
    assert [block.StaticSafety for block in stack.blocks] == approx([C0 / worst] * 4)


def test_the_head_feels_the_table_accelerate(doc, stack):
    lg.edit_axis(stack.axis, moving=[stack.table, stack.upper], acceleration="4 m/s^2")
    bearings = lg.check(stack.upper).axes[0].bearings
    inertia, lever = 100 * 4, 90 - bearings[0].position_mm[2]
    worst = 100 * G / 4 + inertia / 4 + inertia * lever / (2 * 200)
    assert [bearing.max_load_n for bearing in bearings] == approx([worst] * 4)


def test_axes_that_carry_each_other_are_refused(doc, stack):
    lg.edit_axis(stack.axis, moving=[stack.table, *stack.cross_rails])
    with pytest.raises(lg.Error, match="carry each other"):
        lg.edit_axis(stack.upper, moving=[stack.head, *stack.rails])
    assert lg.check(doc).passed
    stack.upper.Moving = [(obj, "") for obj in (stack.head, *stack.rails)]
    report = lg.check(doc)
    assert not report.passed
    assert "carry each other" in report.problems[0].message


def test_a_second_slide_on_the_rail_takes_its_length_from_the_free_travel(doc):
    """The rail has 600 mm, and each MGN12H 45.4. The pair is 100 mm apart."""

    def free_travel_if_overrun():
        return {round(f.limit, 3) for f in lg.check(doc).axes[0].findings if f.code == "overtravel"}

    rail = lg.insert("MGNR12", length=600, doc=doc)
    lone, *pair = (lg.insert("MGN12H", on=rail, position=x) for x in (100, 400, 500))
    head = lg.add_axis([lone], stroke=450)
    assert not free_travel_if_overrun()
    lg.add_axis(pair, stroke=100)
    assert free_travel_if_overrun() == {round(600 - 45.4 - 145.4, 3)}
    lg.edit_axis(head, stroke=409)
    assert not free_travel_if_overrun()
