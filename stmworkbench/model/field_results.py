"""What the nonlinear stress field found for a plane part, as it is reported and shown."""

from __future__ import annotations

from dataclasses import dataclass, field

from stmworkbench.geometry.vectors import Array, Point
from stmworkbench.text.message import Text


@dataclass(frozen=True, eq=False)
class FieldPicture:
    """One state. Each array has a row for each thing, with the columns that are named here."""

    combination: str
    load_factor: float
    compression: Array  # of each element: x, y, its size, the angle of its compression, and that stress
    bars: Array  # of each length of bar: x and y of both ends, its stress, and that over its strength
    outline: Array  # of each piece of the boundary: x and y of both ends, and their movements
    cracks: Array  # x, y, its angle, its length as drawn, and its width. There are none but in service


@dataclass(frozen=True)
class ServiceFigures:
    """The greatest of each, in one service combination. All but one are long-term."""

    crack_width: float
    deflection: float
    short_term_deflection: float
    steel_stress: float
    concrete_stress: float  # in compression, at first loading


@dataclass(frozen=True, eq=False)
class FieldResult:
    load_factor: float  # that it was shown to carry
    ending: Text  # what ends the push to failure; empty where it was not pushed so far
    curve: tuple[Point, ...]  # of that push: the mean movement under the loads, and the load factor
    combinations: tuple[str, ...]  # the ultimate ones that were solved
    ultimate: FieldPicture | None  # None where it carries no load at all
    service: dict[str, ServiceFigures] = field(default_factory=dict)
    in_service: FieldPicture | None = None  # under the combination with the widest crack
