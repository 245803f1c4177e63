"""Small pieces from which the panels are laid out."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from PySide import QtCore, QtGui

from linearguides.gui import theme
from linearguides.gui.widgets.table import plain_tip

AnyWidget = TypeVar("AnyWidget", bound=QtGui.QWidget)


class Form(QtGui.QWidget):
    """Rows of a title and a field, and widgets that take the whole width."""

    def __init__(self, margin: int = 0) -> None:
        super().__init__()
        self._grid = QtGui.QGridLayout(self)
        self._grid.setContentsMargins(margin, margin, margin, margin)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(1, 1)
        self._titles: dict[QtGui.QWidget, QtGui.QLabel] = {}

    def add_row(self, name: str, title: str, field: AnyWidget, tip: str = "") -> AnyWidget:
        label = text_label(title)
        label.setWordWrap(False)
        self._titles[field] = label
        row = self._grid.rowCount()
        for column, widget in enumerate((label, field)):
            if tip:
                widget.setToolTip(plain_tip(tip))
            self._grid.addWidget(widget, row, column)
        return named(name, field)

    def add(self, widget: AnyWidget, name: str = "", *, stretch: bool = False) -> AnyWidget:
        row = self._grid.rowCount()
        self._grid.addWidget(widget, row, 0, 1, 2)
        self._grid.setRowStretch(row, int(stretch))
        return named(name, widget) if name else widget

    def add_heading(self, title: str) -> QtGui.QLabel:
        label = text_label(title)
        label.setStyleSheet("font-weight: bold")
        if self._grid.count():
            label.setContentsMargins(0, 6, 0, 0)
        return self.add(label)

    def add_space(self) -> None:
        """Let the rows above stay together at the top."""
        self._grid.setRowStretch(self._grid.rowCount(), 1)

    def show_row(self, field: QtGui.QWidget, shown: bool) -> None:
        field.setVisible(shown)
        self._titles[field].setVisible(shown)


class Pairs(QtGui.QWidget):
    """Fields two abreast, each below its title, for a panel that has many."""

    def __init__(self) -> None:
        super().__init__()
        self._grid = QtGui.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)

    def add(self, name: str, title: str, field: AnyWidget, tip: str = "") -> AnyWidget:
        row, column = divmod(self._grid.count() // 2, 2)
        self._grid.setColumnStretch(column, 1)
        for line, widget in enumerate((text_label(title), field)):
            widget.setToolTip(plain_tip(tip) if tip else "")
            widget.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
            self._grid.addWidget(widget, 2 * row + line, column)
        return named(name, field)


class Notice(QtGui.QWidget):
    """A sentence with the symbol of its status. It takes no room while it has nothing to say."""

    def __init__(self, *, is_bold: bool = False) -> None:
        super().__init__()
        self._symbol = QtGui.QLabel()
        self._text = text_label()
        if is_bold:
            self._text.setStyleSheet("font-weight: bold")
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 2, 0, 2)
        row.addWidget(self._symbol, 0, QtCore.Qt.AlignTop)
        row.addWidget(self._text, 1)
        self.hide()

    def tell(self, text: str, status: str = "fail") -> None:
        self._symbol.setPixmap(theme.status_icon(status).pixmap(20, 20))
        self._text.setText(text)
        self.setVisible(bool(text))

    def text(self) -> str:
        return self._text.text()


def named(name: str, widget: AnyWidget) -> AnyWidget:
    widget.setObjectName(name)
    return widget


def text_label(text: str = "") -> QtGui.QLabel:
    """A wrapping label in which nothing is taken for markup."""
    label = QtGui.QLabel(text)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    return label


def button(name: str, title: str, tip: str, action: Callable[[], object]) -> QtGui.QToolButton:
    """A tool button, because style sheets make push buttons too wide to stand several in a row."""
    widget = named(name, QtGui.QToolButton())
    widget.setText(title)
    widget.setToolTip(plain_tip(tip))
    widget.setSizePolicy(QtGui.QSizePolicy.Preferred, QtGui.QSizePolicy.Fixed)
    widget.clicked.connect(lambda *_: action())
    return widget


def side_by_side(*widgets: QtGui.QWidget) -> QtGui.QWidget:
    holder = QtGui.QWidget()
    row = QtGui.QHBoxLayout(holder)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(4)
    for widget in widgets:
        row.addWidget(widget, 1)
    return holder
