"""Puts an axis's results on a TechDraw page."""

from __future__ import annotations

from pathlib import Path

import FreeCAD

from linearguides.document.live import annotate, result_cache
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.transaction import Transaction, transaction
from linearguides.storage.properties import ensure
from linearguides.text import Text

_PAGE = "TechDraw::DrawPage"


def add_to_drawing(
    axis: FreeCAD.DocumentObject, page: FreeCAD.DocumentObject | None = None
) -> FreeCAD.DocumentObject:
    """Adds a table that follows the results, to the page, or the first one, or a new one."""
    axis = arguments.read_axis(axis)
    doc = axis.Document
    if page is None:
        page = next((obj for obj in doc.Objects if obj.isDerivedFrom(_PAGE)), None)
    elif not arguments.read_object(page, "page").isDerivedFrom(_PAGE):
        raise Error(Text("{name} is not a drawing page.", name=page.Label))
    else:
        arguments.require_document(doc, [(page, "")])
    with transaction(doc, Text("Put the results on a drawing")) as change:
        page = page or _new_page(change)
        view = change.add("TechDraw::DrawViewSymbol", "Results")
        view.Label = f"{axis.Label} results"
        ensure(view, annotate.TABLE_AXIS)
        view.RatedAxis = axis
        page.addView(view)
        view.ScaleType, view.Scale = "Custom", 1.0
        annotate.show_table(view, result_cache.result_of(axis))
        doc.recompute()
    return view


def _new_page(change: Transaction) -> FreeCAD.DocumentObject:
    page = change.add(_PAGE, "Page")
    page.Template = change.add("TechDraw::DrawSVGTemplate", "Template")
    templates = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Templates")
    blank = next(templates.rglob("A4_Landscape_blank.svg"), None)
    if blank:
        page.Template.Template = str(blank)
    return page
