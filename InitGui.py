"""Registers the workbench. FreeCAD runs this file when its window opens."""

import FreeCADGui

from linearguides.gui.workbench import LinearGuidesWorkbench

FreeCADGui.addWorkbench(LinearGuidesWorkbench())
