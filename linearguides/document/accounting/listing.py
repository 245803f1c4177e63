"""Slips in an axis's list of moving parts: an axis left out, an operand, a part listed twice."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import chain

import FreeCAD
import numpy as np

from linearguides.document.accounting.contacts import GAP_MM
from linearguides.document.accounting.surroundings import Surroundings
from linearguides.document.accounting.twins import DECIMALS, weight_and_place
from linearguides.document.machine import Machine, Slide
from linearguides.scene import kinds
from linearguides.scene.instances import Instance
from linearguides.scene.places import Places
from linearguides.sizing.findings import finding
from linearguides.sizing.mass_table import CENTER
from linearguides.sizing.result import Finding, Mass
from linearguides.text import Text


def about(
    slide: Slide, machine: Machine, around: Surroundings, masses: Sequence[Mass], table: np.ndarray
) -> Iterator[Finding]:
    """`table` is that of the masses."""
    yield from _axes_not_carried(slide, machine, around)
    if _used_up not in slide.kept:
        slide.kept[_used_up] = list(_used_up(slide, machine.scene.places))
    yield from slide.kept[_used_up]
    yield from _counted_twice([masses[number] for number in _perhaps_in_one_place(table)])


def _axes_not_carried(slide: Slide, machine: Machine, around: Surroundings) -> Iterator[Finding]:
    """Another axis stands on a moving part, but nothing says that it rides on this one."""
    related = [slide, *machine.riders(slide), *machine.carriers(slide)]
    for other in machine.slides.values():
        if any(other is each for each in related) or other.base.keys() & slide.base.keys():
            continue
        if pair := _first_contact(other, slide, around):
            message = Text(
                "{guide} of {axis} lies on the moving {part}, but that axis is not counted as "
                "riding on this one.",
                guide=pair[0].label,
                axis=other.axis.Label,
                part=pair[1].label,
            )
            cure = Text("If it moves with this slide, add that axis to the moving parts.")
            yield finding("axis-not-carried", "warning", message, cure, pair)


def _first_contact(
    upper: Slide, slide: Slide, around: Surroundings
) -> tuple[Instance, Instance] | None:
    for base in (around.numbers[key] for key in upper.base if key in around.numbers):
        for near in around.near(around.boxes[base], GAP_MM):
            if around.parts[near].key in slide.moving and around.touch(base, near, GAP_MM):
                return around.parts[base], around.parts[near]
    return None


def _used_up(slide: Slide, places: Places) -> Iterator[Finding]:
    """A moving part has become the operand of something that does not move."""
    for instance in slide.named.values():
        result = None if instance.place.named else _made_from(instance.holder, places)
        if result and all(each.node.obj is not result for each in instance.place.lineage()):
            message = Text(
                "{part} has been made into {result}, which is not among the moving parts.",
                part=instance.label,
                result=result.Label,
            )
            cure = Text("Put the finished part in its place among the moving parts.")
            yield finding("used-up", "warning", message, cure, [instance])


def _made_from(obj: FreeCAD.DocumentObject, places: Places) -> FreeCAD.DocumentObject | None:
    """A part that only cuts its own seat out of another is still there."""
    for user in obj.InList:
        kind, operand_names = kinds.classify(user)
        is_candidate = kind == kinds.SCRIPTED or (operand_names and kind != kinds.CONTAINER)
        is_cutter = user.isDerivedFrom("Part::Cut") and user.Tool is obj
        if is_candidate and not is_cutter and obj in places.nodes[user].operands:
            return user
    return None


def _perhaps_in_one_place(table: np.ndarray) -> list[int]:
    """The masses whose centre lies as far along a skew line as another's."""
    x, y, z = table[:, CENTER].round(DECIMALS).T
    along = x + math.e * y + math.pi * z
    in_order = np.sort(along)
    repeated = in_order[1:][in_order[1:] == in_order[:-1]]
    return np.flatnonzero(np.isin(along, repeated)).tolist() if len(repeated) else []


def _counted_twice(masses: Sequence[Mass]) -> Iterator[Finding]:
    first_at: dict[object, Mass] = {}
    twins = [
        (first, mass)
        for mass in masses
        if mass.mass_kg and (first := first_at.setdefault(weight_and_place(mass), mass)) is not mass
    ]
    if twins:
        message = Text(
            "{first} and {second} have the same mass and lie in the same place. Both count.",
            first=twins[0][0].label,
            second=twins[0][1].label,
        )
        cure = Text("If one is a copy or the original of the other, take it out of the axis.")
        yield finding("counted-twice", "warning", message, cure, chain(*twins))
