"""The workbench's commands. Each loads its panel only when it is run."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui as Gui
from PySide import QtCore

from linearguides.errors import Error
from linearguides.gui import dialogs, theme
from linearguides.gui.translation import local, message_of
from linearguides.text import Text

PREFIX = "LinearGuides_"
_SEPARATOR = "Separator"


def _always() -> bool:
    return True


def _has_objects() -> bool:
    return bool(FreeCAD.ActiveDocument and FreeCAD.ActiveDocument.Objects)


def _has_axis() -> bool:
    """FreeCAD asks this several times a second, so it does without the document layer."""
    doc = FreeCAD.ActiveDocument
    scripted = doc.findObjects("App::FeaturePython") if doc else []
    return any(getattr(obj, "LinearGuidesType", "") == "Axis" for obj in scripted)


@dataclass(frozen=True)
class _Command:
    name: str
    """Also that of its icon."""
    title: Text
    tip: Text
    action: str
    """The module below `linearguides.gui`, and the function in it."""
    is_possible: Callable[[], bool]
    changes_only_the_view: bool = False

    def GetResources(self) -> dict[str, str]:
        resources = {
            "Pixmap": theme.icon_path(self.name),
            "MenuText": local(self.title),
            "ToolTip": local(self.tip),
        }
        return resources | ({"CmdType": "ForEdit"} if self.changes_only_the_view else {})

    def IsActive(self) -> bool:
        return (self.changes_only_the_view or dialogs.has_room()) and self.is_possible()

    def Activated(self) -> None:
        module, _, function = self.action.partition(":")
        action = getattr(importlib.import_module(f"linearguides.gui.{module}"), function)
        attempt(local(self.title).rstrip("…"), action)


def attempt(title: str, action: Callable[[], object]) -> None:
    """Do something that may be refused. The reason then shows in a message box."""
    try:
        action()
    except Error as error:
        dialogs.refuse(title, message_of(error))


_BUILDING = (
    _Command(
        "NewAxis",
        Text("New axis…"),
        Text("Start here: choose a bearing and a stroke, and get guides, bearings and their check"),
        "panels.new_axis:open_new_axis",
        _always,
    ),
    _Command(
        "Insert",
        Text("Insert a part…"),
        Text("Browse the catalogs, and put a part onto the selected guide, circular edge or face"),
        "panels.part:open_insert",
        _always,
    ),
)
_DESCRIBING = (
    _Command(
        "Axis",
        Text("Axis…"),
        Text("Edit the selected axis, or make one of the selected bearings and moving parts"),
        "actions:edit_axis",
        _has_objects,
    ),
    _Command(
        "Force",
        Text("Add a load…"),
        Text("Add a force, a mass or a support that is not modelled to an axis"),
        "actions:add_load",
        _has_axis,
    ),
    _Command(
        "SetMass",
        Text("Set mass…"),
        Text("Give the selected parts a material, a density or a mass"),
        "panels.mass:open_mass",
        _has_objects,
    ),
)
_CHECKING = (
    _Command(
        "Check",
        Text("Check"),
        Text("Work out the life and static safety of every bearing, and list what is wrong"),
        "panels.check:open_check",
        _has_objects,
    ),
    _Command(
        "Suggest",
        Text("Suggest a size…"),
        Text("List the bearings of all makers that would pass in this axis, and swap them in"),
        "actions:suggest",
        _has_axis,
    ),
    _Command(
        "Labels",
        Text("Show or hide labels"),
        Text("Switch the results and load arrows in the 3D view on or off"),
        "actions:toggle_labels",
        _has_axis,
        changes_only_the_view=True,
    ),
    _Command(
        "AllLabels",
        Text("Label every bearing"),
        Text("Switch between one label for each axis, and the figures of every bearing and load"),
        "actions:toggle_all_labels",
        _has_axis,
        changes_only_the_view=True,
    ),
)
_EXISTING = (
    _Command(
        "Adopt",
        Text("Adopt a part…"),
        Text("Say which catalog part the selected geometry is. Its shape stays as it is"),
        "panels.adopt:open_adopt",
        _has_objects,
    ),
    _Command(
        "FindAxes",
        Text("Find axes…"),
        Text("Look for bearings on guides in a finished model, and for what moves with them"),
        "panels.find_axes:open_find_axes",
        _has_objects,
    ),
)
_OUTPUTS = (
    _Command(
        "TransferHoles",
        Text("Transfer holes…"),
        Text("Drill a plate for the screws of the selected carriages, units, rails or blocks"),
        "panels.holes:open_holes",
        _has_objects,
    ),
    _Command(
        "Drawing",
        Text("Results on a drawing"),
        Text("Put a table of an axis's results on a TechDraw page. It follows the model"),
        "actions:add_to_drawing",
        _has_axis,
    ),
    _Command(
        "Report",
        Text("Export a report…"),
        Text("Write the calculation as a printable HTML page, or as JSON, JUnit XML or text"),
        "actions:export_report",
        _has_axis,
    ),
    _Command(
        "Bill",
        Text("Bill of materials…"),
        Text("List order codes, lengths, quantities and masses, for a spreadsheet or a CSV file"),
        "panels.bill:open_bill",
        _has_objects,
    ),
)
_UPKEEP = (
    _Command(
        "LoadCatalog",
        Text("Load a catalog…"),
        Text("Add your own parts from a CSV file or a spreadsheet"),
        "actions:load_catalog",
        _always,
    ),
    _Command(
        "Repair",
        Text("Repair"),
        Text("Revive the parts and axes of a file that was saved without this add-on"),
        "actions:repair",
        _has_objects,
    ),
)
_GROUPS = (_BUILDING, _DESCRIBING, _CHECKING, _EXISTING, _OUTPUTS, _UPKEEP)


def _names(groups: tuple[tuple[_Command, ...], ...]) -> list[str]:
    lists = ([_SEPARATOR, *(PREFIX + command.name for command in group)] for group in groups)
    return [name for names in lists for name in names][1:]


MENU = _names(_GROUPS)
TOOLBAR = _names(_GROUPS[:-1])


def run_next(name: str) -> None:
    """Run a command once the present click has been dealt with, and its panel may go."""
    QtCore.QTimer.singleShot(0, lambda: Gui.runCommand(PREFIX + name))


def do_next(title: str, action: Callable[[], object]) -> None:
    """As `run_next`, for what is no command."""
    QtCore.QTimer.singleShot(0, lambda: attempt(title, action))


def register() -> None:
    for group in _GROUPS:
        for command in group:
            Gui.addCommand(PREFIX + command.name, command)
