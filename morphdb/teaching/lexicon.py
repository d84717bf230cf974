"""The words whose lemmas are judged, with what learning found out about each."""

from functools import cached_property

import polars as pl

from morphdb.teaching.edits import Rewrites, Side, with_edits
from morphdb.teaching.sums import total

SIDES: tuple[Side, ...] = ("start", "end")
# Words that end in the same one, two or three letters are taken to be the same kind of form.
ENDING_SIZES = (1, 2, 3)
# The learnt edits are counted among this many of the commonest words, whose groups are the surest.
_EXAMPLE_WORDS = 10_000
# A share among the words with one ending is smoothed by this many more words.
_SMOOTHING = 5


class Lexicon:
    """`held` has the rows of sql/teaching/queries/lexicon.sql.

    `words` has the corpus words without their clitics, the commonest first, and `id` is the row's number.
    """

    def __init__(self, held: pl.DataFrame) -> None:
        self.held = held
        # Otherwise an apostrophe may be a letter.
        self.has_clitics = (held["word"].str.contains("'") & ~held["host"].str.contains("'")).any()
        counts = held.group_by(word="host").agg(pl.sum("count")).filter(pl.col("count") > 0)
        count, size = pl.col("count"), pl.col("word").str.len_chars().cast(pl.Int64)
        words = (
            counts.join(held.drop("count", "host", "spelling", "is_rare"), on="word")
            .sort("count", "word", descending=[True, False])
            .with_row_index("id")
            .with_columns(group=pl.col("id").min().over("stem"), size=size, root=pl.col("root").hash())
            .with_columns(
                members=pl.len().over("group"),
                rank=count.rank(descending=True),
                count_share=count / count.sum().over("group"),
                extra_letters=size - size.min().over("group"),
                is_learnt=pl.col("word") == pl.col("learnt"),
                group_percent=pl.col("percent").mean().over("group").round(4),
                group_pairs=pl.col("pairs").median().over("group"),
            )
        )
        # A word that is the best partner of others in its group has forms of its own.
        dependants = words.group_by("group", word="partner").len("dependants")
        words = words.join(dependants, on=["group", "word"], how="left", maintain_order="left")
        lemmas = held.select(partner="word", partners_lemma="learnt")
        words = words.join(lemmas, on="partner", how="left", maintain_order="left")
        by_ending = (column for size in ENDING_SIZES for column in _by_ending(size))
        self.words = words.with_columns(*by_ending, *_by_cluster())

    @cached_property
    def rewrites(self) -> dict[Side, Rewrites]:
        """How words are rewritten to reach the lemmas that learning gave them."""
        examples = self.words.head(_EXAMPLE_WORDS).select("word", lemma="learnt", weight=1.0)
        edits = with_edits(examples)
        return {side: Rewrites(edits, side) for side in SIDES}


def _by_cluster() -> list[pl.Expr]:
    """What is usual for the words that are used alike: made stands among forms such as given and required."""
    weight = pl.col("count").sqrt()
    inflected = weight * (pl.col("members") > 1)

    def share(values: pl.Expr, weights: pl.Expr) -> pl.Expr:
        return (total(values * weights) / total(weights)).over("cluster").round(4)

    return [
        share(pl.col("is_learnt"), weight).alias("cluster_bases"),
        share(pl.col("extra_letters"), inflected).alias("cluster_extra_letters"),
        share(pl.col("members") > 1, weight).alias("cluster_inflects"),
    ]


def _by_ending(size: int) -> list[pl.Expr]:
    """What is usual for the words that end in the same `size` letters, where they have other forms."""
    ending, inflects = pl.col("word").str.tail(size), (pl.col("members") > 1).cast(pl.Float64)
    inflected = inflects.sum().over(ending)
    return [
        (total(pl.col(name) * inflects).over(ending) / (inflected + _SMOOTHING))
        .round(6)
        .alias(f"{name}_{size}")
        for name in ("is_learnt", "count_share")
    ] + [(inflected / pl.len()).alias(f"spread_{size}")]
