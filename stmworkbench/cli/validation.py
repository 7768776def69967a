"""The command `validate`, which assesses a table of tested specimens."""

from functools import partial
from pathlib import Path

from stmworkbench.cli.cores import on_all_cores
from stmworkbench.cli.outcomes import PASSED, say
from stmworkbench.codes import kind_named
from stmworkbench.formats.omissions import omissions
from stmworkbench.formats.tables.specimens import read_specimens
from stmworkbench.output.comparison import comparison_files
from stmworkbench.output.files import write_files
from stmworkbench.text.message import Message, Text
from stmworkbench.workflows.validation import Scatter, predicted


def validate(path: Path, folder: Path, strengths: str, code: str) -> int:
    with omissions() as not_read:
        specimens, unused_headings = read_specimens(path)
    predictions = on_all_cores(partial(predicted, strengths=strengths, code=kind_named(code).name), specimens)
    files = comparison_files(specimens, predictions)
    write_files(folder, files)

    ratios = [specimen.shear / shear for specimen, (shear, _) in zip(specimens, predictions, strict=True) if shear]
    lines: list[Text] = []
    if ratios:
        lines.append(Scatter.of(ratios).summary)
    if len(ratios) < len(specimens):
        count = len(specimens) - len(ratios)
        lines.append(Message("Left out: {count} with no model, or refused. The table says which.", count=count))
    if unused_headings:
        lines.append(Message("Columns that were not used: {headings}.", headings=", ".join(unused_headings)))
    say(*lines, *not_read, Message("Wrote {files} to {folder}.", files=", ".join(files), folder=str(folder)))
    return PASSED
