"""`morphdb.teach`: stores the user's lemmas, and carries them to the other words."""

import os
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from morphdb.errors import InputError, warn
from morphdb.learning.inflections import learn_paradigms
from morphdb.reading.lists.answers import read_answers
from morphdb.reading.lists.named_columns import Columns
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import read_meta
from morphdb.storage.formats import is_format_1
from morphdb.system.forks import require_polars
from morphdb.system.progress import log
from morphdb.teaching.corrections import apply_corrections, reach_forms
from morphdb.teaching.ranker import shipped_weights
from morphdb.teaching.spreading import spread_lemmas
from morphdb.teaching.store import editing


def teach(
    path: str | os.PathLike[str], answers: Any, *, encoding: str | None = None, columns: Columns = None
) -> None:
    """Store `answers` in the model at `path`, and choose every lemma and stem anew by them.

    `answers` is a dict of words and lemmas, a frame, or a file. In a dict, None withdraws a word's answer.
    `encoding` and `columns` say how to read a file. A model that is already open keeps its old answers.
    """
    require_polars()
    rows = read_answers(answers, encoding, columns)
    _refuse_phrases(rows)
    if rows.is_empty():
        warn("there is no answer to take, so nothing was changed")
        return
    store_and_spread(Path(path), rows, shipped_weights())
    log.info("%s: took %d answer(s)", path, len(rows))


def _refuse_phrases(answers: pl.DataFrame) -> None:
    is_phrase = pl.any_horizontal(pl.col("word", "lemma").str.contains(r"\s|^$"))
    for word, lemma in answers.filter(is_phrase, source="teach").select("word", "lemma").head(1).rows():
        raise InputError(f"nothing was changed: {word!r} and its lemma {lemma!r} must each be one word")


def store_and_spread(path: Path, answers: pl.DataFrame, weights: pl.DataFrame) -> None:
    """`answers` has rows of the store, and `weights` the ranker's trees."""
    is_correction = pl.col("source") == "correct"
    with editing(path, "teaching") as connection:
        connection.register("answers", answers.filter(~is_correction).to_arrow())
        connection.execute(query("teaching/store"))
        if is_format_1(read_meta(connection)):
            warn("in a model of format 1 an answer changes only its word; after learn --force it spreads")
        else:
            spread(connection, weights)
        if len(corrections := answers.with_row_index("line", 2).filter(is_correction)):
            apply_corrections(connection, corrections.select("line", "word", "morphs", "stem"), None)


def spread(connection: duckdb.DuckDBPyConnection, weights: pl.DataFrame) -> None:
    """Makes all that follows from the store. The corrections apply to the stems that the lemmas give."""
    spread_lemmas(connection, weights)
    reach_forms(connection)
    learn_paradigms(connection)
