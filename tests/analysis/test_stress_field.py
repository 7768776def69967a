"""The nonlinear stress field against closed forms. The concrete is C30: fctm = 2.896 and Ecm = 32837 MPa."""

import math
from dataclasses import replace

import numpy as np
import pytest

from stmworkbench.analysis.stress_field import equilibrium
from stmworkbench.analysis.stress_field.capacity import Cause, carried_in_each
from stmworkbench.analysis.stress_field.field import Loading
from stmworkbench.api import job_from_dict
from stmworkbench.assessment.existing.strengths import existing_plane_part
from stmworkbench.assessment.plane.field import field_of
from stmworkbench.checks.field.cracks import Cracks
from stmworkbench.checks.field.service import greatest_compression
from stmworkbench.workflows.design import validated
from tests.support.assessing import TIE
from tests.support.jobs import FYD, beam

ES = 200000
ECM = 32837
FCTM = 2.896


def opinion(job, fineness=1.0):
    return field_of(existing_plane_part(validated(job_from_dict(job))), fineness)


def between_cuts(length, depth, thickness, bars, force=(0, 0), moment=0):
    """A length of a member, which is held at its left end and loaded at its right one."""
    part = {"outline": [[0, 0], [length, 0], [length, depth], [0, depth]], "thickness": thickness}
    support = {"name": "A", "at": [0, depth / 2], "length": depth, "fix": "cut"}
    load = {
        "name": "B",
        "at": [length, depth / 2],
        "length": depth,
        "force": list(force),
        "moment": moment,
        "cut": True,
    }
    lines = [{"from": [0, y], "to": [length, y], "diameter": size, "count": count} for y, size, count in bars]
    return beam(part=part, supports=[support], loads=[load], bars=lines)


def cracked_in_service(setting, creep=0.0):
    return setting.in_service(None, creep, np.ones(len(setting.model.continuum.points), bool))


def solved(field):
    state = equilibrium.converged(field, replace(field.unloaded, load_factor=1.0))
    assert state
    return state


def at_right_end(field, state):
    """The levels of its nodes, and their movements along the member."""
    points = field.model.continuum.mesh.points
    is_at_end = points[:, 0] > points[:, 0].max() - 1e-6
    return points[is_at_end, 1], state.displacements[::2][is_at_end]


@pytest.mark.parametrize("force", [70, 100, 140])
def test_a_tie_is_stiffened_and_cracks_as_the_model_code_says(force):
    """One Ø20 in 140 × 140. εsm is (7.9) of Eurocode 2, and ls,max = c + fctm Ø / (4 τb ρ) with τb = 1.8 fctm."""
    setting = opinion(between_cuts(2000, 140, 140, [(70, 20, 1)], force=(force, 0)) | {"cover": 60}).setting
    field = cracked_in_service(setting)
    state = solved(field)
    ratio = 314.16 / 140**2
    strain = (force * 1e3 / 314.16 - 0.4 * FCTM / ratio * (1 + ES / ECM * ratio)) / ES
    assert at_right_end(field, state)[1].mean() == pytest.approx(2000 * strain, rel=0.03)
    width = 2 * (60 + 20 / (4 * 1.8 * ratio)) * strain
    assert Cracks(setting, field, state).widths[field.model.is_bar] == pytest.approx(width, rel=0.03)


@pytest.mark.parametrize("creep", [0, 2])
def test_a_cracked_beam_has_the_curvature_of_its_cracked_section(creep):
    """4 Ø25 at d = 450 in 300 × 500, under 150 kN·m, without tension stiffening: κ = M / (Ec Icr)."""
    field = cracked_in_service(opinion(between_cuts(3000, 500, 300, [(50, 25, 4)], moment=150)).setting, creep)
    field.steel = replace(field.steel, cracking_stresses=0 * field.steel.cracking_stresses)
    modulus = ECM / (1 + creep)
    area = ES / modulus * 4 * 490.87
    depth = area / 300 * (math.sqrt(1 + 2 * 300 * 450 / area) - 1)
    inertia = 300 * depth**3 / 3 + area * (450 - depth) ** 2
    rotation = -np.polyfit(*at_right_end(field, solved(field)), 1)[0]
    assert greatest_compression(field, solved(field)) == pytest.approx(150e6 * depth / inertia, rel=0.1)
    assert rotation / 3000 == pytest.approx(150e6 / (modulus * inertia), rel=0.03)


