"""What each command does, for scripts too. Each is one undo step, and changes nothing if it raises.

Numbers are in mm, kN, kN·m and MPa, as in job files.
"""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from stmworkbench.document import block_truss, existing, settings, tasks, templates
from stmworkbench.document.actions import block as block_actions
from stmworkbench.document.actions import frame as frame_actions
from stmworkbench.document.actions.plane import place_for, require_a_value, set_load, set_support, set_yielding
from stmworkbench.document.bars import standards as office_standards
from stmworkbench.document.bars.groups import new_group, regrouping
from stmworkbench.document.editing import undo_step
from stmworkbench.document.from_job import add_job
from stmworkbench.document.members import restated, state_members
from stmworkbench.document.model_sketch import add_model_sketch
from stmworkbench.document.objects import (
    CUT,
    LINE_LOAD,
    POINT_LOAD,
    Assessment,
    Bars,
    Load,
    MemberLoad,
    Model,
    Support,
    child,
    children,
    require_analysis,
    require_block,
    require_frame,
    require_plane,
    require_truss,
)
from stmworkbench.document.results import pages
from stmworkbench.document.results.saved import saved_result
from stmworkbench.document.results.solid_bars import write_rebars
from stmworkbench.document.results.writing import write_checks, write_reinforcement
from stmworkbench.document.solids.block import bodies_of
from stmworkbench.document.solids.column import column_axes
from stmworkbench.document.solids.frame.reading import members_in, readings_of
from stmworkbench.document.solids.plane import planes_of
from stmworkbench.document.status import current_assessment, current_data, current_design
from stmworkbench.document.stored import json_objects
from stmworkbench.document.to_job import job_of, named_job, plane_of
from stmworkbench.formats.jobs import frame_fields
from stmworkbench.formats.jobs.group_fields import GROUP_EDIT, PLACE, read_arguments
from stmworkbench.formats.jobs.job_file import job_to_dict, read_job
from stmworkbench.formats.jobs.standards_fields import office_record, read_office, standards_file
from stmworkbench.formats.jobs.values import POINT, number
from stmworkbench.formats.tables import combinations as combination_table
from stmworkbench.model.cage.bar_groups import BarGroup, groups_of
from stmworkbench.model.cage.group_edits import bars_of_group, copied, locked, require_new_name, with_edit
from stmworkbench.model.detailing_options import GroupEdit
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.results import Design
from stmworkbench.output.files import output_files, write_dxf, write_files
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.names import SELF_WEIGHT
from stmworkbench.text.units import BED_MODULUS, FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, SPRING_STIFFNESS, Dimension

__all__ = [
    "add_bars",
    "add_column",
    "add_group",
    "add_load",
    "add_piles",
    "add_rebars",
    "add_sheet",
    "add_support",
    "add_template",
    "alternatives",
    "assess",
    "bar_groups",
    "check",
    "compare_codes",
    "copy_group",
    "design",
    "edit_model",
    "elastic_field",
    "export_assessment",
    "export_dxf",
    "export_files",
    "export_job",
    "export_standards",
    "fix_force",
    "generate",
    "import_job",
    "lock_group",
    "lock_tie",
    "new_analysis",
    "new_block",
    "new_column",
    "read_combinations",
    "read_piles",
    "reinforce",
    "reset_bars",
    "set_bars",
    "set_case_kinds",
    "set_combinations",
    "set_detailing",
    "set_exposure",
    "set_group",
    "set_member",
    "set_service_combinations",
    "set_standards",
    "set_strut_class",
    "set_truss",
    "use_alternative",
]


def _recompute_solid(solid: Any) -> None:
    """An edit counts even if nobody has recomputed. A missing solid is refused as it is read."""
    if solid is not None:
        solid.Document.recompute()


def _chosen_axes(readings: Sequence[tuple[Any, Any]], choice: int, argument: str, solid: Any) -> Any:
    """The axes of one of the ways in which a solid can be read."""
    if choice not in range(len(readings)):
        refusal = Message("{argument}: it must be from 0 to {last} for '{label}'.")
        raise InputError(refusal.filled(argument=argument, last=len(readings) - 1, label=solid.Label))
    axes, _ = readings[choice]
    return axes


