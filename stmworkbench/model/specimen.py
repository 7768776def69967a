"""A beam that was tested to failure."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Specimen:
    name: str
    group: str  # who tested it
    depth: float
    effective_depth: float
    width: float
    span: float  # from a support to its load
    fc: float
    ratio: float
    fy: float
    upright_ratio: float
    upright_fy: float
    level_ratio: float
    level_fy: float
    load_plate: float
    support_plate: float
    shear: float
