"""Collects the templates of Text and tr into Qt's .ts files. Run it through scripts/translate.

Qt's own lupdate cannot do that, since it finds only calls that name their context.
"""

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

PACKAGE = Path(__file__).resolve().parents[1] / "linearguides"
FOLDER = PACKAGE / "gui" / "translations"


def templates() -> list[str]:
    """In the order of the source, so that a translator meets related sentences together."""
    found = []
    for path in sorted(PACKAGE.rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Text", "tr")
        ]
        calls.sort(key=lambda call: (call.lineno, call.col_offset))
        found += [call.args[0].value for call in calls if isinstance(call.args[0], ast.Constant)]
    return list(dict.fromkeys(found))


def translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def update(path: Path) -> None:
    """Keeps the translations that are still needed, and the file's note on who made them."""
    known = translations(path) if path.exists() else {}
    note = ElementTree.parse(path).findtext("extra-origin") if path.exists() else None
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    if note:
        ElementTree.SubElement(root, "extra-origin").text = note
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "LinearGuides"
    ElementTree.indent(root, "")
    context[0].tail = "\n"
    for template in templates():
        message = ElementTree.SubElement(context, "message")
        message.tail = "\n"
        ElementTree.SubElement(message, "source").text = template
        state = {} if known.get(template) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(template)
    text = ElementTree.tostring(root, "unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{text}\n', "utf-8")


if __name__ == "__main__":
    started = [FOLDER / f"LinearGuides_{language}.ts" for language in sys.argv[1:]]
    for each in {*FOLDER.glob("*.ts"), *started}:
        update(each)
