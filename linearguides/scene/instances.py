"""The physical parts of a document. One object linked four times is four instances."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import FreeCAD

from linearguides.catalog.types import CatalogPart
from linearguides.errors import Error
from linearguides.scene import kinds, updates
from linearguides.scene.frames import global_frame, seat_of
from linearguides.scene.nodes import BROKEN, Node
from linearguides.scene.places import Place, Places, bodies, leaves
from linearguides.sizing.model import Frame
from linearguides.sizing.result import Finding
from linearguides.storage.properties import Reference, exists
from linearguides.text import Text

__all__ = [
    "Instance",
    "Reference",
    "Scene",
    "catalog_instances",
    "expand",
    "reference_from_selection",
    "reference_of",
]


@dataclass(frozen=True, eq=False)
class Instance:
    """One physical part, as its scene last read it."""

    key: str
    """The top-level object's name and the full subname, however the part was referred to."""
    label: str
    place: Place
    part: CatalogPart | None = None
    frame: Frame | None = None
    """A catalog part's own frame in the document."""
    owner: FreeCAD.DocumentObject | None = None
    """The object that may carry a catalog part's results; None if other instances share it."""

    @property
    def reference(self) -> Reference:
        return self.place.reference

    @property
    def matrix(self) -> FreeCAD.Matrix:
        """From the local frame of the object with the geometry to the document's."""
        return FreeCAD.Matrix(self.place.matrix)

    @property
    def holder(self) -> FreeCAD.DocumentObject:
        """The object with the part's data, or else with its geometry."""
        return self.place.node.obj


@dataclass(frozen=True)
class _Expansion:
    references: tuple[Reference, ...]

    @cached_property
    def objects(self) -> set[FreeCAD.DocumentObject]:
        return {obj for obj, _ in self.references}


