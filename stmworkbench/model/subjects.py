"""What a check is about: a node, a strut, a bar mark, a member, or the whole part."""

from __future__ import annotations

from dataclasses import dataclass

from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.names import SELF_WEIGHT

KINDS: dict[str, SubjectKind] = {}  # by the id under which a result file keeps them


class Subject(Message):
    """A reference to one thing. It is also the words for it, so it can be an argument of any message."""

    def __init__(self, kind: SubjectKind, name: str, shown_name: Text) -> None:
        super().__init__(kind.words.template, name=shown_name)
        self.kind = kind
        self.name = name


@dataclass(frozen=True, eq=False)
class SubjectKind:
    """Call it with a name to refer to one of its kind: `NODE("N3")`."""

    id: str
    words: Message

    def __post_init__(self) -> None:
        KINDS[self.id] = self

    def __call__(self, name: str | int = "") -> Subject:
        return Subject(self, str(name), Message("self-weight") if name == SELF_WEIGHT else str(name))

    def __reduce__(self) -> tuple[object, ...]:
        return kind_with_id, (self.id,)  # so that a result from another process has the same kinds


def kind_with_id(kind_id: str) -> SubjectKind:
    return KINDS[kind_id]


# Of the truss
NODE = SubjectKind("node", Message("node {name}"))
STRUT = SubjectKind("strut", Message("strut {name}"))
TIE = SubjectKind("tie", Message("tie {name}"))

# What acts on the part. These names are the user's.
LOAD = SubjectKind("load", Message("load {name}"))
SUPPORT = SubjectKind("support", Message("support {name}"))
TENDON = SubjectKind("tendon", Message("tendon {name}"))
PILE = SubjectKind("pile", Message("pile {name}"))
COLUMN_STUB = SubjectKind("column_stub", Message("column {name}"))
BASE_QUARTER = SubjectKind("base_quarter", Message("base {name}"))

# Members, and what is attached to them. In a plane part, a corbel or a dapped end has the name of what acts on it.
BEAM = SubjectKind("beam", Message("beam {name}"))
COLUMN = SubjectKind("column", Message("column {name}"))
WALL = SubjectKind("wall", Message("wall {name}"))
NIB = SubjectKind("nib", Message("nib {name}"))
JOINT = SubjectKind("joint", Message("joint {name}"))
CORBEL = SubjectKind("corbel", Message("corbel {name}"))
DAPPED_END = SubjectKind("dapped_end", Message("dapped end {name}"))
LEDGE = SubjectKind("ledge", Message("ledge {name}"))
HOLE = SubjectKind("hole", Message("hole {name}"))

# Bars
MARK = SubjectKind("mark", Message("mark {name}"))
GROUP = SubjectKind("group", Message("group '{name}'"))
TIE_EDIT = SubjectKind("tie_edit", Message("detailing.ties[{name}]"))
STRUT_OPTION = SubjectKind("strut_option", Message("struts[{name}]"))

UNKNOWN = SubjectKind("unknown", Formula("{name}"))  # in an older result, where only its words were kept

# There is only one of each of these, so they are subjects already.
PART = SubjectKind("part", Message("part"))()
TRUSS = SubjectKind("truss", Message("truss"))()
CAGE = SubjectKind("cage", Message("cage"))()
CAP = SubjectKind("cap", Message("cap"))()
FOOTING = SubjectKind("footing", Message("footing"))()
DEEP_WALL = SubjectKind("deep_wall", Message("deep wall"))()
WHOLE_COLUMN = SubjectKind("whole_column", Message("column"))()
HORIZONTAL_MESH = SubjectKind("horizontal_mesh", Message("horizontal mesh"))()
VERTICAL_MESH = SubjectKind("vertical_mesh", Message("vertical mesh"))()
