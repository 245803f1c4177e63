"""The mass of each part, and where the figure came from.

In order: what the user set on the part, the catalog, a real FreeCAD material, what the user set on
the part's operands or on a container, and the axis's default.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import FreeCAD

from linearguides import units
from linearguides.errors import Error
from linearguides.scene import kinds, mass_findings, materials
from linearguides.scene.frames import seat_of
from linearguides.scene.instances import Instance, place_of
from linearguides.scene.mass_setting import MassSetting, setting_of, store_setting
from linearguides.scene.measure import Measure
from linearguides.scene.nodes import Node
from linearguides.scene.operands import Heritage, heritage_of
from linearguides.scene.places import Place, corners_of, leaves, measure_of
from linearguides.sizing.result import Finding, Mass
from linearguides.storage.properties import Reference
from linearguides.text import Text

_SET = Text("set on the part")
_SET_AND_SCALED = Text("set on the original, and scaled with the link")
_CATALOG = Text("catalog")
_UNKNOWN = Text("unknown")


class _Weight(NamedTuple):
    mass_kg: float | None
    source: str = _UNKNOWN
    doubt: str = ""
    """Why the mass is unknown: a flaw of the geometry, "mesh", "setting" or "material"."""
    assumption: str = ""
    """What was assumed to get it, as a clause for `mass_findings.assumed`."""


class _Density(NamedTuple):
    value: float
    name: str
    origin: str
    """One of "part", "material", "container" and "axis"."""
    container: str = ""


class _Weighed(NamedTuple):
    default: _Density | None
    mass: Mass
    weight: _Weight
    flaw: str


def set_mass(
    obj: FreeCAD.DocumentObject | Reference,
    mass: object = None,
    *,
    density: object = None,
    material: str | None = None,
    fill: object = None,
) -> None:
    """Give an object a mass, a density or a material. `fill` alone keeps the density it has."""
    target = _settable(obj)
    if sum(value is not None for value in (mass, density, material)) > 1:
        raise Error(Text("Give only one of mass, density and material."))
    if mass is not None and fill is not None:
        raise Error(Text("A fill ratio goes with a density or a material, not with a mass."))
    if mass is not None:
        setting = MassSetting(mass_kg=units.read(mass, "mass", "mass"))
    elif density is not None:
        setting = MassSetting(density=units.read(density, "density", "density"))
    elif material is not None:
        name = materials.spelling_of(material)
        setting = MassSetting(density=materials.density_of(name), material=name)
    elif fill is not None:
        setting = setting_of(target, target.PropertiesList)._replace(mass_kg=None)
    else:
        raise Error(Text("Give a mass, a density, a material or a fill ratio."))
    store_setting(target, setting._replace(fill=None if fill is None else _read_fill(fill)))


def clear_mass(obj: FreeCAD.DocumentObject | Reference) -> None:
    """Take back what `set_mass` put on the object."""
    store_setting(_settable(obj), MassSetting())


def weigh(
    instances: Iterable[Instance], default_density: float | None = None, default_name: str = ""
) -> tuple[list[Mass], list[Finding]]:
    """A mass for each instance, and findings for those that are unknown or assumed.

    `default_density` is in kg/mm³, and serves where nothing else is known.
    """
    weighing = Weighing(instances, default_density, default_name)
    return weighing.masses, weighing.findings


class Weighing:
    """What `weigh` gives, for a list of parts of which a few change at a time."""

    def __init__(
        self,
        instances: Iterable[Instance],
        default_density: float | None,
        default_name: str,
        *,
        with_corners: bool = False,
    ) -> None:
        default = _Density(default_density, default_name, "axis") if default_density else None
        self._scales = _Scales(default)
        self._instances = list(instances)
        self._weighed = [self._scales.weigh(each) for each in self._instances]
        self._with_corners = with_corners
        self.masses = list(map(self._mass, range(len(self._instances))))
        self.findings = self._findings()

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {each.key: number for number, each in enumerate(self._instances)}

    def follow(self, keys: Iterable[str]) -> bool:
        """Weighs these again. False if that is not enough, as where parts share a total."""
        if self._scales.has_totals:
            return False
        self._scales = _Scales(self._scales.default)
        says_otherwise = False
        for number in (self._numbers[key] for key in keys if key in self._numbers):
            before, now = self._weighed[number], self._scales.weigh(self._instances[number])
            self._weighed[number] = now
            self.masses[number] = self._mass(number)
            says_otherwise |= (before.weight, before.flaw) != (now.weight, now.flaw)
        if says_otherwise:
            self.findings = self._findings()
        return not self._scales.has_totals

    def _mass(self, number: int) -> Mass:
        mass, place = self._weighed[number].mass, self._instances[number].place
        return replace(mass, corners_mm=corners_of(place)) if self._with_corners else mass

    def _findings(self) -> list[Finding]:
        findings, shapeless = [], []
        assumed: dict[str, list[Instance]] = {}
        for instance, (_, _, weight, flaw) in zip(self._instances, self._weighed, strict=True):
            if weight.mass_kg is None:
                findings.append(mass_findings.unknown(instance, weight.doubt))
            elif weight.assumption:
                assumed.setdefault(weight.assumption, []).append(instance)
            if weight.mass_kg and flaw:
                shapeless.append(instance)
        findings += [mass_findings.assumed(parts, clause) for clause, parts in assumed.items()]
        findings += [mass_findings.assumed_centres(shapeless)] if shapeless else []
        return findings + self._scales.doubts_about_totals(self._instances)


def is_given_whole(mass: Mass) -> bool:
    """Whether the user or the catalog gave this very mass, and no density."""
    return mass.source in (_SET, _SET_AND_SCALED, _CATALOG)


def is_set_by_user(mass: Mass) -> bool:
    return mass.source in (_SET, _SET_AND_SCALED)


class _Scales:
    """Weighs places, and shares out the totals that were set on containers."""

    def __init__(self, default: _Density | None) -> None:
        self.default = default
        self._materials: dict[Node, tuple[str, float] | None] = {}
        self._sources: dict[tuple[_Density, float], tuple[str, str]] = {}
        self._shares: dict[Node, dict[str, _Weight]] = {}
        self._totals: dict[str, Place] = {}
        self._exceeded: dict[Node, float] = {}
        self._is_share = False

    @property
    def has_totals(self) -> bool:
        return bool(self._totals)

    def weigh(self, instance: Instance) -> _Weighed:
        """The place keeps the answer, unless it is a share and so depends on other parts."""
        place = instance.place
        known: _Weighed | None = place.weighed
        if known and known.default == self.default and known.mass.label == instance.label:
            return known
        measure = measure_of(place)
        self._is_share = False
        weight = self.weight(place, measure)
        at = place.matrix.multVec(measure.center or FreeCAD.Vector())
        kg = weight.mass_kg
        inertia = measure.inertia(kg, place.matrix) if kg and measure.center is not None else None
        mass = Mass(
            place.key, instance.label, kg, (at.x, at.y, at.z), weight.source, "always", inertia
        )
        weighed = _Weighed(self.default, mass, weight, measure.flaw)
        place.weighed = None if self._is_share else weighed
        return weighed

    def weight(self, leaf: Place, measure: Measure, below: Place | None = None) -> _Weight:
        """The leaf's weight, heeding only the totals on containers that lie inside `below`."""
        own: list[Place] = []
        above: list[Place] = []
        total = None
        place: Place | None = leaf
        while place and place is not below:
            setting = place.node.setting
            if place.key != leaf.key:
                above.append(place)
                if setting and setting.mass_kg is not None:
                    total = place
            elif setting:
                own.insert(0, place)
            place = place.parent
        if total:
            if below is None:
                self._totals[total.key], self._is_share = total, True
            return self._share(leaf, total)
        return self._weight_alone(leaf, measure, own, above, below is None)

    def _weight_alone(
        self, leaf: Place, measure: Measure, own: list[Place], above: list[Place], may_assume: bool
    ) -> _Weight:
        density = fill = None
        for place in own:
            setting = place.node.setting
            if setting is None or not _is_sound(setting):
                return _Weight(None, doubt="setting")
            if setting.mass_kg is not None:
                growth = _growth(place)
                return _Weight(setting.mass_kg * growth, _SET if growth == 1 else _SET_AND_SCALED)
            fill = fill or setting.fill
            if setting.density is not None:
                density = _Density(setting.density, _material_name(setting), "part")
                break
        if density is None and leaf.node.is_part:
            printed = seat_of(leaf).part.total_mass_kg
            if printed is not None:
                return _Weight(printed, _CATALOG)
        density = density or self._material(leaf)
        if density is None and leaf.node.kind == kinds.MESH:
            return _Weight(None, doubt="mesh")
        heritage = Heritage()
        if density is None:
            heritage = heritage_of(leaf.node.obj) if leaf.node.operands else heritage
            settings = [place.node.setting for place in above if place.node.setting]
            if not all(map(_is_sound, settings)):
                return _Weight(None, doubt="setting")
            density = self._inherited(above) or (self.default if may_assume else None)
            fill = fill or next((setting.fill for setting in settings if setting.fill), None)
        if heritage.labels:
            rest = None if density is None else density.value * (fill or 1.0)
            return _inherited_weight(heritage, measure, rest, _growth(leaf))
        if density is not None and density.value == 0:
            return _Weight(0.0, _SET)
        if measure.flaw or density is None:
            return _Weight(None, doubt=measure.flaw or "material")
        source, assumption = self._describe(density, fill or 1.0)
        volume = measure.volume * _growth(leaf)
        return _Weight(volume * density.value * (fill or 1.0), source, "", assumption)

    def _material(self, leaf: Place) -> _Density | None:
        for place in (leaf.named, leaf):
            found = place and self._material_of(place.node)
            if found:
                return _Density(found[1], found[0], "material")
        return None

    def _material_of(self, node: Node) -> tuple[str, float] | None:
        if node.is_link:
            return None
        if node not in self._materials:
            found = materials.freecad_material(node.obj)
            tip = None if found else getattr(node.obj, "Tip", None)
            self._materials[node] = materials.freecad_material(tip) if tip else found
        return self._materials[node]

    def _inherited(self, above: list[Place]) -> _Density | None:
        """The density of the nearest container that has one; a link's before its target's."""
        best, key = None, None
        for place in above:
            if best and place.key != key:
                break
            setting = place.node.setting
            if setting and setting.density is not None:
                best = _Density(setting.density, _material_name(setting), "container", place.label)
            elif not best and (found := self._material_of(place.node)):
                best = _Density(found[1], found[0], "container", place.label)
            key = place.key
        return best

    def _describe(self, density: _Density, fill: float) -> tuple[str, str]:
        if (density, fill) not in self._sources:
            stuff = mass_findings.stuff(density.name, density.value, fill)
            source = mass_findings.source(density.origin, stuff, density.container)
            is_assumed = density.origin in ("container", "axis")
            self._sources[density, fill] = (source, source if is_assumed else "")
        return self._sources[density, fill]

    def _share(self, leaf: Place, total: Place) -> _Weight:
        if total.node not in self._shares:
            shares, start = self._share_out(total.node), len(total.node.name) + 1
            self._shares[total.node] = {key[start:]: weight for key, weight in shares.items()}
        weight = self._shares[total.node].get(leaf.key[len(total.key) :])
        if weight is None:  # An operand that was picked apart from its boolean.
            return _Weight(None, doubt="material")
        if weight.mass_kg is None:
            return weight
        return weight._replace(mass_kg=weight.mass_kg * _growth(total))

    def _share_out(self, container: Node) -> dict[str, _Weight]:
        """Parts of known mass keep it, and the others share the rest by volume.

        If there are no others, or nothing is left for them, all are scaled to the total.
        """
        root = Place(container, None, container.name + ".", FreeCAD.Matrix())
        parts = [(leaf, measure_of(leaf)) for leaf in leaves([root])]
        setting = container.setting
        if setting is None or setting.mass_kg is None or not _is_sound(setting) or not parts:
            return {leaf.key: _Weight(None, doubt="setting") for leaf, _ in parts}
        weights = {leaf.key: self.weight(leaf, measure, root) for leaf, measure in parts}
        known = sum(weight.mass_kg or 0.0 for weight in weights.values())
        volumes = {
            leaf.key: measure.volume * _growth(leaf)
            for leaf, measure in parts
            if weights[leaf.key].mass_kg is None
        }
        if known > setting.mass_kg * 1.001 > 0:
            self._exceeded[container] = known
        if (known < setting.mass_kg and volumes) or known == 0:
            shares = volumes if any(volumes.values()) else dict.fromkeys(volumes or weights, 1.0)
            rest = setting.mass_kg - known
        else:
            shares = {key: weight.mass_kg or 0.0 for key, weight in weights.items()}
            rest = setting.mass_kg
        source, clause = mass_findings.share(container.label, setting.mass_kg)
        unit = rest / sum(shares.values())
        clause = clause if len(parts) > 1 and setting.mass_kg else ""
        return weights | {key: _Weight(unit * s, source, "", clause) for key, s in shares.items()}

    def doubts_about_totals(self, instances: list[Instance]) -> list[Finding]:
        if not self._totals:
            return []
        keys = {instance.key for instance in instances}
        findings = []
        for total in self._totals.values():
            shares = self._shares[total.node]
            moving = sum(total.key + key in keys for key in shares)
            if moving < len(shares) and any(weight.mass_kg for weight in shares.values()):
                findings.append(mass_findings.divided_total(total, moving, len(shares)))
            if total.node in self._exceeded:
                findings.append(mass_findings.exceeded_total(total, self._exceeded[total.node]))
        return findings


