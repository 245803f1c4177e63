"""The frozen description of an axis: all that sizing knows of the document.

Plain floats in mm, N, kg, s and °C. Points and directions are global, as modelled. A `key`
identifies one instance in the document; a `label` is what the user calls it.
"""

from __future__ import annotations

from dataclasses import dataclass

from linearguides.catalog.types import CatalogPart, Vec
from linearguides.sizing.result import Finding, Mass

DURING = ("always", "forward", "backward", "standstill")
PROFILES = ("constant", "rising", "falling", "sinusoidal")
ORIENTATIONS = ("unknown", "aligned")
SHAFT_ENDS = ("clamped", "pinned")
BEAM_ENDS = (*SHAFT_ENDS, "cantilever")

Stretch = tuple[Vec, Vec]
"""Of a guide or beam: a point at either end of it."""


@dataclass(frozen=True)
class Frame:
    """A part's own frame in the document: its origin and unit vectors, right-handed."""

    origin: Vec = (0.0, 0.0, 0.0)
    x: Vec = (1.0, 0.0, 0.0)
    y: Vec = (0.0, 1.0, 0.0)
    z: Vec = (0.0, 0.0, 1.0)


@dataclass(frozen=True)
class Placed:
    """One instance of a catalog part: a bearing, a guide, a shaft block or a shaft support."""

    key: str
    label: str
    part: CatalogPart
    frame: Frame
    orientation: str = "unknown"
    """Whether a bushing is turned so that its best direction meets the load; see ORIENTATIONS."""
    moves: bool = False
    """Set on guides and fixtures that are part of the slide, while the bearings stand still."""


@dataclass(frozen=True)
class Force:
    """An outside force and moment on the slide."""

    key: str
    label: str
    force_n: Vec
    at_mm: Vec | None = None
    """None for the middle of the bearings."""
    moment_nmm: Vec = (0.0, 0.0, 0.0)
    during: str = "always"
    """One of DURING, or the name of the moves and dwells of the duty cycle in which it acts."""
    profile: str = "constant"
    """How it changes over each move: rising from 0, falling to 0, or as half a sine wave."""
    stays: bool = False
    """It stays where it is while the slide moves under it."""
    internal: bool = False
    """Its reaction acts on the axis below."""
    any_direction: bool = False
    """Only its size is known."""


@dataclass(frozen=True)
class Support:
    """An outside support, such as a roller, that holds the slide at a point in one direction."""

    key: str
    label: str
    at_mm: Vec
    direction: Vec


@dataclass(frozen=True)
class Section:
    """A beam's cross-section, about its centroid and along the Y and Z of the beam's frame."""

    area: float
    about_y: float
    """The second moment of area, the integral of z², in mm⁴."""
    about_z: float
    product: float
    """The integral of y·z."""
    torsion: float
    """Saint-Venant's torsion constant."""
    shear_centre: tuple[float, float] = (0.0, 0.0)
    """Its y and z."""
    warping: float = 0.0
    """The warping constant, in mm⁶."""
    shear_areas: tuple[float, float] | None = None
    """For shear along Y and along Z."""
    warping_at: tuple[Vec, ...] = ()
    """At even steps round its outline: y, z and the warping about the shear centre, in mm²."""
    box: tuple[tuple[float, float], tuple[float, float]] | None = None
    """Its least y and z, and its greatest."""
    wall_angle: float = 0.0
    """From Y to a wall, in radians, if it is about square. Its second moments do not tell that."""


@dataclass(frozen=True)
class Beam:
    """A long solid that carries the axis's guides between its own ends. It may be a rail itself."""

    key: str
    """That of the solid, so a rail that is its own beam has the guide's key."""
    label: str
    frame: Frame
    """Its origin is the centroid of the section at the beam's start, and X runs along the beam."""
    length_mm: float
    section: Section
    youngs_modulus: float
    shear_modulus: float
    mass_kg: float
    """Its own, without the guides on it."""
    ends: str | None = None
    """One of BEAM_ENDS."""
    root_mm: Stretch | None = None
    """Where a cantilever is held."""


