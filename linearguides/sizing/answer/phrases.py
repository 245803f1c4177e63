"""Findings in a few words, for the headline, which gives the whole message of any other."""

from __future__ import annotations

from collections.abc import Sequence

from linearguides.sizing.answer.merging import LESS_IS_WORSE
from linearguides.sizing.result import Finding
from linearguides.text import Text
from linearguides.wording.numbers import shown_apart

_BLANKS = {"part": "", "value": "", "limit": "", "unit": ""}
_AGAINST = {
    "life-too-short": Text("{part} lasts {value} {unit}; {limit} required", **_BLANKS),
    "safety-too-low": Text("{part} has a static safety of {value}; {limit} required", **_BLANKS),
    "overload": Text("{part} is overloaded with {value} N; {limit} allowed", **_BLANKS),
    "deflection-too-large": Text("deflects {value} mm; {limit} allowed", **_BLANKS),
    "frequency-too-low": Text("rings at {value} Hz; {limit} required", **_BLANKS),
    "shaft-stress": Text("{part} is stressed with {value} N/mm²; {limit} allowed", **_BLANKS),
    "too-fast": Text("reaches {value} {unit}; {limit} allowed", **_BLANKS),
    "overtravel": Text("the stroke of {value} mm overruns a free travel of {limit}", **_BLANKS),
}
_BENT = Text("the shaft bends {value}′ out of line with {part}; {limit}′ allowed", **_BLANKS)
_NEEDS = {
    "speed": Text("the speed"),
    "stroke": Text("a stroke"),
    "hardness_factor": Text("the hardness of its shafts"),
}
_WARNINGS = {
    "minimum-load": Text("the load is so light that balls may skid"),
    "short-stroke": Text("the stroke is shorter than the raceway"),
    "overhead": Text("the slide hangs overhead"),
    "close-bearings": Text("the bearings nearly touch"),
    "jamming": Text("the slide may jam"),
    "caution": Text("the maker's rating is in doubt here"),
    "temperature": Text("the temperature is outside the usual range"),
    "too-fast": Text("it is faster than is usual"),
    "safety-too-low": Text("the static safety is below the maker's advice"),
    "free-to-turn": Text("nothing keeps the slide from turning"),
    "large-sag": Text("a guide sags far"),
    "unknown-deflection": Text("the deflection is not fully known"),
    "off-guide": Text("a bearing is modelled off its guide"),
    "mounting-error": Text("the guides are modelled out of true"),
    "unadvised-fit": Text("the maker advises another fit"),
    "soft-shaft": Text("the shafts are softer than the makers rate"),
    "nothing-carried": Text("an axis carries nothing"),
    "no-motion": Text("the slide does not move"),
    "idle-load": Text("a load never acts"),
    "open-cycle": Text("the duty cycle does not return"),
    "cycle-too-short": Text("the cycles per minute cannot be reached"),
    "axis-not-carried": Text("an axis on it is not counted"),
    "not-counted": Text("a part on the slide is not counted"),
    "broken-link": Text("a linked part is missing"),
    "floating-part": Text("a counted part lies far from the slide"),
    "buried-part": Text("a counted part lies inside another"),
    "stored-shape": Text("a feature failed"),
    "unknown-frequency": Text("the frequency is not fully known"),
    "loose": Text("the play is more than the allowed deflection"),
    "support-pulls": Text("a support must pull"),
    "support-reverses": Text("a support must hold both ways"),
    "idle-beam": Text("a beam carries no guide"),
    "off-beam": Text("a guide does not lie on its beam"),
    "shared-guide": Text("another slide bends the same guides"),
    "idle-setting": Text("a setting has no effect"),
    "counted-twice": Text("a part may be counted twice"),
    "part-deleted": Text("one of its parts was deleted"),
    "guessed-part": Text("a part is only guessed"),
    "stand-in": Text("another part stands in for one"),
    "doubtful-part": Text("it is not clear whether a part moves"),
    "doubtful-side": Text("it is not clear which side moves"),
    "shared-mass": Text("a part may move with another axis"),
    "size-mismatch": Text("a part differs from its designation"),
    "material-mismatch": Text("a guide is rated as another material"),
    "misaligned": Text("a plain bearing runs on its edges"),
    "deflection-too-large": Text("the forces move the tool further than allowed"),
    "uneven-beam": Text("a beam is weakened in places"),
    "used-up": Text("a moving part has gone into another"),
    "guide-among-moving": Text("the guides are among the moving parts"),
    "gravity-differs": Text("gravity differs within the stack"),
    "assumed": Text("a mass is in doubt"),
    "point-left-behind": Text("a point may not have followed its parts"),
    "point-detached": Text("a point has lost its part"),
    "point-off-slide": Text("a point lies on a standing part"),
    "shared-bearing": Text("another axis has the same bearing"),
    "catalog-differs": Text("the catalog differs from the stored data"),
}
_DECIDING = {
    "acceleration": Text("it needs the acceleration"),
    "shaft_ends": Text("it fails unless the shafts are clamped"),
    "drive": Text("it needs the drive's place"),
    "hardness_factor": Text("it fails unless the shafts are fully hard"),
    "required_safety": Text("shocks would fail it"),
    "drive_stiffness": Text("it needs the drive's stiffness"),
    "friction": Text("more friction would fail it"),
}
OF_THE_LAYOUT = (
    *("off-guide", "size-mismatch", "closed-on-supported", "mixed-guides", "overlap"),
    *("misaligned", "mounting-error", "overtravel", "unconstrained", "free-to-turn", "jamming"),
)
"""Faults that put every figure in doubt."""
_WITH_FIGURES = ("life-too-short", "safety-too-low", "deflection-too-large", "frequency-too-low")


