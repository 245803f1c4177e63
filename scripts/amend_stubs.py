"""Amends the installed freecad-stubs, which are generated from C++ and leave things out.

A copy as published is kept, since users' macros are checked against that.
"""

import re
import shutil
import sys
import sysconfig
from pathlib import Path

# An object gets its properties while FreeCAD runs, so no stub can list them.
PROPERTIES = (
    "def __getattr__(self, name: str) -> typing.Any: ...",
    "def __setattr__(self, name: str, value: typing.Any) -> None: ...",
)
MEMBERS = {
    ("FreeCAD", "DocumentObject"): PROPERTIES,
    ("FreeCADGui", "ViewProviderDocumentObject"): PROPERTIES,
    ("FreeCAD.Base", "Vector"): (
        "def __iter__(self) -> typing.Iterator[float]: ...",
        "def __len__(self) -> int: ...",
        "def __getitem__(self, index: int) -> float: ...",
    ),
}
# What these return depends on their arguments' values. PyObjectBase stands for "not known".
RETURNS = {
    "FreeCAD": "getSubObject|getLinkedObject|getPropertyByName|Proxy|ViewObject",
    "FreeCAD.Base": "multiply",
    "Part": "getShape",
}


def stub_of(module: str) -> Path:
    package, _, name = module.partition(".")
    return Path(sysconfig.get_path("purelib"), f"{package}-stubs", f"{name or '__init__'}.pyi")


def replace(module: str, pattern: str, text: str) -> None:
    amended, count = re.subn(pattern, text, stub_of(module).read_text(), flags=re.MULTILINE)
    assert count, (module, pattern)
    stub_of(module).write_text(amended)


for package in ("FreeCAD", "FreeCADGui", "Part"):
    shutil.copytree(stub_of(package).parent, Path(sys.prefix, "published-stubs", package))
for (module, name), members in MEMBERS.items():
    replace(module, rf"^class {name}\b.*\n", r"\g<0>" + "".join(f"    {m}\n" for m in members))
for module, names in RETURNS.items():
    replace(module, rf"^( *def (?:{names})\(.*\)) -> .*?:", r"\1 -> typing.Any:")
for module in ("FreeCAD", "Part"):
    replace(module, r"(?<!\()\bFreeCAD\.PyObjectBase\b", "typing.Any")
replace("FreeCAD", r"^(def listDocuments\(.*\)) -> .*?:", r"\1 -> dict[str, Document]:")
