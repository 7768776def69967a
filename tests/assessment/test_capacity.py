"""The capacity of plane parts with the steel that they have."""

import json

import numpy as np
import pytest

from stmworkbench.api import result_to_dict
from stmworkbench.assessment.capacity import Confirmed, at_capacity
from stmworkbench.codes import CODES
from stmworkbench.formats.result_reading import result_from_dict
from stmworkbench.output.files import output_files
from stmworkbench.output.summary import headline, verdict_text
from tests.support.assessing import TIE, assessed, factor, laboratory_beam, slender, steel_rows
from tests.support.checks import checks_of, checks_on, failures_of, find, governing, made_up_check
from tests.support.jobs import FYD, beam, example, triangle

LEAST_MESH = {"x": {"ratio": 0.0021}, "y": {"ratio": 0.0021}}  # of a deep beam


def test_a_beam_whose_tie_yields():
    """T = 600 × 450; the top zone at 0.88 × 30 MPa is 51.1 deep, so z = 514.4; each half of the plate acts 525 away."""
    result = assessed(laboratory_beam())
    assert result.load_factor == pytest.approx(2 * 270 * 514.4 / 525 / 100, rel=0.005)
    assert governing(result).title == "Tie"
    assert governing(result).capacity == pytest.approx(270)
    assert [(row["Use (%)"], row["Limit"]) for row in steel_rows(result)][0] == ("100", "yield")
    assert "no design check" in str(headline(result))
    assert "no design check" in str(result.not_checked[0])


@pytest.mark.slow
def test_a_deep_beam_with_too_little_mesh_fails_and_says_which_way():
    """EN 1992-1-1, 9.7: 0.1 % of 200 mm on each face. The stirrups' 0.3 % is of both faces."""
    result = assessed(laboratory_beam(strengths="design"))
    (failure,) = failures_of(result)
    assert (failure.title, failure.demand, failure.capacity) == ("Least level mesh of a deep beam", 200, 0)
    assert (governing(result).title, checks_of(result.unmet_rules)) == ("Tie", [failure])
    assert "Not met: beam 1: Least level mesh" in str(verdict_text(result))
    assert "Unmet rules: 1." in str(headline(result))
    assert find(result, "beam 1", "Least upright mesh").capacity == pytest.approx(300)
    assert assessed(laboratory_beam(strengths="design", mesh=LEAST_MESH)).passed


@pytest.mark.slow
def test_the_forces_are_those_at_the_capacity_and_the_weight_is_not_scaled():
    result = assessed(laboratory_beam(), self_weight={"density": 25})
    forces = result_to_dict(result)["node_forces"]
    total = {name: sum(f["force"][1] for f in forces if f["source"] == name) for name in ("P", "self-weight", "A")}
    assert total["P"] == pytest.approx(-100 * result.load_factor)
    assert total["self-weight"] == pytest.approx(-1.9 * 0.6 * 0.2 * 25)
    assert total["A"] == pytest.approx(-(total["P"] + total["self-weight"]) / 2)
    assert 5.2 < result.load_factor < 5.29
    assert np.abs(result.truss.residuals()).max() < 300


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 600 * FYD / 300e3),
        ({"strengths": "nominal", "bars": [TIE | {"area": 630}]}, 630 * 500 / 300e3),
        ({"section_loss": 0.25}, 450 * FYD / 300e3),
        ({"section_loss": 0.25, "bars": [TIE | {"loss": 0.5}]}, 300 * FYD / 300e3),
        ({"bars": [TIE | {"fyk": 400}]}, 600 * 400 / 1.15 / 300e3),
        ({"bars": [TIE, TIE | {"area": 200, "fyk": 250}]}, (600 * FYD + 200 * 250 / 1.15) / 300e3),
        ({"code": "ACI318-19"}, 0.75 * 600 * 500 / 300e3),
    ],
)
def test_a_given_truss_by_hand(changes, expected):
    result = assessed(triangle(bars=[TIE]), **changes)
    assert result.load_factor == pytest.approx(expected, rel=0.002)
    assert result.load_factor <= expected
    assert result.checks[0].passed == (expected > 1.001)


def test_a_bearing_limits_it():
    """A support of 100 × 300 at 0.85 × 0.88 × 20 MPa takes half of the load."""
    job = beam(bars=[TIE | {"area": 4000, "from": [30, 150], "to": [2970, 150]}], code="EC2-2004")
    job["supports"][0]["length"] = 60
    result = assessed(job, mesh={"x": {"ratio": 0.004}, "y": {"ratio": 0.004}})
    assert result.load_factor == pytest.approx(60 * 300 * 0.85 * 0.88 * 20 / 300e3, rel=0.003)
    assert result.governing.is_bearing
    assert result.verdict == "fail"


