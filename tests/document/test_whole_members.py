"""Solids that are read as whole members, or as the prism within them."""

import shutil

import ArchPrecast
import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from stmworkbench.api import InputError, job_from_dict, result_to_dict, template
from stmworkbench.document import api
from stmworkbench.document.solids.plane import in_axes
from stmworkbench.document.status import current_design
from stmworkbench.document.to_job import job_of, plane_of
from tests.support.freecad_parts import bent, l_beam, precast_column, solid_of
from tests.support.judges import outside_members as judge

INCH = 25.4
SETTINGS = {"fck": 40, "combinations": "usual", "unit_weight": 25}


def in_two_cases(analysis, name, key, permanent, imposed, **place):
    for case, size in (("G", permanent), ("Q", imposed)):
        api.add_member_load(analysis, f"{name} {case}", case=case, **{key: (0, -size, 0)}, **place)


def loaded_column(document):
    analysis = api.new_members(solid_of(document, precast_column()), **SETTINGS)
    api.add_member_support(analysis, "foot", at=(0, 0, 0), fix="cut")
    api.add_member_support(analysis, "roof", at=(200, 7900, 0), fix="xz", size=(100, 100))
    api.add_member_load(analysis, "above", case="G", at=(0, 8000, 0), cut=True, force=(0, -800, 0), moment=(20, 0, 30))
    in_two_cases(analysis, "east", "force", 160, 100, at=(350, 4000, 0), size=(150, 250))
    in_two_cases(analysis, "west", "force", 120, 70, at=(-350, 4000, 0), size=(150, 250))
    in_two_cases(analysis, "south", "force", 100, 60, at=(0, 6000, 350), size=(250, 150))
    return analysis


def loaded_l_beam(document):
    analysis = api.new_members(solid_of(document, l_beam()), **SETTINGS)
    for name, x, fix in (("A", 150, "xyz"), ("B", 7350, "yz")):
        api.add_member_support(analysis, name, at=(x, 300, 0), fix=fix, size=(150, 280))
        api.add_member_support(analysis, f"{name} top", at=(x, 720, -200), fix="z", size=(100, 100))
    in_two_cases(analysis, "floor", "per_metre", 20, 12, start=(300, 250, 300), end=(7200, 250, 300), width=80)
    return analysis


def loaded_bent(document):
    settings = SETTINGS | {"code": "AASHTO-2017", "fck": 28, "fyk": 420, "cover": 2 * INCH}
    analysis = api.new_members(solid_of(document, bent()), **settings)
    for number in range(3):
        api.add_member_support(analysis, f"F{number}", at=((54 + 174 * number) * INCH, 0, 0), fix="cut")
    for number in range(5):
        at = ((24 + 102 * number) * INCH, 240 * INCH, 0)
        in_two_cases(analysis, f"girder {number}", "force", 600, 400, at=at, size=(500, 600))
    return analysis


@pytest.mark.slow
@pytest.mark.parametrize("loaded", [loaded_column, loaded_l_beam, loaded_bent])
def test_from_a_solid_to_a_cage_that_an_outside_judge_accepts(document, loaded, tmp_path):
    analysis = loaded(document)
    api.design(analysis)
    designed = current_design(analysis)
    assert designed.passed
    assert designed.field
    result = result_to_dict(designed)
    members = plane_of(analysis)
    solid = in_axes(members.shape, members.placement).Solids[0]
    force, moment = judge.unbalanced(result, (solid.Volume, tuple(solid.CenterOfMass)))
    assert force < 0.5
    assert moment < 3
    assert judge.unbalanced_at_nodes(result) < 0.01
    assert judge.least_cover(result, solid) > designed.job.cover - 0.1
    assert judge.deepest_clash(result) < 0.5

    api.export_files(analysis, tmp_path)
    assert {path.name for path in tmp_path.iterdir()} >= {"drawing.dxf", "schedule.csv", "bars.abs", "report.html"}


@pytest.mark.slow
def test_a_saved_design_opens_as_it_was_with_its_sketches_and_rebars(document, tmp_path):
    analysis = api.add_template(document, "t-beam")
    api.design(analysis)
    rebars = api.add_rebars(analysis)
    assert sum(rebar.Amount for rebar in rebars.Group) == len(current_design(analysis).cage.bars)
    document.saveAs(str(tmp_path / "first.FCStd"))
    saved = FreeCAD.openDocument(str(shutil.copy(tmp_path / "first.FCStd", tmp_path / "second.FCStd")))
    saved.Analysis.touch()
    saved.recompute()
    assert saved.Analysis.Status == "pass"
    assert result_to_dict(current_design(saved.Analysis))["bars"] == result_to_dict(current_design(analysis))["bars"]
    assert api.assess(saved.Analysis, design=True).LoadFactor >= 1


def test_the_judge_sees_a_clash():
    bars = [{"diameter": 20, "path": path} for path in ([[0, 0, 0], [100, 0, 0]], [[50, -50, 15], [50, 50, 15]])]
    assert judge.deepest_clash({"bars": bars}) == pytest.approx(5, abs=0.5)


