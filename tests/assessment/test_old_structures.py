"""Plain bars, tendons, columns and half joints; why a bar is not used, and what steel would be enough."""

import json
from dataclasses import replace

import pytest

from stmworkbench.api import InputError, assess, result_to_dict, strengthened, template
from stmworkbench.formats.result_reading import result_from_dict
from stmworkbench.output.files import output_files
from tests.support.assessing import TIE, UPRIGHT_MESH, assessed, factor, slender, steel_rows
from tests.support.checks import failed, governing
from tests.support.jobs import FYD, beam, example
from tests.support.spanish import left_in_english, texts_in
from tests.support.texts import in_english


def test_plain_bars_need_more_length():
    """Their bond is 1 / 2.25 of that of ribbed bars, so a tie that bond limits carries so much less."""
    job = beam(bars=[{"from": [300, 70], "to": [2700, 70], "diameter": 20, "count": 2}])
    assert factor(job, plain_bars=True) < 0.6 * factor(job)
    assert factor(job, plain_bars=True, bars=[job["bars"][0] | {"plain": False}]) == pytest.approx(factor(job))


def test_mild_steel_carries_in_proportion():
    job = beam(bars=[TIE], mesh=UPRIGHT_MESH)
    assert factor(job, steel={"fyk": 220}) == pytest.approx(0.44 * factor(job), rel=0.06)


def test_each_idle_bar_has_its_reason():
    top = TIE | {"from": [1100, 1185], "to": [1900, 1185], "area": 100, "name": "top"}
    stub = {"from": [1470, 300], "to": [1530, 300], "diameter": 20, "name": "stub"}
    result = assessed(beam(bars=[TIE | {"name": "main"}, top, stub], mesh=UPRIGHT_MESH))
    main, top, stub = (row["Why it is not used"] for row in steel_rows(result)[:3])
    assert (main, "in compression" in top, stub) == ("", True, "it is too short to be anchored")


def test_a_tendon_counts():
    """Bonded, it reaches fpd = 0.9 × 1860 / 1.15 at d = 1050. Each half of the plate acts 925 from its support."""
    tendon = {"name": "T", "from": [0, 150], "to": [3000, 150], "area": 300, "fpk": 1860, "force": 300}
    tendon |= {"duct": 40, "plate": 150, "case": "P"}
    job = beam(bars=[TIE | {"area": 100}], mesh=UPRIGHT_MESH, tendons=[tendon], combinations={"U": {"G": 1, "P": 1}})
    job["loads"][0]["case"] = "G"
    result = assessed(job)
    moment = 300 * 1456 * (1050 - 45) + 100 * FYD * (1130 - 45)
    assert result.field.load_factor == pytest.approx(moment / 925 / 300e3, rel=0.08)
    assert 1 < result.load_factor <= result.field.load_factor
    assert len(output_files(result, None)) == 5
    assert left_in_english(texts_in(result)) == []


@pytest.mark.parametrize(("bonded", "expected"), [(True, 100 + 300 * 375 / FYD * 360 / 500), (False, 100)])
def test_a_bonded_tendon_counts_towards_the_least_tension_steel(bonded, expected):
    """It can gain 0.85 × 1860 / 1.15 - 1000 = 375 MPa, and lies at 360 of the bars' 500."""
    tendon = {"name": "T", "from": [0, 200], "to": [3800, 200], "area": 300, "fpk": 1860, "force": 300}
    tendon |= {"duct": 30, "plate": 190, "case": "P", "unbonded": not bonded}
    job = slender(code="EC2-2004", mesh=UPRIGHT_MESH, tendons=[tendon], combinations={"U": {"G": 1, "P": 1}})
    job["loads"][0]["case"] = "G"
    job["bars"][0]["area"] = 100
    check = next(check for check in assessed(job).checks if check.type.id == "beam.min_tension_steel")
    assert check.capacity / check.demand == pytest.approx(expected / (0.26 * 2.896 / 500 * 200 * 500), rel=0.01)
    assert check.passed == bonded


def column(**changes):
    section = {"sides": [400, 400], "length": 2000, "effective_length": 1000, "forces": {"ULS": {"N": 2000}}}
    cage = {"bars": {"diameter": 20, "per_side": [2, 2]}, "hoops": {"diameter": 10, "spacing": 200}}
    job = {"format": 1, "code": "ACI318-19", "concrete": {"fck": 30}, "steel": {"fyk": 420}, "cover": 40}
    return job | {"column": section | cage} | changes


