"""Columns, against Calavera, Cuadernos INTEMAC 67 (2007), Mander's table and hand calculation."""

import math

import numpy as np
import pytest
from jobs import find, run
from sheets import read_dxf, text_faults

from stmworkbench.api import InputError, job_from_dict, result_to_dict
from stmworkbench.codes import code_for, code_named
from stmworkbench.files.result_reading import result_from_dict
from stmworkbench.members.column_checks import ColumnCheck
from stmworkbench.members.confinement import (
    Law,
    confined,
    height_efficiency,
    hoop_ratio,
    legs_across,
    mander,
    plain_law,
    plan_efficiency,
)
from stmworkbench.members.hoops import Arrangement
from stmworkbench.members.interaction import Section


def column(code="EC2-2004", fck=30, fyk=500, cover=30, N=2000, Mx=0, Mz=0, **fields):
    section = {} if "diameter" in fields else {"sides": [400, 400]}
    given = section | {"length": 2600, "effective_length": 1300, "forces": {"ULS": {"N": N, "Mx": Mx, "Mz": Mz}}}
    materials = {"concrete": {"fck": fck}, "steel": {"fyk": fyk}, "cover": cover}
    return {"format": 1, "code": code, **materials, "column": given | fields}


def cage(layout, braced, bar=20, hoop=10, spacing=100, **fields):
    job = job_from_dict(column(**fields))
    counts = (8, 0) if "diameter" in fields else (braced[0] + 2, braced[1] + 2)
    return Arrangement(job, code_for(job), layout, counts, braced, bar, hoop, spacing)


def failed(job):
    return {check.title for check in run(job).failures}


B1 = {"fck": 25, "fyk": 400, "cover": 25, "N": 1.35 * 450 + 1.5 * 300, "sides": [250, 250]}


def test_b1_the_shortcut_and_the_steel_that_it_needs():
    short = {"length": 1700, "effective_length": 850}
    result = run(column(**B1, **short, bars={"diameter": 16, "per_side": [2, 2]}, hoops={"diameter": 6}))
    shortcut = find(result, "column", "Least eccentricity, by the shortcut")
    assert (find(result, "column", "Axial force with").demand, shortcut.demand) == pytest.approx((1057.5, 1269))
    # The print's 653.6 mm² is on the gross section. Ours is net, so the bars displace concrete.
    spare = (shortcut.capacity - shortcut.demand) * 1e3 + 804.2 * 25 / 1.5
    assert 804.2 - spare / (400 / 1.15) == pytest.approx(653.6, abs=0.2)
    assert result.passed
    # 25,000 strips across the section give 1064.1 kN at e = 20 mm.
    assert find(result, "column", "Axial force with").capacity == pytest.approx(1064.1, rel=0.002)
    levels = sorted(bar.corners[0, 1] for bar in result.cage.bars if bar.diameter == 6)
    assert find(result, "column", "Spacing of the hoops at").capacity == 150
    assert (np.diff(levels)[[0, -1]] == pytest.approx(150), 150 < np.diff(levels).max() <= 250) == (True, True)


def test_b1_is_designed_with_four_bars_of_16():
    job = column(**B1, length=1700, effective_length=850, layout="square") | {
        "detailing": {"diameters": [6, 12, 16, 20]}
    }
    job["column"]["bars"] = {"per_side": [2, 2]}
    (table, *_) = run(job).exhibits
    assert (dict(table.rows)["Bars"], dict(table.rows)["Hoops"]) == ("4 Ø16", "square, Ø6 @250")


def test_b2_from_its_hoops():
    """A core of 932 × 182, with two legs the long way and four the short way."""
    found = ColumnCheck(cage("cross-ties", (2, 0), 16, 8, 50, fyk=400, sides=[1000, 250])).confined
    assert found.pressures == pytest.approx((3.85, 1.50), abs=0.01)
    assert found.in_height == pytest.approx(0.839, abs=0.001)
    # Our bars sit in the bends of the hoops, so their gaps are 281 and 126 where the print has 301 and 154.
    assert found.in_plan == pytest.approx(1 - (6 * 281.3**2 + 2 * 126**2) / 6 / (932 * 182), abs=0.002)


