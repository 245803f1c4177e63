"""Which other parts would pass in an axis's layout."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from linearguides import catalog
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.sizing.analysis import Analysis
from linearguides.sizing.answer.condensing import with_masses_condensed
from linearguides.sizing.checks.close_bearings import close_bearings
from linearguides.sizing.checks.completeness import input_findings, refuse_past_limits
from linearguides.sizing.checks.design_rules import design_findings
from linearguides.sizing.checks.requirements import claims_life
from linearguides.sizing.checks.slide import jamming
from linearguides.sizing.checks.verdict import Verdict
from linearguides.sizing.duty.stack import Stack, stack_of
from linearguides.sizing.findings import finite
from linearguides.sizing.layout.tracks import (
    Layout,
    lay_out,
    length_of,
    sides_of,
)
from linearguides.sizing.makers import method_of, rating_of
from linearguides.sizing.model import Axis, Placed
from linearguides.sizing.result import Suggestion
from linearguides.sizing.selection.adaptations import adaptations, other_holders
from linearguides.sizing.selection.footing import Afterwards, Footing
from linearguides.sizing.selection.replacements import Swap, Swapper
from linearguides.text import Text

WITH_ANY_PART = ("overhead", "unknown-deflection", "unknown-frequency")
"""Warnings that no choice of part changes, so a suggestion does not repeat them."""
OVERSIZE = 1.35
"""In nominal size: about one step of a series."""


@dataclass(frozen=True)
class Plan:
    """What is to be done to the document to put a part in."""

    suggestion: Suggestion
    changes: tuple[tuple[Placed, Placed], ...]
    """Each part that changes or moves, before and after."""
    load_factor: float | None
    """To be set on the axis."""
    axis: Axis
    """With the new parts."""


def suggest(axis: Axis, parts: Iterable[CatalogPart] | None = None) -> list[Suggestion]:
    """The suitable parts with which the axis passes; by default of the catalog.

    Those that roll or slide as the present ones do come first, and of them the smallest. Each is
    judged by the same calculation and checks as in `rate`. While the axis's loads are unknown,
    none passes.
    """
    refuse_past_limits(axis)
    layout = lay_out(axis)
    if layout is None or any(item.severity == "error" for item in input_findings(axis)):
        return []
    swapper, footing = Swapper(with_masses_condensed(axis), layout), Footing(axis, layout)
    stack, slides = stack_of(axis, layout.frame), method_of(layout.bearings[0].part).is_plain
    forms = _forms(layout)
    offered = (
        p for p in (catalog.parts() if parts is None else parts) if p.is_bearing and p.rating
    )
    suitable = sorted((part for part in offered if _form(part) in forms), key=_size)
    shortlist = _Shortlist(axis, layout, is_open_ended=parts is not None)
    suggestions = []
    for part in sorted(suitable, key=lambda part: method_of(part).is_plain != slides):
        if not shortlist.wants(part):
            continue
        try:
            swapped = swapper.swap(part)
        except Error:
            continue
        if passing := _passing(part, swapped, footing, stack):
            suggestions.append(_rated(_suggestion(part, swapped), *passing))
            shortlist.note(part)
    return suggestions


def plan(axis: Axis, part: CatalogPart) -> Plan:
    """What changes if this part replaces the bearings. It has figures only if the axis passes.

    Raises Error if the part cannot take their place.
    """
    refuse_past_limits(axis)
    layout = lay_out(axis)
    if layout is None or not (part.is_bearing and part.rating):
        raise Error(
            Text(
                "{part} cannot replace the bearings of {axis}. Both must have load ratings.",
                part=part.designation,
                axis=axis.label,
            )
        )
    swapped = Swapper(axis, layout).swap(part)
    suggestion = _suggestion(part, swapped)
    is_complete = all(item.severity != "error" for item in input_findings(swapped.axis))
    if passing := is_complete and _passing(part, swapped, Footing(axis, layout), None):
        return Plan(
            _rated(suggestion, *passing), swapped.changes, passing[1].load_factor, swapped.axis
        )
    if not (is_complete and _verdict_if_passing(swapped.axis, swapped.layout, None)):
        warning = Text("With {part}, the axis does not pass.", part=part.designation)
        suggestion = replace(suggestion, warnings=(warning, *suggestion.warnings))
    return Plan(suggestion, swapped.changes, None, swapped.axis)


def rating_at_100_km(part: CatalogPart) -> float | None:
    """C on the one basis on which makers can be compared: C_50 = 1.26 C_100 for balls."""
    rating = rating_of(part)
    if not rating.distance_km:
        return None
    return rating.dynamic_n * (rating.distance_km / 100) ** (1 / rating.life_exponent)


class _Shortlist:
    """Leaves out parts that are far too large, where each takes long to rate.

    That is where guides bend or stiffness is limited. Each family keeps its smallest that passes.
    """

    def __init__(self, axis: Axis, layout: Layout, *, is_open_ended: bool) -> None:
        is_slow = axis.limits_stiffness or Analysis(axis, layout).guideway.members
        self._is_cut = is_slow and not is_open_ended
        self._needs_life = bool(axis.required_life_km or axis.required_life_h)
        self._present = max(bearing.part.size for bearing in layout.bearings)
        self._smallest: float | None = None
        self._families: set[tuple[str, str]] = set()

    def wants(self, part: CatalogPart) -> bool:
        if self._needs_life and method_of(part).is_plain:
            return False  # It claims none.
        if not self._is_cut or (part.maker, part.family) not in self._families:
            return True
        return part.size <= OVERSIZE * max(self._present, self._smallest or 0.0)

    def note(self, passing: CatalogPart) -> None:
        """They come smallest first."""
        self._smallest = self._smallest or passing.size
        self._families.add((passing.maker, passing.family))


class _Form(NamedTuple):
    """What a part must share with the present ones to be offered in their place."""

    kind: str
    shafts: int
    is_open: bool
    has_flange: bool
    is_metric: bool


def _form(part: CatalogPart) -> _Form:
    return _Form(
        part.kind.removeprefix("plain-"),
        len(sides_of(part)),
        rating_of(part).is_open,
        "flange_diameter" in part.dimensions,
        part.kind == "carriage" or float(part.size).is_integer(),
    )


def _forms(layout: Layout) -> set[_Form]:
    """Carriage for carriage, bushing for bushing, unit for unit; open only where it must be."""
    is_supported = any(track.supports or track.guide.part.is_supported for track in layout.tracks)
    present = (_form(bearing.part) for bearing in layout.bearings)
    forms = {form._replace(is_open=form.is_open or is_supported) for form in present}
    return forms | {form._replace(is_metric=True) for form in forms}


def _size(part: CatalogPart) -> tuple[float, float, float, str]:
    """By nominal size, then by rating, then by length."""
    return part.size, rating_at_100_km(part) or 0.0, length_of(part), part.designation


def _verdict_if_passing(axis: Axis, layout: Layout, stack: Stack | None) -> Verdict | None:
    if any(mass.mass_kg is None for mass in axis.masses):
        return None
    verdict = Verdict(Analysis(axis, layout, stack))
    return None if any(item.severity == "error" for item in verdict.findings()) else verdict


def _passing(
    part: CatalogPart, swapped: Swap, footing: Footing, stack: Stack | None
) -> tuple[Verdict, Afterwards] | None:
    verdict = _verdict_if_passing(footing.applied(swapped.axis, part), swapped.layout, stack)
    afterwards = verdict and footing.afterwards(swapped.axis, part, verdict)
    return (verdict, afterwards) if verdict and afterwards else None


def _suggestion(part: CatalogPart, swapped: Swap) -> Suggestion:
    """Without figures."""
    renamed = (new for old, new in swapped.changes if new.part is not old.part)
    holders = ((Text("another holder"), said) for said in other_holders(swapped.changes))
    needs = (*swapped.needs, *holders)
    adapted = adaptations(swapped.changes, swapped.layout.guides_move)
    return Suggestion(
        designation=part.designation,
        maker=part.maker,
        life_km=None,
        life_h=None,
        static_safety=None,
        dynamic_rating_100km_n=rating_at_100_km(part),
        margin=None,
        limited_by="",
        replacements=tuple((new.key, new.part.designation) for new in renamed),
        warnings=(*(said for _, said in needs), *adapted),
        needs=tuple(dict.fromkeys(need for need, _ in needs if need)),
    )


def _rated(suggestion: Suggestion, verdict: Verdict, afterwards: Afterwards) -> Suggestion:
    analysis = verdict.analysis
    margins = [(demand.margin, demand.kind.name) for demand in verdict.demands]
    margins += [(margin.ratio, margin.name) for margin in verdict.margins()]
    margin, limited_by = min(margins, key=lambda pair: pair[0])
    lasting = [c for c in analysis.capacities if claims_life(analysis, c)]
    life = finite(min((km for c in lasting for km in c.life_km), default=math.inf))
    found = (*verdict.conditions, *design_findings(analysis), *jamming(analysis))
    found += (*close_bearings(analysis),)
    doubts = [f.message for f in found if f.severity == "warning" and f.code not in WITH_ANY_PART]
    return replace(
        suggestion,
        life_km=life,
        life_h=analysis.cycle.hours(life),
        static_safety=finite(min(s for c in analysis.capacities for s in c.static_safety)),
        margin=finite(margin),
        limited_by=limited_by if math.isfinite(margin) else "",
        warnings=tuple(dict.fromkeys((*suggestion.warnings, *afterwards.said, *doubts))),
        load_factor=analysis.axis.load_factor,
    )
