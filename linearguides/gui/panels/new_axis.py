"""A whole axis in one step: guides, bearings, shaft blocks and their check."""

from __future__ import annotations

from typing import Any

from FreeCAD import Placement, Rotation, Vector
from PySide import QtGui

from linearguides import catalog, units
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.part import with_length
from linearguides.document.placements import is_same
from linearguides.errors import Error
from linearguides.gui import commands, first_view, macro, preferences, quantities, selection
from linearguides.gui.annotation.ghost import Ghost
from linearguides.gui.panels.base import Panel
from linearguides.gui.translation import reworded, tr, value_in
from linearguides.gui.widgets.browser import Browser
from linearguides.gui.widgets.fields import Choice, QuantityField
from linearguides.gui.widgets.forms import Form, Notice, Pairs
from linearguides.gui.widgets.on_face import OnFace, face_among
from linearguides.gui.widgets.stock import Stock
from linearguides.macros.new_axis_layout import Layout, holders_for, lay_out, shifted

_TURNS = {
    "x": Rotation(),
    "y": Rotation(Vector(0, 0, 1), 90),
    "z": Rotation(Vector(0, 1, 0), -90),
}
_METRIC_START = {
    "stroke": "300 mm",
    "mass": "10 kg",
    "speed": "500 mm/s",
    "acceleration": "2 m/s^2",
}
_IMPERIAL_START = {
    "stroke": "12 in",
    "mass": "20 lb",
    "speed": "20 in/s",
    "acceleration": "80 in/s^2",
}


def open_new_axis() -> None:
    NewAxisPanel().show()


