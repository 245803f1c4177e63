"""The outline of a part that is about to be inserted. It is no part of the document."""

from __future__ import annotations

import FreeCAD
import FreeCADGui as Gui
from pivy import coin

from linearguides import shapes
from linearguides.catalog.types import CatalogPart
from linearguides.gui.annotation import nodes

_COLOUR = "#ef6c2f"


class Ghost:
    def __init__(self) -> None:
        self._content = nodes.group()
        self._root = nodes.overlay(self._content)
        self._scene: coin.SoSeparator | None = None
        view = Gui.ActiveDocument.ActiveView if Gui.ActiveDocument else None
        if hasattr(view, "getSceneGraph"):
            self._scene = view.getSceneGraph()
            self._scene.ref()
            self._scene.addChild(self._root)

    def show(self, part: CatalogPart, placement: FreeCAD.Placement) -> None:
        self.clear()
        shape = shapes.build(part)
        shape.Placement = placement
        edges = [edge.discretize(Deflection=0.1) for edge in shape.Edges if not edge.Degenerated]
        self._content.addChild(nodes.lines(edges, _COLOUR, 1.5))

    def clear(self) -> None:
        self._content.removeAllChildren()

    def remove(self) -> None:
        if self._scene is not None:
            self._scene.removeChild(self._root)
            self._scene.unref()
            self._scene = None