def new_analysis(
    solid: Any,
    *,
    code: str = "EC2-2004",
    fck: float = 30,
    fyk: float = 500,
    cover: float = 30,
    combinations: Any = "",
    unit_weight: float = 0,
    plane: int = 0,
    portion: Sequence[Any] | None = None,
    annex: Any = "",
    bar_sizes: str = "metric",
    members: Any = None,
    count_flanges: bool = False,
    exposure: str = "",
) -> Any:
    """The analysis of a plane part. `plane` counts the planes that the solid can be read in, from the thinnest."""
    _recompute_solid(solid)
    axes = _chosen_axes(planes_of(solid), plane, "plane", solid)
    with undo_step(solid.Document, Message("New analysis")):
        analysis = settings.create_analysis(solid, axes)
        settings.set_materials(analysis, code, fck, fyk, cover)
        settings.set_exposure(analysis, exposure)
        settings.set_variant(analysis, annex, bar_sizes)
        settings.set_weight(analysis, unit_weight)
        settings.set_factors(analysis, combinations)
        settings.set_portion(analysis, portion)
        settings.set_members(analysis, members, count_flanges)
    return analysis


def new_column(
    solid: Any,
    *,
    code: str = "EC2-2004",
    fck: float = 30,
    fyk: float = 500,
    cover: float = 30,
    buckling_factor: float = 1,
    exposure: str = "",
    **fields: Any,
) -> Any:
    """The analysis of a box or a cylinder as a column. `fields` are those of a job's `column`, less its sizes."""
    _recompute_solid(solid)
    axes = column_axes(solid)
    with undo_step(solid.Document, Message("Column")):
        analysis = settings.create_analysis(solid, axes)
        settings.set_materials(analysis, code, fck, fyk, cover)
        settings.set_exposure(analysis, exposure)
        settings.set_column(analysis, fields, buckling_factor)
    return analysis


def new_block(
    solid: Any,
    *,
    code: str = "EC2-2004",
    fck: float = 30,
    fyk: float = 500,
    cover: float = 50,
    combinations: Any = "",
    unit_weight: float = 0,
    up: int = 0,
    on_base: bool = False,
    embedment: float = 0,
    soil: dict[str, Any] | None = None,
    tie_beam: str = "",
    annex: Any = "",
    bar_sizes: str = "metric",
    exposure: str = "",
) -> Any:
    """The analysis of a pile cap, a footing or a block. `up` counts the solid's ways up, from the most upright."""
    _recompute_solid(solid)
    axes = _chosen_axes(bodies_of(solid), up, "up", solid)
    with undo_step(solid.Document, Message("New analysis")):
        analysis = settings.create_analysis(solid, axes)
        settings.set_footing(analysis, on_base, embedment, soil, tie_beam)
        settings.set_materials(analysis, code, fck, fyk, cover)
        settings.set_exposure(analysis, exposure)
        settings.set_variant(analysis, annex, bar_sizes)
        settings.set_weight(analysis, unit_weight)
        settings.set_factors(analysis, combinations)
    return analysis


def new_members(
    solid: Any,
    *,
    code: str = "EC2-2004",
    fck: float = 30,
    fyk: float = 500,
    cover: float = 30,
    combinations: Any = "",
    unit_weight: float = 0,
    up: int = 0,
    annex: Any = "",
    bar_sizes: str = "metric",
    exposure: str = "",
) -> Any:
    """The analysis of a solid as whole members. With `up` 1, a column that lies in its mould is stood up."""
    _recompute_solid(solid)
    axes = _chosen_axes(readings_of(solid), up, "up", solid)
    with undo_step(solid.Document, Message("New analysis")):
        analysis = settings.create_analysis(solid, axes)
        analysis.IsFrame = True
        settings.set_materials(analysis, code, fck, fyk, cover)
        settings.set_exposure(analysis, exposure)
        settings.set_variant(analysis, annex, bar_sizes)
        settings.set_weight(analysis, unit_weight)
        settings.set_factors(analysis, combinations)
    return analysis


def add_member_support(analysis: Any, name: str, **fields: Any) -> Any:
    """On whole members. `fields` are those of a support in their job file."""
    return _add_to_members(analysis, read_arguments(frame_fields.SUPPORT, name=name, **fields), Message("Support"))


def add_member_load(analysis: Any, name: str, **fields: Any) -> Any:
    """On whole members. `fields` are those of a load in their job file; `start` and `end` stand for from and to."""
    named = {{"start": "from", "end": "to"}.get(key, key): value for key, value in fields.items()}
    return _add_to_members(analysis, read_arguments(frame_fields.LOAD, name=name, **named), Message("Load"))


