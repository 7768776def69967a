"""The steel that loads need where they hang, or are spread along a line."""

import numpy as np
import pytest

from stmworkbench.api import assess, design, job_from_dict
from tests.support.assessing import TIE, assessed, factor, truss_factor
from tests.support.checks import failed, governing
from tests.support.jobs import FYD, beam
from tests.support.seeded.more_steel import anchored_bars
from tests.support.spanish import left_in_english, texts_in


def test_a_load_that_hangs_from_one_bar():
    hanger = {"from": [1500, 20], "to": [1500, 1170], "area": 300, "anchored": True}
    load = {"name": "P", "at": [1500, 0], "length": 300, "force": [0, -100]}
    assert factor(beam(bars=[TIE, hanger], loads=[load])) == pytest.approx(300 * FYD / 100e3, rel=0.003)


def test_only_the_steel_beside_a_load_hangs_it():
    def with_links(*places, **more):
        links = [{"from": [x, 20], "to": [x, 1170], "area": 100, "anchored": True} for x in places]
        return factor(beam(bars=[TIE, *links], loads=[load], **more))

    load = {"name": "P", "at": [1500, 0], "length": 300, "force": [0, -100]}
    assert with_links(*range(900, 2101, 200)) == pytest.approx(300 * FYD / 100e3, rel=0.003)  # those within 220 mm
    assert with_links(1100, 1900) == 0


def test_a_uniform_load_bends_it_no_more_than_it_should():
    """M = 750 × (750 - 300), with z of about 1100."""
    job = beam(bars=[TIE], loads=[{"name": "q", "from": [0, 1200], "to": [3000, 1200], "per_metre": [0, -500]}])
    job["supports"][0]["at"], job["supports"][1]["at"] = [300, 0], [2700, 0]
    assert truss_factor(job) == pytest.approx(600 * FYD * 1100 / 337.5e6, rel=0.01)
    assert 0.96 < factor(job) / truss_factor(job) <= 1


