"""Objects that hold several parts in one shape, such as an imported sub-assembly.

A proposal names such a part as `(obj, "Piece3.")`. Adopting one gives each piece a hidden object
of its own, which follows the original's placement and counts in its stead.
"""

from __future__ import annotations

import json
import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import FreeCAD
import numpy as np
import Part

from linearguides.errors import Error
from linearguides.recognition.solids.a2plus import fills, source_parts
from linearguides.recognition.solids.faces import boxes_of, corners, gaps
from linearguides.scene import kinds, mass_setting
from linearguides.scene.places import Place, Places, child_place
from linearguides.scene.survey import transformed
from linearguides.storage.properties import HIDDEN, READ_ONLY, Property, Reference, ensure, has_own
from linearguides.storage.schema import GROUP
from linearguides.text import Text

SOURCE = Property("SourceObject", "LinkGlobal", GROUP, Text("The object that this is a piece of"))
NUMBER = Property(
    "PieceNumber", "Integer", GROUP, Text("Which piece it is"), flags=READ_ONLY | HIDDEN
)
SOURCE_SIZE = Property(
    "SourceSize",
    "String",
    GROUP,
    Text("What the whole measured when it was split"),
    flags=READ_ONLY | HIDDEN,
)

_PIECE = re.compile(r"(.*\.)?Piece(\d+)\.")
_LEAST_WHOLE_MM = 60
"""Anything smaller is one part, however many solids it has."""
MANY, SMALL_MM = 60, 40
"""So many solids, all so small, are a belt's teeth or a chain's links."""


class Piece(NamedTuple):
    names: tuple[str, ...]
    shape: Part.Shape
    """In the local frame of the whole."""


def pieces_of(place: Place) -> list[Piece]:
    """Empty for what is one part."""
    obj = place.node.obj
    if place.node.kind != kinds.SHAPE or place.node.is_part or has_own(obj, NUMBER.name):
        return []
    shape = Part.Shape(obj.Shape)
    if shape.isNull():
        return []
    shape.Placement = FreeCAD.Placement()
    parts = source_parts(obj)
    if fills(parts, shape):
        found = [Piece(names, lump) for names, part in parts for lump in _lumps(part)]
    else:  # The source has changed, or holds shapes of its own. It may still name some pieces.
        boxes = boxes_of(part for _, part in parts)
        found = []
        for lump in _lumps(shape):
            same = np.flatnonzero(np.abs(boxes - corners(lump.BoundBox)).max(axis=1) < 0.5)
            found.append(Piece(parts[same[0]][0] if len(same) else (), lump))
    return found if len(found) > 1 else []


def can_split(place: Place) -> bool:
    """Whether there is somewhere to put the pieces."""
    parent = (place.named or place).parent
    return parent is None or (
        parent.node.kind in (kinds.CONTAINER, kinds.FOLDER)
        and parent.node.obj.hasExtension("App::GroupExtension")
    )


def reference_to(place: Place, number: int) -> Reference:
    obj, path = place.reference
    return obj, f"{path}Piece{number}."


def label_of(reference: Reference) -> str:
    """Of any part, and of a piece whether it has an object yet or not."""
    reference = resolved(reference)
    place = Places().find(reference)
    label = place.label if place else reference[0].Label
    match = _PIECE.fullmatch(reference[1])
    return f"{label} / {match[2]}" if match and is_piece(reference) else label


def piece_label(whole: str, piece: Piece, number: int) -> str:
    return f"{whole} / {piece.names[0] if piece.names else number}"


def is_piece(reference: Reference) -> bool:
    return _leaf_of(reference) is not None


def resolved(reference: Reference) -> Reference:
    """The piece's own object, if it has one by now. Any other reference stays as it is."""
    leaf, match = _leaf_of(reference), _PIECE.fullmatch(reference[1])
    if leaf is None or match is None:
        return reference
    piece = _made_from((leaf.named or leaf).node.obj).get(int(match[2]))
    if piece is None:
        return reference
    above = (match[1] or "").split(".")[:-2]
    return (reference[0], ".".join([*above, piece.Name, ""])) if match[1] else (piece, "")


