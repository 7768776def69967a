"""Solids as users have them, in real FreeCAD."""

import math
import sys

import numpy as np
import pytest

from stmworkbench.api import InputError
from stmworkbench.document import api
from stmworkbench.document.actions.picking import nearest_face
from stmworkbench.document.status import current_design
from stmworkbench.document.to_job import job_of, plane_of
from tests.support.checks import checks_on
from tests.support.documents import cut
from tests.support.freecad_parts import ASKEW, CORBEL, FreeCAD, Part, Vector, box, corbel_body, face_at
from tests.support.texts import in_english


def feature(document, shape):
    solid = document.addObject("Part::Feature", "Solid")
    solid.Shape = shape
    return solid


def swept(document, half_section, length=6000):
    """A girder along X, from half of its cross-section as (Y, Z)."""
    points = [Vector(0, y, z) for y, z in (*half_section, *((-y, z) for y, z in half_section[::-1]))]
    return feature(document, Part.Face(Part.makePolygon([*points, points[0]])).extrude(Vector(length, 0, 0)))


def size(solid, **more):
    part = job_of(api.new_analysis(solid, **more)).part
    return (*np.ptp(part.outline, axis=0).round(2), part.thickness)


def designed_as_a_beam(solid, force=-600):
    analysis = api.new_analysis(solid)
    plane = plane_of(analysis)
    low, high = np.min(plane.whole.outline, axis=0), np.max(plane.whole.outline, axis=0)
    soffit, top = (nearest_face(plane, np.array([(low[0] + high[0]) / 2, y])) for y in (low[1], high[1]))
    api.add_support(analysis, soffit, fix="xy", position=400, length=250, name="A")
    api.add_support(analysis, soffit, origin="end", position=400, length=250)
    api.add_load(analysis, top, force=(0, force), length=300)
    api.design(analysis)
    return current_design(analysis)


@pytest.mark.slow
def test_a_step_file_of_splines_in_any_placement(document, tmp_path):
    shape = Part.makeBox(3000, 300, 1200).toNurbs()
    shape.transformShape(FreeCAD.Placement(Vector(5e4, 2e4, 3e3), FreeCAD.Rotation(40, 0, 0)).toMatrix(), True)
    shape.exportStep(str(tmp_path / "beam.step"))
    Part.insert(str(tmp_path / "beam.step"), document.Name)
    assert size(solid := document.Objects[0]) == (3000, 1200, 300)
    assert designed_as_a_beam(solid).passed


def test_a_link_stands_where_the_link_is(document):
    link = document.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = box(document), ASKEW
    document.recompute()
    assert sorted(size(link)) == [300, 1200, 3000]
    plane = plane_of(document.Analysis)
    assert (plane.placement.Base - ASKEW.multVec(Vector(0, 150, 0))).Length < 1e-6


@pytest.mark.slow
def test_a_bim_wall_with_an_opening_and_a_structure(document):
    share = FreeCAD.getResourceDir()
    sys.path += [share + "Ext", *(share + f"Mod/{name}" for name in ("Draft", "Arch", "BIM"))]
    import Arch

    wall = Arch.makeWall(length=4000, width=250, height=2500)
    Arch.removeComponents([box(document, 800, 600, 900, (-400, -300, 700))], wall)
    beam = Arch.makeStructure(length=3000, width=300, height=900)
    document.recompute()
    assert (size(wall), size(beam)) == ((4000, 2500, 250), (3000, 900, 300))
    assert len(job_of(document.Analysis).part.holes) == 1
    assert designed_as_a_beam(wall).passed


@pytest.mark.slow
@pytest.mark.parametrize("rounding", ["makeChamfer", "makeFillet"])
def test_chamfers_on_every_edge_narrow_the_bearings(document, rounding):
    block = Part.makeBox(3000, 300, 1200)
    result = designed_as_a_beam(feature(document, getattr(block, rounding)(20, block.Edges)))
    assert (result.job.part.thickness, result.job.part.chamfer, result.passed) == (300, 20, True)
    bearing = checks_on(result, "support A")[0]
    assert bearing.demand == pytest.approx(300e3 / (250 * 260))
    assert any("chamfers or fillets of 20 mm" in item for item in in_english(result.not_checked))


@pytest.mark.slow
def test_a_fillet_in_a_notch(document):
    notched = Part.makeBox(4000, 300, 900).cut(Part.makeBox(500, 300, 400))
    corner = [edge for edge in notched.Edges if (edge.CenterOfMass - Vector(500, 150, 400)).Length < 1]
    analysis = api.new_analysis(solid := feature(document, notched.makeFillet(30, corner)))
    api.add_support(analysis, face_at(solid, 250, 150, 400), position=250)
    api.add_support(analysis, face_at(solid, 3000, 150, 0), fix="xy", origin="end", position=300)
    api.add_load(analysis, face_at(solid, 2000, 150, 900), force=(0, -400))
    api.design(analysis)
    assert analysis.Status == "pass"


@pytest.mark.slow
def test_an_i_section_with_sloping_flanges_keeps_its_volume(document):
    solid = swept(document, [(300, 0), (300, 150), (100, 300), (100, 1000), (250, 1100), (250, 1250)])
    part = job_of(api.new_analysis(solid)).part
    assert (part.thickness, max(region.thickness for region in part.regions)) == (200, 600)
    assert part.volume == pytest.approx(solid.Shape.Volume, rel=1e-4)
    assert designed_as_a_beam(solid, -250).passed


