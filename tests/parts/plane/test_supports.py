"""Springs, settlements and beds of soil, against beam theory. Ecm is 32.84 GPa."""

import numpy as np
import pytest

from stmworkbench.analysis.fem.elastic_field import elastic_field
from stmworkbench.analysis.members.survey import survey
from stmworkbench.analysis.truss.in_service import service_of
from stmworkbench.api import InputError, assess, job_from_dict
from tests.support.checks import failed_at, figures, find_all
from tests.support.jobs import A, B, P, beam, run, triangle

pytestmark = pytest.mark.slow

STIFFNESS = 32837 * 300 * 500**3 / 12  # EI
# Of the middle of a span of 12 m under a unit force there, in bending and in shear.
FLEXIBILITY = 12000**3 / (48 * STIFFNESS) + 12000 / (4 * 32837 / 2.4 * 300 * 500 / 1.2)
ELASTIC = "Reaction, against that on yielding supports"


def box(length, height, thickness):
    return {"outline": [[0, 0], [length, 0], [length, height], [0, height]], "thickness": thickness}


def two_spans(**middle):
    """6 m each, under 30 kN/m. On rigid supports the middle takes 1.25 q l = 225 kN."""
    return beam(
        part=box(12400, 500, 300),
        supports=[A | {"at": [200, 0]}, B | {"name": "M", "at": [6200, 0]} | middle, B | {"at": [12200, 0]}],
        loads=[{"name": "q", "from": [200, 500], "to": [12200, 500], "per_metre": [0, -30]}],
    )


def on_soil(length, height, *loads):
    bed = {"name": "soil", "at": [length / 2, 0], "length": length, "fix": "xy", "bed_modulus": 30000}
    columns = [P | {"name": f"C{x}", "at": [x, height], "length": 400, "force": [0, -force]} for x, force in loads]
    return beam(part=box(length, height, 800), supports=[bed], loads=columns)


def middle_reaction(job):
    return elastic_field(job_from_dict(job)).reactions[0, 1, 1] / 1e3


def test_a_spring_takes_less():
    assert middle_reaction(two_spans(stiffness=10)) == pytest.approx(225 / (1 + 1e-4 / FLEXIBILITY), rel=0.01)


def test_a_settlement_takes_off_its_force():
    lost = middle_reaction(two_spans()) - middle_reaction(two_spans(settlement=10))
    assert lost == pytest.approx(10 / FLEXIBILITY / 1e3, rel=0.01)


def test_a_settlement_has_the_factors_of_its_case():
    job = two_spans(settlement=10, case="S") | {"combinations": {"with": {"G": 1, "S": 1.2}, "without": {"G": 1}}}
    job["loads"][0]["case"] = "G"
    settled, unsettled = elastic_field(job_from_dict(job)).reactions[:, 1, 1]
    assert unsettled - settled == pytest.approx(12 / FLEXIBILITY, rel=0.01)


def test_a_plate_that_settles_away_carries_nothing():
    assert middle_reaction(two_spans(settlement=200)) == pytest.approx(0, abs=0.01)


def test_the_spans_are_designed_for_what_the_spring_leaves_them():
    """It takes 225 / (1 + 0.1 / 0.353) = 175.3 kN."""
    result = run(two_spans(stiffness=10))
    assert result.passed
    (reaction,) = (action.forces[0, 1] for action in result.truss.nodal_actions if action.source == "M")
    assert reaction / 1e3 == pytest.approx(175.3, rel=0.02)


def test_a_settlement_acts_in_full_in_service():
    """The middle takes 225 - 10 / 0.353 = 196.7 kN. The ultimate forces over 1.5 would give it 206."""
    job = two_spans(settlement=10, case="S")
    job["loads"][0]["case"] = "G"
    result = run(job | {"combinations": {"U": {"G": 1.5, "S": 1}}, "service_combinations": {"S": {"G": 1, "S": 1}}})
    truss = result.truss
    (state,) = service_of(result.job, truss).states
    (node,) = (action.node for action in truss.nodal_actions if action.source == "M")
    on_node = sum(state.forces[member] * truss.leaving(member, node)[1] for member in truss.members_at(node))
    assert -on_node / 1e3 == pytest.approx(225 - 10 / FLEXIBILITY / 1e3, rel=0.015)


def three_struts(members, **middle):
    nodes = triangle()["truss"]["nodes"] | {"M": [1500, 70]}
    supports = [A | {"nodes": ["A"]}, B | {"nodes": ["B"]}, B | {"name": "M", "at": [1500, 0], "nodes": ["M"]} | middle]
    return triangle(truss={"nodes": nodes, "members": [list(ends) for ends in members.split()]}, supports=supports)


