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

# Items move in blocks. A block is a sixth as long as all the blocks before it together, within these bounds.
# In a longer one too many items would move at once.
_BLOCK_DIVISOR = 6
_SHORTEST_BLOCK, _LONGEST_BLOCK = 2, 4000
# How many other clusters an item tries: 30 for the most frequent, half as many at rank 100, and never fewer
# than 2.
_MOST_TRIALS, _HALVING_RANK, _LEAST_TRIALS = 30, 100, 2
# Those clusters are picked by estimated gains, which are refreshed once this many items have passed. The
# gains that decide a move are always exact.
_FRESH_ITEMS = 40


def cluster_totals(profiles: sparse.csr_array, labels: Labels, size: int) -> Floats:
    cells = np.repeat(labels, np.diff(profiles.indptr)) * profiles.shape[1] + profiles.indices
    return np.bincount(cells, profiles.data, size * profiles.shape[1]).astype(float).reshape(size, -1)


def mutual_information(joint: Floats) -> float:
    """In bits."""
    total = max(joint.sum(), 1.0)
    nats = _xlogx(joint).sum() - _xlogx(joint.sum(0)).sum() - _xlogx(joint.sum(1)).sum()
    return float((nats / total + np.log(total)) / np.log(2))


def log_shares(totals: Floats) -> NDArray[np.float32]:
    """The log share of each context in each cluster.

    A profile times this estimates the item's gain in each cluster. The estimate is good for an item that is
    too rare to change the cluster much.
    """
    smoothed = (totals + 0.1).astype(np.float32)
    return np.ascontiguousarray(np.log(smoothed / smoothed.sum(1, keepdims=True)).T)


def sweep(
    profiles: sparse.csr_array, labels: Labels, size: int, temperature: float, random: np.random.Generator
) -> Labels:
    """Offers each item a move, and gives the new labels. The items must be in order of falling count.

    A cluster is drawn with a probability proportional to exp(gain / (temperature * sqrt(count))).
    """
    labels, all_counts = labels.copy(), profiles.sum(1)
    totals, stale_from = cluster_totals(profiles, labels, size), 0
    sizes = totals.sum(1)
    for block, shortlist in _blocks(len(labels), size):
        if block.start >= stale_from:
            shares, stale_from = log_shares(totals), block.start + _FRESH_ITEMS
        rows, counts, current = _narrow_rows(profiles, block), all_counts[block], labels[block]
        candidates = _shortlist(rows @ shares, current, shortlist)
        gains = _exact_gains(rows, counts, totals, sizes, candidates)
        if temperature:
            # Adding Gumbel noise and taking the largest makes that draw (the Gumbel-max trick).
            gains += temperature * np.sqrt(counts) * random.gumbel(size=gains.shape)
        chosen = candidates[gains.round(3).argmax(0), np.arange(len(current))]
        if (chosen != current).any():
            chosen = np.where(_has_room(chosen, current, counts, sizes), chosen, current)
            _move(totals, profiles, block, current, chosen)
            sizes += np.bincount(chosen, counts, size) - np.bincount(current, counts, size)
            labels[block] = chosen
    return labels


def _narrow_rows(profiles: sparse.csr_array, block: slice) -> sparse.csr_array:
    """The rows in `block`, as 32-bit floats. A plain slice would check the column of every entry."""
    starts = profiles.indptr[block.start : block.stop + 1]
    entries = slice(starts[0], starts[-1])
    arrays = profiles.data[entries].astype(np.float32), profiles.indices[entries], starts - starts[0]
    return sparse.csr_array(arrays, (len(starts) - 1, profiles.shape[1]))


def _has_room(chosen: Labels, current: Labels, counts: Floats, sizes: Floats) -> NDArray[np.bool]:
    """Whether each move of a block may go ahead.

    A gain is worked out as if the item moved alone. It no longer holds once the earlier moves of the block
    have doubled the size of the cluster, so further moves into that cluster are refused.
    """
    order = np.argsort(chosen, stable=True)
    arriving = (counts * (chosen != current))[order]
    earlier = np.cumsum(arriving) - arriving
    ahead = np.empty(len(chosen))
    ahead[order] = earlier - earlier[np.searchsorted(chosen[order], chosen[order])]
    return ahead <= sizes[chosen]


def _move(totals: Floats, profiles: sparse.csr_array, block: slice, current: Labels, chosen: Labels) -> None:
    """Brings `totals` up to date, in place."""
    starts = profiles.indptr[block.start : block.stop + 1]
    moves, lengths = chosen != current, np.diff(starts)
    entries = starts[0] + np.flatnonzero(np.repeat(moves, lengths))
    for clusters, sign in (chosen, 1), (current, -1):
        cells = np.repeat(clusters[moves], lengths[moves]) * totals.shape[1] + profiles.indices[entries]
        np.add.at(totals.reshape(-1), cells, sign * profiles.data[entries])


def _xlogx(counts: Floats) -> Floats:
    return counts * np.log(np.maximum(counts, 1e-9))


def _growth(before: NDArray[np.floating], added: NDArray[np.floating]) -> NDArray[np.floating]:
    """xlogx(before + added) - xlogx(before), in a form that keeps its precision in 32 bits."""
    before = np.maximum(before, 1e-6)
    after = before + added
    return added * np.log(after) + before * np.log1p(added / before)


def _blocks(items: int, size: int) -> Iterator[tuple[slice, int]]:
    """Frequent items disturb each other most, so they move in small blocks and try more clusters."""
    start = 0
    while start < items:
        stop = min(items, start + min(_SHORTEST_BLOCK + start // _BLOCK_DIVISOR, _LONGEST_BLOCK))
        trials = max(_LEAST_TRIALS, _MOST_TRIALS * _HALVING_RANK // (start + _HALVING_RANK))
        yield slice(start, stop), min(size - 1, trials)
        start = stop


def _shortlist(scores: NDArray[np.float32], current: Labels, length: int) -> Labels:
    """A column for each item: its current cluster, and then the `length` likeliest others."""
    items = np.arange(len(current))
    scores[items, current] = -np.inf
    candidates = [current]
    for _ in range(length):
        candidates.append(scores.argmax(1))
        scores[items, candidates[-1]] = -np.inf
    return np.array(candidates)


def _exact_gains(
    rows: sparse.csr_array, counts: Floats, totals: Floats, sizes: Floats, candidates: Labels
) -> Floats:
    """The gain, in nats, of adding each item to each candidate, after taking it out of its own cluster."""
    lengths = np.diff(rows.indptr)
    places = np.repeat(candidates * totals.shape[1], lengths, axis=1)
    places += rows.indices
    cells = totals.take(places)
    cells[0] -= rows.data
    joint = np.zeros(candidates.shape)
    growth = _growth(cells.astype(np.float32), rows.data)
    joint[:, lengths > 0] = np.add.reduceat(growth, rows.indptr[:-1][lengths > 0], axis=1, dtype=float)
    sizes = sizes[candidates]
    sizes[0] -= counts
    return joint - (_xlogx(sizes + counts) - _xlogx(sizes))
