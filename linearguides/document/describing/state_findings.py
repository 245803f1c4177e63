"""Findings about the state of the document, which sizing cannot see."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

import FreeCAD

from linearguides import catalog
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.journal import failures
from linearguides.document.machine import Machine, Slide
from linearguides.errors import Error
from linearguides.recognition import doubts
from linearguides.recognition.adoption import fit_findings
from linearguides.scene.instances import Instance
from linearguides.scene.mass_findings import names_of
from linearguides.scene.pieces import is_in_a_unit
from linearguides.scene.places import bodies
from linearguides.sizing.findings import finding
from linearguides.sizing.result import Finding, Severity
from linearguides.storage import members
from linearguides.text import Text


def about(slide: Slide, machine: Machine) -> Iterator[Finding]:
    guidance = list((slide.bearings | slide.guides | slide.fixtures).values())
    yield from _deleted_parts(slide.axis)
    yield from _failed_recomputes(slide, machine)
    yield from _unseen_parts(slide, machine)
    yield from _base_among_moving(slide)
    yield from _holders_off_their_shaft(slide, machine)
    yield from _shared_bearings(slide, machine)
    yield from _nothing_carried(slide)
    yield from _unapplied_designations(guidance)
    yield from _catalog_differences(guidance)
    yield from doubts.findings(slide.axis, machine.scene, guidance)
    for instance in guidance:
        yield from fit_findings(instance)


def bearings_without_axis(machine: Machine) -> list[Finding]:
    rated = {key for slide in machine.slides.values() for key in slide.bearings}
    left = {
        key for key, each in machine.parts.items() if each.part and each.part.is_bearing
    } - rated
    if not left:
        return []
    return [
        finding(
            "bearing-without-axis",
            "warning",
            Text("{name} belongs to no axis, so it is not checked.", name=instance.label),
            Text("Add it to an axis's bearings."),
            [instance],
        )
        for instance in machine.scene.catalog_instances(machine.doc)
        if instance.key in left and not is_in_a_unit(instance, machine.parts)
    ]


def _deleted_parts(axis: FreeCAD.DocumentObject) -> Iterator[Finding]:
    if axis.DeletedParts:
        yield Finding(
            "part-deleted",
            "warning",
            Text(
                "The axis is rated without these parts, which were deleted: {names}.",
                names=", ".join(axis.DeletedParts),
            ),
            tuple(axis.DeletedParts),
            cure=Text("Choose the axis's parts again, or empty its list DeletedParts."),
        )


def _failed_recomputes(slide: Slide, machine: Machine) -> Iterator[Finding]:
    """What is built on a failed object keeps its old shape, so its mass or place may be wrong."""
    failed = failures.failed_objects(machine.doc)
    counted = machine.rigid_parts(slide) | slide.bearings | slide.base if failed else {}
    users = _instances_by_object(counted.values())
    inputs = {slide.axis, *slide.axis.Loads} if failed else set()
    for obj in failed:
        affected = failures.built_on(obj)
        parts = [part for each in affected for part in users.get(each, ())]
        if not parts and affected.isdisjoint(inputs):
            continue
        values = {"name": obj.Label, "cause": obj.getStatusString()}
        cure = Text("Mend that object and recompute.")
        keys = tuple(sorted({part.key for part in parts}))
        # What is drawn inside an adopted part changes neither its ratings nor its printed mass.
        is_a_detail = failures.is_in_a_body(obj) and all(part.part for part in parts)
        if failures.is_finish(obj) or (is_a_detail and affected.isdisjoint(inputs)):
            message = Text(
                "{name} could not be recomputed, so the shape stored before that is used: {cause}",
                **values,
            )
            yield Finding("stored-shape", "warning", message, (obj.Label,), keys, cure)
        else:
            message = Text(
                "{name} could not be recomputed, so the model is out of date: {cause}", **values
            )
            yield Finding("recompute-failed", "error", message, (obj.Label,), keys, cure)


def _instances_by_object(
    instances: Iterable[Instance],
) -> dict[FreeCAD.DocumentObject, list[Instance]]:
    """Under each object that gives them their shape or their place."""
    found: dict[FreeCAD.DocumentObject, list[Instance]] = {}
    for instance in instances:
        for obj in {
            place.node.obj
            for body in bodies(instance.place) or [instance.place]
            for place in body.lineage()
        }:
            found.setdefault(obj, []).append(instance)
    return found


def _unseen_parts(slide: Slide, machine: Machine) -> Iterator[Finding]:
    """Broken links that no axis lists. Nothing tells whether their parts lie on this slide."""
    broken = []
    with suppress(Error):  # The search for uncounted parts tells of it.
        broken = machine.scene.broken_links(machine.doc)
    if not broken:
        return
    lists = [(other.axis, "Moving") for other in machine.slides.values()]
    lists += [(slide.axis, "Bearings"), (slide.axis, "Standing")]
    listed = machine.keys_of([each for own in lists for each in members.references(*own)])
    if unseen := [e for e in broken if listed.isdisjoint(place.key for place in e.lineage())]:
        unseen.sort(key=lambda place: place.key)
        message = Text(
            "What these link to is missing, so they may lie on the slide uncounted: {names}.",
            names=names_of(unseen),
        )
        cure = Text("Put the linked file back, delete the link, or mark it as standing.")
        yield finding("broken-link", "warning", message, cure, unseen)


def _base_among_moving(slide: Slide) -> Iterator[Finding]:
    both = [each for key, each in slide.base.items() if key in slide.named]
    if both:
        yield finding(
            "guide-among-moving",
            "warning",
            Text(
                "The moving parts hold both the bearings and {names}. The bearings are taken to "
                "move, and those parts to stand still.",
                names=", ".join(each.label for each in both),
            ),
            Text("Take whichever stands still out of the moving parts."),
            both,
        )


def _holders_off_their_shaft(slide: Slide, machine: Machine) -> Iterator[Finding]:
    """As after the shaft was shortened."""
    shafts = {each.holder for each in slide.guides.values()}
    held = {each.holder for other in machine.slides.values() for each in other.fixtures.values()}
    loose = [
        each
        for each in (machine.parts[fixture.key] for fixture in machine.fixtures)
        if each.holder not in held
        and any(guide in shafts and not path for guide, path in seating.guides_of(each.holder))
    ]
    if loose:
        message = Text(
            "Past the end of their shaft, these hold nothing: {names}.", names=names_of(loose)
        )
        cure = Text("Correct their Position, or the shaft's length.")
        yield finding("off-guide", "warning", message, cure, loose)


def _shared_bearings(slide: Slide, machine: Machine) -> Iterator[Finding]:
    for other in machine.slides.values():
        shared = [each for key, each in slide.bearings.items() if key in other.bearings]
        if shared and other is not slide:
            yield finding(
                "shared-bearing",
                "warning",
                Text(
                    "{axis} has some of the same bearings. The two axes are rated apart, and "
                    "their loads are not added.",
                    axis=other.axis.Label,
                ),
                Text("Give each bearing to one axis, with a duty cycle for several load cases."),
                shared,
            )


def _nothing_carried(slide: Slide) -> Iterator[Finding]:
    own = slide.bearings | slide.guides | slide.fixtures
    carried = slide.named_axes or any(key not in own for key in slide.named)
    if not carried and not members.loads_of(slide.axis, "Force", "Mass"):
        yield Finding(
            "nothing-carried",
            "warning",
            Text("The axis has no moving parts, forces or added masses."),
            (slide.axis.Label,),
            cure=Text("Choose the parts that move with the bearings."),
        )


def _unapplied_designations(guidance: list[Instance]) -> Iterator[Finding]:
    for each in guidance:
        if each.part and each.holder.Designation != each.part.designation:
            yield finding(
                "designation-not-applied",
                "error",
                Text(
                    "{name} is called {wanted}, but still has the data of {stored}.",
                    name=each.label,
                    wanted=each.holder.Designation,
                    stored=each.part.designation,
                ),
                Text("Recompute, or adopt the part again under its new designation."),
                [each],
            )


def _catalog_differences(guidance: list[Instance]) -> Iterator[Finding]:
    users: dict[tuple[str, ...], list[Instance]] = {}
    parts = {id(each.part): each.part for each in guidance if each.part}
    found = {number: tuple(catalog.differences(part)) for number, part in parts.items()}
    for each in guidance:
        users.setdefault(found.get(id(each.part), ()), []).append(each)
    users.pop((), None)
    for differences, instances in users.items():
        severity: Severity = "warning" if _is_listed(instances[0].part) else "note"
        for difference in differences:
            yield finding(
                "catalog-differs",
                severity,
                difference,
                Text(
                    "The data stored in the document counts. To take today's, choose the part "
                    "again."
                ),
                instances,
            )


def _is_listed(part: CatalogPart | None) -> bool:
    try:
        return part is not None and bool(catalog.find(part.designation))
    except Error:
        return False
