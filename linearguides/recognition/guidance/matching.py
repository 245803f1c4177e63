"""Which bearing and guide of the catalog a block on a bar may be. They are chosen as a pair."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from linearguides import catalog
from linearguides.catalog.types import CatalogPart
from linearguides.recognition.doubts import BY_SIZE, STAND_IN
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.faces import (
    BORE,
    BOSS,
    FREEFORM,
    PLANE,
    TURNED,
    Array,
    Faces,
    corners,
    seen_from,
    union,
)
from linearguides.recognition.solids.forms import Bar
from linearguides.scene import fitting

_MOST_COST = 0.75
"""Past this, a part is too unlike to stand in."""
_PLAY_MM = 1.3
_MOST_COPIED = {"carriage": "HIWIN", "bushing": "THK", "unit": "THK"}
"""Several makers share each envelope. An unnamed model is most often of these."""


class Outline(NamedTuple):
    """A block's sizes, with one of its sides taken as up."""

    up: Vector
    """In the bar's frame."""
    length: float
    width: float
    height: float
    top: float
    """Above its own bore, or else above the bar's middle."""
    aside: float
    """How far its middle is off the bar, sideways."""
    rail: tuple[float, float]
    """The bar's width and height."""


class Block(NamedTuple):
    """Something that sits on a bar."""

    outlines: list[Outline]
    bores: list[float]
    barrels: list[float]
    """The diameters of its round faces about the bar: inside, and outside."""
    is_flat_sided: bool


class Match(NamedTuple):
    part: CatalogPart
    rail: CatalogPart | None
    """None on a round guide."""
    up: Vector
    cost: float
    fits: bool
    """Whether it has the part's sizes."""
    guess: str = ""


def measure(shape: Part.Shape, bar: Bar) -> Block:
    """`shape` is in the bar's frame."""
    faces = Faces(shape)
    whole = corners(shape.BoundBox)
    off = np.linalg.norm(faces.point[:, 1:], axis=1)
    about = (np.abs(faces.direction[:, 0]) > 0.996) & (off < max(0.5 * bar.diameter, 0.1))
    about &= faces.radius > 0.45 * bar.diameter
    bores, barrels = (np.flatnonzero(about & (faces.kind == kind)) for kind in (BORE, BOSS))
    line = next((faces.point[i] for i in (*bores, *barrels)), np.zeros(3))
    sides = np.flatnonzero((faces.kind == PLANE) & (np.abs(faces.direction[:, 0]) < 0.09))
    angles: dict[float, float] = {}
    for i in sides:
        angle = round(math.degrees(math.atan2(*faces.direction[i, 1:])), 2) % 90
        angles[angle] = angles.get(angle, 0) + faces.sizes[i, 0] * math.hypot(*faces.sizes[i, 1:])
    shape, whole = _without_loose_faces(shape, faces, whole)
    length = _length(faces, whole)
    outlines = []
    for angle in (bar.is_rod and sorted(angles, key=angles.__getitem__)[-2:]) or [0.0]:
        turn = FreeCAD.Rotation(Vector(1, 0, 0), -angle)
        turned = seen_from(FreeCAD.Placement(Vector(0, *line[1:]), turn), shape)
        box = corners(turned.BoundBox)
        for index, sign in ((2, 1), (2, -1), (1, 1), (1, -1)):
            up = Vector(*(sign * (i == index) for i in range(3)))
            size, rail, side = box[3:] - box[:3], bar.box[3:] - bar.box[:3], 3 - index
            top = box[index + 3] if sign > 0 else -box[index]
            aside = abs(box[side] + box[side + 3]) / 2
            across = (size[side], size[index], top, aside, (rail[side], rail[index]))
            outlines.append(Outline(turn.multVec(up), length, *across))
    inner, outer = (sorted(2 * faces.radius[each]) for each in (bores, barrels))
    flanks = sides[faces.sizes[sides, 0] > 0.35 * length]  # The flats of a nut's flange are none.
    widest = max((math.hypot(*faces.sizes[i, 1:]) for i in flanks), default=0.0)
    return Block(outlines, inner, outer, widest > 0.3 * max(whole[4:] - whole[1:3]))


