"""Whether the bearings work within their makers' operating conditions."""

from __future__ import annotations

import math
from collections.abc import Iterator

from linearguides.sizing.analysis import Analysis
from linearguides.sizing.capacity import Capacity
from linearguides.sizing.factors import HARDNESSES_HRC, in_main_direction
from linearguides.sizing.findings import finding, shown
from linearguides.sizing.makers import least_safety, raceway_length, rating_of
from linearguides.sizing.model import Placed
from linearguides.sizing.result import Finding
from linearguides.sizing.vectors import dot, unit
from linearguides.text import Text

# Where a maker prints no limit, the strictest that the others print gives a warning.
USUAL_SPEED = 5000.0
USUAL_ACCELERATION = 50_000.0
USUAL_TEMPERATURES = (-20.0, 80.0)
OVERHEAD = math.cos(math.radians(45))


def condition_findings(analysis: Analysis) -> Iterator[Finding]:
    for capacity in analysis.capacities:
        bearings = bearings_of(analysis, capacity)
        for check in (_hardness, _life_unknown, _speed, _acceleration, _temperature):
            yield from check(analysis, capacity, bearings)


def condition_warnings(analysis: Analysis) -> Iterator[Finding]:
    """None of these is an error."""
    for capacity in analysis.capacities:
        bearings = bearings_of(analysis, capacity)
        for check in (_caution, _housing, _short_stroke, _minimum_load, _maker_safety, _overhead):
            yield from check(analysis, capacity, bearings)


def bearings_of(analysis: Analysis, capacity: Capacity) -> list[Placed]:
    return [analysis.points[index].bearing for index in capacity.indices]


def _hardness(analysis: Analysis, capacity: Capacity, bearings: list[Placed]) -> Iterator[Finding]:
    guide = capacity.point.guide
    if guide and not capacity.factors.hardness.is_known:
        hrc, limit = guide.part.hardness_hrc, HARDNESSES_HRC[0]
        name = guide.part.designation
        message = (
            Text("The hardness of {shaft} is unknown, so its bearings have no rating.", shaft=name)
            if hrc is None
            else Text(
                "{shaft} has {value} HRC, and no hardness factor is known below {limit} HRC.",
                shaft=name,
                value=shown(hrc),
                limit=shown(limit),
            )
        )
        cure = Text("Use a hardened shaft, or set hardness_factor and static_hardness_factor.")
        guides = [point.guide for i in capacity.indices if (point := analysis.points[i]).guide]
        parts = [*bearings, *filter(None, guides)]
        yield finding("unknown-hardness", "error", message, cure, parts, hrc, limit, "HRC")


def _life_unknown(
    analysis: Analysis, capacity: Capacity, bearings: list[Placed]
) -> Iterator[Finding]:
    axis, cycle = analysis.axis, analysis.cycle
    name = capacity.part.designation
    if capacity.method.is_plain and cycle.mean_speed is None:
        message = Text("The load that {part} may carry depends on the unknown speed.", part=name)
        cure = Text("Give the speed or the cycles per minute.")
        yield finding("unknown-speed", "error", message, cure, bearings)
    limit, unit_name = (axis.required_life_h, "h") if axis.required_life_h else (None, "km")
    limit = limit or axis.required_life_km
    if not limit:
        return
    if capacity.method.is_plain:
        message = Text("A life is required, but none is claimed for the plain {part}.", part=name)
        cure = Text("Leave the required life unset, or choose a ball bushing.")
    elif not cycle.distance_mm:
        message = Text("A life is required, but the slide does not move.")
        cure = Text("Give a stroke, or leave the required life unset.")
    elif axis.required_life_h and cycle.mean_speed is None:
        message = Text("A life in hours is required, but the travel in an hour is unknown.")
        cure = Text("Give the speed or the cycles per minute, or require a life in km.")
    else:
        return
    yield finding("unknown-life", "error", message, cure, bearings, None, limit, unit_name)


def _past_limit(
    code: str, printed: float | None, message: str, cure: str, *details: object
) -> Finding:
    """An error past a printed limit; a warning past the one that stands in for it."""
    if printed is None:
        message = Text("{message} Its maker prints no limit, so that is assumed.", message=message)
    severity = "warning" if printed is None else "error"
    return finding(code, severity, message, cure, *details)  # type: ignore[arg-type]


def _speed(analysis: Analysis, capacity: Capacity, bearings: list[Placed]) -> Iterator[Finding]:
    printed = capacity.part.dimensions.get("max_speed", capacity.method.max_speed)
    value, limit = (analysis.cycle.top_speed or 0.0) / 1000, (printed or USUAL_SPEED) / 1000
    if value > limit:
        message = Text(
            "The slide reaches {value} m/s, and {part} allows {limit} m/s.",
            part=capacity.part.designation,
            value=shown(value),
            limit=shown(limit),
        )
        cure = Text("Lower the speed, or ask the maker.")
        yield _past_limit("too-fast", printed, message, cure, bearings, value, limit, "m/s")


def _acceleration(
    analysis: Analysis, capacity: Capacity, bearings: list[Placed]
) -> Iterator[Finding]:
    printed = capacity.method.max_acceleration
    value, limit = analysis.cycle.top_acceleration / 1000, (printed or USUAL_ACCELERATION) / 1000
    if value > limit and not capacity.method.is_plain:
        message = Text(
            "The slide accelerates at {value} m/s², and {part} allows {limit} m/s².",
            part=capacity.part.designation,
            value=shown(value),
            limit=shown(limit),
        )
        cure = Text("Lower the acceleration and deceleration, or ask the maker.")
        yield _past_limit("too-fast", printed, message, cure, bearings, value, limit, "m/s²")


