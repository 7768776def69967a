"""A design or an assessment, from the content of its result file."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from stmworkbench.formats.field_result import field_from_dict
from stmworkbench.formats.file_text import read_json
from stmworkbench.formats.jobs.existing_fields import ADDED_BARS
from stmworkbench.formats.jobs.job_file import job_from_dict
from stmworkbench.formats.older_results import older_check, older_text
from stmworkbench.formats.result_file import CHECK_TEXTS, FORMAT
from stmworkbench.formats.stored_text import TextReader
from stmworkbench.geometry.region import EdgeSegment
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Bar, Cage, EndPlate
from stmworkbench.model.checks import ANY, TRANSFER, Category, Check, CheckType, OwnCombination
from stmworkbench.model.job import Job, TrussJob
from stmworkbench.model.report_tables import Plot, ReportItem, Table
from stmworkbench.model.results import Assessment, Design
from stmworkbench.model.strut_and_tie.truss import NodalAction, Truss
from stmworkbench.model.subjects import Subject
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.units import DIMENSIONS, FORCE, NUMBER

NO_TRUSS: dict[str, Any] = {"nodes": {}, "members": [], "node_forces": [], "zones": {}}
NO_LENGTH = 1e-9  # mm: the edge of a force that acts at a point

Reader = Callable[[Any], Any]  # from a stored text to a message


class DamagedResult(InputError):
    """A result that lacks a field, or holds something that no result does."""


def read_result(path: str | Path) -> Design:
    try:
        return result_from_dict(read_json(path))
    except DamagedResult as error:
        refusal = Message("{file}: it is not the result.json of a design or an assessment.", file=str(path))
        raise DamagedResult(refusal) from error


def result_from_dict(data: Any) -> Design:
    """Raises `InputError` for a result of a newer format, or a damaged one."""
    given_format = data.get("format") if isinstance(data, dict) else None
    if isinstance(given_format, int) and given_format != FORMAT:
        refusal = Message("format: this release reads results of format {format}, not {given}.")
        raise InputError(refusal.filled(format=FORMAT, given=str(given_format)))
    try:
        return _result(data)
    except (InputError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
        raise DamagedResult(Message("The saved result is damaged. Design or assess the part again.")) from error


def _result(data: dict[str, Any]) -> Design:
    if data["format"] != FORMAT or not data["checks"]:
        raise ValueError("no result")
    job = job_from_dict(data["job"])
    cage = _cage(data)
    support_names: set[str] = set()
    if isinstance(job, TrussJob):
        support_names = job.support_names()
    else:
        data = data | NO_TRUSS  # a column's axis is there only for other programs
    text: Reader
    if "messages" in data:
        messages = data["messages"]
        text = TextReader(messages["templates"])
        check = partial(_check, text=text)
        cell: Reader = text
    else:
        messages = data
        text = older_text
        check = partial(older_check, is_in_a_block="block" in data["job"])
        cell = str  # it may be a user's name

    def checks(field: str) -> tuple[Check, ...]:
        return tuple(_with_own_combination(check(stored), job) for stored in data[field])

    make: Callable[..., Design] = Design
    if "load_factor" in data:
        added_bars = ADDED_BARS.read(data.get("added_bars", []), "added_bars")
        make = partial(Assessment, load_factor=float(data["load_factor"]), added_bars=added_bars)
    return make(
        job=job,
        truss=_truss(data, job, support_names),
        cage=cage,
        checks=checks("checks"),
        lesser_checks=checks("lesser_checks"),
        not_checked=tuple(map(text, messages["not_checked"])),
        zones=_array([data["zones"][node] for node in data["nodes"]]),
        strut_widths=_by_combination(data, job, "widths").reshape(len(job.combination_names), len(data["members"]), 2),
        by_sections=frozenset(n for n, member in enumerate(data["members"]) if member.get("region") == "B"),
        estimates=checks("estimates"),
        agreement=float(data["agreement"]),
        warnings=tuple(map(text, messages["warnings"])),
        advice=tuple(map(text, messages["advice"])),
        report_items=tuple(_report_item(item, text, cell) for item in messages["exhibits"]),
        field=field_from_dict(data["field"], text) if "field" in data else None,
    )


def _with_own_combination(check: Check, job: Job) -> Check:
    name = check.combination
    is_the_users = name in job.combination_names or job.is_service_combination(name)
    if name in (ANY, TRANSFER) and not is_the_users:
        return replace(check, combination=OwnCombination(name))
    return check


def _array(numbers: Any) -> Array:
    array = np.array(numbers)
    if not np.issubdtype(array.dtype, np.number):
        raise TypeError("not numbers")
    return array


def _by_combination(data: dict[str, Any], job: Job, field: str) -> Array:
    """A field of the members: (combinations, members, ...)."""
    return _array([[member[field][name] for member in data["members"]] for name in job.combination_names])


def _truss(data: dict[str, Any], job: Job, support_names: set[str]) -> Truss:
    node_names = list(data["nodes"])
    pairs = [[node_names.index(node) for node in member["nodes"]] for member in data["members"]]
    count = len(job.combination_names)
    actions = [
        _nodal_action(data["node_forces"][first : first + count], node_names, support_names)
        for first in range(0, len(data["node_forces"]), count)
    ]
    return Truss(
        _array(list(data["nodes"].values())).reshape(len(node_names), job.dimensions),
        np.array(pairs, int).reshape(len(pairs), 2),
        _by_combination(data, job, "force") * FORCE.metric.size,
        tuple(actions),
        job.combination_names,
        tuple(node_names),
        tuple(member["id"] for member in data["members"]),
    )


def _nodal_action(entries: list[dict[str, Any]], node_names: list[str], support_names: set[str]) -> NodalAction:
    """From its entries in `node_forces`, one for each combination."""
    first = entries[0]
    start, end = _array(first["edge"])
    length = math.dist(start, end)
    return NodalAction(
        first["source"],
        first["kind"],
        node_names.index(first["node"]),
        _array([entry["force"] for entry in entries]) * FORCE.metric.size,
        EdgeSegment((start + end) / 2, (end - start) / max(length, NO_LENGTH), length),
        is_support=first["source"] in support_names,
    )


def _cage(data: dict[str, Any]) -> Cage:
    bar_numbers = {bar["id"]: number for number, bar in enumerate(data["bars"])}
    carrying = {
        number: tuple(bar_numbers[bar] for bar in member["bars"])
        for number, member in enumerate(data["members"])
        if member["bars"]
    }
    plates = tuple(_plate(plate, bar_numbers) for plate in data["plates"])
    return Cage(tuple(map(_bar, data["bars"])), carrying, plates, tuple(data.get("deleted_groups", ())))


def _bar(data: dict[str, Any]) -> Bar:
    first_end, last_end = data.get("end_kinds", data["ends"])
    mandrels = tuple(_array(data["mandrels"]).tolist())
    corners = _array(data["corners"])
    if corners.ndim != 2 or corners.shape[1] != 3 or len(corners) < 2:
        raise ValueError("no path")
    return Bar(
        diameter=float(data["diameter"]),
        role=data["role"],
        corners=corners,
        mandrels=mandrels,
        ends=(first_end, last_end),
        id=data["id"],
        mark=data["mark"],
        section=float(data["area"]) if "area" in data else None,
        group=str(data.get("group", "")),
    )


def _plate(data: dict[str, Any], bar_numbers: dict[str, int]) -> EndPlate:
    return EndPlate(
        centre=_array(data["centre"]),
        outward=_array(data["outward"]),
        height=float(data["height"]),
        width=float(data["width"]),
        thickness=float(data["thickness"]),
        bars=tuple(bar_numbers[bar] for bar in data["bars"]),
    )


def _check(data: dict[str, Any], text: Reader) -> Check:
    texts = dict(zip(CHECK_TEXTS, map(text, data["messages"]), strict=True))
    if not isinstance(texts["subject"], Subject) or not isinstance(texts["title"], Message):
        raise TypeError("no subject or title")
    dimension = DIMENSIONS[data["dimension"]]
    return Check(
        type=CheckType(data["type"], texts["title"], Category(data["category"]), dimension),
        subject=texts["subject"],
        clause=texts["clause"],
        combination=data["combination"],
        demand=dimension.from_file(data["demand"]),
        capacity=dimension.from_file(data["capacity"]),
        working=texts["working"],
        at=tuple(data["at"]),
        remedy=texts["remedy"],
        needs_concrete=data["needs_concrete"],
    )


def _report_item(data: dict[str, Any], text: Reader, cell: Reader) -> ReportItem:
    if data["kind"] == "table":
        return Table(
            title=text(data["title"]),
            headings=tuple(map(text, data["headings"])),
            rows=tuple(tuple(map(cell, row)) for row in data["rows"]),
            note=text(data["note"]),
        )
    x_axis, y_axis = data["axes"]
    x_dimension, y_dimension = data.get("dimensions", (NUMBER.name, NUMBER.name))
    return Plot(
        title=text(data["title"]),
        axes=(text(x_axis), text(y_axis)),
        curves=tuple((text(name), points) for name, points in data["curves"]),
        labels=tuple((cell(label), point) for label, point in data.get("labels", ())),
        dimensions=(DIMENSIONS[x_dimension], DIMENSIONS[y_dimension]),
    )
