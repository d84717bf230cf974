"""A mixture of multinomials, fitted by expectation maximisation."""

import numpy as np
from scipy import sparse

from morphdb.learning.kernels.arrays import Floats, Ints

_ROUNDS = 10
# The classes are fitted on the first rows, and each starts from one of the very first. The caller puts the
# best known rows there.
_FITTED_ROWS = 8000
_SEED_ROWS = 1500
# Each class is smoothed with the overall shares, which count as this many items. They count less at the
# start, when a class has only one row.
_SMOOTHING, _FIRST_SMOOTHING = 20, 5


class Mixture:
    """Classes of the rows of a matrix of counts."""

    def __init__(self, counts: sparse.csr_array, classes: int) -> None:
        counts = counts[:_FITTED_ROWS]
        overall = counts.sum(0) + 0.01
        shares = np.zeros((counts.shape[0], classes), np.float32)
        if len(shares):
            shares[np.arange(classes) * min(len(shares), _SEED_ROWS) // classes, np.arange(classes)] = 1
        for smoothing in _FIRST_SMOOTHING, *[_SMOOTHING] * (_ROUNDS - 1):
            expected = counts.T @ shares + smoothing * (overall / overall.sum())[:, None]
            self._items = np.log(expected / expected.sum(0)).astype(np.float32)
            self._classes = np.log(shares.sum(0) + 1)
            scores = counts @ self._items + self._classes
            odds = np.exp(scores - scores.max(1, keepdims=True))
            shares = odds / odds.sum(1, keepdims=True)

    def __call__(self, counts: sparse.csr_array) -> Ints:
        """The likeliest class of each row."""
        return (counts @ self._items + self._classes).round(3).argmax(1)

    @property
    def likeness(self) -> Floats:
        """The Bhattacharyya coefficient of each two classes: 1 for the same items, and 0 for none shared."""
        roots = np.exp(self._items / 2)
        return roots.T @ roots
