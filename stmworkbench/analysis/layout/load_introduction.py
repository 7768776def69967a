"""Ports: the places where loads and reactions enter a generated truss."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from stmworkbench.analysis.fem.elastic_field import FIXED, elastic_field_of
from stmworkbench.analysis.fem.restraints import lumped_reactions
from stmworkbench.analysis.layout.weight_lumps import WeightLump, weight_lumps
from stmworkbench.analysis.members.recognition import member_at, members_of
from stmworkbench.geometry.region import FAR, ON_ONE_EDGE, EdgeSegment, Region
from stmworkbench.geometry.vectors import Array, as_point, cross, norm, unit
from stmworkbench.model.members import BEAM
from stmworkbench.model.parts.plane import Load, PlaneJob
from stmworkbench.model.strut_and_tie.truss import CUT, LINE, PLATE, WEIGHT
from stmworkbench.text.names import SELF_WEIGHT

CELL = 1.2  # a line load is lumped in cells of at most this many depths
HALVED = 0.5  # depths: a longer stretch has two cells at least
ARCHES = 3.0  # widths of an opening: a load that is further from it does not notice it
IN_LINE = 0.005  # the sine between two loads on one plate that differ only by the rounding of their components
DOWN = math.cos(math.radians(25))
SERVICE_HOLE = 0.4  # depths, in a beam that is at least
BEAM_LENGTH = 4.0  # depths long
LOADED_DEPTH = 5.0  # mm beyond the depth that is measured
HALF_A_POST = 0.08  # depths: of the group of stirrups beside such a hole
NIB_LEVEL = 0.35  # depths from the middle of a beam, within which a bearing is under a nib
RELIEF = 0.08  # of the moment in the span: worth one more member
STEEP = math.cos(math.radians(60))  # a force flatter than this to the face never gets far into the concrete
FEWEST_BED_CELLS = 4
SHORTEST_BED_CELL = 0.4  # depths
NEAR_SOFFIT = 0.28  # of the part's size
IN_THE_CHORD = 40.0  # mm beyond the cover


@dataclass(frozen=True, eq=False)
class Share:
    """One load's part of a port."""

    source: str
    kind: str
    segment: EdgeSegment
    resultants: Array  # (combinations, [x, y, moment about the centre])


@dataclass(eq=False)
class LoadIntroduction:
    """A support, or the loads that have one centre. Its nodes slide along its tracks.

    A support's shares are the weight that goes straight to it.
    """

    segment: EdgeSegment
    is_cut: bool
    shares: list[Share] = field(default_factory=list)
    support: int | None = None
    tracks: list[tuple[Array, Array]] = field(default_factory=list)  # origin and direction
    is_held: bool = False  # its node stays where the load acts, inside the face
    bed_reactions: Array | None = None  # of a cell of a bed: (combinations, [x, y, moment])

    def reactions_among(self, of_supports: Array) -> Array:
        """Its own, from those of all supports: (combinations, supports, [x, y, moment])."""
        return of_supports[:, self.support] if self.bed_reactions is None else self.bed_reactions

    def in_combinations(self, numbers: Array) -> LoadIntroduction:
        shares = [replace(share, resultants=share.resultants[numbers]) for share in self.shares]
        bed_reactions = None if self.bed_reactions is None else self.bed_reactions[numbers]
        return replace(self, shares=shares, bed_reactions=bed_reactions)

    @property
    def resultants(self) -> Array:
        return np.sum([share.resultants for share in self.shares], axis=0)

    @property
    def has_one_node(self) -> bool:
        return not self.is_cut and len(self.tracks) == 1


def ports_of_loads(job: PlaneJob, bare: Region, more_cells: int = 0) -> list[LoadIntroduction]:
    """Without the self-weight, and as yet without tracks.

    `more_cells` are added to each stretch of a line load that has several. No cell then shares a plate's node.
    """
    ports: list[LoadIntroduction] = []
    for load in job.loads:
        for share in _shares(job, bare, load, more_cells):
            _join(ports, share)
    return ports


