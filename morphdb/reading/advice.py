"""Warnings about text that can be read, but will not give the model that its owner hopes for."""

from collections.abc import Iterator

import polars as pl

from morphdb.reading.origin import Origin
from morphdb.reading.streams import peek

# Each script, and a mean length of unbroken runs that its words do not reach.
_UNSPACED = {r"[\p{Han}\p{Hiragana}\p{Katakana}ー]": 4, r"[\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]": 10}
_LISTED_WORD = r"^\s*(?:\d+[\s,;]+){0,2}[^\s,;]*[^\s,;.!?](?:[\s,;]+\d+)?\s*$"
_FEWEST_LINES = 3


def with_advice(batches: Iterator[pl.Series], origin: Origin) -> Iterator[pl.Series]:
    first, batches = peek(batches, pl.Series(dtype=pl.String))
    lines = first.gather_every(len(first) // 200 + 1).str.head(1000)
    lines = lines.filter(lines != "")
    if _lacks_spaces(lines):
        cause = "this script has no spaces between words, so whole clauses will be taken for words"
        origin.warn("must be split into words", f"{cause}: split the text into words first")
    elif len(lines) >= _FEWEST_LINES and lines.str.contains(_LISTED_WORD).sum() >= 0.75 * len(lines):
        origin.warn("look like word lists", "this looks like a word list: if it is one, pass --wordlist")
    return batches


def _lacks_spaces(lines: pl.Series) -> bool:
    text = lines.str.join(" ")
    for script, longest_mean in _UNSPACED.items():
        if letters := text.str.count_matches(script).item():
            runs, total = (text.str.count_matches(pattern).item() for pattern in (script + "+", r"\pL"))
            if letters > 0.3 * total and letters > longest_mean * runs:
                return True
    return False
