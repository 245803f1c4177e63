"""The same axis with other bearings, and with the guides and fixtures that go with them."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from linearguides import catalog
from linearguides.catalog.types import FIXTURE_KINDS, CatalogPart, Vec
from linearguides.errors import Error
from linearguides.sizing.layout.tracks import Layout, Track, length_of, sides_of
from linearguides.sizing.makers import rating_of
from linearguides.sizing.model import Axis, Beam, Placed
from linearguides.sizing.result import Mass
from linearguides.sizing.selection.room import Room, shifted
from linearguides.sizing.vectors import dot, minus, moved
from linearguides.text import Text

SCALED_SECTION = 0.8
"""Another rail's section is known only from its outline here, so this share of it counts."""


@dataclass(frozen=True)
class Swap:
    """An axis after a swap."""

    axis: Axis
    layout: Layout
    changes: tuple[tuple[Placed, Placed], ...]
    """Each part that changes or moves, before and after."""
    needs: tuple[tuple[str, str], ...]
    """How room is made for it: in a few words, and in a sentence."""


class Swapper:
    """Puts one part after another into the same axis, and keeps what it looked up for them."""

    def __init__(self, axis: Axis, layout: Layout) -> None:
        self._axis, self._layout, self._room = axis, layout, Room(axis, layout)
        self._surroundings: dict[object, list[tuple[Placed, Placed]] | Error] = {}

    def swap(self, part: CatalogPart) -> Swap:
        """Raises Error where the catalog has no guide or fixture for the part."""
        bearing_for = _once(lambda old: with_options_of(old, part))
        pairs = [
            *((old, bearing_for(old)) for old in self._layout.bearings),
            *self._surrounding(part),
        ]
        parts, layout, needs = self._room.made_for({new.key: new for _, new in pairs})
        changes = {old.key: (old, parts[old.key]) for old, _ in pairs if old is not parts[old.key]}
        before = self._axis
        lifted = _lifting([(old, parts[old.key]) for old in self._layout.bearings])
        masses = (_reweighed(m, *changes[m.key]) if m.key in changes else m for m in before.masses)
        axis = replace(
            before,
            bearings=layout.bearings,
            guides=tuple(new for new in parts.values() if new.part.is_guide),
            fixtures=tuple(new for new in parts.values() if new.part.kind in FIXTURE_KINDS),
            masses=tuple(
                replace(m, center_mm=lifted(m.center_mm)) if m.key in before.on_faces else m
                for m in masses
            ),
            forces=tuple(
                replace(f, at_mm=lifted(f.at_mm)) if f.key in before.on_faces else f
                for f in before.forces
            ),
            tool_point_mm=(
                lifted(before.tool_point_mm)
                if "tool_point" in before.on_faces
                else before.tool_point_mm
            ),
            beams=tuple(
                _as_beam(beam, *changes[beam.key]) if beam.key in changes else beam
                for beam in before.beams
            ),
        )
        return Swap(axis, layout, tuple(changes.values()), needs)

    def _surrounding(self, part: CatalogPart) -> list[tuple[Placed, Placed]]:
        """Each guide and fixture, before and after."""
        named = part.traits.get("guide"), part.traits.get("fixture")
        key = (part.fits, part.maker, named, sides_of(part), rating_of(part).is_open)
        if key not in self._surroundings:
            try:
                self._surroundings[key] = self._rebuilt(part)
            except Error as error:
                self._surroundings[key] = error
        if isinstance(found := self._surroundings[key], Error):
            raise Error(*found.args)
        return found

    def _rebuilt(self, part: CatalogPart) -> list[tuple[Placed, Placed]]:
        if any(len(sides_of(old.part)) != len(sides_of(part)) for old in self._layout.bearings):
            raise Error(
                Text(
                    "{part} runs on another number of shafts than these bearings. Make a new axis.",
                    part=part.designation,
                )
            )
        guide_for = _once(lambda old: _guide_for(old, part))
        fixture_for = _once(lambda old: _fixture_for(old, part))
        pairs = {}
        for track in self._layout.tracks:
            shift = _respacing(track, part)
            pairs[track.guide.key] = track.guide, shifted(guide_for(track.guide), shift)
            for seat in (*track.blocks, *track.supports):
                old, new = seat.placed, fixture_for(seat.placed)
                pairs[old.key] = old, new if seat.side_mm else shifted(new, shift)
        return list(pairs.values())


def _lifting(bearings: Sequence[tuple[Placed, Placed]]) -> Callable[[Vec | None], Vec | None]:
    """Takes a point that stands on the bearings' mounting faces to where these now are."""
    rise: Vec = (0.0, 0.0, 0.0)
    for old, new in bearings:
        before, after = (each.part.dimensions.get("mount_height", 0.0) for each in (old, new))
        rise = moved(rise, old.frame.z, (after - before) / len(bearings))
    return lambda point: point and moved(point, rise, 1.0)


