"""From the description of an axis to its result."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.analysis import Analysis
from linearguides.sizing.checks.assumptions import assumptions, rigid_parts
from linearguides.sizing.checks.close_bearings import close_bearings
from linearguides.sizing.checks.completeness import input_findings, refuse_past_limits
from linearguides.sizing.checks.design_rules import design_findings
from linearguides.sizing.checks.guideway import guideway_findings
from linearguides.sizing.checks.idle_settings import idle_settings
from linearguides.sizing.checks.rating_assumptions import catalog_notes
from linearguides.sizing.checks.rigid_slide import rigid_slide
from linearguides.sizing.checks.slide import slide_warnings
from linearguides.sizing.checks.stiffness import process_findings, stack_notes, taken_as_rigid
from linearguides.sizing.checks.verdict import Verdict
from linearguides.sizing.duty.applied_loads import slide_body
from linearguides.sizing.duty.masses import lumped, lumped_masses
from linearguides.sizing.duty.stack import carried_axes
from linearguides.sizing.findings import finding
from linearguides.sizing.layout.tracks import lay_out
from linearguides.sizing.model import Axis, Force, Frame
from linearguides.sizing.mounting import mounting_data
from linearguides.sizing.result import (
    SEVERITIES,
    AppliedForce,
    AxisResult,
    BearingResult,
    Finding,
    Mass,
    PhaseResult,
)
from linearguides.sizing.stiffness.tool import clearance_tilt, stiffness_of
from linearguides.sizing.vectors import unit, vec
from linearguides.sizing.working.bearings import bearing_results, unrated
from linearguides.sizing.working.guides import guide_results, sag_along_stroke
from linearguides.sizing.working.inputs import input_figures
from linearguides.sizing.working.slide import axis_working
from linearguides.text import Text


def rate(axis: Axis) -> AxisResult:
    """Loads, life, static safety and findings. A bad design gives findings, never an exception.

    Raises Error past a limit on bearings, phases or stacking, or if the loads do not converge.
    """
    return with_stiffness(*judged(axis))


def judged(axis: Axis) -> tuple[AxisResult, Verdict | None]:
    """The result but for its figures of sag, deflection and modes, and the verdict behind it.

    There is no verdict where the loads could not be worked out.
    """
    refuse_past_limits(axis)
    findings = input_findings(axis)
    layout = lay_out(axis)
    if layout is None or any(item.code == "out-of-range" for item in findings):
        return without_figures(axis, findings), None
    findings += catalog_notes(layout)
    verdict = Verdict(Analysis(axis, layout))
    if any(item.severity == "error" for item in findings):
        return _without_loads(verdict, findings), None
    return _rated(verdict, findings), verdict


def without_figures(axis: Axis, findings: Iterable[Finding]) -> AxisResult:
    """The result of an axis that cannot be rated; the findings say why."""
    return AxisResult(
        file=axis.file,
        label=axis.label,
        key=axis.key,
        moving_mass_kg=None,
        center_of_mass_mm=None,
        life_km=None,
        life_h=None,
        static_safety=None,
        shaft_sag_mm=None,
        tool_deflection_mm=None,
        drive_force_n=None,
        bearings=tuple(unrated(bearing, bearing.frame.origin) for bearing in axis.bearings),
        findings=_in_order(findings),
        masses=(*axis.masses, *map(_carried_mass, carried_axes(axis))),
        tool_point_mm=axis.tool_point_mm,
    )


def _without_loads(verdict: Verdict, findings: Iterable[Finding]) -> AxisResult:
    """What the geometry and the motion alone say."""
    analysis = verdict.analysis
    axis, start = analysis.axis, analysis.stroke_start_mm
    rated_keys = {bearing.key for bearing in analysis.layout.bearings}
    result = without_figures(axis, [*findings, *verdict.fit])
    others = (bearing for bearing in result.bearings if bearing.key not in rated_keys)
    return replace(
        result,
        bearings=(*(unrated(p.bearing, p.position_mm) for p in analysis.points), *others),
        phases=_phases(analysis, None),
        guides=guide_results(analysis, analysis.guideway.holding.guides, with_loads=False),
        beams=guide_results(analysis, analysis.guideway.holding.beams, with_loads=False),
        forces=tuple(_applied(force, analysis.middle_mm) for force in axis.forces),
        inputs=tuple(input_figures(analysis)),
        direction=analysis.layout.frame.x,
        down=unit(axis.down),
        drive_mm=analysis.drives_mm[0],
        drives_mm=analysis.drives_mm,
        stroke_mm=(start, start + analysis.cycle.stroke_mm),
    )


def _rated(verdict: Verdict, found: Iterable[Finding]) -> AxisResult:
    analysis, is_held = verdict.analysis, not verdict.unconstrained
    findings = [*found, *verdict.findings(), *slide_warnings(analysis, is_held)]
    findings += (*design_findings(analysis), *close_bearings(analysis)) if is_held else ()
    findings += (*rigid_slide(verdict), *guideway_findings(analysis), *idle_settings(analysis))
    findings += assumptions(analysis)
    rigid = tuple(taken_as_rigid(verdict.machine)) if is_held else ()
    if is_held:
        findings += (*process_findings(verdict.deflection), *rigid_parts(analysis.axis, rigid))
        findings += stack_notes(verdict.machine)
    bearings = bearing_results(verdict, findings)
    findings += _governing_note(bearings)
    holding = analysis.guideway.holding
    guides = guide_results(analysis, holding.guides, with_loads=is_held)
    drive_forces = _drive_forces(analysis)
    mass, center = _moving_mass(analysis)
    is_rated = all(bearing.rated for bearing in bearings)
    life = _least(bearing.life_km for bearing in bearings) if is_rated else None
    in_service = [
        f for f, p in zip(drive_forces or (), analysis.cycle.phases, strict=False) if not p.is_stop
    ]
    return replace(
        _without_loads(verdict, findings),
        moving_mass_kg=mass,
        center_of_mass_mm=center,
        life_km=life,
        life_h=analysis.cycle.hours(life),
        static_safety=_least(bearing.static_safety for bearing in bearings) if is_rated else None,
        clearance_tilt_arcmin=clearance_tilt(analysis),
        drive_force_n=max(map(abs, in_service), default=None),
        bearings=bearings,
        phases=_phases(analysis, drive_forces),
        guides=guides,
        beams=guide_results(analysis, holding.beams, with_loads=is_held),
        taken_as_rigid=rigid,
        working=tuple(dict.fromkeys(axis_working(analysis))),
        mounting=mounting_data(analysis.axis, bearings, guides),
    )


def with_stiffness(result: AxisResult, verdict: Verdict | None) -> AxisResult:
    """With the figures that `judged` leaves out, where the slide is held."""
    if verdict is None or verdict.unconstrained:
        return result
    analysis, deflection = verdict.analysis, verdict.deflection
    result = replace(
        result,
        shaft_sag_mm=float(analysis.bending.sag.max()) if analysis.bending else None,
        sag_along_stroke=sag_along_stroke(analysis),
        deflection_mm=deflection.held_mm,
        deflection_vector_mm=deflection.vector_mm,
        deflection_position=deflection.position,
        deflection_shares=deflection.shares,
        tool_tilt_arcmin=deflection.tilt_arcmin,
        natural_frequency_hz=verdict.modes.frequency_hz,
        modes=verdict.modes.modes,
    )
    if analysis.axis.tool_point_mm is None:
        return result
    stiffness, bound = stiffness_of(verdict.machine)
    return replace(
        result,
        tool_deflection_mm=deflection.held_mm,
        tool_heights=tuple(deflection.heights()),
        process_deflection_mm=deflection.process_mm,
        tool_play_mm=deflection.play_mm,
        tool_stiffness_n_per_mm=stiffness,
        tool_stiffness_bound_n_per_mm=bound,
    )


def _applied(force: Force, middle: Vec) -> AppliedForce:
    return AppliedForce(
        *(force.key, force.label, force.at_mm or middle, force.force_n, force.moment_nmm),
        *(force.during, force.stays, force.internal, force.any_direction),
    )


def _in_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Errors first. Findings that say the same of different parts become one."""
    alike: dict[Finding, list[Finding]] = {}
    for item in findings:
        is_paired = len(item.keys) == len(item.objects)
        alike.setdefault(replace(item, objects=(), keys=()) if is_paired else item, []).append(item)
    joined = map(_about_all, alike.values())
    return tuple(sorted(joined, key=lambda item: SEVERITIES.index(item.severity)))


