"""The profiles of tokens: how often each stands beside each cluster."""

import numpy as np
from scipy import sparse

from morphdb.learning.kernels.exchange import Labels


class Profiles:
    """`neighbours` has a row for each token that has a label, and `counts` a row for each of its columns."""

    def __init__(self, neighbours: sparse.csr_array, labels: Labels, size: int) -> None:
        self._neighbours, self._labels, self._size = neighbours, labels, size
        self.counts = self._summed(np.arange(len(labels)), labels)

    def relabel(self, labels: Labels) -> None:
        """Few tokens move in a sweep, so only theirs are counted again. Whole numbers add up exactly."""
        moved = np.flatnonzero(labels != self._labels)
        self.counts = self.counts + (self._summed(moved, labels) - self._summed(moved, self._labels))
        self._labels = labels

    def _summed(self, rows: Labels, labels: Labels) -> sparse.csr_array:
        """A product would need a sort afterwards. These entries are in order once they are transposed."""
        grouped = self._neighbours[rows[np.argsort(labels[rows], stable=True)]]
        starts = grouped.indptr[np.append(0, np.bincount(labels[rows], minlength=self._size).cumsum())]
        shape = grouped.shape[1], self._size
        counts = sparse.csc_array((grouped.data, grouped.indices, starts), shape).tocsr()
        counts.sum_duplicates()
        return counts
