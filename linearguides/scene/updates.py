"""Reads changed objects again, and finds the nodes that are affected by them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

import FreeCAD

from linearguides.scene import kinds
from linearguides.scene.nodes import MARKS, Node, Nodes
from linearguides.storage import schema
from linearguides.storage.properties import exists

if TYPE_CHECKING:
    from linearguides.scene.instances import Instance

Objects = Collection[FreeCAD.DocumentObject]


class Edits(NamedTuple):
    """What has happened to a document."""

    changed: Objects
    rearranged: Objects
    """Those that came or went, or that hold or show something else now."""


class Update(NamedTuple):
    """What that does to its scene."""

    nodes: list[Node]
    keys: set[str]
    """Of the instances whose place, shape or mass may have changed, or that came or went."""
    exchanged: Mapping[str, Instance | None]
    """The instances that take the place of others or are new, and None for those that went."""


def read_again(nodes: Nodes, edits: Edits) -> tuple[list[Node], Objects] | None:
    """The nodes whose instances are affected, and the objects whose nodes no longer hold.

    None if that cannot be told.
    """
    affected: dict[Node, None] = {}
    rearranged = dict.fromkeys(edits.rearranged)
    users: dict[FreeCAD.DocumentObject, None] = {}
    for obj in edits.changed:
        if obj.isDerivedFrom("App::MaterialObject"):
            return None
        if obj not in nodes:
            if _may_rearrange(obj):
                rearranged[obj] = None
        elif obj not in rearranged:
            if nodes.read_again(nodes[obj]) is None:
                rearranged[obj] = None
            affected[nodes[obj]] = None
        users |= dict.fromkeys(obj.InListRecursive)
    for node in (nodes[user] for user in users if user in nodes and user not in rearranged):
        is_one_thing = node.is_part or node.kind == kinds.SHAPE
        if node.kind == kinds.NOTHING or (_only_holds(node) and not is_one_thing):
            continue
        differs = nodes.read_again(node)
        if differs is None:
            rearranged[node.obj] = None
        if differs or is_one_thing:
            affected[node] = None
    return list(affected), rearranged


def island_of(nodes: Nodes, objects: Iterable[FreeCAD.DocumentObject]) -> Objects | None:
    """These with all that holds, shows or uses them up, or did so, and the other way round.

    Which instances they make depends on nothing else. None if it reaches a catalog part, an axis
    or another helper. It ends at what only lends values, as a spreadsheet or a sketch does.
    """
    island = dict.fromkeys(objects)
    pending = list(island)
    while pending:
        obj = pending.pop()
        node = nodes.get(obj)
        linked = list(node.uses) if node else []
        if node and node.has_parts:
            return None
        if exists(obj):
            if obj.TypeId == "App::FeaturePython" or schema.role_of(obj):
                return None
            linked += obj.OutList + obj.InList
        for other in linked:
            if other not in island and not (exists(other) and _only_lends_values(other)):
                island[other] = None
                pending.append(other)
    return island


def _only_lends_values(obj: FreeCAD.DocumentObject) -> bool:
    return kinds.classify(obj)[0] == kinds.NOTHING and MARKS.isdisjoint(obj.PropertiesList)


def _only_holds(node: Node) -> bool:
    """A container shares its members' own matrices, so it need not be read again for them."""
    if node.kind not in (kinds.CONTAINER, kinds.FOLDER):
        return False
    return node.obj.TypeId != "Assembly::AssemblyLink"


def _may_rearrange(obj: FreeCAD.DocumentObject) -> bool:
    """Whether an object that was never read could have become a catalog part, or hold one."""
    return kinds.classify(obj)[0] not in (kinds.SHAPE, kinds.MESH) or hasattr(obj, "PartData")
