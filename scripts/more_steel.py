"""Adds steel to random beams in five ways, and reports every fall of the load factor: more_steel.py [COUNT]"""

import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from stmworkbench.assessment import assess
from stmworkbench.assessment.trials import job_of
from stmworkbench.cli.cores import on_all_cores
from stmworkbench.codes import CODES
from stmworkbench.model.existing import STRENGTHS, GivenBar
from stmworkbench.model.specimen import Specimen


def variants(seed):
    random = np.random.default_rng(seed)
    depth, ratios = random.uniform(300, 1500), random.choice([0, 0.001, 0.003, 0.006], 2)
    sizes = depth, 0.88 * depth, 200, depth * random.uniform(0.5, 2.2), random.uniform(20, 60)
    steel = random.uniform(0.005, 0.03), 500, ratios[0], 500, ratios[1], 500
    beam = Specimen(str(seed), "", *sizes, *steel, *(depth * random.uniform(0.15, 0.35, 2)), 1e5)
    rules = str(random.choice(STRENGTHS)), str(random.choice(list(CODES)))
    yield "as it is", (job := job_of(beam, *rules))
    yield "30 % more main steel", job_of(replace(beam, ratio=1.3 * beam.ratio), *rules)
    yield "more stirrups", job_of(replace(beam, upright_ratio=beam.upright_ratio + 0.002), *rules)
    yield "more level web steel", job_of(replace(beam, level_ratio=beam.level_ratio + 0.002), *rules)
    main = job.existing.bars[0]
    for title, level in (("a second layer", 0.2 * depth), ("top bars", 0.93 * depth)):
        bar = GivenBar(tuple((x, level) for x, _ in main.path), 0.3 * main.area, ends=main.ends)
        yield title, replace(job, existing=replace(job.existing, bars=(main, bar)))


def changes(seed):
    (_, job), *others = variants(seed)
    first, rules = assess(job).load_factor, f"{job.code}, {job.existing.strengths}"
    return [(assess(more).load_factor / first, f"beam {seed} ({rules}), {title}") for title, more in others if first]


if __name__ == "__main__":
    found = sorted(sum(on_all_cores(changes, range(int(sys.argv[1]) if sys.argv[1:] else 100)), []))
    falls = [f"{100 * (1 - ratio):.1f} %: {what}" for ratio, what in found if ratio < 0.998]
    print(*falls, f"{len(falls)} of {len(found)} additions lowered it by more than 0.2 %.", sep="\n")
