"""The plausible ranges of what holds and drives a slide: ends, drives, stiffness and play.

Under a limit on deflection or frequency, those of the other axes in its stack count too.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from linearguides.sizing.analysis import Analysis
from linearguides.sizing.answer.default import MORE_IS_BETTER, MORE_IS_WORSE, Default
from linearguides.sizing.checks.completeness import is_sound
from linearguides.sizing.duty.applied_loads import NEWTON
from linearguides.sizing.duty.stack import carried_axes
from linearguides.sizing.findings import shown
from linearguides.sizing.mechanics.sections import YOUNGS_MODULUS
from linearguides.sizing.model import Axis
from linearguides.sizing.result import AxisResult
from linearguides.sizing.stiffness.machine import Machine, is_same
from linearguides.text import Text

BELT_HZ = 10.0
"""Belts may be so soft that the slide rings on them at this frequency."""
SCREW_SHARE = 0.25
"""A screw's stiffness over E·d²/l: its core has 0.8 d, and its nut and bearing yield as much."""
BELT_N = 18_000.0
"""E·A of a GT2 belt, 6 mm wide, with glass cords. Both its strands have the guides' length."""
BELT_SPEED, BELT_KG = 200.0, 5.0
"""A slide that is at least so fast, in mm/s, and no heavier, mostly runs on such a belt."""
AS_RIGID = 1e3
"""A drive that is this many times as stiff as a screw counts as rigid."""


def ends(analysis: Analysis, _: AxisResult) -> Iterator[Default]:
    return _of_the_stack(analysis, lambda each: (*_shaft_ends(each), *_beam_ends(each)))


def drives(analysis: Analysis, result: AxisResult) -> Iterator[Default]:
    """For the loads, several drives may be belts. For the limits, none is softer than a screw.

    A belt would miss nearly every limit, so a note speaks of that. Only under a required
    frequency does it count, and only on a slide that is light and fast.
    """
    axis = analysis.axis
    if axis.further_drives_mm and not axis.drive_stiffness:
        kg = (result.moving_mass_kg or 1.0) / len(analysis.drives_mm)
        belt = min(kg * (2 * math.pi * BELT_HZ) ** 2 * NEWTON, _screw(analysis))
        said = Text("The drives are taken as rigid, so they take all of the moment between them.")
        yield replace(
            _rigid_drive(analysis, belt, said),
            applied=lambda axis, value: replace(
                axis, drive_stiffness=value, allowed_deflection_mm=None, required_frequency_hz=None
            ),
            is_apart=True,
        )
    if axis.limits_stiffness:
        yield from _of_the_stack(analysis, lambda each: _soft_drive(each, axis))


def give(analysis: Analysis, _: AxisResult) -> Iterator[Default]:
    """Deflection and frequency take the bearings as soft and loose as they may be."""
    if analysis.axis.limits_stiffness:
        with_play = analysis.axis.allowed_deflection_mm is not None
        yield from _of_the_stack(analysis, lambda each: _give(each, with_play))


def _of_the_stack(
    analysis: Analysis, find: Callable[[Analysis], Iterable[Default]]
) -> Iterator[Default]:
    yield from find(analysis)
    if not analysis.axis.limits_stiffness:
        return
    machine = Machine(analysis, is_sound)
    counted = range(len(machine.nodes)) if analysis.axis.required_frequency_hz else machine.chain
    for other in (machine.nodes[i].level.analysis for i in counted if i != machine.own):
        yield from (_on_other(other.axis, default) for default in find(other))


def _on_other(other: Axis, default: Default) -> Default:
    """No setting of the rated axis settles it."""

    def applied(axis: Axis, value: float) -> Axis:
        carriers = (replace(c, axis=c.axis and applied(c.axis, value)) for c in axis.carriers)
        carried = (applied(each, value) for each in axis.carried)
        axis = replace(axis, carriers=tuple(carriers), carried=tuple(carried))
        return default.applied(axis, value) if is_same(axis, other) else axis

    said = Text("On the axis {axis}: {said}", axis=other.label, said=default.said)
    return replace(default, setting="", applied=applied, said=said, parts=(other,))


