import re

import pytest

from linearguides.checker.archive import sha256_of
from linearguides.checker.job import Refusal
from linearguides.checker.writeback import write_back
from tests.checker.running import TABLE_SAFETY, edit_document, entries_of
from tests.gui.launch import run_in_window

IN_THE_WINDOW = """
import os, traceback
import FreeCAD
os.chdir(os.environ["FOLDER"])
try:
    doc = FreeCAD.openDocument(os.path.abspath("table.FCStd"))
    view = doc.Load.ViewObject
    {}
except Exception:
    open("seen.txt", "w").write(traceback.format_exc())
os._exit(0)
"""
PAINT = """
    view.DiffuseColor = [(1.0, 0.0, 0.0)] * 5 + [(0.0, 0.0, 1.0)]
    view.LineWidth = 7
    view.Visibility = True
    doc.Load.Width = 1000
    doc.save()
"""
LOOK = """
    faces = [tuple(colour[:3]) for colour in view.DiffuseColor]
    open("seen.txt", "w").write(repr((faces[0], faces[5], view.LineWidth, view.Visibility)))
"""


def stored_safety(path):
    text = entries_of(path)["Document.xml"].decode()
    return min(map(float, re.findall(r'name="StaticSafety"[^>]*>\s*<Float value="([^"]*)', text)))


def in_the_window(run, lines):
    (run.folder / "steps.py").write_text(IN_THE_WINDOW.format(lines.strip()))
    run_in_window(run.folder / "steps.py", 120, FOLDER=str(run.folder))


def test_results_are_written_and_the_view_is_kept(run, table):
    in_the_window(run, PAINT)
    path = run.folder / table
    view = entries_of(path)["GuiDocument.xml"]
    assert stored_safety(path) == pytest.approx(TABLE_SAFETY, rel=0.003)

    safety = run.check(table, "--annotate")[1]["axes"][0]["static_safety"]
    assert safety < 0.8 * TABLE_SAFETY
    assert stored_safety(path) == pytest.approx(safety)
    assert entries_of(path)["GuiDocument.xml"] == view
    in_the_window(run, LOOK)
    seen = (run.folder / "seen.txt").read_text()
    assert seen == repr(((1.0, 0.0, 0.0), (0.0, 0.0, 1.0), 7.0, True))


def test_links_and_permissions_stay_and_requirements_are_not_stored(run, table):
    path = run.folder / table
    path.chmod(0o664)
    (run.folder / "alias.FCStd").symlink_to(table)
    inode = path.stat().st_ino
    assert run.check("alias.FCStd", "--annotate", "--required-safety", "50")[0] == 1
    assert path.stat().st_ino != inode
    assert path.stat().st_mode & 0o777 == 0o664
    assert (run.folder / "alias.FCStd").is_symlink()
    assert sorted(each.name for each in run.folder.glob("*.*") if each.is_file()) == [
        "alias.FCStd",
        table,
    ]
    assert not list(run.folder.glob(".linearguides-*"))
    assert run.check(table)[0] == 0


class Foreign:
    """The proxy of an add-on that the checker's FreeCAD does not have."""


def from_a_newer_freecad(path, doc):
    edit_document(path, lambda text: re.sub(r'ProgramVersion="[^"]*', 'ProgramVersion="9.1R', text))


def with_another_add_on(path, doc):
    doc.addObject("App::FeaturePython", "Screw").Proxy = Foreign()
    doc.save()


def with_an_unknown_property(path, doc):
    doc.Load.addProperty("App::PropertyPercent", "Future", "Base")
    doc.save()
    edit_document(path, lambda text: text.replace("App::PropertyPercent", "App::PropertyFuture"))


def read_only(path, doc):
    path.chmod(0o444)


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (from_a_newer_freecad, "FreeCAD 9.1 wrote it"),
        (with_another_add_on, "could not load Screw"),
        (with_an_unknown_property, "could not load Load (App::PropertyFuture)"),
        (read_only, "read-only"),
    ],
)
def test_a_refusal_leaves_the_file(run, table, doc, spoil, reason):
    path = run.folder / table
    spoil(path, doc)
    before = path.read_bytes()
    status, report = run.check(table, "--annotate")
    assert status == 2
    assert reason in report["problems"][0]["message"]
    assert path.read_bytes() == before


def test_a_file_that_changed_meanwhile_is_not_overwritten(tmp_path, table, doc):
    path = tmp_path / table
    opened = sha256_of(path)
    doc.saveCopy(str(tmp_path / "saved.FCStd"))
    edit_document(path, lambda text: text.replace("Lift", "Hoist"))
    with pytest.raises(Refusal, match="changed in the meantime"):
        write_back(path, tmp_path / "saved.FCStd", opened)
    assert b"Hoist" in entries_of(path)["Document.xml"]
    assert not list(tmp_path.glob(".linearguides-*"))
