"""Moves an axis's free points along when its slide is moved in the model.

The slide has moved as far as the middle of its bearings and its first moving part agree, in one
edit or in several. Where they disagree, each point remembers how far they have drifted since it
was given, and that is a warning. A force that stays follows the guides instead.

With no modelled moving part, the loads and the tool stand on the bearings' mounting faces, and rise
with those when the bearings change.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

import FreeCAD
from FreeCAD import Placement, Vector

from linearguides.document import points
from linearguides.document.journal.changes import quietly
from linearguides.document.machine import Machine, Slide
from linearguides.document.placements import is_same
from linearguides.document.points import attachment
from linearguides.scene.instances import Instance
from linearguides.scene.places import measure_of
from linearguides.storage import schema
from linearguides.storage.properties import HIDDEN, RESULT, Property, has_expression, has_own
from linearguides.text import Text

ANCHOR = Property(
    "Anchor",
    "String",
    schema.GROUP,
    Text("Where the slide was when the axis's points were last moved with it"),
    flags=RESULT | HIDDEN,
)

_SOLVER_MM = 1e-3
"""As near as an assembly's solver places parts."""
_entered: set[tuple[str, str]] = set()
"""Values entered since the last look, which are meant for the slide as it is now."""


class _Pose(NamedTuple):
    """Where the slide stands."""

    runners: list[Placement]
    """Its bearings, or its guides where those move."""
    leader: list[Placement]
    """Its first moving part's origin, and its centroid, which stays if it grows both ways."""
    base: list[Placement]
    """One part of the guidance that stands still."""
    faces: list[Placement]
    """Each bearing's mounting face in its own frame, where nothing else is modelled to move."""


class _Step(NamedTuple):
    """From one pose to the next."""

    rigid: Placement
    shifts: list[Vector]
    """Of each runner and of the leader, beyond the rigid movement."""
    runners: int
    is_twisted: bool = False
    """Whether the leader turned against the runners, or cannot be followed."""


def note_edit(obj: FreeCAD.DocumentObject, name: str) -> None:
    if obj.Document.Recomputing and has_expression(obj, name):
        return  # An expression's new value says nothing of the other coordinates.
    if name in points.NAMES + points.DIRECTIONS:
        _entered.add((obj.FullName, name))
    elif name in ("Bearings", "Moving") and has_own(obj, ANCHOR.name):
        obj.Anchor = ""
    if has_own(obj, points.TRACKS.name):
        attachment.note_edit(obj, name)


def follow(axis: FreeCAD.DocumentObject, machine: Machine) -> None:
    """Brings every point and direction of the axis and its loads to the model as it is now."""
    slide = machine.slides[axis.Name]
    stored = _stored(slide)
    now, before = _pose(slide, machine), _pose_in(stored)
    leader = _leader_of(slide)
    key, known = leader.key if leader else "", stored.get("leader_key")
    is_same_pose = key == known and _is_same_pose(before, now)
    if key and known and key != known:
        before = _with_new_leader(before, now)
    rise = _rise(before, now)
    step, of_base = _step(before, now), _base_step(before, now)
    middles = [Vector(*each.frame.origin) for each in slide.bearings.values() if each.frame]
    for obj in points.holders(axis):
        own = of_base if getattr(obj, "Stays", False) else step
        for name in points.movable(obj):
            is_entered = _take_entry(obj, name)
            if attachment.target_of(obj, name):
                attachment.follow(obj, name, machine.scene.places)
            elif not is_entered:
                _follow_slide(obj, name, own)
                if rise.Length and _stands_on_faces(obj, name):
                    points.move(obj, name, getattr(obj, name) + rise)
        for name in points.DIRECTIONS:
            if _take_entry(obj, name):
                points.store_track(obj, name, {})
            elif has_own(obj, name):
                _turn(obj, name, own.rigid.Rotation)
        if getattr(obj, "Centered", False) and not has_expression(obj, "Point") and middles:
            points.move(obj, "Point", _mean(middles))  # So that one coordinate can be edited.
    if not is_same_pose:
        rows = {name: [_row(pose) for pose in poses] for name, poses in now._asdict().items()}
        with quietly():
            axis.Anchor = json.dumps({**rows, "leader_key": key})


