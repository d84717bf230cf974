"""Information-theoretic co-clustering of words and their contexts (Freitag 2005, section 2)."""

import math
from collections.abc import Iterator

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.kernels.exchange import (
    Labels,
    cluster_totals,
    log_shares,
    mutual_information,
    sweep,
)
from morphdb.learning.kernels.profiles import Profiles
from morphdb.system.progress import bar

# A token that occurs less often has too few neighbours to be annealed. It joins a cluster at the end.
_MIN_COUNT = 3
# The frequent tokens decide what the clusters are, so only they take part while the temperature is above 0:
# this many for each cluster.
_HEATED_PER_CLUSTER = 10
# The rarer tokens then join by stages, so that the clusters can adapt. Each sweep has this many times as many
# tokens as the one before.
_GROWTH = 3
# The starting temperature for a corpus of a million tokens. The gain of a move grows with the corpus, so the
# temperature is scaled by the square root of its size.
_START_TEMPERATURE = 1.3
_MILLION = 1e6
# The temperature falls evenly to this share of its start. A lower one would act much like 0.
_END_SHARE = 0.1
# The run ends when a cold sweep (one at temperature 0) moves under this share of the words, and of the
# contexts.
_SETTLED_SHARE = 0.02
# Words that move together can chase each other for ever, so the cold sweeps have a limit.
_MOST_COLD_SWEEPS = 20
# Tokens join this many at a time, so that their scores stay in the processor's cache.
_JOINING_BLOCK = 2000


class _Coclusters:
    """The clusters of the most frequent tokens: as words, as left contexts and as right contexts."""

    _profiles: sparse.csr_array

    def __init__(self, follows: sparse.csr_array, size: int, tokens: int) -> None:
        self._follows, self._precedes, self._size = follows, follows.T.tocsr(), size
        # The tokens are dealt out to the clusters in turn. If they all started in one, they would all make
        # the same move.
        self.words = self._left = self._right = np.arange(tokens) % size
        self._take(tokens)

    def grow(self, tokens: int) -> None:
        """Each new token joins the clusters that suit it best."""
        known = len(self.words)
        if tokens == known:
            return
        as_left = Profiles(self._precedes[:known, known:tokens], self.words, self._size)
        as_right = Profiles(self._follows[:known, known:tokens], self.words, self._size)
        left = self._joined(self._as_left.counts, as_left.counts, self._left)
        right = self._joined(self._as_right.counts, as_right.counts, self._right)
        self.words, self._left, self._right = self.with_rarer(tokens), left, right
        self._take(tokens)

    def with_rarer(self, tokens: int) -> Labels:
        """The word clusters of the first `tokens` tokens. Those not yet annealed join the nearest cluster."""
        known = len(self.words)
        by_left = Profiles(self._follows[:known, known:tokens], self._left, self._size)
        by_right = Profiles(self._precedes[:known, known:tokens], self._right, self._size)
        return self._joined(self._profiles, _side_by_side(by_left, by_right), self.words)

    def sweep(self, temperature: float, random: np.random.Generator) -> dict[str, float]:
        """Moves the words, and then the contexts on each side. Gives a row of `annealing_curve`."""
        words = sweep(self._profiles, self.words, self._size, temperature, random)
        self._as_left.relabel(words)
        self._as_right.relabel(words)
        left = sweep(self._as_left.counts, self._left, self._size, temperature, random)
        right = sweep(self._as_right.counts, self._right, self._size, temperature, random)
        moves = {
            "moved": words != self.words,
            "left_moved": left != self._left,
            "right_moved": right != self._right,
        }
        self.words, self._left, self._right = words, left, right
        self._by_left.relabel(left)
        self._by_right.relabel(right)
        self._profiles = _side_by_side(self._by_left, self._by_right)
        with_contexts = cluster_totals(self._profiles, words, self._size)
        adjacent = cluster_totals(self._as_left.counts, words, self._size)
        return {name: int(has_moved.sum()) for name, has_moved in moves.items()} | {
            "temperature": round(temperature, 6),
            "words": len(words),
            "mutual_information": round(mutual_information(adjacent), 6),
            "context_information": round(mutual_information(with_contexts), 6),
        }

    def _take(self, tokens: int) -> None:
        """Counts the profiles of the first `tokens` tokens.

        A word's profile counts the clusters of its contexts, and a context's counts those of its words.
        """
        after, before, size = self._follows[:tokens, :tokens], self._precedes[:tokens, :tokens], self._size
        self._by_left, self._by_right = Profiles(after, self._left, size), Profiles(before, self._right, size)
        self._as_left, self._as_right = Profiles(before, self.words, size), Profiles(after, self.words, size)
        self._profiles = _side_by_side(self._by_left, self._by_right)

    def _joined(self, known: sparse.csr_array, new: sparse.csr_array, labels: Labels) -> Labels:
        """`labels`, followed by the likeliest cluster for each row of `new`.

        A cluster with many members is likelier: a rare word is more often a noun than an article.
        """
        shares, new = log_shares(cluster_totals(known, labels, self._size)), new.astype(np.float32)
        prior = np.log(np.bincount(labels, minlength=self._size) + np.finfo(float).eps)
        starts = range(0, new.shape[0], _JOINING_BLOCK)
        chosen = [(new[at : at + _JOINING_BLOCK] @ shares + prior).argmax(1) for at in starts]
        return np.concatenate([labels, *chosen])


