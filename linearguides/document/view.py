"""The one place where a document object reaches for the window."""

import FreeCAD


def attach(obj: FreeCAD.DocumentObject) -> None:
    """Gives the object its view provider, if there is a window."""
    if FreeCAD.GuiUp:
        from linearguides.gui.providers import attach as attach_provider

        attach_provider(obj)


def active_container(doc: FreeCAD.Document | None) -> FreeCAD.DocumentObject | None:
    """The Assembly or Part that is active in the window, unless `doc` is another document."""
    if not FreeCAD.GuiUp:
        return None
    from linearguides.gui import selection

    container = selection.active_container()
    return (
        container if container and container.Document is (doc or FreeCAD.ActiveDocument) else None
    )
