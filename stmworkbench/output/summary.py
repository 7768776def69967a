"""A result in words, the same on the command line, in FreeCAD and on paper.

All of it is text for a formatter. Users' names may hold control characters: for a terminal or a drawing, pass the
formatted words through `printable`.
"""

from __future__ import annotations

from stmworkbench.model import subjects
from stmworkbench.model.checks import Check, combination_title
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.results import Assessment, Design, rounded_factor
from stmworkbench.output.parts.kinds import part_output
from stmworkbench.text.message import Argument, Formula, Message, Text, joined
from stmworkbench.text.units import MASS, NUMBER, STRESS, Dimension

REVIEW = Message("A qualified engineer must review the result.")
FAILED = Message("FAILS ITS CHECKS: NOT FOR CONSTRUCTION")
STALE = Message("OUT OF DATE: NOT FOR CONSTRUCTION")
EXISTING = Message("EXISTING BARS")
ESTIMATES = Message("An estimate is of something that no code requires, and is no part of the verdict.")

CHECK_HEADINGS = (
    Message("Subject"),
    Message("Check"),
    Message("Demand"),
    Message("Capacity"),
    Message("Unit"),
    Message("Ratio"),
    Message("Combination"),
    Message("Clause"),
    Message("Working"),
)
STEEL_HEADING = Message("Steel ({unit})", unit=MASS)
COMPARISON_HEADINGS = (
    Message("Code"),
    Message("Verdict"),
    STEEL_HEADING,
    Message("Concrete ratio"),
    Message("Governing"),
)
ALTERNATIVE_HEADINGS = (Message("Style"), STEEL_HEADING, Message("Members"), Message("Agreement (%)"))

VERDICT_WORDS = {"pass": Message("pass"), "fail": Message("fail")}
STRENGTHS_WORDS = {"design": Message("design"), "nominal": Message("nominal"), "mean": Message("mean")}
STYLE_WORDS = {
    "orthogonal": Message("orthogonal"),
    "diagonal": Message("diagonal"),
    "least-steel": Message("least-steel"),
}

MAX_RATIO_SHOWN = 99
MIN_FAILING_RATIO = 1.01  # so that a failure never reads 1.00


def figure(value: float, dimension: Dimension) -> Message:
    """A demand or a capacity, without its unit. The larger it is, the fewer its decimals."""
    size = abs(dimension.to_file(value))
    if size >= 1000:
        return Formula("{value:.0f}", value=dimension.number(value))
    if size >= 100:
        return Formula("{value:.1f}", value=dimension.number(value))
    return Formula("{value:.2f}", value=dimension.number(value))


def ratio_figure(ratio: float) -> str:
    """A utilisation with two decimals. One that is over 1 never reads 1.00."""
    if ratio > MAX_RATIO_SHOWN:
        return f"> {MAX_RATIO_SHOWN}"
    if ratio > 1:
        ratio = max(ratio, MIN_FAILING_RATIO)
    return f"{ratio:.2f}"


def ratio_text(check: Check) -> str:
    if check.passed:
        return ratio_figure(check.utilisation)
    return ratio_figure(max(check.utilisation, MIN_FAILING_RATIO))


def factor_text(factor: float) -> str:
    """A load factor, with two figures at least."""
    if 0 < factor < 0.1:
        return f"{0.99 * factor:.2g}"
    return f"{rounded_factor(factor):.2f}"


def check_cells(check: Check) -> tuple[Argument, ...]:
    """A row under `CHECK_HEADINGS`."""
    dimension = check.type.dimension
    return (
        check.subject,
        check.title,
        figure(check.demand, dimension),
        figure(check.capacity, dimension),
        dimension,
        ratio_text(check),
        combination_title(check.combination),
        check.clause,
        joined(". ", (check.working, check.remedy)),
    )


def check_line(check: Check) -> Message:
    dimension = check.type.dimension
    capacity = figure(check.capacity, dimension)
    return Message(
        "{subject}: {title}, {demand} against {capacity}, ratio {ratio} ({clause})",
        subject=check.subject,
        title=check.title,
        demand=figure(check.demand, dimension),
        capacity=capacity if dimension == NUMBER else Formula("{value} {unit}", value=capacity, unit=dimension),
        ratio=ratio_text(check),
        clause=check.clause,
    )


def headline(design: Design) -> Text:
    """The verdict, in a sentence or two."""
    return _summary(design).headline()


def quantities(design: Design) -> Text:
    """What follows the headline: the size of the model, the steel, and what the stress field carries."""
    return joined(" ", [_summary(design).quantities(), field_sentence(design)])


