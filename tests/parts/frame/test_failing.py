"""Each check of whole members fails somewhere, and what makes no sense is refused."""

from dataclasses import replace

import pytest

from stmworkbench.api import InputError, assess, bar_groups, design, job_from_dict, result_to_dict, template
from stmworkbench.codes import code_for
from stmworkbench.detailing.frame.cage import laid
from stmworkbench.detailing.frame.site import Demands
from stmworkbench.workflows.design import validated
from tests.support.checks import failed, fails
from tests.support.whole_members import beam, bearings, column, corbel, cut, groups, job, line, on_cut, plate, with_cage

pytestmark = pytest.mark.slow


def with_nominal_steel(data, without=()):
    own = validated(job_from_dict(data))
    cage = laid(own, code_for(own), Demands()).cage({})
    return with_cage(data, replace(cage, bars=tuple(bar for bar in cage.bars if not bar.group.endswith(without))))


def failing_types(result):
    return {check.type.id.removeprefix("frame.") for check in result.failures}


def test_an_overloaded_l_beam():
    data = template("l-beam", dead=250, line_load=150)
    assert failing_types(with_nominal_steel(data)) >= {
        *("sagging", "shear", "twisted_crushing", "shared_stirrups", "outer_legs", "torsion_bar_spacing"),
        *("tie", "strut_at_node", "bending_by_force", "shear_at_hole", "hole_hangers", "web_crushing"),
    }


def test_an_overloaded_column():
    loads = [plate((420, 3000, 0), (0, -1500, 0)), on_cut((0, 4000, 0), (400, -5000, 400))]
    result = with_nominal_steel(job({"columns": [column(corbels=[corbel()])]}, [cut()], loads), ("level links",))
    expected = {"bending", "axial_force", "biaxial_shear", "tie", "strut_at_node", "steel_across_strut"}
    assert failing_types(result) >= expected | {"loop_past_plate", "column_strut"}
    assert fails(result, "load P: Bearing")


def test_a_column_without_ties_or_bars():
    data = job({"columns": [column()]}, [cut()], [on_cut((0, 4000, 0), (0, -500, 0))])
    assert failed(with_nominal_steel(data, ("ties",))) >= {"Least hoop", "Spacing of the hoops"}
    assert failed(with_nominal_steel(data, ("main",))) >= {"Least number of bars", "Least steel of the column"}


def test_a_column_that_buckles_says_so_and_never_passes():
    data = job({"columns": [column(9000, 300)]}, [cut()], [on_cut((0, 9000, 0), (0, -900, 0))], "ACI318-19", fyk=420)
    assert fails(design(job_from_dict(data)), "column 1: Buckling along x")


def test_an_overloaded_bent():
    result = with_nominal_steel(template("bent", code="AASHTO-2017", fyk=420, permanent_load=6000, edge=300))
    assert failing_types(result) >= {"hogging", "shear", "deep_span_mesh", "deep_span_spacing", "bursting", "hoop"}


def tight_beam(**edits):
    return job(
        {"beams": [beam(holes=[{"station": 900, "level": 300, "sides": [800, 300]}])]},
        bearings(),
        [plate((2000, 600, 0), (0, -120, 0))],
        detailing=groups(**edits),
    )


def ledge_beam(projection, depth, force, code="EC2-2004", **more):
    frame = {"beams": [beam(ledges=[{"side": "+z", "projection": projection, "levels": [0, depth]}])]}
    load = plate((3000, depth, 90 + projection), (0, force, 0), (100, 100)) | {"case": "G"}
    return job(frame, bearings(), [load], code, **more)


def knee(force):
    frame = {"columns": [column(3000)], "beams": [beam(0, 400, 400) | {"from": [-200, 3200, 0], "to": [2000, 3200, 0]}]}
    return job(frame, [cut()], [plate((1800, 3400, 0), (0, force, 0))])


def on_column(side=400, height=4000, code="EC2-2004", **more):
    return job({"columns": [column(height, side)]}, [cut()], [on_cut((0, height, 0), (0, -100, 0))], code, **more)


def on_corbel(force, **sizes):
    return job(
        {"columns": [column(corbels=[corbel(**sizes)])]}, [cut()], [plate((410, 3000, 0), (0, force, 0), (60, 250))]
    )


ONE_BY_ONE = {
    "chord_at_hole": tight_beam(),
    "clear_spacing": tight_beam(bottom={"diameter": 20, "count": 4, "layers": 2, "spacing": 30}),
    "torsion_spacing": ledge_beam(200, 250, -200),
    "ledge_shear": ledge_beam(900, 150, -60),
    "hangers_in_service": ledge_beam(300, 250, -150, "AASHTO-2017", fyk=420, combinations="usual"),
    "joint_strut": knee(-400),
    "corbel_uplift": on_corbel(50),
    "strut_angle": on_corbel(-50, depth=120, tip_depth=120),
    "slenderness": on_column(250, 9000, "EHE-08"),
    "column_bar": on_column(detailing=groups(main={"diameter": 6})),
    "column_bar_spacing": on_column(800, code="EHE-08", detailing=groups(main={"count": 4})),
}


@pytest.mark.parametrize("check", ONE_BY_ONE)
def test_with_nominal_steel_this_fails(check):
    assert check in failing_types(with_nominal_steel(ONE_BY_ONE[check]))


