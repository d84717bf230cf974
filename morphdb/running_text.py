"""Segments or stems the words of running text, and leaves all else as it is, URLs and markup too."""

from collections.abc import Callable
from functools import cache, partial

import duckdb
import polars as pl

from morphdb.analysing import Analyser, Analysis, Words, as_words
from morphdb.errors import ParameterError
from morphdb.graph.node import Node
from morphdb.graph.project import SQL_ROOT
from morphdb.session import Session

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
    pattern = f"{_gap_pattern()}|{session.rows('running_text/pattern').item()}"
    return partial(_rewrite, pattern, Analysis("piece", pl.String(), partial(_rewrite_pieces, tokens, gap)))


@cache
def _gap_pattern() -> str:
    """What lies between tokens. The macro comes from its file, since a model of format 1 lacks it."""
    macro = Node(SQL_ROOT / "pipelines" / "morph_verbatim_pattern.sql")
    with duckdb.connect() as connection:
        ((verbatim,),) = connection.execute(macro.sql).sql("SELECT morph_verbatim_pattern()").fetchall()
    # RE2 knows only the word boundaries of ASCII, and Rust is slow with any others.
    verbatim = verbatim.replace(r"\b", r"(?-u:\b)")
    return rf"(?:{verbatim}|[^\pL\pN])+"


def _marked(session: Session, macro: str, marker: str, tokens: pl.DataFrame) -> pl.DataFrame:
    return session.rows("running_text/marked", {"marker": marker}, analysed=session.call(macro, tokens))


def _stemmed(session: Session, macro: str, tokens: pl.DataFrame) -> pl.DataFrame:
    return session.rows("running_text/stemmed", analysed=session.call(macro, tokens))


def _rewrite_pieces(tokens: Analyser, gap: pl.Expr, pieces: pl.DataFrame) -> pl.DataFrame:
    is_gap = pl.col("word").str.contains(f"^{_gap_pattern()}")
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
