"""What an edit costs with an axis, beside FreeCAD's own recompute of it without one."""

import gc
import itertools
import time
from collections.abc import Callable, Iterator

import FreeCAD

from benchmarks import machines
from benchmarks.speed import Row, document, report
from linearguides.document.journal import changes
from linearguides.document.live import catching_up

SCRIPTED_OBJECTS = 3000


def seconds(doc: FreeCAD.Document, edit: Callable[[int], object], runs: int = 30) -> float:
    """The least processor time of an edit with its recompute."""
    times = []
    for _ in range(runs):
        gc.collect()
        start = time.process_time()
        edit(next(_numbers))
        doc.recompute()
        times.append(time.process_time() - start)
    return min(times)


_numbers = itertools.count(1)


def _edits(
    work: str, parts: list[FreeCAD.DocumentObject], moving: list[FreeCAD.DocumentObject]
) -> Iterator[Row]:
    doc = parts[0].Document
    unused = doc.addObject("Part::Box", "Unused")
    unused.Placement.Base = FreeCAD.Vector(0, 900, 0)
    doc.recompute()

    def move_one(number: int) -> None:
        parts[7].Placement.Base += FreeCAD.Vector(0.01 * number, 0, 0)

    def add(_: int) -> None:
        doc.addObject("Part::Box", "Added").Placement = unused.Placement

    edits = {
        "move one": move_one,
        "edit a part that no axis uses": lambda number: setattr(unused, "Length", number),
        "rename that part": lambda number: setattr(unused, "Label", f"Unused {number}"),
        "add another": add,
    }
    own = {name: seconds(doc, edit) for name, edit in edits.items()}
    axis = machines.slide(doc, moving)
    doc.recompute()
    for name, edit in edits.items():
        yield Row(f"{work}: {name}", seconds(doc, edit), own[name], 3 * own[name])
    if axis.Status == "fail":
        raise RuntimeError("The benchmark's machine does not pass its check.")


def linked() -> Iterator[Row]:
    with document() as doc:
        parts = machines.linked_plates(doc, 10_000)
        yield from _edits("10 000 moving links", parts, parts)


def plain() -> Iterator[Row]:
    """FreeCAD's own time is least with these, and in the first document of its run."""
    with document() as doc:
        parts = machines.different_blocks(doc, 10_000)
        yield from _edits("10 000 moving solids", parts, parts)


def contained() -> Iterator[Row]:
    """Fewer, since FreeCAD's own time grows with the square of a container's size."""
    with document() as doc:
        parts, slide = machines.linked_plates(doc, 2000), doc.addObject("App::Part", "Slide")
        slide.Group = parts
        yield from _edits("2000 moving links in a container", parts, [slide])


class _Counter:
    """Someone else's scripted object."""

    def execute(self, obj: FreeCAD.DocumentObject) -> None:
        pass


def foreign() -> Iterator[Row]:
    """The baseline is measured in turn with it, with our observers taken off."""
    catching_up.start()
    with document() as doc:
        for index in range(SCRIPTED_OBJECTS):
            doc.addObject("Part::FeaturePython", f"Scripted{index}").Proxy = _Counter()
        objects = doc.Objects
        edits = {
            "one touched": lambda _: objects[7].touch(),
            "all touched": lambda _: [obj.touch() for obj in objects],
        }
        for name, edit in edits.items():
            own, ours = [], []
            for _ in range(5):
                for observer in (changes.OBSERVER, catching_up.OBSERVER):
                    FreeCAD.removeDocumentObserver(observer)
                own.append(seconds(doc, edit, 3))
                for observer in (changes.OBSERVER, catching_up.OBSERVER):
                    FreeCAD.addDocumentObserver(observer)
                ours.append(seconds(doc, edit, 3))
            work = f"3000 scripted objects and nothing of ours, {name}"
            yield Row(work, min(ours), min(own), 1.2 * min(own))


def main(names: list[str]) -> int:
    return report((plain, linked, contained, foreign), names)
