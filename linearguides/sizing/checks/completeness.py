"""Whether the description of an axis is complete enough to calculate with."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.errors import Error
from linearguides.limits import MAX_BEARINGS_PER_AXIS, MAX_STACKED_AXES
from linearguides.sizing.duty.applied_loads import loads_of
from linearguides.sizing.duty.remembering import remembered
from linearguides.sizing.duty.stack import carried_axes
from linearguides.sizing.findings import finding, shown
from linearguides.sizing.layout.tracks import lay_out
from linearguides.sizing.life.factors import RELIABILITY_FACTORS
from linearguides.sizing.mass_table import CENTER, KG, TENSOR, table_of
from linearguides.sizing.model import DURING, Axis, Carrier, Motion, Move
from linearguides.sizing.result import Finding
from linearguides.sizing.vectors import cross, dot
from linearguides.text import Text

LARGEST = 1e15
"""No figure of a machine comes near this, and cubes of it are still finite."""
SAME_DOWN_DEGREES = 1.0
ABOUT_MASS = (
    *("assumed", "part-deleted", "nothing-carried", "guide-among-moving"),
    *("axis-not-carried", "used-up", "counted-twice"),
    *("not-counted", "floating-part", "buried-part", "stored-shape"),
)
"""The document's findings about a carried axis that put the load on this one in doubt too."""


def refuse_past_limits(axis: Axis, below: int | None = None) -> None:
    """`below` counts the axes under this one."""
    below = len(axis.carriers) if below is None else below
    if len(axis.bearings) > MAX_BEARINGS_PER_AXIS:
        raise Error(
            Text(
                "{axis} has {count} bearings, and the limit is {limit}. Split it into several.",
                axis=axis.label,
                count=len(axis.bearings),
                limit=MAX_BEARINGS_PER_AXIS,
            )
        )
    if below >= MAX_STACKED_AXES:
        raise Error(
            Text(
                "{axis} is in a stack of more than {limit} axes. Check which axis carries which.",
                axis=axis.label,
                limit=MAX_STACKED_AXES,
            )
        )
    for carried in axis.carried:
        refuse_past_limits(carried, below + 1)


def input_findings(axis: Axis) -> list[Finding]:
    """What the document found, and what else is missing. With an error, no load is known."""
    found = [*axis.findings, *_own_findings(axis)]
    for carried in carried_axes(axis):
        above = (*carried.findings, *_own_findings(carried), *_unplaced(carried))
        found += [item for item in above if item.severity == "error"]
        found += _doubts_about_mass(carried)
    found += _other_gravity(axis)
    return list(dict.fromkeys(found))


@remembered
def is_sound(lower: Axis) -> bool:
    """Whether an axis below, with all that it carries, can be calculated with."""
    return all(item.severity != "error" for item in input_findings(lower))


def _own_findings(axis: Axis) -> Iterator[Finding]:
    yield from _not_bearings(axis)
    yield from _unknown_masses(axis)
    yield from _unknown_moves(axis)
    yield from _out_of_range(axis)


def _doubts_about_mass(carried: Axis) -> Iterator[Finding]:
    for item in carried.findings:
        if item.code in ABOUT_MASS and item.severity != "error":
            message = Text(
                "On the carried axis {axis}: {said}", axis=carried.label, said=item.message
            )
            yield replace(item, message=message)


def _other_gravity(axis: Axis) -> Iterator[Finding]:
    """Stacked axes are one machine, so they cannot hang different ways."""
    stacked: list[Axis | Carrier] = [*carried_axes(axis), *axis.carriers]
    cure = Text("Give all the axes of a stack the same down and gravity.")
    for other in stacked:
        if other.down is None or other.gravity is None:
            continue
        angle = math.degrees(
            math.atan2(math.hypot(*cross(axis.down, other.down)), dot(axis.down, other.down))
        )
        names = {"axis": axis.label, "other": other.label}
        if angle > SAME_DOWN_DEGREES and axis.gravity and other.gravity:
            message = Text(
                "Down differs by {angle}° between {axis} and {other}, which are stacked.",
                angle=shown(angle),
                **names,
            )
            yield finding(
                "gravity-differs", "error", message, cure, [axis], angle, SAME_DOWN_DEGREES, "°"
            )
        elif not math.isclose(axis.gravity, other.gravity, rel_tol=0.01):
            message = Text(
                "Gravity differs between {axis} and {other}, which are stacked.", **names
            )
            value, limit = axis.gravity / 1000, other.gravity / 1000
            yield finding("gravity-differs", "warning", message, cure, [axis], value, limit, "m/s²")


def _not_bearings(axis: Axis) -> Iterator[Finding]:
    if not axis.bearings:
        message = Text("{axis} has no bearings.", axis=axis.label)
        cure = Text("Add its carriages, bushings or units.")
        yield finding("no-bearing", "error", message, cure, [axis], 0, 1)
    for bearing in axis.bearings:
        if not (bearing.part.is_bearing and bearing.part.rating):
            message = Text(
                "{part} is listed as a bearing, but {designation} has no load ratings.",
                part=bearing.label,
                designation=bearing.part.designation,
            )
            cure = Text("List only carriages, bushings and units as bearings.")
            yield finding("no-bearing", "error", message, cure, [bearing])


def _unknown_masses(axis: Axis) -> Iterator[Finding]:
    errors = [item for item in axis.findings if item.severity == "error"]
    named = {name for item in errors for name in item.keys or item.objects}
    for mass in axis.masses:
        if mass.mass_kg is None and not {mass.key, mass.label} & named:
            message = Text("The mass of {part} is unknown.", part=mass.label)
            cure = Text("Give it a mass, a density or a material.")
            yield finding("unknown-mass", "error", message, cure, [mass])


