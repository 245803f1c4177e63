import base64
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from linearguides.report import html, junit, plots, terminal
from linearguides.report.figures import bearing_cells, printable, rounded
from linearguides.report.model import FileFinding, Problem, Report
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


def test_the_terminal_shows_table_findings_and_verdict():
    text = terminal.render(Report((axis(findings=[TOO_SHORT]),)))
    [row] = [line for line in text.splitlines() if line.startswith("  Rear")]
    assert " ".join(row.split()) == "Rear LGBCH 30 FN 241 300 13 922 9668 14.6 pass"
    assert "error [life-too-short] Too short. Take a larger one." in text
    assert text.endswith("FAIL: 0 of 1 axis passed, 1 error.\n")


def test_a_label_cannot_steer_the_terminal():
    assert "\x1b" not in terminal.render(Report((awkward_axis(),)))
    assert "\x1b[1;31mFAIL" in terminal.render(Report((awkward_axis(),)), colour=True)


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
    wanted = ("Too short.", "Table|40|", "13 922", "f_W|1.5|1.5|table 2.3", "1.4|cm³", "Signature")
    assert [text for text in wanted if text not in page.text] == []
    assert "forward|200.0|0.0|10.0|-90.0|1.50|0.00|0.00|100.0" in page.text
    assert "NTN-SNR, 2017" in page.text
    assert (page.tags.count("img"), page.tags.count("svg")) == (3, 1)
    assert all(link.startswith(("#", "data:")) for link in page.links)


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
