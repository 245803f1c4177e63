"""Seeded machines whose axes are known, and the ways in which people spoil them."""

import random
from dataclasses import dataclass, field
from functools import cache

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

import linearguides as lg
from linearguides.scene.instances import expand

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
SPOILERS = ("nameless", "grounded", "gaps", "drives", "nesting", "askew", "clutter")

# From the makers' tables. Bushings: shaft, diameter, length. Units: shaft, width, height, length,
# and the height of the mounting face. Carriages: the rail's width and height, then as for units.
BUSHINGS = {"LM8UU": (8, 15, 24), "LM10UU": (10, 19, 29), "LM12UU": (12, 21, 30)}
UNITS = {"SC8UU": (8, 34, 22, 30, 11), "SC12UU": (12, 42, 28, 36, 15)}
CARRIAGES = {
    "MGN9C": (9, 6.5, 20, 8, 28.9, 10),
    "MGN12H": (12, 8, 27, 10, 45.4, 13),
    "HGH15CA": (15, 15, 34, 23.7, 61.4, 28),
}


def box(length, width, height, x, y, z):
    return Part.makeBox(length, width, height, Vector(x, y, z))


def rod(diameter, length, at, along=X):
    return Part.makeCylinder(diameter / 2, length, Vector(*at), Vector(*along))


def tube(outer, inner, length, at, along=X):
    shift = Placement(Vector(*at), Rotation()).toMatrix()
    return _tube(outer, inner, length, tuple(along)).transformed(shift, True)


@cache
def _tube(outer, inner, length, along):
    return rod(outer, length, (0, 0, 0), along).cut(rod(inner, length, (0, 0, 0), along))


def solid(label, shape, doc=None):
    obj = (doc or FreeCAD.ActiveDocument).addObject("Part::Feature", "Solid")
    obj.Label, obj.Shape = label, shape
    return obj


def labels(references):
    return sorted(obj.Label for obj, _ in references)


def warnings(found):
    return {each.code: each for each in found.findings if each.severity != "note"}


def rods_and_table(bearing="LM10UU"):
    """Along X from 0 to 400, with the table's top at Z = 19.5."""
    for y in (-70, 70):
        solid("Rod", rod(10, 400, (0, y, 0)))
        for x in (150, 220):
            solid(bearing, tube(19, 10, 29, (x, y, 0)))
    for x in (-12, 400):
        solid("End", box(12, 200, 60, x, -100, -40))
    return solid("Table", box(120, 180, 10, 140, -90, 9.5))


@dataclass
class Known:
    """One axis, by the names of its objects."""

    designation: str
    level: int
    bearings: set = field(default_factory=set)
    moving: set = field(default_factory=set)
    drive: Vector = None