def test_a_drawn_truss_takes_the_elastic_reactions():
    """The wall hardly bends, so a soft spring takes next to nothing, and the tie 300 kN."""
    result = run(three_struts("AM MB AC BC MC", stiffness=1))
    assert figures(result, "tie AM", "Tie")[0] == pytest.approx(300, rel=0.01)


def test_a_drawn_truss_that_ignores_a_spring_fails():
    assert f"support M: {ELASTIC}" in failed_at(run(three_struts("AC BC MC", stiffness=1)))


def test_a_long_beam_on_soil_has_hetenyis_moment():
    """M = P / 4λ e^-λx (cos λx - sin λx), with λ⁴ = k b / 4 EI. The bed must not lift, so it is loaded all over."""
    job = on_soil(30000, 500, (15000, 500))
    job["loads"].append({"name": "q", "from": [0, 500], "to": [30000, 500], "per_metre": [0, -50]})
    job = job_from_dict(job)
    (member,) = survey(job)
    scale = (0.03 * 800 / (4 * 32837 * 800 * 500**3 / 12)) ** 0.25
    x = scale * np.abs([section.station - 15000 for section in member.sections])
    expected = 500e3 / (4 * scale) * np.exp(-x) * (np.cos(x) - np.sin(x))
    assert member.elastic_forces(job).moment[0] == pytest.approx(expected, abs=0.02 * 500e3 / (4 * scale))


def test_a_footing_lifts_off_its_soil():
    """The load is 1.1 m from the end: 3.3 m of the 4 stay in contact, and p = 2 × 600 / (3.3 × 0.8) = 455 kPa."""
    result = run(on_soil(4000, 900, (1100, 600)))
    assert result.passed
    forces = elastic_field(result.job).on_beds["soil"][0, :, 1]
    stations = (np.arange(40) + 0.5) * 100
    assert forces / (100 * 800) == pytest.approx(0.4545 * np.maximum(1 - stations / 3300, 0), abs=0.005)
    assert any("greatest design pressure is 45" in str(item) for item in result.not_checked)
    # At the column's centre, 1.1 m from the end: 363.6 × 1.1² / 2 - 110.2 × 1.1³ / 6, less its own 600 × 0.4 / 8.
    assert max(check.demand for check in find_all(result, "Bending")) == pytest.approx(165.5, rel=0.03)


def test_a_footing_overturns_about_its_edge():
    job = on_soil(4000, 900, (3500, 100))
    job["loads"][0]["force"] = [100, -100]
    assert figures(run(job), "support soil", "Overturning") == pytest.approx((40, 0))


def test_a_wall_on_soil_with_a_drawn_truss():
    """Each half of the even pressure acts 750 from the load: T = 300 × 750 / 1000."""
    nodes = {"A": [750, 70], "B": [2250, 70], "C": [1500, 1070]}
    job = triangle(supports=[{"name": "soil", "at": [1500, 0], "length": 3000, "fix": "xy", "bed_modulus": 30000}])
    job["truss"]["nodes"] = nodes
    result = run(job)
    assert figures(result, "tie AB", "Tie")[0] == pytest.approx(225, rel=1e-3)
    assert result.passed
    job["truss"]["members"].remove(["A", "B"])  # friction on the soil is no tie
    assert f"support soil: {ELASTIC}" in failed_at(run(job))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"stiffness": 0}, "greater than zero"),
        ({"bed_modulus": 30000, "stiffness": 10}, "has its bed_modulus instead"),
        ({"bed_modulus": 30000, "anchored": True}, "takes no tension"),
        ({"bed_modulus": 30000, "fix": "x"}, "must be fixed square to its face"),
        ({"case": "G"}, "only a support that settles"),
    ],
)
def test_refusals(changes, cause):
    with pytest.raises(InputError, match=cause):
        run(beam(supports=[A, B | changes]))


def test_a_settlement_needs_a_case_where_there_are_combinations():
    job = beam(supports=[A, B | {"settlement": 5}], loads=[P | {"case": "G"}], combinations={"U": {"G": 1.35}})
    with pytest.raises(InputError, match="support 'B': it has no case"):
        run(job)


def test_a_part_on_soil_is_assessed_by_its_field_and_its_sections():
    """vmin b d = 0.348 × 800 × 840 = 234 kN. At d from the column, V = 600 × 960 / 4000 if the pressure is even."""
    job = on_soil(4000, 900, (2000, 600)) | {"bars": [{"from": [50, 60], "to": [3950, 60], "area": 1500}]}
    result = assess(job_from_dict(job))
    assert (str(result.governing.title), len(result.truss.pairs)) == ("Shear", 0)
    assert result.load_factor == pytest.approx(234 / 144, rel=0.04)
