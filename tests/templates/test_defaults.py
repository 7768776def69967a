"""Each template at its defaults, judged from outside."""

import pytest

from stmworkbench.api import result_to_dict, template, template_names
from tests.support.jobs import PLANE_TEMPLATES, run
from tests.support.judges import outside_block, outside_members
from tests.support.judges.outside import faults
from tests.support.sheets import read_dxf, text_faults
from tests.support.spanish import left_in_english, texts_in


def judge(job):
    result = run(job)
    assert result.failures == []
    assert text_faults(read_dxf(result)) == []
    if "frame" in job:
        assert outside_members.unbalanced_at_nodes(result_to_dict(result)) < 0.01
        assert outside_members.deepest_clash(result_to_dict(result)) < 0.5
    elif "column" not in job:
        assert (outside_block.faults if "block" in job else faults)(job, result_to_dict(result)) == []
    assert left_in_english(texts_in(result)) == []


def slow_but_for_one_of_each_kind(name):
    is_quick = name in ("deep-beam", "pile-cap-2", "column")
    return pytest.param(name, marks=() if is_quick else pytest.mark.slow)


@pytest.mark.parametrize("name", [slow_but_for_one_of_each_kind(name) for name in template_names()])
def test_it_passes_at_its_defaults(name):
    judge(template(name))


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in PLANE_TEMPLATES if name != "girder"])
def test_its_textbook_truss_passes(name):
    judge(template(name, model="textbook"))


@pytest.mark.slow
@pytest.mark.parametrize("hangers", ["inclined", "both"])
def test_a_dapped_end_with_inclined_bars(hangers):
    judge(template("dapped-end", hangers=hangers))
