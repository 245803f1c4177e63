"""The half of setup.sh's run_in_freecad that runs inside freecadcmd."""

import os
import runpy
import sys
import traceback
from pathlib import Path

profile = Path(os.environ["FREECAD_USER_HOME"])
script, *arguments = (profile / "command").read_text().splitlines()
try:
    names = runpy.run_path(script) if script.endswith(".py") else vars(__import__(script))
    status = int(names["main"](arguments))
except Exception:  # noqa: BLE001
    traceback.print_exc()
    status = 1
(profile / "status").write_text(str(status))
sys.stdout.flush()
sys.exit(status)