def field_sentence(design: Design) -> Text:
    field = design.field
    if field is None:
        return ""
    if not field.ending:
        return Message("The stress field carries the loads. It was pushed no further.")
    factor = factor_text(field.load_factor)
    return Message("The stress field carries {factor} times the loads: {ending}.", factor=factor, ending=field.ending)


def causes(design: Design) -> list[Message]:
    """The check that governs, and the worst rule that an assessed part does not meet."""
    return _summary(design).causes()


def verdict_text(design: Design) -> Text:
    """The headline and its causes, each on a line."""
    return joined("\n", [headline(design), *causes(design)])


def checks_in_order(design: Design) -> list[Check]:
    """Failures first; then the checks of strength, from the one nearest its limit; then those of detailing."""
    passed = [check for check in design.checks if check.passed]
    passed.sort(key=lambda check: (not check.is_of_strength, -check.utilisation))
    return list(dict.fromkeys([*_summary(design).leading_checks(), *passed]))


def remarks(design: Design) -> list[Text]:
    """What would mend a failure, and then the warnings."""
    warnings = [Message("Warning: {warning}", warning=warning) for warning in design.warnings]
    return [*design.advice, *warnings]


def alternative_cells(design: Design[PlaneJob]) -> tuple[Text, ...]:
    """A row under `ALTERNATIVE_HEADINGS`."""
    return (
        STYLE_WORDS[design.job.style],
        Formula("{mass:.0f}", mass=MASS.number(design.cage.mass)),
        str(len(design.truss.pairs)),
        f"{100 * design.agreement:.0f}",
    )


def comparison_cells(code: str, outcome: Design | Text) -> tuple[Text, ...]:
    """A row under `COMPARISON_HEADINGS`. The outcome is a design, or why that code refuses the job."""
    if not isinstance(outcome, Design):
        return code, "", "", "", outcome
    stress_ratios = [
        check.utilisation
        for check in outcome.checks
        if check.type.dimension.metric == STRESS.metric and check.subject.kind is not subjects.TENDON
    ]
    worst = outcome.governing
    return (
        code,
        VERDICT_WORDS[outcome.verdict],
        Formula("{mass:.0f}", mass=MASS.number(outcome.cage.mass)),
        ratio_figure(max(stress_ratios, default=0.0)),
        Formula("{ratio}, {subject}: {title}", ratio=ratio_text(worst), subject=worst.subject, title=worst.title),
    )


class _DesignSummary:
    def __init__(self, design: Design) -> None:
        self.design = design

    def headline(self) -> Text:
        count = len(self.design.checks)
        if self.design.passed:
            return Message("PASS: all {count} checks hold.", count=count)
        return Message("FAIL: {failed} of {count} checks do not hold.", failed=len(self.design.failures), count=count)

    def quantities(self) -> Text:
        return part_output(self.design).quantities()

    def causes(self) -> list[Message]:
        return [_governing_line(self.design)]

    def leading_checks(self) -> list[Check]:
        return self.design.failures


class _AssessmentSummary:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        self.has_model = assessment.load_factor > 0

    def headline(self) -> Text:
        assessment = self.assessment
        verdict = Message("PASS") if assessment.passed else Message("FAIL")
        strengths = assessment.job.existing.strengths
        if not self.has_model:
            return Message(
                "{verdict}: no model was found that passes, with {strengths} strengths.",
                verdict=verdict,
                strengths=STRENGTHS_WORDS[strengths],
            )
        sentences = [
            Message(
                "{verdict}: it carries {factor} times its loads, with {strengths} strengths.",
                verdict=verdict,
                factor=factor_text(assessment.load_factor),
                strengths=STRENGTHS_WORDS[strengths],
            )
        ]
        if assessment.unmet_rules:
            sentences.append(Message("Unmet rules: {count}.", count=len(assessment.unmet_rules)))
        if strengths != "design":
            sentences.append(Message("This is no design check."))
        return joined(" ", sentences)

    def quantities(self) -> Text:
        return Message("The forces and the checks of strength are at that load.") if self.has_model else ""

    def causes(self) -> list[Message]:
        lines = [_governing_line(self.assessment)] if self.has_model else []
        if self.assessment.unmet_rules:
            lines.append(Message("Not met: {check}", check=check_line(self.assessment.unmet_rules[0])))
        return lines

    def leading_checks(self) -> list[Check]:
        """The load factor and what limits it come before the failures."""
        assessment = self.assessment
        if not self.has_model:
            return assessment.failures
        return [assessment.checks[0], assessment.governing, *assessment.failures]


def _summary(design: Design) -> _DesignSummary | _AssessmentSummary:
    return _AssessmentSummary(design) if isinstance(design, Assessment) else _DesignSummary(design)


def _governing_line(design: Design) -> Message:
    return Message("Governing: {check}", check=check_line(design.governing))
