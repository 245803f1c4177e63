"""What an assembly's joints and constraints say of its parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import FreeCAD

from linearguides.recognition.solids.inventory import Solid
from linearguides.scene import joints, kinds
from linearguides.scene.places import Place, Places, leaves
from linearguides.storage.properties import Reference

FIXED, MATED, SLIDING = "fixed", "mated", "sliding"

_SLIDING_JOINTS = ("Slider", "Screw", "RackPinion", "Belt", "Gears")
_DIRECTION_JOINTS = ("Parallel", "Perpendicular", "Angle")
_DIRECTION_CONSTRAINTS = (
    *("planesParallel", "axisParallel", "angledPlanes", "axisPlaneParallel"),
    *("axisPlaneNormal", "axisPlaneVertical", "axisPlaneAngle"),
)


class Joint(NamedTuple):
    first: list[int]
    second: list[int]
    """The solids at each end."""
    kind: str


class Connections(NamedTuple):
    joints: list[Joint]
    grounded: set[int]
    rigid: list[list[int]]
    """The solids of each container that a joint would move as a whole."""


def read_connections(doc: FreeCAD.Document, places: Places, solids: Sequence[Solid]) -> Connections:
    numbers: dict[str, list[int]] = {}
    rigid: dict[str, list[int]] = {}
    for number, solid in enumerate(solids):
        numbers.setdefault(solid.instance.key, []).append(number)
        if whole := _rigid_container(solid.instance.place):
            rigid.setdefault(whole.key, []).append(number)

    def solids_at(reference: Reference) -> list[int]:
        place = places.find(reference)
        return [n for leaf in (leaves([place]) if place else ()) for n in numbers.get(leaf.key, ())]

    found = [Joint(solids_at(a), solids_at(b), kind) for (a, b), kind in _joined_ends(doc)]
    grounded = {number for reference in _grounded(doc) for number in solids_at(reference)}
    return Connections([j for j in found if j.first and j.second], grounded, list(rigid.values()))


def _joined_ends(doc: FreeCAD.Document) -> Iterator[tuple[list[Reference], str]]:
    """The two ends of each joint that does more than set a direction."""
    for joint in filter(joints.is_active, joints.joints_in(doc)):
        ends = [end.reference for end in joints.connectors(joint)]
        if len(ends) == 2 and joint.JointType not in _DIRECTION_JOINTS:
            holding = FIXED if joint.JointType == "Fixed" else MATED
            yield ends, SLIDING if joint.JointType in _SLIDING_JOINTS else holding
    for obj in doc.findObjects("App::FeaturePython"):  # A2plus names its parts in text.
        names = [getattr(obj, name, None) for name in ("Object1", "Object2")]
        parts = [doc.getObject(name) for name in names if isinstance(name, str) and name]
        references: list[Reference] = [(part, "") for part in parts if part]
        is_holding = getattr(obj, "Type", "") not in _DIRECTION_CONSTRAINTS
        is_mirror = "Proxy" in obj.PropertiesList and obj.Name.endswith("_mirror")
        if len(references) == 2 and is_holding and not is_mirror and joints.is_active(obj):
            yield references, MATED


def _grounded(doc: FreeCAD.Document) -> Iterator[Reference]:
    """A sub-assembly's ground only holds its own parts still among themselves."""
    for joint in joints.joints_in(doc):
        obj, assembly = getattr(joint, "ObjectToGround", None), joint.getParentGeoFeatureGroup()
        if obj and not (assembly and assembly.getParentGeoFeatureGroup()):
            yield obj, ""
    for obj in doc.findObjects("Part::FeaturePython"):
        if getattr(obj, "fixedPosition", False):  # A2plus
            yield obj, ""


def _rigid_container(leaf: Place) -> Place | None:
    """The outermost container within an assembly that has no joints of its own to solve."""
    found = inside_assembly = None
    for place in leaf.lineage():
        obj = place.node.obj
        if obj.TypeId == "Assembly::AssemblyObject":
            inside_assembly = found
        elif place.node.kind == kinds.CONTAINER and getattr(obj, "Rigid", True):
            found = place
    return inside_assembly
