"""Tabs and folding sections, which keep a large panel short."""

from __future__ import annotations

from PySide import QtCore, QtGui

from linearguides.gui.widgets.forms import AnyWidget, Form

Qt = QtCore.Qt


class Pages(QtGui.QTabWidget):
    """Tabs that take the room there is. A page scrolls by itself, so what is above stays put."""

    def __init__(self, lines: int) -> None:
        super().__init__()
        self._height = self.fontMetrics().height() * lines
        self.setElideMode(Qt.ElideRight)
        self.setUsesScrollButtons(False)
        self.tabBar().setStyleSheet(
            "QTabBar::tab { min-width: 0; padding: 4px 6px; margin-left: 0; margin-right: 0 }"
        )
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Expanding)

    def sizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(200, self._height)

    minimumSizeHint = sizeHint

    def add(self, title: str, page: AnyWidget, *, scrolls: bool = True) -> AnyWidget:
        index = self.addTab(_scrolling(page) if scrolls else page, title)
        self.setTabToolTip(index, title)
        return page

    def turn_to(self, page: QtGui.QWidget) -> None:
        for index in range(self.count()):
            if self.widget(index).isAncestorOf(page):
                self.setCurrentIndex(index)


class Fold(QtGui.QWidget):
    """A heading that opens to show `body`."""

    def __init__(self, title: str, body: Form) -> None:
        super().__init__()
        self._body = body
        self._heading = QtGui.QToolButton()
        self._heading.setText(title)
        self._heading.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
        self._heading.setIconSize(QtCore.QSize(9, 9))
        self._heading.setStyleSheet("border: none; background: none; font-weight: bold")
        self._heading.clicked.connect(lambda *_: self.set_open(body.isHidden()))
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(2)
        column.addWidget(self._heading, 0, Qt.AlignLeft)
        column.addWidget(body)
        self.set_open(False)

    def set_open(self, is_open: bool) -> None:
        self._body.setVisible(is_open)
        self._heading.setArrowType(Qt.DownArrow if is_open else Qt.RightArrow)
        if is_open and self.isVisible():
            bring_into_view(self)


def bring_into_view(widget: QtGui.QWidget) -> None:
    """Scroll the widget's page to it, once the page has been laid out."""
    area = widget.parentWidget()
    while not isinstance(area, QtGui.QScrollArea):
        # Above the panel, PySide would tie our widgets to short-lived wrappers of FreeCAD's.
        if area is None or area.objectName() == "LinearGuidesPanel":
            return
        area = area.parentWidget()

    def scroll() -> None:
        top = widget.mapTo(area.widget(), QtCore.QPoint()).y()
        bar = area.verticalScrollBar()
        bar.setValue(min(top, max(bar.value(), top + widget.height() - area.viewport().height())))

    later = QtCore.QTimer(widget)
    later.setSingleShot(True)
    later.timeout.connect(scroll)
    later.start(30)


def _scrolling(page: QtGui.QWidget) -> QtGui.QScrollArea:
    area = QtGui.QScrollArea()
    area.setFrameShape(QtGui.QFrame.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(page)
    area.viewport().setAutoFillBackground(False)
    page.setAutoFillBackground(False)
    return area
