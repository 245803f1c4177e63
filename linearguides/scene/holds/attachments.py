"""Keeps sketches, datums, fasteners and whatever else names an element on a part that changes."""

from __future__ import annotations

import re
from collections.abc import Sequence

import FreeCAD

from linearguides.scene.elements import element_of, split_subname
from linearguides.scene.holds import external_geometry
from linearguides.scene.holds.change import Change, lacks_turn, shows, warn_of_staying
from linearguides.scene.joints import is_joint
from linearguides.storage.properties import Reference, has_expression, has_own
from linearguides.text import Text

_LINK_SUB = re.compile(r"App::PropertyX?LinkSub(List)?(Child|Global|Hidden)?")
_FASTENERS = {"BaseObject": "Invert", "baseObject": "invert"}
"""The Fasteners add-on points a screw along its circle's axis, or against it."""


class Attachment:
    """One property that names the part, with the value that it had before the change."""

    def __init__(self, owner: FreeCAD.DocumentObject, name: str, moving: list[Reference]) -> None:
        self.owner, self.name = owner, name
        self._moving = moving
        self._before = _read(owner, name)
        self._places_owner = name == _support_name(owner) and owner.MapMode != "Deactivated"
        self._turn = FreeCAD.Rotation(owner.Placement.Rotation) if self._places_owner else None

    def restore(self) -> None:
        self._write(self._before)

    def follow(self, change: Change) -> None:
        after = [_followed(each, change) if each in self._moving else each for each in self._before]
        if None in after:
            self._let_go(change, after)
            return
        self._write(after)
        if len(after) == 1 and self._turn is not None:
            self._keep_turn(self._turn)
        elif len(after) == 1 and after[0] and self.name in _FASTENERS:
            old, new = (split_subname(subname)[1] for _, subname in (self._before[0], after[0]))
            flag = _FASTENERS[self.name]
            if old and has_own(self.owner, flag) and change.elements.is_reversed(old, new):
                setattr(self.owner, flag, not getattr(self.owner, flag))

    def _let_go(self, change: Change, after: list[Reference | None]) -> None:
        if self._places_owner:
            self.owner.MapMode = "Deactivated"
        self._write(after)
        message = Text(
            "{part} no longer has the face, edge or vertex that {name} was attached to. It was "
            "detached and stays where it was; edit it to pick another.",
            part=change.new.Label,
            name=self.owner.Label,
        )
        FreeCAD.Console.PrintWarning(f"{message}\n")

    def _write(self, after: Sequence[Reference | None]) -> None:
        present = _read(self.owner, self.name)
        if self.name == "ExternalGeometry":
            external_geometry.replace(self.owner, present, after)
            return
        kept = [each for each in after if each]
        if kept == present:
            return
        value: object = kept
        if "List" not in self.owner.getTypeIdOfProperty(self.name):
            value = (kept[0][0], [subname for _, subname in kept if subname]) if kept else None
        try:
            setattr(self.owner, self.name, value)
        except AttributeError:  # It is read-only.
            warn_of_staying(self.owner)

    def _keep_turn(self, before: FreeCAD.Rotation) -> None:
        """A matching edge may run the other way, which would flip what is attached to it."""
        owner = self.owner
        try:
            if has_expression(owner, "AttachmentOffset") or not owner.positionBySupport():
                return
        except RuntimeError:
            return  # Its own recompute says what is wrong with it.
        offset = owner.AttachmentOffset
        own = owner.Placement.Rotation.multiply(offset.Rotation.inverted())
        correction = own.inverted().multiply(before).multiply(offset.Rotation.inverted())
        if not lacks_turn(correction):
            turn = FreeCAD.Placement(FreeCAD.Vector(), correction)
            owner.AttachmentOffset = turn.multiply(offset)


def attachments_on(obj: FreeCAD.DocumentObject, *, whole: bool) -> list[Attachment]:
    """Those that name the object directly, or through containers and links."""
    found = []
    for owner in dict.fromkeys(obj.InListRecursive):
        if is_joint(owner):
            continue
        for name in _link_properties(owner):
            moving = [each for each in _read(owner, name) if names_part(each, obj, whole=whole)]
            if moving:
                found.append(Attachment(owner, name, moving))
    return found


def _link_properties(owner: FreeCAD.DocumentObject) -> list[str]:
    names = [n for n in owner.PropertiesList if _LINK_SUB.fullmatch(owner.getTypeIdOfProperty(n))]
    if "AttachmentSupport" in names and "Support" in names:  # The second is a mere copy.
        names.remove("Support")
    return names


def _support_name(owner: FreeCAD.DocumentObject) -> str:
    if not has_own(owner, "MapMode"):
        return ""
    return "AttachmentSupport" if has_own(owner, "AttachmentSupport") else "Support"


def _read(owner: FreeCAD.DocumentObject, name: str) -> list[Reference]:
    value = getattr(owner, name) or []
    entries = value if isinstance(value, list) else [value]
    return [
        (obj, subname)
        for obj, subnames in entries
        for subname in ([subnames] if isinstance(subnames, str) else subnames or [""])
    ]


def names_part(reference: Reference, obj: FreeCAD.DocumentObject, *, whole: bool) -> bool:
    """Whether it leads to one of the object's elements; with `whole`, or to the object itself."""
    root, (path, element) = reference[0], split_subname(reference[1])
    if not (element_of(element) or (whole and not element)):
        return False
    picked = root.getSubObject(path, retType=1) if path else root
    return picked is not None and shows(picked, obj)


def _followed(reference: Reference, change: Change) -> Reference | None:
    path, element = split_subname(reference[1])
    target = change.reference((reference[0], path))
    if target is None:
        return reference
    name = change.elements.name_of(element) if element else ""
    return None if name is None else (target[0], target[1] + name)
