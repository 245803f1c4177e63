"""The guesses and doubts of a proposal. They stay on its axis as findings, until confirmed."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import FreeCAD

from linearguides.recognition.solids import pieces
from linearguides.scene.frames import seat_of
from linearguides.scene.instances import Instance, Scene
from linearguides.scene.places import Places
from linearguides.sizing.findings import finding
from linearguides.sizing.result import Finding
from linearguides.storage import members
from linearguides.storage.properties import HIDDEN, Property, Reference, ensure, has_own
from linearguides.storage.schema import GROUP
from linearguides.text import Text

DOUBTS = Property(
    "Doubts",
    "String",
    GROUP,
    Text("What Find axes was not sure of, until it is confirmed"),
    flags=HIDDEN,
)

BY_SIZE, STAND_IN = "size", "stand-in"
"""Why a designation is a guess: no label gives it, or the label or the size is another's."""
CONFIRMED_STAND_IN = "confirmed stand-in"
TORN_IN, TORN_OUT, LOOSE_IN, LOOSE_OUT = "torn in", "torn out", "loose in", "loose out"
CONFIRMED_SHARED = "confirmed shared"
SHARED_IN, SHARED_OUT, BEAM = "shared in", "shared out", "beam"
SIDE, SIDE_IN_DOUBT, UNPLACED = "side", "side in doubt", "unplaced"

_MOST_NAMED = 5


class Doubt(NamedTuple):
    kind: str
    parts: tuple[Reference, ...]
    labels: tuple[str, ...]
    detail: str = ""
    """The designation that was guessed, or the reason for a side."""

    @property
    def finding(self) -> Finding:
        return _finding(self.kind, self.labels, (), self.detail)


def side_sentence(reason: str, names: str) -> Text:
    """Why these parts were taken to stand still."""
    because = {
        "guides": Text("it holds the guides"),
        "larger": Text("it is the larger"),
        "feet": Text("it stands on the floor"),
        "grounded": Text("it is grounded"),
        "named": Text("the labels say so"),
        "carried": Text("it is the nearer to the machine's frame"),
    }.get(reason, Text("you said so"))
    return Text(
        "The side with {names} is taken to stand still, since {reason}.",
        names=names,
        reason=because,
    )


def store(axis: FreeCAD.DocumentObject, doubts: Iterable[Doubt]) -> None:
    """Replaces those that the axis has. A guessed designation is kept on its part instead."""
    places, rows = Places(), []
    for doubt in doubts:
        found = [places.find(pieces.resolved(part)) for part in doubt.parts]
        if doubt.kind not in (BY_SIZE, STAND_IN):
            rows.append([doubt.kind, [place.key for place in found if place], doubt.detail])
    if rows or has_own(axis, DOUBTS.name):
        ensure(axis, DOUBTS)
        axis.Doubts = json.dumps(rows) if rows else ""


def findings(
    axis: FreeCAD.DocumentObject, scene: Scene, guidance: Sequence[Instance]
) -> Iterator[Finding]:
    """`guidance` are the axis's bearings, guides and fixtures."""
    guessed: dict[tuple[str, str], list[Instance]] = {}
    for each in guidance:
        if each.part and (guess := seat_of(each.place).guess):
            guessed.setdefault((guess, each.part.designation), []).append(each)
    for (guess, designation), parts in guessed.items():
        yield _finding(guess, [p.label for p in parts], [p.key for p in parts], designation)
    yield from _outdated_pieces(guidance)
    for kind, keys, detail in _stored(axis):
        places = [scene.places.find(found) for key in keys if (found := _reference(axis, key))]
        still = [place for place in places if place and _is_open(kind, place.key, axis, scene)]
        if still:
            yield _finding(kind, [p.label for p in still], [p.key for p in still], detail)


def settle(axis: FreeCAD.DocumentObject, kinds: Collection[str] | None = None) -> None:
    """Drops the stored doubts of these kinds; or else all but what is still left out, as notes."""
    if stored := _stored(axis):
        notes = {BEAM: BEAM, SHARED_OUT: CONFIRMED_SHARED, CONFIRMED_SHARED: CONFIRMED_SHARED}
        if kinds:
            kept = [row for row in stored if row[0] not in kinds]
        else:
            kept = [(notes[kind], keys, detail) for kind, keys, detail in stored if kind in notes]
        axis.Doubts = json.dumps(kept) if kept else ""


def shared_keys(axis: FreeCAD.DocumentObject) -> tuple[str, ...]:
    """Of the parts and containers that are known to hang on several slides."""
    kinds = (SHARED_OUT, CONFIRMED_SHARED)
    return tuple(key for kind, keys, _ in _stored(axis) if kind in kinds for key in keys)


def _stored(axis: FreeCAD.DocumentObject) -> list[tuple[str, list[str], str]]:
    try:
        rows = json.loads(axis.Doubts or "[]") if has_own(axis, DOUBTS.name) else []
        return [(str(kind), list(map(str, keys)), str(detail)) for kind, keys, detail in rows]
    except (ValueError, TypeError):
        return []


def _reference(axis: FreeCAD.DocumentObject, key: str) -> Reference | None:
    name, _, subname = key.partition(".")
    obj = axis.Document.getObject(name) if name else None
    return (obj, subname) if obj else None


