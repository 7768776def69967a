"""Ties whose bars change along them."""

import pytest

from tests.support.assessing import assessed, factor, truss_factor
from tests.support.checks import governing
from tests.support.jobs import FYD, beam
from tests.support.seeded.more_steel import anchored_bars
from tests.support.spanish import left_in_english

LAYER = 3 * 314.16 * FYD


def layer(start, level):
    return {"from": [start, level], "to": [6000 - start, level], "diameter": 20, "count": 3}


def long_beam(*bars):
    job = beam(part={"outline": [[0, 0], [6000, 0], [6000, 800], [0, 800]], "thickness": 300}, bars=list(bars))
    job["supports"][0]["at"], job["supports"][1]["at"] = [300, 0], [5700, 0]
    job["loads"] = [{"name": "P", "at": [3000, 800], "length": 300, "force": [0, -300]}]
    return job | {"mesh": {"y": {"ratio": 0.004}}}


def by_bending(pull, depth):
    """The chord is at 0.88 × 20 MPa, and each half of the plate acts 2625 from its support."""
    return pull * (depth - pull / (2 * 300 * 17.6)) / 2625 / 150e3


def test_a_second_layer_counts_though_it_stops_short_of_the_supports():
    result = assessed(long_beam(layer(30, 50), layer(700, 110)))
    assert result.load_factor == pytest.approx(by_bending(2 * LAYER, 720), rel=0.01)
    shifted = [check.working for check in result.checks if "its bars lie 30 mm further out" in str(check.working)]
    assert len(shifted) == 2
    assert left_in_english(shifted) == []


def test_one_that_stops_too_soon_leaves_the_moment_at_its_end_to_the_first():
    found, alone = factor(long_beam(layer(30, 50), layer(2000, 110))), by_bending(LAYER, 750)
    assert 0.99 * alone < found < alone * 2625 / 1700


def test_a_tie_never_lies_further_out_than_its_bars():
    """The outer layer stops short, and the inner one alone runs to the supports."""
    result = assessed(long_beam(layer(700, 50), layer(30, 110)))
    truss = result.truss
    at_supports = [truss.points[contact.node, 1] for contact in truss.nodal_actions if contact.is_support]
    assert min(at_supports) > 110 - 0.02 * 800 - 1
    assert by_bending(2 * LAYER, 690) * 0.99 < result.load_factor < by_bending(2 * LAYER, 720) * 1.001


def test_a_layer_that_is_too_short_to_count_does_not_crowd_the_other():
    """Under ACI, the bond of the first would fall with half the distance between the two."""
    main = {"from": [45, 55], "to": [2955, 55], "diameter": 25, "count": 3}
    short = {"from": [480, 115], "to": [2520, 115], "diameter": 16, "count": 2}
    alone, both = (assessed(beam(code="ACI318-19", bars=bars)) for bars in ([main], [main, short]))
    assert "as far as it is anchored" in governing(alone).title
    assert both.load_factor == pytest.approx(alone.load_factor, rel=0.002)


@pytest.mark.slow
def test_each_of_three_layers_adds_to_it():
    layers = layer(30, 50), layer(700, 110), layer(1300, 170)
    two, three = (factor(long_beam(*layers[:count])) for count in (2, 3))
    assert two < three < by_bending(3 * LAYER, 690)


@pytest.mark.parametrize(
    ("code", "start", "end"),
    [
        ("EC2-2004", [900, 190], [1100, 190]),  # thicker than the main bars, and beside them
        ("EC2-2004", [1400, 200], [2950, 200]),  # over one support only
        ("ACI318-19", [2420, 45], [2420, 1150]),  # where the main bars have less than their least anchorage
    ],
)
def test_a_stray_bar_takes_nothing_away(code, start, end):
    main = {"from": [260, 55], "to": [2740, 55], "diameter": 16, "count": 3}
    stray = {"from": start, "to": end, "diameter": 20, "count": 2}
    alone, both = (factor(beam(code=code, bars=bars)) for bars in ([main], [main, stray]))
    assert both >= 0.998 * alone > 0


def test_a_hook_that_is_too_short_under_aci_holds_what_a_straight_end_does():
    def with_tails(tail):
        path = [[300, 60 + tail], [300, 60], [2700, 60], [2700, 60 + tail]]
        return truss_factor(
            beam(code="ACI318-19", bars=[{"path": path if tail else path[1:3], "diameter": 20, "count": 3}])
        )

    assert with_tails(200) == pytest.approx(straight := with_tails(0), rel=0.01)
    assert straight > 0


def linked_beam(bars, pitch, mesh=None):
    """300 × 600 on a span of 5 m, with 330 kN in its middle and links of Ø6."""
    links = [anchored_bars((x, 35), (x, 565), 6, 2) for x in range(100, 5600, pitch)] * (not mesh)
    return beam(
        part={"outline": [[0, 0], [5600, 0], [5600, 600], [0, 600]], "thickness": 300},
        supports=[
            {"name": n, "at": [x, 0], "length": 250, "fix": f} for n, x, f in (("A", 300, "xy"), ("B", 5300, "y"))
        ],
        loads=[{"name": "P", "at": [2800, 600], "length": 300, "force": [0, -330]}],
        concrete={"fck": 35},
        bars=bars + links,
        **({"mesh": mesh} if mesh else {}),
    )


@pytest.mark.slow
@pytest.mark.parametrize("mesh", [None, {"y": {"ratio": 56.5 / 100 / 300}}])
@pytest.mark.parametrize("end", [1490, 1200])
def test_links_beyond_the_end_of_curtailed_bars_do_not_load_them(end, mesh):
    """A crack from that end rises to a hinge 610 further on. It cuts 2 Ø25, at a lever arm of 515, and six links."""
    bars = [anchored_bars((40, 55), (5560, 55), 25, 2), anchored_bars((end, 55), (5600 - end, 55), 28, 2)]
    moment = 982 * FYD * 515 + 56.5 * FYD * sum(range(100, 601, 100))
    mechanism = moment / (end + 610 - 300) / 165e3
    assert 0.85 * mechanism < factor(linked_beam(bars, 100, mesh)) <= mechanism


@pytest.mark.slow
def test_links_as_far_apart_as_the_beam_is_deep_still_make_a_model():
    assert factor(linked_beam([anchored_bars((40, 55), (5560, 55), 25, 4)], 600)) > 0


@pytest.mark.slow
def test_a_light_layer_in_a_slender_beam_makes_no_second_chord():
    main, more = anchored_bars((40, 55), (5560, 55), 25, 4), anchored_bars((40, 110), (5560, 110), 16, 2)
    assert factor(linked_beam([main, more], 300)) >= 0.99 * factor(linked_beam([main], 300))
