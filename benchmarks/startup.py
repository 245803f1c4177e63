"""Runs in a new FreeCAD window without the add-on, and times what its start-up files add."""

import json
import os
import sys
import time
from pathlib import Path

import FreeCAD
import FreeCADGui

root = Path(__file__).resolve().parents[1]
before = set(sys.modules)
start = time.perf_counter()
sys.path.insert(0, str(root))
FreeCAD.Metadata(str(root / "package.xml"))
for name in ("Init.py", "InitGui.py"):
    given = {"FreeCAD": FreeCAD, "FreeCADGui": FreeCADGui, "Workbench": FreeCADGui.Workbench}
    exec(compile((root / name).read_text(), name, "exec"), given)
elapsed = time.perf_counter() - start

heavy = sorted((sys.modules.keys() - before) & {"numpy", "pint", "linearguides.catalog"})
if "LinearGuidesWorkbench" in FreeCADGui.listWorkbenches():
    Path(os.environ["RESULT"]).write_text(json.dumps({"seconds": elapsed, "heavy": heavy}))
os._exit(0)
