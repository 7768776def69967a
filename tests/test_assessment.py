"""The capacity of plane parts and caps with the steel that they have."""

import json
import math
import re

import numpy as np
import pytest
from jobs import beam, designed, example, triangle
from more_steel import anchored_bars
from own_designs import cut_short
from sheets import read_dxf, text_faults, texts
from test_translation import left_in_english, texts_in, tr

from stmworkbench.api import InputError, assess, job_from_dict, result_to_dict
from stmworkbench.assessment.capacity import Confirmed, at_capacity
from stmworkbench.codes import CODES
from stmworkbench.files.outputs import output_files
from stmworkbench.files.result_reading import result_from_dict
from stmworkbench.files.summary import factor_text, headline
from stmworkbench.model.checks import Check

TIE = {"from": [30, 70], "to": [2970, 70], "area": 600, "anchored": True}
FYD = 500 / 1.15


def assessed(job, **changes):
    return assess(job_from_dict(job | changes))


def factor(job, **changes):
    return assessed(job, **changes).load_factor


def steel_rows(result):
    return [dict(zip(result.exhibits[0].headings, row, strict=True)) for row in result.exhibits[0].rows]


def laboratory_beam(**changes):
    return example("existing/beam") | changes


def slender(**changes):
    """a/d = 3, so a direct strut lies at less than 20°."""
    job = beam(part={"outline": [[0, 0], [3800, 0], [3800, 560], [0, 560]], "thickness": 200}, code="ACI318-19")
    job["supports"][0]["at"], job["supports"][1]["at"] = [400, 0], [3400, 0]
    job["loads"] = [{"name": "P", "at": [1900, 560], "length": 200, "force": [0, -100]}]
    return job | {"bars": [TIE | {"from": [30, 60], "to": [3770, 60], "area": 1500}]} | changes


def test_a_beam_whose_tie_yields():
    """T = 600 × 450; the top zone at 0.88 × 30 MPa is 51.1 deep, so z = 514.4; each half of the plate acts 525 away."""
    result = assessed(laboratory_beam())
    assert result.load_factor == pytest.approx(2 * 270 * 514.4 / 525 / 100, rel=0.005)
    assert result.governing.title == "Tie"
    assert result.governing.capacity == pytest.approx(270)
    assert [(row["Use (%)"], row["Limit"]) for row in steel_rows(result)][0] == ("100", "yield")
    assert "no design check" in headline(result)
    assert "no design check" in result.not_checked[0]
    assert any("least mesh" in warning for warning in result.warnings)


def test_the_forces_are_those_at_the_capacity_and_the_weight_is_not_scaled():
    result = assessed(laboratory_beam(), self_weight={"density": 25})
    forces = result_to_dict(result)["node_forces"]
    total = {name: sum(f["force"][1] for f in forces if f["source"] == name) for name in ("P", "self-weight", "A")}
    assert total["P"] == pytest.approx(-100 * result.load_factor)
    assert total["self-weight"] == pytest.approx(-1.9 * 0.6 * 0.2 * 25)
    assert total["A"] == pytest.approx(-(total["P"] + total["self-weight"]) / 2)
    assert 5.2 < result.load_factor < 5.29
    assert np.abs(result.truss.residuals()).max() < 300


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 600 * FYD / 300e3),
        ({"strengths": "nominal", "bars": [TIE | {"area": 630}]}, 630 * 500 / 300e3),
        ({"section_loss": 0.25}, 450 * FYD / 300e3),
        ({"section_loss": 0.25, "bars": [TIE | {"loss": 0.5}]}, 300 * FYD / 300e3),
        ({"bars": [TIE | {"fyk": 400}]}, 600 * 400 / 1.15 / 300e3),
        ({"bars": [TIE, TIE | {"area": 200, "fyk": 250}]}, (600 * FYD + 200 * 250 / 1.15) / 300e3),
        ({"code": "ACI318-19"}, 0.75 * 600 * 500 / 300e3),
    ],
)
def test_a_given_truss_by_hand(changes, expected):
    result = assessed(triangle(bars=[TIE]), **changes)
    assert result.load_factor == pytest.approx(expected, rel=0.002)
    assert result.load_factor <= expected
    assert result.passed == (expected > 1.001)


