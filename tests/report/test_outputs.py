import base64
from dataclasses import replace
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from linearguides.report import html, junit, plots, terminal
from linearguides.report.drawing_table import table_svg
from linearguides.report.figures import axis_cells, bearing_cells, printable, rounded
from linearguides.report.html.symbols import subscripted
from linearguides.report.model import FileFinding, Problem, Report
from linearguides.sizing.result import AppliedForce, Figure, Finding, Mass, Mode, Share
from tests.report.results import AWKWARD, TOO_SHORT, WARNING, awkward_axis, axis, bearing

NO_FIGURES = dict.fromkeys(("life_km", "life_h", "static_safety"))


class Page(HTMLParser):
    def __init__(self, report, pictures=None):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        self.feed(html.render(report, pictures))

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.links += [value for name, value in attrs if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data + "|"


def text_of(report):
    """Without the plots."""
    return Page(report, [()]).text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (None, "-"),
        (0, "0"),
        (0.65712, "0.657"),
        (14.56, "14.6"),
        (99.96, "100"),
        (3811.1, "3810"),
        (1800200.4, "1 800 000"),
        (-2.5, "-2.5"),
        (3.21e15, "3.21e+15"),
    ],
)
def test_numbers(value, text):
    assert rounded(value) == text


def test_unknown_unbounded_and_unclaimed_lives_differ():
    assert bearing_cells(bearing(**NO_FIGURES))[4] == "unbounded"
    assert bearing_cells(bearing(**NO_FIGURES, rated=False))[4] == "unknown"
    assert bearing_cells(bearing(**NO_FIGURES, claims_life=False))[4] == "-"


@pytest.mark.parametrize(
    ("changes", "cells"),
    [
        ({}, ("unbounded", "unbounded", "unbounded")),
        ({"rated": False}, ("unknown", "unknown", "unknown")),
        ({"claims_life": False}, ("-", "-", "unbounded")),
    ],
)
def test_an_axis_tells_them_apart_as_its_bearings_do(changes, cells):
    only = bearing(**NO_FIGURES, **changes)
    assert axis_cells(axis(**NO_FIGURES, bearings=(only,))) == bearing_cells(only)[4:7] == cells


def test_junit_counts_failures_and_errors_by_file():
    report = Report(
        (axis(), awkward_axis()),
        (Problem("gone.FCStd", "missing-file", "Not there."),),
        (FileFinding("bearing-without-axis", "error", "Alone.", file="machine.FCStd"),),
    )
    root = ElementTree.fromstring(junit.render(report).encode())
    counts = [[e.get(name) for name in ("tests", "failures", "errors")] for e in (root, *root)]
    assert counts == [["4", "2", "1"], ["2", "1", "0"], ["1", "1", "0"], ["1", "0", "1"]]
    assert root[1][0].get("name") == printable(AWKWARD)


def test_junit_without_an_axis_is_not_green():
    assert ElementTree.fromstring(junit.render(Report()).encode()).get("errors") == "1"


def test_html_holds_the_whole_calculation_and_needs_no_other_file():
    page = Page(Report((axis(findings=[TOO_SHORT]),)))
    wanted = ("Too short.", "Table|40|", "13 900", "f|W|1.5|table 2.3", "1.4 cm³", "Signature")
    assert [text for text in wanted if text not in page.text] == []
    assert "forward|100|0|10|-90|1.5|0|0|" in page.text
    assert "NTN-SNR, 2017" in page.text
    assert (page.tags.count("img"), page.tags.count("svg")) == (3, 1)
    assert all(link.startswith(("#", "data:")) for link in page.links)


def test_html_merges_only_bearings_whose_figures_are_alike():
    other = (Figure("Load factor", "f_W", 2.5, "", "F_y² of NTN-SNR, 2017"),)
    third = replace(bearing("Third", 400.0), working=other, phases=bearing().phases[::-1])
    fourth = replace(third, label="Fourth", working=(replace(other[0], value=3.5),))
    text = text_of(Report((axis(bearings=(bearing(), bearing("Rear", 200.0), third, fourth)),)))
    assert "Phase|No. 1, 2|No. 3, 4|" in text
    assert "forward|100|300|" in text
    assert "No. 1, 2|Unit" in text
    assert "No. 3|No. 4|Unit" in text
    assert "2.5|3.5|F_y² of catalog" in text


def test_html_does_not_say_that_an_unrated_axis_has_no_assumptions():
    unrated = axis(moving_mass_kg=None, findings=[TOO_SHORT], bearings=(bearing(rated=False),))
    assert "None." not in text_of(Report((unrated,)))


def test_the_first_page_has_the_answer_and_the_requirements_above_the_signatures():
    deciding = Finding("assumed", "warning", "Set load_factor.", decides=True)
    required = (Figure("Required life", "L", 20000.0, "km", "set by the user"),)
    result = axis(findings=[TOO_SHORT, deciding], inputs=required, headline="Fails: too short")
    cover = text_of(Report((result,))).split("Signature")[0]
    assert "Fails: too short|\n|Set “Load factor”.|" in cover
    assert "Life|Front|at least 20 000 km|13 900 km|0.696|✗ fail" in cover