class Scene:
    """Answers several questions from one reading. After a change, `follow` it or make a new one."""

    def __init__(self) -> None:
        self.places = Places()
        self._linked: dict[FreeCAD.DocumentObject, bool] = {}
        self._answers: dict[Hashable, tuple[list[Instance], list[Finding]]] = {}
        self._below: dict[Node, list[Place]] = {}
        """The places in the answers, by each node on the way to them."""
        self._unindexed: list[Instance] = []
        self._broken: list[Place] = []
        self._labels: Counter[str] = Counter()
        """Of all instances, once any was exchanged."""

    def follow(self, doc: FreeCAD.Document, edits: updates.Edits) -> updates.Update | None:
        """Brings what was read up to date, at a cost that grows only with what is affected.

        None if parts came, went or were renamed that have to do with an axis or a catalog part.
        Then the scene is of no further use.
        """
        if (read := updates.read_again(self.places.nodes, edits)) is None:
            return None
        nodes, rearranged = read
        self.places.forget_matrices()
        for instance in self._unindexed:
            for place in instance.place.lineage():
                self._below.setdefault(place.node, []).append(instance.place)
        self._unindexed = []
        if (exchanged := self._exchange(doc, rearranged) if rearranged else {}) is None:
            return None
        places = [place for node in nodes for place in self._below.get(node, ())]
        done: set[Place] = set()
        for place in places:
            place.follow(done)
        if any(place.node.is_part for place in places):
            for instances, _ in self._answers.values():
                instances[:] = [_seated(e) if e.part and e.place in done else e for e in instances]
        return updates.Update(nodes, {*exchanged, *(place.key for place in places)}, exchanged)

    def _exchange(
        self, doc: FreeCAD.Document, rearranged: updates.Objects
    ) -> dict[str, Instance | None] | None:
        """Reads their island anew. Its instances then come last among all."""
        nodes = self.places.nodes
        if (doc, "all") not in self._answers:
            return None
        if (island := updates.island_of(nodes, rearranged)) is None:
            return None
        below = (self._below.pop(nodes[obj], ()) for obj in island if obj in nodes)
        gone = dict.fromkeys(place.key for places in below for place in places)
        everything = self._answers[doc, "all"][0]
        self._labels = self._labels or Counter(_all_labels(everything))
        self._labels.subtract(_all_labels(old := [e for e in everything if e.key in gone]))
        self._broken = [
            e for e in self._broken if not any(p.node.obj in island for p in e.lineage())
        ]
        self.places.forget(island)
        own = [obj for obj in island if exists(obj) and obj.Document is doc]
        if any(nodes[obj].has_parts for obj in own):
            return None
        new = self._instances_of(sorted(own, key=lambda obj: obj.ID))
        if any(self._labels[label] for label in _all_labels([*old, *new])):
            return None  # Another's label tells it from one of these, or must do so now.
        self._labels.update(_all_labels(new))
        everything[:] = [each for each in everything if each.key not in gone] + new
        self._unindexed = new
        self._answers = {
            question: answer
            for question, answer in self._answers.items()
            if not isinstance(question, _Expansion) or question.objects.isdisjoint(island)
        }
        return gone | {each.key: each for each in new}

    def _remembered(
        self, question: Hashable, answer: Callable[[], tuple[list[Instance], list[Finding]]]
    ) -> tuple[list[Instance], list[Finding]]:
        known = self._answers.get(question)
        if known is None:
            known = self._answers[question] = answer()
            self._unindexed += known[0]
        return list(known[0]), list(known[1])

    def expand(self, references: Iterable[Reference]) -> tuple[list[Instance], list[Finding]]:
        """The physical parts that the references stand for, each once, and what is missing."""
        asked = _Expansion(tuple(references))
        return self._remembered(asked, lambda: self._expand(list(asked.references)))

    def _expand(self, references: list[Reference]) -> tuple[list[Instance], list[Finding]]:
        starts, findings = [], []
        _require_one_document(references)
        for reference in references:
            place = self.places.find(reference)
            if place is None:
                findings.append(_lost_part(reference))
                continue
            starts.append(place)
            if place.node.kind != kinds.SHAPE and not _has_content(place):
                findings.append(_no_geometry(place))
        found = leaves(starts)
        for leaf in found:
            if leaf.node.kind == BROKEN:
                findings.append(_broken_link(leaf))
            elif leaf.node.children:
                findings += [_broken_link(b) for b in bodies(leaf) if b.node.kind == BROKEN]
        return self._instances([leaf for leaf in found if leaf.node.kind != BROKEN]), findings

    def catalog_instances(
        self, doc: FreeCAD.Document, *, originals: bool = False
    ) -> list[Instance]:
        """Every catalog or adopted part of the machine.

        What only serves as the target of links is left out, unless `originals` is set.
        """
        question = doc, "parts", originals
        return self._remembered(question, lambda: (self._catalog_instances(doc, originals), []))[0]

    def _catalog_instances(self, doc: FreeCAD.Document, originals: bool) -> list[Instance]:
        nodes = self.places.nodes
        objects = [obj for obj in doc.Objects if self._may_have_parts(obj) and nodes[obj].has_parts]
        found = leaves(self._machine(objects, originals), only_parts=True)
        return self._instances([leaf for leaf in found if leaf.node.is_part])

    def all_instances(self, doc: FreeCAD.Document) -> list[Instance]:
        """Every physical part of the machine."""
        return self._remembered((doc, "all"), lambda: (self._instances_of(doc.Objects), []))[0]

    def _instances_of(self, objects: list[FreeCAD.DocumentObject]) -> list[Instance]:
        found = leaves(self._machine(objects, originals=False))
        self._broken += [leaf for leaf in found if leaf.node.kind == BROKEN]
        return self._instances([leaf for leaf in found if leaf.node.kind != BROKEN])

    def broken_links(self, doc: FreeCAD.Document) -> list[Place]:
        """What `all_instances` lacks, since its target is missing."""
        if (doc, "all") not in self._answers:
            self.all_instances(doc)
        return list(self._broken)

    def _may_have_parts(self, obj: FreeCAD.DocumentObject) -> bool:
        """A quick test that spares reading each plain shape and each link to one."""
        if obj in self.places.nodes or hasattr(obj, "PartData"):
            return True
        kind = kinds.classify(obj)[0]
        if kind == kinds.LINK:
            target = obj.getLinkedObject(False)
            return target is obj or self.places.nodes[target].has_parts
        return kind not in (kinds.SHAPE, kinds.MESH, kinds.NOTHING)

    def _machine(self, objects: list[FreeCAD.DocumentObject], originals: bool) -> list[Place]:
        """The places of the objects that lie in no container, or only in folders."""
        starts = []
        for obj in objects:
            node = self.places.nodes[obj]
            if node.kind in (kinds.NOTHING, kinds.FOLDER) and not node.is_part:
                continue
            place = self.places.of(obj)
            if place.node is node and not place.scope and (originals or not self._is_original(obj)):
                starts.append(place)
        return starts

    def _is_original(self, obj: FreeCAD.DocumentObject) -> bool:
        """Whether the object is only there for links to show: hidden, or outside their assembly."""
        links = [user for user in obj.InList if self._shows(user, obj)]
        if not links:
            return False
        return not obj.Visibility or any(
            _is_assembly(place.node.obj)
            for link in links
            if self.places.nodes[link].kind != kinds.MIRROR
            for place in self.places.of(link).lineage()
        )

    def _shows(self, user: FreeCAD.DocumentObject, obj: FreeCAD.DocumentObject) -> bool:
        """Whether `user` is a link, array or mirror of `obj` in the same document."""
        if user.Document is not obj.Document:
            return False
        node = self.places.nodes[user]
        if node.kind in (kinds.LINK, kinds.ARRAY, kinds.MIRROR):
            shown = node.children[0][1] if node.children else None
            return shown is not None and shown.obj is obj and obj.TypeId != "App::LinkElement"
        return user.TypeId == "Assembly::AssemblyLink" and user.LinkedObject is obj

    def _instances(self, found: list[Place]) -> list[Instance]:
        instances = []
        for place, label in zip(found, _labels(found), strict=True):
            if place.node.is_part:
                owner = self._owner(place)
                instances.append(_seated(Instance(place.key, label, place, owner=owner)))
            else:
                instances.append(Instance(place.key, label, place))
        return instances

    def _owner(self, leaf: Place) -> FreeCAD.DocumentObject | None:
        named = leaf.named or leaf
        obj = named.node.obj
        if self.places.of(obj).key != named.key:
            return None
        if named.parent and any(self._is_linked(p.node.obj) for p in named.parent.lineage()):
            return None
        return obj

    def _is_linked(self, container: FreeCAD.DocumentObject) -> bool:
        if container not in self._linked:
            self._linked[container] = any(
                self._shows(user, container) and user.TypeId != "Assembly::AssemblyLink"
                for user in container.InList
            )
        return self._linked[container]


