"""Accounts for every solid at a slide: it is counted, or named in a finding, or stands still."""

from __future__ import annotations

from linearguides.catalog.types import Vec
from linearguides.document.accounting import left_out, listing, strays
from linearguides.document.accounting.surroundings import surroundings_of
from linearguides.document.machine import Instances, Machine, Slide
from linearguides.scene import masses
from linearguides.scene.instances import Instance
from linearguides.scene.mass_findings import names_of
from linearguides.sizing.findings import assumed
from linearguides.sizing.mass_table import table_of
from linearguides.sizing.result import Finding, Mass
from linearguides.text import Text


class _Weights:
    """Those of one slide, kept as long as the machine is."""

    def __init__(self, slide: Slide, machine: Machine) -> None:
        self._changed, self._guides_move = machine.watch(), slide.guides_move
        self._last: tuple[object, masses.Weighing] | None = None

    def of(
        self, parts: Instances, pieces: set[str], default: tuple[float | None, str]
    ) -> tuple[list[Mass], list[Finding]]:
        last, self._last = self._last, None
        if last and last[0] == (pieces, default) and last[1].follow(self._changed):
            weighing = last[1]
        else:
            counted = (each for key, each in parts.items() if key not in pieces)
            weighing = masses.Weighing(counted, *default, with_corners=self._guides_move)
        self._changed.clear()
        self._last = (pieces, default), weighing
        return list(weighing.masses), list(weighing.findings)


def count(
    slide: Slide, machine: Machine, default: tuple[float | None, str], down: Vec
) -> tuple[list[Mass], list[Finding]]:
    """The masses that move rigidly with the slide, and what is in doubt about them.

    `default` is the axis's density in kg/mm³, with its material's name.
    """
    parts = machine.rigid_parts(slide)
    if not slide.bearings:
        return masses.weigh(parts.values(), *default)
    around = surroundings_of(slide, machine)
    pieces = [
        piece
        for piece, host in around.pieces()
        if piece.key in parts and host.key in parts and _is_included(piece, host, default)
    ]
    if _Weights not in slide.kept:
        slide.kept[_Weights] = _Weights(slide, machine)
    weights, findings = slide.kept[_Weights].of(parts, {each.key for each in pieces}, default)
    if pieces:
        message = Text(
            "Taken as pieces of the bearing or guide around them, and not weighed again: {parts}.",
            parts=names_of(pieces),
        )
        findings.append(assumed(message, Text("Add what weighs more as a mass."), pieces))
    table = table_of(weights)
    findings += listing.about(slide, machine, around, weights, table)
    findings += strays.about(slide, around, weights, table)
    findings += left_out.about(slide, around, weights, default, down)
    return weights, findings


def _is_included(piece: Instance, host: Instance, default: tuple[float | None, str]) -> bool:
    """Not if the host is weighed by its volume, or the user made the piece the heavier one."""
    (inner, outer), _ = masses.weigh([piece, host], *default)
    is_a_load = masses.is_set_by_user(inner) and (inner.mass_kg or 0.0) > (outer.mass_kg or 0.0)
    return masses.is_given_whole(outer) and not is_a_load
