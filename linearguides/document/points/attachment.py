"""Keeps a point on the part, vertex, edge or face that it is attached to."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD
from FreeCAD import Vector

from linearguides.document import points
from linearguides.document.points import targets
from linearguides.document.points.targets import Seat
from linearguides.errors import Error
from linearguides.scene import holds
from linearguides.scene.elements import element_of
from linearguides.scene.holds.attachments import names_part
from linearguides.scene.places import Places
from linearguides.storage.properties import Reference, has_own
from linearguides.text import Text


def target_of(obj: FreeCAD.DocumentObject, name: str) -> Reference | None:
    """The object and the subname that the point is attached to."""
    link = getattr(obj, points.link_name(name), None)
    return (link[0], link[1][0] if link[1] else "") if link else None


def middle_of(target: Reference) -> Vector:
    """The vertex, the middle of the edge or face, or the part's centroid; globally."""
    seat = targets.seat_of(target, Places())
    if seat is None:
        name = f"{target[0].Label}.{target[1]}".rstrip(".")
        raise Error(Text("{name} is no geometry that a point can be attached to.", name=name))
    return seat.matrix.multVec(seat.spot)


def attach(obj: FreeCAD.DocumentObject, name: str) -> None:
    """Remembers how the point lies to its target now."""
    target = target_of(obj, name)
    seat = targets.seat_of(target, Places()) if target else None
    if target is None or seat is None:
        points.store_track(obj, name, {"lost": target[0].Label} if target else {})
        return
    local = seat.matrix.inverse().multVec(getattr(obj, name))
    # Away from its centroid, a point keeps its place in a whole part that changes shape.
    is_relative = bool(seat.siblings) or (local - seat.spot).Length < targets.SAME_MM
    track = {"offset": [*(local - seat.spot)]} if is_relative else {"local": [*local]}
    points.store_track(obj, name, track | _seen(target, seat, local))


def note_edit(obj: FreeCAD.DocumentObject, name: str) -> None:
    """Takes up a point or a target that was set."""
    if name in points.NAMES:
        attach(obj, name)
    elif name.endswith("On") and (point := name.removesuffix("On")) in points.NAMES:
        target, track = target_of(obj, point), points.track_of(obj, point)
        if target is None and "on" in track and _is_going(obj.Document, track["on"]):
            points.store_track(obj, point, {"lost": track["label"]})
        elif target and track.get("on") == target[0].Name and _is_renumbered(target, track):
            return
        elif target and (element_of(target[1]) or not points.is_given(obj, point)):
            if targets.seat_of(target, Places()):
                setattr(obj, point, middle_of(target))
            attach(obj, point)
        else:
            attach(obj, point)


def follow(obj: FreeCAD.DocumentObject, name: str, places: Places) -> None:
    target, track = target_of(obj, name), points.track_of(obj, name)
    if target is None or "on" not in track:
        return
    seat = targets.seat_of(target, places)
    is_in_doubt = seat is None or seat.siblings != track["siblings"] or "lost" in track
    if track["siblings"] and is_in_doubt:
        target, seat = _found_again(obj, name, target, track, places)
    if seat is None:
        points.store_track(obj, name, track | {"lost": track["label"]})
        if whole := targets.seat_of(targets.part_of(target), places):
            points.move(obj, name, whole.matrix.multVec(Vector(*track["last"])))
        return
    local = seat.spot + Vector(*track["offset"]) if "offset" in track else Vector(*track["local"])
    points.move(obj, name, seat.matrix.multVec(local))
    track.pop("lost", None)
    points.store_track(obj, name, track | _seen(target, seat, local))


@contextmanager
def resizing(part: FreeCAD.DocumentObject, *, is_long: bool) -> Iterator[None]:
    """Around a change of an inserted part's shape, which gives each point its matching element."""
    held = [
        (obj, name, points.track_of(obj, name))
        for obj in set(part.InListRecursive)
        if has_own(obj, points.TRACKS.name)
        for name in points.NAMES
        if (on := target_of(obj, name)) and names_part(on, part, whole=False)
    ]
    with holds.resizing(part, is_long=is_long):
        yield
    for obj, name, track in held:
        target = target_of(obj, name)
        seat = targets.seat_of(target, Places()) if target else None
        if target and seat and "lost" not in track:
            track |= {"siblings": seat.siblings, "element": target[1]}
        else:
            track = track | {"lost": part.Label} if target else {"lost": part.Label}
        points.store_track(obj, name, track)


def _seen(target: Reference, seat: Seat, local: Vector) -> points.Track:
    return {
        "on": target[0].Name,
        "element": target[1],
        "label": seat.label,
        "siblings": seat.siblings,
        "spot": [*seat.spot],
        "box": seat.box,
        "last": [*local],
    }


def _is_going(doc: FreeCAD.Document, name: str) -> bool:
    obj = doc.getObject(name)
    return obj is None or obj.Removing


def _is_renumbered(target: Reference, track: points.Track) -> bool:
    """FreeCAD itself sets the link anew when the part's shape changes."""
    if not track["siblings"] or not element_of(target[1]):
        return False
    seat = targets.seat_of(target, Places())
    is_changed = seat is None or seat.siblings != track["siblings"]
    return is_changed or target[0].Document.Recomputing or target[1] == track["element"]


def _found_again(
    obj: FreeCAD.DocumentObject, name: str, target: Reference, track: points.Track, places: Places
) -> tuple[Reference, Seat | None]:
    """Elements are numbered anew when a part gains or loses one."""
    last = Vector(*track["last"])
    match = targets.find_again(target, Vector(*track["spot"]), last, track["box"], places)
    seat = targets.seat_of(match.target, places) if match else None
    if match is None or seat is None:
        return target, None
    if not match.has_moved:
        track["offset"] = [*(last - seat.spot)]
    points.relink(obj, name, match.target)
    return match.target, seat
