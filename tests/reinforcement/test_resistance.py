"""The resistance diagram of a bar, against hand calculations.

Under EC2-2004, with C30 and B500 in good bond: fbd = 2.25 × 2.028 / 1.5 = 3.04, and for Ø20 lb,rqd = 5 × 434.8 / 3.04
= 715. Under ACI 318-19, with 4000 psi and Grade 60, a #8 bar has ld = 71.15 in / (cb/db).
"""

from dataclasses import replace

import numpy as np
import pytest

from stmworkbench.api import job_from_dict
from stmworkbench.codes import CODES, code_for
from stmworkbench.codes.base import Embedment
from stmworkbench.codes.rules.heads import Head
from stmworkbench.model.bars import Bar
from stmworkbench.model.splices import Splice
from stmworkbench.model.strut_and_tie.truss import PLATE, NodalAction, no_truss
from stmworkbench.reinforcement.development import BentEnd, needs_of_end
from stmworkbench.reinforcement.legs import Legs, PlacedBar
from stmworkbench.reinforcement.resistance import Development

X = np.array([1.0, 0.0])
Y = np.array([0.0, 1.0])
ACI = {"code": "ACI318-19", "concrete": {"fck": "4 ksi"}, "steel": {"fyk": "60 ksi"}}


def beam(**changes):
    """6 m long, 800 deep and 400 thick."""
    return job_from_dict(
        {
            "format": 1,
            "code": "EC2-2004",
            "concrete": {"fck": 30},
            "steel": {"fyk": 500},
            "cover": 20,
            "part": {"outline": [[0, 0], [6000, 0], [6000, 800], [0, 800]], "thickness": 400},
            "supports": [
                {"name": "A", "at": [200, 0], "length": 300, "fix": "xy"},
                {"name": "B", "at": [5800, 0], "length": 300, "fix": "y"},
            ],
            "loads": [{"name": "P", "at": [3000, 800], "length": 300, "force": [0, -500]}],
        }
        | changes
    )


def bar(points, diameter=20.0, z=0.0, mandrel=140.0, ends=("straight", "straight"), role="tie"):
    corners = np.array([(*point, z)[:3] for point in points], float)
    return Bar(diameter, role, corners, (mandrel,) * (len(points) - 2), ends)


def shares(job, bars, stations, leg=0, axis=X, truss=None):
    legs = Legs(job, code_for(job), [PlacedBar(each, job.fyk) for each in bars], truss)
    return pytest.approx([legs.developed(leg, axis, station) for station in stations], abs=0.004)


def test_a_straight_end_gives_nothing_within_the_minimum_length_and_then_grows_evenly():
    assert shares(beam(), [bar([(50, 30), (5950, 30)])], [240, 350, 765, 5650]) == [0, 300 / 715, 1, 300 / 715]


def test_cover_and_spacing_are_the_real_ones():
    """cd = 60 gives α2 = 0.7. A neighbour 60 clear makes cd = 30, so α2 = 0.925, but only where it lies beside it."""
    alone = bar([(50, 70), (5950, 70)])
    neighbour = bar([(50, 70), (3000, 70)], z=80)
    assert shares(beam(), [alone, neighbour], [350, 5650]) == [300 / (0.925 * 715), 300 / (0.7 * 715)]


def test_a_bar_in_contact_is_a_lap_where_it_goes_on_and_a_bundle_where_it_ends():
    """Two Ø20 are a notional Ø28.3, with lb,rqd = 1011 and α2 = 1 - 0.15 (60 - 28.3) / 28.3 = 0.832."""
    own = bar([(50, 70), (3000, 70)])
    neighbour = bar([(50, 70), (5950, 70)], z=21)
    assert shares(beam(), [own, neighbour], [450, 2700]) == [400 / (0.832 * 1011), 300 / (0.7 * 715)]


def test_a_top_bar_has_poor_bond():
    assert shares(beam(), [bar([(50, 770), (5950, 770)])], [550]) == [500 * 0.7 / 715]


def test_a_support_helps_only_the_length_over_it():
    """600 kN on 300 × 400 is 5 MPa, so α5 = 0.8 over the first 300 mm."""
    job = beam()
    reaction = NodalAction("A", PLATE, 0, np.array([[0, 600e3]]), job.region.edge_segment((200, 0), 300), True)
    truss = replace(no_truss(("ULS",)), nodal_actions=(reaction,))
    at_face = 300 / (0.8 * 715)
    expected = [at_face, at_face + 200 / 715, 300 / 715]
    assert shares(job, [bar([(50, 30), (5950, 30)])], [350, 550, 5650], truss=truss) == expected