def on_faces(slide: Slide, machine: Machine) -> frozenset[str]:
    """The keys of the loads that would rise with the mounting faces, and "tool_point" for that."""
    return frozenset(
        "tool_point" if obj is slide.axis else obj.Name + "."
        for obj in (points.holders(slide.axis) if _is_bare(slide, machine) else ())
        for name in points.movable(obj)
        if _stands_on_faces(obj, name)
    )


def _is_bare(slide: Slide, machine: Machine) -> bool:
    return slide.moving.keys() <= slide.bearings.keys() and not machine.carries_any(slide)


def _stands_on_faces(obj: FreeCAD.DocumentObject, name: str) -> bool:
    """A drive and an outside support keep their line, which the frame gives them."""
    is_free = not attachment.target_of(obj, name) and not points.driven(obj, name)
    return is_free and name not in points.DRIVES and schema.role_of(obj) != "Support"


def _rise(before: _Pose, now: _Pose) -> Vector:
    if not now.faces or len(before.faces) != len(now.faces):
        return Vector()
    rows = zip(now.runners, before.faces, now.faces, strict=True)
    return _mean([runner.Rotation.multVec(new.Base - old.Base) for runner, old, new in rows])


def _take_entry(obj: FreeCAD.DocumentObject, name: str) -> bool:
    is_entered = (obj.FullName, name) in _entered
    _entered.discard((obj.FullName, name))
    return is_entered


def _turn(obj: FreeCAD.DocumentObject, name: str, turn: FreeCAD.Rotation) -> None:
    """What an expression sets in part cannot be turned, which is then a warning."""
    turned = turn.multVec(getattr(obj, name))
    if not has_expression(obj, name):
        points.move(obj, name, turned)
    elif (turned - getattr(obj, name)).Length > 1e-6 * turned.Length:
        points.store_track(obj, name, {"twisted": True})


def _follow_slide(obj: FreeCAD.DocumentObject, name: str, step: _Step) -> None:
    track = points.track_of(obj, name)
    point = step.rigid.multVec(getattr(obj, name))
    drifts = [step.rigid.Rotation.multVec(Vector(*each)) for each in track.get("drifts", ())]
    if any(shift.Length > _SOLVER_MM for shift in step.shifts) or step.is_twisted:
        if len(drifts) != len(step.shifts):
            drifts = [Vector()] * len(step.shifts)
        drifts = [drift + shift for drift, shift in zip(drifts, step.shifts, strict=True)]
        movement, drifts, doubt = _agreement(drifts[: step.runners], drifts[step.runners :])
        point += movement
        if doubt is not None:
            track["doubt"] = [*doubt]
            track["guessed"] = bool(movement.Length) and len(drifts) == step.runners
        elif not track.get("guessed"):
            track.pop("doubt", None)
        track["twisted"] = step.is_twisted or track.get("twisted")
    track["drifts"] = [[*drift] for drift in drifts]
    points.store_track(obj, name, {key: value for key, value in track.items() if value})
    points.move(obj, name, point)


def _agreement(
    runners: list[Vector], leader: list[Vector]
) -> tuple[Vector, list[Vector], Vector | None]:
    """How far the slide has moved, the drifts that are left, and by how much that is in doubt."""
    mean = _mean(runners)
    if leader:
        agrees = any((drift - mean).Length < _SOLVER_MM for drift in leader)
    else:
        agrees = mean.Length < _SOLVER_MM or all((d - mean).Length < _SOLVER_MM for d in runners)
    if agrees:
        return mean, [], None
    is_one_way = all(drift.dot(mean) > _SOLVER_MM for drift in runners + leader)
    movement = mean if is_one_way else Vector()
    left = [drift - movement for drift in runners + leader]
    if leader:
        doubt = min(left[len(runners) :], key=lambda drift: drift.Length)
    else:
        doubt = max(left, key=lambda drift: drift.Length) if is_one_way else mean
    return movement, left, doubt


