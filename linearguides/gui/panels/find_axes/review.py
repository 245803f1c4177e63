"""The axes that were found, with the user's corrections. Only `apply` changes the document."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

import FreeCAD
import FreeCADGui as Gui

from linearguides.document.machine import Machine
from linearguides.errors import Error
from linearguides.gui import macro
from linearguides.gui.selection import Pick
from linearguides.gui.translation import tr
from linearguides.recognition.proposal import Proposals
from linearguides.recognition.solids import pieces
from linearguides.recognition.solids.inventory import members_of, solids_of
from linearguides.scene.instances import Scene, reference_from_selection
from linearguides.storage import members, schema
from linearguides.storage.properties import Reference

MOVES, STANDS, DOUBT, GUIDANCE, LOOSE = "moves", "stands", "doubt", "guidance", "loose"


@dataclass
class Wishes:
    """What the user has said of one axis."""

    is_taken: bool
    """Whether its proposal is to be accepted. If not, an axis that is there keeps its parts."""
    is_turned: bool = False
    has_beams: bool = False
    is_confirmed: bool = False
    speed: str | float | None = None
    moves: dict[int, bool] = field(default_factory=dict)
    """For each solid that the user has placed."""


class Review:
    """Axes and solids go by their numbers."""

    def __init__(self, doc: FreeCAD.Document, found: Proposals) -> None:
        self._doc, self._as_found, self.axes = doc, found, found
        self._scene = Scene()
        self.solids = solids_of(self._scene.all_instances(doc), lambda _: None)
        self._members = members_of(self.solids)
        self._numbers = {solid.reference: number for number, solid in enumerate(self.solids)}
        self.wishes = [Wishes(is_taken=each.existing is None) for each in found]
        self._turns: list[int] = []
        self._follow_existing_axes()
        self._turns_at_start = len(self._turns)

    def is_in_use(self, axis: int) -> bool:
        return self.wishes[axis].is_taken or self.axes[axis].existing is not None

    def groups(self, axis: int) -> dict[str, set[int]]:
        """No solid is in two of them."""
        proposal, wishes = self.axes[axis], self.wishes[axis]
        moving, standing = self.numbers(proposal.moving), self.numbers(proposal.standing)
        doubtful = set() if wishes.is_confirmed else self.numbers(proposal.doubtful)
        if proposal.existing and not wishes.is_taken:
            listed, stood = (self._listed(proposal.existing, n) for n in ("Moving", "Standing"))
            doubtful = set()
            if not wishes.is_turned:
                moving, standing = listed - stood, stood | (standing | moving) - listed
        said = {side: {n for n, moves in wishes.moves.items() if moves == side} for side in (1, 0)}
        claims = (
            (GUIDANCE, self.numbers((*proposal.bearings, *proposal.guides))),
            (MOVES, said[1]),
            (STANDS, said[0]),
            (DOUBT, doubtful),
            (MOVES, moving),
            (STANDS, standing),
            (LOOSE, self.numbers((*proposal.unplaced, *proposal.doubtful))),
        )
        first = {number: group for group, numbers in reversed(claims) for number in numbers}
        return {group: {n for n in first if first[n] == group} for group, _ in claims}

    def numbers(self, references: Iterable[Reference]) -> set[int]:
        """The solids of these parts, containers or pieces."""
        found = set()
        for reference in map(pieces.resolved, references):
            if reference in self._numbers:
                found.add(self._numbers[reference])
                continue
            for instance in self._scene.expand([reference])[0]:
                own = self._numbers.get(instance.reference)
                found.update(self._members.get(instance.key, ()) if own is None else [own])
        return found

    def picked(self, picks: Iterable[Pick]) -> set[int]:
        """A click on an object of several pieces means the piece under the pointer."""
        found = set()
        for pick in picks:
            if pick.top.Document != self._doc or schema.role_of(pick.obj) not in ("", "Part"):
                continue
            numbers = self.numbers([reference_from_selection(pick.top, pick.path)])
            if pick.point is not None and len(numbers) > 1:
                numbers = {self._nearest(pick.point, numbers)}
            found |= numbers
        return found

    def turn(self, axis: int) -> None:
        before = self.axes
        self._turn(axis)
        for wishes, old, new in zip(self.wishes, before, self.axes, strict=True):
            if new is not old:
                wishes.is_turned = not wishes.is_turned
                wishes.moves.clear()

    def place(self, axis: int, numbers: set[int], *, moves: bool) -> None:
        """What moves with an axis moves with those that carry it, and the reverse for standing."""
        if not numbers:
            raise Error(tr("Select the parts first, in the model or in the list here."))
        groups = [self.groups(each) for each in range(len(self.axes))]
        if own := numbers & groups[axis][GUIDANCE]:
            raise Error(
                tr(
                    "{name} is a bearing or a guide of this axis. Turn round swaps the sides.",
                    name=self.solids[min(own)].label,
                )
            )
        for other, its in enumerate(groups):
            lower, upper = (its, groups[axis]) if moves else (groups[axis], its)
            if other == axis or upper[GUIDANCE] & lower[MOVES]:
                self.wishes[other].moves |= dict.fromkeys(numbers - its[GUIDANCE], moves)

    def apply(self, settings: dict[str, Any]) -> dict[int, FreeCAD.DocumentObject]:
        """Accepts and corrects the axes, and returns those that are in use."""
        names = vars(sys.modules["__main__"])
        self._show_search(names)
        try:
            for count, number in enumerate(self._turns):
                Gui.doCommand(f"lg_found = lg_found.turned(lg_found[{number}])")
                if count >= self._turns_at_start and (existing := self.axes[number].existing):
                    macro.call("turn_round", existing)
            in_use = filter(self.is_in_use, range(len(self.axes)))
            axes = {number: self._accept(number, settings) for number in in_use}
        finally:
            del names["lg_found"]
        for number, axis in axes.items():
            said = self.wishes[number].moves
            for function, side in (("mark_moving", True), ("mark_standing", False)):
                if parts := [
                    self.solids[n].reference for n, moves in said.items() if moves == side
                ]:
                    macro.call(function, axis, parts)
        return axes

    def _accept(self, number: int, settings: dict[str, Any]) -> FreeCAD.DocumentObject:
        wishes, existing = self.wishes[number], self.axes[number].existing
        if existing and not wishes.is_taken:
            return existing
        own = macro.given(speed=wishes.speed, beams=wishes.has_beams or None)
        return macro.ask("accept", macro.Code(f"lg_found[{number}]"), **settings | own)

    def _show_search(self, names: dict[str, Any]) -> None:
        """The console and a recorded macro get the search's line, but it does not run again."""
        package = names["lg"]
        names["lg"] = SimpleNamespace(find_axes=lambda _: self._as_found)
        try:
            Gui.doCommand(f"lg_found = {macro.expression('find_axes', self._doc)}")
        finally:
            names["lg"] = package

    def _turn(self, axis: int) -> None:
        self.axes = self.axes.turned(self.axes[axis])
        self._turns.append(axis)

    def _follow_existing_axes(self) -> None:
        """The side that an axis has counts for more than the one that the search would take."""
        slides = Machine(self._doc).slides if any(each.existing for each in self.axes) else {}
        for number in sorted(range(len(self.axes)), key=lambda n: len(self.axes[n].moving)):
            proposal = self.axes[number]
            slide = slides[proposal.existing.Name] if proposal.existing else None
            if slide and slide.named and slide.guides_move != proposal.guides_move:
                self._turn(number)

    def _listed(self, axis: FreeCAD.DocumentObject, name: str) -> set[int]:
        references = members.references(axis, name)
        numbers = self.numbers(each for each in references if not schema.is_axis(each[0]))
        for rider in (obj for obj, _ in references if schema.is_axis(obj)):
            lists = (members.references(rider, each) for each in ("Bearings", "Moving"))
            numbers |= self.numbers(e for each in lists for e in each if not schema.is_axis(e[0]))
        return numbers

    def _nearest(self, point: FreeCAD.Vector, numbers: set[int]) -> int:
        boxes = {number: self.solids[number].shape.BoundBox for number in numbers}
        for box in boxes.values():
            box.enlarge(0.1)
        return min(numbers, key=lambda n: (not boxes[n].isInside(point), boxes[n].DiagonalLength))
