"""Our own designs, assessed as they are and with less steel."""

import pytest

from stmworkbench.api import assess, design, job_from_dict, result_to_dict, template
from tests.support.assessing import factor
from tests.support.jobs import designed, example
from tests.support.seeded.more_steel import cut_short
from tests.support.sheets import read_dxf, text_faults

pytestmark = pytest.mark.slow


def bars_of(result, change=lambda bar: bar):
    fields = ("path", "diameter", "ends", "role")
    bars = [{key: bar[key] for key in fields} for bar in result_to_dict(result)["bars"]]
    return [change(bar) if bar["role"] == "tie" else bar for bar in bars]


def own_design_passing(name):
    result = assess(job_from_dict(example(name)), designed(name))
    assert result.load_factor >= 1
    assert all(check.passed for check in result.checks)
    assert text_faults(read_dxf(result)) == []
    return result


@pytest.mark.parametrize("name", ["deep-wall", "deep-wall-hung", "wall-with-opening", "dapped-end"])
def test_our_own_design_carries_its_loads(name):
    assert own_design_passing(name).passed


def test_a_girder_that_is_designed_by_its_truss_carries_its_loads():
    """One that is designed by sections counts on the concrete's share of the shear, which no truss has."""
    job = job_from_dict(template("girder", span=8000, depth=900, vehicle=0))
    assert assess(job, design(job)).load_factor >= 1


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


def test_a_slight_pull_in_one_combination_does_not_narrow_the_zones_of_another():
    """The column's bars are a tie only when the traffic is on the other side. Their band is 240 wide."""
    own_design_passing("hammerhead")
    with_stronger_ties = example("hammerhead") | {"steel": {"fyk": 550}}  # so that the concrete is pressed harder
    truss = assess(job_from_dict(with_stronger_ties), designed("hammerhead")).truss
    columns = [m for m in truss.ties if truss.compression[m] and truss.points[truss.pairs[m], 1].min() < -1000]
    assert truss.compression[columns].max() > 1.05 * 240 * 1200 * 0.6 * 0.86 * 35 / 1.5