def test_a_bearing_limits_it():
    """A support of 100 × 300 at 0.85 × 0.88 × 20 MPa takes half of the load."""
    job = beam(bars=[TIE | {"area": 4000, "from": [30, 150], "to": [2970, 150]}], code="EC2-2004")
    job["supports"][0]["length"] = 60
    result = assessed(job, mesh={"x": {"ratio": 0.004}, "y": {"ratio": 0.004}})
    assert result.load_factor == pytest.approx(60 * 300 * 0.85 * 0.88 * 20 / 300e3, rel=0.003)
    assert result.governing.is_bearing
    assert result.verdict == "fail"


def test_the_verdict_never_reads_as_a_pass_when_it_is_none():
    assert factor_text(0.9999) == "0.99"
    assert factor_text(1.0) == "1.00"
    assert headline(assessed(triangle(bars=[TIE]))).startswith("FAIL: it carries 0.86")


def test_anchorage_limits_each_bar():
    def with_ends(start, **more):
        return assessed(
            triangle(bars=[{"from": [start, 70], "to": [3000 - start, 70], "diameter": 25, "count": 2} | more])
        )

    whole, short, shorter = with_ends(330, anchored=True), with_ends(130), with_ends(330)
    assert whole.load_factor == pytest.approx(982 * FYD / 300e3, rel=0.003)
    assert 0 < shorter.load_factor < short.load_factor < whole.load_factor
    # 2.25 fctd = 3.04 MPa over less than 420 mm, and at most 1 / 0.7 of that for cover and pressure
    assert shorter.load_factor < 2 * math.pi * 25 * 420 * 3.04 / 0.7 / 300e3
    assert shorter.governing.title == "Tie, as far as it is anchored"
    assert re.search(r"at node A; .* mark 1 needs \d+ mm but has \d+ mm; .*8\.4\.4.*\nlbd", shorter.governing.working)
    assert steel_rows(shorter)[0]["Limit"] == "anchorage"
    assert with_ends(520, anchored=True).load_factor == 0  # it stops before the node


def test_an_end_that_is_cut_off_is_no_cut():
    bar = {"from": [330, 70], "to": [2670, 70], "diameter": 25, "count": 2}
    straight, cut = (assessed(triangle(bars=[bar | {"ends": [kind, kind]}])) for kind in ("straight", "cut"))
    assert cut.load_factor == straight.load_factor < 0.9 * 982 * FYD / 300e3
    assert ["reach no cut" in " ".join(each.warnings) for each in (straight, cut)] == [False, True]


@pytest.mark.parametrize(("code", "stress"), [("EC2-2004", FYD), ("ACI318-19", 0.75 * 500)])
@pytest.mark.parametrize(("corner", "rise"), [(1500, 10), (1000, 30), (300, 5)])
def test_a_bar_that_strays_from_its_line_still_yields(code, stress, corner, rise):
    """The lever arm is about 1110, and each half of the plate acts 925 from its support."""
    bar = {"path": [[30, 70 + rise], [corner, 70], [2970, 70 + rise]], "diameter": 12}
    assert factor(beam(code=code, bars=[bar])) == pytest.approx(2 * 113.1 * stress * 1110 / 925 / 600e3, rel=0.02)


def test_a_cranked_bar_is_limited_by_its_bend():
    bar = {"path": [[30, 220], [1500, 70], [2970, 220]], "diameter": 20, "count": 2, "anchored": True}
    sharp, wide = assessed(beam(bars=[bar])), assessed(beam(bars=[bar | {"mandrel": 800}]))
    assert "give its mandrel" in sharp.warnings[-1]
    assert sharp.load_factor < 0.6 * wide.load_factor
    assert wide.governing.capacity == pytest.approx(628.3 * FYD / 1e3, rel=0.003)


