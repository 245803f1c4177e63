"""The macro interface: ``import linearguides as lg``. See docs/macros.md.

Each name loads on first use, so importing the package costs nothing and needs no FreeCAD.
"""

import importlib
import sys
from typing import Any

from linearguides.errors import Error

__version__ = "0.1.0"

_MODULES = {
    "catalog": ("find", "parts", "load_catalog"),
    "document.insertion": ("insert", "edit_part", "order_code"),
    "document.existing": (
        "adopt",
        "set_mass",
        "clear_mass",
        "propose_designations",
        "find_axes",
        "materials",
    ),
    "document.editing": ("add_axis", "edit_axis"),
    "document.loading": ("add_force", "add_mass", "add_support", "set_duty_cycle"),
    "document.new_axis": ("new_axis",),
    "document.checking": ("check", "export"),
    "document.swapping": ("suggest", "apply_suggestion"),
    "document.hole_transfer": ("transfer_holes",),
    "document.drawing": ("add_to_drawing",),
    "document.bill": ("bill_of_materials", "add_bill_spreadsheet"),
    "document.repair": ("repair",),
}
_HOMES = {name: module for module, names in _MODULES.items() for name in names}

__all__ = ["Error"]
__all__ += list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'linearguides' has no attribute '{name}'")
    if "FreeCAD" in sys.modules:
        importlib.import_module("linearguides.document")  # Registers the user's catalog folder.
    return getattr(importlib.import_module(f"linearguides.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
