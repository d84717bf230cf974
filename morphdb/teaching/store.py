"""`morph_answers`, the one store of what the user has said, in a model of any format."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import polars as pl

from morphdb.learning.graph.plan import nodes
from morphdb.learning.inflections import learn_paradigms
from morphdb.learning.steps import help_rows
from morphdb.reading.lists.answers import SCHEMA
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import confine, explaining_failures, open_read_only, open_writable, read_meta
from morphdb.storage.formats import is_format_1
from morphdb.storage.workspace import workspace
from morphdb.teaching import tables
from morphdb.teaching.unsplit_signs import add_syllables

# Where formats 1 and 2 kept each kind of statement.
_OLD_TABLES = {
    "correct": "morph_corrections",
    "lemmas": "morph__given_lemmas",
    "annotations": "chains_annotated",
}
# What format 3 adds to format 2 or defines otherwise, each after what it reads.
_NEW_IN_FORMAT_3 = (
    "morph_corrections",
    "morph__judged_lemmas",
    "morph__unsure_lemmas",
    "morph__own_lemmas",
    "morph__lemma_certainties",
    "morph__untaught_stems",
    "morph__untaught_rewrites",
    "morph__lemmas",
    "morph__lexicon",
    "lexemes",
    "morph_lemma",
    "morph__answers_behind",
    "morph__stem_evidence",
    "morph__verbatim_pattern",
    "morph__token_stems",
    "morph_stem_text",
    "morph_text_stems",
    "morph__unspaced",
    "morph__is_unspaced",
    "morph__inflectable",
    "morph__ngrams",
    "morph__unspaced_terms",
    "morph__ties",
    "morph__untied",
    "morph__is_short",
    "morph__other_spellings",
    "morph__letter_keys",
    "morph__terms",
    "morph_terms",
    "morph__search_pattern",
    "morph__tied_pattern",
    "morph__tied_forms",
    "morph__sentences",
    "morph__passages",
    "morph__texts",
    "morph__forms",
    "morph__spans",
    "morph__expect_tokens",
    "morph__query_forms",
    "morph__escaped",
    "morph__matching_forms",
    "morph_tokens",
    "morph_index",
    "morph_search",
    "morph_highlight",
    "morph_concordance",
    "morph__edit",
    "morph__inner_edit",
    "morph__edited",
    "morph__edit_name",
    "morph__edits",
    "morph__cues",
    "morph__paradigms",
    "morph__cells",
    "morph__paradigm_cues",
    "morph__inflected",
    "inflections",
    "morph_paradigm",
    "morph__ancestors",
)


def as_answers(rows: pl.DataFrame, source: str) -> pl.DataFrame:
    """Rows of the store, from a frame that has some of its columns."""
    filled = pl.concat([SCHEMA.to_frame(), rows], how="diagonal_relaxed").cast(SCHEMA)
    return filled.with_columns(pl.col("count").fill_null(1), source=pl.lit(source))


def stored_answers(connection: duckdb.DuckDBPyConnection) -> pl.DataFrame:
    present = tables.kinds(connection)
    if "morph_answers" in present:
        found = [connection.table("morph_answers").pl()]
    else:
        held = {source: name for source, name in _OLD_TABLES.items() if name in present}
        found = [as_answers(connection.table(name).pl(), source) for source, name in held.items()]
    return pl.concat([SCHEMA.to_frame(), *found]).sort("source", "word", "lemma")


def carried_over(earlier: Path, new: pl.DataFrame) -> pl.DataFrame:
    """The answers of the model that is being replaced. The `new` ones replace those of their source."""
    if not earlier.exists():
        return new
    with explaining_failures(f"reading the answers in {earlier}"), open_read_only(earlier) as connection:
        kept = stored_answers(connection).join(new, on="source", how="anti", maintain_order="left")
    return pl.concat([kept, new])


@contextmanager
def editing(path: Path, work: str) -> Iterator[duckdb.DuckDBPyConnection]:
    """A copy of the model that has the store. It replaces the model if the block ends well."""
    # If there is no model at the path, opening it says why. A workspace would start a new one instead.
    open_read_only(path).close()
    with workspace(path, replace=True, resumable=False) as space, explaining_failures(f"{work} {path}"):
        space.discard_draft()
        shutil.copyfile(space.target, space.draft)
        with open_writable(space.draft) as connection:
            confine(connection)
            connection.begin()
            add_syllables(connection)
            if "morph_answers" not in tables.kinds(connection):
                _add_store(connection)
            if not is_format_1(read_meta(connection)) and not _is_upgraded(connection):
                _upgrade(connection)
            yield connection
            connection.commit()
            connection.execute("CHECKPOINT")
        space.publish()


def _add_store(connection: duckdb.DuckDBPyConnection) -> None:
    answers, store = stored_answers(connection), nodes()["morph_answers"]
    connection.execute(store.sql)
    connection.from_arrow(answers.to_arrow()).insert_into(store.name)
    if is_format_1(read_meta(connection)):
        tables.discard(connection, "morph_corrections")
        connection.execute(query("teaching/format_1_corrections"))


def _is_upgraded(connection: duckdb.DuckDBPyConnection) -> bool:
    names = {
        name.partition("(")[0] for (name,) in connection.execute("SELECT name FROM morph_help").fetchall()
    }
    # A slim model leaves out the tables that teaching only writes.
    return all(name in names or nodes()[name].is_stored_table for name in _NEW_IN_FORMAT_3)


def _upgrade(connection: duckdb.DuckDBPyConnection) -> None:
    """A table that the model already has is kept, since it holds what was taught."""
    store, present = nodes()["morph_answers"], tables.kinds(connection)
    new = (nodes()[name] for name in _NEW_IN_FORMAT_3)
    changed = [node for node in new if not (node.is_stored_table and node.name in present)]
    tables.comment(connection, store)
    for node in changed:
        tables.remake(connection, node)
    connection.register("help", help_rows([store, *changed]).to_arrow())
    connection.execute(query("teaching/upgrade"))
    learn_paradigms(connection)
