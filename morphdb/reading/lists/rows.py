"""A word file as rows of cells, whether it is text with any separator, a spreadsheet or a frame."""

import os
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from morphdb.reading.lists.workbooks import NotText, Sheet, is_workbook, read_sheets
from morphdb.reading.origin import Origin
from morphdb.reading.tables.layout import NO_DATA, find_separator, split_cells
from morphdb.reading.text.decoding import utf8_blocks
from morphdb.reading.text.streams import byte_blocks

# A language model puts a fence of Markdown around the file that it writes.
_NO_DATA = re.compile(rf"{NO_DATA}|^```\w*\s*$")
# The separator is found from this many lines at the end of the file, where there are no titles.
_SAMPLE_LINES = 1000
# A quoted cell, such as a note, may run over this many lines. A quote that stays open longer is just text.
_LINES_IN_CELL = 20
# If more than this share of the first cells hold a separator, whole lines were put into them.
_PACKED_SHARE = 0.8


class Row(NamedTuple):
    line: int
    cells: list[str]

    def at(self, place: int) -> str:
        return self.cells[place] if place < len(self.cells) else ""


class Grid(NamedTuple):
    """`comment` is the last comment above the rows, without its #, since it may be their header."""

    rows: list[Row]
    separator: str
    comment: Row | None


def read_content(
    path: str | os.PathLike[str], encoding: str | None, origin: Origin
) -> tuple[list[str], dict[str, Sheet]]:
    """The lines of a text file, and the sheets of a spreadsheet. One of the two is empty."""
    blocks = list(byte_blocks(path, origin))
    if is_workbook(content := b"".join(blocks)):
        return [], read_sheets(content, origin)
    text = b"".join(utf8_blocks(iter(blocks), origin, encoding)).decode()
    return unicodedata.normalize("NFC", text).split("\n"), {}


def grid_of_lines(lines: list[str], *, spaced: bool) -> Grid:
    """`spaced` lets a space separate the word from the rest, where there is no other separator."""
    data = {number: line for number, line in enumerate(lines, 1) if not _NO_DATA.search(line)}
    separator = _separator(list(data.values()), spaced)
    rows = [Row(number, _cells(line, separator)) for number, line in _records(data, separator)]
    above = enumerate(lines[: min(data, default=1) - 1], 1)
    comments = [
        Row(number, _cells(line.lstrip("# "), separator)) for number, line in above if line[:1] == "#"
    ]
    return Grid(_unpacked(rows), separator, comments[-1] if comments else None)


def grid_of_sheet(sheet: Sheet, *, spaced: bool) -> Grid:
    if all(len(cells) == 1 and not isinstance(cells[0], NotText) for cells in sheet):
        return grid_of_lines([unicodedata.normalize("NFC", cell) for (cell,) in sheet], spaced=spaced)
    rows = [Row(number, list(map(_tidy, cells))) for number, cells in enumerate(sheet, 1)]
    return Grid(_unpacked([row for row in rows if not _NO_DATA.search("".join(row.cells))]), "\t", None)


def rows_of_frame(frame: pl.DataFrame) -> list[Row]:
    return [Row(number, list(map(_frame_cell, cells))) for number, cells in enumerate(frame.iter_rows(), 1)]


def _frame_cell(cell: object) -> str:
    """pandas has NaN for an empty cell, and only NaN differs from itself."""
    if isinstance(cell, list):
        return " ".join(map(_frame_cell, cell))
    return "" if cell is None or cell != cell else _tidy(str(cell))


def _tidy(cell: str) -> str:
    return cell if isinstance(cell, NotText) else " ".join(unicodedata.normalize("NFC", cell).split())


def _separator(lines: list[str], spaced: bool) -> str:
    if spaced:
        return find_separator(lines[-_SAMPLE_LINES:])
    # A line may then be a word alone, such as `Boeing`, which says nothing about the separator.
    if any("\t" in line for line in lines):
        return "\t"
    separator = find_separator([line for line in lines if not line.strip().isalpha()][-_SAMPLE_LINES:])
    return "\t" if separator == " " else separator


def _records(lines: dict[int, str], separator: str) -> Iterator[tuple[int, str]]:
    """The numbered lines, with those of a quoted cell joined."""
    mark, last_joined = re.escape(separator), 0
    opens, closes = re.compile(rf'{mark}"[^"{mark}](?:[^"]|"")*$'), re.compile(rf'(?:[^"]|"")*"(?:{mark}|$)')
    for number, line in lines.items():
        if number <= last_joined:
            continue
        if line.count('"') % 2 and opens.search(line):
            below = [later for later in range(number + 1, number + _LINES_IN_CELL) if later in lines]
            end = next((later for later in below if lines[later].count('"') % 2), None)
            if end and closes.match(lines[end]):
                line, last_joined = " ".join([line, *(lines[later] for later in below if later <= end)]), end
        yield number, line


def _cells(line: str, separator: str) -> list[str]:
    if separator != " ":
        cells = split_cells(line, separator) if '"' in line else line.split(separator)
    elif len(quoted := split_cells(line, " ")) <= 2:
        # A spreadsheet puts a whole line in quotes when it has a comma.
        cells = quoted if len(quoted) != 1 else quoted[0].split(None, 1)
    else:
        cells = line.split(None, 1)
    return [" ".join(cell.split()) for cell in cells]


def _unpacked(rows: list[Row]) -> list[Row]:
    """A spreadsheet that expects semicolons puts each line of a file with commas into its first cell.

    What was typed beside such a line continues it.
    """
    firsts = [row.at(0) for row in rows[-_SAMPLE_LINES:]]
    inner = find_separator(firsts)
    if inner == " " or sum(inner in first for first in firsts) <= _PACKED_SHARE * len(firsts):
        return rows
    return [Row(row.line, _cells(row.at(0).removesuffix(inner), inner) + row.cells[1:]) for row in rows]
