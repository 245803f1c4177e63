"""Every part of the document as one slide sees it: its role, its envelope, and what it touches.

All lies in the frame of the slide's first bearing, so X is the travel however the machine stands.
"""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

import FreeCAD
import numpy as np
import Part
from numpy.typing import NDArray

from linearguides.document.accounting import found
from linearguides.document.accounting.contacts import Boxes, Hull, overlaps
from linearguides.document.machine import Machine, Slide
from linearguides.errors import Error
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.forms import what_is
from linearguides.scene import kinds, pieces
from linearguides.scene.instances import Instance
from linearguides.scene.places import Place, bodies, box_of

COUNTED, RIDING, STANDING, OTHER = range(4)
"""Fixed to the slide; moving on it with another axis; known to stand still; not accounted for."""

_MOST_ANSWERS = 20_000
_MOST_CHANGES_TRACED = 128
_NOWHERE = (np.nan,) * 6
"""The box of what has no geometry: it meets no other."""

T = TypeVar("T")
# Keyed by the geometry itself and where it lies, so an entry cannot go out of date.
_answers: OrderedDict[object, Any] = OrderedDict()


class Surroundings:
    """Parts are numbered. It lives as long as the machine, and follows the parts that change."""

    def __init__(self, slide: Slide, machine: Machine) -> None:
        frame = next(iter(slide.bearings.values())).frame
        assert frame is not None
        self.into = pieces.into(frame)
        counted = machine.rigid_parts(slide)
        riding = {k: e for r in machine.riders(slide) for k, e in (r.moving | r.base).items()}
        standing = slide.standing | slide.base
        elsewhere = set(slide.base)
        below = machine.carriers(slide)
        for other in machine.slides.values():
            if any(other is each for each in below):
                # Its list may take in this whole slide, so it does not tell what stands.
                standing = other.bearings | other.guides | other.fixtures | standing
            elif other.bearings.keys().isdisjoint(slide.bearings):
                standing = other.moving | other.base | standing
            elsewhere |= other.bearings.keys() | other.guides.keys()
        self.trouble = ""
        """Why the rest of the document could not be read."""
        try:
            instances = machine.scene.all_instances(machine.doc)
        except Error as error:
            instances, self.trouble = [], error.args[0]
        everything = {each.key: each for each in instances if not _is_a_tool_body(each)}
        self.parts = list((everything | standing | riding | counted).values())
        self.numbers = {each.key: number for number, each in enumerate(self.parts)}
        self.roles = np.full(len(self.parts), OTHER)
        for role, keys in ((STANDING, standing), (RIDING, riding), (COUNTED, counted)):
            self.roles[[self.numbers[key] for key in keys]] = role
        self.boxes = self._envelopes(self.parts)
        self.guidance = [
            each
            for each in machine.parts.values()
            if each.key in self.numbers
            and each.part
            and (each.part.is_bearing or each.part.is_guide)
        ]
        self._is_displaced = found.displacement(slide.axis, machine.scene)
        self._listed = slide.standing.keys() - elsewhere - riding.keys() - counted.keys()
        self._judge_standing(self._listed)
        self._changed, self._exchanged = machine.watch(), machine.exchanged
        self._hulls: dict[int, Hull] = {}
        self._hosts: dict[int, Instance] = {}
        self._kept: dict[str, tuple[Any, Callable[[int, Boxes], bool]]] = {}
        self._find_pieces(np.arange(len(self.parts)))

    def follow(self) -> None:
        if keys := [key for key in self._changed if key in self._exchanged]:
            self._exchange(keys)
        numbers = [self.numbers[key] for key in self._changed if key in self.numbers]
        if self._judge_standing(self._listed & self._changed):
            self._kept.clear()
        self._changed.clear()
        if not numbers:
            return
        before, now = self.boxes[numbers], self._envelopes([self.parts[n] for n in numbers])
        self.boxes[numbers] = now
        self._forget([*zip(numbers, before, strict=True), *zip(numbers, now, strict=True)])
        self._find_pieces(np.array(numbers))

    def _exchange(self, keys: list[str]) -> None:
        """A part that has gone leaves its number behind, with no box."""
        gone = []
        for key in keys:
            part = self._exchanged[key]
            if part is None or _is_a_tool_body(part):
                gone += [self.numbers.pop(key)] if key in self.numbers else []
            elif key in self.numbers:
                self.parts[self.numbers[key]] = part
            else:
                self.numbers[key] = len(self.parts)
                self.parts.append(part)
        self._forget(list(zip(gone, self.boxes[gone], strict=True)))
        self.boxes[gone] = _NOWHERE
        if count := len(self.parts) - len(self.roles):
            self.roles = np.append(self.roles, [OTHER] * count)
            self.boxes = np.vstack([self.boxes, [_NOWHERE] * count])

    def _forget(self, changes: Sequence[tuple[int, Boxes]]) -> None:
        """What was worked out of these parts, or is affected by them in these boxes."""
        for name, (_, is_affected) in list(self._kept.items()):
            if len(changes) > _MOST_CHANGES_TRACED or any(is_affected(*each) for each in changes):
                del self._kept[name]
        for number, _ in changes:
            self._hulls.pop(number, None)
            self._hosts.pop(number, None)

    def keep(self, name: str, work: Callable[[], tuple[T, Callable[[int, Boxes], bool]]]) -> T:
        """`work` gives an answer, and a test of whether a part that changes in a box affects it."""
        if name not in self._kept:
            self._kept[name] = work()
        answer: T = self._kept[name][0]
        return answer

    def pieces(self) -> list[tuple[Instance, Instance]]:
        """Each solid that lies within a bearing or a guide, with that."""
        return [(self.parts[number], self._hosts[number]) for number in sorted(self._hosts)]

    def host_of(self, number: int) -> Instance | None:
        return self._hosts.get(number)

    def in_order(self, numbers: Iterable[int]) -> list[int]:
        """By their keys, since their numbers depend on when they came."""
        return sorted(numbers, key=lambda number: self.parts[number].key)

    def having(self, *roles: int) -> NDArray[np.intp]:
        return np.flatnonzero(np.isin(self.roles, roles))

    def near(self, box: Boxes, gap: float, among: NDArray[np.intp] | None = None) -> list[int]:
        """The parts whose envelopes come that near to a box."""
        boxes = self.boxes if among is None else self.boxes[among]
        near = np.flatnonzero((boxes[:, 0] <= box[3] + gap) & (boxes[:, 3] >= box[0] - gap))
        near = near[overlaps(boxes[near], box, gap)]
        return list((near if among is None else among[near]).tolist())

    def hull(self, number: int) -> Hull:
        if number not in self._hulls:
            self._hulls[number] = Hull(_moved(self.parts[number].place, self.into))
        return self._hulls[number]

    def tight_box(self, number: int) -> Boxes:
        """An envelope is too large where a part is turned against the frame of its own shape."""
        box: Boxes = self._answer("box", (number,), lambda hull: np.array(_row(hull.box)))
        return box

    def kind(self, number: int) -> str:
        """What `what_is` says; nothing for a catalog part."""
        part = self.parts[number]
        if part.part:
            return ""
        return self._answer(
            ("kind", *labels.names_of(part.place), *(each.label for each in part.place.lineage())),
            (number,),
            lambda _: _kind_of(part.place),
        )

    def touch(self, first: int, second: int, gap: float) -> bool:
        return self._answer(("touch", gap), (first, second), lambda a, b: a.touches(b, gap))

    def seat_areas(self, first: int, second: int, gap: float) -> tuple[float, float]:
        return self._answer(("seat", gap), (first, second), lambda a, b: a.seat_areas(b, gap))

    def lies_on(self, upper: int, lower: int, gap: float, down: Sequence[float]) -> bool:
        question = ("lies", gap, *down)
        return self._answer(question, (upper, lower), lambda a, b: a.lies_on(b, gap, down))

    def share_inside(self, inner: int, outer: int) -> float:
        box, around = self.tight_box(inner), self.boxes[outer]
        if not overlaps(around[None], np.tile((box[:3] + box[3:]) / 2, 2), 0.0)[0]:
            return 0.0
        return self._answer("inside", (inner, outer), Hull.share_inside)

    def _judge_standing(self, keys: Iterable[str]) -> bool:
        """What was only found to stand is judged anew if it is put elsewhere. Says if any was."""
        numbers = [self.numbers[key] for key in keys]
        roles = [OTHER if self._is_displaced(self.parts[n]) else STANDING for n in numbers]
        before = self.roles[numbers].tolist()
        self.roles[numbers] = roles
        return bool(before != roles)

    def _answer(self, question: object, numbers: Sequence[int], work: Callable[..., T]) -> T:
        key = (question, *map(self._identity, numbers))
        if key not in _answers:
            _answers[key] = work(*map(self.hull, numbers))
            if len(_answers) > _MOST_ANSWERS:
                _answers.popitem(last=False)
        answer: T = _answers[key]
        return answer

    def _identity(self, number: int) -> tuple[object, ...]:
        return tuple(
            (body.node.geometry, self.into.multiply(body.matrix).A)
            for body in bodies(self.parts[number].place)
        )

    def _envelopes(self, parts: Iterable[Instance]) -> Boxes:
        known: dict[object, tuple[float, ...]] = {}
        rows, matrices = [], []
        for each in parts:
            place = each.place
            if place.node not in known:
                known[place.node] = _row(box_of(place))
            rows.append(known[place.node])
            matrices.append(place.matrix.A)
        local = np.array(rows)
        placed = np.reshape(self.into.A, (4, 4))[:3] @ np.reshape(matrices, (-1, 4, 4))
        turns = placed[:, :, :3]
        middle = np.einsum("nij,nj->ni", turns, local[:, :3] + local[:, 3:]) / 2 + placed[:, :, 3]
        half = np.einsum("nij,nj->ni", abs(turns), local[:, 3:] - local[:, :3]) / 2
        return np.hstack([middle - half, middle + half])

    def _find_pieces(self, among: NDArray[np.intp]) -> None:
        middles = (self.boxes[among, :3] + self.boxes[among, 3:]) / 2
        halves = self.boxes[among, 3:] - middles
        for host in self.guidance:
            assert host.part is not None and host.frame is not None
            if (envelope := pieces.envelope_of(host.part)) is None:
                continue
            into_host = pieces.into(host.frame)
            box = np.array(_row(envelope.transformed(self.into.multiply(into_host.inverse()))))
            fits = (middles >= box[:3]) & (middles <= box[3:]) & (halves <= envelope.DiagonalLength)
            for number in among[fits.all(axis=1)].tolist():
                part = self.parts[number]
                if part.part:
                    is_piece = pieces.is_in_a_unit(part, {host.key: host})
                else:
                    own = Hull(_moved(part.place, into_host)).box
                    is_piece = own.isValid() and envelope.isInside(own)
                if is_piece:
                    self._hosts.setdefault(number, host)


