"""The word classes that a user gives in place of learnt clusters, such as part-of-speech tags."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import polars as pl

from morphdb.errors import InputError, first_line, warn
from morphdb.reading.lists.entries import read_entries
from morphdb.reading.lists.wanted import CLASSES
from morphdb.reading.options import ReadOptions
from morphdb.reading.origin import Origin, origin_of
from morphdb.reading.tables.columns import ColumnChooser
from morphdb.reading.tables.frames import file_frames, is_frame, memory_frames
from morphdb.reading.tables.layout import WORD_NAMES, column_name
from morphdb.reading.text.signatures import PARQUET
from morphdb.reading.text.streams import byte_blocks

_LABEL_NAMES = frozenset({"cluster", "class", "label", "tag", "pos", "upos", "xpos", "category"})
_SCHEMA = {"word": pl.String, "label": pl.String}


def read_clusters(source: Any) -> pl.DataFrame:
    """A frame of `word, label`, both text, from a file, a frame or a mapping. Words may repeat."""
    try:
        rows = _rows(source).select(pl.all().cast(pl.String).str.strip_chars().replace("", None))
    except (pl.exceptions.PolarsError, OSError) as error:
        raise InputError(f"the given clusters cannot be read: {first_line(error)}") from None
    complete = rows.drop_nulls()
    if complete.is_empty():
        raise InputError("the given clusters hold no word with a class")
    if skipped := len(rows) - len(complete):
        warn(f"skipped {skipped} row(s) of the given clusters that lack a word or a class")
    return complete.sort("word", "label")


def _rows(source: Any) -> pl.DataFrame:
    if isinstance(source, str | os.PathLike):
        if Path(source).suffix.lower() == ".parquet":
            choose = _WordAndLabel(ReadOptions(), origin_of(source))
            return _joined(file_frames(Path(source), PARQUET, byte_blocks(source, choose.origin), choose))
        return pl.DataFrame([entry[1:] for entry in read_entries(source, CLASSES)], _SCHEMA, orient="row")
    if isinstance(source, Mapping):
        return pl.DataFrame([tuple(map(_cell, entry)) for entry in source.items()], _SCHEMA, orient="row")
    if is_frame(source):
        return _joined(memory_frames(source, _WordAndLabel(ReadOptions(), Origin("the given clusters"))))
    raise InputError(f"clusters must be a file, a frame or a mapping, not {type(source).__name__}")


def _cell(value: Any) -> str | None:
    if isinstance(value, list | tuple | set | Mapping):
        raise InputError(
            f"a mapping of clusters takes each word to one class, not to a {type(value).__name__}"
        )
    return None if value is None else str(value)


def _joined(frames: Iterable[pl.DataFrame]) -> pl.DataFrame:
    texts = (frame.select(word=pl.nth(0), label=pl.nth(1)).cast(pl.String) for frame in frames)
    return pl.concat([pl.DataFrame(schema=_SCHEMA), *texts])


class _WordAndLabel(ColumnChooser):
    def __call__(self, sample: pl.DataFrame) -> list[str]:
        """The columns are found by name, or by order if there are just two."""
        words = [name for name in sample.columns if column_name(name) in WORD_NAMES]
        labels = [name for name in sample.columns if column_name(name) in _LABEL_NAMES]
        if sample.width == 2:
            words = words[:1] or [name for name in sample.columns if name not in labels[-1:]][:1]
            labels = [name for name in sample.columns if name not in words]
        if len(words) != 1 or len(labels) != 1:
            found = ", ".join(map(repr, sample.columns)) or "none"
            raise InputError(f"the given clusters need one column `word` and one `cluster`, but have {found}")
        return [*words, *labels]
