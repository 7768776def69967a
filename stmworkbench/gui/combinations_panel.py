"""The tables of load cases and of combinations."""

from typing import Any

from ..document import api
from ..document.editing import parsed, undo_step
from ..document.language import tr
from ..document.objects import Load, children
from ..document.settings import cases_without_object, set_service_factors, usual_factors
from ..files.combination_table import Factors, read_combinations
from ..files.job_file import USUAL, combinations_from
from ..model.errors import InputError
from ..model.names import SELF_WEIGHT
from .panel import Panel
from .qt import QtCore, QtWidgets
from .units import FACTOR
from .widgets import FileName

RULES = {"": "None: loads are design values", USUAL: "The code's usual factors", "own": "As in the table"}


def _cell(text: str, editable: bool = True) -> Any:
    cell = QtWidgets.QTableWidgetItem(text)
    if not editable:
        cell.setFlags(cell.flags() & ~QtCore.Qt.ItemIsEditable)
    return cell


class CombinationsPanel(Panel):
    WIDTH = 28

    def __init__(self, analysis: Any) -> None:
        super().__init__("Cases and combinations", "combinations", analysis)
        self.cases = {load.Label: load.Case for load in children(analysis, Load)}
        self.cases |= {SELF_WEIGHT: analysis.SelfWeightCase} if analysis.UnitWeight else {}
        self.loads = self._add_table("loads")
        self.loads.setColumnCount(2)
        self.loads.setHorizontalHeaderLabels([tr("Load"), tr("Case")])
        for row, (name, case) in enumerate(self.cases.items()):
            self.loads.insertRow(row)
            self.loads.setItem(row, 0, _cell(tr(name) if name == SELF_WEIGHT else name, editable=False))
            self.loads.setItem(row, 1, _cell(case))
        self.loads.setVisible(bool(self.cases) or not analysis.IsBlock)
        self.add_text("Type a case for each load. With the usual factors, G, G1, G2 and so on are permanent.")
        given, own = analysis.Combinations.strip(), {}
        if given != USUAL:
            with self.reporting():
                own = combinations_from(parsed(analysis, "Combinations") or {}, "combinations")
        self.rule = self.add_choice("Combinations", "rule", RULES, "own" if own else given)
        self.table = self._add_table("factors")
        self.add_buttons({"Add": self._add, "Remove": self._remove})
        self.path, self.in_service = self.add_row("CSV file", "path", FileName(self.title, "*.csv *.txt")), Factors()
        self.add_buttons({"Browse…": lambda: self.path.browse(self._read), "Read table": self._read})
        self._show(own)
        self.loads.itemChanged.connect(self.reported(self._renew))
        self.rule.currentIndexChanged.connect(self.reported(self._renew))
        self.table.itemChanged.connect(self._take_over)

    def _add_table(self, name: str) -> Any:
        table = self.add_wide(QtWidgets.QTableWidget())
        table.setObjectName(name)
        table.verticalHeader().hide()
        table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        return table

    def _case_names(self) -> list[str]:
        self.cases = {name: self.loads.item(row, 1).text().strip() for row, name in enumerate(self.cases)}
        others = cases_without_object(self.analysis)
        return [case for case in dict.fromkeys([*self.cases.values(), *others]) if case]

    def _show(self, factors: Factors) -> None:
        self.columns, table, analysis = self._case_names(), self.table, self.analysis
        if self.rule.value() == USUAL:
            factors = usual_factors(analysis, self.cases)
        table.blockSignals(True)
        table.setRowCount(len(factors) * bool(self.rule.value()))
        table.setColumnCount(1 + len(self.columns))
        table.setHorizontalHeaderLabels([tr("Name"), *self.columns])
        table.horizontalHeader().setSectionResizeMode(0, QtWidgets.QHeaderView.ResizeToContents)
        for row, (name, cases) in zip(range(table.rowCount()), factors.items(), strict=False):
            texts = [FACTOR.text(cases[case]) if case in cases else "" for case in self.columns]
            for column, text in enumerate([name, *texts]):
                table.setItem(row, column, _cell(text))
        table.blockSignals(False)

    def _factors(self) -> Factors:
        factors: Factors = {}
        for row in range(self.table.rowCount()):
            name, *texts = (self.table.item(row, column).text().strip() for column in range(self.table.columnCount()))
            if not name or name in factors:
                raise InputError(f"Combination {row + 1} needs a name of its own.")
            try:
                factors[name] = {
                    case: FACTOR.parse(text) for case, text in zip(self.columns, texts, strict=True) if text
                }
            except InputError as error:
                raise InputError(f"Combination '{name}': {error}") from error
        return factors

    def _renew(self) -> None:
        self.say("")
        self._show(self._factors())

    def _take_over(self, *_: object) -> None:
        """An edit to the usual factors makes them the user's own."""
        self.rule.blockSignals(True)
        self.rule.choose("own")
        self.rule.blockSignals(False)

    def _add(self) -> None:
        factors = self._factors()
        name = next(f"ULS{number}" for number in range(1, len(factors) + 2) if f"ULS{number}" not in factors)
        self._take_over()
        self._show(factors | {name: dict.fromkeys(self._case_names(), 1.0)})

    def _remove(self) -> None:
        if self.table.currentRow() < 0:
            raise InputError("Select a combination in the table first.")
        self.table.removeRow(self.table.currentRow())
        self._take_over()

    def _read(self) -> None:
        factors, self.in_service = read_combinations(self.path.value(), self._case_names())
        self.say("")
        self._take_over()
        self._show(factors)

    def apply(self) -> None:
        self.form.setFocus()  # ends the edit of a cell
        rule, used = self.rule.value(), self._case_names()
        factors = self._factors() if rule == "own" else {}
        if rule and (bare := [name for name, case in self.cases.items() if not case]):
            raise InputError(f"load '{bare[0]}': it has no case, so the combinations cannot factor it.")
        if rule == "own" and (idle := [case for case in used if not any(row.get(case) for row in factors.values())]):
            raise InputError(f"The case '{idle[0]}' is in no combination, so it would not be designed for.")
        with undo_step(self.analysis.Document, "Combinations"):
            api.set_combinations(self.analysis, factors if rule == "own" else rule, self.cases)
            set_service_factors(self.analysis, self.in_service)