NOT_PLANE = {
    "a pocket over 30 mm deep": lambda: Part.makeBox(3000, 300, 1200).cut(
        Part.makeBox(500, 100, 500, Vector(900, 0, 300))
    ),
    "a void": lambda: Part.makeBox(6000, 900, 1200).cut(Part.makeBox(6000, 500, 800, Vector(0, 200, 200))),
    "a duct": lambda: Part.makeBox(3000, 300, 1200).cut(Part.makeCylinder(60, 1200, Vector(1500, 150, 0))),
    "one side": lambda: Part.makeBox(6000, 300, 900).fuse(Part.makeBox(6000, 900, 200)).removeSplitter(),
    "longer across the plane": lambda: Part.makeCylinder(250, 3000),
    "is not a plane part": lambda: Part.makeWedge(0, 0, 0, 100, 0, 400, 2000, 3000, 300, 3000),
    "does not go through its whole thickness": lambda: (block := Part.makeBox(3000, 300, 1200)).makeChamfer(
        70, block.Edges
    ),
    "no two flat": lambda: Part.makeCone(900, 0, 500),
}


@pytest.mark.parametrize("reason", NOT_PLANE)
def test_nothing_is_flattened_silently(document, reason):
    with pytest.raises(InputError, match=reason):
        api.new_analysis(feature(document, NOT_PLANE[reason]()))


def test_a_squat_block_can_be_read_in_another_plane(document):
    solid = box(document, 2750, 1100, 800)
    assert [size(solid, plane=number) for number in (0, 1)] == [(2750, 1100, 800), (2750, 800, 1100)]


@pytest.mark.slow
def test_a_length_of_a_long_member(document):
    solid = box(document, 12000, 300, 900)
    analysis = api.new_analysis(solid, portion=("x", 0, 2500))
    api.add_support(analysis, face_at(solid, 300, 150, 0), position=300, length=250)
    api.add_load(analysis, face_at(solid, 300, 150, 900), per_metre=(0, -30), name="q")
    with pytest.raises(InputError, match=r"nothing acts on its cut at \(2500, 0\)"):
        api.design(analysis)
    with pytest.raises(InputError, match="outside the length"):
        api.add_load(analysis, face_at(solid, 300, 150, 900), force=(0, -5), position=6000)
    # R = 180 kN; at the cut V = 180 - 75 and M = 180 × 2.2 - 75 × 1.25.
    end = api.add_load(analysis, "End", cut=True, force=(0, -105), moment=303)
    with pytest.raises(InputError, match="leave 0.75 kN·m out of balance"):
        api.design(analysis)
    end.Moment = 302.25
    api.design(analysis)
    result = current_design(analysis)
    assert (result.passed, result.job.loads[0].span) == (True, ((0, 900), (2500, 900)))
    assert [c.forces[0, 1] for c in result.truss.nodal_actions if c.is_support] == pytest.approx([180e3], rel=1e-4)
    assert {"cut" in bar.ends for bar in result.cage.bars if bar.corners[:, 0].max() > 2500} == {True}


def test_a_rotated_body_gives_its_sketch(document):
    part = job_of(api.new_analysis(corbel_body(document))).part
    assert (part.outline, part.thickness, part.holes) == (tuple(CORBEL), 300, ())


def test_a_solid_in_a_moved_container_with_a_round_hole(document):
    drill = document.addObject("Part::Cylinder", "Drill")
    drill.Radius, drill.Height, drill.Placement = (
        200,
        300,
        FreeCAD.Placement(Vector(1000, 300, 600), FreeCAD.Rotation(Vector(1, 0, 0), 90)),
    )
    solid, container = cut(document, box(document), drill), document.addObject("App::Part", "Storey")
    container.addObject(solid)
    container.Placement = FreeCAD.Placement(Vector(0, 0, 3000), FreeCAD.Rotation(Vector(0, 0, 1), 30))
    analysis = api.new_analysis(solid)
    (hole,) = job_of(analysis).part.holes
    assert [math.dist(point, (1000, 600)) for point in hole] == pytest.approx([200] * len(hole), abs=0.01)
    assert (plane_of(analysis).placement.Base - Vector(-75, 129.904, 3000)).Length < 0.01


def test_what_is_no_plane_solid_is_refused(document):
    sphere, sheet = document.addObject("Part::Sphere", "Ball"), document.addObject("Part::Plane", "Sheet")
    pocket = cut(document, box(document), box(document, 500, 100, 500, (1000, 0, 300)))
    for solid, message in (
        (None, "No solid"),
        (sheet, "'Sheet' is not a solid"),
        (sphere, "'Ball' is not a plane part"),
        (pocket, "not a plane part"),
    ):
        with pytest.raises(InputError, match=message):
            api.new_analysis(solid)


def test_a_flange_is_read_from_the_solid(document):
    solid = document.addObject("Part::MultiFuse", "Tee")
    solid.Shapes = [box(document), box(document, 3000, 900, 200, (0, -300, 1000))]
    document.recompute()
    part = job_of(api.new_analysis(solid)).part
    (flange,) = part.regions
    assert (part.thickness, flange.thickness) == (300, 900)
    assert set(flange.outline) == {(0, 1000), (3000, 1000), (3000, 1200), (0, 1200)}
