"""Overturning, and plates that lift. The beam is 7 m long, on supports at 0.3 and 4.3 m."""

from dataclasses import replace

import numpy as np
import pytest

from stmworkbench.analysis.fem.elastic_field import elastic_field
from stmworkbench.api import assess, job_from_dict
from stmworkbench.checks.plane.overturning import rigid_body_checks
from stmworkbench.codes import code_for, written_out
from tests.support.checks import checks_of, failures_of, find
from tests.support.jobs import beam, run
from tests.support.verifying import verify

PART = {"outline": [[0, 0], [7000, 0], [7000, 1000], [0, 1000]], "thickness": 400}
WEIGHT = {"density": 25, "case": "G"}  # 10 kN/m


def support(name, x, fix="y", **more):
    return {"name": name, "at": [x, 0], "length": 300, "fix": fix, **more}


def load(name, x, force, case=None):
    return {"name": name, "at": [x, 1000], "length": 300, "force": [0, -force], "case": case}


def cantilever(**changes):
    loads = [load("g", 2300, 300, "G"), load("gt", 6800, 180, "G"), load("qt", 6800, 35, "Q")]
    supports = [support("A", 300, "xy"), support("B", 4300)]
    return beam(part=PART, supports=supports, loads=loads, combinations="usual") | changes


def braced():
    """With a vertical every 0.8 m or so, and a strut each way in every panel."""
    stations = [300, 1100, 1900, 2700, 3500, 4300, 5130, 5960, 6800]
    nodes = {f"{chord}{n}": [x, y] for n, x in enumerate(stations) for chord, y in (("B", 70), ("T", 930))}
    members = [[f"B{n}", f"T{n}"] for n in range(len(stations))]
    members += [[f"{left}{n}", f"{right}{n + 1}"] for n in range(len(stations) - 1) for left in "BT" for right in "BT"]
    return {"nodes": nodes, "members": members, "redundancy": "orthogonal"}


def moments(data):
    job = written_out(job_from_dict(data))
    worst = max(checks_of(rigid_body_checks(job, code_for(job))), key=lambda check: check.utilisation)
    return pytest.approx((worst.demand, worst.capacity), rel=1e-4)


def with_steel(data):
    bars = [{"from": [30, y], "to": [6970, y], "area": 3000, "anchored": True} for y in (70, 930)]
    return job_from_dict(data | {"bars": bars})


@pytest.mark.slow
def test_a_cantilever_that_overturns_fails_for_that():
    """1.1 × 180 × 2.5 + 1.5 × 35 × 2.5 against 0.9 × 300 × 2."""
    result = run(cantilever())
    failure, *of_the_field = failures_of(result)
    assert (failure.subject, failure.title) == ("support A", "Overturning")
    assert {check.title for check in of_the_field} <= {"Crack width"}  # a part that fails gets no steel for them
    assert (failure.demand, failure.capacity) == pytest.approx((626.25, 540))
    assert "anchored" in failure.remedy
    assert not result.advice


@pytest.mark.slow
def test_anchored_it_passes_and_its_anchor_needs_steel():
    """(626.25 - 540) / 4."""
    result = run(cantilever(supports=[support("A", 300, "xy", anchored=True), support("B", 4300)]))
    assert result.passed
    assert find(result, "support A", "Steel at the anchor").demand == pytest.approx(21.5625)
    thin = replace(result.cage, bars=tuple(replace(bar, diameter=1) for bar in result.cage.bars))
    assert not find(verify(result.job, code_for(result.job), result.truss, thin), "support A", "Steel at the").passed


def test_written_combinations_are_checked_too():
    assert moments(cantilever(combinations={"U": {"G": 1.35, "Q": 1.5}})) == (626.25, 540)


def test_design_values_are_taken_as_they_are():
    assert moments(cantilever(combinations=None)) == (215 * 2.5, 600)


def test_a_variable_load_never_holds_the_part_down():
    loads = [load("q", 2300, 300, "Q"), load("g", 2300, 10, "G"), load("gt", 6800, 180, "G")]
    assert moments(cantilever(loads=loads, combinations={"U": {"G": 1.35, "Q": 1.5}})) == (495, 18)


