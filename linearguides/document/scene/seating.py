"""Where a catalog part's own frame lies in the object that stands for it."""

from __future__ import annotations

import FreeCAD

from linearguides.catalog.types import CatalogPart
from linearguides.document.scene.places import Place
from linearguides.document.stored_part import part_of
from linearguides.sizing.model import Frame


def seated_part(place: Place) -> tuple[CatalogPart, FreeCAD.Placement | None]:
    obj = place.node.obj
    part = part_of(obj)
    assert part is not None
    return part, obj.PartFrame if "PartFrame" in obj.PropertiesList else None


def global_frame(matrix: FreeCAD.Matrix, seat: FreeCAD.Placement | None) -> Frame:
    """The part's frame in the document. It stays right-handed in a mirror image."""
    m = (matrix.multiply(seat.toMatrix()) if seat else matrix).A
    x = FreeCAD.Vector(m[0], m[4], m[8]).normalize()
    y = FreeCAD.Vector(m[2], m[6], m[10]).cross(x).normalize()
    z = x.cross(y)
    return Frame((m[3], m[7], m[11]), (x.x, x.y, x.z), (y.x, y.y, y.z), (z.x, z.y, z.z))
