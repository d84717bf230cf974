"""The word classes that a user gives in place of learnt clusters, such as part-of-speech tags."""

import os
from collections.abc import Mapping
from typing import Any

import polars as pl

from morphdb.errors import InputError, first_line, warn
from morphdb.reading.lists.columns import Wanted, content_of
from morphdb.reading.lists.word_table import read_word_table
from morphdb.reading.tables.frames import as_frame, is_frame

_CLASSES = Wanted({"class": ("tag", "features", "labels", "analysis", "lemma", "stem", "root")})


def read_clusters(source: Any) -> pl.DataFrame:
    """A frame of `word, label`, both text, from a file, a frame or a mapping. Words may repeat."""
    table = read_word_table(source := _frame_or_path(source), _CLASSES).report()
    if not isinstance(source, pl.DataFrame):
        table.entries("class")  # refuses a row that lacks a cell
    rows = table.rows.filter(pl.all_horizontal(pl.col("word", "class") != ""))
    if rows.is_empty():
        raise InputError("the given clusters hold no word with a class")
    if skipped := len(table.rows) - len(rows):
        warn(f"skipped {skipped} row(s) of the given clusters that lack a word or a class")
    return (
        rows.select(pl.col("word", "class").repeat_by("repeats").explode())
        .rename({"class": "label"})
        .sort(pl.all())
    )


def _frame_or_path(source: Any) -> Any:
    if isinstance(source, Mapping):
        source = pl.DataFrame({"word": list(source), "class": list(source.values())}, strict=False)
    if isinstance(source, str | os.PathLike) and not os.fspath(source).lower().endswith(".parquet"):
        return source
    if not is_frame(source) and not isinstance(source, str | os.PathLike):
        raise InputError(f"clusters must be a file, a frame or a mapping, not {type(source).__name__}")
    try:
        frame = as_frame(source) if is_frame(source) else pl.read_parquet(source, glob=False)
    except (pl.exceptions.PolarsError, OSError) as error:
        raise InputError(f"the given clusters cannot be read: {first_line(error)}") from None
    if any(kind.is_nested() or kind == pl.Object for kind in frame.dtypes):
        raise InputError("the given clusters must take each word to one class, and not to a list")
    if frame.width != 2:
        return frame
    # Two columns need no names.
    first, second = map(content_of, frame.columns)
    is_swapped = second == "word" or first in ("tag", "features", "labels")
    return frame.select(pl.nth(int(is_swapped)).alias("word"), pl.nth(int(not is_swapped)).alias("class"))
