"""`stm`: the design chain for batches and scripts."""

from __future__ import annotations

import argparse
import gc
import io
import json
import os
import sys
import traceback
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from . import __version__
from .model.errors import InputError, StmError
from .model.existing import STRENGTHS

if TYPE_CHECKING:
    from .model.design import Design
    from .model.job import Job

PASSED, FAILED, REFUSED, BROKEN = 0, 1, 2, 3
FAILURES_SHOWN = 8


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="stm", description="Strut-and-tie design of concrete parts.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    design = commands.add_parser(
        "design",
        help="design a part from a job file",
        description="Writes result.json, drawing.dxf, schedule.csv, bars.abs and report.html.",
        epilog="Exit status: 0 every check passes, 1 a check fails, 2 the input is refused.",
    )
    assess = commands.add_parser(
        "assess",
        help="find what a part carries with the steel that it has",
        description="Writes the same files as design. The bars are the job's, with any that are given here.",
        epilog="Exit status: 0 it carries its loads, 1 it does not, 2 the input is refused.",
    )
    for each in (design, assess):
        each.add_argument("job", metavar="JOB.json", type=Path, help="the job file")
        each.add_argument("--out", metavar="DIR", type=Path, required=True, help="the folder for the results")
        each.add_argument("--fcstd", action="store_true", help="also write model.FCStd (needs FreeCAD)")
        each.add_argument("--language", choices=("en", "es"), default="en", help="of the drawing and the report")
    assess.add_argument("--bars", metavar="result.json", type=Path, help="take the bars of this design")
    assess.add_argument("--dxf", metavar="FILE", type=Path, help="take bars from this drawing")
    assess.add_argument(
        "--layer",
        metavar="NAME=4x20[,anchored]",
        action="append",
        default=[],
        help="what each line of a layer stands for",
    )
    assess.add_argument("--strengths", choices=STRENGTHS, help="in place of the job's")
    tests = commands.add_parser("validate", help="assess a table of tested beams, and compare")
    tests.add_argument("table", metavar="TESTS.csv", type=Path)
    tests.add_argument("--out", metavar="DIR", type=Path, required=True, help="for validation.csv and scatter.svg")
    tests.add_argument("--strengths", choices=STRENGTHS, default="mean")
    tests.add_argument("--code", default="EC2-2004", help="for design and nominal strengths")
    others = commands.add_parser(
        "alternatives",
        help="compare up to three valid models of a part",
        description='To design one of them, put its style in the job file: "style": "diagonal".',
    )
    others.add_argument("job", metavar="JOB.json", type=Path, help="the job file")
    codes = commands.add_parser("compare", help="design a part under every code, and list the outcomes")
    codes.add_argument("job", metavar="JOB.json", type=Path, help="the job file")
    made = commands.add_parser("template", help="print the job of a standard member; with no name, list the names")
    made.add_argument("name", metavar="NAME", nargs="?")
    made.add_argument("values", metavar="KEY=VALUE", nargs="*", help="in mm, kN and MPa")
    made.add_argument("--fields", action="store_true", help="list its keys and their defaults instead")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    gc.set_threshold(100_000)  # a design makes few cycles, and looking for them often takes a tenth of its time
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        if options.command == "alternatives":
            return _alternatives(options.job)
        if options.command == "template":
            return _template(options.name, options.values, options.fields)
        if options.command == "compare":
            return _compare(options.job)
        if options.command == "validate":
            return _validate(options.table, options.out, options.strengths, options.code)
        return _design(options)
    except StmError as error:
        print(f"stm: {error}", file=sys.stderr)
        return REFUSED
    except ModuleNotFoundError as error:
        print(f"stm: the Python package '{error.name}' is not installed for {sys.executable}.", file=sys.stderr)
        return REFUSED
    except Exception:  # Python's own status, 1, would read as a failed check
        traceback.print_exc()
        print("stm: internal error. Nothing was written.", file=sys.stderr)
        return BROKEN