def test_the_marks_of_a_design_stay_beside_other_bars():
    own = designed("deep-wall")
    more = {"from": [100, 300], "to": [1000, 300], "diameter": 8, "name": "added"}
    first, *others = assess(job_from_dict(example("deep-wall") | {"bars": [more]}), own).cage.bars
    assert [bar.mark for bar in others] == [bar.mark for bar in own.cage.bars]
    assert first.mark not in own.cage.marks


def test_a_lap_is_as_strong_as_its_length():
    def lapped(length):
        left = {"path": [[30, 70, 0], [1500 + length / 2, 70, 0]], "diameter": 25, "ends": ["anchored", "straight"]}
        right = {
            "path": [[1500 - length / 2, 70, 25], [2970, 70, 25]],
            "diameter": 25,
            "ends": ["straight", "anchored"],
        }
        return factor(triangle(bars=[left, right]))

    assert lapped(1800) == pytest.approx(491 * FYD / 300e3, rel=0.003)
    assert 0 < lapped(600) < 0.7 * lapped(1800)
    assert lapped(-10) == 0


def test_a_bar_that_is_drawn_twice_or_lies_outside_counts_for_nothing():
    bar = {"path": [[30, 70, 0], [2970, 70, 0]], "diameter": 25, "anchored": True}
    others = [bar | {"path": bar["path"][::-1], "name": "copy"}, bar | {"path": [[30, 70, 200], [2970, 70, 200]]}]
    result = assessed(triangle(bars=[bar, *others]))
    assert result.load_factor == pytest.approx(491 * FYD / 300e3, rel=0.003)
    assert "'copy, bars[2]'" in result.warnings[0]


@pytest.mark.parametrize("copy", [{"from": [40, 70], "to": [2960, 70]}, {"from": [30, 72], "to": [2970, 72]}])
def test_a_line_that_is_drawn_over_counts_once(copy):
    line = TIE | {"area": None, "diameter": 20, "count": 2}
    assert factor(triangle(bars=[line, line | copy])) == pytest.approx(628.3 * FYD / 300e3, rel=0.01)


def test_an_anchor_is_lost_with_the_end_that_a_notch_cuts_off():
    outline = [[0, 150], [370, 150], [370, 0], [3000, 0], [3000, 1200], [0, 1200]]
    result = assessed(triangle(bars=[TIE], part={"outline": outline, "thickness": 300}))
    assert result.load_factor < 0.6 * 600 * FYD / 300e3
    assert "leave the concrete" in result.warnings[0]


def test_a_bar_in_the_surface_counts_for_nothing():
    bar = {"path": [[30, 70, 0], [2970, 70, 0]], "diameter": 20, "anchored": True}
    result = assessed(triangle(bars=[bar, bar | {"path": [[30, 70, 145], [2970, 70, 145]]}]))
    assert result.load_factor == pytest.approx(314.2 * FYD / 300e3, rel=0.003)
    assert "less cover" in result.warnings[0]


@pytest.mark.parametrize(("other", "area"), [({"loss": 0.1}, 0.9 * 314.2), ({"diameter": 16}, 201.1)])
def test_unlike_bars_lap_for_the_weaker(other, area):
    left = {"path": [[30, 70, 0], [2200, 70, 0]], "diameter": 20, "ends": ["anchored", "straight"]}
    right = {"path": [[800, 70, 25], [2970, 70, 25]], "diameter": 20, "ends": ["straight", "anchored"]}
    assert factor(triangle(bars=[left, right | other])) == pytest.approx(area * FYD / 300e3, rel=0.003)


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
    assert 0 < truss.tension[upright].sum() <= 7 * 56.6 * FYD


def test_a_bar_that_is_drawn_by_its_edges_gives_a_warning():
    edges = [{"from": [30, y], "to": [2970, y], "diameter": 20, "count": 2, "anchored": True} for y in (60, 80)]
    warned = [any("given twice" in w for w in assessed(triangle(bars=bars)).warnings) for bars in (edges, edges[:1])]
    assert warned == [True, False]


def test_a_tie_shows_the_strength_of_its_own_steel():
    assert "fyd = 220 / 1.15" in assessed(triangle(bars=[TIE | {"fyk": 220}])).governing.working


