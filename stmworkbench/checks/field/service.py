"""The field in service: the stress and the cracks of every bar, and the deflection."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from stmworkbench.analysis.fem.elastic_field import principal_stresses
from stmworkbench.analysis.stress_field.equilibrium import converged
from stmworkbench.analysis.stress_field.field import Field, State
from stmworkbench.analysis.stress_field.pictures import picture_of
from stmworkbench.analysis.stress_field.push import MAX_RESIDUAL_SHARE
from stmworkbench.analysis.truss.in_service import cracking_combinations
from stmworkbench.checks.field.cracks import Chord, Cracks
from stmworkbench.checks.field.deflection import deflection_check, deflections_of
from stmworkbench.checks.field.setting import FieldSetting
from stmworkbench.checks.field.ultimate import SOURCE, subject_of
from stmworkbench.checks.service import combinations_of_kind
from stmworkbench.codes.rules.service import QUASI_PERMANENT
from stmworkbench.geometry.vectors import Array
from stmworkbench.model import subjects
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.field_results import FieldPicture, ServiceFigures
from stmworkbench.model.subjects import Subject
from stmworkbench.reinforcement.cracking import CRACK_CONTROL_SPACING, STEEL_STRESS_IN_SERVICE, TIE_CRACK_WIDTH
from stmworkbench.text.message import Formula, Message, Text, joined, position
from stmworkbench.text.units import NUMBER, STRESS

BALANCE_IN_SERVICE = CheckType(
    "field.in_service",
    Message("Equilibrium of the stress field in service"),
    Category.SERVICE,
    NUMBER,
    Message("The bars yield, or none takes some of the tension. Add an ultimate combination that covers this one."),
)
CRACKED_REACH = 1.0  # local depths from concrete that is stressed beyond its tensile strength

Solved = tuple[Field, State]


class BarFinding(NamedTuple):
    """A check of some bars in service, and where it was made."""

    check: Check
    point: int  # of the rods
    chord: Chord | None = None


@dataclass(frozen=True, eq=False)
class InService:
    """One service combination."""

    setting: FieldSetting
    combination: str
    short_term: Solved
    long_term: Solved
    cracking_shares: Array  # at each point of the concrete: the load that first cracks it, over this one

    @cached_property
    def cracks(self) -> Cracks:
        return Cracks(self.setting, *self.long_term)

    @cached_property
    def _points_of_marks(self) -> dict[Subject, Array]:
        """The points in tension of each mark."""
        model = self.setting.model
        lines = defaultdict(list)
        for line in range(len(model.bars.ends)):
            lines[subject_of(model.bars, line)].append(line)
        is_pulled = self.cracks.stresses > 0
        points = {mark: np.flatnonzero(np.isin(model.rods.lines, own) & is_pulled) for mark, own in lines.items()}
        return {mark: own for mark, own in points.items() if len(own)}

    @cached_property
    def _chords(self) -> dict[int, Chord]:
        """The sections of each mark's chords that may govern: by its stress, and by its cracks."""
        cracks = self.cracks
        chords: dict[int, Chord] = {}
        for points in self._points_of_marks.values():
            points = points[cracks.is_in_a_chord[points]]
            for values in (cracks.stresses, cracks.widths) if len(points) else ():
                point = int(points[values[points].argmax()])
                chords[point] = chords.get(point) or cracks.chord_at(point)
        return chords

    @cached_property
    def _widths_by_code(self) -> dict[int, Cited]:
        """At those sections of the chords that are cracked."""
        model = self.setting.model
        widths = {}
        for point, chord in self._chords.items():
            zone = chord.zone
            if model.bars.is_plain[model.rods.lines[point]]:  # k1 is twice that of ribbed bars
                zone = replace(zone, diameter=2 * zone.diameter)
            share = float(self.cracking_shares[3 * model.rods.elements[point]])
            width = self.setting.code.service.crack_width(zone, chord.stress, share)
            if width and self.cracks.is_cracked[point]:
                formula = Formula("{width}; σs = {stress:.0f}", width=width.formula, stress=STRESS.number(chord.stress))
                widths[point] = replace(width, formula=formula)
        return widths

    @cached_property
    def widths(self) -> Array:
        """At each point of the rods. Those of a chord are raised along it, to what its code gives at its worst."""
        lines = self.setting.model.rods.lines
        own = self.cracks.widths
        widths = own.copy()
        for point, by_code in self._widths_by_code.items():
            is_on_line = lines == lines[point]
            raised = np.minimum(own[is_on_line] / max(own[point], 1e-9), 1) * by_code.value
            widths[is_on_line] = np.maximum(widths[is_on_line], raised)
        return widths

    def findings(self) -> Iterator[BarFinding]:
        """For each mark. The codes limit cracks only under some kinds of combination."""
        job = self.setting.job
        controls_cracks = self.combination in combinations_of_kind(
            job, self.setting.code.service.crack_combination(job)
        )
        for mark, points in self._points_of_marks.items():
            yield self._stress(mark, points)
            if controls_cracks:
                yield from self._crack_widths(mark, points)
                yield from self._bar_spacings(mark, points)

    def _finding(
        self, kind: CheckType, mark: Subject, demand: float, limit: Cited, point: int, working: Text
    ) -> BarFinding:
        at = tuple(self.setting.model.rods.points[point].round(1).tolist())
        working = joined("; ", (Message("near {place}", place=position(at)), working))
        check = replace(kind.at_most(mark, demand, limit, self.combination, working), at=at)
        return BarFinding(check, point, self._chords.get(point))

    def _stress(self, mark: Subject, points: Array) -> BarFinding:
        model = self.setting.model
        point = int(points[self.cracks.stresses[points].argmax()])
        code = model.bars.legs.code_of(model.bars.first_legs[model.rods.lines[point]])
        limit = code.service.max_steel_stress(bool(self.cracks.is_cracked[point]))
        return self._finding(STEEL_STRESS_IN_SERVICE, mark, self.cracks.stresses[point], limit, point, limit.formula)

    def _crack_widths(self, mark: Subject, points: Array) -> Iterator[BarFinding]:
        rules = self.setting.code.service
        limit = rules.max_crack_width(self.setting.job)
        if limit is None:
            return
        widest = int(points[self.cracks.widths[points].argmax()])
        widths = [(widest, self.cracks.width_at(widest))]
        widths += [(point, width) for point, width in self._widths_by_code.items() if point in points]
        point, width = max(widths, key=lambda each: each[1].value)
        if not self.cracks.is_cracked[points].any():
            strength = rules.cracking_stress()
            width = Cited(
                0.0, strength.clause, Message("the concrete stays uncracked; {strength}", strength=strength.formula)
            )
        limit = replace(limit, clause=joined("; ", (width.clause, limit.clause)))
        yield self._finding(
            TIE_CRACK_WIDTH, mark, width.value, limit, point, joined("; ", (width.formula, limit.formula))
        )

    def _bar_spacings(self, mark: Subject, points: Array) -> Iterator[BarFinding]:
        """A rule of spacing is for the bars nearest the face, which need not be the main ones."""
        job = self.setting.job
        rules = self.setting.code.service
        for point in self._chords.keys() & set(points.tolist()):
            chord = self._chords[point]
            found = []
            for zone in (chord.zone, *chord.layers):
                if limit := rules.max_spacing_in(job, zone, chord.stress, bool(self.cracks.is_cracked[point])):
                    found.append(self._finding(CRACK_CONTROL_SPACING, mark, zone.spacing, limit, point, limit.formula))
            yield from [finding for finding in found if finding.check.passed][:1] or found[:1]

    def deflection_checks(self) -> Iterator[Check]:
        job = self.setting.job
        if self.combination in combinations_of_kind(job, QUASI_PERMANENT):
            long_term, short_term = deflections_of(*self.long_term), deflections_of(*self.short_term)
            yield deflection_check(job, long_term, short_term, self.combination)

    @cached_property
    def figures(self) -> ServiceFigures:
        return ServiceFigures(
            crack_width=float(self.widths.max(initial=0)),
            deflection=deflections_of(*self.long_term).greatest,
            short_term_deflection=deflections_of(*self.short_term).greatest,
            steel_stress=float(self.cracks.stresses.max(initial=0)),
            concrete_stress=greatest_compression(*self.short_term),
        )

    @property
    def picture(self) -> FieldPicture:
        return picture_of(*self.long_term, self.combination, self.cracks.drawn(self.widths))


