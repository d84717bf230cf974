"""`morph_answers`, the one store of what the user has said, and the log by which a change is undone."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import polars as pl

from morphdb.reading.lists.answers import SCHEMA, as_answers, read_answers
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import explaining_failures, open_read_only, read_meta, update_meta
from morphdb.teaching.journal import Entry, Journal
from morphdb.using.model_file import ModelFile

# The model keeps this many of the speaker's verdicts. Older ones are about a model that knew less.
RECENT_VERDICTS = 200


def stored_answers(connection: duckdb.DuckDBPyConnection) -> pl.DataFrame:
    return (
        connection.table("morph_answers")
        .pl()
        .sort("source", "sentence", "position", "word", "lemma", "features", "gloss", "translation")
    )


def all_answers(model: ModelFile) -> pl.DataFrame:
    """The store as it will be when the model has taken up its journal."""
    waiting = Journal(model.path).waiting(model.meta)
    with model.explaining_failures(), model.cursor() as cursor:
        cursor.execute("CREATE TEMP TABLE morph_answers AS FROM model.morph_answers")
        store(cursor, _statements(waiting))
        return stored_answers(cursor)


def carried_over(earlier: Path | None, annotations: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The store and the log of the model that is being replaced. New annotations replace its own."""
    if not earlier:
        return annotations, pl.DataFrame()
    with explaining_failures(f"reading the answers in {earlier}"), open_read_only(earlier) as connection:
        kept = stored_answers(connection).join(annotations, on="source", how="anti", maintain_order="left")
        return pl.concat([kept, annotations]), connection.table("morph__answer_log").pl()


def store(connection: duckdb.DuckDBPyConnection, answers: pl.DataFrame) -> None:
    """Adds, changes or withdraws statements."""
    connection.register("answers", answers.to_arrow())
    connection.execute(query("teaching/store"))


@contextmanager
def one_change(connection: duckdb.DuckDBPyConnection, sitting: int | None = None) -> Iterator[None]:
    """Logs what the block does to the store. The rounds of one `sitting` are undone together."""
    connection.execute("CREATE OR REPLACE TEMP TABLE teaching_before AS FROM morph_answers")
    yield
    is_new = sitting is None or read_meta(connection).get("last_sitting") != str(sitting)
    if connection.execute(query("teaching/log_change"), {"is_new": is_new}).fetchall() != [(0,)]:
        update_meta(connection, {"last_sitting": str(sitting or "")})


def undo_last_change(connection: duckdb.DuckDBPyConnection) -> int:
    """Gives the number of words that it was about."""
    ((words,),) = connection.execute(query("teaching/undo")).fetchall()
    update_meta(connection, {"last_sitting": ""})
    return words


def take_up(connection: duckdb.DuckDBPyConnection, journal: Journal) -> None:
    if waiting := journal.waiting(read_meta(connection)):
        with one_change(connection, waiting[-1].sitting):
            store(connection, _statements(waiting))
        update_meta(connection, {"journal": waiting[-1].bookmark})
        if verdicts := [entry.more["verdict"] for entry in waiting if "verdict" in entry.more]:
            verdicts = json.loads(read_meta(connection).get("verdicts", "[]")) + verdicts
            update_meta(connection, {"verdicts": json.dumps(verdicts[-RECENT_VERDICTS:])})


def _statements(entries: list[Entry]) -> pl.DataFrame:
    """The last statement of a source about each word, or each place in a sentence, holds."""
    lemmas = read_answers({entry.word: entry.lemma for entry in entries if entry.source == "teach"})
    others = pl.DataFrame(
        [{"word": entry.word, **entry.more} for entry in entries if entry.source != "teach"], SCHEMA
    )
    others = others.unique(["word", "source", "sentence", "position"], keep="last", maintain_order=True)
    return pl.concat([lemmas, as_answers(others, pl.col("source"))])
