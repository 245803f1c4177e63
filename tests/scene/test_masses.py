import random

import Draft
import FreeCAD
import Mesh
import Part
import pytest
from FreeCAD import Vector

from linearguides import catalog
from linearguides.errors import Error
from linearguides.scene import materials
from linearguides.scene.instances import expand
from linearguides.scene.masses import clear_mass, set_mass, weigh
from linearguides.storage.part_data import store_part
from tests.scene.models import (
    STEEL,
    box,
    close_to,
    container,
    feature,
    link,
    needs_freecad_1,
    our_sum,
    placed,
    plain_sum,
    total,
    weighed,
)

LITRE = (100, 100, 100)


def kg(*targets, density=None):
    return {label: m.mass_kg for label, m in weighed(*targets, density=density)[0].items()}


def findings(*targets, density=None):
    return [(f.code, f.severity, f.objects) for f in weighed(*targets, density=density)[1]]


def give_material(obj, density):
    material = obj.ShapeMaterial
    material.setPhysicalValue("Density", density)
    obj.ShapeMaterial = material


def test_the_sources_in_their_order(doc):
    obj = box(doc, size=LITRE)
    part = container(doc, [obj])
    assert kg(part) == {"Box": None}
    assert findings(part) == [("unknown-mass", "error", ("Box",))]
    assert kg(part, density=1e-6) == close_to({"Box": 1})
    assert findings(part, density=1e-6) == [("assumed", "note", ("Box",))]
    set_mass(part, material="aluminum")
    assert kg(part, density=1e-6) == close_to({"Box": 2.7})
    assert findings(part) == [("assumed", "note", ("Box",))]
    carriage = catalog.find("LGBCH 25 FN")
    store_part(obj, carriage)
    assert kg(part) == {"Box": carriage.mass_kg}
    set_mass(obj, material="steel")
    assert kg(part) == close_to({"Box": 7.85})
    set_mass(obj, "0 kg")
    assert (kg(part), findings(part)) == ({"Box": 0}, [])
    clear_mass(obj)
    assert weighed(part)[0]["Box"].source == "catalog"


@needs_freecad_1
def test_a_real_material_comes_after_the_part_and_before_the_container(doc):
    obj = box(doc, size=LITRE)
    part = container(doc, [obj])
    set_mass(part, material="steel")
    give_material(obj, "4500 kg/m^3")
    assert (kg(part), findings(part)) == (close_to({"Box": 4.5}), [])
    set_mass(obj, density="2 g/cm^3")
    assert kg(part) == close_to({"Box": 2})


def test_a_material_card_of_the_arch_workbench(doc):
    obj, card = box(doc, size=LITRE), doc.addObject("App::MaterialObjectPython", "Oak")
    card.Material = {"Name": "Oak", "Density": "700 kg/m^3"}
    obj.addProperty("App::PropertyLink", "Material")
    obj.Material = card
    assert kg(obj) == close_to({"Box": 0.7})


@pytest.mark.parametrize("fill", [0.3, "30 %"])
def test_a_fill_ratio(doc, fill):
    obj = box(doc, size=LITRE)
    set_mass(obj, material="pla")
    set_mass(obj, fill=fill)
    (mass,) = weighed(obj)[0].values()
    assert mass.mass_kg == close_to(0.372)
    assert mass.source == "PLA, 1240 kg/m³, 30 % fill, set on the part"


def test_a_link_has_its_own_setting_or_else_its_targets(doc):
    obj = box(doc, size=LITRE)
    plain, own, large = (
        link(doc, obj, "Plain"),
        link(doc, obj, "Own"),
        link(doc, obj, "Large", Scale=2),
    )
    set_mass(obj, 3)
    set_mass(own, material="steel")
    assert kg(obj, plain, own, large) == close_to({"Box": 3, "Plain": 3, "Own": 7.85, "Large": 24})
    clear_mass(plain)
    set_mass(large, 5)
    assert kg(obj, large) == close_to({"Box": 3, "Large": 5})


def motor(doc):
    parts = [box(doc, "Small", (10, 10, 10)), box(doc, "Big", (30, 10, 10), placed(10))]
    return container(doc, parts, "Motor")


