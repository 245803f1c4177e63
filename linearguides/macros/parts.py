"""Inserting catalog parts into a document, and changing them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, cast

import FreeCAD

from linearguides import catalog, shapes, units, window
from linearguides.catalog.slides import components
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.journal.changes import quietly
from linearguides.document.labels import free_label
from linearguides.document.part import PartObject, become, refuse_driven, successor, with_length
from linearguides.document.placements import container_placement, placed
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.on_face import put_on_face, read_face_seat
from linearguides.macros.on_guide import fitting_guides, read_position, single_part
from linearguides.macros.signatures import InsertedPart, Offset, Quantity, Target, Targets, Vector
from linearguides.macros.transaction import Transaction, transaction
from linearguides.scene.holds import Holds
from linearguides.sizing.model import ORIENTATIONS
from linearguides.storage import schema
from linearguides.storage.part_data import DESIGNATION, ORDER_CODE, has_orientation, part_of
from linearguides.storage.properties import RESULT, Reference, ensure, has_own, refuse_expression
from linearguides.text import Text


def insert(
    designation: str | CatalogPart,
    *,
    length: Quantity | None = None,
    at: Vector | FreeCAD.Placement | None = None,
    on: Targets | None = None,
    position: Quantity | None = None,
    preload: str | None = None,
    orientation: str | None = None,
    doc: FreeCAD.Document | None = None,
    end_distance: Quantity | None = None,
    container: FreeCAD.DocumentObject | None = None,
    label: str | None = None,
    wall: Quantity | None = None,
    material: str | None = None,
    face: tuple[FreeCAD.DocumentObject, str] | None = None,
    offset: Offset | None = None,
    angle: Quantity | None = None,
    **options: str,
) -> InsertedPart:
    """Adds a catalog part: `at` a point or Placement, `on` a guide, or on a plane `face`.

    "MGN12H 300mm" gives the rail, with that carriage on it; with `on`, just the carriage.
    """
    found = designation if isinstance(designation, CatalogPart) else catalog.find(designation)
    bearing = catalog.bearing_in(designation) if isinstance(designation, str) else None
    if bearing and on is None:
        place: dict[str, Any] = {"at": at, "face": face, "offset": offset, "angle": angle}
        cut: dict[str, Any] = {"length": length, "end_distance": end_distance, "wall": wall}
        own: dict[str, Any] = {"preload": preload, "orientation": orientation, **options}
        doc = _document_for(doc, container, face)
        with transaction(doc, Text("Insert a part")):
            guide = insert(
                found, doc=doc, container=container, label=label, material=material, **place, **cut
            )
            insert(bearing, on=guide, position=position, container=container, **own)
        return guide
    found = bearing or found
    found = _made_of(found, wall, material)
    part = with_length(_configured(found, length, end_distance, {"preload": preload, **options}))
    on_face = read_face_seat(part, face, offset, angle)
    if on_face and (on is not None or at is not None):
        raise Error(Text("Give only one of 'at', 'on' and 'face'."))
    orientation = _read_orientation(part, orientation)
    label = None if label is None else arguments.read_text(label, "label")
    guides = arguments.read_references(on, "on")
    if on is not None and at is not None:
        raise Error(Text("Give either 'at' or 'on', not both."))
    if on is None and position is not None:
        raise Error(Text("A position is measured along a guide. Name the guide with 'on'."))
    placement = arguments.read_placement(at)
    along = 0.0 if on is None else read_position(position, fitting_guides(part, guides)[0])
    supports = [(on_face.support, "")] if on_face else guides
    container = _read_container(container, supports, doc)
    neighbours = supports + ([(container, "")] if container else [])
    if doc is None and neighbours:
        doc = neighbours[0][0].Document
    doc = arguments.read_document(doc, create=True)
    arguments.require_document(doc, neighbours)

    with transaction(doc, Text("Insert a part")) as change:
        add = _add_slide if part.kind == "slide" else _add_part
        obj = add(change, part, label)
        if container:
            container.addObject(obj)
        obj.Placement = container_placement(obj).inverse().multiply(placement)
        if guides:
            _seat(obj, guides, along)
        if on_face:
            put_on_face(change, obj, on_face)
        for each in getattr(obj, "Group", [obj]):
            if orientation and has_own(each, "Orientation"):
                each.Orientation = orientation
            each.purgeTouched()
    return cast(InsertedPart, obj)


def edit_part(
    obj: FreeCAD.DocumentObject,
    designation: str | None = None,
    *,
    length: Quantity | None = None,
    end_distance: Quantity | None = None,
    position: Quantity | None = None,
    orientation: str | None = None,
    wall: Quantity | None = None,
    material: str | None = None,
    face: tuple[FreeCAD.DocumentObject, str] | None = None,
    offset: Offset | None = None,
    angle: Quantity | None = None,
    **options: str,
) -> InsertedPart:
    """Changes an inserted part. Giving its own designation reads today's catalog data into it."""
    obj = arguments.read_object(obj, "obj")
    before = part_of(obj)
    if before is None or schema.role_of(obj) != "Part":
        raise Error(
            Text(
                "{name} was not inserted from the catalog. Use adopt for existing geometry.",
                name=obj.Label,
            )
        )
    part = before if designation is None else successor(before, designation)
    part = _configured(_made_of(part, wall, material), length, end_distance, options)
    on_face = read_face_seat(part, face, offset, angle, obj)
    orientation = _read_orientation(part, orientation)
    if position is not None:
        position = units.read(position, "length", "position")
        if not seating.guides_of(obj) or not seating.guide_count(part):
            raise Error(Text("{name} is on no guide, so it has no position.", name=obj.Label))
        if position != obj.Position.Value:
            refuse_expression(obj, "Position")
            refuse_expression(obj, "Placement")
    refuse_driven(obj, part)
    shapes.build(part)

    with transaction(obj.Document, Text("Change a part")) as change:
        change.keep(obj, "Label", "Placement")
        holds = Holds(obj)
        become(obj, part)
        change.on_failure(holds.restore)
        change.on_failure(lambda: become(obj, before))
        if on_face:
            put_on_face(change, obj, on_face)
        if position is not None:
            change.set(obj, "Position", position)
        if orientation:
            change.set(obj, "Orientation", orientation)
        seating.follow_guide(obj)
    return cast(InsertedPart, obj)


