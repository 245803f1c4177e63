"""The outcome of a check: the verdict, each axis and bearing, and what to do about it."""

from __future__ import annotations

import FreeCAD
from PySide import QtGui

from linearguides.document.journal import changes
from linearguides.document.live import result_cache
from linearguides.gui import commands, dialogs, macro, quantities, selection, theme, verdicts
from linearguides.gui.panels.axis import open_axis
from linearguides.gui.panels.base import Panel, button_code
from linearguides.gui.translation import local, tr
from linearguides.gui.widgets.findings import Answer, Findings
from linearguides.gui.widgets.forms import Form, Headline, button, side_by_side
from linearguides.gui.widgets.summary import Summary
from linearguides.gui.widgets.table import Row, Table
from linearguides.macros import checking
from linearguides.report.model import Report
from linearguides.sizing.result import AxisResult, BearingResult, Finding
from linearguides.storage import schema


def open_check() -> None:
    CheckPanel().show()


class CheckPanel(Panel):
    """It changes nothing, so it gives way to any other command of the workbench."""

    def __init__(self) -> None:
        super().__init__(tr("Check"), "Check")
        self._stamp: changes.Stamp | None = None
        self._report = Report()
        head = self.frame.head
        self._verdict = head.add(Headline(), "verdict")
        tip = tr("Recompute the document, and rate it anew")
        self._again = head.add(button("again", tr("Check again"), tip, self._check))
        self._results = self.form.add(Form())
        self._add_results(self._results)
        self._first_steps = self.form.add(
            side_by_side(
                self._command("NewAxis", tr("New axis…"), tr("Build one from the catalog")),
                self._command("FindAxes", tr("Find axes…"), tr("Look for them in this model")),
            )
        )
        self.form.add_space()
        self._check()

    def show(self) -> None:
        super().show()
        dialogs.yielding_panels.append(self.close)

    def closing(self) -> None:
        dialogs.yielding_panels.clear()

    def commit(self) -> None:
        """There is nothing to keep."""

    def getStandardButtons(self) -> int:
        return button_code(QtGui.QDialogButtonBox.Close)

    def isAllowedAlterDocument(self) -> bool:
        return True

    def _add_results(self, form: Form) -> None:
        self._axes = form.add(Table([""], lines=1000, wrap=True, shrinks=True), "axes")
        self._axes.chosen.connect(self._show_axis)
        self._summary = form.add(Summary(self._go_to), "summary")
        self._next_steps = side_by_side(
            self._command("Axis", tr("Edit…"), tr("Change its parts, motion and loads")),
            self._command("Suggest", tr("Suggest…"), tr("List the bearings that would pass")),
            self._command("Report", tr("Report…"), tr("Write the whole calculation to a file")),
        )
        self._findings = form.add(Findings(self._select, self._go_to, self._answer))
        self.frame.foot.add(self._findings.buttons)
        self.frame.foot.add(self._next_steps)
        self._bearings = form.add(Table([""], lines=1000, wrap=True, shrinks=True), "bearings")
        self._bearings.chosen.connect(lambda: self._select(self._bearings.current()))

    def _chosen_axis(self) -> FreeCAD.DocumentObject | None:
        key = self._axes.current()
        return self.doc.getObject(key.rstrip(".")) if key else None

    def _go_to(self, finding: Finding) -> None:
        axis = self._chosen_axis()
        commands.do_next(self.title, lambda: open_axis(axis, finding))

    def _answer(self, answer: Answer, finding: Finding) -> None:
        def mark() -> None:
            axis = self._chosen_axis()
            assert axis is not None
            with dialogs.waiting(), macro.undo_step(tr("Change an axis")):
                macro.call(answer.function, *answer.arguments(axis, finding))
                macro.recompute(self.doc)
            self._check()

        self.attempt(mark)

    def _command(self, name: str, title: str, tip: str) -> QtGui.QToolButton:
        def run() -> None:
            axis = self._chosen_axis()
            selection.select([(axis, "")] if axis else [])
            commands.run_next(name)

        return button(name, title, tip, run)

    def _check(self) -> None:
        macro.start()
        with dialogs.waiting():
            self._show(macro.ask("check", self.doc))

    def follow_model(self) -> None:
        """A verdict must never outlive the model that it was made for."""
        if changes.stamp(self.doc) == self._stamp:
            return
        if any(map(result_cache.is_stale, schema.axes_of(self.doc))):
            self._verdict.tell(tr("The model has changed since this check."), "stale")
            self._results.hide()
            self.frame.foot.hide()
            self._again.show()
        else:
            self.attempt(lambda: self._show(checking.check(self.doc)))

    def _show(self, report: Report) -> None:
        self._report, self._stamp = report, changes.stamp(self.doc)
        self._verdict.tell(*_verdict(report))
        self._again.hide()
        self._results.show()
        self.frame.foot.show()
        self._first_steps.setVisible(not schema.axes_of(self.doc))
        axes = sorted(report.axes, key=lambda axis: verdicts.WORST_FIRST.index(axis.status))
        self._axes.set_rows(map(_axis_row, axes))
        self._axes.setVisible(len(axes) > 1)
        for widget in (self._summary, self._bearings, self._next_steps):
            widget.setVisible(bool(axes))
        if axes and self._axes.current() is None:
            self._axes.choose(axes[0].key)
        self._show_axis()

    def _show_axis(self) -> None:
        axis = next((each for each in self._report.axes if each.key == self._axes.current()), None)
        self._bearings.set_rows(map(_bearing_row, axis.bearings if axis else ()))
        findings = [*(axis.findings if axis else ()), *self._report.findings]
        said = next((each for each in findings if each.decides), None)  # By the summary.
        self._findings.show_findings(each for each in findings if each is not said)
        if axis:
            self._summary.show_result(axis)
            self._summary.keep_brief(False)
            self._summary.headline.hide()  # It stands above.

    def _select(self, entry: BearingResult | Finding | None) -> None:
        if entry is not None:
            keys = entry.keys if isinstance(entry, Finding) else (entry.key,)
            selection.select(selection.references_of(self.doc, keys))


