"""Fits the three constants of the stress field to tables of tests: fit_field.py TESTS.csv ...

Each specimen is assessed with the present constants, and with each of them raised a little. The fit is one
Gauss-Newton step on the logarithm of test / predicted. Each research group is then left out of that step in turn, and
its specimens are moved along their slopes to the constants that the others gave.
"""

import re
import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from stmworkbench.checks.members.shear import SHEAR
from stmworkbench.cli.cores import on_all_cores
from stmworkbench.codes.mean import FITTED
from stmworkbench.formats.tables.specimens import read_specimens
from stmworkbench.workflows.validation import Scatter, predicted

AIM = 1.08  # the mean of test / predicted: a little on the safe side
STEP = 0.15  # of the logarithm of a constant
PRESENT = dict(FITTED)


def error_and_slopes(specimen):
    """The constants have no part in the shear of a web without stirrups."""
    errors = []
    for raised in (None, *PRESENT):
        FITTED.update({name: value * np.exp(STEP * (name == raised)) for name, value in PRESENT.items()})
        shear, cause = predicted(specimen, "mean", "EC2-2004")
        errors.append(np.log(specimen.shear / shear / AIM))
        if raised is None and str(cause).endswith(str(SHEAR.title)):
            return [errors[0], 0.0, 0.0, 0.0]
    return [errors[0], *((error - errors[0]) / STEP for error in errors[1:])]


def group_of(specimen):
    """Its first author or its series. Where a table names neither, specimens of one section count as a group."""
    name = re.match(r"[^\W\d]*\d*", specimen.group)[0].casefold()
    return name or f"{specimen.width:.0f} x {specimen.depth:.0f}"


def step_of(rows):
    return -np.linalg.lstsq(rows[:, 1:], rows[:, 0], rcond=None)[0]


def main(paths):
    tables = {Path(path).stem: read_specimens(path)[0] for path in paths}
    families = np.array([name for name, table in tables.items() for _ in table])
    groups = np.array([f"{name} {group_of(specimen)}" for name, table in tables.items() for specimen in table])
    rows = np.array(on_all_cores(error_and_slopes, [specimen for table in tables.values() for specimen in table]))

    present = np.array(list(PRESENT.values()))
    print("Fitted:", dict(zip(PRESENT, (present * np.exp(step_of(rows))).round(3).tolist(), strict=True)))
    folds = {group: step_of(rows[groups != group]) for group in set(groups)}
    spread = present * np.exp(list(folds.values()))
    print(f"Without each of {len(folds)} groups: from", spread.min(0).round(3), "to", spread.max(0).round(3))
    left_out = rows[:, 0] + (rows[:, 1:] * [folds[group] for group in groups]).sum(axis=1)
    for name in tables:
        own = families == name
        print(name, f"({len(set(groups[own]))} groups)")
        print("  present constants:", Scatter.of(AIM * np.exp(rows[own, 0])))
        print("  its group left out:", Scatter.of(AIM * np.exp(left_out[own])))


if __name__ == "__main__":
    main(sys.argv[1:])
