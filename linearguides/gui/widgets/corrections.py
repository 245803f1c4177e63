"""Corrects how a catalog part lies in adopted geometry: its travel, mounting face and middle."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from linearguides.errors import Error
from linearguides.gui import macro, quantities, theme
from linearguides.gui.selection import Pick
from linearguides.gui.translation import tr
from linearguides.gui.widgets.fields import GLOBAL_AXES, Choice, VectorField
from linearguides.gui.widgets.forms import Form, Notice

TRAVEL_COLOUR, UP_COLOUR = "#e03131", "#1c7ed6"
_PICK, _GIVEN = "pick", "given"


class Corrections:
    """Rows of a form. Each is as found, or given by the user, or picked in the 3D view."""

    def __init__(self, form: Form, changed: Callable[[], object]) -> None:
        self._form, self._changed = form, changed
        tip = tr("The direction in which the bearing runs: the red arrow.")
        self._axis = form.add_row("axis", tr("Travel"), Choice(), tip)
        tip = tr(
            "From the guide toward the slide, out of a bearing's mounting face: the blue arrow."
        )
        self._up = form.add_row("up", tr("Mounting face"), Choice(), tip)
        tip = tr("The point on the guide's line at the part's middle, where the arrows start.")
        ways = [(None, tr("As found")), (_GIVEN, tr("At this point")), (_PICK, tr("Pick a point…"))]
        self._middle = form.add_row("middle", tr("Middle"), Choice(ways), tip)
        self._point = form.add(VectorField("length", tr("Middle")), "middle_point")
        self._prompt = form.add(Notice(), "prompt")
        for choice in (self._axis, self._up, self._middle):
            choice.changed.connect(lambda choice=choice: self._chosen(choice))
        self._point.changed.connect(changed)
        self.reset(has_middle=True)

    @property
    def is_picking(self) -> bool:
        return self._picking() is not None

    def reset(self, *, has_middle: bool) -> None:
        self.set(None, None, None)
        self._form.show_row(self._middle, has_middle)

    def set(
        self,
        axis: Sequence[float] | None,
        up: Sequence[float] | None,
        middle: Sequence[float] | None,
    ) -> None:
        _set_direction(self._axis, axis, TRAVEL_COLOUR)
        _set_direction(self._up, up, UP_COLOUR)
        self._set_middle(middle)
        self._show_state()

    def take(self, pick: Pick) -> None:
        """Fill the row that waits for a pick."""
        choice = self._picking()
        found = pick.centre() if choice is self._middle else pick.direction()
        if found is None:
            raise Error(tr("Pick a straight or circular edge, or a plane or cylindrical face."))
        if choice is self._middle:
            self._set_middle(tuple(found))
        elif choice is not None:
            _set_direction(choice, tuple(found), UP_COLOUR if choice is self._up else TRAVEL_COLOUR)
        self._show_state()
        self._changed()

    def arguments(self) -> dict[str, Any]:
        axis, up = (
            None if each.value() == _PICK else each.value() for each in (self._axis, self._up)
        )
        middle = self._point.argument() if self._middle.value() == _GIVEN else None
        return macro.given(axis=axis, up=up, middle=middle)

    def _picking(self) -> Choice | None:
        choices = (self._axis, self._up, self._middle)
        return next((choice for choice in choices if choice.value() == _PICK), None)

    def _chosen(self, choice: Choice) -> None:
        for other in (self._axis, self._up, self._middle):
            if other is not choice and other.value() == _PICK:
                other.set_value(None)
        self._show_state()
        self._changed()

    def _set_middle(self, point: Sequence[float] | None) -> None:
        self._middle.set_value(None if point is None else _GIVEN)
        self._point.set_value(point and [round(value, 9) for value in point])

    def _show_state(self) -> None:
        self._point.setVisible(self._middle.value() == _GIVEN)
        self._prompt.tell(tr("Click it in the 3D view.") if self.is_picking else "", "note")


def _set_direction(choice: Choice, direction: Sequence[float] | None, colour: str) -> None:
    """Each entry bears the colour of its arrow."""
    value = direction and tuple(round(each, 9) + 0.0 for each in direction)
    entries: list[tuple[object, str]] = [(None, tr("As found")), *GLOBAL_AXES.items()]
    if value and value not in GLOBAL_AXES:
        entries.append((value, f"({'; '.join(map(quantities.number, value))})"))
    choice.set_entries([*entries, (_PICK, tr("Pick an edge or a face…"))])
    choice.set_value(value)
    for index in range(choice.count()):
        choice.setItemIcon(index, theme.swatch(colour, 10))
