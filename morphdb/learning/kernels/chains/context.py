"""The factor `context`: a link is doubtful if its words occur in unlike sentences, as corn and corner do."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Floats, Ints, row_products, totals
from morphdb.learning.kernels.chains import constants
from morphdb.learning.kernels.chains.lattice import Lattice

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

        # To measure the similarity of unrelated words, each child is given the parent of another link. The
        # links are sorted by length and spelling, so one that is half a band away is unrelated.
        strangers = parent.copy()
        for members in (np.flatnonzero(band == number) for number in range(_BANDS)):
            strangers[members] = np.roll(parent[members], len(members) // 2)
        self._by_chance = _shares(_cells(band, self._cosines(row[child], row[strangers])), np.ones(len(band)))

    def context(self, flow: Floats) -> Floats:
        """How common each link's similarity is among the links in use, divided by how common it is by chance.

        The factor is capped at 1, so it only ever penalises. Related words are alike whichever of them is the
        parent, so a high similarity is no evidence for one particular link.
        """
        lift = _shares(self._cells, flow[self._links]) / self._by_chance
        factors = np.ones(self._size)
        factors[self._links] = np.minimum(lift, 1)[self._cells] ** self._weight
        return factors

    def _cosines(self, first: Ints, second: Ints) -> Floats:
        return row_products(self._vectors, first, self._vectors, second).astype(float)


def _cells(band: Ints, cosines: Floats) -> Ints:
    """One number for each link's band of frequency and bin of similarity."""
    steps = (cosines - constants.CONTEXT_LOWEST) / constants.CONTEXT_STEP
    return band * _BINS + np.clip(steps.astype(int), 0, _BINS - 1)


def _shares(cells: Ints, weights: Floats) -> Floats:
    counts = totals(cells, weights, _BANDS * _BINS).reshape(-1, _BINS) + 1
    return (counts / counts.sum(1, keepdims=True)).ravel()
