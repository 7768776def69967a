"""The strengths of nodes, struts and ties. Expected values are worked by hand from the clauses."""

import math
from dataclasses import replace
from itertools import product

import pytest

from stmworkbench.api import InputError
from stmworkbench.codes import CODES, code_named
from stmworkbench.codes.base import Embedment
from stmworkbench.codes.mean import FITTED, mean_strengths
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState

EC2, EHE = code_named("EC2-2004", 30, 500), code_named("EHE-08", 30, 500)


@pytest.mark.parametrize(
    ("code", "nodes", "struts", "tie"),
    [(EC2, [17.6, 14.96, 13.2], [20, 10.56, 10.56, 10.56], 434.78), (EHE, [20, 14, 14], [20, 14, 12, 8], 400)],
)
def test_strengths(code, nodes, struts, tie):
    assert [code.node_stress(kind).value for kind in NodeKind] == pytest.approx(nodes)
    assert [code.strut_stress(Strut(state)).value for state in StrutState] == pytest.approx(struts)
    assert code.tie_stress().value == pytest.approx(tie, abs=0.01)


def strengths(name, fck=28, fyk=420):
    code = code_named(name, fck, fyk)
    return [code.node_stress(kind, Face.BEARING).value / fck for kind in NodeKind], code


@pytest.mark.parametrize(
    ("name", "nodes", "struts", "tie"),
    [
        ("ACI318-14", [0.6375, 0.51, 0.3825], [0.6375, 0.478125, 0.3825, 0.255], 315),
        ("ACI318-19", [0.6375, 0.51, 0.3825], [0.6375, 0.478125, 0.478125, 0.255], 315),
        ("AASHTO-2017", [0.595, 0.49, 0.45286], [0.595, 0.45286, 0.45286, 0.315], 378),
    ],
)
def test_american_strengths_as_shares_of_fc(name, nodes, struts, tie):
    shares, code = strengths(name)
    assert shares == pytest.approx(nodes, rel=1e-4)
    assert [code.strut_stress(Strut(state)).value / 28 for state in StrutState] == pytest.approx(struts, rel=1e-4)
    assert code.tie_stress().value == pytest.approx(tie)


def test_aashto_2014_weakens_a_strut_by_the_strain_of_its_tie():
    shares, code = strengths("AASHTO-2014")
    assert shares == pytest.approx([0.595, 0.525, 0.455])
    # At 45°, ε1 = 0.002 + 0.004; at 30°, ε1 = 0.001 + 0.003 × 3.
    for degrees, strain, factor in ((45, 0.002, 1 / 1.82), (30, 0.001, 1 / 2.5), (90, 0.001, 0.85)):
        strut = Strut(StrutState.SPLIT, math.radians(degrees), 0, strain)
        assert code.strut_stress(strut).value == pytest.approx(0.7 * 28 * factor)


def test_ec2_2023():
    code = code_named("EC2-2023", 25, 500)
    assert code.strut_stress(Strut(StrutState.SPLIT, math.pi / 4)).value == pytest.approx(0.85 * 25 / 1.5 / 1.33)
    assert code.anchorage(Embedment(20, 435, True, 30)).value == pytest.approx(1000)
    assert code.hook(Embedment(20, 435, False, 30)).value == pytest.approx(1200 - 300)
    assert math.degrees(code.min_strut_angle().value) == pytest.approx(20)


@pytest.mark.parametrize(
    ("name", "state"), [pair for pair in product(CODES, StrutState) if pair != ("MC90", StrutState.WIDE)]
)
def test_no_strut_is_stronger_without_a_mesh(name, state):
    code, strut = code_named(name, 30, 420), Strut(state, math.radians(40))
    assert replace(code, has_mesh=False).strut_limit(strut).value <= code.strut_limit(strut).value


def test_model_code_1990_refuses_a_strut_across_wide_cracks():
    with pytest.raises(InputError, match="no strength across wide cracks"):
        code_named("MC90", 30, 420).strut_limit(Strut(StrutState.WIDE, math.radians(40)))


def test_the_mean_strength_of_a_strut():
    """At 45°, ε1 = 0.001 + (0.001 + 0.002) = 0.004; and ηcc = (40 / 60)^⅓."""
    strut = Strut(StrutState.SPLIT, math.radians(45), 0, 0.001, size=1000)
    nu = FITTED["cracked"] * 0.5 ** FITTED["size"]
    expected = 60 * (40 / 60) ** (1 / 3) * (nu + (1 - nu) / (1 + 0.004 / 0.0003))
    assert mean_strengths(60, 500).strut_limit(strut).value == pytest.approx(expected)
