"""What a speaker is shown at once: some twenty words with their guesses and forms, and perhaps a rule."""

from collections import defaultdict
from collections.abc import Collection
from os.path import commonprefix
from typing import NamedTuple

import polars as pl

from morphdb.teaching.questions import worth_asking

SIZE, _SHOWN_FORMS = 20, 3
# The model may be sure and wrong. So a screen has this many of the commonest words, while any is open,
# and no other word counts as surer than this.
_COMMON_PER_SCREEN, _COMMON_WORDS, _SUREST = 5, 100, 90
# A rule is about this many of the commoner words at least. It keeps this many letters of each.
_RULE_WORDS, _FEWEST_INSTANCES, _KEPT, _EXAMPLES = 10_000, 10, 3, 5
ARROW = " → "


class Rule(NamedTuple):
    """`pattern` is such as `*ily → *y`, and `examples` are pairs of words."""

    pattern: str
    examples: list[tuple[str, str]]


def next_screen(words: pl.DataFrame, among: pl.Series | None = None) -> pl.DataFrame:
    """`word, lemma, percent, forms`, from the rows of `questions.doubts`. No two words share a lemma."""
    is_asked = pl.col("is_open") & (among is None or pl.col("word").is_in(among.implode()))
    common = words.head(_COMMON_WORDS).filter(is_asked).unique("lemma", keep="first", maintain_order=True)
    doubtful = worth_asking(words.with_columns(pl.col("percent").clip(0, _SUREST)), 3 * SIZE, among)
    doubtful = doubtful.select("word").join(words, on="word", maintain_order="left")
    chosen = pl.concat([common.head(_COMMON_PER_SCREEN), doubtful])
    chosen = chosen.unique("lemma", keep="first", maintain_order=True).head(SIZE)
    others = words.filter(is_asked, pl.col("count") > 1).join(
        chosen, on="word", how="anti", maintain_order="left"
    )
    forms = others.group_by("lemma").agg(forms=pl.col("word").head(_SHOWN_FORMS))
    return chosen.join(forms, on="lemma", how="left", maintain_order="left").select(
        "word", "lemma", "percent", pl.col("forms").fill_null([])
    )


def pattern_of(word: str, lemma: str) -> str | None:
    """None if the two differ at both ends."""
    if (start := len(commonprefix([word, lemma]))) >= min(_KEPT, len(word)):
        return f"*{word[start:]}{ARROW}*{lemma[start:]}"
    if (end := len(commonprefix([word[::-1], lemma[::-1]]))) >= _KEPT:
        return f"{word[:-end]}*{ARROW}{lemma[:-end]}*"
    return None


def next_rule(words: pl.DataFrame, answered: Collection[str]) -> Rule | None:
    """The pattern, not yet `answered`, that relates the most doubtful words to their lemmas."""
    word, lemma = pl.col("word"), pl.col("lemma")
    related = words.head(_RULE_WORDS).filter("is_open", word != lemma, lemma.is_in(words["word"].implode()))
    pairs, worth = defaultdict(list), defaultdict[str, float](float)
    for form, base, count, percent in related.select("word", "lemma", "count", "percent").rows():
        if (pattern := pattern_of(form, base)) and pattern not in answered:
            pairs[pattern].append((base, form))
            worth[pattern] += (1 - percent / 100) * count**0.5
    best = max(
        (pattern for pattern in pairs if len(pairs[pattern]) >= _FEWEST_INSTANCES),
        key=worth.__getitem__,
        default=None,
    )
    # The very commonest words are often the exceptions.
    return Rule(best, pairs[best][len(pairs[best]) // 10 :][:_EXAMPLES]) if best else None
