"""A catalog part as a parametric document object."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

import FreeCAD

from linearguides import catalog, shapes
from linearguides.catalog import stock
from linearguides.catalog.materials import MATERIALS
from linearguides.catalog.types import CatalogPart
from linearguides.document import labels, seating
from linearguides.document.journal.changes import note_change, quietly
from linearguides.document.live import annotate, catching_up
from linearguides.document.points.attachment import resizing
from linearguides.document.proxy import Proxy
from linearguides.errors import Error
from linearguides.sizing.selection.replacements import with_options_of
from linearguides.storage import schema
from linearguides.storage.part_data import part_of, store_part
from linearguides.storage.properties import (
    Property,
    ensure,
    has_expression,
    has_own,
    keep_only_if,
    refuse_expression,
    update,
)
from linearguides.text import Text

DEFAULT_LENGTH_MM = 500.0

_OPTIONS = "Options"
_LENGTH = Property("Length", "Length", schema.GROUP, Text("The ordered length"))
_END_DISTANCE = Property(
    "EndDistance",
    "Length",
    schema.GROUP,
    Text("From the start to the first hole; 0 leaves it to the maker's rule"),
)
_WALL = Property("Wall", "Length", schema.GROUP, Text("The wall of a tube; 0 for a solid shaft"))
_MATERIAL = Property(
    "ShaftMaterial",
    "Enumeration",
    schema.GROUP,
    Text("What the shaft is made of"),
    [material.name for material in MATERIALS if material.youngs_modulus],
)

catching_up.start()
labels.watch_links()


class PartObject(Proxy):
    role = "Part"

    def onDocumentRestored(self, obj: FreeCAD.DocumentObject) -> None:
        super().onDocumentRestored(obj)
        with suppress(Error), quietly():  # A check tells of data that is newer or damaged.
            part = part_of(obj)
            was_touched = "Touched" in obj.State
            if part and not has_own(obj, _WALL.name):
                _show_stock(obj, part)
            if not was_touched:
                obj.purgeTouched()
            if part and obj.Document.Importing:
                labels.mend_copy(obj, part.designation)
                seating.find_guides_again(obj)

    def recompute(self, obj: FreeCAD.DocumentObject) -> None:
        part = _wanted_part(obj)
        if part != part_of(obj) or obj.Designation != part.designation or obj.Shape.isNull():
            become(obj, part)
        seating.follow_guide(obj)

    def edited(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name in ("Guide", "SecondGuide"):
            update(obj, f"{name}Path", "")
        if name == "Position":
            seating.slide_to_position(obj)
        elif name in seating.SETTINGS:
            seating.put_on_guide(obj)


def become(obj: FreeCAD.DocumentObject, part: CatalogPart) -> None:
    """Gives the object that part's shape, data and properties."""
    shape: Any = shapes.build(part)
    shape.Placement = obj.Placement
    if getattr(shape, "ElementMapSize", 0):
        shape.ElementMap = {}  # These names do not outlive a new size, and FreeCAD would complain.
    before = part_of(obj)
    with resizing(obj, is_long=part.cut_to_length), quietly():
        obj.Shape = shape
        store_part(obj, part)
        _show_length(obj, part)
        _show_options(obj, part, is_new=before is None or before.designation != part.designation)
        _show_stock(obj, part)
        seating.provide(obj, part)
        annotate.provide(obj, part)
        if before and before.designation != part.designation:
            labels.rename(obj, before.designation, part.designation)
    note_change(obj.Document)


def refuse_driven(obj: FreeCAD.DocumentObject, part: CatalogPart) -> None:
    """Raises Error if becoming that part would change a property that an expression drives."""
    before = part_of(obj)
    old, new = _shown(obj, before) if before else {}, _shown(obj, part)
    for name, value in old.items():
        if new.get(name) != value:
            refuse_expression(obj, name)


def _shown(obj: FreeCAD.DocumentObject, part: CatalogPart) -> dict[str, object]:
    """The values that the properties have for this part."""
    values: dict[str, object] = {"Length": part.length_mm, "EndDistance": part.end_distance_mm}
    if _is_stock(part):
        values |= {_WALL.name: stock.wall_of(part), _MATERIAL.name: stock.material_of(part)}
    values |= {_option_property(obj, name): code for name, code in part.options.items()}
    return {**values, "Designation": part.designation}


def with_length(part: CatalogPart, length_mm: float | None = None) -> CatalogPart:
    """The part with a length, if it needs one and its order code gave none."""
    if not part.cut_to_length or part.length_mm is not None:
        return part
    usual = min(DEFAULT_LENGTH_MM, part.dimensions.get("max_length", DEFAULT_LENGTH_MM))
    usual = max(usual, part.dimensions.get("min_length", 0.0))
    return catalog.configure(part, length_mm=usual if length_mm is None else length_mm)


