"""Forces that spread from a plate or along a strut, and the steel that they ask for. Bars and checks both use this."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..model.checks import Cited
from ..model.job import Job, Tendon
from ..model.joint import Joint
from ..model.struts import BOTTLE, Strut, body_width
from ..model.truss import LINE, PLATE, Contact, Truss
from ..model.vectors import Array, closest_points, left_of, norm, segment_distances, unit
from .base import Code

NARROW = 0.9  # of the thickness: under a wider plate, the spread is too small to need steel
ON_TENDON = 0.03  # of the part's size


@dataclass(frozen=True, eq=False)
class Spread:
    """Behind a plate. Depths run along `way` from `origin`."""

    subject: str
    title: str
    origin: Array
    way: Array
    near: float
    far: float
    breadth: float  # of the zone, in the plane
    in_plane: bool  # the force is; otherwise it acts across the thickness
    force: float
    combination: int
    rule: Cited


def tendon_at(job: Job, contact: Contact) -> Tendon | None:
    names = [load.tendon for load in job.loads if load.name == contact.source]
    return next((tendon for tendon in job.tendons if tendon.name in names), None)


def is_narrow(job: Job, contact: Contact, share: float = NARROW) -> bool:
    """Chamfers alone do not make it so."""
    whole = job.part.thickness - 2 * job.part.chamfer
    return contact.kind in (PLATE, LINE) and job.bearing_width(contact.source) < share * whole


def _prism(job: Job, truss: Truss, contact: Contact) -> float:
    """The breadth of concrete that is centred on a plate and is no other plate's."""
    centre, tangent, inward = contact.stretch.centre, contact.stretch.tangent, contact.stretch.inward
    rooms = [job.region.ray(centre + 2 * inward, side * tangent) for side in (1, -1)]
    for other in truss.contacts:
        along, across = (other.stretch.centre - centre) @ tangent, (other.stretch.centre - centre) @ inward
        if other.kind in (PLATE, LINE) and abs(across) < 2 and abs(along) > 1:
            rooms.append(abs(along) / 2)
    return max(contact.stretch.length, min(2 * min(rooms), job.region.size))


def plate_gain(job: Job, code: Code, truss: Truss, contact: Contact) -> Cited | None:
    """The area that a plate spreads to is like it in shape, and the spread needs as much depth as it gains width."""
    if not is_narrow(job, contact, 1.0):
        return None
    if not code.counts_spreading:
        return code.bearing_gain(1.0)
    length, width = contact.stretch.length, job.bearing_width(contact.source)
    depth = job.region.ray(contact.stretch.centre + contact.stretch.inward, contact.stretch.inward)
    return code.bearing_gain(
        min(job.part.thickness / width, _prism(job, truss, contact) / length, 1 + depth / max(length, width))
    )


def node_thickness(job: Job, code: Code, truss: Truss, joint: Joint) -> float:
    """Under a narrow plate, a node is as strong as the plate's width times the gain, until the force has spread."""
    widths = [
        job.bearing_width(contact.source) * gain.value
        for contact in truss.contacts_at(joint.node)
        if (gain := plate_gain(job, code, truss, contact)) and contact.pressure_forces.max() > truss.negligible
        if norm(contact.stretch.centre - joint.point) < job.part.thickness + job.cover
    ]
    return min([job.part.thickness, *widths])


def spreads_of(job: Job, code: Code, truss: Truss) -> Iterator[Spread]:
    """Plates that lie on each other spread together."""
    seen: set[bytes] = set()
    for contact in truss.contacts:
        tendon, place = tendon_at(job, contact), contact.stretch.centre.round().tobytes()
        if (tendon or is_narrow(job, contact)) and place not in seen:
            seen.add(place)
            stacked = [other for other in truss.contacts if norm(other.stretch.centre - contact.stretch.centre) < 1]
            pressing = np.sum(
                [np.maximum(other.pressure_forces, 0) for other in stacked if is_narrow(job, other)]
                or [0 * contact.pressure_forces],
                axis=0,
            )
            force = max(pressing.max(), code.jacking_factor * tendon.jacking if tendon else 0.0)
            if force > truss.negligible:
                yield from _behind(job, code, truss, contact, force, int(pressing.argmax()), tendon is not None)


