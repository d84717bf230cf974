"""Distributions over contexts, and the KL divergences between them.

A context is the pair of the clusters of a token's left and right neighbours. The clusters can stand in for
the neighbours themselves, since the factors p(word | cluster) cancel in a divergence. Sparse products are
used throughout: they sum in one order whatever the thread count.
"""

import math

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.kernels.exchange import Floats, Labels, cluster_totals

SPARE = -1
_BLOCK = 20_000
# A cluster's distribution is smoothed. It is mixed with the one that it would have if the left and right
# neighbours were independent, and each side of that is mixed with a uniform distribution.
_JOINT_SHARE = 0.6
_EVEN_SHARE = 0.02


class Contexts:
    """The rows of `clark_context_counts`, sorted by token, for the tokens with ids below `tokens`."""

    def __init__(self, clark_context_counts: pl.DataFrame, tokens: int) -> None:
        rows = clark_context_counts.filter(pl.col("id") < tokens)
        ids, self._left, self._right, self._counts = (
            rows[name].to_numpy() for name in ("id", "left_id", "right_id", "count")
        )
        self._starts = np.searchsorted(ids, np.arange(tokens + 1))
        self.occurrences = np.bincount(ids, self._counts, tokens).astype(float)
        self._shares = self._counts / self.occurrences[ids]

    def distributions(self, classes: Labels, size: int) -> sparse.csr_array:
        """A row for each token. `classes` gives each neighbour one of `size` clusters, or the spare one."""
        side = size + 1
        classes = classes % side
        cells = classes[self._left] * side + classes[self._right]
        shape = (len(self.occurrences), side * side)
        rows = sparse.csr_array((self._shares, cells, self._starts), shape, copy=True)
        rows.sum_duplicates()
        return rows


def cluster_distributions(rows: sparse.csr_array, labels: Labels, size: int) -> Floats:
    """The smoothed mean of the members' distributions, a row per cluster."""
    members = np.flatnonzero(labels != SPARE)
    side = math.isqrt(rows.shape[1])
    joint = cluster_totals(rows[members], labels[members], size).reshape(size, side, side)
    joint /= np.maximum(joint.sum((1, 2), keepdims=True), 1e-9)
    left, right = ((1 - _EVEN_SHARE) * joint.sum(axis, keepdims=True) + _EVEN_SHARE / side for axis in (2, 1))
    return (_JOINT_SHARE * joint + (1 - _JOINT_SHARE) * left * right).reshape(size, -1)


def divergences(rows: sparse.csr_array, clusters: Floats) -> Floats:
    """D(row || cluster) in nats, for each row and cluster."""
    own = sparse.csr_array((rows.data * np.log(rows.data), rows.indices, rows.indptr), rows.shape).sum(1)
    return (own[:, None] - rows @ np.log(clusters).T).round(9)


def assign_the_rest(rows: sparse.csr_array, occurrences: Floats, labels: Labels, size: int) -> Labels:
    """Moves each spare token that has a context to the cluster of least divergence.

    A few contexts say little, so the divergence is weighed against the cluster's number of members:
    a rare word is more likely a noun than an article.
    """
    evidence = np.where(occurrences > 0, labels, SPARE)
    members = np.bincount(evidence[evidence != SPARE], minlength=size)
    if not members.any():
        return labels
    clusters = cluster_distributions(rows, evidence, size)
    prior = np.log(members, out=np.full(size, -np.inf), where=members > 0)
    labels, waiting = labels.copy(), np.flatnonzero((labels == SPARE) & (occurrences > 0))
    for start in range(0, len(waiting), _BLOCK):
        block = waiting[start : start + _BLOCK]
        labels[block] = (divergences(rows[block], clusters) - prior / occurrences[block, None]).argmin(1)
    return labels
