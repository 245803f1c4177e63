"""What Find axes returns."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import FreeCAD

from linearguides.catalog.types import Vec
from linearguides.recognition import doubts as kinds
from linearguides.recognition.doubts import Doubt
from linearguides.recognition.solids.pieces import label_of
from linearguides.sizing.result import Finding
from linearguides.storage.properties import Reference


class Designation(str):
    """A proposed designation, with what the part's surroundings showed. `adopt` heeds it."""

    guess: str = ""
    """Empty if a label gives it."""
    up: FreeCAD.Vector | None = None
    further_solids: tuple[Reference, ...] = ()
    """Such as a carriage's end caps, where no container holds them together."""
    to_split: tuple[Reference, ...] = ()
    """A piece of each object that the axis divides, so that `add_axis` finds them all."""


class ProposedDrive(NamedTuple):
    part: Reference
    kind: str
    """ "screw", "belt" or "rack"."""


@dataclass(frozen=True)
class ProposedAxis:
    """One axis, for `accept`; or for `add_axis`, once `to_adopt` has been adopted."""

    label: str
    bearings: tuple[Reference, ...]
    guides: tuple[Reference, ...]
    moving: tuple[Reference, ...]
    """What is fixed to the slide, and all that rides on it."""
    unplaced: tuple[Reference, ...]
    """Parts that are fixed to no side of any axis."""
    to_adopt: tuple[tuple[Reference, str], ...] = ()
    """The bearings and guides that are no catalog parts yet, with what they seem to be."""
    existing: FreeCAD.DocumentObject | None = None
    """An axis of the document that already has one of these bearings."""
    standing: tuple[Reference, ...] = ()
    """The other side, without the axis's own guides and bearings, and without what is in doubt."""
    guides_move: bool = False
    side: str = ""
    """Which side was taken to stand, and why."""
    drives: tuple[ProposedDrive, ...] = ()
    drive_points: tuple[Vec, ...] = ()
    """A point on each line along which it is driven."""
    beams: tuple[Reference, ...] = ()
    """Long parts that carry its rails and span freely, for `add_beam`."""
    doubts: tuple[Doubt, ...] = ()
    down: Vec | None = None
    """The direction of gravity, if `find_axes` was given one."""
    other_way: ProposedAxis | None = field(default=None, repr=False, compare=False)

    @property
    def doubtful(self) -> tuple[Reference, ...]:
        """The parts that may be on the wrong side. Those that are counted are in `moving` too."""
        about_parts = (d for d in self.doubts if d.finding.code in ("doubtful-part", "shared-mass"))
        return tuple(dict.fromkeys(part for doubt in about_parts for part in doubt.parts))

    @property
    def moving_labels(self) -> tuple[str, ...]:
        return tuple(map(label_of, self.moving))

    @property
    def findings(self) -> tuple[Finding, ...]:
        """The guesses and doubts, as they will stand on the axis."""
        return tuple(doubt.finding for doubt in self.doubts)

    def under_gravity(self, down: Vec) -> ProposedAxis:
        other_way = self.other_way and replace(self.other_way, down=down)
        return replace(self, down=down, other_way=other_way)

    def turned(self) -> ProposedAxis:
        """The same axis with the other side moving."""
        other = self.other_way or replace(self, moving=self.standing, standing=self.moving)
        sure = tuple(each for each in other.doubts if each.kind != kinds.SIDE_IN_DOUBT)
        return replace(other, label=self.label, to_adopt=self.to_adopt, doubts=sure, other_way=self)


class Proposals(list[ProposedAxis]):
    """The axes of a machine."""

    def __init__(self, axes: Iterable[ProposedAxis] = (), remarks: Iterable[str] = ()) -> None:
        super().__init__(axes)
        self.remarks = tuple(remarks)
        """Sentences on what was seen and is not rated, such as wheels, or rods without bearings."""

    @property
    def reason(self) -> str:
        """Why nothing was found; empty if something was."""
        return "" if self else " ".join(self.remarks)

    def turned(self, axis: ProposedAxis) -> Proposals:
        """With that axis turned round, and with it those that carried it."""

        def carries(lower: ProposedAxis) -> bool:
            own = (*axis.bearings, *axis.guides)
            return any(_holds(whole, part) for whole in lower.moving for part in own)

        axes = (each.turned() if each is axis or carries(each) else each for each in self)
        return Proposals(axes, self.remarks)


def _holds(whole: Reference, part: Reference) -> bool:
    (outer, outer_path), (inner, inner_path) = whole, part
    if outer is inner:
        return inner_path.startswith(outer_path)
    return not outer_path and outer in inner.InListRecursive and hasattr(outer, "Group")
