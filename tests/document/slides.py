"""Small machines and closed forms that the document tests share."""

from types import SimpleNamespace

import FreeCAD

import linearguides as lg

G = 9.80665
STEEL = 7850e-9
# NTN-SNR's table for LGBCH 25 FN.
C, C0 = 25250, 41730


def box(doc, name, corner, size, mass=None):
    part = doc.addObject("Part::Box", name)
    part.Length, part.Width, part.Height = size
    part.Placement.Base = FreeCAD.Vector(*corner)
    if mass is not None:
        lg.set_mass(part, mass)
    return part


def table_on_rails(doc, mass=400, **settings):
    """A table in the middle of four weightless carriages that are 400 mm apart both ways."""
    rails = [lg.insert("LGBR 25", length=1200, at=(0, y, 0), doc=doc) for y in (-200, 200)]
    blocks = [lg.insert("LGBCH 25 FN", on=rail, position=x) for rail in rails for x in (400, 800)]
    for block in blocks:
        lg.set_mass(block, 0)
    table = box(doc, "Table", (350, -240, 36), (500, 480, 20), mass)
    settings = {"stroke": 600, "speed": "1 m/s", "load_factor": 1.5, **settings}
    axis = lg.add_axis(blocks, moving=[table], **settings)
    doc.recompute()
    return SimpleNamespace(rails=rails, blocks=blocks, table=table, axis=axis)


def life_km(load, load_factor=1.5):
    return 50 * (C / (load_factor * load)) ** 3


def codes(report, *severities):
    findings = [each for axis in report.axes for each in axis.findings] + list(report.findings)
    return {each.code for each in findings if each.severity in (severities or ("error",))}


def touched(doc):
    return [obj.Name for obj in doc.Objects if obj.State != ["Up-to-date"]]


def snapshot(doc):
    """Every object's properties, to show that a failed call changed nothing."""
    return {
        obj.Name: {
            name: repr(getattr(obj, name))
            for name in obj.PropertiesList
            if name not in ("Shape", "Proxy", "ShapeMaterial")
        }
        for obj in doc.Objects
    }


def shift(obj, x=0, y=0, z=0):
    obj.Placement.Base = obj.Placement.Base + FreeCAD.Vector(x, y, z)


def reopened(doc, path):
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(path))
