"""Frozen results to the values that strict JSON holds, and back."""

from __future__ import annotations

import dataclasses
import functools
import math
import types
import typing
from collections.abc import Mapping
from typing import Any


def to_plain(value: Any) -> Any:
    """Dataclasses become dictionaries, tuples lists, and a number that is not finite None."""
    if isinstance(value, float):
        return float(value) + 0.0 if math.isfinite(value) else None  # Adding 0 turns -0.0 into 0.0.
    if isinstance(value, str):
        return str(value)
    if isinstance(value, (tuple, list)):
        return [to_plain(item) for item in value]
    if isinstance(value, Mapping):
        return {str(key): to_plain(item) for key, item in value.items()}
    if dataclasses.is_dataclass(value):
        return {
            field.name: to_plain(getattr(value, field.name)) for field in dataclasses.fields(value)
        }
    if hasattr(value, "tolist"):  # numpy's scalars and arrays
        return to_plain(value.tolist())
    return value


def from_plain(kind: Any, value: Any) -> Any:
    """The value of type `kind` from which `to_plain` made `value`."""
    if kind is Any or not isinstance(value, (list, dict)):
        return value
    if isinstance(kind, type) and dataclasses.is_dataclass(kind):
        fields = _field_types(kind)
        return kind(**{name: from_plain(fields[name], item) for name, item in dict(value).items()})
    arguments = typing.get_args(kind)
    if typing.get_origin(kind) in (types.UnionType, typing.Union):
        return from_plain(arguments[0], value)
    if isinstance(value, dict):
        return value
    kinds = arguments[:1] * len(value) if arguments[-1] is Ellipsis else arguments
    return tuple(from_plain(*pair) for pair in zip(kinds, value, strict=True))


@functools.cache
def _field_types(kind: type) -> dict[str, Any]:
    return typing.get_type_hints(kind)