def test_the_rule_for_corbels_limits_the_load():
    """EHE-08 asks the tie for F / 1.4 + H, at 400 MPa at most."""
    job, main = example("corbel") | {"steel": {"fyk": 500}}, {"area": 800, "anchored": True}
    job["bars"] = [
        main | {"from": [30, 640], "to": [970, 640]},
        main | {"from": [60, -600], "to": [60, 1370], "area": 3000},
    ]
    result = assessed(job)
    assert result.load_factor == pytest.approx(800 * 400 / (600e3 / 1.4 + 60e3), rel=0.01)
    assert result.governing.title == "Main tie of the corbel"


def test_bars_that_lack_anchorage_are_named():
    result = assessed(beam(bars=[{"from": [470, 70], "to": [2530, 70], "diameter": 32}]))
    assert (result.load_factor, "the bars marked 1 are anchored" in result.advice[0]) == (0, True)
    assert any("under the plate" in text for text in assessed(beam(bars=[TIE | {"from": [470, 70]}])).warnings)


def test_a_flat_strut_is_no_model_but_has_a_mean():
    result = assessed(slender())
    assert (result.load_factor, result.verdict) == (0, "fail")
    assert "admits no model" in result.advice[0]
    assert "25.0°" in result.advice[0]
    assert len(output_files(result, None)) == 5
    assert result_from_dict(json.loads(json.dumps(result_to_dict(result)))).load_factor == 0
    assert 1 < factor(slender(), strengths="mean") < 2 * 1500 * 500 * 500 / 1500 / 100e3  # less than bending allows


def test_without_bars_in_the_tension_there_is_no_model():
    result = assessed(beam(bars=[TIE | {"from": [30, 1130], "to": [2970, 1130]}]))
    assert result.load_factor < 0.2
    assert not result.passed


def test_stirrups_carry_what_a_flat_strut_cannot():
    """Few of them let the strut bend; the shear is then of the order of all their force, at 0.75 × 500 MPa."""
    light, heavy = (factor(slender(), mesh={"y": {"ratio": ratio}}) for ratio in (0.0005, 0.002))
    assert 0.4 < light * 50e3 / (0.0005 * 200 * 1500 * 375) < 1.5
    assert heavy > 1.2 * light


def test_a_direct_strut_and_a_panel_act_together():
    job = slender(strengths="mean")
    job["supports"][0]["at"], job["supports"][1]["at"] = [900, 0], [2900, 0]
    job["bars"][0]["area"] = 3000
    result = assessed(job, mesh={"y": {"ratio": 0.002}})
    truss = result.truss
    hung = max(truss.tension[tie] for tie in truss.ties if abs(truss.directions[tie, 1]) > 0.9)
    assert result.load_factor > 1.05 * factor(job)
    assert 0.1 < hung / (50e3 * result.load_factor) < 0.8


def test_closed_outlines_are_links():
    def link(x):
        return {"path": [[x, 35, -65], [x, 525, -65], [x, 525, 65], [x, 35, 65], [x, 35, -65]], "diameter": 8}

    job = slender()
    with_links = factor(job, bars=job["bars"] + [link(x) for x in range(100, 3800, 200)])
    assert with_links == pytest.approx(factor(job, mesh={"y": {"ratio": 100.5 / 200 / 200}}), rel=0.2)


@pytest.mark.parametrize("code", CODES)
def test_design_strengths_give_less_than_nominal_ones(code):
    assert 2 < factor(laboratory_beam(code=code), strengths="design") < factor(laboratory_beam(code=code)) < 5.6


@pytest.mark.parametrize("strengths", ["design", "mean"])
def test_more_steel_never_lowers_it(strengths):
    job = slender(strengths=strengths, code="EC2-2004", mesh={"y": {"ratio": 0.002}})
    main = job["bars"][0]
    for more in (
        {"bars": [main | {"area": 2000}]},
        {"bars": [main, main | {"from": [30, 520], "to": [3770, 520], "area": 400}]},
        {"mesh": {"y": {"ratio": 0.003}}},
        {"mesh": {"y": {"ratio": 0.002}, "x": {"ratio": 0.003}}},
    ):
        assert factor(job, **more) >= 0.998 * factor(job)


