"""The panel for one force, added mass, support, move or beam."""

from __future__ import annotations

import FreeCAD
import FreeCADGui as Gui

from linearguides.errors import Error
from linearguides.gui import commands, selection
from linearguides.gui.panels.axis import open_axis
from linearguides.gui.panels.axis.draft import Load
from linearguides.gui.panels.axis.live import LivePanel
from linearguides.gui.panels.axis.load_editor import EditorSlot
from linearguides.gui.translation import tr
from linearguides.gui.widgets.fields import Choice
from linearguides.sizing.result import AxisResult, Finding
from linearguides.storage import schema


def open_load(target: FreeCAD.DocumentObject) -> None:
    """Edit a force, mass, support or move. Given an axis, add one at the selected point."""
    if schema.is_axis(target):
        NewLoadPanel(target).show()
        return
    for axis in filter(schema.is_axis, target.InList):
        if target in axis.Loads:
            LoadPanel(_edit_title(target), axis, target).show()
            return
    raise Error(tr("{name} belongs to no axis. Delete it, and add it anew.", name=target.Label))


class LoadPanel(LivePanel):
    def __init__(self, title: str, axis: FreeCAD.DocumentObject, load: Load | None) -> None:
        super().__init__(title, "Force", axis)
        self.load = load
        self.subjects = [load] if load else []
        self.lay_out_choice()
        self._editor = self.form.add(EditorSlot(self))
        self.form.add_space()

    def lay_out_choice(self) -> None:
        """Add what stands between the results and the load's own fields."""

    def show_result(self, result: AxisResult | None) -> None:
        self._editor.edit(self.load if self.load in self.draft.loads() else None)

    def go_to(self, finding: Finding) -> None:
        if self.accept():
            commands.do_next(self.title, lambda: open_axis(self.draft.axis, finding))


class NewLoadPanel(LoadPanel):
    def __init__(self, axis: FreeCAD.DocumentObject) -> None:
        super().__init__(tr("Add a load to {axis}", axis=axis.Label), axis, None)

    def lay_out_choice(self) -> None:
        kinds = [
            ("Force", tr("A force or moment")),
            ("Mass", tr("A mass that is not modelled")),
            ("Support", tr("A support, such as a roller")),
        ]
        self._kind = self.form.add(Choice(kinds), "kind")
        self._kind.changed.connect(lambda: self.act(self._replace))

    def show(self) -> None:
        points = [pick.spot() for pick in selection.picks() if pick.element_name]
        Gui.Selection.clearSelection()
        super().show()
        self.act(lambda: self._add(points[-1] if points else None))

    def _add(self, point: selection.Spot | None) -> None:
        self.load = self.draft.add(self._kind.value())
        self.draft.place(self.load, point)

    def _replace(self) -> None:
        if self.load and schema.role_of(self.load) != self._kind.value():
            point = self.draft.point_of(self.load)
            self.draft.remove(self.load)
            self._add(point)


def _edit_title(load: Load) -> str:
    return {
        "Force": tr("Change a force"),
        "Mass": tr("Change a mass"),
        "Support": tr("Change a support"),
        "Move": tr("Change a move"),
        "Beam": tr("Change a beam"),
    }[schema.role_of(load)]
