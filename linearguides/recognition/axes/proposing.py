"""Turns bodies and sides into proposals, in the user's terms: references, labels and doubts."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

import FreeCAD
import numpy as np
from FreeCAD import Vector

from linearguides.recognition import doubts
from linearguides.recognition.axes.sides import Side, choose_sides
from linearguides.recognition.bodies import close_calls, drives
from linearguides.recognition.bodies.grouping import Grouping
from linearguides.recognition.bodies.seams import FIRM_MM, Seams
from linearguides.recognition.bodies.slides import Slide, slides_of
from linearguides.recognition.doubts import Doubt
from linearguides.recognition.guidance.tracks import Guidance, Item
from linearguides.recognition.proposal import Designation, ProposedAxis, ProposedDrive
from linearguides.recognition.solids.faces import diagonal, span_along
from linearguides.recognition.solids.inventory import Solid, fewest
from linearguides.recognition.solids.upright import Upright
from linearguides.scene.instances import Scene
from linearguides.storage import members as listed
from linearguides.storage import schema
from linearguides.storage.properties import Reference

_TRIFLE = 0.02
"""A doubt about less than this share of the slide's bulk is not worth a warning."""
_KINDS = {
    close_calls.TORN: (doubts.TORN_OUT, doubts.TORN_IN),
    close_calls.LOOSE: (doubts.LOOSE_OUT, doubts.LOOSE_IN),
    close_calls.SHARED: (doubts.SHARED_OUT, doubts.SHARED_IN),
    close_calls.PARKED: (doubts.TORN_OUT, ""),
}
"""The doubt about what is not counted, and about what is."""


