"""The stress field's second opinion of a design, and its checks of deflection."""

import json

import pytest

from stmworkbench.api import InputError, pushed_to_failure, result_to_dict, template
from stmworkbench.formats.result_reading import result_from_dict
from stmworkbench.output.summary import quantities
from tests.support.checks import failed, find
from tests.support.jobs import beam, drawn_tie, run, triangle
from tests.support.spanish import left_in_english, texts_in


def test_a_design_is_pushed_to_failure_only_on_request():
    """The tie alone gives 4 Ø20 × 435 × 1000 / 1000 on each side; the mesh and a longer lever arm add to that."""
    result = run(triangle(detailing=drawn_tie(20, (-90, -30, 30, 90))))
    assert (result.field.load_factor, result.field.curve) == (pytest.approx(1, abs=0.03), ())
    pushed = pushed_to_failure(result)
    assert 1256.6 * 434.8 / 300e3 < pushed.field.load_factor < 1.8 * 1256.6 * 434.8 / 300e3
    assert pushed.field.curve[-1][1] == pushed.field.load_factor
    assert "times the loads: the" in str(quantities(pushed))
    assert (pushed.passed, len(pushed.checks)) == (result.passed, len(result.checks))
    assert left_in_english(texts_in(pushed)) == []

    data = json.loads(json.dumps(result_to_dict(pushed)))
    assert data["field"]["load_factor"] == pytest.approx(pushed.field.load_factor, abs=1e-3)
    assert str(result_from_dict(data).field.ending) == str(pushed.field.ending)


def test_a_column_has_no_field_to_push():
    with pytest.raises(InputError, match="Only a plane part"):
        pushed_to_failure(run(template("column")))


def test_too_little_steel_fails_in_the_field_too():
    load = {"name": "P", "at": [1500, 1200], "length": 600, "force": [0, -1500], "nodes": ["C"]}
    result = run(triangle(loads=[load], detailing=drawn_tie(10, (-80, 80))))
    check = find(result, "part", "Load factor of the stress field")
    assert (check.passed, "the bars yield" in check.working) == (False, True)


def slender_span(load, **changes):
    """6 m between the supports, 300 × 400."""
    job = beam(
        part={"outline": [[0, 0], [6400, 0], [6400, 400], [0, 400]], "thickness": 300},
        loads=[{"name": "q", "case": "G", "from": [200, 400], "to": [6200, 400], "per_metre": [0, -load]}],
        combinations={"U": {"G": 1.35}},
        service_combinations={"S": {"G": 1}},
    )
    job["supports"][0]["at"], job["supports"][1]["at"] = [200, 0], [6200, 0]
    return job | changes


@pytest.mark.slow
def test_an_uncracked_beam_deflects_as_beam_theory_says():
    """5 q l⁴ / (384 Ecm I) = 0.96 mm. Its bars stiffen it by a few per cent, and by more as the concrete creeps."""
    result = run(slender_span(3))
    figures = result.field.service["S"]
    assert figures.short_term_deflection == pytest.approx(0.963, rel=0.08)
    assert 2.8 < figures.deflection / figures.short_term_deflection < 3.5
    assert (find(result, "part", "Long-term deflection").capacity, figures.crack_width) == (24, 0)


@pytest.mark.slow
def test_a_beam_that_sags_too_far_fails_unless_the_job_allows_it():
    assert "Long-term deflection" in failed(run(slender_span(30)))
    check = find(run(slender_span(30, max_deflection=45)), "part", "Long-term deflection")
    assert (check.capacity, check.passed) == (45, True)
    assert find(run(slender_span(3, span_ratio=500)), "part", "Long-term deflection").capacity == 12
