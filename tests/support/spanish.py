"""Finds the words that are left in English when a result is shown in Spanish."""

import re

from stmworkbench.output.schedule import HEADINGS, schedule_of
from stmworkbench.output.summary import CHECK_HEADINGS, check_cells, check_line, quantities, remarks, verdict_text
from stmworkbench.text.formatter import Formatter
from tests.support.texts import tables_of

ENGLISH_WORD = re.compile(
    r"(?<![\w.'])(the|of|and|with|is|not|it|its|in|on|at|to|for|or|by|from|than|near|against|least"
    r"|strut|tie|node|load|support|bars?|mesh|mark|cage|straight|hook|stirrup)(?![\w']|/s\b)",  # At/s is a symbol
    re.IGNORECASE,
)
LIST_OF_UNITS = re.compile("'mm, .*?'")  # in which "in" is no English word

in_spanish = Formatter("es")


def texts_in(result):
    texts = [verdict_text(result), quantities(result), *remarks(result), *result.not_checked]
    for check in result.checks:
        texts += [*check_cells(check), check.working, check.remedy, check_line(check)]
    for table in tables_of(result):
        texts += [table.title, table.note, *table.headings]
        texts += [cell for row in table.rows for cell in row]
    texts += [cell for row in schedule_of(result.cage) for cell in row.cells]
    return [*texts, *CHECK_HEADINGS, *HEADINGS]


def left_in_english(texts):
    translations = {in_spanish(text) for text in texts}
    return sorted(text for text in translations if ENGLISH_WORD.search(LIST_OF_UNITS.sub("", text)))