def _is_wide(job: PlaneJob, port: LoadIntroduction) -> bool:
    """A plate between two supports that, taken as two halves, relieves the span of much of its moment."""
    if len(job.supports) != 2 or len({load.at for load in job.loads}) > 1 or port.shares[0].kind != PLATE:
        return False
    before, after = sorted((support.at - port.segment.centre) @ port.segment.tangent for support in job.supports)
    is_inside = min(-before, after) > port.segment.length / 2
    return bool(is_inside and port.segment.length / 8 > RELIEF * before * after / (before - after))


def load_introductions(job: PlaneJob, reactions: Array, more_cells: int = 0) -> list[LoadIntroduction]:
    region = job.region
    bare = Region(job.part.outline, job.part.holes)
    ports = ports_of_loads(job, bare, more_cells)
    lumps = weight_lumps(job, bare, vertically_loaded(ports), pressed_down(ports))
    for lump in lumps:
        if lump.support is None:
            _join(ports, weight_share(job, bare, lump))
    for port in ports:
        port.tracks = _two_tracks(port.segment) if _is_wide(job, port) else _load_tracks(port)
        if (
            any(share.kind != WEIGHT for share in port.shares)
            and bare.edge_distance(port.segment.centre[None])[0] > ON_ONE_EDGE
        ):
            port.tracks = [(port.segment.centre, port.segment.inward)]
            port.is_held = True
    for i, support in enumerate(job.supports):
        if support.is_bed:
            ports += _ports_of_bed(job, bare, i)
            continue
        port = LoadIntroduction(region.edge_segment(support.at, support.length), support.is_cut, support=i)
        port.shares = [weight_share(job, bare, lump) for lump in lumps if lump.support == i]
        port.tracks = _support_tracks(port, support.fix, reactions[:, i, :2])
        ports.append(port)
    return ports


def _ports_of_bed(job: PlaneJob, bare: Region, number: int) -> list[LoadIntroduction]:
    """The soil's elastic pressure is lumped as a line load is, in cells between the columns that stand on it."""
    bed = job.supports[number]
    whole = job.segment_of(bed)
    depth = _depth_below(bare, whole)
    stops = [-whole.length / 2, whole.length / 2]
    for load in job.loads:
        station = float((load.at - whole.centre) @ whole.tangent)
        if job.stands_on_a_bed(load) and np.abs(np.subtract(stops, station)).min() > SHORTEST_BED_CELL * depth:
            stops.append(station)
    cells = []
    for low, high in pairwise(sorted(stops)):
        span = EdgeSegment(whole.centre + (low + high) / 2 * whole.tangent, whole.tangent, high - low)
        cells += span.divided(math.ceil(span.length / min(CELL * depth, whole.length / FEWEST_BED_CELLS) - 1e-6))
    forces = lumped_reactions(whole, elastic_field_of(job).on_beds[bed.name], cells)
    return [
        LoadIntroduction(cell, False, [], number, [(cell.centre, cell.inward)], bed_reactions=np.insert(own, 2, 0, 1))
        for cell, own in zip(cells, forces.swapaxes(0, 1), strict=True)
    ]


def _join(ports: list[LoadIntroduction], share: Share) -> None:
    if not share.resultants.any():
        return
    for port in ports:
        if norm(port.segment.centre - share.segment.centre) < 1 and port.is_cut == (share.kind == CUT):
            port.shares.append(share)
            return
    ports.append(LoadIntroduction(share.segment, share.kind == CUT, [share]))


def _shares(job: PlaneJob, bare: Region, load: Load, more_cells: int) -> list[Share]:
    stretch = job.segment_of(load)
    if load.span is None:
        kind = CUT if load.is_cut else PLATE
        cells = [stretch]
        forces = np.array([[*load.force, load.moment]])
    else:
        kind = LINE
        cells = _cells(job, bare, stretch, more_cells)
        cells = stretch.divided(2) if load.varies and len(cells) == 1 else cells
        forces = np.insert(load.lumped_on(cells), 2, 0, axis=1)
    if load.is_inside and job.factors(load.case).min() >= 0:
        cells = [_taken_to_a_chord(job, bare, cell, force[:2]) for cell, force in zip(cells, forces, strict=True)]
    factors = job.factors(load.case)
    return [Share(load.name, kind, cell, np.outer(factors, force)) for cell, force in zip(cells, forces, strict=True)]


