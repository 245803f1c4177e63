"""What strangers' machines are like: drives, gaps, odd bearings and misleading ground."""

import FreeCAD
import MeshPart
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

import linearguides as lg
from linearguides import catalog, shapes
from tests.recognition.machines import (
    Machine,
    Y,
    Z,
    box,
    judge,
    labels,
    rod,
    rods_and_table,
    solid,
    tube,
    warnings,
)


def designations(found):
    return sorted({name for _, name in found.to_adopt})


def ground(obj):
    """As A2plus stores it."""
    fixed = obj.Document.addObject("Part::FeaturePython", "Fixed")
    fixed.addProperty("App::PropertyBool", "fixedPosition").fixedPosition = True
    fixed.Shape, label = obj.Shape, obj.Label
    obj.Document.removeObject(obj.Name)
    fixed.Label = label


@pytest.mark.parametrize("seed", [0, 3, 7, 18, 19, 24])
def test_a_spoiled_machine_is_read_rightly(doc, seed):
    assert judge(Machine(doc, seed)) == ("right", "")


def test_a_grounded_table_still_moves(doc):
    ground(rods_and_table())
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), found.guides_move, warnings(found)) == (["Table"], False, {})
    assert "End" in found.side and "holds the guides" in found.side


def test_rods_move_through_bearings_on_a_large_base(doc):
    for y in (-30, 30):
        solid("Rod", rod(8, 200, (0, y, 0)))
        for x in (60, 110):
            solid("LM8UU", tube(15, 8, 24, (x, y, 0)))
    ground(solid("Base", box(600, 500, 20, -150, -250, -27.5)))
    solid("Pusher", box(10, 80, 12, 200, -40, -4))
    (found,) = lg.find_axes(doc)
    assert (found.guides_move, labels(found.moving)) == (True, ["Pusher", "Rod", "Rod001"])
    assert labels(found.standing) == ["Base"]


@pytest.mark.parametrize("names", [("SFU1204 screw", "SFU1204 nut"), ("Cylinder", "Fusion")])
def test_a_ball_nut_is_no_bearing_even_if_it_has_the_size_of_one(doc, names):
    rods_and_table()
    solid(names[0], rod(12, 400, (0, 10, -15)))
    nut = rod(42, 6, (180, 10, -15)).fuse(rod(21, 30, (180, 10, -15)))  # As an LMF12.
    solid(names[1], nut.cut(rod(12, 30, (180, 10, -15))).removeSplitter())
    solid("Bracket", box(20, 40, 39.5, 186, -10, -30).cut(rod(21, 20, (186, 10, -15))))
    (found,) = lg.find_axes(doc)
    assert (len(found.bearings), labels(found.moving)) == (
        4,
        sorted(["Table", "Bracket", names[1]]),
    )
    assert [point[1:] for point in found.drive_points] == [approx((10, -15))]
    assert warnings(found) == {}


def test_two_screws_are_two_drives(doc):
    rods_and_table()
    for y in (-45, 45):
        solid("Part", rod(8, 400, (0, y, -5)))
        solid("Block", box(20, 20, 24.5, 190, y - 10, -15).cut(rod(8, 20, (190, y, -5))))
    (found,) = lg.find_axes(doc)
    assert sorted(round(point[1]) for point in found.drive_points) == [-45, 45]


def test_a_long_probe_along_the_travel_is_no_screw(doc):
    rods_and_table()
    solid("Part", rod(10, 450, (240, 0, 44.5)))
    solid("Riser", box(20, 20, 20, 240, -10, 19.5))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), found.drives) == (["Part", "Riser", "Table"], ())


def test_a_part_on_a_rod_in_the_bearings_way_is_named(doc):
    rods_and_table()
    solid("Part", box(40, 40, 60, 265, 50, -20))
    assert labels(lg.find_axes(doc)[0].doubtful) == ["Part"]


def test_a_container_names_the_one_solid_that_it_holds(doc):
    rods_and_table("Body")
    for obj in [each for each in doc.Objects if each.Label.startswith("Body")]:
        doc.addObject("App::Part", "igus_bushing").addObject(obj)
    assert designations(lg.find_axes(doc)[0]) == ["RJ4JP-01-10", "Shaft 10"]


