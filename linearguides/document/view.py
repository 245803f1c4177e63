"""The one place where a document object reaches for the window."""

import FreeCAD


def attach(obj: FreeCAD.DocumentObject) -> None:
    """Gives the object its view provider, if there is a window."""
    if FreeCAD.GuiUp:
        from linearguides.gui.providers import attach as attach_provider

        attach_provider(obj)
