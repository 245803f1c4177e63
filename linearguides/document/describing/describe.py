"""Reads an axis out of the document, as the frozen description that sizing takes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import FreeCAD

from linearguides import limits
from linearguides.document import accounting
from linearguides.document.describing import state_findings
from linearguides.document.describing.axis_inputs import carrier_of, inputs_of
from linearguides.document.machine import Machine, Slide
from linearguides.document.placements import placed
from linearguides.document.settings import BY_NAME, read_settings
from linearguides.errors import Error
from linearguides.scene import materials
from linearguides.sizing.layout.tracks import guides_of
from linearguides.sizing.model import Axis, Carrier, Neighbour
from linearguides.text import Text


def describe(axis: FreeCAD.DocumentObject, machine: Machine | None = None) -> Axis:
    """Raises Error for a setting that makes no sense, a cycle, or a size past the limits."""
    machine = machine or Machine(axis.Document)
    slide = machine.slides[axis.Name]
    described: dict[str, Axis] = {}
    upper = _with_riders(slide, machine, described)
    below = [lower for lower in machine.carriers(slide) if lower.bearings]
    return replace(upper, carriers=tuple(_carrier(lower, machine, described) for lower in below))


def _with_riders(slide: Slide, machine: Machine, described: dict[str, Axis]) -> Axis:
    """Without the axes below. Each slide of a stack is described once."""
    if slide.axis.Name not in described:
        riders = machine.direct_riders(slide)
        carried = tuple(_with_riders(rider, machine, described) for rider in riders)
        described[slide.axis.Name] = _described(slide, machine, carried)
    return described[slide.axis.Name]


def _described(slide: Slide, machine: Machine, carried: tuple[Axis, ...]) -> Axis:
    axis = slide.axis
    if len(slide.bearings) > limits.MAX_BEARINGS_PER_AXIS:
        raise Error(too_many_bearings(len(slide.bearings)))
    settings = read_settings(axis)
    inputs = inputs_of(axis, machine)
    down = inputs.get("down", Axis.down)
    masses, findings = accounting.count(slide, machine, _default_density(settings), down)
    moving = slide.guides | slide.fixtures if slide.guides_move else {}
    return Axis(
        key=axis.Name + ".",
        label=axis.Label,
        file=axis.Document.FileName,
        bearings=tuple(map(placed, slide.bearings.values())),
        guides=tuple(
            placed(machine.parts[each.key], moves=each.key in moving) for each in machine.guides
        ),
        fixtures=tuple(
            placed(machine.parts[each.key], moves=each.key in moving) for each in machine.fixtures
        ),
        masses=(*masses, *inputs.pop("masses")),
        carried=carried,
        neighbours=tuple(
            Neighbour(other.axis.Label, tuple(map(placed, other.bearings.values())))
            for other in machine.slides.values()
            if other.guides.keys() & slide.guides.keys()
            and other.bearings.keys().isdisjoint(slide.bearings)
        ),
        findings=(
            *slide.findings,
            *findings,
            *inputs.pop("findings"),
            *state_findings.about(slide, machine),
        ),
        **inputs,
    )


def too_many_bearings(count: int) -> Text:
    return Text(
        "An axis can have {most} bearings, not {count}.",
        most=limits.MAX_BEARINGS_PER_AXIS,
        count=count,
    )


def _carrier(lower: Slide, machine: Machine, described: dict[str, Axis]) -> Carrier:
    first = placed(next(iter(lower.bearings.values())))
    leader = next(iter(guides_of(first, machine.guides)), first)
    carrier = carrier_of(lower.axis, leader.frame.x)
    try:
        return replace(carrier, axis=_with_riders(lower, machine, described))
    except Error:  # Sizing says that it leaves that axis out.
        return carrier


def _default_density(settings: dict[str, Any]) -> tuple[float | None, str]:
    material, density = settings["DefaultMaterial"], settings["DefaultDensity"]
    if density is not None:
        return density * BY_NAME["DefaultDensity"].stored_unit, ""
    return (materials.density_of(material), material) if material else (None, "")
