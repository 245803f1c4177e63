"""Says what existing geometry is, finds the axes that it makes, and accepts them."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any, cast, overload

import FreeCAD

from linearguides.catalog.types import Vec
from linearguides.document.accounting import found
from linearguides.document.live import catching_up
from linearguides.document.machine import Machine, Slide
from linearguides.document.settings import BY_NAME, stored_value
from linearguides.errors import Error
from linearguides.macros import arguments
from linearguides.macros.axes import add_axis, edit_axis
from linearguides.macros.beams import add_beam
from linearguides.macros.settings import parse_settings
from linearguides.macros.shape_kept import shape_kept
from linearguides.macros.signatures import (
    AxisFeature,
    AxisSettings,
    Quantity,
    Stored,
    Target,
    Targets,
    Vector,
)
from linearguides.macros.transaction import Transaction, transaction
from linearguides.recognition import adoption, doubts
from linearguides.recognition.proposal import ProposedAxis
from linearguides.recognition.solids import pieces
from linearguides.scene.frames import seat_of, store_guess
from linearguides.scene.instances import Instance, Scene, place_of
from linearguides.sizing.model import Axis
from linearguides.storage import members, schema
from linearguides.storage.properties import Reference
from linearguides.text import Text

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from linearguides.recognition.discovery import Progress
    from linearguides.recognition.proposal import Proposals

catching_up.start()


def adopt(
    obj: Target,
    designation: str,
    *,
    axis: Vector | None = None,
    up: Vector | None = None,
    middle: Vector | None = None,
    length: Quantity | None = None,
    orientation: str | None = None,
    wall: Quantity | None = None,
    material: str | None = None,
    **options: str | None,
) -> Stored:
    """Says that existing geometry is this catalog part. Its shape stays as it is."""
    details: dict[str, Any] = {"axis": axis, "up": up, "middle": middle, "length": length}
    details |= {"orientation": orientation, "wall": wall, "material": material, **options}
    reference = _read_part(obj, "obj")
    with transaction(reference[0].Document, Text("Adopt a part")) as change:
        reference, *_ = _with_objects(change, [reference, *getattr(designation, "to_split", ())])
        holder = place_of(reference).node.obj
        change.on_failure(partial(_remove_new_properties, holder, holder.PropertiesList))
        with shape_kept(holder, change.doc):
            return cast(Stored, adoption.adopt(reference, designation, **details))


def propose_designations(obj: Target) -> list[str]:
    """What the geometry may be, by its label and its dimensions; the likeliest first."""
    return adoption.propose_designations(arguments.read_reference(obj, "obj"))


def find_axes(
    doc: FreeCAD.Document | None = None,
    *,
    down: Vector | None = None,
    progress: Progress | None = None,
) -> Proposals:
    """Proposes each axis and what moves with it. The document does not change.

    If the list is empty, its `reason` says why. `down` is the direction of gravity; by default that
    of the document's axes, or else -Z. `progress(share, step)` may return False to cancel.
    """
    from linearguides.recognition import discovery

    if progress is not None and not callable(progress):
        raise Error(Text("progress must be a function of the share that is done, and the step."))
    doc, given = arguments.read_document(doc), parse_settings({"down": down})["Down"]
    axes = discovery.find_axes(doc, FreeCAD.Vector(*(given or _down_in(doc))), progress)
    axes[:] = [each.under_gravity(given) for each in axes] if given else axes
    return axes


def _down_in(doc: FreeCAD.Document) -> Vec:
    """What the document's axes have been told, if they agree."""
    told = {stored_value(axis, BY_NAME["Down"]) for axis in schema.axes_of(doc)} - {None, (0, 0, 0)}
    return told.pop() if len(told) == 1 else Axis.down


