"""Decides for each class of words which changes are cells of its paradigm, and groups the words again.

The classifiers judge one border at a time. Where they are unsure of a whole change, such as English -ly, they
would join some of its pairs and not others. But a change is an inflection for a whole class or for none.
"""

from dataclasses import replace

import numpy as np
import polars as pl
from scipy.special import expit

from morphdb.learning.kernels.arrays import Floats, Ints, log_odds, maxima, numbered, totals
from morphdb.learning.kernels.lexemes.borders import Borders, Graph
from morphdb.learning.kernels.lexemes.merging import Groups
from morphdb.learning.kernels.lexemes.pairs import Pairs

# The vote of a class moves the log odds of its pairs by at most this much, and nearly that much once it is
# won or lost by this margin.
_SWAY, _CLEAR_MARGIN = 1.0, 1 / 3
# A class with fewer pairs than this mostly follows its rule, and a rule with fewer has little say.
_QUORUM = 10
# Classes are told by this many cells, and the words that fill none of them are one class.
_CLASS_CELLS = 200
# A border's score takes this share from how many of its pairs are missing, which parts two whole paradigms
# that only a few pairs tie together.
_MISSING_SHARE = 0.4
# The rounds of merging, by how far each is on the way from the threshold to certainty.
_ROUNDS = (0.7, 0.55, 0.4, 0.25, 0.15, 0.05, 0, 0, 0, 0, 0)
_LEAST_VERDICT = 0.01


def regroup(pairs: Pairs, graph: Graph, verdict: Floats, threshold: float) -> tuple[Ints, Floats]:
    """The groups, made anew from single words, and each pair's verdict after the vote."""
    verdict = expit(log_odds(verdict, _LEAST_VERDICT) + _sway(pairs, graph, verdict, threshold))
    kept = verdict > 2 * _LEAST_VERDICT
    voted, weight = replace(graph, probability=verdict).where(kept), graph.probability[kept]
    groups = Groups(pairs, voted)
    for margin in _ROUNDS:
        borders = Borders(voted, groups.group)
        mean = borders.sums(borders.probability * weight[borders.pairs]) / borders.sums(weight[borders.pairs])
        score = (1 - _MISSING_SHARE) * mean + _MISSING_SHARE * borders.score
        groups.merge(borders, score, threshold + margin * (1 - threshold))
    return groups.group, verdict


def _sway(pairs: Pairs, graph: Graph, verdict: Floats, threshold: float) -> Floats:
    """What the vote of its class adds to each pair's log odds. Pairs that are likely chance have little say."""
    margin = log_odds(verdict, _LEAST_VERDICT) - log_odds(np.array(threshold))
    weight = graph.probability**2 * ~pairs.is_irregular[graph.row]
    voters = totals(graph.rule, weight, 0)[graph.rule]
    of_rule = totals(graph.rule, weight * margin, 0)[graph.rule] / (voters + 1e-9)
    cell = numbered(pl.Series(graph.rule * (_CLASS_CELLS + 1) + _classes(pairs, graph, verdict)))
    vote = (totals(cell, weight * margin, 0)[cell] + _QUORUM * of_rule) / (
        totals(cell, weight, 0)[cell] + _QUORUM
    )
    sway = _SWAY * np.tanh(vote / _CLEAR_MARGIN) * voters / (voters + _QUORUM)
    # That -s is a cell does not make news a form of new.
    return np.where(sway > 0, sway * np.sqrt(graph.probability), sway)


def _classes(pairs: Pairs, graph: Graph, verdict: Floats) -> Ints:
    """The class of each pair: the heaviest other cell that its plain word fills.

    So walk, walker is in the class of the words that take -ed, and quick, quicker is not.
    """
    size, joined = pairs.words.size, graph.where(verdict > 0.5)
    word, cell = np.append(joined.marked, joined.plain), np.append(2 * joined.rule, 2 * joined.rule + 1)
    first = -maxima(word, -cell, size, -_CLASS_CELLS)
    is_later = cell != first[word]
    second = -maxima(word[is_later], -cell[is_later], size, -_CLASS_CELLS)
    return np.where(first[graph.plain] // 2 == graph.rule, second[graph.plain], first[graph.plain]).astype(
        np.intp
    )
