"""What a user says of words: a dict, a frame, a lemma file, a question sheet, or an export of the store."""

import os
import re
from collections import Counter
from collections.abc import Mapping
from typing import Any

import polars as pl

from morphdb.errors import InputError
from morphdb.reading.lists.lemmas import single_words
from morphdb.reading.lists.named_columns import Columns
from morphdb.reading.lists.text_cells import unguarded
from morphdb.reading.lists.wanted import ANSWERS
from morphdb.reading.lists.word_table import WordTable, frame_table, read_word_table
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.tables.counts import parse_counts
from morphdb.reading.tables.frames import as_frame, is_frame

SCHEMA = pl.Schema(
    {
        "word": pl.String(),
        "lemma": pl.String(),
        "stem": pl.String(),
        "morphs": pl.List(pl.String),
        "source": pl.String(),
        "count": pl.Int64(),
    }
)
# What may stand in place of a lemma.
ACCEPT, SKIP, WITHDRAW = "1", "?", "-"

_SOURCE_OF_MARK = {SKIP: "skip", WITHDRAW: "withdraw"}
_SOURCES = ("teach", "skip", "withdraw", "lemmas", "annotations", "correct")
# A spreadsheet or a frame may hold 1 as a decimal number.
_ACCEPTED = re.compile(rf"{ACCEPT}([.,]0+)?")


def read_answers(source: Any, encoding: str | None = None, columns: Columns = None) -> pl.DataFrame:
    """A row of SCHEMA for each distinct statement, as it was typed. A word with no answer has no row."""
    if isinstance(source, Mapping):
        return _statements([_answer(word, lemma) for word, lemma in source.items()])
    if is_file := isinstance(source, str | os.PathLike):
        table = read_word_table(source, ANSWERS, encoding, columns)
    elif is_frame(source):
        frame = source.collect() if isinstance(source, pl.LazyFrame) else as_frame(source)
        table = frame_table(frame, ANSWERS, columns, Origin("the frame of answers"))
    else:
        raise InputError(f"answers must be a dict, a frame or a file, not {type(source).__name__}")
    if is_file:
        table = table._replace(
            cells={role: list(map(unguarded, cells)) for role, cells in table.cells.items()}
        )
    if _is_store(table):
        answers = _stored(table)
    else:
        _refuse_lost_words(table)
        answers = _statements(_answered(table) if "guess" in table.cells else _listed(table, bool(columns)))
        unanswered = zip(*map(table.column, ["word", "guess", "lemma"]), strict=True)
        guesses = [
            (w, guess, None, None, "guess", 1) for w, guess, lemma in unanswered if w and guess and not lemma
        ]
        answers = pl.concat([answers, pl.DataFrame(guesses, SCHEMA, orient="row")])
    if is_file:
        table.report()
    return answers


def _answer(word: Any, lemma: Any) -> tuple[str, str]:
    if not isinstance(word, str) or not isinstance(lemma, str | None):
        raise InputError(f"an answer is a word and its lemma or None, not {word!r} and {lemma!r}")
    return word.strip(), WITHDRAW if lemma is None else lemma.strip()


def _statements(pairs: list[tuple[str, str]]) -> pl.DataFrame:
    # In a dictionary, `?` may be a token that is its own lemma.
    rows = [
        (word, None, None, None, _SOURCE_OF_MARK[lemma], count)
        if lemma in _SOURCE_OF_MARK and word != lemma
        else (word, lemma, None, None, "teach", count)
        for (word, lemma), count in Counter(pairs).items()
        if lemma
    ]
    return pl.DataFrame(rows, SCHEMA, orient="row")


def _listed(table: WordTable, is_named: bool) -> list[tuple[str, str]]:
    pairs = single_words(table, is_named=is_named)
    if pairs.is_empty() and any(table.column("lemma")):
        raise table.origin.error("it gives no single word a lemma")
    return pairs.rows()


def _answered(table: WordTable) -> list[tuple[str, str]]:
    """The rows of a question sheet that were filled in."""
    pairs = []
    for line, word, guess, typed in zip(
        table.lines, *map(table.column, ["word", "guess", "lemma"]), strict=True
    ):
        if not typed:
            continue
        if "?" in word:
            cause = f"the word {shortened(word)} has lost letters"
            raise table.origin.error(f"{cause}: save the sheet as CSV in UTF-8, or as .xlsx", line)
        if guess and _ACCEPTED.fullmatch(typed):
            typed = guess
        elif typed not in _SOURCE_OF_MARK and not any(map(str.isalpha, typed)):
            expected = f"a lemma, {ACCEPT} beside a guess, {SKIP} or {WITHDRAW}"
            raise table.origin.error(f"expected {expected} for {word!r}, but found {shortened(typed)}", line)
        pairs.append((word, typed))
    return pairs


def _refuse_lost_words(table: WordTable) -> None:
    for line, word, lemma in zip(table.lines, table.column("word"), table.column("lemma"), strict=True):
        if lemma and not word:
            raise table.origin.error(f"the lemma {shortened(lemma)} has no word", line)


def _is_store(table: WordTable) -> bool:
    """A dictionary may have a column `source` too, which holds something else."""
    return table.cells.keys() >= set(SCHEMA) or set(table.column("source")) <= set(_SOURCES)


def _stored(table: WordTable) -> pl.DataFrame:
    """A row that was added by hand, with no source and no count, is one answer."""
    counts = parse_counts(pl.Series([count or "1" for count in table.column("count")], dtype=pl.String))
    columns = [table.column(name) for name in SCHEMA if name != "count"]
    rows = []
    for line, word, lemma, stem, morphs, source, count in zip(table.lines, *columns, counts, strict=True):
        if source and source not in _SOURCES:
            raise table.origin.error(f"the source {shortened(source)} is none of {', '.join(_SOURCES)}", line)
        if not word or count is None:
            raise table.origin.error("the count is not a whole number" if word else "there is no word", line)
        if lemma or stem or morphs or source in _SOURCE_OF_MARK.values():
            rows.append((word, lemma or None, stem or None, morphs or None, source or "teach", count))
    statements = pl.DataFrame(rows, {**SCHEMA, "morphs": pl.String()}, orient="row")
    distinct = statements.group_by(pl.exclude("count"), maintain_order=True).sum()
    return distinct.with_columns(pl.col("morphs").str.split(" "))
