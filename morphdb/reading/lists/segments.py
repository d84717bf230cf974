"""Segmented words, as annotations or as a gold standard: `word<TAB>morph morph, other alternative`."""

import os

from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.word_table import read_word_table

SEGMENTS = Wanted({"morphs": ("morphs", "analysis", "labels")})


def alternatives_in(value: str) -> list[list[str]]:
    return [morphs for option in value.split(",") if (morphs := option.split())]


def spell(word: str, morphs: list[str]) -> bool:
    return "".join(morphs).casefold() == word.casefold()


def read_segments(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> dict[str, list[list[str]]]:
    """Each word's alternative lists of morphs. A word on several lines gets those of all its lines."""
    table, segments = read_word_table(path, SEGMENTS, encoding, columns), dict[str, list[list[str]]]()
    for line, word, value in table.entries("morphs"):
        alternatives = [value.split()] if spell(word, value.split()) else alternatives_in(value)
        if not alternatives or not all(spell(word, morphs) for morphs in alternatives):
            hint = "; if the morphs come first, give --columns morphs,word" * spell(value, word.split())
            raise table.origin.error(f"the morphs {value!r} do not spell {word!r}{hint}", line)
        segments.setdefault(word, []).extend(alternatives)
    table.report()
    return segments
