"""All that loads one slide in every case, as its bearings see it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from linearguides.catalog.types import Vec
from linearguides.sizing.duty.applied_loads import Body, slide_body
from linearguides.sizing.duty.samples import Samples
from linearguides.sizing.duty.stack import Stack, has_staying_force
from linearguides.sizing.layout.tracks import Layout
from linearguides.sizing.model import Axis

FORWARD = np.array((1.0, 0.0, 0.0))


class Cases(NamedTuple):
    """In the axis frame, which travels with the bearings if they move."""

    wrench: np.ndarray
    """(positions, states, samples, 6): weight, inertia and the forces of known direction."""
    unknown: np.ndarray
    """(positions, states, samples, 3 * forces, 6): each of the others, along X, Y and Z."""
    field: np.ndarray
    """(states, samples, 3): gravity less the acceleration of the axes below."""


def cases_of(
    axis: Axis, layout: Layout, middle: Vec, stack: Stack, samples: Samples, shifts: np.ndarray
) -> Cases:
    """A force that stays does so in the room; an internal one stays on the axis below."""

    def own(is_internal: bool) -> Body:
        forces = (force for force in axis.forces if force.internal == is_internal)
        masses = () if is_internal else axis.masses
        return slide_body(masses, forces, samples, layout.frame, middle)

    carried, field = stack.at_samples(samples)
    body, stays = carried + own(False), has_staying_force(axis)
    if stays:
        body = body.shifted(0 * FORWARD, -stack.below[:, None, None])
    if any(force.internal for force in axis.forces):
        body += own(True)
    if layout.guides_move:
        body = body.shifted(shifts[:, None] * FORWARD)
    elif stays:
        body = body.shifted(0 * FORWARD, -shifts[:, None] * FORWARD)
    return Cases(body.under(field - samples.acceleration[:, None] * FORWARD), body.unknown, field)
