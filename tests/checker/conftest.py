import shutil
import subprocess

import FreeCAD
import pytest

from tests.checker.running import PROJECT, Command, User, build_table

SHIPPED = ("linearguides", "catalog", "icons", "scripts", "examples")
TOP_FILES = ("Init.py", "InitGui.py", "package.xml", "pyproject.toml", "README.md", "LICENSE")


@pytest.fixture
def run(tmp_path):
    """scripts/linearguides in an empty folder, with a FreeCAD profile that has no add-on."""
    return Command(tmp_path)


@pytest.fixture(scope="session")
def saved_table(tmp_path_factory):
    path = tmp_path_factory.mktemp("table") / "table.FCStd"
    doc = FreeCAD.newDocument()
    build_table(doc)
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    return path


@pytest.fixture
def table(saved_table, tmp_path, request):
    """The name of a file with an axis that passes. A test that takes `doc` has it open there."""
    path = shutil.copy(saved_table, tmp_path)
    if "doc" in request.fixturenames:
        request.getfixturevalue("doc").load(path)
    return saved_table.name


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    folder = tmp_path_factory.mktemp("repository")
    for name in SHIPPED:
        shutil.copytree(PROJECT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in TOP_FILES:
        shutil.copy(PROJECT / name, folder)
    git = ["git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for arguments in (["init", "-qb", "main"], ["add", "."], ["commit", "-qm", "Test"]):
        subprocess.run([*git, *arguments], check=True, capture_output=True)
    return folder


@pytest.fixture
def user(tmp_path, repository):
    return User(tmp_path, repository)
