"""What a job file takes from other files: an outline from a DXF, and combinations from a table."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry import Polygon

from ..model.errors import InputError
from ..model.limits import MOST_VERTICES
from ..model.paths import TOUCHING
from .combination_table import read_combinations
from .dxf_reading import read_lines
from .fields import Fields, plain, require_at_most, text


def _key(data: Any, name: str) -> Any:
    return next((key for key in data if plain(key) == name), None) if isinstance(data, dict) else None


def _at(data: Any, name: str) -> Any:
    return data[key] if (key := _key(data, name)) else None


def read_outline(path: Path, layer: str | None) -> list[list[list[float]]]:
    """The outline, and then its holes."""
    rings = [line[:, :2] for line in read_lines(path, layer)]
    require_at_most(sum(map(len, rings)), MOST_VERTICES, f"{path}, its vertices")
    for ring in rings:
        if len(ring) < 4 or np.abs(ring[0] - ring[-1]).max() > TOUCHING:
            x, y = ring[-1]
            raise InputError(
                f"{path}: its lines do not close at ({x:.0f}, {y:.0f}) mm. Put the outline on a layer of its own."
            )
    distinct = {frozenset(map(tuple, ring.round(1).tolist())): ring for ring in rings}
    return [ring[:-1].tolist() for ring in sorted(distinct.values(), key=lambda ring: -Polygon(ring).area)]


def _with_outline(part: Any, where: str, folder: Path) -> Any:
    given = _at(part, "outline")
    if not (isinstance(given, str) or _key(given, "dxf")):
        return part
    link = Fields({"dxf": given} if isinstance(given, str) else given, f"{where}.outline", ("dxf", "layer"))
    outline, *holes = read_outline(folder / text(*link.get("dxf")), link.optional_text("layer"))
    if holes and (where == "block" or _at(part, "holes")):
        raise InputError(
            f"{where}.outline: its drawing has holes, which a block, or a part that lists its own, cannot take."
        )
    return part | {_key(part, "outline"): outline} | ({_key(part, "holes") or "holes": holes} if holes else {})


def _cases(data: dict[str, Any]) -> list[str]:
    owners = [
        each for name in ("loads", "tendons", "columns") if isinstance(own := _at(data, name), list) for each in own
    ]
    cases = [_at(owner, "case") for owner in (*owners, _at(data, "selfweight"))]
    cases += [case for owner in owners if isinstance(forces := _at(owner, "forces"), dict) for case in forces]
    return list(dict.fromkeys(case for case in cases if isinstance(case, str)))


def with_linked_files(data: Any, folder: Path) -> Any:
    """Their content in place of their names, which are relative to the folder."""
    for where in ("part", "block"):
        if key := _key(data, where):
            data = data | {key: _with_outline(data[key], where, folder)}
    if isinstance(name := _at(data, "combinations"), str) and Path(name).suffix:
        ultimate, in_service = read_combinations(folder / name, _cases(data))
        data = data | {_key(data, "combinations"): ultimate}
        if in_service and not _key(data, "block") and not _key(data, "servicecombinations"):
            data["service_combinations"] = in_service
    return data


def linked_paths(data: Any, folder: Path) -> list[Path]:
    outlines = [_at(_at(data, where), "outline") for where in ("part", "block")]
    names = [*outlines, *(_at(outline, "dxf") for outline in outlines), _at(data, "combinations")]
    return [folder / name for name in names if isinstance(name, str)]
