"""Makes every recompute of a document bring its axes and bearings up to date.

FreeCAD's links do not show all that these depend on: a container may move, even in the middle of
a recompute. So they catch up at its end, which every version announces with or without a window.
"""

from __future__ import annotations

from functools import cache

import FreeCAD

from linearguides.document.journal import changes
from linearguides.document.live import recomputing, result_cache, upkeep
from linearguides.storage import members, schema

_MOST_ROUNDS = 8
"""Each part that catches up may move a guide with further parts on it."""


def catch_up(doc: FreeCAD.Document) -> None:
    try:
        _catch_up_parts(doc)
    finally:  # A fault of ours must not leave the last pass standing.
        if not doc.Temporary and (stale := _write_results(doc)):
            readers = [user for axis in stale for user in axis.InList if not schema.is_axis(user)]
            recomputing.recompute_with_users(doc, readers)
            _write_results(doc)


def _catch_up_parts(doc: FreeCAD.Document) -> None:
    start = changes.stamp(doc)
    if result_cache.note_failures(doc) and changes.axes_of(doc):
        recomputing.recompute_with_users(doc, recomputing.held_back(doc))
    for _ in range(_MOST_ROUNDS):
        before = changes.stamp(doc)
        recomputing.recompute_with_users(doc, result_cache.displaced_parts(doc))
        if changes.stamp(doc) == before:
            break
    upkeep.catch_up(doc)
    if changes.stamp(doc) != start:
        result_cache.note_failures(doc)


def _write_results(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    stale = result_cache.axes_to_refresh(doc)
    result_cache.write_results(doc, stale)
    for axis in stale:
        axis.purgeTouched()
    return stale


def _concerns_us(doc: FreeCAD.Document) -> bool:
    return bool(changes.our_objects(doc) or result_cache.shows_results(doc) or upkeep.bills_of(doc))


class _Observer:
    def slotRecomputedDocument(self, doc: FreeCAD.Document) -> None:
        if not doc.Partial and _concerns_us(doc):
            catch_up(doc)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if not obj.Document.Transacting:
            members.note_deletion(obj)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        result_cache.forget(doc)


OBSERVER = _Observer()


@cache
def start() -> None:
    FreeCAD.addDocumentObserver(OBSERVER)
