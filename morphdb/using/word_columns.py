"""Applies an analysis to words or to a Polars expression, at the cost of the distinct words."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Self

import polars as pl

from morphdb.errors import InputError, first_line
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
    """Remembers its results, since a stream brings the same words in every batch."""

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

    def __reduce__(self) -> tuple[type["Analysis"], tuple[str, pl.DataType, Analyser, Shortcut | None]]:
        """A pickle leaves out the remembered words, which may be many, and private."""
        return Analysis, (self._name, self._dtype, self._analyser, self._shortcut)

    def of(self, words: Words | pl.Expr) -> pl.Series | pl.Expr:
        if not isinstance(words, pl.Expr):
            return self(words)
        results = words.map_batches(self, self._dtype, is_elementwise=True)
        if not words.meta.has_multiple_outputs():
            return results.alias(self._name)
        # How many columns a selector picks is known only once the query has a frame.
        return pl.struct(words).pipe_with_dtype(partial(_named, results, self._name))

    def __call__(self, words: Words, **_: object) -> pl.Series:
        column = as_words(words)
        if self._shortcut and len(column) <= _FEW_WORDS:
            results = [None if word is None else self._shortcut(word) for word in column.to_list()]
            if results.count(None) == column.null_count():
                return pl.Series(self._name, results, self._dtype)
        frame = column.to_frame()
        # No lock: Polars may start another batch on this thread. A race only repeats some work.
        known = self._known
        new = frame.unique().drop_nulls().join(known, on="word", how="anti")
        if len(new):
            known = pl.concat([known, self._analyser(new).cast({"result": self._dtype})], rechunk=True)
            self._known = known if len(known) <= MOST_REMEMBERED else known.clear()
        return frame.join(known, on="word", how="left", maintain_order="left")["result"].alias(self._name)


def _named(results: pl.Expr, name: str, _: pl.Expr, columns: pl.DataType) -> pl.Expr:
    are_several = isinstance(columns, pl.Struct) and len(columns.fields) > 1
    return results.name.suffix(f"_{name}") if are_several else results.alias(name)


def as_words(words: Words) -> pl.Series:
    if not isinstance(words, pl.Series):
        try:
            words = _series(words)
        except (TypeError, UnicodeError) as error:
            raise InputError(f"words must be text: {first_line(error)}") from None
    if words.dtype not in (pl.String, pl.Categorical, pl.Enum) and words.null_count() < len(words):
        raise InputError(f"words must be text, not {words.dtype}")
    return words.cast(pl.String).alias("word")


def _series(words: str | Iterable[str | None]) -> pl.Series:
    if isinstance(words, pl.DataFrame | pl.LazyFrame) or hasattr(words, "columns"):
        raise TypeError("give one column of the frame, or use annotate")
    if type(words).__module__.startswith(("pandas", "pyarrow")):
        return pl.Series(values=words)
    return pl.Series([words] if isinstance(words, str) else list(words), dtype=pl.String)
