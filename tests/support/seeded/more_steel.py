"""Seeded random parts with given bars. Each kind gives titled jobs: the part as it is, then with steel added."""

from dataclasses import replace

import numpy as np

from stmworkbench.api import job_from_dict
from stmworkbench.codes import CODES
from stmworkbench.model.existing import STRENGTHS, GivenBar
from stmworkbench.model.parts.specimen import BeamSpecimen, Web
from stmworkbench.workflows.specimen_jobs import job_of


def beam(random):
    depth, ratios = random.uniform(300, 1500), random.choice([0, 0.001, 0.003, 0.006], 2)
    span, fc, main_ratio = depth * random.uniform(0.5, 2.2), random.uniform(20, 60), random.uniform(0.005, 0.03)
    load_plate, support_plate = depth * random.uniform(0.15, 0.35, 2)
    own = BeamSpecimen(
        name="beam",
        group="",
        width=200,
        fc=fc,
        shear=1e5,
        depth=depth,
        effective_depth=0.88 * depth,
        span=span,
        main_area=main_ratio * 200 * 0.88 * depth,
        fy=500,
        vertical=Web(ratios[0], 500),
        horizontal=Web(ratios[1], 500),
        load_plate=load_plate,
        support_plate=support_plate,
    )
    rules = str(random.choice(STRENGTHS)), str(random.choice(list(CODES)))
    yield "as it is", (job := job_of(own, *rules))
    yield "30 % more main steel", job_of(replace(own, main_area=1.3 * own.main_area), *rules)
    yield "more stirrups", job_of(replace(own, vertical=Web(ratios[0] + 0.002, 500)), *rules)
    yield "more level web steel", job_of(replace(own, horizontal=Web(ratios[1] + 0.002, 500)), *rules)
    main = job.existing.bars[0]
    for title, level in (("a second layer", 0.2 * depth), ("top bars", 0.93 * depth)):
        bar = GivenBar(tuple((x, level) for x, _ in main.path), 0.3 * main.area, ends=main.ends)
        yield title, replace(job, existing=replace(job.existing, bars=(main, bar)))


def anchored_bars(start, end, diameter, count):
    return {"from": list(start), "to": list(end), "diameter": int(diameter), "count": count, "anchored": True}


def stray_bar(random, outline):
    """Level or upright, anywhere."""
    low, high = np.min(outline, axis=0) + 45, np.max(outline, axis=0) - 45
    ends, axis = np.tile(random.uniform(low, high), (2, 1)), int(random.integers(2))
    ends[:, axis] = (low[axis], high[axis]) if random.random() < 0.5 else random.uniform(low[axis], high[axis], 2)
    return anchored_bars(*ends.round(), random.choice([8, 12, 20]), 2) | {"anchored": bool(random.integers(2))}


def variants(random, data, tip, additions):
    """The first bars are the main tie, and `tip` is where a longer one ends."""
    rules = {"code": str(random.choice(list(CODES))), "strengths": str(random.choice(STRENGTHS))}
    data = data | rules | {"concrete": {"fck": int(random.integers(25, 50))}, "steel": {"fyk": 500}, "cover": 30}
    main, *others = data["bars"]
    additions |= {f"stray bar {number}": [stray_bar(random, data["part"]["outline"])] for number in (1, 2)}
    mesh = {axis: {"ratio": 0.002 + data.get("mesh", {}).get(axis, {}).get("ratio", 0)} for axis in "xy"}
    changes = {
        "as it is": {},
        "one more main bar": {"bars": [main | {"count": main["count"] + 1}, *others]},
        "more web steel": {"mesh": mesh},
    } | {title: {"bars": data["bars"] + more} for title, more in additions.items()}
    changes |= {"a longer tie": {"bars": [main | {"to": list(tip)}, *others]}} if tip else {}
    return [(title, job_from_dict({"format": 1, "name": "part"} | data | change)) for title, change in changes.items()]