def test_an_unnamed_rack_ties_nothing(doc):
    rods_and_table()
    outline = [Vector(x, -5, -8 + 3 * (x % 8 == 0)) for x in range(0, 401, 4)]
    corners = [*outline, Vector(400, -5, -20), Vector(0, -5, -20), outline[0]]
    solid("Part", Part.Face(Part.makePolygon(corners)).extrude(Y * 10))
    solid("Pinion", rod(16, 10, (200, -5, 1.5), Y))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), found.drives[0].kind) == (["Pinion", "Table"], "rack")


def test_a_slide_parked_against_the_frame(doc):
    for y in (-70, 70):
        solid("Rod", rod(10, 400, (0, y, 0)))
        for x in (0, 70):
            solid("LM10UU", tube(19, 10, 29, (x, y, 0)))
    for x in (-12, 400):
        solid("End", box(12, 200, 60, x, -100, -40))
    solid("Table", box(110, 180, 10, 0, -90, 9.5))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), warnings(found)) == (["Table"], {})


def test_a_part_that_is_as_firm_on_both_sides_is_named(doc):
    rods_and_table()
    solid("Bridge", box(424, 30, 10, -12, -15, 60))
    for x in (-12, 400):
        solid("Post", box(12, 30, 40, x, -15, 20))
    solid("Sensor", box(40, 30, 40.5, 180, -15, 19.5))
    (found,) = lg.find_axes(doc)
    assert "Sensor" in labels(found.doubtful) and "Sensor" not in labels(found.standing)
    assert "Sensor" in warnings(found)["doubtful-part"].message


@pytest.mark.parametrize(("gap", "is_counted"), [(2, True), (8, True), (30, False)])
def test_a_bed_that_floats_over_the_table_is_named(doc, gap, is_counted):
    rods_and_table()
    solid("Bed", box(150, 150, 6, 125, -75, 19.5 + gap))
    (found,) = lg.find_axes(doc)
    assert ("Bed" in labels(found.moving), labels(found.doubtful)) == (is_counted, ["Bed"])


def test_parts_drawn_into_each_other_are_fixed(doc):
    for y in (-40, 40):
        solid("Rod", rod(8, 300, (0, y, 0)))
        solid("LM8UU", tube(15, 8, 24, (140, y, 0)))
    solid("Block", box(40, 120, 30, 132, -60, -15))
    solid("Tool", rod(20, 80, (152, 0, 5), Z))
    (found,) = lg.find_axes(doc)
    assert (labels(found.moving), warnings(found)) == (["Block", "Tool"], {})


@pytest.mark.parametrize("drop", [0, 12])
def test_each_tower_of_a_delta_is_an_axis_and_the_platform_is_in_doubt(doc, drop):
    solid("Floor", rod(520, 10, (0, 0, -10), Z))
    solid("Effector", rod(70, 8, (0, 0, 146 - drop), Z))
    for angle in (0, 120, 240):
        turn = Placement(Vector(), Rotation(Z, angle))
        parts = {"Carriage": box(10, 80, 40, 182.5, -40, 330)}
        for y in (-25, 25):
            start, end = Vector(180, y, 350), Vector(26, y, 156)
            arm = rod(5, (end - start).Length, start, end - start)
            parts[f"Arm {y}"] = arm.fuse([Part.makeSphere(4, at) for at in (start, end)])
            parts[f"Rod {y}"] = rod(8, 600, (200, y, 0), Z)
            parts[f"LM8UU {y}"] = tube(15, 8, 24, (200, y, 338), Z)
        for label, shape in parts.items():
            solid(label.split()[0], shape.transformed(turn.toMatrix(), True))
    found = lg.find_axes(doc)
    assert [(len(each.bearings), len(each.moving)) for each in found] == [(2, 1)] * 3
    assert all("Effector" in warnings(each)["shared-mass"].objects for each in found)
    axis = lg.accept(found[0], speed="0.1 m/s", default_material="PLA")
    assert [each.code for each in lg.check(doc).axes[0].findings if "Arm" in each.message] == [
        "shared-mass"
    ]
    lg.confirm(axis)
    assert [each.severity for each in lg.check(doc).axes[0].findings if "Arm" in each.message] == [
        "note"
    ]


