"""The `field` of a result file. Its numbers are in mm, MPa and radians."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

import numpy as np

from stmworkbench.model.field_results import FieldPicture, FieldResult, ServiceFigures
from stmworkbench.text.formatter import PLAIN
from stmworkbench.text.message import Argument

# The arrays of a picture, with the decimals of each of their columns
DECIMALS = {
    "compression": (0, 0, 0, 2, 2),
    "bars": (0, 0, 0, 0, 0, 2),
    "outline": (0, 0, 0, 0, 3, 3, 3, 3),
    "cracks": (0, 0, 2, 0, 4),
}


def field_to_dict(field: FieldResult, store: Callable[[Argument], Any]) -> dict[str, Any]:
    return {
        "load_factor": field.load_factor,
        "ending": PLAIN(field.ending),
        "combinations": list(field.combinations),
        "curve": [list(point) for point in field.curve],
        "service": {name: asdict(figures) for name, figures in field.service.items()},
        "pictures": {"ultimate": _picture_to_dict(field.ultimate), "service": _picture_to_dict(field.in_service)},
        "message": store(field.ending),
    }


def _picture_to_dict(picture: FieldPicture | None) -> dict[str, Any] | None:
    if picture is None:
        return None
    data: dict[str, Any] = {"combination": picture.combination, "load_factor": picture.load_factor}
    for name, decimals in DECIMALS.items():
        scales = 10.0 ** np.array(decimals)
        data[name] = (np.round(getattr(picture, name) * scales) / scales + 0.0).ravel().tolist()
    return data


def field_from_dict(data: dict[str, Any], text: Callable[[Any], Any]) -> FieldResult:
    return FieldResult(
        load_factor=float(data["load_factor"]),
        ending=text(data["message"]),
        curve=tuple((float(movement), float(factor)) for movement, factor in data["curve"]),
        combinations=tuple(map(str, data["combinations"])),
        ultimate=_picture(data["pictures"]["ultimate"]),
        service={
            name: ServiceFigures(**{key: float(value) for key, value in figures.items()})
            for name, figures in data["service"].items()
        },
        in_service=_picture(data["pictures"]["service"]),
    )


def _picture(data: dict[str, Any] | None) -> FieldPicture | None:
    if data is None:
        return None
    arrays = {name: np.array(data[name], float).reshape(-1, len(decimals)) for name, decimals in DECIMALS.items()}
    return FieldPicture(str(data["combination"]), float(data["load_factor"]), **arrays)
