"""The macro calls for geometry that is already there, each as one undo step."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import FreeCAD

from linearguides.document import arguments, live
from linearguides.document.scene import adoption, masses
from linearguides.document.scene.materials import names as materials
from linearguides.document.transaction import transaction
from linearguides.text import Text

if TYPE_CHECKING:
    from linearguides.document.scene.discovery import ProposedAxis

__all__ = ["adopt", "clear_mass", "find_axes", "materials", "propose_designations", "set_mass"]

live.start()


def adopt(obj: Any, designation: str, **details: Any) -> FreeCAD.DocumentObject:
    """Says that existing geometry is this catalog part. Its shape stays as it is."""
    reference = arguments.read_reference(obj, "obj")
    with transaction(reference[0].Document, Text("Adopt a part")):
        return adoption.adopt(reference, designation, **details)


def set_mass(
    obj: Any, mass: Any = None, *, density: Any = None, material: Any = None, fill: Any = None
) -> None:
    """Gives an object a mass, or a density or material with an optional fill ratio."""
    reference = arguments.read_reference(obj, "obj")
    with transaction(reference[0].Document, Text("Set a mass")):
        masses.set_mass(reference, mass, density=density, material=material, fill=fill)


def clear_mass(obj: Any) -> None:
    """Takes back what `set_mass` put on the object."""
    reference = arguments.read_reference(obj, "obj")
    with transaction(reference[0].Document, Text("Clear a mass")):
        masses.clear_mass(reference)


def propose_designations(obj: Any) -> list[str]:
    """What the geometry may be, by its label and its dimensions; the likeliest first."""
    return adoption.propose_designations(arguments.read_reference(obj, "obj"))


def find_axes(doc: FreeCAD.Document | None = None) -> list[ProposedAxis]:
    """Proposes each axis and what moves with it. The document does not change."""
    from linearguides.document.scene import discovery

    return discovery.find_axes(arguments.read_document(doc))
