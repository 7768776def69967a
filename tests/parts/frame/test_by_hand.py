"""Whole members against hand calculations."""

import numpy as np
import pytest

from stmworkbench.analysis.frame.statics import statics_of
from stmworkbench.api import bar_groups, design, job_from_dict
from tests.support.checks import figures, find
from tests.support.members import simple_beam
from tests.support.whole_members import beam, bearings, column, corbel, cut, groups, job, line, on_cut, plate


def designed(data):
    return design(job_from_dict(data))


def test_a_load_off_a_cantilevers_axis_gives_all_six_forces():
    data = job({"beams": [beam(3000)]}, [cut(at=(0, 300, 0))], [plate((2500, 600, 100), (20, -50, 10), (100, 100))])
    own = job_from_dict(data)
    forces = statics_of(own).forces(own.frame.beams[0], np.array([500.0]))
    assert forces.axial[0, 0] == pytest.approx(-20e3)
    assert np.abs(forces.shears[:, 0, 0]) == pytest.approx([50e3, 10e3])
    assert abs(forces.torsion[0, 0]) == pytest.approx(50e3 * 100 + 10e3 * 300)
    assert forces.moments[:, 0, 0] == pytest.approx([-50e3 * 2000 - 20e3 * 300, 10e3 * 2000 - 20e3 * 100])


def test_two_equal_spans_share_a_line_load_as_the_tables_say():
    supports = [*bearings(100, 8100), {"name": "C", "at": [16100, 0, 0], "fix": "yz", "size": [200, 250]}]
    data = job({"beams": [beam(16200, depth=400)]}, supports, [line((100, 400, 0), (16100, 400, 0), 10)])
    assert statics_of(job_from_dict(data)).reactions[0, :, 1] == pytest.approx([30e3, 100e3, 30e3], rel=0.01)


def test_a_cantilever_column_buckles_as_eurocode_2_says():
    """With k = 0.1 at its foot, (5.16) gives 2.18 times its length."""
    own = job_from_dict(job({"columns": [column()]}, [cut()], [on_cut((0, 4000, 0), (0, -500, 0))]))
    along_x, _ = statics_of(own).bucklings[own.frame.columns[0]]
    assert (along_x.effective_length, along_x.is_braced) == (pytest.approx(8730, rel=0.01), False)


def test_a_deep_cap_lengthens_the_column_under_it():
    """A rigid cap a = 1200 high on L = 3000 has kL tan kL = L / a, so l0 = 8250; and more, on a foot that yields."""
    frame = {
        "columns": [column(3000)],
        "beams": [beam(3000, 400, 1200) | {"from": [-1500, 3600, 0], "to": [1500, 3600, 0]}],
    }
    own = job_from_dict(job(frame, [cut()], [plate((0, 4200, 0), (0, -550, 0))]))
    for buckling in statics_of(own).bucklings[own.frame.columns[0]]:
        assert 8250 < buckling.effective_length < 1.1 * 8250


def test_given_moments_bring_their_shear():
    rows = [{"combination": "U", "station": at, "M": [moment, 0]} for at, moment in ((0, 0), (1000, 450), (6000, 0))]
    own = job_from_dict(job({"beams": [beam(forces=rows)]}, [], []))
    shears = statics_of(own).forces(own.frame.beams[0], np.array([500.0, 3000.0])).shears[0, 0]
    assert shears == pytest.approx([450e3, -90e3])


def twisted(code, fyk):
    """A cantilever 400 × 600 under 60 kN·m. The axis of its Ø12 stirrups is 45 + 6 from each face."""
    edits = groups(stirrups={"diameter": 12}, top={"diameter": 16}, bottom={"diameter": 16}, side={"diameter": 16})
    loads = [on_cut((3000, 300, 0), (0, -1, 0), (60, 0, 0))]
    return job({"beams": [beam(3000, 400)]}, [cut(at=(0, 300, 0))], loads, code, 30, fyk, 40, detailing=edits)


def test_torsion_by_aci_318():
    """At/s = Tu / (φ 2 Ao fyt) = 60e6 / (0.75 × 2 × 0.85 × 298 × 498 × 420), 22.7.6.1."""
    result = designed(twisted("ACI318-19", 420))
    assert find(result, "beam 1", "Outer legs of the closed stirrups, along y").demand == pytest.approx(755, rel=0.005)
    assert result.passed


def test_torsion_by_eurocode_2():
    """tef = 2 × 65, so Ak = 270 × 470. At θ = 45°, Asw/s = T / (2 Ak fyd) = 544 mm²/m, and (6.30) gives 174.2 kN·m."""
    result = designed(twisted("EC2-2004", 500))
    legs = find(result, "beam 1", "Outer legs of the closed stirrups, along y")
    cot = float(legs.working.split("cot θ = ")[1][:4])
    assert legs.demand == pytest.approx(544 / cot, rel=0.01)
    crushing = find(result, "beam 1", "Crushing under shear and torsion")
    assert crushing.demand == pytest.approx(60 / 174.2, rel=0.01)
    assert 60 / 174.2 * (cot + 1 / cot) / 2 <= 1


@pytest.fixture(scope="module")
def ledge():
    """A pad 400 × 200 with 400 kN on each ledge of an inverted T, 200 from its web."""
    ledges = [{"side": side, "projection": 400, "levels": [0, 500]} for side in ("+z", "-z")]
    pads = [plate((3000, 500, z), (0, -400, 0), (400, 200), name) for name, z in (("near", 500), ("far", -500))]
    frame = {"beams": [beam(6000, 600, 1200, ledges=ledges)]}
    return designed(job(frame, bearings(400, 5600, size=(400, 500)), pads, "AASHTO-2017", 28, 420, 50))


