"""The half of scripts/pictures that runs in FreeCAD's window. It follows docs/tutorial.md."""

import os
import runpy
import sys
import traceback
from pathlib import Path

import FreeCAD
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from linearguides.gui import first_view

Window = runpy.run_path("tests/gui/driver.py")["Window"]
IMAGES = Path("docs/images")


def save_example(window, name):
    doc = runpy.run_path(f"examples/{name}.py")["build"]()
    look(window, doc)
    doc.saveAs(str(Path("examples", f"{name}.FCStd").resolve()))
    return doc


def look(window, doc, zoom=1.0):
    window.wait(0.5)
    first_view.frame(doc)
    camera = Gui.ActiveDocument.ActiveView.getCameraNode()
    camera.height = camera.height.getValue() / zoom


def shoot(window, name):
    Gui.Selection.clearSelection()
    window.main.statusBar().hide()
    window.wait(0.5)
    image = window.screenshot().convertToFormat(QtGui.QImage.Format_RGB888)
    image.save(str(IMAGES / f"{name}.png"), "png", 0)


def tutorial(window):
    FreeCAD.newDocument()
    window.run("NewAxis")
    window.type("search", "LM8UU")
    window.type("stroke", "400")
    window.type("mass", "2")
    shoot(window, "new-axis")
    window.press("Ok")
    window.until(window.has_panel)
    window.run("Axis")
    window.type("AllowedDeflection", "0.1")
    window.widget("findings")
    look(window, FreeCAD.ActiveDocument, 1.25)
    shoot(window, "axis")
    window.click("suggest")
    window.wait(1)
    window.click_row("suggestions", "LM12UU")
    shoot(window, "suggest")
    window.press("Close")


def main():
    sys.stdout = sys.__stdout__
    try:
        settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
        settings.SetBool("CreateBackupFiles", False)
        settings.SetBool("SaveThumbnail", False)
        IMAGES.mkdir(exist_ok=True)
        with Window() as window:
            if FreeCAD.Version()[0] != "0":
                save_example(window, "three_axis_assembly")
                return
            doc = save_example(window, "gantry")
            window.run("Check")
            look(window, doc, 1.2)
            shoot(window, "workbench")
            window.press("Close")
            FreeCAD.closeDocument(doc.Name)
            tutorial(window)
    except Exception:  # noqa: BLE001
        traceback.print_exc(file=sys.stdout)
    finally:
        sys.stdout.flush()
        os._exit(0)


QtCore.QTimer.singleShot(0, main)
