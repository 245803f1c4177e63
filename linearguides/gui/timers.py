"""Work that waits for a moment, or for the user to pause."""

from __future__ import annotations

from collections.abc import Callable

from PySide import QtCore


def one_shot(action: Callable[[], object], owner: QtCore.QObject | None = None) -> QtCore.QTimer:
    """It acts once after each `start`, but never after its owner is deleted."""
    timer = QtCore.QTimer(owner)
    timer.setSingleShot(True)
    timer.timeout.connect(action)
    return timer