def _about_all(alike: list[Finding]) -> Finding:
    first = alike[0]
    if len(alike) == 1 or len(first.keys) != len(first.objects):
        return first
    labels = dict(pair for item in alike for pair in zip(item.keys, item.objects, strict=True))
    return replace(first, keys=tuple(labels), objects=tuple(labels.values()))


def _least(values: Iterable[float | None]) -> float | None:
    return min((value for value in values if value is not None), default=None)


def _governing_note(bearings: Sequence[BearingResult]) -> Iterator[Finding]:
    worst = min(bearings, key=lambda b: (b.life_km or np.inf, b.static_safety or np.inf))
    if worst.governing_position and worst.rated:
        message = Text(
            "{part} is worst off, with {position}.",
            part=worst.label,
            position=worst.governing_position,
        )
        cure = Text("Spread the bearings under that position, or shorten the carried stroke.")
        yield finding("governing-position", "note", message, cure, [worst])


def _carried_mass(axis: Axis) -> Mass:
    """A carried slide as one line of the mass table: where it is modelled, with every payload."""
    source = Text("the slide of a carried axis")
    layout = lay_out(axis)
    if layout is None or any(mass.mass_kg is None for mass in axis.masses):
        return Mass(axis.key, axis.label, None, None, source)
    total, center = lumped(lumped_masses(axis, layout.middle).values())
    return Mass(axis.key, axis.label, total, center if total else None, source)


