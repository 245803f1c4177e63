"""What the bearings and guides that were found are taken for, to be changed or confirmed."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass

from PySide import QtCore, QtGui

from linearguides import catalog
from linearguides.errors import Error
from linearguides.gui import macro
from linearguides.gui.translation import tr
from linearguides.gui.widgets.forms import Form, Notice, Tick, named, side_by_side
from linearguides.gui.widgets.table import plain_tip
from linearguides.recognition import doubts
from linearguides.recognition.proposal import ProposedAxis
from linearguides.recognition.solids import pieces
from linearguides.storage.properties import Reference


@dataclass
class _Entry:
    """The parts of one axis that seem to be the same."""

    parts: list[Reference]
    proposed: str
    guess: str
    field: QtGui.QLineEdit
    notice: Notice
    confirmed: Tick

    @property
    def is_changed(self) -> bool:
        return self.field.text().strip() != self.proposed

    @property
    def is_open(self) -> bool:
        return bool(self.guess) and not (self.is_changed or self.confirmed.isChecked())


class Designations(Form):
    def __init__(self, axis: ProposedAxis, changed: Callable[[], object]) -> None:
        super().__init__()
        self._changed = changed
        alike: dict[tuple[str, str], list[Reference]] = {}
        for part, designation in axis.to_adopt:
            guess = getattr(designation, "guess", "")
            alike.setdefault((str(designation), guess), []).append(part)
        guesses_first = sorted(alike, key=lambda key: not key[1])
        self._entries = [self._add(alike[key], *key) for key in guesses_first]

    @property
    def has_open_guess(self) -> bool:
        return any(entry.is_open for entry in self._entries)

    def check(self) -> None:
        """Raises Error for a designation that cannot stand for its parts."""
        for entry in (each for each in self._entries if each.is_changed):
            part, before = catalog.find(entry.field.text()), catalog.find(entry.proposed)
            if (part.is_bearing, part.is_guide) != (before.is_bearing, before.is_guide):
                raise Error(
                    tr(
                        "{part} cannot take the place of {other}: it is another kind of part.",
                        part=part.designation,
                        other=entry.proposed,
                    )
                )

    def apply(self, done: Collection[Reference]) -> list[Reference]:
        """Once the axis is accepted. Returns the parts that it has adopted anew."""
        adopted = []
        for entry in self._entries:
            parts = [pieces.resolved(part) for part in entry.parts if part not in done]
            if entry.is_changed:
                adopted += entry.parts
                for part in parts:
                    macro.call("adopt", part, entry.field.text().strip())
            elif parts and entry.confirmed.isChecked():
                macro.call("confirm", parts)
        return adopted

    def _add(self, parts: list[Reference], proposed: str, guess: str) -> _Entry:
        labels = sorted(map(pieces.label_of, parts))
        notice = self.add(Notice(), f"guess {proposed}")
        field = named(f"adopt {proposed}", QtGui.QLineEdit(proposed))
        field.setToolTip(plain_tip("\n".join(labels)))
        field.setCompleter(_completer(field))
        tip = tr("Otherwise the guess stays on the axis as a warning.")
        confirmed = named(f"confirm {proposed}", Tick(tr("That is right"), tip))
        self.add(side_by_side(field, confirmed))

        entry = _Entry(parts, proposed, guess, field, notice, confirmed)
        name = self.fontMetrics().elidedText(labels[0], QtCore.Qt.ElideMiddle, 130)
        title = f"{len(parts)} × {name}"

        def show() -> None:
            notice.tell(_sentence(title, entry), "marginal" if entry.is_open else "pass")
            confirmed.setVisible(bool(guess) and not entry.is_changed)

        for signal in (field.editingFinished, confirmed.changed):
            signal.connect(show)
            signal.connect(self._changed)
        show()
        return entry


def _sentence(parts: str, entry: _Entry) -> str:
    if entry.is_changed or not entry.guess:
        return tr("{parts}, taken for:", parts=parts)
    if entry.guess == doubts.STAND_IN:
        return tr("{parts}: this only stands in for another product", parts=parts)
    return tr("{parts}: guessed from the size alone", parts=parts)


def _completer(field: QtGui.QLineEdit) -> QtGui.QCompleter:
    completer = QtGui.QCompleter([part.designation for part in catalog.parts()], field)
    completer.setCaseSensitivity(QtCore.Qt.CaseInsensitive)
    return completer
