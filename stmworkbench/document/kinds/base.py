"""What each kind of part does in a document, and the fields of a job that the kinds share.

A saved result is current while its job's data is unchanged, the order of its keys included. So that order must not
change, and a field that is added later must be None or left out while it is empty.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable
from typing import Any, ClassVar, Generic

import FreeCAD
import Part as Shapes
from FreeCAD import Vector

from stmworkbench.document.numbers import in_mpa
from stmworkbench.document.objects import Column, MemberLoad, MemberSupport, Pile, children
from stmworkbench.document.solids.plane import Plane
from stmworkbench.document.stored import parsed
from stmworkbench.formats.jobs.case_fields import USUAL
from stmworkbench.formats.jobs.job_file import FORMAT
from stmworkbench.formats.jobs.values import entries, present
from stmworkbench.model.job import AnyJob, AnyTrussJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message

UPRIGHT = FreeCAD.Rotation(Vector(1, 0, 0), 90)  # the part's y along the world's Z


class AnalysisKind(ABC, Generic[AnyJob]):
    """Reads an analysis of one kind of part into a job, and builds one from a job."""

    axes: ClassVar[Any] = FreeCAD.Rotation()  # the part's own, in the solid that `add_solid` makes

    @abstractmethod
    def read_solid(self, analysis: Any) -> Plane: ...

    @abstractmethod
    def job_data(self, analysis: Any) -> dict[str, Any]:
        """As in a job file, without its name and its sheet."""

    @abstractmethod
    def add_solid(self, document: Any, job: AnyJob) -> Any:
        """A new object for the job's concrete."""

    @abstractmethod
    def fill_analysis(self, analysis: Any, job: AnyJob, cases_without_objects: Collection[str]) -> None:
        """Gives a new analysis the settings and the objects that only this kind has."""


class TrussKind(AnalysisKind[AnyTrussJob]):
    """A plane part, a block or whole members. Its solid may have any outline, and can follow a template."""

    rotation: ClassVar[Any] = FreeCAD.Rotation()  # of a new solid, in the world

    @abstractmethod
    def shape_of(self, job: AnyTrussJob) -> Any:
        """The job's concrete, in the part's axes."""

    @abstractmethod
    def follow_template(self, analysis: Any, old: AnyTrussJob, new: AnyTrussJob) -> None:
        """Moves what acts on the part as the template's job has changed. What the user has changed is kept."""

    def add_solid(self, document: Any, job: AnyTrussJob) -> Any:
        solid = document.addObject("Part::Feature", "Concrete")
        solid.Shape = self.shape_of(job)
        solid.Placement = FreeCAD.Placement(Vector(), self.rotation)
        return solid


def closed_wire(ring: Any) -> Any:
    return Shapes.makePolygon([Vector(*point, 0) for point in (*ring, ring[0])])


def annex_of(analysis: Any) -> Any:
    """The name of a set of national parameters, or the parameters themselves. It is empty for those recommended."""
    return parsed(analysis, "Annex") if "{" in analysis.Annex else analysis.Annex.strip()


def has_usual_combinations(analysis: Any) -> bool:
    return bool(analysis.Combinations.strip() == USUAL)


def shared_fields(analysis: Any) -> dict[str, Any]:
    """Those that every job has."""
    annex = annex_of(analysis)
    return {
        "format": FORMAT,
        "code": analysis.Code,
        "concrete": {"fck": in_mpa(analysis.ConcreteStrength), "aggregate": analysis.Aggregate.Value},
        "steel": {"fyk": in_mpa(analysis.SteelStrength)},
        "cover": analysis.Cover.Value,
        **present(exposure=analysis.Exposure.strip()),
        "annex": None if annex == "" else annex,
        "bar_sizes": analysis.BarSizes,
        "detailing": parsed(analysis, "Detailing"),
    }


def truss_fields(analysis: Any) -> dict[str, Any]:
    """Those of a part that is designed with struts and ties."""
    self_weight = {"density": analysis.UnitWeight, "case": analysis.SelfWeightCase.strip() or None}
    return {
        "combinations": USUAL if has_usual_combinations(analysis) else parsed(analysis, "Combinations"),
        "service_combinations": parsed(analysis, "ServiceCombinations"),
        "self_weight": self_weight if analysis.UnitWeight else None,
        "truss": parsed(analysis, "GivenTruss"),
    }


def deflection_fields(analysis: Any) -> dict[str, Any]:
    limits = present(span_ratio=analysis.SpanRatio, max_deflection=analysis.MaxDeflection.Value)
    return limits | ({"creep": parsed(analysis, "Creep")} if analysis.Creep.strip() else {})


def set_deflection(analysis: Any, job: PlaneJob | FrameJob) -> None:
    analysis.Creep = "" if job.creep == PlaneJob.creep else repr(job.creep)
    analysis.SpanRatio = 0 if job.span_ratio == PlaneJob.span_ratio else job.span_ratio
    analysis.MaxDeflection = job.max_deflection or 0


def stated_kinds(analysis: Any, load_cases: Iterable[Any]) -> dict[str, Any]:
    """The fields `cases` and `service_kinds`, for those cases and service combinations that are still in use."""
    cases = list(load_cases)
    if analysis.UnitWeight:
        cases.append(analysis.SelfWeightCase.strip())
    service_combinations = parsed(analysis, "ServiceCombinations") or ()
    return present(
        cases=_entries_in_use(analysis, "Cases", "cases", cases),
        service_kinds=_entries_in_use(analysis, "ServiceKinds", "service_kinds", service_combinations),
    )


def _entries_in_use(analysis: Any, property_name: str, field: str, in_use: Collection[str]) -> dict[str, Any]:
    stated = entries(parsed(analysis, property_name) or {}, field)
    return {name: kind for name, kind, _ in stated if name in in_use}


def require_nothing_of_members(analysis: Any) -> None:
    if children(analysis, MemberSupport, MemberLoad):
        refusal = Message("'{label}' is not whole members, so it takes none of their supports or loads.")
        raise InputError(refusal.filled(label=analysis.Label))


def require_no_piles_or_columns(analysis: Any) -> None:
    if children(analysis, Pile, Column):
        refusal = Message("'{label}' is not a pile cap or a block, so it takes no piles or columns.")
        raise InputError(refusal.filled(label=analysis.Label))
