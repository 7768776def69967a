"""Load combinations from a table, as frame programs export them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..model.errors import InputError
from ..model.limits import MOST_COMBINATIONS
from ..model.names import folded
from .fields import require_at_most
from .quantities import FACTORS, quantity
from .table_file import Names, Row, find_table, keys_in

Factors = dict[str, dict[str, float]]
NAME = {"name": ("combination", "combo", "combo name", "combination name", "load combination", "combinación", "nombre")}
ABOUT = {
    "type": ("combo type", "combination type", "tipo"),
    "state": ("limit state", "design situation", "situation", "estado límite"),
}
NUMBERING = {"no": ("nr", "id", "number", "guid")}
REMARKS = {
    "note": ("notes", "notas", "comment", "comments", "remarks", "description", "auto design", "case type", "is auto")
}
LISTED = {
    "case": ("case name", "load case", "load name", "load case/combo", "hipótesis", "caso"),
    "factor": ("scale factor", "sf", "coefficient", "coeff", "coeficiente"),
}
WRITTEN = {"sum": ("definition", "formula", "expression", "equation", "definición", "fórmula")}
NUMBER, ANY_CASE = r"\d+(?:[.,]\d+)?", r"[^\W\d][\w. ]*?"
ULTIMATE = re.compile(r"\b(uls|elu|ultimate|[uú]ltimo|strength)\b", re.IGNORECASE)
IN_SERVICE = re.compile(r"\b(sls|els)|(^|; )servic", re.IGNORECASE)
NOT_A_SUM = re.compile(r"envel|envol|srss|abs|range", re.IGNORECASE)
CASE = "case "  # before the key of a case's own column


def _names_for(headings: list[str], cases: Sequence[str]) -> Names | None:
    """A line for each term; a sum on each line; or a column for each case."""
    found = keys_in(headings, NAME | LISTED | WRITTEN)
    for layout in (LISTED, WRITTEN):
        if {"name", *layout} <= found:
            return NAME | ABOUT | layout
    own = {folded(case) for case in cases}
    others = [
        h for h in headings if folded(h) in own or (folded(h) and not keys_in([h], NAME | ABOUT | NUMBERING | REMARKS))
    ]
    if "name" in found and own & set(map(folded, others)):
        return NAME | ABOUT | {CASE + heading: (heading,) for heading in others}
    return None


def _term(cases: Sequence[str]) -> re.Pattern[str]:
    """Of a sum: its sign, a factor, the case, and a factor after it. A case may have a sign in its name."""
    signed = [re.escape(case) for case in sorted(cases, key=len, reverse=True) if {"+", "-"} & set(case)]
    case = "|".join([*signed, ANY_CASE])
    return re.compile(rf"\s*([-+]?)\s*(?:({NUMBER})\s*[*×·]?\s*)?({case})\s*(?:[*×·]\s*({NUMBER})\s*)?(?=[-+]|$)", re.I)


def _terms(row: Row, term: re.Pattern[str]) -> Iterator[tuple[str, float]]:
    if "case" in row or "factor" in row:
        yield row.text("case"), row.number("factor", FACTORS)
    for key in (key for key in row.cells if key.startswith(CASE) and row.cells[key] != "-"):
        yield key.removeprefix(CASE), row.number(key, FACTORS)
    written = row.cells.get("sum", "").replace("−", "-")
    if len(written) > 1000 or "".join(match[0] for match in term.finditer(written)) != written:
        raise InputError(f"{row.where}: '{written[:40]}' is not a sum such as 1.35 G + 1.5 Q.")
    for sign, before, case, after in term.findall(written):
        first, second = (quantity(n or "1", row.where, FACTORS, decimal=re.sub(r"\d", "", n)) for n in (before, after))
        yield case, first * second * (-1 if sign == "-" else 1)


def _require_understood(row: Row, cases: Sequence[str]) -> None:
    """A cell that is skipped must not be a part of the combination."""
    remarks = [row.cells[key] for key in ABOUT if key in row]
    for heading, cell in row.others:
        if keys_in([heading], REMARKS):
            remarks.append(cell)
        elif not keys_in([heading], NUMBERING) and (
            re.search(r"\d|^[-+−]", cell) or folded(cell) in map(folded, cases)
        ):
            raise InputError(
                f"{row.where}: '{cell[:40]}' is under the unknown heading '{heading[:40]}'. If it is a remark, head it "
                "Notes. Is a comma used in two ways?"
            )
    if any(map(str.isdigit, remarks)) and not any(re.search(r"\d[.,]\d", cell) for cell in row.cells.values()):
        raise InputError(f"{row.where}: a number stands in place of a remark. Is a comma used in two ways?")


def read_combinations(path: str | Path, cases: Sequence[str]) -> tuple[Factors, Factors]:
    """The ultimate ones, and those in service. `cases` are the job's, which the table may write in another case."""
    if (rows := find_table(path, lambda headings: _names_for(headings, cases))) is None:
        layouts = "' / '".join(
            ", ".join(["Combination", *more]) for more in (["Case", "Factor"], ["Definition"], cases)
        )
        raise InputError(f"{path}: no line has the headings '{layouts}'.")
    spellings, tables, name, table = {case.casefold(): case for case in cases}, (Factors(), Factors()), "", Factors()
    for row in rows:
        _require_understood(row, cases)
        kind = "; ".join(row.cells[key] for key in ABOUT if key in row)
        if NOT_A_SUM.search(kind):
            raise InputError(f"{row.where}: only sums of cases can be read, not '{kind}'. Leave it out.")
        if "case" not in row or row.cells.get("name", name) != name or not name or "state" in row:  # or it goes on
            name = row.cells.get("name", name) if "case" in row and name else row.text("name")
            table = tables[bool(IN_SERVICE.search(kind) and not ULTIMATE.search(kind))]
            if name in table and "case" not in row:
                raise InputError(f"{row.where}: the name '{name}' is taken.")
        for given, factor in ((given, factor) for given, factor in _terms(row, _term(cases)) if factor):
            if (case := given if given in cases else spellings.get(given.casefold())) is None:
                raise InputError(f"{row.where}: no load has the case '{given}'. Add a load, or leave the case out.")
            if case in table.setdefault(name, {}):
                raise InputError(f"{row.where}: the case '{case}' is in '{name}' twice.")
            table[name][case] = factor
    if not tables[0]:
        raise InputError(f"{path}: it has no ultimate combination.")
    require_at_most(max(map(len, tables)), MOST_COMBINATIONS, f"{path}, its combinations")
    return tables