def _add_to_members(analysis: Any, action: frame_actions.Action, title: Message) -> Any:
    require_frame(analysis)
    frame_actions.seated(members_in(analysis), action)
    with undo_step(analysis.Document, title):
        return frame_actions.set_action(analysis, None, action)


def add_piles(
    analysis: Any,
    element: Any = None,
    *,
    at: Sequence[float] | None = None,
    diameter: float | None = None,
    sides: Sequence[float] | None = None,
) -> list[Any]:
    """One on a face, or at a place; or one for each piece of a solid that touches the soffit."""
    require_block(analysis)
    seats = block_actions.seats_for(analysis, element, is_pile=True, at=at, diameter=diameter, sides=sides)
    with undo_step(analysis.Document, Message("Piles")):
        return block_actions.add_piles(analysis, seats)


def read_piles(analysis: Any, path: str | Path, *, in_world: bool = False) -> list[Any]:
    """From a table, in place of those that it has."""
    seats = block_actions.table_seats(analysis, path, in_world)
    with undo_step(analysis.Document, Message("Piles")):
        return block_actions.set_piles(analysis, seats)


def add_column(
    analysis: Any,
    element: Any = None,
    *,
    forces: Mapping[str, Mapping[str, float]],
    at: Sequence[float] | None = None,
    diameter: float | None = None,
    sides: Sequence[float] | None = None,
    plate: bool = False,
    bars: Mapping[str, Any] | None = None,
    name: str = "",
) -> Any:
    """A column or a plate on a block."""
    require_block(analysis)
    seats = block_actions.seats_for(analysis, element, is_pile=False, at=at, diameter=diameter, sides=sides)
    if len(seats) != 1:
        raise InputError(Message("'{label}' must stand on the block in one place.", label=element.Label))
    with undo_step(analysis.Document, Message("Column")):
        return block_actions.set_column(analysis, None, replace(seats[0], name=name), forces, plate, bars)


def set_truss(
    analysis: Any, nodes: Mapping[str, Sequence[float]] | None, members: Sequence[Sequence[str]] = ()
) -> None:
    """A block's own model, in place of generation. With None, models are generated again."""
    require_block(analysis)
    with undo_step(analysis.Document, Message("Edit model")):
        block_truss.set_truss(analysis, nodes, members)


def add_template(document: Any, name: str, /, **values: Any) -> Any:
    """A new parametric solid, and an analysis of it."""
    return templates.add_template(document, name, values)


def add_support(
    analysis: Any,
    element: Any,
    *,
    fix: str = "y",
    position: float | None = None,
    length: float | None = None,
    origin: str = "start",
    width: float | None = None,
    name: str | None = None,
    anchored: bool = False,
    stiffness: float = 0.0,
    bed_modulus: float = 0.0,
    settlement: float = 0.0,
    case: str = "",
) -> Any:
    require_plane(analysis)
    stiffness = number(stiffness, "stiffness", SPRING_STIFFNESS)
    bed_modulus = number(bed_modulus, "bed_modulus", BED_MODULUS)
    settlement = number(settlement, "settlement", LENGTH)
    is_plate = fix != "cut" and not bed_modulus
    place = place_for(plane_of(analysis), element, is_plate, origin, position, length, width)
    with undo_step(analysis.Document, Message("Support")):
        support = Support.create(analysis.Document, "Support", analysis)
        set_support(analysis, support, place, fix, name)
        support.Anchored = bool(anchored)
        set_yielding(support, stiffness, bed_modulus, settlement, case)
    return support


