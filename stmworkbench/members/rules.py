"""Applies the rules of each corbel and dapped end that the part has, or is said to have."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ..codes.base import Code
from ..model.checks import Check, Cited
from ..model.errors import InputError
from ..model.job import Job, Member
from ..model.rules import LinkDemand, PlaneDemand, Rules, Table, TieDemand
from ..model.truss import Truss
from ..model.vectors import Array, crossings
from . import corbels, dapped_ends, shapes
from .corbels import Corbel, Finding, Limit
from .shapes import Bracket

Worst = dict[str, tuple[Cited, str]]  # for each title, the greatest area and its combination
FINDERS = {"corbel": shapes.corbels, "dapped-end": shapes.dapped_ends}


def rules_for(job: Job, code: Code, truss: Truss) -> Rules:
    rules, done = Rules(), set()
    for member in [Member(kind) for kind in FINDERS] if job.members is None else job.members:
        for bracket in _brackets(job, truss, member):
            if (place := (member.kind, *bracket.top.round())) not in done:
                done.add(place)
                found = (_corbel if member.kind == "corbel" else _dapped_end)(job, code, truss, bracket, member)
                rules += _if_they_fit(found) if job.members is None else found
    for bracket in shapes.dapped_ends(job, truss) if not job.members and job.code != "PN-02" else ():
        text = f"Rules for the dapped end at '{bracket.plate.source}'. Only PN-02 has any; name it to apply them."
        rules += Rules(left_out=(text,))
    return rules


def applied_rules(rules: Rules, code: Code, truss: Truss) -> list[Table]:
    """What the rules ask of each tie, beside what the truss does."""
    stress = code.tie_stress().value
    rows = tuple(
        (
            demand.subject,
            demand.title,
            f"{demand.area.value:.0f}",
            f"{truss.tension[demand.tie] / stress:.0f}",
            demand.area.clause,
        )
        for demand in rules.ties
        if demand.tie is not None
    )
    demands: list[LinkDemand | PlaneDemand] = [*rules.links, *rules.planes]
    rows += tuple((links.subject, links.title, f"{links.area.value:.0f}", "", links.area.clause) for links in demands)
    note = "\n".join([*rules.applied, "The greater area governs."])
    return [
        Table(
            "Rules for members", ("Subject", "Check", "By the rule (mm²)", "By the truss (mm²)", "Clause"), rows, note
        )
    ] * bool(rules.applied or rules.planes)


def _if_they_fit(rules: Rules) -> Rules:
    """A member that nobody has named is left to the truss if its proportions are not those that the rules assume."""
    for check in (check for check in rules.checks if not (check.passed or check.is_of_strength)):
        return Rules(
            left_out=(
                f"The rules for {check.subject}, whose proportions are outside them: {check.title} ({check.clause}).",
            )
        )
    return rules


def _brackets(job: Job, truss: Truss, member: Member) -> list[Bracket]:
    if member.kind not in FINDERS:
        return []
    found = [bracket for bracket in FINDERS[member.kind](job, truss) if member.at in (None, bracket.plate.source)]
    if job.members is None:
        return [bracket for bracket in found if _is_clear(member.kind, bracket, job)]
    if not found:
        place = f"'{member.at}'" if member.at else "any plate"
        raise InputError(f"members: the outline has no {member.kind} at {place}. Its load must be on a plate.")
    return found


def _is_clear(kind: str, bracket: Bracket, job: Job) -> bool:
    arm = (bracket.plate.stretch.centre - bracket.top) @ bracket.out
    if kind == "corbel":
        return bool(arm <= bracket.depth and bracket.reach <= 1.5 * bracket.depth and job.code in corbels.RULES)
    is_nib = bracket.reach <= bracket.depth + 1 and 0.3 <= bracket.depth / bracket.whole_depth <= 0.7
    return is_nib and job.code == "PN-02"


def _sorted(
    subject: str, found: Iterable[tuple[str, str, Iterable[Finding]]], slack: float
) -> tuple[Worst, list[Check]]:
    """`found` holds each combination's name, numbers and findings. `slack` is the depth less the effective depth."""
    worst: Worst = {}
    checks = []
    for combination, numbers, findings in found:
        for finding in findings:
            if isinstance(finding, Limit):
                limit, depth = finding.capacity, 10 * math.ceil((finding.least_depth + slack) / 10)
                working = limit.formula + f"; the least depth for this is {depth} mm" * bool(finding.least_depth)
                demand, capacity = round(finding.demand, 3), round(limit.value, 3)
                checks.append(
                    Check(subject, finding.title, limit.clause, combination, demand, capacity, finding.unit, working)
                )
            elif finding[0] not in worst or finding[1].value > worst[finding[0]][0].value:
                worst[finding[0]] = replace(finding[1], formula=f"{finding[1].formula}; {numbers}"), combination
    return worst, checks


