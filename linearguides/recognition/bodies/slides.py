"""The bearings that one body holds on parallel guides: each such set is an axis."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from FreeCAD import Vector

from linearguides.recognition.bodies.rigid import Bodies
from linearguides.recognition.guidance.tracks import Item, Track


@dataclass(eq=False)
class Slide:
    bearings: list[Item] = field(default_factory=list)
    tracks: list[Track] = field(default_factory=list)
    middles: list[Vector] = field(default_factory=list)
    """Of each bearing."""

    @property
    def bearing(self) -> int:
        """A solid on the bearings' side."""
        return self.bearings[0].solids[0]

    @property
    def guide(self) -> int:
        """A solid on the guides' side."""
        return self.tracks[0].guide.solids[0]

    @property
    def direction(self) -> Vector:
        return self.tracks[0].bar.direction

    @property
    def length(self) -> float:
        return min(track.bar.length for track in self.tracks)

    @property
    def middle(self) -> Vector:
        return sum(self.middles, Vector()) / len(self.middles)


def slides_of(tracks: Sequence[Track], bodies: Bodies) -> list[Slide]:
    """In the order of the document."""
    slides: dict[int, list[Slide]] = {}
    for track in tracks:
        for bearing, span in zip(track.bearings, track.spans, strict=True):
            own = slides.setdefault(bodies.of(bearing.solids[0]), [])
            slide = next((each for each in own if _belongs(track, each, bodies)), None)
            if slide is None:
                own.append(slide := Slide())
            if bearing not in slide.bearings:
                slide.bearings.append(bearing)
                slide.middles.append(track.bar.frame.multVec(Vector(sum(span) / 2, 0, 0)))
            if track not in slide.tracks:
                slide.tracks.append(track)
    return sorted((each for own in slides.values() for each in own), key=lambda s: s.bearing)


def _belongs(track: Track, slide: Slide, bodies: Bodies) -> bool:
    """A body may also hold the bearings of a second axis that runs the same way."""
    if not track.is_parallel_to(slide.direction):
        return False
    guide = track.guide.solids[0]
    if bodies.of(guide) == bodies.of(slide.guide):
        return True
    shift = abs((track.bar.frame.Base - slide.tracks[0].bar.frame.Base).dot(slide.direction))
    is_beside = shift < 0.3 * slide.length and 0.6 < track.bar.length / slide.length < 1.6
    return is_beside and bodies.may_join(guide, slide.guide)