@pytest.mark.parametrize(
    ("label", "designation", "codes"),
    [
        ("LM10UU", "LM10UU", []),
        ("Body", "LM10UU", ["guessed-part"]),
        ("igus drylin RJ4JP-01-10", "RJ4JP-01-10", []),
        ("Bronze bush", "RJ4JP-01-10", ["stand-in"]),
        ("NB SM10G", "LM10UU", ["stand-in"]),
    ],
)
def test_a_label_overrules_the_size(doc, label, designation, codes):
    rods_and_table(label)
    (found,) = lg.find_axes(doc)
    assert (designations(found), list(warnings(found))) == ([designation, "Shaft 10"], codes)


@pytest.mark.parametrize(
    "designation", ["MGW12H", "HGW20CC", "SBR16UU", "LMK12UU", "SC10UU", "LQBR 12-2LS"]
)
def test_unnamed_pairs_are_found_from_the_catalog_in_any_orientation(doc, designation):
    bearing = catalog.find(designation)
    guide = catalog.configure(catalog.guides_for(bearing)[0], length_mm=400)
    askew = Placement(Vector(5, 80, -30), Rotation(Vector(2, -1, 3), 71))
    spacing = bearing.dimensions.get("shaft_spacing", 0)
    layout = [(guide, Vector(0, y, 0)) for y in {-spacing / 2, spacing / 2}]
    for part, at in (*layout, (bearing, Vector(200, 0, 0))):
        placement = askew.multiply(Placement(at, Rotation()))
        solid("Part", shapes.build(part).transformed(placement.toMatrix(), True))
    (found,) = lg.find_axes(doc)
    chosen = catalog.find(found.to_adopt[0][1])
    for name in ("length", "width", "height"):
        assert chosen.dimensions[name] == approx(bearing.dimensions[name], rel=0.02)
    lg.accept(found, speed="0.1 m/s")
    codes = {each.code for each in lg.check(doc).axes[0].findings}
    assert codes.isdisjoint({"size-mismatch", "off-guide", "closed-on-supported"})


def test_a_carriage_in_loose_pieces_is_one_bearing(doc):
    bar = box(300, 12, 8, 0, -6, 0)
    solid("Part", bar)
    for x, length in ((130, 6.5), (136.5, 32.4), (168.9, 6.5)):
        solid("Part", box(length, 27, 10, x, -13.5, 3).cut(bar))
    lg.set_mass(solid("Plate", box(30, 30, 5, 138, -15, 13)), "1 kg")
    (found,) = lg.find_axes(doc)
    assert (designations(found), labels(found.moving)) == (["MGN12H", "MGNR12"], ["Plate"])
    lg.accept(found, speed="0.1 m/s")
    (axis,) = lg.check(doc).axes
    assert axis.moving_mass_kg == approx(1.054)
    assert [each.code for each in axis.findings if each.severity != "note"] == ["guessed-part"]


def test_a_bushing_of_shell_and_cage_is_one_bearing(doc):
    solid("Part", rod(8, 300, (0, 0, 0)))
    solid("Part", tube(15, 12, 24, (100, 0, 0)))
    solid("Part", tube(12, 8.4, 22, (101, 0, 0)))
    (found,) = lg.find_axes(doc)
    assert (designations(found), found.moving) == (["LM8UU", "Shaft 8"], ())


def test_a_machine_of_meshes(doc):
    rods_and_table()
    for obj in doc.Objects:
        shape, label = obj.Shape, obj.Label
        doc.removeObject(obj.Name)
        doc.addObject("Mesh::Feature", label).Mesh = MeshPart.meshFromShape(shape, 0.05)
    (found,) = lg.find_axes(doc)
    assert (designations(found), labels(found.moving)) == (["LM10UU", "Shaft 10"], ["Table"])


