"""The pages of the results panel. That of the truss's members is in `members_tab.py`."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from stmworkbench.gui.printing import pixmap_of
from stmworkbench.gui.qt import QtWidgets
from stmworkbench.gui.widgets.fields import CAUTION, Choice
from stmworkbench.gui.widgets.panel import Form
from stmworkbench.model.checks import Check
from stmworkbench.model.field_results import FieldResult
from stmworkbench.model.report_tables import Plot, Table
from stmworkbench.model.results import Design
from stmworkbench.output.drawing.plots import plotted
from stmworkbench.output.schedule import HEADINGS, LENGTHS_NOTE, schedule_of
from stmworkbench.output.summary import CHECK_HEADINGS, ESTIMATES, check_cells, check_line, checks_in_order
from stmworkbench.output.views.stress_field import load_deflection_plot, service_table
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Formula, Message, joined

Highlight = Callable[[Any], None]  # marks a check, a member or a bar mark in the 3D view; None clears that

CHECK_COLUMNS = (5, 0, 1, 2, 3, 4, 6, 7)  # of CHECK_HEADINGS: the ratio first, since the panel is narrow
FILTERS: dict[Message, Callable[[Check], bool]] = {
    Message("All checks"): lambda check: True,
    Message("Failed"): lambda check: not check.passed,
    Message("Strength"): lambda check: check.is_of_strength,
    Message("Detailing"): lambda check: not check.is_of_strength,
}
MARK_HEADING = HEADINGS[0]
ROWS = 10
ROWS_UNDER_ADVICE = 6
PLOTS_IN_A_ROW = 2
CURVE_WIDTH = 0.7  # of the page


class ChecksTab(Form):
    def __init__(self, words: Formatter, design: Design, highlight: Highlight) -> None:
        super().__init__(words)
        self.design = design
        self.highlight = highlight
        self.combination: str | None = None

        self.filter = Choice(words, {keeps: title for title, keeps in FILTERS.items()})
        self.filter.setObjectName("filter")
        self.search = QtWidgets.QLineEdit()
        self.search.setObjectName("search")
        self.search.setPlaceholderText(words(Message("Search")))
        self.search.setClearButtonEnabled(True)
        self.rows.addRow(self.filter, self.search)
        self.table = self.add_table("checks", [CHECK_HEADINGS[column] for column in CHECK_COLUMNS])
        self.remedy = self.add_text("", "remedy")
        self.remedy.setStyleSheet(CAUTION)
        self.working = self.add_text("", "working")

        self.table.itemSelectionChanged.connect(self._explain)
        for signal in (self.filter.currentIndexChanged, self.search.textChanged):
            signal.connect(lambda _: self.list_for(self.combination))
        self.list_for(None)
        self.table.fit_rows(ROWS_UNDER_ADVICE if design.advice else ROWS)

    def list_for(self, combination: str | None) -> None:
        self.combination = combination
        sought = self.search.text().lower().strip()
        keeps = self.filter.value()
        in_combination = replace(self.design, checks=tuple(self.design.checks_in(combination)))
        rows = []
        for check in checks_in_order(in_combination):
            all_cells = check_cells(check)
            cells = [self.words(all_cells[column]) for column in CHECK_COLUMNS]
            if keeps(check) and sought in " ".join(cells).lower():
                rows.append((check, cells))
        self.table.fill(rows, failed=lambda check: not check.passed)
        self._explain()

    def _explain(self) -> None:
        check = self.table.subject()
        if check:
            self.working.setText(self.words(joined("\n", [check_line(check), check.working])))
        else:
            self.working.setText(self.words(Message("Select a check to see its formula and its place.")))
        remedy = check.remedy if check else ""
        self.remedy.setText(self.words(remedy))
        self.remedy.setVisible(bool(remedy))
        self.highlight(check)


class ServiceTab(ChecksTab):
    """The checks in service, and the estimates."""

    def __init__(self, words: Formatter, design: Design, highlight: Highlight) -> None:
        in_service = [check for check in design.checks if design.is_in_service(check)]
        super().__init__(words, replace(design, checks=(*in_service, *design.estimates), lesser_checks=()), highlight)
        if design.estimates:
            self.add_text(ESTIMATES)


class BarsTab(Form):
    def __init__(self, words: Formatter, design: Design, highlight: Highlight) -> None:
        super().__init__(words)
        table = self.add_table("bars", HEADINGS)
        table.itemSelectionChanged.connect(lambda: highlight(table.subject()))
        table.fill((row.bar.mark, row.cells) for row in schedule_of(design.cage))
        table.fit_rows(ROWS)
        self.add_text(LENGTHS_NOTE)


class ReportItemsTab(Form):
    """The tables that a result carries for its report, and then its plots."""

    def __init__(self, words: Formatter, design: Design, highlight: Highlight, width: int) -> None:
        super().__init__(words)
        self.design = design
        self.highlight = highlight
        for item in design.report_items:
            if isinstance(item, Table):
                self._add_report_table(item)
        self._add_plots([item for item in design.report_items if isinstance(item, Plot)], width)

    def _add_report_table(self, table: Table) -> None:
        """In a table of bars, a row stands for its mark."""
        self.add_text(table.title)
        shown = self.add_table("report_table", table.headings)
        marks = self.design.cage.marks if table.headings[0] == MARK_HEADING else {}
        shown.fill((row[0] if row[0] in marks else None, row) for row in table.rows)
        shown.itemSelectionChanged.connect(lambda: self.highlight(shown.subject()))
        shown.resizeColumnsToContents()
        shown.fit_rows(ROWS)
        if table.note:
            self.add_text(table.note)

    def _add_plots(self, plots: list[Plot], width: int) -> None:
        grid = QtWidgets.QGridLayout()
        for number, plot in enumerate(plots):
            picture = QtWidgets.QLabel()
            picture.setPixmap(pixmap_of(plotted(plot, self.words), width // PLOTS_IN_A_ROW))
            grid.addWidget(picture, *divmod(number, PLOTS_IN_A_ROW))
        self.rows.addRow(grid)


class FieldTab(Form):
    """The stress field's figures in service, and its way to failure if it was pushed so far."""

    def __init__(self, words: Formatter, field: FieldResult, width: int) -> None:
        super().__init__(words)
        table = service_table(field)
        for name, *figures in table.rows:
            titled = zip(table.headings[1:], figures, strict=True)
            lines = [Formula("  {title}: {value}", title=title, value=value) for title, value in titled]
            self.add_text(joined("\n", [Formula("'{name}'", name=name), *lines]), "in_service")
        if plot := load_deflection_plot(field):
            picture = QtWidgets.QLabel()
            picture.setObjectName("curve")
            picture.setPixmap(pixmap_of(plotted(plot, words), round(CURVE_WIDTH * width)))
            self.rows.addRow(picture)
        elif not table.rows:
            self.add_text(Message("It has no service combinations, and has not been pushed to failure."))


class NotCheckedTab(Form):
    def __init__(self, words: Formatter, design: Design) -> None:
        super().__init__(words)
        self.title = Message("Not checked ({count})", count=len(design.not_checked))
        items = [Formula("• {item}", item=item) for item in design.not_checked]
        self.add_text(joined("\n", items), "not_checked")
