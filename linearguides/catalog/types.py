"""What a catalog part is. Documents store these fields as JSON, so their names are a file format.

Lengths are in mm, forces in N, moments in N mm, masses in kg, times in s.

Every part has its own frame. X runs along the travel, and Z points away from the guide's mounting
face, toward the slide. A guide's origin is at its start: on a rail's bottom face, midway across, or
on a shaft's centre line. Any other part has its origin on that same line, at its own middle (midway
between the shafts for a two-shaft part), so it sits on its guide by a shift along X alone. A
bearing's mounting face looks toward +Z; a shaft block's foot and an open bushing's gap toward -Z.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

Vec = tuple[float, float, float]

BEARING_KINDS = ("carriage", "bushing", "plain-bushing", "unit")
GUIDE_KINDS = ("rail", "shaft")
FIXTURE_KINDS = ("shaft-block", "shaft-support")
KINDS = (*BEARING_KINDS, *GUIDE_KINDS, *FIXTURE_KINDS, "housing", "slide", "accessory")
RULES = (
    *("ntn-snr", "ewellix-ball", "ewellix-plain", "ewellix-lls", "schaeffler", "schaeffler-plain"),
    *("hiwin", "hiwin-mg", "thk", "thk-rail", "nbs", "igus-plain", "generic"),
)
UNDERSIZE = 0.03
"""A rod that is thinner than the bore by up to this share is the right one, with play."""
BALL_EXPONENT = 3.0
ROLLER_EXPONENT = 10 / 3


@dataclass(frozen=True)
class Rating:
    """What a bearing can carry, as printed for the whole part."""

    rules: str
    """The method that rates it; one of RULES."""
    dynamic_n: float
    """C; the maximum where there are two. A plain bearing's permissible load at 0.1 m/s."""
    static_n: float
    """C0; the maximum where there are two."""
    distance_km: float | None
    """The travel that C refers to. None for plain bearings, for which no life is claimed."""
    dynamic_min_n: float | None = None
    """C in the worst load direction, where the maker prints one."""
    static_min_n: float | None = None
    dynamic_fast_n: float | None = None
    """A plain bearing's permissible load at 4 m/s."""
    static_moments_nmm: Vec | None = None
    """M0 in roll, pitch and yaw (about X, Y and Z)."""
    dynamic_moments_nmm: Vec | None = None
    moment_factors: Vec | None = None
    """k in 1/mm for roll, pitch and yaw; 0 for a moment that the part cannot carry."""
    pair_moment_factors: Vec | None = None
    """k in 1/mm for two such parts that touch."""
    points: tuple[Vec, ...] = ((0.0, 0.0, 0.0),)
    """Where it takes the load, in its own frame: one point for each bushing of a unit."""
    bushing: str = ""
    """The series of the bushing, or of those inside a unit, such as "LBCD" or "KN-B"."""
    is_open: bool = False
    """Whether it has a gap for a supported shaft."""
    misalignment_arcmin: float = 0.0
    """How far it aligns itself at full rating; 0 for a rigid type."""
    preload_fraction: float = 0.0
    """The chosen preload as a fraction of C."""
    includes_shaft_hardness: bool = False
    """Whether the ratings already allow for a softer shaft."""
    dynamic_lift_off_factor: float = 1.0
    """C for a load that pulls the part off its guide, as a share of `dynamic_n`."""
    static_lift_off_factor: float = 1.0
    dynamic_lateral_factor: float = 1.0
    """C for a load along Y, as a share of `dynamic_n`."""
    static_lateral_factor: float = 1.0
    dynamic_combination: str = ""
    """How the two cross forces add up for life, each over its direction's factor: their "sum", the
    "root" of their squares, or the "larger" plus a share of the smaller. Empty for the method's."""
    static_combination: str = ""
    dynamic_smaller_share: float = 0.0
    """The share of the smaller force under "larger"."""
    static_smaller_share: float = 0.0
    life_exponent: float = BALL_EXPONENT
    stiffness_n_per_mm: float | None = None
    """The printed radial stiffness of the whole part, at its chosen preload."""


