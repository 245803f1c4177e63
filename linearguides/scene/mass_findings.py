"""What is said to the user about masses: their sources, and what is unknown or assumed."""

from __future__ import annotations

from collections.abc import Sequence

from linearguides.scene.instances import Instance
from linearguides.scene.materials import KG_PER_M3
from linearguides.scene.places import Place
from linearguides.sizing.findings import Named, finding
from linearguides.sizing.result import Finding
from linearguides.text import Text

_NAMED_AT_MOST = 5
_CAUSES_AND_CURES = {
    "material": (
        Text("it has no material, or only FreeCAD's default of 1 kg/m³"),
        Text("Set its mass or material, or give the axis a default material."),
    ),
    "open": (
        Text("it has an open shell or loose faces, which enclose no volume"),
        Text("Set its mass, or make it a closed solid."),
    ),
    "inverted": (
        Text("it is inside out, with a negative volume"),
        Text("Set its mass, or turn it with Part > Reverse shapes."),
    ),
    "empty": (
        Text("it has no solid"),
        Text("Recompute it, set its mass (0 if it weighs nothing), or take it out of the axis."),
    ),
    "mesh": (
        Text("it is a mesh without a mass"),
        Text("Set a mass or a material on the mesh itself."),
    ),
    "setting": (
        Text("the mass, density or fill ratio that was set for it is out of range"),
        Text("Set its mass again, or that of its container."),
    ),
}


def stuff(name: str, density: float, fill: float) -> str:
    """A material in words, such as "PLA, 1240 kg/m³, 30 % fill"."""
    words: str = f"{density / KG_PER_M3:.6g} kg/m³"
    words = f"{name}, {words}" if name else words
    if fill == 1:
        return words
    return Text("{material}, {fill} % fill", material=words, fill=f"{100 * fill:.3g}")


def source(origin: str, material: str, container: str) -> str:
    if origin == "part":
        return Text("{material}, set on the part", material=material)
    if origin == "material":
        return Text("{material}, its FreeCAD material", material=material)
    if origin == "container":
        return Text("{material}, assumed from {container}", material=material, container=container)
    return Text("{material}, assumed from the axis's default", material=material)


def inherited(labels: Sequence[str]) -> str:
    return Text("what was set on {parts}, of which it is made", parts=", ".join(labels))


def share(container: str, total_kg: float) -> tuple[str, str]:
    """The source of a share in a container's mass, and what is assumed in sharing it out."""
    values = {"mass": f"{total_kg:.6g}", "container": container}
    return (
        Text("share of the {mass} kg set on {container}", **values),
        Text("the {mass} kg set on {container}, assumed to be spread evenly", **values),
    )


def unknown(instance: Instance, doubt: str) -> Finding:
    cause, cure = _CAUSES_AND_CURES[doubt]
    message = Text("The mass of {part} is unknown: {cause}.", part=instance.label, cause=cause)
    return Finding("unknown-mass", "error", message, (instance.label,), (instance.key,), cure)


def names_of(instances: Sequence[Named]) -> str:
    """The first few labels, for a sentence."""
    names: str = ", ".join(instance.label for instance in instances[:_NAMED_AT_MOST])
    if (more := len(instances) - _NAMED_AT_MOST) > 0:
        return Text("{parts} and {count} more", parts=names, count=more)
    return names


def assumed(instances: Sequence[Instance], basis: str) -> Finding:
    message = Text("The mass of {parts} rests on {basis}.", parts=names_of(instances), basis=basis)
    cure = Text("Set a mass or a material on each part that differs.")
    return finding("assumed", "note", message, cure, instances)


def assumed_centres(instances: Sequence[Instance]) -> Finding:
    message = Text(
        "Without a closed solid, the mass of {parts} is taken to lie in the middle of its "
        "envelope, or else at its origin.",
        parts=names_of(instances),
    )
    cure = Text("Make it a closed solid, or add its mass to the axis at its true centre.")
    return finding("assumed", "note", message, cure, instances)


def divided_total(container: Place, moving: int, count: int) -> Finding:
    return Finding(
        "assumed",
        "warning",
        Text(
            "The mass set on {container} is for its {count} parts, of which only {moving} move. "
            "Their share of it is an estimate.",
            container=container.label,
            count=count,
            moving=moving,
        ),
        (container.label,),
        (container.key,),
        Text("Set masses on the parts instead, or let the whole container move."),
    )


def exceeded_total(container: Place, parts_kg: float) -> Finding:
    return Finding(
        "assumed",
        "warning",
        Text(
            "The parts of {container} weigh {mass} kg. The smaller mass set on it was used.",
            container=container.label,
            mass=f"{parts_kg:.4g}",
        ),
        (container.label,),
        (container.key,),
        Text("Correct or clear the container's mass."),
    )
