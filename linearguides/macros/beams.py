"""Says which long solid carries an axis's guides."""

from __future__ import annotations

from typing import Any, cast

import FreeCAD

from linearguides import units
from linearguides.catalog.materials import material_named
from linearguides.document.beams import BeamObject, root_of, solid_of
from linearguides.document.live import result_cache
from linearguides.document.settings import NOT_SET
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.axes import refuse_dependents
from linearguides.macros.signatures import BeamEnds, Quantity, Stored, Target
from linearguides.macros.transaction import transaction
from linearguides.scene.instances import Scene
from linearguides.scene.sections import profile_of
from linearguides.sizing.model import BEAM_ENDS
from linearguides.storage import members
from linearguides.text import Text

_AT_THE_END_MM = 0.01
"""Stored for a cantilever that is held only at its rear face, since two zeros are not set."""


def add_beam(
    axis: FreeCAD.DocumentObject,
    obj: Target,
    *,
    ends: BeamEnds | None = None,
    held: tuple[Quantity, Quantity] | None = None,
    material: str | None = None,
) -> Stored:
    """This long solid carries the axis's guides between its own ends, and bends and twists.

    It may be a rail itself. `ends` is "clamped", "pinned" or "cantilever". A cantilever is held
    where the frame touches it, or else from and to the distances `held` from its rear end.
    """
    axis = arguments.read_axis(axis)
    reference = arguments.read_reference(obj, "obj")
    arguments.require_document(axis.Document, [reference])
    refuse_dependents(axis, [reference])
    choice = NOT_SET if ends is None else arguments.read_choice(ends, BEAM_ENDS, "ends")
    start, end = (0.0, 0.0) if held is None else _read_held(held, choice)
    made_of = "" if material is None else material_named(material).name
    arguments.bring_up_to_date(reference[0])
    with transaction(axis.Document, Text("Add a beam")) as change:
        beam = change.add("App::FeaturePython", "Beam")
        BeamObject(beam)
        beam.Label = f"{reference[0].Label} as beam"
        beam.Solid, beam.Ends, beam.MadeOf = [reference], choice, made_of
        beam.HeldFrom, beam.HeldTo = start, end
        machine = result_cache.machine_of(axis.Document)
        scene = machine.scene
        _refuse_twice(axis, beam, scene)
        profile_of(solid_of(beam, scene).place)  # Refuses what is no beam.
        root_of(beam, machine.slides[axis.Name], machine)
        change.set(axis, "Loads", [*axis.Loads, beam])
    return cast(Stored, beam)


def _read_held(held: Any, ends: str) -> tuple[float, float]:
    if ends != "cantilever" or not arguments.is_sequence(held) or len(held) != 2:
        raise Error(Text("held takes two distances, such as (0, 125), and is for a cantilever."))
    start, end = sorted(units.read(each, "length", "held", minimum="zero") for each in held)
    return start, end or _AT_THE_END_MM


def _refuse_twice(axis: FreeCAD.DocumentObject, beam: FreeCAD.DocumentObject, scene: Scene) -> None:
    solid = solid_of(beam, scene)
    others = (members.references(other, "Solid") for other in members.loads_of(axis, "Beam"))
    if any(solid.key == each.key for other in others for each in scene.expand(other)[0]):
        raise Error(Text("{beam} is a beam of {axis} already.", beam=solid.label, axis=axis.Label))
