"""Result files: JSON in mm, kN and MPa, holding all that is needed to draw and report a design again."""

from __future__ import annotations

import math
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ..model.bars import Bar, Cage, EndPlate
from ..model.checks import Check
from ..model.design import Design
from ..model.errors import InputError
from ..model.region import Stretch
from ..model.rules import Exhibit, Plot, Table
from ..model.truss import Contact, Truss
from ..model.vectors import Array
from .job_file import KN, job_from_dict, job_to_dict, read_json

FORMAT = 1
HUGE = 1e30  # JSON has no infinity


def _list(values: Array, digits: int = 6) -> Any:
    return (np.round(values, digits) + 0.0).tolist()


def result_to_dict(design: Design) -> dict[str, Any]:
    truss, cage = design.truss, design.cage
    return {
        "format": FORMAT,
        "verdict": design.verdict,
        **({} if design.load_factor is None else {"load_factor": design.load_factor}),
        "governing": _check_to_dict(design.governing),
        "not_checked": list(design.not_checked),
        "warnings": list(design.warnings),
        "advice": list(design.advice),
        "agreement": round(design.agreement, 4),
        "steel_kg": round(cage.mass, 3),
        "nodes": dict(zip(truss.node_names, _list(truss.points), strict=True)),
        "members": [
            {
                "id": name,
                "nodes": [truss.node_names[node] for node in truss.pairs[i]],
                "force": dict(zip(truss.combinations, _list(truss.forces[:, i] / KN), strict=True)),
                "widths": dict(zip(truss.combinations, _list(design.strut_widths[:, i], 1), strict=True)),
                "bars": [cage.bars[number].id for number in cage.carrying.get(i, ())],
            }
            for i, name in enumerate(truss.member_names)
        ],
        "node_forces": [
            _contact_to_dict(truss, contact, k) for contact in truss.contacts for k in range(len(truss.combinations))
        ],
        "checks": [_check_to_dict(check) for check in design.checks],
        "lesser_checks": [_check_to_dict(check) for check in design.lesser_checks],
        "estimates": [_check_to_dict(check) for check in design.estimates],
        "exhibits": [{"kind": type(exhibit).__name__.lower()} | asdict(exhibit) for exhibit in design.exhibits],
        "zones": dict(zip(truss.node_names, _list(design.zones, 1), strict=True)),
        "bars": [
            {
                "id": bar.id,
                "mark": bar.mark,
                "diameter": bar.diameter,
                "role": bar.role,
                "ends": list(bar.ends),
                "path": _list(bar.path, 2),
                "corners": _list(bar.corners),
                "mandrels": list(bar.mandrels),
            }
            | ({} if bar.section is None else {"area": bar.section})
            for bar in cage.bars
        ],
        "plates": [
            {
                "centre": _list(plate.centre),
                "outward": _list(plate.outward, 12),
                "height": plate.height,
                "width": plate.width,
                "thickness": plate.thickness,
                "bars": [cage.bars[number].id for number in plate.bars],
            }
            for plate in cage.plates
        ],
        "job": job_to_dict(design.job),
    }


def _contact_to_dict(truss: Truss, contact: Contact, combination: int) -> dict[str, Any]:
    return {
        "combination": truss.combinations[combination],
        "source": contact.source,
        "node": truss.node_names[contact.node],
        "force": _list(contact.forces[combination] / KN),
        "kind": contact.kind,
        "edge": _list(contact.stretch.ends),
    }


def _check_to_dict(check: Check) -> dict[str, Any]:
    demand = float(check.demand) if math.isfinite(check.demand) else HUGE
    capacity = 0.0 if math.isnan(check.capacity) else min(float(check.capacity), HUGE / 2)
    return vars(check) | {"demand": demand, "capacity": capacity}


def read_result(path: str | Path) -> Design:
    try:
        return result_from_dict(read_json(path))
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise InputError(f"{path}: it is not the result.json of a design.") from error


def result_from_dict(data: dict[str, Any]) -> Design:
    if data.get("format") != FORMAT:
        raise InputError(f"format: this release reads results of format {FORMAT}, not {data.get('format')}.")
    job = job_from_dict(data["job"])
    nodes, combinations, members = list(data["nodes"]), job.combination_names, data["members"]
    supports, count = {each.name for each in (job.block or job).supports}, len(combinations)
    contacts = tuple(
        _contact(data["node_forces"][i : i + count], nodes, supports) for i in range(0, len(data["node_forces"]), count)
    )
    truss = Truss(
        np.array(list(data["nodes"].values())).reshape(-1, 3 if job.block else 2),
        np.array([[nodes.index(n) for n in member["nodes"]] for member in members], int).reshape(-1, 2),
        np.array([[member["force"][name] * KN for member in members] for name in combinations]),
        contacts,
        combinations,
        tuple(nodes),
        tuple(member["id"] for member in members),
    )
    numbers = {bar["id"]: number for number, bar in enumerate(data["bars"])}
    cage = Cage(
        tuple(
            Bar(
                bar["diameter"],
                bar["role"],
                np.array(bar["corners"]),
                tuple(bar["mandrels"]),
                tuple(bar["ends"]),
                bar["id"],
                bar["mark"],
                bar.get("area"),
            )
            for bar in data["bars"]
        ),
        {i: tuple(numbers[bar] for bar in member["bars"]) for i, member in enumerate(members) if member["bars"]},
        tuple(
            EndPlate(
                np.array(plate["centre"]),
                np.array(plate["outward"]),
                plate["height"],
                plate["width"],
                plate["thickness"],
                tuple(numbers[bar] for bar in plate["bars"]),
            )
            for plate in data["plates"]
        ),
    )
    checks, lesser, estimates = (
        tuple(Check(**check | {"at": tuple(check["at"])}) for check in data[key])
        for key in ("checks", "lesser_checks", "estimates")
    )
    return Design(
        job,
        truss,
        cage,
        checks,
        tuple(data["not_checked"]),
        lesser,
        np.array(list(data["zones"].values())),
        np.array([[member["widths"][name] for member in members] for name in combinations]).reshape(
            count, len(members), 2
        ),
        estimates,
        data["agreement"],
        tuple(data["warnings"]),
        tuple(data["advice"]),
        tuple(map(_exhibit, data["exhibits"])),
        data.get("load_factor"),
    )


def _exhibit(data: dict[str, Any]) -> Exhibit:
    return (Table if data["kind"] == "table" else Plot)(**{key: value for key, value in data.items() if key != "kind"})


def _contact(entries: list[dict[str, Any]], nodes: list[str], supports: set[str]) -> Contact:
    first = entries[0]
    start, end = np.array(first["edge"])
    length = math.dist(start, end)
    return Contact(
        first["source"],
        first["kind"],
        nodes.index(first["node"]),
        np.array([entry["force"] for entry in entries]) * KN,
        Stretch((start + end) / 2, (end - start) / max(length, 1e-9), length),
        first["source"] in supports,
    )