def test_b2_with_its_printed_gaps():
    in_plan = plan_efficiency(np.array([301] * 6 + [154] * 2), 932 * 182)
    assert in_plan == pytest.approx(0.419, abs=0.001)
    code, plain = code_named("EC2-2004", 30, 400), plain_law(30, 20, False)
    assert confined(code, plain, (3.85, 1.5), in_plan, 0.839).gain.value == pytest.approx(1.25, abs=0.005)
    assert mander(0.07, 0.03) == pytest.approx(1.27, abs=0.005)


@pytest.mark.parametrize(
    ("layout", "braced", "k", "p"),
    [
        ("square", (0, 0), 4, 0.5),
        ("cross-ties", (1, 1), 6, 0.5),
        ("diamond", (1, 1), 6.83, 0.5),
        ("cross-ties", (2, 2), 8, 0.5),
        ("octagon", (2, 2), 7.22, 0.47),
    ],
)
def test_the_hoop_table_from_the_hoops_geometry(layout, braced, k, p):
    found = cage(layout, braced)
    ratio = hoop_ratio(found.legs, found.core)
    assert (ratio, legs_across(found.legs, found.core)[0] / ratio) == pytest.approx((k, p), abs=0.005)


def test_the_hoop_table_for_a_circle():
    """The hoop as it is bent, less its lap of ten diameters."""
    found = cage("circle", (0, 0), diameter=500)
    k = (found.cage(100).bars[-1].length - 100) * 430 / (math.pi * 430**2 / 4)
    assert k == pytest.approx(4, abs=0.01)
    assert ColumnCheck(found).confined.pressures[0] == pytest.approx(0.5 * k * 78.54 * 434.8 / (430 * 100), rel=0.003)


MANDER = {(5, 5): 1.307, (10, 10): 1.564, (20, 20): 1.972, (30, 30): 2.288, (0, 10): 1.174}
MANDER |= {(0, 30): 1.308, (5, 10): 1.402, (5, 20): 1.527, (10, 20): 1.718, (10, 30): 1.813}


@pytest.mark.parametrize("percentages", MANDER)
def test_manders_table(percentages):
    assert mander(*np.array(percentages) / 100) == pytest.approx(MANDER[percentages], abs=0.0006)


def test_efficiency():
    assert plan_efficiency(np.full(8, 200), 400**2) == pytest.approx(1 - 8 / (3 * 8))
    assert height_efficiency(100, (400, 400)) == pytest.approx(0.875**2)
    assert height_efficiency(100, (400, 400), is_spiral=True) == pytest.approx(0.875)


@pytest.mark.parametrize(
    ("code", "pressure", "gain"), [("EC2-2004", 1, 1.125), ("EC2-2004", 4, 1.375), ("EHE-08", 4, 1.3)]
)
def test_confined_strength_and_strains(code, pressure, gain):
    """fck 30, α = 0.5: σk = 0.75 or 3 MPa, and ω = 2 × 4 / 20."""
    found = confined(code_named(code, 30, 500), plain_law(30, 20, False), (pressure, pressure), 1, 0.5)
    assert (found.gain.value, found.law.peak) == pytest.approx((gain, 0.002 * gain**2))
    assert found.law.ultimate == pytest.approx(0.0035 + 0.2 * 0.75 * pressure / 30)


def test_the_balanced_point_by_hand():
    """400 × 400, 1000 mm² at 50 from each face, x = 200: the block is 0.8095 b x fcd at 0.416 x, and both yield."""
    bars = np.array([[x, z] for x in (-150, 150) for z in (-150, 150)], float)
    section = Section((400, 400), False, Law(20, 0.002, 0.0035, 2), bars, 500, (434.8, 434.8))
    block = 0.8095 * 400 * 200 * 20
    moment = block * (200 - 83.2) + (2 * 434.8 - 20) * 1000 * 150
    assert section.ratio(block - 20 * 1000, (moment, 0)) == pytest.approx(1, abs=0.005)
    assert section.ratio(20 * 158000 + 2000 * 400, (0, 0)) == pytest.approx(1, abs=0.005)
    assert section.ratio(block, (0.8 * moment, 0.8 * moment)) > 1.1


