"""What moves with each axis of a document, and which axis carries which."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import FreeCAD

from linearguides import limits
from linearguides.catalog.types import FIXTURE_KINDS, GUIDE_KINDS
from linearguides.document.placements import placed
from linearguides.errors import Error
from linearguides.scene import kinds
from linearguides.scene.instances import Instance, Scene
from linearguides.scene.nodes import Node
from linearguides.scene.pieces import is_in_a_unit
from linearguides.scene.updates import Update
from linearguides.sizing.layout.tracks import guides_of
from linearguides.sizing.model import Placed
from linearguides.sizing.result import Finding
from linearguides.storage import members, schema
from linearguides.storage.properties import Reference
from linearguides.text import Text

Instances = dict[str, Instance]
"""By key, in order."""


@dataclass
class Slide:
    """One axis's parts."""

    axis: FreeCAD.DocumentObject
    bearings: Instances
    guides: Instances
    fixtures: Instances
    """The shaft blocks and supports on its guides."""
    named: Instances
    """The moving parts that the user named."""
    named_axes: list[FreeCAD.DocumentObject]
    standing: Instances
    """What the user said stands still. None of it is in `named`."""
    findings: list[Finding] = field(default_factory=list)
    kept: dict[object, Any] = field(default_factory=dict)
    """What others worked out that holds as long as the machine does, under a key of theirs."""

    @cached_property
    def guides_move(self) -> bool:
        """Whether the bearings stand still and the guides run through them."""
        return _overlap(self.guides, self.named) and not _overlap(self.bearings, self.named)

    @cached_property
    def base(self) -> Instances:
        """The half of the guidance that stands still, or rides on the axis below."""
        return self.bearings if self.guides_move else self.guides | self.fixtures

    @cached_property
    def moving(self) -> Instances:
        half = self.guides | self.fixtures if self.guides_move else self.bearings
        return {key: each for key, each in (half | self.named).items() if key not in self.base}