@pytest.mark.parametrize(("size", "count"), [(16, 3), (25, 3)])
def test_a_beam_fails_at_the_moment_of_its_section(size, count):
    """M = As fyd (d - As fyd / (2 b fcd))"""
    carried = opinion(between_cuts(3000, 500, 300, [(50, size, count)], moment=100)).carried
    pull = count * math.pi * size**2 / 4 * FYD
    assert 100e6 * carried.load_factor == pytest.approx(pull * (450 - pull / (2 * 300 * 20)), rel=0.04)
    assert carried.ending.cause is Cause.YIELD


def panel_in_shear(ratio_x, ratio_y):
    """1000 × 1000 × 100, with 1 MPa of shear on each edge. Its supports take nothing."""
    strips = {1: 2500, 999: 2500} | dict.fromkeys(range(50, 1000, 50), 5000)  # the area of concrete, by its place
    bars = []
    for at, area in strips.items():
        bars.append({"from": [0, at], "to": [1000, at], "area": ratio_x * area, "anchored": True})
        bars.append({"from": [at, 0], "to": [at, 1000], "area": ratio_y * area, "anchored": True})
    job = beam(
        part={"outline": [[0, 0], [1000, 0], [1000, 1000], [0, 1000]], "thickness": 100},
        supports=[{"name": fix, "at": [x, 0], "length": 250, "fix": fix} for x, fix in ((125, "xy"), (875, "y"))],
        loads=[{"name": "P", "at": [500, 1000], "length": 250, "force": [0, -1]}],
        bars=bars,
    )
    field = opinion(job).setting.ultimate("ULS")
    continuum = field.model.continuum
    forces = continuum.nodal_forces(np.tile([0.0, 0.0, 1.0], (len(continuum.points), 1)))
    field.loading = Loading(0 * forces, forces, field.loading.settlements)
    return carried_in_each({"ULS": field})[0]


@pytest.mark.parametrize(("ratio_x", "ratio_y"), [(0.005, 0.005), (0.008, 0.004)])
def test_a_panel_in_pure_shear_yields_both_ways(ratio_x, ratio_y):
    """τ = √(ρx ρy) fyd, by Nielsen."""
    carried = panel_in_shear(ratio_x, ratio_y)
    assert carried.load_factor == pytest.approx(math.sqrt(ratio_x * ratio_y) * FYD, rel=0.04)
    assert carried.ending.cause is Cause.YIELD


def test_a_panel_with_much_steel_crushes():
    """τ = ν fcd / 2. Eurocode 2 has ν = 0.6 (1 - 30 / 250) = 0.53, and its successor 0.5 to 0.6 at these strains."""
    carried = panel_in_shear(0.04, 0.04)
    assert carried.load_factor == pytest.approx(0.55 * 20 / 2, rel=0.1)
    assert carried.ending.cause is Cause.CONCRETE


BARS = [{"from": [40, 70], "to": [2960, 70], "diameter": 20, "count": 4, "anchored": True}]
MESH = {"x": {"ratio": 0.002}, "y": {"ratio": 0.003}}


@pytest.mark.slow
@pytest.mark.parametrize("bars", [BARS, [TIE | {"area": 5000}]])
def test_halving_the_elements_changes_little(bars):
    job = beam(bars=bars, mesh=MESH, combinations={"U": {"G": 1.4}}, service_combinations={"S": {"G": 1}})
    job["loads"][0]["case"] = "G"
    coarse, fine = (opinion(job, fineness).result for fineness in (1, 2))
    assert coarse.load_factor == pytest.approx(fine.load_factor, rel=0.05)
    assert coarse.service["S"].crack_width == pytest.approx(fine.service["S"].crack_width, rel=0.1)


def test_the_forces_balance_at_its_capacity():
    carried = opinion(beam(bars=BARS, mesh=MESH)).carried
    field = carried.field
    reactions = field.model.boundary.reactions(-field.stresses(carried.states[-1]).springs)
    assert reactions[:, 1] == pytest.approx(300e3 * carried.load_factor, rel=0.01)


def test_a_field_that_does_not_converge_carries_nothing(monkeypatch):
    monkeypatch.setattr(equilibrium, "TOLERANCE", 1e-30)
    assert opinion(beam(bars=BARS, mesh=MESH, self_weight={"density": 25})).carried.load_factor == 0
