"""Solids that the grouping could as well have given to another body. Some become doubts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

TORN, LOOSE, SHARED, PARKED = "torn", "loose", "shared", "parked"


class CloseCall(NamedTuple):
    """Solids that may belong to another body than they were given to."""

    solids: Sequence[int]
    why: str
    rivals: Sequence[int] = ()
    """A solid of each such body. None is named where they may as well belong to no body."""