def split(reference: Reference) -> list[FreeCAD.DocumentObject]:
    """If this is a piece without an object, gives one to it and to its fellows. Returns those."""
    leaf = _leaf_of(reference)
    if leaf is None:
        return []
    named = leaf.named or leaf
    source, doc = named.node.obj, named.node.obj.Document
    if _made_from(source):
        return []
    pieces = pieces_of(leaf) if can_split(leaf) else []
    if not pieces:
        raise Error(Text("{name} has no pieces. Find the axes again.", name=leaf.label))
    into_source = named.matrix.inverse().multiply(leaf.matrix)
    folder = doc.addObject("App::DocumentObjectGroup", "Pieces")
    folder.Label = Text("Pieces of {name}", name=source.Label)
    size, made = json.dumps(_size_of(source)), []
    for number, piece in enumerate(pieces, 1):
        obj = doc.addObject("Part::FeaturePython", "SplitPiece")
        ensure(obj, SOURCE, NUMBER, SOURCE_SIZE)
        obj.Label = piece_label(source.Label, piece, number)
        obj.Shape = Part.makeCompound([transformed(piece.shape, into_source)])
        obj.SourceObject, obj.PieceNumber, obj.SourceSize = source, number, size
        obj.Placement, obj.Visibility = source.Placement, False
        obj.setExpression("Placement", f"{source.Name}.Placement")
        if has_own(leaf.node.obj, "ShapeMaterial"):
            obj.ShapeMaterial = leaf.node.obj.getPropertyByName("ShapeMaterial")
        made.append(obj)
    folder.Group = made
    if setting := named.node.setting or leaf.node.setting:
        mass_setting.store_setting(folder, setting)
    if named.parent:
        named.parent.node.obj.addObject(folder)
    return [*made, folder]


def is_outdated(piece: FreeCAD.DocumentObject) -> bool:
    """Whether the object is a piece of something that has since changed its shape."""
    if not has_own(piece, SOURCE_SIZE.name) or piece.SourceObject is None:
        return False
    try:
        return math.dist(json.loads(piece.SourceSize), _size_of(piece.SourceObject)) > 0.01
    except (ValueError, TypeError):
        return True


def _leaf_of(reference: Reference) -> Place | None:
    """The shape of which this is a piece; None for any other reference."""
    match = _PIECE.fullmatch(reference[1])
    place = Places().find((reference[0], match[1] or "")) if match else None
    while place and place.node.kind in (kinds.LINK, kinds.MIRROR):
        place = child_place(place, place.node.children[0])
    return place if place and place.node.kind == kinds.SHAPE else None


def _made_from(source: FreeCAD.DocumentObject) -> dict[int, FreeCAD.DocumentObject]:
    return {
        user.PieceNumber: user
        for user in source.InList
        if has_own(user, NUMBER.name) and user.SourceObject is source
    }


def _size_of(source: FreeCAD.DocumentObject) -> list[float]:
    node = Places().nodes[source]
    while node.children:
        node = node.children[0][1]
    return [node.measure.volume ** (1 / 3), *(node.measure.center or FreeCAD.Vector())]


def _lumps(shape: Part.Shape) -> list[Part.Shape]:
    """A2plus makes one solid of many shells, among which those that face inward are cavities."""
    if shape.countElement("Shell") < 2 or shape.BoundBox.DiagonalLength < _LEAST_WHOLE_MM:
        return [shape]
    shells = shape.Shells
    boxes = [shell.BoundBox for shell in shells]
    if len(shells) > MANY and max(box.DiagonalLength for box in boxes) < SMALL_MM:
        return [shape]
    if len(shells) == shape.countElement("Solid"):
        return _with_rows_as_one(list(shape.Solids))
    if not all(shell.isClosed() for shell in shells):
        return [shape]
    lumps = {number: [shell] for number, shell in enumerate(shells)}
    limits = np.array([corners(box) for box in boxes])
    for number, own in enumerate(limits):
        holds = (limits[:, :3] <= own[:3]).all(axis=1) & (limits[:, 3:] >= own[3:]).all(axis=1)
        around = [int(i) for i in np.flatnonzero(holds) if i != number and i in lumps]
        if around and shells[number].Volume < 0:
            lumps[min(around, key=lambda i: boxes[i].DiagonalLength)] += lumps.pop(number)
    return _with_rows_as_one([Part.Solid(Part.makeCompound(own)) for own in lumps.values()])


def _with_rows_as_one(lumps: Sequence[Part.Shape]) -> list[Part.Shape]:
    """A long row of small solids that are alike and meet is one belt or chain."""
    boxes = boxes_of(lumps)
    alike: dict[int, list[int]] = {}
    for number in np.flatnonzero((boxes[:, 3:] - boxes[:, :3]).max(axis=1) < SMALL_MM):
        alike.setdefault(lumps[number].countElement("Face"), []).append(int(number))
    found = dict(enumerate(lumps))
    for numbers in alike.values():
        left = np.array(numbers)
        while len(left) > MANY:
            row, left = [left[0]], left[1:]
            for number in row:
                meets = gaps(boxes[left], boxes[number]) < 0.5
                row += left[meets].tolist()
                left = left[~meets]
            if len(row) > MANY:
                found[min(row)] = Part.makeCompound([found.pop(number) for number in sorted(row)])
    return [found[number] for number in sorted(found)]
