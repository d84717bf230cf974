"""Words with their lemmas: a table, CoNLL-U or UniMorph."""

import os

import polars as pl

from morphdb.errors import InputError, warn
from morphdb.reading.lists.entries import entries_of
from morphdb.reading.lists.likeness import are_alike, sample_of
from morphdb.reading.lists.named_columns import Columns
from morphdb.reading.lists.wanted import LEMMAS
from morphdb.reading.lists.word_table import WordTable, read_word_table

# Among this many words some are regular, and so look like their lemmas, in any language.
_SOME_ARE_REGULAR = 50


def read_lemma_counts(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> pl.DataFrame:
    """`word, lemma, count`: each distinct pair, and how often the file gives it."""
    table = read_word_table(path, LEMMAS, encoding, columns)
    if table.lines:
        entries_of(table, LEMMAS)  # refuses a row that lacks a cell
    pairs = single_words(table, is_named=bool(columns))
    if pairs.is_empty():
        raise InputError(f"{path} gives no single word a lemma")
    table.report()
    return pairs.group_by("word", "lemma").len("count").sort("word", "lemma")


def single_words(table: WordTable, *, is_named: bool) -> pl.DataFrame:
    """`word, lemma` for the rows that have both, without phrases such as UniMorph's `habe gesagt`."""
    schema = {"word": pl.String, "lemma": pl.String}
    pairs = pl.DataFrame({role: table.column(role) for role in schema}, schema)
    pairs = pairs.filter(pl.all_horizontal(pl.all() != ""))
    single = pairs.filter(~pl.any_horizontal(pl.all().str.contains(r"\s")))
    if not is_named and _are_tags(single):
        cause = f"its lemmas, such as {single['lemma'][0]!r} for {single['word'][0]!r}, look like tags"
        raise table.origin.error(f"{cause}; if they are lemmas, name the columns with --columns")
    if len(single) and (phrases := len(pairs) - len(single)):
        warn(f"{table.origin.name}: skipped {phrases} row(s) with a space in the word or its lemma")
    return single


def _are_tags(pairs: pl.DataFrame) -> bool:
    """No lemma is like its word, and there are many of them, or they alone are in capitals."""
    sample = sample_of(pairs.filter(pl.col("lemma").str.contains(r"\w")).unique(maintain_order=True).rows())
    in_capitals = all(lemma.isupper() and not word.isupper() for word, lemma in sample)
    is_telling = len(sample) >= _SOME_ARE_REGULAR or (len(sample) > 1 and in_capitals)
    return is_telling and _SOME_ARE_REGULAR * sum(are_alike(*pair) for pair in sample) < len(sample)
