"""Makes an analysis, and sets what belongs to the whole of it. Values are as in a job file."""

import json
from collections.abc import Sequence
from typing import Any

import FreeCAD

from stmworkbench.codes import CODES, code_named
from stmworkbench.codes.base import Code
from stmworkbench.codes.combinations import Factors, service_combinations, ultimate_combinations
from stmworkbench.codes.jacking import JACKING, jacking_stage
from stmworkbench.document.actions.block import column_cases
from stmworkbench.document.editing import naming
from stmworkbench.document.kinds.base import annex_of, has_usual_combinations
from stmworkbench.document.numbers import in_mpa, restore_units
from stmworkbench.document.objects import MEGAPASCAL, PORTIONS, Analysis, Load, MemberLoad, Support, children
from stmworkbench.document.solids.plane import portion_of
from stmworkbench.document.stored import json_object, json_objects, json_text, parsed
from stmworkbench.document.to_job import job_of, plane_of
from stmworkbench.formats.jobs.block_fields import ON_SOIL_ALONE, SOIL, require_valid_embedment
from stmworkbench.formats.jobs.case_fields import CASES, COMBINATIONS, KINDS_OF_SERVICE, OWN_WEIGHT
from stmworkbench.formats.jobs.fields import refusal
from stmworkbench.formats.jobs.grades import concrete_strength, steel_strength
from stmworkbench.formats.jobs.plane_fields import MEMBERS
from stmworkbench.formats.jobs.schemas import ANNEX
from stmworkbench.formats.jobs.sheet_fields import SHEET
from stmworkbench.formats.jobs.tendon_fields import TENDONS
from stmworkbench.formats.jobs.values import MUST_BE_WITHIN, TEXT, Number, OneOf, number
from stmworkbench.model.case_names import cases_taken
from stmworkbench.model.cases import Case
from stmworkbench.model.job import BAR_SIZES, REDUNDANCIES, Job, Tendon
from stmworkbench.model.parts.plane import STYLES
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.names import SELF_WEIGHT
from stmworkbench.text.units import LENGTH, UNIT_WEIGHT

SELF_WEIGHT_CASE = "G"
BUCKLING_FACTOR = Number(within=(0.5, 10), refusal=MUST_BE_WITHIN)  # 0.5 is for both ends fixed


def create_analysis(solid: Any, axes: Any) -> Any:
    analysis = Analysis.create(solid.Document, "Analysis")
    analysis.Solid = solid
    analysis.Axes = FreeCAD.Placement(FreeCAD.Vector(), axes)
    analysis.Aggregate = Job.aggregate
    analysis.SelfWeightCase = SELF_WEIGHT_CASE
    analysis.BucklingFactor = 1.0
    # A list gives an enumeration its choices, and chooses the first.
    analysis.Portion = list(PORTIONS)
    analysis.Code = list(CODES)
    analysis.Style = list(STYLES)
    analysis.Redundancy = list(REDUNDANCIES)
    analysis.BarSizes = list(BAR_SIZES)
    return analysis


def set_materials(analysis: Any, code: str, fck: float, fyk: float, cover: float) -> None:
    fck = concrete_strength(fck, "fck")
    fyk = steel_strength(fyk, "fyk")
    cover = number(cover, "cover", LENGTH)
    code = code_named(code, fck, fyk).name
    if cover <= 0:
        raise InputError(Message("cover: it must be greater than zero."))
    restore_units(analysis)
    analysis.Code = list(CODES)  # a saved document knows only the codes of its time
    analysis.Code = code
    analysis.Cover = cover
    analysis.ConcreteStrength = fck * MEGAPASCAL
    analysis.SteelStrength = fyk * MEGAPASCAL


def set_variant(analysis: Any, annex: Any, bar_sizes: str) -> None:
    """The national parameters and the bar sizes. `annex` is a name, or as in a job file, parsed or not."""
    if bar_sizes not in BAR_SIZES:
        refusal = Message("bar_sizes: '{given}' is not one of '{known}'.")
        raise InputError(refusal.filled(given=str(bar_sizes), known=", ".join(BAR_SIZES)))
    analysis.BarSizes = bar_sizes
    analysis.Annex = annex if isinstance(annex, str) else json.dumps(annex)
    _code(analysis, ANNEX.read(annex_of(analysis), "annex"))  # refuses one that the code does not have


def set_exposure(analysis: Any, exposure: str) -> None:
    classes = CODES[analysis.Code].service_rules.exposure_classes
    analysis.Exposure = OneOf(classes).read(exposure, "exposure") if exposure else ""


def set_members(analysis: Any, members: Any, count_flanges: bool) -> None:
    """None leaves the members to be recognised."""
    if members is None:
        analysis.Members = ""
    else:
        MEMBERS.read(members, "members")
        analysis.Members = json.dumps(members, ensure_ascii=False)
    analysis.CountFlanges = bool(count_flanges)


def set_column(analysis: Any, fields: dict[str, Any], buckling_factor: float) -> None:
    """Makes it the analysis of a column, with these forces and this cage."""
    analysis.BucklingFactor = BUCKLING_FACTOR.read(buckling_factor, "buckling_factor")
    analysis.Column = json.dumps(fields, ensure_ascii=False)
    job_of(analysis)  # refuses fields that make no column


def set_footing(analysis: Any, on_base: bool, embedment: float, soil: Any = None, tie_beam: str = "") -> None:
    """Makes it the analysis of a block: on piles, on more concrete, or on `soil`, which is as in a job file."""
    embedment = number(embedment, "block.embedment", LENGTH)
    require_valid_embedment(embedment, has_piles=not (on_base or soil))
    if soil and on_base:
        raise refusal("soil", ON_SOIL_ALONE)
    analysis.Soil = json.dumps(SOIL.write(SOIL.read(soil, "soil"))) if soil else ""
    analysis.TieBeam = TEXT.read(tie_beam, "block.tie_beam") if tie_beam else ""
    analysis.IsBlock = True
    analysis.OnBase = bool(on_base)
    analysis.Embedment = embedment


