"""Whatever was given to `learn` or `count`, as batches of text or of listed words."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import polars as pl

from morphdb.reading.lines import line_batches
from morphdb.reading.options import ReadOptions


def paths_of(source: Any) -> list[Path] | None:
    """The files that `source` names, or None if it holds the text itself."""
    if isinstance(source, pl.DataFrame):
        return None
    return sorted(map(Path, [source] if isinstance(source, str | os.PathLike) else source))


def text_batches(source: Any, options: ReadOptions) -> Iterator[pl.Series]:
    paths = paths_of(source)
    if paths is None:
        yield source[options.text_column or source.columns[0]].alias("text")
    for path in paths or []:
        yield from line_batches(path, options.encoding)


def word_batches(source: Any, options: ReadOptions) -> Iterator[pl.DataFrame]:
    """Frames of `chunk, count`."""
    for lines in text_batches(source, options):
        fields = lines.str.split(" ").list
        counts = fields.get(1, null_on_oob=True).cast(pl.Int64).fill_null(1)
        yield pl.DataFrame({"chunk": fields.first(), "count": counts})
