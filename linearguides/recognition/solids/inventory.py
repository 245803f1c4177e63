"""A machine as a list of solids: its parts, and the pieces of those that hold several."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import FreeCAD
import numpy as np
import Part

from linearguides.recognition.solids import labels, pieces
from linearguides.recognition.solids.faces import boxes_of, diagonal, gaps
from linearguides.recognition.solids.forms import Bar, bar_of, shape_of
from linearguides.scene import kinds
from linearguides.scene.instances import Instance
from linearguides.scene.nodes import Node, has_mass
from linearguides.scene.places import Place
from linearguides.scene.survey import transformed
from linearguides.storage.properties import Reference, has_own

_ROW_GAP_MM = 1.0


@dataclass(eq=False)
class Solid:
    """Everything else refers to it by its number in the list."""

    instance: Instance
    shape: Part.Shape
    """Where it is in the document."""
    label: str
    names: Sequence[str]
    piece: int = 0
    """Its number among the pieces of its object; 0 if it is the whole."""
    row: Place | None = None
    """The array, if this stands for all its elements: the teeth of a belt, or a chain's links."""

    @cached_property
    def bar(self) -> Bar | None:
        return bar_of(self.shape)

    @cached_property
    def wholes(self) -> list[Place]:
        """From the inside out: its object, if it is a piece, and its containers."""
        place = self.instance.place
        above = {each.key: each for each in place.lineage()}
        return [each for key, each in above.items() if self.piece or key != place.key]

    def is_called_bearing(self, reader: labels.Reader) -> bool:
        """Adopted as one, or named by a designation. A bearing's holder often bears its name."""
        if part := self.instance.part:
            return part.is_bearing
        named = [] if labels.says(self.names, "holder") else reader.named_parts(self.names)
        return any(each.is_bearing for each in named)

    @property
    def is_hidden(self) -> bool:
        place = self.instance.place
        shown = (place.named or place).lineage()
        return not all(each.node.obj.Visibility for each in shown if each.named is None)

    @property
    def has_own_mass(self) -> bool:
        return any(has_mass(each.node) for each in self.instance.place.lineage())

    @property
    def reference(self) -> Reference:
        place = self.row or self.instance.place
        return pieces.reference_to(place, self.piece) if self.piece else place.reference


def solids_of(instances: Sequence[Instance], step: Callable[[float], None]) -> list[Solid]:
    """Without what has no faces."""
    solids, in_rows = _rows(instances)
    pieces_by_node: dict[Node, list[pieces.Piece]] = {}
    for done, instance in enumerate(instances):
        step(done / len(instances))
        place = instance.place
        shape = None if _is_helper(place) or instance.key in in_rows else shape_of(place)
        if shape is None:
            continue
        if place.node not in pieces_by_node:
            pieces_by_node[place.node] = pieces.pieces_of(place)
        own = pieces_by_node[place.node] if pieces.can_split(place) else []
        if not own:
            solids.append(Solid(instance, shape, instance.label, labels.names_of(place)))
        for number, piece in enumerate(own, 1):
            label = pieces.piece_label(instance.label, piece, number)
            solids.append(Solid(instance, _placed(piece.shape, place), label, piece.names, number))
    return solids


def _rows(instances: Sequence[Instance]) -> tuple[list[Solid], set[str]]:
    """A solid for each array of many small elements in a close row; and the elements' keys."""
    arrays: dict[str, tuple[Place, list[Instance]]] = {}
    for each in instances:
        array = next((p for p in each.place.lineage() if p.node.kind == kinds.ARRAY), None)
        if array and not each.part:
            arrays.setdefault(array.key, (array, []))[1].append(each)
    rows, keys = [], set[str]()
    for array, elements in arrays.values():
        if len(elements) <= pieces.MANY:
            continue
        shapes = [shape for each in elements if (shape := shape_of(each.place))]
        boxes = boxes_of(shapes)
        is_small = shapes and diagonal(boxes[0]) < pieces.SMALL_MM
        if is_small and np.median(gaps(boxes[1:], boxes[:-1])) < _ROW_GAP_MM:
            names = [*labels.names_of(array), *labels.names_of(elements[0].place)]
            rows.append(
                Solid(elements[0], Part.makeCompound(shapes), array.label, names, row=array)
            )
            keys.update(each.key for each in elements)
    return rows, keys


def _is_helper(place: Place) -> bool:
    """An element of Assembly3: a face of another part, for a constraint to hold on to."""
    obj = place.node.obj
    is_element = place.node.kind == kinds.SHAPE and has_own(obj, "LinkedObject")
    return is_element and not obj.Shape.countElement("Solid")


def members_of(solids: Sequence[Solid]) -> dict[str, list[int]]:
    """The solids of each whole, by its key."""
    members: dict[str, list[int]] = {}
    for number, solid in enumerate(solids):
        for whole in solid.wholes:
            members.setdefault(whole.key, []).append(number)
    return members


def fewest(
    solids: Sequence[Solid],
    members: dict[str, list[int]],
    numbers: Iterable[int],
    but: Iterable[str] = (),
) -> list[Place | Solid]:
    """A whole stands for its parts, if these are all of them; `but` not those of these keys."""
    numbers = list(numbers)
    chosen, is_all = set(numbers), dict.fromkeys(but, False)
    found: dict[object, Place | Solid] = {}
    for number in numbers:
        for whole in reversed(solids[number].wholes):
            if whole.key not in is_all:
                is_all[whole.key] = chosen.issuperset(members[whole.key])
            if is_all[whole.key]:
                found.setdefault(whole.key, whole)
                break
        else:
            found[number] = solids[number]
    return list(found.values())


def _placed(shape: Part.Shape, place: Place) -> Part.Shape:
    if abs(place.matrix.determinant() - 1) > 1e-6:
        return Part.makeCompound([transformed(shape, place.matrix)])
    placed = Part.makeCompound([shape])
    placed.Placement = FreeCAD.Placement(place.matrix)
    return placed
