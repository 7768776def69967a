"""The sag of a part in service, from its supports, against the span that it is in."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from stmworkbench.analysis.stress_field.field import Field, State
from stmworkbench.geometry.vectors import Array, left_of, norm
from stmworkbench.model import subjects
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.text.message import Message, joined, position
from stmworkbench.text.units import LENGTH

DEFLECTION = CheckType(
    "part.deflection",
    Message("Long-term deflection"),
    Category.SERVICE,
    LENGTH,
    Message("Make it deeper, or add bars to its chords. If it is precambered, set a limit of your own."),
)
CLAUSE = "EN 1992-1-1:2004, 7.4.1(4)"
WORKING_SHARE = 0.05  # of the greatest compression: cracked concrete with less is idle, and may lie anywhere
HOLDS_UP = ("y", "xy", "cut")


@dataclass(frozen=True, eq=False)
class Deflections:
    """Of the nodes at which the part is at work."""

    points: Array
    sags: Array  # downwards, from the line between the supports on each side, or from the nearest one
    sways: Array  # sideways, from the supports
    spans: Array  # between those supports; for an overhang, twice its length

    @property
    def greatest(self) -> float:
        return float(max(np.abs(self.sags).max(), np.abs(self.sways).max()))


def deflections_of(field: Field, state: State) -> Deflections:
    job = field.model.job
    mesh = field.model.continuum.mesh
    compression = field.compression(state, field.stresses(state))
    is_working = (compression >= WORKING_SHARE * compression.max()) | field.concrete.is_uncracked
    nodes = np.unique(mesh.elements[is_working.reshape(-1, 3).any(axis=1)])
    points = mesh.points[nodes]
    movements = state.displacements.reshape(-1, 2)

    up = np.array(job.up)
    along = -left_of(up)
    supports = _supporting_points(job)
    supports = supports[np.argsort(supports @ along)]
    around, shapes = mesh.shapes_at(supports)
    of_supports = (movements[around] * shapes[..., None]).sum(axis=1)
    stations = points @ along
    sags = np.interp(stations, supports @ along, of_supports @ up) - movements[nodes] @ up
    sways = (movements[nodes] - of_supports.mean(axis=0)) @ along

    overhangs = [
        2 * norm(points[is_beyond] - support).max(initial=0)
        for support, is_beyond in (
            (supports[0], stations <= supports[0] @ along),
            (supports[-1], stations > supports[-1] @ along),
        )
    ]
    lengths = np.array([overhangs[0], *np.diff(supports @ along), overhangs[1]])
    spans = lengths[np.searchsorted(supports @ along, stations)]
    return Deflections(points, sags, sways, np.maximum(spans, job.region.size))


def _supporting_points(job: PlaneJob) -> Array:
    """A bed holds the part up at its two ends."""
    supports = [support for support in job.supports if support.fix in HOLDS_UP] or job.supports
    return np.vstack([job.segment_of(each).ends if each.is_bed else [each.at] for each in supports]).astype(float)


def deflection_check(job: PlaneJob, deflections: Deflections, short_term: Deflections, combination: str) -> Check:
    """Where the sag is nearest its limit."""
    limits = (
        np.full(len(deflections.spans), job.max_deflection)
        if job.max_deflection
        else deflections.spans / job.span_ratio
    )
    node = int((deflections.sags / limits).argmax())
    at = tuple(deflections.points[node].round(1).tolist())
    limit = Cited(limits[node], Message("The job's own limit"), "")
    if not job.max_deflection:
        formula = Message(
            "span / {ratio:g}, span = {span:.0f}", ratio=job.span_ratio, span=LENGTH(deflections.spans[node])
        )
        limit = Cited(limits[node], CLAUSE if job.span_ratio == PlaneJob.span_ratio else limit.clause, formula)
    figures = Message(
        "near {place}; φ = {creep:g}; at first loading {first:.1f}",
        place=position(at),
        creep=job.creep,
        first=LENGTH(max(float(short_term.sags[norm(short_term.points - at).argmin()]), 0.0)),
    )
    working = joined("; ", [text for text in (figures, limit.formula) if text])
    check = DEFLECTION.at_most(subjects.PART, max(deflections.sags[node], 0.0), limit, combination, working)
    return replace(check, at=at)
