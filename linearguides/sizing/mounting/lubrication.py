"""How much lubricant a bearing needs, and how often."""

from __future__ import annotations

from linearguides.catalog.types import CatalogPart
from linearguides.sizing.mounting.tables import not_given, row_for, source_of
from linearguides.sizing.result import Figure
from linearguides.text import Text


def lubricant_figure(part: CatalogPart) -> Figure:
    """The tabulated quantity, or Ewellix's G_p = F_w · C · rows · const_1 (chapter 4.3.4)."""
    row = row_for(part, "lubricant")
    if "grease_constant" in row:
        grams = part.size * row["bushing_length"] * row["ball_rows"] * row["grease_constant"]
        name = Text("{part}: grease for relubricating each bushing", part=part.designation)
        return Figure(name, "G_p", grams, "g", source_of(row))
    if "oil" in row:
        name = Text("{part}: oil for relubrication", part=part.designation)
        return Figure(name, "", row["oil"], "mm³", source_of(row))
    name = Text("{part}: grease for relubrication", part=part.designation)
    if "grease" in row:
        return Figure(name, "", row["grease"] / 1000, "cm³", source_of(row))
    return not_given(name, "cm³", row)


def interval_figures(part: CatalogPart, km_per_hour: float | None) -> list[Figure]:
    """The maker's guide values for normal conditions; whichever comes first counts."""
    row = row_for(part, "relubrication")
    name = Text("{part}: relubricate after a travel of", part=part.designation)
    if "distance" not in row:
        return [not_given(name, "km", row)]
    distance_km = row["distance"] / 1e6
    figures = [Figure(name, "", distance_km, "km", source_of(row))]
    if km_per_hour:
        name = Text("{part}: that travel in hours of work", part=part.designation)
        figures.append(Figure(name, "", distance_km / km_per_hour, "h", Text("This axis's cycle")))
    if "months" in row:
        name = Text("{part}: relubricate at the latest after", part=part.designation)
        figures.append(Figure(name, "", row["months"], Text("months"), source_of(row)))
    return figures
