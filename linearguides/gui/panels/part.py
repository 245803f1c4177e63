"""Inserting a catalog part, and changing one."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import FreeCAD
from PySide import QtCore

from linearguides import catalog
from linearguides.catalog.types import CatalogPart
from linearguides.document import seating
from linearguides.document.part import with_length
from linearguides.document.placements import placed, placement_of
from linearguides.document.seating import faces
from linearguides.errors import Error
from linearguides.gui import first_view, macro, selection
from linearguides.gui.annotation.ghost import Ghost
from linearguides.gui.bores import Bore
from linearguides.gui.panels.adopt import AdoptPanel
from linearguides.gui.panels.base import Panel
from linearguides.gui.translation import tr
from linearguides.gui.widgets.browser import Browser
from linearguides.gui.widgets.fields import QuantityField
from linearguides.gui.widgets.forms import Form, Notice, Tick, text_label
from linearguides.gui.widgets.on_face import OnFace, face_among
from linearguides.gui.widgets.options import Options, aligned_box
from linearguides.gui.widgets.stock import Stock
from linearguides.gui.widgets.table import plain_tip
from linearguides.scene import joints
from linearguides.scene.instances import Instance
from linearguides.storage import schema
from linearguides.storage.part_data import has_orientation, part_of


def open_insert() -> None:
    InsertPanel().show()


def open_part(obj: FreeCAD.DocumentObject) -> None:
    """Edit an inserted or adopted part."""
    if schema.role_of(obj) == "Part":
        EditPartPanel(obj).show()
    else:
        AdoptPanel([(obj, "")]).show()


class _PartPanel(Panel):
    """The browser, and below it the fields that the chosen part has."""

    def __init__(self, title: str) -> None:
        super().__init__(title, "Insert", makes_document=True)
        self.browser = self.form.add(Browser(), stretch=True)
        self.fields = fields = self.form.add(Form())
        self.length = self._add_length("length", tr("Length"), "positive", tr("not set"))
        self.end_distance = self._add_length(
            "end_distance", tr("First hole at"), "zero", tr("maker's rule")
        )
        self.position = self._add_length("position", tr("Position"), "any", tr("middle"))
        self.position.setToolTip(plain_tip(tr("From the guide's start to the part's middle")))
        self.stock = Stock(fields, self.refresh)
        self.options = Options(fields, self.refresh)
        self.on_face = self.form.add(OnFace(self.refresh))
        tip = tr(
            "One is enough for a slide. The Assembly then places both parts: fix the guide to "
            "the part under it, and the other bearings to the table."
        )
        foot = self.frame.foot
        self.slider = foot.add(Tick(tr("Join it to its guide by a Slider"), tip), "slider")
        self._freed = foot.add(Notice(), "freed")
        self.slider.changed.connect(self._tell_of_slider)
        self.aligned = self.form.add(aligned_box(), "aligned")
        self._order_code = foot.add(text_label(), "order_code")
        self._order_code.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        self.form.add(self.browser.picture)
        self.browser.changed.connect(self.part_chosen)

    def part_chosen(self) -> None:
        part = self.browser.part()
        self.options.offer(part)
        self.stock.offer(part)
        self.slider.setVisible(self.can_slide())
        self._tell_of_slider()
        is_cut = bool(part and part.cut_to_length)
        self.fields.show_row(self.length, is_cut)
        self.aligned.setVisible(bool(part and has_orientation(part)))
        if part and part.length_mm is not None:
            self.length.set_value(part.length_mm)
            self.end_distance.set_value(part.end_distance_mm)
        elif part and is_cut and self.length.value() is None:
            self.length.set_value(with_length(part).length_mm)
        self.refresh()

    def is_on_guide_in_assembly(self) -> bool:
        raise NotImplementedError

    def guide(self) -> FreeCAD.DocumentObject:
        """Of a part that is on one."""
        raise NotImplementedError

    def can_slide(self) -> bool:
        part = self.browser.part()
        return bool(part and part.is_bearing and self.is_on_guide_in_assembly())

    def _tell_of_slider(self) -> None:
        text = tr("Joints then place the guide, and no face does. Fix it to the part under it.")
        is_freed = self.can_slide() and self.slider.value() and not joints.has_joints(self.guide())
        self._freed.tell(text if is_freed else "", "marginal")

    def join(self, bearing: FreeCAD.DocumentObject) -> None:
        if self.can_slide() and self.slider.value():
            macro.call("add_slider", bearing)

    def refresh(self) -> None:
        self._order_code.clear()
        if self.browser.part() is None:
            self.problem.tell("")
        else:
            self.attempt(lambda: self.preview(self.configured()))

    def preview(self, part: CatalogPart) -> None:
        self.browser.describe(part)
        self.fields.show_row(self.end_distance, _is_drilled(part))
        self._order_code.setText(tr("Order code: {code}", code=catalog.order_code(part)))

    def chosen(self) -> CatalogPart:
        part = self.browser.part()
        if part is None:
            raise Error(tr("Choose a part from the list."))
        return part

    def configured(self) -> CatalogPart:
        """The chosen part with what the fields say."""
        part = self.stock.applied_to(self.chosen())
        options: dict[str, Any] = self.options.differing_from(part)
        part = catalog.configure(replace(part, end_distance_mm=None), **options)
        if part.cut_to_length:
            end_distance = self.end_distance.value() if _is_drilled(part) else None
            part = catalog.configure(
                part, length_mm=self.length.value(), end_distance_mm=end_distance or None
            )
        return with_length(part)

    def length_arguments(self, part: CatalogPart) -> dict[str, Any]:
        return macro.given(
            length=self.length.argument() if part.cut_to_length else None,
            end_distance=self.end_distance.argument() if _is_drilled(part) else None,
        )

    def _add_length(self, name: str, title: str, minimum: str, empty: str) -> QuantityField:
        field = QuantityField("length", title, minimum=minimum, empty=empty)
        field.changed.connect(self.refresh)
        self.fields.add_row(name, title, field)
        self.fields.show_row(field, False)
        return field


class InsertPanel(_PartPanel):
    """Puts the part onto the selected guide, circular edge or face, or else at the origin."""

    def __init__(self) -> None:
        super().__init__(tr("Insert a part"))
        self._guides: list[Instance] = []
        self._bore: Bore | None = None
        self._face_length: float | None = None
        self._ghost = Ghost(self._draw_ghost)
        self._target = self.frame.head.add(Notice(), "target")
        self._flipped = self.frame.head.add(Tick(tr("Turn it the other way")), "flipped")
        self._flipped.clicked.connect(self.refresh)
        self._flipped.hide()
        self.attempt(self.selection_changed)

    def selection_changed(self) -> None:
        picks = selection.picks()
        parts = selection.catalog_parts(selection.references())
        self._guides = [each for each in parts if each.part and each.part.is_guide]
        first = [] if self._guides else picks[:1]
        self._bore = first[0].bore() if first else None
        self.on_face.take(face_among(first))
        self.subjects = [pick.top for pick in picks]
        fits = {guide.part.fits for guide in self._guides if guide.part}
        count = len(self._guides)
        self.browser.restrict(
            lambda part: not count or (part.fits in fits and 0 < seating.guide_count(part) <= count)
        )
        if self._guides and picks[0].point is not None:
            along = placement_of(placed(self._guides[0]).frame).inverse().multVec(picks[0].point).x
            self.position.set_value(float(round(along)))
        self._face_length = None
        self.fields.show_row(self.position, bool(self._guides))
        self._flipped.setVisible(self._bore is not None)
        self.part_chosen()

    def part_chosen(self) -> None:
        super().part_chosen()
        self._target.tell(self._target_text(), "note")

    def is_on_guide_in_assembly(self) -> bool:
        return bool(self._guides and joints.assembly_of(self._guides[0].reference[0]))

    def guide(self) -> FreeCAD.DocumentObject:
        return self._guides[0].reference[0]

    def refresh(self) -> None:
        self._cut_to_face()
        super().refresh()
        self._ghost.redraw()

    def apply(self) -> None:
        part = self.configured()
        plain = catalog.find(part.designation)
        arguments = self.length_arguments(part) | self.options.differing_from(plain)
        if has_orientation(part) and self.aligned.isChecked():
            arguments["orientation"] = "aligned"
        container = selection.active_container()
        arguments |= macro.given(container=container, doc=None if container else self.doc)
        is_first = not self.doc.Objects
        references = [guide.reference for guide in self._guides]
        if not references:
            macro.call("insert", part.designation, **self._place(part), **arguments)
        else:
            arguments |= macro.given(position=self.position.argument())
            seats = [references] if seating.guide_count(part) == 2 else references
            added = [macro.ask("insert", part.designation, on=on, **arguments) for on in seats]
            self.join(added[0])
        if is_first:
            first_view.frame(self.doc)

    def closing(self) -> None:
        self._ghost.remove()

    def _place(self, part: CatalogPart) -> dict[str, Any]:
        """A slide is a set of parts, which cannot be attached."""
        if self.on_face.face and part.kind != "slide":
            return self.on_face.arguments()
        return macro.given(at=self._placement(part))

    def _placement(self, part: CatalogPart) -> FreeCAD.Placement | None:
        if self.on_face.face:
            return self.on_face.frame().multiply(faces.stance(part))
        is_flipped = self._flipped.isChecked()
        return self._bore.placement(part, flipped=is_flipped) if self._bore else None

    def _cut_to_face(self) -> None:
        """A guide is as long as its face, until it is given another length."""
        part = self.browser.part()
        if not self.on_face.face or (part and part.length_mm is not None):
            return
        length = float(round(self.on_face.length_mm()))
        if length >= 1 and self._face_length in (None, self.length.value()):
            if length != self.length.value():
                self.length.set_value(length)
            self._face_length = length

    def _target_text(self) -> str:
        if self._guides:
            labels = ", ".join(guide.label for guide in self._guides)
            return tr("Goes onto {guides}. The list shows only what fits.", guides=labels)
        if self._bore:
            return tr("Goes into the selected hole, flush with its edge.")
        part = self.browser.part()
        if self.on_face.face and part and part.kind == "slide":
            return tr("Goes onto the selected face. A set of parts does not follow it.")
        if self.on_face.face:
            return tr("Goes onto the selected face, and follows it.")
        return tr("Goes to the origin. Select a guide, a circular edge or a face to put it there.")

    def _draw_ghost(self) -> None:
        part = self.configured()
        if part.kind == "slide":
            return
        if not self._guides:
            self._ghost.show(part, self._placement(part) or FreeCAD.Placement())
        elif seating.guide_count(part) == 1:
            for guide in map(placed, self._guides):
                position = self.position.value()
                if position is None:
                    position = (guide.part.length_mm or 0.0) / 2
                shift = FreeCAD.Placement()
                shift.Base.x = position - (part.length_mm or 0.0) / 2
                self._ghost.show(part, placement_of(guide.frame).multiply(shift))


class EditPartPanel(_PartPanel):
    def __init__(self, obj: FreeCAD.DocumentObject) -> None:
        super().__init__(tr("Change a part"))
        self._obj, self.doc = obj, obj.Document
        self.subjects.append(obj)
        self._before = before = part_of(obj)
        if before is None:
            raise Error(tr("{name} has lost its catalog data. Run Repair.", name=obj.Label))
        self._is_seated = bool(seating.guides_of(obj))
        if faces.is_on_face(obj) and not self._is_seated and not joints.has_joints(obj):
            self.on_face.load(obj)
        self.browser.restrict(lambda part: part.kind != "slide")
        self.browser.start_with(before)
        self.fields.show_row(self.position, self._is_seated)
        self.position.set_value(obj.Position.Value if self._is_seated else None)
        self.aligned.setChecked(getattr(obj, "Orientation", "") == "aligned")
        self.part_chosen()

    def is_on_guide_in_assembly(self) -> bool:
        is_free = not joints.has_joints(self._obj)
        return self._is_seated and is_free and joints.assembly_of(self._obj) is not None

    def guide(self) -> FreeCAD.DocumentObject:
        return seating.guides_of(self._obj)[0][0]

    def apply(self) -> None:
        """Only what differs is passed on, so the part keeps the catalog data stored with it."""
        part, before = self.configured(), self._before
        is_other = before is None or part.designation != before.designation
        changes = self.length_arguments(part) | self.on_face.changes_to(self._obj)
        if _is_drilled(part):
            changes.setdefault("end_distance", 0)
        changes |= part.options if is_other else self.options.differing_from(before or part)
        if self._is_seated and seating.guide_count(part):
            changes |= macro.given(position=self.position.argument())
        if has_orientation(part):
            changes["orientation"] = "aligned" if self.aligned.isChecked() else "unknown"
        macro.call("edit_part", self._obj, *([part.designation] if is_other else []), **changes)
        self.join(self._obj)


def _is_drilled(part: CatalogPart) -> bool:
    return part.cut_to_length and "hole_pitch" in part.dimensions
