"""Segmented words, as annotations or as a gold standard: `word<TAB>morph morph, other alternative`."""

import os

from morphdb.reading.lists.entries import read_entries
from morphdb.reading.lists.named_columns import Columns
from morphdb.reading.lists.wanted import SEGMENTS
from morphdb.reading.origin import origin_of


def alternatives_in(value: str) -> list[list[str]]:
    return [morphs for option in value.split(",") if (morphs := option.split())]


def spell(word: str, morphs: list[str]) -> bool:
    return "".join(morphs).casefold() == word.casefold()


def read_segments(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> dict[str, list[list[str]]]:
    """Each word's alternative lists of morphs. A word on several lines gets those of all its lines."""
    segments: dict[str, list[list[str]]] = {}
    for line_number, word, value in read_entries(path, SEGMENTS, encoding, columns):
        alternatives = [value.split()] if spell(word, value.split()) else alternatives_in(value)
        if not alternatives or not all(spell(word, morphs) for morphs in alternatives):
            raise origin_of(path).error(f"the morphs {value!r} do not spell {word!r}", line_number)
        segments.setdefault(word, []).extend(alternatives)
    return segments
