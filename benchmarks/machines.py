"""The documents that the benchmarks measure."""

import FreeCAD
import Part

import linearguides as lg


def plate(length: float) -> Part.Shape:
    """A plate with eight holes."""
    drills = [
        Part.makeCylinder(2, 8, FreeCAD.Vector(5 + 10 * column, 8 + 14 * row, 0))
        for column in range(4)
        for row in range(2)
    ]
    return Part.makeBox(length, 30, 8).cut(drills)


def slide(doc: FreeCAD.Document, moving: list[FreeCAD.DocumentObject]) -> FreeCAD.DocumentObject:
    """An axis that is not rated yet, with everything else recomputed."""
    rails = [lg.insert("LGBR 45", length=2400, at=(0, y, 0), doc=doc) for y in (-400, 400)]
    blocks = [lg.insert("LGBCH 45 FN", on=rail, position=x) for rail in rails for x in (800, 1600)]
    doc.recompute()
    motion = {"stroke": 600, "speed": "1 m/s", "acceleration": "2 m/s^2"}
    return lg.add_axis(blocks, moving, default_material="aluminium", **motion)


def linked_plates(doc: FreeCAD.Document, count: int) -> list[FreeCAD.DocumentObject]:
    original = doc.addObject("Part::Feature", "Plate")
    original.Shape = plate(40)
    links = [doc.addObject("App::Link", f"Link{index}") for index in range(count)]
    for link in links:
        link.LinkedObject = original
    return _stacked(links)


def different_plates(doc: FreeCAD.Document, count: int) -> list[FreeCAD.DocumentObject]:
    parts = [doc.addObject("Part::Feature", f"Plate{index}") for index in range(count)]
    for index, part in enumerate(parts):
        part.Shape = plate(40 + index / count)
    return _stacked(parts)


def different_blocks(doc: FreeCAD.Document, count: int) -> list[FreeCAD.DocumentObject]:
    parts = [doc.addObject("Part::Feature", f"Block{index}") for index in range(count)]
    for index, part in enumerate(parts):
        part.Shape = Part.makeBox(40 + index / count, 30, 8)
    return _stacked(parts)


def many_phases(doc: FreeCAD.Document, count: int) -> FreeCAD.DocumentObject:
    """Each move has four phases: accelerate, run, brake and dwell."""
    axis = slide(doc, linked_plates(doc, 1))
    distances = [(-1) ** index * (600 + index // 2 * 0.1) for index in range(count // 4)]
    lg.set_duty_cycle(axis, [{"distance": each, "dwell": "1 s"} for each in distances])
    return axis


def _stacked(parts: list[FreeCAD.DocumentObject]) -> list[FreeCAD.DocumentObject]:
    for index, part in enumerate(parts):
        row, column, layer = index % 20, index // 20 % 20, index // 400
        part.Placement.Base = FreeCAD.Vector(750 + 45 * row, -350 + 35 * column, 60 + 8 * layer)
    return parts
