"""How the guides were taken to be held, and beams that hold nothing."""

from __future__ import annotations

from collections.abc import Iterator

from linearguides.sizing.analysis import Analysis
from linearguides.sizing.findings import assumed, finding, shown
from linearguides.sizing.layout.holds import Held
from linearguides.sizing.layout.tracks import width_of
from linearguides.sizing.result import Finding, Severity
from linearguides.text import Text

SPACER_WIDTHS = 2.0
"""What lies between a rail and its beam is a spacer if it is no thicker than this."""


def guideway_findings(analysis: Analysis) -> Iterator[Finding]:
    axis, holding = analysis.axis, analysis.guideway.holding
    for beam in holding.idle_beams:
        message = Text(
            "{beam} is given as a beam, but no guide of this axis runs along it, so it does not "
            "count.",
            beam=beam.label,
        )
        cure = Text("Choose the part that the guides are fixed to, or remove this beam.")
        yield finding("idle-beam", "warning", message, cure, [beam])
    for held in holding.guides:
        yield from _guide(held, axis.shaft_ends)
    yield from off_beams(analysis)
    yield from shared_guides(analysis)
    for held in (*holding.beams, *holding.guides):
        if held.by == "root":
            ((start, end),) = held.holds.rigid_spans
            message = Text(
                "{beam} is a cantilever, held rigidly from {start} to {end} mm of its {length} mm.",
                beam=held.owner.label,
                start=f"{start:.0f}",
                end=f"{end:.0f}",
                length=f"{held.holds.length_mm:.0f}",
            )
            cure = Text("If its screws hold another stretch, set HeldFrom and HeldTo on the beam.")
            yield assumed(message, cure, [held.owner])
        if held.beam and held.by == "ends" and not (held.beam.ends or axis.shaft_ends):
            message = Text(
                "{beam} is pinned at its ends. Clamped, it would sag about a quarter as much.",
                beam=held.owner.label,
            )
            cure = Text("Say whether its ends are clamped.")
            yield assumed(message, cure, [held.owner], setting="shaft_ends")
    yield from _ties(analysis)


def _guide(held: Held, ends: str | None) -> Iterator[Finding]:
    guide, label = held.owner, held.owner.label
    if held.by == "support" and not held.base and not held.bends:
        message = Text("{guide} is taken as fixed to a rigid bed all along.", guide=label)
        cure = Text("If it spans freely, or lies on a tube or an extrusion, use add_beam.")
        yield assumed(message, cure, [guide], setting="add_beam")
    elif held.by == "support" and held.base and held.bends:
        message = Text(
            "Past the end of {beam}, {guide} is taken to overhang freely.",
            beam=held.base.owner.label,
            guide=label,
        )
        yield assumed(message, Text("Choose a beam that runs under all of it."), [guide])
    elif held.is_shaft and held.by == "ends" and not held.beam:
        message = (
            Text("{shaft} has no shaft blocks, so it is clamped at its ends.", shaft=label)
            if ends == "clamped"
            else Text("{shaft} has no shaft blocks, so it is pinned at its ends.", shaft=label)
        )
        cure = Text("Model the shaft blocks, and set shaft_ends to clamped or pinned.")
        yield assumed(message, cure, [guide], setting="shaft_ends")
    elif held.is_shaft and held.track and held.track.blocks and ends is None:
        message = Text(
            "{shaft} is clamped in its blocks. Pinned, it would sag up to five times as much.",
            shaft=label,
        )
        cure = Text("Set shaft_ends to clamped or pinned.")
        yield assumed(message, cure, [guide], setting="shaft_ends")
    elif held.by == "ends" and not held.beam:
        message = Text("With shaft_ends set, {rail} spans freely between its ends.", rail=label)
        yield assumed(
            message,
            Text("If it is bolted down all along, unset shaft_ends."),
            [guide],
            setting="shaft_ends",
        )
    if held.bends and not held.is_shaft and not held.beam:
        message = Text(
            "The section of {rail} is estimated from its size and mass, on the soft side.",
            rail=label,
        )
        cure = Text("To use that of its solid, give it to add_beam.")
        yield assumed(message, cure, [guide], setting="add_beam")


def off_beams(analysis: Analysis) -> Iterator[Finding]:
    """Where a load reaches its beam through something that is taken as rigid."""
    for held in analysis.guideway.holding.guides:
        if held.base is None or held.track is None:
            continue
        names = {"guide": held.owner.label, "beam": held.base.owner.label}
        width, start = width_of(held.track.guide.part), held.base.rear_mm[0]
        holds = (held.rear_mm[0] + hold.at_mm - start for hold in held.holds.holds)
        past = max(max(-x, x - held.base.holds.length_mm) for x in holds)
        if past > width:
            value, is_far = past, True
            message = Text(
                "{guide} is held up to {value} mm past the end of {beam}. What joins them there "
                "is taken as rigid.",
                value=shown(value),
                **names,
            )
        elif not held.touches_base:
            value, is_far = held.gap_mm, held.gap_mm > SPACER_WIDTHS * width
            message = Text(
                "{guide} lies {value} mm from {beam}, so it does not stiffen it. What joins them "
                "is taken as rigid.",
                value=shown(value),
                **names,
            )
        else:
            continue
        cure = Text("Choose the part that the guides are fixed to, or check the joint yourself.")
        severity: Severity = "warning" if is_far and analysis.axis.limits_stiffness else "note"
        parts = [held.owner, held.base.owner]
        yield finding("off-beam", severity, message, cure, parts, value, None, "mm")


def shared_guides(analysis: Analysis) -> Iterator[Finding]:
    axis, members = analysis.axis, analysis.guideway.members
    if axis.neighbours and members:
        message = Text(
            "{axes} runs on the same guides and bends them too. That is not added here.",
            axes=", ".join(other.label for other in axis.neighbours),
        )
        cure = Text("Add up the sag of both slides, and hold that against your limit.")
        severity: Severity = "warning" if axis.limits_stiffness else "note"
        yield finding("shared-guide", severity, message, cure, (m.held.owner for m in members))


def _ties(analysis: Analysis) -> Iterator[Finding]:
    ties, members = analysis.guideway.holding.ties, analysis.guideway.members
    guides = [member.held.owner for member in members if member.held.moves]
    if ties is None:
        return
    cure = Text("If a plate or a table joins them, model it and add it to the moving parts.")
    if ties.is_inferred:
        message = Text(
            "A load lies between the moving guides' ends, so a rigid table is taken to join them."
        )
        yield assumed(message, Text("Model the table, or give the load its real place."))
    elif guides:
        message = Text(
            "The moving guides bend wherever no modelled part of the slide holds them. All forces "
            "act through the part at the tool, or else at the greatest load."
        )
        yield assumed(message, cure, guides)