@pytest.mark.parametrize("name", ["precast-column", "l-beam", "inverted-t-beam", "t-beam", "bent"])
def test_a_templates_solid_is_read_back_as_its_job(document, name):
    read = job_of(api.add_template(document, name))
    given = job_from_dict(template(name))
    assert (read.frame, read.supports, read.loads) == (given.frame, given.supports, given.loads)


def test_loads_follow_a_template_but_keep_a_force_that_was_changed(document):
    analysis = api.add_template(document, "precast-column")
    (load,) = document.getObjectsByLabel("beam +z G")
    load.Force = Vector(0, -99, 0)
    analysis.Solid.UpperLevel = 6500
    document.recompute()
    assert (load.At.y, load.Force.y, load.Problem) == (6500, -99, "")


def test_a_turned_compound_with_its_bars_is_one_frame(document):
    pieces = [
        Part.makeBox(6000, 400, 600, Vector(0, 0, 3000)),
        *(Part.makeBox(400, 400, 3000, Vector(x, 0, 0)) for x in (0, 5600)),
        Part.makeCylinder(12, 4000, Vector(60, 60, -800)),
    ]
    solid = solid_of(document, Part.Compound(pieces))
    solid.Placement = FreeCAD.Placement(Vector(500, 900, 0), FreeCAD.Rotation(Vector(0, 0, 1), 30))
    frame = plane_of(api.new_members(solid)).frame
    assert [(each.length, each.depth) for each in frame.members] == pytest.approx(
        [(5200, 600), (3600, 400), (3600, 400)]
    )
    assert len(frame.joints) == 2


def test_freecads_own_pillar_and_beams(document):
    def read(kind, **sizes):
        made = ArchPrecast.makePrecast(kind, **sizes)
        return plane_of(api.new_members(made)).frame.members[0]

    pillar = read("Pillar", length=400, width=400, height=6000, chamfer=20, dents=["300;300;450;200;4500;90;50"])
    assert (pillar.chamfer, pillar.corbels[0].top, pillar.corbels[0].width) == (20, 4950, 300)
    dapped = read("Beam", length=6000, width=300, height=600, chamfer=20, dentlength=250, dentheight=300)
    assert [(each.length, each.height) for each in dapped.dapped_ends] == [(250, 300)] * 2
    girder = read("I-Beam", length=8000, width=400, height=900, chamfer=120, base=150)
    assert (girder.width, len(girder.outstands)) == (160, 4)


REFUSED = {
    r"a recess, a slope or a hole .* near \(2[012]": lambda: l_beam().cut(
        Part.makeBox(200, 60, 150, Vector(2000, 140, 500))
    ),
    "several webs": lambda: Part.makeBox(6000, 900, 600).cut(Part.makeBox(6000, 500, 400, Vector(0, 200, 0))),
    "hollow": lambda: Part.makeBox(6000, 900, 900).cut(Part.makeBox(6000, 500, 500, Vector(0, 200, 200))),
    "a step that is no notch": lambda: Part.makeBox(6000, 300, 900).cut(
        Part.makeBox(2000, 300, 200, Vector(0, 0, 700))
    ),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_has_its_cause_and_its_face(document, cause):
    with pytest.raises(InputError, match=rf"{cause}.*\(Face\d+\)"):
        api.new_members(solid_of(document, REFUSED[cause]()))


def swept(corners, run):
    return Part.Face(Part.makePolygon([Vector(*each) for each in (*corners, corners[0])])).extrude(Vector(*run))


WALLS = {  # each with the length, the height and the thickness of the prism within it
    "mitred": (lambda: swept([(0, 0, 0), (6000, 0, 0), (5800, 200, 0), (0, 200, 0)], (0, 0, 2800)), (5800, 2800, 200)),
    "sloping": (lambda: swept([(0, 0, 0), (0, 250, 0), (0, 250, 2840), (0, 0, 2800)], (6000, 0, 0)), (6000, 2800, 250)),
    "recessed": (
        lambda: Part.makeBox(6000, 200, 2800).cut(Part.makeBox(900, 20, 900, Vector(900, 0, 900))),
        (6000, 2800, 180),
    ),
}


@pytest.mark.parametrize("name", WALLS)
def test_a_wall_is_the_prism_within_it_and_keeps_its_weight(document, name):
    make, (length, height, thickness) = WALLS[name]
    wall = solid_of(document, make())
    analysis = api.new_analysis(wall, unit_weight=25)
    top = max(range(len(wall.Shape.Faces)), key=lambda number: wall.Shape.Faces[number].CenterOfMass.z)
    api.add_load(analysis, f"Face{top + 1}", per_metre=(0, -100))
    job = job_of(analysis)
    assert (*job.region.extent, job.part.thickness) == pytest.approx((length, height, thickness), abs=0.5)
    assert (job.loads[0].at[1], job.loads[0].length) == pytest.approx((height, length), abs=0.5)
    assert job.self_weight.density * job.part.volume == pytest.approx(25e-6 * wall.Shape.Volume, rel=1e-3)


def test_freecads_own_panel_has_a_chamfer_on_one_side(document):
    panel = ArchPrecast.makePrecast("Panel", length=4000, width=200, height=3000, chamfer=15)
    part = plane_of(api.new_analysis(panel)).whole
    assert (part.thickness, part.chamfer, part.volume) == pytest.approx((200, 15, 4000 * 3000 * 200))
