"""The commands that compare, list and validate."""

import json
from functools import partial
from pathlib import Path

from ..api import template
from ..assessment.trials import Scatter, predicted
from ..codes import kind_named
from ..design import alternatives, compare_codes
from ..files.job_file import read_job
from ..files.outputs import write_files
from ..files.specimen_table import comparison_files, read_specimens
from ..files.summary import ALTERNATIVE_HEADINGS, COMPARISON_HEADINGS, alternative_cells, comparison_cells
from ..members.templates import TEMPLATES, template_named
from .cores import on_all_cores
from .outcomes import FAILED, PASSED, say


def validate(path: Path, folder: Path, strengths: str, code: str) -> int:
    beams = read_specimens(path)
    found = on_all_cores(partial(predicted, strengths=strengths, code=kind_named(code).name), beams)
    write_files(folder, files := comparison_files(beams, found))
    ratios = [beam.shear / shear for beam, (shear, _) in zip(beams, found, strict=True) if shear]
    left_out = len(beams) - len(ratios)
    say(
        *([str(Scatter.of(ratios))] if ratios else []),
        *[f"Left out: {left_out} with no model, or refused. The table says which."] * bool(left_out),
        f"Wrote {', '.join(files)} to {folder}.",
    )
    return PASSED


def list_alternatives(path: Path) -> int:
    found = alternatives(read_job(path))
    if not found:
        print("No model passes. `stm design` says why.")
        return FAILED
    for row in (ALTERNATIVE_HEADINGS, *map(alternative_cells, found)):
        print(f"{row[0]:<12}" + "".join(f"{cell:>15}" for cell in row[1:]))
    return PASSED


def compare(path: Path) -> int:
    rows = [COMPARISON_HEADINGS, *(comparison_cells(*item) for item in compare_codes(read_job(path)).items())]
    say(*("{:<13}{:<8}{:>11}{:>16}  {}".format(*row) for row in rows))
    return PASSED


def print_template(name: str | None, pairs: list[str], lists_fields: bool) -> int:
    if name is None:
        say(*TEMPLATES)
    elif lists_fields:
        say(*(f"{key}={value}" for key, value in template_named(name).defaults.items()))
    else:
        job = template(name, **dict(pair.partition("=")[::2] for pair in pairs))
        say("{", ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in job.items()), "}")
    return PASSED
