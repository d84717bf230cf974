"""`morphdb.count`: from the user's input to a shard, a folder of counts that `learn` can merge."""

import os
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb

from morphdb.counting import sample
from morphdb.counting.duckdb_engine import count_in_duckdb
from morphdb.counting.inputs import Inputs, is_shard_file, sort_inputs
from morphdb.counting.manifest import MANIFEST, write_manifest
from morphdb.counting.parts import (
    PAIRS,
    SENTENCES,
    WORDS,
    counting_connection,
    counting_query,
    new_part,
    of_table,
    parts_in,
    scan,
)
from morphdb.counting.spark_engine import count_in_spark, is_spark_frame, take_spark_sources
from morphdb.counting.word_characters import agreed_word_characters
from morphdb.errors import InputError, ModelError, ParameterError, first_line, unknown
from morphdb.reading.options import ReadOptions
from morphdb.sqlfiles.parameters import resolve_parameters
from morphdb.storage.workspace import flush, fresh_folder, target_of, work_folder
from morphdb.system.forks import require_polars
from morphdb.system.memory import memory_bytes
from morphdb.system.progress import announced_if_slow

ENGINES = ("duckdb", "spark")


def count(
    source: Any,
    output: str | os.PathLike[str],
    *,
    engine: str | None = None,
    spark: Any = None,
    wordlist: bool = False,
    text_column: str | None = None,
    encoding: str | None = None,
    query: str | None = None,
    tier: str | Sequence[str] | None = None,
    parameters: Mapping[str, Any] | None = None,
    memory_limit: str | None = None,
    force: bool = False,
) -> Path:
    """Count `source` (whatever `learn` takes, or a Spark DataFrame) into the shard `output`.

    Spark counts if `engine` is "spark", `spark` is a SparkSession, or `source` is a Spark DataFrame.
    `wordlist`, `text_column`, `encoding`, `query`, `tier` and `memory_limit` are as for `learn`.
    `parameters` may set `word_characters` and the size of the sample. `force` replaces an earlier shard.
    """
    require_polars()
    uses_spark = _uses_spark(engine, spark is not None or is_spark_frame(source), wordlist)
    limit, given_characters = _settings(parameters or {})
    memory = memory_bytes(memory_limit)
    options = ReadOptions(
        wordlist=wordlist, text_column=text_column, encoding=encoding, query=query, tier=tier
    )
    if "://" in str(output):
        raise ParameterError(f"a shard is written to a folder, not to the URL {output}; mount the storage")
    distributed, source = take_spark_sources(source) if uses_spark else ([], source)
    path = Path(output)
    _check_target(path, force)
    try:
        with work_folder(path, resumable=False) as work:
            only_spark = distributed and source is None
            inputs = Inputs([], None, []) if only_spark else sort_inputs(source, target_of(work), limit)
            characters = agreed_word_characters(inputs.shards, given_characters)
            draft = fresh_folder(work / "shard")
            with (
                announced_if_slow("reading and counting"),
                counting_connection(work / "spill", memory) as connection,
            ):
                if uses_spark:
                    count_in_spark(
                        connection, spark, distributed, inputs.text, options, limit, draft, memory, characters
                    )
                elif inputs.text is not None:
                    count_in_duckdb(connection, inputs.text, options, limit, draft, characters)
                _finish(connection, inputs, limit, draft, characters)
            _check_target(path, force)
            _publish(draft, target_of(work))
    except (OSError, duckdb.IOException) as error:
        raise ModelError(f"cannot write {output}: {first_line(error)}") from error
    return path


def _uses_spark(engine: str | None, has_session: bool, wordlist: bool) -> bool:
    if engine not in (None, *ENGINES):
        raise unknown("engine", str(engine), ENGINES)
    if engine == "duckdb" and has_session:
        raise ParameterError("a Spark session or DataFrame needs the engine 'spark'")
    if wordlist and (engine == "spark" or has_session):
        raise ParameterError("a word list is counted already, and needs no Spark: use the engine 'duckdb'")
    return engine == "spark" or has_session


def _settings(parameters: Mapping[str, Any]) -> tuple[sample.SampleSize, str | None]:
    """The limit of the sample, and the word characters if they are set."""
    values = resolve_parameters(parameters)
    if others := sorted(parameters.keys() - {*sample.SAMPLE_PARAMETERS, "word_characters"}):
        raise ParameterError(f"{others[0]} has no effect on counting; set it when you learn")
    characters = values["word_characters"] if "word_characters" in parameters else None
    return sample.SampleSize.limit(values), characters


def _check_target(output: Path, replace: bool) -> None:
    try:
        if not output.exists():
            return
        entries = list(output.iterdir()) if output.is_dir() else None
    except OSError as error:
        raise ModelError(f"cannot write {output}: {error.strerror}") from None
    if entries == []:
        return
    if not any(map(is_shard_file, entries or [])):
        raise ModelError(f"{output} is not a shard. It will not be replaced: move it, or use another path")
    if not replace:
        raise ModelError(f"{output} already exists; pass --force to replace it")


def _finish(
    connection: duckdb.DuckDBPyConnection,
    inputs: Inputs,
    limit: sample.SampleSize,
    draft: Path,
    word_characters: str,
) -> None:
    """Take in the shards among the inputs, leave one sample, and write the manifest."""
    theirs = [part for shard in inputs.shards for part in shard.parts]
    for table in (PAIRS, WORDS):
        for part in of_table(table, theirs):
            shutil.copyfile(part, new_part(draft, table))
    ours = parts_in(draft)
    for table in (PAIRS, WORDS):
        connection.register(table, scan(connection, table, ours))
    if not counting_query(connection, "any_word").fetchall():
        raise InputError("the input holds no words")
    merged = sample.merge(connection, theirs + ours, limit, new_part(draft, SENTENCES))
    for part in of_table(SENTENCES, ours):
        part.unlink()
    write_manifest(draft, sample.measure(connection, [merged]), limit, word_characters)


def _publish(draft: Path, target: Path) -> None:
    """Puts the finished shard in place, so that a crash leaves either the old shard or the new one.

    A single rename makes the switch: of the whole folder if it is new, and otherwise of the manifest.
    """
    flush(*draft.iterdir(), draft)
    if not target.exists():
        draft.rename(target)
        flush(target.parent)
        return
    earlier = parts_in(target)
    for part in parts_in(draft):
        shutil.move(part, target / part.name)
    shutil.move(draft / MANIFEST, target / MANIFEST)
    flush(target)
    for part in earlier:
        part.unlink()