def order_code(part: str | CatalogPart | Target) -> str:
    """The maker's full order code of a document object, a catalog part or a designation."""
    if isinstance(part, str):
        part = catalog.find(part)
    if isinstance(part, CatalogPart):
        return catalog.order_code(part)
    obj, path = arguments.read_reference(part, "part")
    if not path and has_own(obj, ORDER_CODE.name):
        return obj.OrderCode
    return catalog.order_code(placed(single_part((obj, path))).part)


def _document_for(doc: object, container: object, face: object) -> FreeCAD.Document:
    neighbour = container or (face[0] if isinstance(face, tuple) and face else None)
    if doc is None and neighbour is not None:
        doc = arguments.read_object(neighbour, "container" if container else "face").Document
    return arguments.read_document(doc, create=True)


def _made_of(part: CatalogPart, wall: Any, material: Any) -> CatalogPart:
    """Where the maker has an option called "material", that is meant."""
    if material is not None and ("material" in part.options or part.kind != "shaft"):
        part, material = catalog.configure(part, material=material), None
    elif material is not None:
        material = arguments.read_text(material, "material")
    return catalog.with_wall_and_material(part, wall, material)


def _configured(
    part: CatalogPart, length: Any, end_distance: Any, options: dict[str, Any]
) -> CatalogPart:
    chosen = {name: code for name, code in options.items() if code is not None}
    if length is not None:
        chosen["length_mm"] = units.read(length, "length", "length", minimum="positive")
    if end_distance is not None:
        distance = units.read(end_distance, "length", "end_distance", minimum="zero")
        chosen["end_distance_mm"] = distance
    return catalog.configure(part, **chosen) if chosen else part


def _read_orientation(part: CatalogPart, orientation: object) -> str | None:
    if orientation is None:
        return None
    if not has_orientation(part) and part.kind != "slide":
        raise Error(
            Text("{part} is no bushing or unit, so it has no orientation.", part=part.designation)
        )
    return arguments.read_choice(orientation, ORIENTATIONS, "orientation")


def _read_container(
    container: Any, guides: Sequence[Reference], doc: FreeCAD.Document | None
) -> FreeCAD.DocumentObject | None:
    """The given Part, Assembly or group; else the active one; else that of the guide or face."""
    if container is None:
        active = window.active_container(guides[0][0].Document if guides else doc)
        found = active or (guides[0][0].getParentGeoFeatureGroup() if guides else None)
        if found and found.isDerivedFrom("PartDesign::Body"):
            found = found.getParentGeoFeatureGroup()
        return found if found and found.isDerivedFrom("App::Part") else None
    container = arguments.read_object(container, "container")
    if not any(map(container.isDerivedFrom, ("App::Part", "App::DocumentObjectGroup"))):
        raise Error(
            Text(
                "{name} cannot hold parts. Choose a Part, Assembly or group.", name=container.Label
            )
        )
    return container


def _add_part(change: Transaction, part: CatalogPart, label: str | None) -> FreeCAD.DocumentObject:
    shapes.build(part)  # A part that cannot be drawn fails before the document changes.
    obj = change.add("Part::FeaturePython", _name_for(part))
    obj.Label = label or free_label(change.doc, part.designation)
    obj.Visibility = False  # Else the window meshes it twice: with and without its view provider.
    become(obj, part)
    PartObject(obj)
    obj.Visibility = True
    return obj


def _add_slide(
    change: Transaction, slide: CatalogPart, label: str | None
) -> FreeCAD.DocumentObject:
    """A complete slide is a Part that holds its shafts, blocks and unit."""
    members = components(slide, slide.length_mm or 0.0)
    group = change.add("App::Part", _name_for(slide))
    group.Label = label or free_label(change.doc, slide.designation)
    ensure(group, replace(DESIGNATION, flags=RESULT), ORDER_CODE, schema.SCHEMA_VERSION)
    group.Designation, group.OrderCode = slide.designation, catalog.order_code(slide)
    added = []
    for member in members:
        obj = _add_part(change, member.part, None)
        obj.Placement.Base = FreeCAD.Vector(*member.offset)
        group.addObject(obj)
        added.append((obj, member))
    shafts = [(obj, member.offset) for obj, member in added if member.part.is_guide]
    for obj, (part, (x, y, _)) in ((obj, (each.part, each.offset)) for obj, each in added):
        nearest = sorted(shafts, key=lambda shaft: abs(shaft[1][1] - y))[
            : seating.guide_count(part)
        ]
        if nearest:
            middle = x + ((part.length_mm or 0.0) / 2 if part.cut_to_length else 0.0)
            _seat(obj, [(shaft, "") for shaft, _ in nearest], middle - nearest[0][1][0])
    return group


def _seat(obj: FreeCAD.DocumentObject, guides: Sequence[Reference], position: float) -> None:
    with quietly():
        seating.set_guides(obj, guides)
        obj.Position = position
    seating.put_on_guide(obj)


def _name_for(part: CatalogPart) -> str:
    return re.sub(r"\W", "", part.kind.title())
