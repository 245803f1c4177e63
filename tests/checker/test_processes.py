"""FreeCAD crashes or hangs here through an add-on that the test puts in its own profile."""

import shutil
import signal
import subprocess
import time
from pathlib import Path

import pytest

FAULTY_ADD_ON = """
import FreeCAD

class Faults:
    def slotCreatedDocument(self, doc):
        import os, pathlib, time

        profile = pathlib.Path(os.environ["FREECAD_USER_HOME"])
        (profile / (doc.Name + ".pid")).write_text(str(os.getpid()))
        if doc.Name == "crashes":
            os.abort()
        if doc.Name == "quits":
            os._exit(0)
        if doc.Name == "hangs":
            time.sleep(100)

FreeCAD.addDocumentObserver(Faults())
"""


@pytest.fixture(autouse=True)
def faults(run, table):
    (run.profile / "Mod" / "Faults").mkdir(parents=True)
    (run.profile / "Mod" / "Faults" / "Init.py").write_text(FAULTY_ADD_ON)
    for name in ("crashes", "quits", "hangs"):
        shutil.copy(run.folder / table, run.folder / f"{name}.FCStd")


def hanging_process(run):
    return Path("/proc", (run.profile / "hangs.pid").read_text())


def test_a_crash_is_named_and_the_rest_are_checked(run, table):
    status, report = run.check("crashes.FCStd", "quits.FCStd", table)
    problems = [(problem["file"], problem["code"]) for problem in report["problems"]]
    assert problems == [("crashes.FCStd", "crash"), ("quits.FCStd", "crash")]
    assert (status, len(report["axes"])) == (2, 1)
    assert not list(run.temporary.iterdir())


def test_a_hang_ends_at_the_time_limit_and_shows_progress(run):
    done = run("check", "hangs.FCStd", "--timeout", "4")
    assert done.returncode == 2
    assert "hangs.FCStd: problem [timeout]" in done.stdout
    assert "working on hangs.FCStd" in done.stderr
    assert not hanging_process(run).exists()


def test_files_run_side_by_side_and_end_with_the_command(run, table):
    command = [run.program, "check", "hangs.FCStd", table, "--jobs", "2"]
    with subprocess.Popen(command, cwd=run.folder, env=run.environment) as process:
        deadline = time.monotonic() + 60
        while len(list(run.profile.glob("*.pid"))) < 2 and time.monotonic() < deadline:
            time.sleep(0.05)
        process.send_signal(signal.SIGTERM)
    assert (run.profile / "table.pid").exists()
    assert process.returncode == 130
    assert not hanging_process(run).exists()
    assert not list(run.temporary.iterdir())