def _loaded(truss: Truss, bracket: Bracket) -> Iterator[tuple[int, tuple[float, float, float]]]:
    return (
        (k, actions) for k in range(len(truss.combinations)) if (actions := bracket.actions(k))[0] > truss.negligible
    )


def _crossing(truss: Truss, line: Array, direction: Array, cosines: tuple[float, float]) -> list[int]:
    """The ties across a line at some angles to a direction; the strongest first."""
    crosses, slants = crossings(line[:1], line[1:], truss.starts, truss.ends)[0], np.abs(truss.directions @ direction)
    return sorted(
        (tie for tie in truss.ties if crosses[tie] and cosines[0] < slants[tie] < cosines[1]),
        key=lambda t: -truss.tension[t],
    )


def _corbel(job: Job, code: Code, truss: Truss, b: Bracket, member: Member) -> Rules:
    name, stress, subject = member.rules or job.code, code.tie_stress().value, f"corbel {b.plate.source}"
    if name not in corbels.RULES:
        raise InputError(f"members: this release has no rules of {name} for corbels. Name others in 'rules'.")
    arm, d, slack = (b.plate.stretch.centre - b.top) @ b.out, b.effective_depth, b.depth - b.effective_depth
    outer, under = (job.region.ray(b.at(min(at, b.reach - 1), 1), b.down) + 1 for at in (arm + b.length / 2, arm))
    found = []
    for k, actions in _loaded(truss, b):
        tie = 0.0 if b.tie is None else max(0.0, truss.forces[k, b.tie] / stress)
        corbel = Corbel(
            *actions,
            job.part.thickness,
            b.depth,
            d,
            outer,
            under,
            code.fck,
            code.fyk,
            stress,
            tie,
            not code.is_existing,
        )
        findings = corbels.polish(corbel, True) if b.is_hung else corbels.RULES[name](corbel)
        found.append((truss.combinations[k], corbel.numbers, findings))
    worst, checks = _sorted(subject, found, slack)
    if not worst:
        return Rules()
    is_polish = name == "PN-02" or b.is_hung
    longest = b.depth if is_polish else d
    checks.append(
        Check(subject, "Shear span of the corbel", worst[corbels.MAIN][0].clause, "all", arm, longest, "mm", "aF")
    )
    if is_polish and under < b.depth - arm - 1:
        slope = math.degrees(math.atan((b.depth - under) / arm))
        checks.append(Check(subject, "Slope of the corbel's soffit", corbels.PN, "all", slope, 45, "°", "at most 45°"))
    lowest = slack + 2 * d / 3 if name.startswith(("EHE", "ACI")) else b.depth - job.cover
    middle, beside = min(under, b.depth) / 2, b.length / 2 + slack
    zones = {
        corbels.LEVEL: (np.array([b.at(1, slack + 10), b.at(1, lowest)]), b.out),
        corbels.UPRIGHT: (np.array([b.at(0, middle), b.at(arm - b.length / 2, middle)]), b.down),
        corbels.HANGERS: (np.array([b.at(arm - beside, middle), b.at(arm + beside, middle)]), b.down),
    }
    widest = {corbels.UPRIGHT: min(0.25 * b.depth, 150)} if is_polish else {}
    links = [
        LinkDemand(subject, title, *worst[title], *zones[title], widest.get(title, math.inf))
        for title in zones
        if title in worst
    ]
    ties = [TieDemand(subject, corbels.MAIN, *worst[corbels.MAIN], b.tie, 25 if is_polish else math.inf)]
    if b.is_hung:
        _add_inclined(truss, b, subject, worst, ties, links)
    else:
        edge = b.at(arm + b.length / 2, 0)
        ties[0] = replace(ties[0], tip=b.out, edge=edge, is_straight_to_edge=name.startswith("ACI"))
    kind = "a corbel that is loaded low" if b.is_hung else "a corbel"
    return Rules(tuple(ties), tuple(links), tuple(checks), (f"'{b.plate.source}' bears on {kind}.",))