class Machine:
    """Stages that stand on each other. A part's level is the number of axes that move it."""

    def __init__(self, doc, seed, spoilers=None):
        self.doc, self.random = doc, random.Random(seed)
        chance = (each for each in SPOILERS if self.random.random() < 0.55)
        self.spoilers = set(chance if spoilers is None else spoilers)
        self.parts, self.axes, self.levels = [], [], {}
        self.frame, self.world = Placement(), Placement()
        if "askew" in self.spoilers:
            about = Vector(*(self.random.uniform(-1, 1) for _ in range(3)))
            self.world = Placement(about * 300, Rotation(about, self.random.uniform(0, 360)))
        length, width = self.random.choice((500, 640, 800)), self.random.choice((260, 320))
        self.add(
            "Base", box(length + 60, width + 110, 12, -length / 2 - 30, -width / 2 - 55, -12), 0
        )
        for level in range(1, self.random.choice((1, 2, 2)) + 1):
            top = self.stage(level, length, width)
            self.frame = self.frame.multiply(Placement(top, Rotation(Z, 90)))
            length, width = width + 20, 70
        self.load(len(self.axes))
        self.finish()

    def gap(self):
        """Or an overlap."""
        return self.random.uniform(-1, 1) if "gaps" in self.spoilers else 0.0

    def add(self, label, shape, level):
        shape = shape.transformed(self.world.multiply(self.frame).toMatrix(), True)
        self.parts.append((label, shape, level))
        return len(self.parts) - 1

    def stage(self, level, length, width):
        """Along X, on the plane Z = 0. Returns the middle of its table's top."""
        name = self.random.choice([*BUSHINGS, *UNITS, *CARRIAGES])
        axis, at = Known(name, level), self.random.uniform(-0.15, 0.15) * length
        self.axes.append(axis)
        pitch = 100 if level == 1 else 66
        places = (at - pitch / 2, at + pitch / 2)
        build = self.rails if name in CARRIAGES else self.rods
        rise = self.gap()
        top = max(build(axis, length, y, places, rise) for y in (-width / 2, width / 2))
        top += self.gap()
        size = (pitch + 80, width + 50)
        self.add("Table", box(*size, 8, at - size[0] / 2, -size[1] / 2, top), level)
        if "drives" in self.spoilers and (level == 1 or top > 24):
            self.random.choice((self.screw, self.belt) if top > 24 else (self.belt,))(
                axis, length, at, top
            )
        if "clutter" in self.spoilers and level == 1:
            wall = box(length, 3, top + 6, -length / 2, width / 2 + 25.6, 0)
            self.add("Cover", wall, 0)
        return Vector(at, 0, top + 8)

    def rails(self, axis, length, y, places, rise):
        rail_width, rail_height, width, height, long, top = CARRIAGES[axis.designation]
        bar = box(length, rail_width, rail_height, -length / 2, y - rail_width / 2, rise)
        holes = [
            rod(0.5 * rail_width, 3, (x - length / 2, y, rise + rail_height - 3), Z)
            for x in range(20, int(length), 120)
        ]
        self.add("Rail", bar.cut(holes) if axis.level == 1 else bar, axis.level - 1)
        for x in places:
            block = box(long, width, height, x - long / 2, y - width / 2, rise + top - height)
            axis.bearings.add(self.add(axis.designation, block.cut(bar), axis.level))
        return rise + top

    def rods(self, axis, length, y, places, rise):
        shaft, z = (BUSHINGS | UNITS)[axis.designation][0], 30
        self.add("Rod", rod(shaft, length, (-length / 2, y, z)), axis.level - 1)
        for x in (-length / 2, length / 2 - 14):
            holder = box(14, 30, z + 8 - rise, x, y - 15, rise)
            bore = rod(shaft + 2 * self.gap(), 14, (x, y, z))
            self.add("Rod holder", holder.cut(bore), axis.level - 1)
        for x in places:
            if axis.designation in UNITS:
                _, width, height, long, top = UNITS[axis.designation]
                block = box(long, width, height, x - long / 2, y - width / 2, z + top - height)
                shape = block.cut(rod(shaft, long, (x - long / 2, y, z)))
            else:
                _, outer, long = BUSHINGS[axis.designation]
                shape, top = tube(outer, shaft, long, (x - long / 2, y, z)), outer / 2 + 5
                seat = rod(outer + 2 * self.gap(), long + 2, (x - long / 2 - 1, y, z))
                block = box(long + 16, 40, 2 * top, x - long / 2 - 8, y - 20, z - top)
                passage = rod(shaft + 1, long + 16, (x - long / 2 - 8, y, z))
                self.add("Bearing housing", block.cut([seat, passage]), axis.level)
            axis.bearings.add(self.add(axis.designation, shape, axis.level))
        return z + top

    def screw(self, axis, length, at, top):
        y, z, level = self.random.uniform(-2, 2), top - 13, axis.level
        self.add("Lead screw", rod(8, length, (-length / 2, y, z)), level - 1)
        for x in (-length / 2, length / 2 - 12):
            block = box(12, 24, z + 8, x, y - 12, 0).cut(rod(8, 12, (x, y, z)))
            self.add("End bearing", block, level - 1)
        # This nut has the very size of an LM8UU.
        size = (15, 8, 24) if axis.designation != "LM8UU" else (16, 8, 30)
        self.add("Nut", tube(*size, (at - 12, y, z)), level)
        block = box(20, 24, 23, at - 10, y - 12, z - 10).cut(rod(size[0], 20, (at - 10, y, z)))
        self.add("Nut housing", block, level)
        axis.drive = self.world.multiply(self.frame).multVec(Vector(at, y, z))

    def belt(self, axis, length, at, top):
        level, z, half = axis.level, top - 7, length / 2 - 10
        loop = box(2 * half + 15, 15, 6, -half - 7.5, -7.5, z)
        self.add("Belt", loop.cut(box(2 * half + 12, 12, 6, -half - 6, -6, z)), level - 1)
        for x in (-half, half):
            self.add("Pulley", rod(12, z + 6, (x, 0, 0), Z), level - 1)
        self.add("Belt clamp", box(20, 6, 7, at - 10, 7.5, z), level)
        axis.drive = self.world.multiply(self.frame).multVec(Vector(at, 7.5, z + 3))

    def load(self, level):
        z = self.gap()
        clamp = box(60, 60, 20, -30, -30, z)
        self.add("Clamp", clamp.cut(rod(40 + 2 * self.gap(), 20, (0, 0, z), Z)), level)
        self.add("Spindle", rod(40, 120, (0, 0, z + 4), Z), level)

    def finish(self):
        order = list(range(len(self.parts)))
        self.random.shuffle(order)
        objects = {}
        for number in order:
            label, shape, level = self.parts[number]
            objects[number] = solid(
                "Part" if "nameless" in self.spoilers else label, shape, self.doc
            )
            self.levels[objects[number].Name] = level
        for axis in self.axes:
            axis.bearings = {objects[number].Name for number in axis.bearings}
            axis.moving = {name for name, level in self.levels.items() if level >= axis.level}
            axis.moving -= axis.bearings
        if "grounded" in self.spoilers:
            self.ground(objects[order[0]])
        if "nesting" in self.spoilers:
            self.nest([objects[number] for number in order])
        self.doc.recompute()

    def ground(self, obj):
        """As the Assembly workbench stores it."""
        joint = self.doc.addObject("App::FeaturePython", "GroundedJoint")
        joint.addProperty("App::PropertyLinkGlobal", "ObjectToGround").ObjectToGround = obj

    def nest(self, objects):
        """In containers that have nothing to do with what moves."""
        outer, inner = (self.doc.addObject("App::Part", "Part") for _ in range(2))
        outer.Placement = Placement(Vector(40, -70, 15), Rotation(Vector(1, 2, 3), 50))
        outer.addObject(inner)
        for obj in objects[::2]:
            obj.Placement = outer.Placement.inverse().multiply(obj.Placement)
            self.random.choice((outer, inner)).addObject(obj)