@dataclass(frozen=True)
class Move:
    """One step of a duty cycle: a travel (negative is backward), then a dwell. Either may be 0."""

    name: str
    distance_mm: float = 0.0
    dwell_s: float = 0.0
    speed: float | None = None
    """mm/s. This and the ramps (mm/s²) default to the axis's own."""
    acceleration: float | None = None
    deceleration: float | None = None


@dataclass(frozen=True)
class Motion:
    """How the slide moves. None means that the user did not say."""

    stroke_mm: float | None = None
    speed: float | None = None
    acceleration: float | None = None
    deceleration: float | None = None
    cycles_per_minute: float | None = None
    stroke_start_mm: float | None = None
    """From the start of the free travel to the start of the stroke; None centres the stroke."""
    moves: tuple[Move, ...] = ()
    """A duty cycle, in place of one stroke there and back."""
    emergency_deceleration: float | None = None
    """A stop that counts for static safety only."""


@dataclass(frozen=True)
class Carrier:
    """An axis below this one, whose acceleration its bearings feel."""

    label: str
    direction: Vec
    motion: Motion
    down: Vec | None = None
    gravity: float | None = None
    axis: Axis | None = None
    """It in full, with all that it carries. The axes in there need no `carriers` of their own.
    Without it, deflection and modes leave that axis out and say so."""


@dataclass(frozen=True)
class Neighbour:
    """Another slide on the same guides."""

    label: str
    bearings: tuple[Placed, ...]


@dataclass(frozen=True)
class Axis:
    """One slide. None means that the user did not say, so a default applies and is reported."""

    label: str
    bearings: tuple[Placed, ...]
    guides: tuple[Placed, ...] = ()
    """Candidates: sizing finds those on which the bearings run."""
    fixtures: tuple[Placed, ...] = ()
    """Shaft blocks and shaft supports, again as candidates."""
    masses: tuple[Mass, ...] = ()
    """All that moves, the bearings included, but for the slides of carried axes."""
    forces: tuple[Force, ...] = ()
    supports: tuple[Support, ...] = ()
    motion: Motion = Motion()
    beams: tuple[Beam, ...] = ()
    bedded: tuple[tuple[str, Stretch], ...] = ()
    """Where the modelled frame touches a guide or beam, with its key. Given under a limit."""
    on_faces: frozenset[str] = frozenset()
    """The keys of the loads that rise with the bearings' mounting faces, and "tool_point"."""
    drive_mm: Vec | None = None
    further_drives_mm: tuple[Vec, ...] = ()
    """Drives that move together with the first."""
    drive_stiffness: float | None = None
    """N/mm of each drive."""
    friction: float | None = None
    """The bearings' coefficient."""
    down: Vec = (0.0, 0.0, -1.0)
    gravity: float = 9806.65
    load_factor: float | None = None
    lubrication_factor: float | None = None
    reliability: float | None = None
    """Per cent."""
    temperature: float | None = None
    shaft_ends: str | None = None
    hardness_factor: float | None = None
    static_hardness_factor: float | None = None
    bearing_stiffness: float | None = None
    """N/mm at each bearing point."""
    clearance_mm: float | None = None
    """Each bearing's whole radial play, from side to side."""
    shaft_tolerance: str | None = None
    """The ISO fit of the shafts, such as "h6"."""
    housing_tolerance: str | None = None
    tool_point_mm: Vec | None = None
    required_life_km: float | None = None
    required_life_h: float | None = None
    required_safety: float | None = None
    allowed_deflection_mm: float | None = None
    required_frequency_hz: float | None = None
    carried: tuple[Axis, ...] = ()
    """The axes that ride directly on this slide."""
    carriers: tuple[Carrier, ...] = ()
    """Every axis below this one."""
    neighbours: tuple[Neighbour, ...] = ()
    findings: tuple[Finding, ...] = ()
    """What reading the document found, such as an unknown mass. The result repeats them."""
    key: str = ""
    file: str = ""

    @property
    def limits_stiffness(self) -> bool:
        """Whether it has a limit on deflection or frequency."""
        return self.allowed_deflection_mm is not None or bool(self.required_frequency_hz)
