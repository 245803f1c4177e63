"""Small machines for the tests of sizing, described without a document."""

import itertools
from dataclasses import replace

import numpy as np

from linearguides import catalog
from linearguides.catalog.types import CatalogPart, Rating
from linearguides.sizing.model import Axis, Beam, Carrier, Force, Frame, Motion, Placed
from linearguides.sizing.rate import judged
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


def rate_bearings(axis):
    """The result without its figures of sag, deflection and modes, which take as long again."""
    return judged(axis)[0]


def found(result, code, severity=None):
    return [f for f in result.findings if f.code == code and severity in (None, f.severity)]


def errors(result):
    return {finding.code for finding in result.findings if finding.severity == "error"}


def worked(result, symbol):
    """The least value with this symbol in the working of an axis or a bearing."""
    return min(figure.value for figure in result.working if figure.symbol == symbol)


def bearing(result, key):
    return next(item for item in result.bearings if item.key == key)


def random_axis(seed, on_shafts=False):
    """Guides turned any way about the travel, with bearings of any rating, some touching."""
    rng = np.random.default_rng(seed)

    def vector(size):
        return tuple(rng.uniform(-size, size, 3).tolist())

    bearings, guides = [], []
    for line in range(rng.integers(2 if on_shafts else 1, 4)):
        angle, y, z = rng.uniform(0, 2 * np.pi), 150 * line + rng.uniform(0, 50), rng.uniform(0, 99)
        sine, cosine = float(np.sin(angle)), float(np.cos(angle))
        frame = Frame(y=(0, cosine, sine), z=(0, -sine, cosine))
        x = rng.uniform(-300, -200)
        for number in range(rng.integers(2 if on_shafts else 1, 4)):
            factors = {"moment_factors": (0.1, 0.14, 0.2), "pair_moment_factors": (0.1, 0.02, 0.03)}
            part = carriage(static=rng.uniform(2e4, 6e4), **(factors if seed % 2 else {}))
            if on_shafts:
                part = bushing(9000, 9000, diameter=40, is_open=True, misalignment_arcmin=30)
            bearings.append(placed(f"B{line}.{number}", part, (x, y, z), frame=frame))
            x += rng.choice([70, 130, 220])
        guides.append(placed(f"G{line}", guide_for(part, 1200), (-600, y, z), frame=frame))
    return Axis(
        "Axis",
        tuple(bearings),
        tuple(guides),
        masses=(mass(rng.uniform(1, 30), vector(200)),),
        forces=(force(vector(200), vector(200), moment_nmm=vector(2e4)),),
        motion=Motion(200, 500, 3000, 5000),
        drive_mm=vector(100),
        down=vector(1),
        gravity=G,
        tool_point_mm=vector(300),
    )


def turned(axis, seed):
    """The whole machine and gravity, turned and shifted at random."""
    rng = np.random.default_rng(seed)
    rotation, _ = np.linalg.qr(rng.normal(size=(3, 3)))
    rotation *= np.linalg.det(rotation)
    shift = rng.uniform(-5000, 5000, 3)

    def way(vector):
        return tuple((rotation @ vector).tolist())

    def point(at):
        return at and tuple((rotation @ at + shift).tolist())

    def parts(items):
        frames = [
            Frame(point(p.frame.origin), *map(way, (p.frame.x, p.frame.y, p.frame.z)))
            for p in items
        ]
        return tuple(replace(item, frame=frame) for item, frame in zip(items, frames, strict=True))

    return replace(
        axis,
        bearings=parts(axis.bearings),
        guides=parts(axis.guides),
        fixtures=parts(axis.fixtures),
        beams=parts(axis.beams),
        masses=tuple(replace(m, center_mm=point(m.center_mm)) for m in axis.masses),
        forces=tuple(
            replace(f, force_n=way(f.force_n), at_mm=point(f.at_mm), moment_nmm=way(f.moment_nmm))
            for f in axis.forces
        ),
        drive_mm=point(axis.drive_mm),
        tool_point_mm=point(axis.tool_point_mm),
        down=way(axis.down),
        carried=tuple(turned(carried, seed) for carried in axis.carried),
        carriers=tuple(replace(c, direction=way(c.direction)) for c in axis.carriers),
    )


