"""The stems that follow from the lemmas: words with one lemma form one group."""

import polars as pl

_WORD, _LEMMA, _STEM = pl.col("word"), pl.col("lemma"), pl.col("stem")


def with_lemmas(held: pl.DataFrame, judged: pl.DataFrame) -> pl.DataFrame:
    """Every held word, answer and lemma with its `lemma`, `shown` and `certainty`.

    `was` is the learnt stem, and NULL for a word that the model did not hold.
    """
    learnt = held.select("word", "host", "spelling", "count", "is_rare", was="stem")
    own = learnt.join(judged, on="word", how="full", coalesce=True)
    # A treebank may give a word with a clitic the lemma of either part, so it is less certain than its host.
    guests = learnt.join(judged, on="word", how="anti")
    guests = guests.join(judged, left_on="host", right_on="word").with_columns(pl.col("certainty") / 2)
    is_base = pl.col("shown") == pl.col("host")
    guests = guests.with_columns(shown=pl.when(is_base).then("spelling").fill_null(pl.col("shown")))
    found = pl.concat([own.drop_nulls("lemma"), guests.select(own.columns)])

    # A learnt stem that is no corpus word, such as abut, goes where most of its group goes.
    votes = found.drop_nulls("was").group_by("was", "lemma").len().sort("len", "lemma", descending=True)
    keys = learnt.join(found, on="word", how="anti").join(
        votes.unique("was", keep="first"), on="was", how="left"
    )
    is_lemma = _WORD.is_in(found["lemma"].implode())
    keys = keys.drop("len").with_columns(
        lemma=pl.when(is_lemma).then(_WORD).otherwise(_LEMMA.fill_null(pl.col("was")))
    )
    found = pl.concat([found, keys], how="diagonal")
    added = found.select(word=_LEMMA.unique()).join(found, on="word", how="anti").with_columns(lemma="word")
    return pl.concat([found, added], how="diagonal").with_columns(pl.col("shown").fill_null(_LEMMA))


def with_stems(words: pl.DataFrame, renamed: pl.Expr) -> pl.DataFrame:
    """Adds each word's `stem`, and sets `is_rare` for the table that it now belongs in.

    A group with a `renamed` word has its lemma for its stem. Any other keeps its lemma's learnt stem, so that
    the keys in a search index change no more than they must.
    """
    of_words = words.select(stem="word", home="lemma")
    groups = (
        words.sort(_WORD != _LEMMA, _WORD.str.len_chars(), _WORD)
        .group_by("lemma")
        # A stem must be its own stem. If saw is a form of see, the group of saws cannot be named after it.
        .agg(member=_WORD.first(), stem=pl.col("was").first(), is_renamed=renamed.any())
        .join(of_words, on="stem", how="left")
    )
    is_kept = ~pl.col("is_renamed") & _STEM.is_not_null() & pl.col("home").fill_null(_LEMMA).eq(_LEMMA)
    # A guessed stem has no row to say which group it is in, so it stays only if one group claims it.
    is_kept &= is_kept.sum().over("stem") == 1
    stems = groups.select("lemma", stem=pl.when(is_kept).then(_STEM).otherwise("member"))
    found = words.join(stems, on="lemma")
    # Unseen words look for their relatives among the words that are not rare.
    is_sought = (_WORD == _STEM) & _STEM.ne_missing(pl.col("was")).any().over("stem")
    return found.with_columns(is_rare=pl.col("is_rare").fill_null(False) & ~is_sought)
