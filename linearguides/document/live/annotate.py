"""Writes results into the properties of axes and bearings."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import FreeCAD

from linearguides.catalog.types import CatalogPart
from linearguides.document.journal.changes import quietly
from linearguides.report.drawing_table import table_svg
from linearguides.sizing.result import AxisResult, BearingResult
from linearguides.storage import schema
from linearguides.storage.properties import RESULT, Property, ensure, has_own, keep_only_if, update
from linearguides.text import Text

NOT_CHECKED = "not checked"
_BEST_FIRST = ("pass", "marginal", "fail")


def _result(name: str, type_name: str, tip: str, default: Any = None) -> Property:
    return Property(name, type_name, "Results", tip, default, RESULT)


BEARING_RESULTS = (
    _result("Life", "Float", Text("In km; inf if it is unbounded, 0 if there is no figure")),
    _result("LifeHours", "Float", Text("inf if it is unbounded, 0 if there is no figure")),
    _result("StaticSafety", "Float", Text("inf without a load, 0 if there is no figure")),
    _result("Status", "String", Text("pass, marginal, fail or not checked"), NOT_CHECKED),
)
AXIS_RESULTS = (
    *BEARING_RESULTS,
    _result("Headline", "String", Text("What decides the verdict")),
    _result("MovingMass", "Float", Text("In kg; 0 if it is not known, which fails the axis")),
    _result("Findings", "StringList", Text("Errors, warnings and assumptions")),
)
TABLE_AXIS = Property("RatedAxis", "LinkGlobal", schema.GROUP, Text("The axis in this table"))


def provide(obj: FreeCAD.DocumentObject, part: CatalogPart) -> None:
    ours = [result for result in BEARING_RESULTS if not _is_anothers(obj, result)]
    keep_only_if(part.is_bearing, obj, *ours)


def show_axis(axis: FreeCAD.DocumentObject, result: AxisResult) -> None:
    with quietly():
        _show(axis, result.bearings, result.status)
        update(axis, "Headline", str(result.headline))
        update(axis, "MovingMass", result.moving_mass_kg or 0.0)
        update(axis, "Findings", [f"{each.severity}: {each.message}" for each in result.findings])
        for table in (view for view in axis.InList if has_own(view, TABLE_AXIS.name)):
            show_table(table, result)


def show_table(view: FreeCAD.DocumentObject, result: AxisResult) -> None:
    """Keeps a table on a drawing as current as the labels."""
    symbol = table_svg(result)
    if view.Symbol != symbol:
        view.Symbol = symbol
        if not view.Document.Recomputing:
            view.recompute()
            view.purgeTouched()


def show_bearings(
    doc: FreeCAD.Document,
    results: Iterable[AxisResult],
    owners: Mapping[str, FreeCAD.DocumentObject | None],
    before: Iterable[FreeCAD.DocumentObject] | None = None,
) -> set[FreeCAD.DocumentObject]:
    """Each bearing gets the worst of its points, and any that has no result loses its old one.

    Returns those that show a result. Given as `before`, they spare a search of the document.
    """
    points: dict[FreeCAD.DocumentObject, list[BearingResult]] = {}
    for bearing in (bearing for result in results for bearing in result.bearings):
        owner = owners.get(bearing.key)
        if owner is not None and owner.Document is doc:
            points.setdefault(owner, []).append(bearing)
    with quietly():
        for obj, own in points.items():
            if not any(_is_anothers(obj, result) for result in BEARING_RESULTS):
                was_touched = "Touched" in obj.State
                ensure(obj, *BEARING_RESULTS)
                _show(obj, own, max((point.status for point in own), key=_BEST_FIRST.index))
                if not was_touched:
                    obj.purgeTouched()
        for obj in doc.Objects if before is None else before:
            if obj not in points and _shows_results(obj) and not schema.is_axis(obj):
                _show(obj, (), NOT_CHECKED)
    return set(points)


def _shows_results(obj: FreeCAD.DocumentObject) -> bool:
    return hasattr(obj, "StaticSafety") and all(
        has_own(obj, result.name) and not _is_anothers(obj, result) for result in BEARING_RESULTS
    )


def _is_anothers(obj: FreeCAD.DocumentObject, result: Property) -> bool:
    """Whether the user or another add-on gave the object a property of that name."""
    name = result.name
    if schema.role_of(obj) or not has_own(obj, name):
        return False
    return not (
        obj.getTypeIdOfProperty(name) == f"App::Property{result.type}"
        and obj.getGroupOfProperty(name) == result.group
        and {"ReadOnly", "Output", "NoRecompute"} <= set(obj.getTypeOfProperty(name))
    )


def _show(obj: FreeCAD.DocumentObject, points: Sequence[BearingResult], status: str) -> None:
    """A float property cannot be empty. 0 stands for no figure, since it meets no requirement."""
    life = hours = safety = 0.0
    if points and all(point.rated for point in points):
        rolling = [point for point in points if point.claims_life]
        life = min((_unbounded(point.life_km) for point in rolling), default=0.0)
        hours = min((_hours(point) for point in rolling), default=0.0)
        safety = min(_unbounded(point.static_safety) for point in points)
    for name, value in (("Life", life), ("LifeHours", hours), ("StaticSafety", safety)):
        if not math.isclose(getattr(obj, name), value, rel_tol=1e-12):
            setattr(obj, name, value)
    update(obj, "Status", status)


def _unbounded(figure: float | None) -> float:
    return math.inf if figure is None else float(figure)


def _hours(point: BearingResult) -> float:
    is_unknown = point.life_h is None and point.life_km is not None
    return 0.0 if is_unknown else _unbounded(point.life_h)