def on_rods(length, lines, xs, *, bearing="LBCD 20", rod="LJM 20", **settings):
    """Bearings at each x on clamped rods along X, at each (y, z), whose middle is at x = 0."""
    bearing = catalog.find(bearing) if isinstance(bearing, str) else bearing
    rod = catalog.configure(catalog.find(rod), length_mm=length) if isinstance(rod, str) else rod
    return Axis(
        settings.pop("label", "Axis"),
        tuple(placed(f"B{x},{y},{z}", bearing, (x, y, z)) for y, z in lines for x in xs),
        tuple(placed(f"G{y},{z}", rod, (-length / 2, y, z)) for y, z in lines),
        **({"shaft_ends": "clamped", "motion": Motion(0.0)} | settings),
    )


def beam(section, length=1000.0, at=(0.0, 0.0), key="Beam", kg=0.0, **fields):
    """Of aluminium, along X with its middle at x = 0 and its centroid at `at`."""
    frame = fields.pop("frame", Frame((-length / 2, *at)))
    return Beam(key, key, frame, length, section, 70_000.0, 26_000.0, kg, **fields)


def solid(kg, low, high, key="Plate"):
    """A box between two corners, with its inertia."""
    sizes = np.subtract(high, low) ** 2
    tensor = tuple(map(tuple, np.diag(kg * (sizes.sum() - sizes) / 12).tolist()))
    corners = tuple(itertools.product(*zip(low, high, strict=True)))
    center = tuple((np.add(low, high) / 2).tolist())
    return Mass(key, key, kg, center, inertia_kg_mm2=tensor, corners_mm=corners)


def with_moving_guides(axis):
    guides = tuple(replace(guide, moves=True) for guide in axis.guides)
    return replace(
        axis, guides=guides, fixtures=tuple(replace(f, moves=True) for f in axis.fixtures)
    )


def stacked(*axes):
    """From the ground up, each on the one before, as the document describes them."""
    whole = [replace(axes[-1], key=axes[-1].label)]
    for axis in axes[-2::-1]:
        whole.insert(0, replace(axis, key=axis.label, carried=(whole[0],)))
    carriers = [Carrier(a.label, a.guides[0].frame.x, a.motion, axis=a) for a in whole]
    return [replace(axis, carriers=tuple(carriers[:i])) for i, axis in enumerate(whole)]


def random_rods(seed):
    """Two or three unequal rods and tubes, standing still, with a force and moment at the tool."""
    rng = np.random.default_rng(seed)

    def vector(size):
        return tuple(rng.uniform(-size, size, 3).round(1).tolist())

    bearings, guides = [], []
    for line in range(rng.integers(2, 4)):
        diameter = float(rng.choice([10, 12, 16]))
        part = bushing(9000, 9000, diameter=diameter, misalignment_arcmin=600)
        sizes = {"diameter": diameter, "inner_diameter": diameter * rng.choice([0, 0.6])}
        y, z = 90.0 * line, float(rng.integers(-60, 60))
        guides.append(placed(f"G{line}", guide_for(part, 800, dimensions=sizes), (-400, y, z)))
        places = rng.choice(np.arange(-240, 241, 60), rng.integers(1 if line else 2, 4), False)
        bearings += [placed(f"B{line},{x}", part, (x, y, z)) for x in places]
    tool, down = vector(150), np.array(vector(1))
    rearmost = min(bearing.frame.origin[0] for bearing in bearings)
    return Axis(
        "Axis",
        tuple(bearings),
        tuple(guides),
        forces=(force(vector(80), tool, moment_nmm=vector(5e3)),),
        motion=Motion(0.0, stroke_start_mm=rearmost + 400 - 22.5),
        drive_mm=vector(80),
        down=tuple((down / np.linalg.norm(down)).tolist()),
        shaft_ends="clamped",
        bearing_stiffness=float(rng.uniform(1e4, 8e4)),
        clearance_mm=0.0,
        tool_point_mm=tool,
    )
