"""The straight edge of the outline that a pick stands for. What cannot be loaded where it was picked is refused.

An element is a face, an edge or a vertex of the solid, by FreeCAD's name for it. The web is the least thickness.
"""

from typing import Any

import numpy as np
from shapely.geometry import Point, Polygon

from stmworkbench.document.solids.plane import Plane
from stmworkbench.document.versions import element_of
from stmworkbench.geometry.vectors import Array, closest_points, cross, dot, left_of, norm, unit
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.units import LENGTH

ON_OUTLINE = 0.6  # mm
STRAIGHT = 0.1  # mm from the line between its ends
SAME_POINT = 1.0  # mm
POINTS_ON_AN_EDGE = 5
NEAR_AN_EDGE = 150.0  # mm: how far in from an edge a click on a side may be
OFF_THE_WEB = 40.0  # mm: how far beside the web a click on a narrow face may be
SHORTEST_FLANGE = 4  # times its projection: a shorter one is a corbel
CHAMFER_DIAGONAL = 1.5  # times the chamfer: √2, rounded up
PARALLEL_FACE = 1e-3  # the cosine between its normal and an edge, at most
SLOPING_FACE = 0.3  # and between its normal and the edge's, at least
LEVEL = np.array([1.0, 0.0])

OUT_OF_PLANE = Message(
    "What was picked is on a corbel, a ledge or a flange that stands out of the plane of this analysis. A load or a "
    "support there cannot be designed for in this plane. Pick an edge of the web, or analyse the plane that it lies in."
)


def face_edges(plane: Plane) -> dict[str, Array]:
    """Every flat narrow face, with its two ends on the outline."""
    if not plane.edges:
        for number, face in enumerate(plane.shape.Faces, 1):
            points = _points_of(face, plane)
            ends = _extremes(points)
            if plane.weight_factor:
                edge = _edge_behind(points[:, :2], np.array(plane.normal_of(face))[:2], plane)
                plane.edges |= {f"Face{number}": edge} if edge is not None else {}
            elif _is_straight(points, ends) and _is_on_outline(ends, plane):
                plane.edges[f"Face{number}"] = ends
                if _is_beside_web(points, plane):
                    plane.beside_web.add(f"Face{number}")
    return plane.edges


def _edge_behind(points: Array, facing: Array, plane: Plane) -> Array | None:
    """The piece of the outline that a face of a trimmed solid lies on, or just beyond."""
    found = []
    for start, end in zip(plane.region.starts, plane.region.ends, strict=True):
        along = unit(end - start)
        beyond = (start - points) @ left_of(along)
        stations = np.clip((points - start) @ along, 0, norm(end - start))
        is_parallel = abs(facing @ along) < PARALLEL_FACE and facing @ left_of(along) < -SLOPING_FACE
        if is_parallel and -ON_OUTLINE < beyond.min() <= 2 * plane.whole.thickness and np.ptp(stations) > SAME_POINT:
            found.append((beyond.min(), _ordered(start + np.outer([stations.min(), stations.max()], along))))
    return min(found, key=lambda each: each[0])[1] if found else None


def nearest_face(plane: Plane, point: Array) -> str:
    """Of the narrow faces of the web."""
    edges = _web_edges(plane)
    distances = _distances(point[None], np.array(list(edges.values())))
    return list(edges)[int(distances.argmin())]


def inward_of(plane: Plane, edge: Array) -> Array:
    """The direction from an edge into the concrete."""
    return plane.region.edge_segment(edge.mean(axis=0), 1.0).inward


def whole_edge(plane: Plane, edge: Array) -> Array:
    """The outline's edge, of which a face may be only a piece."""
    region = plane.region
    middle = edge.mean(axis=0)
    number = norm(closest_points(middle[None], region.starts, region.ends)[0] - middle).argmin()
    return _ordered(np.array([region.starts[number], region.ends[number]]))