class Matcher:
    """Holds blocks against the catalog."""

    def __init__(self) -> None:
        self.reader = labels.Reader()
        self._bearings = [each for each in self.reader.parts if each.is_bearing and each.rating]
        self._rails: dict[str, list[CatalogPart]] = {}
        for part in self.reader.parts:
            if part.kind == "rail" and {"width", "height"} <= part.dimensions.keys():
                self._rails.setdefault(part.fits, []).append(part)
        self._by_section: dict[tuple[float, ...], list[CatalogPart]] = {}

    def bearings_for(self, bar: Bar) -> list[CatalogPart]:
        """Those that would run on a guide of that section."""
        section = (bar.diameter,) if bar.diameter else tuple(bar.box[4:] - bar.box[1:3])
        key = tuple(round(float(each), 2) for each in section)
        if key not in self._by_section:
            self._by_section[key] = self._on_rod(*key) if bar.diameter else self._on_rail(*key)
        return self._by_section[key]

    def rails_of(self, part: CatalogPart) -> list[CatalogPart]:
        own = self._rails.get(part.fits, [])
        return own or [each for each in catalog.guides_for(part) if each.kind == "rail"]

    def match(
        self,
        block: Block,
        bar: Bar,
        names: Sequence[str],
        around: Sequence[str],
        *,
        is_open: bool,
    ) -> Match | None:
        """The likeliest pair. `around` are the names of the guide and of the block's containers."""
        offered = self.bearings_for(bar)
        is_round = bool(bar.diameter)
        named = [
            part
            for part in self.reader.named_parts(names)
            if part.is_bearing and (part.kind != "carriage") == is_round
        ]
        is_plain = is_round and labels.says(names, "plain")
        is_holder = labels.says(names, "holder")
        own = [each for each in named if not is_plain or labels.is_plain(each)]
        said = self._best(own, block, is_open)
        series = [each for each in offered if labels.names_series(names, each)]
        if said and (said.fits or (said.cost < _MOST_COST and not is_holder)):
            kin = self._best(
                [each for each in series if each.fits == said.part.fits], block, is_open
            )
            return kin._replace(guess=BY_SIZE) if kin and kin.fits and not said.fits else said
        if is_plain:
            offered = [each for each in offered if labels.is_plain(each)] or offered
        hinted = [each for each in offered if labels.names_series(around, each)]
        hinted = [each for each in self.reader.named_parts(around) if each in offered] + hinted
        for choice in ([] if is_plain else series, hinted, offered):
            if (found := self._best(choice, block, is_open)) and found.fits:
                is_given = choice is series or (choice is hinted and not is_round)
                if is_plain and labels.names_series(names, found.part):
                    return found
                if is_plain or self.reader.speaks_against(names, found.part):
                    return found._replace(guess=STAND_IN)
                return found._replace(guess="" if is_given else BY_SIZE)
        found = None if is_holder else self._best(series or hinted or offered, block, is_open)
        if found and found.cost < _MOST_COST and _takes(block, bar):
            return found._replace(guess=STAND_IN)
        return None

    def _best(self, parts: Sequence[CatalogPart], block: Block, is_open: bool) -> Match | None:
        matches = (match for part in parts for match in self._matches(part, block, is_open))
        return min(matches, key=_rank, default=None)

    def _matches(self, part: CatalogPart, block: Block, is_open: bool) -> Iterator[Match]:
        printed = fitting.envelope(part)
        if not {"length", "width"} <= printed.keys() or part.rating is None:
            return
        rails = self.rails_of(part) if part.kind == "carriage" else [None]
        unlike = 0.0 if part.kind == "carriage" else _unlike_in_form(part, block)
        unlike += 0.3 * (is_open > part.rating.is_open)
        for outline in block.outlines:
            for rail in rails:
                errors = list(_errors(part, printed, outline, rail))
                cost = unlike + sum(weight * abs(error) / size for error, _, size, weight in errors)
                cost += 0.05 * (is_open < part.rating.is_open)
                fits = not unlike and all(abs(error) <= limit for error, limit, _, _ in errors)
                yield Match(part, rail, outline.up, cost, fits)

    def _on_rod(self, diameter: float) -> list[CatalogPart]:
        sizes = {part.dimensions.get("diameter", 0.0) for part in self._bearings}
        size = min(sizes, key=lambda each: abs(each - diameter))
        if abs(size - diameter) > 0.3:
            return []
        return [part for part in self._bearings if part.dimensions.get("diameter") == size]

    def _on_rail(self, first: float, second: float) -> list[CatalogPart]:
        fitting_series = {
            series
            for series, rails in self._rails.items()
            for rail in rails
            for width, height in ((first, second), (second, first))
            if abs(rail.dimensions["width"] - width) <= max(0.6, 0.04 * width)
            and abs(rail.dimensions["height"] - height) <= 0.35 * height
        }
        return [part for part in self._bearings if part.fits in fitting_series]


