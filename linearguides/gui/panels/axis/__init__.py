"""The Axis panel. It changes the document at once, inside one undo step that Cancel drops."""

from __future__ import annotations

import FreeCAD

from linearguides.gui.panels.axis.panel import AxisPanel


def open_axis(axis: FreeCAD.DocumentObject | None) -> None:
    """Edit an axis, or with None make one from the selected bearings and parts."""
    AxisPanel(axis).show()