def bonded_beam(random):
    """Its bars end straight or in hooks, so that their bond counts."""
    depth, rise = int(random.integers(500, 1200)), int(random.choice([0, 300]))
    length, end = round(depth * random.uniform(2.5, 5)), int(random.integers(220, 400))

    def straight(start, level, diameter):
        return {"from": [start, level], "to": [length - start, level], "diameter": diameter, "count": 2}

    path = [[45, 55 + rise], [45, 55], [length - 45, 55], [length - 45, 55 + rise]]
    main = {"path": path if rise else path[1:3], "diameter": int(random.choice([16, 20, 25])), "count": 3}
    data = {
        "part": {"outline": [[0, 0], [length, 0], [length, depth], [0, depth]], "thickness": 350},
        "supports": [
            {"name": "A", "at": [end, 0], "length": 250, "fix": "xy"},
            {"name": "B", "at": [length - end, 0], "length": 250, "fix": "y"},
        ],
        "loads": [{"name": "P", "at": [length * random.uniform(0.35, 0.5), depth], "length": 300, "force": [0, -400]}],
        "bars": [main],
        "mesh": {"y": {"ratio": float(random.choice([0.002, 0.004]))}},
    }
    additions = {
        "a second layer": [straight(100, 115, 12)],
        "a curtailed layer": [straight(round(0.2 * length), 115, 16)],
        "side bars": [straight(100, round(share * depth), 10) for share in (0.3, 0.5, 0.7)],
    }
    return variants(random, data, None, additions)


def corbel(random):
    column, reach, depth = (int(random.integers(*limits)) for limits in ((350, 600), (350, 550), (500, 800)))
    load, tip, top = column + round(reach * random.uniform(0.4, 0.6)), column + reach, 700 + depth
    nose = [[column, 700], [tip, 700 + round(0.45 * depth)], [tip, top], [column, top]]
    data = {
        "part": {"outline": [[0, 0], [column, 0], *nose, [column, top + 750], [0, top + 750]], "thickness": 350},
        "supports": [{"name": "column", "at": [column / 2, 0], "length": column, "fix": "cut"}],
        "loads": [{"name": "P", "at": [load, top], "length": 150, "force": [int(random.choice([0, 60])), -300]}],
        "bars": [anchored_bars((40, top - 50), (load + 60, top - 50), random.choice([12, 16, 20]), 4)]
        + [anchored_bars((x, 0), (x, top + 750), 25, 4) for x in (50, column - 50)],
    }
    additions = {
        "a second layer": [anchored_bars((40, top - 110), (tip - 35, top - 110), 12, 2)],
        "links": [anchored_bars((35, y), (tip - 35, y), 10, 2) for y in top - depth * np.array([0.25, 0.4, 0.55])],
    }
    return variants(random, data, (tip - 35, top - 50), additions)


def dapped_end(random):
    depth = int(random.integers(600, 1000))
    notch, length, load = (round(depth * share) for share in (random.uniform(0.4, 0.55), 3.2, random.uniform(1.2, 1.7)))
    outline = [[0, notch], [400, notch], [400, 0], [length, 0], [length, depth], [0, depth]]
    data = {
        "part": {"outline": outline, "thickness": 300},
        "supports": [
            {"name": "nib", "at": [220, notch], "length": 160, "fix": "y"},
            {"name": "B", "at": [length - 250, 0], "length": 250, "fix": "xy"},
        ],
        "loads": [{"name": "P", "at": [400 + load, depth], "length": 300, "force": [0, -400]}],
        "bars": [
            anchored_bars((35, notch + 50), (400 + depth, notch + 50), random.choice([16, 20]), 3),
            anchored_bars((435, 55), (length - 35, 55), random.choice([20, 25]), 4),
            *(anchored_bars((x, 35), (x, depth - 35), 16, 2) for x in (450, 510, 570)),
        ],
        "mesh": {"y": {"ratio": float(random.choice([0.002, 0.004]))}},
    }
    additions = {
        "another hanger": [anchored_bars((630, 35), (630, depth - 35), 12, 2)],
        "top bars": [anchored_bars((35, depth - 50), (length - 35, depth - 50), 16, 2)],
    }
    return variants(random, data, (400 + 1.4 * depth, notch + 50), additions)


def cut_short(bar):
    """Only the middle of its longest leg is left."""
    path = np.array(bar["path"])
    start, end = path[np.linalg.norm(np.diff(path, axis=0), axis=1).argmax() :][:2]
    return bar | {"path": [(start + share * (end - start)).tolist() for share in (0.12, 0.88)], "ends": None}
