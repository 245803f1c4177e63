"""Rates the axes of a document, and keeps each result for as long as nothing changes."""

from __future__ import annotations

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

import FreeCAD

from linearguides.document import seating
from linearguides.document.describing.describe import describe
from linearguides.document.journal import changes, failures
from linearguides.document.live import annotate
from linearguides.document.machine import Machine
from linearguides.document.points import anchor
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.scene.instances import Scene
from linearguides.scene.updates import Edits
from linearguides.sizing.answer import answer, with_headline
from linearguides.sizing.model import Axis
from linearguides.sizing.rate import without_figures
from linearguides.sizing.result import AxisResult, Finding
from linearguides.storage import schema
from linearguides.text import Text

CANNOT_RATE = "cannot-rate"


@dataclass
class _Memory:
    """What is known of one open document."""

    stamp: changes.Stamp | None = None
    read_at: int = 0
    """The moment up to which the scene and the machine have followed the document."""
    scene: Scene | None = None
    machine: Machine | None = None
    seated: Machine | None = None
    """The last machine in which every part was found on its seat."""
    failed: list[FreeCAD.DocumentObject] = field(default_factory=list)
    results: dict[str, AxisResult] = field(default_factory=dict)
    """By the axis's name; they hold for `stamp`."""
    rated: dict[str, tuple[Axis, AxisResult]] = field(default_factory=dict)
    shown: dict[str, changes.Stamp] = field(default_factory=dict)
    """For which state each axis's properties were last written."""
    bearings_shown: changes.Stamp | None = None
    annotated: set[FreeCAD.DocumentObject] = field(default_factory=set)
    """The bearings that show a result."""
    searched: bool = False
    """Whether no object has come since, which might have brought an old result with it."""


_memories: dict[str, _Memory] = {}


def scene_of(doc: FreeCAD.Document) -> Scene:
    """The document as it is now. Ask again after any change."""
    memory = _current(doc)
    if memory.scene is None:
        memory.scene = Scene()
    return memory.scene


def machine_of(doc: FreeCAD.Document) -> Machine:
    """The same object for as long as only plain parts change, or come and go beside it."""
    scene, memory = scene_of(doc), _memory(doc)
    if memory.machine is None:
        with _collection_paused():
            memory.machine = Machine(doc, scene)
    return memory.machine


