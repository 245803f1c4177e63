"""The fields for an axis's settings."""

from __future__ import annotations

from typing import Any

from PySide import QtGui

from linearguides.document.settings import BY_NAME
from linearguides.gui.panels.axis import values
from linearguides.gui.panels.axis.live import Binding, LivePanel, TextField
from linearguides.gui.translation import local, tr
from linearguides.gui.widgets.fields import Choice, QuantityField
from linearguides.gui.widgets.forms import Form
from linearguides.gui.widgets.material import material_entries
from linearguides.gui.widgets.pages import Fold
from linearguides.gui.widgets.picking import DirectionField, PointField


class Settings(Form):
    """A form whose rows are settings, each by the name of its property."""

    def __init__(self, panel: LivePanel, margin: int = 0) -> None:
        super().__init__(margin)
        self.panel = panel
        self._names: list[str] = []

    def add_quantity(self, name: str, title: str, empty: str | None = None) -> QuantityField:
        setting = BY_NAME[name]
        unit = values.LIFE_UNITS.get(name)
        field = QuantityField(
            setting.dimension, title, minimum=setting.minimum, unit=unit, empty=empty
        )
        self.add_setting(name, title, field)
        return field

    def add_setting(self, name: str, title: str, field: QtGui.QWidget) -> None:
        self.add_row(name, title, field, _tip(name))
        self._bind(name, title, field)

    def add_point(self, name: str, title: str, empty: str) -> None:
        self._bind(name, title, self.add(PointField(name, title, empty, _tip(name))))

    def add_down(self) -> None:
        title = tr("Gravity pulls along")
        field = self.add(DirectionField("Down", title, _tip("Down")))
        self._bind("Down", title, field, BY_NAME["Down"].blank)

    def add_fold(self, name: str, title: str, body: Settings) -> None:
        """It starts open if it holds a value, so that nothing that was set is out of sight."""
        axis = self.panel.draft.axis
        given = (values.setting_value(axis, BY_NAME[each]) for each in body._names if axis)
        self.add(Fold(title, body), name).set_open(any(value is not None for value in given))

    def _bind(self, name: str, title: str, field: QtGui.QWidget, default: Any = None) -> None:
        setting, draft = BY_NAME[name], self.panel.draft

        def read() -> Any:
            value = values.setting_value(draft.axis, setting)
            return default if value is None else value

        def write(value: Any) -> None:
            argument = values.setting_argument(setting, value)
            if value is None and name in values.LIFE_UNITS:
                # The two share one argument, and emptying one must not empty the other.
                (other,) = (BY_NAME[each] for each in values.LIFE_UNITS if each != name)
                argument = values.setting_argument(other, values.setting_value(draft.axis, other))
            draft.edit(**{setting.argument: argument})

        self._names.append(name)
        Binding(self.panel, field, title, read, write, lambda: (draft.axis, name))


class OpenChoice(Choice):
    """Also shows a value that is not on its list, rather than the first one in its place."""

    def __init__(self, entries: list[tuple[Any, str]]) -> None:
        self._offered = entries
        super().__init__(entries)

    def offer(self, entries: list[tuple[Any, str]]) -> None:
        if entries != self._offered:
            self._offered = entries
            self.set_entries(entries)

    def set_value(self, value: object) -> None:
        if value is not None and value not in self._values:
            self._values.append(value)
            self.addItem(str(value))
        super().set_value(value)


def default_material() -> Choice:
    return OpenChoice([(None, tr("nothing")), *material_entries()])


def more_motion(panel: LivePanel) -> Settings:
    form = Settings(panel)
    form.add_quantity("Deceleration", tr("Deceleration"), tr("the same"))
    form.add_quantity("StrokeStart", tr("Stroke starts at"), tr("centred"))
    return form


def limits_page(panel: LivePanel) -> Settings:
    form = Settings(panel, 4)
    form.add_heading(tr("Required"))
    form.add_quantity("RequiredLifeHours", tr("Life as a time"), tr("none"))
    form.add_quantity("RequiredLife", tr("or as a distance"), tr("none"))
    form.add_quantity("RequiredSafety", tr("Static safety"), tr("maker's minimum"))
    form.add_heading(tr("Stiffness"))
    form.add_point("ToolPoint", tr("Tool point"), tr("none"))
    form.add_quantity("AllowedDeflection", tr("May deflect by"), tr("no limit"))
    form.add_fold("conditions", tr("Operating conditions"), _conditions(panel))
    form.add_fold("mounting", tr("Shafts and mounting"), _mounting(panel))
    form.add_space()
    return form


def _conditions(panel: LivePanel) -> Settings:
    form = Settings(panel)
    form.add_quantity("LoadFactor", tr("Load factor"), tr("by the speed"))
    form.add_quantity("LubricationFactor", tr("Lubrication factor"), tr("maker's rule"))
    form.add_quantity("Reliability", tr("Reliability"), "90")
    form.add_quantity("Temperature", tr("Temperature"), tr("room"))
    form.add_quantity("Gravity", tr("Gravity"), tr("Earth's"))
    form.add_quantity("DefaultDensity", tr("Assumed density"), tr("none"))
    return form


def _mounting(panel: LivePanel) -> Settings:
    form = Settings(panel)
    ends = [(None, tr("not known")), ("clamped", tr("clamped")), ("pinned", tr("pinned"))]
    form.add_setting("ShaftEnds", tr("Shaft ends"), Choice(ends))
    form.add_setting("ShaftTolerance", tr("Shaft fit"), TextField(tr("such as h6")))
    form.add_setting("HousingTolerance", tr("Housing fit"), TextField(tr("such as H7")))
    form.add_quantity("HardnessFactor", tr("Hardness factor"), tr("from the guide"))
    form.add_quantity("StaticHardnessFactor", tr("The same, static"), tr("from the guide"))
    form.add_quantity("BearingStiffness", tr("Bearing stiffness"), tr("left out"))
    return form


def _tip(name: str) -> str:
    """The property's tooltip, but where that names a unit that the field does not insist on."""
    return {
        "Temperature": tr("The operating temperature"),
        "BearingStiffness": tr("Of each bearing; if not set, it is left out of the deflection"),
        "DefaultDensity": local(BY_NAME["DefaultMaterial"].stored.tip),
    }.get(name) or local(BY_NAME[name].stored.tip)