def _verdict(report: Report) -> tuple[str, str]:
    """A sentence and its status. It says "pass" only if the whole report does."""
    if not report.axes:
        return " ".join(local(problem.message) for problem in report.problems), "fail"
    statuses = [axis.status for axis in report.axes]
    count, failing = len(statuses), statuses.count("fail")
    if not failing and not report.passed:
        return tr("The document could not be checked in full."), "fail"
    is_warned = any(each.severity == "warning" for each in report.findings)
    if count == 1:
        status = "marginal" if is_warned and not failing else statuses[0]
        return _named_headline(report.axes[0]), status
    if failing:
        return tr("Axes that fail: {failing} of {count}.", failing=failing, count=count), "fail"
    if is_warned or "marginal" in statuses:
        return tr("All axes pass, but narrowly or with warnings."), "marginal"
    return tr("All axes pass."), "pass"


def _named_headline(axis: AxisResult) -> str:
    return f"{axis.label}\n{verdicts.headline(axis)}"


def _axis_row(axis: AxisResult) -> Row:
    return Row(axis.key, [_named_headline(axis)], theme.status_icon(axis.status))


def _bearing_row(bearing: BearingResult) -> Row:
    tip = tr(
        "{label} ({part})\nMean load {mean}, highest load {most}",
        label=bearing.label,
        part=bearing.designation,
        mean=quantities.shown(bearing.mean_load_n, "force"),
        most=quantities.shown(bearing.max_load_n, "force"),
    )
    figures = verdicts.in_a_line(verdicts.figures([bearing]))
    return Row(bearing, [bearing.label], theme.status_icon(bearing.status), tip, figures)
