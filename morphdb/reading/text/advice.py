"""Warnings about text that can be read, but will not give the model that its owner hopes for."""

from collections.abc import Iterator

import polars as pl

from morphdb.reading.origin import Origin
from morphdb.reading.text.streams import peek

# Each script, and a mean length of unbroken runs that its words do not reach.
_UNSPACED = {r"[\p{Han}\p{Hiragana}\p{Katakana}ー]": 4, r"[\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]": 10}
_LISTED_WORD = r"^\s*(?:\d+[\s,;]+){0,2}[^\s,;]{0,60}[^\s,;.!?](?:[\s,;]+\d+)?\s*$"
_FEWEST_LINES = 3
# The checks cost more than reading a small file.
_SMALL_FILES_CHECKED = 100
_ENCODED_TWICE = r"[ÃÐÑ][\x80-\xBF]|â€"


def with_advice(batches: Iterator[pl.Series], origin: Origin) -> Iterator[pl.Series]:
    first, batches = peek(batches, pl.Series(dtype=pl.String))
    if origin.number > _SMALL_FILES_CHECKED and len(first) < 1000:
        return batches
    lines = first.gather_every(len(first) // 200 + 1).str.head(1000)
    lines = lines.filter(lines != "")
    text = lines.str.join(" ")
    if _lacks_spaces(text):
        cause = "this script has no spaces between words, so whole clauses will be taken for words"
        origin.warn("must be split into words", f"{cause}: split the text into words first")
    elif len(lines) >= _FEWEST_LINES and lines.str.contains(_LISTED_WORD).sum() >= 0.75 * len(lines):
        origin.warn("look like word lists", "this looks like a word list: if it is one, pass --wordlist")
    if 10 * _count(text, _ENCODED_TWICE) > max(10, _count(text, r"[^\x00-\x7F]")):
        origin.warn("look garbled", "this looks garbled by an earlier wrong decoding, as when é became Ã©")
    return batches


def _lacks_spaces(text: pl.Series) -> bool:
    for script, longest_mean in _UNSPACED.items():
        letters = _count(text, script)
        if letters > max(0.3 * _count(text, r"\pL"), longest_mean * _count(text, script + "+")):
            return True
    return False


def _count(text: pl.Series, pattern: str) -> int:
    return text.str.count_matches(pattern).item()
