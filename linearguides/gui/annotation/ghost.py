"""The outline of parts that are about to be inserted. It is no part of the document."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD
import FreeCADGui as Gui
from pivy import coin

from linearguides import shapes
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.gui import first_view, selection
from linearguides.gui.annotation import nodes
from linearguides.gui.timers import one_shot

_COLOUR = "#ef6c2f"
_DELAY_MS = 120


class Ghost:
    """`draw` says what to show. It is called once the user pauses, and may raise Error."""

    def __init__(self, draw: Callable[[], object]) -> None:
        self._draw = draw
        self._content = nodes.group()
        self._root = nodes.overlay(self._content)
        self._delay = one_shot(self._draw_now)
        self._scene: coin.SoSeparator | None = None
        view: Any = Gui.ActiveDocument.ActiveView if Gui.ActiveDocument else None
        self._view = view
        self._is_alone = view is not None and not selection.active_document().Objects
        if hasattr(view, "getSceneGraph"):
            self._scene = view.getSceneGraph()
            self._scene.ref()
            self._scene.addChild(self._root)

    def redraw(self) -> None:
        if self._scene is not None:
            self._delay.start(_DELAY_MS)

    def show(self, part: CatalogPart, placement: FreeCAD.Placement) -> None:
        shape = shapes.build(part)
        shape.Placement = placement
        edges = [edge.discretize(Deflection=0.1) for edge in shape.Edges if not edge.Degenerated]
        self._content.addChild(nodes.lines(edges, _COLOUR, 1.5))

    def point(self, tail: FreeCAD.Vector, tip: FreeCAD.Vector, colour: str) -> None:
        self._content.addChild(nodes.arrow(tail, tip, colour, (tip - tail).Length / 5, 3))

    def remove(self) -> None:
        self._delay.stop()
        if self._scene is not None:
            self._scene.removeChild(self._root)
            self._scene.unref()
            self._scene = None

    def _draw_now(self) -> None:
        self._content.removeAllChildren()
        with suppress(Error):  # The panel tells of it.
            self._draw()
        if self._is_alone:
            self._frame()

    def _frame(self) -> None:
        """An empty document's view is a few millimetres wide, and would show nothing of it."""
        if self._content.getNumChildren():
            camera = self._view.getCameraNode()
            camera.orientation = first_view.FROM_A_CORNER
            camera.viewAll(self._content, coin.SbViewportRegion(*self._view.getSize()))
            first_view.step_aside(self._view)
