"""How given bars count: their ends, their laps, and where they lie."""

import math
import re

import numpy as np
import pytest

from stmworkbench.api import InputError, assess, job_from_dict
from tests.support.assessing import TIE, UPRIGHT_MESH, assessed, factor, slender, steel_rows
from tests.support.checks import governing
from tests.support.jobs import FYD, beam, designed, example, triangle
from tests.support.seeded.more_steel import anchored_bars
from tests.support.texts import in_english


def test_anchorage_limits_each_bar():
    def with_ends(start, **more):
        bar = {"from": [start, 70], "to": [3000 - start, 70], "diameter": 25, "count": 2}
        return assessed(triangle(bars=[bar | more], mesh=UPRIGHT_MESH))

    whole, short, shorter = with_ends(330, anchored=True), with_ends(130), with_ends(330)
    assert whole.load_factor == pytest.approx(982 * FYD / 300e3, rel=0.003)
    assert 0 < shorter.load_factor < short.load_factor < whole.load_factor
    # 2.25 fctd = 3.04 MPa over less than 420 mm, and at most 1 / 0.7 of that for cover and pressure
    assert shorter.load_factor < 2 * math.pi * 25 * 420 * 3.04 / 0.7 / 300e3
    assert governing(shorter).title == "Tie, as far as it is anchored"
    assert re.search(r"at node A; .* mark 1 needs \d+ mm but has \d+ mm; .*8\.4\.4.*\nlbd", governing(shorter).working)
    assert steel_rows(shorter)[0]["Limit"] == "anchorage"
    assert with_ends(520, anchored=True).load_factor == 0  # it stops before the node


def test_an_end_that_is_cut_off_is_no_cut():
    bar = {"from": [330, 70], "to": [2670, 70], "diameter": 25, "count": 2}
    straight, cut = (assessed(triangle(bars=[bar | {"ends": [kind, kind]}])) for kind in ("straight", "cut"))
    assert cut.load_factor == straight.load_factor < 0.9 * 982 * FYD / 300e3
    assert ["reach no cut" in " ".join(in_english(each.warnings)) for each in (straight, cut)] == [False, True]


@pytest.mark.slow
@pytest.mark.parametrize(("code", "stress"), [("EC2-2004", FYD), ("ACI318-19", 0.75 * 500)])
@pytest.mark.parametrize(("corner", "rise"), [(1500, 10), (1000, 30), (300, 5)])
def test_a_bar_that_strays_from_its_line_still_yields(code, stress, corner, rise):
    """The lever arm is about 1110, and each half of the plate acts 925 from its support."""
    bar = {"path": [[30, 70 + rise], [corner, 70], [2970, 70 + rise]], "diameter": 12}
    assert factor(beam(code=code, bars=[bar])) == pytest.approx(2 * 113.1 * stress * 1110 / 925 / 600e3, rel=0.02)


def test_a_cranked_bar_is_limited_by_its_bend():
    bar = {"path": [[30, 220], [1500, 70], [2970, 220]], "diameter": 20, "count": 2, "anchored": True}
    sharp, wide = (assessed(beam(bars=[each], mesh=UPRIGHT_MESH)) for each in (bar, bar | {"mandrel": 800}))
    assert "give its mandrel" in str(sharp.warnings[-1])
    assert sharp.load_factor < 0.6 * wide.load_factor
    assert governing(wide).capacity == pytest.approx(628.3 * FYD / 1e3, rel=0.003)


@pytest.mark.slow
def test_the_marks_of_a_design_stay_beside_other_bars():
    own = designed("deep-wall")
    more = {"from": [100, 300], "to": [1000, 300], "diameter": 8, "name": "added"}
    first, *others = assess(job_from_dict(example("deep-wall") | {"bars": [more]}), own).cage.bars
    assert [bar.mark for bar in others] == [bar.mark for bar in own.cage.bars]
    assert first.mark not in own.cage.marks


def across_the_lap():
    """Short bars across the tie, as EN 1992-1-1, 8.7.4, asks."""
    return [{"from": [x, 40], "to": [x, 300], "diameter": 12, "count": 2} for x in range(600, 2401, 50)]


def test_a_lap_is_as_strong_as_its_length():
    def lapped(length):
        left = {"path": [[30, 70, 0], [1500 + length / 2, 70, 0]], "diameter": 25, "ends": ["anchored", "straight"]}
        right = {
            "path": [[1500 - length / 2, 70, 25], [2970, 70, 25]],
            "diameter": 25,
            "ends": ["straight", "anchored"],
        }
        return assessed(triangle(bars=[left, right, *across_the_lap()]))

    whole, short, none = map(lapped, (1800, 600, -10))
    assert whole.load_factor == pytest.approx(491 * FYD / 300e3, rel=0.003)
    assert 0 == none.load_factor < short.load_factor < 0.7 * whole.load_factor
    assert re.search(r"needs a lap of \d+ mm but has 600 mm; .*8\.7", governing(short).working)
    assert "lap" not in governing(whole).working