def precedence(error: Finding) -> tuple[int, float]:
    """Least for the error to tell of: a fault of the layout, then any other, else the widest miss.

    What the user asked for comes before the limits of the method, and a life's miss counts as the
    load that would mend it.
    """
    if is_of_the_layout(error):
        return -1, 0.0
    if not has_figures(error):
        return (1 if error.code.startswith("unknown-") else 0), 0.0
    assert error.value is not None and error.limit is not None
    is_minimum = error.code in (*LESS_IS_WORSE, "frequency-too-low")
    has, needs = (error.value, error.limit) if is_minimum else (error.limit, error.value)
    ratio = has / needs if needs else 1.0
    rank = 2 if error.code in _WITH_FIGURES else 3
    return rank, ratio ** (1 / 3) if error.code == "life-too-short" else ratio


def is_of_the_layout(item: Finding) -> bool:
    return item.code in OF_THE_LAYOUT and not _is_bent(item)


def has_figures(item: Finding) -> bool:
    """Whether it is a figure of the loads that misses its limit."""
    is_of_loads = item.code in (*_WITH_FIGURES, "overload", "shaft-stress") or _is_bent(item)
    return is_of_loads and item.value is not None and item.limit is not None


def _is_bent(item: Finding) -> bool:
    return (item.code, item.unit) == ("misaligned", "arcmin")


def needed(reason: Finding, errors: Sequence[Finding]) -> str:
    """The input whose lack is this error; empty if it is another kind of error."""
    if reason.code == "unknown-mass":
        parts = list({name: 0 for e in errors if e.code == reason.code for name in e.objects})
        if len(parts) == 1:
            return Text("the mass of {part}", part=parts[0])
        return Text("the masses of {count} parts", count=len(parts))
    if reason.code == "no-bearing":
        return Text("bearings with load ratings")
    return _NEEDS.get(reason.setting, "") if reason.code.startswith("unknown-") else ""


def against(code: str, value: float, limit: float, unit: str = "", part: str = "") -> Text:
    return _filled(_AGAINST[code], value, limit, unit, part)


def _filled(phrase: Text, value: float, limit: float, unit: str, part: str) -> Text:
    figure, bound = shown_apart(value, limit)
    return Text(phrase.template, part=part, value=figure, limit=bound, unit=unit)


def failure(error: Finding) -> str:
    phrase = _BENT if _is_bent(error) else _AGAINST.get(error.code)
    if phrase is None or error.value is None or error.limit is None:
        return error.message
    return _filled(phrase, error.value, error.limit, error.unit, next(iter(error.objects), ""))


def warning(item: Finding) -> str:
    if item.decides:
        return _DECIDING.get(item.setting) or Text("it rests on an assumption")
    return _WARNINGS.get(item.code) or ""
