"""The catalog browser: search, filters, the list of parts, and a picture of the chosen one."""

from __future__ import annotations

from collections.abc import Callable

from PySide import QtCore, QtGui

from linearguides import catalog
from linearguides.catalog.types import KINDS, CatalogPart
from linearguides.errors import Error
from linearguides.gui import quantities
from linearguides.gui.translation import local, message_of, tr
from linearguides.gui.verdicts import in_a_line
from linearguides.gui.widgets.fields import Choice, QuantityField
from linearguides.gui.widgets.forms import Form, button, captioned, named, side_by_side, text_label
from linearguides.gui.widgets.part_picture import PartPicture
from linearguides.gui.widgets.table import Row, Table, plain_tip
from linearguides.text import Text

KIND_NAMES = {
    "carriage": Text("Carriage"),
    "bushing": Text("Ball bushing"),
    "plain-bushing": Text("Plain bushing"),
    "unit": Text("Bearing unit"),
    "rail": Text("Rail"),
    "shaft": Text("Shaft"),
    "shaft-block": Text("Shaft block"),
    "shaft-support": Text("Shaft support"),
    "housing": Text("Housing"),
    "slide": Text("Slide"),
    "accessory": Text("Accessory"),
}


class Browser(Form):
    changed = QtCore.Signal()
    """Another part has been chosen, or none."""

    def __init__(
        self,
        admits: Callable[[CatalogPart], bool] = lambda part: True,
        *,
        lines: int = 5,
        chooses_first: bool = True,
    ) -> None:
        """Without `chooses_first`, nothing is chosen until the user searches or clicks."""
        super().__init__()
        self._chooses_first = chooses_first
        self._admits = admits
        self._part: CatalogPart | None = None
        self._first: list[CatalogPart] = []
        self._miss = ""
        self.search = named("search", QtGui.QLineEdit())
        self.search.setPlaceholderText(tr("Search: MGN12H, 20 mm rail …"))
        self.search.setClearButtonEnabled(True)
        self._add_filters([part for part in catalog.parts() if admits(part)])
        force = quantities.unit_of("force")
        titles = (tr("Part"), tr("Maker"), f"C, {force}", f"C0, {force}")
        table = Table(titles, lines=lines, numeric=(2, 3), spare=(3, 1))
        self._table = self.add(table, "parts", stretch=True)
        self.picture = self.add(PartPicture(), "picture")
        """A panel with fields of its own may add it after those."""
        self._details = self.add(text_label(), "details")
        self._details.setAlignment(QtCore.Qt.AlignTop)
        self._details.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.search.textChanged.connect(self.refresh)
        self._table.chosen.connect(self._take_choice)
        self.refresh()

    def part(self) -> CatalogPart | None:
        return self._part

    def restrict(self, admits: Callable[[CatalogPart], bool]) -> None:
        self._admits = admits
        self.refresh()

    def start_with(self, *parts: CatalogPart) -> None:
        """List these first, even if today's catalog lacks them, and choose the very first."""
        self._first, self._part = list(parts), None
        self.search.clear()
        self.refresh()
        if parts and parts[0] in self._table.values():
            self._table.choose(parts[0])

    def describe(self, part: CatalogPart | None) -> None:
        """Show this form of the chosen part: options change its ratings and its shape."""
        self.picture.show_part(part)
        self._details.setText(_details(part) if part else self._miss)
        self._details.setToolTip(plain_tip(f"{part.source}\n{part.note}".strip()) if part else "")

    def refresh(self, *_: object) -> None:
        parts = [part for part in self._found() if self._admits(part) and self._passes(part)]
        per_newton = quantities.in_unit(1.0, "force", quantities.unit_of("force"))
        self._table.set_rows(_row(part, per_newton) for part in parts)
        if self._part in parts and not self.search.text():
            self._table.choose(self._part)
        elif parts and (self._chooses_first or self.search.text()):
            self._table.choose(parts[0])
        else:
            self._miss = "" if parts else self._miss
            self._table.clearSelection()
            self.describe(None)
        self._take_choice()

    def _add_filters(self, parts: list[CatalogPart]) -> None:
        makers = sorted({part.maker for part in parts}, key=str.casefold)
        kinds = [kind for kind in KINDS if any(part.kind == kind for part in parts)]
        sizes = sorted({part.size for part in parts})
        self._maker = Choice([(None, tr("All makers")), *((maker, maker) for maker in makers)])
        self._kind = Choice([(None, tr("All kinds")), *((k, local(KIND_NAMES[k])) for k in kinds)])
        self._size = Choice([(None, tr("All sizes")), *((size, f"{size:g}") for size in sizes)])
        self._rating = QuantityField("force", "C", minimum="zero", empty=tr("C at least"))
        self._rating.setToolTip(
            plain_tip(tr("The least dynamic load rating, as the maker prints it."))
        )
        tip = tr("Narrow the list by maker, kind, size and load rating.")
        switch = button("filter", tr("Filter"), tip, self._switch_filters)
        switch.setCheckable(True)
        self.add(captioned(self.search, switch))
        self._filters = filters = self.add(Form())
        filters.add(side_by_side(named("maker", self._maker), named("kind", self._kind)))
        filters.add(side_by_side(named("size", self._size), named("rating", self._rating)))
        filters.hide()
        for field in (self._maker, self._kind, self._size, self._rating):
            field.changed.connect(self.refresh)

    def _switch_filters(self) -> None:
        """A filter that is out of sight leaves nothing out."""
        self._filters.setVisible(self._filters.isHidden())
        for field in (self._maker, self._kind, self._size, self._rating):
            field.set_value(None)
        self.refresh()

    def _found(self) -> list[CatalogPart]:
        """The part that the text names exactly, with its options, and then all that match."""
        query = self.search.text().strip()
        self._miss = tr("No part matches the search and the filters.")
        if not query:
            taken = {part.designation for part in self._first}
            others = [part for part in catalog.parts() if part.designation not in taken]
            families = {part.family for part in self._first}
            others.sort(key=lambda part: (part.family not in families, KINDS.index(part.kind)))
            return [*self._first, *others]
        matches = catalog.search(query)
        try:
            exact = catalog.find(query)
        except Error as error:
            if not matches:
                self._miss = message_of(error)
            return matches
        return [exact, *(part for part in matches if part.designation != exact.designation)]

    def _passes(self, part: CatalogPart) -> bool:
        return (
            self._maker.value() in (None, part.maker)
            and self._kind.value() in (None, part.kind)
            and self._size.value() in (None, part.size)
            and (part.dynamic_rating_n or 0.0) >= (self._rating.value() or 0.0)
        )

    def _take_choice(self) -> None:
        part = self._table.current()
        if part != self._part:
            self._part = part
            self.describe(part)
            self.changed.emit()


