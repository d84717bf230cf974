"""What a user says of words: a dict, a frame, a lemma file, a question sheet, or an export of the store."""

import os
from collections.abc import Mapping
from typing import Any

import polars as pl

from morphdb.errors import InputError
from morphdb.reading.lists.columns import Columns
from morphdb.reading.lists.lemmas import LEMMAS, single_words
from morphdb.reading.lists.text_cells import unguarded
from morphdb.reading.lists.word_table import WordTable, read_word_table
from morphdb.reading.origin import shortened
from morphdb.reading.tables.counts import parse_counts
from morphdb.reading.tables.frames import as_frame, is_frame

_TEXTS = dict.fromkeys(["word", "lemma", "stem"], pl.String())
_USUAL = {**_TEXTS, "morphs": pl.List(pl.String), "source": pl.String(), "count": pl.Int64()}
# Only features and glosses fill these.
RARER = {
    **dict.fromkeys(["features", "gloss", "sentence"], pl.String()),
    "position": pl.Int32(),
    "translation": pl.String(),
}
SCHEMA = pl.Schema({**_USUAL, **RARER})
# What may stand in place of a lemma.
ACCEPT, SKIP, WITHDRAW = "1", "?", "-"

_ANSWERS = LEMMAS._replace(extras=("guess", "stem", "morphs", "source", "count", *RARER))
_SOURCE_OF_MARK = {SKIP: "skip", WITHDRAW: "withdraw"}
_SOURCES = ["teach", "skip", "withdraw", "lemmas", "annotations", "correct", "glossed", "markers", "rule"]
_word, _lemma, _source = pl.col("word"), pl.col("lemma"), pl.col("source")


def read_answers(source: Any, encoding: str | None = None, columns: Columns = None) -> pl.DataFrame:
    """A row of SCHEMA for each distinct statement, as it was typed.

    A sheet's row without an answer has the source `guess`, and its guess as the lemma.
    """
    if isinstance(source, Mapping):
        pairs = pl.DataFrame(
            [_answer(*entry) for entry in source.items()],
            dict.fromkeys(["word", "lemma"], pl.String),
            orient="row",
        )
        return _statements(pairs.with_columns(count=1))
    if is_frame(source):
        table = read_word_table(as_frame(source), _ANSWERS, None, columns)
    elif isinstance(source, str | os.PathLike):
        table = read_word_table(source, _ANSWERS, encoding, columns).report()
        table = table._replace(rows=table.rows.with_columns(unguarded(pl.col(pl.String))))
    else:
        raise InputError(f"answers must be a dict, a frame or a file, not {type(source).__name__}")
    _refuse(table, (_word == "") & (_lemma != ""), "the lemma {lemma} has no word")
    # A dictionary may have a column `source` too, which holds something else.
    rows = table.rows
    if "guess" in rows or "source" in rows:
        _refuse(table, (_lemma != "") & _word.str.contains(" "), "{word} is not one word")
    if set(rows.columns) >= set(_USUAL) or ("source" in rows and rows["source"].is_in(_SOURCES).all()):
        return _stored(table)
    if "guess" in rows:
        return _sheet(table)
    if (pairs := single_words(table, is_named=bool(columns))).is_empty() and (rows["lemma"] != "").any():
        raise table.origin.error("it gives no single word a lemma")
    return _statements(pairs)


def as_answers(rows: pl.DataFrame, source: str | pl.Expr) -> pl.DataFrame:
    """Rows of SCHEMA, from a frame that has some of its columns."""
    filled = pl.concat([SCHEMA.to_frame(), rows], how="diagonal_relaxed").with_columns(
        pl.col("count").fill_null(1)
    )
    return (
        filled.with_columns(source=pl.lit(source) if isinstance(source, str) else source)
        .select(*SCHEMA)
        .cast(SCHEMA)
    )