def set_weight(analysis: Any, unit_weight: float) -> None:
    """Zero leaves the self-weight out."""
    density = number(unit_weight, "unit_weight", UNIT_WEIGHT)
    if density:
        OWN_WEIGHT.read({"density": density}, "self_weight")
    analysis.UnitWeight = density


def set_portion(analysis: Any, portion: Sequence[Any] | None) -> None:
    """A length of the solid, as its axis, its start and its end; or None for all of it."""
    if portion is None:
        analysis.Portion = PORTIONS[0]
        return
    if len(portion) != 3 or portion[0] not in ("x", "y") or number(portion[1], "portion", LENGTH) < 0:
        raise InputError(Message("portion: expected 'x' or 'y', a start and an end, measured from the solid's end."))
    axis, start, end = portion
    analysis.Portion = PORTIONS[1] if axis == "x" else PORTIONS[2]
    analysis.PortionStart = number(start, "portion", LENGTH)
    analysis.PortionEnd = number(end, "portion", LENGTH)
    plane = plane_of(analysis)
    taken = portion_of(analysis)
    if taken:
        with naming(analysis):  # each of these refuses a length that cannot be taken
            taken.part(plane)
            taken.cuts(plane)


def set_sheet(analysis: Any, changes: dict[str, Any]) -> None:
    """What is not named stays, and an empty text clears its field."""
    setup = json_object(analysis, "Sheet") | changes
    given = {key: value for key, value in setup.items() if value != ""}
    analysis.Sheet = json_text(SHEET.write(SHEET.read(given, "sheet")))


def set_factors(analysis: Any, combinations: Any) -> None:
    """The ultimate combinations: empty, "usual", or as in a job file, parsed or not."""
    analysis.Combinations = combinations if isinstance(combinations, str) else json_text(combinations)
    if not has_usual_combinations(analysis):
        analysis.Combinations = json_text(COMBINATIONS.read(parsed(analysis, "Combinations") or {}, "combinations"))


def set_service_factors(analysis: Any, combinations: Any, kinds: Any = None) -> None:
    """A job's `service_combinations` and `service_kinds`."""
    factors = COMBINATIONS.read(combinations or {}, "service_combinations")
    stated = KINDS_OF_SERVICE.read(kinds or {}, "service_kinds")
    for name in stated:
        if name not in factors:
            raise InputError(Message("service_kinds: there is no service combination '{name}'.", name=name))
    analysis.ServiceCombinations = json_text(factors)
    analysis.ServiceKinds = json_text(stated)


def set_case_kinds(analysis: Any, kinds: Any) -> None:
    """A job's `cases`."""
    stated = CASES.read(kinds or {}, "cases")
    in_use = cases_of(analysis)
    for name in stated:
        if name not in in_use:
            raise InputError(Message("cases: no load has the case '{name}'.", name=name))
    analysis.Cases = json_text(CASES.write(stated))


def cases_of(analysis: Any) -> list[str]:
    """The names of all its load cases, each once."""
    cases = [load.Case for load in children(analysis, Load, MemberLoad)]
    cases += [support.Case for support in children(analysis, Support) if support.Settlement.Value]
    if analysis.UnitWeight:
        cases.append(analysis.SelfWeightCase)
    cases += cases_without_object(analysis)
    return list(dict.fromkeys(case.strip() for case in cases if case.strip()))


def cases_without_object(analysis: Any) -> list[str]:
    """The cases of what has no Load object: the loads that are kept as text, tendons, and the columns on a block."""
    cases = [str(load.get("case") or "") for load in json_objects(analysis, "MoreLoads")]
    cases += [tendon.case or "" for tendon in _tendons(analysis)]
    return cases + column_cases(analysis)


def kinds_taken(analysis: Any, cases: dict[str, str], stated: dict[str, Case]) -> dict[str, Case]:
    """The kind of each case, as a design would take it. `cases` are those of its loads and its self-weight, by name."""
    load_cases = [case for name, case in cases.items() if name != SELF_WEIGHT] + cases_without_object(analysis)
    tendon_cases = [tendon.case for tendon in _tendons(analysis)]
    return cases_taken(load_cases, cases.get(SELF_WEIGHT), tendon_cases, stated)


def usual_factors(analysis: Any, kinds: dict[str, Case]) -> dict[str, Factors]:
    """The code's own ultimate combinations, as a design would write them out."""
    code = _code(analysis)
    combinations = ultimate_combinations(code.actions, kinds)
    ratios = [(tendon.case, code.jacking_factor * tendon.jacking / tendon.force) for tendon in _tendons(analysis)]
    if ratios:
        combinations[JACKING] = jacking_stage(kinds, ratios)
    return combinations


def usual_service_factors(analysis: Any, kinds: dict[str, Case]) -> tuple[dict[str, Factors], dict[str, str]]:
    """The code's own service combinations, and the kind of each."""
    return service_combinations(_code(analysis).actions, kinds)


def _tendons(analysis: Any) -> tuple[Tendon, ...]:
    return TENDONS.read(parsed(analysis, "Tendons") or [], "tendons")


def _code(analysis: Any, annex: str | dict[str, float] | None = None) -> Code:
    return code_named(analysis.Code, in_mpa(analysis.ConcreteStrength), in_mpa(analysis.SteelStrength), annex)
