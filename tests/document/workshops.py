"""Documents that make random edits to themselves."""

import FreeCAD
from FreeCAD import Rotation, Vector

import linearguides as lg
from tests.document.slides import box, shift, table_on_rails

SOLIDS = ("Part::Box", "Part::Cut", "App::Link", "PartDesign::Body", "App::Part")
FOLDER = "App::DocumentObjectGroup"


class Workshop:
    """A table with parts of every kind on and beside it, and the edits that people make."""

    def __init__(self, doc, folder, dice):
        self.doc, self.dice = doc, dice
        self.slide = slide = table_on_rails(doc, default_material="aluminium")
        self.sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
        self.sheet.set("A1", "=40 mm")
        self.stock = [box(doc, "Stock", (400 + 90 * n, -200, 56), (40, 50, 60)) for n in range(3)]
        self.stock[0].setExpression("Width", "Sheet.A1")
        self.frame, self.holder = (doc.addObject("App::Part", name) for name in ("Frame", "Holder"))
        self.frame.addObjects(slide.rails)
        self.inner = self.holder.newObject("App::Part", "Inner")
        self.body = self.inner.newObject("PartDesign::Body", "Body")
        self.pad = self.body.newObject("PartDesign::AdditiveBox", "Pad")
        shift(self.holder, 600, 0, 56)
        self.other = FreeCAD.newDocument()
        self.foreign = box(self.other, "Foreign", (0, 0, 0), (30, 30, 30))
        self.other.recompute()
        self.other.saveAs(str(folder / "other.FCStd"))
        doc.saveAs(str(folder / "table.FCStd"))
        FreeCAD.setActiveDocument(doc.Name)
        self.links = [self.holder.newObject("App::Link", "Link") for _ in range(3)]
        self.links += [doc.addObject("App::Link", "Link") for _ in range(3)]
        targets = [*self.stock[:2], self.foreign, self.inner, (self.holder, "Inner.Body.")]
        for number, (link, target) in enumerate(
            zip(self.links, [*targets, self.foreign], strict=True)
        ):
            link.LinkedObject = target
            shift(link, 50 * number, 60, 0) if number < 3 else shift(link, 150 * number, 150, 56)
        self.links[-1].ShowElement, self.links[-1].ElementCount = False, 2
        self.mirror = doc.addObject("Part::Mirroring", "Mirror")
        self.mirror.Source, self.mirror.Normal = self.stock[2], Vector(0, 1, 0)
        self.loose = [box(doc, "Loose", (400 + 70 * n, -90, 56), (50, 50, 50)) for n in range(3)]
        self.blank, self.cut = (
            box(doc, "Blank", (700, -190, 56), (60, 60, 60)),
            doc.addObject("Part::Cut", "Cut"),
        )
        self.cut.Base, self.cut.Tool = self.blank, box(doc, "Drill", (700, -190, 56), (9, 9, 9))
        box(doc, "Bed", (-50, -320, -30), (1300, 640, 30))
        doc.recompute()
        moving = [slide.table, self.holder, *self.links[3:], self.mirror, self.loose[0], self.cut]
        lg.edit_axis(slide.axis, moving=moving, tool_point=self.stock[1])
        doc.recompute()
        doc.clearUndos()

    def any_part(self):
        loose = [obj for obj in self.doc.Objects if obj.Name.startswith("Loose")]
        fixed = [self.holder, self.inner, self.body, self.mirror, self.slide.table]
        return self.dice.choice([*self.stock, *self.links, *loose, *loose, *fixed])

    def any_loose(self):
        loose = [obj for obj in self.doc.Objects if obj.Name.startswith("Loose")]
        return self.dice.choice(loose) if loose else self.add()

    def add(self):
        return box(self.doc, "Loose", (self.dice.uniform(300, 900), 100, 56), (30, 30, 30))

    def move(self):
        steps = (0, 0, 0, 0.5, 20, -20, 50, -50, 400, -400)
        shift(self.any_part(), *(self.dice.choice(steps) for _ in range(3)))

    def put_down(self):
        places = [(400, -90, 56), (400, -90, 106), (700, 0, 56), (500, 240, 0), (0, 900, 0)]
        self.any_loose().Placement.Base = Vector(*self.dice.choice(places))

    def regroup(self):
        part = self.any_loose()
        (self.inner.removeObject if part in self.inner.Group else self.inner.addObject)(part)

    def give_material(self):
        """FreeCAD's own, which it has from 1.0 on."""
        part = self.dice.choice([*self.stock, self.pad, self.body, self.foreign])
        if "ShapeMaterial" in part.PropertiesList:
            material = part.getPropertyByName("ShapeMaterial")
            material.setPhysicalValue("Density", f"{self.dice.randint(500, 9000)} kg/m^3")
            part.ShapeMaterial = material

    def edits(self):
        pick, size, axis = self.dice.choice, self.dice.uniform(5, 90), self.slide.axis
        return [
            *[self.move, self.put_down] * 4,
            self.add,
            self.regroup,
            self.give_material,
            lambda: lg.set_mass(self.blank, size),
            lambda: self.doc.removeObject(self.any_loose().Name),
            lambda: setattr(self.any_part().Placement, "Rotation", Rotation(Vector(0, 0, 1), size)),
            lambda: setattr(pick([*self.stock, self.pad, self.any_loose()]), "Height", size),
            lambda: setattr(pick([self.pad, self.any_loose()]), "Length", pick([0, size, size])),
            lambda: setattr(self.foreign, "Length", size),
            lambda: lg.set_mass(self.foreign, size),
            lambda: shift(self.foreign, size),
            lambda: self.sheet.set("A1", f"={size} mm"),
            lambda: setattr(pick(self.links[:3]), "LinkedObject", pick(self.stock)),
            lambda: setattr(pick(self.links), "Scale", size / 45),
            lambda: setattr(pick(self.links), "LinkTransform", pick([True, False])),
            lambda: setattr(self.links[-1], "ElementCount", pick([1, 2, 3])),
            lambda: setattr(pick(self.stock), "Visibility", pick([True, False])),
            lambda: setattr(self.any_part(), "Label", pick(["Vice", "Cable", "M3 nut"])),
            lambda: lg.set_mass(self.any_part(), size),
            lambda: lg.set_mass(self.any_part(), material=pick(["steel", "PLA"])),
            lambda: lg.clear_mass(self.any_part()),
            lambda: pick([lg.mark_moving, lg.mark_standing])(axis, self.any_loose()),
            lambda: lg.edit_axis(axis, default_material=pick(["steel", "PLA"])),
            lambda: setattr(pick(self.slide.blocks[::2]), "Position", 350 + size),
            lambda: shift(self.frame, y=size / 10),
            lambda: self.doc.addObject("App::Annotation", "Note"),
        ]

    def step(self):
        if self.dice.random() < 0.12:
            self.dice.choice([self.doc.undo, self.doc.undo, self.doc.redo])()
        else:
            self.doc.openTransaction("edit")
            for _ in range(self.dice.choice([1, 1, 2])):
                self.dice.choice(self.edits())()
            self.doc.recompute()
            self.doc.commitTransaction()
        self.doc.recompute()


