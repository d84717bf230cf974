"""Applies an analysis to words or to a Polars expression. Each distinct word is analysed only once."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Self

import polars as pl
import pyarrow as pa

from morphdb.errors import InputError, first_line
from morphdb.system.forks import require_polars
from morphdb.using.model_file import ModelFile

Words = str | Iterable[str | None] | pl.Series
# From a frame of distinct `word`s to a frame of `word` and `result`.
Analyser = Callable[[pl.DataFrame], pl.DataFrame]

# One word's result without a query, or None if it needs one.
Shortcut = Callable[[str], Any]

# This bounds memory at a few hundred megabytes, however many distinct words a stream brings.
MOST_REMEMBERED = 2_000_000
# Up to about this many words, a loop over the shortcut is faster than planning a query.
_FEW_WORDS = 500


class Analysis:
    """One kind of answer, such as the stem, for a column of words.

    It remembers its results, since a stream brings the same words in every batch.
    """

    def __init__(
        self, name: str, dtype: pl.DataType, analyser: Analyser, shortcut: Shortcut | None = None
    ) -> None:
        self._name, self._dtype, self._analyser, self._shortcut = name, dtype, analyser, shortcut
        self._known = pl.DataFrame(schema={"word": pl.String, "result": dtype})

    @classmethod
    def by_macro(
        cls,
        name: str,
        dtype: pl.DataType,
        model: ModelFile,
        job: str,
        method: str | None,
        shortcut: Shortcut | None = None,
    ) -> Self:
        return cls(name, dtype, partial(model.call, model.macro(job, method)), shortcut)

    @classmethod
    def by_query(cls, name: str, dtype: pl.DataType, model: ModelFile, query: str) -> Self:
        return cls(name, dtype, partial(_ask, model, query))

    def __reduce__(self) -> tuple[type["Analysis"], tuple[str, pl.DataType, Analyser, Shortcut | None]]:
        """A pickle leaves out the remembered words, which may be many, and private."""
        return Analysis, (self._name, self._dtype, self._analyser, self._shortcut)

    def of(self, words: Words | pl.Expr) -> pl.Series | pl.Expr:
        if not isinstance(words, pl.Expr):
            return self(words)
        require_polars()
        if not words.meta.has_multiple_outputs():
            return words.map_batches(self, self._dtype, is_elementwise=True).alias(self._name)
        # How many columns a selector picks is known only once the query has a frame. So no type is given,
        # and Polars finds the names of the results by a call with made-up rows.
        return pl.struct(words).map_batches(self._of_fields, is_elementwise=True).struct.unnest()

    def _of_fields(self, columns: pl.Series) -> pl.Series:
        fields = columns.struct.unnest().get_columns()
        names = [f"{field.name}_{self._name}" for field in fields] if len(fields) > 1 else [self._name]
        return pl.DataFrame(dict(zip(names, map(self, fields), strict=True))).to_struct()

    def __call__(self, words: Words, **_: object) -> pl.Series:
        column = as_words(words)
        if self._shortcut and len(column) <= _FEW_WORDS:
            results = []
            for word in column.to_list():
                results.append(None if word is None else self._shortcut(word))
                if word is not None and results[-1] is None:
                    break
            else:
                return pl.Series(self._name, results, self._dtype)
        require_polars()
        frame = column.to_frame()
        # There is no lock, since Polars may start another batch on the thread that would hold it.
        # A race only repeats some work.
        known = self._known
        new = frame.unique().drop_nulls().join(known, on="word", how="anti")
        if len(new):
            known = pl.concat([known, self._analyser(new).cast({"result": self._dtype})], rechunk=True)
            self._known = known if len(known) <= MOST_REMEMBERED else known.clear()
        return frame.join(known, on="word", how="left", maintain_order="left")["result"].alias(self._name)


def _ask(model: ModelFile, query: str, words: pl.DataFrame) -> pl.DataFrame:
    return model.rows(query, asked=words)


def is_missing(word: object) -> bool:
    """pandas marks a missing word with NaN or NA."""
    return word is None or (not isinstance(word, str) and str(word) in ("nan", "<NA>"))


def as_words(words: Words) -> pl.Series:
    if not isinstance(words, pl.Series):
        try:
            words = _series(words)
        except (TypeError, ValueError) as error:
            raise InputError(f"words must be text: {first_line(error)}") from None
    if words.dtype != pl.String:
        require_polars()
    if words.dtype not in (pl.String, pl.Categorical, pl.Enum) and words.null_count() < len(words):
        raise InputError(f"words must be text, not {words.dtype}")
    return words.cast(pl.String).alias("word")


def _series(words: str | Iterable[str | None]) -> pl.Series:
    if isinstance(words, pl.DataFrame | pl.LazyFrame) or hasattr(words, "columns"):
        raise TypeError("give one column of the frame, or use annotate")
    if type(words).__module__.startswith(("pandas", "pyarrow")):
        require_polars()
        # Polars takes only some of the containers of pandas, and Arrow takes them all.
        return pl.Series(values=words if isinstance(words, pa.ChunkedArray) else _arrow_array(words))
    listed = [words] if isinstance(words, str) else list(words)
    try:
        return pl.Series(listed, dtype=pl.String)
    except (TypeError, ValueError):
        return pl.Series([None if is_missing(word) else word for word in listed], dtype=pl.String)


def _arrow_array(words: Any) -> pa.Array:
    try:
        return pa.array(words, from_pandas=True)
    except pa.ArrowException as error:
        raise TypeError(error) from None
