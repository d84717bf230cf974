"""A file of corrections. Each line has a word, its stem and its morphs."""

import os
from typing import NamedTuple

from morphdb.errors import InputError
from morphdb.reading.lists.named_columns import Columns
from morphdb.reading.lists.wanted import CORRECTIONS
from morphdb.reading.lists.word_table import read_word_table


class Correction(NamedTuple):
    line: int
    word: str
    morphs: list[str] | None
    stem: str | None


def read_corrections(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> list[Correction]:
    """The rows as they were typed. A column of lemmas gives the stems, if there is no other."""
    table = read_word_table(path, CORRECTIONS, encoding, columns)
    if not table.lines:
        raise InputError(f"{path} holds no corrections")
    table.report()
    rows = zip(table.lines, *map(table.column, ["word", "morphs", "stem"]), strict=True)
    return [Correction(line, word, morphs.split() or None, stem or None) for line, word, morphs, stem in rows]
