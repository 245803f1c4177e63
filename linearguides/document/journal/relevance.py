"""Which objects can bear on a result. In doubt, one does."""

from __future__ import annotations

import FreeCAD

from linearguides.scene import kinds, mass_setting
from linearguides.storage import schema

_TELLING_PROPERTIES = mass_setting.NAMES | {
    *("PartData", "Shape", "Group", "LinkedObject", "JointType", "ObjectToGround"),
    schema.ROLE.name,
}
_REPEATING = (kinds.LINK, kinds.MIRROR, kinds.ARRAY)


def may_bear_on_results(obj: FreeCAD.DocumentObject) -> bool:
    """Not so a drawing, a note, or a spreadsheet or sketch from which no part is made."""
    seen, pending = {obj}, [obj]
    while pending:
        each = pending.pop()
        if _matters_itself(each):
            return True
        users = {user for user in each.InList if not _only_holds(user)} - seen
        seen |= users
        pending += users
    return False


def is_a_folder_of_papers(obj: FreeCAD.DocumentObject) -> bool:
    """A plain folder that holds no part, has no mass, and is listed nowhere."""
    return (
        obj.TypeId == "App::DocumentObjectGroup"
        and mass_setting.NAMES.isdisjoint(obj.PropertiesList)
        and "PartData" not in obj.PropertiesList
        and not any(map(_matters_itself, obj.Group))
        and all(map(_only_holds, obj.InList))
    )


def is_shown_by_a_link(obj: FreeCAD.DocumentObject) -> bool:
    """Hiding such an object makes it a mere original, which is no part of the machine."""
    return any(map(_repeats, obj.InList))


def _repeats(user: FreeCAD.DocumentObject) -> bool:
    kind = kinds.classify(user)[0]
    if kind == kinds.SCRIPTED:
        kind = kinds.scripted_kind(user, user.PropertiesList)
    return kind in _REPEATING or user.TypeId == "Assembly::AssemblyLink"


def _matters_itself(obj: FreeCAD.DocumentObject) -> bool:
    kind, own = kinds.classify(obj)[0], obj.PropertiesList
    if kind == kinds.NOTHING:
        return "PartData" in own or not mass_setting.NAMES.isdisjoint(own)
    if obj.TypeId == "App::FeaturePython":
        return obj.hasExtension("App::LinkBaseExtension") or not _TELLING_PROPERTIES.isdisjoint(own)
    return True


def _only_holds(user: FreeCAD.DocumentObject) -> bool:
    is_holder = user.TypeId in ("App::Part", "App::DocumentObjectGroup", "Assembly::AssemblyObject")
    return is_holder and not user.ExpressionEngine and not _has_material_object(user)


def _has_material_object(container: FreeCAD.DocumentObject) -> bool:
    return isinstance(getattr(container, "Material", None), FreeCAD.DocumentObject)