def picked_face(plane: Plane, element: str) -> tuple[str, Array | None]:
    """The face that an element is, or borders. For a vertex or an edge across the thickness, also its point."""
    edges = _web_edges(plane)
    if element in edges:
        return element, None
    points = _points_of(_element(plane, element), plane)
    ends = _extremes(points)
    faces = np.array(list(edges.values()))  # (faces, 2 ends, 2)
    is_near = _distances(ends, faces).max(axis=0) < _chamfer_slack(plane)
    if not _is_straight(points, ends) or element.startswith("Face") or not is_near.any():
        raise _not_on_an_edge(plane, element, points)

    # At a corner, loads and supports are far more often on the level face. Of two that fit alike, the longer is taken.
    is_point = norm(ends[1] - ends[0]) < SAME_POINT
    direction = LEVEL if is_point else unit(ends[1] - ends[0])
    spans = faces[:, 1] - faces[:, 0]
    fit = np.abs(dot(unit(spans), direction)) + 1e-9 * norm(spans)
    face = list(edges)[int(np.where(is_near, fit, -1).argmax())]

    is_inside_a_face = norm(whole_edge(plane, edges[face]) - ends[0]).min() > _chamfer_slack(plane)
    is_a_ledges_corner = is_point and is_inside_a_face and _is_beside_web(points, plane)
    if _is_on_a_corbel(points, plane) or (is_a_ledges_corner and plane.whole.regions):
        raise InputError(OUT_OF_PLANE)
    return face, ends[0] if is_point else None


def clicked_face(plane: Plane, element: str, click: Array) -> str:
    """The narrow face that a click on any face stands for. `click` is in the part's axes."""
    if element in face_edges(plane):
        if element in plane.beside_web or _projection(click[None], plane) > OFF_THE_WEB:
            raise InputError(OUT_OF_PLANE)
        return element

    clicked = _element(plane, element)
    face = nearest_face(plane, click[:2])
    edge = face_edges(plane)[face]
    distance = float(_distances(click[None, :2], edge[None])[0, 0])
    is_on_the_web = _projection(click[None], plane) < ON_OUTLINE
    if plane.whole.chamfer and distance < _chamfer_slack(plane) and is_on_the_web:
        return face

    is_a_side = abs(plane.normal_of(clicked).z) > 1 - 1e-6
    if not is_a_side:
        raise _not_on_an_edge(plane, element, _points_of(clicked, plane))
    if _is_on_a_corbel(click[None], plane):
        raise InputError(OUT_OF_PLANE)
    _require_no_nearer_border(plane, clicked, click[:2], distance)
    _require_near_edge(plane, edge, click[:2], distance)
    return face


def _require_no_nearer_border(plane: Plane, side: Any, click: Array, to_edge: float) -> None:
    """A side's nearest border may be that of a ledge, or a curved edge. The click is then meant for that."""
    borders = [plane.local(border.discretize(Deflection=ON_OUTLINE))[:, :2] for border in side.Edges]
    chords = np.vstack([np.stack([border[:-1], border[1:]], axis=1) for border in borders])
    to_chords = _distances(click[None], chords)[0]
    if to_edge > to_chords.min() + _chamfer_slack(plane) and to_chords.min() < NEAR_AN_EDGE:
        middle = chords[to_chords.argmin()].mean(axis=0)
        if plane.region.edge_distance(middle[None])[0] < 2 * _chamfer_slack(plane):
            raise InputError(Message("The click is beside a curved edge. Pick a flat narrow face."))
        raise InputError(OUT_OF_PLANE)


def _require_near_edge(plane: Plane, edge: Array, click: Array, to_edge: float) -> None:
    """A click on a side must be near the edge, and in the nearest third of the member's depth."""
    inward = inward_of(plane, edge)
    depth = to_edge + plane.region.ray(click + ON_OUTLINE * inward, inward)
    reach = min(NEAR_AN_EDGE, depth / 3)
    if to_edge > reach:
        raise InputError(
            Message(
                "The click is on a side, {distance:.0f} from the nearest straight edge. Loads and supports act on "
                "edges: click a narrow face, or the side within {reach:.0f} of it.",
                distance=LENGTH(to_edge),
                reach=LENGTH(reach),
            )
        )


