"""The edits that lead from words to their lemmas, and how likely each is for a word.

`with_edits` is the macro `morph__edit`, for the many candidates that SQL would take too long to align.
"""

from typing import Literal

import numpy as np
import polars as pl
from numpy.typing import NDArray

from morphdb.learning.kernels.arrays import BLOCK, Ints, ints
from morphdb.learning.kernels.lexicon.sums import total

Side = Literal["start", "end"]
SIDES: tuple[Side, ...] = ("start", "end")

# An edit keeps at least this many letters. With fewer, as in went and go, the pair says nothing of others.
LEAST_KEPT = 2
# The letters that are looked at, at each side. Few languages put as much before a word as after it.
_LONGEST_EDGE = {"start": 4, "end": 7}
# The estimate from the edge one letter shorter counts as this many examples.
_SMOOTHING = 1.0
# Rewrites that are less likely than this are forgotten.
_NEGLIGIBLE = 0.002
# The shared run may start this many letters later in the one word than in the other.
_LONGEST_SHIFT = 8
# Letters beyond these are not compared.
_WIDTH = 40


def with_edits(pairs: pl.DataFrame) -> pl.DataFrame:
    """Adds to each `word` and `lemma` the letters `kept`, and what is `taken` and `put` at each side."""
    blocks = [_shared_runs(block["word"], block["lemma"]) for block in pairs.iter_slices(BLOCK)]
    kept, start, lemma_start = map(pl.Series, np.hstack([np.zeros((3, 0), np.intp), *blocks]))
    return pairs.with_columns(
        kept=kept,
        start_taken=start,
        start_put=pl.col("lemma").str.head(lemma_start),
        end_taken=pl.col("word").str.len_chars().cast(pl.Int64) - start - kept,
        end_put=pl.col("lemma").str.slice(lemma_start + kept),
    )


def _shared_runs(words: pl.Series, lemmas: pl.Series) -> Ints:
    """Three rows: the length of the run that each pair keeps, and where it starts in each of the two."""
    size, lemma_size = ints(words.str.len_chars()), ints(lemmas.str.len_chars())
    width = min(max(size.max(), lemma_size.max()), _WIDTH)
    ours, theirs = _code_points(words, size, width, 0), _code_points(lemmas, lemma_size, width, 1)
    kept = np.logical_and.accumulate(ours == theirs).sum(0)
    start, lemma_start = np.zeros_like(kept), np.zeros_like(kept)
    hard = np.flatnonzero(2 * kept <= np.minimum(size, lemma_size))
    padded = np.pad(theirs[:, hard], ((_LONGEST_SHIFT, _LONGEST_SHIFT), (0, 0)), constant_values=1)
    shifts = np.arange(-_LONGEST_SHIFT, _LONGEST_SHIFT + 1)
    runs = np.zeros((len(shifts), len(hard)), np.uint8)
    for place, letters in enumerate(ours[: size[hard].max(initial=0), hard]):
        runs = (runs + 1) * (padded[place + _LONGEST_SHIFT + shifts] == letters)
        longer = np.flatnonzero(runs.max(0) > kept[hard])
        rows, best = hard[longer], runs[:, longer].argmax(0)
        kept[rows] = runs[best, longer]
        start[rows] = place + 1 - kept[rows]
        lemma_start[rows] = start[rows] + shifts[best]
    return np.array([kept, start, lemma_start])


def _code_points(words: pl.Series, sizes: Ints, width: int, filler: int) -> NDArray[np.uint32]:
    """A column for each word."""
    letters = np.frombuffer(words.str.join("").item().encode("utf-32-le"), np.uint32)
    places = np.arange(width)[:, None]
    return np.where(places < sizes, letters.take(sizes.cumsum() - sizes + places, mode="clip"), filler)


def edge(words: pl.Expr, side: Side, size: int) -> pl.Expr:
    return words.str.head(size) if side == "start" else words.str.tail(size)


def rewrite_key(side: Side) -> pl.Expr:
    """A number for the rewrite at one side, which joins faster than its letters."""
    return pl.col(f"{side}_put").hash() + pl.col(f"{side}_taken").cast(pl.UInt64)


class Rewrites:
    """The probability of each rewrite at one side, given a word's letters there, which are its edge.

    `examples` has pairs with their edits and a `weight`. Each edge backs off to the one a letter shorter.
    """

    def __init__(self, examples: pl.DataFrame, side: Side) -> None:
        self._side = side
        usable = examples.filter(pl.col("kept") >= LEAST_KEPT)
        unchanged = {"edge": "", f"{side}_taken": 0, f"{side}_put": "", "probability": 1.0}
        levels = [pl.DataFrame([unchanged])]
        # If no example changes this side, no edge has anything to add.
        if usable.select(((pl.col(f"{side}_taken") > 0) | (pl.col(f"{side}_put") != "")).any()).item():
            for size in range(_LONGEST_EDGE[side] + 1):
                levels.append(self._level(usable, levels[-1], size))
            del levels[0]
        self._edges = [level["edge"].unique().implode() for level in levels]
        self._table = pl.concat(levels)

    def _level(self, examples: pl.DataFrame, above: pl.DataFrame, size: int) -> pl.DataFrame:
        """The rows for the edges of one size, from those `above` for the edges a letter shorter."""
        keys, word = above.columns[:3], pl.col("word")
        counted = (
            examples.lazy()
            .filter(word.str.len_chars() >= size, pl.col(keys[1]) <= size)
            .group_by(edge(word, self._side, size).alias("edge"), *keys[1:])
            .agg(total(pl.col("weight")))
            .collect()
        )
        if not size and counted.is_empty():
            return above
        edges = counted.lazy().group_by("edge").agg(seen=total(pl.col("weight")))
        inherited = edges.select("edge", shorter=edge(pl.col("edge"), self._side, max(size - 1, 0))).join(
            above.lazy(), left_on="shorter", right_on="edge"
        )
        probability = (pl.col("weight") / (pl.col("seen") + _SMOOTHING)).round(6)
        return (
            pl.concat([counted.lazy(), inherited.select(*keys, weight=_SMOOTHING * pl.col("probability"))])
            .group_by(keys)
            .agg(total(pl.col("weight")))
            .join(edges, on="edge")
            .select(*keys, probability=probability)
            .filter(pl.col("probability") >= _NEGLIGIBLE)
            .collect()
        )

    def edges(self, words: pl.Series) -> pl.Series:
        """Each word's longest edge that some example has."""
        found = pl.lit("")
        for size, known in list(enumerate(self._edges))[1:]:
            own = edge(pl.col("word"), self._side, size)
            found = pl.when(own.is_in(known)).then(own).otherwise(found)
        return pl.LazyFrame({"word": words}).with_columns(edge=found).collect()["edge"]

    def likeliest(self, most: int, least: float) -> pl.DataFrame:
        """For each edge, at most `most` rewrites that have a probability of `least` or more."""
        taken, put = f"{self._side}_taken", f"{self._side}_put"
        return (
            self._table.filter(pl.col("probability") >= least)
            .sort("probability", taken, put, descending=[True, False, False])
            .filter(pl.int_range(pl.len()).over("edge") < most)
        )

    def probability(self, edges: pl.Series, keys: pl.Series) -> pl.Series:
        """Of each rewrite, given as its `rewrite_key`, at the edge beside it."""
        known = self._table.select("probability", key=pl.col("edge").hash(1) ^ rewrite_key(self._side))
        asked = (edges.hash(1) ^ keys).to_frame("key")
        return asked.join(known, on="key", how="left", maintain_order="left")["probability"].fill_null(0)
