"""The extrusion, tube or rail that carries an axis's guides, as an object of that axis."""

from __future__ import annotations

import math
from dataclasses import replace

import FreeCAD

from linearguides.catalog.materials import Material, known_material, material_named
from linearguides.document.accounting.bedding import Bedding
from linearguides.document.machine import Machine, Slide
from linearguides.document.points.targets import forms_of
from linearguides.document.proxy import Proxy
from linearguides.document.settings import NOT_SET
from linearguides.errors import Error
from linearguides.scene import materials
from linearguides.scene.instances import Instance, Scene
from linearguides.scene.sections import profile_of
from linearguides.sizing.findings import assumed, finding, shown
from linearguides.sizing.model import BEAM_ENDS, Beam, Section, Stretch
from linearguides.sizing.result import Finding
from linearguides.sizing.vectors import dot, moved
from linearguides.storage import members
from linearguides.storage.properties import Property
from linearguides.text import Text
from linearguides.wording.numbers import exact

_GROUP = "Beam"
_HOLLOW = 0.85
"""A solid that weighs less than this share of its volume's worth is only an envelope."""
_MODEL_IT = Text("If it is a tube or an extrusion, model its real cross-section.")
_HELD_TIP = Text(
    "Where a cantilever is held, from its rear end; if both are 0, where it is touched"
)
_MOST_HELD = 0.9


class BeamObject(Proxy):
    role = "Beam"
    properties = (
        Property("Solid", "LinkSubListGlobal", _GROUP, Text("The long solid under the guides")),
        Property(
            "Ends",
            "Enumeration",
            _GROUP,
            Text("Whether its ends are held straight (clamped), can tilt (pinned), or one is free"),
            [NOT_SET, *BEAM_ENDS],
        ),
        Property("HeldFrom", "Distance", _GROUP, _HELD_TIP),
        Property("HeldTo", "Distance", _GROUP, _HELD_TIP),
        Property(
            "MadeOf", "String", _GROUP, Text("Its material; if not set, that of the solid's mass")
        ),
    )


def describe_beam(
    obj: FreeCAD.DocumentObject, slide: Slide, machine: Machine, default_material: str
) -> tuple[Beam, list[Finding]]:
    """Raises Error if its solid is gone or no beam, or if its material or root is not known."""
    solid = solid_of(obj, machine.scene)
    profile = profile_of(solid.place)
    findings = []
    material = material_named(obj.MadeOf) if obj.MadeOf else _material_of(solid)
    if material is None and default_material:
        material = material_named(default_material)
        message = Text(
            "{beam} is taken to be of {material}.", beam=solid.label, material=material.name
        )
        findings.append(assumed(message, Text("Give the beam its material."), [solid]))
    if material is None or not (material.youngs_modulus and material.shear_modulus):
        raise Error(
            Text(
                "The stiffness of {beam} is not known. Give it a material, such as aluminium.",
                beam=solid.label,
            )
        )
    if profile.weakest and not solid.part:
        message = Text(
            "{beam} counts with its usual cross-section, but {place} mm from its end it has only "
            "{share} % of that stiffness.",
            beam=solid.label,
            place=shown(profile.weakest[0]),
            share=shown(100 * profile.weakest[1], 2),
        )
        cure = Text("It bends more than is shown. Check it with finite elements.")
        findings.append(finding("uneven-beam", "warning", message, cure, [solid]))
    section = profile.section
    full_kg = profile.volume * material.density_kg_per_m3 * materials.KG_PER_M3
    kg = _given_mass(solid, full_kg)
    if 0 < (fill := kg / full_kg) < _HOLLOW and not solid.part:
        section = _hollowed(section, fill)
        message = Text(
            "{beam} weighs only {share} % of what its solid would, so that is taken for the "
            "envelope of a slotted extrusion. Its stiffness is a rough estimate.",
            beam=solid.label,
            share=shown(100 * fill, 2),
        )
        findings.append(finding("uneven-beam", "warning", message, _MODEL_IT, [solid]))
    elif math.isclose(section.area**4, 144 * section.about_y * section.about_z, rel_tol=0.02):
        message = Text("{beam} counts as a solid bar, as it is modelled.", beam=solid.label)
        findings.append(assumed(message, _MODEL_IT, [solid]))
    beam = Beam(
        key=solid.key,
        label=solid.label,
        frame=profile.frame,
        length_mm=profile.length_mm,
        section=section,
        youngs_modulus=material.youngs_modulus,
        shear_modulus=material.shear_modulus,
        mass_kg=kg,
        ends=None if obj.Ends == NOT_SET else obj.Ends,
        root_mm=root_of(obj, slide, machine),
    )
    return beam, findings


