"""Merges words into groups, the surest first."""

import numpy as np

from morphdb.learning.kernels.arrays import Floats, Ints, maxima
from morphdb.learning.kernels.lexemes.border_evidence import BorderEvidence
from morphdb.learning.kernels.lexemes.borders import Borders, Graph
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.trees import Classifier

# A pair under this probability counts as missing, unless it is a candidate for an irregular form.
_LEAST_PROBABILITY = 0.04
# A pair that the automaton found to be irregular gets at least this probability. Nine in ten of them are
# right, but there are too few for the classifier to learn that.
_AUTOMATON_PROBABILITY = 0.85
# A border whose best pair is under this is never merged, so it is not judged.
_LEAST_BEST = 0.1
# The first groups are made without the classifier of borders. The score that a border needs falls from the
# first of these to the second.
_SUREST, SURE = 0.9, 0.7
_FIRST_ROUNDS = 8
# Then that classifier judges the borders. There is a round for each of these margins, by which a border must
# exceed the threshold, so that the surest merge first.
_MARGINS = (0.2, 0.1, 0.05, 0, 0, 0, 0)
# A border's merit takes this share from its own score, and the rest from the classifier, which has seen only
# a few kinds of language.
_SCORE_SHARE = 0.25
# People look at the commonest words first, and mind a wrong group there more than a missing form. So a border
# between two of this many most frequent words must pass by this much more.
COMMON_WORDS = 1000
_COMMON_MARGIN = 0.08
# An irregular form fills a gap among regular ones, as took does beside take, takes and taking. Function words
# such as German wenn and weil are also spelt and used alike, but have no regular forms. So if a border's best
# pair is this weak, one of its groups must have had this many forms from the sure pairs alone.
_WEAK_BEST = 0.25
_PARADIGM_FORMS = 3
# A group takes in one other group in each round. But it takes in at once all those that it outnumbers this
# many times, since none of them changes it much.
_LARGER = 3


def graph_of(pairs: Pairs, probability: Floats) -> Graph:
    probability = np.maximum(probability, _AUTOMATON_PROBABILITY * ~np.isnan(pairs.column("automaton")))
    graph = Graph(np.arange(pairs.size), pairs.marked, pairs.plain, probability)
    return graph.where((probability > _LEAST_PROBABILITY) | pairs.is_irregular)


def judged_borders(pairs: Pairs, graph: Graph, borders: Borders) -> Ints:
    is_irregular = borders.sums(pairs.is_irregular[graph.row[borders.pairs]]) > 0
    return np.flatnonzero((borders.best > _LEAST_BEST) | is_irregular)


class Groups:
    """The groups while they are merged. `group` gives each word the most frequent word of its group."""

    def __init__(self, pairs: Pairs, graph: Graph) -> None:
        self._pairs, self._graph = pairs, graph
        self.group = np.arange(pairs.words.size)

    def merge_sure(self, threshold: float) -> None:
        is_sure = self._graph.probability > threshold
        has_sure_pair = np.zeros(len(self.group), bool)
        has_sure_pair[self._graph.marked[is_sure]] = has_sure_pair[self._graph.plain[is_sure]] = True
        graph = self._graph.where(has_sure_pair[self._graph.marked] & has_sure_pair[self._graph.plain])
        falling = np.linspace(max(_SUREST, threshold), threshold, _FIRST_ROUNDS // 2)
        for least in *falling, *[threshold] * (_FIRST_ROUNDS // 2):
            borders = Borders(graph, self.group)
            self._merge(borders, borders.score, least)

    def merge_judged(self, classifier: Classifier, threshold: float) -> None:
        inflects = np.bincount(self.group)[self.group] >= _PARADIGM_FORMS
        evidence, judged = BorderEvidence(self._pairs, self._graph), None
        for margin in _MARGINS:
            # After a round that merged nothing, the borders and their merits are as they were.
            if judged is None or not np.array_equal(judged, self.group):
                judged, borders = self.group, Borders(self._graph, self.group)
                if not len(rows := judged_borders(self._pairs, self._graph, borders)):
                    return
                merit = _SCORE_SHARE * borders.score
                merit[rows] += (1 - _SCORE_SHARE) * classifier(evidence(borders, rows))
                has_paradigm = maxima(self.group, inflects, len(self.group)) > 0
                merit *= (
                    (borders.best > _WEAK_BEST) | has_paradigm[borders.small] | has_paradigm[borders.large]
                )
            self._merge(borders, merit, threshold + margin)

    def _merge(self, borders: Borders, merit: Floats, threshold: float) -> None:
        """One round of merging, across the borders whose merit is above the threshold.

        Each group may move into the larger group across its best border, and is then a suitor of that group.
        It stays where it is if it has a better suitor of its own, or if the larger group is moving too.
        """
        size = len(self.group)
        rank = self._pairs.words.rank
        is_common = np.maximum(rank[borders.small], rank[borders.large]) < COMMON_WORDS
        passing = np.flatnonzero(merit > threshold + _COMMON_MARGIN * is_common)
        passing = passing[np.argsort(merit[passing].round(6), kind="stable")]
        small, large, place = borders.small[passing], borders.large[passing], np.arange(len(passing))
        best_move = maxima(small, place, size, -1)
        chosen = best_move[small] == place
        best_suitor = maxima(large[chosen], place[chosen], size, -1)
        moves = best_move > best_suitor
        is_slight = borders.members[large] >= _LARGER * borders.members[small]
        done = chosen & moves[small] & ~moves[large] & (is_slight | (best_suitor[large] == place))
        target = np.arange(size)
        target[small[done]] = large[done]
        self.group = _by_first_word(target[self.group])


def _by_first_word(labels: Ints) -> Ints:
    """Renames each label to the first word that has it, which is the most frequent."""
    first = np.full(labels.max(initial=0) + 1, len(labels))
    np.minimum.at(first, labels, np.arange(len(labels)))
    return first[labels]
