"""A user's own word classes, such as part-of-speech tags."""

from typing import Any

import polars as pl

from morphdb.reading.lines import read_lines


def read_clusters(source: Any) -> pl.DataFrame:
    """A frame of `word, label`, both text."""
    rows = [line.split("\t") for line in read_lines(source) if line]
    return pl.DataFrame(rows, schema=["word", "label"], orient="row")