def _row(part: CatalogPart, per_newton: float) -> Row:
    ratings = (part.dynamic_rating_n, part.static_rating_n)
    figures = ["" if force is None else quantities.number(force * per_newton) for force in ratings]
    tip = f"{part.designation}\n{part.description or local(KIND_NAMES[part.kind])}"
    return Row(part, (part.designation, part.maker, *figures), tip=tip)


def _details(part: CatalogPart) -> str:
    facts = [part.maker, local(KIND_NAMES[part.kind])]
    if part.mass_per_metre_kg is not None:
        facts.append(f"{quantities.shown(part.mass_per_metre_kg, 'mass')}/m")
    elif part.mass_kg is not None:
        facts.append(quantities.shown(part.mass_kg, "mass"))
    if "diameter" in part.dimensions:
        facts.append(f"Ø {quantities.size(part.dimensions['diameter'])}")
    if height := part.dimensions.get("mount_height"):
        facts.append(tr("mounting height {height}", height=quantities.size(height)))
    pitches = [part.dimensions.get(name) for name in ("hole_pitch", "hole_pitch_x", "hole_pitch_y")]
    if any(pitches):
        holes = " × ".join(quantities.size(pitch) for pitch in pitches if pitch)
        facts.append(tr("holes {pitch}", pitch=holes))
    lines = [in_a_line(facts)]
    if part.rating:
        dynamic = quantities.shown(part.rating.dynamic_n, "force")
        if part.rating.distance_km:
            dynamic = tr("{load} for {km:g} km", load=dynamic, km=part.rating.distance_km)
        lines.append(f"C {dynamic} · C0 {quantities.shown(part.rating.static_n, 'force')}")
    tells_more = part.description != KIND_NAMES[part.kind]
    return "\n".join([*lines, part.description] if tells_more else lines).strip()
