"""Fields for quantities. They may stay empty, and keep the exact value behind a rounded text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from PySide import QtCore, QtGui

from linearguides import units
from linearguides.errors import Error
from linearguides.gui import quantities, theme
from linearguides.gui.timers import one_shot
from linearguides.gui.translation import message_of, reworded, tr
from linearguides.units import numerals

_TYPING_PAUSE_MS = 600
_DIGITS = 6
GLOBAL_AXES = {
    (1.0, 0.0, 0.0): "+X",
    (-1.0, 0.0, 0.0): "−X",
    (0.0, 1.0, 0.0): "+Y",
    (0.0, -1.0, 0.0): "−Y",
    (0.0, 0.0, 1.0): "+Z",
    (0.0, 0.0, -1.0): "−Z",
}
"""The entries of a Choice of directions."""
_BASE_UNITS = {
    "length": "mm",
    "force": "N",
    "mass": "kg",
    "speed": "mm/s",
    "acceleration": "mm/s^2",
    "moment": "N mm",
    "time": "s",
    "frequency": "Hz",
    "temperature": "°C",
    "density": "kg/mm^3",
    "stiffness": "N/mm",
    "angle": "deg",
    "percent": "%",
}


class QuantityField(QtGui.QLineEdit):
    """Takes any unit of its dimension. A bare number always gets the one that its hint shows."""

    changed = QtCore.Signal()
    """The user has entered another value, or one that cannot be read: see `problem`."""
    changing = QtCore.Signal()
    """The same, but first: what it clears away, a refusal on `changed` may put back."""

    def __init__(
        self,
        dimension: str,
        title: str,
        *,
        minimum: str | None = None,
        unit: str | None = None,
        empty: str | None = None,
    ) -> None:
        super().__init__()
        self.problem = ""
        self.title = title
        self.setting = ""
        """Its name in macros, which tells what "1.200" may mean."""
        self._dimension, self._minimum = dimension, minimum
        self._unit = quantities.unit_of(dimension) if unit is None else unit
        self._value: float | None = None
        self._typed = ""
        self._settled_text = ""
        hint = tr("not set") if empty is None else empty
        self.setPlaceholderText(f"{hint} ({self._unit})" if hint and self._unit else hint)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 7)
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self._mark = self.addAction(theme.status_icon("fail"), QtGui.QLineEdit.TrailingPosition)
        self._mark.setVisible(False)
        self._pause = one_shot(self._read_while_typing, self)
        self.textEdited.connect(self._wait_for_pause)
        self.editingFinished.connect(self.settle)

    def value(self) -> float | None:
        """In mm, N, kg, s and °C. None when the field is empty."""
        return self._value

    def argument(self) -> str | float | None:
        """The value for a macro call: as it was typed, or else exact."""
        if self._value is None or self._dimension == "number":
            return self._value
        return self._typed or f"{self._value:.15g} {_BASE_UNITS[self._dimension]}"

    def set_value(self, value: float | None) -> None:
        self._value, self._typed = value, ""
        self._set_problem("")
        if value is None:
            self._show("")
            return
        number = quantities.number(quantities.in_unit(value, self._dimension, self._unit), _DIGITS)
        if numerals.ambiguous_mark(number) == ",":
            number += "0"
        self._show(f"{number} {self._unit}".strip())

    def settle(self) -> None:
        """Take over what has been typed. Text that the user has not touched is never read."""
        self._pause.stop()
        if self.text() != self._settled_text or self.problem:
            self._read(finished=True)

    def _wait_for_pause(self) -> None:
        self._pause.start(_TYPING_PAUSE_MS)

    def _read_while_typing(self) -> None:
        self._read(finished=False)

    def _read(self, *, finished: bool) -> None:
        before = (self._value, self.problem)
        numeral, unit = numerals.split(self.text())
        typed = f"{numeral} {unit or self._unit}".strip() if numeral else unit
        try:
            value = None
            if typed:
                setting = self.setting or self.objectName()
                value = units.read(
                    typed, self._dimension, self.title, minimum=self._minimum, setting=setting
                )
        except Error as error:
            if finished:
                self._set_problem(message_of(self._with_own_example(error)))
        else:
            self._value, self._typed, self._settled_text = value, typed, "\n"
            self._set_problem("")
            if finished:
                self._show(typed)
        if (self._value, self.problem) != before:
            self.changing.emit()
            self.changed.emit()

    def _with_own_example(self, error: Error) -> Error:
        """A life is a time or a length, but "2 s" is no example of one."""
        is_life = self._unit in ("h", "km")
        return reworded(error, "example", f"5000 {self._unit}") if is_life else error

    def _show(self, text: str) -> None:
        self._settled_text = text
        self.setText(text)
        self.setCursorPosition(0)

    def _set_problem(self, problem: str) -> None:
        self.problem = problem
        self._mark.setVisible(bool(problem))


class VectorField(QtGui.QWidget):
    """Three components side by side. Once one is given, an empty one is 0."""

    changed = QtCore.Signal()

    def __init__(self, dimension: str, title: str) -> None:
        super().__init__()
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(3)
        self.fields = [QuantityField(dimension, f"{title} ({axis})", empty=axis) for axis in "xyz"]
        for field in self.fields:
            field.changed.connect(self.changed)
            row.addWidget(field, 1)

    def value(self) -> tuple[float, ...] | None:
        values = [field.value() for field in self.fields]
        if all(value is None for value in values):
            return None
        return tuple(value or 0.0 for value in values)

    def argument(self) -> tuple[str | float, ...] | None:
        if self.value() is None:
            return None
        return tuple((field.value() and field.argument()) or 0 for field in self.fields)

    def set_value(self, vector: Sequence[float] | None) -> None:
        values = (None, None, None) if vector is None else tuple(vector)
        for field, value in zip(self.fields, values, strict=True):
            field.set_value(value)


class Choice(QtGui.QComboBox):
    """A drop-down list of values, each with its own text."""

    changed = QtCore.Signal()
    """The user has chosen."""

    def __init__(self, entries: Sequence[tuple[object, str]] = ()) -> None:
        super().__init__()
        self._values: list[object] = []
        self.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(5)
        self.setMaxVisibleItems(20)
        self.setFocusPolicy(QtCore.Qt.StrongFocus)
        self.set_entries(entries)
        self.activated.connect(self.changed)

    def set_entries(self, entries: Sequence[tuple[object, str]]) -> None:
        """Replace the list. The chosen value stays if it is still there."""
        chosen = self.value()
        self.clear()
        self._values = [value for value, _ in entries]
        self.addItems([text for _, text in entries])
        self.set_value(chosen)

    def value(self) -> Any:
        return self._values[self.currentIndex()] if self.count() else None

    def set_value(self, value: object) -> None:
        self.setCurrentIndex(self._values.index(value) if value in self._values else 0)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: QtGui.QWheelEvent) -> None:
        """Scrolling through a long panel must not change a value on the way."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()
