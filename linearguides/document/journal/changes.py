"""The journal of what changed in each open document.

An axis depends on more than it links to: on the containers around its parts, and on guides and
neighbours that are found by geometry. So every change counts, but for our own results and for
objects that cannot bear on a result, such as a drawing.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile

import FreeCAD

from linearguides.document.journal import relevance
from linearguides.scene.updates import Edits
from linearguides.storage import schema
from linearguides.storage.properties import exists

Stamp = frozenset[tuple[str, int]]

_WITHOUT_EFFECT = frozenset({"Label2", "_GroupTouched", "_LinkTouched"})
_RESULTS = frozenset(
    {"Life", "LifeHours", "StaticSafety", "Status", "MovingMass", "Findings", "Headline"}
    | {"Anchor", "Seat"}
)
_REARRANGING = frozenset({"Group", "LinkedObject", "Type", "Visibility"})
"""These decide which parts there are, by way of other objects than their own."""
_MOST_REARRANGED = 200
"""With more, it is as quick to read the whole document again."""


class _Journal:
    """Of one document. Moments are readings of the one clock that every entry advances."""

    clock = 0

    def __init__(self) -> None:
        self.unjudged: dict[FreeCAD.DocumentObject, bool] = {}
        """What was edited since anyone asked, and whether that rearranged the document."""
        self.new_folders: set[FreeCAD.DocumentObject] = set()
        """Those that have never mattered. Any other may just have lost its last part."""
        self.changed: dict[FreeCAD.DocumentObject, int] = {}
        """Oldest first."""
        self.rearranged: dict[FreeCAD.DocumentObject, int] = {}
        """Likewise, with those that were deleted."""
        self.last_change = self.last_unknown = self.tick()
        self.last_addition = self.last_change
        """Of an object or a property."""
        self.is_edited = False
        self.ours: dict[FreeCAD.DocumentObject, None] | None = None
        self.maybe_ours: dict[FreeCAD.DocumentObject, None] = {}
        self.linked: tuple[int, set[str]] = (0, set())
        """At a moment, the names of this document and of those that it links to."""

    @staticmethod
    def tick() -> int:
        _Journal.clock += 1
        return _Journal.clock

    def enter(self, obj: FreeCAD.DocumentObject) -> None:
        self.changed.pop(obj, None)
        self.changed[obj] = self.tick()

    def enter_rearranged(self, obj: FreeCAD.DocumentObject) -> None:
        self.rearranged.pop(obj, None)
        self.rearranged[obj] = self.tick()
        if len(self.rearranged) > _MOST_REARRANGED:
            self.note_unknown()

    def note_change(self) -> None:
        self.last_change, self.is_edited = self.tick(), True

    def note_unknown(self) -> None:
        """Anything may have changed."""
        self.last_change = self.last_unknown = self.tick()
        self.changed.clear()
        self.rearranged.clear()
        self.unjudged.clear()
        self.new_folders.clear()

    def judge(self) -> None:
        """Put off until someone asks, so that a document with nothing of ours pays nothing."""
        while self.unjudged:
            obj, rearranges = self.unjudged.popitem()
            if obj in self.new_folders and exists(obj) and relevance.is_a_folder_of_papers(obj):
                continue
            self.new_folders.discard(obj)
            if exists(obj) and relevance.may_bear_on_results(obj):
                self.enter(obj)
                self.note_change()
                if rearranges:
                    self.enter_rearranged(obj)


_journals: defaultdict[str, _Journal] = defaultdict(_Journal)
_quiet: list[bool] = []


def stamp(doc: FreeCAD.Document) -> Stamp:
    """A value that stays equal for as long as nothing changes that may bear on a result."""
    return frozenset((name, journal.last_change) for name, journal in _journals_for(doc))


def now() -> int:
    return _Journal.clock


def edits_since(doc: FreeCAD.Document, moment: int) -> Edits | None:
    """Here and in linked documents; None if a list cannot tell them."""
    changed: list[FreeCAD.DocumentObject] = []
    rearranged: list[FreeCAD.DocumentObject] = []
    for _, journal in _journals_for(doc):
        if journal.last_unknown > moment:
            return None
        for found, entries in ((changed, journal.changed), (rearranged, journal.rearranged)):
            newer = takewhile(lambda entry: entry[1] > moment, reversed(entries.items()))
            found += [obj for obj, _ in newer]
    return Edits(changed, rearranged) if all(map(exists, changed)) else None


def last_addition(doc: FreeCAD.Document) -> int:
    """The moment since which the document has gained no object and no property."""
    journal = _journals[doc.Name]
    return max(journal.last_addition, journal.last_unknown)


def changed_since_opening(doc: FreeCAD.Document) -> bool:
    journal = _journals[doc.Name]
    journal.judge()
    return journal.is_edited


def our_objects(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """As `schema.our_objects`, but in any order and without looking at every object again."""
    journal = _journals[doc.Name]
    if journal.ours is None or doc.Restoring:
        journal.ours = dict.fromkeys(schema.our_objects(doc))
    else:
        journal.ours |= dict.fromkeys(filter(schema.role_of, filter(exists, journal.maybe_ours)))
    journal.maybe_ours.clear()
    return list(filter(schema.role_of, filter(exists, journal.ours)))


def axes_of(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Oldest first."""
    return sorted(filter(schema.is_axis, our_objects(doc)), key=lambda axis: axis.ID)