class Proposer:
    def __init__(
        self,
        solids: Sequence[Solid],
        members: dict[str, list[int]],
        guidance: Guidance,
        seams: Seams,
        grouped: Grouping,
        upright: Upright,
        grounded: Collection[int],
    ) -> None:
        self._solids, self._members, self._guidance = solids, members, guidance
        self._seams, self._grouped, self._bodies = seams, grouped, grouped.bodies
        self._slides = slides_of(guidance.tracks, grouped.bodies)
        self._groups = grouped.bodies.groups()
        items = [item for track in guidance.tracks for item in track.items]
        self._within = {n for item in items for n in item.inner}
        self._within |= {n for item in items if not item.whole for n in item.solids[1:]}
        self._bulk = np.prod(seams.boxes[:, 3:] - seams.boxes[:, :3], axis=1)
        self._sides = choose_sides(
            self._slides, self._bodies, solids, seams.boxes, upright, grounded
        )
        self._hang_up_belts()
        self._loose = {n for n in range(len(solids)) if not self._bodies.is_anchored(n)}
        adopted = {n for item in items if not item.whole for n in item.solids}
        adopted |= {item.solids[0] for item in guidance.fixtures}
        self._divided = {
            key: solids[inside[0]].reference
            for key, inside in members.items()
            if solids[inside[0]].instance.key == key
            and (len(set(map(self._bodies.of, inside))) > 1 or not adopted.isdisjoint(inside))
        }
        """A piece of each object that will be split."""
        self._within = {
            n
            for n in self._within
            if not solids[n].piece or solids[n].instance.key in self._divided
        }

    def proposals(
        self, doc: FreeCAD.Document, scene: Scene, broken: tuple[Reference, ...]
    ) -> list[ProposedAxis]:
        rated = {
            instance.key: axis
            for axis in schema.axes_of(doc)
            for instance in scene.expand(listed.references(axis, "Bearings"))[0]
        }
        unplaced = self._references(sorted(self._loose)) + broken
        found: list[ProposedAxis] = []
        for slide, side in zip(self._slides, self._sides, strict=True):
            keys = (self._solids[item.solids[0]].instance.key for item in slide.bearings)
            own = [d for d in self._grouped.drives if self._drives(d, slide)]
            proposal = ProposedAxis(
                label=_name(slide.direction, [each.label for each in found]),
                bearings=tuple(map(self._reference, slide.bearings)),
                guides=tuple(self._reference(track.guide) for track in slide.tracks),
                moving=(),
                unplaced=unplaced,
                to_adopt=tuple(self._to_adopt(slide)),
                existing=next((rated[key] for key in keys if key in rated), None),
                drives=tuple(ProposedDrive(self._solids[d.solid].reference, d.kind) for d in own),
                drive_points=tuple((p.x, p.y, p.z) for p in drives.lines_of(own, slide.direction)),
                beams=self._references(self._beams(slide)),
            )
            turned = side._replace(
                moving=side.standing,
                standing=side.moving,
                guides_move=not side.guides_move,
                reason="",
                is_sure=True,
                shared=set(),
            )
            other_way = self._with_side(proposal, slide, turned)
            found.append(replace(self._with_side(proposal, slide, side), other_way=other_way))
        return found

    def _with_side(self, proposal: ProposedAxis, slide: Slide, side: Side) -> ProposedAxis:
        bearings = {n for item in slide.bearings for n in item.solids}
        guides = {n for track in slide.tracks for n in track.guide.solids}
        slide_body = self._bodies.of(slide.guide if side.guides_move else slide.bearing)
        # Bearings of a second axis on the same body would make each axis carry the other.
        fellows = {
            n
            for other, its in zip(self._slides, self._sides, strict=True)
            if other is not slide and its.moving == side.moving and not its.guides_move
            for item in other.bearings
            for n in item.solids
        }
        moving = self._solids_in(side.moving) - bearings - guides - fellows
        in_doubt = list(self._doubts_about_parts(side))
        unsure = {number for _, numbers in in_doubt for number in numbers}
        standing = self._solids_in(side.standing) - bearings - guides - unsure
        order = sorted(moving, key=lambda n: (self._bodies.of(n) != slide_body, -self._bulk[n]))
        base = bearings if side.guides_move else guides
        holders = standing.intersection(n for each in base for n in self._seams.neighbours[each])
        holders = {n for n in holders if self._bodies.of(n) == self._bodies.of(min(base))}
        holders -= self._grouped.apart.keys()
        firm = {n for n in holders if any(self._seams.are_firm(n, each) for each in base)}
        main = self._largest(firm or holders)[:2] or sorted(base)[:2]
        kind = doubts.SIDE if side.is_sure else doubts.SIDE_IN_DOUBT
        said = [self._doubt(kind, main, side.reason), *self._guesses(slide)]
        said += [self._doubt(kind, self._largest(numbers)) for kind, numbers in in_doubt]
        if far := self._largest(self._loose - unsure - self._grouped.apart.keys()):
            said.append(self._doubt(doubts.UNPLACED, far))
        said += [self._doubt(doubts.BEAM, [number]) for number in self._beams(slide)]
        return replace(
            proposal,
            moving=self._references(order) + (proposal.guides if side.guides_move else ()),
            standing=self._references(sorted(standing)),
            guides_move=side.guides_move,
            side=doubts.side_sentence(side.reason, doubts.listed(said[0].labels)),
            doubts=tuple(said),
        )

    def _doubts_about_parts(self, side: Side) -> Iterator[tuple[str, set[int]]]:
        """Those that would change what moves with this axis."""
        by_kind: dict[str, set[int]] = {}
        for each in self._grouped.close_calls:
            moves = self._bodies.of(each.solids[0]) in side.moving
            rivals = [self._bodies.of(rival) in side.moving for rival in each.rivals] or [False]
            kind = _KINDS[each.why][moves]
            if kind and any(rival != moves for rival in rivals):
                by_kind.setdefault(kind, set()).update(each.solids)
        if side.shared:
            by_kind.setdefault(doubts.SHARED_IN, set()).update(self._solids_in(side.shared))
        whole = self._bulk[list(self._solids_in(side.moving))].sum()
        bearings = {item.solids[0] for slide in self._slides for item in slide.bearings}
        for kind, numbers in by_kind.items():
            is_weighty = any(
                self._solids[n].has_own_mass
                or self._solids[n].instance.place.node.setting
                or n in bearings
                for n in numbers
            )
            if is_weighty or self._bulk[list(numbers)].sum() > _TRIFLE * whole:
                yield kind, numbers - self._within

    def _guesses(self, slide: Slide) -> Iterator[Doubt]:
        alike: dict[tuple[str, str], list[Item]] = {}
        for item in (*slide.bearings, *(track.guide for track in slide.tracks)):
            if item.guess:
                alike.setdefault((item.guess, item.part.designation), []).append(item)
        for (guess, designation), items in alike.items():
            names = (i.whole.label if i.whole else self._solids[i.solids[0]].label for i in items)
            yield Doubt(guess, tuple(map(self._reference, items)), tuple(names), designation)

    def _to_adopt(self, slide: Slide) -> Iterator[tuple[Reference, str]]:
        base = self._bodies.of(slide.guide)
        fixtures = [
            item
            for item in self._guidance.fixtures
            if self._bodies.of(item.solids[0]) == base
            and any(
                item.solids[0] in self._seams.neighbours[t.guide.solids[0]] for t in slide.tracks
            )
        ]
        for item in (*slide.bearings, *(track.guide for track in slide.tracks), *fixtures):
            if self._solids[item.solids[0]].instance.part is None:
                designation = Designation(item.part.designation)
                designation.guess, designation.up = item.guess, item.up
                designation.to_split = tuple(self._divided.values())
                further = () if item.whole else item.solids[1:]
                designation.further_solids = tuple(self._solids[n].reference for n in further)
                yield self._reference(item), designation

    def _beams(self, slide: Slide) -> list[int]:
        """Bars under the rails, which nothing else holds in their middle half."""
        seams, found = self._seams, []
        along = seams.direction(slide.direction)
        guides = {n for track in slide.tracks for n in track.guide.solids}
        for track in slide.tracks:
            rail = track.guide.solids[-1]
            for number in seams.neighbours[rail] if track.guide.up is not None else ():
                start, end = span_along(seams.boxes[number], along)
                is_under = self._bodies.of(number) == self._bodies.of(rail) and number not in guides
                if not is_under or end - start < 0.7 * track.bar.length or number in found:
                    continue
                holds = [
                    (touch.point @ along - start) / (end - start)
                    for other in seams.neighbours[number]
                    if other not in guides and self._bodies.of(other) == self._bodies.of(number)
                    if diagonal(seams.boxes[other]) > 30
                    for touch in seams.between(number, other)
                    if touch.gap <= FIRM_MM
                ]
                is_bridge = holds and min(holds) < 0.25 and max(holds) > 0.75
                is_free = is_bridge and all(abs(share - 0.5) > 0.25 for share in holds)
                if is_free and self._solids[number].bar and seams.are_firm(rail, number):
                    found.append(number)
        return found

    def _hang_up_belts(self) -> None:
        """A belt or a cable goes with the lowest body that it reaches, or that it drives from."""
        bodies, seams = self._bodies, self._seams
        depth = {body: sum(body in side.moving for side in self._sides) for body in self._groups}
        for number, kind in self._grouped.apart.items():
            if kind not in drives.HANGING or bodies.is_anchored(number):
                continue
            reached = {bodies.of(n) for n in seams.neighbours[number] if seams.between(number, n)}
            for drive in self._grouped.drives:
                if drive.solid == number:
                    reached |= {bodies.of(drive.bearing), bodies.of(drive.holder)}
            if anchored := sorted(filter(bodies.is_anchored, reached)):
                bodies.join(min(anchored, key=depth.__getitem__), number)
        self._groups = self._grouped.bodies.groups()

    def _drives(self, drive: drives.Drive, slide: Slide) -> bool:
        return any(drive.bearing == item.solids[0] for item in slide.bearings)

    def _solids_in(self, bodies: Iterable[int]) -> set[int]:
        return {number for body in bodies for number in self._groups[body]} - self._within

    def _largest(self, numbers: Iterable[int]) -> list[int]:
        return sorted(numbers, key=lambda number: (-self._bulk[number], number))

    def _doubt(self, kind: str, numbers: Sequence[int], detail: str = "") -> Doubt:
        parts = fewest(self._solids, self._members, numbers, self._divided)
        references, labels = tuple(p.reference for p in parts), tuple(p.label for p in parts)
        return Doubt(kind, references, labels, detail)

    def _reference(self, item: Item) -> Reference:
        return item.whole.reference if item.whole else self._solids[item.solids[0]].reference

    def _references(self, numbers: Iterable[int]) -> tuple[Reference, ...]:
        parts = fewest(self._solids, self._members, numbers, self._divided)
        return tuple(each.reference for each in parts)


def _name(direction: Vector, taken: Sequence[str]) -> str:
    """After the document's axis that the travel is nearest to."""
    letter = max(zip(map(abs, direction), "XYZ", strict=True))[1]
    count = sum(name.startswith(letter) for name in taken)
    return f"{letter} axis {count + 1}" if count else f"{letter} axis"
