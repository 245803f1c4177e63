"""What an axis holds beside its parts: forces, added masses, supports and moves."""

from __future__ import annotations

from typing import Any

import FreeCAD

from linearguides import units
from linearguides.catalog.types import Vec
from linearguides.document import points
from linearguides.document.points import anchor
from linearguides.document.proxy import Proxy
from linearguides.sizing.model import PROFILES, Force, Move, Support
from linearguides.sizing.result import Mass
from linearguides.storage.properties import Property, has_expression, plain
from linearguides.text import Text

_GROUP = "Load"
_POINT = Property("Point", "VectorDistance", _GROUP, Text("Where it acts, as modelled"))
_CENTERED = Property(
    "Centered", "Bool", _GROUP, Text("It acts in the middle of the bearings, not at Point")
)
_DURING = Property(
    "During",
    "String",
    _GROUP,
    Text("always, forward, backward, standstill, or the name of a move in the duty cycle"),
    "always",
)


class _AtPoint(Proxy):
    def edited(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name == "Point" and getattr(obj, "Centered", False):
            obj.Centered = False
        anchor.note_edit(obj, name)


class ForceObject(_AtPoint):
    role = "Force"
    properties = (
        Property("Force", "Vector", _GROUP, Text("In N, along the global axes")),
        Property("Moment", "Vector", _GROUP, Text("In N mm, about the global axes")),
        _POINT,
        _CENTERED,
        _DURING,
        Property(
            "Profile", "Enumeration", _GROUP, Text("How it changes over each move"), list(PROFILES)
        ),
        Property(
            "Stays", "Bool", _GROUP, Text("It stays where it is while the slide moves under it")
        ),
        Property("Internal", "Bool", _GROUP, Text("Its reaction acts on the axis below")),
        Property(
            "AnyDirection",
            "Bool",
            _GROUP,
            Text("Only its size is known, so each result takes its worst direction"),
        ),
    )

    def describe(self, obj: FreeCAD.DocumentObject) -> Force:
        return Force(
            key=obj.Name + ".",
            label=obj.Label,
            force_n=_vector(obj, "Force"),
            at_mm=_point(obj),
            moment_nmm=_vector(obj, "Moment"),
            during=obj.During,
            profile=obj.Profile,
            stays=obj.Stays,
            internal=obj.Internal,
            any_direction=obj.AnyDirection,
        )


class MassObject(_AtPoint):
    role = "Mass"
    properties = (Property("Mass", "Float", _GROUP, Text("In kg")), _POINT, _CENTERED, _DURING)

    def describe(self, obj: FreeCAD.DocumentObject) -> Mass:
        return Mass(
            key=obj.Name + ".",
            label=obj.Label,
            mass_kg=_number(obj, "Mass"),
            center_mm=_point(obj),
            source=Text("added to the axis"),
            during=obj.During,
        )


class SupportObject(_AtPoint):
    role = "Support"
    properties = (
        _POINT,
        Property("Direction", "Vector", _GROUP, Text("Along which it holds the slide, both ways")),
    )

    def describe(self, obj: FreeCAD.DocumentObject) -> Support:
        return Support(obj.Name + ".", obj.Label, _vector(obj, "Point"), _vector(obj, "Direction"))


class MoveObject(Proxy):
    role = "Move"
    properties = (
        Property("MoveName", "String", "Move", Text("By which loads refer to this move")),
        Property("Distance", "Distance", "Move", Text("The travel; negative is backward")),
        Property("Dwell", "Float", "Move", Text("The pause after the travel, in s")),
        Property("Speed", "Speed", "Move", Text("0 takes the axis's own")),
        Property("Acceleration", "Acceleration", "Move", Text("0 takes the axis's own")),
        Property("Deceleration", "Acceleration", "Move", Text("0 takes the axis's own")),
    )

    def describe(self, obj: FreeCAD.DocumentObject) -> Move:
        return Move(
            name=obj.MoveName,
            distance_mm=units.read(obj.Distance.Value, "number", f"{obj.Label}.Distance"),
            dwell_s=_number(obj, "Dwell"),
            speed=_own_figure(obj, "Speed"),
            acceleration=_own_figure(obj, "Acceleration"),
            deceleration=_own_figure(obj, "Deceleration"),
        )


def _point(obj: FreeCAD.DocumentObject) -> Vec | None:
    return _vector(obj, "Point") if points.is_given(obj, "Point") else None


def _vector(obj: FreeCAD.DocumentObject, name: str) -> Any:
    """The property editor checks nothing, so values are checked where they are read."""
    return units.read_vector(plain(obj, name), "number", f"{obj.Label}.{name}")


def _number(obj: FreeCAD.DocumentObject, name: str) -> float:
    return units.read(plain(obj, name), "number", f"{obj.Label}.{name}", minimum="zero")


def _own_figure(move: FreeCAD.DocumentObject, name: str) -> float | None:
    """None for the axis's. A 0 from an expression is a value, and no slide moves by that."""
    if has_expression(move, name):
        return units.read(plain(move, name), "number", f"{move.Label}.{name}", minimum="positive")
    return _number(move, name) or None
