"""The corpus words with their morphs or stems, as the lines that other tools read."""

import polars as pl

from morphdb.errors import warn
from morphdb.session import Session

_WORD, _RESULT = pl.col("word"), pl.col("result")


def morfessor(session: Session, method: str | None) -> pl.Series:
    """`12 walk + ed`"""
    words = _analysed(session, session.macro("segment", method), reserved=r"\s")
    return words.select(pl.format("{} {}", "count", _RESULT.list.join(" + "))).to_series()


def morpho_challenge(session: Session, method: str | None) -> pl.Series:
    """`walked<TAB>walk ed`. The method lsv has labels, which unite the allomorphs of a morpheme."""
    macro = session.macro("labels" if method == "lsv" else "segment", method)
    words = _analysed(session, macro, reserved=r"[\s,]").sort("word")
    return words.select(pl.format("{}\t{}", _WORD, _RESULT.list.join(" "))).to_series()


def elasticsearch(session: Session, method: str | None) -> pl.Series:
    """`walk, walked => walk`. A stem maps to itself too, which keeps a later stemmer off it."""
    words = _analysed(session, session.macro("stem", method), reserved=r"[\s,#\\]|=>")
    families = words.group_by("result").agg(_WORD.sort().str.join(", ")).sort("result")
    return families.select(pl.format("{} => {}", _WORD, _RESULT)).to_series()


def solr(session: Session, method: str | None) -> pl.Series:
    """`walked<TAB>walk`"""
    words = _analysed(session, session.macro("stem", method), reserved=r"\s").sort("word")
    return words.select(pl.format("{}\t{}", _WORD, _RESULT)).to_series()


def _analysed(session: Session, macro: str, reserved: str) -> pl.DataFrame:
    """`word`, `count` and `result`, most frequent first, without words that would break the format."""
    words = session.rows("export/counts")
    usable = words.filter(~_WORD.str.contains(reserved))
    if len(usable) < len(words):
        warn(f"left out {len(words) - len(usable)} word(s) with a character that this format reserves")
    return usable.join(session.call(macro, usable.select("word")), on="word", maintain_order="left")
