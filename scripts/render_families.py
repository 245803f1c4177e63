#!/usr/bin/python3
"""Draws contact sheets of the catalog: one size of every family, from two sides.

    scripts/render_families.py FOLDER [PATTERN ...] [--catalog FILE] [--all-sizes]

A pattern such as "LGBC*" or "hiwin" picks by family, designation, maker or kind. A pattern that is
none of these is looked up, so an order code shows a part with its options. Run it with the Python
that FreeCAD uses; it needs no window.
"""

from __future__ import annotations

import argparse
import sys
from fnmatch import fnmatch
from pathlib import Path

sys.path += [str(Path(__file__).resolve().parents[1]), "/usr/lib/freecad/lib"]

import FreeCAD  # noqa: F401  Part loads only after it.
import numpy as np
import Part
from matplotlib.figure import Figure

from linearguides import catalog, shapes
from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error

PIXELS = 300
COLUMNS, ROWS = 3, 5
VIEWS = ((0.62, -0.58, 0.53), (0.9, 0.25, -0.35))
"""Toward the eye: from above, and from below the front end."""
LIGHT = np.array([-0.3, 0.5, 0.81])


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("patterns", nargs="*", default=["*"])
    parser.add_argument("--catalog", type=Path, help="draw this file's parts instead")
    parser.add_argument("--all-sizes", action="store_true")
    given = parser.parse_args()
    known = catalog.load_catalog(given.catalog) if given.catalog else catalog.parts()
    parts = [part for pattern in given.patterns for part in pick(known, pattern, given.all_sizes)]
    given.folder.mkdir(parents=True, exist_ok=True)
    per_sheet = COLUMNS * ROWS
    for first in range(0, len(parts), per_sheet):
        path = given.folder / f"families-{first // per_sheet + 1:02}.png"
        sheet(parts[first : first + per_sheet]).savefig(path)
        print(path)


def pick(known: list[CatalogPart], pattern: str, all_sizes: bool) -> list[CatalogPart]:
    families: dict[tuple[str, str], list[CatalogPart]] = {}
    for part in known:
        names = (part.family, part.designation, part.maker, part.kind)
        if any(fnmatch(name.lower(), pattern.lower()) for name in names):
            families.setdefault((part.maker, part.family), []).append(part)
    if not families:
        return [catalog.find(pattern)]
    if all_sizes:
        return [part for sizes in families.values() for part in sizes]
    return [sizes[len(sizes) // 2] for sizes in families.values()]


def sheet(parts: list[CatalogPart]) -> Figure:
    rows = -(-len(parts) // COLUMNS)
    figure = Figure(figsize=(6 * COLUMNS, 3.3 * rows), dpi=100)
    for index, part in enumerate(parts):
        axes = figure.add_subplot(rows, COLUMNS, index + 1)
        axes.set_axis_off()
        axes.set_title(f"{part.maker} {part.designation}", fontsize=13)
        try:
            shape = shapes.build(with_length(part))
        except Error as error:
            axes.text(0.5, 0.5, str(error).replace(". ", ".\n"), ha="center", color="firebrick")
            continue
        views = np.hstack([picture(shape, np.array(eye)) for eye in VIEWS])
        axes.imshow(views, cmap="bone", vmin=0, vmax=1, origin="lower")
    figure.subplots_adjust(0.005, 0.005, 0.995, 1 - 0.1 / rows, 0.02, 0.12)
    return figure


def with_length(part: CatalogPart) -> CatalogPart:
    """A part that is cut to length, short enough to show its section and a few holes."""
    if not part.cut_to_length or part.length_mm:
        return part
    size = part.dimensions
    length = max(8 * part.size, 2.7 * size.get("hole_pitch", 0), size.get("min_length", 0))
    return catalog.configure(part, length_mm=round(min(length, size.get("max_length", length))))


def picture(shape: Part.Shape, eye: np.ndarray) -> np.ndarray:
    """The shape in shades of grey, with a dark line wherever two faces meet."""
    toward = eye / np.linalg.norm(eye)
    right = np.cross((0, 0, 1), toward) / np.hypot(*toward[:2])
    camera = np.array([right, np.cross(toward, right), toward])
    meshes = [face.tessellate(shape.BoundBox.DiagonalLength / 600) for face in shape.Faces]
    faces = [(np.array(points) @ camera.T)[np.array(mesh)] for points, mesh in meshes if mesh]
    corners = np.concatenate(faces).reshape(-1, 3)
    low, high = corners.min(axis=0), corners.max(axis=0)
    scale = 0.94 * PIXELS / max((high - low)[:2])
    layers = np.empty((3, PIXELS, PIXELS))
    layers[0], layers[1], layers[2] = -np.inf, 1.0, -1
    for number, triangles in enumerate(faces):
        for triangle in (triangles - (low + high) / 2) * scale + PIXELS / 2:
            paint(layers, triangle, number)
    _, shade, face = layers
    shade[(face != np.roll(face, 1, axis=0)) | (face != np.roll(face, 1, axis=1))] = 0.1
    return shade


def paint(layers: np.ndarray, triangle: np.ndarray, face_number: int) -> None:
    """Writes depth, shade and face number wherever the triangle is nearest to the eye."""
    origin, first, second = triangle[0], triangle[1] - triangle[0], triangle[2] - triangle[0]
    normal = np.cross(first, second)
    if normal[2] < 1e-9:
        return
    (left, bottom), (right, top) = triangle[:, :2].min(axis=0), triangle[:, :2].max(axis=0)
    rows, columns = slice(int(bottom), int(top) + 1), slice(int(left), int(right) + 1)
    y, x = np.mgrid[rows, columns]
    x, y = x - origin[0], y - origin[1]
    u, v = (x * second[1] - y * second[0]) / normal[2], (y * first[0] - x * first[1]) / normal[2]
    distance = origin[2] + u * first[2] + v * second[2]
    depth, shade, face = layers[:, rows, columns]
    seen = (u >= -1e-9) & (v >= -1e-9) & (u + v <= 1 + 1e-9) & (distance > depth)
    depth[seen], face[seen] = distance[seen], face_number
    shade[seen] = 0.4 + 0.5 * max(normal @ LIGHT / np.linalg.norm(normal), 0)


if __name__ == "__main__":
    main()
