"""The profiles of tokens: how often each stands beside each cluster."""

import numpy as np
from scipy import sparse

from morphdb.learning.kernels.exchange import Labels


class Profiles:
    """`counts` says how often each token stands beside each of `size` clusters.

    In `neighbours`, a column is such a token, and a row is a neighbour, whose cluster is in `labels`.
    """

    def __init__(self, neighbours: sparse.csr_array, labels: Labels, size: int) -> None:
        self._neighbours, self._labels, self._size = neighbours, labels, size
        self.counts = self._summed(np.arange(len(labels)), labels)

    def relabel(self, labels: Labels) -> None:
        """Updates `counts`. Few neighbours move in a sweep, so only those that did are counted again.

        The counts are whole numbers, so no rounding error builds up.
        """
        moved = np.flatnonzero(labels != self._labels)
        self.counts = self.counts + (self._summed(moved, labels) - self._summed(moved, self._labels))
        self._labels = labels

    def _summed(self, rows: Labels, labels: Labels) -> sparse.csr_array:
        """The counts from the neighbours in `rows` alone.

        A matrix product would give the same, but would need a sort afterwards. Here the rows are grouped by
        cluster, so the entries are in order once they are transposed.
        """
        grouped = self._neighbours[rows[np.argsort(labels[rows], stable=True)]]
        starts = grouped.indptr[np.append(0, np.bincount(labels[rows], minlength=self._size).cumsum())]
        shape = grouped.shape[1], self._size
        counts = sparse.csc_array((grouped.data, grouped.indices, starts), shape).tocsr()
        counts.sum_duplicates()
        return counts