class NewAxisPanel(Panel):
    def __init__(self) -> None:
        super().__init__(tr("New axis"), "NewAxis", makes_document=True)
        self._ghost = Ghost(self._draw_ghost)
        self._browser = self.form.add(Browser(lambda part: part.is_bearing, lines=3), stretch=True)
        self._grid = self.form.add(Pairs())
        self._fields: dict[str, QuantityField] = {}
        self._add_duty_fields()
        self._add_layout_fields()
        self._add_guide_fields()
        self._on_face = self.form.add(OnFace(self._refresh))
        self._summary = self.frame.foot.add(Notice(), "summary")
        self.form.add(self._browser.picture)
        self._browser.changed.connect(self._part_chosen)
        self.attempt(self.selection_changed)
        self._part_chosen()

    def selection_changed(self) -> None:
        self._on_face.take(face_among(selection.picks()))
        self.subjects = [self._on_face.face[0]] if self._on_face.face else []
        self._direction.setEnabled(not self._on_face.face)
        if self._on_face.face:
            entries = [("x", tr("On the face"))]
        else:
            entries = [("x", tr("Along X")), ("y", tr("Along Y")), ("z", tr("Vertical"))]
        self._direction.set_entries(entries)
        self._refresh()

    def apply(self) -> None:
        layout = self._layout()
        at = self._origin(layout)
        place = self._on_face.arguments() if self._on_face.face else {}
        if not place and not is_same(at, Placement()):
            place["at"] = at
        is_usual = layout.guide == catalog.guides_for(layout.bearing)[0]
        holder = self._holder.value()
        parts = macro.given(
            guide=None if is_usual else layout.guide.designation,
            holder=holder and holder.designation,
        )
        given = {
            name: field.argument() for name, field in self._fields.items() if field.isEnabled()
        }
        container = selection.active_container()
        macro.call(
            "new_axis",
            catalog.order_code(layout.bearing)
            if self._has_options()
            else layout.bearing.designation,
            guides=self._guides.value(),
            bearings_per_guide=self._per_guide.value(),
            **macro.given(**given, **parts, **place),
            **macro.given(container=container, doc=self.doc),
        )

    def commit(self) -> None:
        is_first = not self.doc.Objects
        super().commit()
        if is_first:
            first_view.frame(self.doc)
        selection.select([])
        commands.run_next("Check")

    def closing(self) -> None:
        self._ghost.remove()

    def _add_layout_fields(self) -> None:
        tip = tr("Gravity acts along −Z. Select a plane face to stand the axis on it.")
        self._direction = self._grid.add("direction", tr("Direction"), Choice(), tip)
        self._direction.changed.connect(self._refresh)
        self._guides = self._add_count("guides", tr("Guides"))
        self._per_guide = self._add_count("bearings_per_guide", tr("Bearings on each"))
        tip = tr("Between the centre lines of two guides")
        self._add_field("guide_spacing", "length", tr("Guide spacing"), tip)
        tip = tr("Between the middles of two bearings on a guide")
        self._add_field("bearing_spacing", "length", tr("Bearing spacing"), tip)

    def _add_guide_fields(self) -> None:
        self._rows = rows = self.form.add(Form())
        self._guide = rows.add_row("guide", tr("Guide"), Choice())
        self._guide.changed.connect(self._guide_chosen)
        self._stock = Stock(rows, self._refresh)
        tip = tr("The blocks at the shafts' ends, or the supports under them")
        self._holder = rows.add_row("holder", tr("Holders"), Choice(), tip)
        self._holder.changed.connect(self._refresh)

    def _add_duty_fields(self) -> None:
        tip = tr("From one end of the travel to the other. The guides are cut to suit it.")
        self._add_field("stroke", "length", tr("Stroke"), tip)
        tip = tr("A mass in the middle of the mounting faces. You can add modelled parts later.")
        self._add_field("mass", "mass", tr("Payload"), tip)
        self._add_field("speed", "speed", tr("Speed"), tr("The top speed"))
        self._add_field("acceleration", "acceleration", tr("Acceleration"), tr("Also for braking"))
        tip = tr("The life that each bearing must reach, running without a pause")
        self._add_field("required_life", "time", tr("Required life"), tip, unit="h")
        is_imperial = quantities.unit_of("force") == "lbf"
        for name, text in (_IMPERIAL_START if is_imperial else _METRIC_START).items():
            self._fields[name].set_value(units.read(text, name.replace("stroke", "length"), name))
        self._fields["required_life"].set_value(preferences.REQUIRED_LIFE_H.get() * 3600 or None)
        if safety := preferences.REQUIRED_SAFETY.get():
            tip = tr("The least static safety")
            self._add_field("required_safety", "number", tr("Required safety"), tip)
            self._fields["required_safety"].set_value(safety)

    def _add_count(self, name: str, title: str) -> QtGui.QSpinBox:
        box = self._grid.add(name, title, QtGui.QSpinBox())
        box.setRange(1, 8)
        box.setValue(2)
        box.valueChanged.connect(self._refresh)
        return box

    def _add_field(self, name: str, dimension: str, title: str, tip: str, **details: Any) -> None:
        field = QuantityField(dimension, title, minimum="positive", **details)
        field.changed.connect(self._refresh)
        self._fields[name] = self._grid.add(name, title, field, tip)

    def _part_chosen(self) -> None:
        """A unit for two shafts settles their number, and one with four bushings is a slide."""
        part = self._browser.part()
        is_twin = bool(part and seating.guide_count(part) == 2)
        if is_twin == self._guides.isEnabled():
            self._guides.setEnabled(not is_twin)
            self._guides.setValue(2)
            self._per_guide.setValue(1 if is_twin else 2)
        guides = catalog.guides_for(part) if part else []
        self._guide.set_entries([])
        self._guide.set_entries([(guide, _with_maker(guide)) for guide in guides])
        self._rows.show_row(self._guide, len(guides) > 1)
        self._guide_chosen()

    def _guide_chosen(self) -> None:
        part, guide = self._browser.part(), self._guide.value()
        self._stock.offer(guide)
        holders = holders_for(part, guide) if part and guide else []
        entries = [(None, tr("The usual ones")), *((each, _with_maker(each)) for each in holders)]
        self._holder.set_entries([*entries, (False, tr("None: I model my own"))] if holders else [])
        self._rows.show_row(self._holder, bool(holders))
        self._refresh()

    def _refresh(self, *_: object) -> None:
        has_gauge = self._guides.isEnabled() and self._guides.value() > 1
        self._fields["guide_spacing"].setEnabled(has_gauge)
        self._fields["bearing_spacing"].setEnabled(self._per_guide.value() > 1)
        self._summary.tell("")
        self._ghost.redraw()
        if self._browser.part() is None:
            self.problem.tell("")
        else:
            self.attempt(lambda: self._describe(self._layout()))

    def _has_options(self) -> bool:
        part = self._browser.part()
        return part is not None and part != catalog.find(part.designation)

    def _layout(self) -> Layout:
        part, stroke = self._browser.part(), self._fields["stroke"].value()
        if part is None:
            raise Error(tr("Choose a bearing from the list."))
        if stroke is None:
            raise Error(tr("Enter the stroke."))
        spacings = [self._fields[name] for name in ("guide_spacing", "bearing_spacing")]
        across, along = (field.value() if field.isEnabled() else None for field in spacings)
        counts = self._guides.value(), self._per_guide.value()
        guide = self._guide.value() and self._stock.applied_to(self._guide.value())
        holder, on_face = self._holder.value(), bool(self._on_face.face)
        try:
            layout = lay_out(part, stroke, *counts, across, along, guide, holder, on_face)
        except Error as error:
            field = self._fields.get(str(value_in(error, "name")))
            raise (reworded(error, "name", field.title) if field else error) from None
        catalog.configure(layout.guide, length_mm=layout.length)  # The maker may not cut that.
        return layout

    def _describe(self, layout: Layout) -> None:
        for name, places in (("guide_spacing", layout.across), ("bearing_spacing", layout.along)):
            spacing = places[1] - places[0] if len(places) > 1 else None
            self._fields[name].setPlaceholderText(quantities.size(spacing))
        text = tr(
            "Runs on {count} × {guide}, {length} long.",
            count=len(layout.across),
            guide=layout.guide.designation,
            length=quantities.size(layout.length),
        )
        if layout.fixture:
            text = tr("{guides} Held by {part}.", guides=text, part=layout.fixture.designation)
        needs_packing = bool(self._on_face.face) and layout.packing > 0
        if needs_packing:
            text = tr(
                "{guides} Put {height} under the holders, or the bearings touch the face.",
                guides=text,
                height=quantities.size(layout.packing),
            )
        self._summary.tell(text, "marginal" if needs_packing else "note")

    def _origin(self, layout: Layout) -> Placement:
        if not self._on_face.face:
            return Placement(Vector(), _TURNS[self._direction.value()])
        return layout.start_on(self._on_face.frame())

    def _draw_ghost(self) -> None:
        layout = self._layout()
        origin = self._origin(layout)

        def show(part: CatalogPart, x: float, y: float) -> None:
            self._ghost.show(part, origin.multiply(shifted(x, y, 0)))

        for y in layout.across:
            show(catalog.configure(layout.guide, length_mm=layout.length), 0, y)
        for y in [0.0] if seating.guide_count(layout.bearing) == 2 else layout.across:
            for x in layout.along:
                show(layout.bearing, x, y)
        if layout.fixture:
            holder = with_length(layout.fixture, layout.length)
            for y in [0.0] if seating.guide_count(holder) == 2 else layout.across:
                for x in layout.held_at:
                    show(holder, x - (holder.length_mm or 0.0) / 2, y)


def _with_maker(part: CatalogPart) -> str:
    return part.designation if part.maker == "Generic" else f"{part.designation} ({part.maker})"
