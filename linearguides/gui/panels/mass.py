"""Giving the selected parts a material, a density or a mass."""

from __future__ import annotations

from linearguides.document.live import result_cache
from linearguides.gui import dialogs, selection, theme
from linearguides.gui.panels.base import Panel
from linearguides.gui.translation import local, tr
from linearguides.gui.verdicts import mass_text
from linearguides.gui.widgets.forms import Notice
from linearguides.gui.widgets.material import MassForm
from linearguides.gui.widgets.table import Row, Table
from linearguides.scene.instances import expand, place_of
from linearguides.scene.mass_setting import setting_of
from linearguides.scene.masses import weigh
from linearguides.sizing.result import Mass
from linearguides.storage import schema
from linearguides.storage.properties import Reference


def open_mass() -> None:
    MassPanel().show()


class MassPanel(Panel):
    """Without a selection, it starts with the moving parts whose mass is unknown."""

    def __init__(self) -> None:
        super().__init__(tr("Set mass"), "SetMass")
        self._parts: list[Reference] = []
        self._hint = self.form.add(Notice(), "hint")
        self._table = Table((tr("Part"), tr("Mass now")), lines=6, numeric=(1,))
        self.form.add(self._table, "parts")
        self._mass = self.form.add(MassForm())
        self.form.add_space()
        if not selection.picks():
            selection.select(self._unweighed())
        self.attempt(self.selection_changed)
        if self._parts:
            holder = place_of(self._parts[0]).node.obj
            self._mass.load(setting_of(holder, holder.PropertiesList))

    def selection_changed(self) -> None:
        self._parts = selection.references()
        counted = {mass.key: mass for mass in self._counted()}
        self._table.set_rows(_row(part, counted) for part in self._parts)
        hint = tr("Select the parts, or their container, in the tree or the 3D view.")
        self._hint.tell("" if self._parts else hint, "note")

    def apply(self) -> None:
        self._parts = selection.references()
        self._mass.apply_to(self._parts)
        total = _total(_masses(self._parts))
        dialogs.tell_briefly(tr("Mass of the selected parts: {mass}", mass=total))

    def _counted(self) -> list[Mass]:
        results = map(result_cache.result_of, schema.axes_of(self.doc))
        return [mass for result in results for mass in result.masses]

    def _unweighed(self) -> list[Reference]:
        keys = [mass.key for mass in self._counted() if mass.mass_kg is None]
        return selection.references_of(self.doc, keys)


def _masses(parts: list[Reference]) -> list[Mass]:
    return weigh(expand(parts)[0])[0]


def _total(masses: list[Mass]) -> str:
    known = [mass.mass_kg for mass in masses if mass.mass_kg is not None]
    is_known = known and len(known) == len(masses)
    return mass_text(sum(known) if is_known else None)


def _row(part: Reference, counted: dict[str, Mass]) -> Row:
    """A part without a mass of its own shows the one that its axis assumes."""
    own, label = _masses([part]), selection.label_of(part)
    masses = [counted.get(each.key, each) if each.mass_kg is None else each for each in own]
    is_unknown = not masses or any(mass.mass_kg is None for mass in masses)
    total = _total(masses)
    if not is_unknown and masses != own:
        total = tr("{mass}, assumed", mass=total)
    tip = "\n".join([label, *dict.fromkeys(local(mass.source) for mass in masses)])
    return Row(part, (label, total), theme.status_icon("fail") if is_unknown else None, tip)
