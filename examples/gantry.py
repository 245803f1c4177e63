"""Builds examples/gantry.FCStd: the bridge and head of a small router. Run it as a macro."""

from pathlib import Path

import FreeCAD

import linearguides as lg

ALONG_Y = FreeCAD.Rotation(
    FreeCAD.Vector(0, 1, 0), FreeCAD.Vector(0, 0, 1), FreeCAD.Vector(1, 0, 0)
)


def box(doc, name, corner, size, material=None):
    part = doc.addObject("Part::Box", name)
    part.Length, part.Width, part.Height = size
    part.Placement.Base = FreeCAD.Vector(*corner)
    if material:
        lg.set_mass(part, material=material)
    return part


def paint(parts, colour):
    for part in parts if FreeCAD.GuiUp else ():
        part.ViewObject.ShapeColor, part.ViewObject.LineWidth = colour, 1


def build():
    doc = FreeCAD.newDocument("gantry")
    paint([box(doc, "Bed", (0, -400, -40), (1200, 800, 40))], (0.93, 0.93, 0.9))

    # The bridge runs along X on two rails.
    rails = [lg.insert("LGBR 20", length="1200 mm", at=(0, y, 0)) for y in (-350, 350)]
    sides = {"right": rails[0], "left": rails[1]}
    carriages = [
        lg.insert("LGBCH 20 FN", on=rail, position=x, label=f"X {side} {end}")
        for side, rail in sides.items()
        for end, x in (("rear", 480), ("front", 700))
    ]
    bridge = [box(doc, "Beam", (500, -340, 250), (60, 680, 160), "aluminium")]
    for side, y in (("Right", -350), ("Left", 350)):
        bridge.append(box(doc, f"{side}Foot", (430, y - 40, 30), (320, 80, 20), "aluminium"))
        bridge.append(box(doc, f"{side}Post", (460, y - 10, 50), (160, 20, 360), "aluminium"))

    # The head runs along Y, on two rails on the front of the beam.
    beam_rails = [
        lg.insert("LGBR 15", length="660 mm", at=FreeCAD.Placement(start, ALONG_Y))
        for start in (FreeCAD.Vector(560, -330, 275), FreeCAD.Vector(560, -330, 385))
    ]
    heights = {"lower": beam_rails[0], "upper": beam_rails[1]}
    head_carriages = [
        lg.insert("LGBCH 15 FN", on=rail, position=y, label=f"Y {height} {side}")
        for height, rail in heights.items()
        for side, y in (("right", 275), ("left", 385))
    ]
    plate = box(doc, "HeadPlate", (584, -95, 170), (15, 190, 245), "aluminium")
    clamp = box(doc, "SpindleClamp", (599, -55, 190), (100, 110, 60))
    lg.set_mass(clamp, "0.9 kg")
    spindle = doc.addObject("Part::Cylinder", "Spindle")
    spindle.Radius, spindle.Height = 40, 230
    spindle.Placement.Base = FreeCAD.Vector(650, 0, 110)
    lg.set_mass(spindle, "5.2 kg")
    paint(bridge, (0.5, 0.72, 0.95))
    paint([plate, clamp, spindle], (1.0, 0.85, 0.5))

    tool = (650, 0, 60)
    duty = {"speed": "0.5 m/s", "acceleration": "4 m/s^2", "required_life": "20000 h"}
    y_axis = lg.add_axis(
        head_carriages,
        moving=[plate, clamp, spindle],
        label="Y axis",
        stroke="460 mm",
        cycles_per_minute=15,
        drive=(575, 0, 330),
        **duty,
    )
    lg.add_force(y_axis, ("-150 N", "-200 N", "100 N"), at=tool, during="forward", label="Cutting")
    lg.add_axis(
        carriages,
        moving=[*bridge, y_axis],
        label="X axis",
        stroke="850 mm",
        cycles_per_minute=10,
        drive=(590, 0, -60),
        **duty,
    )
    doc.recompute()
    return doc


if __name__ in ("__main__", "gantry"):
    build().saveAs(str(Path(__file__).with_suffix(".FCStd")))
