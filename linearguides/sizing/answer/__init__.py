"""The result as users get it: a headline, the assumptions that decide it, and no repeats."""

from __future__ import annotations

from dataclasses import replace

from linearguides.sizing.answer.condensing import with_masses_condensed
from linearguides.sizing.answer.deciding import deciding_first
from linearguides.sizing.answer.headline import with_headline
from linearguides.sizing.answer.merging import merged
from linearguides.sizing.model import Axis
from linearguides.sizing.rate import judged, with_stiffness
from linearguides.sizing.result import AxisResult

__all__ = ["answer", "with_headline"]


def answer(axis: Axis) -> AxisResult:
    """`rate`, with its headline, its worst bearing and the assumptions that decide its verdict."""
    lighter = with_masses_condensed(axis)
    result, verdict = judged(lighter)
    findings = merged(result.findings, {part.key for part in (*axis.bearings, *axis.guides)})
    masses = axis.masses + result.masses[len(lighter.masses) :]
    result = replace(with_stiffness(result, verdict), findings=findings, masses=masses)
    if verdict is not None:
        result = replace(result, findings=deciding_first(result, verdict))
    return with_headline(result, verdict)