def add_load(
    analysis: Any,
    element: Any,
    *,
    force: Sequence[float] | None = None,
    per_metre: Sequence[float] | None = None,
    per_metre_end: Sequence[float] | None = None,
    depth: float = 0.0,
    cut: bool = False,
    moment: float = 0.0,
    position: float | None = None,
    length: float | None = None,
    origin: str = "start",
    width: float | None = None,
    case: str = "",
    name: str | None = None,
) -> Any:
    require_plane(analysis)
    if (force is None) == (per_metre is None) or (cut and force is None):
        raise InputError(Message("A load needs either force, or per_metre if it is a line load."))
    if moment and not cut:
        raise InputError(Message("moment: only a load on a cut takes one."))
    if per_metre_end is not None and per_metre is None:
        raise InputError(Message("per_metre_end: only a line load can vary."))
    depth = number(depth, "depth", LENGTH)
    if depth < 0 or (depth and (cut or width or not isinstance(element, str))):
        raise InputError(Message("depth: it must be positive, from a face, and for a load without a cut or a width."))
    at_end = None if per_metre_end is None else _two_numbers(per_metre_end, "per_metre_end", FORCE_PER_LENGTH)
    if force is None:
        kind = LINE_LOAD
        components = _two_numbers(per_metre, "per_metre", FORCE_PER_LENGTH)
    else:
        kind = CUT if cut else POINT_LOAD
        components = _two_numbers(force, "force", FORCE)
    values = [*components, number(moment, "moment", MOMENT)]
    is_plate = kind == POINT_LOAD
    place = place_for(plane_of(analysis), element, is_plate, origin, position, length, width)
    with undo_step(analysis.Document, Message("Load")):
        load = Load.create(analysis.Document, "Load", analysis)
        set_load(analysis, load, replace(place, depth=depth), kind, values, case, name, at_end)
        require_a_value(load)
    return load


def _two_numbers(pair: Any, argument: str, dimension: Dimension) -> list[float]:
    if not isinstance(pair, list | tuple) or len(pair) != 2:
        raise InputError(Message("{where}: expected two numbers (x, y).", where=argument))
    return [number(value, argument, dimension) for value in pair]


def set_combinations(analysis: Any, combinations: Any, cases: Mapping[str, str] | None = None) -> None:
    """`cases` gives loads their case, by label; `self-weight` stands for the self-weight."""
    require_truss(analysis)
    loads = {load.Label: load for load in children(analysis, Load, MemberLoad)}
    with undo_step(analysis.Document, Message("Combinations")):
        settings.set_factors(analysis, combinations)
        for name, case in (cases or {}).items():
            if name == SELF_WEIGHT:
                analysis.SelfWeightCase = str(case)
            elif name in loads:
                loads[name].Case = str(case)
            else:
                refusal = Message("cases: '{label}' has no load '{name}'.")
                raise InputError(refusal.filled(label=analysis.Label, name=str(name)))


def set_case_kinds(analysis: Any, kinds: Mapping[str, Any] | None) -> None:
    """As `cases` in a job file. A case that is not named is taken as its name says."""
    require_truss(analysis)
    with undo_step(analysis.Document, Message("Combinations")):
        settings.set_case_kinds(analysis, kinds)


def set_service_combinations(analysis: Any, combinations: Any, kinds: Mapping[str, str] | None = None) -> None:
    """With none, "usual" makes the code's own."""
    require_truss(analysis)
    with undo_step(analysis.Document, Message("Combinations")):
        settings.set_service_factors(analysis, combinations, kinds)


def set_exposure(analysis: Any, exposure: str) -> None:
    """One of the code's classes, or empty for none."""
    require_analysis(analysis)
    with undo_step(analysis.Document, Message("Edit analysis")):
        settings.set_exposure(analysis, exposure)


def read_combinations(analysis: Any, path: str | Path) -> None:
    """From a table, in place of those that it has."""
    require_truss(analysis)
    ultimate, in_service = combination_table.read_combinations(path, settings.cases_of(analysis))
    with undo_step(analysis.Document, Message("Combinations")):
        settings.set_factors(analysis, ultimate)
        if in_service:
            settings.set_service_factors(analysis, in_service)


def design(analysis: Any) -> Any:
    """The whole chain: elastic field, model, checks and reinforcement."""
    return tasks.generation(analysis, Message("Design"), whole=True).run()


def elastic_field(analysis: Any, combination: str | None = None) -> Any:
    return tasks.field_solving(analysis, combination).run()


def generate(analysis: Any) -> Any:
    """Finds the model, or solves the sketched one. Ties lie on their bars, so bars and checks are worked out too."""
    return tasks.generation(analysis, Message("Generate")).run()


def alternatives(analysis: Any) -> list[Design]:
    return list(tasks.comparison(analysis).run())


def compare_codes(analysis: Any) -> dict[str, Design | str]:
    """For each code its design, or why it cannot be used, in English."""
    outcomes = tasks.code_comparison(analysis).run()
    return {code: outcome if isinstance(outcome, Design) else str(outcome) for code, outcome in outcomes.items()}


