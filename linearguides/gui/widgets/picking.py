"""Fields that are filled by clicking in the 3D view, and the one for a direction."""

from __future__ import annotations

from collections.abc import Callable
from itertools import zip_longest

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from linearguides.errors import Error
from linearguides.gui import selection
from linearguides.gui.translation import tr
from linearguides.gui.widgets.fields import GLOBAL_AXES, Choice, VectorField
from linearguides.gui.widgets.forms import PANEL_NAME, Form, button, captioned, named, text_label
from linearguides.gui.widgets.table import plain_tip

_OTHER = "other"


class PickButton(QtGui.QToolButton):
    """While it is down, its panel calls `take` whenever the user selects something."""

    def __init__(self, title: str, tip: str, take: Callable[[], object]) -> None:
        super().__init__()
        self.take = take
        self.refusal: Error | None = None
        """Why the last pick was not taken."""
        self.setText(title)
        self.setToolTip(plain_tip(tip))
        self.setCheckable(True)
        self.setSizePolicy(QtGui.QSizePolicy.Preferred, QtGui.QSizePolicy.Fixed)
        self.toggled.connect(self._release_others)

    def _release_others(self, is_down: bool) -> None:
        self.refusal = None
        panel = self.parent()
        while panel.objectName() != PANEL_NAME:
            panel = panel.parent()
        for other in panel.findChildren(PickButton) if is_down else ():
            if other is not self:
                other.setChecked(False)


class PointField(Form):
    """A global point. One that was picked follows its part. `empty` says what holds without."""

    changed = QtCore.Signal()

    def __init__(self, name: str, title: str, empty: str, tip: str) -> None:
        super().__init__()
        self._title, self._empty = title, empty
        self._target: selection.Spot = ()
        self._caption = text_label()
        self._vector = VectorField("length", title)
        self._vector.changed.connect(self._announce)
        self._pick = PickButton(
            tr("Pick"),
            tr("Then click the point in the 3D view. A circular edge gives its centre."),
            self._take,
        )
        self._pick.toggled.connect(self._start_picking)
        self._clear = button(
            f"{name}_clear", tr("Clear"), tr("Take the point away."), lambda: self._enter(None)
        )
        self.add(captioned(self._caption, self._clear, named(f"{name}_pick", self._pick)))
        self.add(self._vector)
        self.setObjectName(name)
        self.setToolTip(plain_tip(tip))
        self._describe()

    def value(self) -> selection.Spot | None:
        point = self._vector.value()
        return (*self._target, point) if point and self._target else point

    def set_value(self, spot: selection.Spot | None) -> None:
        is_attached = spot is not None and isinstance(spot[1], str)
        self._target = spot[:2] if spot and is_attached else ()
        self._vector.set_value(spot[2] if spot and is_attached else spot)
        self._describe()

    def _start_picking(self, is_down: bool) -> None:
        if is_down:
            Gui.Selection.clearSelection()
        self._describe()

    def _take(self) -> None:
        spot = selection.picks()[-1].spot()
        Gui.Selection.clearSelection()
        if spot is None:
            raise Error(tr("Click a corner, an edge or a face in the 3D view."))
        self._enter(spot)

    def _enter(self, spot: selection.Spot | None) -> None:
        self._pick.setChecked(False)
        self.set_value(spot)
        self._announce()

    def _announce(self) -> None:
        self._describe()
        self.changed.emit()

    def _describe(self) -> None:
        state = self._empty if self.value() is None else ""
        if self._target and not state:
            obj, path = self._target
            state = tr("follows {part}", part=selection.label_of((obj, path)))
        if self._pick.isChecked():
            state = tr("click in the 3D view")
        self._caption.setText(f"{self._title}: {state}" if state else self._title)
        self._clear.setVisible(self.value() is not None)


class PointsField(Form):
    """As many points as the user adds, up to `most`."""

    changed = QtCore.Signal()

    def __init__(self, name: str, title: str, empty: str, tip: str, most: int) -> None:
        super().__init__()
        self._name, self._title, self._tip, self._most = name, title, tip, most
        self._list = self.add(Form())
        self._fields: list[PointField] = []
        more = tr("Add one that moves together with the others.")
        self._more = self.add(button(f"{name}_more", f"+ {title}", more, self._append))
        self._append(empty)

    def value(self) -> list[selection.Spot] | None:
        return [spot for field in self._fields if (spot := field.value())] or None

    def set_value(self, spots: list[selection.Spot] | None) -> None:
        while len(self._fields) < len(spots or ()):
            self._append()
        for field, spot in zip_longest(self._fields, spots or ()):
            field.set_value(spot)
        self._offer_more()

    def _append(self, empty: str = "") -> None:
        number = len(self._fields) + 1
        name, title = f"{self._name}{number}", f"{self._title} {number}"
        if number == 1:
            name, title = self._name, self._title
        field = self._list.add(PointField(name, title, empty or tr("none"), self._tip))
        field.changed.connect(self._offer_more)
        field.changed.connect(self.changed)
        self._fields.append(field)
        self._offer_more()

    def _offer_more(self) -> None:
        self._more.setVisible(len(self.value() or ()) == len(self._fields) < self._most)


class DirectionField(Form):
    """One of the global axes, or any other direction by its components."""

    changed = QtCore.Signal()

    def __init__(self, name: str, title: str, tip: str) -> None:
        super().__init__()
        self._choice = Choice([*GLOBAL_AXES.items(), (_OTHER, tr("Another direction"))])
        self.add_row(name, title, self._choice, tip)
        self._vector = self.add(VectorField("number", title), f"{name}_vector")
        self._choice.changed.connect(self._choose)
        self._vector.changed.connect(self.changed)

    def value(self) -> tuple[float, ...]:
        return self._vector.value() or (0.0, 0.0, 0.0)

    def set_value(self, direction: tuple[float, ...]) -> None:
        self._choice.set_value(direction if direction in GLOBAL_AXES else _OTHER)
        self._vector.set_value(direction)
        self._vector.setVisible(self._choice.value() == _OTHER)

    def _choose(self) -> None:
        if self._choice.value() == _OTHER:
            self._vector.show()
        else:
            self.set_value(self._choice.value())
            self.changed.emit()