@pytest.mark.parametrize(("tail", "expected"), [(200, (220 + 126 + 120) / 715), (700, 0.492 + 220 / 715)])
def test_bond_counts_round_a_bend_as_far_as_the_mandrel_allows(tail, expected):
    """With ab = 60, (8.1) lets 140 × 20 / (1/60 + 1/40) = 67.2 kN, or 0.492 of the strength, into the bend."""
    hooked = bar([(50, 30 + tail), (50, 30), (5950, 30)], z=140)
    assert shares(beam(), [hooked], [350], leg=1) == [expected]


def test_aci_counts_a_standard_hook_and_nothing_else_past_a_bend():
    """ldh = 60000 × 0.867 / (55 × 63.25) = 14.95 in = 380 mm. With cb = 2.5 db, ld = 28.46 in = 723 mm."""
    job = beam(**ACI)

    def hooked(tail):
        return [bar([(50, 70 + 88.9 + tail), (50, 70), (5950, 70)], 25.4, mandrel=152.4)]

    assert shares(job, hooked(305), [150, 50 + 368], leg=1) == [0, 1]
    assert shares(job, hooked(250), [50 + 368, 50 + 500], leg=1) == [0, (500 - 88.9) / 723]


def test_an_ehe_hook_without_side_cover_is_as_good_as_a_straight_bar_to_its_outside():
    """lbI = max(1.3 × 20², 500 × 20 / 20) = 520"""
    hooked = bar([(50, 400), (50, 60), (5950, 60)], z=150)
    assert shares(beam(code="EHE-08"), [hooked], [300], leg=1) == [260 / 520]


def test_a_cranked_bar_keeps_its_strength_through_the_crank():
    cranked = bar([(50, 70), (3000, 70), (3300, 110), (5950, 110)], 25.4, mandrel=152.4)
    assert shares(beam(**ACI), [cranked], [2990]) == [1]
    assert shares(beam(**ACI), [cranked], [3150], leg=1) == [1]


def test_a_link_is_held_where_it_goes_round_the_bars_and_not_at_its_open_end():
    """Ø10 with a cover of 25: lbd = 0.775 × 357."""
    corners = [(1000, 770, -170), (1000, 30, -170), (1000, 30, 170), (1000, 770, 170)]
    u_bar = bar(corners, 10.0, mandrel=40.0, role="stirrup")
    assert shares(beam(), [u_bar], [40, 570], axis=Y) == [1, 200 / (0.775 * 357.4)]


def test_a_plate_or_a_cut_holds_a_bar_but_a_weld_needs_its_cross_bar():
    welded = bar([(50, 30), (5950, 30)], ends=("weld", "plate"))
    cross_bar = bar([(70, 50, -150), (70, 50, 150)])
    assert shares(beam(), [welded], [350, 5940]) == [300 / 715, 1]
    assert shares(beam(), [welded, cross_bar], [350]) == [300 / (0.7 * 715)]


def test_a_head_bears_until_the_face_blows_out_and_bond_takes_the_rest():
    """ad = 50: σ'sd = 8 × 20 + 8 × 5.477/1.5 × 2.5 × 2.498 × 1.063 = 354. Then lbd = 0.85 × 715."""
    headed = bar([(50, 50), (5950, 50)], ends=("head", "straight"))
    needed = 0.85 * 715 * (1 - 354 / 434.8)
    assert shares(beam(), [headed], [50, 50 + needed + 1]) == [0.8, 1]  # the curve is tabulated in tenths


def test_a_weak_lap_limits_the_bar_until_bond_has_made_it_up():
    job = beam()
    lap = Splice((0, 0), np.array([3000.0, 30, 0]), np.array([1.0, 0, 0]), 400.0, np.zeros(3))
    legs = Legs(job, code_for(job), [PlacedBar(bar([(50, 30), (5950, 30)]), 500, weak_laps=((lap, 0.4),))])
    found = [legs.developed(0, X, station) for station in (2000, 2900, 3400)]
    assert found == pytest.approx([1, 0.4, 0.4 + 200 / 715], abs=0.02)


@pytest.mark.parametrize("name", CODES)
def test_the_diagram_is_full_exactly_where_the_check_of_a_tie_passes(name):
    code = code_for(beam(code=name, steel={"fyk": 420}))
    state = Embedment(20, code.tie_stress().value, True, 45, side_cover=70, spacing=110, tail_cover=60)
    bend = bar([(0, 400), (0, 0), (3000, 0)]).bends[0]
    for end in (None, BentEnd(bend, 300, 55), BentEnd(bend, 50, 55), Head(60, 55, 80)):
        development = Development(code, state, end)
        for reach in range(10, 1100, 37):
            passes = all(need.utilisation <= 1 for need in needs_of_end(code, state, reach, end))
            assert (development.share(reach) == 1) == passes
