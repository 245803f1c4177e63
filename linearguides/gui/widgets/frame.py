"""The outside of every task panel: a body that scrolls, between a head and a foot that stay."""

from __future__ import annotations

from PySide import QtCore, QtGui

from linearguides.gui.timers import one_shot
from linearguides.gui.widgets.forms import PANEL_NAME, Form
from linearguides.gui.widgets.pages import scrolling

_LEAST_LINES = 8
_FOCUS_DELAY_MS = 50


class Frame(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName(PANEL_NAME)
        self.head, self.body, self.foot = Form(), Form(), Form()
        self._area = scrolling(self.body)
        self._area.setMinimumHeight(self.fontMetrics().height() * _LEAST_LINES)
        self._area.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Ignored)
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self.head)
        column.addWidget(self._area, 1)
        column.addWidget(self.foot)
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Expanding)

    def focus_on(self, widget: QtGui.QWidget) -> None:
        """Now, and once more after FreeCAD has handed the focus to its own view."""
        widget.setFocus()
        one_shot(lambda: (self.focusWidget() or widget).setFocus(), widget).start(_FOCUS_DELAY_MS)

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        """Enter ends an entry. Passed on, it would press OK."""
        event.setAccepted(event.key() in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter))
