"""What an assessment says beside its figure."""

import re

import pytest
from jobs import beam
from more_steel import anchored_bars
from test_assessment import FYD, TIE, assessed, slender
from test_translation import left_in_english, tr


def arching(result):
    return [warning for warning in result.warnings if "arch action" in warning]


def test_shear_beyond_the_links_of_a_slender_beam_is_named():
    """Twice the depth is 1120 mm, which has 5.6 links of two legs."""
    links = [anchored_bars((x, 35), (x, 525), 6, 2) for x in range(100, 3800, 200)]
    result = assessed(slender(code="EC2-2004", bars=slender()["bars"] + links))
    (warning,) = arching(result)
    shear, held = map(float, re.findall(r"(\d+) kN", warning))
    assert shear == pytest.approx(50 * result.load_factor, abs=1)
    assert held == pytest.approx(5.6 * 56.5 * FYD / 1e3, abs=1)
    assert any("shear of slender beams" in item for item in result.not_checked)
    assert left_in_english([tr(warning)]) == []


def test_enough_links_or_a_short_span_need_no_such_warning():
    assert not arching(assessed(slender(code="EC2-2004", mesh={"y": {"ratio": 0.006}})))
    assert not arching(assessed(beam(bars=[TIE])))


def test_a_strut_on_a_small_plate_governs_and_not_the_zone_that_was_made_to_fit():
    job = beam(bars=[TIE | {"area": 3000, "from": [30, 40], "to": [2970, 40]}])
    job["supports"][0]["length"] = 150
    result = assessed(job)
    (node,) = {result.truss.node_names[c.node] for c in result.truss.contacts if c.source == job["supports"][0]["name"]}
    assert f"node {node}" in f"{result.governing.subject}: {result.governing.title}"
    assert not result.governing.is_bearing
