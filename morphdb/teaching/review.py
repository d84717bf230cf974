"""The user's earlier answers, with those that disagree with the rest first."""

import polars as pl

from morphdb.teaching.screens import pattern_of
from morphdb.teaching.store import all_answers
from morphdb.using.model_file import ModelFile

# An answer is at odds with the rest from this `discord` on.
ODD = 0.7


def reviewed(model: ModelFile) -> pl.DataFrame:
    """The rows of the store that say something of a word, each with its `discord`."""
    answers = all_answers(model).remove(pl.col("source").is_in(["markers", "skip"])).with_row_index()
    lemmas = answers.drop_nulls("lemma").select("index", pl.col("word", "lemma").str.to_lowercase())
    word, lemma, ending = pl.col("word"), pl.col("lemma"), pl.col("word").str.tail(2)
    patterns = pl.Series([pattern_of(*pair) for pair in lemmas.select(word, lemma).rows()], dtype=pl.String)
    corpus = [known for (known,) in model.table("morph__groups", "word")]
    is_alone = (pl.len().over("lemma") == 1) & (word != lemma)
    # The others that end alike, and how many of those change alike.
    others, alike = pl.len().over(ending) - 1, pl.len().over(ending, "pattern") - 1
    discord = (
        2 * lemma.is_in(word.filter(word != lemma).implode()).cast(float)
        + (is_alone & ~lemma.is_in(corpus) & (alike == 0))
        + (others - alike) / (others + 2) / (1 + alike) / (1 + (pl.len().over("lemma") > 2))
    )
    judged = lemmas.with_columns(pattern=patterns).select("index", discord=discord)
    rows = answers.join(judged, on="index", how="left").with_columns(pl.col("discord").fill_null(0))
    return rows.sort(-pl.col("discord"), pl.col("source") == "glossed", "word", "index").drop("index")


def earlier_lemmas(model: ModelFile) -> dict[str, str]:
    """In the order of `reviewed`."""
    return dict(reviewed(model).drop_nulls("lemma").select("word", "lemma").rows())
