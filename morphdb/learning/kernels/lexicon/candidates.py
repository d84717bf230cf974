"""What the answers show about edits, and the lemmas that each word may have."""

import polars as pl

from morphdb.learning.kernels.lexicon.edits import LEAST_KEPT, SIDES, Rewrites, Side, with_edits
from morphdb.learning.kernels.lexicon.sums import total

# A given lemma is an example of a word that stays as it is, with this weight.
_LEMMA_WEIGHT = 0.5
# The other members of an answered word's group probably have its lemma too. Each is an example of this
# weight, which is lowered in a group of more than _MEMBERS, since a large group is less sure.
_MEMBER_WEIGHT = 0.3
_MEMBERS = 8
# How many rewrites are tried at each side, and how likely they and their product must be.
_MOST_REWRITES = {"start": 3, "end": 12}
_LEAST_PROBABILITY = 0.01
# A word keeps this many of the results that are not in the corpus, and takes this many lemmas of each kind
# from its group.
_MOST_OF_A_KIND = 3
# Words that end in the same two letters are taken to be one kind of form. A share among them is smoothed by
# this many more words.
ENDING_SIZE, _SMOOTHING = 2, 5


def with_groups(hosts: pl.DataFrame) -> pl.DataFrame:
    """The rows of `lexicon_hosts`, each with its number as `id`, and with how it stands in its `group`."""
    count, size = pl.col("count"), pl.col("word").str.len_chars().cast(pl.Int64)
    ending, inflects = pl.col("word").str.tail(ENDING_SIZE), pl.col("members") > 1
    return (
        hosts.with_row_index("id")
        .with_columns(group=pl.col("id").min().over("stem"), size=size, rank=count.rank(descending=True))
        .with_columns(
            members=pl.len().over("group"),
            count_share=count / count.sum().over("group"),
            extra_letters=size - size.min().over("group"),
            is_learnt=pl.col("word") == pl.col("learnt"),
            group_percent=pl.col("percent").mean().over("group").round(4),
        )
        .with_columns(
            ending_bases=((inflects & pl.col("is_learnt")).sum() / (inflects.sum() + _SMOOTHING)).over(ending)
        )
    )


class Lessons:
    """`words` are from `with_groups`, and `given` has each answered `word` with its `lemma`."""

    def __init__(self, words: pl.DataFrame, given: pl.DataFrame) -> None:
        self.words, self.given = words, given
        self.answered = given.join(words, on="word", maintain_order="left")
        lemmas = given.select(word=pl.col("lemma").unique()).join(given, on="word", how="anti")
        self.edits = with_edits(given.with_columns(weight=1.0))
        stated = pl.concat([self.edits, with_edits(lemmas.with_columns(lemma="word", weight=_LEMMA_WEIGHT))])
        members = (
            words.join(stated, on="word", how="anti")
            .join(_commonest_lemmas(self.answered, 1), on="group")
            .select("word", "lemma", weight=_MEMBER_WEIGHT * (_MEMBERS / pl.col("members")).clip(0, 1))
        )
        implied = pl.concat([stated, with_edits(members)])
        self.stated: dict[Side, Rewrites] = {side: Rewrites(stated, side) for side in SIDES}
        self.implied: dict[Side, Rewrites] = {side: Rewrites(implied, side) for side in SIDES}


def _commonest_lemmas(answered: pl.DataFrame, most: int) -> pl.DataFrame:
    """The lemmas that were given most often in each group."""
    counted = answered.group_by("group", "lemma").agg(pl.len(), pl.sum("count"))
    return _first(counted.sort("len", "count", "lemma", descending=True), "group", most).select(
        "group", "lemma"
    )


def _first(rows: pl.DataFrame, key: str, most: int = _MOST_OF_A_KIND) -> pl.DataFrame:
    return rows.filter(pl.int_range(pl.len()).over(key) < most)


def products(lessons: Lessons) -> pl.DataFrame:
    """`id, group, lemma, probability, is_word`, with the edit: what its likeliest edits make of a word."""
    words = lessons.words.select("id", "group", "word", "size")
    rows = words.with_columns(lessons.implied[side].edges(words["word"]).alias(side) for side in SIDES).lazy()
    for side in SIDES:
        likeliest = lessons.implied[side].likeliest(_MOST_REWRITES[side], _LEAST_PROBABILITY)
        rows = rows.join(likeliest.lazy().rename({"edge": side, "probability": f"at_{side}"}), on=side)
    kept = pl.col("size") - pl.col("start_taken") - pl.col("end_taken")
    return (
        rows.with_columns(probability=pl.col("at_start") * pl.col("at_end"))
        .filter(kept >= LEAST_KEPT, pl.col("probability") >= _LEAST_PROBABILITY)
        .select(
            "id",
            "group",
            "probability",
            "end_taken",
            "end_put",
            lemma=pl.col("start_put") + pl.col("word").str.slice("start_taken", kept) + pl.col("end_put"),
        )
        .with_columns(
            is_word=pl.col("lemma").is_in(pl.concat([words["word"], lessons.given["lemma"]]).implode())
        )
        .collect()
    )


def candidates(words: pl.DataFrame, lessons: Lessons, made: pl.DataFrame) -> pl.DataFrame:
    """`id, lemma` for some whole groups of `words`. `made` has their `products`."""
    made = made.sort("probability", "lemma", descending=True)
    of_groups = made.group_by("group", "lemma").agg(pl.len(), total(pl.col("probability")).round(6))
    shared = pl.concat(
        [
            _first(words, "group").select("group", lemma="word"),
            words.select("group", lemma="learnt").unique(),
            _first(words.sort("ending_bases", "id", descending=[True, False]), "group", 2).select(
                "group", lemma="word"
            ),
            _first(
                of_groups.filter(pl.col("len") > 1).sort("probability", "lemma", descending=True), "group"
            ).select("group", "lemma"),
            _commonest_lemmas(lessons.answered, _MOST_OF_A_KIND),
        ]
    ).unique()
    own = [
        words.select("id", lemma="word"),
        words.select("id", lemma="partners_lemma").drop_nulls(),
        made.filter("is_word").select("id", "lemma"),
        _first(made.filter(~pl.col("is_word")), "id").select("id", "lemma"),
    ]
    return pl.concat([*own, words.join(shared, on="group").select("id", "lemma")]).unique().sort("id")
