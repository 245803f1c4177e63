"""Find axes: its speed, how that grows, and how many spoiled machines it reads rightly.

The two real printers are measured only where the sample assemblies lie beside the project.
"""

import shutil
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import FreeCAD

import linearguides as lg
from benchmarks.speed import Row, document, report, seconds
from linearguides.paths import ROOT
from tests.recognition.machines import Machine, Z, box, judge, rod, solid, tube

PRINTERS = (
    ("reprap-xy", "RepRap-XY.FCStd", 0),
    ("prusa-i3-rework", "PrusaI3 Rework Assembly.FCStd", 1),
)
MOST_SECONDS = 5.0
MOST_GROWTH = 1.5
"""Of the time for each part, from 250 parts to 2000."""
SEEDS = 200


def finding(doc: FreeCAD.Document) -> float:
    def find() -> None:
        if not lg.find_axes(doc):
            raise RuntimeError(f"No axis was found in {doc.Label}.")

    return seconds(find, 1)


def crowd(count: int) -> None:
    """Brackets of 31 faces, each a shape of its own, in stacks on a table and on its base."""
    solid("Base", box(1000, 1000, 10, 0, -500, -30))
    solid("Table", box(400, 400, 10, 300, -200, 10.5))
    for y in (-150, 150):
        solid("Rod", rod(12, 1000, (0, y, 0)))
        for x in (0, 980):
            solid("Holder", box(20, 30, 30, x, y - 15, -20).cut(rod(12, 20, (x, y, 0))))
        for x in (350, 620):
            solid("LM12UU", tube(21, 12, 30, (x, y, 0)))
    holes = [rod(2, 8, (4 + 5 * (i % 5), 4 + 5 * (i // 5), 0), Z) for i in range(25)]
    bracket = box(28, 28, 8, 0, 0, 0).cut(holes)
    for number in range(count):
        layer, place = divmod(number // 2, 50)
        x, y = 310 + 38 * (place % 10), 38 * (place // 10)
        shape = bracket.copy()
        shape.translate(FreeCAD.Vector(x, *((y - 100, 20.5) if number % 2 else (y + 280, -20))))
        shape.translate(Z * 8 * layer)
        solid("Bracket", shape)


def printers() -> Iterator[Row]:
    """Each beside the time to open it."""
    for folder, name, least_version in PRINTERS:
        source = ROOT.parent / "shared" / "assemblies" / folder
        if not source.is_dir() or int(FreeCAD.Version()[0]) < least_version:
            print(f"{folder} is not measured here.")
            continue
        with tempfile.TemporaryDirectory() as copies:
            copy = shutil.copytree(source, Path(copies) / folder, copy_function=shutil.copyfile)
            path = str(copy / name)
            opening = seconds(lambda path=path: FreeCAD.openDocument(path), 1)
            doc = next(each for each in FreeCAD.listDocuments().values() if each.FileName == path)
            yield Row(f"find axes, {folder}", finding(doc), opening, MOST_SECONDS)
            while FreeCAD.listDocuments():
                FreeCAD.closeDocument(next(iter(FreeCAD.listDocuments())))


def growth() -> Iterator[Row]:
    times = []
    for count in (250, 2000):
        with document() as doc:
            crowd(count)
            times.append(finding(doc))
    few, many = times
    yield Row("find axes, 2000 parts against 250", many, few, MOST_GROWTH * 8 * few)


def spoiled() -> Iterator[Row]:
    verdicts = Counter[str]()
    for seed in range(SEEDS):
        with document() as doc:
            verdict, details = judge(Machine(doc, seed))
        verdicts[verdict] += 1
        if verdict != "right":
            print(f"Seed {seed} is {verdict}: {details}")
    missed = SEEDS - verdicts["right"]
    yield Row(f"of {SEEDS} spoiled machines, wrong or in doubt", missed, 0, SEEDS / 10, "")
    yield Row("of those, wrong without a warning", verdicts["wrong"], 0, 0, "")


def main(names: list[str]) -> int:
    lg.parts()  # Reading the catalog is measured elsewhere.
    return report((printers, growth, spoiled), names)
