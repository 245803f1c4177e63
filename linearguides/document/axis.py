"""One moving slide as a document object."""

from __future__ import annotations

import FreeCAD

from linearguides.document.live import annotate, catching_up, result_cache
from linearguides.document.points import anchor
from linearguides.document.proxy import Proxy
from linearguides.document.settings import BY_NAME, MEANT_BLANKS, SETTINGS
from linearguides.storage import schema
from linearguides.storage.members import DELETED_PARTS, MEMBERS
from linearguides.storage.properties import Property
from linearguides.text import Text

catching_up.start()


class AxisObject(Proxy):
    """It links to its bearings, and writes results into properties that do not touch them."""

    role = "Axis"
    properties = (
        *MEMBERS,
        DELETED_PARTS,
        Property(
            "Loads",
            "LinkListGlobal",
            schema.GROUP,
            Text("Its forces, added masses, outside supports, beams and moves"),
        ),
        *(setting.stored for setting in SETTINGS),
        MEANT_BLANKS,
        anchor.ANCHOR,
        *annotate.AXIS_RESULTS,
    )

    def recompute(self, obj: FreeCAD.DocumentObject) -> None:
        result_cache.refresh(obj.Document, [obj])

    def edited(self, obj: FreeCAD.DocumentObject, name: str) -> None:
        if name in BY_NAME and BY_NAME[name].may_be_blank and name not in obj.ExplicitSettings:
            obj.ExplicitSettings = [*obj.ExplicitSettings, name]
        anchor.note_edit(obj, name)