def _temperature(
    analysis: Analysis, capacity: Capacity, bearings: list[Placed]
) -> Iterator[Finding]:
    value, method = analysis.axis.temperature, capacity.method
    if value is None:
        return
    for sign, printed, usual in (
        (-1, method.min_temperature, USUAL_TEMPERATURES[0]),
        (1, method.max_temperature, USUAL_TEMPERATURES[1]),
    ):
        limit = usual if printed is None else printed
        if sign * (value - limit) > 0:
            message = Text(
                "The temperature is {value} °C, and the range of {part} ends at {limit} °C.",
                part=capacity.part.designation,
                value=shown(value),
                limit=shown(limit),
            )
            cure = Text("Keep the bearings within their range, or ask the maker for a special one.")
            yield _past_limit("temperature", printed, message, cure, bearings, value, limit, "°C")


def _caution(_: Analysis, capacity: Capacity, bearings: list[Placed]) -> Iterator[Finding]:
    if caution := capacity.part.traits.get("caution"):
        message = Text("{part}: {caution}", part=capacity.part.designation, caution=caution)
        cure = Text("Confirm the ratings with the maker, or choose another part.")
        yield finding("caution", "warning", message, cure, bearings)


def _housing(analysis: Analysis, capacity: Capacity, bearings: list[Placed]) -> Iterator[Finding]:
    """Ewellix prints the C0 of a unit with plain bearings only for load in its main direction."""
    if capacity.part.kind != "unit" or rating_of(capacity.part).rules != "ewellix-plain":
        return
    loads = analysis.own_loads[..., capacity.indices, :]
    is_main = in_main_direction(capacity.point, loads)
    if pulled := [bearing for i, bearing in enumerate(bearings) if not is_main[..., i].all()]:
        message = Text(
            "{part} is pulled or pushed sideways. Its static rating holds only for a load that "
            "presses it down; otherwise its housing may carry less.",
            part=capacity.part.designation,
        )
        cure = Text("Confirm the ratings with the maker, or choose another part.")
        yield finding("caution", "warning", message, cure, pulled)


def _short_stroke(
    analysis: Analysis, capacity: Capacity, bearings: list[Placed]
) -> Iterator[Finding]:
    stroke, raceway = analysis.cycle.shortest_stroke_mm, raceway_length(capacity.part)
    if capacity.method.is_plain or not 0 < stroke < raceway:
        return
    table = capacity.method.stroke_factors
    if not table:
        effect = Text("Its maker gives no factor for that, so its life may be less than rated.")
    elif stroke / raceway < table[0][0]:
        effect = Text("That is below its maker's table, so the stroke factor is extrapolated.")
    else:
        effect = Text("The stroke factor shortens its life.")
    message = Text(
        "A stroke of {value} mm is shorter than the {limit} mm raceway of {part}. {effect}",
        part=capacity.part.designation,
        value=shown(stroke),
        limit=shown(raceway),
        effect=effect,
    )
    cure = Text("Choose a shorter bearing, and run a long stroke now and then to spread grease.")
    yield finding("short-stroke", "warning", message, cure, bearings, stroke, raceway, "mm")


def _minimum_load(
    analysis: Analysis, capacity: Capacity, bearings: list[Placed]
) -> Iterator[Finding]:
    rating = rating_of(capacity.part)
    limit = capacity.method.minimum_load * rating.dynamic_n / len(rating.points)
    loads = (capacity.mean_n.min(0) / capacity.factors.load).tolist()
    light = [bearing for bearing, load in zip(bearings, loads, strict=True) if load < limit]
    if light and analysis.cycle.distance_mm:
        message = Text(
            "{part} runs under only {value} N. Below {limit} N its balls may skid, above all at "
            "high speed or acceleration.",
            part=capacity.part.designation,
            value=shown(min(loads)),
            limit=shown(limit),
        )
        cure = Text("Choose a smaller or a preloaded bearing.")
        yield finding("minimum-load", "warning", message, cure, light, min(loads), limit, "N")


def _maker_safety(
    analysis: Analysis, capacity: Capacity, bearings: list[Placed]
) -> Iterator[Finding]:
    required, least = analysis.axis.required_safety, least_safety(capacity.part)
    safeties = dict(enumerate(capacity.static_safety))
    low = {i: s for i, s in safeties.items() if required is not None and required <= s < least}
    if low:
        value = min(low.values())
        message = Text(
            "{part} has a static safety of {value}. That meets your requirement, but not the "
            "recommended {limit}.",
            part=capacity.part.designation,
            value=shown(value),
            limit=shown(least),
        )
        cure = Text("Choose a larger bearing, spread the bearings further, or lower the load.")
        parts = [bearings[column] for column in low]
        yield finding("safety-too-low", "warning", message, cure, parts, value, least)


def _overhead(analysis: Analysis, capacity: Capacity, bearings: list[Placed]) -> Iterator[Finding]:
    """A bare closed bushing has no top, so it is never overhead."""
    has_top = capacity.part.kind in ("carriage", "unit") or rating_of(capacity.part).is_open
    down, sign = unit(analysis.axis.down), -1 if analysis.layout.guides_move else 1
    hanging = [bearing for bearing in bearings if sign * dot(bearing.frame.z, down) > OVERHEAD]
    if has_top and hanging and analysis.axis.gravity:
        message = Text(
            "The slide hangs overhead from {part}, and would fall if balls or screws failed.",
            part=capacity.part.designation,
        )
        cure = Text("Add a catch, check the screws, and require a higher static safety.")
        yield finding("overhead", "warning", message, cure, hanging)
