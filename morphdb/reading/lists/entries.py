"""Word files in which every word has one value, as in `walked<TAB>walk ed`."""

import os
from typing import NamedTuple

from morphdb.errors import InputError
from morphdb.reading.lists.likeness import is_spelt
from morphdb.reading.lists.named_columns import Columns
from morphdb.reading.lists.wanted import Wanted
from morphdb.reading.lists.word_table import WordTable, read_word_table


class Entry(NamedTuple):
    line_number: int
    word: str
    value: str


def read_entries(
    path: str | os.PathLike[str], wanted: Wanted, encoding: str | None = None, columns: Columns = None
) -> list[Entry]:
    """The entries in file order, in NFC and with single spaces. Letter case and repeats are kept."""
    table = read_word_table(path, wanted, encoding, columns)
    entries = entries_of(table, wanted)
    table.report()
    return entries


def entries_of(table: WordTable, wanted: Wanted) -> list[Entry]:
    (role,) = wanted.roles
    entries = list(map(Entry, table.lines, table.column("word"), table.column(role)))
    if not entries:
        raise InputError(f"{table.origin.name} holds no entries")
    for line, word, value in entries:
        if not word or not value:
            raise table.origin.error(
                f"expected a word and its {role}, but found only {word or value!r}", line
            )
    # If over a quarter of the lines read like `walk ed<TAB>walked`, the columns are the wrong way round.
    swapped = [line for line, word, value in entries if " " in word and is_spelt(value, word)]
    if 4 * len(swapped) > len(entries):
        cause = "the word must come first, and then its morphs; or give --columns morphs,word"
        raise table.origin.error(cause, swapped[0])
    return entries
