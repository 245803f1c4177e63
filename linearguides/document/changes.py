"""Knows whether anything changed in a document, or in those it links to, since some moment.

An axis depends on more than it links to: on the containers around its parts, and on guides and
shaft blocks that are found by geometry. So every change counts, but for our own results.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD

Stamp = frozenset[tuple[str, int]]

_WITHOUT_EFFECT = frozenset({"Visibility", "Label2"})
_clock = itertools.count(1)
_last_change: dict[str, int] = {}
_edited: set[str] = set()
_quiet: list[bool] = []


def stamp(doc: FreeCAD.Document) -> Stamp:
    """A value that stays equal for as long as nothing changes."""
    names = {doc.Name}
    if len(FreeCAD.listDocuments()) > 1:
        names.update(other.Name for other in doc.getDependentDocuments(False))
    return frozenset((name, _last_change.get(name, 0)) for name in names)


def changed_since_opening(doc: FreeCAD.Document) -> bool:
    return doc.Name in _edited


def note_change(doc: FreeCAD.Document) -> None:
    _last_change[doc.Name] = next(_clock)
    if not doc.Restoring:
        _edited.add(doc.Name)


def is_quiet() -> bool:
    return bool(_quiet)


@contextmanager
def quietly() -> Iterator[None]:
    """What is written meanwhile counts neither as a change nor as the user's edit."""
    _quiet.append(True)
    try:
        yield
    finally:
        _quiet.pop()


class _Observer:
    def slotChangedObject(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if not _quiet and name not in _WITHOUT_EFFECT and obj.Document:
            note_change(obj.Document)

    def slotRemoveDynamicProperty(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if isinstance(obj, FreeCAD.DocumentObject):
            self.slotChangedObject(obj, name)

    def slotCreatedObject(self, obj: FreeCAD.DocumentObject) -> None:
        note_change(obj.Document)

    def slotUndoDocument(self, doc: FreeCAD.Document) -> None:
        note_change(doc)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        note_change(doc)
        _edited.discard(doc.Name)

    slotDeletedObject = slotCreatedObject
    slotRedoDocument = slotAbortTransaction = slotUndoDocument
    slotCreatedDocument = slotDeletedDocument


FreeCAD.addDocumentObserver(_Observer())
