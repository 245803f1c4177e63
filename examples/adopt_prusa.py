"""Adopts and checks the X axis of a Prusa i3 Rework, a FreeCAD 1.0 Assembly made of links.

Open "PrusaI3 Rework Assembly.FCStd" of github.com/bebenlebricolo/PrusaI3ReworkUltimate and run
this as a macro, or: freecadcmd "PrusaI3 Rework Assembly.FCStd" adopt_prusa.py. Nothing is saved.
"""

import FreeCAD

import linearguides as lg


def check_x_axis(source):
    """`source` is the assembly's path, or the open document."""
    doc = source if isinstance(source, FreeCAD.Document) else FreeCAD.openDocument(str(source))

    def labelled(label):
        return doc.getObjectsByLabel(label)[0]

    bushings = [lg.adopt(labelled(f"LM8UU_{number}"), "LM8UU") for number in (1, 2, 3, 4)]
    for label in ("XRail", "XRail001"):
        lg.adopt(labelled(label), "Shaft 8")

    motor = labelled("Nema17Proxy-Extruder")
    lg.set_mass(motor, "0.35 kg")
    axis = lg.add_axis(
        bushings,
        moving=[motor],
        label="X axis",
        stroke="200 mm",
        speed="150 mm/s",
        acceleration="1.5 m/s^2",
    )
    # The model has no carriage and no hot end yet, so their mass is an estimate.
    lg.add_mass(axis, "0.2 kg", at=(94, -70, 10), label="Carriage and hot end")
    return lg.check(doc)


if __name__ in ("__main__", "adopt_prusa"):
    print(check_x_axis(FreeCAD.ActiveDocument))
