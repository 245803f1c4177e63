"""What was seen that makes no axis, and why."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from linearguides.recognition.doubts import listed
from linearguides.recognition.guidance.tracks import Guidance
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.faces import (
    BOSS,
    PLANE,
    TURNED,
    Faces,
    boxes_of,
    corners,
    gaps,
)
from linearguides.recognition.solids.forms import bar_of
from linearguides.recognition.solids.inventory import Solid
from linearguides.storage.properties import Reference
from linearguides.text import Text

_LEAST_GUIDE_MM = 90


def remarks_on(
    solids: Sequence[Solid], guidance: Guidance, broken: Sequence[Reference]
) -> Iterator[Text]:
    def names(numbers: Sequence[int]) -> str:
        return listed([solids[number].label for number in numbers])

    def without_spares(numbers: Sequence[int]) -> list[int]:
        """The originals of links and clones lie about hidden."""
        is_shown = any(not solids[track.guide.solids[0]].is_hidden for track in guidance.tracks)
        return [number for number in numbers if not (is_shown and solids[number].is_hidden)]

    is_empty = not guidance.tracks
    if is_empty:
        yield Text("No bearing was found on a guide, among {count} solids.", count=len(solids))
    if broken:
        yield Text(
            "These link to files or objects that are missing: {names}.",
            names=listed([obj.Label for obj, _ in broken]),
        )
    if wheels := _wheels(solids, by_form=is_empty):
        yield Text("V-wheels and rollers are not rated: {names}.", names=names(wheels))
    bare = [n for n in without_spares(guidance.bare) if _is_long(solids[n])]
    bare = [n for n in bare if is_empty or _is_a_further_guide(solids[n], guidance)]
    if bare:
        yield Text(
            "These may be guides, but nothing on them has the size or the name of a bearing: "
            "{names}.",
            names=names(bare),
        )
    if guidance.hidden:
        yield Text(
            "These are hidden with their guides, so they make no axis until shown: {names}.",
            names=names(guidance.hidden),
        )
    if fused := [n for n, solid in enumerate(solids) if is_empty and _has_fused_guidance(solid)]:
        yield Text("Guides or bearings are fused into one solid in: {names}.", names=names(fused))
    if guidance.strange:
        yield Text(
            "These are named as rails, but no catalog has one of their section: {names}.",
            names=names(guidance.strange),
        )
    if guidance.housings:
        yield Text(
            "These sit on a rod, with a seat for {part} in which no bushing is drawn: {names}.",
            part=guidance.housings[0].part.designation,
            names=names(sorted({each.solids[0] for each in guidance.housings})),
        )
    if strays := without_spares(_stray_bearings(solids, guidance)):
        yield Text("These seem to be bearings, but sit on no guide: {names}.", names=names(strays))
    if is_empty and not (bare or fused or guidance.strange):
        yield Text("Nothing has the form of a shaft or the section of a catalog's rail.")
    if is_empty:
        yield Text("If bearings and guides are drawn, adopt them and look again. Else insert them.")


def _stray_bearings(solids: Sequence[Solid], guidance: Guidance) -> list[int]:
    """Adopted or named as bearings, but on no guide."""
    items = [item for track in guidance.tracks for item in track.items]
    running = {number for item in items for number in item.all_solids}
    bearings = [solids[item.solids[0]] for track in guidance.tracks for item in track.bearings]
    boxes = boxes_of(each.shape for each in bearings)
    reader = labels.Reader()
    return [
        number
        for number, solid in enumerate(solids)
        if number not in running
        and solid.is_called_bearing(reader)
        and not (gaps(boxes, corners(solid.shape.BoundBox)) < 2).any()
    ]


def _is_a_further_guide(solid: Solid, guidance: Guidance) -> bool:
    """Beside the axes that were found, only a rail counts, or a rod whose label says so."""
    bar = solid.bar
    if solid.instance.part or bar is None or not bar.is_rod:
        return True
    cosines = (abs(track.bar.direction.dot(bar.direction)) for track in guidance.tracks)
    return labels.says(solid.names, "guide") and not any(0.01 < each < 0.99 for each in cosines)


def _has_fused_guidance(solid: Solid) -> bool:
    node = solid.instance.place.node
    if not any(map(node.obj.isDerivedFrom, ("Part::MultiFuse", "Part::Fuse"))):
        return False
    names = [each.Label for each in node.operands]
    shapes = (each.Shape for each in node.operands if each.isDerivedFrom("Part::Feature"))
    bars = (bar_of(shape) for shape in shapes if not shape.isNull())
    is_named = labels.says(names, "guide") or labels.says(names, "bearing")
    return is_named or any(bar and bar.is_rod and bar.length > _LEAST_GUIDE_MM for bar in bars)


def _is_long(solid: Solid) -> bool:
    bar = solid.bar
    return bar is None or bar.length > max(_LEAST_GUIDE_MM, 8 * bar.diameter)


def _wheels(solids: Sequence[Solid], *, by_form: bool) -> list[int]:
    """Named so, or discs that lie against a long bar; but no pulleys."""
    named = [
        number
        for number, solid in enumerate(solids)
        if labels.says(solid.names, "wheel") and not labels.says(solid.names, "holder")
    ]
    if named or not by_form:
        return named if by_form or len(named) > 2 else []
    bars = [solid for solid in solids if solid.bar and _is_long(solid)]
    boxes = boxes_of(bar.shape for bar in bars)
    found = []
    for number, solid in enumerate(solids):
        box = solid.shape.BoundBox
        if 15 < box.DiagonalLength < 90 and solid.shape.countElement("Face") < 60:
            near = [bars[i].bar for i in np.flatnonzero(gaps(boxes, corners(box)) < 0.5)]
            axis = _axis_of_disc(solid) if near else None
            if axis is not None and any(
                b and abs(np.array(b.direction) @ axis) < 0.05 for b in near
            ):
                found.append(number)
    return found if len(found) > 2 else []


def _axis_of_disc(solid: Solid) -> np.ndarray | None:
    faces = Faces(solid.shape)
    rims = np.flatnonzero(faces.kind == BOSS)
    if not len(rims) or not np.isin(faces.kind, (TURNED, PLANE)).any():
        return None
    rim = rims[np.argmax(faces.radius[rims])]
    flats = np.abs(faces.direction[faces.kind == PLANE] @ faces.direction[rim])
    is_disc = faces.radius[rim] > 6 and faces.length[rim] < 1.5 * faces.radius[rim]
    return faces.direction[rim] if is_disc and (flats > 0.99).all() else None