@pytest.mark.parametrize("loss", [0, 0.5])
def test_a_column_carries_its_squash_load(loss):
    """φ Pn,max = 0.65 × 0.8 × (0.85 f'c (Ag - As) + fy As), ACI 318-19, 22.4.2"""
    result = assessed(column(section_loss=loss))
    area = 1256.6 * (1 - loss)
    assert result.load_factor == pytest.approx(0.52 * (25.5 * (160000 - area) + 420 * area) / 2000e3, rel=0.01)
    assert len(output_files(result, None)) >= 4
    assert result_from_dict(json.loads(json.dumps(result_to_dict(result)))).load_factor == result.load_factor
    assert left_in_english(texts_in(result)) == []


def test_a_column_with_weak_concrete_fails_and_one_without_bars_is_refused():
    assert "Load factor" in failed(assessed(column(concrete={"fck": 12})))
    job = template("column")
    with pytest.raises(InputError, match="needs the size and number of its bars"):
        assessed(job)


@pytest.mark.slow
def test_a_half_joint_uses_its_diagonals():
    job = example("existing/half-joint")
    result = assessed(job)
    truss = result.truss
    assert any(0.6 < abs(truss.directions[tie, 0]) < 0.8 and truss.tension[tie] > 100e3 for tie in truss.ties)
    without = [bar for bar in job["bars"] if bar["name"] != "diagonals"]
    assert result.load_factor > factor(job, bars=without)


def with_added_bars(result):
    existing = result.job.existing
    return assess(replace(result.job, existing=replace(existing, bars=existing.bars + result.added_bars)))


def test_a_weak_tie_gets_the_steel_that_it_lacks():
    """300 kN at 925 from the support, over a lever arm of about 1100, needs 580 mm² in all."""
    result = strengthened(assessed(beam(bars=[TIE | {"area": 300}], mesh=UPRIGHT_MESH)))
    (bar,) = result.added_bars
    assert 280 < bar.area < 410
    assert all(y <= 70 for _, y in bar.path)
    assert result.load_factor < 1 <= with_added_bars(result).load_factor
    assert in_english([result.report_items[0].title]) == ["Steel to add"]
    assert result_from_dict(json.loads(json.dumps(result_to_dict(result)))).added_bars == result.added_bars
    assert left_in_english(texts_in(result)) == []


@pytest.mark.slow
@pytest.mark.parametrize(("strengths", "load"), [("design", 200), ("mean", 330)])
def test_a_web_without_stirrups_gets_links(strengths, load):
    job = slender(strengths=strengths)
    job["loads"][0]["force"] = [0, -load]
    result = strengthened(assessed(job))
    assert sum(bar.path[0][0] == bar.path[1][0] for bar in result.added_bars) >= 6
    assert result.load_factor < 1 <= with_added_bars(result).load_factor


@pytest.mark.slow
def test_an_overhang_gets_its_top_bars():
    job = beam(bars=[TIE], mesh=UPRIGHT_MESH)
    job["loads"].append({"name": "tip", "at": [2900, 1200], "length": 150, "force": [0, -200]})
    result = strengthened(assessed(job))
    assert any(min(y for _, y in bar.path) > 1000 for bar in result.added_bars)
    assert result.load_factor < 1 <= with_added_bars(result).load_factor


def test_a_sound_column_passes_though_its_laps_are_unknown():
    assert assessed(column(code="EC2-2004")).passed


@pytest.mark.slow
def test_no_steel_helps_a_bearing():
    job = beam(bars=[TIE | {"area": 3000}], mesh=UPRIGHT_MESH)
    job["loads"][0] |= {"length": 60}
    result = strengthened(assessed(job))
    assert "Bearing" in governing(result).title
    assert "No steel was found that brings it to 1.0" in str(result.advice[0])


def test_under_aci_the_field_gives_a_slender_beam_the_strength_of_its_section():
    """φ Mn = 0.9 × 1500 × 500 × (500 - 73.5) = 288 kN·m, under M = 50 × 1.45. The plate confines the chord a little."""
    result = assessed(slender(mesh={"y": {"ratio": 0.008}}))
    assert 288 / 72.5 < result.field.load_factor < 0.9 * 750 * 500 / 72.5e3
