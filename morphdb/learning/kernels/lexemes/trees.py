"""Applies boosted trees with numpy alone."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import polars as pl
from scipy.special import expit

from morphdb.errors import InputError
from morphdb.learning.kernels.lexemes.arrays import BLOCK, Evidence, Floats, Ints

# The leaves of a tree are the bits of one 16-bit number.
MOST_LEAVES = 16
_FIRST_CLEAR_BIT = np.bitwise_count(np.arange(2**MOST_LEAVES) & ~np.arange(1, 2**MOST_LEAVES + 1))
# Most candidates are plainly wrong. Those still under these log odds after the first trees skip the rest.
_FIRST_TREES = 40
_HOPELESS = -4.0


@dataclass(frozen=True)
class _Tree:
    """A question is its evidence, its threshold, where missing evidence goes, and the leaves on its left."""

    questions: list[tuple[str, float, bool, int]]
    leaves: Floats

    def __call__(self, evidence: Evidence, size: int) -> Floats:
        """Each turn to the right rules out the leaves on the left. A row ends in the first leaf that remains.
        This is QuickScorer, by Lucchese et al. (2015): it has no branch, and so suits numpy.
        """
        ruled_out = np.zeros(size, np.uint16)
        for name, threshold, missing_left, left_leaves in self.questions:
            goes_right = evidence[name] > threshold if missing_left else ~(evidence[name] <= threshold)
            ruled_out |= goes_right * np.uint16(left_leaves)
        return self.leaves.take(_FIRST_CLEAR_BIT.take(ruled_out))


class Classifier:
    """One of the classifiers in the table `lexemes_weights`."""

    def __init__(self, weights: pl.DataFrame, name: str) -> None:
        nodes = weights.filter(classifier=name).select(
            "tree", "evidence", "value", "missing_left", "left_leaves"
        )
        self._names = set(nodes["evidence"].drop_nulls())
        trees: dict[int, list[tuple[str, float, bool, int]]] = {}
        for tree, *node in nodes.rows():
            trees.setdefault(tree, []).append(tuple(node))
        self._trees = [
            _Tree([node for node in tree if node[0]], np.array([node[1] for node in tree if not node[0]]))
            for tree in trees.values()
        ]

    def __call__(self, evidence: Evidence) -> Floats:
        size = len(next(iter(evidence.values())))
        return self.in_blocks(lambda rows: {name: values[rows] for name, values in evidence.items()}, size)

    def in_blocks(self, evidence_of: Callable[[Ints], Evidence], size: int) -> Floats:
        """The probability of each of `size` rows, whose evidence is fetched a block at a time."""
        total = np.zeros(size)
        for start in range(0, size, BLOCK):
            rows = np.arange(start, min(start + BLOCK, size))
            evidence: Evidence = {name: found.astype(np.float32) for name, found in evidence_of(rows).items()}
            if unknown := self._names - evidence.keys():
                raise InputError(
                    f"the weights are for another version of morphdb: they ask for {min(unknown)}"
                )
            total[rows] = sum(tree(evidence, len(rows)) for tree in self._trees[:_FIRST_TREES])
            hopeful = total[rows] > _HOPELESS
            evidence, rows = {name: values[hopeful] for name, values in evidence.items()}, rows[hopeful]
            total[rows] += sum(tree(evidence, len(rows)) for tree in self._trees[_FIRST_TREES:])
        return expit(total)