def test_a_punched_ledge_and_one_that_is_lifted():
    ledges = [{"side": "+z", "projection": 300, "levels": [0, 200]}]

    def result(force):
        frame = {"beams": [beam(ledges=ledges)]}
        return with_nominal_steel(job(frame, bearings(), [plate((3000, 200, 300), (0, force, 0), (100, 100))]))

    assert failing_types(result(-400)) >= {"ledge_punching", "rolling"}
    assert failing_types(result(50)) >= {"ledge_uplift"}


def test_a_beam_that_tips_off_its_bearing():
    result = with_nominal_steel(job({"beams": [beam()]}, bearings(last=3000), [plate((5800, 600, 0), (0, -20, 0))]))
    assert any(check.subject.name == "A" for check in result.failures)


@pytest.fixture(scope="module")
def simple():
    return job({"beams": [beam()]}, bearings(), [line((0, 600, 0), (6000, 600, 0), 50)])


def test_edits_are_met_and_too_few_bars_fail(simple):
    edits = groups(bottom={"diameter": 16, "count": 2}, stirrups={"diameter": 10, "spacing": 150})
    result = design(job_from_dict(simple | {"detailing": edits}))
    found = bar_groups(result)
    assert (found["beam 1/bottom"].count, found["beam 1/stirrups"].spacings[-1]) == (2, 150)
    assert "Sagging" in failed(result)
    assert not fails(result, "Edits")


def test_an_assessment_finds_the_moment_of_the_bars(simple):
    """3 Ø20 at d = 545: M = 942 × 434.8 × (545 - 0.416 × 84) = 209 kN·m, against 50 × (5.6² / 8 - 0.02) = 195."""
    bars = [{"path": [[40, 55, z], [5960, 55, z]], "diameter": 20, "ends": ["anchored"] * 2} for z in (-90, 0, 90)]
    for x in range(50, 6000, 150):
        ring = [[x, y, z] for y, z in ((39, -111), (39, 111), (561, 111), (561, -111), (39, -111))]
        bars.append({"path": ring, "diameter": 8})
    result = assess(job_from_dict(simple | {"bars": bars}))
    assert result.load_factor == pytest.approx(209 / 195, rel=0.015)
    assert result_to_dict(result)["verdict"] == "pass"
    assert assess(job_from_dict(simple | {"bars": bars, "section_loss": 0.2})).verdict == "fail"


def test_a_portal_under_a_side_load_and_a_lapped_roof_beam_pass():
    columns = [column(4500) | {"from": [x, 0, 0], "to": [x, 4500, 0]} for x in (0, 8000)]
    frame = {"columns": columns, "beams": [beam(0, 400, 700) | {"from": [-200, 4850, 0], "to": [8200, 4850, 0]}]}
    load = line((0, 5200, 0), (8000, 5200, 0), 60) | {"per_metre": [7.5, -60, 0]}
    assert design(job_from_dict(job(frame, [cut("A"), cut("B", (8000, 0, 0))], [load]))).passed

    roof = beam(14000, 400, 1100, taper=[[0, 0, 700], [7000, 0, 1100], [14000, 0, 700]])
    loads = [line((0, 700, 0), (7000, 1100, 0), 20, "left"), line((7000, 1100, 0), (14000, 700, 0), 20, "right")]
    assert design(job_from_dict(job({"beams": [roof]}, bearings(last=13800), loads))).passed


def test_a_beam_that_sags_too_far_fails_by_its_field():
    loads = [line((0, 300, 0), (8000, 300, 0), 12) | {"case": "G"}]
    result = design(
        job_from_dict(job({"beams": [beam(8000, 300, 300)]}, bearings(last=7800), loads, combinations="usual"))
    )
    assert fails(result, "eflection")


LOAD = [plate((3000, 600, 0), (0, -50, 0))]
REFUSED = {
    "lies on no face": job({"beams": [beam()]}, bearings(), [plate((3000, 650, 0), (0, -50, 0))]),
    "does not lie wholly on one face": job({"beams": [beam()]}, bearings(size=(200, 500)), LOAD),
    "none holds the part along x": job({"beams": [beam()]}, [each | {"fix": "yz"} for each in bearings()], LOAD),
    "can turn about": job({"beams": [beam()]}, bearings()[:1], LOAD),
    "under twice its depth": job({"beams": [beam()]}, bearings(last=1200), LOAD),
    "needs a bearing under its nib": job(
        {"beams": [beam(dapped_ends=[{"end": "start", "length": 250, "height": 250}])]}, bearings(600), LOAD
    ),
    "not joined to beam 1": job(
        {"beams": [beam()], "columns": [column() | {"from": [9000, 0, 0], "to": [9000, 900, 0]}]}, [], []
    ),
    "within the face of its column": job({"columns": [column(corbels=[corbel(width=500)])]}, [cut()], []),
    "must reach both its ends": job(
        {"beams": [beam(forces=[{"combination": "U", "station": 200, "M": [9, 0]}])]}, [], []
    ),
    "a cut lies on the end": job({"beams": [beam()]}, [cut(at=(3000, 0, 0))], LOAD),
    "of web between it and": job(
        {"beams": [beam(holes=[{"station": 150, "level": 300, "diameter": 100}])]}, bearings(), LOAD
    ),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(cause):
    with pytest.raises(InputError, match=cause):
        design(job_from_dict(REFUSED[cause]))
