"""Proposes the axes of a finished machine. It changes nothing: the user confirms."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import FreeCAD
from FreeCAD import Vector

from linearguides.errors import Error
from linearguides.recognition.axes.not_rated import remarks_on
from linearguides.recognition.axes.proposing import Proposer
from linearguides.recognition.bodies.connections import read_connections
from linearguides.recognition.bodies.evidence import Evidence
from linearguides.recognition.bodies.grouping import Grouping
from linearguides.recognition.bodies.seams import Pair, Seams
from linearguides.recognition.guidance.search import find_guidance
from linearguides.recognition.guidance.tracks import Track
from linearguides.recognition.proposal import Proposals
from linearguides.recognition.solids.faces import PLANE, Faces
from linearguides.recognition.solids.inventory import Solid, members_of, solids_of
from linearguides.recognition.solids.upright import Upright
from linearguides.scene.instances import Scene
from linearguides.scene.survey import across
from linearguides.text import Text

Progress = Callable[[float, str], object]
"""Is told the share that is done, and the present step. It returns False to cancel."""


class Cancelled(Error):
    """The caller has stopped the search."""


def find_axes(doc: FreeCAD.Document, down: Vector, progress: Progress | None) -> Proposals:
    """An axis for each set of bearings that are fixed to each other and run on parallel guides."""

    def stage(start: float, end: float, title: str) -> Callable[[float], None]:
        told = -1.0

        def step(share: float) -> None:
            nonlocal told
            done = start + (end - start) * share
            if progress and done - told >= 0.005:
                told = done
                if progress(done, title) is False:
                    raise Cancelled(Text("Finding the axes was cancelled."))

        step(0.0)
        return step

    scene = Scene()
    solids = solids_of(scene.all_instances(doc), stage(0, 0.1, Text("Reading the parts")))
    members = members_of(solids)
    broken = tuple(place.reference for place in scene.broken_links(doc))
    guidance = find_guidance(solids, members, stage(0.1, 0.35, Text("Looking for guides")))
    remarks = list(remarks_on(solids, guidance, broken))
    if not guidance.tracks:
        return Proposals((), remarks)
    seams = Seams([solid.shape for solid in solids], _frame_along(guidance.tracks, solids))
    seams.find(_running_pairs(guidance.tracks), stage(0.35, 0.8, Text("Finding what touches")))
    connections = read_connections(doc, scene.places, solids)
    upright = Upright(solids, down)
    evidence = Evidence(solids, guidance.tracks, seams, connections, upright.up)
    grouping = Grouping(solids, members, guidance, seams, evidence, upright)
    grouping.run(stage(0.8, 0.98, Text("Finding what moves")))
    proposer = Proposer(solids, members, guidance, seams, grouping, upright, connections.grounded)
    axes = proposer.proposals(doc, scene, broken)
    stage(1, 1, Text("Done"))
    return Proposals(axes, remarks)


def _running_pairs(tracks: Sequence[Track]) -> set[Pair]:
    return {
        (min(a, b), max(a, b))
        for track in tracks
        for bearing in track.bearings
        for a in bearing.all_solids
        for b in track.guide.all_solids
    }


def _frame_along(tracks: Sequence[Track], solids: Sequence[Solid]) -> FreeCAD.Placement:
    """Along the first guide, and square to the other guides or else to the largest parts."""
    x = tracks[0].bar.direction
    choices = [track.bar.direction for track in tracks]
    choices += [track.guide.up for track in tracks if track.guide.up is not None]
    square = next((each for each in choices if abs(each.dot(x)) < 0.01), None)
    if square is None:
        areas: dict[tuple[float, ...], float] = {}
        for solid in sorted(solids, key=lambda each: -each.shape.BoundBox.DiagonalLength)[:12]:
            faces = Faces(solid.shape)
            for i in [i for i, kind in enumerate(faces.kind) if kind == PLANE][:60]:
                if abs(Vector(*faces.direction[i]).dot(x)) < 0.01:
                    key = tuple(faces.direction[i].round(6))
                    areas[key] = areas.get(key, 0.0) + faces.faces[i].Area
        own = tracks[0].bar.frame.Rotation.multVec(Vector(0, 0, 1))
        square = Vector(*max(areas, key=areas.__getitem__)) if areas else own
    return FreeCAD.Placement(Vector(), FreeCAD.Rotation(x, Vector(), across(square, x), "XZY"))