def names_in(references):
    return {each.holder.Name for each in expand(references)[0]}


def judge(machine):
    """One of "right", "right, in doubt", "wrong, and said" and "wrong", and what differed.

    A designation that had to be guessed, since the names are gone, is no doubt about the reading.
    """
    found = lg.find_axes(machine.doc)
    by_bearings = {frozenset(names_in(each.bearings)): each for each in found}
    if by_bearings.keys() != {frozenset(axis.bearings) for axis in machine.axes}:
        return "wrong", f"bearings: {[sorted(each) for each in by_bearings]}"
    verdict, details = "right", ""
    for axis in machine.axes:
        proposal = by_bearings[frozenset(axis.bearings)]
        codes = {each.code for each in proposal.findings if each.severity != "note"}
        if ("guessed-part" in codes) != ("nameless" in machine.spoilers):
            return "wrong", f"guesses: {codes}"
        adopted = {name for part, name in proposal.to_adopt if part in proposal.bearings}
        if adopted != {axis.designation}:
            return "wrong", f"{adopted} for {axis.designation}"
        if axis.drive is not None:
            lines = [Vector(*point) for point in proposal.drive_points]
            if len(lines) != 1 or (lines[0] - axis.drive).Length > 12:
                return "wrong", f"drive {lines} for {axis.drive}"
        differing = names_in(proposal.moving) ^ axis.moving
        if differing - names_in(proposal.doubtful) and "doubtful-side" not in codes:
            return "wrong", f"moving: {sorted(machine.doc.getObject(n).Label for n in differing)}"
        if differing:
            verdict, details = "wrong, and said", f"{proposal.findings}"
        elif codes - {"guessed-part"} and verdict == "right":
            verdict, details = "right, in doubt", f"{[each.message for each in proposal.findings]}"
    return verdict, details
