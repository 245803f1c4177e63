"""Findings about points that may no longer be where they are meant."""

from __future__ import annotations

from collections.abc import Iterator

import FreeCAD
from FreeCAD import Vector

from linearguides.document import points
from linearguides.document.machine import Machine, Slide
from linearguides.document.points import attachment, targets
from linearguides.sizing.findings import finding
from linearguides.sizing.result import Finding
from linearguides.storage import members, schema
from linearguides.text import Text

_NOTICEABLE_MM = 1.0


def about(slide: Slide, machine: Machine) -> Iterator[Finding]:
    for obj in points.holders(slide.axis):
        for name in points.movable(obj):
            track, title = points.track_of(obj, name), _title(obj, name)
            if "lost" in track:
                yield _detached(title, track["lost"])
            elif "on" in track and name not in points.DRIVES:
                yield from _off_the_slide(obj, name, slide, machine)
            elif track.get("twisted") or _doubt(track, name, slide) > _NOTICEABLE_MM:
                yield _left_behind(title)
        if any(points.track_of(obj, name) for name in points.DIRECTIONS):
            yield _not_turned(obj)


def _title(obj: FreeCAD.DocumentObject, name: str) -> str:
    if name == "Point":
        return Text("The point of {load}", load=obj.Label)
    return Text("The tool point") if name == "ToolPoint" else Text("The drive's point")


def _doubt(track: points.Track, name: str, slide: Slide) -> float:
    """A drive's point only names a line, so along the travel it cannot be left behind."""
    doubt = Vector(*track.get("doubt", (0, 0, 0)))
    frame = next((bearing.frame for bearing in slide.bearings.values()), None)
    return doubt.cross(Vector(*frame.x)).Length if frame and name in points.DRIVES else doubt.Length


def _detached(title: str, part: str) -> Finding:
    message = Text(
        "{point} was attached to {part}, where its place is no longer found.",
        point=title,
        part=part,
    )
    return finding("point-detached", "warning", message, Text("Give the point again."))


def _left_behind(title: str) -> Finding:
    message = Text(
        "{point} may have been left behind: the parts of the slide have been moved against each "
        "other since it was given.",
        point=title,
    )
    cure = Text("Give the point again, or attach it to a part.")
    return finding("point-left-behind", "warning", message, cure)


def _not_turned(load: FreeCAD.DocumentObject) -> Finding:
    message = Text(
        "The slide was turned, but an expression keeps the direction of {load} as it was.",
        load=load.Label,
    )
    cure = Text("Correct the expression, and give the direction again.")
    return finding("point-left-behind", "warning", message, cure)


def _off_the_slide(
    obj: FreeCAD.DocumentObject, name: str, slide: Slide, machine: Machine
) -> Iterator[Finding]:
    """A load on a standing spindle is rated as if it travelled, unless it is said to stay."""
    target = attachment.target_of(obj, name)
    if target is None or schema.role_of(obj) == "Support" or getattr(obj, "Stays", False):
        return
    if name == "ToolPoint" and any(each.Stays for each in members.loads_of(slide.axis, "Force")):
        return
    forms = targets.forms_of(targets.part_of(target))
    parts = [part for form in forms for part in machine.scene.expand([form])[0]]
    slides = (slide, *machine.riders(slide))
    if parts and not any(part.key in each.moving for part in parts for each in slides):
        message = Text(
            "{point} is attached to {part}, which stands still, but counts as travelling with the "
            "slide.",
            point=_title(obj, name),
            part=parts[0].label,
        )
        cure = Text("Attach it to a moving part, or count this one as moving.")
        if hasattr(obj, "Stays"):
            cure = Text("Say that the force stays, or count the part as moving.")
        yield finding("point-off-slide", "warning", message, cure, parts[:1])
