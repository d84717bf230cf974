"""A word file as rows of cells, whether it is text with any separator, a spreadsheet or a frame."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

import polars as pl

from morphdb.reading.lists.workbooks import NotText
from morphdb.reading.origin import Origin
from morphdb.reading.tables.delimited import delimited_rows
from morphdb.reading.tables.layout import NO_DATA, find_separator, split_cells

# A language model puts a fence of Markdown around the file that it writes.
_NO_DATA = re.compile(rf"{NO_DATA}|^```\w*\s*$")
# The separator is found from this many lines at the end of the file, where there are no titles.
_SAMPLE_LINES = 1000
# If more than this share of the first cells hold a separator, whole lines were put into them.
_PACKED_SHARE = 0.8


class Row(NamedTuple):
    """`line` is the first that has these cells, and `repeats` says how many do."""

    line: int
    cells: tuple[str, ...]
    repeats: int = 1

    def at(self, place: int) -> str:
        return self.cells[place] if place < len(self.cells) else ""


def rows_of_lines(lines: list[str], origin: Origin, *, spaced: bool) -> list[Row]:
    """`spaced` lets a space separate the word from the rest, where there is no other separator."""
    lines = ["" if _NO_DATA.search(line) else line for line in lines]
    # A word alone, such as `Boeing`, says nothing about the separator.
    sample = [line for line in lines if line and (spaced or not line.strip().isalpha())][-_SAMPLE_LINES:]
    separator = find_separator(sample) if spaced or not any("\t" in line for line in sample) else "\t"
    if separator == " " and spaced:
        # A spreadsheet puts a whole line in quotes when it has a comma.
        words = (" ".join(split_cells(line, " ") if line[:1] == '"' else [line]) for line in lines)
        return _distinct(enumerate((line.split(None, 1) for line in words), 1))
    rows = _distinct(
        delimited_rows([f"{line}\n" for line in lines], "\t" if separator == " " else separator, origin)
    )
    return [row._replace(cells=_segmented(row.cells)) for row in rows] if spaced else rows


def _segmented(cells: tuple[str, ...]) -> tuple[str, ...]:
    """A word with its morphs is two cells however it is typed, even as `unlocked,un lock ed, unlock ed`."""
    word, *others = cells[0].split(None, 1) if len(cells) == 1 else cells
    is_spelt = " " in "".join(others) and {other.replace(" ", "") for other in others} == {word}
    return (word, ", ".join(others)) if is_spelt else cells


def rows_of_sheet(sheet: list[list[str]], origin: Origin, *, spaced: bool) -> list[Row]:
    if all(len(cells) == 1 and not isinstance(cells[0], NotText) for cells in sheet):
        return rows_of_lines([cell for (cell,) in sheet], origin, spaced=spaced)
    return _distinct(row for row in enumerate(sheet, 1) if not _NO_DATA.search("".join(row[1])))


def rows_of_frame(frame: pl.DataFrame) -> list[Row]:
    """The names of the columns are the first row, whose number is 0."""
    return _distinct(enumerate([frame.columns, *(list(map(_text, row)) for row in frame.iter_rows())]))


def _text(cell: object) -> str:
    """pandas has NaN for an empty cell, and only NaN differs from itself."""
    if isinstance(cell, list):
        return " ".join(map(_text, cell))
    return "" if cell is None or cell != cell else str(cell)


def _distinct(numbered: Iterable[tuple[int, list[str]]]) -> list[Row]:
    """Without the empty rows, and in NFC with single spaces."""
    seen: dict[tuple[str, ...], list[int]] = {}
    for line, cells in numbered:
        seen.setdefault(tuple(cells), [line, 0])[1] += 1
    rows = [Row(line, tuple(map(_tidy, cells)), repeats) for cells, (line, repeats) in seen.items()]
    return _unpacked([row for row in rows if any(row.cells)])


def _tidy(cell: str) -> str:
    return cell if isinstance(cell, NotText) else " ".join(unicodedata.normalize("NFC", cell).split())


def _unpacked(rows: list[Row]) -> list[Row]:
    """A spreadsheet that expects semicolons puts each line of a file with commas into its first cell.

    What was typed beside such a line continues it.
    """
    firsts = [row.at(0) for row in rows[-_SAMPLE_LINES:]]
    inner = find_separator(firsts)
    if inner == " " or sum(inner in first for first in firsts) <= _PACKED_SHARE * len(firsts):
        return rows
    return [
        row._replace(cells=(*split_cells(row.at(0).removesuffix(inner), inner), *row.cells[1:]))
        for row in rows
    ]