def surroundings_of(slide: Slide, machine: Machine) -> Surroundings:
    """As they are now. The slide must have a bearing."""
    if Surroundings not in slide.kept:
        slide.kept[Surroundings] = Surroundings(slide, machine)
    around: Surroundings = slide.kept[Surroundings]
    around.follow()
    return around


def union(boxes: Boxes) -> Boxes:
    least = np.fmin.reduce(boxes[:, :3], initial=np.nan)
    return np.hstack([least, np.fmax.reduce(boxes[:, 3:], initial=np.nan)])


def _is_a_tool_body(instance: Instance) -> bool:
    """A body that a Boolean of another body has used up."""
    obj = (instance.place.named or instance.place).node.obj
    is_body = obj.TypeId == "PartDesign::Body"
    return is_body and any(user.TypeId == "PartDesign::Boolean" for user in obj.InList)


def _kind_of(place: Place) -> str:
    """The teeth of a belt and the links of a chain are often drawn as an array."""
    if any(each.node.kind == kinds.ARRAY for each in place.lineage()):
        names = [each.node.label for each in place.lineage()]
        for kind in () if labels.says(names, "holder") else ("belt", "cable"):
            if labels.says(names, kind):
                return kind
    try:
        return what_is(place)
    except Part.OCCError:
        return ""


def _row(box: FreeCAD.BoundBox) -> tuple[float, ...]:
    if not box.isValid():
        return _NOWHERE
    return box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax


def _moved(place: Place, matrix: FreeCAD.Matrix) -> Place:
    return Place(place.node, None, place.key, matrix.multiply(place.matrix))
