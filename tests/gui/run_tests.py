"""Runs pytest in FreeCAD's window and writes down each outcome. See conftest.py."""

import faulthandler
import json
import os
import sys
from pathlib import Path

from PySide import QtCore

FOLDER = Path(os.environ["LINEARGUIDES_TEST_FOLDER"])
TEST_TIME_LIMIT_S = 180
STANDARD_ERROR = 2

# Before any test imports anything: what starting FreeCAD with the add-on has loaded.
os.environ["LINEARGUIDES_MODULES_AT_START"] = " ".join(sys.modules)


class Recorder:
    def pytest_runtest_logstart(self):
        self.outcome = ("passed", "")
        faulthandler.dump_traceback_later(TEST_TIME_LIMIT_S, exit=True, file=STANDARD_ERROR)

    def pytest_runtest_logreport(self, report):
        if not report.passed:
            outcome = "failed" if self.outcome[0] == "failed" else report.outcome
            self.outcome = (outcome, f"{self.outcome[1]}{report.longreprtext}\n")

    def pytest_runtest_logfinish(self, nodeid):
        with (FOLDER / "results.jsonl").open("a") as results:
            print(json.dumps([nodeid, self.outcome]), file=results)


def main():
    try:
        import pytest

        faulthandler.enable(file=STANDARD_ERROR)
        # pytest must leave Python's output alone: FreeCAD sends errors to the Report view there.
        sys.stdout = sys.__stdout__
        options = ["--capture=no", "--tb=short", "-p", "no:faulthandler", "-p", "no:warnings"]
        pytest.main([*options, *json.loads((FOLDER / "tests.json").read_text())], [Recorder()])
    finally:
        sys.stdout.flush()
        os._exit(0)


QtCore.QTimer.singleShot(0, main)