def column_with_corbel(column, tip, top, load, tie, **changes):
    """The bars are the tie, then those at the column's outer face and at its inner one."""
    nose = [[column, 700], [tip, 700 + 0.45 * (top - 700)], [tip, top], [column, top]]
    return beam(
        part={"outline": [[0, 0], [column, 0], *nose, [column, top + 750], [0, top + 750]], "thickness": 350},
        supports=[{"name": "column", "at": [column / 2, 0], "length": column, "fix": "cut"}],
        loads=[{"name": "P"} | load],
        bars=[tie, *(anchored_bars((x, 0), (x, top + 750), 25, 4) for x in (50, column - 50))],
        code="EC2-2004",
        cover=30,
        **changes,
    )


def test_the_bars_in_a_compression_chord_do_not_widen_the_node_of_the_tie_opposite():
    load, tie = {"at": [620, 1250], "length": 150, "force": [60, -300]}, anchored_bars((40, 1200), (630, 1200), 16, 4)
    job = column_with_corbel(400, 800, 1250, load, tie, concrete={"fck": 35})
    result = assessed(job)
    assert [(row["Bars"][0], row["In ties"]) for row in steel_rows(result)] == [("4", "4"), ("8", "4")]
    assert factor(job, bars=[tie | {"to": [765, 1200]}, *job["bars"][1:]]) >= 0.998 * result.load_factor


def test_a_light_second_layer_does_not_draw_the_tie_from_the_main_bars():
    """At the column's foot, its outer bars yield, and a chord at fc takes their pull and the load."""
    load, tie = {"at": [628, 1444], "length": 200, "force": [60, -300]}, anchored_bars((40, 1394), (638, 1394), 20, 4)
    job = column_with_corbel(415, 825, 1444, load, tie, concrete={"fck": 41}, strengths="nominal")
    pull, expected = 1963 * 500, 1.0
    for _ in range(5):
        chord = 415 - (pull + 300e3 * expected) / (41 * 350) / 2
        expected = pull * (chord - 50) / (300e3 * (628 - chord) + 60e3 * 1444)
    assert factor(job, bars=[*job["bars"], anchored_bars((40, 1334), (790, 1334), 12, 2)]) == pytest.approx(
        expected, rel=0.05
    )


def bars_of(result, change=lambda bar: bar):
    fields = ("path", "diameter", "ends", "role")
    bars = [{key: bar[key] for key in fields} for bar in result_to_dict(result)["bars"]]
    return [change(bar) if bar["role"] == "tie" else bar for bar in bars]


@pytest.mark.parametrize(
    "name", ["deep-wall", "deep-wall-hung", "wall-with-opening", "girder", "dapped-end", "hammerhead"]
)
def test_our_own_design_carries_its_loads(name):
    result = assess(job_from_dict(example(name)), designed(name))
    assert result.load_factor >= 1
    assert all(check.passed for check in result.checks)
    assert text_faults(read_dxf(result)) == []


@pytest.mark.parametrize("name", ["corbel", "deep-wall"])
def test_it_carries_less_with_half_its_main_bars_or_without_their_anchorage(name):
    job, own = example(name), designed(name)
    whole = factor(job, bars=bars_of(own))
    assert factor(job, bars=bars_of(own, lambda bar: bar | {"loss": 0.5})) < 0.9 * whole
    assert factor(job, bars=bars_of(own, cut_short)) < 0.9 * whole


def test_a_hung_wall_carries_less_with_half_its_hangers():
    job, bars = example("deep-wall-hung"), bars_of(designed("deep-wall-hung"))
    halved = [bar | {"loss": 0.5} if bar["role"] == "stirrup" else bar for bar in bars]
    assert factor(job, bars=halved) < 0.9 * factor(job, bars=bars)


