"""freecadcmd swallows exceptions, so prove that a failure still fails the run."""

import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).resolve().parents[1] / "scripts" / "test"


@pytest.mark.parametrize(
    ("body", "passes"),
    [
        ("import FreeCAD; assert FreeCAD.newDocument().Objects == []", True),
        ("assert 1 == 2", False),
        ("import os; os._exit(0)", False),
    ],
)
def test_the_exit_status_follows_the_tests(tmp_path, body, passes):
    case = tmp_path / "test_case.py"
    case.write_text(f"def test_case():\n    {body}\n")
    run = subprocess.run([SCRIPT, case], capture_output=True, text=True, timeout=300, check=False)
    assert (run.returncode == 0) == passes, run.stdout + run.stderr
