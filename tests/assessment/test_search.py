"""What the search finds as the steel changes, and after an earlier assessment."""

import json

import numpy as np
import pytest

from stmworkbench.api import assess, job_from_dict, result_to_dict
from stmworkbench.formats.result_reading import result_from_dict
from tests.support.assessing import assessed, factor, laboratory_beam, slender, steel_rows
from tests.support.jobs import beam
from tests.support.seeded import more_steel
from tests.support.seeded.more_steel import anchored_bars
from tests.support.spanish import left_in_english

pytestmark = pytest.mark.slow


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
    assert [(row["Bars"][0], row["In ties"]) for row in steel_rows(result)] == [
        ("4", "4"),
        ("8", "8"),
    ]  # half are pressed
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


@pytest.mark.parametrize(
    ("kind", "seed"), [(more_steel.bonded_beam, 21), (more_steel.bonded_beam, 14), (more_steel.beam, 9)]
)
def test_after_an_earlier_assessment_more_steel_never_lowers_it(kind, seed):
    """A new search alone falls by up to 2.5 % for one addition to each of these.

    The field's own figure may fall for a real cause: under ACI, bars that crowd each other have less bond.
    """
    (_, job), *others = kind(np.random.default_rng(seed))
    earlier = result_from_dict(json.loads(json.dumps(result_to_dict(assess(job)))))
    warnings = []
    for title, more in others[2:4]:
        result = assess(more, earlier=earlier)
        assert result.load_factor >= 0.998 * min(earlier.load_factor, result.field.load_factor), title
        assert all(check.passed for check in result.checks[1:] if check.is_of_strength)
        warnings += result.warnings
    assert left_in_english(warnings) == []


def test_an_earlier_model_is_checked_with_the_steel_of_today():
    earlier, (earlier_load,) = assessed(laboratory_beam()), laboratory_beam()["loads"]
    for changes in ({"section_loss": 0.5}, {"strengths": "design"}, {"loads": [earlier_load | {"force": [0, -400]}]}):
        job = job_from_dict(laboratory_beam(**changes))
        assert assess(job, earlier=earlier).load_factor == pytest.approx(assess(job).load_factor, rel=0.002)
    assert assess(job_from_dict(laboratory_beam(section_loss=1)), earlier=earlier).load_factor == 0
