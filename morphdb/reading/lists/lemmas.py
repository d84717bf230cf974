"""Words with their lemmas: a table, CoNLL-U or UniMorph."""

import os

import polars as pl

from morphdb.errors import InputError, warn
from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.word_table import WordTable, read_word_table

LEMMAS = Wanted({"lemma": ("lemma", "stem", "root", "analysis")}, extras=("features",))
# A few words have several lemmas. It takes this many more of those than of lemmas with several words.
_ENOUGH_REPEATS, _CLEAR_LEAD = 10, 3


def read_lemma_counts(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> pl.DataFrame:
    """`word, lemma, count`, and any `features`: each distinct row, and how often the file gives it."""
    table = read_word_table(path, LEMMAS, encoding, columns)
    table.entries("lemma")  # refuses a row that lacks a cell
    if (pairs := single_words(table, is_named=bool(columns))).is_empty():
        raise InputError(f"{path} gives no single word a lemma")
    table.report()
    return pairs.sort(pl.all())


def single_words(table: WordTable, *, is_named: bool) -> pl.DataFrame:
    """`word, lemma, count` for the rows that have both, without phrases such as UniMorph's `habe gesagt`."""
    pair = pl.col("word", "lemma")
    features = [pl.col("features").replace(["", "_"], None)] if "features" in table.rows else []
    pairs = (
        table.rows.filter(pl.all_horizontal(pair != ""))
        .group_by(pair, *features, maintain_order=True)
        .agg(count=pl.sum("repeats"))
    )
    single = pairs.remove(pl.any_horizontal(pair.str.contains(r"\s")))
    if len(single) and (phrases := len(pairs) - len(single)):
        warn(f"{table.origin.name}: skipped {phrases} row(s) with a space in the word or its lemma")
    if not is_named:
        refuse_other_columns(table)
    return single


def refuse_other_columns(table: WordTable) -> None:
    """A lemma has many forms, and a form seldom has many lemmas. Nor is a lemma a tag such as VERB."""
    capitals = table.rows.select(pl.col("word", "lemma").str.contains(r"^[A-Z][A-Z_;.]+$").all()).row(0)
    if len(table.rows) > 1 and capitals == (False, True):
        raise table.origin.error("its lemmas look like tags; if they are lemmas, give --columns word,lemma")
    forms = (
        table.rows.select(pl.col("word", "lemma").str.to_lowercase())
        .unique()
        .filter(pl.col("word") != pl.col("lemma"))
    )
    words, lemmas = (len(forms) - column.n_unique() for column in forms)
    if not table.headings and words >= max(_ENOUGH_REPEATS, _CLEAR_LEAD * lemmas):
        raise table.origin.error(
            "its words have many lemmas each: if the lemma comes first, give --columns lemma,word"
        )
