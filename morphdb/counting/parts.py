"""The Parquet files that hold counts, and the DuckDB connection that reads and writes them."""

import glob
import tomllib
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from morphdb.reading.text.paths import PART_NAME, SHARD_TABLES
from morphdb.sqlfiles.folders import SQL_ROOT, query
from morphdb.sqlfiles.literals import with_literals
from morphdb.storage.database import explaining_failures, open_writable
from morphdb.system.interrupts import interruptible

PAIRS, SENTENCES, WORDS = TABLES = SHARD_TABLES
_TEXT_COLUMNS = {PAIRS: ["chunk", "next_chunk"], SENTENCES: ["sentence"], WORDS: ["chunk"]}


@cache
def tokeniser(word_characters: str = "") -> dict[str, Any]:
    """The settings in tokeniser.toml. A stop that spells words, as ! does for a click, ends no sentence."""
    settings = tomllib.loads((SQL_ROOT / "counts" / "queries" / "tokeniser.toml").read_text("utf-8"))
    stops, rest = settings["sentence_end"].removeprefix("[").split("]", 1)
    kept = "".join(stop for stop in stops if stop not in word_characters)
    return settings | {"sentence_end": f"[{kept}]{rest}"}


def new_part(folder: Path, table: str) -> Path:
    """Names never repeat, so the files of a new shard can stand beside those of the one it replaces."""
    return folder / f"{table}-{uuid.uuid4().hex[-16:]}.parquet"


def parts_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if PART_NAME.fullmatch(path.name))


def of_table(table: str, parts: Sequence[Path]) -> list[Path]:
    return [part for part in parts if part.name.startswith(table)]


@contextmanager
def counting_connection(spill: Path, memory_limit: int | None) -> Iterator[duckdb.DuckDBPyConnection]:
    with explaining_failures("counting"), open_writable(None, memory_limit) as connection:
        connection.execute("SET temp_directory = $folder", {"folder": str(spill)})
        connection.execute("SET preserve_insertion_order = false")
        with interruptible(connection):
            yield connection


def scan(connection: duckdb.DuckDBPyConnection, table: str, parts: Sequence[Path]) -> duckdb.DuckDBPyRelation:
    if files := of_table(table, parts):
        # DuckDB would read a path as a glob pattern, and a folder named `count=3` as the value of a column.
        return connection.read_parquet([glob.escape(str(file)) for file in files], hive_partitioning=False)
    schema = dict.fromkeys(_TEXT_COLUMNS[table], pl.String()) | {"count": pl.Int64()}
    return connection.from_arrow(pl.DataFrame(schema=schema).to_arrow())


def counting_query(
    connection: duckdb.DuckDBPyConnection, name: str, **values: Any
) -> duckdb.DuckDBPyRelation:
    return connection.sql(with_literals(query(f"counts/{name}"), tokeniser() | values))


def write_part(connection: duckdb.DuckDBPyConnection, rows: duckdb.DuckDBPyRelation, path: Path) -> Path:
    connection.register("part", rows)
    connection.execute(query("counts/write_part"), {"path": str(path)})
    return path
