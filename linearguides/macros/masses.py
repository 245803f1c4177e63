"""Gives existing geometry its mass."""

from __future__ import annotations

from linearguides.document.live import catching_up
from linearguides.macros import arguments
from linearguides.macros.shape_kept import shape_kept
from linearguides.macros.signatures import Quantity, Target, WithUnit
from linearguides.macros.transaction import transaction
from linearguides.scene import masses
from linearguides.scene.instances import place_of
from linearguides.scene.materials import names as materials
from linearguides.text import Text

__all__ = ["clear_mass", "materials", "set_mass"]

catching_up.start()


def set_mass(
    obj: Target,
    mass: Quantity | None = None,
    *,
    density: WithUnit | None = None,
    material: str | None = None,
    fill: Quantity | None = None,
) -> None:
    """Gives an object a mass, or a density or material with an optional fill ratio."""
    reference = arguments.read_reference(obj, "obj")
    doc = reference[0].Document
    with shape_kept(place_of(reference).node.obj, doc), transaction(doc, Text("Set a mass")):
        masses.set_mass(reference, mass, density=density, material=material, fill=fill)


def clear_mass(obj: Target) -> None:
    """Takes back what `set_mass` put on the object."""
    reference = arguments.read_reference(obj, "obj")
    doc = reference[0].Document
    with shape_kept(place_of(reference).node.obj, doc), transaction(doc, Text("Clear a mass")):
        masses.clear_mass(reference)
