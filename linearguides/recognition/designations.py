"""Which catalog parts a piece of geometry may be, by its label and by its dimensions."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Sequence

import FreeCAD

from linearguides import catalog
from linearguides.catalog.materials import BY_SPELLING, known_material
from linearguides.catalog.types import BEARING_KINDS, FIXTURE_KINDS, GUIDE_KINDS, CatalogPart
from linearguides.recognition.solids import labels
from linearguides.recognition.solids.forms import bar_of
from linearguides.scene import fitting, materials
from linearguides.scene.frames import hints_at
from linearguides.scene.instances import place_of
from linearguides.scene.places import Place
from linearguides.scene.survey import Survey, survey
from linearguides.storage.properties import Reference

_MOST_PROPOSALS = 12
_MOST_FREEFORM_FACES = 40
"""Past this it is a thread or a moulding, slow to measure and in no catalog."""
_LEAST_SLENDERNESS = 3
_KINDS = (*BEARING_KINDS, *GUIDE_KINDS, *FIXTURE_KINDS)
_MEANT_BY = {
    "soft stainless steel": r"(aisi|sus|ss)? ?(30[34]|316)l? (stainless|ss|inox)|"
    r"(aisi|sus|ss|stainless|steel|inox|rod|shaft|bar|tube) ?(30[34]|316)l?(?! mm)|"
    r"v ?[24] ?a|1 ?4(301|305|401|404|571)",
    "mild steel": r"mild|baustahl|unhardened|ungehärtet|silver steel|silberstahl|drill rod|"
    r"s ?(235|275|355)(j[r02])?|st ?(37|52)|a ?36|conduit|emt",
    "aluminium": r"alu|aluminio|alluminio|6061|6063|6082|7075",
    "stainless steel": r"edelstahl|inox|inoxidable|rvs",
    "brass": r"messing|laiton|lat[oó]n",
    "copper": r"kupfer|cuivre|cobre",
    "carbon fibre": r"cfk|cf (tube|rod)|carbone|carbono",
    "glass fibre": r"gfk|fib(re|er)glass",
    "hardwood": r"wood|wooden|holz|bois|madera",
}
"""Grades, short forms and other languages, as whole words. The first that is found counts."""


def propose_designations(obj: FreeCAD.DocumentObject | Reference) -> list[str]:
    """What the object's label says, and then what has its dimensions, the closest first."""
    place = place_of(obj)
    names, geometry, reader = labels.names_of(place), survey(place), labels.Reader()
    named = [part for part in reader.named_parts(names) if part.kind in _KINDS]
    if geometry is None:
        return [part.designation for part in named]
    found = sorted(named, key=lambda part: not _fits(geometry, part, place))
    if geometry.freeform_count <= _MOST_FREEFORM_FACES:
        alike = (p for p in _of_like_size(geometry, place, reader) if _fits(geometry, p, place))
        found += itertools.islice(alike, _MOST_PROPOSALS)
    if labels.says(names, "plain"):
        found.sort(key=lambda part: part.is_bearing and not labels.is_plain(part))
    designations = (as_modelled(part, place, geometry).designation for part in found)
    return list(dict.fromkeys(designations))[:_MOST_PROPOSALS]


def as_modelled(part: CatalogPart, place: Place, geometry: Survey) -> CatalogPart:
    """A shaft of no maker has the wall and the material of its solid, unless it names its own."""
    if part.kind != "shaft" or part.maker != "Generic" or part.is_supported:
        return part
    bar, wall = bar_of(geometry.shape), None
    if bar and 0 < bar.bore < part.size and "inner_diameter" not in part.dimensions:
        wall = round((part.dimensions["diameter"] - bar.bore) / 2, 3)
    is_steel = part.youngs_modulus is None
    return catalog.with_wall_and_material(part, wall, material_of(place) if is_steel else None)


