"""Context distribution clustering (Clark 2000), as Can and Manandhar (2009, section 2) describe it."""

import math

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.kernels.contexts import (
    SPARE,
    Contexts,
    assign_the_rest,
    cluster_distributions,
    divergences,
)
from morphdb.learning.kernels.exchange import Floats, Labels
from morphdb.system.progress import bar

_MIN_COUNT = 10
# The paper admits one word a round. Growing by a share takes tens of rounds instead of thousands.
_GROWTH = 0.15
_SETTLING_ROUNDS = 6


def cluster_contexts(
    tokens: pl.DataFrame,
    clark_context_counts: pl.DataFrame,
    *,
    clark_classes: int,
    clark_words: int,
    clark_merge_divergence: float,
) -> dict[str, pl.DataFrame]:
    """The most frequent tokens each start a cluster.

    All others wait in a spare cluster, and leave it in the order of how well they fit one of the real ones.
    """
    frequent = min(clark_words, max(1, int((tokens["count"] >= _MIN_COUNT).sum())), len(tokens))
    size = max(1, min(clark_classes, frequent // 4))
    labels = _grow(Contexts(clark_context_counts, frequent), len(tokens), size, clark_merge_divergence)
    contexts = Contexts(clark_context_counts, len(tokens))
    labels = assign_the_rest(contexts.distributions(labels, size), contexts.occurrences, labels, size)
    numbers = _numbers_by_size(labels, tokens["count"].to_numpy(), size)
    return {"clark_clusters": pl.DataFrame({"id": np.arange(len(tokens)), "cluster": numbers[labels]})}


def _grow(contexts: Contexts, tokens: int, size: int, merge_divergence: float) -> Labels:
    all_labels = np.full(tokens, SPARE)
    labels = all_labels[: len(contexts.occurrences)]
    usable = contexts.occurrences > 0
    if not usable.any():
        return all_labels
    _seed_empty_clusters(labels, usable, size)
    rounds = math.ceil(math.log(len(labels) / size, 1 + _GROWTH)) + _SETTLING_ROUNDS
    with bar("clustering", rounds, "round") as progress:
        for number in range(1, rounds + 1):
            rows = contexts.distributions(all_labels, size)
            clusters = cluster_distributions(rows, labels, size)
            distances = divergences(rows, clusters)
            distances[:, ~np.isin(np.arange(size), labels)] = np.inf
            _admit(labels, usable, distances, math.ceil(size * (1 + _GROWTH) ** number))
            _merge_close_clusters(labels, clusters, merge_divergence)
            _seed_empty_clusters(labels, usable, size)
            progress.update()
    return all_labels


def _admit(labels: Labels, usable: np.ndarray, distances: Floats, quota: int) -> None:
    """Members move to their nearest cluster, and the best-fitting spare tokens join, up to `quota` in all."""
    waiting = np.flatnonzero(usable & (labels == SPARE))
    places = max(0, quota - int((labels != SPARE).sum()))
    chosen = labels != SPARE
    chosen[waiting[np.argsort(distances[waiting].min(1), stable=True)[:places]]] = True
    labels[chosen] = distances[chosen].argmin(1)


def _merge_close_clusters(labels: Labels, clusters: Floats, threshold: float) -> None:
    """Closest pairs first. A cluster merges once a round, since its distribution then changes."""
    one_way = divergences(sparse.csr_array(clusters), clusters)
    apart = (one_way + one_way.T) / 2
    in_use = np.isin(np.arange(len(clusters)), labels)
    first, second = np.nonzero(np.triu((apart < threshold) & np.outer(in_use, in_use), 1))
    merged: set[int] = set()
    for pair in np.argsort(apart[first, second], stable=True):
        if merged.isdisjoint((first[pair], second[pair])):
            labels[labels == second[pair]] = first[pair]
            merged.update((first[pair], second[pair]))


def _seed_empty_clusters(labels: Labels, usable: np.ndarray, size: int) -> None:
    """Gives each empty cluster the most frequent token that is still spare."""
    empty = np.setdiff1d(np.arange(size), labels)
    seeds = np.flatnonzero(usable & (labels == SPARE))[: len(empty)]
    labels[seeds] = empty[: len(seeds)]


def _numbers_by_size(labels: Labels, counts: np.ndarray, size: int) -> Labels:
    """The final number of each label, by falling size and with no gap for an empty cluster.

    The last entry is the spare cluster's, so that its label of -1 finds it.
    """
    totals = np.bincount(labels[labels != SPARE], counts[labels != SPARE], size)
    return np.append(np.argsort(np.argsort(-totals, stable=True)), np.count_nonzero(totals))
