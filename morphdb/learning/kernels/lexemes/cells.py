"""Decides for each class of words which changes are cells of its paradigm, and groups the words again.

The classifiers judge one link at a time. Where they are unsure of a whole change, such as English -ly, they
would join some of its pairs and not others. But a change is an inflection for a whole class or for none.
"""

from dataclasses import replace

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Floats, Ints, log_odds, maxima, numbered, sigmoid, totals
from morphdb.learning.kernels.lexemes.links import Graph, Links
from morphdb.learning.kernels.lexemes.merging import Groups
from morphdb.learning.kernels.lexemes.pairs import Pairs

# A vote that is won raises the log odds of its pairs by up to the first of these, and one that is lost lowers
# them by up to the second. It does nearly so once its mean log odds are this far from even.
_WON, _LOST, _CLEAR_VOTE = 1.0, 2.0, 0.15
# A class with fewer pairs than this mostly follows its rule, and a rule with fewer has little say.
_QUORUM = 20
# Classes are told by this many cells, and the words that fill none of them are one class.
_CLASS_CELLS = 200
# A link's score takes this share from how many of its pairs are missing, which parts two whole paradigms
# that only a few pairs tie together.
_MISSING_SHARE = 0.6
# The rounds of merging, by how far each is on the way from the threshold to certainty.
_ROUNDS = (0.7, 0.55, 0.4, 0.25, 0.15, 0.05, 0, 0, 0, 0, 0)
_LEAST_VERDICT = 0.01


def regroup(pairs: Pairs, graph: Graph, first: Groups, threshold: float) -> tuple[Ints, Floats]:
    """The groups, made anew from single words, and each pair's verdict after the vote on those of `first`."""
    vote, members = _votes(pairs, graph, first.verdict), np.bincount(first.group)[first.group]
    # A cell takes in a word that stands alone, but does not join two paradigms, as sites would sit and site.
    # Nor does it take in an unlikely word as readily.
    rise = np.sqrt(graph.probability) * (np.minimum(members[graph.marked], members[graph.plain]) == 1)
    verdict = sigmoid(log_odds(first.verdict, _LEAST_VERDICT) + vote * np.where(vote > 0, _WON * rise, _LOST))
    kept = verdict > 2 * _LEAST_VERDICT
    voted, weight = replace(graph, probability=verdict).where(kept), graph.probability[kept]
    groups = Groups(pairs, voted)
    for margin in _ROUNDS:
        links = Links(voted, groups.group)
        mean = links.sums(links.probability * weight[links.pairs]) / links.sums(weight[links.pairs])
        score = (1 - _MISSING_SHARE) * mean + _MISSING_SHARE * links.score
        groups.merge(links, score, threshold + margin * (1 - threshold))
    return groups.group, verdict


def _votes(pairs: Pairs, graph: Graph, verdict: Floats) -> Floats:
    """Whether each pair's rule is a cell in its class, from -1 to 1. Pairs that may be chance count less."""
    weight = graph.probability * ~pairs.is_irregular[graph.row]
    ballot, voters = weight * log_odds(verdict, _LEAST_VERDICT), totals(graph.rule, weight, 0)[graph.rule]
    of_rule = totals(graph.rule, ballot, 0)[graph.rule] / (voters + 1e-9)
    cell = numbered(pl.Series(graph.rule * (_CLASS_CELLS + 1) + _classes(pairs, graph, verdict)))
    mean = (totals(cell, ballot, 0)[cell] + _QUORUM * of_rule) / (totals(cell, weight, 0)[cell] + _QUORUM)
    return np.tanh(mean / _CLEAR_VOTE) * voters / (voters + _QUORUM)


def _classes(pairs: Pairs, graph: Graph, verdict: Floats) -> Ints:
    """The class of each pair: the heaviest other cell that its plain word fills.

    So walk, walker is in the class of the words that take -ed, and quick, quicker is not.
    """
    size, joined = pairs.words.size, graph.where(verdict > 0.5)
    word, cell = np.append(joined.marked, joined.plain), np.append(2 * joined.rule, 2 * joined.rule + 1)
    first = -maxima(word, -cell, size, -_CLASS_CELLS)
    is_later = cell != first[word]
    second = -maxima(word[is_later], -cell[is_later], size, -_CLASS_CELLS)
    is_own = first[graph.plain] // 2 == graph.rule
    return np.where(is_own, second[graph.plain], first[graph.plain]).astype(np.intp)
