"""What all task panels share: one undo step on OK, nothing on Cancel, and errors shown in place."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from linearguides.errors import Error
from linearguides.gui import dialogs, macro, selection, theme
from linearguides.gui.timers import one_shot
from linearguides.gui.translation import message_of
from linearguides.gui.widgets.fields import QuantityField
from linearguides.gui.widgets.forms import Notice
from linearguides.gui.widgets.frame import Frame

_SELECTION_DELAY_MS = 30
_WATCH_MS = 300
_TITLE_LINES = 11
"""The width of a title, in heights of a line. A longer one would push the panel out of the dock."""


class Panel:
    """A panel that changes the document when OK is pressed. Subclasses define `apply`."""

    def __init__(self, title: str, icon: str, *, makes_document: bool = False) -> None:
        """With `makes_document` it opens one if there is none: 1.1 shows no panel without."""
        self.title, self.icon = title, theme.icon(icon)
        self._has_own_document = makes_document and FreeCAD.ActiveDocument is None
        if self._has_own_document:
            Gui.doCommand("App.newDocument()")
        self.doc = selection.active_document()
        self.frame = Frame()
        self.form = self.frame.body
        self.problem = self.frame.head.add(Notice(), "problem")
        self.subjects: list[FreeCAD.DocumentObject] = []
        """The panel closes when one of these is deleted."""
        self._observer = _Observer(self)
        self._is_open = False

    def apply(self) -> None:
        """Make the changes through `macro`, or raise Error."""
        raise NotImplementedError

    def selection_changed(self) -> None:
        """The user has selected something else in the tree or the 3D view."""

    def follow_model(self) -> None:
        """Called a few times a second, but never in the midst of a change."""

    def closing(self) -> None:
        """Take away whatever the panel has shown outside itself. Its widgets may be gone."""

    def show(self) -> None:
        dialogs.make_room()
        self._is_open = True
        self._observer.start()
        dialogs.open_frames[:] = [self.frame]
        self.frame.destroyed.connect(self._release)  # Anyone may close a task panel.
        for field in self.form.findChildren(QuantityField):
            field.changing.connect(self.fields_are_readable)
        dialog = _Dialog(self)
        Gui.Control.showDialog(dialog)
        dialog.form.layout().addWidget(self.frame)
        self.frame.show()
        if search := self.form.findChild(QtGui.QLineEdit, "search"):
            self.frame.focus_on(search)

    def attempt(self, action: Callable[[], object]) -> bool:
        """Do something that may be refused. The reason then shows at the top of the panel."""
        try:
            action()
        except Error as error:
            self.problem.tell(message_of(error))
            return False
        self.fields_are_readable()
        return True

    def fields_are_readable(self) -> bool:
        fields = self.form.findChildren(QuantityField)
        problem = next(
            (field.problem for field in fields if field.problem and not field.isHidden()), ""
        )
        self.problem.tell(problem)
        return not problem

    def accept(self) -> bool:
        for field in self.form.findChildren(QuantityField):
            field.settle()
        try:
            if not (self.fields_are_readable() and self.attempt(self.commit)):
                return False
        except Exception:
            self.close()  # FreeCAD closes a panel whose `accept` has raised.
            raise
        self.close()
        return True

    def reject(self) -> bool:
        self.close()
        if self._has_own_document and not self.doc.Objects:
            self._has_own_document = False
            Gui.doCommand(f"App.closeDocument({self.doc.Name!r})")
        return True

    def commit(self) -> None:
        with dialogs.waiting(), macro.undo_step(self.title):
            self.apply()
            macro.recompute(self.doc)

    def close(self) -> None:
        if self._is_open:
            for field in self.form.findChildren(QuantityField):
                field.blockSignals(True)
            self._release()
            self.frame.setParent(None)
            self.frame.deleteLater()
            Gui.Control.closeDialog()

    def _release(self, *_: object) -> None:
        if self._is_open:
            self._is_open = False
            self._observer.stop()
            dialogs.open_frames.clear()
            self.closing()

    def needsFullSpace(self) -> bool:
        return True

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True

    def isAllowedAlterDocument(self) -> bool:
        return False


class _Dialog:
    """A panel as FreeCAD sees it, which takes `form` for the whole of it.

    FreeCAD styles every widget in that a dozen times as it opens and closes, which is slow. So the
    panel's frame lies in it only in between.
    """

    def __init__(self, panel: Panel) -> None:
        self._panel, self.form = panel, QtGui.QWidget()
        metrics = self.form.fontMetrics()
        room = _TITLE_LINES * metrics.height()
        self.form.setWindowTitle(metrics.elidedText(panel.title, QtCore.Qt.ElideMiddle, room))
        self.form.setWindowIcon(panel.icon)
        self.form.setSizePolicy(panel.frame.sizePolicy())
        QtGui.QVBoxLayout(self.form).setContentsMargins(0, 0, 0, 0)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._panel, name)


class _Observer:
    """Passes on changes of the selection, and closes the panel when its objects may be gone."""

    def __init__(self, panel: Panel) -> None:
        self._panel = panel
        self._delay = one_shot(self._announce)
        self._watch = QtCore.QTimer()
        self._watch.timeout.connect(self._follow)

    def start(self) -> None:
        self._watch.start(_WATCH_MS)
        Gui.Selection.addObserver(self)
        FreeCAD.addDocumentObserver(self)

    def stop(self) -> None:
        self._delay.stop()
        self._watch.stop()
        Gui.Selection.removeObserver(self)
        FreeCAD.removeDocumentObserver(self)

    def addSelection(self, *_: Any) -> None:
        self._delay.start(_SELECTION_DELAY_MS)

    removeSelection = setSelection = clearSelection = addSelection

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        if doc == self._panel.doc:
            self._panel.close()

    slotUndoDocument = slotRedoDocument = slotDeletedDocument

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if any(obj is subject for subject in self._panel.subjects):
            self._panel.close()

    def _follow(self) -> None:
        """FreeCAD's progress bar lets timers run during a slow recompute."""
        if not (self._panel.doc.Recomputing or dialogs.is_waiting()):
            self._panel.follow_model()

    def _announce(self) -> None:
        self._panel.attempt(self._panel.selection_changed)


def button_code(buttons: Any) -> int:
    """Qt 5's flags are numbers, and Qt 6's have one."""
    return int(getattr(buttons, "value", buttons))
