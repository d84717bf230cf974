"""Segmented words, as annotations or as a gold standard: `word<TAB>morph morph, other alternative`."""

import os
from itertools import islice

from rapidfuzz.distance import Indel

from morphdb import leipzig
from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.word_table import read_word_table

SEGMENTS = Wanted({"morphs": ("morphs", "analysis", "labels")})
_LEAST_LIKENESS, _LONGEST_WORD = 0.5, 200


def alternatives_in(value: str) -> list[list[str]]:
    return [morphs for option in value.split(",") if (morphs := option.split())]


def spell(word: str, morphs: list[str]) -> bool:
    return "".join(morphs).casefold() == word.casefold()


def fitted(word: str, morphs: list[str]) -> list[str]:
    """The morphs as they are if they spell the word, or are too unlike it to be meant for it."""
    forms = [form.lower() for morph in morphs for form in leipzig.surface_forms(morph)]
    is_like = len(forms) > 1 and Indel.normalized_similarity("".join(forms), word.lower()) >= _LEAST_LIKENESS
    if spell(word, morphs) or not is_like or len(word.lower()) != len(word) or len(word) > _LONGEST_WORD:
        return morphs
    letters = iter(word)
    return ["".join(islice(letters, len(piece))) for piece in leipzig.aligned(word.lower(), forms) if piece]


def read_segments(
    path: str | os.PathLike[str],
    encoding: str | None = None,
    columns: Columns = None,
    *,
    underlying: bool = False,
) -> dict[str, list[list[str]]]:
    """Each word's alternative lists of morphs. A word on several lines gets those of all its lines.

    With `underlying`, the morphs may have marks and differ from the word, which is cut where they fit.
    """
    table, segments = read_word_table(path, SEGMENTS, encoding, columns), dict[str, list[list[str]]]()
    for line, word, value in table.entries("morphs"):
        alternatives = [value.split()] if spell(word, value.split()) else alternatives_in(value)
        alternatives = [fitted(word, morphs) if underlying else morphs for morphs in alternatives]
        if not alternatives or not all(spell(word, morphs) for morphs in alternatives):
            hint = "; if the morphs come first, give --columns morphs,word" * spell(value, word.split())
            raise table.origin.error(f"the morphs {value!r} do not spell {word!r}{hint}", line)
        segments.setdefault(word, []).extend(alternatives)
    table.report()
    return segments
