"""Recomputes what FreeCAD's own recompute left out. That cannot be started from within itself."""

from __future__ import annotations

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

import FreeCAD

from linearguides.document.journal import failures
from linearguides.storage import schema


def recompute_with_users(doc: FreeCAD.Document, objects: Iterable[FreeCAD.DocumentObject]) -> None:
    """Each after what it uses. Axes are left to `live`, and what is built on a failure waits."""
    objects = list(objects)
    if not objects:
        return
    wanted = dict.fromkeys(objects)
    for obj in objects:
        wanted |= dict.fromkeys(obj.InListRecursive)
    waiting = _built_on_failures(doc, but=wanted)
    for obj in _in_order(wanted):
        if obj in waiting or obj.Document is not doc:
            obj.touch()
        elif _has_work(obj):
            obj.touch()
            obj.recompute()
            if obj.isValid():
                obj.purgeTouched()
            else:
                waiting |= failures.built_on(obj)
        elif obj.TypeId != "Assembly::AssemblyObject" and not schema.is_axis(obj):
            obj.purgeTouched()


def held_back(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """What FreeCAD skipped for a failure on which it is not built, as a body for its datum."""
    failed = failures.failed_objects(doc)
    skipped = {user for obj in failed for user in obj.InListRecursive if "Touched" in user.State}
    for obj in failed:
        skipped -= failures.built_on(obj)
    return [obj for obj in skipped if obj.Document is doc and _has_work(obj)]


def _built_on_failures(
    doc: FreeCAD.Document, but: dict[FreeCAD.DocumentObject, None]
) -> set[FreeCAD.DocumentObject]:
    failed = (obj for obj in failures.failed_objects(doc) if obj not in but)
    return {user for obj in failed for user in failures.built_on(obj)}


def _has_work(obj: FreeCAD.DocumentObject) -> bool:
    if schema.is_axis(obj):
        return bool(obj.ExpressionEngine)
    is_holder = obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::DocumentObjectGroup")
    return not is_holder or bool(obj.ExpressionEngine)


def _in_order(objects: dict[FreeCAD.DocumentObject, None]) -> list[FreeCAD.DocumentObject]:
    users = {obj: [user for user in obj.InList if user in objects] for obj in objects}
    try:
        return list(TopologicalSorter(users).static_order())[::-1]
    except CycleError:  # FreeCAD reports it.
        return list(objects)
