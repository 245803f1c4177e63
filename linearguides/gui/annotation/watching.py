"""Keeps the annotation of every open document in step with its model, its cameras and the user."""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from linearguides.document.journal import changes
from linearguides.document.live import result_cache
from linearguides.gui import preferences, selection, theme
from linearguides.gui.annotation import marks
from linearguides.gui.annotation.board import Board
from linearguides.sizing.result import AxisResult
from linearguides.storage import members, schema

# FreeCAD announces neither a camera's movement nor a new view to Python, so we look for them.
_LOOK_MS = 80


class Annotation:
    """Of one document."""

    def __init__(self, doc: FreeCAD.Document) -> None:
        self.doc = doc
        self.phases: dict[str, str | None] = {}
        """By the name of the axis: the phase whose loads are drawn, or None for the worst."""
        self.focus: str | None = None
        """The name of the axis that a panel has open."""
        self.mode: int | None = None
        """The number of that axis's vibration that is drawn."""
        self.is_stale = False
        self.marks = marks.Marks()
        self.boards: list[Board] = []
        self._results: dict[str, AxisResult] = {}
        self._statuses: dict[str, str] = {}
        self._drawn_for: object = None
        self._pointer: tuple[object, frozenset[str]] = (None, frozenset())

    def update(self) -> None:
        doc = self.doc
        if doc.Restoring or doc.Recomputing or doc.Partial or FreeCAD.isRestoring():
            return
        axes = result_cache.live_axes(doc)
        shown = [axis for axis in axes if labels_shown() and axis.Visibility]
        chosen = [axis for axis in shown if axis.Name == self.focus]
        chosen = chosen or [axis for axis in shown if Gui.Selection.isSelected(axis)]
        everything = preferences.LABEL_EVERYTHING.get()
        has_tags = everything or bool(chosen)
        look = marks.Look(has_tags or len(shown) == 1, has_tags, everything, mode=self.mode)
        wanted = {a.Name: look._replace(phase=self.phases.get(a.Name)) for a in chosen or shown}
        is_edited = any(map(result_cache.is_stale, axes))
        looks = preferences.LIFE_IN_HOURS.get(), FreeCAD.Units.getSchema(), Gui.getLocale()
        state = changes.stamp(doc), is_edited, wanted, looks
        if state != self._drawn_for:
            self._drawn_for = state
            self.is_stale = is_edited and any("Touched" in obj.State for obj in doc.Objects)
            self._update_icons()
            self._draw(wanted)
        self._update_boards()

    def _draw(self, looks: dict[str, marks.Look]) -> None:
        """Until the next recompute, the last results stay on their parts, marked as out of date."""
        self.marks = drawn = marks.Marks()
        last = self._results if self.is_stale else {}
        self._results = {
            name: last.get(name) or result_cache.result_of(self.doc.getObject(name))
            for name in looks
        }
        for name, result in self._results.items():
            if self.is_stale:
                drawn.add_stale(result, self.doc, looks[name])
            elif (number := looks[name].mode) is not None and number < len(result.modes):
                results = map(result_cache.result_of, result_cache.live_axes(self.doc))
                drawn.add_mode(result, result.modes[number], {each.key: each for each in results})
            else:
                masses = members.loads_of(self.doc.getObject(name), "Mass")
                drawn.add(result, [f"{mass.Name}." for mass in masses], looks[name])

    def _pointed_at(self) -> frozenset[str]:
        """The keys of the bearings that are selected, or under the pointer."""
        if not self.marks.labels:
            return frozenset()
        paths = selection.pointed_at(self.doc)
        if (paths, self.marks) != self._pointer[0]:
            keys = selection.keys_of(paths).intersection(self.marks.labels)
            self._pointer = (paths, self.marks), frozenset(keys)
        return self._pointer[1]

    def _update_boards(self) -> None:
        views: list[Any] = Gui.getDocument(self.doc.Name).mdiViewsOfType("Gui::View3DInventor")
        self.boards = [
            next((board for board in self.boards if board.view is view), None) or Board(view)
            for view in views
        ]
        text_px = round(
            preferences.LABEL_SIZE.get() * QtGui.QApplication.instance().devicePixelRatio()
        )
        for board in self.boards:
            board.show(self.marks, self._pointed_at(), text_px)

    def _update_icons(self) -> None:
        before = self._statuses
        self._statuses = {obj.Name: status_of(obj) for obj in schema.our_objects(self.doc)}
        for name, status in self._statuses.items():
            if status != before.get(name, ""):
                self.doc.getObject(name).ViewObject.signalChangeIcon()


watched: dict[str, Annotation] = {}
"""By the name of the document."""


class _Observer:
    def slotRecomputedDocument(self, doc: FreeCAD.Document) -> None:
        QtCore.QTimer.singleShot(0, update_all)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        watched.pop(doc.Name, None)
        if not watched:
            _timer().stop()


@cache
def _timer() -> QtCore.QTimer:
    FreeCAD.addDocumentObserver(_Observer())
    timer = QtCore.QTimer()
    timer.timeout.connect(update_all)
    return timer


def watch(doc: FreeCAD.Document) -> None:
    if doc.Name not in watched and not doc.Temporary:
        watched[doc.Name] = Annotation(doc)
        _timer().start(_LOOK_MS)


def update_all() -> None:
    for annotation in list(watched.values()):
        annotation.update()


def status_of(obj: FreeCAD.DocumentObject) -> str:
    """The symbol on an object's icon: "pass", "marginal", "fail", "stale", or "" for none."""
    status = getattr(obj, "Status", "")
    if status not in theme.STATUS_COLOURS:
        return ""
    annotation = watched.get(obj.Document.Name)
    return "stale" if annotation and annotation.is_stale else status


def labels_shown() -> bool:
    return preferences.SHOW_LABELS.get()


def show_labels(shown: bool) -> None:
    preferences.SHOW_LABELS.set(shown)
    update_all()


def focus_on(doc: FreeCAD.Document, axis: FreeCAD.DocumentObject | None) -> None:
    """Draw this axis alone and in detail, as if it were selected."""
    for annotation in watched.values():
        if annotation.doc is doc:
            annotation.focus = axis.Name if axis else None
            annotation.mode = annotation.mode if axis else None


def show_mode(doc: FreeCAD.Document, number: int | None) -> None:
    """Draw this vibration of the axis that is in focus; with None, its loads again."""
    for annotation in watched.values():
        if annotation.doc is doc:
            annotation.mode = number


def chosen_phase(axis: FreeCAD.DocumentObject) -> str | None:
    watch(axis.Document)
    return watched[axis.Document.Name].phases.get(axis.Name)


def show_phase(axis: FreeCAD.DocumentObject, name: str | None) -> None:
    """Draw the loads of the phase of this name; with None, those of the worst."""
    watch(axis.Document)
    watched[axis.Document.Name].phases[axis.Name] = name
    update_all()
