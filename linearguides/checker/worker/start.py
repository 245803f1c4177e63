"""The script that freecadcmd runs, copied beside a job.

It loads the package that asked for the job from its own place, so that neither another installed
copy nor the libraries of the command's Python come into FreeCAD. FreeCAD restores a document's
objects from any package that is already loaded.
"""

import faulthandler
import gc
import importlib.util
import json
import os
import sys
import traceback
from pathlib import Path


def load_package(folder: Path) -> None:
    for name in [name for name in sys.modules if name.partition(".")[0] == "linearguides"]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location("linearguides", folder / "__init__.py")
    assert spec and spec.loader
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])


def start(folder: Path) -> None:
    order = json.loads((folder / "job.json").read_bytes())
    # This watchdog needs no help from Python's interpreter, which a hang in C++ would block.
    faulthandler.dump_traceback_later(order["give_up_after_s"], file=2, exit=True)
    gc.set_threshold(100_000)  # Nearly all that this short process makes is kept.
    load_package(Path(order["package"]))
    from linearguides.checker.worker.serving import serve

    serve(order["job"], folder)


if __name__ in ("linearguides_start", "__main__"):
    status = 0
    try:
        start(Path(__file__).absolute().parent)
    except BaseException:  # noqa: BLE001 (FreeCAD would run the script a second time)
        traceback.print_exc()
        status = 1
    sys.stdout.flush()
    sys.stderr.flush()
    # An orderly exit would rewrite the user's settings, from several processes at once.
    os._exit(status)
