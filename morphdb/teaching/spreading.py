"""Works out once what follows from the user's lemmas, so that a query only has to look a word up."""

import duckdb
import polars as pl

from morphdb.learning.graph.plan import nodes
from morphdb.sqlfiles.folders import query
from morphdb.teaching import tables
from morphdb.teaching.letters import judge_in_letters, syllables_of
from morphdb.teaching.ranker import shipped_weights
from morphdb.teaching.regrouping import with_lemmas, with_stems

# With this many answers the lemmas follow the user's convention, and every stem and rewrite is made to follow
# them. With fewer, most of them would change for no gain.
_ENOUGH_ANSWERS = 50
# The rewrites are learnt from this many of the commonest words. More take longer, and are less often right.
_EXAMPLE_WORDS = 40_000
_WORD, _LEMMA, _STEM = pl.col("word"), pl.col("lemma"), pl.col("stem")


def spread_lemmas(connection: duckdb.DuckDBPyConnection, weights: pl.DataFrame) -> None:
    """Chooses every lemma anew. With no answers, the stems are the learnt ones."""
    given, held, words = _judged(connection, weights)
    is_fluent = len(given) >= _ENOUGH_ANSWERS
    if given.is_empty():
        words = words.drop_nulls("was").with_columns(stem="was")
    else:
        words = with_stems(words, _WORD.is_in(given["word"].implode()) | is_fluent)
    words = words.sort("word")
    _write_stems(connection, held, words)
    _write_lemmas(connection, words)
    _write_rewrites(connection, words if is_fluent else None)


def _write_stems(connection: duckdb.DuckDBPyConnection, held: pl.DataFrame, words: pl.DataFrame) -> None:
    changed = words.join(held, on=["word", "stem", "is_rare"], how="anti", maintain_order="left").select(
        "word"
    )
    if changed.is_empty() and connection.table("morph__untaught_stems").pl().is_empty():
        return
    untaught = changed.join(
        held.select("word", "stem", "is_rare"), on="word", how="left", maintain_order="left"
    )
    tables.replace(connection, "morph__untaught_stems", untaught)
    known, rare = (words.filter(is_rare=is_rare).select("word", "stem") for is_rare in (False, True))
    tables.replace(connection, "morph__known_stems", known.sort("stem", "word"))
    tables.replace(connection, "morph__rare_stems", rare)
    tables.remake(connection, nodes()["lexemes_accented"])
    tables.replace(connection, "morph__accented_stems", connection.sql(query("teaching/accented_stems")).pl())


def _write_lemmas(connection: duckdb.DuckDBPyConnection, words: pl.DataFrame) -> None:
    judged = words.drop_nulls("certainty")
    lemmas = judged.filter(_STEM != _LEMMA).select("stem", "lemma").unique("stem").sort("stem")
    tables.replace(connection, "morph__judged_lemmas", lemmas)
    unsure = judged.filter(pl.col("shown") != _LEMMA).select("word", lemma="shown")
    tables.replace(connection, "morph__unsure_lemmas", unsure)
    tables.replace(connection, "morph__lemma_certainties", _certainties(words))


def lemma_certainties(connection: duckdb.DuckDBPyConnection) -> pl.DataFrame:
    """`word, percent`. A slim model and an upgraded one may not hold them, and are judged now."""
    if len(stored := connection.table("morph__lemma_certainties").pl()):
        return stored
    return _certainties(_judged(connection, shipped_weights())[-1])


def _judged(
    connection: duckdb.DuckDBPyConnection, weights: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame, pl.DataFrame]:
    """The given lemmas, the words as they were learnt, and the words with their lemmas."""
    given = connection.table("morph__given_lemmas").pl()
    held = connection.sql(query("teaching/lexicon")).pl()
    return given, held, with_lemmas(held, judge_in_letters(held, given, weights, syllables_of(connection)))


def _certainties(words: pl.DataFrame) -> pl.DataFrame:
    """The rows of `morph__lemma_certainties`, from those of `with_lemmas`."""
    percent = (100 * pl.col("certainty")).round().cast(pl.Int8)
    return words.filter(pl.col("count") > 0).select("word", percent=percent)


def _write_rewrites(connection: duckdb.DuckDBPyConnection, words: pl.DataFrame | None) -> None:
    """Makes unseen words follow `words`, or without them the rewrites that were learnt."""
    untaught = connection.table("morph__untaught_rewrites").pl()
    if words is None:
        if len(untaught):
            tables.replace(connection, "morph__rewrites", untaught)
            tables.replace(connection, "morph__untaught_rewrites", untaught.clear())
        return
    if untaught.is_empty():
        tables.replace(connection, "morph__untaught_rewrites", connection.table("morph__rewrites").pl())
    connection.register("teaching_examples", _rewrite_examples(words).to_arrow())
    for macro in ("lexemes_edge", "lexemes_rewrites_of"):
        tables.remake(connection, nodes()[macro])
    rewrites = connection.sql("FROM lexemes_rewrites_of('teaching_examples') ORDER BY ALL")
    tables.replace(connection, "morph__rewrites", rewrites.pl())


def _rewrite_examples(words: pl.DataFrame) -> pl.DataFrame:
    """What `lexemes_rewrites_of` takes. A doubtful word counts as little as one with no other `members`."""
    certainty = pl.col("certainty")
    return (
        words.filter(certainty.is_not_null(), pl.col("host").fill_null(_WORD) == _WORD)
        .sort(certainty < 1, pl.col("count").fill_null(0), "word", descending=[False, True, False])
        .head(_EXAMPLE_WORDS)
        .select("word", word_id=pl.int_range(pl.len()), target="shown", members=1 + (certainty > 0.5))
    )
