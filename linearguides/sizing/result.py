"""The frozen result of sizing. Field names are those of the checker's JSON.

Points and directions are global. What does not apply or is unbounded is None, never NaN or inf.
"""

from __future__ import annotations

import struct
import zlib
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from linearguides.catalog.types import Vec

Severity = Literal["error", "warning", "note"]
Status = Literal["pass", "marginal", "fail"]
SEVERITIES = ("error", "warning", "note")
SHARE_KINDS = ("guides", "bearings", "play", "beam", "drive", "supports")


@dataclass(frozen=True)
class Finding:
    """Something the designer should know. An axis passes when it has no error."""

    code: str
    severity: Severity
    message: str
    objects: tuple[str, ...] = ()
    """Labels of the parts concerned."""
    keys: tuple[str, ...] = ()
    """The same parts, as instances that the window can select."""
    cure: str = ""
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    setting: str = ""
    """The axis's setting that would settle it, by its name in macros."""
    decides: bool = False
    """An assumption within whose plausible range the verdict turns. `limit` is where it turns."""


@dataclass(frozen=True)
class Mass:
    """One moving part or added mass."""

    key: str
    label: str
    mass_kg: float | None
    """None when it is unknown, which fails the axis."""
    center_mm: Vec | None
    """None for the middle of the bearings."""
    source: str = ""
    """Where the figure came from, in words."""
    during: str = "always"
    inertia_kg_mm2: tuple[Vec, Vec, Vec] | None = None
    """The tensor about its centre, along the global axes. None makes it a point."""
    corners_mm: tuple[Vec, ...] = ()
    """Of a box around its solid. Given where the guides move, to tell which parts tie them."""

    @cached_property
    def packed(self) -> bytes:
        """As 15 doubles: its mass, its centre, 1 if it has none, its tag, and its tensor.

        Thousands of these join into an array far quicker than their tuples do. The tag is 0 unless
        it is known, has a centre and always acts, so that no finding of sizing names it.
        """
        tensor = (term for row in self.inertia_kg_mm2 or ((0.0,) * 9,) for term in row)
        center = (*self.center_mm, 0.0) if self.center_mm else (0.0, 0.0, 0.0, 1.0)
        is_known = self.mass_kg is not None and self.mass_kg >= 0 and self.center_mm is not None
        tag = tag_of(self.key) if is_known and self.during == "always" else 0
        return struct.pack("15d", self.mass_kg or 0.0, *center, tag, *tensor)

    @cached_property
    def packed_corners(self) -> bytes:
        """Likewise, as 24 doubles or none."""
        terms = [term for corner in self.corners_mm for term in corner]
        return struct.pack("24d", *terms) if len(terms) == 24 else b""


def tag_of(key: str) -> int:
    """A number for a key. Two keys seldom share one."""
    return zlib.crc32(key.encode(errors="replace"))


@dataclass(frozen=True)
class Figure:
    """One line of the working, or of the mounting and lubrication data."""

    name: str
    symbol: str
    value: float | None
    unit: str
    source: str
    """The equation or table that it came from."""


@dataclass(frozen=True)
class PhaseLoad:
    """What the slide puts on one bearing point in one phase."""

    name: str
    distance_mm: float
    force_n: Vec
    moment_nmm: Vec
    load_n: float = 0.0
    """The combined load, before the load factor."""


@dataclass(frozen=True)
class BearingResult:
    """One bearing point. The bushings of a unit share its key."""

    key: str
    label: str
    designation: str
    position_mm: Vec
    status: Status
    """"pass", "marginal" or "fail". No bearing passes on loads that are not known."""
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    mean_load_n: float | None
    max_load_n: float | None
    phases: tuple[PhaseLoad, ...] = ()
    working: tuple[Figure, ...] = ()
    rated: bool = True
    """False when no figure could be worked out; None above then means unknown, not unbounded."""
    claims_life: bool = True
    """False for a plain bearing."""
    governing_position: str = ""
    """Where the carried slides stand when this bearing is worst off."""
    maker: str = ""
    source: str = ""


@dataclass(frozen=True)
class PhaseResult:
    """One phase of the cycle. Speeds (mm/s) and the drive force are positive forward."""

    name: str
    distance_mm: float
    duration_s: float | None
    start_speed: float | None
    end_speed: float | None
    acceleration: float
    drive_force_n: float | None


@dataclass(frozen=True)
class GuideResult:
    """A guide on which the axis runs, or a beam under it, and how it bends."""

    key: str
    label: str
    designation: str
    start_mm: Vec
    end_mm: Vec
    supports_mm: tuple[Vec, ...] = ()
    bending_line: tuple[tuple[Vec, Vec], ...] = ()
    """Points on the centre line, each with its displacement, where the slide sags most."""
    source: str = ""


@dataclass(frozen=True)
class AppliedForce:
    """An outside force and moment, where it is modelled."""

    key: str
    label: str
    at_mm: Vec
    force_n: Vec
    moment_nmm: Vec
    during: str = "always"
    stays: bool = False
    internal: bool = False
    any_direction: bool = False
    """Only the length of `force_n` counts."""


@dataclass(frozen=True)
class Share:
    """What one kind of part of one axis adds to the deflection."""

    axis: str
    """Its label."""
    kind: str
    """One of SHARE_KINDS."""
    name: str
    """Both in words, such as "the guides of X"."""
    deflection_mm: float
    """Along the worst deflection, so the shares add up to it. One that works against it is
    negative."""
    fraction: float
    cure: str
    keys: tuple[str, ...] = ()
    """The parts concerned."""


