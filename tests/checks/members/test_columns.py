"""The columns within a plane part, against hand values."""

import pytest

from stmworkbench.api import template
from tests.support.assessing import assessed
from tests.support.checks import failed, figures, find, governing
from tests.support.jobs import beam, designed, run
from tests.support.members import bar, point, wall

pytestmark = pytest.mark.slow


def stub(height, force, diameter=16, spacing=200, **changes):
    """300 × 300, fixed at its foot."""
    outline, base = [[0, 0], [300, 0], [300, height], [0, height]], {"name": "base", "at": [150, 0], "length": 300}
    bars = [bar([x, 0], [x, height - 30], 2, diameter) for x in (50, 250)]
    bars += [bar([30, y], [270, y], 2, 8) for y in range(50, height, spacing)]
    job = beam(part={"outline": outline, "thickness": 300}, supports=[base | {"fix": "cut"}], bars=bars)
    return job | {"loads": point(150, height, force)} | changes


def test_a_cantilever_column_is_checked_to_second_order():
    """l0 = 8000 and d = 250, so e2 = 0.00217 / 112.5 × 8000² / π² = 125.3 and ei = 20. At 450 kN, MRd is 85 kN·m.

    c is π², since the load gives no first-order moment: EN 1992-1-1:2004, 5.8.8.2(4).
    """
    result = assessed(stub(4000, 1000))
    assert governing(result).title == "Stability of the column"
    assert governing(result).demand == pytest.approx(1000 * result.load_factor * 0.1453, rel=0.002)
    assert 1000 * result.load_factor < 85 / 0.1453
    assert assessed(stub(4000, 1000, members=[{"kind": "column", "effective_length": 2000}])).load_factor > 1


@pytest.mark.parametrize(
    ("changes", "title", "expected"),
    [
        ({"spacing": 350}, "Spacing of the hoops", (350, 300)),
        ({"code": "ACI318-19", "diameter": 12, "spacing": 150}, "Least steel of the column", (900, 452.4)),
        ({"diameter": 40}, "Greatest steel of the column", (5027, 3600)),
    ],
)
def test_the_bars_and_hoops_of_a_column(changes, title, expected):
    result = assessed(stub(1500, 300, **changes))
    assert title in failed(result)
    assert figures(result, "column 1", title) == pytest.approx(expected, rel=0.002)


def test_a_bar_far_from_the_legs_of_the_hoops():
    """In a thickness of 600 the legs lie at ±266, and the middle one of three bars between them."""
    job = stub(1500, 300)
    job["part"]["thickness"] = 600
    job["bars"][0]["count"] = 3
    assert figures(assessed(job), "column 1", "Bars held by hoops") == (266 - 16, 150)


def test_design_gives_the_column_of_a_corbel_its_least_steel():
    assert find(designed("corbel"), "column 2", "Least steel").capacity >= 0.004 * 700 * 300
    job = template("corbel", code="ACI318-19", fyk=420)
    result = run(job)
    assert result.passed
    assert find(result, "column 1", "Least steel").demand > 1000


def test_the_bars_along_the_wide_face_of_a_column_need_cross_ties():
    """Seven bars a face, 162 apart, in one hoop. The middle one is about 480 from a corner."""
    bars = [
        {"path": [[x, 0, z], [x, 2950, z]], "diameter": 25, "anchored": True}
        for x in range(64, 1040, 162)
        for z in (-87, 87)
    ]
    corners = [(45, -105), (1055, -105), (1055, 105), (45, 105), (45, -105)]
    bars += [{"path": [[x, y, z] for x, z in corners], "diameter": 10} for y in range(75, 2950, 250)]
    job = wall(1100, (25, 162), (10, 250)) | {"bars": bars, "cover": 40}
    job["part"]["thickness"] = 300
    assert figures(assessed(job), "column 1", "Bars held by cross ties") == pytest.approx((480, 150), rel=0.02)