@pytest.mark.slow
def test_a_ledge_is_punched_as_aashto_says(ledge):
    """φ 0.125 √f'c (W + 2 L + 2 de) de = 0.9 × 0.328 √28 × (400 + 400 + 2 × 425) × 425, 5.8.4.3.4."""
    assert figures(ledge, "ledge 1.1", "Punching of the ledge") == pytest.approx((400, 1095), rel=0.005)
    assert ledge.passed


@pytest.mark.slow
def test_a_ledges_tie_and_hangers_balance_its_pad(ledge):
    """The strut runs 200 + 60 across and about 365 down; so the hanger has 400 × (1 + 260 / 480)."""
    forces = dict(zip(ledge.truss.member_names, ledge.truss.forces[0], strict=True))
    points = dict(zip(ledge.truss.node_names, ledge.truss.points, strict=True))
    _, down, across = np.abs(points["L1.1:A"] - points["L1.1:B"])
    assert (across, down) == pytest.approx((260, 365), abs=12)
    load = -ledge.truss.actions_at(ledge.truss.node_names.index("L1.1:A"))[0].forces[0, 1]
    assert forces["L1.1:AC"] == pytest.approx(load * across / down)
    assert forces["L1.1:BD"] == pytest.approx(load * (1 + 260 / 480), rel=0.02)


def fibre_resistance(bars, eccentricities):
    """Of 400 × 400 in C30 with Ø25 bars: the axial force at those eccentricities, by the parabola and rectangle."""
    fibres = np.stack(np.meshgrid(*[np.linspace(-197.5, 197.5, 80)] * 2), axis=-1).reshape(-1, 2)
    best = (np.inf, 0.0)
    for angle in np.radians(np.arange(30, 60, 0.5)):
        way = np.array([np.cos(angle), np.sin(angle)])
        for depth in np.arange(200, 400, 1.0):
            strains = [0.0035 * (1 - (200 * way.sum() - each @ way) / depth) for each in (fibres, bars)]
            concrete = [20 * (1 - (1 - np.clip(each / 0.002, 0, 1)) ** 2) for each in strains]
            forces = np.r_[25 * concrete[0], 490.9 * (np.clip(2e5 * strains[1], -434.8, 434.8) - concrete[1])]
            found = forces @ np.vstack([fibres, bars]) / forces.sum()
            best = min(best, (np.abs(found - eccentricities).max(), forces.sum()))
    return best[1]


@pytest.mark.slow
def test_a_slender_column_bent_both_ways():
    """A cantilever with 8 Ø25, N = 1000 kN and 60 and 40 kN·m, by EN 1992-1-1:2004, 5.8.8 and 5.8.9.

    l0 = 8000, ei = 20, d = 200 + 124.6, Kr = 1, φef = 2.5 / 1.35, Kφ = 1.07 and c = 8, so e2 = 127.4 each way.
    With the imperfection beside the greater moment, the two are 207.4 and 167.4 kN·m.
    """
    edits = groups(main={"diameter": 25, "count": 8}, ties={"diameter": 8})
    result = designed(
        job(
            {"columns": [column(effective_lengths=[8000, 8000])]},
            [cut()],
            [on_cut((0, 4000, 0), (0, -1000, 0), (40, 0, 60))],
            detailing=edits,
        )
    )
    bending = find(result, "column 1", "Bending with axial force")
    assert bending.demand == pytest.approx(np.hypot(207.4, 167.4), rel=0.003)
    bars = np.array([bar.corners[0, [0, 2]] for bar in bar_groups(result)["column 1/main"].bars])
    assert bending.utilisation == pytest.approx(1000e3 / fibre_resistance(bars, np.array([207.4, 167.4])), rel=0.02)


def test_a_corbels_tie_is_that_of_its_triangle():
    """The lower node is 400 wide at 0.98 × 0.6 × 0.88 × 20: x = 72. So a = 150 + 36 + 0.1 × the tie's depth."""
    data = job({"columns": [column(corbels=[corbel()])]}, [cut()], [plate((350, 3000, 0), (30, -300, 0))])
    result = designed(data)
    points = dict(zip(result.truss.node_names, result.truss.points, strict=True))
    arm, height, _ = points["C1:A"] - points["C1:B"]
    assert arm == pytest.approx(150 + 36 + 0.1 * (3000 - points["C1:A"][1]), abs=1.5)
    assert find(result, "corbel 1", "Tie AC").demand == pytest.approx(300 * arm / height + 30)
    assert result.passed


@pytest.mark.slow
@pytest.mark.parametrize("load", [70, 110])
def test_a_plane_beam_gets_the_main_steel_of_the_plane_route(load):
    sizes = {"diameters": [8, 10, 12, 16, 20]}
    loads = [{"name": "w", "from": [0, 700], "to": [6000, 700], "per_metre": [0, -load]}]
    plane = designed(simple_beam(6000, 700, 400, plate=200, inset=200, loads=loads, detailing=sizes))
    whole = designed(
        job(
            {"beams": [beam(6000, 400, 700)]},
            bearings(size=(200, 400)),
            [line((0, 700, 0), (6000, 700, 0), load)],
            detailing=sizes,
        )
    )

    def at_midspan(result):
        bottom = [bar for bar in result.cage.bars if bar.role == "tie" and bar.box[0, 1] < 200]
        return sum(bar.area for bar in bottom if bar.box[0, 0] < 3000 < bar.box[1, 0])

    assert (plane.passed, whole.passed) == (True, True)
    assert at_midspan(whole) == pytest.approx(at_midspan(plane), rel=0.05)
