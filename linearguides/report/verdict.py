"""A report's outcome in one word, one sentence and an exit status."""

from __future__ import annotations

from dataclasses import dataclass

from linearguides.report.figures import counted
from linearguides.report.model import Report

PASSED, FAILED, INCOMPLETE = 0, 1, 2


@dataclass(frozen=True)
class Verdict:
    word: str
    """One of "pass", "fail" and "incomplete"."""
    reason: str
    exit_status: int


def verdict_of(report: Report) -> Verdict:
    """What could not be checked outweighs a failure, since more failures may hide in it."""
    if not report.complete:
        return Verdict("incomplete", _reason(report), INCOMPLETE)
    if not report.passed:
        return Verdict("fail", _reason(report), FAILED)
    return Verdict("pass", _reason(report), PASSED)


def _reason(report: Report) -> str:
    axes = counted(len(report.axes), "axis", "axes")
    passing = sum(axis.passed for axis in report.axes)
    findings = [*report.findings, *(f for axis in report.axes for f in axis.findings)]
    severities = [finding.severity for finding in findings]
    counts = (
        (severities.count("error"), "error", "errors"),
        (severities.count("warning"), "warning", "warnings"),
        (len(report.problems), "problem", "problems"),
    )
    start = f"{passing} of {axes} passed" if report.axes else "no axis was checked"
    return ", ".join([start, *(counted(*count) for count in counts if count[0])]) + "."