def root_of(obj: FreeCAD.DocumentObject, slide: Slide, machine: Machine) -> Stretch | None:
    """Where a cantilever is held, unless the slide holds it. Raises Error if that is not known."""
    guide = next((each.frame for each in slide.guides.values()), None)
    if obj.Ends != "cantilever" or slide.guides_move or guide is None:
        return None
    solid = solid_of(obj, machine.scene)
    profile = profile_of(solid.place)
    frame, length = profile.frame, profile.length_mm
    start, end = obj.HeldFrom.Value, obj.HeldTo.Value
    values = {"beam": solid.label, "length": exact(round(length, 2))}
    if start or end:
        if not 0 <= start <= end <= length + 0.01:
            message = Text(
                "{beam} must be held from and to places within its {length} mm.", **values
            )
            raise Error(message)
        if dot(frame.x, guide.x) < 0:
            start, end = length - end, length - start
        return moved(frame.origin, frame.x, start), moved(frame.origin, frame.x, end)
    touched = Bedding(slide, machine, [solid.key]).stretches(solid.key, is_held=True)
    if not touched or math.dist(*touched[0]) > _MOST_HELD * length:
        raise Error(
            Text(
                "It is not clear where the cantilever {beam} is held: nothing touches it, or "
                "something does all along. Give that stretch, as held or as HeldFrom and HeldTo.",
                beam=solid.label,
            )
        )
    return touched[0]


def solid_of(obj: FreeCAD.DocumentObject, scene: Scene) -> Instance:
    """As it is finished: a cut that was made of it takes its place."""
    found = scene.expand(forms_of(each)[-1] for each in members.references(obj, "Solid"))[0]
    if len(found) != 1:
        raise Error(
            Text(
                "{beam} must be one solid, not {count}. Choose it again, or delete the beam.",
                beam=obj.Label,
                count=len(found),
            )
        )
    return found[0]


def _given_mass(solid: Instance, full_kg: float) -> float:
    """By the mass that is set on it, or the nearest fill."""
    for place in solid.place.lineage():
        setting = place.node.setting
        if setting and setting.mass_kg is not None and place is solid.place:
            return setting.mass_kg
        if setting and setting.fill:
            return full_kg * setting.fill
    return full_kg


def _hollowed(section: Section, fill: float) -> Section:
    """On the soft side: its material spread evenly, and as little torsion as T-slots leave."""
    return replace(
        section,
        area=fill * section.area,
        about_y=fill * section.about_y,
        about_z=fill * section.about_z,
        product=fill * section.product,
        torsion=fill**2 / 4 * section.torsion,
        warping=fill * section.warping,
        shear_areas=(fill * section.area / 4,) * 2,
    )


def _material_of(solid: Instance) -> Material | None:
    """The nearest that the solid, its links or its containers name. A catalog's guide is steel."""
    for place in solid.place.lineage():
        setting = place.node.setting
        if setting and (material := known_material(setting.material)):
            return material
        if solid.part and place is solid.place:
            return known_material(solid.part.traits.get("material")) or material_named("steel")
        if found := materials.freecad_material(place.node.obj):
            words = found[0].replace("-", " ").split()
            return next(filter(None, map(known_material, (found[0], *words))), None)
    return None
