"""What the user said of an axis, as sizing takes it: settings, loads and motion."""

from __future__ import annotations

from typing import Any

import FreeCAD

from linearguides import units
from linearguides.catalog.types import Vec
from linearguides.document import points
from linearguides.document.accounting.bedding import Bedding
from linearguides.document.beams import describe_beam
from linearguides.document.machine import Machine, Slide
from linearguides.document.points import anchor, point_findings
from linearguides.document.settings import read_settings
from linearguides.errors import Error
from linearguides.sizing.model import Axis, Carrier, Motion, Stretch
from linearguides.storage import members, schema
from linearguides.storage.properties import has_own, plain

_AXIS_FIELDS = {
    "Drive": "drive_mm",
    "DriveStiffness": "drive_stiffness",
    "Clearance": "clearance_mm",
    "Friction": "friction",
    "RequiredFrequency": "required_frequency_hz",
    "Down": "down",
    "Gravity": "gravity",
    "LoadFactor": "load_factor",
    "LubricationFactor": "lubrication_factor",
    "Reliability": "reliability",
    "Temperature": "temperature",
    "ShaftEnds": "shaft_ends",
    "HardnessFactor": "hardness_factor",
    "StaticHardnessFactor": "static_hardness_factor",
    "BearingStiffness": "bearing_stiffness",
    "ShaftTolerance": "shaft_tolerance",
    "HousingTolerance": "housing_tolerance",
    "ToolPoint": "tool_point_mm",
    "RequiredLife": "required_life_km",
    "RequiredLifeHours": "required_life_h",
    "RequiredSafety": "required_safety",
    "AllowedDeflection": "allowed_deflection_mm",
}
_STIFFNESS_LIMITS = ("AllowedDeflection", "RequiredFrequency")


def inputs_of(axis: FreeCAD.DocumentObject, machine: Machine) -> dict[str, Any]:
    """The fields of an Axis that come from the axis's own settings, loads and beams."""
    settings = read_settings(axis)
    material = settings["DefaultMaterial"] or ""
    slide = machine.slides[axis.Name]
    beams = [describe_beam(each, slide, machine, material) for each in _children(axis, "Beam")]
    drives = (plain(axis, name) for name in points.DRIVES[1:] if has_own(axis, name))
    return {
        "masses": _loads(axis, "Mass"),
        "forces": _loads(axis, "Force"),
        "supports": _loads(axis, "Support"),
        "beams": tuple(beam for beam, _ in beams),
        "bedded": _bedded(slide, machine, [beam.key for beam, _ in beams]),
        "on_faces": anchor.on_faces(slide, machine),
        "further_drives_mm": tuple(units.read_vector(each, "number", "Drive") for each in drives),
        "motion": _motion(axis, settings),
        "findings": (
            *point_findings.about(slide, machine),
            *(item for _, findings in beams for item in findings),
        ),
        **axis_fields(settings),
    }


def carrier_of(axis: FreeCAD.DocumentObject, direction: Vec) -> Carrier:
    """The axis as one that carries another."""
    settings = read_settings(axis)
    fields: dict[str, Any] = {"down": Axis.down, "gravity": Axis.gravity} | axis_fields(settings)
    return Carrier(
        axis.Label, direction, _motion(axis, settings), fields["down"], fields["gravity"]
    )


def axis_fields(settings: dict[str, Any]) -> dict[str, Any]:
    """The fields of an Axis that these settings give."""
    return {
        field: settings[name]
        for name, field in _AXIS_FIELDS.items()
        if settings.get(name) is not None
    }


def _bedded(slide: Slide, machine: Machine, beams: list[str]) -> tuple[tuple[str, Stretch], ...]:
    """It takes time, and matters only to a limit on this axis or on one that is stacked with it."""
    axes = (each.axis for each in machine.slides.values())
    limits = (getattr(axis, name, 0) for axis in axes for name in _STIFFNESS_LIMITS)
    if slide.guides_move or not slide.bearings or not any(map(float, limits)):
        return ()
    bedding = Bedding(slide, machine, beams)
    keys = dict.fromkeys((*slide.guides, *beams))
    return tuple((key, stretch) for key in keys for stretch in bedding.stretches(key))


def _loads(axis: FreeCAD.DocumentObject, role: str) -> tuple[Any, ...]:
    return tuple(load.Proxy.describe(load) for load in _children(axis, role))


def _children(axis: FreeCAD.DocumentObject, role: str) -> list[FreeCAD.DocumentObject]:
    loads = members.loads_of(axis, role)
    for load in loads:
        schema.refuse_newer(load)
        if schema.has_lost_proxy(load):
            raise Error(schema.lost_proxy_message(load))
    return loads


def _motion(axis: FreeCAD.DocumentObject, settings: dict[str, Any]) -> Motion:
    return Motion(
        stroke_mm=settings["Stroke"],
        speed=settings["Speed"],
        acceleration=settings["Acceleration"],
        deceleration=settings["Deceleration"],
        cycles_per_minute=settings["CyclesPerMinute"],
        stroke_start_mm=settings["StrokeStart"],
        emergency_deceleration=settings["EmergencyDeceleration"],
        moves=_loads(axis, "Move"),
    )
