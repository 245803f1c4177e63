"""Tabs and folding sections, which keep a large panel short."""

from __future__ import annotations

from PySide import QtCore, QtGui

from linearguides.gui.timers import one_shot
from linearguides.gui.widgets.forms import PANEL_NAME, AnyWidget, Form

Qt = QtCore.Qt

_TAB_STYLES = ((6, 1.0), (4, 1.0), (2, 1.0), (2, 0.9), (1, 0.8))
"""The padding in pixels and the size of the text, from the roomiest to the tightest."""


class Pages(QtGui.QTabWidget):
    """Tabs that take the room there is. A page scrolls by itself, so what is above stays put."""

    def __init__(self, lines: int) -> None:
        super().__init__()
        self._height = self.fontMetrics().height() * lines
        self.setElideMode(Qt.ElideRight)
        self.setUsesScrollButtons(False)
        self._style_tabs(*_TAB_STYLES[0])
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Expanding)

    def sizeHint(self) -> QtCore.QSize:
        return QtCore.QSize(100, self._height)

    minimumSizeHint = sizeHint

    def add(self, title: str, page: AnyWidget, *, scrolls: bool = True) -> AnyWidget:
        index = self.addTab(scrolling(page) if scrolls else page, title)
        self.setTabToolTip(index, title)
        return page

    def turn_to(self, page: QtGui.QWidget) -> None:
        for index in range(self.count()):
            if self.widget(index).isAncestorOf(page):
                self.setCurrentIndex(index)

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        """The tabs draw together in a narrow dock, rather than lose their words."""
        if event.size().width() != event.oldSize().width():
            for style in _TAB_STYLES:
                self._style_tabs(*style)
                if self.tabBar().sizeHint().width() <= self.width():
                    break
        super().resizeEvent(event)

    def _style_tabs(self, padding: int, scale: float) -> None:
        self.tabBar().setStyleSheet(
            f"QTabBar {{ font-size: {round(self.fontInfo().pixelSize() * scale)}px }}"
            f"QTabBar::tab {{ min-width: 0; padding: 4px {padding}px;"
            "margin-left: 0; margin-right: 0 }"
        )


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


def reveal(field: QtGui.QWidget, form: QtGui.QWidget) -> None:
    """Turn to a field of the form, however deep it lies in tabs and folds."""
    for pages in form.findChildren(Pages):
        pages.turn_to(field)
    for fold in form.findChildren(Fold):
        if fold.isAncestorOf(field):
            fold.set_open(True)
    bring_into_view(field)
    (field.findChild(QtGui.QLineEdit) or field).setFocus()


def bring_into_view(widget: QtGui.QWidget) -> None:
    """Scroll the widget's page to it, once the page has been laid out."""
    area = widget.parentWidget()
    while not isinstance(area, QtGui.QScrollArea):
        # Above the panel, PySide would tie our widgets to short-lived wrappers of FreeCAD's.
        if area is None or area.objectName() == PANEL_NAME:
            return
        area = area.parentWidget()

    def scroll() -> None:
        top = widget.mapTo(area.widget(), QtCore.QPoint()).y()
        bar = area.verticalScrollBar()
        bar.setValue(min(top, max(bar.value(), top + widget.height() - area.viewport().height())))

    one_shot(scroll, widget).start(30)


def scrolling(page: QtGui.QWidget) -> QtGui.QScrollArea:
    area = QtGui.QScrollArea()
    area.setFrameShape(QtGui.QFrame.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(page)
    area.viewport().setAutoFillBackground(False)
    page.setAutoFillBackground(False)
    return area