def expand(references: Iterable[Reference]) -> tuple[list[Instance], list[Finding]]:
    """See `Scene.expand`."""
    return Scene().expand(references)


def catalog_instances(doc: FreeCAD.Document, *, originals: bool = False) -> list[Instance]:
    """See `Scene.catalog_instances`."""
    return Scene().catalog_instances(doc, originals=originals)


def reference_of(doc: FreeCAD.Document, key: str) -> Reference | None:
    """The instance with this key, if it is still there."""
    name, _, subname = key.partition(".")
    obj = doc.getObject(name) if name else None
    place = Places().find((obj, subname)) if obj else None
    return place.reference if place else None


def reference_from_selection(obj: FreeCAD.DocumentObject, subname: str = "") -> Reference:
    """The shortest reference to the part that was picked, by a face or a feature or as a whole."""
    return place_of((obj, subname)).reference


def place_of(target: FreeCAD.DocumentObject | Reference) -> Place:
    """Where an object or a reference stands."""
    obj, subname = target if isinstance(target, tuple) and len(target) == 2 else (target, "")
    if not isinstance(obj, FreeCAD.DocumentObject) or not exists(obj):
        raise Error(Text("Give an object of an open document, such as doc.getObject('Box')."))
    place = Places().find((obj, subname))
    if place is None:
        raise Error(_lost_part((obj, subname)).message)
    return place


def _seated(instance: Instance) -> Instance:
    seat = seat_of(instance.place)
    return replace(instance, part=seat.part, frame=global_frame(instance.place.matrix, seat.frame))


def _require_one_document(references: list[Reference]) -> None:
    names = {obj.FullName.partition("#")[0] for obj, _ in references}
    if len(names) > 1:
        raise Error(
            Text(
                "The parts lie in several documents ({names}). Link them into one.",
                names=", ".join(sorted(names)),
            )
        )


def _is_assembly(obj: FreeCAD.DocumentObject) -> bool:
    """Whether it is the container of FreeCAD's Assembly, of Assembly3 or of Assembly4."""
    own = obj.PropertiesList
    return "BuildShape" in own or ("Type" in own and obj.Type in ("Assembly", "Assembly4 Model"))


def _has_content(place: Place) -> bool:
    node = place.node
    while node.kind == kinds.LINK:
        node = node.children[0][1]
    return node.kind == kinds.SHAPE or bool(leaves([place]))


def _labels(found: list[Place]) -> list[str]:
    """Each place's label, with its path where the label alone is not unique."""
    labels = [place.label for place in found]
    for longer in (_path_label, _keyed_label):
        if len(set(labels)) == len(labels):
            break
        counts = Counter(labels)
        pairs = zip(found, labels, strict=True)
        labels = [longer(place) if counts[label] > 1 else label for place, label in pairs]
    return labels


def _all_labels(instances: Iterable[Instance]) -> list[str]:
    """Each one's own, and that which tells it apart."""
    return [label for each in instances for label in (each.place.label, each.label)]


def _path_label(leaf: Place) -> str:
    path = [p for p in leaf.lineage() if not p.named and p.node.kind != kinds.ARRAY]
    return " / ".join(place.label for place in reversed(path))


def _keyed_label(leaf: Place) -> str:
    return f"{leaf.label} ({leaf.key[:-1]})"


def _broken_link(place: Place) -> Finding:
    return Finding(
        "broken-link",
        "error",
        Text("{part} links to an object or a document that is missing.", part=place.label),
        (place.label,),
        (place.key,),
        Text("Put the linked file back, link it again, or take the part out of the axis."),
    )


def _lost_part(reference: Reference) -> Finding:
    obj, subname = reference
    return Finding(
        "broken-link",
        "error",
        Text("{container} no longer holds {part}.", container=obj.Label, part=subname.strip(".")),
        (obj.Label,),
        (obj.Name + ".",),
        Text("Select the part again, or take it out of the axis."),
    )


def _no_geometry(place: Place) -> Finding:
    return Finding(
        "unknown-mass",
        "error",
        Text("{part} holds nothing that can be weighed.", part=place.label),
        (place.label,),
        (place.key,),
        Text("Set its mass, or take it out of the axis."),
    )