@pytest.mark.slow
def test_a_line_load_hangs_only_where_it_has_hangers():
    """Hangers of 100 mm² are 200 apart, but for a gap."""

    def with_gap(gap):
        places = [1500 + side * x for side in (-1, 1) for x in range(gap // 2, 1400, 200)]
        links = [{"from": [x, 20], "to": [x, 1170], "area": 100, "anchored": True} for x in places]
        return factor(beam(bars=[TIE | {"area": 2000}, *links], loads=[load]))

    load = {"name": "q", "from": [700, 0], "to": [2300, 0], "per_metre": [0, -100]}
    assert 0.7 < with_gap(200) / (100 * FYD / 200 / 100) <= 1.3  # those just beyond its ends help
    assert with_gap(400) > 0
    assert with_gap(600) == 0


@pytest.mark.slow
def test_a_lump_over_a_support_does_not_hide_the_overhang():
    """At the plate's edge M = 150 × 1.25² / 2, against the top bars. Those 70 up get what is left of a 14 mm chord."""
    job = beam(
        part={"outline": [[0, 0], [6000, 0], [6000, 4000], [0, 4000]], "thickness": 250},
        loads=[{"name": "q", "from": [0, 4000], "to": [6000, 4000], "per_metre": [0, -150]}],
        bars=[TIE | {"from": [40, y], "to": [5960, y], "area": area} for y, area in ((70, 800), (3940, 50))],
    )
    for support, x in zip(job["supports"], (250, 4500), strict=True):
        support |= {"at": [x, 0], "length": 500}
    result = assessed(job)
    assert result.load_factor == pytest.approx(0.9 * (50 * FYD * (3940 - 70) + 14 * 250 * 20 * 70) / 117.2e6, rel=0.03)
    assert governing(result).title == "Hogging between the nodes"
    assert left_in_english(texts_in(result)) == []


@pytest.mark.slow
def test_a_short_overhang_without_top_bars_fails_in_the_field_and_carries_little_over_an_opening():
    """Over the opening's inner side M = 300 × 0.5² / 2. The bars, 70 up, give at most a chord of 70 × 300 at 20 MPa."""
    part = {"outline": [[0, 0], [5000, 0], [5000, 3000], [0, 3000]], "thickness": 300}
    job = beam(
        part=part,
        loads=[{"name": "q", "from": [0, 3000], "to": [5000, 3000], "per_metre": [0, -300]}],
        bars=[TIE | {"from": [40, 70], "to": [4960, 70], "area": 2000}],
    )
    for support, x in zip(job["supports"], (200, 4210), strict=True):
        support |= {"at": [x, 0], "length": 400}
    solid = assessed(job)
    assert solid.load_factor > 1
    assert "Load factor of the stress field" in failed(solid)
    opening = [[4500, 300], [4880, 300], [4880, 2600], [4500, 2600]]
    assert factor(job, part=part | {"holes": [opening]}) < 70 * 300 * 20 * 35 / 37.5e6


def test_a_support_that_pulls_is_tied_by_the_web_steel():
    """Its 50 kN need 115 mm², which 130 mm of the web hold."""
    load = {"name": "P", "at": [2900, 1200], "length": 150, "force": [0, -250]}
    top = TIE | {"from": [30, 1130], "to": [2970, 1130]}
    job = beam(bars=[TIE, top], loads=[load], mesh={"y": {"ratio": 0.003}})
    assert factor(job) == 0  # a plain plate cannot pull
    job["supports"][0]["anchored"] = True
    assert factor(job) > 1


@pytest.mark.slow
def test_a_light_load_on_a_beam_that_hardly_carries_itself():
    light = [{"name": "P", "at": [1500, 1200], "length": 300, "force": [0, -1]}]
    job = beam(bars=[TIE | {"area": 30}], self_weight={"density": 25})
    assert factor(job, loads=light) == pytest.approx(600 * factor(job), rel=0.01)
    assert factor(job, loads=light) < 2 * 30 * FYD * 1130 / 925 / 1e3  # as it would be without its weight


def test_a_short_hanger_is_not_blamed_on_the_angle_of_a_strut():
    load = {"name": "P", "at": [1500, 0], "length": 300, "force": [0, -100]}
    result = assessed(beam(bars=[TIE, anchored_bars((1500, 40), (1500, 330), 16, 4)], loads=[load]))
    assert (result.load_factor, "beside a load that hangs" in str(result.advice[0])) == (0, True)


@pytest.mark.slow
def test_the_hangers_of_a_tall_wall_leave_none_of_its_load_bare():
    job = beam(
        part={"outline": [[0, 0], [10200, 0], [10200, 4000], [0, 4000]], "thickness": 250},
        loads=[{"name": "q", "from": [450, 0], "to": [9750, 0], "per_metre": [0, -100]}],
        code="EHE-08",
    )
    for support, x in zip(job["supports"], (200, 10000), strict=True):
        support |= {"at": [x, 0], "length": 400}
    places = [bar.corners[0, 0] for bar in design(job_from_dict(job)).cage.bars if bar.role == "stirrup"]
    assert np.diff(np.sort([450 - 200, *places, 9750 + 200])).max() <= 400


@pytest.mark.slow
def test_the_weight_of_a_beams_short_ends_needs_no_top_bars():
    """The chord is at 17.6 MPa. The weight's moment is 5.25 × (6² / 8 - 0.3² / 2)."""
    job = beam(
        part={"outline": [[0, 0], [6600, 0], [6600, 700], [0, 700]], "thickness": 300},
        loads=[{"name": "q", "from": [300, 700], "to": [6300, 700], "per_metre": [0, -60]}],
        bars=[TIE | {"to": [6570, 70], "area": 1000}],
    )
    job["supports"][0]["at"], job["supports"][1]["at"] = [300, 0], [6300, 0]
    moment = 1000 * FYD * (630 - 1000 * FYD / (2 * 300 * 17.6)) / 1e6
    found = factor(job, self_weight={"density": 25}, mesh={"y": {"ratio": 0.004}})
    assert found == pytest.approx((moment - 23.4) / 270, rel=0.02)


@pytest.mark.slow
def test_a_line_load_does_not_all_go_through_a_plate_that_stands_on_it():
    """The plate bears 8 MPa, beside the line load's 0.54, of 17.6. With 3 m of that load on it, it would bear 13.4."""
    job = tall_wall(mesh={"x": {"ratio": 0.004}, "y": {"ratio": 0.002}})
    assert factor(job) == pytest.approx(17.6 / (8 + 0.54), rel=0.07)


def tall_wall(**changes):
    job = beam(part={"outline": [[0, 0], [4400, 0], [4400, 8000], [0, 8000]], "thickness": 250}, cover=25)
    job["members"] = [{"kind": "wall", "unbraced_length": 2700}]
    job["supports"][0] |= {"at": [200, 0], "length": 400}
    job["supports"][1] |= {"at": [4200, 0], "length": 400}
    job["loads"] = [
        {"name": "g", "from": [0, 8000], "to": [4400, 8000], "per_metre": [0, -135]},
        {"name": "P", "at": [1500, 8000], "length": 300, "force": [0, -600]},
    ]
    return job | {"bars": [TIE | {"from": [30, 100], "to": [4370, 100], "area": 800}]} | changes


@pytest.mark.slow
def test_a_design_carries_twice_as_much_of_half_its_loads():
    """Its hangers have only their least anchorage, so the search must not move their nodes up."""

    def loaded(share):
        job = tall_wall(bars=[], code="EHE-08", self_weight={"density": 25})
        job["loads"].append({"name": "h", "from": [400, 0], "to": [4000, 0], "per_metre": [0, -45]})
        for load in job["loads"]:
            key = "force" if "force" in load else "per_metre"
            load[key] = [0, share * load[key][1]]
        return job_from_dict(job)

    own = design(loaded(1))
    whole, half = (assess(loaded(share), own).load_factor for share in (1, 0.5))
    assert whole > 1.1
    assert half == pytest.approx(2 * whole, rel=0.02)
