"""Says that existing geometry is a catalog part. Its shape stays as it is."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import FreeCAD
import Part
from FreeCAD import Vector

from linearguides import catalog, units
from linearguides.catalog import stock
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.recognition.designations import as_modelled, material_of, propose_designations
from linearguides.recognition.doubts import STAND_IN
from linearguides.recognition.proposal import Designation
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.forms import shape_of
from linearguides.recognition.solids.pieces import resolved
from linearguides.scene import fitting, kinds
from linearguides.scene.frames import global_frame, hints_at, local_direction, seat_of, store_fit
from linearguides.scene.instances import Instance, catalog_instances, place_of
from linearguides.scene.places import Place, measure_of
from linearguides.scene.survey import Survey, across, is_rigid, survey, transformed
from linearguides.sizing.findings import finding
from linearguides.sizing.model import ORIENTATIONS, Frame
from linearguides.sizing.result import Finding, Severity
from linearguides.storage import schema
from linearguides.storage.part_data import has_orientation, store_part
from linearguides.storage.properties import Reference
from linearguides.text import Text

__all__ = ["adopt", "fit_findings", "propose_designations", "trial"]

_DIMENSIONS = {
    "length": Text("length"),
    "width": Text("width"),
    "height": Text("height"),
    "diameter": Text("diameter"),
    "bore": Text("bore"),
}


class Trial(NamedTuple):
    """What adopting would make of the geometry."""

    place: Place
    part: CatalogPart
    fit: fitting.Fit
    is_corrected: bool
    is_stand_in: bool = False
    """Whether the label, or the size, tells of another product."""

    @property
    def frame(self) -> Frame:
        return global_frame(self.place.matrix, self.fit.frame)

    @property
    def findings(self) -> list[Finding]:
        differing = fitting.mismatches(self.part, self.fit.measured)
        return [_mismatch(self.place.key, self.place.label, self.part, each) for each in differing]


def adopt(
    obj: FreeCAD.DocumentObject | Reference, designation: str, **details: Any
) -> FreeCAD.DocumentObject:
    """Make the object that catalog part. On a link this holds for the link alone."""
    found = trial(obj, designation, **details)
    holder = found.place.node.obj
    store_part(holder, found.part)
    guess = STAND_IN if found.is_stand_in else ""
    store_fit(found.place, found.fit, is_corrected=found.is_corrected, guess=guess)
    if details.get("orientation") is not None:
        holder.Orientation = details["orientation"]
    return holder


def trial(
    obj: FreeCAD.DocumentObject | Reference,
    designation: str,
    *,
    axis: object = None,
    up: object = None,
    middle: object = None,
    length: object = None,
    orientation: str | None = None,
    wall: str | float | None = None,
    material: str | None = None,
    **options: Any,
) -> Trial:
    """Finds the part's frame in the geometry, and changes nothing.

    These correct it, in the document's frame: `axis` points along the travel, `up` from the guide
    toward the slide, `middle` is the point on the guide's line at the part's middle, and `length`
    is that of a rail or shaft. A shaft of no maker has its solid's `wall` and `material`.
    """
    place = _adoptable(obj)
    part = catalog.configure(catalog.find(designation), **options)
    _check_choices(part, length, orientation)
    geometry = survey(place)
    if geometry is None:
        raise Error(
            Text("{name} has no faces. Recompute it, or mend its link.", name=place.label),
        )
    wishes = _wishes(place, axis, up, middle, part.length_mm if length is None else length)
    is_corrected = any(wish is not None for wish in wishes)
    proposed = designation if isinstance(designation, Designation) else Designation()
    if proposed.up is not None and axis is None and up is None:
        wishes = wishes._replace(up=local_direction(place, proposed.up))
    geometry = _with_further_solids(place, geometry, proposed.further_solids)
    part = catalog.with_wall_and_material(as_modelled(part, place, geometry), wall, material)
    fit = fitting.fit(geometry, part, hints_at(place), wishes)
    if fit.is_up_guessed and (mate := _up_of_mate(place, part)) is not None:
        fit = fitting.fit(geometry, part, hints_at(place, mate), wishes)
    if part.cut_to_length:
        part = catalog.configure(part, length_mm=wishes.length or round(fit.measured["length"], 3))
    is_stand_in = proposed.guess == STAND_IN or _is_belied(place, part)
    return Trial(place, part, fit, is_corrected, is_stand_in)


def fit_findings(instance: Instance) -> list[Finding]:
    """Where a catalog part's geometry is not, or no longer, what its designation says."""
    if instance.part is None:
        return []
    seat, name = seat_of(instance.place), instance.label
    said: list[tuple[str, Severity, str, str]] = []
    if not is_rigid(instance.place.matrix):
        message = Text(
            "{name} is scaled, so it is no {part}.", name=name, part=seat.part.designation
        )
        said.append(("size-mismatch", "error", message, Text("Set the link's scale to 1.")))
    if seat.state == "stale":
        message = Text(
            "{name} has changed since it was adopted, so its axis and middle are in doubt.",
            name=name,
        )
        said.append(("size-mismatch", "error", message, Text("Adopt it again.")))
    elif seat.state == "found again":
        message = Text(
            "{name} has changed since it was adopted. Its axis, middle and length were found anew.",
            name=name,
        )
        said.append(("assumed", "note", message, Text("Adopt it again to confirm them.")))
    if seat.is_up_guessed:
        message = Text("{name} is symmetric, so its mounting face is a guess.", name=name)
        said.append(("assumed", "note", message, Text("Adopt it again, and say which way is up.")))
    findings = [Finding(*each[:3], (name,), (instance.key,), each[3]) for each in said]
    if (material := _other_material(instance.place, seat.part)) is not None:
        message = Text(
            "{name} is of {material}, but is rated as {part}.",
            name=name,
            material=material,
            part=seat.part.designation,
        )
        cure = Text("Adopt it again.")
        findings.append(finding("material-mismatch", "warning", message, cure, [instance]))
    differing = fitting.mismatches(seat.part, seat.measured) if seat.measured else []
    return findings + [_mismatch(instance.key, name, seat.part, each) for each in differing]


