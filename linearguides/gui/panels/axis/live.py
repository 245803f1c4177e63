"""What the Axis panel and the panel of one load share: results that follow each field."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from linearguides.errors import Error
from linearguides.gui import annotation, selection
from linearguides.gui.panels.axis.draft import Draft
from linearguides.gui.panels.base import Panel
from linearguides.gui.translation import message_of, reworded, tr
from linearguides.gui.widgets.fields import QuantityField
from linearguides.gui.widgets.picking import PickButton
from linearguides.gui.widgets.summary import Summary
from linearguides.gui.widgets.table import plain_tip
from linearguides.sizing.result import AxisResult, Finding
from linearguides.storage.properties import Reference, has_expression

_UNREAD = object()


class LivePanel(Panel):
    def __init__(self, title: str, icon: str, axis: FreeCAD.DocumentObject | None) -> None:
        super().__init__(title, icon)
        if axis is not None:
            self.doc = axis.Document
        self.draft = Draft(self.doc, axis, title)
        self.summary = self.frame.head.add(Summary(self.go_to), "summary")
        self._is_busy = self._is_cancelled = False
        self._watch = _Watch(self)
        self._own_selection: list[tuple[Any, str]] = []

    def show_result(self, result: AxisResult | None) -> None:
        """Bring everything but the bound fields up to date."""
        raise NotImplementedError

    def go_to(self, finding: Finding) -> None:
        """Turn to the field that settles the finding."""
        raise NotImplementedError

    def show(self) -> None:
        self.refresh()
        FreeCAD.addDocumentObserver(self._watch)
        super().show()

    def change(self, action: Callable[[], object]) -> None:
        """Change the draft and show what follows. An Error is passed on."""
        if self._is_busy:
            return
        self._is_busy = True
        try:
            self.draft.begin()
            action()
        finally:
            self.doc.recompute()
            self._is_busy = False
            self.refresh()

    def act(self, action: Callable[[], object]) -> bool:
        """Change the draft as a button does: after what is being typed, with an Error shown."""
        self.settle()
        return self.attempt(lambda: self.change(action))

    def settle(self) -> None:
        for kind in (QuantityField, TextField):
            for field in self.form.findChildren(kind):
                field.settle()

    def refresh(self) -> None:
        if self._is_busy:
            return
        annotation.focus_on(self.doc, self.draft.axis)
        self.show_result(self.draft.result())
        for binding in self.form.findChildren(Binding) if self.draft.axis else ():
            binding.follow()
        self.fields_are_readable()

    def fields_are_readable(self) -> bool:
        if self._is_busy:
            return True
        problems = (binding.problem() for binding in self.form.findChildren(Binding))
        problem = next(filter(None, problems), "")
        self.problem.tell(problem)
        result = self.draft.result()
        if result is None:
            self.summary.withhold(tr("No bearings yet. Click them in the 3D view."), "note")
        elif problem:
            self.summary.withhold(tr("Not rated: an entry is wrong"), "stale")
        elif lack := next(filter(None, map(self.draft.lack_of, self.draft.loads())), ""):
            self.summary.withhold(tr("Not rated: {lack}", lack=lack), "stale")
        else:
            self.summary.show_result(result)
        return not problem

    def highlight(self, parts: Iterable[Reference]) -> None:
        """Select parts to show them, which must not count as picking them."""
        self.stop_picking()
        selection.select(parts)
        self.keep_as_highlight()

    def keep_as_highlight(self) -> None:
        self._own_selection = _selected()

    def drop_highlight(self) -> None:
        if _selected() == self._own_selection:
            Gui.Selection.clearSelection()

    def stop_picking(self) -> None:
        for pick in self.form.findChildren(PickButton):
            pick.setChecked(False)

    def selection_changed(self) -> None:
        for pick in self.form.findChildren(PickButton):
            if pick.isChecked() and selection.picks():
                # Clearing the selection calls here again, which must leave a refusal standing.
                try:
                    pick.take()
                except Error as error:
                    pick.refusal = error
                else:
                    pick.refusal = None
            if pick.isChecked() and pick.refusal:
                raise pick.refusal

    def accept(self) -> bool:
        self.settle()
        return super().accept()

    def reject(self) -> bool:
        self._is_cancelled = True
        return super().reject()

    def commit(self) -> None:
        self._is_busy = True
        try:
            self.draft.finish()
        except Error:
            self._is_busy = False
            raise

    def closing(self) -> None:
        self._is_busy = True
        FreeCAD.removeDocumentObserver(self._watch)
        annotation.focus_on(self.doc, None)
        if self._is_cancelled:
            self.draft.cancel()
        else:
            # FreeCAD may be in the middle of an undo or a deletion, where no step can be dropped.
            QtCore.QTimer.singleShot(0, self.draft.drop)


class Binding(QtCore.QObject):
    """Keeps a field and a value in the document alike. Only an edit by the user is written."""

    def __init__(
        self,
        panel: LivePanel,
        field: QtGui.QWidget,
        title: str,
        read: Callable[[], Any],
        write: Callable[[Any], object],
        stored: Callable[[], tuple[FreeCAD.DocumentObject, str]],
    ) -> None:
        super().__init__(field)
        self._panel, self._field, self._title = panel, field, title
        self._read, self._write, self._stored = read, write, stored
        self._seen: Any = _UNREAD
        self._refusal = ""
        field.changed.connect(self._take)

    def problem(self) -> str:
        return self._unreadable() or self._refusal

    def follow(self) -> None:
        value = self._read()
        if value != self._seen:
            self._seen, self._refusal = value, ""
            self._field.set_value(value)
        if has_expression(*self._stored()):
            self._field.setEnabled(False)
            tip = tr("An expression sets this. Change it in the property editor.")
            self._field.setToolTip(plain_tip(tip))

    def _unreadable(self) -> str:
        fields = [self._field, *self._field.findChildren(QuantityField)]
        return next(filter(None, (getattr(field, "problem", "") for field in fields)), "")

    def _take(self) -> None:
        if self._unreadable():
            self._panel.fields_are_readable()
        else:
            self._panel.change(self._store)

    def _store(self) -> None:
        try:
            self._write(self._field.value())
        except Error as error:
            self._refusal = message_of(reworded(error, "name", self._title))
        else:
            self._seen, self._refusal = self._read(), ""


class TextField(QtGui.QLineEdit):
    """A line of text, or None while it is empty."""

    changed = QtCore.Signal()

    def __init__(self, empty: str = "") -> None:
        super().__init__()
        self._settled = ""
        self.setPlaceholderText(empty)
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.editingFinished.connect(self.settle)

    def value(self) -> str | None:
        return self.text().strip() or None

    def set_value(self, text: str | None) -> None:
        self.setText(text or "")
        self.setCursorPosition(0)
        self._settled = self.text()

    def settle(self) -> None:
        if self.text() != self._settled:
            self._settled = self.text()
            self.changed.emit()


class _Watch:
    """Follows what is done to the document from outside the panel."""

    def __init__(self, panel: LivePanel) -> None:
        self._panel = panel

    def slotRecomputedDocument(self, doc: FreeCAD.Document) -> None:
        if doc == self._panel.doc:
            self._panel.refresh()

    def slotCommitTransaction(self, doc: FreeCAD.Document) -> None:
        if doc == self._panel.doc:
            self._panel.draft.note_closed_step()

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if obj is self._panel.draft.axis:
            self._panel.close()


def _selected() -> list[tuple[Any, str]]:
    return [(pick.top, pick.path) for pick in selection.picks()]
