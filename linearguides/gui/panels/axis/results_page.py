"""The page for findings, each bearing's working, plots and the other figures."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from linearguides.gui import annotation, quantities, selection, theme
from linearguides.gui.panels.axis.live import LivePanel
from linearguides.gui.translation import local, tr
from linearguides.gui.verdicts import WORST_FIRST, life_text, safety_text
from linearguides.gui.widgets.fields import Choice
from linearguides.gui.widgets.findings import finding_row
from linearguides.gui.widgets.forms import Form, button
from linearguides.gui.widgets.pages import Pages
from linearguides.gui.widgets.plots import Plots
from linearguides.gui.widgets.table import Row, Table
from linearguides.sizing.result import AxisResult, BearingResult, Figure


class ResultsPage(Form):
    def __init__(self, panel: LivePanel, suggest: Callable[[], None]) -> None:
        super().__init__(4)
        self._panel = panel
        self._result: AxisResult | None = None
        self._pages = pages = self.add(Pages(12), "results", stretch=True)
        pages.setDocumentMode(True)

        self._findings = Table([""], lines=4, wrap=True)
        self._findings.setObjectName("findings")
        self._findings.chosen.connect(self._select_finding)
        pages.add(tr("Findings"), self._findings, scrolls=False)

        bearings = pages.add(tr("Bearings"), Form(), scrolls=False)
        titles = [tr("Bearing"), tr("Life"), tr("Safety")]
        table = Table(titles, lines=4, numeric=[1, 2], shrinks=True)
        self._bearings = bearings.add(table, "bearing_results")
        self._bearings.chosen.connect(self._select_bearing)
        self._working = bearings.add(_figure_table(), "working", stretch=True)

        self._plots = pages.add(tr("Plots"), Plots())
        self._plots.setObjectName("plots")
        self._figures = pages.add(tr("Figures"), _figure_table(), scrolls=False)
        self._figures.setObjectName("figures")

        tip = tr("The phase of the cycle whose loads are drawn in the 3D view")
        self._phase = self.add_row("phase", tr("Load arrows"), Choice(), tip)
        self._phase.changed.connect(self._show_phase)
        tip = tr("Keep these changes, and list the parts that would pass in this layout.")
        self.add(button("suggest", tr("OK, and suggest parts…"), tip, suggest))

    def turn_to_findings(self) -> None:
        self._pages.setCurrentIndex(0)

    def show_result(self, result: AxisResult | None) -> None:
        if result is None or result is self._result:
            return
        self._result = result
        self._findings.set_rows(map(finding_row, result.findings))
        self._bearings.set_rows(_bearing_row(*entry) for entry in enumerate(result.bearings))
        self._show_working()
        self._plots.show_result(result)
        self._figures.set_rows(_axis_rows(result))
        names = dict.fromkeys(each.name for each in result.phases)
        entries = [(None, tr("Worst phase")), *((str(name), local(name)) for name in names)]
        self._phase.set_entries(entries)
        self._phase.set_value(annotation.chosen_phase(self._panel.draft.axis))

    def _show_phase(self) -> None:
        annotation.show_phase(self._panel.draft.axis, self._phase.value())

    def _select_finding(self) -> None:
        if finding := self._findings.current():
            self._panel.highlight(selection.references_of(self._panel.doc, finding.keys))

    def _select_bearing(self) -> None:
        self._show_working()
        if bearing := self._chosen_bearing():
            self._panel.highlight(selection.references_of(self._panel.doc, [bearing.key]))

    def _chosen_bearing(self) -> BearingResult | None:
        """Until the user chooses, the one that is worst off."""
        bearings = self._result.bearings if self._result else ()
        index = self._bearings.current()
        return min(bearings, key=_how_well_off, default=None) if index is None else bearings[index]

    def _show_working(self) -> None:
        bearing = self._chosen_bearing()
        self._working.set_rows(_working_rows(bearing) if bearing else ())


def _figure_table() -> Table:
    return Table(["", ""], lines=3, numeric=[1], wrap=True)


def _how_well_off(bearing: BearingResult) -> tuple[int, float, float]:
    life, safety = (
        float("inf") if value is None else value
        for value in (bearing.life_km, bearing.static_safety)
    )
    return WORST_FIRST.index(bearing.status), life, safety


def _bearing_row(index: int, bearing: BearingResult) -> Row:
    """Numbered as in the plot of the loads."""
    cells = [
        f"{index + 1}  {bearing.label}",
        life_text([bearing], bearing.life_km),
        safety_text([bearing], bearing.static_safety),
    ]
    return Row(index, cells, theme.status_icon(bearing.status))


def _working_rows(bearing: BearingResult) -> Iterator[Row]:
    note = "\n".join(filter(None, (bearing.designation, local(bearing.governing_position))))
    yield Row(None, [tr("Working for {part}", part=bearing.label), ""], note=note, is_heading=True)
    if not bearing.rated:
        yield Row(None, [tr("It cannot be rated. The findings say why."), ""])
        return
    yield from map(_figure_row, bearing.working)
    yield from _section(
        tr("Combined load in each phase"),
        (
            _row(
                local(phase.name),
                quantities.shown(phase.load_n, "force"),
                tr("X, Y, Z: {force}", force=_vector(phase.force_n, "force")),
            )
            for phase in bearing.phases
        ),
    )


def _axis_rows(result: AxisResult) -> Iterator[Row]:
    figures = (
        (tr("Greatest drive force"), result.drive_force_n, "force"),
        (tr("Shaft sag"), result.shaft_sag_mm, "length"),
        (tr("Deflection at the tool"), result.tool_deflection_mm, "length"),
    )
    tilts = (
        (tr("Tilt at the tool"), result.tool_tilt_arcmin),
        (tr("Tilt that clearance allows"), result.clearance_tilt_arcmin),
    )
    rows = [_row(name, quantities.shown(v, of)) for name, v, of in figures if v is not None]
    rows += [_row(name, f"{quantities.number(v)} arcmin") for name, v in tilts if v is not None]
    if result.center_of_mass_mm is not None:
        rows.append(_row(tr("Centre of gravity"), "", _vector(result.center_of_mass_mm, "length")))
    yield from _section(tr("The slide"), rows)
    yield from _section(
        tr("Drive force in each phase"),
        (
            _row(local(phase.name), quantities.shown(phase.drive_force_n, "force"))
            for phase in result.phases
            if phase.drive_force_n is not None
        ),
    )
    yield from _section(tr("Lubrication and mounting"), map(_figure_row, result.mounting))
    yield from _section(tr("Inputs as used"), map(_figure_row, result.inputs))
    yield from _section(tr("Working"), map(_figure_row, result.working))


def _section(title: str, rows: Iterable[Row]) -> list[Row]:
    rows = list(rows)
    return [Row(None, [title, ""], is_heading=True), *rows] if rows else []


def _figure_row(figure: Figure) -> Row:
    """In the units of the maker's equations, so that it can be redone from the catalogue."""
    name = f"{local(figure.name)}, {figure.symbol}" if figure.symbol else local(figure.name)
    value = "" if figure.value is None else f"{quantities.number(figure.value, 4)} {figure.unit}"
    return _row(name, value.strip(), local(figure.source))


def _row(name: str, value: str, note: str = "") -> Row:
    return Row(None, [name, value], note=note)


def _vector(vector: Iterable[float], dimension: str) -> str:
    return ";  ".join(quantities.shown(round(value, 3), dimension) for value in vector)
