"""Result files: JSON in mm, kN and MPa, holding all that is needed to draw and report a design again.

Each text is there twice: in English and metric units for other programs, and under `messages` to be shown again.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, cast

import numpy as np

from stmworkbench.formats.column_axis import with_axis
from stmworkbench.formats.field_result import field_to_dict
from stmworkbench.formats.jobs.existing_fields import ADDED_BARS
from stmworkbench.formats.jobs.job_file import job_to_dict
from stmworkbench.formats.stored_text import HUGE, TextWriter
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Bar, Cage, EndPlate
from stmworkbench.model.checks import Check
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.report_tables import ReportItem, Table
from stmworkbench.model.results import Assessment, Design
from stmworkbench.model.strut_and_tie.truss import NodalAction, Truss
from stmworkbench.text.formatter import PLAIN
from stmworkbench.text.message import Argument
from stmworkbench.text.units import FORCE

FORMAT = 1
CHECKS_VERSION = 5  # it rises whenever a check is added that an earlier pass may fail
PLAIN_ENDS = {"head": "plate", "coupler": "lap"}  # `ends` keeps the values that its readers know
CHECK_TEXTS = ("subject", "title", "clause", "working", "remedy")  # in the order of a check's `messages`

Store = Callable[[Argument], Any]  # a text as the file holds it


def result_to_dict(design: Design) -> dict[str, Any]:
    """The content of `result.json`."""
    if isinstance(design.job, ColumnJob):
        design = with_axis(cast(Design[ColumnJob], design))
    truss = design.truss
    cage = design.cage
    store = TextWriter()
    data: dict[str, Any] = {"format": FORMAT, "checks_version": CHECKS_VERSION, "verdict": design.verdict}
    if isinstance(design, Assessment):
        data["load_factor"] = design.load_factor
        if design.added_bars:
            data["added_bars"] = ADDED_BARS.write(design.added_bars)
    data |= {
        "governing": _check_to_dict(design.governing, store),
        **_remarks_and_exhibits(design, PLAIN),
        "agreement": round(design.agreement, 4),
        "steel_kg": round(cage.mass, 3),
        "nodes": dict(zip(truss.node_names, _rounded(truss.points), strict=True)),
        "members": [_member_to_dict(design, member) for member in range(len(truss.member_names))],
        "node_forces": [entry for action in truss.nodal_actions for entry in _node_forces(truss, action)],
        "checks": [_check_to_dict(check, store) for check in design.checks],
        "lesser_checks": [_check_to_dict(check, store) for check in design.lesser_checks],
        "estimates": [_check_to_dict(check, store) for check in design.estimates],
        "zones": dict(zip(truss.node_names, _rounded(design.zones, 1), strict=True)),
        "bars": [_bar_to_dict(bar) for bar in cage.bars],
        "plates": [_plate_to_dict(plate, cage) for plate in cage.plates],
        "job": job_to_dict(design.job),
        "messages": _remarks_and_exhibits(design, store),
    }
    if design.field:
        data["field"] = field_to_dict(design.field, store)
    if cage.deleted_groups:
        data["deleted_groups"] = list(cage.deleted_groups)
    data["messages"]["templates"] = store.templates  # once every text is stored
    return data


def _rounded(values: Array, digits: int = 6) -> Any:
    return (np.round(values, digits) + 0.0).tolist()  # adding zero turns -0.0 into 0.0


def _remarks_and_exhibits(design: Design, store: Store) -> dict[str, Any]:
    return {
        "not_checked": [store(line) for line in design.not_checked],
        "warnings": [store(line) for line in design.warnings],
        "advice": [store(line) for line in design.advice],
        "exhibits": [_report_item_to_dict(item, store) for item in design.report_items],
    }


def _member_to_dict(design: Design, member: int) -> dict[str, Any]:
    truss = design.truss
    cage = design.cage
    forces = truss.forces[:, member] / FORCE.metric.size
    return {
        "id": truss.member_names[member],
        "nodes": [truss.node_names[node] for node in truss.pairs[member]],
        "force": dict(zip(truss.combinations, _rounded(forces), strict=True)),
        "widths": dict(zip(truss.combinations, _rounded(design.strut_widths[:, member], 1), strict=True)),
        "bars": [cage.bars[number].id for number in cage.carrying.get(member, ())],
        "region": "B" if member in design.by_sections else "D",
    }


def _node_forces(truss: Truss, action: NodalAction) -> list[dict[str, Any]]:
    """One entry for each combination."""
    return [
        {
            "combination": combination,
            "source": action.source,
            "node": truss.node_names[action.node],
            "force": _rounded(action.forces[number] / FORCE.metric.size),
            "kind": action.kind,
            "edge": _rounded(action.segment.ends),
        }
        for number, combination in enumerate(truss.combinations)
    ]


def _bar_to_dict(bar: Bar) -> dict[str, Any]:
    data = {
        "id": bar.id,
        "mark": bar.mark,
        "diameter": bar.diameter,
        "role": bar.role,
        "ends": [PLAIN_ENDS.get(end, end) for end in bar.ends],
        "path": _rounded(bar.path, 2),
        "corners": _rounded(bar.corners),
        "mandrels": list(bar.mandrels),
    }
    if PLAIN_ENDS.keys() & bar.ends:
        data["end_kinds"] = list(bar.ends)
    if bar.section is not None:
        data["area"] = bar.section
    if bar.group:
        data["group"] = bar.group
    return data


def _plate_to_dict(plate: EndPlate, cage: Cage) -> dict[str, Any]:
    return {
        "centre": _rounded(plate.centre),
        "outward": _rounded(plate.outward, 12),
        "height": plate.height,
        "width": plate.width,
        "thickness": plate.thickness,
        "bars": [cage.bars[number].id for number in plate.bars],
    }


def _check_to_dict(check: Check, store: Store) -> dict[str, Any]:
    dimension = check.type.dimension
    # JSON has no infinity and no NaN. What stands for them must fail where they do.
    demand = dimension.to_file(check.demand) if math.isfinite(check.demand) else HUGE
    capacity = 0.0 if math.isnan(check.capacity) else min(dimension.to_file(check.capacity), HUGE / 2)
    texts = {name: getattr(check, name) for name in CHECK_TEXTS}
    return {
        "type": check.type.id,
        "category": check.type.category.value,
        **{name: PLAIN(text) for name, text in texts.items()},
        "combination": check.combination,
        "demand": float(demand),
        "capacity": float(capacity),
        "unit": dimension.metric.symbol,
        "dimension": dimension.name,
        "at": check.at,
        "needs_concrete": check.needs_concrete,
        "messages": [store(text) for text in texts.values()],
    }


def _report_item_to_dict(item: ReportItem, store: Store) -> dict[str, Any]:
    if isinstance(item, Table):
        return {
            "kind": "table",
            "title": store(item.title),
            "headings": [store(heading) for heading in item.headings],
            "rows": [[store(cell) for cell in row] for row in item.rows],
            "note": store(item.note),
        }
    return {
        "kind": "plot",
        "title": store(item.title),
        "axes": [store(axis) for axis in item.axes],
        "curves": [[store(name), points] for name, points in item.curves],
        "labels": [[store(label), point] for label, point in item.labels],
        "dimensions": [dimension.name for dimension in item.dimensions],
    }
