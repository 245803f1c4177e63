"""Objects that could not be recomputed, and what is out of date because of them."""

from __future__ import annotations

import math
from itertools import filterfalse

import FreeCAD

from linearguides.scene import kinds
from linearguides.storage import schema

_FINISHES = ("Part::FilletBase", "PartDesign::Fillet", "PartDesign::Chamfer")
_FINISH_SHARE = 0.25
"""What a finish may take away. Rounding a square bar off altogether takes 21 %."""


def failed_objects(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Here and in linked documents. An axis tells of its own trouble."""
    documents = [doc]
    if len(FreeCAD.listDocuments()) > 1:
        documents += [other for other in doc.getDependentDocuments(False) if other is not doc]
    is_valid = FreeCAD.DocumentObject.isValid
    failed = (obj for each in documents for obj in filterfalse(is_valid, each.Objects))
    return [obj for obj in failed if not schema.is_axis(obj)]


def built_on(obj: FreeCAD.DocumentObject) -> set[FreeCAD.DocumentObject]:
    """The object, and all that take their shape, place or values from it.

    FreeCAD holds back more than these: also whatever merely contains or lists it.
    """
    found, pending = {obj}, [obj]
    while pending:
        used = pending.pop()
        users = [user for user in set(used.InList) - found if _is_built_on(user, used)]
        found.update(users)
        pending += users
    return found


def is_finish(obj: FreeCAD.DocumentObject) -> bool:
    """A fillet or a chamfer, whose stored shape is still much like the solid that it finishes."""
    if not any(map(obj.isDerivedFrom, _FINISHES)):
        return False
    base = obj.BaseFeature if obj.isDerivedFrom("PartDesign::Feature") else obj.Base
    stored, present = obj.Shape, getattr(base, "Shape", None)
    if present is None or not stored.Solids or not present.Solids:
        return True
    sizes = stored.BoundBox.DiagonalLength, present.BoundBox.DiagonalLength
    is_as_heavy = math.isclose(stored.Volume, present.Volume, rel_tol=_FINISH_SHARE)
    return is_as_heavy and math.isclose(*sizes, rel_tol=_FINISH_SHARE)


def is_in_a_body(obj: FreeCAD.DocumentObject) -> bool:
    holder = obj.getParentGeoFeatureGroup()
    return holder is not None and holder.isDerivedFrom("PartDesign::Body")


def _is_built_on(user: FreeCAD.DocumentObject, used: FreeCAD.DocumentObject) -> bool:
    if any(used.Name in text or used.Label in text for _, text in user.ExpressionEngine):
        return True
    if user.isDerivedFrom("PartDesign::Body"):
        return used is user.Tip or used not in user.Group
    if schema.is_axis(user):
        listed = (*user.Bearings, *user.Moving, *getattr(user, "Standing", ()))
        return all(used is not member for member, _ in listed)
    kind, operand_names = kinds.classify(user)
    return kind not in (kinds.CONTAINER, kinds.FOLDER) or bool(operand_names)
