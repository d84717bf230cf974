"""The cells of a table's text column, as lines of running text."""

from collections.abc import Iterable, Iterator

import polars as pl

from morphdb.reading.tables.columns import as_text
from morphdb.reading.text.long_lines import LINE_BYTES
from morphdb.reading.text.streams import BLOCK_BYTES
from morphdb.reading.text.wrapping import paragraphs


def cell_text(frames: Iterable[pl.DataFrame]) -> Iterator[pl.Series]:
    """Each cell is a text of its own. One that is huge or has several lines is read as a file would be."""
    for frame in frames:
        cells = as_text(frame.to_series())
        if cells is None:
            continue
        for part in _bounded(cells.drop_nulls().alias("text")):
            if part.str.contains(r"[\r\n]").any() or part.str.len_bytes().gt(LINE_BYTES).any():
                text = part.str.replace_all(r"\r\n?", "\n").str.join("\n\n").cast(pl.Binary).item()
                yield from paragraphs(iter([text + b"\n"]))
            else:
                yield part


def _bounded(texts: pl.Series) -> Iterator[pl.Series]:
    """Slices of about BLOCK_BYTES each, so that a huge frame is never copied whole."""
    start = 0
    for length in (texts.str.len_bytes().cast(pl.Int64).cum_sum() // BLOCK_BYTES).unique_counts():
        yield texts.slice(start, length)
        start += length