def accept(
    proposal: ProposedAxis,
    *,
    label: str | None = None,
    beams: bool = False,
    **settings: Unpack[AxisSettings],
) -> AxisFeature:
    """Adopts what `find_axes` proposed, and returns its axis. It is one undo step.

    The guesses and doubts stay on the axis as findings, until `confirm`. Without a stroke, that is
    the free travel. `beams=True` also adds the proposal's beams.
    """
    if not isinstance(proposal, ProposedAxis):
        raise Error(Text("accept takes one of the proposals that find_axes returns."))
    if not proposal.bearings:
        raise Error(Text("An axis needs at least one bearing."))
    if not all(
        _is_there(obj)
        for obj, _ in (*proposal.bearings, *proposal.guides, *proposal.moving, *proposal.standing)
    ):
        raise Error(Text("A part of this proposal has been deleted. Find the axes again."))
    doc = _read_part(proposal.bearings[0], "bearings")[0].Document
    arguments.read_flag(beams, "beams")
    parse_settings(settings)
    with transaction(doc, Text("Accept an axis")) as change:
        for part, designation in proposal.to_adopt:
            _adopt_as_proposed(change, part, designation)
        bearings, moving, standing = (
            _with_objects(change, [_read_part(part, "parts") for part in parts])
            for parts in (proposal.bearings, proposal.moving, proposal.standing)
        )
        axis = _axis_of(doc, bearings)
        if proposal.drive_points and (axis is None or "Drive" not in axis.ExplicitSettings):
            settings.setdefault("drive", list(proposal.drive_points))
        if proposal.down:
            settings.setdefault("down", proposal.down)
        said: list[Reference] = []
        if axis is None:
            axis = add_axis(
                bearings, moving, standing=standing, label=label or proposal.label, **settings
            )
        else:
            moves, stands = _corrections(axis, proposal)
            said = moves + stands
            moving, standing = _amended(moving, moves, said), _amended(standing, stands, said)
            edit_axis(
                axis, bearings=bearings, moving=moving, standing=standing, label=label, **settings
            )
        if beams and not members.loads_of(axis, "Beam"):
            for beam in _with_objects(change, proposal.beams):
                add_beam(axis, beam)
        doubts.store(axis, proposal.doubts)
        found.remember(axis, Scene(), said)
    return cast(AxisFeature, axis)


def _corrections(
    axis: FreeCAD.DocumentObject, proposal: ProposedAxis
) -> tuple[list[Reference], list[Reference]]:
    """What the user has said to move and to stand. It says nothing of the axis turned round."""
    machine = Machine(axis.Document)
    if machine.slides[axis.Name].guides_move != proposal.guides_move:
        return [], []
    moves, stands = (found.said_by_user(axis, machine.scene, n) for n in ("Moving", "Standing"))
    return moves, stands


def _amended(
    proposed: list[Reference], own: list[Reference], said: list[Reference]
) -> list[Reference]:
    places = Scene().places
    keys = tuple(place.key for place in map(places.find, said) if place)
    return [r for r in proposed if not ((p := places.find(r)) and p.key.startswith(keys))] + own


def confirm(what: Targets) -> None:
    """Says that the guesses and doubts of an axis are right; or the designation of a part."""
    references = arguments.read_references(what, "what")
    if not references:
        raise Error(Text("Give the axis or the part to confirm."))
    doc = references[0][0].Document
    arguments.require_document(doc, references)
    axes = [arguments.read_axis(obj) for obj, _ in references if schema.is_axis(obj)]
    machine = Machine(doc)
    parts = machine.scene.expand(each for each in references if not schema.is_axis(each[0]))[0]
    if not axes and not any(each.part for each in parts):
        raise Error(
            Text("{name} is neither an axis nor a catalog part.", name=references[0][0].Label)
        )
    with transaction(doc, Text("Confirm")):
        for axis in axes:
            slide = machine.slides[axis.Name]
            parts += (slide.bearings | slide.guides | slide.fixtures).values()
            doubts.settle(axis)
        for each in parts:
            if each.part and (guess := seat_of(each.place).guess):
                confirmed = "" if guess == doubts.BY_SIZE else doubts.CONFIRMED_STAND_IN
                with shape_kept(each.holder, doc):
                    store_guess(each.holder, confirmed)


