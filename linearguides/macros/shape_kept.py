"""Writes our properties on someone's geometry, without having it rebuilt."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD

from linearguides.document.journal import changes
from linearguides.storage.schema import GROUP


@contextmanager
def shape_kept(obj: FreeCAD.DocumentObject, doc: FreeCAD.Document) -> Iterator[None]:
    """Rebuilding an old feature takes long, and may fail. So only the axes of `doc` follow."""
    was_current, before = "Touched" not in obj.State and obj.isValid(), _ours(obj)
    yield
    if was_current and not _is_read(obj, before | _ours(obj)):
        obj.purgeTouched()
        for axis in changes.axes_of(doc):
            axis.touch()


def _ours(obj: FreeCAD.DocumentObject) -> set[str]:
    return {name for name in obj.PropertiesList if obj.getGroupOfProperty(name) == GROUP}


def _is_read(obj: FreeCAD.DocumentObject, names: set[str]) -> bool:
    """Whether an expression may read one of these properties, and so must follow."""
    texts = (text for user in (obj, *obj.InList) for _, text in user.ExpressionEngine)
    return any(not names.isdisjoint(re.findall(r"\w+", text)) for text in texts)