class Machine:
    """The document as it is now. After a change, `follow` it or make a new one."""

    def __init__(self, doc: FreeCAD.Document, scene: Scene | None = None) -> None:
        self.doc = doc
        self.scene = scene or Scene()
        self._watchers: list[set[str]] = []
        self.exchanged: dict[str, Instance | None] = {}
        """The parts of no axis that have come or were read anew; None for those that have gone."""
        self.parts = {each.key: each for each in self.scene.catalog_instances(doc, originals=True)}
        self.guides = self._placed(GUIDE_KINDS)
        self.fixtures = self._placed(FIXTURE_KINDS)
        self.slides = {axis.Name: self._slide(axis) for axis in schema.axes_of(doc)}

    def follow(self, update: Update) -> bool:
        """Takes up what its scene followed. False if more than plain parts changed."""
        if any(node.has_parts or _is_scripted_helper(node) for node in update.nodes):
            return False
        self.exchanged |= update.exchanged
        for keys in self._watchers:
            keys |= update.keys
        return True

    def watch(self) -> set[str]:
        """A set that from now on gains the key of each part that changes."""
        self._watchers.append(set())
        return self._watchers[-1]

    def riders(self, slide: Slide, below: tuple[Slide, ...] = ()) -> list[Slide]:
        """Every axis that rides on this one, directly or not."""
        chain = (*below, slide)
        if any(slide is other for other in below):
            raise Error(
                Text(
                    "These axes carry each other: {names}. Take the guides and bearings of the "
                    "lower one out of the upper one's moving parts.",
                    names=" > ".join(each.axis.Label for each in chain),
                )
            )
        if len(chain) > limits.MAX_STACKED_AXES:
            raise Error(
                Text(
                    "More than {most} axes are stacked on {name}.",
                    most=limits.MAX_STACKED_AXES,
                    name=chain[0].axis.Label,
                )
            )
        found: dict[str, Slide] = {}
        for other in self.slides.values():
            if _rides_on(other, slide):
                found |= {each.axis.Name: each for each in (other, *self.riders(other, chain))}
        return list(found.values())

    def carries_any(self, slide: Slide) -> bool:
        return any(_rides_on(other, slide) for other in self.slides.values())

    def direct_riders(self, slide: Slide) -> list[Slide]:
        riders = self.riders(slide)
        higher = {above.axis.Name for rider in riders for above in self.riders(rider)}
        return [rider for rider in riders if rider.axis.Name not in higher]

    def carriers(self, slide: Slide) -> list[Slide]:
        """Every axis that this one rides on."""
        return [
            other
            for other in self.slides.values()
            if any(rider is slide for rider in self.riders(other))
        ]

    def rigid_parts(self, slide: Slide) -> Instances:
        """What is fixed to the slide: the bases of the axes on it, but not their slides."""
        parts = dict(slide.moving)
        for rider in self.direct_riders(slide):
            parts |= rider.base
        for rider in self.riders(slide):
            for key in rider.moving.keys() | self._bases_on(rider):
                parts.pop(key, None)
        return parts

    def _bases_on(self, slide: Slide) -> set[str]:
        return {key for rider in self.riders(slide) for key in rider.base}

    def _placed(self, kinds: Iterable[str]) -> tuple[Placed, ...]:
        return tuple(
            placed(each) for each in self.parts.values() if each.part and each.part.kind in kinds
        )

    def _slide(self, axis: FreeCAD.DocumentObject) -> Slide:
        listed, findings = self.scene.expand(members.references(axis, "Bearings"))
        bearings = {each.key: each for each in listed if each.part and each.part.is_bearing}
        bearings = {key: each for key, each in bearings.items() if not is_in_a_unit(each, bearings)}
        findings += [_not_a_bearing(each) for each in listed if each.part is None]
        guides = {
            guide.key: guide
            for bearing in bearings.values()
            for guide in guides_of(placed(bearing), self.guides)
        }
        fixtures = [
            fixture.key
            for fixture in self.fixtures
            if any(guide.key in guides for guide in guides_of(fixture, self.guides))
        ]
        moving = members.references(axis, "Moving")
        axes = set(schema.axes_of(self.doc))
        named, broken = self.scene.expand([each for each in moving if each[0] not in axes])
        standing = self._standing(axis, moving)
        return Slide(
            axis=axis,
            bearings=bearings,
            guides={key: self.parts[key] for key in guides},
            fixtures={key: self.parts[key] for key in fixtures},
            named={each.key: each for each in named if each.key not in standing},
            named_axes=[obj for obj, _ in moving if obj in axes],
            standing=standing,
            findings=findings + broken,
        )

    def _standing(self, axis: FreeCAD.DocumentObject, moving: list[Reference]) -> Instances:
        """Where both lists hold a part, the one that names it more closely has its way."""
        references = members.references(axis, "Standing")
        listed = self.scene.expand(references)[0]
        if not listed:
            return {}
        stands, moves = (self.keys_of(each) for each in (references, moving))
        return {
            each.key: each
            for each in listed
            if next(
                (
                    p.key in stands
                    for p in each.place.lineage()
                    if p.key in stands or p.key in moves
                ),
                True,
            )
        }

    def keys_of(self, references: list[Reference]) -> set[str]:
        return {place.key for place in map(self.scene.places.find, references) if place}


def _is_scripted_helper(node: Node) -> bool:
    """An axis, a load or a joint."""
    return node.obj.TypeId == "App::FeaturePython" and node.kind == kinds.NOTHING


def _rides_on(upper: Slide, lower: Slide) -> bool:
    if any(upper.axis is named for named in lower.named_axes):
        return True
    if upper is lower or _overlap(upper.bearings, lower.bearings):
        return False
    return _overlap(upper.guides | upper.bearings, lower.moving)


def _overlap(first: Instances, second: Instances) -> bool:
    return not first.keys().isdisjoint(second.keys())


def _not_a_bearing(instance: Instance) -> Finding:
    return Finding(
        "not-a-bearing",
        "error",
        Text("{name} is listed as a bearing, but is no catalog part.", name=instance.label),
        (instance.label,),
        (instance.key,),
        cure=Text("Adopt it, or list it among the moving parts."),
    )
