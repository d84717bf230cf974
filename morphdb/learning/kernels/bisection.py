"""Repeated bisection: clusters of stems whose bags of suffixes point the same way."""

import heapq
import math
from dataclasses import dataclass, field

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy import sparse

_TRIALS = 3
_MAX_STEPS = 12
# A smaller gain is rounding noise: the cluster's bags are all alike.
_MIN_GAIN = 1e-6


@dataclass(order=True)
class _Cluster:
    """A cluster with its best bisection. The one that gains most sorts first."""

    loss: float
    first_row: int
    rows: NDArray[np.intp] = field(compare=False)
    side: NDArray[np.bool_] = field(compare=False)


def cluster_stems(
    stembags_bags: pl.DataFrame, *, stembags_clusters: int, seed: int
) -> dict[str, pl.DataFrame]:
    stems = stembags_bags["stem"].unique().sort()
    labels = np.zeros(len(stems), np.int32)
    if len(stems):
        cells = stembags_bags.select(pl.col("stem", "suffix").rank("dense") - 1).to_numpy().T
        matrix = sparse.csr_array((np.ones(len(stembags_bags)), tuple(cells)))
        # With more clusters than this, a small corpus gets one for each distinct bag, and nothing
        # generalises.
        count = min(stembags_clusters, math.isqrt(len(stems)))
        labels = repeated_bisection(_unit_rows(matrix), count, np.random.default_rng(seed))
    return {"stembags_clusters": pl.DataFrame({"stem": stems, "cluster": labels})}


def repeated_bisection(
    matrix: sparse.csr_array, count: int, random: np.random.Generator
) -> NDArray[np.int32]:
    """A label for each unit row. Maximises the sum of the rows' cosines with their cluster's centroid."""
    heap = [_bisected(matrix, np.arange(matrix.shape[0]), random)]
    while len(heap) < count and -heap[0].loss > _MIN_GAIN:
        parent = heapq.heappop(heap)
        for rows in (parent.rows[parent.side], parent.rows[~parent.side]):
            heapq.heappush(heap, _bisected(matrix, rows, random))
    labels = np.empty(matrix.shape[0], np.int32)
    for label, cluster in enumerate(sorted(heap, key=lambda found: (-len(found.rows), found.first_row))):
        labels[cluster.rows] = label
    return labels


def _unit_rows(matrix: sparse.csr_array) -> sparse.csr_array:
    return sparse.csr_array(sparse.diags_array(matrix.sum(1) ** -0.5) @ matrix)


def _bisected(matrix: sparse.csr_array, rows: NDArray[np.intp], random: np.random.Generator) -> _Cluster:
    part = matrix[rows]
    # Only the cluster's own columns are kept, so that a small cluster is cheap.
    columns = np.unique(part.indices, return_inverse=True)[1]
    part = sparse.csr_array((part.data, columns, part.indptr))
    gain, side = max((_two_means(part, random) for _ in range(_TRIALS)), key=lambda trial: trial[0])
    return _Cluster(-gain, int(rows[0]), rows, side)


def _two_means(part: sparse.csr_array, random: np.random.Generator) -> tuple[float, NDArray[np.bool_]]:
    """Spherical 2-means from a random row and one that is unlike it: the gain, and each row's side."""
    total, by_column = part.sum(0), part.T
    one = _row(part, random.integers(part.shape[0]))
    other = _row(part, np.argmax((1 - part @ one) * random.uniform(0.1, 1, part.shape[0])))
    side = np.zeros(part.shape[0], bool)
    for _ in range(_MAX_STEPS):
        before, side = side, part @ (one / _norm(one) - other / _norm(other)) > 0
        if side.all() or not side.any():
            return 0.0, side
        if np.array_equal(before, side):
            break
        one = by_column @ side.astype(float)
        other = total - one
    return round(_norm(one) + _norm(other) - _norm(total), 9), side


def _row(matrix: sparse.csr_array, index: int | np.integer) -> NDArray[np.float64]:
    row, cells = np.zeros(matrix.shape[1]), slice(matrix.indptr[index], matrix.indptr[index + 1])
    row[matrix.indices[cells]] = matrix.data[cells]
    return row


def _norm(vector: NDArray[np.float64]) -> float:
    # Not np.linalg.norm: BLAS sums in an order that depends on the number of threads.
    return float(np.sqrt(np.square(vector).sum()))
