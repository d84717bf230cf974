"""Writes a count shard: Parquet files of chunk pairs, sampled sentences and listed words."""

from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from morphdb.graph.project import query
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches, word_batches


def write_shard(
    connection: duckdb.DuckDBPyConnection, source: Any, options: ReadOptions, sample: int, folder: Path
) -> None:
    for table in ("pairs", "sentences", "words"):
        (folder / table).mkdir(parents=True)
    if options.wordlist:
        for number, words in enumerate(word_batches(source, options)):
            words.write_parquet(folder / "words" / f"{number}.parquet")
        return
    connection.execute("CREATE TABLE sampled (sentence VARCHAR, count BIGINT)")
    for number, lines in enumerate(text_batches(source, options)):
        connection.from_arrow(pl.DataFrame(lines).to_arrow()).create("lines")
        connection.sql(query("counting/sentences")).create("sentences")
        connection.sql(query("counting/pairs")).write_parquet(str(folder / "pairs" / f"{number}.parquet"))
        connection.execute("INSERT INTO sampled SELECT sentence, 1 FROM sentences")
        connection.execute("DROP TABLE lines; DROP TABLE sentences")
    sampled = connection.sql(query("counting/sample"), params={"sample_sentences": sample})
    sampled.write_parquet(str(folder / "sentences" / "0.parquet"))