def test_a_case_of_unknown_kind_may_be_permanent():
    assert moments(cantilever(loads=[load("g", 2300, 300, "X"), load("gt", 6800, 200, "X")])) == (550, 540)


@pytest.mark.parametrize(("code", "dead", "live"), [("ACI318-19", 1.2, 1.6), ("AASHTO-2017", 1.25, 1.75)])
def test_american_factors(code, dead, live):
    assert moments(cantilever(code=code)) == (2.5 * (dead * 180 + live * 35), 540)


def test_self_weight_and_line_loads_are_parted_at_the_pivot():
    """30 kN/m on 2.7 m beyond the support, and on 4.3 m before it."""
    line = {"name": "g", "from": [0, 1000], "to": [7000, 1000], "per_metre": [0, -20], "case": "G"}
    assert moments(cantilever(loads=[line], self_weight=WEIGHT)) == (1.1 * 30 * 2.7**2 / 2, 0.9 * 30 * 4.3**2 / 2)


def test_on_one_plate_it_rocks_about_the_edge():
    """The edge is 150 from the centre."""
    loads = [load("left", 500, 100, "G"), load("right", 6500, 100, "G")]
    assert moments(cantilever(supports=[support("A", 3500, "xy")], loads=loads)) == (110 * 2.85, 90 * 3.15)


def test_a_cut_can_pull():
    job = written_out(job_from_dict(cantilever(supports=[support("A", 300, "cut")])))
    assert not list(rigid_body_checks(job, code_for(job)))


def test_a_truss_that_pulls_on_a_plain_plate_fails():
    """100 × 2.5 / 4."""
    result = run(cantilever(loads=[load("P", 6800, 100)], combinations=None, truss=braced()))
    check = find(result, "support A", "Pull")
    assert (check.demand, check.passed) == (pytest.approx(62.5), False)


def two_spans(**changes):
    supports = [support("A", 300, "xy"), support("B", 3500), support("C", 6700)]
    return beam(part=PART, supports=supports, loads=[load("P", 1900, 400)]) | changes


def reactions(result):
    held = [contact for contact in result.truss.nodal_actions if contact.is_support]
    return [sum(c.forces[0, 1] for c in held if c.source == name) / 1e3 for name in "ABC"]


@pytest.mark.slow
def test_the_far_plate_of_two_spans_lifts_off_and_the_rest_carry_the_load():
    assert elastic_field(job_from_dict(two_spans())).reactions[0, :, 1] == pytest.approx([200e3, 200e3, 0], abs=100)
    result = run(two_spans())
    assert result.passed
    assert reactions(result) == pytest.approx([200, 200, 0], abs=0.1)


def test_anchored_that_plate_pulls():
    data = two_spans()
    data["supports"][2]["anchored"] = True
    assert elastic_field(job_from_dict(data)).reactions[0, 2, 1] < -10e3


def test_a_given_redundant_truss_lets_the_plate_lift():
    nodes = {"A": [300, 100], "B": [3500, 100], "C": [6700, 100], "D": [1900, 900], "E": [5100, 900]}
    truss = {"nodes": nodes, "members": [list(ends) for ends in ("AB", "BC", "AD", "BD", "BE", "CE", "DE")]}
    assert reactions(run(two_spans(truss=truss))) == pytest.approx([200, 200, 0], abs=0.1)


def test_an_assessment_of_a_part_that_overturns_fails_for_that():
    loads = [load("q", 6800, 20, "Q")]
    result = assess(with_steel(cantilever(loads=loads)))
    assert (result.passed, result.load_factor) == (False, 0)
    assert find(result, "support A", "Overturning").demand == pytest.approx(1.5 * 20 * 2.5)


def test_the_self_weight_bounds_the_load_factor():
    """(0.9 × 10 × 4.3² / 2 - 1.1 × 10 × 2.7² / 2) / (10 × 2.5) = 1.724."""
    data = cantilever(loads=[load("q", 6800, 10)], self_weight=WEIGHT, combinations=None)
    result = assess(with_steel(data | {"truss": braced(), "mesh": {"y": {"ratio": 0.006}}}))
    assert np.isclose(result.load_factor, 1.724, rtol=2e-3)