def set_member(
    analysis: Any,
    at: Sequence[float],
    kind: str | None,
    unbraced_length: float | None = None,
    effective_length: float | None = None,
) -> None:
    """Overrules the member that holds a point. With no kind, it is again as it is recognised."""
    stated = json_objects(analysis, "Members")
    point = POINT.read(list(at), "at")
    state_members(analysis, restated(analysis, stated, point, kind, unbraced_length, effective_length))


def set_strut_class(analysis: Any, member: str, strut_class: str | None) -> Any:
    """From now on, for the strut through that one's middle. None leaves it to what crosses the strut."""
    return tasks.classing(analysis, member, strut_class).run()


def use_alternative(analysis: Any, alternative: Design) -> Any:
    return tasks.choose(analysis, alternative)


def lock_tie(analysis: Any, member: str, force: float | None = None) -> Any:
    """From now on, generated models have this tie, with at least `force`: by default, what it carries."""
    return tasks.locking(analysis, member, force).run()


def edit_model(analysis: Any) -> Any:
    """The sketch that takes the place of generation. It starts as the last model, or empty if there is none."""
    require_plane(analysis)
    if not analysis.ModelSketch:
        job = cast(PlaneJob, job_of(analysis))
        model = child(analysis, Model)
        truss = saved_result(model).design.truss if model else None
        with undo_step(analysis.Document, Message("Edit model")):
            add_model_sketch(analysis, job, truss, plane_of(analysis).placement)
    return analysis.ModelSketch


def fix_force(analysis: Any, member: str, force: float, combination: str | None = None) -> Any:
    """Sets a force in a redundant sketched model, and solves it again."""
    return tasks.fixing(analysis, member, force, combination).run()


def check(analysis: Any) -> Any:
    result = current_design(analysis)
    with undo_step(analysis.Document, Message("Check")):
        return write_checks(analysis, result)


def reinforce(analysis: Any) -> Any:
    result = current_design(analysis)
    with undo_step(analysis.Document, Message("Reinforce")):
        return write_reinforcement(analysis, result)


def set_bars(
    analysis: Any,
    member: str,
    *,
    diameter: float | str | None = None,
    count: int | None = None,
    layers: int | None = None,
    spacing: float | None = None,
    ends: Sequence[str] | None = None,
) -> Any:
    """For a tie and those in line with it. With nothing given, their bars are chosen again."""
    bars = {"diameter": diameter, "count": count, "layers": layers, "spacing": spacing, "ends": ends}
    return tasks.editing(analysis, member, bars).run()


def set_detailing(
    analysis: Any,
    *,
    diameters: Sequence[float | str] = (),
    stock_length: float | None = None,
    mesh: Mapping[str, Any] | None = None,
) -> Any:
    return tasks.editing(analysis, None, {}, diameters=diameters, stock_length=stock_length, mesh=mesh).run()


def set_standards(analysis: Any, standards: str | Path | Mapping[str, Any] | None) -> None:
    """From a standards file, or its fields. None gives the usual ones. The analysis keeps its own copy."""
    require_analysis(analysis)
    if isinstance(standards, str | Path):
        office = read_office(standards, analysis.BarSizes)
    else:
        office = read_arguments(office_record(analysis.BarSizes), **(standards or {}))
    with undo_step(analysis.Document, Message("Office standards")):
        office_standards.set_standards(analysis, office)


def export_standards(analysis: Any, path: str | Path) -> None:
    require_analysis(analysis)
    content = standards_file(office_standards.standards_of(analysis), analysis.BarSizes)
    write_files(Path(path).parent, {Path(path).name: content})


def bar_groups(analysis: Any) -> dict[str, BarGroup]:
    """Those of its current design, by name."""
    return groups_of(current_design(analysis).cage.bars)


def set_group(analysis: Any, group: str, **fields: Any) -> Any:
    """`fields` are as in a job file, and replace any earlier edit. With none, the group is left to Design again."""
    result = current_design(analysis)
    edit = read_arguments(GROUP_EDIT, group=group, **fields)
    if not edit.bars and all(earlier.group != edit.group for earlier in result.job.detailing.groups):
        bars_of_group(result.cage, edit.group)  # refuses a name that is not there
    return _design_with(analysis, result, edit)


def lock_group(analysis: Any, group: str) -> Any:
    """From now on its bars stay as they are, and Design works round them."""
    result = current_design(analysis)
    return _design_with(analysis, result, locked(result.cage, group))