def _taken_to_a_chord(job: PlaneJob, bare: Region, cell: EdgeSegment, force: Array) -> EdgeSegment:
    """Where a load inside the face enters the truss.

    In a beam, or near a soffit, it presses down on the chord and is hung up from there, in stirrups of full depth.
    In the cover of the face over it, it is a load on that face. Anywhere else, and over a support, it has its own node.
    """
    if not force.any():
        return cell
    direction = unit(force)
    member = member_at(members_of(job), as_point(cell.centre))
    crosses_a_beam = member and member.kind == BEAM and abs(cross(member.axis, direction)) >= STEEP
    reach_ahead = FAR if crosses_a_beam else NEAR_SOFFIT * bare.size
    for way, reach in ((-direction, job.cover + IN_THE_CHORD), (direction, reach_ahead)):
        distance = job.region.ray(cell.centre, way)
        face = bare.edge_segment(cell.centre + distance * way, cell.length)
        is_on_a_support = any(math.dist(face.centre, each.at) < each.length / 2 for each in job.supports)
        if distance < reach and not is_on_a_support and np.abs([direction, cell.inward] @ face.inward).min() >= STEEP:
            return face
    return cell


def _depth_below(bare: Region, stretch: EdgeSegment) -> float:
    """Of a line inside the face, the depth to both sides."""
    points = stretch.centre + np.outer(np.linspace(-0.4, 0.4, 5) * stretch.length, stretch.tangent) + 2 * stretch.inward
    depths = bare.rays(points, np.tile(stretch.inward, (5, 1)))[0]
    if bare.edge_distance(stretch.centre[None])[0] > ON_ONE_EDGE:
        depths += bare.rays(points, np.tile(-stretch.inward, (5, 1)))[0]
    return float(np.median(depths))


def _lintel_ends(bare: Region, stretch: EdgeSegment) -> list[Array]:
    """The sides of each opening that is so near a face that the concrete between has to span it.

    A smaller one is cut through its middle, so that the lumps lie beside it.
    """
    ends = []
    for ring in bare.rings[1:]:
        along, depth = ((ring - stretch.centre) @ np.array([stretch.tangent, stretch.inward]).T).T
        if _is_a_service_hole(bare, stretch, ring):
            continue
        if 0 < depth.min() < np.ptp(along):
            ends += [ring[along.argmin()], ring[along.argmax()]]
        elif 0 < depth.min() < ARCHES * np.ptp(along):
            ends.append(stretch.centre + (along.min() + along.max()) / 2 * stretch.tangent)
    return ends


def _is_a_service_hole(bare: Region, stretch: EdgeSegment, ring: Array) -> bool:
    depth = _depth_below(bare, stretch)
    return bool(np.ptp(ring, axis=0).max() < SERVICE_HOLE * depth and stretch.length > BEAM_LENGTH * depth)


def _posts_beside_holes(job: PlaneJob, bare: Region, stretch: EdgeSegment) -> list[float]:
    """Their stations. A hole lies at one end of a long panel, where the diagonal passes it on its roomier side."""
    beam_depth = _depth_below(bare, stretch)
    panel = CELL * beam_depth
    stations = []
    beyond = []  # the other ends of their panels
    for ring in bare.rings[1:]:
        along, depth = ((ring - stretch.centre) @ np.array([stretch.tangent, stretch.inward]).T).T
        if _is_a_service_hole(bare, stretch, ring) and 0 < depth.min() < beam_depth:
            nearest = min(job.supports, key=lambda support: math.dist(support.at, ring.mean(axis=0)))
            to_support = np.array(nearest.at) - ring.mean(axis=0)
            is_near_support_face = (depth.mean() > beam_depth / 2) == (to_support @ stretch.inward > 0)
            way = np.sign(to_support @ stretch.tangent) * (-1 if is_near_support_face else 1)
            beside = way * ((way * along).max() + job.cover + HALF_A_POST * beam_depth)
            stations.append(float(beside))
            beyond.append(float(beside - way * panel))
    have_room = [far for far in beyond if sum(abs(far - other) < panel - 1 for other in stations + beyond) == 1]
    return stations + have_room


