"""Makes the Slider joint between a bearing and its guide."""

from __future__ import annotations

from typing import Any

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from linearguides.document import seating
from linearguides.document.placements import placed, placement_of
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.on_guide import single_part
from linearguides.macros.signatures import Target
from linearguides.macros.transaction import Transaction, transaction
from linearguides.scene import joints, kinds
from linearguides.scene.instances import Instance, catalog_instances, expand
from linearguides.scene.places import Place
from linearguides.sizing.layout.tracks import guides_of
from linearguides.text import Text

_ALONG_TRAVEL = Placement(Vector(), Rotation(Vector(0, 0, 1), Vector(1, 0, 0)))
"""A joint slides along its own Z."""


def add_slider(bearing: Target, guide: Target | None = None) -> FreeCAD.DocumentObject:
    """Joins a bearing in an Assembly to the guide that it runs on, and moves neither.

    The joint names no face, so it holds when either part changes its size.
    """
    reference = arguments.read_reference(bearing, "bearing")
    doc = reference[0].Document
    doc.recompute()
    runner = single_part(reference)
    if not runner.part or not runner.part.is_bearing:
        raise Error(Text("{part} is not a carriage, bushing or unit.", part=runner.label))
    track = _guide_under(runner, guide)
    assembly, ends = _members(track, runner)
    if existing := _slider_between(assembly, [member for member, _ in ends]):
        return existing
    assert runner.frame is not None and track.frame is not None
    on_runner = placement_of(runner.frame)
    start = on_runner.inverse().multVec(Vector(*track.frame.origin)).x
    on_track = on_runner.multiply(Placement(Vector(start, 0, 0), Rotation()))

    if faces.is_on_face(ends[0][0]) and not joints.has_joints(ends[0][0]):
        message = Text(
            "{name} is now placed by its joints, not by its face. Fix it to the part under it.",
            name=track.label,
        )
        FreeCAD.Console.PrintWarning(f"{message}\n")

    with transaction(doc, Text("Add a Slider joint")) as change:
        joint = _new_slider(change, assembly)
        joint.Label = f"{runner.label} slider"
        for side, (_, own), frame in zip("12", ends, (on_track, on_runner), strict=True):
            offset = own.inverse().multiply(frame).multiply(_ALONG_TRAVEL)
            setattr(joint, f"Offset{side}", offset)
        for side, (member, _) in zip("12", ends, strict=True):
            stored = joints.stored_reference(joint, (member, ""), ("", ""))
            setattr(joint, f"Reference{side}", stored)
        joint.Proxy.updateJCSPlacements(joint)
        doc.recompute()
    return joint


def _guide_under(runner: Instance, given: Any) -> Instance:
    doc = runner.reference[0].Document
    if given is None:
        candidates = [*expand(seating.guides_of(runner.reference[0]))[0], *catalog_instances(doc)]
    else:
        reference = arguments.read_reference(given, "guide")
        arguments.require_document(doc, [reference])
        candidates = [single_part(reference)]
    for each in candidates:
        if each.part and each.part.is_guide and _runs_on(runner, each):
            return each
    raise Error(
        Text("{name} does not sit on such a guide. Put it on one that fits.", name=runner.label)
    )


def _runs_on(runner: Instance, guide: Instance) -> bool:
    return bool(guides_of(placed(runner), [placed(guide)]))


def _members(
    *parts: Instance,
) -> tuple[FreeCAD.DocumentObject, list[tuple[FreeCAD.DocumentObject, Placement]]]:
    """The Assembly that holds both, and for each the member that moves it, with its placement."""
    found = [_member(part.place) for part in parts]
    if found[0] is None or found[1] is None or found[0][0] is not found[1][0]:
        raise Error(
            Text(
                "{first} and {second} do not lie in one Assembly. Put both into it first.",
                first=parts[1].label,
                second=parts[0].label,
            )
        )
    first, second = found[0][1], found[1][1]
    if first is second:
        raise Error(
            Text(
                "The Assembly moves {name} as a whole. Take the bearing out of it first.",
                name=first.Label,
            )
        )
    return found[0][0], [
        (each, found[0][0].getGlobalPlacement().multiply(each.Placement))
        for each in (first, second)
    ]


def _member(place: Place) -> tuple[FreeCAD.DocumentObject, FreeCAD.DocumentObject] | None:
    member = None
    for each in place.lineage():
        if each.node.obj.TypeId == "Assembly::AssemblyObject" and not each.named and member:
            return each.node.obj, member
        if each.node.kind != kinds.FOLDER:
            member = each.node.obj
    return None


def _slider_between(
    assembly: FreeCAD.DocumentObject, members: list[FreeCAD.DocumentObject]
) -> FreeCAD.DocumentObject | None:
    for joint in filter(joints.is_active, joints.joints_in(assembly.Document)):
        moved = {joints.moving_part(end, assembly) for end in joints.connectors(joint)}
        if moved == set(members) and joint.JointType == "Slider":
            return joint
    return None


def _new_slider(change: Transaction, assembly: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject:
    import JointObject

    group = next((obj for obj in assembly.Group if obj.TypeId == "Assembly::JointGroup"), None)
    if group is None:
        group = change.add("Assembly::JointGroup", "Joints")
        assembly.addObject(group)
    joint = change.add("App::FeaturePython", "Joint")
    group.addObject(joint)
    JointObject.Joint(joint, JointObject.JointTypes.index("Slider"))
    if joint.ViewObject:
        JointObject.ViewProviderJoint(joint.ViewObject)
    joint.Visibility = False
    return joint
