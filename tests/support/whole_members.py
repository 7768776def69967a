"""Small jobs of whole members."""

from stmworkbench.api import job_from_dict
from stmworkbench.codes import code_for
from stmworkbench.parts.frame.design import verify_frame
from stmworkbench.workflows.design import validated


def job(frame, supports, loads, code="EC2-2004", fck=30, fyk=500, cover=30, **more):
    materials = {"code": code, "concrete": {"fck": fck}, "steel": {"fyk": fyk}, "cover": cover}
    return {"format": 1, "name": "Members", **materials, "frame": frame, "supports": supports, "loads": loads, **more}


def beam(length=6000, width=300, depth=600, **more):
    return {"from": [0, depth / 2, 0], "to": [length, depth / 2, 0], "width": width, "depth": depth, **more}


def column(height=4000, side=400, **more):
    return {"from": [0, 0, 0], "to": [0, height, 0], "sides": [side, side], **more}


def corbel(side="+x", top=3000, **more):
    return {"side": side, "top": top, "projection": 300, "depth": 500, "tip_depth": 250, **more}


def bearings(first=200, last=5800, level=0, size=(200, 250)):
    return [
        {"name": "A", "at": [first, level, 0], "fix": "xyz", "size": list(size)},
        {"name": "B", "at": [last, level, 0], "fix": "yz", "size": list(size)},
    ]


def cut(name="foot", at=(0, 0, 0)):
    return {"name": name, "at": list(at), "fix": "cut"}


def plate(at, force, size=(150, 250), name="P"):
    return {"name": name, "at": list(at), "size": list(size), "force": list(force)}


def on_cut(at, force, moment=(0, 0, 0)):
    return {"name": "end", "at": list(at), "cut": True, "force": list(force), "moment": list(moment)}


def line(start, end, per_metre, name="w"):
    return {"name": name, "from": list(start), "to": list(end), "per_metre": [0, -per_metre, 0]}


def groups(**edits):
    """`edits` are by the last word of each group's name, in member 1."""
    kind = "column" if {"main", "ties"} & edits.keys() else "beam"
    return {"groups": [{"group": f"{kind} 1/{what}", **fields} for what, fields in edits.items()]}


def with_cage(data, cage):
    """Another job, with a cage that is there already."""
    own = validated(job_from_dict(data))
    return verify_frame(own, code_for(own), cage)
