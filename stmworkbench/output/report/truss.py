"""The report's sections on the strut-and-tie model: its members, its nodes and its reactions."""

from __future__ import annotations

from collections.abc import Sequence

from stmworkbench.geometry.vectors import norm
from stmworkbench.model.results import Design
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.output.drawing.items import Drawing
from stmworkbench.output.report.content import DataTable, Figures, Paragraph, ReportSection, paragraph
from stmworkbench.output.report.inputs import LENGTH_HEADING, numbers
from stmworkbench.text.message import Formula, Message, Text, joined
from stmworkbench.text.units import FORCE, LENGTH

MEMBER_HEADINGS = (Message("Member"), Message("Nodes"), LENGTH_HEADING, Message("Bar marks"))
REACTION_HEADINGS = (Message("Reaction"), Message("Node"))
MAX_COMBINATIONS_ACROSS = 4  # that the width of a page holds


def truss_sections(design: Design, figures: list[Drawing]) -> list[ReportSection]:
    truss = design.truss
    return [
        model_section(design, figures),
        ReportSection(Message("Reactions and equilibrium"), [*_reaction_tables(truss), _residual(truss)]),
    ]


def model_section(design: Design, figures: list[Drawing]) -> ReportSection:
    return ReportSection(Message("Model"), [Figures(figures), *_member_tables(design), _node_places(design.truss)])


def _member_tables(design: Design) -> list[DataTable]:
    truss = design.truss
    cage = design.cage

    def order(member: int) -> tuple[str, int, str]:
        name = truss.member_names[member]
        return name[:1], len(name), name  # S9 before S10

    rows = []
    for member in sorted(range(len(truss.pairs)), key=order):
        marks = dict.fromkeys(cage.bars[number].mark for number in cage.carrying.get(member, ()))
        rows.append(
            (
                truss.member_names[member],
                " – ".join(truss.node_names[node] for node in truss.pairs[member]),
                Formula("{length:.0f}", length=LENGTH.number(truss.lengths[member])),
                ", ".join(marks),
                *(numbers([force], FORCE) for force in truss.forces[:, member]),
            )
        )
    return _by_combination(truss, MEMBER_HEADINGS, rows)


def _node_places(truss: Truss) -> Paragraph:
    points = dict(zip(truss.node_names, truss.points, strict=True))
    places = [
        Formula("{name} ({place})", name=name, place=numbers(points[name], LENGTH))
        for name in sorted(points, key=lambda name: (len(name), name))
    ]
    axes = ", ".join("xyz"[: truss.points.shape[1]])
    return paragraph(Message("Nodes, {axes} ({unit}): {places}.", axes=axes, unit=LENGTH, places=joined("; ", places)))


def _reaction_tables(truss: Truss) -> list[DataTable]:
    rows = [
        (action.source, truss.node_names[action.node], *(numbers(force, FORCE) for force in action.forces))
        for action in truss.nodal_actions
        if action.is_support
    ]
    return _by_combination(truss, REACTION_HEADINGS, rows)


def _residual(truss: Truss) -> Paragraph:
    residual = FORCE(norm(truss.residuals()).max())
    return paragraph(
        Message("The greatest force out of balance at any node, in any combination, is {force:.4f}.", force=residual)
    )


def _by_combination(truss: Truss, headings: Sequence[Text], rows: Sequence[Sequence[Text]]) -> list[DataTable]:
    """Rows that end with a force for each combination, in as many tables as the page's width asks for."""
    lead = len(headings)
    force_headings = [Formula("{name} ({unit})", name=name, unit=FORCE) for name in truss.combinations]
    tables = []
    for first in range(0, len(force_headings), MAX_COMBINATIONS_ACROSS):
        shown = slice(first, first + MAX_COMBINATIONS_ACROSS)
        own_rows = [[*row[:lead], *row[lead:][shown]] for row in rows]
        tables.append(DataTable([*headings, *force_headings[shown]], own_rows))
    return tables
