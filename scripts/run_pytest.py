"""Runs pytest inside freecadcmd, for scripts/test."""

import os
import sys
from pathlib import Path

import pytest

profile = Path(os.environ["FREECAD_USER_HOME"])
arguments = [line for line in (profile / "arguments").read_text().splitlines() if line]
status = int(pytest.main(arguments))
(profile / "status").write_text(str(status))
sys.stdout.flush()
sys.exit(status)
