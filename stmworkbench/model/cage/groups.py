"""The names of groups of bars, such as "beam 1/bottom". An edit finds its group by name in each new design.

A name is that of a member, a slash, and what the bars are there. Where a member has several such groups, a number
follows. The bars of a block or a lone column have no member before them.
"""

from __future__ import annotations

import re

from stmworkbench.model.members import SUBJECT_KINDS
from stmworkbench.text.message import Formula, Message, Text

WORDS = {
    "bottom": Message("bottom bars"),
    "top": Message("top bars"),
    "left": Message("left bars"),
    "right": Message("right bars"),
    "edge": Message("edge bars"),
    "trimming": Message("trimming bars"),
    "band": Message("band"),
    "top band": Message("top band"),
    "starters": Message("starters"),
    "main": Message("main bars"),
    "side": Message("side bars"),
    "corner": Message("corner bars"),
    "diagonal": Message("diagonal bars"),
    "stirrups": Message("stirrups"),
    "ties": Message("column ties"),
    "joint ties": Message("joint ties"),
    "level links": Message("level links"),
    "upright links": Message("upright links"),
    "shear links": Message("shear links"),
    "hangers": Message("hangers"),
    "level mesh": Message("level mesh"),
    "upright mesh": Message("upright mesh"),
    "u-bars": Message("U-bars"),
    "anchor u-bars": Message("U-bars at the bottom bars"),
    "bearing u-bars": Message("U-bars under bearings"),
    "flange links": Message("flange links"),
    "flange bars": Message("flange bars"),
    "hoops": Message("hoops"),
    "strut bars": Message("strut bars"),
    "loops": Message("main loops"),
    "framing": Message("framing bars"),
    "ledge links": Message("ledge links"),
    "ledge bars": Message("ledge bars"),
    "hole links": Message("links at a hole"),
}
NAME = re.compile(r"(?:(?P<kind>[a-z]+) (?P<member>\d+)/)?(?P<what>[a-z -]+?)(?: (?P<number>\d+))?")


def group_name(member: str, what: str, number: int = 1) -> str:
    """`member` is as `StructuralMember.name`, or empty. `what` is a key of WORDS. The first has no number."""
    name = f"{member}/{what}" if member else what
    return name if number == 1 else f"{name} {number}"


def group_words(name: str) -> Text:
    """For showing a group. A name that the engineer made up stays as it is."""
    found = NAME.fullmatch(name)
    if not found or found["what"] not in WORDS:
        return name
    words: Message = WORDS[found["what"]]
    if found["number"]:
        words = Formula("{what} {number}", what=words, number=found["number"])
    if found["kind"] is None:
        return words
    if found["kind"] not in SUBJECT_KINDS:
        return name
    return Formula("{member}: {what}", member=SUBJECT_KINDS[found["kind"]](found["member"]), what=words)