def test_a_containers_mass_is_its_total(doc):
    part = motor(doc)
    set_mass(part, 2)
    assert kg(part, density=STEEL) == close_to({"Small": 0.5, "Big": 1.5})
    assert our_sum(link(doc, part, at=placed(100))) == close_to((2, 120, 5, 5))
    set_mass(doc.Small, 1.2)
    assert kg(part) == close_to({"Small": 1.2, "Big": 0.8})
    set_mass(doc.Big, 0.4)
    assert kg(part) == close_to({"Small": 1.5, "Big": 0.5})


def test_a_total_on_a_compound_or_an_array_is_shared_among_its_parts(doc):
    compound = doc.addObject("Part::Compound", "Both")
    compound.Links = [box(doc, "Small", size=(10, 10, 10)), box(doc, "Big", size=(30, 10, 10))]
    step = Vector(50, 0, 0)
    array = Draft.make_ortho_array(box(doc), step, step, step, 4, 1, 1, use_link=False)
    doc.recompute()
    for each in (compound, array):
        set_mass(each, 2)
    assert kg(compound) == close_to({"Small": 0.5, "Big": 1.5})
    assert list(kg(array).values()) == close_to([0.5] * 4)


def test_totals_nest(doc):
    inner = motor(doc)
    outer = container(doc, [inner, box(doc)])
    set_mass(inner, 2)
    set_mass(outer, 5)
    assert kg(outer) == close_to({"Small": 0.5, "Big": 1.5, "Box": 3})
    assert {severity for _, severity, _ in findings(outer)} == {"note"}


def test_a_total_that_moves_in_part_or_is_exceeded_warns(doc):
    part = motor(doc)
    set_mass(part, 2)
    assert kg(doc.Big) == close_to({"Big": 1.5})
    assert ("assumed", "warning", ("Motor",)) in findings(doc.Big)
    assert ("assumed", "warning", ("Motor",)) not in findings(part)
    set_mass(doc.Small, 3)
    assert ("assumed", "warning", ("Motor",)) in findings(part)


def test_a_mass_on_something_without_a_shape_counts_at_its_origin(doc):
    cable = container(doc, [], "Cable", placed(1, 2, 3))
    set_mass(cable, 4)
    assert our_sum(container(doc, [cable], at=placed(10))) == close_to((4, 11, 2, 3))


FLAWED = {
    "open shell": lambda: Part.Shell(Part.makeBox(9, 9, 9).Faces[:5]),
    "open shell or": lambda: Part.Solid(Part.Shell(Part.makeBox(9, 9, 9).Faces[:5])),
    "loose faces": lambda: Part.makeCompound([Part.makeBox(1, 1, 1), Part.makePlane(9, 9)]),
    "inside out": lambda: Part.makeBox(9, 9, 9).reversed(),
    "no solid": Part.Shape,
}


@pytest.mark.parametrize("cause", FLAWED)
def test_flawed_geometry_is_named_until_it_has_a_mass(doc, cause):
    obj = feature(doc, FLAWED[cause]())
    masses, (finding,) = weighed(obj, density=STEEL)
    assert masses["Shape"].mass_kg is None
    assert (finding.code, finding.objects) == ("unknown-mass", ("Shape",))
    assert cause in finding.message
    set_mass(obj, 1)
    assert (kg(obj), findings(obj)) == ({"Shape": 1}, [("assumed", "note", ("Shape",))])


def test_a_closed_bare_shell_is_weighed(doc):
    obj = feature(doc, Part.makeCompound(Part.makeBox(*LITRE).Shells), at=placed(10))
    assert our_sum(obj) == close_to((7.85, 60, 50, 50))


def test_a_mesh_needs_a_setting_of_its_own(doc):
    obj = doc.addObject("Mesh::Feature", "Mesh")
    obj.Mesh, obj.Placement = Mesh.createBox(*LITRE), placed(10, 20, 30, 45)
    assert findings(obj, density=STEEL) == [("unknown-mass", "error", ("Mesh",))]
    set_mass(obj, material="ABS")
    assert our_sum(obj) == close_to((1.05, 10, 20, 30), 1e-5)


def test_a_setting_edited_out_of_range_is_unknown(doc):
    obj = box(doc)
    set_mass(obj, 1)
    obj.AssignedMass = -1
    assert findings(obj) == [("unknown-mass", "error", ("Box",))]


@pytest.mark.parametrize(
    "arguments",
    [
        {},
        {"mass": -1},
        {"mass": 1, "material": "steel"},
        {"mass": 1, "fill": 0.5},
        {"material": "steal"},
        {"material": "steel", "fill": 30},
        {"density": 7850},
    ],
)
def test_a_wrong_call_changes_nothing(doc, arguments):
    obj = box(doc)
    set_mass(obj, 2)
    with pytest.raises(Error):
        set_mass(obj, **arguments)
    assert kg(obj) == {"Box": 2}