def _once(successor: Callable[[CatalogPart], CatalogPart]) -> Callable[[Placed], Placed]:
    """Replaces the part of what is placed, and asks for the successor of equal parts only once."""
    known: list[tuple[CatalogPart, CatalogPart]] = []

    def replaced(old: Placed) -> Placed:
        new = next((new for part, new in known if part is old.part or part == old.part), None)
        if new is None:
            known.append((old.part, new := successor(old.part)))
        if new.designation == old.part.designation:
            return old
        return replace(old, part=new)

    return replaced


def _respacing(track: Track, part: CatalogPart) -> Vec:
    """The step that takes a shaft to the spacing of a two-shaft part."""
    seat = track.bearings[0]
    side = math.copysign(sides_of(part)[-1], seat.side_mm)
    return moved((0.0, 0.0, 0.0), seat.placed.frame.y, side - seat.side_mm)


def with_options_of(before: CatalogPart, part: CatalogPart) -> CatalogPart:
    """The part with the old one's preload and other options that its designation leaves open."""
    wanted = {name: code for name, code in before.options.items() if code != part.options.get(name)}
    if part.maker != before.maker or not wanted:
        return part
    offered = catalog.offered(part)
    for name, code in wanted.items():
        if any(choice.code == code for choice in offered.get(name, ())):
            option: dict[str, Any] = {name: code}
            with contextlib.suppress(Error):
                changed = catalog.configure(part, **option)
                part = changed if changed.designation == part.designation else part
    return part


def _guide_for(old: CatalogPart, bearing: CatalogPart) -> CatalogPart:
    if old.fits == bearing.fits:
        return old
    alike = [part for part in catalog.guides_for(bearing) if part.is_supported == old.is_supported]
    return _first_that_serves(old, alike, bearing)


def _fixture_for(old: CatalogPart, bearing: CatalogPart) -> CatalogPart:
    wanted = sides_of(bearing) if len(sides_of(old)) == 2 else (0.0,)
    if old.fits == bearing.fits and sides_of(old) == wanted:
        return old
    offered = catalog.fixtures_for(bearing)
    alike = [part for part in offered if part.kind == old.kind and sides_of(part) == wanted]
    return _first_that_serves(old, alike, bearing)


def _first_that_serves(
    old: CatalogPart, offered: Sequence[CatalogPart], bearing: CatalogPart
) -> CatalogPart:
    """The first that comes in the old one's length; its own family before any other."""
    for part in sorted(offered, key=lambda part: part.family != old.family):
        length = length_of(old) if part.cut_to_length else None
        with contextlib.suppress(Error):
            return catalog.configure(with_options_of(old, part), length_mm=length)
    raise Error(
        Text(
            "The catalog has nothing in place of {old} that goes with {part}. Choose another part.",
            old=old.designation,
            part=bearing.designation,
        )
    )


def _reweighed(mass: Mass, old: Placed, new: Placed) -> Mass:
    """The new part's own mass, unless the user overrode the old one's. Its centre scales along."""
    printed = old.part.total_mass_kg
    is_overridden = None not in (printed, mass.mass_kg) and mass.mass_kg != printed
    kg = mass.mass_kg if is_overridden else new.part.total_mass_kg
    center = mass.center_mm
    if center is not None:
        height = dot(minus(center, old.frame.origin), old.frame.z)
        before, after = (p.part.dimensions.get("mount_height") for p in (old, new))
        center = moved(center, minus(new.frame.origin, old.frame.origin), 1.0)
        center = moved(
            center, old.frame.z, height * (after / before - 1) if before and after else 0
        )
    return replace(mass, mass_kg=kg, center_mm=center)


def _as_beam(beam: Beam, old: Placed, new: Placed) -> Beam:
    """A rail that is its own beam, with the section scaled to the new one's width and height."""
    sizes = [
        (p.part.dimensions.get("width", p.part.size), p.part.dimensions.get("height", p.part.size))
        for p in (old, new)
    ]
    wide, high = sizes[1][0] / sizes[0][0], sizes[1][1] / sizes[0][1]
    if abs(dot(beam.frame.z, old.frame.z)) < 0.5:
        wide, high = high, wide
    share = wide * high * (1.0 if old.part.fits == new.part.fits else SCALED_SECTION)
    section = replace(
        beam.section,
        area=beam.section.area * wide * high,
        about_y=beam.section.about_y * share * high**2,
        about_z=beam.section.about_z * share * wide**2,
        product=beam.section.product * share * wide * high,
        torsion=beam.section.torsion * share * min(wide, high) ** 2,
    )
    growth = length_of(new.part) - length_of(old.part)
    origin = moved(beam.frame.origin, minus(new.frame.origin, old.frame.origin), 1.0)
    if dot(beam.frame.x, old.frame.x) < 0:
        origin = moved(origin, old.frame.x, growth)
    return replace(
        beam,
        frame=replace(beam.frame, origin=origin),
        length_mm=beam.length_mm + growth,
        section=section,
        mass_kg=beam.mass_kg * wide * high * (1 + growth / beam.length_mm),
    )
