"""The built-in profile rails and what runs on them."""

from linearguides import catalog

RAILS = [part for part in catalog.parts() if part.kind == "rail"]
CARRIAGES = [part for part in catalog.parts() if part.kind == "carriage"]
_RAIL_FOR = {rail.fits: rail for rail in RAILS}
ACCESSORIES = [p for p in catalog.parts() if p.kind == "accessory" and p.fits in _RAIL_FOR]


def rail_for(part):
    return _RAIL_FOR[part.fits]


def name(part):
    return part.designation