def _answer(word: Any, lemma: Any) -> tuple[str, str]:
    if not isinstance(word, str) or not isinstance(lemma, str | None) or len(word.split()) != 1:
        raise InputError(f"an answer is one word and its lemma or None, not {word!r} and {lemma!r}")
    return word.strip(), WITHDRAW if lemma is None else lemma.strip()


def _statements(pairs: pl.DataFrame) -> pl.DataFrame:
    # In a dictionary, `?` may be a token that is its own lemma.
    mark = pl.when(_word != _lemma).then(
        _lemma.replace_strict(_SOURCE_OF_MARK, default=None, return_dtype=pl.String)
    )
    answers = as_answers(pairs.filter(_lemma != ""), mark.fill_null("teach"))
    return answers.with_columns(lemma=pl.when(_source == "teach").then(_lemma))


def _sheet(table: WordTable) -> pl.DataFrame:
    guess, is_answered = pl.col("guess"), _lemma != ""
    # A spreadsheet or a frame may hold 1 as a decimal number.
    is_accepted = _lemma.str.contains(rf"^{ACCEPT}([.,]0+)?$") & (guess != "")
    _refuse(
        table,
        is_answered & _word.str.contains(r"\?"),
        "the word {word} has lost letters: save the sheet as CSV in UTF-8, or as .xlsx",
    )
    is_sign = ~(is_accepted | _lemma.is_in([SKIP, WITHDRAW]) | _lemma.str.contains(r"\pL"))
    _refuse(
        table,
        is_answered & is_sign,
        f"expected a lemma, {ACCEPT} beside a guess, {SKIP} or {WITHDRAW} for {{word}}, but found {{lemma}}",
    )
    rows = table.rows.with_columns(lemma=pl.when(is_accepted).then(guess).otherwise(_lemma))
    guesses = rows.filter(~is_answered, _word != "", guess != "").select("word", lemma="guess")
    pairs = rows.group_by("word", "lemma", maintain_order=True).agg(count=pl.sum("repeats"))
    return pl.concat([_statements(pairs), as_answers(guesses, "guess")])


def _stored(table: WordTable) -> pl.DataFrame:
    """A row that was added by hand, with no source and no count, is one answer."""
    rows = table.rows.with_columns(**{name: pl.lit("") for name in SCHEMA if name not in table.rows})
    table = table._replace(
        rows=rows.with_columns(count=parse_counts(rows["count"].replace("", "1")) * pl.col("repeats"))
    )
    _refuse(table, ~_source.is_in(["", *_SOURCES]), f"the source {{source}} is none of {', '.join(_SOURCES)}")
    _refuse(table, _word == "", "there is no word")
    _refuse(table, pl.col("count").is_null(), "the count is not a whole number")
    is_unplaced = (pl.col("sentence") != "") & pl.col("position").cast(pl.Int32, strict=False).is_null()
    _refuse(table, is_unplaced, "the position is not a whole number")
    _refuse(
        table,
        (_source == "glossed") & pl.any_horizontal(pl.col("morphs", "gloss") == ""),
        "{word} lacks its morphs or its gloss",
    )
    rows = table.rows.with_columns(pl.col("lemma", "stem", "morphs", "source", *RARER).replace("", None))
    rows = rows.filter(
        pl.any_horizontal(
            pl.col("lemma", "stem", "morphs", "gloss").is_not_null(),
            _source.is_in(["skip", "withdraw", "markers"]),
        )
    )
    rows = rows.group_by(
        "word", "lemma", "stem", "morphs", *RARER, _source.fill_null("teach"), maintain_order=True
    ).agg(pl.sum("count"))
    return as_answers(rows.with_columns(pl.col("morphs").str.split(" ")), _source)


def _refuse(table: WordTable, is_faulty: pl.Expr, cause: str) -> None:
    for row in table.rows.filter(is_faulty).head(1).to_dicts():
        raise table.origin.error(
            cause.format_map({name: shortened(str(cell)) for name, cell in row.items()}), row["line"]
        )
