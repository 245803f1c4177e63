"""`check --find-axes` on a table of bare solids: four LM8UU on two rods, under a plate."""

import pytest

from linearguides.checker.archive import sha256_of

OPTIONS = ("--find-axes", "--material", "aluminium", "--speed", "100 mm/s")
PLATE_KG = 100 * 140 * 10 * 2.7e-6
LM8UU_KG = 0.016
CRASHING_IMPORTER = "import os, Import\nImport.insert = lambda *_, **__: os.abort()\n"


@pytest.fixture
def solids(doc):
    import Part
    from FreeCAD import Vector

    def add(label, shape):
        obj = doc.addObject("Part::Feature", "Solid")
        obj.Label, obj.Shape = label, shape

    def rod(radius, length, x, y):
        return Part.makeCylinder(radius, length, Vector(x, y, 0), Vector(1, 0, 0))

    add("Base", Part.makeBox(400, 200, 10, Vector(0, -100, -40)))
    add("Plate", Part.makeBox(100, 140, 10, Vector(150, -70, 7.5)))
    for y in (-50, 50):
        add("Rod", rod(4, 400, 0, y))
        for x in (0, 380):
            add("Holder", Part.makeBox(20, 20, 36, Vector(x, y - 10, -30)).cut(rod(4, 400, 0, y)))
        for x in (150, 226):
            add("LM8UU", rod(7.5, 24, x, y).cut(rod(4, 24, x, y)))
    doc.recompute()
    return doc.Objects


@pytest.fixture
def step(run, solids):
    import Import

    Import.export(solids, str(run.folder / "Tür.STEP"))
    return "Tür.STEP"


def found(axis):
    [finding] = [finding for finding in axis["findings"] if finding["code"] == "found-axis"]
    return finding


def test_freecad_and_step_files_are_rated_alike_and_stay_as_they_are(run, doc, step):
    doc.saveAs(str(run.folder / "bare.FCStd"))
    before = {path: sha256_of(path) for path in run.folder.iterdir() if path.is_file()}
    status, report = run.check(".", *OPTIONS, "--acceleration", "2 m/s^2")
    assert (status, len(report["axes"])) == (0, 2)
    for axis in report["axes"]:
        assert found(axis)["objects"] == ["Plate"]
        assert axis["moving_mass_kg"] == pytest.approx(PLATE_KG + 4 * LM8UU_KG)
        assert axis["drive_force_n"] > 2 * PLATE_KG
        assert [bearing["designation"] for bearing in axis["bearings"]] == ["LM8UU"] * 4
    assert before == {path: sha256_of(path) for path in run.folder.iterdir() if path.is_file()}


def test_a_model_may_have_another_direction_up(run, step):
    [axis] = run.check(step, *OPTIONS, "--up", "Y")[1]["axes"]
    forces = [bearing["phases"][0]["force_n"] for bearing in axis["bearings"]]
    weight = 9.80665 * (PLATE_KG + 4 * LM8UU_KG)
    assert [sum(each) for each in zip(*forces, strict=True)] == pytest.approx(
        [0, -weight, 0], abs=1e-3
    )


def test_a_step_file_that_crashes_the_importer_is_read_as_bare_solids(run, step):
    (run.profile / "Mod/Faults").mkdir(parents=True)
    (run.profile / "Mod/Faults/Init.py").write_text(CRASHING_IMPORTER)
    report = run.check(step, *OPTIONS)[1]
    assert len(report["axes"][0]["bearings"]) == 4
    assert "step-without-names" in [finding["code"] for finding in report["findings"]]


def test_an_axis_that_the_file_has_is_not_doubled(run, table):
    report = run.check(table, *OPTIONS)[1]
    assert [axis["label"] for axis in report["axes"]] == ["Lift"]
    assert "options-unused" in [finding["code"] for finding in report["findings"]]


def test_finding_nothing_is_no_pass_and_says_why(run, doc, solids):
    for bushing in [obj for obj in solids if obj.Label.startswith("LM8UU")]:
        doc.removeObject(bushing.Name)
    doc.saveAs(str(run.folder / "rods.FCStd"))
    status, report = run.check("rods.FCStd", "--find-axes")
    [problem] = report["problems"]
    assert (status, problem["code"]) == (2, "no-axis")
    assert "bearing" in problem["message"]


def test_what_cannot_work_is_refused(run, step):
    assert "--find-axes" in run("check", step).stdout
    assert "Add that option" in run("check", step, "--speed", "1 m/s").stderr
    assert "never changes" in run("check", step, "--find-axes", "--annotate").stderr
    (run.folder / "cut.stp").write_bytes((run.folder / step).read_bytes()[:5000])
    (run.folder / "text.stp").write_text("Hello")
    problems = run.problems("cut.stp", "text.stp", "--find-axes")
    assert problems == [("cut.stp", "damaged-file"), ("text.stp", "not-freecad")]


def test_only_what_was_saved_unfinished_is_recomputed(doc, tmp_path):
    import FreeCAD

    from linearguides.checker.worker.found_axes import keep_as_saved

    for name in ("Finished", "Unfinished"):
        doc.addObject("Part::Box", name)
    doc.recompute()
    doc.Unfinished.Length = 20
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    copy.Finished.touch()  # As opening does to links and joints.
    keep_as_saved(copy)
    assert (copy.recompute(), copy.Unfinished.Shape.Volume) == (1, pytest.approx(2000))