def _add_inclined(
    truss: Truss, b: Bracket, subject: str, worst: Worst, ties: list[TieDemand], links: list[LinkDemand]
) -> None:
    """Where the truss has no inclined hanger, the stirrups take its half of the force too."""
    line, (area, combination) = (
        np.array([b.at(-b.depth, b.depth / 2), b.at(b.reach, b.depth / 2)]),
        worst[corbels.INCLINED],
    )
    if inclined := _crossing(truss, line, b.down, (0.499, 0.867)):
        slant = abs(truss.directions[inclined[0]] @ b.down)
        ties.append(
            TieDemand(
                subject, corbels.INCLINED, replace(area, value=area.value / 2**0.5 / slant), combination, inclined[0]
            )
        )
    else:
        formula = links[-1].area.formula.replace("0.5 F", "F")
        links[-1] = replace(
            links[-1], area=Cited(2 * links[-1].area.value, area.clause, f"{formula}; with no inclined hangers")
        )


def _dapped_end(job: Job, code: Code, truss: Truss, b: Bracket, member: Member) -> Rules:
    if member.rules not in (None, "PN-02"):
        raise InputError("members: only PN-02 has rules for dapped ends.")
    subject, h, slack = f"dapped end {b.plate.source}", b.whole_depth, b.depth - b.effective_depth
    zone = job.cover + 0.2 * h
    behind, arm = np.array([b.at(0, -10), b.at(-0.5 * h, -10)]), (b.plate.stretch.centre - b.top) @ b.out
    hangers = _crossing(truss, behind, b.down, (0.99, 1.01))
    offsets = [-(truss.starts[tie] - b.top) @ b.out for tie in hangers]
    inclined = _crossing(truss, np.array([b.at(0, -10), b.at(-h, -10)]), b.down, (0.4, 0.92))[:1]
    slope = math.asin(abs(truss.directions[inclined[0]] @ b.down)) if inclined else math.pi / 4
    sizes = job.part.thickness, b.reach, b.depth, b.effective_depth, h, job.fck, code.tie_stress().value
    found, is_small = [], job.bearing_width(b.plate.source) < 0.9 * job.part.thickness
    for k, (force, pull, at) in _loaded(truss, b):
        share = float(np.clip(truss.forces[k, inclined].sum() * math.sin(slope) / force, 0, 1))
        end = dapped_ends.DappedEnd(force, pull, at, min(offsets, default=zone / 2), *sizes, share, slope, is_small)
        found.append((truss.combinations[k], end.numbers, dapped_ends.findings(end)))
    worst, checks = _sorted(subject, found, slack)
    if not worst:
        return Rules()
    lever = 0.9 * (h - slack)
    zones = {
        dapped_ends.HANGERS: (np.array([b.at(0, -10), b.at(-zone, -10)]), b.down),
        dapped_ends.LEVEL: (np.array([b.at(1, slack + 10), b.at(1, b.depth - job.cover)]), b.out),
        dapped_ends.UPRIGHT: (np.array([b.at(0, b.depth / 2), b.at(arm, b.depth / 2)]), b.down),
        dapped_ends.BEAM: (np.array([b.at(-zone, -10), b.at(-zone - lever, -10)]), b.down),
    }
    stop = b.at(-(h - b.effective_depth), 0)
    ties = [TieDemand(subject, dapped_ends.NIB, *worst[dapped_ends.NIB], b.tie, math.inf, 19.5, b.out, stop)]
    ties += [
        TieDemand(subject, dapped_ends.INCLINED, *worst[dapped_ends.INCLINED], tie)
        for tie in inclined
        if dapped_ends.INCLINED in worst
    ]
    ties += [
        TieDemand(subject, dapped_ends.HANGER_TIE, *worst[dapped_ends.HANGERS], hangers[i], may_be_links=True)
        for i in np.argsort(offsets)[:1]
    ]
    links = tuple(LinkDemand(subject, title, *worst[title], *zone) for title, zone in zones.items())
    return Rules(tuple(ties), links, tuple(checks), (f"'{b.plate.source}' bears on a dapped end.",))
