"""Evidence from sentences: a child that occurs in other topics than its parent is likely no child."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import row_products
from morphdb.learning.kernels.chains import constants
from morphdb.learning.kernels.chains.lattice import Floats, Ints, Lattice, sums

_BANDS = len(constants.CONTEXT_BANDS) + 1
_BINS = round((1 - constants.CONTEXT_LOWEST) / constants.CONTEXT_STEP)


class ContextEvidence:
    def __init__(self, lattice: Lattice, token_ids: pl.Series, vectors: pl.DataFrame, weight: float) -> None:
        self._weight, self._size = weight, len(lattice.child)
        rows = token_ids.replace_strict(vectors["id"], range(len(vectors)), default=-1, return_dtype=pl.Int64)
        row = np.append(rows.fill_null(-1).to_numpy(), -1)
        self._links = np.flatnonzero((row[lattice.child] >= 0) & (row[lattice.parent] >= 0))
        self._vectors = vectors["vector"].explode().to_numpy().reshape(max(len(vectors), 1), -1)
        child, parent = lattice.child[self._links], lattice.parent[self._links]
        rarer = np.minimum(lattice.forms.count[child], lattice.forms.count[parent])
        band = np.digitize(rarer, constants.CONTEXT_BANDS)
        cosines = self._cosines(row[child], row[parent])
        self.similarity = np.full(self._size, np.nan)
        self.similarity[self._links] = cosines
        self._cells = _cells(band, cosines)

        # Links are in alphabetical order, so a parent half a band away is an unrelated word.
        strangers = parent.copy()
        for members in (np.flatnonzero(band == number) for number in range(_BANDS)):
            strangers[members] = np.roll(parent[members], len(members) // 2)
        self._by_chance = _shares(_cells(band, self._cosines(row[child], row[strangers])), np.ones(len(band)))

    def context(self, flow: Floats) -> Floats:
        """How much rarer each link's similarity is among the links in use than among unrelated words.

        It is only ever a penalty, since related words are alike whichever of them is the parent.
        """
        lift = _shares(self._cells, flow[self._links]) / self._by_chance
        factors = np.ones(self._size)
        factors[self._links] = np.minimum(lift, 1)[self._cells] ** self._weight
        return factors

    def _cosines(self, first: Ints, second: Ints) -> Floats:
        return row_products(self._vectors, first, self._vectors, second).astype(float)


def _cells(band: Ints, cosines: Floats) -> Ints:
    steps = (cosines - constants.CONTEXT_LOWEST) / constants.CONTEXT_STEP
    return band * _BINS + np.clip(steps.astype(int), 0, _BINS - 1)


def _shares(cells: Ints, weights: Floats) -> Floats:
    counts = sums(cells, weights, _BANDS * _BINS).reshape(-1, _BINS) + 1
    return (counts / counts.sum(1, keepdims=True)).ravel()