def _side_by_side(by_left: Profiles, by_right: Profiles) -> sparse.csr_array:
    return sparse.hstack([by_left.counts, by_right.counts], format="csr")


def cocluster(
    tokens: pl.DataFrame,
    counts_token_pairs: pl.DataFrame,
    *,
    clusters: int,
    annealing_sweeps: int,
    annealing_words: int,
    seed: int,
) -> dict[str, pl.DataFrame]:
    left_ids, right_ids, counts = (
        counts_token_pairs[name].to_numpy() for name in ("left_id", "right_id", "count")
    )
    follows = sparse.csr_array((counts.astype(float), (left_ids, right_ids)), (len(tokens), len(tokens)))
    annealed = min(annealing_words, max(1, int((tokens["count"] >= _MIN_COUNT).sum())))
    # A small corpus gets fewer clusters, or they would fit only noise. There must be four words for each
    # cluster, and nine pairs of tokens for each pair of clusters.
    size = max(1, min(clusters, annealed // 4, math.isqrt(int(counts.sum())) // 3))
    annealed = annealed if size > 1 else 1
    heated = min(annealed, _HEATED_PER_CLUSTER * size)
    hottest = _START_TEMPERATURE * math.sqrt(counts.sum() / _MILLION)

    found, random, curve = _Coclusters(follows, size, heated), np.random.default_rng(seed), []
    with bar("annealing", None, "sweep") as progress:
        for taking_part, temperature in _schedule(heated, annealed, hottest, annealing_sweeps):
            found.grow(taking_part)
            curve.append(row := found.sweep(temperature, random))
            progress.update()
            moved = max(row["moved"], row["left_moved"], row["right_moved"])
            if temperature == 0 and taking_part == annealed and moved < _SETTLED_SHARE * annealed:
                break

    occurrences = np.bincount(found.words, tokens["count"][:annealed].to_numpy(), size)
    numbers = np.argsort(np.argsort(-occurrences, stable=True))
    labels = {"id": np.arange(len(tokens)), "cluster": numbers[found.with_rarer(len(tokens))]}
    return {
        "annealing_clusters": pl.DataFrame(labels),
        "annealing_curve": pl.DataFrame(curve).with_row_index("sweep", 1),
    }


def _schedule(heated: int, annealed: int, hottest: float, hot_sweeps: int) -> Iterator[tuple[int, float]]:
    """For each sweep, how many tokens take part and how hot it is."""
    yield from ((heated, float(heat)) for heat in np.linspace(hottest, _END_SHARE * hottest, hot_sweeps))
    while (heated := _GROWTH * heated) < annealed:
        yield heated, 0.0
    yield from [(annealed, 0.0)] * _MOST_COLD_SWEEPS