def test_a_shaft_and_its_support_are_one_supported_rail(doc):
    solid("Part", rod(20, 800, (0, 0, 27)))
    solid("Part", box(800, 45, 5, 0, -22.5, 0).fuse(box(800, 8, 12, 0, -4, 5)).removeSplitter())
    opening = [rod(20, 50, (300, 0, 27)), box(50, 10, 16, 300, -5, 11)]
    solid("Part", box(50, 48, 39, 300, -24, 11).cut(opening))
    (found,) = lg.find_axes(doc)
    assert catalog.find(found.to_adopt[1][1]).traits["supported"] == "yes"


def test_a_bracket_on_an_extrusion_is_no_carriage(doc):
    slots = [box(400, 8, 6, 0, -4, z) for z in (0, 14)] + [
        box(400, 6, 8, 0, y, 6) for y in (-10, 4)
    ]
    profile = box(400, 20, 20, 0, -10, 0).cut(slots)
    solid("Part", profile)
    solid("Block", box(77, 44, 25, 100, -22, 5).cut(box(400, 20, 20, 0, -10, 0)))
    assert lg.find_axes(doc) == []


def test_a_beam_is_proposed_only_where_it_spans_freely(doc):
    bar = box(500, 12, 8, 0, -6, 0)
    solid("MGN12 rail", bar)
    solid("MGN12H", box(45.4, 27, 10, 200, -13.5, 3).cut(bar))
    solid("Beam", box(540, 20, 20, -20, -10, -20))
    for x in (-20, 500):
        solid("Post", box(20, 20, 200, x, -10, -220))
    assert labels(lg.find_axes(doc)[0].beams) == ["Beam"]
    lg.adopt(doc.Solid, "MGNR12", up=(0, 0, 1))
    assert labels(lg.find_axes(doc)[0].beams) == ["Beam"]
    solid("Post", box(20, 20, 200, 240, -10, -220))
    assert lg.find_axes(doc)[0].beams == ()


def test_nothing_found_has_a_reason(doc):
    solid("Smooth rod", rod(8, 300, (0, 0, 0)))
    solid("LM12UU", tube(21, 12, 30, (0, 200, 0)))
    solid("Delrin V wheel", rod(24, 10, (0, 400, 0)))
    found = lg.find_axes(doc)
    assert found == []
    for words in ("bearing: Smooth rod", "no guide: LM12UU", "not rated: Delrin V wheel"):
        assert words in found.reason


def test_progress_rises_and_can_cancel(doc):
    rods_and_table()
    shares = []
    lg.find_axes(doc, progress=lambda share, _: shares.append(share))
    assert (shares[0], shares[-1]) == (0, 1) and shares == sorted(shares)
    with pytest.raises(lg.Error, match="cancelled"):
        lg.find_axes(FreeCAD.ActiveDocument, progress=lambda share, _: share < 0.5)


@pytest.mark.parametrize(
    ("label", "material"),
    [
        ("Rod 304 stainless", "soft stainless steel"),
        ("Edelstahl V2A Welle", "soft stainless steel"),
        ("Rod 316", "soft stainless steel"),
        ("Rod S235", "mild steel"),
        ("mild steel rod", "mild steel"),
        ("Stange Messing", "brass"),
        ("varilla aluminio", "aluminium"),
        ("Rod 6061", "aluminium"),
        ("CF tube", "carbon fibre"),
        ("Wooden dowel", "hardwood"),
        ("Rod 10x304", ""),
        ("Rod 316 mm", ""),
        ("Rod Cf53", ""),
    ],
)
def test_a_rods_label_gives_its_material(doc, label, material):
    guide = solid(label, rod(10, 400, (0, 0, 0)))
    assert lg.propose_designations(guide)[0] == f"Shaft 10 {material}".strip()


def test_a_bushing_that_was_given_a_plastic_is_no_ball_bushing(doc):
    rods_and_table("Part")
    for obj in doc.Objects:
        if obj.Label.startswith("Part"):
            lg.set_mass(obj, material="PLA")
    (found,) = lg.find_axes(doc)
    assert "LM10UU" not in designations(found) and "stand-in" in warnings(found)


