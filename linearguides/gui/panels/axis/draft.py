"""An axis while a panel has it open.

Each change goes into the document at once, so that the 3D view follows, but not into the Python
console. OK then runs the few macro lines that lead from the axis as it was to the axis as it is.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any, TypeAlias

import FreeCAD

import linearguides as lg
from linearguides.document.beams import root_of
from linearguides.document.live import result_cache
from linearguides.document.loads import MoveObject
from linearguides.errors import Error
from linearguides.gui import macro
from linearguides.gui.panels.axis import values
from linearguides.gui.selection import Spot
from linearguides.gui.translation import tr
from linearguides.gui.widgets.findings import Answer
from linearguides.macros import arguments, points
from linearguides.macros.transaction import transaction
from linearguides.sizing.result import AxisResult, Finding
from linearguides.storage import members, schema
from linearguides.storage.properties import Reference

Load: TypeAlias = FreeCAD.DocumentObject
"""A force, a mass, a support, a move or a beam."""

_EXPAND = 2


class Draft:
    """`axis` is None until a new one has its first bearing."""

    def __init__(self, doc: FreeCAD.Document, axis: Any, step_name: str) -> None:
        self.doc = doc
        self.axis = axis and arguments.read_axis(axis)
        self.is_new = axis is None
        self.defaults: dict[str, Any] = {}
        """What a new axis starts with."""
        self._step_name = step_name
        self._has_begun = False
        self._closed_steps = 0
        self._unplaced: set[str] = set()
        self._answers: list[tuple[Answer, Finding]] = []
        self._mass_calls: dict[Reference, tuple[str, dict[str, Any]]] = {}
        for load in self.loads():
            schema.refuse_newer(load)
            if schema.has_lost_proxy(load):
                raise Error(schema.lost_proxy_message(load))
        if doc.HasPendingTransaction:  # Cancel must not take back what came before the panel.
            doc.commitTransaction()
        doc.recompute()
        self._arguments_before = self._arguments() if axis else {}
        self._loads_before = {load: values.properties_of(load) for load in self.loads()}

    def result(self) -> AxisResult | None:
        return result_cache.result_of(self.axis) if self.axis else None

    def members(self, name: str) -> list[Reference]:
        """Those of "Bearings", "Moving" or "Standing"."""
        return members.references(self.axis, name) if self.axis else []

    def loads(self, *roles: str) -> list[Load]:
        roles = roles or ("Force", "Mass", "Support", "Move", "Beam")
        return members.loads_of(self.axis, *roles) if self.axis else []

    def loads_during(self, move: Load) -> list[Load]:
        """The loads that would lose their move with this one."""
        if sum(other.MoveName == move.MoveName for other in self.loads("Move")) > 1:
            return []
        return [load for load in self.loads("Force", "Mass") if load.During == move.MoveName]

    def begin(self) -> None:
        """Call before each change. A panel in which nothing is changed opens no undo step."""
        if not (self._has_begun and FreeCAD.getActiveTransaction()):
            FreeCAD.setActiveTransaction(self._step_name, True)
        self._has_begun = True

    def edit(self, **changes: Any) -> None:
        if self.axis is None:
            self.axis = lg.add_axis(**self.defaults | changes)
        else:
            lg.edit_axis(self.axis, **changes)

    def set_mass(self, part: Reference, function: str, keywords: dict[str, Any]) -> None:
        getattr(lg, function)(part, **keywords)
        self._mass_calls.pop(part, None)
        self._mass_calls[part] = function, keywords

    def answer(self, answer: Answer, finding: Finding) -> None:
        getattr(lg, answer.function)(*answer.arguments(self.axis, finding))
        if answer.function != "turn_round":  # It cannot run twice, and shows in the lists of parts.
            self._answers.append((answer, finding))

    def add(self, role: str, during: str = "always") -> Load:
        """A load whose figures are still to be entered: see `lack_of`."""
        if role == "Force":
            return lg.add_force(self.axis, during=during)
        if role == "Mass":
            return lg.add_mass(self.axis, 0, during=during)
        if role == "Support":
            support = lg.add_support(self.axis, at=(0, 0, 0), direction=(0, 0, 1))
            self._unplaced.add(support.Name)
            return support
        self._require_plain_moves()
        if self.loads("Move"):
            return self._add_move(0.0)
        start, end = result_cache.result_of(self.axis).stroke_mm or (0.0, 0.0)
        stroke = self.axis.Stroke.Value or round(end - start, 6)
        first = self._add_move(stroke)
        self._add_move(-stroke)
        return first

    def remove(self, load: Load) -> None:
        """One that was there before is only unhooked for now, so that OK can delete it."""
        if schema.role_of(load) == "Move" and (bound := self.loads_during(load)):
            raise Error(
                tr(
                    "{load} acts during '{move}'. Change or remove that load first.",
                    load=bound[0].Label,
                    move=load.MoveName,
                )
            )
        self._unplaced.discard(load.Name)
        self.axis.Loads = [other for other in self.axis.Loads if other is not load]
        if load not in self._loads_before:
            self.doc.removeObject(load.Name)

    def shift(self, move: Load, steps: int) -> None:
        """Make a move earlier or later in the cycle."""
        self._require_plain_moves()
        moves = self.loads("Move")
        index = moves.index(move)
        moves.insert(max(index + steps, 0), moves.pop(index))
        self.axis.Loads = [load for load in self.axis.Loads if load not in moves] + moves

    def point_of(self, load: Load) -> Spot | None:
        return None if load.Name in self._unplaced else points.argument_of(load, "Point")

    def place(self, load: Load, spot: Spot | None) -> None:
        if spot is not None:
            with transaction(self.doc, self._step_name) as change:
                points.store_spot(change, load, "Point", points.read_spot(spot, "at"))
            self._unplaced.discard(load.Name)
        elif schema.role_of(load) == "Support":
            self._unplaced.add(load.Name)
        else:
            load.PointOn = None
            load.Centered = True

    def lack_of(self, load: Load) -> str:
        """What must still be entered before OK, so that nothing counts as 0 by oversight."""
        role, is_new = schema.role_of(load), load not in self._loads_before
        if load.Name in self._unplaced:
            return tr("Give the point at which {name} holds the slide.", name=load.Label)
        if role == "Move" and not (load.Distance.Value or load.Dwell):
            return tr("Give a distance or a dwell for {name}.", name=load.MoveName)
        if is_new and role == "Force" and not (load.Force.Length or load.Moment.Length):
            return tr("Give a force or a moment for {name}.", name=load.Label)
        if is_new and role == "Mass" and not load.Mass:
            return tr("Enter how much {name} weighs.", name=load.Label)
        return ""

    def finish(self) -> None:
        """Make it final. Raises Error, with the draft as it was, while something is lacking."""
        if self.axis is None:
            raise Error(tr("An axis needs at least one bearing."))
        for lack in filter(None, map(self.lack_of, self.loads())):
            raise Error(lack)
        for beam in (each for each in self.loads("Beam") if each not in self._loads_before):
            machine = result_cache.machine_of(self.doc)
            root_of(beam, machine.slides[self.axis.Name], machine)  # `add_beam` would refuse.
        if not self._has_begun:
            return
        self.begin()
        self._run_as_macro()
        self._has_begun = False
        macro.end(keep=True)

    def drop(self) -> None:
        """Take back whatever is not final."""
        if self._has_begun:
            self._has_begun = False
            macro.end(keep=False)
            if self.doc in FreeCAD.listDocuments().values():
                self.doc.recompute()

    def note_closed_step(self) -> None:
        """An edit outside the panel closes the draft's undo step, and may make one of its own."""
        self._closed_steps += 1

    def cancel(self) -> None:
        """Bring the document back to where it was when the panel opened."""
        steps = self._closed_steps
        if self.doc.HasPendingTransaction and not self._has_begun:
            self.doc.commitTransaction()
            steps += 1
        self.drop()
        for _ in range(min(steps, self.doc.UndoCount)):
            self.doc.undo()
        if steps:
            self.doc.recompute()

    def _arguments(self) -> dict[str, Any]:
        return {
            "bearings": self.members("Bearings"),
            "moving": self.members("Moving"),
            "standing": self.members("Standing"),
            "label": self.axis.Label,
            **values.settings_of(self.axis),
        }

    def _add_move(self, distance: float) -> Load:
        names = [move.MoveName for move in self.loads("Move")]
        numbers = range(len(names) + 1, 2 * len(names) + 2)
        name = next(n for i in numbers if (n := tr("move {number}", number=i)) not in names)
        move = self.doc.addObject("App::FeaturePython", "Move")
        MoveObject(move)
        move.MoveName = move.Label = name
        move.Distance = distance
        self.axis.Loads = [*self.axis.Loads, move]
        return move

    def _require_plain_moves(self) -> None:
        """`set_duty_cycle` makes every move anew."""
        for move in self.loads("Move"):
            if move.ExpressionEngine or move.InList != [self.axis]:
                raise Error(
                    tr(
                        "{move} is tied to an expression, which a new order of moves would lose. "
                        "Clear the expression in the property editor first.",
                        move=move.MoveName,
                    )
                )

    def _run_as_macro(self) -> None:
        """What is new is taken away and made again. Every other line may safely run twice."""
        now, before = self._arguments(), self._arguments_before
        changes = {name: value for name, value in now.items() if value != before.get(name)}
        moves, loads = self.loads("Move"), self.loads("Force", "Mass", "Support", "Beam")
        surviving = [load for load in self._loads_before if load in moves + loads]
        removed = [load for load in self._loads_before if load not in surviving and _exists(load)]
        cycle = []
        if moves != [load for load in surviving if load in moves]:
            cycle = [values.move_of(move) for move in moves]
            moves = lg.set_duty_cycle(self.axis, cycle)  # The last thing that may be refused.
            surviving = [load for load in surviving if load in loads]
        added = [load for load in loads if load not in surviving]
        calls = [values.call_for(load) for load in added]
        for load in added + (moves if cycle else []):
            self.doc.removeObject(load.Name)
        # This updates the tree now. Later it would take a new load for the removed one.
        self.axis.ViewObject.Document.scrollToTreeItem(self.axis.ViewObject)

        macro.start()
        for part, (function, keywords) in self._mass_calls.items():
            if _exists(part[0]):
                macro.call(function, part, **keywords)
        if self.is_new:
            self._make_again(changes)
        elif changes:
            macro.call("edit_axis", self.axis, **changes)
        self._answer_again(now)
        for load in removed:
            macro.remove(load)
        for load in surviving:
            for name, value in values.changes_to(load, self._loads_before[load]).items():
                macro.assign(load, name, value)
        if cycle:
            macro.call("set_duty_cycle", self.axis, cycle)
        for function, keywords in calls:
            macro.call(function, self.axis, **keywords)
        if calls or cycle:
            self.axis.ViewObject.Document.toggleTreeItem(self.axis, _EXPAND)
        self.axis.touch()
        macro.recompute(self.doc)

    def _answer_again(self, wanted: dict[str, Any]) -> None:
        """The lists of parts then stay as the user left them, who may have thought again."""
        for answer, finding in self._answers:
            with suppress(Error):  # Its parts have left the model since.
                macro.call(answer.function, *answer.arguments(self.axis, finding))
        lists = {name: wanted[name] for name in ("moving", "standing")}
        if self._answers and any(self._arguments()[name] != each for name, each in lists.items()):
            macro.call("edit_axis", self.axis, **lists)

    def _make_again(self, keywords: dict[str, Any]) -> None:
        preview, self.axis = self.axis, None
        if preview.Label == preview.Name:
            del keywords["label"]
        keywords = {name: value for name, value in keywords.items() if value != []}
        self.doc.removeObject(preview.Name)
        self.axis = macro.ask("add_axis", keywords.pop("bearings"), **keywords)


def _exists(obj: FreeCAD.DocumentObject) -> bool:
    try:
        return bool(arguments.read_object(obj, "obj"))
    except Error:
        return False
