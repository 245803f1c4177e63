"""The parts of the Ewellix book on bushings and shafts, for the tests of their data and shapes."""

from functools import cache
from itertools import product

from linearguides import Error, catalog


@cache
def book(*kinds):
    found = [part for part in catalog.parts() if "IL-06013" in part.source]
    return [part for part in found if not kinds or part.kind in kinds]


def family(name):
    return [part for part in book() if part.family == name]


def families(*kinds):
    return sorted({part.family for part in book(*kinds)})


def bushing_of(unit):
    return next(part for part in family(unit.rating.bushing) if part.size == unit.size)


def variants(part):
    """The part with every set of options that the maker offers."""
    offered = catalog.offered(part)
    for choices in product(*offered.values()):
        codes = {option: choice.code for option, choice in zip(offered, choices, strict=True)}
        try:
            yield catalog.configure(part, **codes)
        except Error:
            continue