def test_a_screw_whose_nut_is_drawn_elsewhere_is_still_the_drive(doc):
    rods_and_table()
    solid("Ball screw", rod(12, 400, (0, 20, -20)))
    (found,) = lg.find_axes(doc)
    assert found.drive_points[0][1:] == approx((20, -20))


def test_a_strange_block_on_a_short_drilled_rail(doc):
    holes = [rod(4.5, 9.5, (x, 0, 0), Z) for x in (25, 65, 105)]
    rail = solid("Part", box(136, 42, 9.5, 0, -21, 0).cut(holes))
    solid("Part", box(55, 74, 13, 50, -37, 3).cut(box(130, 42, 9.5, 0, -21, 0)))
    (found,) = lg.find_axes(doc)
    assert (found.guides[0][0], list(warnings(found))) == (rail, ["stand-in"])


def test_housings_without_bushings_are_named_beside_a_found_axis(doc):
    rods_and_table()
    solid("Cross rod", rod(8, 300, (200, -150, 60), Y))
    solid("Head", box(30, 60, 30, 185, -30, 45).cut(rod(15.2, 60, (200, -30, 60), Y)))
    (remark,) = lg.find_axes(doc).remarks
    assert "LM8UU" in remark and "Head" in remark


def test_a_controller_and_a_thumb_wheel_are_no_rollers(doc):
    rods_and_table()
    for x in (0, 30, 60):
        solid("Controller", box(10, 10, 10, -22, x, 0))
        solid("Thumb-Wheel", rod(20, 5, (412, x, 0)))
    assert lg.find_axes(doc).remarks == ()


def test_a_doubt_about_a_bearing_in_a_container_stays_on_the_axis(doc):
    for y in (-70, 70):
        solid("Rod", rod(10, 400, (0, y, 0)))
        solid("Saddle", box(60, 30, 10, 140, y - 15, 9.5))
        doc.addObject("App::Part", "Unit").addObject(solid("LM10UU", tube(19, 10, 29, (150, y, 0))))
    (found,) = lg.find_axes(doc)
    lg.accept(found, speed="0.1 m/s", default_material="PLA")
    assert "doubtful-part" in [each.code for each in lg.check(doc).axes[0].findings]


def test_adopting_and_weighing_rebuild_only_what_reads_them(doc):
    guide = doc.addObject("Part::Cylinder", "Rod")
    guide.Radius, guide.Height = 5, 300
    follower = doc.addObject("Part::Box", "Follower")
    follower.setExpression("Length", "Rod.Height")
    doc.recompute()
    lg.adopt(guide, "Shaft 10")
    lg.set_mass(guide, "2 kg")
    assert doc.recompute() == 0
    follower.setExpression("Width", "Rod.AssignedMass")
    doc.recompute()
    lg.set_mass(guide, "3 kg")
    doc.recompute()
    assert follower.Width.Value == 3


def test_an_unnamed_ball_nut_is_no_bearing_unit(doc):
    """An SFU1605 has the envelope of an SC16UU."""
    rods_and_table()
    solid("Part", rod(16, 300, (200, 0, 40), Z))
    flange = rod(48, 10, (200, 0, 150), Z).common(box(40, 48, 10, 180, -24, 150))
    solid("Part", flange.fuse(rod(28, 42, (200, 0, 150), Z)).cut(rod(16, 300, (200, 0, 40), Z)))
    assert len(lg.find_axes(doc)) == 1


@pytest.mark.parametrize("label", ["M10x400", "Rod beside the screw", "Rod, belt side"])
def test_named_bushings_outweigh_a_misleading_label_on_their_rods(doc, label):
    rods_and_table()
    for obj in doc.Objects:
        if obj.Label.startswith("Rod"):
            obj.Label = label
    (found,) = lg.find_axes(doc)
    assert (len(found.bearings), labels(found.moving)) == (4, ["Table"])