def _say(*lines: str) -> None:
    """A reader that stops early, such as `head`, changes neither the files nor the status."""
    try:
        print(*lines, sep="\n", flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _assessed(job: Job, options: argparse.Namespace) -> Design:
    from .assessment import assess
    from .files.dxf_reading import layer_bars
    from .files.result_file import read_result

    if bool(options.dxf) != bool(options.layer):
        raise InputError("--dxf and --layer: give both, or neither.")
    drawn = [bar for wish in options.layer for bar in layer_bars(options.dxf, wish, bool(job.block))]
    existing = replace(
        job.existing, bars=(*job.existing.bars, *drawn), strengths=options.strengths or job.existing.strengths
    )
    return assess(replace(job, existing=existing), options.bars and read_result(options.bars))


def _design(options: argparse.Namespace) -> int:
    # Late imports keep --help quick, and let a missing package be named.
    from .design import design, picture_for
    from .document.host import load_freecad
    from .files.job_file import read_job
    from .files.outputs import output_files, write_files
    from .files.summary import check_line, headline, quantities, remarks

    job, folder = read_job(options.job), options.out
    if options.fcstd:
        load_freecad()
    result = design(job) if options.command == "design" else _assessed(job, options)
    files = output_files(result, picture_for(result.job), options.language)
    if options.fcstd:
        from .document.from_job import document_bytes

        files["model.FCStd"] = document_bytes(result)
    write_files(folder, files)
    checks = result.failures[:FAILURES_SHOWN] or [result.governing]
    checks = checks if result.load_factor is None else [result.governing] * bool(result.load_factor)
    _say(
        f"{headline(result)} {quantities(result)}".rstrip(),
        *(
            f"  {'governing' if check.passed else 'fails'}: {check_line(check)} {check.remedy}".rstrip()
            for check in checks
        ),
        *remarks(result),
        f"Wrote {', '.join(files)} to {folder}. The report lists every check, and what was not checked.",
    )
    return PASSED if result.passed else FAILED


def _validate(path: Path, folder: Path, strengths: str, code: str) -> int:
    from .assessment.trials import Scatter, predicted
    from .batch import on_all_cores
    from .codes import kind_named
    from .files.outputs import write_files
    from .files.specimen_table import comparison_files, read_specimens

    beams = read_specimens(path)
    found = on_all_cores(partial(predicted, strengths=strengths, code=kind_named(code).name), beams)
    write_files(folder, files := comparison_files(beams, found))
    ratios = [beam.shear / shear for beam, (shear, _) in zip(beams, found, strict=True) if shear]
    left_out = len(beams) - len(ratios)
    _say(
        *([str(Scatter.of(ratios))] if ratios else []),
        *[f"Left out: {left_out} with no model, or refused. The table says which."] * bool(left_out),
        f"Wrote {', '.join(files)} to {folder}.",
    )
    return PASSED


def _alternatives(path: Path) -> int:
    from .design import alternatives
    from .files.job_file import read_job
    from .files.summary import ALTERNATIVE_HEADINGS, alternative_cells

    found = alternatives(read_job(path))
    if not found:
        print("No model passes. `stm design` says why.")
        return FAILED
    for row in (ALTERNATIVE_HEADINGS, *map(alternative_cells, found)):
        print(f"{row[0]:<12}" + "".join(f"{cell:>15}" for cell in row[1:]))
    return PASSED


def _compare(path: Path) -> int:
    from .design import compare_codes
    from .files.job_file import read_job
    from .files.summary import COMPARISON_HEADINGS, comparison_cells

    rows = [COMPARISON_HEADINGS, *(comparison_cells(*item) for item in compare_codes(read_job(path)).items())]
    _say(*("{:<13}{:<8}{:>11}{:>16}  {}".format(*row) for row in rows))
    return PASSED


def _template(name: str | None, pairs: list[str], lists_fields: bool) -> int:
    from .api import template
    from .members.templates import TEMPLATES, template_named

    if name is None:
        _say(*TEMPLATES)
    elif lists_fields:
        _say(*(f"{key}={value}" for key, value in template_named(name).defaults.items()))
    else:
        job = template(name, **dict(pair.partition("=")[::2] for pair in pairs))
        _say("{", ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in job.items()), "}")
    return PASSED
