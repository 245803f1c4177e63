"""One axis that was found: its sides, its parts by their colours, and what is in doubt."""

from __future__ import annotations

from collections.abc import Callable

from linearguides.gui import theme
from linearguides.gui.panels.find_axes.designations import Designations
from linearguides.gui.panels.find_axes.review import DOUBT, GUIDANCE, LOOSE, MOVES, STANDS, Review
from linearguides.gui.translation import local, tr
from linearguides.gui.widgets.fields import QuantityField
from linearguides.gui.widgets.forms import Form, Notice, Tick
from linearguides.gui.widgets.table import Row, Table
from linearguides.recognition import doubts
from linearguides.recognition.solids import pieces
from linearguides.text import Text

COLOURS = {
    MOVES: "#2f7ed8",
    STANDS: "#b4b9c0",
    DOUBT: "#f5b301",
    GUIDANCE: "#2f9e44",
    LOOSE: "#9c6b4e",
}
_TITLES = {
    MOVES: Text("Moves"),
    STANDS: Text("Stands still"),
    DOUBT: Text("In doubt"),
    GUIDANCE: Text("Bearings and guides"),
    LOOSE: Text("Fixed to nothing"),
}
_SAID_ELSEWHERE = (doubts.BY_SIZE, doubts.STAND_IN, doubts.SIDE, doubts.SIDE_IN_DOUBT, doubts.BEAM)


class AxisPage(Form):
    def __init__(
        self,
        review: Review,
        number: int,
        changed: Callable[[], object],
        point_out: Callable[[set[int]], object],
    ) -> None:
        """`point_out` gets the solids that the user has chosen in a list."""
        super().__init__()
        self._review, self._number, self._changed = review, number, changed
        self._wishes, axis = review.wishes[number], review.axes[number]
        self._groups: dict[str, set[int]] = {}
        self.designations = Designations(axis, changed)
        if asks := self.designations.has_open_guess:
            self.add(self.designations)
        self._taken = self.add(Tick(self._taking(axis.existing is not None)), "taken")
        self._taken.setChecked(self._wishes.is_taken)
        self._side = self.add(Notice(), "side")
        self._empty = self.add(Notice(), "empty")
        self._legend = self.add(Table(("", ""), lines=9, wrap=True, shrinks=True), "legend")
        self._legend.chosen.connect(self._list_parts)
        self._parts = self.add(Table(("",), lines=5, several=True, shrinks=True), "group")
        self._parts.chosen.connect(lambda: point_out(set(self._parts.selected())))
        self._doubts = self.add(Table(("",), lines=1000, wrap=True, shrinks=True), "doubts")
        self._doubts.chosen.connect(lambda: point_out(set(self._doubts.current() or ())))
        if not asks:
            self.add(self.designations)
        names = doubts.listed([pieces.label_of(each) for each in axis.beams])
        tip = tr("It carries the guides and spans freely. Otherwise it is taken as rigid.")
        self._beams = self.add(Tick(tr("Let {names} bend as a beam", names=names), tip), "beams")
        title, tip = tr("Its own speed"), tr("In place of the speed of all axes")
        self._speed = QuantityField("speed", title, minimum="positive")
        self.add_row("own_speed", title, self._speed, tip)
        tip = tr("Its guesses and doubts then give no warning.")
        self._confirmed = self.add(Tick(tr("I have checked all of this axis"), tip), "confirmed")
        for field in (self._taken, self._beams, self._speed, self._confirmed):
            field.changed.connect(self._read)

    @property
    def has_doubts(self) -> bool:
        is_unsure = self._is_side_in_doubt() or self._open_doubts()
        return not self._wishes.is_confirmed and bool(is_unsure or self.designations.has_open_guess)

    @property
    def is_empty(self) -> bool:
        return (
            not self._review.axes[self._number].moving and True not in self._wishes.moves.values()
        )

    def refresh(self) -> None:
        axis, wishes = self._review.axes[self._number], self._wishes
        self._groups = self._review.groups(self._number)
        side, is_unsure = local(axis.side), self._is_side_in_doubt() and not wishes.is_confirmed
        if is_unsure:
            side = tr("It is not clear which side moves. {reason}", reason=side)
        self._side.tell(side, "marginal" if is_unsure else "note")
        text = tr("Nothing moves with it. Select what does, or add a mass afterwards.")
        self._empty.tell(text if self.is_empty and wishes.is_taken else "", "marginal")
        self._legend.set_rows(
            Row(group, (local(title), str(len(self._groups[group]))), theme.swatch(COLOURS[group]))
            for group, title in _TITLES.items()
            if self._groups[group] or group in (MOVES, STANDS)
        )
        if self._groups[DOUBT] and self._legend.current() is None:
            self._legend.choose(DOUBT)
        self._list_parts()
        rows = self._open_doubts() if wishes.is_taken and not wishes.is_confirmed else []
        self._doubts.set_rows(rows)
        self._doubts.setVisible(bool(rows))
        self.designations.setVisible(wishes.is_taken)
        self._beams.setVisible(wishes.is_taken and bool(axis.beams))
        self.show_row(self._speed, wishes.is_taken and len(self._review.axes) > 1)
        is_stored = axis.existing is not None and not wishes.is_taken
        has_doubts = wishes.is_taken and self.has_doubts
        self._confirmed.setVisible(wishes.is_confirmed or is_stored or has_doubts)

    @staticmethod
    def _taking(is_there: bool) -> str:
        return tr("Replace its parts by those found") if is_there else tr("Add this axis")

    def _is_side_in_doubt(self) -> bool:
        return any(d.kind == doubts.SIDE_IN_DOUBT for d in self._review.axes[self._number].doubts)

    def _open_doubts(self) -> list[Row]:
        """Those about parts that the user has not yet placed."""
        rows = []
        for doubt in self._review.axes[self._number].doubts:
            if doubt.kind not in _SAID_ELSEWHERE:
                numbers = self._review.numbers(doubt.parts) - self._wishes.moves.keys()
                labels = tuple(self._review.solids[number].label for number in sorted(numbers))
                if numbers:
                    message = local(doubt._replace(labels=labels).finding.message)
                    rows.append(Row(frozenset(numbers), (message,), theme.swatch(COLOURS[DOUBT])))
        return rows

    def _list_parts(self) -> None:
        numbers = self._groups.get(self._legend.current(), ())
        rows = [Row(number, (self._review.solids[number].label,)) for number in numbers]
        self._parts.set_rows(sorted(rows, key=lambda row: row.cells[0]))
        self._parts.setVisible(bool(rows))

    def _read(self) -> None:
        wishes = self._wishes
        wishes.is_taken, wishes.has_beams = self._taken.value(), self._beams.value()
        wishes.is_confirmed, wishes.speed = self._confirmed.value(), self._speed.argument()
        self._changed()
