"""The counts that a model is learnt from. Text is counted only if a step needs it."""

import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from morphdb.counting.shards import write_shard
from morphdb.errors import InputError
from morphdb.graph.plan import digest
from morphdb.graph.project import query
from morphdb.graph.runner import Loader
from morphdb.progress import log
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import paths_of
from morphdb.storage import limit_memory


@dataclass(frozen=True)
class CorpusFacts:
    """What must be known before a build is planned. `digest` depends on the counts alone."""

    source_key: str
    digest: str
    casing: str
    has_context: bool

    def as_meta(self) -> dict[str, str]:
        return {f"corpus.{name}": str(value).lower() for name, value in vars(self).items()}

    @classmethod
    def from_meta(cls, meta: Mapping[str, str]) -> "CorpusFacts":
        key, counts, casing = (meta[f"corpus.{name}"] for name in ("source_key", "digest", "casing"))
        return cls(key, counts, casing, meta["corpus.has_context"] == "true")


class Corpus:
    TABLES = ("counted_pairs", "counted_sentences", "counted_words")

    def __init__(
        self,
        source: Any,
        options: ReadOptions,
        values: Mapping[str, Any],
        folder: Path,
        memory_limit: str | None,
    ) -> None:
        self._source, self._options, self._folder, self._memory_limit = source, options, folder, memory_limit
        self._sample = values["sample_sentences"]
        paths = paths_of(source)
        self._key = ""
        if paths and all(path.is_file() for path in paths):
            stats = [(str(path.resolve()), path.stat().st_size, path.stat().st_mtime_ns) for path in paths]
            self._key = digest(stats, options, self._sample)

    def facts(self, earlier_meta: Mapping[str, str]) -> CorpusFacts:
        if self._key and earlier_meta.get("corpus.source_key") == self._key:
            return CorpusFacts.from_meta(earlier_meta)
        with self._connect() as connection:
            for name in self.TABLES:
                connection.register(name, self._scan(connection, name))
            ((counts, words, casing, has_context),) = connection.execute(query("counting/facts")).fetchall()
        if not words:
            raise InputError("the input holds no words")
        return CorpusFacts(self._key, digest(counts, self._sample), casing, has_context)

    def loaders(self, connection: duckdb.DuckDBPyConnection) -> dict[str, Loader]:
        return {name: partial(self._scan, connection, name) for name in self.TABLES}

    def _connect(self) -> duckdb.DuckDBPyConnection:
        connection = duckdb.connect(config={"temp_directory": f"{self._folder}.spill"})
        limit_memory(connection, self._memory_limit)
        return connection

    def _scan(self, connection: duckdb.DuckDBPyConnection, name: str) -> duckdb.DuckDBPyRelation:
        files = sorted(map(str, (self._shard / name.removeprefix("counted_")).glob("*.parquet")))
        if files:
            return connection.read_parquet(files)
        columns = {"pairs": ["chunk", "next_chunk"], "sentences": ["sentence"], "words": ["chunk"]}
        schema = dict.fromkeys(columns[name.removeprefix("counted_")], pl.String()) | {"count": pl.Int64()}
        return connection.from_arrow(pl.DataFrame(schema=schema).to_arrow())

    @cached_property
    def _shard(self) -> Path:
        done = self._folder / "source_key"
        if not (self._key and done.exists() and done.read_text() == self._key):
            shutil.rmtree(self._folder, ignore_errors=True)
            log.info("reading and counting")
            with self._connect() as connection:
                write_shard(connection, self._source, self._options, self._sample, self._folder)
            done.write_text(self._key)
        return self._folder