def test_a_corbel_has_the_published_models_beside_ours():
    result = assess(job_from_dict(example("corbel")), designed("corbel"))
    rows = {row[0]: row for row in result.exhibits[1].rows}
    assert float(rows["This model, design strengths"][1]) == pytest.approx(600 * result.load_factor, abs=0.1)
    assert [rows[name][4] for name in ("Hagberg", "Plastic truss", "Very short corbel")] == ["yes", "no", "yes"]
    assert len(rows) == 7
    assert left_in_english(texts_in(result)) == []


@pytest.mark.parametrize(
    ("message", "job"),
    [
        ("no steel to assess", beam()),
        ("none of them lies in the concrete", beam(bars=[TIE | {"from": [0, -70], "to": [3000, -70]}])),
        (r"bars\[0\]: give an area", beam(bars=[{"from": [0, 70], "to": [3000, 70]}])),
        (r"bars\[0\]: it has no length", beam(bars=[TIE | {"to": TIE["from"]}])),
        ("runs back", beam(bars=[{"path": [[30, 70], [2970, 70], [30, 70]], "diameter": 16}])),
        (
            "outline of a bar",
            beam(bars=[{"path": [[30, 62], [2970, 62], [2970, 78], [30, 78], [30, 62]], "diameter": 16}]),
        ),
        ("self-weight is not scaled", beam(bars=[TIE], loads=[], self_weight={"density": 25})),
        ("0.003 for 0.3 %", beam(mesh={"y": {"ratio": 0.3}})),
        ("0.1 for 10 %", beam(bars=[TIE], section_loss=10)),
        ("It is in MPa", beam(bars=[TIE], concrete={"fck": 4000}, strengths="mean")),
        ("strengths: 'best'", beam(bars=[TIE], strengths="best")),
        ("takes no options", beam(bars=[TIE], struts=[{"at": [1000, 600], "class": "uncracked"}])),
    ],
)
def test_refused(message, job):
    with pytest.raises(InputError, match=message) as raised:
        assessed(job)
    assert left_in_english([tr(str(raised.value)).partition(": ")[2]]) == []


def test_the_names_of_bars_stay_text():
    result = assessed(triangle(bars=[TIE | {"name": "=<b>%%c"}, TIE | {"name": "<i>", "from": [0, -9], "to": [9, -9]}]))
    files = output_files(result, None)
    assert not re.search("<[bi]>(%|')", report := files["report.html"].decode())
    assert "=&lt;b&gt;%%c" in report
    assert "'=<b>%%%%%%c'" in texts(read_dxf(result))
    assert b"<b>" not in files["schedule.csv"] + files["bars.abs"]


def test_a_straight_bar_in_another_layer_does_not_crowd_a_bend():
    hooked = {"path": [[380, 400], [380, 70], [2620, 70], [2620, 400]], "diameter": 25, "count": 3}
    thin = {"from": [30, 150], "to": [2970, 150], "diameter": 8, "count": 2, "anchored": True}
    alone, with_more = (assessed(beam(bars=bars)) for bars in ([hooked], [hooked, thin]))
    assert "Mandrel" in alone.governing.working
    assert with_more.load_factor >= alone.load_factor


def test_a_slight_pull_in_one_combination_does_not_narrow_the_zones_of_another():
    """The column's bars are a tie only when the traffic is on the other side. Their band is 240 wide."""
    result = assess(job_from_dict(example("hammerhead")), designed("hammerhead"))
    truss = result.truss
    columns = [m for m in truss.ties if truss.compression[m] and truss.points[truss.pairs[m], 1].min() < -1000]
    assert truss.compression[columns].max() > 1.05 * 240 * 1200 * 0.6 * 0.86 * 35 / 1.5


def test_a_model_that_is_lost_at_a_higher_load_is_taken_up_to_there():
    """Its checks would allow 2, but it is in balance only up to 1.5."""

    def judged(factor):
        check = Check("tie T1", "Tie", "", "ULS", factor, 2.0, "kN", "")
        return Confirmed(factor, None, [check]) if factor <= 1.5 else None

    assert 1.45 < at_capacity(judged, 1.0).factor <= 1.5
