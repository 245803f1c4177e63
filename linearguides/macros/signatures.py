"""The types of the public calls' arguments and results, for editors and type checkers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, Protocol, TypeAlias, TypedDict

import FreeCAD


class PintQuantity(Protocol):
    def to_root_units(self) -> Any: ...


class NumpyArray(Protocol):
    def tolist(self) -> Any: ...


Quantity: TypeAlias = "str | float | FreeCAD.Units.Quantity | PintQuantity"
"""A text with its unit, such as "0.5 m/s". A bare number is in mm, N or kg."""
WithUnit: TypeAlias = "str | Literal[0] | FreeCAD.Units.Quantity | PintQuantity"
"""A quantity for which no bare number is taken."""
Vector: TypeAlias = "tuple[Quantity, Quantity, Quantity] | list[Any] | NumpyArray | FreeCAD.Vector"
"""Three components. Only a tuple's type tells how many it has."""
Offset: TypeAlias = "Vector | tuple[Quantity, Quantity]"
"""On a face: along the part, across it and, if given, off the face."""
Target: TypeAlias = "FreeCAD.DocumentObject | tuple[FreeCAD.DocumentObject, str]"
"""An object, or an object and the path to one instance inside it."""
Targets: TypeAlias = "Target | Iterable[Target]"
Point: TypeAlias = "Vector | Target | tuple[FreeCAD.DocumentObject, str, Vector]"
"""Global coordinates; or a part, vertex, edge or face to follow, and perhaps a point on that."""
Ends: TypeAlias = Literal["clamped", "pinned"]
BeamEnds: TypeAlias = Literal["clamped", "pinned", "cantilever"]
Profile: TypeAlias = Literal["constant", "rising", "falling", "sinusoidal"]


class SettingsButStroke(TypedDict, total=False):
    stroke_start: Quantity | None
    speed: WithUnit | None
    acceleration: WithUnit | None
    deceleration: WithUnit | None
    emergency_deceleration: WithUnit | None
    cycles_per_minute: Quantity | None
    drive: Point | Sequence[Point] | None
    """A Point, or a list of them for drives that move together."""
    drive_stiffness: Quantity | None
    down: Vector | None
    gravity: WithUnit | None
    load_factor: Quantity | None
    lubrication_factor: Quantity | None
    reliability: Quantity | None
    temperature: WithUnit | None
    shaft_ends: Ends | None
    hardness_factor: Quantity | None
    static_hardness_factor: Quantity | None
    bearing_stiffness: Quantity | None
    clearance: Quantity | None
    friction: Quantity | None
    shaft_tolerance: str | None
    housing_tolerance: str | None
    default_material: str | None
    default_density: WithUnit | None
    tool_point: Point | None
    required_life: WithUnit | None
    required_safety: Quantity | None
    allowed_deflection: Quantity | None
    required_frequency: Quantity | None


class AxisSettings(SettingsButStroke, total=False):
    """What `add_axis`, `edit_axis`, `new_axis` and `accept` take. None is the default."""

    stroke: Quantity | None


class MoveSettings(TypedDict, total=False):
    """One step of a duty cycle."""

    name: str
    distance: Quantity | None
    dwell: WithUnit | None
    speed: WithUnit | None
    acceleration: WithUnit | None
    deceleration: WithUnit | None


if TYPE_CHECKING:
    from FreeCAD import DocumentObject as _DocumentObject
    from Part import Feature as _Feature
else:
    _DocumentObject = _Feature = object


class Stored(_DocumentObject):
    """A document object. FreeCAD gives it its properties while it runs, so any name is taken."""

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...
        def __setattr__(self, name: str, value: Any) -> None: ...


class _Rated:
    Life: float
    """In km; inf if unbounded, and 0 if there is no figure."""
    LifeHours: float
    StaticSafety: float
    Status: Literal["pass", "marginal", "fail", "not checked"]
    SchemaVersion: int


# Below, Any is where FreeCAD takes several types, as 300 or "300 mm" for a length.


class InsertedPart(_Rated, _Feature):
    """An inserted part. Each kind has only some of these, and only a bearing has results."""

    Designation: str
    OrderCode: str
    Length: Any
    EndDistance: Any
    Wall: Any
    ShaftMaterial: Any
    Orientation: Any
    Guide: Any
    SecondGuide: Any
    Position: Any
    Roll: Any
    Face: Any
    FaceOffset: Any
    FaceAngle: Any
    AssignedMass: float
    AssignedDensity: float
    AssignedMaterial: str
    AssignedFill: float
    ShapeMaterial: Any

    # The options in the built-in catalog.
    Arrangement: Any
    Lubrication: Any
    Machining: Any
    MaterialOption: Any
    Mounting: Any
    Precision: Any
    Preload: Any
    Seal: Any

    # Of a slide, which is a container.
    Group: list[InsertedPart]
    addObject: Any
    addObjects: Any
    removeObject: Any


class AxisFeature(_Rated, _DocumentObject):
    """An axis in a document."""

    Headline: str
    MovingMass: float
    """In kg."""
    Findings: list[str]
    Bearings: Any
    Moving: Any
    Standing: Any
    DeletedParts: Any
    Loads: Any
    Stroke: Any
    StrokeStart: Any
    Speed: Any
    Acceleration: Any
    Deceleration: Any
    EmergencyDeceleration: Any
    CyclesPerMinute: float
    Drive: Any
    DriveOn: Any
    DriveStiffness: float
    Down: Any
    Gravity: Any
    LoadFactor: float
    LubricationFactor: float
    Reliability: float
    Temperature: float
    ShaftEnds: Any
    HardnessFactor: float
    StaticHardnessFactor: float
    BearingStiffness: float
    Clearance: Any
    Friction: float
    ShaftTolerance: str
    HousingTolerance: str
    DefaultMaterial: str
    DefaultDensity: float
    ToolPoint: Any
    ToolPointOn: Any
    RequiredLife: float
    RequiredLifeHours: float
    RequiredSafety: float
    AllowedDeflection: Any
    RequiredFrequency: float

    # These exist while the axis has so many drives.
    Drive2: Any
    Drive2On: Any
    Drive3: Any
    Drive3On: Any
    Drive4: Any
    Drive4On: Any
    Drive5: Any
    Drive5On: Any
    Drive6: Any
    Drive6On: Any
    Drive7: Any
    Drive7On: Any
    Drive8: Any
    Drive8On: Any
