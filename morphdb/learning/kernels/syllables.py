"""Finds the syllabic scripts of a corpus."""

from collections import Counter

import polars as pl

from morphdb.syllables import HANGUL, LONGEST_SYLLABIC, as_text, letters_of_signs, script_of

__all__ = ["LONGEST_SYLLABIC", "decompose"]

# A script with a smaller share of the words is only quoted, and is not worth the cost of taking apart.
_LEAST_SHARE = 0.05


def decompose(syllables_signs: pl.DataFrame) -> dict[str, pl.DataFrame]:
    words: Counter[str] = Counter()
    for sign, count in syllables_signs.rows():
        words[script_of(sign)] += count
    scripts = {script for script, count in words.items() if count >= _LEAST_SHARE * words.total()}
    letters = letters_of_signs(scripts)
    syllables = as_text(letters) if letters or HANGUL in scripts else None
    return {"morph__syllables": pl.DataFrame({"syllables": [syllables]}, {"syllables": pl.String})}
