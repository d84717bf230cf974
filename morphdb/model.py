"""A learnt model, opened read-only. Every analysis is made by the macros in the file."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Self

import duckdb
import polars as pl

from morphdb.errors import InputError, ModelError, first_line, unknown
from morphdb.graph.project import method_names
from morphdb.storage import open_read_only, read_meta

Words = str | Iterable[str | None] | pl.Series


class Model:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._connection = open_read_only(Path(path))
        self.path = Path(path).absolute()
        self.meta = read_meta(self._connection)
        self.methods = self.meta["methods"].split(",")

    def segment(self, words: Words, method: str | None = None) -> pl.Series:
        """Each word's morphs, in the order given."""
        return self._apply("segment", words, method).alias("morphs")

    def stem(self, words: Words, method: str | None = None) -> pl.Series:
        """Each word's stem, in the order given."""
        return self._apply("stem", words, method).alias("stem")

    def explain(self, word: str) -> pl.DataFrame:
        """The evidence for each cut in `word`."""
        return self.sql("FROM morph_explain(?)", [word])

    def sql(self, query: str, parameters: Sequence[Any] | Mapping[str, Any] | None = None) -> pl.DataFrame:
        """Run a query on the model. It cannot write, or reach other files."""
        try:
            with self._cursor() as cursor:
                rows = cursor.sql(query, params=parameters)
                return pl.DataFrame() if rows is None else rows.pl()
        except duckdb.Error as error:
            raise InputError(f"the query failed: {first_line(error)}") from error

    def close(self) -> None:
        self._connection.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<morphdb.Model {self.path.name}: {self.meta['types']} words, {', '.join(self.methods)}>"

    def _cursor(self) -> duckdb.DuckDBPyConnection:
        """A connection of its own for each call, so that threads can share the model."""
        return self._connection.cursor().execute("USE model")

    def _macro_call(self, job: str, method: str | None) -> duckdb.Expression:
        word = duckdb.ColumnExpression("word")
        if method is None or method == "chains":
            return duckdb.FunctionExpression(f"morph_{job}", word)
        if method not in method_names():
            raise unknown("method", method, method_names())
        if method not in self.methods:
            raise ModelError(f"{self.path} was learnt without {method}; learn it with --method {method}")
        return duckdb.FunctionExpression(f"morph_{method}_{job}", word)

    def _apply(self, job: str, words: Words, method: str | None) -> pl.Series:
        call = self._macro_call(job, method).alias("result")
        frame = as_words(words).to_frame()
        with self._cursor() as cursor:
            results = (
                cursor.from_arrow(frame.unique().to_arrow())
                .select(duckdb.ColumnExpression("word"), call)
                .pl()
            )
        return frame.join(results, on="word", how="left", maintain_order="left")["result"]


def as_words(words: Words) -> pl.Series:
    if not isinstance(words, pl.Series):
        try:
            words = pl.Series([words] if isinstance(words, str) else list(words), dtype=pl.String)
        except (TypeError, UnicodeError) as error:
            raise InputError(f"words must be text: {first_line(error)}") from None
    if words.dtype not in (pl.String, pl.Categorical, pl.Enum, pl.Null):
        raise InputError(f"words must be text, not {words.dtype}")
    return words.cast(pl.String).alias("word")


def open(path: str | os.PathLike[str]) -> Model:
    """Open a model that `learn` wrote."""
    return Model(path)
