"""Reading the tables of NTN-SNR's linear guide catalogue, which its text holds as Markdown."""

from __future__ import annotations

import re

from rail_tables import plain

SOURCE = {"maker": "NTN-SNR", "publication": "NTN-SNR linear guides (German)", "edition": "2017"}


def between(text: str, start: str, end: str) -> str:
    """From the line that begins with `start` to the next `end`."""
    first = text.index("\n" + start)
    return text[first : text.index(end, first + len(start))]


def table_rows(text: str) -> list[list[str]]:
    """Each row's filled cells. The empty ones shift between rows, so they mean nothing."""
    rows = [line.strip().split("|") for line in text.splitlines() if line.startswith("|")]
    return [cells for row in rows if (cells := [cell.strip() for cell in row if cell.strip()])]


def value(cell: str) -> str:
    """A number with a decimal point, a thread without its pitch, or nothing for a dash."""
    cell = cell.replace(" ", "").replace(",", ".").removeprefix("Ø")
    if thread := re.match(r"M[\d.]+", cell):
        return thread[0]
    return "" if cell == "--" else plain(cell)


def values(letters: str, cells: list[str]) -> dict[str, str]:
    """A row by the catalogue's letters. It is an error when their numbers differ."""
    return {letter: value(cell) for letter, cell in zip(letters.split(), cells, strict=True)}
