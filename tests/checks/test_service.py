"""Cover, steel stress and cracks in the verdict, and the steel that Design adds for them."""

import json

import pytest

from stmworkbench.api import assess, job_from_dict, result_to_dict
from stmworkbench.formats.result_reading import result_from_dict
from stmworkbench.templates import template_job
from tests.support.checks import failed, find, find_all, shown, titled, titles
from tests.support.jobs import BEAM, beam, drawn_tie, run, triangle
from tests.support.judges.outside import faults
from tests.support.texts import in_english

LOAD = BEAM["loads"][0] | {"nodes": ["C"], "case": "G"}
TIE = {"member": ["A", "B"]}


def in_service(factor, bars=None, load=600, **changes):
    """The triangle. Its tie carries half of the load, and cracks at about 300 kN of that."""
    detailing = {"ties": [TIE | bars]} if bars else {}
    return triangle(
        loads=[LOAD | {"force": [0, -load]}],
        combinations={"U": {"G": 1}},
        service_combinations={"S": {"G": factor}},
        detailing=detailing,
        **changes,
    )


def area_of(result, tie=0):
    return sum(result.cage.bars[number].area for number in result.cage.carrying[tie])


def of_main_bars(result, title):
    return find(result, "mark 1", title)


def test_a_wide_crack_fails_bars_that_are_strong_enough():
    """3 Ø20 with c = 60 and ρ = 942.5 / (300 × 175) = 0.01795, so sr = 204 + 0.17 × 20 / ρ = 393.4.

    ε = (σs - 0.4 × 2.896 / ρ × 1.109) / 200000. The truss gives σs = 366; the mesh takes some of that.
    """
    result = run(in_service(1.15) | {"detailing": drawn_tie(20, (-80, 0, 80))})
    stress = of_main_bars(result, "Steel stress").demand
    assert 0.65 * 366 < stress < 366
    assert of_main_bars(result, "Crack width").demand == pytest.approx(393.4 * (stress - 71.6) / 200000, rel=5e-3)
    assert failed(result) == {"Crack width"}


@pytest.mark.slow
@pytest.mark.parametrize("code", ["EC2-2004", "EC2-2023", "EHE-08", "ACI318-19", "AASHTO-2017"])
def test_design_adds_steel_for_service(code):
    result = run(job := in_service(0.95, code=code))
    assert (result.failures, faults(job, result_to_dict(result))) == ([], [])
    assert find_all(result, "Crack width") or find_all(result, "Bar spacing")


def bare_beam(loads, area=1000, **changes):
    """Assessed with one tie and no mesh, so that statics gives its stress.

    With creep, αe = 21.3. Then z = d - x / 3 is 1018 for 1000 mm², and 1034 for 700.
    """
    bars = [{"from": [40, 70], "to": [2960, 70], "area": area, "anchored": True}]
    return assess(job_from_dict(beam(bars=bars, loads=loads, **changes)))


def load_of(case, force, x=1500):
    return {"name": case, "case": case, "at": [x, 1200], "length": 300, "force": [0, -force]}


def test_the_steel_stress_is_limited():
    """AASHTO allows 0.6 × 500 MPa. M = 300 × (1000 - 75) kN·mm."""
    combinations = {"combinations": {"U": {"G": 1}}, "service_combinations": {"S": {"G": 1}}}
    check = of_main_bars(bare_beam([load_of("G", 600)], 700, code="AASHTO-2017", **combinations), "Steel stress")
    assert (check.demand, check.capacity, check.passed) == (pytest.approx(277.5e6 / 1034 / 700, rel=0.04), 300, False)


def test_uncracked_concrete_asks_for_no_steel():
    """M / W = 100 kN·m / (300 × 1200² / 6) = 1.4 MPa at the most, which is half of fctm."""
    result = run(in_service(0.7, load=200))
    assert of_main_bars(result, "Crack width").demand == 0
    assert area_of(result) == area_of(run(triangle(loads=[LOAD | {"force": [0, -200]}])))


def test_cracks_are_checked_under_the_quasi_permanent_loads_and_stress_under_the_characteristic():
    job = in_service(0.9, {"diameter": 20, "count": 3, "layers": 1})
    job["service_combinations"]["QP"] = {"G": 0.5}
    result = run(job | {"service_kinds": {"S": "characteristic", "QP": "quasi-permanent"}})
    assert of_main_bars(result, "Steel stress").combination == "S"
    assert of_main_bars(result, "Crack width").combination == "QP"
    assert result.passed


def test_a_case_that_relieves_is_left_out_where_the_service_combination_lacks_it():
    """The ultimate combination has 900 - 500 kN on the top, and the service one 600."""
    loads = [load_of("G", 600), load_of("W", 500)]
    result = bare_beam(loads, combinations={"U": {"G": 1.5, "W": -1}}, service_combinations={"S": {"G": 1}})
    assert of_main_bars(result, "Steel stress").demand == pytest.approx(277.5e6 / 1018 / 1000, rel=0.04)


def test_a_load_that_acts_in_service_alone_is_carried():
    """800 kN, 500 from a support: M = 600 × 0.5 - 2667 × 0.225² / 2 + 600 × 0.075 = 277.5 kN·m under its plate."""
    loads = [load_of("G", 600), load_of("Q", 800, x=1000)]
    result = bare_beam(loads, combinations={"U": {"G": 1}}, service_combinations={"S": {"Q": 1}})
    assert of_main_bars(result, "Steel stress").demand == pytest.approx(277.5e6 / 1018 / 1000, rel=0.04)
    assert not any("Service combinations" in item for item in in_english(result.not_checked))


