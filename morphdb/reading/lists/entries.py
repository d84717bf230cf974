"""Gold and annotation files. Each line has a word and its analysis, as in `walked<TAB>walk ed`."""

import os
import re
import unicodedata
from typing import NamedTuple

from morphdb.errors import InputError
from morphdb.reading.origin import origin_of
from morphdb.reading.tables.layout import WORD_NAMES, column_name, find_separator, holds_data, split_cells
from morphdb.reading.text.lines import read_lines

_VALUE_NAME = re.compile(
    r"\b(segment(s|ed|ations?)?|morph(eme)?s?|analys[ie]s|lemmas?|stems?|roots?|chains?|labels?|gold"
    r"|class(es)?|clusters?|tags?|u?pos|value)\b"
)
# Titles and a header are looked for in this many rows at the top.
_TITLE_ROWS = 5
# The separator is found from this many lines at the end of the file, where there are no titles.
_SAMPLE_LINES = 1000


class Entry(NamedTuple):
    line_number: int
    word: str
    value: str


class _Row(NamedTuple):
    line_number: int
    cells: list[str]


def read_entries(path: str | os.PathLike[str], encoding: str | None = None) -> list[Entry]:
    """The entries in file order, in NFC and with single spaces. Letter case and repeats are kept."""
    lines = (unicodedata.normalize("NFC", line) for line in read_lines(path, encoding))
    data = {number: line for number, line in enumerate(lines, 1) if holds_data(line)}
    separator = find_separator(list(data.values())[-_SAMPLE_LINES:])
    rows = [_Row(number, _cells(line, separator)) for number, line in data.items()]
    start, columns = _find_header(rows) or (_count_titles(rows), None)
    if not rows[start:]:
        raise InputError(f"{path} holds no entries")
    if start and not columns:
        origin_of(path).skipped_titles(data[rows[start - 1].line_number], rows[start - 1].line_number)
    margin = min(_indent(row.cells) for row in rows[start:])
    entries = [_entry(path, row, columns, margin, separator) for row in rows[start:]]
    # If over a quarter of the lines read like `walk ed<TAB>walked`, the columns are the wrong way round.
    swapped = [entry for entry in entries if " " in entry.word and _is_spelt([entry.value, entry.word])]
    if 4 * len(swapped) > len(entries):
        raise origin_of(path).error("the word must come first, and then its morphs", swapped[0].line_number)
    return entries


def _cells(line: str, separator: str) -> list[str]:
    cells = split_cells(line, separator) if separator != " " else line.split(None, 1)
    if separator == " " and len(quoted := split_cells(line, " ")) <= 2:
        # A spreadsheet puts a whole line in quotes when it has a comma.
        cells = quoted if len(quoted) == 2 else quoted[0].split(None, 1)
    return [" ".join(cell.split()) for cell in cells]


def _indent(cells: list[str]) -> int:
    return next((place for place, cell in enumerate(cells) if cell), len(cells))


def _find_header(rows: list[_Row]) -> tuple[int, tuple[int, int]] | None:
    """Where the entries start, and the places of the word and its value."""
    for index, (_, cells) in enumerate(rows[:_TITLE_ROWS]):
        names = list(map(column_name, cells))
        words = [place for place, name in enumerate(names) if name in WORD_NAMES]
        values = [place for place, name in enumerate(names) if _VALUE_NAME.search(name)]
        if words and values and not any(_is_spelt(row.cells) for row in rows[:index]):
            return index + 1, (words[0], values[0])
    return None


def _count_titles(rows: list[_Row]) -> int:
    """How many rows at the top are titles.

    A title is a phrase alone in its row, such as `English gold standard`. In a file of segmentations it may
    also be a header in any language, such as `Wort<TAB>Zerlegung`, whose second cell does not spell its
    first.
    """
    body = rows[_TITLE_ROWS:] or rows[1:]
    segmentations = len(body) > 1 and all(_is_spelt(row.cells) for row in body)
    for index, (_, cells) in enumerate(rows[:_TITLE_ROWS]):
        filled = [cell for cell in cells if cell]
        is_phrase = len(filled) == 1 and " " in filled[0] and not _is_spelt(filled[0].split(None, 1))
        # Only two letters are compared, so that the typo `walkd<TAB>walk ed` is reported and not skipped.
        is_unrelated = (
            len(filled) > 1 and filled[0][:2].casefold() != filled[1].replace(" ", "")[:2].casefold()
        )
        if not (is_phrase or (segmentations and is_unrelated)):
            return index
    return 0


def _is_spelt(cells: list[str]) -> bool:
    """Whether the second cell's morphs spell the first cell's word, as `walk ed` spells `walked`."""
    word, value, *_ = [cell for cell in cells if cell] + ["", ""]
    return word.casefold() == value.partition(",")[0].replace(" ", "").casefold()


def _entry(
    path: str | os.PathLike[str], row: _Row, columns: tuple[int, int] | None, margin: int, separator: str
) -> Entry:
    cells = [*row.cells, *[""] * (max(columns or [margin + 1]) + 1)]
    word, value = (cells[place] for place in columns or (margin, margin + 1))
    rest = [] if columns else [cell for cell in cells[margin + 2 :] if cell]
    if separator == "," or not value:
        # The further cells belong to the value. They are alternatives without quotes around them, as in
        # `unlocked,un lock ed, unlock ed`, or the value itself, moved along by several tabs.
        value, rest = ", ".join(filter(None, [value, *rest])), []
    if not value and _is_spelt(typed := word.split(None, 1)) and word:
        word, value = typed
    where = f"{path}, line {row.line_number}"
    if not word or not value:
        raise InputError(
            f"{where}: expected a word, a tab and its analysis, but found only {word or value!r}"
        )
    if rest:
        raise InputError(f"{where}: expected two columns, but found a third, {rest[0]!r}")
    return Entry(row.line_number, word, value)
