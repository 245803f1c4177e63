"""The workbench itself: what it loads, and its commands."""

import os


def test_freecad_starts_without_numpy_pint_or_catalog(window):
    loaded = set(os.environ["LINEARGUIDES_MODULES_AT_START"].split())
    assert "linearguides.gui.workbench" in loaded
    assert not loaded & {"numpy", "pint", "matplotlib", "linearguides.catalog"}