def _end_cells(job: PlaneJob, bare: Region, stretch: EdgeSegment) -> list[Array]:
    """The load over the end bearing of a long beam or a nib goes straight to it, and so crowds no post.

    Beside a nib the next cell is a whole one, to keep clear of the hangers.
    """
    depth = _depth_below(bare, stretch)
    is_long = stretch.length > BEAM_LENGTH * depth
    has_posts = len(bare.rings) > 1 or any(not load.span for load in job.loads)
    ends = []
    for support in (each for each in job.supports if not each.is_cut):
        to_bearing = np.array(support.at) - stretch.centre
        station = to_bearing @ stretch.tangent
        level = to_bearing @ stretch.inward / depth
        to_tip = stretch.length / 2 - abs(station)
        first = stretch.length / 2 - 2 * max(to_tip, 0.0)
        own = []
        if abs(level - 0.5) < NIB_LEVEL:
            own = [first, first - CELL * depth] if is_long else [first]
        elif level > 0.5 and is_long and has_posts:
            own = [first]
        if abs(to_tip) < depth / 2:
            ends += [stretch.centre + np.sign(station) * end * stretch.tangent for end in own]
    return ends


def _cells(job: PlaneJob, bare: Region, stretch: EdgeSegment, more: int) -> list[EdgeSegment]:
    """Cuts a line load where another starts or ends, over supports and beside openings: no lump skips a span."""
    half = stretch.length / 2
    others = [job.segment_of(load) for load in job.loads if load.span]
    stops = [-half, half]
    ends = [end for other in others if stretch.overlap(other) > 0 for end in other.ends]
    axes = [np.array(support.at) for support in job.supports if not support.is_bed]
    apart = 0.2 * min(_depth_below(bare, stretch), stretch.length)
    plates = [job.segment_of(load) for load in job.loads if more and not load.span]
    beside = [plate.centre for plate in plates if stretch.overlap(plate) > 0]
    end_cells = _end_cells(job, bare, stretch)
    edges = [*_lintel_ends(bare, stretch), *end_cells]
    for points, least in ((ends, 2.0), (axes, 2.2 * apart), (edges, apart / 3), (beside, apart)):
        for station in sorted(float((point - stretch.centre) @ stretch.tangent) for point in points):
            if abs(station) < half and min(abs(station - stop) for stop in stops) > least:
                stops.append(station)
    centred = set() if more else _centre_on_plates(job, bare, stretch, stops)
    centred |= {float((end - stretch.centre) @ stretch.tangent) for end in end_cells}
    stops.sort()
    cells = []
    for low, high in zip(stops, stops[1:], strict=False):
        span = EdgeSegment(stretch.centre + (low + high) / 2 * stretch.tangent, stretch.tangent, high - low)
        depths = span.length / _depth_below(bare, span)
        count = max(math.ceil(depths / CELL - 1e-6), 2 if depths > HALVED and not centred & {low, high} else 1)
        count += more * (count > 1)
        cells += span.divided(count)
    return cells


def _is_across_a_beam(bare: Region, stretch: EdgeSegment, load: Load) -> bool:
    """Whether a point load acts inside the beam that a line load is on, or on its other face. Both need one post."""
    depth = _depth_below(bare, stretch)
    is_within = 0 < (np.array(load.at) - stretch.centre) @ stretch.inward < depth + LOADED_DEPTH
    return bool(is_within and not load.is_cut and stretch.length > BEAM_LENGTH * depth)


