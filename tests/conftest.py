import pytest


@pytest.fixture
def doc():
    """An empty document with undo. Every document that the test opens is closed after it."""
    import FreeCAD

    document = FreeCAD.newDocument()
    document.UndoMode = 1
    yield document
    while FreeCAD.listDocuments():
        FreeCAD.closeDocument(next(iter(FreeCAD.listDocuments())))
