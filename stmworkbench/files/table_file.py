"""Tables as spreadsheets and frame programs export them."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..model.errors import InputError
from ..model.names import folded
from .quantities import Units, quantity

LARGEST_FILE = 50_000_000  # bytes
HEADING_WITHIN = 40  # lines from the top
WORDS = ("name", "case", "specimen", "author")  # columns in which 1.1 tells nothing of the decimal mark
BARE_UNIT = re.compile(r"(.*)[ _](mm2?|cm|m|in|ft|kN(?:.?m)?|kips?|MPa|ksi|psi|%)", re.IGNORECASE)
A_UNIT = re.compile(r"[\[(].*[\])]|mm2?|[cd]?m|in|ft|k?N(.?m)?|kips?|MPa|N/mm.|[kp]si|text|unitless|yes/no|[%-]?", re.I)
UNIT = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]")


def file_text(path: str | Path) -> str:
    """In UTF-8, UTF-16 or, failing those, the Windows code page of western Europe."""
    try:
        with open(path, "rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read: {getattr(error, 'strerror', error)}.") from error
    if len(content) > LARGEST_FILE:
        raise InputError(f"{path}: it is larger than {LARGEST_FILE // 1_000_000} MB.")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    if 0 in content[:2]:
        return content.decode("utf-16-le" if content[0] else "utf-16-be", "replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


@dataclass(frozen=True)
class Row:
    where: str
    cells: dict[str, str]  # those that are not empty
    units: dict[str, str]  # as the headings give them
    decimal: str  # the table's mark, where its numbers show which it is
    others: tuple[tuple[str, str], ...] = ()  # the heading and the text of each cell that is under no known heading

    def __contains__(self, key: str) -> bool:
        return key in self.cells

    def text(self, key: str) -> str:
        if key not in self:
            raise InputError(f"{self.where}: '{key}' is empty.")
        return self.cells[key]

    def number(self, key: str, units: Units, default: float | None = None) -> float:
        if key not in self and default is not None:
            return default
        return quantity(self.text(key), f"{self.where}, '{key}'", units, self.units.get(key, ""), self.decimal)


def _columns(cells: Sequence[str], names: Mapping[str, Sequence[str]]) -> list[tuple[str, int, str]]:
    """The key, the place and the unit of each heading that is known."""
    keys, found = {folded(name): key for key, others in names.items() for name in (key, *others)}, []
    exact = {name.casefold(): key for key, others in names.items() for name in others}  # W+ is not W-
    for place, cell in enumerate(cell.strip() for cell in cells):
        if cell.casefold() in exact:
            found.append((exact[cell.casefold()], place, ""))
            continue
        for match in filter(None, (UNIT.fullmatch(cell), re.fullmatch("(.*?)(%?)", cell), BARE_UNIT.fullmatch(cell))):
            if folded(match[1]) in keys:
                found.append((keys[folded(match[1])], place, match[2]))
                break
    return found


def _lines(path: str | Path, text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(text.replace("\0", "").splitlines(keepends=True), delimiter=delimiter)
    try:
        return [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader if "".join(cells).strip()]
    except csv.Error as error:
        raise InputError(f"{path}: it is not a table of text.") from error


def _decimal(cells: list[str], delimiter: str) -> str:
    marks = {m[1] for cell in cells if (m := re.fullmatch(r"[-+−]?(?:\d+(?=.(?!\d{3}\b))|0|\d{4,})([.,])\d+\D*", cell))}
    return marks.pop() if len(marks) == 1 else "." if delimiter == "," and not marks else ""


Names = Mapping[str, Sequence[str]]  # the other headings that each key may have


def find_table(path: str | Path, names_for: Callable[[list[str]], Names | None]) -> list[Row] | None:
    """Under the first line for which there are names. Titles and other columns are skipped."""
    text = file_text(path)
    for delimiter in ";\t,":
        lines = _lines(path, text, delimiter)
        for number, (_, headings) in enumerate(lines[:HEADING_WITHIN]):
            if names := names_for(headings):
                return _rows(path, lines[number:], _columns(headings, names), delimiter)
    return None


def keys_in(headings: Sequence[str], names: Names) -> set[str]:
    return {key for key, _, _ in _columns(headings, names)}


def read_table(path: str | Path, names: Names, required: Sequence[str]) -> list[Row]:
    if (
        rows := find_table(path, lambda headings: names if set(required) <= keys_in(headings, names) else None)
    ) is None:
        raise InputError(f"{path}: no line has the headings '{', '.join(required)}'.")
    return rows


def _rows(
    path: str | Path, lines: list[tuple[int, list[str]]], columns: list[tuple[str, int, str]], delimiter: str
) -> list[Row]:
    (_, headings), *body = lines
    places, units = {key: place for key, place, _ in columns}, {key: unit for key, _, unit in columns}
    if twice := [key for key, place, _ in columns if places[key] != place]:
        raise InputError(f"{path}: two columns stand for '{twice[0]}'.")
    if body and all(A_UNIT.fullmatch(cell) for cell in body[0][1]):
        below = dict(enumerate(body.pop(0)[1]))
        units = {key: units[key] or below.get(place, "").strip("[]()") for key, place in places.items()}
    if not body:
        raise InputError(f"{path}: there is nothing under its headings.")
    numbers = {place for key, place in places.items() if key not in WORDS}
    rows, known = [], set(places.values())
    decimal = _decimal([cell for _, cells in body for place, cell in enumerate(cells) if place in numbers], delimiter)
    for line, cells in body:
        if any(cells[len(headings) :]):
            raise InputError(f"{path}, line {line}: it has more values than headings. Is a comma used in two ways?")
        given = {key: cells[place] for key, place in places.items() if place < len(cells) and cells[place]}
        skipped = known | {0} if cells[0].isdigit() else known  # rows may be numbered under any heading
        others = tuple((headings[place], cell) for place, cell in enumerate(cells) if cell and place not in skipped)
        rows.append(Row(f"{path}, line {line}", given, units, decimal, others))
    return rows