def _rank(match: Match) -> tuple[float, ...]:
    """Among parts of one size, ball bearings come before plain ones, and the weakest first."""
    part = match.part
    cost = match.cost + 0.04 * (_MOST_COPIED.get(part.kind) != part.maker)
    return not match.fits, labels.is_plain(part), round(cost, 2), part.dynamic_rating_n or 0.0


def _errors(
    part: CatalogPart, printed: dict[str, float], outline: Outline, rail: CatalogPart | None
) -> Iterator[tuple[float, float, float, float]]:
    """Each size's error, what a simplified model explains, the size, and how much it tells."""
    length, width, size = printed["length"], printed["width"], part.dimensions
    is_round = "outer_diameter" in size
    yield outline.length - length, 0.1 * length, length, 0.5
    yield outline.width - width, max(0.5, (0.04 if is_round else 0.06) * width), width, 1.0
    if height := printed.get("height"):
        yield outline.height - height, max(0.5, (0.3 if rail else 0.08) * height), height, 0.5
    yield (
        outline.aside - size.get("shaft_spacing", 0.0) / 2,
        max(_PLAY_MM, 0.08 * width),
        width,
        0.2,
    )
    if top := size.get("mount_height"):
        above_foot = outline.top + (outline.rail[1] / 2 if rail else 0.0)
        yield above_foot - top, max(_PLAY_MM, 0.06 * top), top, 0.3
    if rail:
        width, height = rail.dimensions["width"], rail.dimensions["height"]
        yield outline.rail[0] - width, max(0.6, 0.04 * width), width, 2.0
        yield outline.rail[1] - height, 0.2 * height, height, 0.5


def _unlike_in_form(part: CatalogPart, block: Block) -> float:
    """A bushing is round, a unit has flat sides, and either has a bore for its shaft or none."""
    size, cost = part.dimensions, 0.0
    widest = 1.24 * size.get("diameter", 0.0) + 0.2 if "outer_diameter" in size else math.inf
    if block.bores and block.bores[0] > min(widest, 2.3 * size.get("diameter", 0.0)):
        cost += 0.3
    if outer := size.get("outer_diameter"):
        is_round = any(abs(each - outer) <= max(0.5, 0.04 * outer) for each in block.barrels)
        cost += 0.0 if is_round or not (block.barrels or block.is_flat_sided) else 0.2
    elif not block.is_flat_sided:
        cost += 0.3
    return cost


def _takes(block: Block, bar: Bar) -> bool:
    """Whether it could run on the bar as it is, and is no mere seat for a bushing."""
    return not bar.diameter or not block.bores or block.bores[0] <= 1.24 * bar.diameter + 0.2


def _without_loose_faces(shape: Part.Shape, faces: Faces, box: Array) -> tuple[Part.Shape, Array]:
    """The envelope of a fillet or a spline is too wide, and an exact one is slow to find."""
    exact = np.flatnonzero(~np.isin(faces.kind, (FREEFORM, TURNED)))
    if len(exact) in (0, len(faces.kind)):
        return shape, box
    tight = union(faces.boxes[exact])
    if (tight[3:] - tight[:3] < 0.8 * (box[3:] - box[:3])).any():
        return shape, box
    return Part.makeCompound([faces.faces[i] for i in exact]), tight


def _length(faces: Faces, box: Array) -> float:
    """Between the end faces, so without a grease nipple or the heads of screws."""
    size = box[3:] - box[:3]
    ends = (faces.kind == PLANE) & (np.abs(faces.direction[:, 0]) > 0.99)
    ends &= faces.sizes[:, 1] * faces.sizes[:, 2] > 0.3 * size[1] * size[2]
    between = float(np.ptp(faces.boxes[ends, 0])) if ends.any() else 0.0
    return between if between > 0.72 * size[0] else float(size[0])