def test_settings_survive_saving(doc, tmp_path):
    set_mass(link(doc, box(doc, size=LITRE)), material="PETG", fill=0.5)
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    reopened = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    assert kg(reopened.Link, reopened.Box) == close_to({"Link": 0.635, "Box": None})


def test_a_compound_that_grows_in_place_is_measured_again(doc):
    shape = Part.makeCompound([Part.makeBox(1, 1, 1)])
    obj = feature(doc, shape)
    our_sum(obj)
    shape.add(Part.makeBox(5, 5, 5, Vector(9, 0, 0)))
    obj.Shape = shape
    assert our_sum(obj) == close_to(plain_sum(obj))


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_never_leave_a_stale_mass(doc, seed):
    dice = random.Random(seed)
    boxes = [box(doc) for _ in range(3)]
    links = [link(doc, dice.choice(boxes)) for _ in range(5)]
    part = container(doc, links)

    def anywhere():
        return placed(*(dice.uniform(-90, 90) for _ in range(4)))

    def closed_form(obj):
        """Part.getShape is no reference here: on FreeCAD 1.0, its cache outlives an undo."""
        size = FreeCAD.Vector(obj.LinkedObject.Length.Value, 20, 30) * obj.Scale
        mass = size.x * size.y * size.z * getattr(obj, "AssignedDensity", 7850) * 1e-9
        return mass, part.Placement.multiply(obj.Placement).multVec(size / 2)

    edits = [
        lambda: setattr(dice.choice(boxes), "Length", dice.uniform(1, 50)),
        lambda: setattr(dice.choice([part, *links, *boxes]), "Placement", anywhere()),
        lambda: setattr(dice.choice(links), "LinkedObject", dice.choice(boxes)),
        lambda: setattr(dice.choice(links), "Scale", dice.uniform(0.5, 2)),
        lambda: set_mass(dice.choice(boxes + links), material=dice.choice(materials.names())),
        lambda: clear_mass(dice.choice(boxes + links)),
    ]
    for _ in range(80):
        if dice.random() < 0.25:
            dice.choice([doc.undo, doc.undo, doc.redo])()
        else:
            doc.openTransaction("edit")
            dice.choice(edits)()
            doc.recompute()
            doc.commitTransaction()
        assert our_sum(part) == close_to(total(map(closed_form, links)))


def made(doc, kind, **operands):
    result = doc.addObject(kind, "Result")
    for name, value in operands.items():
        setattr(result, name, value)
    doc.recompute()
    return result


def kilograms(obj, default=None):
    [mass], findings = weigh(expand([(obj, "")])[0], default)
    assert [finding.severity for finding in findings] == ["note" if mass.mass_kg else "error"]
    return mass.mass_kg


def test_a_finished_part_keeps_what_was_set_on_its_blank(doc):
    motor, drill = box(doc, "Motor", LITRE), box(doc, "Drill", (100, 100, 10))
    set_mass(drill, 999)
    cut = made(doc, "Part::Cut", Base=motor, Tool=drill)
    fillet = made(doc, "Part::Fillet", Base=cut, Edges=[(1, 0.01, 0.01)])
    set_mass(motor, 160)
    assert kilograms(fillet, 1e-6) == 160
    set_mass(motor, material="steel", fill=0.5)
    assert kilograms(fillet) == pytest.approx(0.9 * 7.85 / 2, rel=1e-5)


def test_a_fusion_adds_up_its_operands(doc):
    cubes = [box(doc, "Cube", LITRE, placed(100 * n)) for n in range(3)]
    fusion = made(doc, "Part::MultiFuse", Shapes=cubes)
    set_mass(cubes[0], 40)
    set_mass(cubes[1], material="steel")
    assert kilograms(fusion) is None
    assert kilograms(fusion, 1e-6) == pytest.approx(40 + 7.85 + 1)


def test_a_fused_array_weighs_as_its_copies(doc):
    import Draft

    cube = box(doc, "Cube", LITRE)
    set_mass(cube, 40)
    array = Draft.make_ortho_array2d(cube, Vector(200, 0, 0), Vector(0, 200, 0), 2, 2, False)
    array.Fuse = True
    doc.recompute()
    assert kilograms(array, 1e-6) == 160
