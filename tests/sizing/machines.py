"""Small machines for the tests of sizing, described without a document."""

from dataclasses import replace

from linearguides import catalog
from linearguides.catalog.types import CatalogPart, Rating
from linearguides.sizing.model import Axis, Force, Frame, Motion, Placed
from linearguides.sizing.result import Mass

G = 9800.0


def carriage(dynamic=20_000.0, static=30_000.0, *, rules="ntn-snr", sizes=None, **rating):
    """A carriage with round figures, which takes its load at its origin."""
    rating = {"distance_km": 50.0, "static_moments_nmm": (3e5, 2e5, 2e5)} | rating
    return CatalogPart(
        designation="Test carriage",
        maker="Test",
        kind="carriage",
        family="Test",
        size=20,
        fits="Test 20",
        body="carriage",
        dimensions={"length": 70.0, "width": 44.0, "body_length": 50.0} | (sizes or {}),
        source="test",
        rating=Rating(rules, dynamic, static, **rating),
    )


def bushing(dynamic=2000.0, static=1500.0, *, rules="ewellix-ball", diameter=20.0, **rating):
    return CatalogPart(
        designation="Test bushing",
        maker="Test",
        kind="plain-bushing" if rules.endswith("plain") else "bushing",
        family="Test",
        size=diameter,
        fits=f"shaft {diameter:g}",
        body="bushing",
        dimensions={"length": 45.0, "diameter": diameter},
        source="test",
        rating=Rating(rules, dynamic, static, **({"distance_km": 100.0} | rating)),
    )


def guide_for(part, length, **changes):
    is_rail = part.kind == "carriage"
    guide = CatalogPart(
        designation="Test rail" if is_rail else "Test shaft",
        maker="Test",
        kind="rail" if is_rail else "shaft",
        family="Test",
        size=part.size,
        fits=part.fits,
        body="rail" if is_rail else "shaft",
        dimensions={"width" if is_rail else "diameter": part.size},
        source="test",
        length_mm=length,
        cut_to_length=True,
        hardness_hrc=None if is_rail else 60.0,
    )
    return replace(guide, **changes)


def placed(key, part, at, **fields):
    frame = fields.pop("frame", Frame())
    return Placed(key, key, part, replace(frame, origin=tuple(map(float, at))), **fields)


def machine(part, xs=(-100, 100), ys=(-100, 100), *, length=1000.0, guide=None, **settings):
    """Bearings at each x and y, on guides along X whose middle is at x = 0."""
    part = catalog.find(part) if isinstance(part, str) else part
    if isinstance(guide, str):
        guide = catalog.configure(catalog.find(guide), length_mm=length)
    guide = guide or guide_for(part, length)
    orientation = settings.pop("orientation", "unknown")
    spacing = part.dimensions.get("shaft_spacing")
    lines = (-spacing / 2, spacing / 2) if spacing else ys
    bearings = [
        placed(f"B{x:g},{y:g}", part, (x, y, 0), orientation=orientation) for y in ys for x in xs
    ]
    guides = [placed(f"G{y:g}", guide, (-length / 2, y, 0)) for y in lines]
    settings = {"gravity": G, "motion": Motion(stroke_mm=300.0)} | settings
    return Axis("Axis", tuple(bearings), tuple(guides), **settings)


def with_blocks(axis, *xs, length=20.0):
    """Shaft blocks under every shaft, at each x."""
    blocks = []
    for guide in axis.guides:
        sizes = {"length": length}
        part = replace(
            guide.part, kind="shaft-block", dimensions=sizes, length_mm=None, cut_to_length=False
        )
        _, y, z = guide.frame.origin
        blocks += [placed(f"K{x:g},{y:g}", part, (x, y, z), moves=guide.moves) for x in xs]
    return replace(axis, fixtures=(*axis.fixtures, *blocks))


def with_supports(axis, start=None, length=None):
    """A shaft support under every shaft, by default along all of it."""
    supports = []
    for guide in axis.guides:
        part = replace(guide.part, kind="shaft-support", length_mm=length or guide.part.length_mm)
        x, y, z = guide.frame.origin
        supports.append(placed(f"S{y:g}", part, (x if start is None else start, y, z)))
    return replace(axis, fixtures=(*axis.fixtures, *supports))


def mass(kg, at=(0.0, 0.0, 0.0), key="Table", **fields):
    return Mass(key, key, kg, at, **fields)


def force(vector, at=(0.0, 0.0, 0.0), key="Force", **fields):
    return Force(key, key, vector, at, **fields)


def pressed(newtons, **fields):
    """The forces of an axis that is pressed down at the origin."""
    return (force((0.0, 0.0, -newtons), **fields),)


def changed(parts, index, **fields):
    """The tuple of placed parts with one changed. `at` moves it."""
    item = parts[index]
    frame = fields.pop("frame", item.frame)
    frame = replace(frame, origin=fields.pop("at", item.frame.origin))
    items = list(parts)
    items[index] = replace(item, frame=frame, **fields)
    return tuple(items)


def found(result, code, severity=None):
    return [f for f in result.findings if f.code == code and severity in (None, f.severity)]


def errors(result):
    return {finding.code for finding in result.findings if finding.severity == "error"}


def worked(result, symbol):
    """The least value with this symbol in the working of an axis or a bearing."""
    return min(figure.value for figure in result.working if figure.symbol == symbol)


def bearing(result, key):
    return next(item for item in result.bearings if item.key == key)
