"""A catalog picture of a part: three views of its real shape, with the main dimensions."""

from __future__ import annotations

from dataclasses import dataclass, replace

import Part
import TechDraw
from FreeCAD import Matrix, Vector
from PySide import QtCore, QtGui

from linearguides import shapes
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.gui import quantities, theme
from linearguides.gui.timers import one_shot
from linearguides.gui.translation import message_of

Qt = QtCore.Qt

# What points right and what points up in each view, in the part's own frame.
_SLANTED = (Vector(1, 1, 0), Vector(-1, 1, 2))
_FROM_END = (Vector(0, 1, 0), Vector(0, 0, 1))
_FROM_ABOVE = (Vector(1, 0, 0), Vector(0, 1, 0))
_DRAWING_DELAY_MS = 80
_MARGIN = 6


@dataclass(frozen=True)
class _View:
    outline: QtGui.QPainterPath
    area: QtGui.QPainterPath
    bounds: QtCore.QRectF


class PartPicture(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._part: CatalogPart | None = None
        self._views: list[_View] = []
        self._problem = ""
        self._size = (0.0, 0.0, 0.0)
        self._ink = QtGui.QColor()
        self.setFixedHeight(self.fontMetrics().height() * 6)
        # Typing and arrow keys pass over many parts; only the one at which they stop is drawn.
        self._delay = one_shot(self._project, self)

    def show_part(self, part: CatalogPart | None) -> None:
        if part != self._part:
            self._part, self._views, self._problem = part, [], ""
            self._delay.stop()
            self.update()

    def is_drawn(self) -> bool:
        return bool(self._views)

    def _project(self) -> None:
        if self._part is None:
            return
        self._ink = theme.text_colour(self)
        try:
            shape = shapes.build(_sample(self._part)).cleaned()
        except Error as error:
            self._problem = message_of(error)
        else:
            box = shape.optimalBoundingBox(False)  # A mesh would add its deviation to this.
            mesh = shape.tessellate(shape.BoundBox.DiagonalLength / 200)
            self._views = [_view(shape, mesh, *axes) for axes in (_SLANTED, _FROM_END, _FROM_ABOVE)]
            self._size = (box.XLength, box.YLength, box.ZLength)
        self.update()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        if self._problem:
            painter.drawText(QtCore.QRectF(self.rect()), self._problem)
        elif self._views and self._part is not None:
            self._paint_views(painter, self._part)
        elif self._part is not None:  # Out of sight, it costs nothing.
            self._delay.start(_DRAWING_DELAY_MS)
        painter.end()

    def _paint_views(self, painter: QtGui.QPainter, part: CatalogPart) -> None:
        """The views at one scale, in a row, with room below and beside them for dimensions."""
        line = self.fontMetrics().height() + 6
        free_width = self.width() - 2 * line - 6 * _MARGIN
        scale = min(
            free_width / sum(view.bounds.width() for view in self._views),
            (self.height() - line - 2 * _MARGIN) / max(v.bounds.height() for v in self._views),
        )
        spare = (free_width - scale * sum(view.bounds.width() for view in self._views)) / 4
        left, frames = _MARGIN + spare, []
        for view, gap in zip(self._views, (2 * _MARGIN, line + 2 * _MARGIN, 0), strict=True):
            size = view.bounds.size() * scale
            top = (self.height() - line - size.height()) / 2
            frames.append(QtCore.QRectF(QtCore.QPointF(left, top), size))
            self._paint_view(painter, view, frames[-1], scale)
            left += size.width() + gap + spare
        length, width, height = self._size
        painter.setPen(self._ink)
        corner = self.width() - self.fontMetrics().horizontalAdvance(_unit()) - 2
        painter.drawText(QtCore.QPointF(corner, self.height() - 4), _unit())
        _dimension(painter, frames[1], width, upright=False)
        _dimension(painter, frames[1], height, upright=True)
        if not part.cut_to_length:
            _dimension(painter, frames[2], length, upright=False)

    def _paint_view(
        self, painter: QtGui.QPainter, view: _View, frame: QtCore.QRectF, scale: float
    ) -> None:
        painter.save()
        painter.translate(frame.center())
        painter.scale(scale, scale)
        painter.translate(-view.bounds.center())
        is_dark = self._ink.lightness() > 127
        painter.fillPath(view.area, QtGui.QColor("#35597c" if is_dark else "#c5ddf3"))
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.strokePath(view.outline, QtGui.QPen(self._ink, 1 / scale))
        painter.restore()


def _unit() -> str:
    return quantities.unit_of("length")


def _sample(part: CatalogPart) -> CatalogPart:
    """Of a part that is cut to length, a piece long enough to show its holes."""
    if not part.cut_to_length:
        return part
    sizes = part.dimensions
    length = 2 * sizes.get("hole_pitch", 0) or 4 * max(part.size, sizes.get("width", 0))
    return replace(part, length_mm=length, end_distance_mm=None)


def _view(shape: Part.Shape, mesh: tuple[list, list], right: Vector, up: Vector) -> _View:
    right, up = Vector(right).normalize(), Vector(up).normalize()
    rows = [*right, 0, *up, 0, *right.cross(up), 0, 0, 0, 0, 1]
    turned = shape.copy()
    turned.transformShape(Matrix(*rows))
    sharp, _, _, silhouette, *_ = TechDraw.projectEx(turned, Vector(0, 0, 1))
    outline = QtGui.QPainterPath()
    for edge in (*sharp.Edges, *silhouette.Edges):
        points = edge.discretize(Number=24)
        outline.addPolygon(QtGui.QPolygonF([QtCore.QPointF(p.x, -p.y) for p in points]))
    area = QtGui.QPainterPath()
    area.setFillRule(Qt.WindingFill)
    corners = [(point.dot(right), -point.dot(up)) for point in mesh[0]]
    for triangle in mesh[1]:
        (ax, ay), (bx, by), (cx, cy) = triple = [corners[index] for index in triangle]
        if (bx - ax) * (cy - ay) > (by - ay) * (cx - ax):
            area.addPolygon(QtGui.QPolygonF([QtCore.QPointF(*corner) for corner in triple]))
    return _View(outline, area, outline.boundingRect())


def _dimension(
    painter: QtGui.QPainter, frame: QtCore.QRectF, length_mm: float, *, upright: bool
) -> None:
    """A dimension line below a view, or to its right."""
    painter.save()
    if upright:
        painter.translate(frame.right(), frame.center().y())
        painter.rotate(-90)
    else:
        painter.translate(frame.center().x(), frame.bottom())
    half = (frame.height() if upright else frame.width()) / 2
    painter.drawLine(QtCore.QLineF(-half, 6, half, 6))
    for end in (-half, half):
        painter.drawLine(QtCore.QLineF(end, 3, end, 9))
    text = quantities.number(quantities.in_unit(length_mm, "length", _unit()), 4)
    metrics = painter.fontMetrics()
    painter.drawText(
        QtCore.QPointF(-metrics.horizontalAdvance(text) / 2, 8 + metrics.ascent()), text
    )
    painter.restore()
