"""Solids for catalog parts, each in the part's own frame.

A part's `body` names a module of this package, which defines ``build(part) -> Part.Shape`` and
``holes(part) -> tuple[Hole, ...]``.
"""

from __future__ import annotations

import importlib
import importlib.util
from collections import OrderedDict
from types import ModuleType

import Part

from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.shapes.hole import Hole
from linearguides.text import Text

_CACHE_SIZE = 256
_cache: OrderedDict[str, Part.Shape] = OrderedDict()


def build(part: CatalogPart) -> Part.Shape:
    """The part's solid. Equal parts share their geometry, so do not change it in place."""
    key = repr(part)
    if key not in _cache:
        _cache[key] = _build(part)
        if len(_cache) > _CACHE_SIZE:
            _cache.popitem(last=False)
    _cache.move_to_end(key)
    return Part.Shape(_cache[key])


def mounting_holes(part: CatalogPart) -> tuple[Hole, ...]:
    """The holes by which the part is screwed to its neighbour."""
    return tuple(_builder(part).holes(part))


def _build(part: CatalogPart) -> Part.Shape:
    try:
        return _builder(part).build(part)
    except KeyError as error:
        raise Error(
            Text(
                "{part} cannot be drawn without the dimension {name}. Add it to its catalog row.",
                part=part.designation,
                name=str(error),
            )
        ) from error
    except (Part.OCCError, ValueError) as error:
        raise Error(
            Text(
                "{part} cannot be drawn ({cause}). Check the dimensions in its catalog row.",
                part=part.designation,
                cause=str(error),
            )
        ) from error


def _builder(part: CatalogPart) -> ModuleType:
    name = f"{__name__}.{part.body}"
    if part.body.isidentifier() and importlib.util.find_spec(name):
        module = importlib.import_module(name)
        if hasattr(module, "holes"):
            return module
    raise Error(
        Text(
            "{part} needs the shape '{body}', which this version cannot draw. Update the add-on.",
            part=part.designation,
            body=part.body,
        )
    )