def note_change(doc: FreeCAD.Document) -> None:
    """Says that what was written quietly, or something outside the document, alters results."""
    journal = _journals[doc.Name]
    if doc.Restoring:
        journal.note_unknown()
    else:
        journal.note_change()


def is_quiet() -> bool:
    return bool(_quiet)


@contextmanager
def quietly() -> Iterator[None]:
    """What is written meanwhile is not the user's edit, and by itself outdates no result."""
    _quiet.append(True)
    try:
        yield
    finally:
        _quiet.pop()


def _journals_for(doc: FreeCAD.Document) -> list[tuple[str, _Journal]]:
    own = _journals[doc.Name]
    names = {doc.Name}
    if doc.Importing:  # What is read now is half restored.
        own.note_unknown()
    if len(FreeCAD.listDocuments()) > 1:
        if own.linked[0] != now() or own.unjudged:
            own.linked = now(), names | {other.Name for other in doc.getDependentDocuments(False)}
        names = own.linked[1]
    journals = [(name, _journals[name]) for name in names]
    for _, journal in journals:
        journal.judge()
    return journals


def _is_opening(doc: FreeCAD.Document) -> bool:
    """A paste or a merge restores objects too, but only its own."""
    return doc.Restoring and not doc.Importing


def _note_unknown_change(doc: FreeCAD.Document) -> None:
    _journals[doc.Name].note_unknown()
    note_change(doc)


class _Observer:
    def slotChangedObject(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        doc = obj.Document
        if name in _WITHOUT_EFFECT or doc is None:
            return
        journal = _journals[doc.Name]
        if name == schema.ROLE.name:
            journal.maybe_ours[obj] = None
        if _is_opening(doc):
            journal.note_unknown()
        elif name == "Visibility" and not relevance.is_shown_by_a_link(obj):
            return
        elif doc.Transacting:
            _note_unknown_change(doc)
        elif not _quiet:
            _Journal.clock += 1
            journal.unjudged[obj] = name in _REARRANGING or journal.unjudged.get(obj, False)
        elif name in _REARRANGING:
            _note_unknown_change(doc)
        elif name not in _RESULTS:
            journal.enter(obj)

    def slotAppendDynamicProperty(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if isinstance(obj, FreeCAD.DocumentObject) and obj.Document:
            _journals[obj.Document.Name].last_addition = _Journal.tick()
            self.slotChangedObject(obj, name)

    def slotRemoveDynamicProperty(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """The object is judged while it still has the property."""
        self.slotAppendDynamicProperty(obj, name)
        if isinstance(obj, FreeCAD.DocumentObject) and obj.Document:
            journal = _journals[obj.Document.Name]
            if obj in journal.unjudged and relevance.may_bear_on_results(obj):
                journal.enter(obj)
                journal.note_change()

    def slotCreatedObject(self, obj: FreeCAD.DocumentObject) -> None:
        doc = obj.Document
        journal = _journals[doc.Name]
        journal.maybe_ours[obj], journal.last_addition = None, journal.tick()
        if _is_opening(doc) or doc.Transacting:
            _note_unknown_change(doc)
        else:
            journal.unjudged[obj] = True
            if obj.TypeId == "App::DocumentObjectGroup":
                journal.new_folders.add(obj)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        doc = obj.Document
        journal = _journals[doc.Name]
        was_changed = journal.changed.pop(obj, None)
        for entries in (journal.unjudged, journal.maybe_ours, journal.ours or {}):
            entries.pop(obj, None)
        if not (was_changed or doc.Transacting or relevance.may_bear_on_results(obj)):
            return
        if doc.Transacting or doc.Restoring or obj.TypeId == "App::FeaturePython":
            _note_unknown_change(doc)
        else:
            for each in (obj, *obj.InList):
                journal.enter_rearranged(each)
            journal.note_change()

    def slotUndoDocument(self, doc: FreeCAD.Document) -> None:
        _note_unknown_change(doc)
        _journals[doc.Name].ours = None

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        _journals[doc.Name] = _Journal()

    slotRedoDocument = slotAbortTransaction = slotUndoDocument
    slotCreatedDocument = slotDeletedDocument


OBSERVER = _Observer()
FreeCAD.addDocumentObserver(OBSERVER)
