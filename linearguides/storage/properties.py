"""Making, finding and setting the properties of document objects."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import FreeCAD

from linearguides.errors import Error
from linearguides.text import Text

Reference = tuple[FreeCAD.DocumentObject, str]
"""An object, and a subname below it: "" or "Child.Grandchild."."""

READ_ONLY = 1
HIDDEN = 4
OUTPUT = 8 | 16
"""Writing it neither touches the object nor asks for a recompute."""
RESULT = READ_ONLY | OUTPUT


@dataclass(frozen=True)
class Property:
    """A dynamic property. Documents store its name and type, so they can never change."""

    name: str
    type: str
    """FreeCAD's type without "App::Property", such as "Length"."""
    group: str
    tip: str
    default: Any = None
    """For an enumeration, the list of its values."""
    flags: int = 0


def has_own(obj: FreeCAD.DocumentObject, name: str) -> bool:
    """Whether the object itself has the property. A link also answers for its target's."""
    return name in obj.PropertiesList


def ensure(obj: FreeCAD.DocumentObject, *properties: Property) -> None:
    """Adds those that are missing, with their defaults."""
    for wanted in properties:
        if has_own(obj, wanted.name):
            continue
        obj.addProperty(
            f"App::Property{wanted.type}", wanted.name, wanted.group, str(wanted.tip), wanted.flags
        )
        if wanted.default is not None:
            setattr(obj, wanted.name, wanted.default)


def keep_only_if(wanted: bool, obj: FreeCAD.DocumentObject, *properties: Property) -> None:
    """Adds the properties if they are wanted, and else removes them."""
    if wanted:
        ensure(obj, *properties)
        return
    for unwanted in properties:
        if has_own(obj, unwanted.name):
            obj.removeProperty(unwanted.name)


def plain(obj: FreeCAD.DocumentObject, name: str) -> Any:
    """The property's value, with a quantity as a float and a vector as a tuple."""
    value = getattr(obj, name)
    if isinstance(value, FreeCAD.Units.Quantity):
        return value.Value
    return tuple(value) if isinstance(value, FreeCAD.Vector) else value


def update(obj: FreeCAD.DocumentObject, name: str, value: Any) -> None:
    """Sets a plain value unless it is there already, so that nothing is touched for nothing."""
    if plain(obj, name) != value:
        setattr(obj, name, value)


def expression_of(obj: FreeCAD.DocumentObject, name: str) -> str:
    """The expression that drives the property or a part of it; empty if there is none."""
    drivers = obj.ExpressionEngine
    return next((text for path, text in drivers if path.lstrip(".").split(".")[0] == name), "")


def has_expression(obj: FreeCAD.DocumentObject, name: str) -> bool:
    return bool(expression_of(obj, name))


def refuse_expression(obj: FreeCAD.DocumentObject, name: str) -> None:
    """The next recompute would undo an edit to a property that an expression drives."""
    if expression := expression_of(obj, name):
        raise Error(
            Text(
                "{property} of {name} is set by the expression '{expression}'. Change what that "
                "reads, or clear the expression first.",
                property=name,
                name=obj.Label,
                expression=expression,
            )
        )


def exists(obj: FreeCAD.DocumentObject) -> bool:
    """False once it is deleted, though an undo may bring it back."""
    try:
        return obj.Name is not None
    except (ReferenceError, RuntimeError):
        return False
