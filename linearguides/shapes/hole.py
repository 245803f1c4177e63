"""A mounting hole, as the neighbouring part must match it."""

from __future__ import annotations

from dataclasses import dataclass

from linearguides.catalog.types import Vec


@dataclass(frozen=True)
class Hole:
    """One screw's place, in the part's own frame."""

    center: Vec
    """On the mounting face."""
    direction: Vec
    """Out of the part, toward its neighbour."""
    screw_diameter: float
    """The nominal diameter of the screw: 6 for M6."""
    tapped: bool
    """Whether the thread is in the part, so that the neighbour needs a clearance hole."""
