"""Templates in a document, in real FreeCAD."""

import pytest

from stmworkbench.api import InputError, job_from_dict, template, template_names
from stmworkbench.document import api
from stmworkbench.document.to_job import job_of
from stmworkbench.formats.jobs.job_file import job_to_dict
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from tests.support.freecad_parts import ASKEW, FreeCAD
from tests.support.jobs import PLANE_TEMPLATES


def places(job):
    return {
        action.name: pytest.approx([*action.at, action.length, *getattr(action, "force", ())], abs=0.01, rel=1e-6)
        for action in job.actions
    }


def leaves(data, path=""):
    if not isinstance(data, dict | list | tuple):
        return {path: data}
    branches = data.items() if isinstance(data, dict) else enumerate(data)
    return {place: leaf for key, branch in branches for place, leaf in leaves(branch, f"{path}/{key}").items()}


def assert_is_template(analysis, name, **values):
    found = job_of(analysis)
    wanted = job_from_dict(template(name, **values))
    assert type(found) is type(wanted)
    if isinstance(wanted, PlaneJob):
        assert {key: place.expected for key, place in places(found).items()} == places(wanted)
    if isinstance(wanted, BlockJob):
        assert found.block.volume == pytest.approx(wanted.block.volume)
        assert [pile.footprint for pile in found.block.piles] == [pile.footprint for pile in wanted.block.piles]
    elif isinstance(wanted, FrameJob):
        for key in ("frame", "supports", "loads"):
            assert leaves(job_to_dict(found)[key]) == pytest.approx(leaves(job_to_dict(wanted)[key]), abs=0.01)
    else:
        assert found.part.volume == pytest.approx(wanted.part.volume)
    for key in ("truss", "tendons", "members", "combinations", "column", "count_flanges", "columns"):
        assert job_to_dict(found).get(key) == job_to_dict(wanted).get(key)


@pytest.mark.slow
@pytest.mark.parametrize("name", template_names())
def test_in_a_document_it_is_the_same_job(name, document):
    assert_is_template(api.add_template(document, name), name)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("corbel", {"projection": 600, "arm": 300, "depth": 750, "tip_depth": 750}),
        ("pile-cap-3", {"spacing": 1800, "pile": 600, "depth": 1200, "column_side": 600}),
        ("web-opening", {"span": 8000, "opening": 1200}),
        ("anchorages", {"depth": 2000, "spacing": 1400}),
        ("beam-column-joint", {"beam_depth": 900}),
        ("girder", {"span": 15000, "deck_width": 1500, "vehicle": 300}),
    ],
)
def test_supports_loads_and_truss_follow_the_solid(name, sizes, document):
    model = {"model": "textbook"} if name in PLANE_TEMPLATES else {}
    analysis = api.add_template(document, name, **model)
    analysis.Solid.Placement = ASKEW
    for key, size in sizes.items():
        setattr(analysis.Solid, key.title().replace("_", ""), size)
    document.recompute()
    assert_is_template(analysis, name, **model, **sizes)


@pytest.mark.slow
def test_an_edited_force_is_kept_and_a_change_outdates_the_design(document, tmp_path):
    analysis = api.add_template(document, "corbel", model="textbook", pull=0)
    document.Load.ForceY = "-300 kN"
    api.design(analysis)
    document.saveAs(str(tmp_path / "corbel.FCStd"))
    FreeCAD.closeDocument(document.Name)
    saved = FreeCAD.openDocument(str(tmp_path / "corbel.FCStd"))
    assert saved.Analysis.Status == "pass"
    saved.Concrete.Arm, saved.Concrete.Model = 250, "generated"
    saved.recompute()
    job = job_of(saved.Analysis)
    assert (saved.Analysis.Status, job.truss, job.loads[0].at, job.loads[0].force) == (
        "out of date",
        None,
        (250, 600),
        (0, -300e3),
    )


def test_a_plate_keeps_the_size_that_the_user_gave_it(document):
    analysis = api.add_template(document, "corbel")
    document.Load.Length, document.Load.Width, document.Concrete.Depth = 80, 120, 700
    document.recompute()
    (load,) = job_of(analysis).loads
    assert (load.length, load.width, load.at[1]) == (80, 120, 700)


@pytest.mark.slow
def test_sizes_that_make_no_member_are_refused_until_they_are_mended(document):
    analysis = api.add_template(document, "corbel", model="textbook")
    api.design(analysis)
    analysis.Solid.Arm = 900
    with pytest.raises(InputError, match="must lie on the corbel"):
        api.design(analysis)
    assert analysis.Status == "out of date"
    analysis.Solid.Arm = 200
    document.recompute()
    assert analysis.Status == "pass"


def test_a_second_anchorage_keeps_its_tendon(document):
    api.add_template(document, "anchorage")
    assert len(job_of(api.add_template(document, "anchorage")).loads) == 1