def _step(before: _Pose, now: _Pose) -> _Step:
    count = len(now.runners)
    if not count or count != len(before.runners) or bool(now.leader) != bool(before.leader):
        return _Step(Placement(), [], 0)
    olds, news = before.runners + before.leader, now.runners + now.leader
    steps = [new.multiply(old.inverse()) for old, new in zip(olds, news, strict=False)]
    turns = [_is_same_turn(step, steps[0]) for step in steps]
    rigid = Placement()
    if all(_is_near(step, steps[0]) for step in steps[: count + 1]):
        rigid = steps[0]
    elif all(turns) and not _is_same_turn(steps[0], rigid):
        start, end = (_mean([pose.Base for pose in each[:count]]) for each in (olds, news))
        rigid = Placement(end - steps[0].Rotation.multVec(start), steps[0].Rotation)
    shifts = [new.Base - rigid.multVec(old.Base) for old, new in zip(olds, news, strict=False)]
    is_twisted = bool(now.leader) and not turns[count]
    if len(olds) < len(news):
        # Format 1 knew no centroid, by which alone a cut shows that its plate was moved.
        shifts.append(shifts[-1])
        is_twisted |= (shifts[-1] - _mean(shifts[:count])).Length > _SOLVER_MM
    return _Step(rigid, shifts, count, is_twisted)


def _base_step(before: _Pose, now: _Pose) -> _Step:
    steps = (new.multiply(old.inverse()) for old, new in zip(before.base, now.base, strict=False))
    return _Step(next(steps, Placement()), [], 0)


def _pose(slide: Slide, machine: Machine) -> _Pose:
    runners = slide.guides if slide.guides_move else slide.bearings
    leader = []
    if first := _leader_of(slide):
        origin, centre = _placement(first), measure_of(first.place).center
        middle = origin.Base if centre is None else first.matrix.multVec(centre)
        leader = [origin, Placement(middle, origin.Rotation)]
    base = [_placement(each) for each in list(slide.base.values())[:1]]
    is_bare = _is_bare(slide, machine)
    parts = [each.part for each in runners.values() if each.part and is_bare]
    heights = (Vector(0, 0, part.dimensions.get("mount_height", 0.0)) for part in parts)
    faces = [Placement(height, FreeCAD.Rotation()) for height in heights]
    return _Pose([_placement(each) for each in runners.values()], leader, base, faces)


def _leader_of(slide: Slide) -> Instance | None:
    guidance = slide.guides.keys() | slide.bearings.keys() | slide.fixtures.keys()
    return next((each for key, each in slide.named.items() if key not in guidance), None)


def _with_new_leader(before: _Pose, now: _Pose) -> _Pose:
    """Another object has its own origin, so it is taken to have gone with the runners."""
    rigid = _step(before._replace(leader=[]), now._replace(leader=[])).rigid
    return before._replace(leader=[rigid.inverse().multiply(each) for each in now.leader])


def _placement(instance: Instance) -> Placement:
    return Placement(instance.matrix)


def _stored(slide: Slide) -> dict[str, Any]:
    stored = json.loads(slide.axis.Anchor or "{}")
    if isinstance(stored, list):
        # Format 1 has a row for each bearing, and then one for the first moving part.
        rows, count = [row[:7] for row in stored], len(slide.bearings)
        stored = {} if slide.guides_move else {"runners": rows[:count], "leader": rows[count:]}
    return dict(stored)


def _pose_in(stored: dict[str, Any]) -> _Pose:
    return _Pose(
        *(
            [Placement(Vector(*row[:3]), FreeCAD.Rotation(*row[3:])) for row in stored.get(key, ())]
            for key in _Pose._fields
        )
    )


def _row(pose: Placement) -> list[float]:
    return [*pose.Base, *pose.Rotation.Q]


def _is_same_pose(first: _Pose, second: _Pose) -> bool:
    return all(
        len(olds) == len(news) and all(map(is_same, olds, news))
        for olds, news in zip(first, second, strict=True)
    )


def _mean(vectors: Sequence[Vector]) -> Vector:
    return sum(vectors, Vector()) / len(vectors)


def _is_near(first: Placement, second: Placement) -> bool:
    return (first.Base - second.Base).Length < _SOLVER_MM and _is_same_turn(first, second)


def _is_same_turn(first: Placement, second: Placement) -> bool:
    return first.Rotation.isSame(second.Rotation, 1e-12)