class Bystanders:
    """Parts of no axis, on the table and far from it, which come, go and are made into others."""

    PLACES = ((400, -90, 56), (400, -90, 86), (700, 0, 56), (500, 240, 0), (0, 900, 0), (0, 990, 0))

    def __init__(self, doc, dice):
        self.doc, self.dice = doc, dice
        self.slide = table_on_rails(doc, default_material="aluminium", allowed_deflection=1)
        box(doc, "Bed", (-50, -320, -30), (1300, 640, 30))
        self.own = {obj.Name for obj in doc.Objects}
        for _ in range(3):
            self.add()
        doc.recompute()

    def any(self, *types):
        """One that lies in no container and is no operand; else a new box."""
        found = [
            obj
            for obj in self.doc.Objects
            if obj.Name not in self.own and obj.TypeId in (types or (*SOLIDS, FOLDER))
        ]
        free = [obj for obj in found if all(user.TypeId == "App::Link" for user in obj.InList)]
        return self.dice.choice(free) if free else self.add()

    def place(self, obj):
        obj.Placement.Base = Vector(*self.dice.choice(self.PLACES))
        return obj

    def add(self):
        return self.place(box(self.doc, "Loose", (0, 0, 0), (30, 30, self.dice.choice([30, 31]))))

    def cut(self):
        base, cut = self.any("Part::Box"), self.doc.addObject("Part::Cut", "Cut")
        cut.Base, cut.Tool = base, box(self.doc, "Drill", base.Placement.Base, (9, 9, 9))

    def link(self):
        target, link = self.any(), self.doc.addObject("App::Link", "Link")
        link.LinkedObject = target
        link.ShowElement, link.ElementCount = False, self.dice.choice([0, 0, 2])
        self.place(link)

    def group(self):
        kind = self.dice.choice(["App::Part", FOLDER])
        part, holder = self.any("Part::Box"), self.any(kind)
        (holder if holder.TypeId == kind else self.doc.addObject(kind, "Holder")).addObject(part)

    def ungroup(self):
        holder = self.any("App::Part", FOLDER)
        for member in getattr(holder, "Group", [])[:1]:
            holder.removeObject(member)

    def grow(self):
        body = self.any("PartDesign::Body")
        if body.TypeId != "PartDesign::Body":
            body = self.place(self.doc.addObject("PartDesign::Body", "Body"))
        body.newObject("PartDesign::AdditiveBox", "Pad").Height = self.dice.uniform(10, 60)

    def merge(self):
        """One body becomes the tool of another."""
        bodies = [self.place(self.doc.addObject("PartDesign::Body", "Body")) for _ in range(2)]
        for body in bodies:
            body.newObject("PartDesign::AdditiveBox", "Pad")
        self.doc.recompute()
        bodies[0].newObject("PartDesign::Boolean", "Boolean").addObject(bodies[1])

    def step(self):
        pick = self.dice.choice
        edits = [
            *[self.add, self.cut, self.link, self.group, self.ungroup, self.grow, self.merge],
            *[lambda: self.place(self.any(*SOLIDS))] * 3,
            *[lambda: self.doc.removeObject(self.any().Name)] * 3,
            lambda: setattr(self.any(), "Label", pick(["Vice", "Cable", "M3 nut"])),
            lambda: setattr(self.any(), "Visibility", pick([True, False, False])),
            lambda: lg.set_mass(self.any(*SOLIDS), self.dice.uniform(1, 9)),
            lambda: self.doc.copyObject(self.any(), True),
            lambda: shift(self.slide.table, y=pick([-40, 40])),
        ]
        self.doc.openTransaction("edit")
        for _ in range(pick([1, 1, 2])):
            pick(edits)()
        self.doc.recompute()
        self.doc.commitTransaction()
