"""A plane part, with its supports and loads: a wall, a beam, a corbel or a piece of a frame."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.geometry.region import EdgeSegment, Region
from stmworkbench.geometry.vectors import Array, Point, as_point, left_of, unit
from stmworkbench.model import subjects
from stmworkbench.model.job import TrussJob
from stmworkbench.model.parts.prism import Part
from stmworkbench.model.subjects import Subject
from stmworkbench.text.names import SELF_WEIGHT

FIXITIES = ("xy", "y", "x", "cut")
STYLES = ("orthogonal", "diagonal", "least-steel")
STRUT_CLASSES = ("uncracked", "split", "cracked", "wide-cracks")
MEMBER_KINDS = ("beam", "column", "wall", "joint", "corbel", "dapped-end", "girder")
SLIGHTLY = 1e-6  # settles which way a load faces that runs along its own line


@dataclass(frozen=True)
class Support:
    """A plate, a bed of soil, or a cut where the member goes on, along `length` of an edge and centred on `at`."""

    name: str
    at: Point
    length: float
    fix: str  # one of FIXITIES
    nodes: tuple[str, ...] = ()  # of a given truss, that it holds
    width: float | None = None  # of a plate that is narrower than the part
    is_anchored: bool = False  # it can take tension; a plain plate lifts
    stiffness: float | None = None  # of a spring, in N/mm; otherwise it is rigid
    bed_modulus: float | None = None  # of a bed of soil, in N/mm³
    settlement: float = 0.0  # away from the part
    case: str | None = None  # of its settlement

    @property
    def is_bed(self) -> bool:
        return self.bed_modulus is not None

    @property
    def yields(self) -> bool:
        """Whether it moves: as a spring, as a bed, or by settling."""
        return bool(self.stiffness or self.bed_modulus or self.settlement)

    @property
    def is_cut(self) -> bool:
        return self.fix == "cut"

    @property
    def subject(self) -> Subject:
        return subjects.SUPPORT(self.name)


@dataclass(frozen=True)
class Load:
    """A force spread over `length` of an edge, or of a line inside the face. Its moment is about the centre, `at`."""

    name: str
    at: Point
    length: float
    force: Point
    case: str | None = None
    moment: float = 0.0
    is_cut: bool = False  # it stands for the forces in a member that goes on
    span: tuple[Point, Point] | None = None  # the two ends of a line load
    nodes: tuple[str, ...] = ()  # of a given truss, that it acts on
    width: float | None = None  # of a plate that is narrower than the part
    tendon: str | None = None  # whose anchorage it is
    is_implied: bool = False  # by that tendon, and not given among the loads
    rise: Point = (0.0, 0.0)  # of a line load that varies: its length times the change in its intensity along `span`
    is_inside: bool = False  # it acts inside the face, as a floor or a beam that frames in does
    is_held: bool = False  # an assessment does not scale it, as the axial load on a wall that was tested in shear

    @property
    def subject(self) -> Subject:
        return subjects.LOAD(self.name)

    @property
    def is_scaled(self) -> bool:
        """By the load factor of an assessment."""
        return not (self.is_held or self.tendon)

    def times(self, factor: float) -> Load:
        force_x, force_y = self.force
        rise_x, rise_y = self.rise
        force = (factor * force_x, factor * force_y)
        return replace(self, force=force, moment=factor * self.moment, rise=(factor * rise_x, factor * rise_y))

    @property
    def varies(self) -> bool:
        return any(self.rise)

    @property
    def end_intensities(self) -> tuple[Point, Point]:
        """The force on a millimetre of a line load, at the two ends of its `span`."""
        at_start, at_end = (self.force + np.outer([-0.5, 0.5], self.rise)) / self.length
        return as_point(at_start), as_point(at_end)

    def stations(self, points: Array) -> Array:
        """How far along a line load each point lies from its centre, as a share of its length."""
        if self.span is None:
            return np.zeros(points.shape[:-1])
        start, end = np.array(self.span)
        return np.asarray((points - self.at) @ unit(end - start) / self.length)

    def intensities(self, points: Array) -> Array:
        """The force on a millimetre, at points along it."""
        return np.asarray((self.force + self.stations(points)[..., None] * self.rise) / self.length)

    def lumped_on(self, cells: Sequence[EdgeSegment]) -> Array:
        """Forces in the middles of the pieces of its length, with its resultant and its moment: shape (cells, 2)."""
        shares = np.array([cell.length / self.length for cell in cells])
        forces = np.outer(shares, self.force)
        if self.varies and len(cells) > 1:
            stations = self.stations(np.array([cell.centre for cell in cells]))
            forces += np.outer(shares * stations / (12 * shares @ stations**2), self.rise)
        return forces


@dataclass(frozen=True)
class StrutOption:
    """What the engineer says of the strut through a point."""

    at: tuple[float, ...]
    state: str | None = None  # one of STRUT_CLASSES
    bars: tuple[int, float] | None = None  # count and diameter
    hoops: tuple[float, float] | None = None  # diameter and spacing
    width: float | None = None  # of the hoops, in the plane


@dataclass(frozen=True)
class Member:
    """What the engineer says that a piece of the part is."""

    kind: str  # one of MEMBER_KINDS
    at: str | Point | None = None  # a load or a support on it, or a point in it; None for all that fit
    rules: str | None = None  # those of this code, in place of the job's
    unbraced_length: float | None = None  # between the places where it is held out of the plane
    effective_length: float | None = None  # of a column, in the plane


@dataclass(frozen=True)
class LockedTie:
    """A tie that the generated model must have, with at least this force."""

    start: Point
    end: Point
    force: float


@dataclass(frozen=True, kw_only=True)
class PlaneJob(TrussJob):
    """A part in plane stress, loaded on its narrow faces."""

    part: Part
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    cast_flat: bool = False
    style: str = STYLES[0]
    locked_ties: tuple[LockedTie, ...] = ()
    struts: tuple[StrutOption, ...] = ()
    counts_flanges: bool = False
    members: tuple[Member, ...] | None = None  # None: as they are recognised
    creep: float = 2.5  # φ, under the loads that last
    span_ratio: float = 250.0  # a span over the deflection that it may have
    max_deflection: float | None = None  # in place of that
    up: Point = (0.0, 1.0)  # differs only in the generator's standard position

    @property
    def actions(self) -> list[Support | Load]:
        return [*self.supports, *self.loads]

    @cached_property
    def region(self) -> Region:
        cuts = tuple((action.at, action.length) for action in self.actions if action.is_cut)
        return self.part.region_with(cuts)

    def segment_of(self, action: Support | Load) -> EdgeSegment:
        """Where it acts. A load inside the face is taken to hang, so its segment faces against its force."""
        if not (isinstance(action, Load) and action.is_inside):
            return self.region.edge_segment(action.at, action.length)
        normals = left_of(unit(np.subtract(*action.span)))[None] if action.span else self.region.axes
        upward = unit(-np.array(action.force)) + SLIGHTLY * np.array(self.up)
        inward = max([*normals, *-normals], key=lambda normal: float(normal @ upward))
        return EdgeSegment(np.array(action.at, float), -left_of(inward), action.length)

    @property
    def has_fixed_loads(self) -> bool:
        """Any that a load factor leaves as they are."""
        return bool(self.self_weight) or not all(load.is_scaled for load in self.loads)

    @property
    def beds(self) -> list[Support]:
        return [support for support in self.supports if support.is_bed]

    def stands_on_a_bed(self, load: Load) -> bool:
        """Whether it is a column or a wall that the soil under it presses against. The part spans between those."""
        if load.span or load.tendon or load.is_inside or not self.beds:
            return False
        plate = self.segment_of(load)
        start = plate.centre + plate.inward
        foot = EdgeSegment(start + self.region.ray(start, plate.inward) * plate.inward, plate.tangent, plate.length)
        return bool(plate.inward @ load.force > 0) and any(self.segment_of(bed).overlap(foot) for bed in self.beds)

    def bearing_width(self, source: str) -> float:
        """The width that bears across the thickness, under the load or the support of that name."""
        widths = [action.width for action in self.actions if action.name == source and action.width]
        return min([self.part.thickness - 2 * self.part.chamfer, *widths])

    def places(self) -> dict[Subject, tuple[float, ...]]:
        places: dict[Subject, tuple[float, ...]] = {}
        for action in self.actions:
            for subject in (action.subject, subjects.CORBEL(action.name), subjects.DAPPED_END(action.name)):
                places[subject] = action.at
        return places

    def load_cases(self) -> list[str | None]:
        settling = [support for support in self.supports if support.settlement]
        return [*(load.case for load in self.loads), *(support.case for support in settling)]

    def tendon_cases(self) -> list[str | None]:
        return [load.case for load in self.loads if load.tendon]

    def resultants(self) -> dict[str, Array]:
        forces = {load.name: np.outer(self.factors(load.case), load.force) for load in self.loads}
        if self.self_weight:
            down = -np.array(self.up) * self.part.volume
            forces[SELF_WEIGHT] = np.outer(self.factors(self.self_weight.case), down) * self.self_weight.density
        return forces

    def support_names(self) -> set[str]:
        return {support.name for support in self.supports}

    def with_loads_times(self, factor: float) -> PlaneJob:
        return replace(self, loads=tuple(load.times(factor) if load.is_scaled else load for load in self.loads))

    def without_truss(self) -> PlaneJob:
        supports = tuple(replace(support, nodes=()) for support in self.supports)
        loads = tuple(replace(load, nodes=()) for load in self.loads)
        return replace(self, truss=None, supports=supports, loads=loads)
