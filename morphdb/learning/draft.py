"""Counts the input, learns the model in a draft, and puts the draft in its place."""

import os
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import duckdb
import polars as pl

from morphdb import __version__
from morphdb.counting.word_characters import suggest_word_characters, with_apostrophe
from morphdb.errors import InputError, ModelError, first_line, warn
from morphdb.learning.corpus import Corpus, CorpusFacts
from morphdb.learning.graph.plan import Plan, constants, digest, model_contents, stem_constants
from morphdb.learning.graph.runner import Loader
from morphdb.learning.step_log import reuse
from morphdb.learning.steps import build, help_rows
from morphdb.reading.options import ReadOptions
from morphdb.sqlfiles.folders import folders
from morphdb.sqlfiles.folders import query as statement
from morphdb.sqlfiles.parameters import changed_parameters, dropped_settings
from morphdb.storage.database import (
    FORMAT_VERSION,
    explaining_failures,
    open_read_only,
    open_writable,
    read_meta,
    update_meta,
)
from morphdb.storage.workspace import Workspace, workspace
from morphdb.system.interrupts import interruptible
from morphdb.system.memory import out_of_memory, process_limits

_SMALL_VOCABULARY = 1000
Finish = Callable[[duckdb.DuckDBPyConnection], None]


class UserInputs(NamedTuple):
    """`current_file` gives the model that is being replaced, in today's format.

    From that file, `supply` gives the tables that the plan is supplied with, and a function that applies the
    user's answers to the draft once its steps are done.
    """

    current_file: Callable[[Path], Path]
    supply: Callable[[Path | None], tuple[dict[str, pl.DataFrame], Finish]]
    has_weights: bool


