"""One sentence for an axis: what decides its verdict, with the figure and its limit."""

from __future__ import annotations

import math
from dataclasses import replace

from linearguides.sizing.answer import phrases
from linearguides.sizing.checks.requirements import LIFE_H, LIFE_KM, SAFETY, Demand
from linearguides.sizing.checks.verdict import Verdict
from linearguides.sizing.result import AxisResult, BearingResult, Finding
from linearguides.sizing.working.bearings import MARGINAL
from linearguides.text import Text
from linearguides.wording.numbers import ENDLESS, Numeral, shown, shown_apart, with_unit

AMPLE = 100.0
"""More times the required life than this is not spelled out."""


def with_headline(result: AxisResult, verdict: Verdict | None = None) -> AxisResult:
    """With `headline` and `worst_bearing`. An axis that could not be rated has no verdict."""
    worst = _worst_bearing(result, verdict)
    headline = _passes(result, verdict, worst) if result.passed else _fails(result, worst)
    return replace(result, headline=headline, worst_bearing=worst.key if worst else "")


def _worst_bearing(result: AxisResult, verdict: Verdict | None) -> BearingResult | None:
    """One that fails a demand; else the shortest-lived, unless another is nearly at a limit."""
    if verdict is None or not verdict.demands:
        return None
    tightest = _tightest(verdict)
    if tightest.margin < MARGINAL:
        return result.bearings[tightest.index]
    rated = [bearing for bearing in result.bearings if bearing.rated]
    return min(rated, key=_endurance, default=None)


def _tightest(verdict: Verdict) -> Demand:
    return min(verdict.demands, key=lambda demand: round(demand.margin, 9))


def _endurance(bearing: BearingResult) -> tuple[float, ...]:
    """Rounded, so that the first of equal bearings is named."""
    figures = bearing.life_km, bearing.static_safety
    return tuple(float(f"{figure or math.inf:.9g}") for figure in figures)


def _fails(result: AxisResult, worst: BearingResult | None) -> Text:
    errors = [item for item in result.findings if item.severity == "error"]
    reason = min(errors, key=phrases.precedence)
    if needed := phrases.needed(reason, errors):
        return Text("Needs {input}", input=needed)
    said = _naming(worst, phrases.failure(reason), reason)
    for item in result.findings:
        if item.decides and item.setting == "speed":
            return Text(
                "Needs the speed: with the load factor of {factor} for any speed, {reason}",
                factor=shown(item.value or 0.0),
                reason=said,
            )
    if any(item.decides for item in result.findings):
        return Text("Fails on an assumption: {reason}", reason=said)
    return Text("Fails: {reason}", reason=said)


def _naming(worst: BearingResult | None, said: str, reason: Finding | None = None) -> str:
    """The phrase, and the worst bearing unless the finding is about that one already."""
    if worst is None or (reason and reason.keys[:1] == (worst.key,) and worst.label in said):
        return said
    if reason and not phrases.has_figures(reason):
        return said
    return Text("{reason} (worst bearing: {part})", reason=said, part=worst.label)


def _passes(result: AxisResult, verdict: Verdict | None, worst: BearingResult | None) -> Text:
    said = _achieved(result, verdict, worst) if verdict and worst else Text("nothing is loaded")
    warnings = [item for item in result.findings if item.severity == "warning"]
    if not warnings:
        if result.status == "marginal" and verdict and worst:
            return Text("Passes narrowly: {reason}", reason=_met(_tightest(verdict), worst))
        return Text("Passes: {reason}", reason=said)
    if any(item.code == "unloaded" for item in warnings):
        return Text("Needs its moving parts or its loads")
    opening = (
        Text("Passes with a warning")
        if len(warnings) == 1
        else Text("Passes with {count} warnings", count=len(warnings))
    )
    values = {"passes": opening, "reason": said}
    first = min(warnings, key=lambda item: (not item.decides, not phrases.is_of_the_layout(item)))
    if brief := phrases.warning(first):
        return Text("{passes}: {warning}; {reason}", warning=brief, **values)
    return Text("{passes}: {reason}. {warning}", warning=first.message, **values)


def _achieved(result: AxisResult, verdict: Verdict, worst: BearingResult) -> str:
    """Of what was asked for, that which is met most narrowly."""
    axis = verdict.analysis.axis
    own = [demand for demand in verdict.demands if result.bearings[demand.index] is worst]
    asked = (LIFE_KM, LIFE_H, *([SAFETY] if axis.required_safety else []))
    told = [demand for demand in own if demand.kind in asked or demand.margin < MARGINAL]
    options = [(demand.margin, _met(demand, worst)) for demand in told]
    limits = (
        ("deflection-too-large", axis.allowed_deflection_mm),
        ("frequency-too-low", axis.required_frequency_hz),
    )
    margins = {margin.code: margin.ratio for margin in verdict.margins()}
    for code, limit in limits:
        if limit and 0 < (margin := margins.get(code, 0.0)) < math.inf:
            value = limit * margin if code == "frequency-too-low" else limit / margin
            options.append((margin, _naming(worst, phrases.against(code, value, limit))))
    return min(options, key=lambda option: option[0])[1] if options else _figures(worst)


def _met(demand: Demand, worst: BearingResult) -> str:
    kind, part = demand.kind, worst.label
    value, limit = shown_apart(demand.value, demand.limit)
    if kind is SAFETY and math.isfinite(demand.value):
        return phrases.against(kind.code, demand.value, demand.limit, part=part)
    if not kind.is_minimum:
        return Text(
            "the {figure} of {part} is {value} {unit}; {limit} allowed",
            **{"figure": kind.name, "part": part, "value": value, "limit": limit},
            unit=kind.unit,
        )
    if kind is SAFETY:
        return _figures(worst)
    required = Numeral(f"{shown(demand.limit)} {kind.unit}")
    if demand.margin > AMPLE or demand.value > ENDLESS > demand.limit:
        life = with_unit(demand.value, kind.unit)
        return Text("{part} lasts {life}; {limit} required", part=part, life=life, limit=required)
    times = shown_apart(demand.margin, 1.0)[0]
    return Text(
        "{part} lasts {times} times the {limit} required", part=part, times=times, limit=required
    )


def _figures(worst: BearingResult) -> Text:
    """Where nothing was asked for."""
    if worst.static_safety is None:
        return Text("{part} carries no load", part=worst.label)
    values = {"part": worst.label, "safety": shown(worst.static_safety)}
    if worst.life_km is None:
        return Text("{part} has a static safety of {safety}", **values)
    life = with_unit(worst.life_km, "km")
    return Text("{part} lasts {life}, with a static safety of {safety}", life=life, **values)
