"""Which defaults turn the verdict within their plausible range, and at which value."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from linearguides.errors import Error
from linearguides.sizing.analysis import Analysis
from linearguides.sizing.answer.default import Default
from linearguides.sizing.answer.margins import margin_of
from linearguides.sizing.answer.ranges import defaults_of, with_defaults_fixed
from linearguides.sizing.checks.verdict import Verdict
from linearguides.sizing.findings import finding
from linearguides.sizing.layout.tracks import lay_out
from linearguides.sizing.result import AxisResult, Finding
from linearguides.text import Text
from linearguides.wording.numbers import DIGITS, Numeral, shown

CLOSE_ENOUGH = 1e-3
"""The search ends when the margin is this near to 1."""
MOST_STEPS = 12


def deciding_first(result: AxisResult, verdict: Verdict) -> tuple[Finding, ...]:
    """The result's findings, after a warning for each deciding default in place of its note."""
    if verdict.unconstrained or any(item.severity == "error" for item in verdict.fit):
        return result.findings
    deciding = [*_deciding(result, verdict), *(item for item in result.findings if item.decides)]
    settled = {item.setting for item in deciding} - {""}
    settled |= {"load_factor"} if "speed" in settled else set()
    others = (
        item
        for item in result.findings
        if not item.decides and not (_is_note(item) and item.setting in settled)
    )
    return (*deciding, *others)


def _is_note(item: Finding) -> bool:
    return (item.code, item.severity) == ("assumed", "note")


def _deciding(result: AxisResult, verdict: Verdict) -> Iterator[Finding]:
    """One trial with every default at the end of its range clears most designs."""
    margin = margin_of(verdict)
    passes = margin >= 1
    if passes != result.passed:
        return
    ends = [(d, d.harsh if passes else d.mild) for d in defaults_of(verdict.analysis, result)]
    ends = [(default, end) for default, end in ends if end != default.value]
    trial = _Trial(verdict.analysis, margin)
    together = [(default, end) for default, end in ends if not default.is_apart]
    if len(together) > 1 and (trial.margin_with(together) >= 1) == passes:
        ends = [(default, end) for default, end in ends if default.is_apart]
    told = set()
    for default, end in ends:
        if default.setting in told:
            continue
        at_end = trial.margin_with([(default, end)])
        if (at_end >= 1) != passes:
            told |= {default.setting} - {""}
            limit = None if default.is_choice else trial.turning_value(default, end, at_end)
            yield _finding(default, passes, limit)


class _Trial:
    """The axis with other values in place of its defaults."""

    def __init__(self, analysis: Analysis, margin: float) -> None:
        self._analysis, self._margin = analysis, margin
        self._axis = with_defaults_fixed(analysis)

    def margin_with(self, values: Sequence[tuple[Default, float]]) -> float:
        axis = self._axis
        for default, value in values:
            axis = default.applied(axis, value)
        if all(default.is_factor for default, _ in values):
            return margin_of(Verdict(self._analysis.with_factors(axis)))
        same_parts = axis.bearings == self._axis.bearings
        layout = self._analysis.layout if same_parts else lay_out(axis)
        assert layout is not None
        try:
            return margin_of(Verdict(Analysis(axis, layout, self._analysis.stack)))
        except Error:  # Ramps may take a long duty cycle past the limit on phases.
            return self._margin

    def turning_value(self, default: Default, end: float, at_end: float) -> float:
        def margin_at(value: float) -> float:
            return self.margin_with([(default, value)])

        if default.is_rigid:
            first, second = (math.log(default.value), self._margin), (math.log(end), at_end)
            return math.exp(_where_one(lambda log: margin_at(math.exp(log)), first, second))
        return _where_one(margin_at, (default.value, self._margin), (end, at_end))


def _where_one(
    margin_at: Callable[[float], float], first: tuple[float, float], second: tuple[float, float]
) -> float:
    """Between two values with their margins, by the Illinois method on the margin's logarithm."""

    def log(margin: float) -> float:
        return math.log(min(max(margin, 0.02), 50.0))

    (old, at_old), (new, at_new) = (first[0], log(first[1])), (second[0], log(second[1]))
    for _ in range(MOST_STEPS):
        value = new - at_new * (new - old) / (at_new - at_old)
        at_value = log(margin_at(value))
        if abs(at_value) < CLOSE_ENOUGH:
            break
        if (at_value >= 0) != (at_new >= 0):
            old, at_old = new, at_new
        else:
            at_old /= 2
        new, at_new = value, at_value
    return value


def _on_the_passing_side(default: Default, limit: float) -> str:
    """Rounded so that the figure, if it is set, passes, and differs from the assumed one."""
    rounding = math.floor if default.harsh > default.mild else math.ceil
    for digits in range(DIGITS, 7):
        step = 10.0 ** (math.floor(math.log10(abs(limit) or 1.0)) + 1 - digits)
        figure = shown(abs(rounding(limit / step) * step), digits)
        if figure != shown(default.value, digits):
            break
    return figure


def _finding(default: Default, passes: bool, limit: float | None) -> Finding:
    turns = default.turns[0 if passes else 1]
    if limit is not None:
        figure, limit = _on_the_passing_side(default, limit), abs(limit)
        with_unit = Numeral(f"{figure} {default.unit}".strip())
        turns = Text(turns.template, limit=with_unit, figure=figure)
    message = Text("{assumed} {turns}", assumed=default.said, turns=turns)
    value = None if default.is_choice or default.is_rigid else default.value
    details = (default.parts, value, limit, default.unit)
    found = finding("assumed", "warning", message, default.cure, *details, setting=default.setting)
    return replace(found, decides=True)
