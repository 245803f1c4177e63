"""Which solids are guides and bearings. It starts from the few long bars, and looks along each."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from linearguides.recognition.doubts import STAND_IN
from linearguides.recognition.guidance.bearings import Riders, is_astride
from linearguides.recognition.guidance.guides import Guides, bar_as_guide
from linearguides.recognition.guidance.matching import Matcher
from linearguides.recognition.guidance.tracks import Guidance, Item, Track
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.faces import Array
from linearguides.recognition.solids.forms import Bar
from linearguides.recognition.solids.inventory import Solid
from linearguides.sizing.layout.tracks import length_of, sides_of


def find_guidance(
    solids: Sequence[Solid], members: dict[str, list[int]], step: Callable[[float], None]
) -> Guidance:
    search = _Search(solids, members)
    tracks, bare, unlikely = [], [], []
    for number, solid in enumerate(solids):
        step(number / len(solids))
        bar = bar_as_guide(solid)
        if bar is None:
            continue
        if not (solid.instance.part or search.guides.may_be_guide(solid, bar)):
            unlikely.append(number)
        elif track := search.track_on(number, bar):
            tracks.append(track)
        elif bar.diameter or solid.instance.part or search.guides.is_called_rail(solid, bar):
            bare.append(number)
    tracks += search.tracks_of_strays(tracks, unlikely)
    tracks = _without_copies(tracks)
    _read_copies_alike(tracks, solids)
    tracks = [each for each in tracks if search.is_borne_out(each, tracks)]
    tracks = [each for each in tracks if not search.is_pillow_block(each, tracks)]
    hidden = [each for each in tracks if _is_hidden(each, solids)]
    hidden = hidden if len(hidden) < len(tracks) else []
    tracks = [each for each in tracks if each not in hidden]
    screws = [each for each in tracks if search.is_screw(each, tracks)]
    tracks = [each for each in tracks if each not in screws]
    fixtures = [item for track in tracks for item in search.fixtures_on(track)]
    housings = [item for number in bare for item in search.housings_on(number)]
    guides = {number for track in tracks for number in track.guide.solids}
    strange = list(search.strange_rails(number for number in unlikely if number not in guides))
    screw_rods = [each.guide.solids[0] for each in screws]
    spare = [item.solids[0] for track in hidden for item in track.bearings]
    return Guidance(tracks, bare, spare, strange, screw_rods, fixtures, housings)


def _is_hidden(track: Track, solids: Sequence[Solid]) -> bool:
    """With all its bearings, and never adopted, as the templates of a design are."""
    own = [solids[item.solids[0]] for item in track.items]
    return all(each.is_hidden and not each.instance.part for each in own)


def _without_copies(tracks: Sequence[Track]) -> list[Track]:
    """A bearing runs on one guide, or on two if it is made for two. It is one item on both."""
    first: dict[int, tuple[Item, list[Track]]] = {}
    for track in tracks:
        kept = []
        for bearing, span in zip(track.bearings, track.spans, strict=True):
            item, on = first.setdefault(bearing.solids[0], (bearing, []))
            if len(on) < len(sides_of(item.part)):
                on.append(track)
                kept.append((item, span))
        track.bearings, track.spans = [each[0] for each in kept], [each[1] for each in kept]
    return [track for track in tracks if track.bearings]


def _read_copies_alike(tracks: Sequence[Track], solids: Sequence[Solid]) -> None:
    """FreeCAD numbers a copy over its label's last digits, so that SBR20 becomes SBR021."""
    alike: dict[tuple[str, str, int], list[Item]] = {}
    for track in tracks:
        for item, (start, end) in zip(track.bearings, track.spans, strict=True):
            solid = solids[item.solids[0]]
            if solid.names and not solid.instance.part and not item.whole:
                key = (solid.names[0].rstrip("0123456789"), item.part.fits, round(end - start))
                alike.setdefault(key, []).append(item)
    for items in alike.values():
        first = min(items, key=lambda each: each.solids[0])
        original = next((each for each in items if not each.guess), first)
        for item in items:
            if item.guess and (not original.guess or original.guess == STAND_IN):
                item.part, item.guess = original.part, original.guess


