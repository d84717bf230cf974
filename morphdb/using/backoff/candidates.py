"""The forms to try in place of a rejected word. The queries in sql/backoff/queries/ find them."""

import duckdb
import polars as pl

from morphdb.sqlfiles.folders import query
from morphdb.using.model_file import ModelFile
from morphdb.using.word_columns import Analysis

# Each character that is taken off or put on makes a candidate ten times less likely.
_EDIT_WEIGHT = 0.1
_ENDINGS = {
    # Endings are learnt from this many of the most frequent words, which bounds the time.
    "words": 100_000,
    # The most characters in a suffix that is taken off, and in an ending that is put in its place.
    "max_suffix": 8,
    "max_ending": 2,
    # The most endings that are tried in place of one suffix.
    "endings": 10,
    "edit_weight": _EDIT_WEIGHT,
}
_CANDIDATES = {
    # The most candidates for one word, since the analyser must be asked about each.
    "candidates": 40,
    # The share that a bare stem gets if no stem of the corpus is seen both with and without its suffix.
    "unseen_share": 0.01,
    "edit_weight": _EDIT_WEIGHT,
}


def candidates(model: ModelFile, rejected: pl.DataFrame, method: str | None) -> pl.DataFrame:
    """`word, candidate, source, rank` for the distinct words of `rejected`."""
    model.require_full("the back-off")
    with model.cursor() as connection:
        _find_stems(connection, model, rejected, method)
        longest = int(model.meta["parameter.max_word_length"])
        connection.execute(query("backoff/removals"), {"max_word_length": longest})
        connection.execute(query("backoff/endings"), _ENDINGS)
        return connection.sql(query("backoff/candidates"), params=_CANDIDATES).pl()


def _find_stems(
    connection: duckdb.DuckDBPyConnection, model: ModelFile, rejected: pl.DataFrame, method: str | None
) -> None:
    connection.register("rejected", rejected.to_arrow())
    if method == "stembags":
        connection.execute(query("backoff/stembags_stems"))
        return
    if method in (None, "chains"):
        connection.execute(query("backoff/chain_analyses"))
    else:
        words = rejected["word"]
        stems = Analysis.by_macro("stem", pl.String(), model, "stem", method)(words)
        morphs = Analysis.by_macro("morphs", pl.List(pl.String), model, "segment", method)(words)
        analysed = rejected.with_columns(morphs, parents=pl.concat_list(stems))
        connection.register("analysed", analysed.to_arrow())
    connection.execute(query("backoff/stems_from_morphs"))