def material_of(place: Place, *, by_label: bool = True) -> str | None:
    """What the user, FreeCAD or the label says that a guide is made of, if its modulus is known."""
    said = list(_materials_set(place))
    for name in labels.names_of(place) if by_label else ():
        said += _materials_in(name)
    for name in said:
        for each in (name, *_materials_in(name)):
            if (material := known_material(each)) and material.youngs_modulus:
                return material.name
    return None


def _materials_set(place: Place) -> Iterator[str]:
    nodes = [each.node for each in place.lineage() if each.key == place.key][::-1]
    while nodes[-1].is_link and nodes[-1].children:
        nodes.append(nodes[-1].children[0][1])
    for node in nodes:
        if node.setting and node.setting.material:
            yield node.setting.material
    if found := materials.freecad_material(nodes[-1].obj):
        yield found[0]


def _materials_in(name: str) -> list[str]:
    words = f" {labels.words_of(name)} "
    meant = [each for each, pattern in _MEANT_BY.items() if re.search(f" ({pattern}) ", words)]
    longest_first = sorted((text for text in BY_SPELLING if len(text) > 3), key=len, reverse=True)
    return meant + [text for text in longest_first if f" {text} " in words]


def _fits(geometry: Survey, part: CatalogPart, place: Place) -> bool:
    fit = fitting.fit(geometry, part, hints_at(place), fitting.Wishes())
    return not fitting.mismatches(part, fit.measured)


def _of_like_size(geometry: Survey, place: Place, reader: labels.Reader) -> list[CatalogPart]:
    pair = next(geometry.direction_pairs(hints_at(place).up))
    sizes = [span.size for span in geometry.spans(*pair, roughly=True)]
    diameter = _rod_diameter(geometry, sizes)
    rod = reader.find(f"Shaft {round(diameter, 2):g}") if diameter else None
    if diameter:
        sizes = [diameter, diameter, max(sizes)]
    names = labels.names_of(place)
    ranked: list[tuple[tuple[float, ...], CatalogPart]] = []
    for part in filter(None, (rod, *reader.parts)):
        if part.kind in _KINDS and _has_the_form(geometry, part, is_rod=bool(diameter)):
            difference = _difference(part, sizes)
            if difference < 0.25:
                is_kin = labels.names_series(names, part)
                ranked.append(((not is_kin, round(difference, 3), *_caution(part)), part))
    return [part for _, part in sorted(ranked, key=lambda pair: pair[0])]


def _caution(part: CatalogPart) -> tuple[float, float]:
    """Among parts of one size, ball bearings come before plain ones, and the weakest first."""
    return part.kind == "plain-bushing", part.dynamic_rating_n or 0.0


def _rod_diameter(geometry: Survey, sizes: Sequence[float]) -> float | None:
    """None unless the geometry is a slender cylinder."""
    _, thickness, length = sorted(sizes)
    skin = [
        each
        for each in geometry.rounds
        if not each.is_bore and math.isclose(each.diameter, thickness, rel_tol=0.05)
    ]
    is_round = sum(each.area for each in skin) > 0.7 * math.pi * thickness * length
    is_rod = is_round and length > _LEAST_SLENDERNESS * thickness
    return max(each.diameter for each in skin) if is_rod else None


def _has_the_form(geometry: Survey, part: CatalogPart, *, is_rod: bool) -> bool:
    """A shaft is a rod, and whatever takes a shaft has a bore for it."""
    shaft = part.dimensions.get("diameter")
    if part.kind == "shaft":
        return is_rod != part.is_supported
    if shaft is None:
        return not is_rod
    return any(each.is_bore and each.diameter > 0.9 * shaft for each in geometry.rounds)


def _difference(part: CatalogPart, sizes: Sequence[float]) -> float:
    """How unlike the envelopes are, as a sum of relative differences, turned the best way."""
    printed = fitting.envelope(part)
    if len(printed) < 2:
        return math.inf
    differences = []
    for length, width, height in itertools.permutations(sizes):
        if not part.cut_to_length or length > _LEAST_SLENDERNESS * width:
            modelled = {"length": length, "width": width, "height": height}
            differences.append(sum(abs(modelled[name] / printed[name] - 1) for name in printed))
    return min(differences, default=math.inf)
