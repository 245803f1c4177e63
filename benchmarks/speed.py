"""Each speed figure beside its baseline. Run it with benchmarks/run."""

import gc
import json
import os
import subprocess
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import FreeCAD
import Part

import linearguides as lg
from benchmarks import machines
from linearguides.document.live import result_cache
from linearguides.paths import ROOT
from linearguides.scene.measure import forget_shapes

GANTRY = ROOT / "examples" / "gantry.FCStd"


class Row(NamedTuple):
    work: str
    measured: float
    baseline: float
    most: float
    unit: str = "s"


def _clock() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def seconds(work: Callable[[], object], runs: int = 5) -> float:
    """The least processor time of several runs, with that of the programs that it starts."""
    times = []
    for _ in range(runs):
        gc.collect()
        start = _clock()
        work()
        times.append(_clock() - start)
    return min(times)


def megabytes(work: Callable[[], object]) -> float:
    """The peak of what Python and numpy allocate."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


@contextmanager
def document() -> Iterator[FreeCAD.Document]:
    doc = FreeCAD.newDocument()
    yield doc
    FreeCAD.closeDocument(doc.Name)


def plain_mass_pass(parts: list[FreeCAD.DocumentObject]) -> None:
    for part in parts:
        for solid in Part.getShape(part).Solids:
            _ = solid.Volume, solid.CenterOfMass


def first_check(doc: FreeCAD.Document) -> None:
    """With nothing remembered of the document or its shapes."""
    forget_shapes()
    result_cache.forget(doc)
    if not lg.check(doc).passed:
        raise RuntimeError("The benchmark's machine does not pass its check.")


def links() -> Iterator[Row]:
    with document() as doc:
        parts = machines.linked_plates(doc, 1000)
        machines.slide(doc, parts)
        plain = seconds(lambda: plain_mass_pass(parts), 3)
        yield Row("first check, 1000 links", seconds(lambda: first_check(doc)), plain, plain / 5)

        def move_one() -> None:
            parts[7].Placement.Base += FreeCAD.Vector(1, 0, 0)
            lg.check(doc)

        yield Row("check again after moving one", seconds(move_one), plain, plain / 20)


def different() -> Iterator[Row]:
    with document() as doc:
        parts = machines.different_plates(doc, 1000)
        machines.slide(doc, parts)
        plain = seconds(lambda: plain_mass_pass(parts), 3)
        first = seconds(lambda: first_check(doc), 3)
        yield Row("first check, 1000 different shapes", first, plain, 1.2 * plain)


def _tenfold(
    work: str, build: Callable[[FreeCAD.Document, int], object], few: int
) -> Iterator[Row]:
    figures = []
    for count in (few, 10 * few):
        with document() as doc:
            build(doc, count)
            figures.append((seconds(lambda: first_check(doc)), megabytes(lambda: first_check(doc))))
    for small, large, unit in zip(*figures, ("s", "MB"), strict=True):
        yield Row(work, large, small, 12 * small, unit)


def parts() -> Iterator[Row]:
    def build(doc: FreeCAD.Document, count: int) -> None:
        machines.slide(doc, machines.linked_plates(doc, count))

    return _tenfold("10 000 parts against 1000", build, 1000)


def phases() -> Iterator[Row]:
    return _tenfold("1000 phases against 100", machines.many_phases, 100)


def _run(*command: str | Path, **environment: str) -> str:
    env = {**os.environ, **environment}
    return subprocess.run(command, env=env, capture_output=True, text=True, check=True).stdout


def checker() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "open_gantry.py")
        script.write_text(f"import FreeCAD\nFreeCAD.openDocument({str(GANTRY)!r}).recompute()\n")
        plain = seconds(lambda: _run("freecadcmd", script))
    ours = seconds(lambda: _run(ROOT / "scripts" / "linearguides", "check", GANTRY))
    yield Row("the checker on the gantry", ours, plain, max(3 * plain, 1.0))


def shapes() -> Iterator[Row]:
    from linearguides.shapes import build

    with document() as doc:
        lg.insert("LGBR 15", length=100, doc=doc)
    rail = lg.find("LGBR 15 x 4000")
    first = seconds(lambda: build(rail), 1)
    yield Row("a 4 m rail's shape (baseline: cached)", first, seconds(lambda: build(rail)), 0.3)


def start() -> Iterator[Row]:
    """Whole starts differ by more than 10 ms among themselves, so the add-on's share is timed."""
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, "result.json")
        Path(folder, "user.cfg").write_text(Path(__file__).with_name("user.cfg").read_text())
        script = Path(__file__).with_name("startup.py")
        runs = []
        for _ in range(3):
            _run("xvfb-run", "-a", "freecad", script, FREECAD_USER_HOME=folder, RESULT=str(result))
            runs.append(json.loads(result.read_text()))
    yield Row("the add-on's share of FreeCAD's start", min(r["seconds"] for r in runs), 0.0, 0.010)
    yield Row("heavy modules loaded at the start", len(runs[0]["heavy"]), 0, 0, "")


MEASUREMENTS = (links, different, parts, phases, checker, shapes, start)


def main(names: list[str]) -> int:
    return report(MEASUREMENTS, names)


def report(measurements: Iterable[Callable[[], Iterator[Row]]], names: list[str]) -> int:
    """Prints those of these names, or all. Returns 1 if one misses its target."""
    rows = [
        row
        for measure in measurements
        if measure.__name__ in names or not names
        for row in measure()
    ]
    print(f"\n\nFreeCAD {'.'.join(FreeCAD.Version()[:3])}, {os.cpu_count()} cores\n")
    print("| work | measured | baseline | target | holds |\n|---|---|---|---|---|")
    for row in rows:
        figures = (f"{value:.3g} {row.unit}" for value in (row.measured, row.baseline, row.most))
        holds = "yes" if row.measured <= row.most else "NO"
        print(f"| {row.work} | {' | '.join(figures)} | {holds} |")
    return int(any(row.measured > row.most for row in rows))
