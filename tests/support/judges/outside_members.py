"""Judges the result file of whole members against their real solid. It shares no code with the product."""

import re
from itertools import pairwise

import numpy as np
from scipy.spatial import cKDTree

from tests.support.freecad_parts import FreeCAD, Part

STEP = 4.0  # mm between the points of a bar


def _number(cell):
    return float(re.match(r"-?[\d.]+", cell.replace("−", "-"))[0])


def unbalanced(result, weight_at):
    """The greatest force and moment that the reactions leave, in kN and m. `weight_at` is a volume and its centre."""
    job = result["job"]
    places = {support["name"]: support["at"] for support in job["supports"]}
    rows = next(table for table in result["exhibits"] if table["title"] == "Reactions")["rows"]
    worst = np.zeros(6)
    for name, factors in job["combinations"].items():
        acting = [(places[row[0]], [_number(cell) for cell in row[2:]]) for row in rows if row[1] == name]
        volume, centroid = weight_at
        weight = factors.get(job["self_weight"]["case"], 0) * job["self_weight"]["density"] * volume / 1e9
        acting.append((centroid, [0, -weight, 0, 0, 0, 0]))
        for load in job["loads"]:
            at, force = load.get("at"), load.get("force")
            if "per_metre" in load:
                at = np.mean([load["from"], load["to"]], axis=0)
                force = np.multiply(load["per_metre"], np.linalg.norm(np.subtract(load["to"], load["from"])) / 1000)
            acting.append((at, factors.get(load["case"], 0) * np.r_[force, load.get("moment", (0, 0, 0))]))
        total = sum(np.r_[own[:3], own[3:] + np.cross(at, own[:3]) / 1000] for at, own in acting)
        worst = np.maximum(worst, np.abs(total))
    return worst[:3].max(), worst[3:].max()


def unbalanced_at_nodes(result):
    """In kN, in the models of the D regions."""
    totals = {}
    for entry in result["node_forces"]:
        key = entry["node"], entry["combination"]
        totals[key] = totals.get(key, 0) + np.array(entry["force"])
    for member in result["members"]:
        for start, end in (member["nodes"], member["nodes"][::-1]):
            way = np.subtract(result["nodes"][end], result["nodes"][start])
            for name, force in member["force"].items():
                totals[start, name] = totals.get((start, name), 0) + force * way / np.linalg.norm(way)
    return np.abs(list(totals.values())).max(initial=0)


def least_cover(result, solid):
    """To the faces of the solid but for its cuts; negative if a bar lies outside. Of each mark, some bars are tried."""
    job = result["job"]
    cuts = [
        FreeCAD.Vector(*each["at"])
        for each in job["supports"] + job["loads"]
        if each.get("cut") or each.get("fix") == "cut"
    ]
    faces = Part.Compound([face for face in solid.Faces if all((face.CenterOfMass - at).Length > 1 for at in cuts)])
    by_mark = {}
    for bar in result["bars"]:
        by_mark.setdefault(bar["mark"], []).append(bar)
    covers = []
    for bars in by_mark.values():
        for bar in {id(each): each for each in (*bars[:: 1 + len(bars) // 4], bars[-1])}.values():
            points = [FreeCAD.Vector(*point) for point in bar["path"]]
            wire = Part.makePolygon([points[0], *(b for a, b in pairwise(points) if (b - a).Length > 0.01)])
            is_inside = solid.isInside((points[0] + points[1]) / 2, 0.01, True)
            covers.append(wire.distToShape(faces)[0] - bar["diameter"] / 2 if is_inside else -1)
    return min(covers)


def deepest_clash(result):
    """In mm, between any two bars."""
    points = []
    owners = []
    for number, bar in enumerate(result["bars"]):
        for start, end in pairwise(np.array(bar["path"])):
            own = np.linspace(start, end, int(np.linalg.norm(end - start) / STEP) + 2)
            points.append(own)
            owners.append(np.full(len(own), number))
    points, owners = np.vstack(points), np.concatenate(owners)
    radii = np.array([bar["diameter"] / 2 for bar in result["bars"]])[owners]
    first, second = cKDTree(points).query_pairs(2 * radii.max(), output_type="ndarray").T
    overlaps = radii[first] + radii[second] - np.linalg.norm(points[first] - points[second], axis=1)
    return overlaps[owners[first] != owners[second]].max(initial=0)
