"""How long Suggest takes over the whole catalog, beside one check."""

from collections.abc import Iterator

import linearguides as lg
from benchmarks.speed import Row, document, first_check, report, seconds

SUGGEST_S, WITH_STIFFNESS_LIMITS_S = 0.5, 1.0
MOTION = {"stroke": 400, "speed": "0.5 m/s"}
AXES = (
    ("LGBCH 20 FN", 20, {"acceleration": "2 m/s^2", "required_life": "10000 h"}),
    ("MGN12H", 5, {"allowed_deflection": 0.05, "required_frequency": "60 Hz"}),
    ("LBCD 20 D", 20, {"acceleration": "2 m/s^2", "required_life": "10000 h"}),
    ("LM12UU", 2, {"allowed_deflection": 0.5, "required_frequency": "20 Hz"}),
    ("LUCR 20", 10, {"required_life": "5000 km"}),
    ("SBR16UU", 10, {"required_life": "5000 km"}),
)


def suggest() -> Iterator[Row]:
    for designation, mass, settings in AXES:
        with document() as doc:
            axis = lg.new_axis(designation, mass=mass, doc=doc, **MOTION, **settings)
            work = f"suggest {len(lg.suggest(axis))} parts in place of {designation}"
            check = seconds(lambda: first_check(doc))
            most = WITH_STIFFNESS_LIMITS_S if "allowed_deflection" in settings else SUGGEST_S
            yield Row(work, seconds(lambda axis=axis: lg.suggest(axis), 12), check, most)


def main(names: list[str]) -> int:
    return report((suggest,), names)
