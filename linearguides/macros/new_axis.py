"""Guides, bearings, shaft blocks and their axis in one step."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, cast

import FreeCAD

from linearguides import catalog, units
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.part import with_length
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.axes import add_axis
from linearguides.macros.loads import add_mass
from linearguides.macros.new_axis_layout import Layout, lay_out, shifted
from linearguides.macros.on_face import FaceSeat, read_face_seat
from linearguides.macros.parts import insert
from linearguides.macros.signatures import (
    AxisFeature,
    Offset,
    Quantity,
    SettingsButStroke,
    Targets,
    Vector,
)
from linearguides.macros.transaction import transaction
from linearguides.text import Text

if TYPE_CHECKING:
    from typing_extensions import Unpack


def new_axis(
    designation: str,
    *,
    stroke: Quantity | None = None,
    guide: str | CatalogPart | None = None,
    holder: str | CatalogPart | Literal[False] | None = None,
    guides: int = 2,
    bearings_per_guide: int | None = None,
    guide_spacing: Quantity | None = None,
    bearing_spacing: Quantity | None = None,
    mass: Quantity | None = None,
    moving: Targets = (),
    at: Vector | FreeCAD.Placement | None = None,
    face: tuple[FreeCAD.DocumentObject, str] | None = None,
    offset: Offset | None = None,
    angle: Quantity | None = None,
    doc: FreeCAD.Document | None = None,
    container: FreeCAD.DocumentObject | None = None,
    **settings: Unpack[SettingsButStroke],
) -> AxisFeature:
    """Builds an axis whose guides start at `at`, either side of it, or stand on a `face`.

    They are just long enough for the stroke, unless the designation or `guide` gives a length.
    `holder` names the shaft blocks or supports, or is False for none.
    """
    travel = None if stroke is None else units.read(stroke, "length", "stroke", minimum="positive")
    bearing, track = _read_parts(designation, guide)
    spacings = guide_spacing, bearing_spacing
    counts, held_by = (guides, bearings_per_guide), _read_holder(holder)
    layout = lay_out(
        bearing, travel, *counts, *spacings, guide=track, holder=held_by, on_face=face is not None
    )
    seat = read_face_seat(layout.guide, face, offset, angle)
    if seat and at is not None:
        raise Error(Text("Give only one of 'at', 'on' and 'face'."))
    origin = layout.start_on(seat.frame()) if seat else arguments.read_placement(at)
    doc = arguments.read_document(doc or (seat.support.Document if seat else None), create=True)
    with transaction(doc, Text("New axis")):
        tracks = [_insert_guide(layout, y, origin, seat, doc, container) for y in layout.across]
        bearings = _insert_on(tracks, layout, container)
        axis = add_axis(bearings, moving, stroke=layout.stroke, **settings)
        if mass is not None:
            top = FreeCAD.Vector(layout.length / 2, 0, bearing.dimensions.get("mount_height", 0.0))
            add_mass(axis, mass, at=origin.multVec(top), label="Payload")
        doc.recompute()
    return axis


def _read_parts(designation: str, guide: object) -> tuple[CatalogPart, CatalogPart | None]:
    """The bearing, and the guide if one is named. A guide alone gets its usual bearing."""
    part, bearing = catalog.find(designation), catalog.bearing_in(designation)
    if guide is not None:
        given = guide if isinstance(guide, CatalogPart) else catalog.find(cast("str", guide))
        return (bearing, with_length(given, part.length_mm)) if bearing else (part, given)
    if bearing:
        return bearing, part
    if not part.is_guide:
        return part, None
    if usual := catalog.bearings_for(part):
        return usual[0], part
    raise Error(
        Text(
            "No catalog has a bearing that suits {guide}. Take another size or material, or name "
            "a bearing and give this as its guide.",
            guide=part.designation,
        )
    )


def _read_holder(holder: object) -> CatalogPart | Literal[False] | None:
    if holder is None or holder is False or isinstance(holder, CatalogPart):
        return holder
    return catalog.find(arguments.read_text(holder, "holder"))


def _insert_guide(
    layout: Layout,
    y: float,
    origin: FreeCAD.Placement,
    seat: FaceSeat | None,
    doc: FreeCAD.Document,
    container: FreeCAD.DocumentObject | None,
) -> FreeCAD.DocumentObject:
    guide = with_length(layout.guide, layout.length)
    if seat is None:
        return insert(guide, at=origin.multiply(shifted(0, y, 0)), doc=doc, container=container)
    offset = seat.offset + FreeCAD.Vector(0, y, layout.lift - faces.stance(guide).Base.z)
    face = seat.support, seat.subname
    return insert(guide, face=face, offset=offset, angle=seat.angle, doc=doc, container=container)


def _insert_on(
    guides: list[FreeCAD.DocumentObject], layout: Layout, container: FreeCAD.DocumentObject | None
) -> list[FreeCAD.DocumentObject]:
    """Puts the holders and the bearings on the guides, and returns the bearings."""

    def put(part: CatalogPart, positions: list[float]) -> list[FreeCAD.DocumentObject]:
        seats = [guides] if seating.guide_count(part) == 2 else guides
        length = layout.length if part.cut_to_length else None
        return [
            insert(part, on=seat, position=position, length=length, container=container)
            for seat in seats
            for position in positions
        ]

    if layout.fixture:
        put(layout.fixture, layout.held_at)
    return put(layout.bearing, layout.along)
