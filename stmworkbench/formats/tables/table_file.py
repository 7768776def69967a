"""Finds a table by its headings in a CSV file or a workbook, as spreadsheets and frame programs export them."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

from stmworkbench.formats.file_text import file_bytes, file_text
from stmworkbench.formats.omissions import tell
from stmworkbench.formats.tables.rows import NumberMarks, TableRow, heading_of, line_in
from stmworkbench.formats.tables.workbook import Lines, read_sheets
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.text.names import folded
from stmworkbench.text.parser import GROUPED

Headings = Mapping[str, Sequence[str]]  # each key, with the other headings that its column may have
HeadingsFor = Callable[[list[str]], Headings | None]  # the keys of a table that has this line on top, if any has

WORKBOOKS = (".xlsx", ".xlsm")
UNREADABLE_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")
DELIMITERS = ";\t,"
HEADINGS_WITHIN = 40  # lines from the top
TEXT_COLUMNS = ("name", "case", "specimen", "author", "bars")  # in which 1.1 tells nothing of the decimal mark

# The ways to read a heading as a name and a unit: "x (m)", then "x" or "rho%", then "x_m".
NAME_AND_UNIT = (
    re.compile(r"(?P<name>.*?)\s*[\[(](?P<unit>[^\[\]()]*)[\])]"),
    re.compile(r"(?P<name>.*?)(?P<unit>%?)"),
    re.compile(r"(?P<name>.*)[ _](?P<unit>mm2?|cm|m|in|ft|kN(?:.?m)?|kips?|MPa|ksi|psi|%)", re.IGNORECASE),
)
# A cell in a line of units under the headings
UNIT_CELL = re.compile(
    r"[\[(][^+]*[\])]|mm2?|[cd]?m|in|ft|k?N(.?m)?|kips?|MPa|N/mm.|[kp]si|text|unitless|yes/no|[%-]?", re.IGNORECASE
)
# A number whose mark cannot part thousands: 1,35 or 0,125 or 1250,125
CLEAR_DECIMAL = re.compile(r"[-+−]?(?:\d+(?=.(?!\d{3}\b))|0|\d{4,})(?P<mark>[.,])\d+\D*")
STATISTIC = re.compile(r"(average|mean|media|promedio|count|m[aá]x(imum|imo)?|m[ií]n(imum|imo)?)[.:]?", re.IGNORECASE)


@dataclass(frozen=True)
class _KnownColumn:
    key: str
    index: int
    unit: str


def read_table(path: str | Path, known: Headings, required: Sequence[str]) -> list[TableRow]:
    """A table that has a row for each thing, such as a pile. Rows that sum the others up are left out."""
    rows = find_table(path, lambda headings: known if set(required) <= keys_in(headings, known) else None)
    if not rows:
        raise no_such_headings(path, ", ".join(required))
    sheets = list(dict.fromkeys(row.sheet for row in rows))
    if len(sheets) > 1:
        refusal = Message("{file}: the sheets '{sheets}' each have such a table. Hide all but one.")
        raise InputError(refusal.filled(file=str(path), sheets=", ".join(sheets)))
    things = []
    for row in rows:
        if row.is_named_total or STATISTIC.fullmatch(row.label):
            row.tell_of_total()
        else:
            things.append(row)
    if not things:
        raise _nothing_under_headings(path)
    return things


def find_table(path: str | Path, headings_for: HeadingsFor) -> list[TableRow] | None:
    """The rows under the first line that has known headings, on each sheet that has one. Titles are skipped."""
    suffix = Path(path).suffix.casefold()
    if suffix in UNREADABLE_WORKBOOKS:
        refusal = Message("{file}: this kind of workbook cannot be read. Save it as xlsx or CSV.", file=str(path))
        raise InputError(refusal)
    rows = _workbook_rows(path, headings_for) if suffix in WORKBOOKS else _csv_rows(path, headings_for)
    if rows == []:
        raise _nothing_under_headings(path)
    return rows


def keys_in(headings: Sequence[str], known: Headings) -> set[str]:
    return {column.key for column in _known_columns(headings, known)}


def no_such_headings(path: str | Path, headings: str) -> InputError:
    return InputError(Message("{file}: no line has the headings '{headings}'.", file=str(path), headings=headings))


def _nothing_under_headings(path: str | Path) -> InputError:
    return InputError(Message("{file}: there is nothing under its headings.", file=str(path)))


def _workbook_rows(path: str | Path, headings_for: HeadingsFor) -> list[TableRow] | None:
    tables = []
    other_sheets = []
    for title, lines in read_sheets(path, file_bytes(path)).items():
        table = _table_in(Path(path), title, lines, headings_for, delimiter="")
        if table is not None:
            tables.append(table)
        elif lines:
            other_sheets.append(title)
    rows = [row for table in tables for row in table]
    if rows and other_sheets:
        sentence = Message("{file}: no such table is on the sheet '{sheets}', which was not read.")
        tell(sentence.filled(file=Path(path).name, sheets=", ".join(other_sheets[:10])))
    return rows if tables else None


def _csv_rows(path: str | Path, headings_for: HeadingsFor) -> list[TableRow] | None:
    """The delimiter is the first under which known headings appear."""
    text = file_text(path)
    for delimiter in DELIMITERS:
        rows = _table_in(Path(path), "", _csv_lines(path, text, delimiter), headings_for, delimiter)
        if rows is not None:
            return rows
    return None


def _csv_lines(path: str | Path, text: str, delimiter: str) -> Lines:
    lines = text.replace("\0", "").splitlines(keepends=True)  # some exports pad their cells with NUL
    reader = csv.reader(lines, delimiter=delimiter)
    try:
        return [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader if "".join(cells).strip()]
    except csv.Error as error:
        raise InputError(Message("{file}: it is not a table of text.", file=str(path))) from error


def _table_in(path: Path, sheet: str, lines: Lines, headings_for: HeadingsFor, delimiter: str) -> list[TableRow] | None:
    for index, (_, headings) in enumerate(lines[:HEADINGS_WITHIN]):
        known = headings_for(headings)
        if known:
            body = [line for line in lines[index + 1 :] if line[1] != headings]  # they may come again on each page
            return _rows(path, sheet, headings, _known_columns(headings, known), body, delimiter)
    return None


def _known_columns(headings: Sequence[str], known: Headings) -> list[_KnownColumn]:
    by_folded_name = {folded(name): key for key, others in known.items() for name in (key, *others)}
    by_exact_name = {name.casefold(): key for key, others in known.items() for name in others}  # W+ is not W-
    columns = []
    for index, heading in enumerate(map(str.strip, headings)):
        if heading.casefold() in by_exact_name:
            columns.append(_KnownColumn(by_exact_name[heading.casefold()], index, unit=""))
            continue
        for pattern in NAME_AND_UNIT:
            match = pattern.fullmatch(heading)
            if match and folded(match["name"]) in by_folded_name:
                columns.append(_KnownColumn(by_folded_name[folded(match["name"])], index, match["unit"]))
                break
    return columns


def _rows(
    path: Path, sheet: str, headings: list[str], columns: list[_KnownColumn], body: Lines, delimiter: str
) -> list[TableRow]:
    _require_distinct(path, columns)
    known_indices = {column.index for column in columns}
    units = {column.key: column.unit for column in columns}
    if body and _is_line_of_units(body[0][1], known_indices):
        (_, unit_cells), *body = body
        units_below = _cells_by_key(unit_cells, columns)
        units = {key: unit or units_below.get(key, "").strip("[]()") for key, unit in units.items()}
    # A workbook's true numbers say nothing of the marks in its texts.
    marks = NumberMarks() if sheet else _number_marks(_numeric_cells(body, columns), delimiter)
    rows = []
    for line, cells in body:
        if any(cells[len(headings) :]) and not sheet:
            refusal = Message("{where}: it has more values than headings. Is a comma used in two ways?")
            raise InputError(refusal.filled(where=line_in(path, sheet, line)))
        label = next(cell for cell in cells if cell)
        unknown = _unknown_cells(headings, cells, known_indices)
        rows.append(TableRow(path, sheet, line, label, _cells_by_key(cells, columns), units, marks, unknown))
    return rows


def _require_distinct(path: Path, columns: list[_KnownColumn]) -> None:
    keys = [column.key for column in columns]
    for key in keys:
        if keys.count(key) > 1:
            refusal = Message("{file}: two columns stand for '{heading}'.", file=str(path), heading=heading_of(key))
            raise InputError(refusal)


def _is_line_of_units(cells: list[str], known_indices: set[int]) -> bool:
    return all(UNIT_CELL.fullmatch(cell) for index, cell in enumerate(cells) if index in known_indices)


def _cells_by_key(cells: list[str], columns: list[_KnownColumn]) -> dict[str, str]:
    """Those that are not empty."""
    return {column.key: cells[column.index] for column in columns if column.index < len(cells) and cells[column.index]}


def _numeric_cells(body: Lines, columns: list[_KnownColumn]) -> list[str]:
    numeric = [column for column in columns if column.key not in TEXT_COLUMNS]
    return [cell for _, cells in body for cell in _cells_by_key(cells, numeric).values()]


def _unknown_cells(headings: list[str], cells: list[str], known_indices: set[int]) -> tuple[tuple[str, str], ...]:
    unknown = []
    for index, (heading, cell) in enumerate(zip_longest(headings, cells, fillvalue="")):
        is_row_number = index == 0 and cell.isdigit()  # rows may be numbered under any heading
        if cell and index not in known_indices and not is_row_number:
            unknown.append((heading, cell))
    return tuple(unknown)


def _number_marks(cells: list[str], delimiter: str) -> NumberMarks:
    """The marks that the numbers show, if they all agree."""
    decimal_marks = set()
    thousands_marks = set()
    for cell in cells:
        decimal = CLEAR_DECIMAL.fullmatch(cell)
        if decimal:
            decimal_marks.add(decimal["mark"])
        grouped = GROUPED.match(cell)
        if grouped and grouped["mark"]:
            thousands_marks.add(grouped["mark"])
            decimal_marks.add("," if grouped["mark"] == "." else ".")
    if len(decimal_marks) == 1:
        return NumberMarks(decimal_marks.pop(), "".join(thousands_marks))
    if delimiter == "," and not decimal_marks:
        return NumberMarks(decimal=".")
    return NumberMarks()
