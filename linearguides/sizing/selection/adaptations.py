"""What a swap changes, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from linearguides.catalog.stock import material_of, wall_of
from linearguides.catalog.types import FIXTURE_KINDS, CatalogPart
from linearguides.sizing.model import Placed
from linearguides.text import Text
from linearguides.wording.numbers import exact

SAME_MM = 0.01

Changes = Sequence[tuple[Placed, Placed]]


def adaptations(changes: Changes, guides_move: bool) -> tuple[str, ...]:
    """What the designer must adapt to the new parts."""
    pairs = {(old.part.designation, new.part.designation): (old, new) for old, new in changes}
    said = (text for old, new in pairs.values() for text in _differences(old, new))
    return tuple(dict.fromkeys((*_table(changes, guides_move), *said)))


def other_holders(changes: Changes) -> list[Text]:
    """A sentence for each shaft block or support that gives way to one of another series."""
    pairs = {
        (old.part.designation, new.part.designation): None
        for old, new in changes
        if old.part.kind in FIXTURE_KINDS and old.part.family != new.part.family
    }
    return [Text("{new} holds the shafts in place of {old}.", old=a, new=b) for a, b in pairs]


def _table(changes: Changes, guides_move: bool) -> Iterator[Text]:
    """The guides' lines stay, so whatever is screwed to the bearings must follow their faces."""
    heights = {
        (old.part.dimensions.get("mount_height"), new.part.dimensions.get("mount_height"))
        for old, new in changes
        if old.part.is_bearing
    }
    rises = {round(new - old, 3) for old, new in heights if old is not None and new is not None}
    for rise in sorted(rises - {0.0}):
        moved = Text("What holds the bearings") if guides_move else Text("The table")
        values = {"moved": moved, "distance": exact(abs(rise))}
        if rise > 0:
            yield Text("{moved} must move {distance} mm away from the guides.", **values)
        else:
            yield Text("{moved} must move {distance} mm toward the guides.", **values)


def _sizes(part: CatalogPart, *names: str) -> list[float]:
    return [part.dimensions[name] for name in names if part.dimensions.get(name)]


def _differences(old: Placed, new: Placed) -> Iterator[str]:
    def figures(*names: str) -> dict[str, str] | None:
        """The two parts' dimensions in words, or None if they are the same."""
        before, after = _sizes(old.part, *names), _sizes(new.part, *names)
        if before == after:
            return None
        gaps = [abs(a - b) for a, b in zip(before, after, strict=False)]
        if len(before) == len(after) and max(gaps, default=0.0) <= SAME_MM:
            return None
        words = [" × ".join(map(exact, sizes)) or "0" for sizes in (before, after)]
        return {"part": new.part.designation, "old": words[0], "new": words[1]}

    if values := figures("mount_height"):
        yield Text("With {part}, the mounting height changes from {old} to {new} mm.", **values)
    if values := figures("hole_pitch_x", "hole_pitch_y", "hole_pitch"):
        yield Text("With {part}, the hole pattern changes from {old} to {new} mm.", **values)
    threads = [p.part.traits.get("thread") or p.part.traits.get("screw") for p in (old, new)]
    if all(threads) and threads[0] != threads[1]:
        yield Text(
            "With {part}, the screws change from {old} to {new}.",
            part=new.part.designation,
            old=threads[0],
            new=threads[1],
        )
    materials = [p.part.options.get("material", "steel") for p in (old, new)]
    if new.part.kind == "shaft":
        materials = [material_of(p.part) for p in (old, new)]
        if wall_of(old.part) and not wall_of(new.part):
            yield Text("{part} is solid, and the present shaft hollow.", part=new.part.designation)
    if materials[0] not in ("steel", materials[1]):
        yield Text("{part} is not of the same material as before.", part=new.part.designation)
    if values := figures("shaft_spacing"):
        yield Text("With {part}, the shaft spacing changes from {old} to {new} mm.", **values)
    if "bushing" in new.part.kind and (values := figures("outer_diameter", "length")):
        yield Text("With {part}, the housing bore changes from {old} to {new} mm.", **values)
    if new.part.kind == "shaft" and (values := figures("diameter")):
        yield Text("With {part}, the shaft diameter changes from {old} to {new} mm.", **values)