@dataclass(frozen=True)
class HeightCurve:
    """The tool's height under weight alone as one axis travels, with the others at mid-stroke."""

    axis: str
    points: tuple[tuple[float, float], ...]
    """Pairs of a position, measured like that axis's `stroke_mm`, and a height. Up is positive."""
    variation_mm: float
    """From the lowest to the highest."""
    levelled_mm: float
    """The same about the best straight line: what is left once the machine is levelled."""


@dataclass(frozen=True)
class SlideMotion:
    """How one rigid slide moves in a mode: a point p by `shift` + `turn` × (p - `center_mm`)."""

    key: str
    """That of its axis."""
    label: str
    center_mm: Vec
    """As modelled."""
    shift: Vec
    turn: Vec
    """In radians."""
    offset_mm: Vec
    """From where the slide is modelled to where it stands for this mode."""


@dataclass(frozen=True)
class Mode:
    """A natural vibration of the stack. Its shape is scaled to a largest movement of 1 mm."""

    frequency_hz: float
    description: str
    """Such as "The slide of Z rocks about X, mostly on the guides of X"."""
    position: str
    """Where the slides stand, in words."""
    slides: tuple[SlideMotion, ...] = ()
    lines: tuple[tuple[tuple[Vec, Vec], ...], ...] = ()
    """For each guide and beam that bends: points on its centre line, each with its movement. The
    points are where they stand for this mode, which differs from the model on a carried axis."""


@dataclass(frozen=True)
class AxisResult:
    """All that is known of one axis."""

    file: str
    label: str
    moving_mass_kg: float | None
    center_of_mass_mm: Vec | None
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    shaft_sag_mm: float | None
    tool_deflection_mm: float | None
    drive_force_n: float | None
    bearings: tuple[BearingResult, ...]
    findings: tuple[Finding, ...]
    masses: tuple[Mass, ...] = ()
    phases: tuple[PhaseResult, ...] = ()
    guides: tuple[GuideResult, ...] = ()
    inputs: tuple[Figure, ...] = ()
    """The settings as they were used, defaults filled in."""
    working: tuple[Figure, ...] = ()
    mounting: tuple[Figure, ...] = ()
    """Lubrication, clearance, mounting tolerances and screw torques."""
    direction: Vec | None = None
    """Forward."""
    down: Vec | None = None
    drive_mm: Vec | None = None
    stroke_mm: tuple[float, float] | None = None
    """Where the stroke starts and ends, along `direction` from the slide as modelled."""
    sag_along_stroke: tuple[tuple[float, float], ...] = ()
    """Pairs of a slide position, measured like `stroke_mm`, and the sag there."""
    tool_point_mm: Vec | None = None
    tool_tilt_arcmin: float | None = None
    clearance_tilt_arcmin: float | None = None
    key: str = ""
    headline: str = ""
    """One sentence: what decides the verdict, with its figure and its limit."""
    worst_bearing: str = ""
    """The key of the bearing with the least margin."""
    drives_mm: tuple[Vec, ...] = ()
    """A point on the line of each drive; the first is `drive_mm`."""
    forces: tuple[AppliedForce, ...] = ()
    beams: tuple[GuideResult, ...] = ()
    """Those under the guides. They have no designation."""
    deflection_mm: float | None = None
    """What `allowed_deflection` is held against: `tool_deflection_mm`, or without a tool point
    the slide's movement at its bearings. Both go through every axis below, play included."""
    deflection_vector_mm: Vec | None = None
    deflection_position: str = ""
    """Where the slides stand for it, in words."""
    deflection_shares: tuple[Share, ...] = ()
    """Of `deflection_mm`, largest first."""
    tool_heights: tuple[HeightCurve, ...] = ()
    """What a user can level out or map. One for this axis, then one for each axis below."""
    process_deflection_mm: float | None = None
    """What a user cannot: the most that the forces move the tool from where weight leaves it."""
    tool_play_mm: float | None = None
    """How far the tool can rattle without load, from side to side."""
    tool_stiffness_n_per_mm: tuple[float | None, float | None, float | None] | None = None
    """Along the global X, Y and Z, each where it is least. None along a drive taken as rigid."""
    tool_stiffness_bound_n_per_mm: tuple[float | None, float | None, float | None] | None = None
    """The same, with a figure along a rigid drive too. There the real one is lower."""
    natural_frequency_hz: float | None = None
    """The lowest of the whole stack, anywhere on the strokes."""
    modes: tuple[Mode, ...] = ()
    """The lowest few, at the position where the first is lowest."""
    taken_as_rigid: tuple[str, ...] = ()
    """What deflection, stiffness and modes leave out, each as a phrase: "the drive of X"."""

    @property
    def passed(self) -> bool:
        return all(finding.severity != "error" for finding in self.findings)

    @property
    def status(self) -> Status:
        """ "fail" with an error, "marginal" with a warning or a marginal bearing, else "pass"."""
        if not self.passed:
            return "fail"
        warned = any(finding.severity == "warning" for finding in self.findings)
        marginal = warned or any(bearing.status != "pass" for bearing in self.bearings)
        return "marginal" if marginal else "pass"


@dataclass(frozen=True)
class Suggestion:
    """A part that would pass in place of an axis's bearings."""

    designation: str
    maker: str
    life_km: float | None
    life_h: float | None
    static_safety: float | None
    dynamic_rating_100km_n: float | None
    """C on one basis for all makers."""
    margin: float | None
    """The least ratio of what it achieves to what is required."""
    limited_by: str
    replacements: tuple[tuple[str, str], ...] = ()
    """The key of each bearing, guide and fixture that changes, with its new designation."""
    warnings: tuple[str, ...] = ()
    """What the designer must adapt, such as the height or the hole pattern."""
    load_factor: float | None = None
    """That of its figures, which is the same for all the suggestions for an axis."""
    needs: tuple[str, ...] = ()
    """What else changes with it, in a few words each: a longer guide, a wider spacing."""
