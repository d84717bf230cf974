"""Segments or stems the words of running text, and leaves everything between them as it is."""

from collections.abc import Callable
from functools import partial

import polars as pl

from morphdb.analysing import Analyser, Analysis, Words, as_words
from morphdb.errors import ParameterError
from morphdb.session import Session

# What lies between tokens, which all start with a letter or a digit.
_GAP = r"[^\pL\pN]+"

Rewriter = Callable[[Words], pl.Series]


def segmenter(session: Session, method: str | None, marker: str) -> Rewriter:
    """A marker that the text already holds is doubled, so that the cuts can be undone exactly."""
    if not marker or pl.Series([marker]).str.contains(r"[\pL\pM\pN\r\n]").item():
        raise ParameterError(f"the marker must be signs such as @@, without letters or digits: {marker!r}")
    mark = partial(_marked, session, session.macro("segment", method), marker)
    return _rewriter(session, mark, pl.col("word").str.replace_many([marker], [2 * marker]))


def stemmer(session: Session, method: str | None) -> Rewriter:
    return _rewriter(session, partial(_stemmed, session, session.macro("stem", method)), pl.col("word"))


def _rewriter(session: Session, tokens: Analyser, gap: pl.Expr) -> Rewriter:
    """Made of partial functions, since a closure cannot be pickled."""
    pattern = f"{session.rows('running_text/pattern').item()}|{_GAP}"
    return partial(_rewrite, pattern, Analysis("piece", pl.String(), partial(_rewrite_pieces, tokens, gap)))


def _marked(session: Session, macro: str, marker: str, tokens: pl.DataFrame) -> pl.DataFrame:
    return session.rows("running_text/marked", {"marker": marker}, analysed=session.call(macro, tokens))


def _stemmed(session: Session, macro: str, tokens: pl.DataFrame) -> pl.DataFrame:
    return session.rows("running_text/stemmed", analysed=session.call(macro, tokens))


def _rewrite_pieces(tokens: Analyser, gap: pl.Expr, pieces: pl.DataFrame) -> pl.DataFrame:
    is_gap = pl.col("word").str.contains(f"^{_GAP}")
    return pl.concat([pieces.filter(is_gap).with_columns(result=gap), tokens(pieces.filter(~is_gap))])


def _rewrite(pattern: str, analysis: Analysis, texts: Words) -> pl.Series:
    texts = as_words(texts).alias("text")
    pieces = texts.str.extract_all(pattern).to_frame("piece").with_row_index().explode("piece")
    rewritten = (
        pieces.with_columns(analysis(pieces["piece"]))
        .drop_nulls()
        .group_by("index")
        .agg(pl.col("piece").str.join(""))
    )
    joined = texts.to_frame().with_row_index().join(rewritten, on="index", how="left", maintain_order="left")
    return joined.select(text=pl.coalesce("piece", "text")).to_series()
