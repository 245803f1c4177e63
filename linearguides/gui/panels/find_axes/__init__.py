"""The panel "Find axes". It changes the document only when OK is pressed."""

from linearguides.gui.panels.find_axes.panel import FindAxesPanel


def open_find_axes() -> None:
    FindAxesPanel().show()
