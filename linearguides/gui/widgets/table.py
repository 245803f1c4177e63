"""A read-only table whose rows each stand for a value."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from PySide import QtCore, QtGui

from linearguides.gui.timers import one_shot

Qt = QtCore.Qt

_GAP = 3
_ROWS_MEASURED = 60
_WRAPPED = 0x1000 | 0x200
"""Qt.TextWordWrap and Qt.TextDontClip, as the plain number that Qt 5 and Qt 6 both take."""


class Row(NamedTuple):
    value: Any
    cells: Sequence[str]
    icon: QtGui.QIcon | None = None
    tip: str = ""
    """Plain text. Without it, the tooltip repeats the cells, which may have been cut short."""
    note: str = ""
    """In a table that wraps, this stands in fainter text below the first cell."""
    is_heading: bool = False


class _Model(QtCore.QAbstractTableModel):
    def __init__(self, parent: QtCore.QObject, titles: Sequence[str]) -> None:
        super().__init__(parent)
        self.titles = titles
        self.rows: list[Row] = []

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.titles)

    def headerData(self, column: int, orientation: Any, role: Any = Qt.DisplayRole) -> Any:
        return (
            self.titles[column] if role == Qt.DisplayRole and orientation == Qt.Horizontal else None
        )

    def data(self, index: QtCore.QModelIndex, role: Any = Qt.DisplayRole) -> Any:
        row = self.rows[index.row()]
        if role == Qt.DisplayRole:
            return str(row.cells[index.column()])
        if role == Qt.DecorationRole and index.column() == 0:
            return row.icon
        if role == Qt.AccessibleDescriptionRole:
            return row.note
        if role == Qt.ToolTipRole:
            return plain_tip(row.tip or "\n".join(filter(None, row.cells)))
        return None


class _Aligner(QtGui.QStyledItemDelegate):
    def initStyleOption(self, option: Any, index: QtCore.QModelIndex) -> None:
        super().initStyleOption(option, index)
        if index.column() in self.parent().numeric:
            option.displayAlignment = Qt.AlignRight | Qt.AlignVCenter


class _Wrapper(QtGui.QStyledItemDelegate):
    """Draws a first cell that wraps, with its note. A hidden second cell stands at its right."""

    def paint(self, painter: QtGui.QPainter, option: Any, index: QtCore.QModelIndex) -> None:
        table, row = self.parent(), index.model().rows[index.row()]
        style = QtGui.QStyleOptionViewItem(option)
        table.style().drawPrimitive(QtGui.QStyle.PE_PanelItemViewItem, style, painter, table)
        is_selected = option.state & QtGui.QStyle.State_Selected
        role = QtGui.QPalette.HighlightedText if is_selected else QtGui.QPalette.Text
        painter.save()
        painter.translate(option.rect.topLeft())
        painter.setPen(option.palette.color(role))
        if row.icon:
            row.icon.paint(painter, QtCore.QRect(_GAP, _GAP, 16, 16))
        for text, font, place, opacity in self._pieces(row):
            painter.setFont(font)
            painter.setOpacity(opacity)
            painter.drawText(place, _WRAPPED, text)
        painter.restore()

    def sizeHint(self, option: Any, index: QtCore.QModelIndex) -> QtCore.QSize:
        pieces = self._pieces(index.model().rows[index.row()])
        return QtCore.QSize(40, max(place.bottom() for _, _, place, _ in pieces) + _GAP + 2)

    def _pieces(self, row: Row) -> list[tuple[str, QtGui.QFont, QtCore.QRect, float]]:
        table = self.parent()
        plain, font = table.font(), QtGui.QFont(table.font())
        font.setBold(row.is_heading)
        left, right = _GAP + (20 if row.icon else 0), table.columnWidth(0) - _GAP

        def fitted(text: str, font: QtGui.QFont, top: int, end: int) -> QtCore.QRect:
            room = QtCore.QRect(left, top, max(end - left, 20), 0)
            room.setHeight(QtGui.QFontMetrics(font).boundingRect(room, _WRAPPED, text).height())
            return room

        figure = row.cells[1] if table.isColumnHidden(1) else ""
        size = table.fontMetrics().size(0, figure)
        beside = QtCore.QRect(right - size.width(), _GAP, size.width() + _GAP, size.height())
        first = fitted(row.cells[0], font, _GAP, beside.left() - _GAP if figure else right)
        pieces = [(row.cells[0], font, first, 1.0), (figure, plain, beside, 1.0)]
        if row.note:
            pieces.append(
                (row.note, plain, fitted(row.note, plain, first.bottom() + 1, right), 0.72)
            )
        return pieces


class Table(QtGui.QTableView):
    """The first column takes the room that the others leave. With `wrap`, its text may wrap.

    It is `lines` high. With `shrinks` it is lower while it has fewer rows, and never higher.
    The columns in `spare` give way, in that order, where the first would be cut short.
    """

    chosen = QtCore.Signal()
    """The selection has changed, or a row has been clicked again."""

    def __init__(
        self,
        titles: Sequence[str],
        *,
        lines: int,
        numeric: Sequence[int] = (),
        several: bool = False,
        wrap: bool = False,
        shrinks: bool = False,
        spare: Sequence[int] = (),
    ) -> None:
        super().__init__()
        self.numeric = numeric
        self._model = _Model(self, titles)
        self._filling = False
        self._wraps, self._shrinks, self._lines = wrap, shrinks, lines
        self._spare = spare
        self.setModel(self._model)
        self.setItemDelegate(_Aligner(self))
        self.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        modes = QtGui.QAbstractItemView
        self.setSelectionMode(modes.ExtendedSelection if several else modes.SingleSelection)
        self.setVerticalScrollMode(modes.ScrollPerPixel)
        self.setShowGrid(wrap)
        self.setWordWrap(wrap)
        self.setTabKeyNavigation(False)
        self.setIconSize(QtCore.QSize(16, 16))
        line = self.fontMetrics().height() + 5
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(line)
        self.verticalHeader().setDefaultSectionSize(line)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(_ROWS_MEASURED)
        header.setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)
        header.setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        header.setVisible(any(titles))
        if wrap:
            self.setItemDelegateForColumn(0, _Wrapper(self))
            self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
            self.setColumnHidden(1, len(titles) == 2 and not any(titles))
            # The rows depend on the column's width, which is settled only after the signal.
            refit = one_shot(self._fit_rows, self)
            header.sectionResized.connect(lambda *_: refit.start(0))
        self._height = line * lines + (header.sizeHint().height() if any(titles) else 0) + 6
        self.setMinimumHeight(0 if shrinks else self._height)
        self.verticalScrollBar().setSingleStep(line)
        self.selectionModel().selectionChanged.connect(self._announce)
        self.clicked.connect(self._announce)

    def sizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(100, self._height)

    def set_rows(self, rows: Iterable[Row]) -> None:
        """Replace the rows. Those that were selected stay so, and nothing is announced."""
        selected, scrolled = self.selected(), self.verticalScrollBar().value()
        self._filling = True
        self._model.beginResetModel()
        self._model.rows = list(rows)
        self._model.endResetModel()
        self._fit_columns()
        self._fit_rows()
        flags = QtCore.QItemSelectionModel.Select | QtCore.QItemSelectionModel.Rows
        for number, row in enumerate(self._model.rows):
            if row.value is not None and row.value in selected:
                self.selectionModel().select(self._model.index(number, 0), flags)
        self.verticalScrollBar().setValue(scrolled)
        self._filling = False

    def values(self) -> list[Any]:
        return [row.value for row in self._model.rows]

    def selected(self) -> list[Any]:
        numbers = sorted(index.row() for index in self.selectionModel().selectedRows())
        return [self._model.rows[number].value for number in numbers]

    def current(self) -> Any:
        """The value of the first selected row, or None."""
        return next(iter(self.selected()), None)

    def choose(self, value: object) -> None:
        number = self.values().index(value)
        self.selectRow(number)
        self.scrollTo(self._model.index(number, 0))

    def select_none(self) -> None:
        """Nothing is announced."""
        self._filling = True
        self.clearSelection()
        self._filling = False

    def showEvent(self, event: QtGui.QShowEvent) -> None:
        super().showEvent(event)
        self._fit_rows()

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        if not self._spare:
            return
        header, metrics = self.horizontalHeader(), self.fontMetrics()
        rows = self._model.rows[:_ROWS_MEASURED]
        widths = [
            max([metrics.horizontalAdvance(text) for text in (title, *cells)]) + 3 * _GAP
            for title, *cells in zip(self._model.titles, *(row.cells for row in rows), strict=True)
        ]
        lacking = sum(widths) - self.viewport().width()
        for column in self._spare:
            header.setSectionHidden(column, lacking > 0)
            lacking -= widths[column]

    def _fit_rows(self, *_: object) -> None:
        if self._wraps and self.isVisible():
            self.resizeRowsToContents()
        if self._shrinks:
            header = self.horizontalHeader()
            most = self._lines * self.verticalHeader().defaultSectionSize()
            rows = min(self.verticalHeader().length(), most)
            top = 0 if header.isHidden() else header.sizeHint().height()
            self.setFixedHeight(rows + top + 2 * self.frameWidth() + 2)

    def _announce(self, *_: object) -> None:
        if not self._filling:
            self.chosen.emit()


def plain_tip(text: str) -> str:
    """A tooltip that wraps, and in which a user's text is not taken for markup."""
    return f"<p>{html.escape(text)}</p>".replace("\n", "<br>")
