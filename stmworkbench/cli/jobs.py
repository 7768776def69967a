"""The commands `design` and `assess`, for one job file."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from stmworkbench.cli.host import load_freecad
from stmworkbench.cli.outcomes import FAILED, PASSED, refusing_in, say
from stmworkbench.cli.progress import shown_progress
from stmworkbench.formats.dxf.bars import layer_bars
from stmworkbench.formats.file_text import read_json
from stmworkbench.formats.jobs.job_file import job_in_folder
from stmworkbench.formats.jobs.linked_files import linked_paths
from stmworkbench.formats.omissions import omissions
from stmworkbench.formats.result_reading import read_result
from stmworkbench.model.checks import Check
from stmworkbench.model.job import Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import report
from stmworkbench.model.results import Assessment, Design
from stmworkbench.output.files import output_files, write_files
from stmworkbench.output.summary import check_line, headline, quantities, remarks
from stmworkbench.text.errors import InputError, StmError
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Formula, Message, Text, joined
from stmworkbench.workflows.design import design, has_remedies, picture_for, pushed_to_failure, with_remedies

MAX_FAILURES_SHOWN = 8
DOCUMENT_FILE = "model.FCStd"
LOOKING_FOR_REMEDIES = Message(
    "Looking for a thickness or a concrete that would do. Ctrl-C stops that, and keeps the files."
)


def one_job(options: argparse.Namespace) -> int:
    """Writes the files and says the verdict first. Only then does it look for remedies."""
    with shown_progress():
        result, files = result_and_files(options, options.jobs[0], options.out)
    write_files(options.out, files)
    lines = [
        joined(" ", (headline(result), quantities(result))),
        *map(_check_line, _checks_shown(result)),
        *remarks(result),
        Message(
            "Wrote {files} to {folder}. The report lists every check, and what was not checked.",
            files=", ".join(files),
            folder=str(options.out),
        ),
    ]
    if not options.fcstd and (options.out / DOCUMENT_FILE).is_file():
        lines.append(Message("The model.FCStd in that folder is from an earlier run."))
    words = Formatter(units=result.job.units)
    say(*lines, words=words)
    if options.remedies and has_remedies(result):
        with looking_for_remedies():
            say(LOOKING_FOR_REMEDIES)
            with shown_progress(words):
                advised = with_remedies(result)
                files = files_of(advised, options)
            write_files(options.out, files)
            say(*advised.advice[len(result.advice) :], words=words)
    return PASSED if result.passed else FAILED


@contextmanager
def looking_for_remedies() -> Iterator[None]:
    """However this step ends, the verdict and its files stand. It is announced within, where Ctrl-C is caught."""
    try:
        yield
    except KeyboardInterrupt:
        say(Message("Stopped looking."))
    except StmError as error:
        say(Message("Stopped looking: {reason}", reason=error.message))


def _checks_shown(result: Design) -> list[Check]:
    if not isinstance(result, Assessment):
        return result.failures[:MAX_FAILURES_SHOWN] or [result.governing]
    unmet = result.unmet_rules[:MAX_FAILURES_SHOWN]
    return [result.governing, *unmet] if result.load_factor else unmet


def _check_line(check: Check) -> Text:
    label = Message("governing") if check.passed else Message("fails")
    return Formula("  {label}: {line}", label=label, line=joined(" ", (check_line(check), check.remedy)))


def result_and_files(options: argparse.Namespace, path: Path, folder: Path) -> tuple[Design, dict[str, bytes]]:
    """The result of a job file, without remedies; and the files that are to be written to the folder."""
    data = read_json(path)
    with omissions() as left_out:
        job = job_in_folder(data, path.parent, options.standards)
        with refusing_in(job.units):
            if options.fcstd:
                load_freecad()
            result = _design(job, options) if options.command == "design" else _assess(job, options)
            result = replace(result, warnings=(*left_out, *result.warnings))
            files = files_of(result, options)
    inputs = [path, *linked_paths(data, path.parent), *_inputs_among(options)]
    _require_inputs_kept(inputs, [folder / name for name in files])
    return result, files


def _design(job: Job, options: argparse.Namespace) -> Design:
    result = design(job, remedies=False)
    return pushed_to_failure(result) if options.to_failure and isinstance(job, PlaneJob) else result


def _assess(job: Job, options: argparse.Namespace) -> Design:
    # late: a design does without them
    from stmworkbench.workflows.assessment import about_the_earlier, assess
    from stmworkbench.workflows.strengthening import strengthened

    if bool(options.dxf) != bool(options.layer):
        raise InputError(Message("--dxf and --layer: give both, or neither."))
    bars = list(job.existing.bars)
    for layer in options.layer:
        bars += layer_bars(options.dxf, layer, is_block=isinstance(job, BlockJob | FrameJob))
    existing = replace(job.existing, bars=tuple(bars), strengths=options.strengths or job.existing.strengths)
    designed = read_result(options.bars) if options.bars else None
    earlier = read_result(options.earlier) if options.earlier else None
    result = assess(replace(job, existing=existing), designed, earlier)
    if options.strengthen:
        result = strengthened(result)
    if earlier is None:
        return result
    return replace(result, warnings=(*result.warnings, *about_the_earlier(result.job, earlier)))


def files_of(result: Design, options: argparse.Namespace) -> dict[str, bytes]:
    report(Message("Drawing the sheet and writing the report"))
    files = output_files(result, picture_for(result.job), options.language)
    if options.fcstd:
        from stmworkbench.document.from_job import document_bytes  # late: it needs FreeCAD

        files[DOCUMENT_FILE] = document_bytes(result)
    return files


def _inputs_among(options: argparse.Namespace) -> list[Path]:
    """An earlier assessment is not one of them: the new one may take its place."""
    paths = (options.dxf, options.bars) if options.command == "assess" else (options.standards,)
    return [path for path in paths if path]


def _require_inputs_kept(inputs: Sequence[Path], outputs: Sequence[Path]) -> None:
    for source in inputs:
        if source.is_file() and any(output.exists() and output.samefile(source) for output in outputs):
            refusal = Message("{file}: the job reads this file, and would replace it. Choose another folder.")
            raise InputError(refusal.filled(file=str(source)))
