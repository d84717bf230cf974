"""`morphdb.correct`: changes the cuts or stems of words and of their forms, without learning again."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import duckdb
import polars as pl

from morphdb.errors import InputError, ParameterError, some, warn
from morphdb.reading.lists.answers import as_answers
from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.word_table import read_word_table
from morphdb.reading.origin import origin_of
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import read_meta
from morphdb.system.forks import require_polars
from morphdb.system.progress import log
from morphdb.teaching.checks import checked
from morphdb.teaching.editing import editing
from morphdb.teaching.store import one_change
from morphdb.using.word_columns import as_words

_SCHEMA = {"line": pl.Int64(), "word": pl.String(), "morphs": pl.List(pl.String), "stem": pl.String()}
# A column of lemmas gives the stems, if there is no other.
_FILE = Wanted({"stem": ("stem", "lemma"), "morphs": ("morphs",)}, lone_words=True)


class Correction(NamedTuple):
    line: int
    word: str
    morphs: list[str] | None
    stem: str | None


def correct(
    path: str | os.PathLike[str],
    word: str | None = None,
    *,
    morphs: str | Sequence[str] | None = None,
    stem: str | None = None,
    keep: bool = False,
    undo: bool = False,
    trust: bool = False,
    file: str | os.PathLike[str] | None = None,
    encoding: str | None = None,
    columns: Columns = None,
) -> None:
    """Correct `word`, or all the words in `file`, in the model at `path`. If one is faulty, none is taken.

    `morphs` must spell the word, and `stem` is its new stem. With `keep` it is its own stem, and stays
    whole unless it is given morphs. `undo` forgets the correction, and `trust` takes odd stems too.
    `encoding` and `columns` say how to read the file. A model that is already open keeps its old answers.
    """
    require_polars()
    if word is not None and file is None:
        typed = [_one_correction(word, morphs, stem, keep=keep, undo=undo)]
    elif word is not None or file is None:
        raise ParameterError("give either a word or a file of corrections")
    elif morphs is not None or stem is not None or keep:
        raise ParameterError("a file gives its own morphs and stems, and a word alone in its line is kept")
    else:
        typed = [
            row if row.morphs or row.stem else _kept(row) for row in read_corrections(file, encoding, columns)
        ]

    with editing(Path(path), "correcting") as connection, one_change(connection):
        spelt = spelt_corrections(connection, pl.DataFrame(typed, _SCHEMA, orient="row"))
        if undo:
            _forget(connection, spelt)
        else:
            checked(connection, as_answers(spelt.filter(pl.col("fault").is_null()), "correct"), trust=trust)
            store_corrections(connection, spelt, file)
    if file is not None:
        log.info("%s: %s %d correction(s)", path, "undid" if undo else "made", len(typed))


def read_corrections(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> list[Correction]:
    if not (rows := read_word_table(path, _FILE, encoding, columns).report().rows.to_dicts()):
        raise InputError(f"{path} holds no corrections")
    return [
        Correction(row["line"], row["word"], row.get("morphs", "").split() or None, row.get("stem") or None)
        for row in rows
    ]


def _one_correction(
    word: str, morphs: str | Sequence[str] | None, stem: str | None, *, keep: bool, undo: bool
) -> Correction:
    if undo == (morphs is not None or stem is not None or keep):
        raise ParameterError(
            "give the word's morphs, its stem or both, or keep it; or else undo its correction"
        )
    if keep and stem is not None:
        raise ParameterError("a word that is kept is its own stem, so give it no other")
    parts = morphs.split() if isinstance(morphs, str) else morphs
    as_words([word, stem, *(parts or [])])  # refuses what is not text
    correction = Correction(1, word, None if parts is None else list(parts), stem)
    return _kept(correction) if keep else correction


def _kept(correction: Correction) -> Correction:
    """The correction that makes a word its own stem.

    Unless morphs were given, the word is also left whole, since a cut in Boeing would give it the root boe.
    """
    morphs = [correction.word] if correction.morphs is None else correction.morphs
    return correction._replace(morphs=morphs, stem=correction.word)


def spelt_corrections(connection: duckdb.DuckDBPyConnection, typed: pl.DataFrame) -> pl.DataFrame:
    """As the model spells them, each with the `fault` for which it cannot apply."""
    connection.register("typed", typed.to_arrow())
    limit = {"max_word_length": int(read_meta(connection)["parameter.max_word_length"])}
    return connection.sql(query("corrections/normalise"), params=limit).pl()


def spelt_morphs(
    connection: duckdb.DuckDBPyConnection, word: str, morphs: list[str]
) -> tuple[str, list[str]]:
    """One word and its morphs as the model spells them. Raises InputError if they cannot apply."""
    typed = pl.DataFrame([Correction(0, word, morphs, None)], _SCHEMA, orient="row")
    word, morphs, fault = spelt_corrections(connection, typed).select("word", "morphs", "fault").row(0)
    if fault:
        raise InputError(fault)
    return word, morphs


def store_corrections(
    connection: duckdb.DuckDBPyConnection, spelt: pl.DataFrame, file: str | os.PathLike[str] | None
) -> None:
    if len(faulty := spelt.drop_nulls("fault")):
        if file is None:
            raise InputError(faulty["fault"][0])
        faults = [f"line {line}: {fault}" for line, fault in faulty.select("line", "fault").rows()]
        raise origin_of(file).error(f"nothing was changed; {some(faults, '; ')}")
    connection.register("checked", spelt.to_arrow())
    connection.execute(query("corrections/store"))


def _forget(connection: duckdb.DuckDBPyConnection, spelt: pl.DataFrame) -> None:
    connection.register("checked", spelt.to_arrow())
    if words := [word for (word,) in connection.execute(query("corrections/uncorrected")).fetchall()]:
        warn(f"there is no correction to undo for {some(words)}")
    connection.execute(query("corrections/undo"))
