"""The checks that stand in for the truss in a B region, on cages that are laid by hand."""

import numpy as np
import pytest

from stmworkbench.codes import code_for
from stmworkbench.model.bars import Bar
from stmworkbench.parts.plane.design import verify_plane
from tests.support.checks import failed, figures, titles
from tests.support.jobs import FYD
from tests.support.members import point, simple_beam
from tests.support.seeded.slender_beams import cage_of, floor_beam, laid_by_hand, on_a_triangle

pytestmark = pytest.mark.slow

HUNG_LOAD = "Stirrups for shear and the hung load"


def test_bending_at_midspan():
    """4 Ø20 pull 546.4 kN. The stress block is 546.4 / (300 × 20) = 91 deep, so z = 504.5."""
    result = laid_by_hand()
    assert figures(result, "beam 1", "Bending") == pytest.approx((269.3, 546.4 * 0.5045), rel=0.005)
    assert failed(result) == set()


def test_bars_may_stop_where_the_others_carry_the_shifted_moment():
    """2 Ø20 resist 273.2 kN × 527 mm = 144 kN·m, which M reaches at x = 1106. The shift there is under 350."""
    assert failed(laid_by_hand(inner_stop=550)) == set()


def test_bars_that_stop_where_the_moment_alone_would_let_them_fail():
    """At x = 1100, M = 143 kN·m. Shifted by z / 2 or more, it is at least 172."""
    result = laid_by_hand(inner_stop=1100)
    moment, resistance = figures(result, "beam 1", "Bending")
    assert failed(result) == {"Bending", "Load factor of the stress field"}
    assert moment > 172
    assert resistance == pytest.approx(144, rel=0.005)


def test_bars_that_barely_enter_the_support_fail():
    """At its face V = 171 kN, and the stirrups carry 108.2 kN at 45°: cot θ = 1.58, al = 391, M(692) = 88.1."""
    result = laid_by_hand(outer_stop=260, inner_stop=260)
    assert figures(result, "beam 1", "Bending")[0] == pytest.approx(88.1, rel=0.005)
    assert failed(result) == {"Bending", "Load factor of the stress field"}


def test_a_hung_load_needs_stirrups_beside_those_for_shear():
    """Ø8 at 200 give 503 mm²/m. At 250 they give 402, which is enough for the shear alone."""
    required = 1000 * (171e3 / (495 * FYD * 2.5) + 60 / FYD)
    result = laid_by_hand(is_hung=True)
    assert figures(result, "beam 1", HUNG_LOAD) == pytest.approx((required, 502.7), rel=0.002)
    assert failed(result) == set()
    assert failed(laid_by_hand(is_hung=True, stirrups=(8, 250))) == {HUNG_LOAD}
    assert failed(laid_by_hand(stirrups=(8, 250))) == set()


def test_mesh_is_asked_for_only_in_a_d_region():
    """No level bar lies in the 500 mm between the chords. That is too far only round a hole."""
    assert not {"Mesh spacing", "Least mesh on each face"} & set(titles(laid_by_hand()))
    hole = [[2080, 250], [2220, 250], [2220, 350], [2080, 350]]
    holed = laid_by_hand(part=floor_beam()["part"] | {"holes": [hole]})
    assert figures(holed, "horizontal mesh", "Mesh spacing") == (500, 300)
    assert "Mesh spacing" in failed(holed)


@pytest.mark.parametrize(("stop", "passes"), [(1700, True), (2150, False)])
def test_bending_is_checked_where_bars_stop_between_two_sections(stop, passes):
    """500 × 1500, so sections are some 490 apart. M = 247.5 (x - 0.2) kN·m, and al = z / 2 = 648.

    The 3 Ø20 that go on resist 409.8 kN × 1420 mm = 582 kN·m. At x = 2150 the shifted moment is 643.
    """
    data = simple_beam(15400, 1500, 500, inset=200, plate=400, loads=point(7700, 1500, 495))
    job, truss = on_a_triangle(data)

    def bars(diameter, y, levels, start):
        ends = ("anchored", "anchored") if start < 200 else ("straight", "straight")
        return [Bar(diameter, "tie", np.array([[start, y, z], [15400.0 - start, y, z]]), (), ends) for z in levels]

    legs = [np.array([[x, 40.0, z], [x, 1460, z]]) for x in range(100, 15400, 400) for z in (-210, 210)]
    steel = [
        *bars(20, 60, (-180, 0, 180), 50),
        *bars(16, 60, (-135, -90, -45, 45, 90, 135), stop),
        *bars(16, 110, range(-180, 181, 45), stop),
        *(Bar(12, "stirrup", leg, (), ("anchored", "anchored")) for leg in legs),
    ]
    result = verify_plane(job, code_for(job), truss, cage_of(steel))
    assert ("Bending" not in failed(result)) == passes
    assert passes or figures(result, "beam 1", "Bending") == pytest.approx((643, 582), rel=0.005)
