"""The report's plots in a panel, in the colours of the theme."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide import QtGui

from linearguides.gui import theme
from linearguides.gui.timers import one_shot
from linearguides.gui.translation import local, tr
from linearguides.gui.widgets.forms import text_label
from linearguides.sizing.result import AxisResult

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DOTS_PER_INCH = 96
_PLOT_HEIGHT = 180
_LEGEND_LINE = 17
_SCALE_PX, _LETTER_PX = 60, 6
_ON_DARK = ("#56b4e9", "#ff9248", "#3fd6a8", "#e8a2c8", "#f0e442", "#b9c2ff")


class Plots(QtGui.QWidget):
    """Draws only while it is in sight, because matplotlib is slow to load and to draw."""

    def __init__(self, makers: Sequence[str], empty: str = "") -> None:
        """`makers` are the names of functions in `report.plots`."""
        super().__init__()
        self._makers, self._empty = makers, empty
        self._result: AxisResult | None = None
        self._drawn: tuple[AxisResult | None, int] | None = None
        self._labels = [text_label() for _ in makers]
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for label in self._labels:
            label.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Preferred)
            column.addWidget(label)
        column.addStretch()
        self._delay = one_shot(self._draw, self)

    def show_result(self, result: AxisResult | None) -> None:
        self._result = result
        self._delay.start(0)

    def pictures(self) -> list[QtGui.QPixmap]:
        return [label.pixmap() for label in self._labels if label.pixmap() and not label.text()]

    def showEvent(self, event: QtGui.QShowEvent) -> None:
        self._delay.start(0)

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        self._delay.start(100)

    def _draw(self) -> None:
        if not self.isVisible() or self._drawn == (self._result, self.width()):
            return
        self._drawn = (self._result, self.width())
        for label in self._labels:
            label.clear()
        try:
            figures = self._figures(self._result) if self._result else []
        except ImportError:
            self._labels[0].setText(tr("Plots need matplotlib, which this FreeCAD lacks."))
            return
        for label, figure in zip(self._labels, figures, strict=False):
            label.setPixmap(self._render(figure))
        if not figures:
            self._labels[0].setText(self._empty)

    def _figures(self, result: AxisResult) -> list[Figure]:
        from linearguides.report import plots

        lines = _ON_DARK if theme.is_dark(self) else plots.PAPER.lines
        colours = plots.Colours("none", theme.text_colour(self).name(), lines)
        figures = (getattr(plots, name)(result, local, colours) for name in self._makers)
        return [figure for figure in figures if figure is not None]

    def _render(self, figure: Figure) -> QtGui.QPixmap:
        from matplotlib.backends.backend_agg import FigureCanvasAgg

        height = _PLOT_HEIGHT + _LEGEND_LINE * _move_legend_up(figure)
        _wrap_titles(figure, self.width())
        ratio = self.devicePixelRatioF()
        figure.set_dpi(_DOTS_PER_INCH * ratio)
        figure.set_size_inches(self.width() / _DOTS_PER_INCH, height / _DOTS_PER_INCH)
        pixels, (width, height) = FigureCanvasAgg(figure).print_to_buffer()
        image = QtGui.QImage(pixels, width, height, QtGui.QImage.Format_RGBA8888).copy()
        image.setDevicePixelRatio(ratio)
        return QtGui.QPixmap.fromImage(image)


def _wrap_titles(figure: Figure, width: int) -> None:
    (plot,) = figure.axes
    for axis, room in ((plot.xaxis, width - _SCALE_PX), (plot.yaxis, _PLOT_HEIGHT - _SCALE_PX)):
        title = textwrap.fill(axis.get_label_text(), max(room // _LETTER_PX, 12))
        axis.set_label_text(title, fontsize=8)


def _move_legend_up(figure: Figure) -> int:
    """A panel is too narrow for a legend beside the plot. Returns the lines it takes above it."""
    (plot,) = figure.axes
    legend = plot.get_legend()
    if legend is None:
        return 0
    entries = legend.get_texts()
    plot.legend(
        loc="lower center",
        bbox_to_anchor=(0.45, 1),
        ncol=2,
        columnspacing=1,
        frameon=False,
        fontsize=7,
        labelcolor=entries[0].get_color(),
    )
    return (len(entries) + 1) // 2
