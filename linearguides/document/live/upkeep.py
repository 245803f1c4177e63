"""Brings transferred holes and the bill's spreadsheet up to date at the end of a recompute."""

from __future__ import annotations

from contextlib import suppress

import FreeCAD

from linearguides.document import bill_sheet
from linearguides.document.bill import bill_of
from linearguides.document.hole_transfer import stale_holes
from linearguides.document.journal import changes
from linearguides.document.live import result_cache
from linearguides.document.live.recomputing import recompute_with_users
from linearguides.errors import Error

_without_a_bill: dict[str, int] = {}
"""By a document's name, the last addition after which it had none."""


def catch_up(doc: FreeCAD.Document) -> None:
    """Call it once the parts are on their seats."""
    if holes := stale_holes(changes.our_objects(doc), result_cache.scene_of(doc)):
        recompute_with_users(doc, holes)
    sheets = bills_of(doc)
    with suppress(Error):  # A check tells of a part that cannot be read.
        lines = bill_of(doc, result_cache.scene_of(doc)) if sheets else []
        outdated = [sheet for sheet in sheets if not bill_sheet.shows(sheet, lines)]
        for sheet in outdated:
            bill_sheet.write(sheet, lines)
        recompute_with_users(doc, outdated)


def bills_of(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """A document without one is searched again only after it has gained something."""
    moment = changes.last_addition(doc)
    sheets = [] if _without_a_bill.get(doc.Name) == moment else bill_sheet.sheets_of(doc)
    if not sheets:
        _without_a_bill[doc.Name] = moment
    return sheets