def write_model(
    source: Any,
    output: str | os.PathLike[str],
    options: ReadOptions,
    settings: Mapping[str, Any],
    values: dict[str, Any],
    inputs: UserInputs,
    memory_limit: int | None,
    *,
    force: bool,
) -> None:
    """`values` holds every parameter, and the user gave those in `settings`."""
    try:
        with workspace(Path(output), replace=force) as space:
            corpus = Corpus(source, options, values, space.folder / "counts", memory_limit, settings)
            earlier = inputs.current_file(space.target) if space.target.exists() else None
            facts = corpus.facts(earlier_meta := _earlier_meta(earlier))
            is_set = "word_characters" in settings
            if (
                found := corpus.word_characters
                if is_set
                else with_apostrophe(corpus.word_characters, facts.likely_letters)
            ):
                values["word_characters"] = found
                settings = {**settings, "word_characters": found}
            kept = {**settings, "methods": values["methods"], "weights": inputs.has_weights}
            if earlier and (dropped := dropped_settings(earlier_meta, kept)):
                warn(f"dropping the earlier model's settings; to keep them, give again: {dropped}")
            _write_draft(space, earlier, corpus, facts, values, inputs, memory_limit)
            space.publish()
    except (OSError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        raise ModelError(f"cannot write {output}: {first_line(error)}") from error


def _write_draft(
    space: Workspace,
    earlier: Path | None,
    corpus: Corpus,
    facts: CorpusFacts,
    values: dict[str, Any],
    inputs: UserInputs,
    memory_limit: int | None,
) -> None:
    supplied, finish = inputs.supply(earlier)
    if values["casing"] == "auto":
        values["casing"] = facts.casing
    suggest_word_characters(facts.likely_letters, values["word_characters"])
    _check_context(values, facts, has_clusters="given_user_clusters" in supplied)

    given = facts.fingerprints | {"morph_meta": "", "morph_help": ""}
    given |= {name: digest(rows.rows()) for name, rows in supplied.items()}
    plan = Plan(model_contents(values["methods"]), values, given)
    supplied["morph_help"] = help_rows([node for node in plan.order if not node.is_scratch])
    supplied["morph_meta"] = pl.DataFrame()

    # The draft is opened twice. The first connection reads the earlier model, whose SQL is not trusted, and
    # so gives up its access to files. The second needs that access to read the counts.
    with _open_draft(space, memory_limit) as connection:
        current = reuse(connection, plan, earlier)
    with open_writable(space.draft, memory_limit) as connection:
        loaders: dict[str, Loader] = {name: rows.clone for name, rows in supplied.items()}
        checks = {"tokens": partial(_require_words, connection, space, values["max_word_length"])}
        # Steps that run side by side need their memory at the same time.
        side_by_side = memory_limit is None and not process_limits()
        loaders |= corpus.loaders(connection)
        build(connection, plan, loaders, current, checks, side_by_side=side_by_side)
        _write_meta(connection, plan, facts)
        if inputs.has_weights:
            update_meta(connection, {"weights": "the user's"})
        with explaining_failures("taking your answers"), interruptible(connection):
            finish(connection)
        _warn_about_size(read_meta(connection), values)
        connection.execute("CHECKPOINT")


def _earlier_meta(earlier: Path | None) -> dict[str, str]:
    """The facts in the model that is being replaced."""
    if earlier is None:
        return {}
    with explaining_failures(f"reading {earlier}"), open_read_only(earlier) as connection:
        return read_meta(connection)


def _open_draft(space: Workspace, memory_limit: int | None) -> duckdb.DuckDBPyConnection:
    try:
        return open_writable(space.draft, memory_limit)
    except duckdb.OutOfMemoryException as error:
        raise out_of_memory("opening the draft model", error) from error
    except duckdb.Error:
        # A kill during the first write leaves a draft with nothing to resume from.
        space.discard_draft()
        return open_writable(space.draft, memory_limit)


def _require_words(connection: duckdb.DuckDBPyConnection, space: Workspace, max_word_length: int) -> None:
    ((has_words, has_overlong),) = connection.execute(statement("learning/word_facts")).fetchall()
    if has_words:
        return
    # Nothing in the draft is worth resuming from.
    connection.close()
    space.discard_draft()
    cause = "a word starts with a letter and has no digit, but for those in word_characters"
    if has_overlong:
        advice = "put spaces between words, or set max_word_length"
        cause = f"tokens longer than {max_word_length} characters are skipped; {advice}"
    raise InputError(f"the input holds no words: {cause}")


def _check_context(values: Mapping[str, Any], facts: CorpusFacts, *, has_clusters: bool) -> None:
    if facts.has_context:
        return
    for method in values["methods"]:
        advice = folders()[method].without_context
        if "refusal" in advice and not has_clusters:
            raise InputError(advice["refusal"])
        if "warning" in advice:
            warn(advice["warning"])


def _write_meta(connection: duckdb.DuckDBPyConnection, plan: Plan, facts: CorpusFacts) -> None:
    # A setting that no step names, such as the size of the sample, is recorded for `dropped_settings`.
    used = {name for node in plan.order for name in node.parameters} | changed_parameters(plan.values)
    used -= {"methods", "seed", *constants()}
    entries = {
        "format_version": FORMAT_VERSION,
        "model_id": plan.model_id,
        "morphdb_version": __version__,
        "methods": ",".join(plan.values["methods"]),
        "seed": plan.values["seed"],
        "stem_constants": stem_constants(),
        **facts.as_meta(),
        **{f"parameter.{name}": str(plan.values[name]).lower() for name in sorted(used)},
    }
    connection.execute(
        statement("learning/write_meta"), {"keys": list(entries), "values": list(map(str, entries.values()))}
    )


def _warn_about_size(meta: Mapping[str, str], values: Mapping[str, Any]) -> None:
    if int(meta["types"]) < _SMALL_VOCABULARY:
        warn(f"the corpus is small, with {meta['types']} distinct words: expect most words to stay whole")
    if int(meta["skipped_tokens"]):
        warn(f"skipped {meta['skipped_tokens']} token(s) longer than {values['max_word_length']} characters")