def _element(plane: Plane, name: str) -> Any:
    shape = element_of(plane.shape, name)
    if shape is None:
        raise InputError(Message("the solid has no {element}.", element=name))
    return shape


def _web_edges(plane: Plane) -> dict[str, Array]:
    edges = {name: ends for name, ends in face_edges(plane).items() if name not in plane.beside_web}
    if not edges:
        raise InputError(Message("the solid has no flat narrow face."))
    return edges


def _ordered(ends: Array) -> Array:
    """From left to right, or upwards if upright."""
    return np.array(sorted(ends, key=lambda point: (round(point[0], 1), point[1])))


def _points_of(element: Any, plane: Plane) -> Array:
    """Along an element's edges, in the part's axes: (points, 3)."""
    edges = [edge for edge in element.Edges if edge.Length > 1e-6]
    world = [point for edge in edges for point in edge.discretize(POINTS_ON_AN_EDGE)]
    return plane.local(world or [element.Point])


def _extremes(points: Array) -> Array:
    """The two that are furthest apart in the plane."""
    in_plane = points[:, :2]
    first = in_plane[norm(in_plane - in_plane[0]).argmax()]
    last = in_plane[norm(in_plane - first).argmax()]
    return _ordered(np.array([first, last]))


def _is_straight(points: Array, ends: Array) -> bool:
    offsets = cross(unit(ends[1] - ends[0]), points[:, :2] - ends[0])
    return bool(np.abs(offsets).max() < STRAIGHT)


def _is_on_outline(ends: Array, plane: Plane) -> bool:
    return bool(plane.region.edge_distance(np.linspace(ends[0], ends[1], POINTS_ON_AN_EDGE)).max() < ON_OUTLINE)


def _distances(points: Array, edges: Array) -> Array:
    """From each point to each edge: (points, edges)."""
    distances: Array = norm(closest_points(points, edges[:, 0], edges[:, 1]) - points[:, None])
    return distances


def _chamfer_slack(plane: Plane) -> float:
    """How far from the outline a chamfer may put the corner of a face."""
    return CHAMFER_DIAGONAL * plane.whole.chamfer + ON_OUTLINE


def _projection(points: Array, plane: Plane) -> float:
    """How far beside the web the nearest of some points lies. It is zero or less if they reach the web."""
    return float(max(points[:, 2].min(), -points[:, 2].max()) - plane.whole.thickness / 2)


def _overhang(points: Array, plane: Plane) -> float:
    """How far beside the web the furthest of them lies."""
    return float(np.abs(points[:, 2]).max() - plane.whole.thickness / 2)


def _is_beside_web(points: Array, plane: Plane) -> bool:
    return _projection(points, plane) > -ON_OUTLINE


def _is_on_a_corbel(points: Array, plane: Plane) -> bool:
    """Whether an element lies on something that stands out of the plane, and is too short to be a flange."""
    overhang = _overhang(points, plane)
    if overhang < ON_OUTLINE or not _is_beside_web(points, plane):
        return False
    middle = Point(points[:, :2].mean(axis=0))
    longest = 0.0
    for region in plane.whole.regions:
        stands_out_as_far = region.thickness > plane.whole.thickness + 2 * (overhang - ON_OUTLINE)
        if stands_out_as_far and Polygon(region.outline, region.holes).distance(middle) < ON_OUTLINE:
            longest = max(longest, np.ptp(region.outline, axis=0).max())
    return bool(longest < SHORTEST_FLANGE * overhang)


def _not_on_an_edge(plane: Plane, element: str, points: Array) -> InputError:
    """The refusal of an element that is not a piece of a straight edge of the outline."""
    if _overhang(points, plane) > ON_OUTLINE and _is_beside_web(points, plane):
        return InputError(OUT_OF_PLANE)
    return InputError(
        Message(
            "{element} is on a side, is curved, or lies inside the outline. "
            "Pick a flat narrow face, or an edge or a vertex of one.",
            element=element,
        )
    )
