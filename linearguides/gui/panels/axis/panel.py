"""The Axis panel itself: the verdict on top, and five pages below it."""

from __future__ import annotations

import FreeCAD
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from linearguides.document.settings import SETTINGS
from linearguides.gui import annotation, commands, macro, preferences, selection
from linearguides.gui.panels.axis.live import LivePanel
from linearguides.gui.panels.axis.load_pages import LoadsPage, MotionPage
from linearguides.gui.panels.axis.parts_page import PartsPage, selected_axes
from linearguides.gui.panels.axis.results_page import ResultsPage
from linearguides.gui.panels.axis.settings import limits_page
from linearguides.gui.translation import tr
from linearguides.gui.widgets.pages import Pages, reveal
from linearguides.sizing.result import AxisResult, Finding


class AxisPanel(LivePanel):
    def __init__(self, axis: FreeCAD.DocumentObject | None) -> None:
        super().__init__(tr("Add an axis") if axis is None else tr("Change an axis"), "Axis", axis)
        self._phase_before = annotation.chosen_phase(axis) if axis else None
        life_h = preferences.REQUIRED_LIFE_H.get()
        self.draft.defaults = macro.given(
            required_life=f"{life_h:.15g} h" if life_h > 0 else None,
            required_safety=preferences.REQUIRED_SAFETY.get() or None,
        )
        self._pages = pages = self.form.add(Pages(8), "pages", stretch=True)
        self._parts = pages.add(tr("Parts"), PartsPage(self))
        self._motion = pages.add(tr("Motion"), MotionPage(self, self._add_load))
        self._loads = pages.add(tr("Loads"), LoadsPage(self))
        pages.add(tr("Limits"), limits_page(self))
        self._results = pages.add(tr("Results"), ResultsPage(self, self._suggest), scrolls=False)
        pages.currentChanged.connect(self._leave_page)
        self.summary.clicked.connect(self.turn_to_findings)
        self.summary.setCursor(QtCore.Qt.PointingHandCursor)

    def show(self) -> None:
        super().show()
        if self.draft.axis is None:
            self.attempt(self._start_from_selection)
        else:
            self.keep_as_highlight()

    def show_result(self, result: AxisResult | None) -> None:
        for index in range(1, self._pages.count()):
            self._pages.setTabEnabled(index, result is not None)
        self._parts.show_result(result)
        self._motion.refresh()
        self._loads.loads.refresh()
        self._results.show_result(result)

    def go_to(self, finding: Finding) -> None:
        # Of the two fields for the life, that for a time comes last here and first on its page.
        name = {each.argument: each.name for each in SETTINGS}.get(finding.setting)
        parts = selection.references_of(self.doc, finding.keys)
        lists = (self._loads.loads, self._motion.moves, self._parts.beams)
        entries = [(each, obj) for each in lists for obj, _ in parts if obj in each.table.values()]
        if finding.code == "unknown-mass" and not entries:
            reveal(self._parts.masses.setter, self.form)
        elif finding.setting == "add_beam":
            reveal(self._parts.beams, self.form)
        elif name:
            reveal(self.form.findChild(QtGui.QWidget, name), self.form)
        elif entries:
            holder, load = entries[0]
            self._pages.turn_to(holder)
            holder.table.choose(load)
        else:
            self._pages.turn_to(self._parts)
            self.highlight(parts)

    def turn_to_findings(self) -> None:
        if self.draft.axis is not None:
            self._pages.setCurrentWidget(self._results)
            self._results.turn_to_findings()

    def commit(self) -> None:
        """A new axis is made once more, and keeps the phase that was chosen for it."""
        phase = annotation.chosen_phase(self.draft.axis) if self.draft.axis else None
        super().commit()
        annotation.show_phase(self.draft.axis, phase)

    def reject(self) -> bool:
        if self.draft.axis is not None:
            annotation.show_phase(self.draft.axis, self._phase_before)
        return super().reject()

    def _start_from_selection(self) -> None:
        bearings, others = selection.split_bearings(selection.references())
        moving = others + selected_axes()
        Gui.Selection.clearSelection()
        if bearings:
            self.change(lambda: self.draft.edit(bearings=bearings, moving=moving))
        else:
            self.draft.defaults["moving"] = moving
            self._parts.bearings.pick.setChecked(True)

    def _add_load(self, role: str, during: str) -> None:
        self._pages.turn_to(self._loads)
        self._loads.loads.append(role, during)

    def _leave_page(self) -> None:
        self.settle()
        self.stop_picking()
        self.summary.keep_brief(self._pages.currentWidget() is self._results)

    def _suggest(self) -> None:
        from linearguides.gui.panels.suggest import open_suggestions

        if self.accept():
            axis = self.draft.axis
            commands.do_next(self.title, lambda: open_suggestions(axis))
