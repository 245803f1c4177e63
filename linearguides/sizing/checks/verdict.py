"""Every check that can fail an axis whose input is complete. `rate` and `suggest` share them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from linearguides.sizing.analysis import Analysis
from linearguides.sizing.checks.completeness import is_sound
from linearguides.sizing.checks.fit import fit_findings
from linearguides.sizing.checks.operating_conditions import condition_findings
from linearguides.sizing.checks.requirements import Demand, demands_of, failures
from linearguides.sizing.checks.shafts import shaft_findings, stress_limit
from linearguides.sizing.checks.slide import constraint_errors, locking
from linearguides.sizing.checks.stiffness import deflection_findings, frequency_findings
from linearguides.sizing.result import Finding
from linearguides.sizing.stiffness.deflection import Deflection
from linearguides.sizing.stiffness.machine import Machine
from linearguides.sizing.stiffness.modes import Modes, lowest_modes
from linearguides.text import Text


class Margin(NamedTuple):
    """Of a limit on the axis as a whole."""

    ratio: float
    """Above 1 when it is met."""
    name: str
    code: str
    """Of the finding when it is not."""


class Verdict:
    """Each check runs when it is first asked for."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis

    @cached_property
    def fit(self) -> list[Finding]:
        analysis = self.analysis
        return list(fit_findings(analysis.layout, analysis.cycle, analysis.stroke_start_mm))

    @cached_property
    def unconstrained(self) -> list[Finding]:
        return list(constraint_errors(self.analysis))

    @cached_property
    def demands(self) -> list[Demand]:
        """None where the slide is not held: its loads are then no basis for a figure."""
        return [] if self.unconstrained else demands_of(self.analysis)

    @cached_property
    def machine(self) -> Machine:
        return Machine(self.analysis, is_sound)

    @cached_property
    def deflection(self) -> Deflection:
        """Like the modes, it means nothing where the slide is not held."""
        return Deflection(self.machine)

    @cached_property
    def modes(self) -> Modes:
        return lowest_modes(self.machine)

    @cached_property
    def conditions(self) -> list[Finding]:
        """On speed, temperature and the like, and on locking, the guides and stiffness."""
        return list(self._conditions())

    def _conditions(self) -> Iterator[Finding]:
        axis = self.analysis.axis
        yield from condition_findings(self.analysis)
        yield from locking(self.analysis)
        if self.unconstrained:
            return
        yield from shaft_findings(self.analysis)
        if axis.allowed_deflection_mm is not None:
            yield from deflection_findings(self.deflection, axis.allowed_deflection_mm)
        if axis.required_frequency_hz:
            yield from frequency_findings(self.modes, axis.required_frequency_hz)

    def findings(self) -> Iterator[Finding]:
        """The cheap ones first, for a caller that stops at the first error."""
        yield from self.fit
        yield from self.unconstrained
        yield from failures(self.analysis, self.demands)
        if "conditions" not in vars(self):
            found = []
            for item in self._conditions():
                found.append(item)
                yield item
            self.conditions = found
        else:
            yield from self.conditions

    def margins(self) -> list[Margin]:
        """The least of each kind. Deflection and modes are only worked out for a limit."""
        if self.unconstrained:
            return []
        axis, found = self.analysis.axis, []
        if axis.allowed_deflection_mm is not None and self.deflection.held_mm:
            ratio = axis.allowed_deflection_mm / self.deflection.held_mm
            found.append(Margin(ratio, Text("deflection"), "deflection-too-large"))
        if axis.required_frequency_hz and self.modes.frequency_hz:
            ratio = self.modes.frequency_hz / axis.required_frequency_hz
            found.append(Margin(ratio, Text("natural frequency"), "frequency-too-low"))
        if ratios := [stress_limit(guide) / s for guide, s in self.analysis.stresses if s]:
            found.append(Margin(min(ratios), Text("bending stress"), "shaft-stress"))
        return found
