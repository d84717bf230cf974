"""Sorts groups of forms into paradigms: classes of groups that fill the same cells."""

import numpy as np
from scipy import sparse

from morphdb.learning.kernels.arrays import Ints, matrix
from morphdb.learning.kernels.lexemes.links import Graph
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.mixtures import Mixture

PARADIGMS = 40
# A group's cells are told by the rules among its forms, of which this many of the heaviest count. A pair
# under this probability is in the group by way of other words, and its rule says little.
_CELL_RULES = 1500
_LEAST_PROBABILITY = 0.3


class Paradigms:
    """The paradigms of the first, sure groups. They then classify the groups as these grow."""

    def __init__(self, pairs: Pairs, graph: Graph, group: Ints) -> None:
        self._pairs = pairs
        self._graph = graph.where((graph.rule < _CELL_RULES) & (graph.probability > _LEAST_PROBABILITY))
        inflecting = np.flatnonzero(np.bincount(group) > 1)
        self._mixture = Mixture(self._cells(group)[inflecting], PARADIGMS)
        self.likeness = self._mixture.likeness

    def __call__(self, group: Ints) -> Ints:
        """The paradigm of each group, at the place of the word that names it."""
        found, named = np.zeros(len(group), np.intp), np.unique(group)
        found[named] = self._mixture(self._cells(group)[named])
        return found

    def _cells(self, group: Ints) -> sparse.csr_array:
        """A row for each group, with a column for each rule and each ending that it has."""
        size, ending = len(group), self._pairs.words.endings[1]
        inner = self._graph.where(group[self._graph.marked] == group[self._graph.plain])
        rules = matrix(group[inner.marked], inner.rule, inner.probability, (size, _CELL_RULES)).sign()
        endings = matrix(group, ending, np.ones(size), (size, ending.max() + 1)).sign()
        # The pairs of a group grow faster than its forms, and must not drown out its endings.
        damping = np.maximum(np.bincount(group, minlength=size) - 1, 1).astype(np.float32) ** -0.5
        return sparse.hstack([sparse.diags_array(damping) @ rules, endings], "csr")
