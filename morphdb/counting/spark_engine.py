"""Counts on Apache Spark, with the statements that DuckDB runs. pyspark is imported only when used."""

from dataclasses import asdict
from functools import reduce
from pathlib import Path
from typing import Any

import duckdb
import pyarrow.parquet as parquet

from morphdb.counting.duckdb_engine import even_batches
from morphdb.counting.parts import PAIRS, SENTENCES, counting_query, new_part, scan
from morphdb.counting.sample import SampleSize, measure
from morphdb.counting.spark_session import spark_session
from morphdb.counting.spark_sql import spark_sql, tokeniser_arguments
from morphdb.counting.spark_urls import is_url, literal_pattern, url_frames
from morphdb.errors import InputError, ModelError, first_line
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches
from morphdb.storage.workspace import fresh_folder

# How many times more sentences are tried than the sample needs, since some of them repeat.
_SPARE = 8


def is_spark_frame(source: Any) -> bool:
    return type(source).__module__.startswith("pyspark.sql") and type(source).__name__ == "DataFrame"


def take_spark_sources(source: Any) -> tuple[list[Any], Any]:
    """The DataFrames and URLs, which Spark reads itself, and what is left for morphdb's reader."""

    def is_for_spark(item: Any) -> bool:
        return is_spark_frame(item) or is_url(item)

    items = source if isinstance(source, list | tuple) else [source]
    if taken := list(filter(is_for_spark, items)):
        return taken, [item for item in items if not is_for_spark(item)] or None
    return [], source


def count_in_spark(
    connection: duckdb.DuckDBPyConnection,
    session: Any,
    distributed: list[Any],
    local: Any,
    options: ReadOptions,
    limit: SampleSize,
    folder: Path,
    memory: int | None,
    word_characters: str,
) -> None:
    session = session or next((frame.sparkSession for frame in filter(is_spark_frame, distributed)), None)
    with spark_session(session, memory) as spark:
        from py4j.protocol import Py4JJavaError
        from pyspark.errors import PySparkException

        try:
            frames = [
                _lines(frame, options)
                for source in distributed
                for frame in (url_frames(spark, source, options) if is_url(source) else [source])
            ]
            if local is not None:
                frames += _staged(spark, local, options, fresh_folder(folder.with_name("lines")))
            if frames:
                lines = reduce(lambda first, second: first.union(second), frames)
                sentences = _run("sentences", {"lines": lines}, **tokeniser_arguments(word_characters))
                _count(connection, sentences, limit, folder)
        except PySparkException as error:
            raise InputError(f"Spark cannot count the input: {first_line(error)}") from error
        except Py4JJavaError as error:
            cause = error.java_exception
            while cause.getCause() is not None:
                cause = cause.getCause()
            kind = InputError if "INVALID_UTF8" in str(cause) else ModelError
            raise kind(f"Spark failed: {first_line(cause)}") from error


def _lines(frame: Any, options: ReadOptions) -> Any:
    from pyspark.sql import functions, types

    texts = [field.name for field in frame.schema if isinstance(field.dataType, types.StringType)]
    fitting = [name for name in texts if options.text_column in (None, name)]
    if len(fitting) != 1:
        raise InputError(f"pass --text-column with one of the columns of text: {', '.join(texts) or 'none'}")
    column = frame["`{}`".format(fitting[0].replace("`", "``"))]
    # The cast to bytes and back drops the column's collation, which could make different chunks count as
    # equal.
    return frame.select(functions.validate_utf8(column.cast("binary").cast("string")).alias("text"))


def _staged(spark: Any, source: Any, options: ReadOptions, folder: Path) -> list[Any]:
    """Local input goes through morphdb's reader, so that every format and encoding is read alike."""
    for number, lines in enumerate(even_batches(text_batches(source, options))):
        parquet.write_table(lines, folder / f"{number}.parquet", row_group_size=50_000)
    return [spark.read.parquet(literal_pattern(f"file://{folder}"))] if any(folder.iterdir()) else []


def _count(connection: duckdb.DuckDBPyConnection, sentences: Any, limit: SampleSize, folder: Path) -> None:
    pairs = _write(_run("pairs", {"sentences": sentences}), folder, PAIRS)
    connection.register(PAIRS, scan(connection, PAIRS, pairs))
    ((total,),) = counting_query(connection, "sentence_total").fetchall()
    # The sample is the sentences with the smallest hashes. Hashes are uniform, so it lies in a predictable
    # share of their range, and Spark need shuffle only those. If that gives too few, the share is widened.
    share = _SPARE * max(limit.sentences, 1) / max(total, 1)
    while True:
        last_hash = f"{int(share * 16**32):032x}" if share < 1 else None
        candidates = _run("candidates", {"sentences": sentences}, last_hash=last_hash)
        parts = _write(_run("sample", {SENTENCES: candidates}, **asdict(limit)), folder, SENTENCES)
        if last_hash is None or measure(connection, parts).reaches(limit):
            return
        for part in parts:
            part.unlink()
        share *= _SPARE


def _run(name: str, tables: dict[str, Any], **values: Any) -> Any:
    spark = next(iter(tables.values())).sparkSession
    return spark.sql(spark_sql(name), args=tokeniser_arguments() | values, **tables)


def _write(frame: Any, folder: Path, table: str) -> list[Path]:
    from pyspark.sql import Observation, functions

    written, observation = folder.with_name(table), Observation()
    observed = frame.observe(observation, functions.count("*").alias("rows"))
    observed.write.parquet(f"file://{written}", mode="overwrite", compression="snappy")
    parts = [file.rename(new_part(folder, table)) for file in written.glob("part-*.parquet")]
    # A worker on another machine would write to its own disk, and Spark would report no error.
    if sum(parquet.read_metadata(part).num_rows for part in parts) != observation.get.get("rows", 0):
        raise ModelError(
            f"some of Spark's counts did not reach {written}: all workers must share that folder"
        )
    return parts
