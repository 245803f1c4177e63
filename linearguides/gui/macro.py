"""Runs the window's changes as macro lines, so that the Python console shows what was done."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui as Gui

_RESULT = "lg_result"


class Code(str):
    """An argument that is Python source already."""


def call(function: str, *arguments: object, **keywords: object) -> None:
    """Run ``lg.function(...)``."""
    Gui.doCommand(expression(function, *arguments, **keywords))


def ask(function: str, *arguments: object, **keywords: object) -> Any:
    """Run ``lg.function(...)`` and return its result."""
    Gui.doCommand(f"{_RESULT} = {expression(function, *arguments, **keywords)}")
    return vars(sys.modules["__main__"]).pop(_RESULT)


def assign(obj: FreeCAD.DocumentObject, name: str, value: object) -> None:
    Gui.doCommand(f"{source(obj)}.{name} = {source(value)}")


def remove(obj: FreeCAD.DocumentObject) -> None:
    Gui.doCommand(f"{source(obj.Document)}.removeObject({obj.Name!r})")


def recompute(doc: FreeCAD.Document) -> None:
    if any("Touched" in obj.State for obj in doc.Objects):
        Gui.doCommand(f"{source(doc)}.recompute()")


def given(**keywords: object) -> dict[str, Any]:
    """The keywords that have a value, which keeps a macro line short."""
    return {name: value for name, value in keywords.items() if value is not None}


def expression(function: str, *arguments: object, **keywords: object) -> Code:
    plain = {name: value for name, value in keywords.items() if name.isidentifier()}
    others = {name: value for name, value in keywords.items() if name not in plain}
    parts = [*map(source, arguments), *(f"{name}={source(value)}" for name, value in plain.items())]
    if others:
        parts.append(f"**{source(others)}")
    return Code(f"lg.{function}({', '.join(parts)})")


def source(value: Any) -> str:
    """Python source that gives the value. A user's text only ever appears as a string literal."""
    if isinstance(value, Code):
        return value
    if isinstance(value, FreeCAD.Document):
        is_active = value == FreeCAD.ActiveDocument
        return "App.ActiveDocument" if is_active else f"App.getDocument({value.Name!r})"
    if isinstance(value, FreeCAD.DocumentObject):
        return f"{source(value.Document)}.getObject({value.Name!r})"
    if isinstance(value, FreeCAD.Placement):
        rotation = ", ".join(map(source, value.Rotation.Q))
        return f"App.Placement(App.Vector{source(value.Base)}, App.Rotation({rotation}))"
    if isinstance(value, (tuple, FreeCAD.Vector)):
        if len(value) == 2 and isinstance(value[0], FreeCAD.DocumentObject) and value[1] == "":
            return source(value[0])
        return f"({', '.join(map(source, value))}{',' if len(value) == 1 else ''})"
    if isinstance(value, list):
        return f"[{', '.join(map(source, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key!r}: {source(item)}' for key, item in value.items())}}}"
    if isinstance(value, float):
        return f"{value + 0.0:.15g}"
    return repr(str(value) if isinstance(value, str) else value)


def start() -> None:
    """Every command starts with the import, so that a recorded macro runs by itself."""
    Gui.doCommand("import linearguides as lg")


def end(*, keep: bool) -> None:
    FreeCAD.closeActiveTransaction(not keep)


@contextmanager
def undo_step(name: str) -> Iterator[None]:
    FreeCAD.setActiveTransaction(name, True)
    start()
    succeeded = False
    try:
        yield
        succeeded = True
    finally:
        end(keep=succeeded)