def test_service_loads_that_pull_where_there_is_no_tie_fail():
    result = run(in_service(-1))
    assert "Equilibrium of the stress field in service" in failed(result)


def test_the_exposure_sets_the_least_cover():
    check = find(run(triangle(exposure="XD1")), "cage", "Cover for the exposure")
    assert (check.demand, check.passed) == (35 + 10, False)
    assert 30 <= check.capacity <= 35  # a closed link is 10 mm short
    assert run(triangle(exposure="XC1")).passed


def test_aci_limits_the_spacing_without_service_combinations():
    """fs = 280 and cc = 70 - 12.5, so s ≤ 380 - 2.5 × 57.5. Two bars in 600 mm are 450 apart."""
    job = triangle(code="ACI318-19", steel={"fyk": 420}, part=BEAM["part"] | {"thickness": 600})
    check = find(run(job | {"detailing": drawn_tie(25, (-225, 225))}), "tie AB", "Bar spacing")
    assert (check.demand, check.capacity, check.passed) == (450, pytest.approx(236.25), False)
    assert find(run(job), "tie AB", "Bar spacing").passed


@pytest.mark.slow
def test_a_heavy_permanent_load_gets_the_steel_for_its_cracks():
    job = beam(
        cover=55,
        part={"outline": [[0, 0], [7400, 0], [7400, 1800], [0, 1800]], "thickness": 600},
        supports=[{"name": fix, "at": [x, 0], "length": 600, "fix": fix} for x, fix in ((300, "xy"), (7100, "y"))],
        loads=[
            {"name": case, "at": [3700, 1800], "length": 800, "force": [0, -force], "case": case}
            for case, force in (("G", 1500), ("Q", 100))
        ],
        combinations="usual",
        service_combinations={"QP": {"G": 1, "Q": 0.3}},
    )
    result = run(job)
    assert result.passed
    assert 0.2 < max(check.demand for check in titled(result, "Crack width")) <= 0.3


@pytest.mark.slow
def test_a_cap_gets_the_steel_for_its_cracks():
    job = template_job("pile-cap-2")
    result = run(job | {"service_combinations": {"S": {"ULS": 0.7}}})
    tie = result.truss.ties[0]
    stress = find(result, "tie T1", "Steel stress").demand
    assert stress == pytest.approx(0.7 * result.truss.tension[tie] / area_of(result, tie), rel=0.05)
    assert 0 < find(result, "tie T1", "Crack width").demand <= 0.3
    assert area_of(result, tie) > area_of(run(job), tie)
    assert result.passed


def test_an_assessment_is_checked_at_the_loads_as_given():
    """315 kN on 2 Ø25, and on some of the mesh in the lower half. Its cracks leave its load factor alone."""
    bars = [{"from": [40, 70], "to": [2960, 70], "diameter": 25, "count": 2, "anchored": True}]
    job = in_service(1.05, bars=None, mesh={"x": {"ratio": 0.002}, "y": {"ratio": 0.004}}) | {"bars": bars}
    result = assess(job_from_dict(job))
    assert 0.9 * 315e3 / (982 + 360) < of_main_bars(result, "Steel stress").demand < 315e3 / 982
    assert (failed(result), titles(result.unmet_rules)[0]) == ({"Crack width"}, "Crack width")
    del job["service_combinations"]
    assert 1 < result.load_factor == assess(job_from_dict(job)).load_factor


def test_a_result_keeps_its_checks_in_service_and_its_estimates():
    """a/d = 1000 / 1130, and f'c = 4.351 ksi on 11.81 × 44.49 in."""
    job = in_service(0.9)
    result = run(job)
    saved = result_from_dict(json.loads(json.dumps(result_to_dict(result))))
    diagonal = shown(saved.estimates[0])
    assert (diagonal.demand, diagonal.capacity) == pytest.approx((270, 0.1115 * 2.086 * 525.4 * 4.448), rel=2e-3)
    assert find([check for check in saved.checks if saved.is_in_service(check)], "mark 1", "Crack width")


@pytest.mark.parametrize(("load", "is_compressed"), [(100, True), (600, False)])
def test_a_bonded_tendon_must_stay_in_compressed_concrete(load, is_compressed):
    """300 kN at e = 450 gives -0.83 - 1.9 × 0.8 MPa beside the duct. The load gives 0.55 MPa for each 100 kN."""
    tendon = {"name": "T", "from": [0, 150], "to": [3000, 150], "area": 300, "fpk": 1860, "force": 300}
    tendon |= {"duct": 40, "plate": 150, "case": "P"}
    loads = [BEAM["loads"][0] | {"case": "G", "force": [0, -load]}]
    factors = {"G": 1, "P": 1}
    job = triangle(loads=loads, tendons=[tendon], combinations={"U": factors}, service_combinations={"S": factors})
    job["truss"]["nodes"] |= {"A": [500, 150], "B": [2500, 150]}
    assert find(run(job | {"exposure": "XC3", "cover": 35}), "tendon T", "Decompression").passed == is_compressed
