"""Typed tables: Parquet, Arrow and DuckDB files, and the frames of Polars, pandas and Arrow."""

import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb
import polars as pl
import pyarrow as pa

from morphdb.errors import first_line
from morphdb.reading.origin import Origin
from morphdb.reading.tables.columns import SAMPLE_ROWS, ColumnChooser
from morphdb.reading.text.signatures import DUCKDB, PARQUET
from morphdb.reading.text.streams import BLOCK_BYTES, peek, seekable

_BATCH_ROWS = 2048


def is_frame(source: Any) -> bool:
    return isinstance(source, pl.LazyFrame) or any(
        hasattr(source, name) for name in ("__arrow_c_stream__", "__arrow_c_array__")
    )


def memory_frames(source: Any, choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    with _reported(choose.origin):
        if isinstance(source, pl.LazyFrame):
            yield from _lazy_frames(source.select(choose(source.head(SAMPLE_ROWS).collect())))
        elif isinstance(source, duckdb.DuckDBPyRelation | pa.RecordBatchReader):
            yield from chosen(map(pl.DataFrame, pa.RecordBatchReader.from_stream(source)), choose)
        else:
            yield from chosen(iter([as_frame(source)]), choose)


def file_frames(
    path: Path, kind: str, blocks: Iterable[bytes], choose: ColumnChooser
) -> Iterator[pl.DataFrame]:
    with _reported(choose.origin), seekable(path, blocks) as file:
        if kind == DUCKDB:
            yield from _database_frames(file, choose)
        elif kind == PARQUET:
            yield from _parquet_frames(file, choose)
        else:
            with pa.memory_map(str(file)) as mapped:
                table = pa.ipc.open_file(mapped)
                batches = map(table.get_batch, range(table.num_record_batches))
                yield from chosen(map(pl.DataFrame, batches), choose)


def as_frame(source: Any) -> pl.DataFrame:
    if isinstance(source, pl.LazyFrame):
        return source.collect()
    if type(source).__module__.startswith("pandas"):
        table = source.to_frame() if source.ndim == 1 else source
        # Words are often the index, as after value_counts().
        is_indexed_by_words = table.index.inferred_type == "string"
        table = (table.reset_index() if is_indexed_by_words else table).rename(columns=str)
        try:
            return pl.from_pandas(table)
        except pa.ArrowException:  # a column that mixes text and numbers
            return pl.from_pandas(table.astype("string"))
    if isinstance(source, pa.Array | pa.ChunkedArray):
        return pl.Series("text", source).to_frame()
    return pl.DataFrame(source)


def chosen(frames: Iterator[pl.DataFrame], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    first, frames = peek((frame for frame in frames if len(frame)), pl.DataFrame())
    columns = choose(first) if len(first) else []
    return (frame[columns] for frame in frames)


def _lazy_frames(source: pl.LazyFrame) -> Iterator[pl.DataFrame]:
    """By way of a temporary file, since Polars has no stable way to give a result in batches."""
    with tempfile.TemporaryDirectory() as folder:
        source.sink_parquet(copy := Path(folder, "input"))
        yield from _parquet_frames(copy, lambda sample: sample.columns)


def _parquet_frames(path: Path, choose: Callable[[pl.DataFrame], list[str]]) -> Iterator[pl.DataFrame]:
    from pyarrow.parquet import ParquetFile

    with path.open("rb") as stream, ParquetFile(stream, buffer_size=1 << 20, pre_buffer=False) as file:
        size = sum(file.metadata.row_group(group).total_byte_size for group in range(file.num_row_groups))
        # A row may be a word or a book, so the rows of a batch are as many as fill about one block.
        length = min(max(1, file.metadata.num_rows * BLOCK_BYTES // (size + 1)), _BATCH_ROWS)
        if sample := next(file.iter_batches(min(length, SAMPLE_ROWS)), None):
            columns = choose(pl.DataFrame(sample))
            yield from (pl.DataFrame(rows)[columns] for rows in file.iter_batches(length, columns=columns))


def _database_frames(path: Path, choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    with duckdb.connect(
        path.absolute(), read_only=True, config={"enable_external_access": False}
    ) as database:
        tables = [name for (name,) in database.execute("SHOW TABLES").fetchall()]
        query = choose.options.query or (tables[0] if len(tables) == 1 else None)
        if query is None:
            listed = ", ".join(tables[:10]) or "none"
            raise choose.origin.error(f"name a table or give a SELECT with --query; its tables are {listed}")
        if query in tables or len(query.split()) == 1:
            rows = database.sql("FROM query_table(?)", params=[_quoted(query) if query in tables else query])
        elif [statement.type for statement in database.extract_statements(query)] == [
            duckdb.StatementType.SELECT
        ]:
            rows = database.sql(query)
        else:
            raise choose.origin.error("--query must be a table's name or one SELECT")
        yield from chosen(map(pl.DataFrame, rows.arrow(_BATCH_ROWS)), choose)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@contextmanager
def _reported(origin: Origin) -> Iterator[None]:
    try:
        yield
    except duckdb.InterruptException:
        raise KeyboardInterrupt from None
    except (duckdb.Error, pa.ArrowException, pl.exceptions.PolarsError, OSError) as error:
        raise origin.error(f"cannot be read: {first_line(error)}") from None
