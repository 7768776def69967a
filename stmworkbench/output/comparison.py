"""The files that compare tested specimens with what was predicted for them."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from stmworkbench.model.parts.specimen import Specimen
from stmworkbench.model.report_tables import Plot
from stmworkbench.output.drawing.plots import plotted
from stmworkbench.output.drawing.svg import svg_text
from stmworkbench.text.formatter import PLAIN
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import FORCE

Prediction = tuple[float, Text]  # the shear at failure, and what governs; or zero, and why there is none

CSV_HEADINGS = ("author", "specimen", "test_kN", "predicted_kN", "test/predicted", "governing")
PLOT_ENLARGEMENT = 2.0


def comparison_files(specimens: Sequence[Specimen], predictions: Sequence[Prediction]) -> dict[str, bytes]:
    """The content of each file, by its name."""
    return {
        "validation.csv": _table(specimens, predictions).encode("utf-8-sig"),
        "scatter.svg": svg_text(plotted(_scatter_plot(specimens, predictions), PLAIN, PLOT_ENLARGEMENT)).encode(),
    }


def _table(specimens: Sequence[Specimen], predictions: Sequence[Prediction]) -> str:
    stream = io.StringIO()
    table = csv.writer(stream)
    table.writerow(CSV_HEADINGS)
    for specimen, (shear, cause) in zip(specimens, predictions, strict=True):
        tested = f"{FORCE.to_file(specimen.shear):g}"
        predicted = f"{FORCE.to_file(shear):.1f}" if shear else ""
        ratio = f"{specimen.shear / shear:.4f}" if shear else ""
        table.writerow(
            [_as_text(specimen.group), _as_text(specimen.name), tested, predicted, ratio, _as_text(PLAIN(cause))]
        )
    return stream.getvalue()


def _as_text(cell: str) -> str:
    """Keeps a spreadsheet from taking a cell for a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def _scatter_plot(specimens: Sequence[Specimen], predictions: Sequence[Prediction]) -> Plot:
    span_ratios = [specimen.span_ratio for specimen in specimens]
    exact = (Message("Test = predicted"), ((0.0, 1.0), (max(span_ratios, default=1.0), 1.0)))
    dots = []
    for specimen, span_ratio, (shear, _) in zip(specimens, span_ratios, predictions, strict=True):
        if shear:
            dots.append((Message("Tests"), ((span_ratio, specimen.shear / shear),)))
    title = Message("Test / predicted")
    return Plot(title, axes=("a / d", title), curves=(exact, *dots))
