import base64
from dataclasses import replace
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from linearguides.report import html, junit, plots
from linearguides.report.figures import axis_cells, bearing_cells, printable, rounded
from linearguides.report.html.working import subscripted
from linearguides.report.model import FileFinding, Problem, Report
from linearguides.sizing.result import Figure
from tests.report.results import AWKWARD, TOO_SHORT, awkward_axis, axis, bearing

NO_FIGURES = dict.fromkeys(("life_km", "life_h", "static_safety"))


class Page(HTMLParser):
    def __init__(self, report):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        self.feed(html.render(report))

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.links += [value for name, value in attrs if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data + "|"


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (None, "-"),
        (0, "0"),
        (0.65712, "0.657"),
        (14.56, "14.6"),
        (99.96, "100"),
        (3811.1, "3811"),
        (1800200.4, "1 800 200"),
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
    wanted = ("Too short.", "Table|40|", "13 922", "f|W|1.5|table 2.3", "1.4|cm³", "Signature")
    assert [text for text in wanted if text not in page.text] == []
    assert "forward|200.0|0.0|10.0|-90.0|1.50|0.00|0.00|100.0" in page.text
    assert "NTN-SNR, 2017" in page.text
    assert (page.tags.count("img"), page.tags.count("svg")) == (3, 1)
    assert all(link.startswith(("#", "data:")) for link in page.links)


def test_html_merges_only_bearings_whose_figures_are_alike():
    other = (Figure("Load factor", "f_W", 2.5, "", "F_y² of NTN-SNR, 2017"),)
    third = replace(bearing("Third", 400.0), working=other, phases=bearing().phases[:1])
    fourth = replace(third, label="Fourth", working=(replace(other[0], value=3.5),))
    text = Page(Report((axis(bearings=(bearing(), bearing("Rear", 200.0), third, fourth)),))).text
    assert "No. 1, 2: Front, Rear|" in text
    assert "No. 3, 4: Third, Fourth|" in text
    assert "No. 1, 2|Unit" in text
    assert "No. 3|No. 4|Unit" in text
    assert "2.5|3.5|F_y² of catalog" in text


def test_html_does_not_say_that_an_unrated_axis_has_no_assumptions():
    unrated = axis(moving_mass_kg=None, findings=[TOO_SHORT], bearings=(bearing(rated=False),))
    assert "None." not in Page(Report((unrated,))).text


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