def test_a_named_carriage_on_a_bar_of_the_wrong_width(doc):
    solid("Bar", box(300, 10, 8, 0, -5, 0))
    solid("MGN12H", box(45.4, 27, 10, 100, -13.5, 3))
    assert designations(lg.find_axes(doc)[0]) == ["MGN12H", "MGNR12"]


def test_an_unnamed_carriage_on_a_short_rail(doc):
    solid("Part", box(90, 12, 8, 0, -6, 0))
    solid("Part", box(45.4, 27, 10, 20, -13.5, 3))
    assert designations(lg.find_axes(doc)[0]) == ["MGN12H", "MGNR12"]


def test_a_rail_that_no_catalog_has_is_named_beside_a_found_axis(doc):
    rods_and_table()
    solid("Cross rail", box(17, 160, 17, 190, -80, 19.5))
    solid("Carriage", box(40, 40, 20, 178.5, -20, 25))
    (remark,) = lg.find_axes(doc).remarks
    assert "Cross rail" in remark


def test_a_hidden_original_is_no_stray_bearing(doc):
    rods_and_table()
    spare = solid("LM10UU", tube(19, 10, 29, (0, 300, 0)))
    assert len(lg.find_axes(doc).remarks) == 1
    spare.Visibility = False
    assert lg.find_axes(doc).remarks == ()


def test_an_unnamed_nut_housing_on_a_screw_with_journals_is_no_bearing_unit(doc):
    rods_and_table()
    solid("Part", rod(16, 300, (200, 0, 40), Z).fuse(rod(12, 40, (200, 0, 340), Z)))
    solid("Part", box(50, 38.5, 44, 175, -19.5, 150).cut(rod(28, 44, (200, 0, 150), Z)))
    assert len(lg.find_axes(doc)) == 1


def test_a_lowest_part_that_is_called_base_casts_doubt_on_the_side(doc):
    for y in (-40, 40):
        solid("Rod", rod(8, 400, (0, y, 40)))
        for x in (150, 226):
            solid("LM8UU", tube(15, 8, 24, (x, y, 40)))
    solid("Base", box(110, 120, 32.5, 145, -60, 0))
    for x in (-15, 400):
        solid("Clamp", box(15, 120, 25, x, -60, 30))
    solid("Table", box(430, 140, 10, -15, -70, 55))
    assert "doubtful-side" in warnings(lg.find_axes(doc)[0])


@pytest.mark.parametrize("label", ["Hot wire", "Part"])
def test_a_wire_does_not_make_one_slide_of_two(doc, label):
    solid("Floor", box(400, 500, 10, 0, -50, -10))
    for y in (0, 400):
        solid("Rail", box(400, 12, 8, 0, y - 6, 0))
        solid("MGN12H", box(45.4, 27, 10, 100, y - 13.5, 3))
        solid("Tower", box(20, 20, 200, 110, y - 10, 13))
    solid(label, rod(0.5, 380, (120, 10, 200), Y))
    assert len(lg.find_axes(doc)) == 2


def test_a_pillow_block_on_a_lone_shaft_makes_no_axis(doc):
    rods_and_table()
    shaft = solid("Shaft", rod(8, 250, (0, 200, 0)))
    solid("Bearing block", box(36, 40, 28, 100, 180, -14).cut(shaft.Shape))
    assert len(lg.find_axes(doc)) == 1


def test_a_hidden_template_makes_no_axis_but_a_remark(doc):
    rods_and_table()
    for label, shape in (
        ("Rail", box(250, 12, 8, 0, 294, 0)),
        ("MGN12H", box(45.4, 27, 10, 100, 286.5, 3)),
    ):
        solid(label, shape).Visibility = False
    found = lg.find_axes(doc)
    assert len(found) == 1 and "MGN12H" in found.remarks[0]


def test_a_fusion_of_rods_is_named_as_the_reason(doc):
    rods_and_table()
    parts = doc.Objects
    doc.addObject("Part::MultiFuse", "Everything").Shapes = parts
    doc.recompute()
    assert "fused into one solid in: Everything" in lg.find_axes(doc).reason
