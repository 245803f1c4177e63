"""Runs every test that takes the `window` fixture inside FreeCAD's real window.

The first such test starts one FreeCAD under Xvfb, with a profile of its own. That runs all the
selected ones, and each then reports here what happened there.
"""

import json
import tempfile
from pathlib import Path

import FreeCAD
import pytest

from tests.gui.launch import run_in_window

TIME_LIMIT_S = 900
OUTCOMES = pytest.StashKey[dict]()


@pytest.fixture
def window():
    """The main window, with the workbench active. The test fails if the Report view shows text."""
    if not FreeCAD.GuiUp:
        yield None
        return
    from tests.gui.driver import Window

    with Window() as driver:
        yield driver


def needs_window(item):
    return "window" in getattr(item, "fixturenames", ())


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    if FreeCAD.GuiUp or not needs_window(pyfuncitem):
        return None
    session = pyfuncitem.session
    if OUTCOMES not in session.stash:
        session.stash[OUTCOMES] = run_all([i.nodeid for i in session.items if needs_window(i)])
    outcome, details = session.stash[OUTCOMES][pyfuncitem.nodeid]
    if outcome == "skipped":
        pytest.skip(details)
    if outcome != "passed":
        pytest.fail(details, pytrace=False)
    return True


def run_all(tests):
    """The outcome and its details for each test. One that never finished has failed."""
    with tempfile.TemporaryDirectory() as folder:
        selection, results = Path(folder, "tests.json"), Path(folder, "results.jsonl")
        selection.write_text(json.dumps(tests))
        results.touch()
        output = run_in_window(
            Path(__file__).with_name("run_tests.py"), TIME_LIMIT_S, LINEARGUIDES_TEST_FOLDER=folder
        )
        finished = dict(json.loads(line) for line in results.read_text().splitlines())
    lost = ("failed", f"FreeCAD ended before this test did:\n{output[-4000:]}")
    return {test: finished.get(test, lost) for test in tests}
