"""Results made up for the tests of the outputs."""

from dataclasses import replace

from linearguides.sizing.result import (
    AxisResult,
    BearingResult,
    Figure,
    Finding,
    GuideResult,
    Mass,
    PhaseLoad,
    PhaseResult,
)

AWKWARD = '=<script>alert("x")</script> & $\\frac$ _ü漢\x1b[31m\n]]>'
TOO_SHORT = Finding("life-too-short", "error", "Too short.", ("Front",), cure="Take a larger one.")
WARNING = Finding("misaligned", "warning", "A little askew.")


def bearing(label="Front", x=0.0, **changes):
    phases = (
        PhaseLoad("forward", 200.0, (0.0, 10.0, -90.0), (1500.0, 0.0, 0.0), 100.0),
        PhaseLoad("backward", 200.0, (0.0, 50.0, -250.0), (0.0, 0.0, 0.0), 300.0),
    )
    working = (Figure("Load factor", "f_W", 1.5, "", "table 2.3"),)
    figures = (13922.4, 9668.3, 14.56, 241.0, 300.0)
    result = BearingResult(
        label, label, "LGBCH 30 FN", (x, 0.0, 20.0), "pass", *figures, phases, working
    )
    return replace(result, source="NTN-SNR, 2017", **changes)


def axis(label="X axis", findings=(), **changes):
    result = AxisResult(
        file="machine.FCStd",
        label=label,
        moving_mass_kg=40.0,
        center_of_mass_mm=(100.0, 0.0, 80.0),
        life_km=13922.4,
        life_h=9668.3,
        static_safety=14.56,
        shaft_sag_mm=0.657,
        tool_deflection_mm=None,
        drive_force_n=210.0,
        bearings=(bearing(), bearing("Rear", 200.0)),
        findings=tuple(findings),
        masses=(Mass("Table.", "Table", 40.0, (100.0, 0.0, 80.0), "steel"),),
        phases=(
            PhaseResult("accelerate", 200.0, 0.4, 0.0, 1000.0, 2500.0, 110.0),
            PhaseResult("brake", 200.0, 0.4, 1000.0, 0.0, -2500.0, -90.0),
        ),
        guides=(GuideResult("Rail.", "Rail", "LGBR 30", (-400.0, 0.0, 0.0), (600.0, 0.0, 0.0)),),
        mounting=(Figure("Grease", "", 1.4, "cm³", "table 4.8"),),
        direction=(1.0, 0.0, 0.0),
        down=(0.0, 0.0, -1.0),
        drive_mm=(100.0, 0.0, 20.0),
        stroke_mm=(-200.0, 200.0),
        sag_along_stroke=((-200.0, 0.2), (0.0, 0.657), (200.0, 0.2)),
    )
    return replace(result, **changes)


def awkward_axis():
    """A failing axis in which every name is AWKWARD."""
    return axis(
        AWKWARD,
        [Finding("overload", "error", AWKWARD, (AWKWARD,))],
        file=AWKWARD,
        bearings=(bearing(AWKWARD),),
        masses=(Mass("", AWKWARD, None, None, AWKWARD),),
    )
