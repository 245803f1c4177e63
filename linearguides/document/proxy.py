"""What all our scripted objects have in common."""

from __future__ import annotations

from typing import ClassVar

import FreeCAD

from linearguides import window
from linearguides.document import points
from linearguides.document.journal.changes import is_quiet, quietly
from linearguides.storage import schema
from linearguides.storage.properties import Property, ensure


class Stateless:
    """Stores nothing of its own in a document. FreeCAD 1.0 renamed the methods that ask."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class Proxy(Stateless):
    """All state lies in properties. Documents store a subclass's module and name: never move it."""

    role: ClassVar[str]
    properties: ClassVar[tuple[Property, ...]] = ()

    def __init__(self, obj: FreeCAD.DocumentObject) -> None:
        obj.Proxy = self
        self._prepare(obj)

    def onDocumentRestored(self, obj: FreeCAD.DocumentObject) -> None:
        if schema.is_newer(obj):
            FreeCAD.Console.PrintWarning(schema.newer_message(obj) + "\n")
        else:
            self._prepare(obj)

    def _prepare(self, obj: FreeCAD.DocumentObject) -> None:
        with quietly():
            schema.mark(obj, self.role)
            ensure(obj, *self.properties)
            points.prepare(obj)
        window.attach(obj)

    def execute(self, obj: FreeCAD.DocumentObject) -> None:
        if not schema.is_newer(obj):
            self.recompute(obj)

    def onChanged(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        doc = obj.Document
        if is_quiet() or doc is None or doc.Restoring or doc.Transacting or doc.Importing:
            return
        if "Restore" not in obj.State and not schema.is_newer(obj):
            self.edited(obj, name)

    def recompute(self, obj: FreeCAD.DocumentObject) -> None:
        """Brings the object up to date with its properties."""

    def edited(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        """Called when a property was set, but not by us, an undo or the reading of a file."""
