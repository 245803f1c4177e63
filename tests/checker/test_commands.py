import csv
import json

import pytest

import linearguides as lg
from tests.checker.running import TABLE_LIFE_KM

OWN_BUSHING = """designation,maker,kind,diameter [mm],length [mm],outer_diameter [mm],\
dynamic_rating [N],static_rating [N],rating_distance [km]
OWN 8,Workshop,bushing,8,24,15,260,400,50
"""


def test_catalog_lists_matches_and_offers_near_ones(run):
    [part] = json.loads(run("catalog", "mgn12h", "--json", "-").stdout)["parts"][:1]
    assert (part["designation"], part["dynamic_rating_n"]) == ("MGN12H", 3720)
    missed = run("catalog", "LGBCH 26 FN")
    assert (missed.returncode, missed.stdout) == (1, "")
    assert "LGBCH 25 FN" in missed.stderr


def test_the_users_own_catalog_counts(run):
    folder = run.profile / "LinearGuides" / "catalog"
    folder.mkdir(parents=True)
    (folder / "own.csv").write_text(OWN_BUSHING)
    done = run("catalog", "workshop")
    assert "OWN 8" in done.stdout, done.stderr


def test_catalog_works_without_freecad(run):
    done = run("catalog", "lm8uu", "--freecad", "nowhere")
    assert done.returncode == 0
    assert "outer diameter 15, length 24\nSource: THK" in done.stdout
    assert "left out" in done.stderr


def test_suggest_keeps_to_the_requirements(run, table):
    before = (run.folder / table).read_bytes()
    done = run("suggest", table, "--required-life", "13000 km", "--json", "all.json")
    [axis] = json.loads((run.folder / "all.json").read_text())["axes"]
    lives = {part["designation"]: part["life_km"] for part in axis["suggestions"]}
    assert min(filter(None, lives.values())) >= 13_000
    assert lives["LGBCH 30 FN"] == pytest.approx(TABLE_LIFE_KM, rel=0.03)
    assert next(iter(lives)) in done.stdout
    assert (run.folder / table).read_bytes() == before


def test_suggest_says_when_nothing_passes(run, table):
    done = run("suggest", table, "--required-safety", "5000")
    assert done.returncode == 1
    assert "safety-too-low" in done.stdout
    done = run("suggest", table, "--axis", "Z")
    assert done.returncode == 2
    assert "Lift" in done.stderr


def test_bom_writes_csv(run, table):
    carriages, rails = csv.DictReader(run("bom", table, "--csv", "-").stdout.splitlines())
    assert (carriages["quantity"], rails["quantity"], rails["length [mm]"]) == ("4", "2", "1600")
    assert float(carriages["total_mass [kg]"]) == pytest.approx(4 * lg.find("LGBCH 30 FN").mass_kg)


def test_without_a_command_it_lists_them(run):
    done = run()
    assert (done.returncode, "search the catalog" in done.stderr) == (2, True)
