"""`morphdb.correct`: changes the cuts or stems of words and of their forms, without learning again."""

import os
from collections.abc import Sequence
from pathlib import Path

import duckdb
import polars as pl

from morphdb.errors import InputError, ParameterError, warn
from morphdb.learning.graph.plan import Plan, nodes
from morphdb.reading.lists.corrections import Correction, read_corrections
from morphdb.reading.lists.named_columns import Columns
from morphdb.reading.origin import origin_of
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import read_meta
from morphdb.storage.formats import is_format_1, query_for
from morphdb.system.forks import require_polars
from morphdb.system.progress import log
from morphdb.teaching import tables
from morphdb.teaching.store import editing
from morphdb.using.word_columns import as_words

_SCHEMA = {"line": pl.Int64(), "word": pl.String(), "morphs": pl.List(pl.String), "stem": pl.String()}
# A message names this many bad lines or words, and counts the rest.
_SHOWN = 5
_ANNOTATION_STEPS = ("chains_annotated_cuts", "chains_annotated")


def correct(
    path: str | os.PathLike[str],
    word: str | None = None,
    *,
    morphs: str | Sequence[str] | None = None,
    stem: str | None = None,
    keep: bool = False,
    undo: bool = False,
    file: str | os.PathLike[str] | None = None,
    encoding: str | None = None,
    columns: Columns = None,
) -> None:
    """Correct `word`, or all the words in `file`, in the model at `path`. If one is faulty, none is taken.

    `morphs` must spell the word, and `stem` is its new stem. With `keep` it is its own stem, and stays
    whole unless it is given morphs. `undo` forgets the correction. `encoding` and `columns` say how to read
    the file. A model that is already open keeps its old answers.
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

    with editing(Path(path), "correcting") as connection:
        apply_corrections(connection, pl.DataFrame(typed, _SCHEMA, orient="row"), file, undo=undo)
        if is_format_1(read_meta(connection)) and not undo:
            warn("in format 1 only the word itself changes; after learn --force its forms follow too")
    if file is not None:
        log.info("%s: %s %d correction(s)", path, "undid" if undo else "made", len(typed))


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


def apply_corrections(
    connection: duckdb.DuckDBPyConnection,
    typed: pl.DataFrame,
    file: str | os.PathLike[str] | None,
    *,
    undo: bool = False,
) -> None:
    meta = read_meta(connection)
    connection.register("typed", typed.to_arrow())
    limit = {"max_word_length": int(meta["parameter.max_word_length"])}
    checked = connection.sql(query_for(meta, "corrections/normalise"), params=limit).pl()
    connection.register("checked", checked.to_arrow())
    # An earlier release took any string for a word, and what it stored can still be undone.
    if not undo:
        _refuse_faults(checked.drop_nulls("fault"), file)
    elif words := [word for (word,) in connection.execute(query("corrections/uncorrected")).fetchall()]:
        warn(f"there is no correction to undo for {_some(words, ', ')}")
    connection.execute(query("corrections/undo" if undo else "corrections/store"))
    if not is_format_1(meta):
        reach_forms(connection)
        _refuse_circles(connection)


def _refuse_faults(faulty: pl.DataFrame, file: str | os.PathLike[str] | None) -> None:
    if faulty.is_empty():
        return
    if file is None:
        raise InputError(faulty["fault"][0])
    faults = [f"line {line}: {fault}" for line, fault in faulty.select("line", "fault").rows()]
    raise origin_of(file).error(f"nothing was changed; {_some(faults, '; ')}")


def correction_plan() -> Plan:
    """The steps that follow from corrections and annotations, and what they read from a finished model."""
    own = [
        name for name, node in nodes().items() if node.folder == "corrections" or name in _ANNOTATION_STEPS
    ]
    return Plan(own, {}, {name: "" for name in nodes() if name not in own})


def reach_forms(connection: duckdb.DuckDBPyConnection) -> None:
    """Work out once what follows from the corrections, so that a query only has to look a word up."""
    if connection.execute(query("teaching/has_corrections")).fetchall() == [(False,)]:
        # Merely planning all the steps would take a fifth of a round of teaching.
        tables.remake(connection, nodes()["corrections_regrouped"])
        tables.replace(connection, "morph__overrides", connection.sql(query("teaching/overrides")).pl())
        return
    annotations = connection.table("morph_answers").filter("source = 'annotations'").pl()
    tables.discard(connection, "chains_user_annotations")
    connection.register("chains_user_annotations", annotations.to_arrow())
    plan = correction_plan()
    for node in plan.order:
        if node.name not in plan.given and (node.is_scratch or node.is_stored_table):
            tables.remake(connection, node)


def _refuse_circles(connection: duckdb.DuckDBPyConnection) -> None:
    if words := [word for (word,) in connection.execute(query("corrections/circles")).fetchall()]:
        raise InputError(f"the stems of {_some(words, ', ')} would lead in a circle: keep one of them first")


def _some(items: list[str], separator: str) -> str:
    more = f"{separator}and {len(items) - _SHOWN} more" if len(items) > _SHOWN else ""
    return separator.join(items[:_SHOWN]) + more
