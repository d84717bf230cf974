"""One annealing sweep: moves items between clusters, a block at a time, to raise mutual information.

An item's profile counts its co-occurrences with each cluster of the other side. Sparse products are
used throughout, since they sum in one order whatever the thread count.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

Labels = NDArray[np.intp]
Floats = NDArray[np.float64]


def one_hot(labels: Labels, size: int) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(labels)), labels, np.arange(len(labels) + 1)), (len(labels), size))


def cluster_totals(profiles: sparse.csr_array, labels: Labels, size: int) -> Floats:
    cells = np.repeat(labels, np.diff(profiles.indptr)) * profiles.shape[1] + profiles.indices
    return np.bincount(cells, profiles.data, size * profiles.shape[1]).astype(float).reshape(size, -1)


def mutual_information(joint: Floats) -> float:
    """In bits."""
    total = max(joint.sum(), 1.0)
    nats = _xlogx(joint).sum() - _xlogx(joint.sum(0)).sum() - _xlogx(joint.sum(1)).sum()
    return float((nats / total + np.log(total)) / np.log(2))


def log_likelihoods(profiles: sparse.csr_array, totals: Floats) -> NDArray[np.float32]:
    """Each item's gain in each cluster, to first order: right for an item much smaller than the cluster."""
    smoothed = (totals + 0.1).astype(np.float32)
    return profiles.astype(np.float32) @ np.log(smoothed / smoothed.sum(1, keepdims=True)).T


def sweep(
    profiles: sparse.csr_array, labels: Labels, size: int, temperature: float, random: np.random.Generator
) -> Labels:
    """Items come most frequent first. A move is drawn with odds exp(gain / (temperature * sqrt(count)))."""
    labels = labels.copy()
    totals = cluster_totals(profiles, labels, size)
    for block, shortlist in _blocks(len(labels), size):
        rows, current = profiles[block], labels[block]
        candidates = _shortlist(log_likelihoods(rows, totals), current, shortlist)
        gains = _exact_gains(rows, totals, candidates)
        gains += temperature * np.sqrt(rows.sum(1))[:, None] * random.gumbel(size=gains.shape)
        chosen = candidates[np.arange(len(current)), gains.round(6).argmax(1)]
        moved = np.flatnonzero(chosen != current)
        if len(moved):
            movers = rows[moved]
            totals += cluster_totals(movers, chosen[moved], size) - cluster_totals(
                movers, current[moved], size
            )
            labels[block] = chosen
    return labels


def _xlogx(counts: Floats) -> Floats:
    return counts * np.log(np.maximum(counts, 1e-9))


def _blocks(items: int, size: int) -> Iterator[tuple[slice, int]]:
    """Frequent items disturb each other most, so they move in small blocks and try more clusters."""
    start = 0
    while start < items:
        stop = start + min(1 + start // 16, 4000)
        yield slice(start, stop), min(size - 1, max(2, 20_000 // (start + 100)))
        start = stop


def _shortlist(scores: NDArray[np.float32], current: Labels, length: int) -> Labels:
    """The current cluster, then the `length` likeliest others."""
    rows = np.arange(len(current))
    scores[rows, current] = -np.inf
    columns = [current]
    for _ in range(length):
        columns.append(scores.argmax(1))
        scores[rows, columns[-1]] = -np.inf
    return np.column_stack(columns)


def _exact_gains(rows: sparse.csr_array, totals: Floats, candidates: Labels) -> Floats:
    """The gain, in nats, of adding each item to each candidate, once it has left the first."""
    owners = np.repeat(np.arange(rows.shape[0]), np.diff(rows.indptr))
    cells = totals[candidates[owners], rows.indices[:, None]]
    cells[:, 0] -= rows.data
    by_owner = sparse.csr_array(
        (np.ones(rows.nnz), np.arange(rows.nnz), rows.indptr), (rows.shape[0], rows.nnz)
    )
    joint = by_owner @ (_xlogx(cells + rows.data[:, None]) - _xlogx(cells))
    counts, sizes = rows.sum(1), totals.sum(1)[candidates]
    sizes[:, 0] -= counts
    return joint - (_xlogx(sizes + counts[:, None]) - _xlogx(sizes))
