"""Merges words into groups by average linkage, in rounds whose bar falls, so that the surest merge first."""

from collections.abc import Callable, Iterable

import numpy as np

from morphdb.learning.kernels.arrays import Floats, Ints, log_odds, maxima, sigmoid
from morphdb.learning.kernels.lexemes.link_evidence import LinkEvidence
from morphdb.learning.kernels.lexemes.links import Graph, Links
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.votes import LEAST_VERDICT, votes
from morphdb.learning.kernels.networks import Network

# A pair under this probability counts as missing, unless it is a candidate for an irregular form.
_LEAST_PROBABILITY = 0.04
# A link whose best pair is under this is never merged, so it is not judged.
_LEAST_BEST = 0.1
# The bars of the first rounds, in which a link is scored by its pairs alone.
SURE_BARS = (*np.linspace(0.9, 0.7, 4), *[0.7] * 4)
# In the later rounds a classifier judges the links. Each bar is this far from the threshold to certainty.
MARGINS = (0.45, 0.3, 0.15, 0.05, 0, 0)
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


def judged_scores(
    pairs: Pairs, graph: Graph, evidence: LinkEvidence, classifier: Network, links: Links
) -> Floats:
    score = np.zeros(len(links.score))
    if len(rows := judged_links(pairs, graph, links)):
        judged = classifier.log_odds(evidence(links, rows))
        score[rows] = sigmoid(_SCORE_SHARE * log_odds(links.score[rows]) + (1 - _SCORE_SHARE) * judged)
    return score


class Groups:
    """The groups while they are merged. `group` gives each word the most frequent word of its group.

    `verdict` gives each pair of the graph the latest score of a link that it was on. For two words of one
    group, that is the score with which they came together.
    """

    def __init__(self, pairs: Pairs, graph: Graph) -> None:
        self._pairs, self._graph = pairs, graph
        self.group, self.verdict = np.arange(pairs.words.size), graph.probability.copy()

    def merge(self, bars: Iterable[float], judge: Callable[[Links], Floats] | None = None) -> None:
        """A round for each bar. If a `judge` scores the links, the classes vote on its scores."""
        for bar in bars:
            links = Links(self._graph, self.group)
            score = judge(links) if judge else links.score
            self.verdict[links.pairs] = score[links.number]
            if judge:
                vote = votes(self._pairs, self._graph, self.verdict, links)
                score = sigmoid(log_odds(score, LEAST_VERDICT) + vote) * (score > 0)
            self._join(links, score, bar)

    def _join(self, links: Links, score: Floats, bar: float) -> None:
        """Merges across the links whose score is above the bar.

        Each group may move into the larger group across its best link. It stays where it is if a smaller
        group has a better link with it, or if the larger group is moving too.
        """
        size = len(self.group)
        passing = np.flatnonzero(score > bar)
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
