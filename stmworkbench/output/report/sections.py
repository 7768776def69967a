"""The sections of the report, in their order."""

from __future__ import annotations

from stmworkbench.model.report_tables import Plot, Table
from stmworkbench.model.results import Design
from stmworkbench.model.stresses import StressPicture
from stmworkbench.output.drawing.plots import plotted
from stmworkbench.output.presentation import Presentation
from stmworkbench.output.report.content import Bullets, CheckTable, DataTable, Figures, ReportSection, paragraph
from stmworkbench.output.report.stress_field import field_sections
from stmworkbench.output.summary import ESTIMATES, checks_in_order
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Message

MIN_GOVERNING_CHECKS = 6  # that open the report; every failure is among them


def report_sections(presentation: Presentation, picture: StressPicture | None) -> list[ReportSection]:
    design = presentation.design
    part = presentation.part
    checks = checks_in_order(design)
    governing = checks[: max(MIN_GOVERNING_CHECKS, len(design.failures))]
    how_to_read = paragraph(
        Message("Each check is shown for the combination that governs it."),
        Message("Where a rule sets a least value, that value is the demand."),
    )

    sections = [
        ReportSection(Message("Governing checks"), [CheckTable(governing)]),
        ReportSection(Message("Input"), part.inputs()),
    ]
    if len(design.truss.pairs):
        sections += part.model_sections(picture)
    sections += field_sections(design, presentation.notation.words)
    sections += _tables_and_plots(design, presentation.notation.words)
    sections.append(ReportSection(Message("All checks"), [how_to_read, CheckTable(checks)]))
    if design.estimates:
        estimates = CheckTable(design.estimates)
        sections.append(ReportSection(Message("Estimates in service"), [paragraph(ESTIMATES), estimates]))
    return [
        *sections,
        ReportSection(Message("Bars"), presentation.report_bars()),
        ReportSection(Message("Assumptions"), [Bullets(part.assumptions(presentation.model_origin()))]),
        ReportSection(Message("Not checked"), [Bullets(design.not_checked)]),
    ]


def _tables_and_plots(design: Design, words: Formatter) -> list[ReportSection]:
    """Those that the result carries: a section for each table, and one for all plots."""
    sections = [
        ReportSection(table.title, [DataTable(table.headings, table.rows), paragraph(table.note)])
        for table in design.report_items
        if isinstance(table, Table)
    ]
    plots = [plotted(plot, words) for plot in design.report_items if isinstance(plot, Plot)]
    return [*sections, ReportSection(Message("Plots"), [Figures(plots)])]
