"""Where the add-on's data lies: beside the package in a clone, inside it in a wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent
CATALOG = ROOT / "catalog"
ICONS = ROOT / "icons"
