"""Merges words into groups, the surest first."""

import numpy as np

from morphdb.learning.kernels.arrays import Floats, Ints, log_odds, maxima, sigmoid
from morphdb.learning.kernels.lexemes.link_evidence import LinkEvidence
from morphdb.learning.kernels.lexemes.links import Graph, Links
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.networks import Network

# A pair under this probability counts as missing, unless it is a candidate for an irregular form.
_LEAST_PROBABILITY = 0.04
# A link whose best pair is under this is never merged, so it is not judged.
_LEAST_BEST = 0.1
# The first groups are made without the classifier of links. The score that a link needs falls from the
# first of these to the second.
_SUREST, SURE = 0.9, 0.7
_FIRST_ROUNDS = 8
# Then that classifier judges the links. There is a round for each of these margins, which is how far a
# link must be on the way from the threshold to certainty, so that the surest merge first.
_MARGINS = (0.45, 0.3, 0.15, 0.05, 0, 0)
# A link's log odds take this share from its own score, and the rest from the classifier, which has seen
# only a few kinds of language.
_SCORE_SHARE = 0.5
# A group takes in one other group in each round. But it takes in at once all those that it outnumbers this
# many times, since none of them changes it much.
_LARGER = 3


def graph_of(pairs: Pairs, probability: Floats) -> Graph:
    graph = Graph(np.arange(pairs.size), pairs.marked, pairs.plain, pairs.rule, probability)
    return graph.where((probability > _LEAST_PROBABILITY) | pairs.is_irregular)


def judged_links(pairs: Pairs, graph: Graph, links: Links) -> Ints:
    is_irregular = links.sums(pairs.is_irregular[graph.row[links.pairs]]) > 0
    return np.flatnonzero((links.best > _LEAST_BEST) | is_irregular)


class Groups:
    """The groups while they are merged. `group` gives each word the most frequent word of its group.

    `verdict` gives each pair of the graph the latest score of a link that it was on. For two words of one
    group, that is the score with which they came together.
    """

    def __init__(self, pairs: Pairs, graph: Graph) -> None:
        self._pairs, self._graph = pairs, graph
        self.group, self.verdict = np.arange(pairs.words.size), graph.probability.copy()

    def merge_sure(self, threshold: float) -> None:
        falling = np.linspace(max(_SUREST, threshold), threshold, _FIRST_ROUNDS // 2)
        for least in *falling, *[threshold] * (_FIRST_ROUNDS // 2):
            links = Links(self._graph, self.group)
            self.merge(links, links.score, least)

    def merge_judged(self, evidence: LinkEvidence, classifier: Network, threshold: float) -> None:
        for margin in _MARGINS:
            links = Links(self._graph, self.group)
            if not len(rows := judged_links(self._pairs, self._graph, links)):
                return
            score = np.zeros(len(links.score))
            judged = classifier.log_odds(evidence(links, rows))
            score[rows] = sigmoid(_SCORE_SHARE * log_odds(links.score[rows]) + (1 - _SCORE_SHARE) * judged)
            self.merge(links, score, threshold + margin * (1 - threshold))

    def merge(self, links: Links, score: Floats, threshold: float) -> None:
        """One round of merging, across the links whose score is above the threshold.

        Each group may move into the larger group across its best link. It stays where it is if a smaller
        group has a better link with it, or if the larger group is moving too.
        """
        size = len(self.group)
        self.verdict[links.pairs] = score[links.number]
        passing = np.flatnonzero(score > threshold)
        passing = passing[np.argsort(score[passing].round(6), kind="stable")]
        small, large, place = links.small[passing], links.large[passing], np.arange(len(passing))
        best_move = maxima(small, place, size, -1)
        chosen = best_move[small] == place
        best_arrival = maxima(large[chosen], place[chosen], size, -1)
        moves = best_move > best_arrival
        is_slight = links.members[large] >= _LARGER * links.members[small]
        done = chosen & moves[small] & ~moves[large] & (is_slight | (best_arrival[large] == place))
        target = np.arange(size)
        target[small[done]] = large[done]
        self.group = _by_first_word(target[self.group])


def _by_first_word(labels: Ints) -> Ints:
    """Renames each label to the first word that has it, which is the most frequent."""
    first = np.full(labels.max(initial=0) + 1, len(labels))
    np.minimum.at(first, labels, np.arange(len(labels)))
    return first[labels]