def test_a_confined_core_carries_what_the_whole_section_cannot():
    """Ø12 at 50 round a core of 528: σk = 1.5 × 0.953 × 3.725 MPa, so K = 1.569. 12 Ø20 are 3770 mm²."""
    given = {"diameter": 600, "layout": "spiral", "bars": {"diameter": 20, "count": 12}, "N": 7000}
    result = run(column(**given, hoops={"diameter": 12, "spacing": 50}))
    (axial,) = (check for check in result.checks if check.title == "Axial force")
    assert axial.capacity == pytest.approx((1.569 * 20 * (218956 - 3770) + 3770 * 400) / 1e3, rel=0.002)
    assert result.passed
    assert "Axial force with bending" in failed(column(**given, hoops={"diameter": 12, "spacing": 220}))


def test_service_stresses():
    result = run(column(service=1000, bars={"diameter": 20, "per_side": [3, 3]}))
    stress = 1e6 / (160000 - 2513 + 15 * 2513)
    assert [check.demand for check in result.estimates] == pytest.approx([stress, 15 * stress], rel=1e-3)


def test_a_slender_column_is_not_passed():
    result = run(column(length=6000, effective_length=6000))
    (check,) = result.failures
    assert (check.title, check.demand) == ("Slenderness", pytest.approx(6000 / 400 * 12**0.5))
    assert "second-order" in check.remedy


GIVEN = {"layout": "diamond", "bars": {"diameter": 20, "per_side": [3, 3]}, "hoops": {"diameter": 8, "spacing": 150}}
ROUND = {"diameter": 500, "layout": "circle"}
SPANISH = {"code": "EHE-08"}
FAILING = {
    "Axial force": {"N": 4300},
    "Least eccentricity, by the shortcut": {"N": 3900},
    "Axial force with bending": {"Mx": 220, "Mz": 220},
    "Least steel": {"sides": [900, 900], "bars": {"diameter": 12, "per_side": [3, 3]}},
    "Greatest steel": {"bars": {"diameter": 40, "per_side": [3, 3]}},
    "Diameter of the bars": SPANISH | {"bars": {"diameter": 10, "per_side": [3, 3]}},
    "Number of bars": SPANISH | ROUND | {"bars": {"diameter": 20, "count": 5}},
    "Clear spacing": {"bars": {"diameter": 20, "per_side": [9, 9]}},
    "Least side": SPANISH | {"sides": [400, 240]},
    "Spacing of the bars": SPANISH | {"sides": [900, 400]},
    "Bars held by hoops": {"layout": "square", "bars": {"diameter": 20, "per_side": [5, 5]}},
    "Spacing of the hoops": {"hoops": {"diameter": 8, "spacing": 450}},
    "Diameter of the hoops": {"bars": {"diameter": 40, "per_side": [3, 3]}},
    "Clear spacing of the hoops": {"hoops": {"diameter": 8, "spacing": 30}},
    "Opening of the welded mesh": {"layout": "mesh", "braced": [2, 2], "bars": {"diameter": 20, "per_side": [4, 4]}},
}


def test_a_given_cage_passes():
    assert failed(column(**GIVEN)) == failed(column(**GIVEN, **SPANISH)) == set()


@pytest.mark.parametrize("title", FAILING)
def test_each_check_can_fail(title):
    assert title in failed(column(**GIVEN | FAILING[title]))


def test_hoops_that_are_not_closer_at_the_ends_fail():
    (check,) = ColumnCheck(cage("square", (0, 0), spacing=300)).end_checks([50, 350, 650, 2250, 2550])
    assert (check.capacity, check.passed) == (240, False)


@pytest.mark.parametrize("layout", ["square", "cross-ties", "diamond", "octagon", "mesh", "circle", "spiral"])
def test_each_layout_is_designed_drawn_and_saved(layout):
    section = {"diameter": 600} if layout in ("circle", "spiral") else {"sides": [600, 500]}
    result = run(column(N=5000, Mx=100, layout=layout, hoops={"spacing": 100}, **section))
    assert [check.title for check in result.failures] == []
    assert text_faults(read_dxf(result)) == []
    again = result_from_dict(result_to_dict(result))
    assert (again.job, len(again.exhibits)) == (result.job, len(result.exhibits))


@pytest.mark.parametrize(
    ("job", "message"),
    [
        (column("ACI318-19"), "EC2-2004, EHE-08"),
        (column(N=-500), "forces.ULS.N"),
        (column(effective_length=3), "at least half the length"),
        (column(layout="spiral"), "column.layout"),
        (column() | {"loads": []}, "no such field"),
    ],
)
def test_refusals(job, message):
    with pytest.raises(InputError, match=message):
        run(job)