def test_a_bar_that_is_drawn_twice_or_lies_outside_counts_for_nothing():
    bar = {"path": [[30, 70, 0], [2970, 70, 0]], "diameter": 25, "anchored": True}
    others = [bar | {"path": bar["path"][::-1], "name": "copy"}, bar | {"path": [[30, 70, 200], [2970, 70, 200]]}]
    result = assessed(triangle(bars=[bar, *others]))
    assert result.load_factor == pytest.approx(491 * FYD / 300e3, rel=0.003)
    assert re.search(r"outside the concrete.*'bars\[2]'", str(result.warnings[0]))
    assert re.search("on top of others.*'copy'", str(result.warnings[1]))


@pytest.mark.parametrize("copy", [{"from": [40, 70], "to": [2960, 70]}, {"from": [30, 72], "to": [2970, 72]}])
def test_a_line_that_is_drawn_over_counts_once(copy):
    line = TIE | {"area": None, "diameter": 20, "count": 2}
    assert factor(triangle(bars=[line, line | copy])) == pytest.approx(628.3 * FYD / 300e3, rel=0.01)


@pytest.mark.parametrize("losses", [(0, 0.5), (0.5, 0)])
def test_of_two_equal_lines_the_corroded_one_counts(losses):
    lines = [TIE | {"area": None, "diameter": 20, "count": 2, "loss": loss} for loss in losses]
    assert factor(triangle(bars=lines)) == pytest.approx(314.2 * FYD / 300e3, rel=0.01)


def test_an_anchor_is_lost_with_the_end_that_a_notch_cuts_off():
    outline = [[0, 150], [370, 150], [370, 0], [3000, 0], [3000, 1200], [0, 1200]]
    result = assessed(triangle(bars=[TIE], part={"outline": outline, "thickness": 300}))
    assert result.load_factor < 0.6 * 600 * FYD / 300e3
    assert "leave the concrete" in str(result.warnings[0])


def test_a_bar_in_the_surface_counts_for_nothing():
    bar = {"path": [[30, 70, 0], [2970, 70, 0]], "diameter": 20, "anchored": True}
    result = assessed(triangle(bars=[bar, bar | {"path": [[30, 70, 145], [2970, 70, 145]]}]))
    assert result.load_factor == pytest.approx(314.2 * FYD / 300e3, rel=0.003)
    assert "less cover" in str(result.warnings[0])


@pytest.mark.parametrize(("other", "area"), [({"loss": 0.1}, 0.9 * 314.2), ({"diameter": 16}, 201.1)])
def test_unlike_bars_lap_for_the_weaker(other, area):
    left = {"path": [[30, 70, 0], [2200, 70, 0]], "diameter": 20, "ends": ["anchored", "straight"]}
    right = {"path": [[800, 70, 25], [2970, 70, 25]], "diameter": 20, "ends": ["straight", "anchored"]}
    assert factor(triangle(bars=[left, right | other, *across_the_lap()])) == pytest.approx(
        area * FYD / 300e3, rel=0.003
    )


def test_links_that_a_crack_passes_between_are_not_one_tie():
    links = [{"from": [x, 20], "to": [x, 540], "area": 400, "anchored": True} for x in (650, 1650, 2150, 3150)]
    job = slender(code="EC2-2004")
    truss = {
        "nodes": {"A": [400, 60], "B": [1150, 60], "C": [2650, 60], "D": [3400, 60]}
        | {"E": [1150, 500], "F": [1900, 500], "G": [2650, 500]},
        "members": [list(pair) for pair in ["AB", "BC", "CD", "AE", "BE", "EF", "BF", "CF", "FG", "CG", "GD"]],
    }
    closer = [link | {"from": [x, 20], "to": [x, 540]} for link, x in zip(links, (1000, 1300, 2500, 2800), strict=True)]
    assert factor(job, bars=job["bars"] + closer, truss=truss) > 1
    assert factor(job, bars=job["bars"] + links, truss=truss) == 0


@pytest.mark.slow
def test_links_beyond_a_load_or_a_support_do_not_serve_its_shear_span():
    """Two spans. The chords at the nodes of the left web tie run on past the load at 1700 and the support at 3200."""

    def with_links(light, heavy):
        links = [anchored_bars((x, 40), (x, 1160), size, 2) for size, own in ((6, light), (16, heavy)) for x in own]
        chords = [anchored_bars((40, 70), (6360, 70), 25, 4), anchored_bars((1800, 1130), (4600, 1130), 25, 4)]
        return assessed(job, bars=chords + links)

    job = beam(
        part={"outline": [[0, 0], [6400, 0], [6400, 1200], [0, 1200]], "thickness": 300},
        supports=[
            {"name": name, "at": [x, 0], "length": 400, "fix": fix}
            for name, x, fix in (("A", 200, "xy"), ("B", 3200, "y"), ("C", 6200, "y"))
        ],
        loads=[{"name": f"P{x}", "at": [x, 1200], "length": 400, "force": [0, -600]} for x in (1700, 4700)],
    )
    truss = with_links(range(1900, 3101, 200), [1400, 1500, 1600, *range(3300, 4601, 100)]).truss
    upright = [tie for tie in truss.ties if abs(truss.directions[tie, 1]) > 0.9 and 1700 < truss.starts[tie, 0] < 3200]
    assert truss.ties
    assert truss.tension[upright].sum() <= 7 * 56.6 * FYD


