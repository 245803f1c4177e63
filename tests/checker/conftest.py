import pytest

from tests.checker.running import Command, build_table


@pytest.fixture
def run(tmp_path):
    """scripts/linearguides in an empty folder, with a FreeCAD profile that has no add-on."""
    return Command(tmp_path)


@pytest.fixture
def table(doc, tmp_path):
    """The name of a file with an axis that passes. Its document stays open as `doc`."""
    build_table(doc)
    doc.saveAs(str(tmp_path / "table.FCStd"))
    return "table.FCStd"
