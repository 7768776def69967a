"""What an assessment says and shows beside its figure."""

import pytest

from stmworkbench.api import assess, job_from_dict
from tests.support.assessing import TIE, assessed
from tests.support.checks import governing
from tests.support.jobs import beam, designed, example, triangle
from tests.support.seeded.more_steel import anchored_bars
from tests.support.spanish import left_in_english, texts_in
from tests.support.texts import rows_of


def test_a_strut_on_a_small_plate_governs_and_not_the_zone_that_was_made_to_fit():
    job = beam(bars=[anchored_bars((30, 60), (2970, 60), 20, 4)])
    job["supports"][0] |= {"length": 100, "width": 100}
    job["supports"][1]["length"] = 400
    result = assessed(job)
    (node,) = {
        result.truss.node_names[c.node] for c in result.truss.nodal_actions if c.source == job["supports"][0]["name"]
    }
    assert f"node {node}" in f"{governing(result).subject}: {governing(result).title}"
    assert not result.governing.is_bearing


def test_a_tie_shows_the_strength_of_its_own_steel():
    assert "fyd = 220 / 1.15" in governing(assessed(triangle(bars=[TIE | {"fyk": 220}]))).working


def test_the_place_where_bars_stop_short_is_named():
    result = assessed(beam(bars=[{"from": [470, 70], "to": [2530, 70], "diameter": 32}]))
    assert (result.load_factor, "no bars take the tension near (4" in str(result.advice[0])) == (0, True)


@pytest.mark.slow
def test_a_corbel_has_the_published_models_beside_ours():
    result = assess(job_from_dict(example("corbel")), designed("corbel"))
    rows = {row[0]: row for row in rows_of(result.report_items[1])}
    assert float(rows["This model, design strengths"][1]) == pytest.approx(600 * result.load_factor, abs=0.1)
    assert [rows[name][4] for name in ("Hagberg", "Plastic truss", "Very short corbel")] == ["yes", "no", "yes"]
    assert len(rows) == 7
    assert left_in_english(texts_in(result)) == []