def greatest_compression(field: Field, state: State) -> float:
    """At a corner of the elements, as the mean of those that meet there."""
    at_points = field.compression(state, field.stresses(state)).reshape(-1, 3)
    at_corners = 2 * at_points - at_points.mean(axis=1, keepdims=True)
    corners = field.model.continuum.mesh.elements[:, :3].ravel()
    return float((np.bincount(corners, at_corners.ravel()) / np.maximum(np.bincount(corners), 1)).max())


def states_in_service(setting: FieldSetting) -> dict[str, InService | None]:
    """For each service combination; None for one in which the field does not converge."""
    job = setting.job
    if not job.service_combinations:
        return {}
    strength = setting.code.service.cracking_stress().value
    rows = {_key(factors): factors for factors in cracking_combinations(job).values()}
    tensions = {key: _uncracked_tension(setting, factors) for key, factors in rows.items()}
    is_cracked = _near(setting, np.max(list(tensions.values()), axis=0) > strength)

    solved: dict[tuple[object, ...], Solved | None] = {}  # several combinations may have the same loads

    def solution(factors: Mapping[str, float], creep: float, guess: Solved | None) -> Solved | None:
        key = (_key(factors), creep)
        if key not in solved:
            solved[key] = _solved(setting.in_service(factors, creep, is_cracked), guess)
        return solved[key]

    states: dict[str, InService | None] = {}
    short_term = long_term = None
    for name, factors in job.service_combinations.items():
        short_term = solution(factors, 0.0, short_term)
        creep = job.creep * _sustained_share(setting, name, short_term[1]) if short_term else 0.0
        long_term = short_term and solution(factors, creep, long_term or short_term)
        shares = strength / np.maximum(setting.model.continuum.greatest_nearby(tensions[_key(factors)]), strength)
        states[name] = InService(setting, name, short_term, long_term, shares) if short_term and long_term else None
    return states


