"""The panel that lists the parts that would pass, and swaps one in."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

import FreeCAD
from PySide import QtGui

import linearguides as lg
from linearguides.document.journal import changes
from linearguides.document.live import result_cache
from linearguides.errors import Error
from linearguides.gui import commands, dialogs, macro, quantities, theme, verdicts
from linearguides.gui.panels.axis import open_axis
from linearguides.gui.panels.base import Panel, button_code
from linearguides.gui.translation import local, tr
from linearguides.gui.widgets.fields import Choice
from linearguides.gui.widgets.forms import Notice
from linearguides.gui.widgets.summary import Summary
from linearguides.gui.widgets.table import Row, Table
from linearguides.macros import arguments
from linearguides.macros.suggestions import deciding_after
from linearguides.report.figures import worst_first
from linearguides.sizing.result import AxisResult, Finding, Suggestion

_BUTTONS = QtGui.QDialogButtonBox


def open_suggestions(axis: FreeCAD.DocumentObject) -> None:
    SuggestPanel(arguments.read_axis(axis)).show()


class SuggestPanel(Panel):
    """Apply swaps the parts as one undo step, and leaves the panel open to show what follows."""

    def __init__(self, axis: FreeCAD.DocumentObject) -> None:
        super().__init__(tr("Swap the bearings"), "Suggest")
        self.form.add_heading(tr("Parts that would pass in {axis}", axis=axis.Label))
        self.doc, self._axis = axis.Document, axis
        self._suggestions: dict[str, Suggestion] = {}
        self._fitted: set[str] = set()
        self._stamp: changes.Stamp | None = None
        self.subjects.append(axis)
        self._summary = self.form.add(Summary(self._go_to), "summary")
        self._summary.figures.hide()
        self._none = self.form.add(Notice(), "none")
        self._maker = self.form.add_row("maker", tr("Maker"), Choice())
        self._maker.changed.connect(self._fill)
        self._table = Table(["", ""], lines=3, wrap=True)
        self.form.add(self._table, "suggestions", stretch=True)
        self._table.chosen.connect(lambda: self.attempt(self._describe))
        self._details = self.frame.foot.add(Table([""], lines=4, wrap=True), "details")
        self.attempt(self._search)

    def getStandardButtons(self) -> int:
        return button_code(_BUTTONS.Apply | _BUTTONS.Close)

    def clicked(self, code: Any) -> None:
        # Apply is never greyed out: modifyStandardButtons leaves PySide a dangling wrapper.
        if button_code(code) == button_code(_BUTTONS.Apply):
            self.attempt(self._swap)

    def accept(self) -> bool:
        return self.reject()

    def _go_to(self, finding: Finding) -> None:
        self.close()
        commands.do_next(self.title, lambda: open_axis(self._axis, finding))

    def follow_model(self) -> None:
        if changes.stamp(self.doc) != self._stamp and not result_cache.is_stale(self._axis):
            self.attempt(self._search)

    def _swap(self) -> None:
        designation = self._table.current()
        if designation is None:
            raise Error(tr("Choose a part from the list."))
        with dialogs.waiting(), macro.undo_step(self.title):
            warnings = macro.ask("apply_suggestion", self._axis, designation)
            macro.recompute(self.doc)
        self._table.select_none()
        self._search()
        done = tr("{part} is now fitted.", part=designation)
        heading = f"{done} {tr('What changed, and what is left to adapt:')}" if warnings else done
        self._details.set_rows([Row(None, [heading], is_heading=True), *_warning_rows(warnings)])

    def _search(self) -> None:
        try:
            with dialogs.waiting():
                self._suggestions = {each.designation: each for each in lg.suggest(self._axis)}
        finally:
            self._stamp = changes.stamp(self.doc)
        result = result_cache.result_of(self._axis)
        self._fitted = {bearing.designation for bearing in result.bearings}
        self._summary.show_result(result)
        self._none.tell("" if self._suggestions else _why_none(result))
        makers = Counter(each.maker for each in self._suggestions.values())
        everyone = tr("All makers ({count})", count=len(self._suggestions))
        entries = [(maker, f"{maker} ({count})") for maker, count in sorted(makers.items())]
        self._maker.set_entries([(None, everyone), *entries])
        self.form.show_row(self._maker, bool(makers))
        self._fill()

    def _fill(self) -> None:
        shown = (s for s in self._suggestions.values() if self._maker.value() in (None, s.maker))
        self._table.set_rows(map(self._row, shown))
        self._table.setVisible(bool(self._suggestions))
        self._details.setVisible(bool(self._suggestions))
        self._describe()

    def _row(self, part: Suggestion) -> Row:
        is_fitted = self._fitted == {part.designation}
        facts = [tr("{maker}, fitted now", maker=part.maker) if is_fitted else part.maker]
        if part.limited_by:
            facts.append(tr("limited by {what}", what=local(part.limited_by)))
        note = verdicts.in_a_line(facts)
        if part.needs:
            note += "\n" + tr("Needs {changes}", changes=", ".join(map(local, part.needs)))
        margin = "" if part.margin is None else f"× {quantities.safety(part.margin)}"
        return Row(part.designation, [part.designation, margin], note=note)

    def _describe(self) -> None:
        part = self._suggestions.get(self._table.current())
        if part is None:
            hint = tr("Choose a part to see what would change. Apply then swaps it in.")
            margin = tr("× is the least ratio of what a part achieves to what is required.")
            self._details.set_rows([*self._footing(), Row(None, [hint], note=margin)])
            return
        has_life = part.life_km is not None
        figures = [verdicts.life_line(part.life_km, part.life_h)] if has_life else []
        figures.append(tr("Safety {safety}", safety=quantities.safety(part.static_safety)))
        if part.dynamic_rating_100km_n is not None:
            force = quantities.shown(part.dynamic_rating_100km_n, "force")
            figures.append(tr("C for 100 km: {force}", force=force))
        counts = Counter(designation for _, designation in part.replacements)
        swapped = ", ".join(f"{count} × {name}" for name, count in counts.items())
        heading = Row(
            None, [swapped or part.designation], note=verdicts.in_a_line(figures), is_heading=True
        )
        deciding = [each.message for each in deciding_after(self._axis, part.designation)]
        warnings = _warning_rows([*deciding, *part.warnings])
        self._details.set_rows([heading, *warnings, *self._footing()])

    def _footing(self) -> Iterator[Row]:
        if not (self._axis.RequiredLife or self._axis.RequiredLifeHours):
            yield from _warning_rows([tr("The axis requires no life, so even a short one passes.")])
        factors = (each.load_factor for each in self._suggestions.values())
        if factor := next(filter(None, factors), None):
            text = tr("All rated with a load factor of {factor}", factor=quantities.number(factor))
            yield Row(None, [text], theme.status_icon("note"))


def _warning_rows(warnings: Any) -> list[Row]:
    return [Row(None, [local(warning)], theme.status_icon("marginal")) for warning in warnings]


def _why_none(result: AxisResult) -> str:
    errors = [each for each in worst_first(result.findings) if each.severity == "error"][:3]
    causes = (f"{local(each.message)} {local(each.cure)}" for each in errors)
    return "\n\n".join((tr("No part passes in this layout."), *causes))
