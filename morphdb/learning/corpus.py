"""The counts that a model is learnt from. Text is counted only if a step needs it."""

import os
import shutil
from collections.abc import Collection, Mapping
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import duckdb

from morphdb import __version__
from morphdb.counting import parts, sample
from morphdb.counting.duckdb_engine import count_in_duckdb
from morphdb.counting.inputs import sort_inputs
from morphdb.counting.manifest import Shard, read_shard, write_manifest
from morphdb.counting.word_characters import agreed_word_characters
from morphdb.errors import InputError
from morphdb.learning.graph.plan import digest
from morphdb.learning.graph.runner import Loader
from morphdb.reading.options import ReadOptions
from morphdb.storage.workspace import fresh_folder, target_of
from morphdb.system.progress import announced_if_slow, log

# The step of the graph that each table of a shard fills.
_STEPS = {
    parts.PAIRS: "counts_shard_pairs",
    parts.SENTENCES: "counts_shard_sentences",
    parts.WORDS: "counts_shard_words",
}


@dataclass(frozen=True)
class CorpusFacts:
    """What must be known before a build is planned. The digests depend on the counts alone."""

    source_key: str
    counts_digest: str
    sample_digest: str
    casing: str
    has_context: bool
    likely_letters: str

    @property
    def fingerprints(self) -> dict[str, str]:
        return dict.fromkeys(_STEPS.values(), self.counts_digest) | {
            _STEPS[parts.SENTENCES]: self.sample_digest
        }

    def as_meta(self) -> dict[str, str]:
        return {f"corpus.{name}": str(value).lower() for name, value in vars(self).items()}

    @classmethod
    def from_meta(cls, meta: Mapping[str, str]) -> "CorpusFacts":
        names = ("source_key", "counts_digest", "sample_digest", "casing")
        key, counts, sentences, casing = (meta[f"corpus.{name}"] for name in names)
        has_context = meta["corpus.has_context"] == "true"
        return cls(key, counts, sentences, casing, has_context, meta.get("corpus.likely_letters", ""))


class Corpus:
    """The counts of the input. Whatever is not a shard already is counted into `folder`, in a workspace."""

    def __init__(
        self,
        source: Any,
        options: ReadOptions,
        values: Mapping[str, Any],
        folder: Path,
        memory_limit: int | None,
        set_by_user: Collection[str] = (),
    ) -> None:
        self._options, self._folder, self._memory_limit = options, folder, memory_limit
        self._limit = sample.SampleSize.limit(values)
        self._inputs = sort_inputs(source, target_of(folder.parent), self._limit)
        given = values["word_characters"] if "word_characters" in set_by_user else None
        self.word_characters = agreed_word_characters(self._inputs.shards, given)
        self._text_key = self._key = ""
        files = self._inputs.files
        if files is not None and not options.query and all(map(_is_settled, files)):
            settings = (options, self._limit, parts.tokeniser(self.word_characters), __version__)
            self._text_key = digest(sorted(map(_identity, files)), settings)
            self._key = digest(self._text_key, [shard.files for shard in self._inputs.shards])

    def facts(self, earlier_meta: Mapping[str, str]) -> CorpusFacts:
        if self._key and earlier_meta.get("corpus.source_key") == self._key:
            return CorpusFacts.from_meta(earlier_meta)
        files = self._parts
        with self._connect() as connection:
            for table in parts.TABLES:
                connection.register(table, parts.scan(connection, table, files))
            ((counts, sentences, words, casing, has_context),) = parts.counting_query(
                connection, "facts"
            ).fetchall()
            ((letters,),) = parts.counting_query(connection, "likely_letters").fetchall()
        if not words:
            raise InputError("the input holds no words")
        return CorpusFacts(self._key, digest(counts), digest(sentences), casing, has_context, letters)

    def loaders(self, connection: duckdb.DuckDBPyConnection) -> dict[str, Loader]:
        return {step: partial(self._scan, connection, table) for table, step in _STEPS.items()}

    def _scan(self, connection: duckdb.DuckDBPyConnection, table: str) -> duckdb.DuckDBPyRelation:
        return parts.scan(connection, table, self._parts)

    def _connect(self) -> AbstractContextManager[duckdb.DuckDBPyConnection]:
        return parts.counting_connection(self._folder.with_name("spill"), self._memory_limit)

    @cached_property
    def _parts(self) -> list[Path]:
        shards = list(self._inputs.shards)
        if shards:
            log.info("reading %d count shard(s)", len(shards))
        if self._inputs.text is not None:
            shards.append(self._resumed() or self._counted())
        files = [part for shard in shards for part in shard.parts]
        if not sum((shard.sample for shard in shards), sample.SampleSize()).reaches(self._limit):
            return files
        with self._connect() as connection:
            merged = self._folder.with_name(f"{parts.SENTENCES}.parquet")
            sample.merge(connection, files, self._limit, merged)
        return [*parts.of_table(parts.PAIRS, files), *parts.of_table(parts.WORDS, files), merged]

    def _resumed(self) -> Shard | None:
        with suppress(OSError, InputError):
            if self._text_key and (self._folder / self._text_key).exists():
                return read_shard(self._folder)
        return None

    def _counted(self) -> Shard:
        fresh_folder(self._folder)
        try:
            with announced_if_slow("reading and counting"), self._connect() as connection:
                count_in_duckdb(
                    connection,
                    self._inputs.text,
                    self._options,
                    self._limit,
                    self._folder,
                    self.word_characters,
                )
                size = sample.measure(connection, parts.parts_in(self._folder))
            shard = write_manifest(self._folder, size, self._limit, self.word_characters)
        except BaseException:
            shutil.rmtree(self._folder, ignore_errors=True)
            raise
        if self._text_key:
            (self._folder / self._text_key).touch()
        return shard


def _is_settled(file: Path) -> bool:
    """Whether the file's size and times would show a change to its text.

    They would not for a pipe, or for a database that has changes waiting in its write-ahead log.
    """
    return file != Path("-") and file.is_file() and not os.access(f"{file}.wal", os.F_OK)


def _identity(file: Path) -> tuple[str, int, int, int]:
    """What tells whether a file has changed. `ctime` moves even if a tool sets `mtime` back."""
    status = file.stat()
    return str(file.resolve()), status.st_size, status.st_mtime_ns, status.st_ctime_ns