@pytest.mark.slow
def test_the_rule_for_corbels_limits_the_load():
    """EHE-08 asks the tie for F / 1.4 + H, at 400 MPa at most."""
    job, main = example("corbel") | {"steel": {"fyk": 500}}, {"area": 800, "anchored": True}
    job["bars"] = [
        main | {"from": [30, 640], "to": [970, 640]},
        main | {"from": [60, -600], "to": [60, 1370], "area": 3000},
    ]
    result = assessed(job)
    assert result.load_factor == pytest.approx(800 * 400 / (600e3 / 1.4 + 60e3), rel=0.01)
    assert governing(result).title == "Main tie of the corbel"


def test_where_a_strut_would_be_too_flat_the_field_stands_in_for_the_truss():
    """Without stirrups, φ Vc = 0.75 × 0.66 λs ρw^⅓ √f'c b d, with λs = 0.816 and ρw = 0.015: ACI 318-19, 22.5.5.1."""
    result = assessed(slender())
    assert result.load_factor == pytest.approx(0.75 * 0.66 * 0.8165 * 0.2466 * 30**0.5 * 200 * 500 / 50e3, rel=0.01)
    assert (len(result.truss.pairs), result.verdict) == (0, "fail")  # it lacks the least stirrups
    assert "the stress field stands in its place" in str(result.warnings[-1])
    assert "25.0°" in str(result.warnings[-1])
    assert len(output_files(result, None)) == 5
    assert result_from_dict(json.loads(json.dumps(result_to_dict(result)))).load_factor == result.load_factor
    assert 1 < factor(slender(), strengths="mean") < 2 * 1500 * 500 * 500 / 1500 / 100e3  # less than bending allows


def test_without_bars_in_the_tension_there_is_no_model():
    result = assessed(beam(bars=[TIE | {"from": [30, 1130], "to": [2970, 1130]}]))
    assert result.load_factor < 0.2
    assert not result.passed


@pytest.mark.slow
def test_stirrups_carry_what_a_flat_strut_cannot():
    """Few of them let the strut bend; the shear is then of the order of all their force, at 0.75 × 500 MPa."""
    light, heavy = (factor(slender(), mesh={"y": {"ratio": ratio}}) for ratio in (0.0005, 0.002))
    assert 0.4 < light * 50e3 / (0.0005 * 200 * 1500 * 375) < 1.5
    assert heavy > 1.2 * light


def test_a_direct_strut_and_a_panel_act_together():
    job = slender(strengths="mean")
    job["supports"][0]["at"], job["supports"][1]["at"] = [900, 0], [2900, 0]
    job["bars"][0]["area"] = 3000
    result = assessed(job, mesh={"y": {"ratio": 0.002}})
    assert result.load_factor > 1.05 * factor(job)
    assert float(steel_rows(result)[-1]["In the field (%)"]) > 50


@pytest.mark.slow
def test_closed_outlines_are_links():
    def link(x):
        return {"path": [[x, 35, -65], [x, 525, -65], [x, 525, 65], [x, 35, 65], [x, 35, -65]], "diameter": 8}

    job = slender()
    with_links = factor(job, bars=job["bars"] + [link(x) for x in range(100, 3800, 200)])
    assert with_links == pytest.approx(factor(job, mesh={"y": {"ratio": 100.5 / 200 / 200}}), rel=0.2)


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_design_strengths_give_less_than_nominal_ones(code):
    assert 2 < factor(laboratory_beam(code=code), strengths="design") < factor(laboratory_beam(code=code)) < 5.6


def test_an_idle_stirrup_does_not_hide_the_strain_of_the_main_tie():
    """The struts rise at 47°, so they meet a stirrup more flatly than the main tie, which still cracks them."""
    job = triangle(1142, code="AASHTO-2014", bars=[TIE | {"area": 2000}], mesh={"y": {"ratio": 0.004}})
    job["truss"]["nodes"] |= {"D": [1000, 607], "E": [1000, 70]}
    job["truss"]["members"] = [list(pair) for pair in ("AE", "EB", "AD", "DC", "DE", "EC", "BC")]
    result = assessed(job)
    (strut,) = (
        name
        for name, pair in zip(result.truss.member_names, result.truss.pairs, strict=True)
        if {result.truss.node_names[node] for node in pair} == {"A", "D"}
    )
    workings = [check.working for check in checks_on(result, f"strut {strut}") if "εs" in check.working]
    assert workings
    assert all("αs = 47.0°" in working for working in workings)


def test_a_model_that_is_lost_at_a_higher_load_is_taken_up_to_there():
    """Its checks would allow 2, but it is in balance only up to 1.5."""

    def judged(factor):
        check = made_up_check(factor, 2.0)
        return Confirmed(factor, None, [check]) if factor <= 1.5 else None

    assert 1.45 < at_capacity(judged, 1.0).factor <= 1.5
