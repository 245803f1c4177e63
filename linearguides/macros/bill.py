"""A document's bill of materials, as data and as a spreadsheet in the document."""

from __future__ import annotations

import FreeCAD

from linearguides.document import bill_sheet
from linearguides.document.bill import bill_of
from linearguides.document.live import catching_up
from linearguides.macros.arguments import read_document
from linearguides.macros.transaction import transaction
from linearguides.report.bill import BillLine
from linearguides.scene.instances import Scene
from linearguides.text import Text


def bill_of_materials(doc: FreeCAD.Document | None = None) -> list[BillLine]:
    """Every catalog part, counted once for each place where a link or an array puts it."""
    return bill_of(read_document(doc), Scene())


def add_bill_spreadsheet(doc: FreeCAD.Document | None = None) -> FreeCAD.DocumentObject:
    """Makes a spreadsheet that follows the model, or refills the one made before."""
    doc = read_document(doc)
    lines = bill_of_materials(doc)
    catching_up.start()
    with transaction(doc, Text("Bill of materials")) as change:
        sheet = next(iter(bill_sheet.sheets_of(doc)), None)
        sheet = sheet or change.add("Spreadsheet::Sheet", bill_sheet.NAME)
        bill_sheet.write(sheet, lines)
        doc.recompute()
    return sheet
