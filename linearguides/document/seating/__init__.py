"""Keeps a part on its guide, along which it slides by its Position, or else on its face."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, product

import FreeCAD

from linearguides.catalog.types import CatalogPart
from linearguides.document.journal.changes import note_change, quietly
from linearguides.document.placements import (
    container_placement,
    is_same,
    is_same_turn,
    placed,
    placement_of,
)
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.scene.instances import Scene
from linearguides.scene.joints import carried_with, has_joints
from linearguides.storage import schema
from linearguides.storage.part_data import part_of
from linearguides.storage.properties import (
    HIDDEN,
    Property,
    Reference,
    has_expression,
    has_own,
    keep_only_if,
    update,
)
from linearguides.text import Text

_GROUP = "On the guide"
_PARALLEL = 0.999999
_PATH_TIP = Text("The path to the guide inside a link")
_LINKS = (("Guide", "GuidePath"), ("SecondGuide", "SecondGuidePath"))
_ON_A_GUIDE = (
    Property("Guide", "LinkGlobal", _GROUP, Text("The rail or shaft that the part follows")),
    Property("GuidePath", "String", _GROUP, _PATH_TIP, flags=HIDDEN),
    Property("Position", "Distance", _GROUP, Text("From the guide's start to the part's middle")),
)
_ON_TWO_SHAFTS = (
    Property("SecondGuide", "LinkGlobal", _GROUP, Text("The other shaft of a two-shaft part")),
    Property("SecondGuidePath", "String", _GROUP, _PATH_TIP, flags=HIDDEN),
)
_ROLL = Property("Roll", "Angle", _GROUP, Text("How far the part is turned about its shaft"))

SETTINGS = frozenset({*chain(*_LINKS), "Position", "Roll", *faces.SETTINGS})


def guide_count(part: CatalogPart) -> int:
    """On how many guides the part sits."""
    if part.is_guide or part.kind == "slide":
        return 0
    return 2 if part.dimensions.get("shaft_spacing") else 1


def provide(obj: FreeCAD.DocumentObject, part: CatalogPart) -> None:
    """Gives the object the properties that such a part needs to sit on its guides."""
    count = guide_count(part)
    keep_only_if(count > 0, obj, *_ON_A_GUIDE)
    keep_only_if(count > 0 or has_own(obj, "Face"), obj, faces.SEAT)
    keep_only_if(count == 2, obj, *_ON_TWO_SHAFTS)
    keep_only_if(count == 1 and part.fits.startswith("shaft"), obj, _ROLL)


def set_guides(obj: FreeCAD.DocumentObject, guides: Sequence[Reference]) -> None:
    for (link, path), (guide, subname) in zip(_LINKS, guides, strict=False):
        setattr(obj, link, guide)
        setattr(obj, path, subname)


def guides_of(obj: FreeCAD.DocumentObject) -> list[Reference]:
    return [
        (getattr(obj, link), getattr(obj, path))
        for link, path in _LINKS
        if has_own(obj, link) and getattr(obj, link)
    ]


def find_guides_again(obj: FreeCAD.DocumentObject) -> None:
    """Merging and pasting rename objects, but not the paths to them. Where the part is, tells."""
    part, references = part_of(obj), guides_of(obj)
    if part is None or not any(path for _, path in references):
        return
    scene = Scene()
    choices = [
        [(root, path), *_guides_within(root, part, scene)] if path else [(root, "")]
        for root, path in references
    ]
    actual = obj.getGlobalPlacement().Base

    def miss(guides: Sequence[Reference]) -> float:
        start = _start_on(part, guides, scene)
        return round((_seat(obj, start).Base - actual).Length, 6) if start else math.inf

    best = min(product(*choices), key=miss)
    if miss(best) < math.inf:
        for (_, name), (_, path) in zip(_LINKS, best, strict=False):
            update(obj, name, path)


def put_on_guide(obj: FreeCAD.DocumentObject) -> None:
    """Moves the part to its Position, or to its offset on its face."""
    if seat := _wanted_seat(obj, Scene()):
        _move(obj, seat)


def slide_to_position(obj: FreeCAD.DocumentObject) -> None:
    """Like `put_on_guide`, with all that is jointed to it, which would else pull it back."""
    before = FreeCAD.Placement(obj.Placement)
    put_on_guide(obj)
    shift = obj.Placement.Base - before.Base
    if shift.Length and is_same_turn(before, obj.Placement):
        for other in carried_with(obj, obj.Guide):
            other.Placement = FreeCAD.Placement(shift, FreeCAD.Rotation()).multiply(other.Placement)


def follow_guide(obj: FreeCAD.DocumentObject) -> None:
    """Like `put_on_guide`, but a part that was pushed along its guide stays and tells its Position.

    An assembly's joints have the last word: a part that has one is never moved from here.
    """
    start = _start_of(obj, Scene())
    if start is None and not faces.is_on_face(obj):
        return
    actual = obj.getGlobalPlacement()
    jointed = has_joints(obj)
    if jointed or not is_same(actual, obj.Seat):
        if start:
            _take_position(obj, start.inverse().multiply(actual))
        else:
            faces.take_offset(obj, actual)
    if not jointed:
        put_on_guide(obj)


def displaced_parts(
    doc: FreeCAD.Document, scene: Scene | None = None
) -> Iterator[FreeCAD.DocumentObject]:
    """Those that are off their seats. FreeCAD does not touch them when a container moves."""
    scene = scene or Scene()
    for obj in doc.findObjects("Part::FeaturePython"):
        if schema.role_of(obj) != "Part" or schema.is_newer(obj) or schema.has_lost_proxy(obj):
            continue
        with suppress(Error):  # A guide that cannot be read fails the axis that runs on it.
            seat = _wanted_seat(obj, scene)
            displaced = seat and not is_same(seat, obj.getGlobalPlacement())
            if seat and displaced and (not has_joints(obj) or _was_slid(obj, seat)):
                yield obj


def _was_slid(obj: FreeCAD.DocumentObject, seat: FreeCAD.Placement) -> bool:
    """Whether the solver has moved a jointed part along its guide, so that Position is outdated."""
    relative = seat.inverse().multiply(obj.getGlobalPlacement())
    is_along = relative.Rotation.multVec(FreeCAD.Vector(1, 0, 0)).x >= _PARALLEL
    is_free = bool(guides_of(obj)) and not has_expression(obj, "Position")
    return is_along and is_free and abs(relative.Base.x) > 1e-6


def _guides_within(
    root: FreeCAD.DocumentObject, part: CatalogPart, scene: Scene
) -> list[Reference]:
    top = scene.places.of(root).key
    return [
        (root, each.key.removeprefix(top))
        for each in scene.expand([(root, "")])[0]
        if each.part and each.part.is_guide and part.runs_on(each.part)
    ]


def _wanted_seat(obj: FreeCAD.DocumentObject, scene: Scene) -> FreeCAD.Placement | None:
    """The global placement that its guide or its face gives the part."""
    start = _start_of(obj, scene)
    return _seat(obj, start) if start else faces.seat_of(obj)


def _start_of(obj: FreeCAD.DocumentObject, scene: Scene) -> FreeCAD.Placement | None:
    """The global placement that the part would have at position 0; None if it is not on a guide."""
    part = part_of(obj)
    return _start_on(part, guides_of(obj), scene) if part else None


def _start_on(
    part: CatalogPart, references: Sequence[Reference], scene: Scene
) -> FreeCAD.Placement | None:
    if not references or len(references) != guide_count(part):
        return None
    found = scene.expand(references)[0]
    guides = [placed(each) for each in found if each.part and each.part.is_guide]
    if len(guides) != len(references):
        return None
    start = placement_of(guides[0].frame)
    if len(guides) == 2:
        _, y, z = start.inverse().multVec(FreeCAD.Vector(*guides[1].frame.origin))
        turn = math.degrees(math.atan2(z, y))
        upright = turn - 180 * round(turn / 180)
        start = start.multiply(FreeCAD.Placement(FreeCAD.Vector(0, y / 2, z / 2), _roll(upright)))
    if part.cut_to_length and part.length_mm:
        start = start.multiply(
            FreeCAD.Placement(FreeCAD.Vector(-part.length_mm / 2, 0, 0), _roll())
        )
    return start


def _seat(obj: FreeCAD.DocumentObject, start: FreeCAD.Placement) -> FreeCAD.Placement:
    roll = _roll(obj.Roll.Value if has_own(obj, "Roll") else 0.0)
    return start.multiply(FreeCAD.Placement(FreeCAD.Vector(obj.Position.Value, 0, 0), roll))


def _move(obj: FreeCAD.DocumentObject, seat: FreeCAD.Placement) -> None:
    local = container_placement(obj).inverse().multiply(seat)
    with quietly():
        if not is_same(local, obj.Placement):
            obj.Placement = local
            note_change(obj.Document)
        if not is_same(seat, obj.Seat):
            obj.Seat = seat


def _take_position(obj: FreeCAD.DocumentObject, relative: FreeCAD.Placement) -> None:
    """Reads Position and Roll from where the part is, if that is still along its guide."""
    if relative.Rotation.multVec(FreeCAD.Vector(1, 0, 0)).x < _PARALLEL:
        return
    _, y, z = relative.Rotation.multVec(FreeCAD.Vector(0, 1, 0))
    found = {"Position": relative.Base.x, "Roll": math.degrees(math.atan2(z, y))}
    with quietly():
        for name, value in found.items():
            if has_own(obj, name) and not has_expression(obj, name):
                update(obj, name, round(value, 9))


def _roll(degrees: float = 0.0) -> FreeCAD.Rotation:
    return FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), degrees)