@dataclass(frozen=True)
class CatalogPart:
    """One product in one size, with its options chosen."""

    designation: str
    maker: str
    kind: str
    """One of KINDS."""
    family: str
    """What its sizes have in common, such as "LGBCH FN", "LBCD" or "MGN H"."""
    size: float
    """The nominal size: the shaft's diameter, or the number in a rail's name."""
    fits: str
    """Equal on parts that go together: "shaft 20", "LGB 25", "MGN 12"."""
    body: str
    """The module of `linearguides.shapes` that builds it."""
    dimensions: Mapping[str, float]
    """Lengths, angles and counts by name. Every layer may rely on these, where they apply:

    length           overall, along X (a guide's is `length_mm` instead)
    width, height    of the envelope, along Y and Z
    mount_height     from the origin to the mounting face: up for a bearing, down for a fixture
    hole_pitch_x, hole_pitch_y   between the outer mounting holes
    diameter         of a shaft, or of the shaft that the part takes
    inner_diameter   of a hollow shaft
    outer_diameter   of a bushing
    shaft_spacing    of a two-shaft part
    hole_pitch       of a rail or a drilled shaft
    max_length       of a guide in one piece
    """
    source: str
    """The publication and its edition."""
    description: str = ""
    note: str = ""
    """Corrected cells and other cautions."""
    mass_kg: float | None = None
    mass_per_metre_kg: float | None = None
    rating: Rating | None = None
    traits: Mapping[str, str] = field(default_factory=dict)
    """Facts that are not numbers, such as a thread ("M6"), or a shaft's "material"."""
    options: Mapping[str, str] = field(default_factory=dict)
    """The chosen code of each option, such as "seal", "material", "preload" and "precision"."""
    length_mm: float | None = None
    """The ordered length of a guide, or of another part that is cut to length."""
    end_distance_mm: float | None = None
    """From a guide's start to its first hole; None makes both ends equal."""
    cut_to_length: bool = False
    """Whether it needs `length_mm`. Such a part has its origin at its start, like a guide."""
    order_template: str = ""
    """How the maker's order code is spelled."""
    hardness_hrc: float | None = None
    """A shaft's least surface hardness; None when it is unknown."""
    youngs_modulus: float | None = None
    """Of a guide's own material, in N/mm²; None for steel."""

    @property
    def dynamic_rating_n(self) -> float | None:
        return self.rating.dynamic_n if self.rating else None

    @property
    def static_rating_n(self) -> float | None:
        return self.rating.static_n if self.rating else None

    @property
    def rating_distance_km(self) -> float | None:
        return self.rating.distance_km if self.rating else None

    @property
    def is_bearing(self) -> bool:
        return self.kind in BEARING_KINDS

    def runs_on(self, guide: CatalogPart) -> bool:
        """Whether it is made for that guide's series, or the guide is its rod but undersize."""
        is_round = guide.kind == "shaft" and self.fits.startswith("shaft")
        is_undersize = (1 - UNDERSIZE) * self.size <= guide.size < self.size
        return self.fits == guide.fits or (is_round and is_undersize)

    @property
    def is_guide(self) -> bool:
        return self.kind in GUIDE_KINDS

    @property
    def is_open(self) -> bool:
        """Whether it is a bearing with a slit, which can pass a shaft's support."""
        return self.rating is not None and self.rating.is_open

    @property
    def is_supported(self) -> bool:
        """Whether it is a shaft that comes with its own support, as one product."""
        return self.traits.get("supported") == "yes"

    @property
    def total_mass_kg(self) -> float | None:
        """The printed mass, at the ordered length where there is one. None when it is unknown."""
        if self.mass_per_metre_kg is not None and self.length_mm is not None:
            return self.mass_per_metre_kg * self.length_mm / 1000
        return self.mass_kg