def test_a_bar_that_is_drawn_by_its_edges_gives_a_warning():
    edges = [{"from": [30, y], "to": [2970, y], "diameter": 20, "count": 2, "anchored": True} for y in (60, 80)]
    warned = [
        any("given twice" in w for w in in_english(assessed(triangle(bars=bars)).warnings))
        for bars in (edges, edges[:1])
    ]
    assert warned == [True, False]


def test_a_straight_bar_in_another_layer_does_not_crowd_a_bend():
    hooked = {"path": [[380, 400], [380, 70], [2620, 70], [2620, 400]], "diameter": 25, "count": 3}
    thin = {"from": [30, 150], "to": [2970, 150], "diameter": 8, "count": 2, "anchored": True}
    alone, with_more = (assessed(beam(bars=bars, mesh=UPRIGHT_MESH)) for bars in ([hooked], [hooked, thin]))
    assert "Mandrel" in governing(alone).working
    assert with_more.load_factor >= alone.load_factor


def test_two_lines_in_one_layer_share_the_thickness():
    """As when each bar is given in space: four across the 300 mm, less the cover. ACI's bond falls with the spacing."""
    job = triangle(code="ACI318-19")
    lines = [{"from": [130, 70], "to": [2870, 70], "diameter": size, "count": 2} for size in (25, 20)]
    side = 150 - job["cover"] - 12.5
    singly = [
        {"path": [[130, 70, level], [2870, 70, level]], "diameter": size}
        for size, level in ((25, -side), (20, -side / 3), (20, side / 3), (25, side))
    ]
    result = assessed(job, bars=lines)
    assert governing(result).title == "Tie, as far as it is anchored"
    assert not any("given twice" in warning for warning in in_english(result.warnings))
    assert result.load_factor == pytest.approx(factor(job, bars=singly), rel=0.002)


def test_lines_that_lap_beside_a_longer_one_still_lap():
    job = triangle(part={"outline": [[0, 0], [3000, 0], [3000, 1200], [0, 1200]], "thickness": 900})
    left = {"from": [30, 70], "to": [2200, 70], "diameter": 20, "count": 2, "ends": ["anchored", "straight"]}
    right = left | {"from": [800, 70], "to": [2970, 70], "ends": ["straight", "anchored"]}
    bars = [anchored_bars((30, 70), (2970, 70), 12, 2), left, right, *across_the_lap()]
    assert factor(job, bars=bars) == pytest.approx((226.2 + 628.3) * FYD / 300e3, rel=0.003)


def test_a_tie_that_lies_above_its_bars_gets_no_higher_zone():
    """Bars at 40 leave the zone a height of 80, wherever the engineer puts the node. Its face governs."""

    def width_at(level):
        job = triangle(apex=600, bars=[TIE | {"from": [30, 40], "to": [2970, 40], "area": 6000}])
        job["truss"]["nodes"] |= {"A": [500, level], "B": [2500, level]}
        return np.ptp(assessed(job).zones[0][:, 1])

    assert [width_at(40), width_at(55)] == pytest.approx([80, 80], abs=1)


def test_corrosion_over_a_length():
    """Half of 2 Ø16 is left under the load. The lever arm is about 1110, and each half of the plate acts 925 away."""
    left, pit, right = (anchored_bars((a, 70), (b, 70), 16, 2) for a, b in ((30, 1450), (1450, 1550), (1550, 2970)))
    result = assessed(beam(bars=[left, pit | {"loss": 0.5}, right]))
    assert result.load_factor == pytest.approx(2 * 201 * FYD * 1110 / 925 / 600e3, rel=0.02)
    assert not any("count in addition" in warning for warning in in_english(result.warnings))
    whole = left | {"to": right["to"]}
    with pytest.raises(InputError, match="'pit' lies on a longer bar that has lost less"):
        assessed(beam(bars=[whole, pit | {"loss": 0.5, "name": "pit"}]))
    layer = [each | {"name": "main"} for each in (whole, anchored_bars((30, 130), (2970, 130), 16, 2))]
    measured = assessed(beam(bars=[*layer, pit | {"diameter": 12, "name": "pit"}]))
    assert any("count in addition" in warning and "'pit'" in warning for warning in in_english(measured.warnings))
