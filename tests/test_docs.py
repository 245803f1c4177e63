"""The manual's Python examples run, and its links and tables match the product."""

import re
from pathlib import Path

import pytest

import linearguides as lg
from linearguides.document.live import result_cache
from linearguides.document.settings import SETTINGS

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", filter(examples, PAGES), ids=lambda page: page.name)
def test_the_python_examples_run(doc, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in examples(page):
        exec(compile(example, page.name, "exec"), names)
    assert "report" not in names or names["report"].passed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / (name or page.name)
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_the_reference_names_every_call_and_setting():
    reference = (ROOT / "docs" / "macros.md").read_text()
    wanted = [f"`{name}(" for name in lg.__all__ if name.islower()]
    wanted += [f"`{word}`" for setting in SETTINGS for word in (setting.argument, setting.name)]
    assert [word for word in wanted if word not in reference] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_the_manual_lists_every_finding_and_no_other():
    calls = r'\b(?:finding|Finding|Kind|_past_limit)\(\s*"([a-z-]+)"'
    sources = [path for path in ROOT.glob("linearguides/**/*.py") if "checker" not in path.parts]
    codes = {code for path in sources for code in re.findall(calls, path.read_text())}
    first_cells = re.findall(
        r"^\| (`.*?) \|", (ROOT / "docs/findings.md").read_text(), re.MULTILINE
    )
    listed = re.findall(r"`([a-z-]+)`", " ".join(first_cells))
    assert set(listed) == codes | {result_cache.CANNOT_RATE}