def successor(before: CatalogPart, designation: str) -> CatalogPart:
    """The part of that designation, keeping what it leaves open: length, holes and options."""
    part = catalog.find(designation)
    if part.kind == "slide":
        raise Error(
            Text("{part} is a set of parts. Insert it instead.", part=part.designation),
        )
    if part == catalog.find(part.designation):
        part = with_options_of(before, part)
    part = with_length(part, before.length_mm)
    if part.end_distance_mm is None and before.end_distance_mm:
        with suppress(Error):  # The new size cannot have it, so it gets the maker's.
            part = catalog.configure(part, end_distance_mm=before.end_distance_mm)
    return part


def _wanted_part(obj: FreeCAD.DocumentObject) -> CatalogPart:
    """The part that the properties ask for. The catalog is asked only for what was edited."""
    stored = part_of(obj)
    if stored is None:
        return with_length(catalog.find(obj.Designation))
    part = stored
    if obj.Designation != stored.designation:
        length = obj.Length.Value if has_own(obj, "Length") else None
        part = successor(replace(stored, length_mm=length), obj.Designation)
    elif _differs(obj, "Length", stored.length_mm):
        part = catalog.configure(part, length_mm=obj.Length.Value)
    if _differs(obj, "EndDistance", stored.end_distance_mm):
        part = catalog.configure(part, end_distance_mm=obj.EndDistance.Value)
    if _is_stock(part) and has_own(obj, _WALL.name):
        part = _with_wanted_stock(obj, stored, part)
    edited = {
        name: getattr(obj, _option_property(obj, name))
        for name, code in stored.options.items()
        if getattr(obj, _option_property(obj, name), code) != code
    }
    return catalog.configure(part, **edited) if edited else part


def _with_wanted_stock(
    obj: FreeCAD.DocumentObject, stored: CatalogPart, part: CatalogPart
) -> CatalogPart:
    """A designation sets wall and material, unless they were edited too or have an expression."""
    has_wall = has_expression(obj, _WALL.name) or _differs(obj, _WALL.name, stock.wall_of(stored))
    has_material = has_expression(obj, _MATERIAL.name) or (
        obj.ShaftMaterial != stock.material_of(stored)
    )
    if has_expression(obj, "Designation"):  # It would take a typed value back at its next turn.
        for name, is_edited in ((_WALL.name, has_wall), (_MATERIAL.name, has_material)):
            if is_edited and not has_expression(obj, name):
                refuse_expression(obj, "Designation")
    return catalog.with_wall_and_material(
        part, obj.Wall.Value if has_wall else None, obj.ShaftMaterial if has_material else None
    )


def _differs(obj: FreeCAD.DocumentObject, name: str, stored: float | None) -> bool:
    return has_own(obj, name) and abs(getattr(obj, name).Value - (stored or 0.0)) > 1e-9


def _is_stock(part: CatalogPart) -> bool:
    """Whether it is a shaft whose wall and material are the user's to choose."""
    return part.kind == "shaft" and part.maker == "Generic"


def _show_stock(obj: FreeCAD.DocumentObject, part: CatalogPart) -> None:
    keep_only_if(_is_stock(part), obj, _WALL, _MATERIAL)
    if _is_stock(part):
        if stock.material_of(part) not in obj.getEnumerationsOfProperty(_MATERIAL.name):
            obj.ShaftMaterial = _MATERIAL.default
        update(obj, _WALL.name, stock.wall_of(part))
        update(obj, _MATERIAL.name, stock.material_of(part))


def _show_length(obj: FreeCAD.DocumentObject, part: CatalogPart) -> None:
    is_drilled = part.cut_to_length and "hole_pitch" in part.dimensions
    keep_only_if(part.cut_to_length, obj, _LENGTH)
    keep_only_if(is_drilled, obj, _END_DISTANCE)
    if part.cut_to_length:
        update(obj, "Length", part.length_mm)
    if is_drilled:
        update(obj, "EndDistance", part.end_distance_mm or 0.0)


def _show_options(obj: FreeCAD.DocumentObject, part: CatalogPart, *, is_new: bool) -> None:
    """One enumeration for each option. The lists are made anew only for another designation."""
    names = {name: _option_property(obj, name) for name in part.options}
    for name in obj.PropertiesList:
        if obj.getGroupOfProperty(name) == _OPTIONS and name not in names.values():
            obj.removeProperty(name)
    for option, name in names.items():
        code = part.options[option]
        ensure(obj, Property(name, "Enumeration", _OPTIONS, Text("One of the maker's options")))
        if is_new or code not in (obj.getEnumerationsOfProperty(name) or ()):
            codes = [choice.code for choice in catalog.offered(part).get(option, ())]
            setattr(obj, name, codes if code in codes else [*codes, code])
        update(obj, name, code)


def _option_property(obj: FreeCAD.DocumentObject, option: str) -> str:
    """Preload for "preload". A name that means something else in FreeCAD gets "Option" added."""
    name = "".join(filter(str.isalnum, option.title()))
    is_taken = has_own(obj, name) and obj.getGroupOfProperty(name) != _OPTIONS
    return f"{name}Option" if is_taken or name == "Material" else name