def test_the_report_and_the_drawing_use_no_word_of_macros_but_leave_labels_alone():
    cure = Finding(
        "misaligned", "warning", "my_stroke_start and stroke_start.", ("my_stroke_start",)
    )
    result = axis(findings=[cure], headline="Passes")
    for text in (Page(Report((result,))).text, table_svg(result)):
        assert "my_stroke_start and “Stroke starts at”." in text
        assert "misaligned" not in text


def test_rows_that_repeat_are_merged_and_no_mass_is_lost():
    screws = [Mass(f"{n}.", f"Screw{n:03}", 0.5, (n, 0.0, 0.0), "steel") for n in range(1, 4)]
    crumbs = [Mass(f"c{n}.", f"Crumb {n}", n / 1000, (0.0, 0.0, 0.0), "PLA") for n in range(1, 41)]
    text = text_of(Report((axis(masses=(*screws, *crumbs), phases=axis().phases * 50),)))
    assert "3 × Screw|1.5|(2, 0, 0)|" in text
    assert f"Crumb 2, Crumb 1|{sum(range(1, 30)) / 1000}|" in text
    assert text.count("accelerate") == 1


def test_a_figure_that_all_guides_share_stands_once():
    guides = tuple(replace(axis().guides[0], label=label) for label in ("Rod", "Rod #2"))
    working = [
        Figure(f"{name} of {guide.label}", "", value, "mm", "")
        for guide, span in zip(guides, (300, 400), strict=True)
        for name, value in (("Size", 8), ("Span", span))
    ]
    text = text_of(Report((axis(guides=guides, working=tuple(working)),)))
    assert (text.count("Size of"), text.count("Size of every guide")) == (1, 1)
    assert ("Span of Rod " in text, "Span of Rod #2" in text) == (True, True)


def test_forces_and_stiffness_are_shown():
    cut = AppliedForce("F.", "Cut", (100.0, 0.0, 90.0), (30.0, 0.0, -40.0), (0, 0, 0), stays=True)
    result = axis(
        forces=(cut, replace(cut, label="Probe", any_direction=True)),
        deflection_shares=(Share("X", "guides", "the guides of X", 0.3, 0.75, "Thicker rods."),),
        modes=(Mode(31.24, "The slide rocks about X", ""),),
        tool_stiffness_n_per_mm=(None, 1234.0, 56.78),
        taken_as_rigid=("the frame",),
    )
    page, lines = Page(Report((result,))).text, " ".join(terminal.axis_text(result).split())
    assert "Cut|(30, 0, -40)|-|(100, 0, 90)|always|stays in place" in page
    assert "50 in any direction" in page
    assert page.count("F1|") == 4  # Three views and the table.
    wanted = (
        "the guides of X|0.3|75|Thicker rods.",
        "31.2|The slide rocks about X",
        "Stiffness in X|depends on the drive",
        "Stiffness in Y|1230 N/mm",
        "Taken as rigid: the frame.",
    )
    assert [row for row in wanted if row not in page or row.replace("|", " ") not in lines] == []


def test_strict_changes_the_headline_with_the_verdict():
    passing = axis(findings=[WARNING], headline="Passes with a warning")
    [strict] = Report((passing,)).with_warnings_as_errors().axes
    assert strict.headline == "Fails, since warnings count as errors. A little askew."


def test_subscripts():
    assert subscripted("C_0eff / F_y² <a_b_c> my_part") == (
        "C<sub>0eff</sub> / F<sub>y</sub>² &lt;a_b_c&gt; my_part"
    )


def test_a_files_name_cannot_leave_the_page_footer():
    text = html.render(Report((axis(file='"}<style>\\.FCStd'),)), [()])
    assert r"calculation: \22 \7d \3c style\3e \5c .FCStd" in text


def test_labels_stay_text_in_html_and_its_plots():
    page = Page(Report((awkward_axis(),), (Problem(AWKWARD, "crash", AWKWARD),)))
    assert "script" not in page.tags
    assert printable(AWKWARD) in page.text
    pictures = [base64.b64decode(link.split(",")[1]) for link in page.links if "base64" in link]
    texts = "".join(t for svg in pictures for t in ElementTree.fromstring(svg).itertext())
    assert "1  =<script>" in texts


@pytest.mark.parametrize(
    "changes",
    [
        {"bearings": (), "phases": (), "direction": None},
        {"bearings": (bearing(),), "guides": (), "center_of_mass_mm": None, "stroke_mm": (0, 0)},
        {"down": (-1.0, 0.0, 0.0)},
        {"direction": (0.0, 0.0, 1.0), "bearings": (bearing(),)},
    ],
)
def test_html_of_a_degenerate_axis(changes):
    text = html.render(Report((axis(**changes),)), [()])
    assert "X axis" in text
    assert '"nan"' not in text


def test_plots_show_the_results_figures():
    speed = plots.speed_figure(axis()).axes[0].lines[0].get_xydata()
    assert speed.tolist() == [[0, 0], [0.4, 1], [0.4, 1], [0.8, 0]]
    load = plots.load_figure(axis()).axes[0].lines[0].get_xydata()
    assert load.tolist() == [[0, 100], [200, 300], [400, 300]]
    assert plots.sag_figure(axis(), str.upper).axes[0].get_ylabel() == "SAG, MM"


def test_there_is_no_plot_of_nothing():
    empty = axis(bearings=(bearing(rated=False),), phases=(), sag_along_stroke=())
    for draw in (plots.speed_figure, plots.load_figure, plots.sag_figure):
        assert draw(empty) is None