def _moving_mass(analysis: Analysis) -> tuple[float, Vec | None]:
    """In the phase in which it is greatest, with the carried slides as they are modelled."""
    own = slide_body(analysis.axis.masses, (), analysis.samples, Frame(), analysis.middle_mm).mass
    own = own[own[:, 0].argmax()]
    lumps = [(own[0], vec(own[1:] / own[0]))] if own[0] else []
    carried = map(_carried_mass, carried_axes(analysis.axis))
    lumps += [(mass.mass_kg, mass.center_mm) for mass in carried if mass.center_mm]
    total, center = lumped(lumps)
    return float(total), vec(center) if total else None


def _drive_forces(analysis: Analysis) -> list[float] | None:
    """Of all the drives together, the greatest in each phase."""
    if analysis.friction_wrench is None:
        return None
    forces = analysis.drive_forces.sum(-1)
    pushes = analysis.samples.worst_of_phase(forces.max((0, 1)), 0)
    pulls = analysis.samples.worst_of_phase(-forces.min((0, 1)), 0)
    return (np.where(pushes >= pulls, pushes, -pulls) + 0.0).tolist()


def _phases(analysis: Analysis, drive_forces: Sequence[float] | None) -> tuple[PhaseResult, ...]:
    return tuple(
        PhaseResult(
            name=phase.name,
            distance_mm=phase.distance_mm,
            duration_s=phase.duration_s,
            start_speed=phase.speeds[0] if phase.speeds else None,
            end_speed=phase.speeds[1] if phase.speeds else None,
            acceleration=phase.acceleration,
            drive_force_n=drive_forces[index] if drive_forces else None,
        )
        for index, phase in enumerate(analysis.cycle.phases)
    )