@overload
def turn_round(axis: ProposedAxis) -> ProposedAxis: ...
@overload
def turn_round(axis: FreeCAD.DocumentObject) -> AxisFeature: ...
def turn_round(axis: Any) -> Any:
    """What moved stands, and what stood moves. The axes that carried it are turned with it.

    For a proposal it returns another proposal, and changes nothing.
    """
    if isinstance(axis, ProposedAxis):
        return axis.turned()
    axis = arguments.read_axis(axis)
    machine = Machine(axis.Document)
    slide = machine.slides[axis.Name]
    turned = [(each.axis, *_other_way(each)) for each in (slide, *machine.carriers(slide))]
    with transaction(axis.Document, Text("Turn an axis round")):
        for each, _, _ in turned:  # Else they would carry each other for a moment.
            edit_axis(each, moving=[])
        for each, moving, standing in turned:
            edit_axis(each, moving=moving, standing=standing)
            doubts.settle(each, (doubts.SIDE, doubts.SIDE_IN_DOUBT))
    return axis


def _other_way(slide: Slide) -> tuple[list[Reference], list[Reference]]:
    """What would move, and what would stand."""
    stood = members.references(slide.axis, "Standing") or _found_standing(slide)
    guidance = slide.guides | slide.bearings
    moving = _without(stood, guidance)
    if not slide.guides_move:
        moving += [guide.reference for guide in slide.guides.values()]
    moved = (
        each for each in members.references(slide.axis, "Moving") if not schema.is_axis(each[0])
    )
    return moving, _without(moved, guidance)


def _found_standing(slide: Slide) -> list[Reference]:
    """For an axis that was not accepted from a proposal."""
    for proposal in find_axes(slide.axis.Document):
        if proposal.existing is slide.axis:
            is_same_way = proposal.guides_move == slide.guides_move
            return list((proposal if is_same_way else proposal.turned()).standing)
    return []


def _without(references: Iterable[Reference], parts: dict[str, Instance]) -> list[Reference]:
    """A container that holds one of those parts gives way to the rest of what it holds."""
    scene, kept = Scene(), []
    for reference in references:
        inside = scene.expand([reference])[0]
        rest = [each.reference for each in inside if each.key not in parts]
        kept += [reference] if len(rest) == len(inside) else rest
    return kept


def _adopt_as_proposed(change: Transaction, part: Reference, designation: str) -> None:
    """What the user has adopted since, or another proposal, stays as it is."""
    (part,) = _with_objects(change, [_read_part(part, "part")])
    if any(each.part for each in Scene().expand([part])[0]):
        return
    holder = adopt(part, designation)
    if getattr(designation, "guess", "") == doubts.BY_SIZE and not seat_of(place_of(part)).guess:
        with shape_kept(holder, change.doc):
            store_guess(holder, doubts.BY_SIZE)


def _axis_of(doc: FreeCAD.Document, bearings: list[Reference]) -> FreeCAD.DocumentObject | None:
    scene = Scene()
    keys = {each.key for each in scene.expand(bearings)[0]}
    for axis in schema.axes_of(doc):
        if any(each.key in keys for each in scene.expand(members.references(axis, "Bearings"))[0]):
            return axis
    return None


def _is_there(obj: FreeCAD.DocumentObject) -> bool:
    try:
        arguments.read_object(obj, "part")
    except Error:
        return False
    return True


def _read_part(value: Any, name: str) -> Reference:
    """Also a piece of a larger shape, which has no object yet."""
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str):
        reference = arguments.read_object(value[0], name), value[1]
        if pieces.is_piece(reference):
            return reference
    return arguments.read_reference(value, name)


def _with_objects(change: Transaction, references: Iterable[Reference]) -> list[Reference]:
    """Pieces of a larger shape get their own objects."""
    whole = []
    for reference in references:
        for obj in pieces.split(reference):
            change.on_failure(partial(obj.Document.removeObject, obj.Name))
        whole.append(pieces.resolved(reference))
    return whole


def _remove_new_properties(obj: FreeCAD.DocumentObject, before: list[str]) -> None:
    for name in set(obj.PropertiesList) - set(before):
        obj.removeProperty(name)