def _shaft_ends(analysis: Analysis) -> Iterator[Default]:
    """Blocks are taken to clamp a shaft, and one without blocks to be pinned."""
    tracks = [t for t in analysis.layout.tracks if t.guide.part.kind == "shaft" and not t.supports]
    tracks = [t for t in tracks if not t.guide.part.is_supported]
    if analysis.axis.shaft_ends or not tracks or any(len(t.blocks) == 1 for t in tracks):
        return
    has_blocks, lacks_blocks = any(t.blocks for t in tracks), not all(t.blocks for t in tracks)
    said = (
        Text("A shaft without shaft blocks is taken to be pinned at its ends.")
        if lacks_blocks
        else Text("The shafts are taken to be clamped in their blocks.")
    )
    yield Default(
        *("shaft_ends", 0.0, -float(has_blocks), float(lacks_blocks), ""),
        lambda axis, way: replace(axis, shaft_ends="clamped" if way > 0 else "pinned"),
        said,
        (Text("Pinned, the axis fails."), Text("Clamped, the axis passes.")),
        Text("Set shaft_ends to clamped or pinned."),
        tuple(track.guide for track in tracks),
        is_choice=True,
    )


def _beam_ends(analysis: Analysis) -> Iterator[Default]:
    def clamped(axis: Axis, _: float) -> Axis:
        beams = (replace(beam, ends=beam.ends or "clamped") for beam in axis.beams)
        return replace(axis, beams=tuple(beams))

    spanning = (m.held.beam for m in analysis.guideway.members if m.held.by == "ends")
    pinned = tuple(beam for beam in spanning if beam and not beam.ends)
    if pinned and not analysis.axis.shaft_ends:
        turns = Text("Clamped, the axis passes.")
        yield Default(
            *("shaft_ends", 0.0, 0.0, 1.0, "", clamped),
            Text("{beam} is taken to be pinned at its ends.", beam=pinned[0].label),
            (turns, turns),
            Text("Say whether its ends are clamped."),
            pinned,
            is_choice=True,
        )


def _screw(analysis: Analysis) -> float:
    """In N/mm: of steel, as thick as the guides' nominal size, and as long as they are."""
    size = max(bearing.part.size for bearing in analysis.layout.bearings)
    length = max((track.length for track in analysis.layout.tracks), default=size)
    return SCREW_SHARE * YOUNGS_MODULUS * size**2 / length


def _soft_drive(analysis: Analysis, limited: Axis) -> Iterator[Default]:
    axis, softest = analysis.axis, _screw(analysis)
    if axis.drive_stiffness:
        return
    kg = sum(mass.mass_kg or 0.0 for each in (axis, *carried_axes(axis)) for mass in each.masses)
    is_belt = (analysis.cycle.top_speed or 0.0) >= BELT_SPEED and kg <= BELT_KG
    if limited.required_frequency_hz and is_belt and analysis.layout.tracks:
        softest = min(softest, 2 * BELT_N / max(track.length for track in analysis.layout.tracks))
    yield _rigid_drive(analysis, softest, Text("The drive is taken as rigid."))


def _rigid_drive(analysis: Analysis, softest: float, said: Text) -> Default:
    rigid = AS_RIGID * _screw(analysis)
    return Default(
        *("drive_stiffness", rigid, softest, rigid, "N/mm"),
        lambda axis, value: replace(axis, drive_stiffness=value),
        *(said, MORE_IS_BETTER, Text("Set drive_stiffness, above all for belts.")),
        is_rigid=True,
    )


def _give(analysis: Analysis, with_play: bool) -> Iterator[Default]:
    axis, gives = analysis.axis, {point.give for point in analysis.points}
    if len(gives) > 1:
        return
    give = gives.pop()
    if axis.clearance_mm is None and with_play:
        yield Default(
            *("clearance", give.loose, give.loose, (give.loose + give.tight) / 2, "mm"),
            lambda axis, play: replace(axis, clearance_mm=play),
            Text("The bearings have {value} mm of play, their loosest.", value=shown(give.loose)),
            MORE_IS_WORSE,
            Text(
                "Measure the play, or choose a tighter fit, and set {setting}.", setting="clearance"
            ),
        )
    if axis.bearing_stiffness is None:
        soft, stiff = give.soft / 1000, give.stiff / 1000
        yield Default(
            *("bearing_stiffness", soft, soft, stiff, "N/µm"),
            lambda axis, value: replace(axis, bearing_stiffness=value * 1000),
            Text("The bearings have {value} N/µm, the least of their range.", value=shown(soft)),
            MORE_IS_BETTER,
            Text("Set bearing_stiffness from the maker's diagram."),
        )
