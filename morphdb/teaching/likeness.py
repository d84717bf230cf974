"""Whether a lemma is a likely one for its word, by their letters or by how the corpus uses them."""

import duckdb
import polars as pl
from rapidfuzz import process
from rapidfuzz.distance import OSA, LCSseq, Prefix

from morphdb.sqlfiles.folders import query

# Two forms are alike if this share of their letters is common to both, or if they begin with this many.
_SHARED, _SAME_START = 0.6, 3
# Irregular forms are common words. Each is compared with that many, and with the nearest on either side.
_USED_ALIKE = {"common_words": 2000, "nearest": 5}
# A slip is mended only to a word that the corpus has this often.
_MEANT_COUNT = 5


def spelt(connection: duckdb.DuckDBPyConnection, answers: pl.DataFrame) -> pl.DataFrame:
    """`place, source, word, lemma, is_one_word, is_alike` for the rows that give a lemma or a stem."""
    typed = answers.select("source", "word", lemma=pl.coalesce("lemma", "stem")).with_row_index("place")
    connection.register("typed", typed.drop_nulls("lemma").to_arrow())
    rows = connection.sql(query("teaching/said")).pl()
    words, lemmas = rows["word_letters"], rows["lemma_letters"]
    shared, start = (
        pl.Series(process.cpdist(words.to_list(), lemmas.to_list(), scorer=metric.similarity, dtype="int32"))
        for metric in (LCSseq, Prefix)
    )
    sizes = words.str.len_chars() + lemmas.str.len_chars()
    # A short lemma may stand whole in a long word, between its prefixes and its suffixes.
    is_inside = (shared == lemmas.str.len_chars()) & (shared > 1)
    is_alike = (2 * shared >= _SHARED * sizes) | is_inside | (start >= _SAME_START)
    return rows.drop("word_letters", "lemma_letters").with_columns(is_alike=is_alike)


def are_used_alike(connection: duckdb.DuckDBPyConnection, word: str, lemma: str) -> bool:
    """A slim model has no neighbours to tell by."""
    if "counts_token_pairs" not in dict(connection.execute(query("learning/kinds")).fetchall()):
        return False
    stems = connection.execute(query("teaching/used_alike"), {"word": word, **_USED_ALIKE}).fetchall()
    return connection.execute("SELECT morph_stem(?)", [lemma]).fetchall()[0] in stems


def meant(lemma: str, word: str, counts: dict[str, int]) -> str | None:
    """The common word of which `lemma`, that the corpus lacks, looks like a slip: have for hvae.

    A lemma often differs from a form in its ending alone, so a slip must lie before that.
    """
    common = [other for other, count in counts.items() if count >= _MEANT_COUNT]
    near = process.extract(lemma, common, scorer=OSA.distance, score_cutoff=1, limit=None)
    # The word that was meant is at least as like the answered one as the slip is.
    least = LCSseq.similarity(word, lemma)
    found = [
        other
        for other, *_ in near
        if not other.startswith(lemma[:-1]) and other != word and LCSseq.similarity(word, other) >= least
    ]
    return None if lemma in counts else max(found, key=counts.__getitem__, default=None)
