"""Small pieces from which the panels are laid out."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide import QtCore, QtGui

from linearguides.gui import theme
from linearguides.gui.widgets.table import plain_tip

AnyWidget = TypeVar("AnyWidget", bound=QtGui.QWidget)

PANEL_NAME = "LinearGuidesPanel"
"""Of the outermost widget of a task panel."""
_SPACING = 4


class Form(QtGui.QWidget):
    """Rows of a title and a field, and widgets that take the whole width."""

    def __init__(self, margin: int = 0) -> None:
        super().__init__()
        self._grid = QtGui.QGridLayout(self)
        self._grid.setContentsMargins(margin, margin, margin, margin)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(0, 4)
        self._grid.setColumnStretch(1, 5)
        self._titles: dict[QtGui.QWidget, QtGui.QLabel] = {}

    def add_row(self, name: str, title: str, field: AnyWidget, tip: str = "") -> AnyWidget:
        label = text_label(title)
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
            policy = widget.sizePolicy()
            policy.setHorizontalPolicy(QtGui.QSizePolicy.Ignored)
            widget.setSizePolicy(policy)
            self._grid.addWidget(widget, 2 * row + line, column)
        return named(name, field)


class Notice(QtGui.QWidget):
    """A sentence with the symbol of its status. It takes no room while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__()
        self._symbol = QtGui.QLabel()
        self._text = text_label()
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


class Headline(Notice):
    """A verdict. What comes before its colon is bold, and a first line of its own too."""

    def __init__(self) -> None:
        super().__init__()
        self._plain = ""
        self._text.setTextFormat(QtCore.Qt.RichText)

    def tell(self, text: str, status: str = "fail") -> None:
        self._plain = text
        name, newline, sentence = text.rpartition("\n")
        verdict, colon, reason = sentence.partition(":")
        bold = html.escape(name + newline + verdict + colon).replace("\n", "<br>")
        super().tell(text and f"<b>{bold}</b>{html.escape(reason)}", status)

    def text(self) -> str:
        return self._plain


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


def captioned(caption: QtGui.QWidget, *buttons: QtGui.QWidget) -> QtGui.QWidget:
    """Buttons at the right of a text or a field, or below it where there is no room."""
    holder = QtGui.QWidget()
    row = QtGui.QHBoxLayout(holder)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(_SPACING)
    for each in buttons:
        row.addWidget(each)
    return _Abreast((caption, holder), stretched=1)


def side_by_side(*widgets: QtGui.QWidget) -> QtGui.QWidget:
    return _Abreast(widgets, stretched=len(widgets))


class _Abreast(QtGui.QWidget):
    """Widgets in one row, or in several where the dock is too narrow for that."""

    def __init__(self, widgets: Sequence[QtGui.QWidget], stretched: int) -> None:
        """So many columns share the spare room."""
        super().__init__()
        self._widgets, self._stretched, self._columns = widgets, stretched, 0
        self._grid = QtGui.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(_SPACING)
        self._grid.setSizeConstraint(QtGui.QLayout.SetNoConstraint)
        self._arrange(len(widgets))

    def minimumSizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(self._width_of(1), self._grid.minimumSize().height())

    def event(self, event: QtCore.QEvent) -> bool:
        if event.type() in (QtCore.QEvent.Resize, QtCore.QEvent.LayoutRequest):
            self._fit()
        return super().event(event)

    def _fit(self) -> None:
        columns = len(self._widgets)
        while columns > 1 and self._width_of(columns) > self.width():
            columns = (columns + 1) // 2
        self._arrange(columns)

    def _width_of(self, columns: int) -> int:
        widths = [widget.minimumSizeHint().width() for widget in self._widgets]
        return sum(max(widths[i::columns]) + _SPACING for i in range(columns)) - _SPACING

    def _arrange(self, columns: int) -> None:
        if columns != self._columns:
            self._columns = columns
            for number, widget in enumerate(self._widgets):
                self._grid.removeWidget(widget)
                self._grid.addWidget(widget, *divmod(number, columns))
                self._grid.setColumnStretch(number, int(number < min(columns, self._stretched)))


class Tick(QtGui.QCheckBox):
    """A check box whose text wraps."""

    changed = QtCore.Signal()
    """The user has clicked it."""

    def __init__(self, title: str, tip: str = "") -> None:
        super().__init__(title)
        self._title = title
        self.setToolTip(plain_tip(tip) if tip else "")
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.clicked.connect(lambda *_: self.changed.emit())

    def value(self) -> bool:
        return self.isChecked()

    def set_value(self, is_ticked: bool | None) -> None:
        self.setChecked(bool(is_ticked))

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        room = self.width() - 2 * self.fontMetrics().height()
        self.setText("\n".join(theme.wrapped(self._title, self.font(), room)))