def _is_open(kind: str, key: str, axis: FreeCAD.DocumentObject, scene: Scene) -> bool:
    """A doubt about a part ends when the user puts the part elsewhere."""

    def lists(obj: FreeCAD.DocumentObject, name: str) -> bool:
        places = map(scene.places.find, members.references(obj, name))
        keys = [place.key for place in places if place]
        is_around = name == "Bearings" and any(each.startswith(key) for each in keys)
        return is_around or any(map(key.startswith, keys))

    if kind == BEAM:
        return not any(lists(beam, "Solid") for beam in members.loads_of(axis, "Beam"))
    if kind in (TORN_IN, LOOSE_IN, SHARED_IN):
        if any(key.startswith(each) for each in getattr(axis, "ConfirmedMoving", ())):
            return False
        return (lists(axis, "Moving") or lists(axis, "Bearings")) and not lists(axis, "Standing")
    if kind in (TORN_OUT, LOOSE_OUT, SHARED_OUT, CONFIRMED_SHARED, UNPLACED):
        return not lists(axis, "Moving") and not lists(axis, "Standing")
    return not lists(axis, "Moving")


def _outdated_pieces(guidance: Sequence[Instance]) -> Iterator[Finding]:
    if outdated := [each for each in guidance if pieces.is_outdated(each.holder)]:
        message = Text(
            "{name} has changed since it was split into pieces, so they are out of date.",
            name=outdated[0].holder.SourceObject.Label,
        )
        cure = Text(
            "Delete the group of its pieces with all that it holds, and find the axes again."
        )
        yield finding("outdated-pieces", "error", message, cure, outdated)


def _finding(kind: str, labels: Sequence[str], keys: Sequence[str], detail: str) -> Finding:
    return replace(_words(kind, listed(labels), detail), objects=tuple(labels), keys=tuple(keys))


def listed(labels: Sequence[str]) -> str:
    counts = list(Counter(labels).items())
    names = ", ".join(
        Text("{name} ({count} times)", name=label, count=count) if count > 1 else label
        for label, count in counts[:_MOST_NAMED]
    )
    more = sum(count for _, count in counts[_MOST_NAMED:])
    return Text("{names} and {count} more", names=names, count=more) if more > 0 else names


def _words(kind: str, names: str, detail: str) -> Finding:
    if kind == CONFIRMED_STAND_IN:
        message = Text("{part} stands in for another product: {names}.", part=detail, names=names)
        return Finding(
            "assumed", "note", message, cure=Text("Adopt it from a catalog of your own.")
        )
    if kind in (BY_SIZE, STAND_IN):
        message = (
            Text("{part} is a guess from the size alone, for: {names}.", part=detail, names=names)
            if kind == BY_SIZE
            else Text(
                "{part} only stands in for another product, whose ratings may differ: {names}.",
                part=detail,
                names=names,
            )
        )
        cure = Text("Adopt the part that it is, from a catalog of your own if need be, or confirm.")
        if kind == BY_SIZE:
            return Finding("guessed-part", "warning", message, cure=cure)
        return Finding("stand-in", "warning", message, cure=cure)
    if kind == BEAM:
        message = Text("The guides lie on {names}, whose bending is left out.", names=names)
        return Finding(
            "assumed", "note", message, cure=Text("If it spans freely, add it as a beam.")
        )
    if kind == UNPLACED:
        message = Text(
            "Fixed to nothing, far from the slide, and not counted: {names}.", names=names
        )
        return Finding(
            "assumed", "note", message, cure=Text("Count it as moving, or mark it as standing.")
        )
    if kind in (SIDE, SIDE_IN_DOUBT):
        cure = Text("If it is the other side that stands, turn the axis round. Else confirm.")
        if kind == SIDE:
            return Finding("assumed", "note", side_sentence(detail, names), cure=cure)
        sentence = side_sentence(detail, names)
        message = Text("It is not clear which side moves. {reason}", reason=sentence)
        return Finding("doubtful-side", "warning", message, cure=cure)
    if kind in (SHARED_IN, SHARED_OUT, CONFIRMED_SHARED):
        message = (
            Text("Another axis carries these too, but they count in full: {names}.", names=names)
            if kind == SHARED_IN
            else Text("Several slides share these, so they are not counted: {names}.", names=names)
        )
        if kind == CONFIRMED_SHARED:
            return Finding("assumed", "note", message, cure=Text("Add this slide's share."))
        cure = Text("Add this slide's share as a mass or a force if it is missing, and confirm.")
        return Finding("shared-mass", "warning", message, cure=cure)
    message = {
        TORN_IN: Text("Counted as moving, but also tied to what stands: {names}.", names=names),
        TORN_OUT: Text("Not counted, but also tied to the slide: {names}.", names=names),
        LOOSE_IN: Text("Counted as moving, but only near the slide: {names}.", names=names),
    }.get(kind, Text("Not counted, but near the slide and fixed to nothing: {names}.", names=names))
    cure = Text("Count or mark as standing whatever is wrong, and confirm the rest.")
    return Finding("doubtful-part", "warning", message, cure=cure)
