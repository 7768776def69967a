"""What is to be designed. Each kind of part has its own type of job, in `model/parts/`; here is what they share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar

import numpy as np

from stmworkbench.geometry.region import Region
from stmworkbench.geometry.vectors import Array, Point
from stmworkbench.model.case_names import cases_taken
from stmworkbench.model.cases import Case
from stmworkbench.model.detailing_options import USUAL_STANDARDS, Detailing, SheetSetup, Standards
from stmworkbench.model.existing import Existing
from stmworkbench.model.subjects import Subject
from stmworkbench.text.units import METRIC, US

REDUNDANCIES = ("least-energy", "least-steel", "nearest", "orthogonal")
BAR_SIZES = (METRIC, US)
SERVICE_KINDS = ("characteristic", "frequent", "quasi-permanent")
EARLY_STRENGTH = 0.75  # of fck, at stressing, where none is given
SOLE_COMBINATION = "ULS"  # of a job that gives none

Entry = TypeVar("Entry")
AnyJob = TypeVar("AnyJob", bound="Job")
AnyTrussJob = TypeVar("AnyTrussJob", bound="TrussJob")


@dataclass(frozen=True)
class SelfWeight:
    density: float  # N/mm³
    case: str | None = None


@dataclass(frozen=True)
class Tendon:
    """Straight and post-tensioned. Its anchorages are among the loads."""

    name: str
    start: Point
    end: Point
    area: float
    fpk: float
    force: float  # after all losses
    jacking: float
    duct: float  # the diameter of each
    plate: float  # the side of each square anchorage
    count: int = 1  # of ducts, side by side across the thickness
    bonded: bool = True
    case: str | None = None
    fci: float | None = None  # the concrete's strength when it is stressed


@dataclass(frozen=True)
class FixedForce:
    member: tuple[str, str]
    force: float
    combination: str | None = None  # may be left out where there is only one


@dataclass(frozen=True)
class GivenTruss:
    nodes: dict[str, tuple[float, ...]]
    members: tuple[tuple[str, str], ...]
    redundancy: str = REDUNDANCIES[0]
    fixed: tuple[FixedForce, ...] = ()
    near: tuple[FixedForce, ...] = ()  # the forces that the rule `nearest` keeps close to


@dataclass(frozen=True, kw_only=True)
class Job(ABC):
    """The code, the materials and the wishes for the cage, which every part has."""

    name: str
    code: str
    fck: float
    fyk: float
    cover: float
    aggregate: float = 20.0
    exposure: str | None = None  # the class that sets the minimum cover and the crack limit
    annex: str | dict[str, float] | None = None  # national parameters: a named set, or changes to the recommended
    bar_sizes: str = METRIC
    tendons: tuple[Tendon, ...] = ()
    existing: Existing = Existing()
    detailing: Detailing = Detailing()
    sheet: SheetSetup = SheetSetup()

    dimensions: ClassVar[int] = 2  # the number of coordinates of a place in it

    @property
    @abstractmethod
    def combination_names(self) -> tuple[str, ...]:
        """Of the ultimate limit state."""

    @property
    @abstractmethod
    def region(self) -> Region:
        """The concrete in its main view: the elevation of a plane part or a column, the plan of a block."""

    @property
    def units(self) -> str:
        """The system that its results are shown in."""
        return self.sheet.notation or self.bar_sizes

    @property
    def standards(self) -> Standards:
        """The office's, or else the usual ones for its bar sizes."""
        return self.detailing.standards or USUAL_STANDARDS[self.bar_sizes]

    @property
    def strength_at_stressing(self) -> float:
        """Of the concrete, when the first tendon is stressed."""
        return min(tendon.fci or EARLY_STRENGTH * self.fck for tendon in self.tendons)

    def entry_in(self, table: Mapping[Any, Entry]) -> Entry:
        """From a table by type of job: that of its own type, or else of the nearest that it derives from."""
        return next(table[job_type] for job_type in type(self).__mro__ if job_type in table)

    def is_service_combination(self, name: str) -> bool:
        return False

    def places(self) -> dict[Subject, tuple[float, ...]]:
        """Where its loads and supports are, so that a check on one can be shown there."""
        return {}


@dataclass(frozen=True, kw_only=True)
class TrussJob(Job):
    """A part that is designed with struts and ties, for combinations of load cases."""

    combinations: dict[str, dict[str, float]] = field(default_factory=dict)  # the factor on each case
    usual_combinations: bool = False  # the code's own, in place of `combinations`
    service_combinations: dict[str, dict[str, float]] = field(default_factory=dict)
    service_kinds: dict[str, str] = field(default_factory=dict)  # of those service combinations whose kind is stated
    stated_cases: dict[str, Case] = field(default_factory=dict)  # what the engineer says of some load cases
    self_weight: SelfWeight | None = None
    truss: GivenTruss | None = None  # the engineer's own, in place of a generated one

    @abstractmethod
    def load_cases(self) -> list[str | None]:
        """The case of each load, without the self-weight."""

    def tendon_cases(self) -> list[str | None]:
        return []

    @abstractmethod
    def resultants(self) -> dict[str, Array]:
        """The whole force of each load in each combination, by the load's name. The self-weight is one of them."""

    @abstractmethod
    def support_names(self) -> set[str]: ...

    @abstractmethod
    def with_loads_times(self: AnyTrussJob, factor: float) -> AnyTrussJob:
        """The self-weight and the prestress stay as they are."""

    @abstractmethod
    def without_truss(self: AnyTrussJob) -> AnyTrussJob:
        """The same job, with its truss left to be generated."""

    @property
    def combination_names(self) -> tuple[str, ...]:
        return tuple(self.combinations) or (SOLE_COMBINATION,)

    def is_service_combination(self, name: str) -> bool:
        return name in self.service_combinations and name not in self.combination_names

    def is_loaded_as(self, other: TrussJob) -> bool:
        """Whether it has the same combinations and the same self-weight."""
        return self.combinations == other.combinations and self.self_weight == other.self_weight

    def service_kind(self, name: str) -> str | None:
        """One of SERVICE_KINDS, or None for a service combination of unstated kind, which serves as all of them."""
        return self.service_kinds.get(name)

    def factors(self, case: str | None) -> Array:
        """The factor on a load case in each combination."""
        if not self.combinations:
            return np.ones(1)
        return np.array([factors.get(case or "", 0.0) for factors in self.combinations.values()])

    def cases(self) -> list[str]:
        """The names of all load cases, each once."""
        weight_case = self.self_weight.case if self.self_weight else None
        return [case for case in dict.fromkeys([*self.load_cases(), weight_case]) if case]

    def cases_taken(self) -> dict[str, Case]:
        """Each load case, with the kind that it is taken for."""
        weight_case = self.self_weight.case if self.self_weight else None
        load_cases = [case for case in dict.fromkeys(self.load_cases()) if case]
        return cases_taken(load_cases, weight_case, self.tendon_cases(), self.stated_cases)
