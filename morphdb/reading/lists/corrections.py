"""A file of corrections. Each line has a word, its stem and its morphs."""

import os
from typing import NamedTuple

from morphdb.errors import InputError
from morphdb.reading.origin import origin_of, shortened
from morphdb.reading.tables.layout import column_name, find_separator, holds_data, split_cells
from morphdb.reading.text.lines import read_lines

_COLUMNS = ["word", "stem", "morphs"]


class Correction(NamedTuple):
    line: int
    word: str
    morphs: list[str] | None
    stem: str | None


def read_corrections(path: str | os.PathLike[str], encoding: str | None = None) -> list[Correction]:
    """The rows as they were typed. A header may name the columns, in any order and among others."""
    lines = {number: line for number, line in enumerate(read_lines(path, encoding), 1) if holds_data(line)}
    separator = _separator(list(lines.values()))
    rows = {number: split_cells(line, separator) for number, line in lines.items()}
    names = [column_name(cell) for cell in next(iter(rows.values()), [])]
    if has_header := "word" in names and ("stem" in names or "morphs" in names):
        del rows[min(rows)]
    if not rows:
        raise InputError(f"{path} holds no corrections")
    columns, corrections = names if has_header else _COLUMNS, []
    for number, cells in rows.items():
        if surplus := "".join(cells[len(columns) :]):
            cause = f"expected the columns {', '.join(columns)}, but found {shortened(surplus)} after them"
            raise origin_of(path).error(cause, number)
        row = dict(zip(columns, cells, strict=False))
        morphs = row.get("morphs", "").split()
        corrections.append(Correction(number, row.get("word", ""), morphs or None, row.get("stem") or None))
    return corrections


def _separator(lines: list[str]) -> str:
    """The mark between the columns. It is never a space, since spaces separate the morphs in `walk ed`.

    A line with only a word, such as `Boeing`, has no separator, and so is left out of the vote.
    """
    if any("\t" in line for line in lines):
        return "\t"
    separator = find_separator([line for line in lines if not line.strip().isalpha()])
    return "\t" if separator == " " else separator