def displaced_parts(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Those that are off their seats."""
    memory, machine = _memory(doc), None
    with suppress(Error):
        machine = machine_of(doc)
    is_settled = machine is not None and machine is memory.seated
    if is_settled and not any(map(faces.is_on_face, changes.our_objects(doc))):
        return []
    displaced = list(seating.displaced_parts(doc, scene_of(doc)))
    memory.seated = None if displaced else machine
    return displaced


def note_failures(doc: FreeCAD.Document) -> bool:
    """Whether any object has failed. That is no property, so nobody announces it."""
    memory, failed = _memory(doc), failures.failed_objects(doc)
    if failed != memory.failed:
        memory.failed = failed
        changes.note_change(doc)
    return bool(failed)


def shows_results(doc: FreeCAD.Document) -> bool:
    """Whether we wrote results that must be taken back if the last axis goes."""
    return doc.Name in _memories and bool(_memories[doc.Name].annotated)


def result_of(axis: FreeCAD.DocumentObject) -> AxisResult:
    """The result for the document as it is now. Nothing is written."""
    memory = _current(axis.Document)
    if axis.Name not in memory.results:
        try:
            schema.refuse_newer(axis)
            with _collection_paused():
                description = describe(axis, machine_of(axis.Document))
            last = memory.rated.get(axis.Name)
            result = last[1] if last and last[0] == description else answer(description)
            # The next description shares this one's masses, which then compare by identity.
            memory.rated[axis.Name], memory.results[axis.Name] = (description, result), result
        except Error as error:
            memory.results[axis.Name] = _unrated(axis, error.args[0])
    return memory.results[axis.Name]


def is_stale(axis: FreeCAD.DocumentObject) -> bool:
    """Whether anything changed since the results were written, or since the file was opened."""
    shown = _memory(axis.Document).shown.get(axis.Name)
    if shown is None:
        return "Touched" in axis.State or changes.changed_since_opening(axis.Document)
    return shown != changes.stamp(axis.Document)


def axes_to_refresh(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Those whose results were not written for this very state. A file's are never trusted."""
    axes = live_axes(doc)
    stamp = changes.stamp(doc) if axes else None
    return [axis for axis in axes if _memory(doc).shown.get(axis.Name) != stamp]


def refresh(doc: FreeCAD.Document, axes: Iterable[FreeCAD.DocumentObject]) -> None:
    """An axis's turn in a recompute. It waits for the end if parts have yet to follow a guide."""
    if not (doc.Recomputing and displaced_parts(doc)):
        write_results(doc, axes)


def write_results(doc: FreeCAD.Document, axes: Iterable[FreeCAD.DocumentObject]) -> None:
    """Writes the present results into these axes and onto the document's bearings."""
    live = live_axes(doc)
    wanted = [axis for axis in axes if axis in live]
    for axis in live if wanted else ():
        with suppress(Error):  # The result tells of it.
            anchor.follow(axis, machine_of(doc))
    for axis in wanted:
        try:
            result = result_of(axis)
        except Exception as error:
            # A fault of ours must not leave the last pass standing.
            annotate.show_axis(axis, _unrated(axis, repr(error)))
            _memory(doc).annotated = annotate.show_bearings(doc, [], {})
            raise
        annotate.show_axis(axis, result)
        _memory(doc).shown[axis.Name] = changes.stamp(doc)
    if not axes_to_refresh(doc) and not _has_newer_objects(doc):
        _show_bearings(doc, live)


def forget(doc: FreeCAD.Document) -> None:
    _memories.pop(doc.Name, None)


def _show_bearings(doc: FreeCAD.Document, axes: list[FreeCAD.DocumentObject]) -> None:
    memory = _current(doc)
    if memory.bearings_shown == memory.stamp:
        return
    owners = {}
    with suppress(Error):  # Then no axis is rated, and no bearing has a result.
        owners = {key: each.owner for key, each in machine_of(doc).parts.items()} if axes else {}
    results = [result_of(axis) for axis in axes]
    before = memory.annotated if memory.searched else None
    memory.annotated = annotate.show_bearings(doc, results, owners, before)
    memory.bearings_shown, memory.searched = memory.stamp, True


def live_axes(doc: FreeCAD.Document) -> list[FreeCAD.DocumentObject]:
    """Those that this version can rate."""
    axes = changes.axes_of(doc)
    if not axes or _has_newer_objects(doc):
        return []
    return [axis for axis in axes if not schema.has_lost_proxy(axis)]


def _has_newer_objects(doc: FreeCAD.Document) -> bool:
    return any(map(schema.is_newer, changes.our_objects(doc)))


def _memory(doc: FreeCAD.Document) -> _Memory:
    if doc.Name not in _memories:
        _memories[doc.Name] = _Memory()
    return _memories[doc.Name]


def _current(doc: FreeCAD.Document) -> _Memory:
    memory, stamp = _memory(doc), changes.stamp(doc)
    if memory.stamp != stamp:
        same_documents = dict(memory.stamp or ()).keys() == dict(stamp).keys()
        edits = changes.edits_since(doc, memory.read_at) if same_documents else None
        scene, machine = memory.scene, memory.machine
        memory.stamp, memory.read_at, memory.results = stamp, changes.now(), {}
        memory.scene = memory.machine = None
        if scene is not None and edits is not None:
            memory.scene, memory.machine = _followed(doc, scene, machine, edits)
        memory.searched = memory.searched and memory.scene is not None
    return memory


def _followed(
    doc: FreeCAD.Document, scene: Scene, machine: Machine | None, edits: Edits
) -> tuple[Scene | None, Machine | None]:
    """What can be brought up to date without reading it all again."""
    with suppress(Error):
        if (update := scene.follow(doc, edits)) is not None:
            return scene, machine if any(edits) and machine and machine.follow(update) else None
    return None, None


@contextmanager
def _collection_paused() -> Iterator[None]:
    """A reading makes many objects that stay, among which Python would look for garbage in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _unrated(axis: FreeCAD.DocumentObject, cause: str) -> AxisResult:
    message = Text("The axis cannot be rated. {cause}", cause=cause)
    bare = Axis(axis.Label, (), key=axis.Name + ".", file=axis.Document.FileName)
    cannot_rate = Finding(CANNOT_RATE, "error", message, (axis.Label,))
    return with_headline(without_figures(bare, [cannot_rate]))
