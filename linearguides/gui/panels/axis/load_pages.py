"""The pages for the motion and for the loads: each a list, with the editor of the chosen entry."""

from __future__ import annotations

from collections.abc import Callable

from PySide import QtGui

from linearguides.gui import quantities, theme
from linearguides.gui.panels.axis.draft import Load
from linearguides.gui.panels.axis.live import LivePanel
from linearguides.gui.panels.axis.load_editor import EditorSlot, word
from linearguides.gui.panels.axis.settings import Settings, more_motion
from linearguides.gui.translation import tr
from linearguides.gui.widgets.forms import Form, button, side_by_side, text_label
from linearguides.gui.widgets.pages import bring_into_view
from linearguides.gui.widgets.table import Row, Table
from linearguides.storage import schema


class LoadList(Form):
    """Subclasses lay out `table`, `editor` and `remove`."""

    roles: tuple[str, ...]

    def __init__(self, panel: LivePanel, name: str, titles: list[str], numeric: list[int]) -> None:
        super().__init__()
        self.panel, self.draft = panel, panel.draft
        spare = range(2, len(titles))
        self.table = Table(titles, lines=6, numeric=numeric, shrinks=True, spare=spare)
        self.table.setObjectName(f"{name}s")
        self.table.chosen.connect(self._choose)
        self.editor = EditorSlot(panel)
        tip = tr("Remove the chosen entry.")
        self.remove = button(f"remove_{name}", tr("Remove"), tip, self._remove)

    def cells(self, load: Load) -> list[str]:
        raise NotImplementedError

    def refresh(self) -> None:
        loads = self.draft.loads(*self.roles)
        self.table.set_rows(Row(load, self.cells(load), self._icon(load)) for load in loads)
        self.table.setVisible(bool(loads))
        self.remove.setEnabled(self.table.current() is not None)
        self.editor.edit(self.table.current())

    def append(self, role: str, during: str = "always") -> None:
        added: list[Load] = []
        if self.panel.act(lambda: added.append(self.draft.add(role, during))):
            self.table.choose(added[0])
            bring_into_view(self.editor)

    def _icon(self, load: Load) -> QtGui.QIcon:
        if self.draft.lack_of(load):
            return theme.status_icon("stale")
        return load.ViewObject.Icon

    def _choose(self) -> None:
        self.panel.settle()
        self.panel.refresh()
        bring_into_view(self)

    def _remove(self) -> None:
        load = self.table.current()
        self.panel.act(lambda: self.draft.remove(load))


class Loads(LoadList):
    roles = ("Force", "Mass", "Support")

    def __init__(self, panel: LivePanel) -> None:
        super().__init__(panel, "load", [tr("Load"), tr("Size"), tr("When")], [1])
        self._hint = self.add(
            text_label(
                tr(
                    "The weight and inertia of the moving parts are counted already. "
                    "Add here what the model does not show."
                )
            )
        )
        self.add(self.table)
        tip = tr("Add something else that holds the slide, such as a roller.")
        support = button("add_support", tr("+ Support"), tip, lambda: self.append("Support"))
        self.add(side_by_side(*_load_buttons("add", self.append), support, self.remove))
        self.add(self.editor)

    def cells(self, load: Load) -> list[str]:
        role = schema.role_of(load)
        if role == "Support":
            return [load.Label, "", ""]
        if role == "Mass":
            size = quantities.shown(load.Mass, "mass")
        elif load.Moment.Length and not load.Force.Length:
            size = quantities.shown(load.Moment.Length, "moment")
        else:
            size = quantities.shown(load.Force.Length, "force")
        return [load.Label, size, word(load.During)]

    def refresh(self) -> None:
        super().refresh()
        self._hint.setVisible(not self.table.values())


class Moves(LoadList):
    roles = ("Move",)

    def __init__(self, panel: LivePanel, add_load: Callable[[str, str], None]) -> None:
        super().__init__(panel, "move", [tr("Move"), tr("Distance"), tr("Dwell")], [1, 2])
        self.add_heading(tr("Duty cycle"))
        self._hint = self.add(
            text_label(
                tr("The slide runs its stroke there and back. Add moves for any other cycle.")
            )
        )
        self.add(self.table)
        tip = tr("Add a move or a dwell. The first press turns the stroke into two moves.")
        add = button("add_move", tr("+ Move"), tip, lambda: self.append("Move"))
        self._earlier = button(
            "move_earlier", tr("Earlier"), tr("Do this move earlier."), lambda: self._shift(-1)
        )
        self._later = button(
            "move_later", tr("Later"), tr("Do this move later."), lambda: self._shift(1)
        )
        self.add(side_by_side(add, self._earlier, self._later, self.remove))
        self.add(self.editor)
        self._own = self.add(Form())
        self._own_loads = self._own.add(text_label(), "move_loads")
        buttons = _load_buttons("move", lambda role: add_load(role, self.table.current().MoveName))
        self._own.add(side_by_side(*buttons))

    def cells(self, load: Load) -> list[str]:
        distance, dwell = load.Distance.Value or None, load.Dwell or None
        return [
            load.MoveName,
            quantities.size(distance),
            quantities.shown(dwell, "time"),
        ]

    def refresh(self) -> None:
        super().refresh()
        moves, move = self.table.values(), self.table.current()
        self._hint.setVisible(not moves)
        self._earlier.setEnabled(move in moves[1:])
        self._later.setEnabled(move in moves[:-1])
        self._own.setVisible(move is not None)
        if move is not None:
            loads = self.draft.loads("Force", "Mass")
            labels = ", ".join(load.Label for load in loads if load.During == move.MoveName)
            self._own_loads.setText(tr("Only in this move: {loads}", loads=labels or tr("no load")))

    def _shift(self, steps: int) -> None:
        move = self.table.current()
        self.panel.act(lambda: self.draft.shift(move, steps))


class MotionPage(Settings):
    def __init__(self, panel: LivePanel, add_load: Callable[[str, str], None]) -> None:
        super().__init__(panel, 4)
        self._stroke = self.add_quantity("Stroke", tr("all travel"))
        self.add_quantity("Speed")
        self.add_quantity("Acceleration")
        self.add_quantity("CyclesPerMinute", tr("no pause"))
        self.add_drives()
        self.add_fold("more_motion", tr("Braking and start"), more_motion(panel))
        self.moves = self.add(Moves(panel, add_load))
        self.add_space()

    def refresh(self) -> None:
        self.moves.refresh()
        # Moves take the place of the stroke.
        self.show_row(self._stroke, not self.moves.table.values() or bool(self._stroke.problem))


class LoadsPage(Settings):
    def __init__(self, panel: LivePanel) -> None:
        super().__init__(panel, 4)
        self.add_down()
        self.add_heading(tr("Forces, added masses and supports"))
        self.loads = self.add(Loads(panel))
        self.add_space()


def _load_buttons(prefix: str, add: Callable[[str], None]) -> list[QtGui.QToolButton]:
    force_tip = tr("Add an outside force or moment, such as that of cutting.")
    mass_tip = tr("Add a mass that is not modelled, such as a workpiece.")
    return [
        button(f"{prefix}_force", tr("+ Force"), force_tip, lambda: add("Force")),
        button(f"{prefix}_mass", tr("+ Mass"), mass_tip, lambda: add("Mass")),
    ]
