"""The links between groups. A link is all the pairs that have one word in each of two groups.

The pairs work, worker and works, workers are the link between the groups of work and of worker.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from morphdb.learning.kernels.arrays import Flags, Floats, Ints, ratio, totals

# Two groups that are one lexeme should have a pair between each word of the smaller and up to this many words
# of the larger. Each that is missing counts as this much of a pair with a probability of 0.
_EXPECTED_PARTNERS = 6
_MISSING_WEIGHT = 0.2
# The best pair has this share in a link's score, and the mean has the rest.
_BEST_SHARE = 0.3


@dataclass(frozen=True)
class Graph:
    """The pairs that matter to grouping. `row` is each one's place among all the pairs."""

    row: Ints
    marked: Ints
    plain: Ints
    rule: Ints
    probability: Floats

    def where(self, keep: Flags) -> "Graph":
        return Graph(
            self.row[keep], self.marked[keep], self.plain[keep], self.rule[keep], self.probability[keep]
        )


class Links:
    """All the links, with an entry for each in `small`, `large`, `count`, `total`, `best` and `score`.

    A group is named by its most frequent word, and `group` gives each word's. Of a link's two groups,
    `small` is the one with fewer members, or the rarer if they have equally many.
    """

    def __init__(self, graph: Graph, group: Ints) -> None:
        self.group, self.members = group, np.bincount(group, minlength=len(group))
        crossing = np.flatnonzero(group[graph.marked] != group[graph.plain])
        first, second = group[graph.marked[crossing]], group[graph.plain[crossing]]
        # Both `standing` and `key` pack two numbers into one, so that a single comparison or sort orders by
        # both: members and then frequency, and the small group and then the large.
        standing = self.members * len(group) - np.arange(len(group))
        marked_is_small = standing[first] < standing[second]
        key = np.where(marked_is_small, first * len(group) + second, second * len(group) + first)
        order = np.argsort(key, kind="stable")
        # The pairs of each link stand together in these. `number` is the link of each.
        self.pairs, self.marked_is_small = crossing[order], marked_is_small[order]
        self.probability = graph.probability[self.pairs]
        self._starts = np.flatnonzero(np.diff(key[order], prepend=-1))
        self.small, self.large = np.divmod(key[order][self._starts], max(len(group), 1))
        self.count = np.diff(self._starts, append=len(key))
        self.number = np.repeat(np.arange(len(self.count)), self.count)
        marked, plain = graph.marked[self.pairs], graph.plain[self.pairs]
        self.small_word = np.where(self.marked_is_small, marked, plain)
        self.large_word = marked + plain - self.small_word
        self.total, self.best = self.sums(self.probability), self.maxima(self.probability)
        expected = self.members[self.small] * np.minimum(self.members[self.large], _EXPECTED_PARTNERS)
        mean = self.total / (self.count + _MISSING_WEIGHT * np.maximum(expected - self.count, 0))
        self.score = (1 - _BEST_SHARE) * mean + _BEST_SHARE * self.best

    def sums(self, of_pairs: NDArray[np.generic]) -> Floats:
        return totals(self.number, of_pairs, len(self.count))

    def mean(self, of_pairs: NDArray[Any]) -> Floats:
        """Each pair counts by its probability, unless its value is NaN."""
        if not (is_missing := np.isnan(of_pairs)).any():
            return ratio(self.sums(of_pairs * self.probability), self.total)
        weight = self.probability * ~is_missing
        return ratio(self.sums(np.where(is_missing, 0, of_pairs) * weight), self.sums(weight))

    def maxima(self, of_pairs: Floats) -> Floats:
        """The largest value among each link's pairs. It is NaN only if they all are."""
        return np.fmax.reduceat(of_pairs, self._starts)

    def around(self, of_links: Floats) -> Floats:
        """For each group, the sum over its links."""
        return totals(np.append(self.small, self.large), np.tile(of_links, 2), len(self.group))
