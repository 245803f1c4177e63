"""Looks for the axes of a finished model, and shows them for the user to correct and accept."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from PySide import QtCore, QtGui

from linearguides.document.journal import changes
from linearguides.errors import Error
from linearguides.gui import commands, macro, selection, theme
from linearguides.gui.annotation.tints import Tints
from linearguides.gui.panels.base import Panel
from linearguides.gui.panels.find_axes.page import COLOURS, AxisPage
from linearguides.gui.panels.find_axes.review import DOUBT, GUIDANCE, Review
from linearguides.gui.timers import one_shot
from linearguides.gui.translation import local, message_of, tr
from linearguides.gui.widgets.fields import Choice, QuantityField
from linearguides.gui.widgets.forms import Form, Headline, Notice, button, side_by_side
from linearguides.gui.widgets.material import material_entries
from linearguides.gui.widgets.table import Row, Table
from linearguides.macros.recognition import find_axes
from linearguides.recognition.proposal import Proposals
from linearguides.recognition.solids import pieces
from linearguides.recognition.solids.inventory import Solid
from linearguides.storage.properties import Reference, has_own

_CHOSEN_COLOUR = "#e0319b"


class FindAxesPanel(Panel):
    """The search runs while the panel is open, and ends with it."""

    def __init__(self) -> None:
        super().__init__(tr("Find axes"), "FindAxes")
        self._review: Review | None = None
        self._tints: Tints | None = None
        self._pages: list[AxisPage] = []
        self._chosen: set[int] = set()
        self._stamp = changes.stamp(self.doc)
        head = self.frame.head
        self._headline = head.add(Headline(), "found")
        self._progress = head.add(QtGui.QProgressBar(), "progress")
        self._again = head.add(self._command("FindAxes", tr("Look again"), tr("Search anew")))
        self._again.hide()
        self._start = one_shot(self._search)

    def show(self) -> None:
        super().show()
        self._start.start(0)

    def closing(self) -> None:
        self._start.stop()
        if self._tints:
            self._tints.remove()

    def selection_changed(self) -> None:
        if self._review and (picks := selection.picks()):
            self._point_out(self._review.picked(picks))
        elif self._review and self._is_from_model:
            self._point_out(set())

    def commit(self) -> None:
        if not self._progress.isHidden():
            raise Error(tr("The search is still running."))
        self.follow_model()
        if not self._again.isHidden():
            raise Error(tr("Look again first."))
        if self._review:
            try:
                super().commit()
            finally:
                self._stamp = changes.stamp(self.doc)  # A refusal has taken everything back.
            selection.select([])
            commands.run_next("Check")

    def apply(self) -> None:
        review = self._review
        assert review is not None
        if not any(map(review.is_in_use, range(len(review.axes)))):
            raise Error(tr("Tick at least one axis."))
        self._check_designations()
        settings = macro.given(
            speed=self._speed.argument(),
            acceleration=self._acceleration.argument(),
            default_material=self._material.value(),
        )
        adopted: list[Reference] = []
        for number, axis in review.apply(settings).items():
            if review.wishes[number].is_taken:
                adopted += self._pages[number].designations.apply(adopted)
            if review.wishes[number].is_confirmed:
                macro.call("confirm", axis)

    def _search(self) -> None:
        try:
            found = find_axes(self.doc, progress=self._tell_progress)
        except Error as error:
            if self._is_open:
                self._progress.hide()
                self.follow_model()
            if self._is_open and self._again.isHidden():
                self._give_up(message_of(error), "fail")
            return
        except Exception:
            self.close()
            raise
        if self._is_open:
            (self._show_axes if found else self._show_nothing)(found)
            self._progress.hide()
            self.problem.tell("")

    def _tell_progress(self, share: float, step: str) -> bool:
        self._headline.tell(local(step), "stale")
        self._progress.setValue(round(100 * share))
        QtGui.QApplication.processEvents()
        return self._is_open and changes.stamp(self.doc) == self._stamp

    def follow_model(self) -> None:
        """A search that is still running looks for changes itself."""
        if self._progress.isHidden() and changes.stamp(self.doc) != self._stamp:
            self._give_up(tr("The model has changed since the search."), "stale")

    def _give_up(self, reason: str, status: str) -> None:
        self.closing()
        self._review, self._stamp = None, changes.stamp(self.doc)
        self._headline.tell(reason, status)
        self._again.show()
        for widget in (self._progress, self.form, self.frame.foot):
            widget.hide()

    def _show_nothing(self, found: Proposals) -> None:
        self._headline.tell(tr("No axis was found."))
        self._add_remarks(found)
        tip = tr("Say which parts are bearings and guides, and then look again")
        self.form.add(self._command("Adopt", tr("Adopt a part…"), tip))
        self.form.add_space()

    def _show_axes(self, found: Proposals) -> None:
        self._review = review = Review(self.doc, found)
        self._in_sight = {n for n, solid in enumerate(review.solids) if _is_in_sight(solid)}
        # A hidden solid has no mesh yet, and one made for its coat would narrow its bounding box.
        shapes = [
            s.shape if n in self._in_sight else s.shape.copy() for n, s in enumerate(review.solids)
        ]
        self._tints = Tints(self.doc, shapes)
        self._is_from_model = False
        self._add_duty()
        self._axes = self.form.add(Table([""], lines=1000, wrap=True, shrinks=True), "axes")
        self._pages = [
            AxisPage(review, number, self._refresh, self._choose) for number in range(len(found))
        ]
        for number, page in enumerate(self._pages):
            self.form.add(page, f"axis {number}")
        self._add_remarks(found)
        self.form.add_space()
        self._add_corrections()
        self._list_axes()
        self._axes.chosen.connect(self._refresh)
        self._axes.choose(0)

    def _add_duty(self) -> None:
        self._duty = duty = self.form.add(Form())
        title, tip = tr("Speed"), tr("The top speed of the axes")
        speed = QuantityField("speed", title, minimum="positive")
        self._speed = duty.add_row("speed", title, speed, tip)
        title, tip = tr("Acceleration"), tr("Also for braking")
        acceleration = QuantityField("acceleration", title, minimum="positive")
        self._acceleration = duty.add_row("acceleration", title, acceleration, tip)
        entries = [(None, tr("Unknown")), *material_entries()]
        tip = tr("Assumed for moving parts that have no mass. One of unknown mass fails its axis.")
        self._material = duty.add_row("material", tr("Material"), Choice(entries), tip)
        for field in (speed, acceleration):
            field.changed.connect(self.fields_are_readable)

    def _add_remarks(self, found: Proposals) -> None:
        for remark in found.remarks:
            self.form.add(Notice(), "remark").tell(local(remark), "note")

    def _add_corrections(self) -> None:
        self._chosen_label = self.frame.foot.add(Notice(), "chosen")
        tip = tr("Count the selected parts as moving with this axis.")
        moves = button("moves", tr("It moves"), tip, lambda: self._place(moves=True))
        tip = tr("The selected parts do not move with this axis.")
        stands = button("stands", tr("It stands still"), tip, lambda: self._place(moves=False))
        tip = tr("What moves stands still, and what stands moves. So too for the axes below it.")
        turn = button("turn", tr("Turn round"), tip, self._turn_round)
        self._corrections = self.frame.foot.add(side_by_side(moves, stands, turn))

    def _command(self, name: str, title: str, tip: str) -> QtGui.QToolButton:
        def run() -> None:
            self.close()
            commands.run_next(name)

        return button(name, title, tip, lambda: commands.do_next(self.title, run))

    def _turn_round(self) -> None:
        assert self._review is not None
        self._review.turn(self._current())
        self._refresh()

    def _place(self, *, moves: bool) -> None:
        review = self._review
        assert review is not None
        if self.attempt(lambda: review.place(self._current(), self._chosen, moves=moves)):
            self._choose(set())
            self._refresh()

    def _choose(self, numbers: set[int]) -> None:
        """In a list of the panel."""
        selection.select([])
        self._point_out(numbers, is_from_model=False)

    def _point_out(self, numbers: set[int], *, is_from_model: bool = True) -> None:
        assert self._review is not None
        self._chosen, self._is_from_model = numbers, is_from_model
        name = self._review.solids[min(numbers)].label if numbers else ""
        name = self.form.fontMetrics().elidedText(name, QtCore.Qt.ElideMiddle, 150)
        if len(numbers) > 1:
            name = tr("{name} and {count} more", name=name, count=len(numbers) - 1)
        self._chosen_label.tell(name, "note")
        self._paint()

    def _current(self) -> int:
        return self._axes.current() or 0

    def _refresh(self) -> None:
        review, current = self._review, self._current()
        if review is None or not self._is_open:
            return
        for number, page in enumerate(self._pages):
            page.setVisible(number == current)
        self._pages[current].refresh()
        self._duty.setVisible(any(wishes.is_taken for wishes in review.wishes))
        self._corrections.setEnabled(review.is_in_use(current))
        self._list_axes()
        self._paint()
        self.attempt(self._check_designations)

    def _check_designations(self) -> None:
        assert self._review is not None
        for page, wishes in zip(self._pages, self._review.wishes, strict=True):
            if wishes.is_taken:
                page.designations.check()

    def _list_axes(self) -> None:
        assert self._review is not None
        rows, unsure = [], False
        for number, (axis, page) in enumerate(zip(self._review.axes, self._pages, strict=True)):
            note, status = self._summary(axis.bearings, dict(axis.to_adopt)), "note"
            if not self._review.wishes[number].is_taken:
                note, status = tr("is there already") if axis.existing else tr("left out"), "stale"
            elif page.has_doubts or page.is_empty:
                status, unsure = "marginal", True
                if page.has_doubts and page.designations.has_open_guess:
                    note = tr("{parts}, guessed", parts=note)
            rows.append(Row(number, [f"{self._label(number)}: {note}"], theme.status_icon(status)))
        self._axes.set_rows(rows)
        text = tr("Axes found: {count}", count=len(rows))
        if unsure:
            text = tr("Axes found: {count}. Check those that are marked.", count=len(rows))
        self._headline.tell(text, "marginal" if unsure else "note")

    def _label(self, number: int) -> str:
        assert self._review is not None
        axis = self._review.axes[number]
        return axis.existing.Label if axis.existing else axis.label

    @staticmethod
    def _summary(bearings: Iterable[Reference], proposed: dict[Reference, str]) -> str:
        known = selection.catalog_parts(each for each in bearings if each not in proposed)
        names = [str(proposed[each]) for each in bearings if each in proposed]
        names += [each.part.designation for each in known if each.part]
        return ", ".join(f"{count} × {name}" for name, count in Counter(names).items())

    def _paint(self) -> None:
        assert self._review is not None and self._tints is not None
        groups = {
            name: numbers - self._chosen
            for name, numbers in self._review.groups(self._current()).items()
        }
        chosen = {_CHOSEN_COLOUR: self._chosen}
        coats = {COLOURS[name]: numbers & self._in_sight for name, numbers in groups.items()}
        on_top = {COLOURS[name]: groups[name] for name in (GUIDANCE, DOUBT)}
        self._tints.show(coats | chosen, on_top | chosen)


def _is_in_sight(solid: Solid) -> bool:
    """A piece's own object is hidden, and stands for one that is shown."""
    place = solid.instance.place
    top, _, path = place.key.partition(".")
    lineage = solid.reference[0].Document.getObject(top).getSubObjectList(path)
    return has_own(place.node.obj, pieces.NUMBER.name) or all(obj.Visibility for obj in lineage)