def _centre_on_plates(job: PlaneJob, bare: Region, stretch: EdgeSegment, stops: list[float]) -> set[float]:
    """Adds a cell centred on each square point load and beside each service hole. Returns the ends of those cells."""
    depth = _depth_below(bare, stretch)
    ends = set()
    plates = [
        float((np.array(load.at) - stretch.centre) @ stretch.tangent)
        for load in job.loads
        if not load.span and (stretch.overlap(job.segment_of(load)) > 0 or _is_across_a_beam(bare, stretch, load))
        if abs(stretch.tangent @ load.force) < 1e-6 * abs(stretch.inward @ load.force)
    ]
    plates += _posts_beside_holes(job, bare, stretch)
    given = np.array(stops)
    for plate in sorted(set(plates)):
        gaps = [abs(plate - other) / 2 for other in plates if abs(plate - other) > 1]
        rooms = np.r_[np.abs(given - plate), gaps]
        half = min(rooms.min(), CELL / 2 * depth)
        if ((rooms > half + 1) & (rooms < half + 0.15 * depth)).any():  # that would leave a sliver
            half -= 0.2 * depth
        if half > 0.08 * depth and abs(plate) < stretch.length / 2:
            for end in (plate - half, plate + half):
                nearest = min(stops, key=lambda stop: abs(stop - end))
                if abs(nearest - end) > 1:
                    stops.append(nearest := end)
                ends.add(nearest)
    return ends


def vertically_loaded(ports: list[LoadIntroduction]) -> Array:
    """The points at which a weight could join other loads."""
    points = [port.segment.centre for port in ports if not port.is_cut and not port.resultants[:, 0].any()]
    return np.array(points).reshape(-1, 2)


def pressed_down(ports: list[LoadIntroduction]) -> Array:
    """The points at which a light weight could join loads that may lean."""
    largest = np.array([port.resultants[norm(port.resultants[:, :2]).argmax(), :2] for port in ports]).reshape(-1, 2)
    is_down = np.abs(unit(largest)[:, 1]) > DOWN
    points = [port.segment.centre for port, down in zip(ports, is_down, strict=True) if down and not port.is_cut]
    return np.array(points).reshape(-1, 2)


def weight_share(job: PlaneJob, bare: Region, lump: WeightLump) -> Share:
    assert job.self_weight
    weights = np.outer(job.factors(job.self_weight.case), [0, -lump.weight, 0])
    return Share(SELF_WEIGHT, WEIGHT, bare.edge_segment(lump.point, 1.0), weights)


def _along_line(stretch: EdgeSegment, force: Array) -> list[tuple[Array, Array]]:
    direction = unit(force)
    return [(stretch.centre, direction * np.sign(direction @ stretch.inward))]


def _two_tracks(stretch: EdgeSegment) -> list[tuple[Array, Array]]:
    """One node cannot be on several lines of action, or on one that runs along the face. Two can take a couple."""
    return [(stretch.centre + side * stretch.length / 4 * stretch.tangent, stretch.inward) for side in (-1, 1)]


def _load_tracks(port: LoadIntroduction) -> list[tuple[Array, Array]]:
    if port.is_cut:
        return [(port.segment.centre, port.segment.tangent)]
    loads = [share for share in port.shares if share.kind != WEIGHT]  # a weight that has joined them is light
    largest = np.array([each.resultants[norm(each.resultants).argmax(), :2] for each in loads or port.shares])
    directions = unit(largest[np.argsort(-norm(largest), kind="stable")])
    in_line = np.abs(cross(directions[0], directions)).max() < IN_LINE
    if in_line and (not loads or abs(directions[0] @ port.segment.inward) >= STEEP):
        return _along_line(port.segment, directions[0])
    return _two_tracks(port.segment)


def _support_tracks(port: LoadIntroduction, fix: str, reactions: Array) -> list[tuple[Array, Array]]:
    if port.is_cut:
        return [(port.segment.centre, port.segment.tangent)]
    force = np.eye(2)[FIXED[fix][0]] if len(FIXED[fix]) == 1 else reactions[norm(reactions).argmax()]
    lean = abs(unit(force) @ port.segment.inward)
    if STEEP <= lean < 1 - 1e-6:
        return _along_line(port.segment, force)
    return [(port.segment.centre, port.segment.inward)]
