"""The load cases with their kinds, and the combinations for strength and for service."""

from typing import Any

from stmworkbench.document import api, settings
from stmworkbench.document.editing import undo_step
from stmworkbench.document.objects import Load, MemberLoad, children
from stmworkbench.document.stored import parsed
from stmworkbench.formats.jobs.case_fields import CASES, COMBINATIONS, KINDS_OF_SERVICE, USUAL
from stmworkbench.formats.tables.combinations import Factors, read_combinations
from stmworkbench.gui.widgets.factor_table import FactorTable, FittedTable, cell
from stmworkbench.gui.widgets.fields import TABLE_FILES, quietly
from stmworkbench.gui.widgets.kind_table import KindTable
from stmworkbench.gui.widgets.panel import Panel
from stmworkbench.model.cases import Case
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.names import SELF_WEIGHT

OWN = "own"  # the factors are those in the table
RULES = {
    "": Message("None: loads are design values"),
    USUAL: Message("The code's usual factors"),
    OWN: Message("As in the table"),
}
SERVICE_RULES = {"": Message("The usual ones, with the usual factors"), OWN: Message("As in the table")}


class CombinationsPanel(Panel):
    WIDTH = 32

    def __init__(self, analysis: Any) -> None:
        super().__init__(Message("Cases and combinations"), "combinations", analysis)
        self.cases = {load.Label: load.Case for load in children(analysis, Load, MemberLoad)}  # by the name of the load
        if analysis.UnitWeight:
            self.cases[SELF_WEIGHT] = analysis.SelfWeightCase
        given = analysis.Combinations.strip()
        ultimate = {} if given == USUAL else self._stored("Combinations", COMBINATIONS, "combinations")
        in_service = self._stored("ServiceCombinations", COMBINATIONS, "service_combinations")

        self.loads = self._add_loads()
        self.add_text(Message("Type a case for each load. Its name gives its kind, unless you choose another."))
        self.kinds = self.add_wide(KindTable(self.words, "kinds", self._stored("Cases", CASES, "cases")))
        self._add_ultimate(OWN if ultimate else given)
        self._add_service(OWN if in_service else "")
        self.path = self.add_file(Message("File"), TABLE_FILES)
        self.add_buttons({Message("Browse…"): lambda: self.path.browse(self._read), Message("Read table"): self._read})

        with self.reporting():
            self._show(ultimate, in_service, self._stored("ServiceKinds", KINDS_OF_SERVICE, "service_kinds"))
        for signal in (self.loads.itemChanged, self.kinds.edited, self.service_rule.currentIndexChanged):
            signal.connect(self.reported(self._renew))
        self.rule.currentIndexChanged.connect(self.reported(self._rule_chosen))
        self.ultimate.edited.connect(self._take_over)
        self.service.edited.connect(lambda: _make_own(self.service_rule))

    def _stored(self, name: str, schema: Any, field: str) -> Any:
        """A property of the analysis, read as that field of a job. If it is unsound, the panel says so."""
        with self.reporting():
            return schema.read(parsed(self.analysis, name) or {}, field)
        return {}

    def _add_loads(self) -> FittedTable:
        table: FittedTable = self.add_wide(FittedTable(self.words, "loads"))
        table.lay_out([Message("Load"), Message("Case")], len(self.cases))
        for row, (name, case) in enumerate(self.cases.items()):
            title = Message("self-weight") if name == SELF_WEIGHT else name
            table.setItem(row, 0, cell(self.words(title), editable=False))
            table.setItem(row, 1, cell(case))
        table.setVisible(bool(self.cases))
        return table

    def _add_ultimate(self, rule: str) -> None:
        self.rule = self.add_choice(Message("Combinations"), "rule", RULES, rule)
        self.ultimate = self.add_wide(FactorTable(self.words, "factors"))
        self._add_row_buttons(self.ultimate, "ULS")

    def _add_service(self, rule: str) -> None:
        self.service_rule = self.add_choice(Message("In service"), "service_rule", SERVICE_RULES, rule)
        self.service = self.add_wide(FactorTable(self.words, "service_factors", has_kinds=True))
        add, remove = self._add_row_buttons(self.service, "SLS")
        add.setObjectName("add_service")
        remove.setObjectName("remove_service")

    def _add_row_buttons(self, table: FactorTable, stem: str) -> list[Any]:
        return self.add_buttons(
            {Message("Add"): lambda: table.add_combination(stem), Message("Remove"): table.remove_combination}
        )

    def _kinds_taken(self) -> dict[str, Case]:
        self.cases = {name: self.loads.item(row, 1).text().strip() for row, name in enumerate(self.cases)}
        return settings.kinds_taken(self.analysis, self.cases, self.kinds.stated)

    def _show(self, ultimate: Factors, in_service: Factors, service_kinds: dict[str, str]) -> None:
        """The factors count only where they are the user's own."""
        taken = self._kinds_taken()
        names = list(taken)
        self.kinds.show_kinds(taken)
        self.ultimate.show_factors(names, ultimate if self.rule.value() == OWN else {})
        self.service.show_factors(names, in_service if self.service_rule.value() == OWN else {}, service_kinds)
        if self.rule.value() == USUAL:
            self.ultimate.show_factors(names, settings.usual_factors(self.analysis, taken))
            if self.service_rule.value() != OWN:
                self.service.show_factors(names, *settings.usual_service_factors(self.analysis, taken))

    def _rule_chosen(self) -> None:
        if self.rule.value() == OWN:
            self._take_over()
        self._renew()

    def _renew(self) -> None:
        self.say("")
        self._show(self.ultimate.factors(), self.service.factors(), self.service.kinds())

    def _take_over(self) -> None:
        """The usual factors become the user's own. So do those for service, or their checks would be lost."""
        _make_own(self.rule)
        if self.service.rowCount():
            _make_own(self.service_rule)

    def _read(self) -> None:
        ultimate, in_service = read_combinations(self.path.value(), list(self._kinds_taken()))
        self.say("")
        self._take_over()
        if in_service:
            _make_own(self.service_rule)
            self._show(ultimate, in_service, {})
        else:
            self._show(ultimate, self.service.factors(), self.service.kinds())

    def apply(self) -> None:
        self.end_cell_edit()
        rule = self.rule.value()
        taken = self._kinds_taken()
        ultimate = self.ultimate.factors() if rule == OWN else {}
        in_service = self.service.factors() if self.service_rule.value() == OWN else {}
        if rule:
            _require_a_case_for_each_load(self.cases)
        if rule == OWN:
            _require_each_case_in_use(list(taken), ultimate)
        if rule == USUAL:
            settings.usual_factors(self.analysis, taken)  # refuses cases that have none
        with undo_step(self.analysis.Document, Message("Combinations")):
            api.set_combinations(self.analysis, ultimate if rule == OWN else rule, self.cases)
            settings.set_case_kinds(self.analysis, CASES.write(self.kinds.stated_now()))
            settings.set_service_factors(self.analysis, in_service, self.service.kinds() if in_service else {})


def _require_a_case_for_each_load(cases: dict[str, str]) -> None:
    for name, case in cases.items():
        if not case:
            raise InputError(Message("load '{name}': it has no case, so the combinations cannot factor it.", name=name))


def _require_each_case_in_use(cases: list[str], combinations: Factors) -> None:
    for case in cases:
        if not any(factors.get(case) for factors in combinations.values()):
            refusal = Message("The case '{case}' is in no combination, so it would not be designed for.", case=case)
            raise InputError(refusal)


def _make_own(rule: Any) -> None:
    with quietly(rule):
        rule.choose(OWN)
