import pytest

from linearguides import catalog
from linearguides.catalog.library import Library


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Loads text or bytes as a catalog file, and gives its parts. They are forgotten after."""
    monkeypatch.setattr(catalog, "_library", Library())

    def load_file(content, name="mine.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return catalog.load_catalog(tmp_path / name)

    return load_file