def _other_material(place: Place, part: CatalogPart) -> str | None:
    """What an adopted steel shaft has since been said to be made of, if that is no steel."""
    if part.kind != "shaft" or seat_of(place).frame is None or part.youngs_modulus is not None:
        return None
    material = material_of(place, by_label=False)
    return None if material in (None, "steel", stock.material_of(part)) else material


def _is_belied(place: Place, part: CatalogPart) -> bool:
    return part.is_bearing and labels.Reader().speaks_against(labels.names_of(place), part)


def _with_further_solids(place: Place, geometry: Survey, further: Sequence[Reference]) -> Survey:
    shapes = (shape_of(place_of(resolved(reference))) for reference in further)
    local = [transformed(shape, place.matrix.inverse()) for shape in shapes if shape]
    return Survey(place, Part.makeCompound([geometry.shape, *local])) if local else geometry


def _mismatch(key: str, label: str, part: CatalogPart, mismatch: fitting.Mismatch) -> Finding:
    return Finding(
        "size-mismatch",
        "warning",
        Text(
            "The {dimension} of {name} is {modelled} mm, but that of {part} is {printed} mm.",
            dimension=_DIMENSIONS[mismatch.dimension],
            name=label,
            modelled=f"{mismatch.modelled:.4g}",
            part=part.designation,
            printed=f"{mismatch.printed:.4g}",
        ),
        (label,),
        (key,),
        Text("Check the designation, and adopt the part again if it is another."),
        mismatch.modelled,
        mismatch.printed,
        "mm",
    )


def _adoptable(obj: FreeCAD.DocumentObject | Reference) -> Place:
    place = place_of(obj)
    schema.refuse_newer(place.node.obj)
    if schema.role_of(place.node.obj):
        raise Error(
            Text(
                "{name} was made by Linear Guides. To change a part, edit its Designation.",
                name=place.label,
            )
        )
    if place.node.kind == kinds.ARRAY:
        raise Error(Text("{name} is an array. Adopt the part that it repeats.", name=place.label))
    return place


def _check_choices(part: CatalogPart, length: object, orientation: str | None) -> None:
    name = part.designation
    if part.kind == "slide":
        raise Error(Text("{part} is a set of parts. Adopt each of them.", part=name))
    if length is not None and not part.cut_to_length:
        raise Error(Text("{part} has a fixed length. Leave out length.", part=name))
    if orientation is not None and not has_orientation(part):
        raise Error(Text("{part} is no bushing. Leave out orientation.", part=name))
    if orientation not in (None, *ORIENTATIONS):
        raise Error(Text("orientation must be one of: {known}.", known=", ".join(ORIENTATIONS)))


def _wishes(
    place: Place, axis: object, up: object, middle: object, length: object
) -> fitting.Wishes:
    forward, upward = (
        None if value is None else local_direction(place, _direction(value, name))
        for value, name in ((axis, "axis"), (up, "up"))
    )
    if forward is not None and upward is not None and across(upward, forward).Length < 0.1:
        raise Error(Text("up lies along axis. Give a direction across it."))
    point = None if middle is None else Vector(*units.read_vector(middle, "length", "middle"))
    return fitting.Wishes(
        forward,
        upward,
        None if point is None else place.matrix.inverse().multVec(point),
        None if length is None else units.read(length, "length", "length", minimum="positive"),
    )


def _direction(value: object, name: str) -> Vector:
    direction = Vector(*units.read_vector(value, "number", name))
    if direction.Length < 1e-9:
        raise Error(Text("{name} has no direction. Give one such as (0, 0, 1).", name=name))
    return direction


def _up_of_mate(place: Place, part: CatalogPart) -> Vector | None:
    """Which way is up for the rail under this carriage, or for a carriage on this rail."""
    center = place.matrix.multVec(measure_of(place).center or Vector())
    for other in catalog_instances(place.node.obj.Document):
        if other.part and other.frame and other.part.fits == part.fits:
            offset = across(center - Vector(*other.frame.origin), Vector(*other.frame.x))
            if other.part.kind != part.kind and offset.Length < 2 * part.size:
                return Vector(*other.frame.z)
    return None
