"""The fields of one force, added mass, support, move or beam."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from PySide import QtGui

from linearguides.document.settings import NOT_SET
from linearguides.errors import Error
from linearguides.gui.panels.axis.draft import Load
from linearguides.gui.panels.axis.live import Binding, LivePanel, TextField
from linearguides.gui.panels.axis.settings import OpenChoice, ends_choice
from linearguides.gui.translation import local, tr
from linearguides.gui.widgets.fields import Choice, QuantityField, VectorField
from linearguides.gui.widgets.forms import Form, text_label
from linearguides.gui.widgets.material import material_entries
from linearguides.gui.widgets.pages import Fold
from linearguides.gui.widgets.picking import DirectionField, PointField
from linearguides.gui.widgets.table import plain_tip
from linearguides.macros import arguments
from linearguides.sizing.model import DURING, PROFILES
from linearguides.sizing.working.inputs import WORDS
from linearguides.storage import schema
from linearguides.storage.properties import plain
from linearguides.text import Text

_ZERO = (0.0, 0.0, 0.0)


class EditorSlot(Form):
    """Holds the editor of the chosen load, or nothing."""

    def __init__(self, panel: LivePanel) -> None:
        super().__init__()
        self._panel = panel
        self._editor: _Editor | None = None

    def edit(self, load: Load | None) -> None:
        if self._editor is not None and self._editor.load is not load:
            self._editor.discard()
            self._editor = None
        if self._editor is None and load is not None:
            self._editor = self.add(_Editor(self._panel, load))
        if self._editor is not None:
            self._editor.refresh()


class _Editor(Form):
    def __init__(self, panel: LivePanel, load: Load) -> None:
        super().__init__()
        self.load, self._panel, self._draft = load, panel, panel.draft
        self._during: OpenChoice | None = None
        self._held: list[QuantityField] = []
        self._role = schema.role_of(load)
        {
            "Force": self._lay_out_force,
            "Mass": self._lay_out_mass,
            "Support": self._lay_out_support,
            "Move": self._lay_out_move,
            "Beam": self._lay_out_beam,
        }[self._role]()

    def refresh(self) -> None:
        if self._during is not None:
            self._during.offer(self._times())
        for field in self._held:
            self.show_row(field, self.load.Ends == "cantilever")
        for binding in self.findChildren(Binding):
            binding.follow()

    def discard(self) -> None:
        for widget in self.findChildren(QtGui.QWidget):
            widget.blockSignals(True)
        self.setParent(None)
        self.deleteLater()

    def _lay_out_force(self) -> None:
        self._add_label()
        tip = tr("What the outside does to the slide, along the global axes. Leave out weights.")
        self._add_vector(self, "Force", "force", tr("Force in X, Y and Z"), tip)
        ways = [(False, tr("as given")), (True, tr("any"))]
        self._add_row(self, "AnyDirection", tr("Direction"), Choice(ways))
        self._add_point(tr("Acts at"), tr("middle of the bearings"))
        ways = [(False, tr("moves along")), (True, tr("stays in place"))]
        self._add_row(self, "Stays", tr("That point"), Choice(ways))
        ways = [(False, tr("the outside")), (True, tr("the axis below"))]
        self._add_row(self, "Internal", tr("It reacts on"), Choice(ways))
        self._add_during()
        more = Form()
        tip = tr("A moment of its own. That of the force about the bearings is counted already.")
        self._add_vector(more, "Moment", "moment", tr("Moment about X, Y and Z"), tip)
        profiles = Choice([(profile, word(profile)) for profile in PROFILES])
        self._add_row(more, "Profile", tr("Over a move"), profiles)
        fold = self.add(Fold(tr("Moment and profile"), more), "force_more")
        fold.set_open(bool(self.load.Moment.Length) or self.load.Profile != PROFILES[0])

    def _lay_out_mass(self) -> None:
        self._add_label()
        tip = tr("Of something that is not modelled, such as a workpiece")
        self._add_quantity("Mass", "mass", tr("Mass"), "zero", tr("not set"), tip)
        self._add_point(tr("Centre"), tr("middle of the bearings"))
        self._add_during()

    def _lay_out_support(self) -> None:
        self._add_label()
        self._add_point(tr("Holds at"), tr("not set"))
        title = tr("Holds along")
        field = self.add(DirectionField(self._name("Direction"), title, self._tip("Direction")))
        self._bind(field, "Direction", title, write=self._turn)

    def _lay_out_move(self) -> None:
        self._add_row(self, "MoveName", tr("Name"), TextField(), write=self._rename_move)
        self._add_quantity("Distance", "length", tr("Distance"), "any", tr("none"))
        tip = tr("The pause after the travel")
        self._add_quantity("Dwell", "time", tr("Then dwell"), "zero", tr("none"), tip)
        tip, empty = tr("For this move; if not set, the axis's own"), tr("the axis's")
        self._add_quantity("Speed", "speed", tr("Speed"), "positive", empty, tip)
        for name, title in (
            ("Acceleration", tr("Acceleration")),
            ("Deceleration", tr("Deceleration")),
        ):
            self._add_quantity(name, "acceleration", title, "positive", empty, tip)

    def _lay_out_beam(self) -> None:
        self._add_row(self, "Ends", tr("Its ends"), ends_choice(of_beam=True), blank=NOT_SET)
        tip = tr("The stretch that is held, from the beam's rear end. If not set, what touches it.")
        for name, title in (("HeldFrom", tr("Held from")), ("HeldTo", tr("Held to"))):
            self._held.append(self._add_quantity(name, "length", title, "zero", tr("found"), tip))
        made_of = OpenChoice([(None, tr("as its mass says")), *material_entries()])
        self._add_row(self, "MadeOf", tr("Material"), made_of, blank="")

    def _add_label(self) -> None:
        def rename(text: str | None) -> None:
            self.load.Label = _read_name(text)

        self._add_row(self, "Label", tr("Name"), TextField(), tr("As in the tree"), write=rename)

    def _add_during(self) -> None:
        self._during = OpenChoice(self._times())
        tip = tr("Always, in one direction, at a standstill, or in one move of the duty cycle")
        self._add_row(self, "During", tr("When"), self._during, tip)

    def _add_quantity(
        self, name: str, dimension: str, title: str, minimum: str, empty: str, tip: str = ""
    ) -> QuantityField:
        field = QuantityField(dimension, title, minimum=minimum, empty=empty)
        self._add_row(self, name, title, field, tip, blank=0.0)
        return field

    def _add_vector(self, form: Form, name: str, dimension: str, title: str, tip: str) -> None:
        field = VectorField(dimension, title)
        for widget in (form.add(text_label(title)), form.add(field, self._name(name))):
            widget.setToolTip(plain_tip(tip))
        self._bind(field, name, title, blank=_ZERO)

    def _add_point(self, title: str, empty: str) -> None:
        field = self.add(PointField(self._name("Point"), title, empty, self._tip("Point")))
        Binding(
            self._panel,
            field,
            title,
            lambda: self._draft.point_of(self.load),
            lambda point: self._draft.place(self.load, point),
            lambda: (self.load, "Point"),
        )

    def _add_row(
        self, form: Form, name: str, title: str, field: QtGui.QWidget, tip: str = "", **how: Any
    ) -> None:
        form.add_row(self._name(name), title, field, tip or self._tip(name))
        self._bind(field, name, title, **how)

    def _bind(
        self,
        field: QtGui.QWidget,
        name: str,
        title: str,
        *,
        blank: Any = None,
        write: Callable[[Any], None] | None = None,
    ) -> None:
        """An empty field stands for `blank`."""

        def read() -> Any:
            value = plain(self.load, name)
            return None if value == blank else value

        def assign(value: Any) -> None:
            setattr(self.load, name, blank if value is None else value)

        Binding(self._panel, field, title, read, write or assign, lambda: (self.load, name))

    def _turn(self, direction: tuple[float, ...]) -> None:
        if math.hypot(*direction) < 1e-12:
            raise Error(Text("{name} must be a direction, not (0, 0, 0).", name="direction"))
        self.load.Direction = direction

    def _rename_move(self, text: str | None) -> None:
        """Its loads stay with it."""
        name = _read_name(text)
        others = [move.MoveName for move in self._draft.loads("Move") if move is not self.load]
        if name.casefold() in DURING or name in others:
            raise Error(tr("'{word}' is taken. Give the move another name.", word=name))
        for load in self._draft.loads_during(self.load):
            load.During = name
        self.load.MoveName = self.load.Label = name

    def _times(self) -> list[tuple[Any, str]]:
        moves = (move.MoveName for move in self._draft.loads("Move"))
        return [(name, word(name)) for name in dict.fromkeys((*DURING, *moves))]

    def _name(self, name: str) -> str:
        return f"{self._role}.{name}"

    def _tip(self, name: str) -> str:
        return next(local(each.tip) for each in self.load.Proxy.properties if each.name == name)


def word(stored: str) -> str:
    """A stored word such as "always" in the user's language. A move's name stays as it is."""
    return local(WORDS.get(stored, stored))


def _read_name(text: str | None) -> str:
    if text is None:
        raise Error(tr("Enter a name."))
    return arguments.read_text(text, "name")
