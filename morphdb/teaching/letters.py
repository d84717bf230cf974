"""Judges lemmas in letters, so that an answer says something of words that end in other syllable signs."""

from collections.abc import Callable

import duckdb
import polars as pl

from morphdb.syllables import Syllables
from morphdb.teaching.lexicon import Lexicon
from morphdb.teaching.ranker import judge


def syllables_of(connection: duckdb.DuckDBPyConnection) -> Syllables:
    return Syllables(connection.table("morph__syllables").fetchall()[0][0])


def judge_in_letters(
    held: pl.DataFrame, given: pl.DataFrame, weights: pl.DataFrame, syllables: Syllables
) -> pl.DataFrame:
    """As `judge`, from and to written signs."""
    if not syllables.is_syllabic:
        return judge(Lexicon(held), given, weights)
    lexicon = Lexicon(_respelt(held, syllables.letters))
    judged = _respelt(judge(lexicon, _respelt(given, syllables.letters), weights), syllables.signs)
    # An edit may leave a letter that makes no sign. The word is then its own lemma.
    made = set(judged["lemma"]).union(judged["shown"]).difference(held["word"], given["lemma"])
    loose = [lemma for lemma in made if syllables.has_loose_letter(lemma)]
    return judged.with_columns(
        pl.when(pl.col(name).is_in(loose)).then("word").otherwise(name).alias(name)
        for name in ("lemma", "shown")
    )


def _respelt(rows: pl.DataFrame, respell: Callable[[str], str]) -> pl.DataFrame:
    texts = pl.col(pl.String)
    words = pl.concat(rows.select(texts).get_columns()).drop_nulls().unique()
    return rows.with_columns(texts.replace(words, pl.Series(map(respell, words), dtype=pl.String)))