def _behind(
    job: Job, code: Code, truss: Truss, contact: Contact, force: float, combination: int, is_anchorage: bool
) -> Iterator[Spread]:
    stretch, thickness, clause = contact.stretch, job.part.thickness, code.spreading_clause(is_anchorage)
    prism, depth = _prism(job, truss, contact), job.region.ray(stretch.centre + stretch.inward, stretch.inward)

    def spread(
        title: str, reach: tuple[float, float], breadth: float, in_plane: bool, share: float, rule: str
    ) -> Spread:
        near, far = reach[0], min(reach[1], depth)
        cited = Cited(share, clause, f"{rule}, F = {force / 1e3:.1f} kN")
        return Spread(
            contact.title,
            title,
            stretch.centre,
            stretch.inward,
            near,
            far,
            breadth,
            in_plane,
            share * force,
            combination,
            cited,
        )

    if is_narrow(job, contact):
        width, breadth = job.bearing_width(contact.source), min(prism, stretch.length + thickness / 2)
        rule = f"T = F (b - a) / 4b, b = {thickness:g}, a = {width:.0f}"
        yield spread(
            "Bursting across the thickness",
            (0.1 * thickness, thickness + job.cover),
            breadth,
            False,
            (1 - width / thickness) / 4,
            rule,
        )
    if is_anchorage:
        rule = f"T = F (b - a) / 4b, b = {prism:.0f}, a = {stretch.length:.0f}"
        skin = job.cover + 60
        yield spread(
            "Spalling at the anchorage", (0.0, skin), prism, True, code.spalling_share, f"T = {code.spalling_share:g} F"
        )
        if prism > 1.02 * stretch.length:
            yield spread(
                "Bursting behind the anchorage",
                (max(0.1 * prism, skin), prism + skin),
                prism,
                True,
                (1 - stretch.length / prism) / 4,
                rule,
            )


def bottle(job: Job, code: Code, truss: Truss, member: int, strut: Strut, width: float) -> tuple[Cited, float] | None:
    """The bursting at an end of a strut that has this width there."""
    if strut.shape != BOTTLE:
        return None
    middle, side = (truss.starts[member] + truss.ends[member]) / 2, left_of(truss.directions[member])
    room = 2 * min(job.region.ray(middle, side), job.region.ray(middle, -side))
    room = max(room, body_width(job.region, truss.starts[member], truss.ends[member], width), 1.0)
    return code.bursting(min(width, room), room, truss.lengths[member]) if room > width else None


def faced_ties(code: Code, truss: Truss, node: int) -> list[int]:
    """Those whose force the code takes as a pressure on a node."""
    return [m for m in truss.members_at(node) if truss.tension[m] and code.checks_tie_face(truss.ends_at(m, node))]


def duct_loss(job: Job, code: Code, start: Array, end: Array) -> float:
    """What ducts take off the thickness of a strut or a node that they cross or run along."""
    losses = [0.0]
    for tendon in job.tendons:
        ends, across = np.array([tendon.start, tendon.end]), tendon.count * tendon.duct
        gap = segment_distances(start[None], end[None], ends[:1], ends[1:])[0, 0]
        if (
            gap < tendon.duct / 2 + 0.1 * job.region.size
            and across > job.part.thickness * code.harmless_ducts[tendon.bonded]
        ):
            losses.append((0.5 if tendon.bonded else 1.2) * across)
    return max(losses)


def tendon_help(job: Job, code: Code, truss: Truss, tie: int) -> tuple[float, str]:
    """The force that tendons along a tie add to it, and the working."""
    force, working, nodes = 0.0, "", truss.points[truss.pairs[tie]]
    for tendon in job.tendons:
        ends = np.array([tendon.start, tendon.end])
        is_along = abs(unit(ends[1] - ends[0]) @ truss.directions[tie]) > math.cos(0.02)
        if (
            is_along
            and norm(closest_points(nodes, ends[:1], ends[1:])[:, 0] - nodes).max() < ON_TENDON * job.region.size
        ):
            stress = code.tendon_stress(tendon)
            force += tendon.area * stress.value
            working += f"; {tendon.name}: {tendon.area:g} mm² × {stress.formula}"
    return force, working
