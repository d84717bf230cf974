"""`morphdb.teach`: stores the user's lemmas, and carries them to the other words."""

import os
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from morphdb.errors import ModelError, ParameterError, warn
from morphdb.reading.interlinear.answers import Paths, Tiers, read_glossed
from morphdb.reading.lists.answers import read_answers
from morphdb.reading.lists.columns import Columns
from morphdb.system.forks import require_polars
from morphdb.system.progress import log
from morphdb.teaching.checks import checked
from morphdb.teaching.corrections import spelt_corrections, store_corrections
from morphdb.teaching.editing import editing, following, replacing
from morphdb.teaching.store import one_change, store, undo_last_change


def teach(
    path: str | os.PathLike[str],
    answers: Any = None,
    *,
    glossed: Paths | None = None,
    gloss_tiers: Tiers = None,
    undo: bool = False,
    trust: bool = False,
    encoding: str | None = None,
    columns: Columns = None,
) -> None:
    """Store `answers` in the model at `path`, and choose every lemma and stem anew by them.

    `answers` is a dict of words and lemmas, a frame, or a file. In a dict, None withdraws a word's answer.
    `glossed` is one or more files of interlinear text, whose tiers `gloss_tiers` names if they are unusual.
    If they look mistaken none is stored, unless you `trust` them. `undo` takes back the last sitting or
    import. `encoding` and `columns` say how to read a file. A model that is open keeps its old answers.
    """
    require_polars()
    if undo == (answers is not None or glossed is not None):
        raise ParameterError("give either the answers or the glossed files, or else undo")
    if undo:
        _undo(Path(path))
        return
    rows = read_answers({} if answers is None else answers, encoding, columns)
    rows = pl.concat([rows, read_glossed(glossed, gloss_tiers, encoding, columns)[0]])
    with editing(Path(path), "teaching") as connection:
        store_answers(connection, rows := checked(connection, rows, trust=trust))
    if rows.is_empty():
        warn("there is no answer to take, so nothing was changed")
    else:
        log.info("%s: took %d answer(s)", path, len(rows))


def store_answers(connection: duckdb.DuckDBPyConnection, answers: pl.DataFrame) -> None:
    """An export of the store has corrections too."""
    with one_change(connection):
        store(connection, answers.remove(source="correct"))
        if len(corrections := answers.with_row_index("line", 2).filter(source="correct")):
            store_corrections(connection, spelt_corrections(connection, corrections), None)


def _undo(path: Path) -> None:
    with editing(path, "teaching") as connection:
        if not (words := undo_last_change(connection)):
            raise ModelError(f"{path} has no sitting or import to undo")
    log.info("%s: took back the last answers, about %d word(s)", path, words)


def finish_learning(
    connection: duckdb.DuckDBPyConnection,
    kept: pl.DataFrame,
    glossed: pl.DataFrame,
    lemmas: pl.DataFrame,
    *,
    trust: bool,
) -> None:
    """Teaches a new model the `kept` answers, the `glossed` words, and `lemmas` for an earlier file's.

    Its steps were taken without them, so that learning again gives the cuts that teaching leaves.
    """
    if len(kept) or len(glossed):
        with following(connection):
            connection.from_arrow(kept.to_arrow()).insert_into("morph_answers")
            store_answers(connection, glossed)
    if len(lemmas):
        with following(connection), one_change(connection):
            connection.execute("DELETE FROM morph_answers WHERE source = 'lemmas'")
            store(connection, checked(connection, lemmas, trust=trust))


def upgrade(path: str | os.PathLike[str]) -> None:
    """Store the model at `path` in today's format. Earlier releases then no longer open it."""
    with replacing(Path(path), "upgrading"):
        pass
