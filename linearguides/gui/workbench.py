"""The workbench. FreeCAD imports this module at every start, so it loads nothing heavy."""

import FreeCADGui as Gui

from linearguides.paths import ICONS


class LinearGuidesWorkbench(Gui.Workbench):
    MenuText = "Linear Guides"
    ToolTip = "Insert linear bearings and guides, and check their life and safety"
    Icon = str(ICONS / "LinearGuides.svg")

    def Initialize(self) -> None:
        from linearguides.gui import commands, preferences_page

        commands.register()
        preferences_page.register()
        self.appendToolbar(self.MenuText, commands.TOOLBAR)
        self.appendMenu(self.MenuText, commands.MENU)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