def add_group(analysis: Any, group: str, shape: str, **fields: Any) -> Any:
    """More straight bars, U-bars or closed links."""
    result = current_design(analysis)
    require_new_name(group, result.cage, result.job.detailing.groups)
    return _design_with(analysis, result, new_group(result.job, group=group, shape=shape, **fields))


def copy_group(analysis: Any, group: str, original: str, offset: Sequence[float]) -> Any:
    """A new group that is a shifted copy of another."""
    result = current_design(analysis)
    require_new_name(group, result.cage, result.job.detailing.groups)
    shift = PLACE.read(list(offset), "offset")
    return _design_with(analysis, result, copied(group.strip(), locked(result.cage, original), shift))


def reset_bars(analysis: Any) -> Any:
    """Removes every edit of a group, a tie or the mesh. The standards stay."""
    current_design(analysis)
    return regrouping(analysis, (), keeps_other_edits=False).run()


def _design_with(analysis: Any, result: Design, edit: GroupEdit) -> Any:
    return regrouping(analysis, with_edit(result.job.detailing.groups, edit)).run()


def add_rebars(analysis: Any) -> Any:
    result = current_design(analysis)
    with undo_step(analysis.Document, Message("Rebar objects")):
        return write_rebars(analysis, result)


def add_sheet(analysis: Any, language: str = "en", **setup: Any) -> Any:
    """A TechDraw page, which is returned, and a spreadsheet. `setup` changes the `sheet` of the job."""
    current_design(analysis)
    with undo_step(analysis.Document, Message("Sheet")):
        if setup:
            settings.set_sheet(analysis, setup)
        return pages.add_sheet(analysis, language)


def add_bars(
    analysis: Any,
    source: Any,
    *,
    layer: str = "",
    count: int = 1,
    diameter: float = 0,
    anchored: bool = False,
    fyk: float = 0,
    loss: float = 0,
) -> Any:
    """Steel that the part has, along the lines of an object, or of a layer of a DXF file."""
    require_truss(analysis)
    analysis.Document.recompute()
    with undo_step(analysis.Document, Message("Existing bars")):
        if isinstance(source, str | Path):
            source = existing.add_layer(analysis, source, layer)
        return existing.add_bars(analysis, source, count, diameter, anchored, fyk, loss)


def assess(
    analysis: Any,
    *,
    strengths: str | None = None,
    fck: float | None = None,
    fyk: float | None = None,
    section_loss: float | None = None,
    bars: Sequence[Any] | None = None,
    mesh: Mapping[str, Any] | None = None,
    rebars: bool | None = None,
    design: bool | None = None,
    plain_bars: bool | None = None,
) -> Any:
    """What is not named stays as it was set before."""
    properties = existing.settings(
        strengths=strengths,
        fck=fck,
        fyk=fyk,
        section_loss=section_loss,
        bars=bars,
        mesh=mesh,
        rebars=rebars,
        design=design,
        plain_bars=plain_bars,
    )
    return tasks.assessment(analysis, **properties).run()


def strengthen(analysis: Any) -> Any:
    """Its assessment, with the steel that would bring it to 1.0."""
    return tasks.strengthening(analysis).run()


def push_to_failure(analysis: Any) -> Any:
    """Its design, with the load at which the stress field fails."""
    return tasks.push_to_failure(analysis).run()


def export_assessment(analysis: Any, folder: str | Path, language: str = "en") -> None:
    write_files(Path(folder), output_files(current_assessment(analysis), None, language))


def export_files(analysis: Any, folder: str | Path, language: str = "en") -> None:
    result = current_design(analysis)
    write_files(Path(folder), output_files(result, tasks.picture_of(result), language))


def export_dxf(analysis: Any, path: str | Path, language: str = "en") -> None:
    write_dxf(current_design(analysis), path, language)


def import_job(document: Any, path: str | Path) -> Any:
    """A new solid, and an analysis of it."""
    return add_job(document, read_job(path))


def export_job(analysis: Any, path: str | Path) -> None:
    """With the steel that it has, if it has been given or assessed with any but that of its design."""
    job = named_job(analysis, current_data(analysis))
    if child(analysis, Assessment) or child(analysis, Bars) or analysis.ExistingBars or analysis.ExistingMesh:
        assessed = named_job(analysis, existing.assessed_data(analysis))
        if assessed.existing.has_steel:
            job = assessed
    text = json.dumps(job_to_dict(job), ensure_ascii=False, indent=1)
    write_files(Path(path).parent, {Path(path).name: text.encode()})
