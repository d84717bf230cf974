"""The forms to try in place of a rejected word. The queries in sql/queries/backoff/ find them."""

import duckdb
import polars as pl

from morphdb.graph.project import query
from morphdb.model import Model

# Each character that is taken off or put on makes a candidate ten times less likely.
_EDIT_WEIGHT = 0.1
_ENDINGS = {"words": 100_000, "max_suffix": 8, "max_ending": 2, "endings": 10, "edit_weight": _EDIT_WEIGHT}
_CANDIDATES = {"candidates": 40, "unseen_share": 0.01, "edit_weight": _EDIT_WEIGHT}


def candidates(model: Model, rejected: pl.DataFrame, method: str | None) -> pl.DataFrame:
    """`word, candidate, source, rank` for the distinct words of `rejected`."""
    model._session.require_full("the back-off")
    with model._session.cursor() as connection:
        _find_stems(connection, model, rejected, method)
        longest = int(model.meta["parameter.max_word_length"])
        connection.execute(query("backoff/removals"), {"max_word_length": longest})
        connection.execute(query("backoff/endings"), _ENDINGS)
        return connection.sql(query("backoff/candidates"), params=_CANDIDATES).pl()


def _find_stems(
    connection: duckdb.DuckDBPyConnection, model: Model, rejected: pl.DataFrame, method: str | None
) -> None:
    connection.register("rejected", rejected.to_arrow())
    if method == "stembags":
        connection.execute(query("backoff/stembags_stems"))
        return
    if method in (None, "chains"):
        connection.execute(query("backoff/chain_analyses"))
    else:
        words = rejected["word"]
        parents = pl.concat_list(model.stem(words, method))
        analysed = rejected.with_columns(model.segment(words, method), parents=parents)
        connection.register("analysed", analysed.to_arrow())
    connection.execute(query("backoff/morph_stems"))
