"""Counts on this machine, a batch at a time, so that memory does not grow with the corpus."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import duckdb
import polars as pl
import pyarrow as pa

from morphdb.counting.parts import PAIRS, WORDS, counting_query, new_part, tokeniser, write_part
from morphdb.counting.sample import RunningSample, SampleSize
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches, word_batches
from morphdb.system.progress import bar

BATCH_BYTES = 64 << 20
# DuckDB gives each thread whole Arrow batches.
_ROWS_PER_TASK = 8192


def count_in_duckdb(
    connection: duckdb.DuckDBPyConnection,
    source: Any,
    options: ReadOptions,
    limit: SampleSize,
    folder: Path,
    word_characters: str,
) -> None:
    if options.wordlist:
        for words in word_batches(source, options):
            words.select("chunk", pl.col("count").cast(pl.Int64)).write_parquet(new_part(folder, WORDS))
        return
    sample = RunningSample(connection, folder, limit)
    for lines in even_batches(text_batches(source, options)):
        connection.register("lines", lines)
        counting_query(connection, "sentences", **tokeniser(word_characters)).create("sentences")
        write_part(connection, counting_query(connection, "pairs"), new_part(folder, PAIRS))
        sample.add_sentences()
        connection.execute("DROP TABLE sentences")


def even_batches(batches: Iterable[pl.Series]) -> Iterator[pa.Table]:
    """Tables of `text`, of about BATCH_BYTES: the larger a batch, the fewer pairs are written twice."""
    waiting: list[pa.RecordBatch] = []
    size = 0
    with bar("counting", unit="MB") as progress:
        for lines in batches:
            for start in range(0, len(lines), _ROWS_PER_TASK):
                rows = lines.slice(start, _ROWS_PER_TASK).to_frame("text").to_arrow()
                waiting += rows.to_batches()
                size += rows.nbytes
                if size >= BATCH_BYTES:
                    yield pa.Table.from_batches(waiting)
                    progress.update(size >> 20)
                    waiting, size = [], 0
        if waiting:
            yield pa.Table.from_batches(waiting)