def _unknown_moves(axis: Axis) -> Iterator[Finding]:
    known = {*DURING, *(move.name for move in axis.motion.moves)}
    for load in loads_of(axis):
        if load.during not in known:
            message = Text(
                "{load} acts during '{move}', but the axis has no move of that name.",
                load=load.label,
                move=load.during,
            )
            cure = Text("Choose always, forward, backward, standstill or the name of a move.")
            yield finding("unknown-move", "error", message, cure, [load])


def _unplaced(carried: Axis) -> Iterator[Finding]:
    layout = lay_out(carried)
    if layout and layout.stops is None:
        message = Text(
            "The carried axis {axis} has no guide, so its slide's positions are unknown.",
            axis=carried.label,
        )
        cure = Text("Put its bearings on their guides.")
        yield finding("off-guide", "error", message, cure, carried.bearings)


def _out_of_range(axis: Axis) -> Iterator[Finding]:
    for name, value, low, high in _ranges(axis):
        if value is not None and not low <= value <= high:
            limit = high if value > high else low
            message = Text(
                "{name} is {value}, beyond {limit}, so nothing can be worked out with it.",
                name=name,
                value=shown(value),
                limit=shown(limit),
            )
            cure = Text("Correct it, or leave it unset.")
            yield finding("out-of-range", "error", message, cure, [axis], value, limit)


def _ranges(axis: Axis) -> Iterator[tuple[str, float | None, float, float]]:
    motion = axis.motion
    yield Text("The reliability"), axis.reliability, 1.0, RELIABILITY_FACTORS[-1][0]
    yield Text("The load factor"), axis.load_factor, 1.0, 100.0
    yield Text("The lubrication factor"), axis.lubrication_factor, 0.001, 1.0
    yield Text("The hardness factor"), axis.hardness_factor, 0.001, 1.0
    yield Text("The static hardness factor"), axis.static_hardness_factor, 0.001, 1.0
    yield Text("The length of the downward direction"), math.hypot(*axis.down), 1e-9, LARGEST
    yield Text("Gravity"), axis.gravity, 0.0, LARGEST
    yield Text("The bearing stiffness"), axis.bearing_stiffness, 0.001, LARGEST
    yield Text("The drive stiffness"), axis.drive_stiffness, 0.001, LARGEST
    yield Text("The clearance"), axis.clearance_mm, 0.0, LARGEST
    yield Text("The friction"), axis.friction, 0.0, LARGEST
    yield Text("The required frequency"), axis.required_frequency_hz, 0.0, LARGEST
    yield Text("The emergency deceleration"), motion.emergency_deceleration, 0.0, LARGEST
    for beam in axis.beams:
        section, name = beam.section, Text("A size or modulus of {beam}", beam=beam.label)
        sizes = section.area, section.about_y, section.about_z, section.torsion, beam.length_mm
        for size in (*sizes, beam.youngs_modulus, beam.shear_modulus):
            yield name, size, 1e-6, LARGEST
        yield Text("A mass"), beam.mass_kg, 0.0, LARGEST
    yield Text("The temperature"), axis.temperature, -273.15, LARGEST
    yield Text("The required life"), axis.required_life_km, 0.0, LARGEST
    yield Text("The required life"), axis.required_life_h, 0.0, LARGEST
    yield Text("The required static safety"), axis.required_safety, 0.0, LARGEST
    yield Text("The allowed deflection"), axis.allowed_deflection_mm, 0.0, LARGEST
    reach = Text("The distance of a point from the origin")
    yield from ((reach, math.hypot(*point), 0.0, LARGEST) for point in _points(axis) if point)
    yield Text("The start of the stroke"), motion.stroke_start_mm, -LARGEST, LARGEST
    yield Text("The stroke"), motion.stroke_mm, 0.0, LARGEST
    yield Text("The number of cycles per minute"), motion.cycles_per_minute, 0.0, LARGEST
    speed, ramp, mass = Text("A speed"), Text("An acceleration"), Text("A mass")
    sources: list[Motion | Move] = [motion, *motion.moves]
    for source in sources:
        yield speed, source.speed, 0.0, LARGEST
        yield ramp, source.acceleration, 0.0, LARGEST
        yield ramp, source.deceleration, 0.0, LARGEST
    distance, dwell = Text("The distance of a move"), Text("A dwell")
    for move in motion.moves:
        yield distance, move.distance_mm, -LARGEST, LARGEST
        yield dwell, move.dwell_s, 0.0, LARGEST
    if len(table := table_of(axis.masses)):
        yield mass, float(table[:, KG].min()), 0.0, LARGEST
        yield mass, float(table[:, KG].max()), 0.0, LARGEST
        yield reach, float(np.abs(table[:, CENTER]).max()), 0.0, LARGEST
        yield Text("An inertia"), float(np.abs(table[:, TENSOR]).max()), 0.0, LARGEST**2
    load = Text("A force or moment")
    for force in axis.forces:
        yield load, math.hypot(*force.force_n, *force.moment_nmm), 0.0, LARGEST
    for support in axis.supports:
        length = math.hypot(*support.direction)
        yield Text("The length of a support's direction"), length, 1e-9, LARGEST


def _points(axis: Axis) -> Iterator[Vec | None]:
    yield from (axis.drive_mm, *axis.further_drives_mm, axis.tool_point_mm)
    yield from (bearing.frame.origin for bearing in axis.bearings)
    yield from (force.at_mm for force in axis.forces)
    yield from (support.at_mm for support in axis.supports)
