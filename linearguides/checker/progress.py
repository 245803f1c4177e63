"""Tells on standard error how far a long run has got. A short one stays silent."""

from __future__ import annotations

import shutil
import sys
import time
from collections.abc import Sequence

from linearguides.report.figures import printable

_QUIET_S = 3.0
_LOG_INTERVAL_S = 30.0


class Progress:
    """A terminal gets one line that is rewritten; a log gets a line when something has changed."""

    def __init__(self, total: int) -> None:
        self._total = total
        self._start = time.monotonic()
        self._on_terminal = sys.stderr.isatty()
        self._shown: tuple[int, int] | None = None
        self._width = 0

    def show(self, done: int, current: Sequence[str]) -> None:
        elapsed = time.monotonic() - self._start
        state = (done, int(elapsed / (1.0 if self._on_terminal else _LOG_INTERVAL_S)))
        if elapsed < _QUIET_S or state == self._shown or not current:
            return
        self._shown = state
        files = printable(", ".join(current))
        line = f"{done} of {self._total} done after {elapsed:.0f} s; working on {files}"
        if self._on_terminal:
            self._rewrite(line[: shutil.get_terminal_size().columns - 1])
        else:
            print(line, file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._width:
            self._rewrite("")

    def _rewrite(self, line: str) -> None:
        print(f"\r{line:{self._width}}\r", end="", file=sys.stderr, flush=True)
        self._width = len(line)
