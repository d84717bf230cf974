"""A text file, or standard input, as decoded lines."""

import gzip
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import polars as pl

from morphdb.errors import InputError

_BATCH_BYTES = 64 << 20


def line_batches(path: str | os.PathLike[str], encoding: str | None = None) -> Iterator[pl.Series]:
    """Every line of `path` in order, empty ones too, without line ends. `-` is standard input."""
    try:
        opener: Any = gzip.open if Path(path).suffix == ".gz" else open
        source = sys.stdin.fileno() if path == "-" else path
        with opener(source, "rt", encoding=encoding or "utf-8-sig") as file:
            while text := file.read(_BATCH_BYTES) + file.readline():
                yield pl.Series("text", text.removesuffix("\n").split("\n"))
    except (OSError, UnicodeError) as error:
        raise InputError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}") from None


def read_lines(path: str | os.PathLike[str], encoding: str | None = None) -> list[str]:
    """For small files, such as gold standards and annotations."""
    return [line for batch in line_batches(path, encoding) for line in batch]
