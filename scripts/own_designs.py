"""Assesses each job's own design, as it is and with its steel changed: own_designs.py JOB.json..."""

import json
import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from stmworkbench.api import assess, design, job_from_dict, result_to_dict
from stmworkbench.cli.cores import on_all_cores

MAIN = ("tie", "stirrup")


def cut_short(bar):
    """Only the middle of its longest leg is left."""
    path = np.array(bar["path"])
    start, end = path[np.linalg.norm(np.diff(path, axis=0), axis=1).argmax() :][:2]
    return bar | {"path": [(start + share * (end - start)).tolist() for share in (0.12, 0.88)], "ends": None}


def load_factors(path):
    data = json.loads(Path(path).read_text())
    fields = ("path", "diameter", "ends", "role")
    bars = [{key: bar[key] for key in fields} for bar in result_to_dict(design(job_from_dict(data)))["bars"]]

    def changed(change):
        return {"bars": [change(bar) if bar["role"] in MAIN else bar for bar in bars]}

    variants = (
        {"bars": bars},
        changed(lambda bar: bar | {"loss": 0.5}),
        changed(cut_short),
        {"bars": bars, "mesh": {"x": {"ratio": 0.002}, "y": {"ratio": 0.002}}},
    )
    return [assess(job_from_dict(data | steel)).load_factor for steel in variants]


if __name__ == "__main__":
    print("Job | As designed | Half the ties' steel | Their ends cut off | 0.2 % more web steel")
    for path, factors in zip(sys.argv[1:], on_all_cores(load_factors, sys.argv[1:]), strict=True):
        print(Path(path).stem, *(f"{factor:.2f}" for factor in factors), sep=" | ")
