"""The report's section on the nonlinear stress field."""

from __future__ import annotations

import numpy as np

from stmworkbench.model.results import Design
from stmworkbench.output.drawing.plots import plotted
from stmworkbench.output.report.content import Content, DataTable, Figures, ReportSection, paragraph
from stmworkbench.output.report.figures import MAX_FIGURE
from stmworkbench.output.summary import field_sentence
from stmworkbench.output.views.stress_field import load_deflection_plot, service_table, views_of
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Message

TALLEST = 0.7  # of a figure of the whole part, since there are several


def field_sections(design: Design, words: Formatter) -> list[ReportSection]:
    field = design.field
    if field is None:
        return []
    region = design.job.region
    scale = float((np.ptp(region.rings[0], axis=0) / MAX_FIGURE / [1, TALLEST]).max())
    method = Message(
        "The concrete has no tension and softens as it cracks, and every bar is embedded in it. Solved for: {names}.",
        names=", ".join(field.combinations),
    )
    contents: list[Content] = [paragraph(field_sentence(design), method)]
    if plot := load_deflection_plot(field):
        contents.append(Figures([plotted(plot, words)]))
    table = service_table(field)
    contents.append(DataTable(table.headings, table.rows))
    for _, draw, picture in views_of(field).values():
        view = draw(region, picture, scale, words)
        contents += [Figures([view.drawing]), paragraph(view.key)]
    return [ReportSection(Message("Nonlinear stress field"), contents)]
