"""Applies boosted trees with numpy alone."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from morphdb.learning.kernels.arrays import BLOCK, Evidence, Floats

# A row is a node. Each comes before its left branch, and that before its right branch. A leaf has no
# `evidence`, and its `value` adds to the log odds. Any other node has a threshold there, and in `left_leaves`
# a bit for each leaf under its left branch.
SCHEMA = pl.Schema(
    {
        "classifier": pl.String,
        "tree": pl.Int32,
        "evidence": pl.String,
        "value": pl.Float32,
        "missing_left": pl.Boolean,
        "left_leaves": pl.Int32,
    }
)
# The leaves of a tree are the bits of one 16-bit number.
MOST_LEAVES = 16
# Most candidates are plainly wrong. Those still under these log odds after the first trees skip the rest.
_FIRST_TREES = 40
_HOPELESS = -4.0


class _Forest:
    """Some trees, applied to many rows at once by QuickScorer (Lucchese et al. 2015).

    No row walks down a tree. Each tree has a mask with a bit for each leaf, and every node is tested on every
    row. If the row would go right, the leaves under the node's left branch are ruled out in the mask. The
    row's leaf is the first one that remains. This needs no branching, and so suits numpy.
    """

    def __init__(self, nodes: pl.DataFrame) -> None:
        # Many nodes make the same test, so each distinct test is made once. Numpy is fastest on single bytes,
        # so each tree's 16-bit mask is kept as a low byte and a high byte.
        self._questions: dict[tuple[str, float, bool], list[tuple[int, np.uint8]]] = {}
        trees: dict[int, list[float]] = {}
        for tree, name, value, missing_left, left_leaves in nodes.rows():
            leaves = trees.setdefault(tree, [])
            if not name:
                leaves.append(value)
                continue
            self._questions.setdefault((name, value, missing_left), []).extend(
                (2 * (len(trees) - 1) + half, np.uint8(byte))
                for half, byte in enumerate(left_leaves.to_bytes(2, "little"))
                if byte
            )
        self._leaves = list(map(np.array, trees.values()))

    def __call__(self, evidence: Evidence, size: int) -> Floats:
        ruled_out = list(np.zeros((2 * len(self._leaves), size), np.uint8))
        for (name, threshold, missing_left), effects in sorted(self._questions.items()):
            goes_right = evidence[name] > threshold if missing_left else ~(evidence[name] <= threshold)
            turns = goes_right.view(np.uint8)
            for byte, left_leaves in effects:
                ruled_out[byte] |= turns * left_leaves
        total = np.zeros(size)
        for leaves, low, high in zip(self._leaves, ruled_out[::2], ruled_out[1::2], strict=True):
            total += leaves.take(_leading_leaves(low) + _leading_leaves(high) * (low == 255).view(np.uint8))
        return total


def _leading_leaves(ruled_out: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """How many leaves are ruled out before the first that is not: the run of set bits at the low end."""
    return np.bitwise_count(ruled_out & ~(ruled_out + 1))


class Classifier:
    """One of the classifiers in a frame of `SCHEMA`."""

    def __init__(self, weights: pl.DataFrame, name: str) -> None:
        nodes = weights.filter(classifier=name).drop("classifier")
        is_first = pl.col("tree").rle_id() < _FIRST_TREES
        self._first, self._rest = _Forest(nodes.filter(is_first)), _Forest(nodes.filter(~is_first))

    def log_odds(self, evidence: Evidence) -> Floats:
        total = np.zeros(len(next(iter(evidence.values()))))
        for start in range(0, len(total), BLOCK):
            rows = np.arange(start, min(start + BLOCK, len(total)))
            block = {name: values[rows].astype(np.float32, copy=False) for name, values in evidence.items()}
            total[rows] = self._first(block, len(rows))
            hopeful = np.flatnonzero(total[rows] > _HOPELESS)
            block, rows = {name: values[hopeful] for name, values in block.items()}, rows[hopeful]
            total[rows] += self._rest(block, len(rows))
        return total