class _Search:
    def __init__(self, solids: Sequence[Solid], members: dict[str, list[int]]) -> None:
        self._solids, self._matcher = solids, Matcher()
        self.guides = Guides(solids, members, self._matcher)
        self._riders = Riders(solids, members, self._matcher)
        self._near: dict[int, dict[int, Array]] = {}

    def tracks_of_strays(self, tracks: Sequence[Track], bars: Sequence[int]) -> list[Track]:
        """A bearing's designation outweighs the label or the section of the bar that it sits on."""
        running = {n for track in tracks for item in track.bearings for n in item.all_solids}
        strays = [
            number
            for number, solid in enumerate(self._solids)
            if number not in running and solid.is_called_bearing(self._matcher.reader)
        ]
        found = []
        for number in bars if strays else ():
            bar = self._solids[number].bar
            is_smooth = bar and not (bar.is_threaded or bar.has_teeth)
            if bar and is_smooth and (track := self.track_on(number, bar, strays)):
                is_sure = all(item.guess != STAND_IN for item in track.bearings)
                found += [track] if is_sure else []
        return found

    def strange_rails(self, bars: Iterable[int]) -> Iterator[int]:
        """Named as rails, with a carriage on them, but of no section that the catalog has."""
        for number in bars:
            solid, bar = self._solids[number], self._solids[number].bar
            is_other = any(labels.says(solid.names, topic) for topic in ("holder", "belt", "cable"))
            if bar and not is_other and labels.says(solid.names, "guide"):
                near = self._riders.along(number, bar).items()
                riders = [self._solids[n].names for n, box in near if is_astride(box, bar)]
                is_plain = labels.says(solid.names, "plain")
                if is_plain or any(labels.says(names, "carriage") for names in riders):
                    yield number

    def track_on(self, number: int, bar: Bar, among: Sequence[int] | None = None) -> Track | None:
        near = self._near[number] = self._riders.along(number, bar, among)
        support = self.guides.support_of(bar, near) if bar.is_rod else None
        known = self._solids[number].instance.part
        is_open = bool(bar.diameter) and (support is not None or not bar.is_rod)
        is_open |= known is not None and known.is_supported
        found = self._riders.bearings_on(number, bar, near, is_open=is_open)
        if not found:
            return None
        guide = self.guides.item(number, bar, found[0].match, support)
        return Track(guide, bar, [each.item for each in found], [each.span for each in found])

    def is_borne_out(self, track: Track, tracks: Sequence[Track]) -> bool:
        """A block that has no catalog's size and no telling name needs its like on a sibling."""
        if not self._riders.unsure.issuperset(track.bearings):
            return True
        part = track.bearings[0].part
        return any(
            other is not track and other.is_sibling_of(track) and other.bearings[0].part == part
            for other in tracks
        ) and not any(
            other.is_sibling_of(track) and not self._riders.unsure.issuperset(other.bearings)
            for other in tracks
        )

    def is_pillow_block(self, track: Track, tracks: Sequence[Track]) -> bool:
        """One block of no catalog's size or name, on a rod that has no fellow, lets it turn."""
        first = track.bearings[0]
        is_named = self._solids[first.solids[0]].is_called_bearing(self._matcher.reader)
        if not track.bar.is_rod or len(track.bearings) > 1 or first.guess != STAND_IN or is_named:
            return False
        is_alone = not any(other is not track and other.is_sibling_of(track) for other in tracks)
        return is_alone and first.part.kind == "unit"

    def is_screw(self, track: Track, tracks: Sequence[Track]) -> bool:
        """A rod with one unnamed bearing: beside guides of another kind, or alone on journals."""
        nut = track.bearings[0]
        if not track.bar.is_rod or len(track.bearings) > 1 or not nut.guess:
            return False
        if labels.says(self._solids[nut.solids[0]].names, "bearing"):
            return False
        along, reach = track.bar.direction, track.bar.length
        others = [
            other
            for other in tracks
            if other.is_parallel_to(along)
            and other.bearings[0].part != nut.part
            and min(
                abs(each.dot(along))
                for each in (
                    other.middle - track.middle,
                    other.bar.frame.Base - track.bar.frame.Base,
                )
            )
            < 0.3 * reach
            and 0.4 < other.bar.length / reach < 2
        ]
        is_outdone = len(others) > 1 or any(not other.bar.is_rod for other in others)
        if track.bar.has_journals:
            return bool(others) or not any(
                t is not track and t.is_sibling_of(track) for t in tracks
            )
        return bool(others) and (nut.has_flange or is_outdone)

    def housings_on(self, number: int) -> list[Item]:
        bar = bar_as_guide(self._solids[number])
        seats = self._riders.seats_on(bar, self._near[number]) if bar else ()
        return [Item((housing,), part) for housing, part in seats]

    def fixtures_on(self, track: Track) -> Iterator[Item]:
        """The shaft blocks whose labels say what they are."""
        for number, box in self._near[track.guide.solids[0]].items():
            solid = self._solids[number]
            if solid.instance.part or not track.bar.is_rod or not is_astride(box, track.bar):
                continue
            for part in self._matcher.reader.named_parts(solid.names)[:1]:
                is_as_long = abs(box[3] - box[0] - length_of(part)) < 0.1 * length_of(part)
                if part.kind == "shaft-block" and part.fits == track.guide.part.fits and is_as_long:
                    yield Item((number,), part)