def _inherited_weight(
    heritage: Heritage, measure: Measure, rest: float | None, growth: float
) -> _Weight:
    """`rest` is the density of what the operands leave unsaid."""
    if not (0 <= heritage.mass_kg < math.inf and 0 <= heritage.density < math.inf):
        return _Weight(None, doubt="setting")
    needs_volume = heritage.density or heritage.unknown
    if (needs_volume and measure.flaw) or (heritage.unknown and rest is None):
        return _Weight(None, doubt=measure.flaw or "material")
    density = heritage.density + heritage.unknown * (rest or 0.0)
    source = mass_findings.inherited(heritage.labels)
    return _Weight((heritage.mass_kg + density * measure.volume) * growth, source, "", source)


def _growth(place: Place) -> float:
    """By what factor the links above a place scale its volume."""
    factor = abs(place.matrix.determinant())
    return 1 if abs(factor - 1) < 1e-9 else factor


def _is_sound(setting: MassSetting) -> bool:
    """The properties can be edited, to any number."""
    amounts_fit = all(0 <= (value or 0) < math.inf for value in (setting.mass_kg, setting.density))
    return amounts_fit and (setting.fill is None or 0 < setting.fill <= 1)


def _material_name(setting: MassSetting) -> str:
    """The material's name, unless its density has been edited since."""
    name = setting.material or ""
    holds = name in materials.names() and math.isclose(
        materials.density_of(name), setting.density or 0
    )
    return name if holds else ""


def _settable(obj: FreeCAD.DocumentObject | Reference) -> FreeCAD.DocumentObject:
    """The object that takes a setting: for a feature its body, for a part of a part the whole."""
    place = place_of(obj)
    if place.parent and place.parent.node.kind == kinds.ARRAY and not place.node.is_link:
        raise Error(
            Text(
                "{part} has no object of its own. Set the mass on {original}, or on the array.",
                part=place.label,
                original=place.node.label,
            )
        )
    return place.node.obj


def _read_fill(fill: object) -> float:
    if isinstance(fill, str) and "%" in fill:
        ratio = units.read(fill, "percent", "fill") / 100
    else:
        ratio = units.read(fill, "number", "fill")
    if not 0 < ratio <= 1:
        raise Error(
            Text(
                "fill is {fill}, but must be above 0 and at most 1: write 0.3 or '30 %'.", fill=fill
            )
        )
    return ratio
