"""An axis's results as an SVG table for a drawing."""

from __future__ import annotations

from html import escape
from itertools import accumulate
from textwrap import wrap

from linearguides.report import figures
from linearguides.sizing.result import AxisResult

# In tenths of a millimetre.
_FONT = 30
_LETTER = 19
_ROW = 60
_PAD = 15
_MOST_FINDINGS = 4


def table_svg(axis: AxisResult) -> str:
    rows = [figures.BEARING_HEADER, *map(figures.bearing_cells, axis.bearings)]
    widths = [_LETTER * max(map(len, column)) + 2 * _PAD for column in zip(*rows, strict=True)]
    edges = [0, *accumulate(widths)]
    title = wrap(f"{axis.label}: {figures.worded(axis.headline, axis)}", edges[-1] // _LETTER)
    facts = [" ".join(pair) for pair in figures.axis_figures(axis)]
    notes = ["; ".join(facts[start : start + 4]) for start in range(0, len(facts), 4)]
    findings = figures.worst_first(axis.findings)
    for finding in findings[:_MOST_FINDINGS]:
        if finding.severity != "note" and finding.message not in axis.headline:
            notes += wrap(figures.worded(finding.message, axis), edges[-1] // _LETTER)
    if (more := sum(each.severity != "note" for each in findings) - _MOST_FINDINGS) > 0:
        notes.append(f"The report has {figures.counted(more, 'more finding', 'more findings')}.")
    top = len(title)
    bottom = _ROW * (len(rows) + top)
    width = max(edges[-1], *(_LETTER * len(line) for line in (*title, *notes))) + 4
    height = bottom + _ROW * len(notes)

    texts = [_text(0, number, line, "bold") for number, line in enumerate(title)]
    for number, row in enumerate(rows, start=top):
        texts += [_text(x, number, cell) for x, cell in zip(edges, row, strict=False)]
    texts += [_text(0, len(rows) + number, line) for number, line in enumerate(notes, start=top)]
    lines = [f"M0 {_ROW * number}H{edges[-1]}" for number in range(top, len(rows) + top + 1)]
    lines += [f"M{x} {_ROW * top}V{bottom}" for x in edges]
    # FreeCAD 1.0 takes the size from the width, and 1.1 from the viewBox.
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width / 10}mm" height="{height / 10}mm" '
        f'viewBox="0 0 {width / 10} {height / 10}">'
        f'<g transform="scale(0.1) translate(2 0)" font-family="sans-serif" font-size="{_FONT}">'
        f'<path d="{"".join(lines)}" fill="none" stroke="black" stroke-width="2.5"/>'
        f"{''.join(texts)}</g></svg>"
    )


def _text(x: int, row: int, text: str, weight: str = "normal") -> str:
    y = _ROW * row + (_ROW + _FONT) // 2 - 4
    content = escape(figures.printable(text), quote=False)
    return f'<text x="{x + _PAD}" y="{y}" font-weight="{weight}">{content}</text>'
