"""Sentences in the user's language, from the Qt translation files beside this module."""

from __future__ import annotations

import re
from pathlib import Path

import FreeCADGui as Gui
from PySide import QtCore

from linearguides.errors import Error
from linearguides.text import Text
from linearguides.wording.settings import in_words

CONTEXT = "LinearGuides"
FOLDER = Path(__file__).resolve().parent / "translations"


def install() -> None:
    """Make FreeCAD load the translation for its language, now and whenever that changes."""
    Gui.addLanguagePath(str(FOLDER))
    Gui.updateLocale()


def tr(template: str, /, **values: object) -> str:
    """A sentence of the window itself. Give the template as a literal, as for a Text."""
    return local(Text(template, **values))


def local(text: str) -> str:
    """A Text from any layer, in the window's words and language. Any other string stays as is."""
    if not isinstance(text, Text):
        return text
    return in_words(text, (), lookup, local_numeral)


def local_numeral(numeral: str) -> str:
    """With the user's decimal mark, and thousands that do not come apart at the end of a line."""
    return re.sub(r" (?=\d)", "\u202f", numeral).replace(".", QtCore.QLocale().decimalPoint())


def message_of(error: Exception) -> str:
    """What an Error says, translated."""
    return local(error.args[0]) if error.args and isinstance(error.args[0], str) else str(error)


def value_in(error: Error, name: str) -> object:
    """What fills this placeholder of its message, if it has one."""
    return error.args[0].values.get(name) if isinstance(error.args[0], Text) else None


def reworded(error: Error, name: str, value: str) -> Error:
    """With another value for a placeholder, such as a field's title for a macro's argument."""
    if value_in(error, name) is None:
        return error
    return Error(Text(error.args[0].template, **error.args[0].values | {name: value}))


def lookup(template: str) -> str:
    # Some versions of PySide garble a source text outside ASCII that has no translation.
    found = QtCore.QCoreApplication.translate(CONTEXT, template)
    return found or template


if hasattr(Gui, "updateLocale"):
    install()
