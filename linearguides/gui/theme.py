"""Icons, and colours that suit both light and dark themes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from linearguides.paths import ICONS

STATUS_COLOURS = {
    "pass": "#2f9e44",
    "marginal": "#f5b301",
    "fail": "#d92d20",
    "stale": "#7d858f",
    "note": "#3f8fd6",
}
STATUS_OF_SEVERITY = {"error": "fail", "warning": "marginal", "note": "note"}

# Strokes on a square from -10 to 10, so that the symbols need no font.
_STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "pass": [[(-5, 0), (-1.5, 4), (5, -4)]],
    "marginal": [[(0, -3), (0, 2)], [(0, 6), (0, 6.1)]],
    "fail": [[(-4, -4), (4, 4)], [(4, -4), (-4, 4)]],
    "stale": [[(0, -5.5), (0, 0), (4, 3)]],
    "note": [[(0, -5), (0, -4.9)], [(0, -0.5), (0, 5)]],
}


def icon_path(name: str) -> str:
    return str(ICONS / f"{name}.svg")


def icon(name: str) -> QtGui.QIcon:
    """FreeCAD draws it where Qt lacks its plugin for SVG."""
    path = icon_path(name)
    return QtGui.QIcon(path) if reads_svg() else Gui.getIcon(path)


@cache
def reads_svg() -> bool:
    return not QtGui.QPixmap(icon_path("LinearGuides")).isNull()


def text_colour(widget: QtGui.QWidget | None = None) -> QtGui.QColor:
    """The colour of ordinary text. A style sheet shows only in a polished label's palette."""
    probe = QtGui.QLabel(widget or Gui.getMainWindow())
    probe.ensurePolished()
    colour = QtGui.QColor(probe.palette().color(QtGui.QPalette.WindowText))
    probe.setParent(None)
    return colour


def is_dark(widget: QtGui.QWidget | None = None) -> bool:
    return text_colour(widget).lightness() > 127


def status_icon(status: str) -> QtGui.QIcon:
    pixmap = QtGui.QPixmap(48, 48)
    pixmap.fill(QtCore.Qt.transparent)
    painter = QtGui.QPainter(pixmap)
    paint_symbol(painter, status, QtCore.QRectF(2, 2, 44, 44))
    painter.end()
    return QtGui.QIcon(pixmap)


def swatch(colour: str, side_px: int = 16) -> QtGui.QIcon:
    pixmap = QtGui.QPixmap(side_px, side_px)
    pixmap.fill(QtGui.QColor(colour))
    return QtGui.QIcon(pixmap)


def paint_symbol(painter: QtGui.QPainter, status: str, square: QtCore.QRectF) -> None:
    """A tick in a disc, a mark in a triangle or a cross in a square: distinct without colour."""
    painter.save()
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.translate(square.center())
    painter.scale(square.width() / 20, square.height() / 20)
    painter.setPen(QtCore.Qt.NoPen)
    painter.setBrush(QtGui.QColor(STATUS_COLOURS[status]))
    if status == "marginal":
        painter.drawPolygon(_polygon([(0, -10), (10.5, 9), (-10.5, 9)]))
    elif status == "fail":
        painter.drawRoundedRect(QtCore.QRectF(-9, -9, 18, 18), 2, 2)
    else:
        painter.drawEllipse(QtCore.QRectF(-10, -10, 20, 20))
    pen = QtGui.QPen(QtGui.QColor("black" if status == "marginal" else "white"), 2.6)
    pen.setCapStyle(QtCore.Qt.RoundCap)
    pen.setJoinStyle(QtCore.Qt.RoundJoin)
    painter.setPen(pen)
    for stroke in _STROKES[status]:
        painter.drawPolyline(_polygon(stroke))
    painter.restore()


def _polygon(points: Sequence[tuple[float, float]]) -> QtGui.QPolygonF:
    return QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in points])


def wrapped(text: str, font: QtGui.QFont, width: int) -> list[str]:
    """The text's lines, broken between words so that they keep within so many pixels."""
    metrics = QtGui.QFontMetrics(font)
    first, *words = text.split(" ")
    lines = [first]
    for word in words:
        if metrics.horizontalAdvance(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
