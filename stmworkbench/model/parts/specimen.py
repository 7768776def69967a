"""Beams, corbels and walls that were tested to failure. Their strengths are those that were measured."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, kw_only=True)
class Specimen(ABC):
    name: str
    group: str  # who tested it
    width: float
    fc: float
    shear: float  # at failure

    @property
    @abstractmethod
    def span_ratio(self) -> float:
        """The shear span over the depth."""


class Web(NamedTuple):
    """Steel in one direction that is given as a ratio."""

    ratio: float = 0.0
    fy: float = 0.0
    loss: float = 0.0  # the share that corrosion has taken


@dataclass(frozen=True, kw_only=True)
class BentSpecimen(Specimen):
    """One that has a layer of main bars."""

    depth: float
    effective_depth: float
    span: float  # the shear span a
    main_area: float
    fy: float  # of the main bars
    vertical: Web = Web()
    horizontal: Web = Web()

    @property
    def span_ratio(self) -> float:
        return self.span / self.effective_depth


@dataclass(frozen=True, kw_only=True)
class BeamSpecimen(BentSpecimen):
    """Simply supported, under two point loads."""

    load_plate: float  # its length along the beam
    support_plate: float
    main_loss: float = 0.0  # the share of the main bars that corrosion has taken


@dataclass(frozen=True, kw_only=True)
class CorbelSpecimen(BentSpecimen):
    """One of two on a column's stub. Its span is measured from the column's face."""

    column: float  # its side in the plane
    pull: float = 0.0  # H, outwards, at failure


class Layer(NamedTuple):
    """Vertical bars of a wall."""

    x: float
    area: float
    fy: float


@dataclass(frozen=True, kw_only=True)
class WallSpecimen(Specimen):
    """A cantilever under a horizontal load. Its `width` is that of its web."""

    height: float  # to the load
    length: float
    layers: tuple[Layer, ...]
    horizontal: Web = Web()
    end_length: float = 0.0  # of each thicker end
    end_width: float = 0.0
    axial_load: float = 0.0

    @property
    def span_ratio(self) -> float:
        return self.height / self.length