def _key(factors: Mapping[str, float]) -> frozenset[tuple[str, float]]:
    return frozenset((case, factor) for case, factor in factors.items() if factor)


def no_balance_check(combination: str) -> Check:
    limit = Cited(0.0, SOURCE, Message("it does not converge under this combination"))
    return BALANCE_IN_SERVICE.at_most(subjects.PART, 1.0, limit, combination)


def _solved(field: Field, guess: Solved | None = None) -> Solved | None:
    state = converged(field, guess[1] if guess else replace(field.unloaded, load_factor=1.0))
    return (field, state) if state and field.residual_share(state) <= MAX_RESIDUAL_SHARE else None


def _uncracked_tension(setting: FieldSetting, factors: Mapping[str, float]) -> Array:
    """The principal tension at each point, were the concrete not to crack: the most that its element has."""
    count = len(setting.model.continuum.points)
    solved = _solved(setting.in_service(factors, 0.0, np.zeros(count, bool)))
    if solved is None:
        return np.full(count, np.inf)
    field, state = solved
    at_points = field.stresses(state).concrete.reshape(-1, 3, 3)
    at_corners = 2 * at_points - at_points.mean(axis=1, keepdims=True)
    return np.repeat(principal_stresses(at_corners)[0].max(axis=1), 3)


def _near(setting: FieldSetting, is_overstressed: Array) -> Array:
    """A crack changes the stresses within a depth of it, so all that concrete is taken as cracked."""
    continuum = setting.model.continuum
    if not is_overstressed.any():
        return is_overstressed
    distances, _ = cKDTree(continuum.points[is_overstressed]).query(continuum.mesh.centres)
    return np.asarray(np.repeat(distances, 3) < CRACKED_REACH * continuum.depths)


def _sustained_share(setting: FieldSetting, combination: str, state: State) -> float:
    """Of the work of a combination's loads: that of the quasi-permanent ones, which alone cause creep."""
    job = setting.job
    factors = job.service_combinations[combination]
    lasting = [
        job.service_combinations[name] for name in job.service_kinds if job.service_kind(name) == QUASI_PERMANENT
    ]
    if job.service_kind(combination) in (None, QUASI_PERMANENT):
        return 1.0
    cases = job.cases_taken()
    sustained = {
        case: factor
        if cases[case].is_always_on
        else min(factor, max((each.get(case, 0.0) for each in lasting), default=factor))
        for case, factor in factors.items()
        if case in cases
    }
    of_sustained, of_all = (setting.loading(each).forces(1.0) @ state.displacements for each in (sustained, factors))
    return float(np.clip(float(of_sustained) / max(float(of_all), 1e-9), 0, 1))
