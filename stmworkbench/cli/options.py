"""The commands and their options. Their help is in English only, as argparse's own words are."""

import argparse
from pathlib import Path
from typing import Any

from stmworkbench import __version__
from stmworkbench.model.existing import STRENGTHS
from stmworkbench.text.catalogue import ENGLISH, LANGUAGES


def parser() -> argparse.ArgumentParser:
    main = argparse.ArgumentParser(prog="stm", description="Strut-and-tie design of concrete parts.")
    main.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = main.add_subparsers(dest="command", required=True)
    _add_design(commands)
    _add_assess(commands)
    _add_validate(commands)
    _add_listings(commands)
    _add_template(commands)
    return main


def _add_jobs_and_outputs(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "jobs", metavar="JOB.json", type=Path, nargs="+", help="with several, each gets a folder in DIR"
    )
    command.add_argument("--out", metavar="DIR", type=Path, required=True, help="the folder for the results")
    command.add_argument("--fcstd", action="store_true", help="also write model.FCStd (needs FreeCAD)")
    command.add_argument("--language", choices=list(LANGUAGES), default=ENGLISH, help="of the drawing and the report")


def _add_design(commands: Any) -> None:
    design = commands.add_parser(
        "design",
        help="design parts from job files",
        description="Writes result.json, drawing.dxf, schedule.csv, bars.abs and report.html.",
        epilog="Exit status: 0 every check passes, 1 a check fails, 2 the input is refused.",
    )
    _add_jobs_and_outputs(design)
    design.add_argument("--standards", metavar="FILE", type=Path, help="office standards, for what a job does not set")
    design.add_argument("--to-failure", action="store_true", help="push the stress field on, until it fails")
    design.add_argument(
        "--no-remedies",
        dest="remedies",
        action="store_false",
        help="if the concrete fails, do not go on to try a greater thickness and a stronger concrete",
    )


def _add_assess(commands: Any) -> None:
    assess = commands.add_parser(
        "assess",
        help="find what a part carries with the steel that it has",
        description="Writes the same files as design. The bars are the job's, with any that are given here.",
        epilog="Exit status: 0 it carries its loads, 1 it does not, 2 the input is refused.",
    )
    _add_jobs_and_outputs(assess)
    assess.set_defaults(standards=None, remedies=False)  # its bars are not chosen
    assess.add_argument("--bars", metavar="result.json", type=Path, help="take the bars of this design")
    assess.add_argument("--earlier", metavar="result.json", type=Path, help="also try the model of this assessment")
    assess.add_argument("--dxf", metavar="FILE", type=Path, help="take bars from this drawing")
    assess.add_argument(
        "--layer",
        metavar="NAME=4x20[,anchored]",
        action="append",
        default=[],
        help="what each line of a layer stands for",
    )
    assess.add_argument("--strengths", choices=STRENGTHS, help="in place of the job's")
    assess.add_argument("--strengthen", action="store_true", help="find the steel that would bring it to 1.0")


def _add_validate(commands: Any) -> None:
    validate = commands.add_parser("validate", help="assess a table of tested beams, corbels or walls, and compare")
    validate.add_argument("table", metavar="TESTS.csv", type=Path, help="a CSV file or an xlsx workbook")
    validate.add_argument("--out", metavar="DIR", type=Path, required=True, help="for validation.csv and scatter.svg")
    validate.add_argument("--strengths", choices=STRENGTHS, default="mean")
    validate.add_argument("--code", default="EC2-2004", help="for design and nominal strengths")


def _add_listings(commands: Any) -> None:
    alternatives = commands.add_parser(
        "alternatives",
        help="compare up to three valid models of a part",
        description='To design one of them, put its style in the job file: "style": "diagonal".',
    )
    alternatives.add_argument("job", metavar="JOB.json", type=Path, help="the job file")
    compare = commands.add_parser("compare", help="design a part under every code, and list the outcomes")
    compare.add_argument("job", metavar="JOB.json", type=Path, help="the job file")


def _add_template(commands: Any) -> None:
    template = commands.add_parser("template", help="print the job of a standard member; with no name, list the names")
    template.add_argument("name", metavar="NAME", nargs="?")
    template.add_argument("values", metavar="KEY=VALUE", nargs="*", help="in mm, kN and MPa")
    template.add_argument("--fields", action="store_true", help="list its keys and their defaults instead")
