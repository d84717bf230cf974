"""Changes a finished model: its answers, and then all that follows from them."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
import polars as pl

from morphdb.errors import ModelError
from morphdb.learning.identity import analyses_hash, change_id
from morphdb.learning.rerun import answer_tables, rerun
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import confine, open_read_only, open_writable, writing
from morphdb.storage.workspace import workspace
from morphdb.teaching.journal import Journal
from morphdb.teaching.store import stored_answers, take_up
from morphdb.upgrading import current_file


@contextmanager
def editing(
    path: Path, work: str, weights: pl.DataFrame | None = None
) -> Iterator[duckdb.DuckDBPyConnection]:
    """A copy of the model, whose store the block changes. It replaces the model if the block ends well."""
    journal = Journal(path)
    with replacing(path, work) as draft, open_writable(draft) as connection:
        confine(connection)
        connection.begin()
        with following(connection, weights):
            take_up(connection, journal)
            yield connection
        connection.commit()
        connection.execute("CHECKPOINT")
    journal.discard_unless_locked()


def store_journal(path: Path) -> None:
    """Makes the model take the answers that wait for it, if there are any."""
    journal = Journal(path)
    try:
        if journal.waiting():
            with editing(path, "teaching"):
                pass
    except ModelError as error:
        raise ModelError(f"{error}. The answers wait in {journal.path} for the next morphdb teach") from None
    journal.discard_unless_locked()


@contextmanager
def replacing(path: Path, work: str) -> Iterator[Path]:
    """A copy of the model's file in today's format, which then takes its place."""
    # If there is no model at the path, opening it says why. A workspace would start a new one instead.
    open_read_only(path).close()
    with writing(f"{work} {path}"), workspace(path, replace=True, resumable=False) as space:
        space.discard_draft()
        shutil.copyfile(current_file(space.target), space.draft)
        yield space.draft
        space.publish()


@contextmanager
def following(connection: duckdb.DuckDBPyConnection, weights: pl.DataFrame | None = None) -> Iterator[None]:
    """After the block, runs the steps below the store again. `weights` replace those of the ranker."""
    analyses, glosses = analyses_hash(connection), _glosses(connection)
    connection.execute(
        "CREATE OR REPLACE TEMP TABLE teaching_guesses AS SELECT word, lemma FROM morph__stems"
    )
    yield
    # Learning to gloss takes long, and no other answer bears on it.
    unchanged = answer_tables("glossing") if glosses.equals(_glosses(connection)) else []
    rerun(connection, [name for name in answer_tables() if name not in unchanged], weights)
    connection.execute(query("teaching/past_guesses"))
    change_id(connection, analyses ^ analyses_hash(connection))


def _glosses(connection: duckdb.DuckDBPyConnection) -> pl.DataFrame:
    return stored_answers(connection).filter(source="glossed")
