"""How our objects look and behave in the tree.

Documents store this module's name and those of its providers: never move or rename them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from typing import Any

import FreeCAD
from PySide import QtGui

from linearguides.document.journal import changes
from linearguides.document.live import result_cache
from linearguides.document.proxy import Stateless
from linearguides.gui import annotation, appearance, commands, dialogs, first_view, theme
from linearguides.gui.translation import local, tr
from linearguides.storage import schema

Entry = tuple[str, str, Callable[[], object]]
"""In a context menu: the icon's name, the text, and what it does."""


class _Provider(Stateless):
    """It keeps nothing in the file, so a document holds no path of any machine."""

    obj: FreeCAD.DocumentObject

    def attach(self, view_object: Any) -> None:
        self.obj = view_object.Object

    def entries(self) -> list[Entry]:
        """The first one is also what a double-click does."""
        return []

    def doubleClicked(self, view_object: Any) -> bool:
        for _, text, action in self._usable_entries()[:1]:
            commands.attempt(text, action)
        return True

    def setupContextMenu(self, view_object: Any, menu: QtGui.QMenu) -> None:
        for icon, text, action in self._usable_entries():
            item = menu.addAction(theme.icon(icon), text)
            item.triggered.connect(lambda *_, entry=(text, action): commands.attempt(*entry))

    def _usable_entries(self) -> list[Entry]:
        if schema.is_newer(self.obj) or not dialogs.has_room():
            return []
        return self.entries()


class _ShapelessProvider(_Provider):
    def attach(self, view_object: Any) -> None:
        from pivy import coin

        super().attach(view_object)
        # Without a display mode, the tree shows an object as hidden for good.
        view_object.addDisplayMode(coin.SoGroup(), "Annotation")

    def getDisplayModes(self, view_object: Any) -> list[str]:
        return ["Annotation"]

    def getDefaultDisplayMode(self) -> str:
        return "Annotation"


class PartProvider(_Provider):
    wants_colour = False
    colours: Sequence[appearance.Colour] = ()

    def getIcon(self) -> QtGui.QIcon:
        return appearance.part_icon(self.obj, annotation.status_of(self.obj))

    def updateData(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """Its colours follow its material and its faces, until the user gives it another."""
        if name == "PartData" and not self.colours:
            self.colours = appearance.colours_of(obj)
        if name != "Shape" or not self.colours or obj.Document.Restoring or obj.Shape.isNull():
            return
        before, self.colours = self.colours, appearance.colours_of(obj)
        is_other = self.colours != before or len(before) > 1
        if self.wants_colour or (is_other and appearance.wears(obj, before)):
            self.wants_colour = False
            appearance.paint(obj)

    def entries(self) -> list[Entry]:
        return [("Insert", tr("Edit part"), partial(_open_part, self.obj))]


class AxisProvider(_ShapelessProvider):
    def getIcon(self) -> QtGui.QIcon:
        return appearance.status_icon("Axis", annotation.status_of(self.obj))

    def claimChildren(self) -> list[FreeCAD.DocumentObject]:
        return list(getattr(self.obj, "Loads", ()))

    def canDelete(self, child: FreeCAD.DocumentObject) -> bool:
        return child in self.claimChildren()

    def onDelete(self, view_object: Any, elements: object) -> bool:
        """Its loads and moves go with it, unless another axis has them too."""
        for load in self.claimChildren():
            if all(user == self.obj for user in load.InList if schema.is_axis(user)):
                load.Document.removeObject(load.Name)
        return True

    def entries(self) -> list[Entry]:
        return [
            ("Axis", tr("Edit axis"), partial(_open_axis, self.obj)),
            ("Force", tr("Add a force or mass"), partial(_open_load, self.obj)),
            ("Suggest", tr("Suggest parts"), partial(_open_suggestions, self.obj)),
        ]

    def setupContextMenu(self, view_object: Any, menu: QtGui.QMenu) -> None:
        super().setupContextMenu(view_object, menu)
        if self.obj not in result_cache.live_axes(self.obj.Document):
            return
        names = dict.fromkeys(phase.name for phase in result_cache.result_of(self.obj).phases)
        phases = menu.addMenu(tr("Load arrows"))
        for name in (None, *names):
            item = phases.addAction(local(name).replace("&", "&&") if name else tr("Worst phase"))
            item.setCheckable(True)
            item.setChecked(name == annotation.chosen_phase(self.obj))
            item.triggered.connect(lambda *_, name=name: annotation.show_phase(self.obj, name))


class LoadProvider(_ShapelessProvider):
    """For a force, an added mass, a support, a move or a beam."""

    def getIcon(self) -> str:
        role = schema.role_of(self.obj)
        return theme.icon_path({"Mass": "SetMass", "": "Force"}.get(role, role))

    def entries(self) -> list[Entry]:
        return [("Force", tr("Edit"), partial(_open_load, self.obj))]


class HolesProvider(_Provider):
    def getIcon(self) -> str:
        return theme.icon_path("TransferHoles")


_PROVIDERS: dict[str, type[_Provider]] = {
    "Part": PartProvider,
    "Axis": AxisProvider,
    "Holes": HolesProvider,
    **dict.fromkeys(("Force", "Mass", "Support", "Move", "Beam"), LoadProvider),
}


def attach(obj: FreeCAD.DocumentObject) -> None:
    """Gives a new, restored or repaired object its provider, unless it has one."""
    view_object = obj.ViewObject
    if view_object is None:
        return
    if not isinstance(view_object.Proxy, _Provider):
        provider = _PROVIDERS[schema.role_of(obj)]()
        provider.obj = obj
        is_new = obj.Document.ActiveObject is obj and not obj.Document.Restoring
        if isinstance(provider, PartProvider):
            provider.wants_colour = is_new
        with _label_put_aside(obj) if is_new else nullcontext():
            view_object.Proxy = provider
    if obj.Document.Restoring and not obj.Document.Importing:
        first_view.show(obj.Document)
    annotation.watch(obj.Document)


@contextmanager
def _label_put_aside(obj: FreeCAD.DocumentObject) -> Iterator[None]:
    """FreeCAD 1.1 books a label once more when its object gets a provider, and never frees it."""
    label = obj.Label
    with changes.quietly():
        obj.Label = f"LinearGuides {obj.ID} new"
        try:
            yield
        finally:
            obj.Label = label


# The panels are loaded only when one is asked for.


def _open_part(obj: FreeCAD.DocumentObject) -> None:
    from linearguides.gui.panels.part import open_part

    open_part(obj)


def _open_axis(axis: FreeCAD.DocumentObject) -> None:
    from linearguides.gui.panels.axis import open_axis

    open_axis(axis)


def _open_load(load_or_axis: FreeCAD.DocumentObject) -> None:
    from linearguides.gui.panels.load import open_load

    open_load(load_or_axis)


def _open_suggestions(axis: FreeCAD.DocumentObject) -> None:
    from linearguides.gui.panels.suggest import open_suggestions

    open_suggestions(axis)
