"""The evidence that two groups are one lexeme, for the classifier that merges them.

It adds what no single pair can show: work and worker look related, but worker has forms of its own.
"""

import numpy as np
from scipy import sparse

from morphdb.learning.kernels.arrays import (
    Evidence,
    Floats,
    Ints,
    log_odds,
    matrix,
    maxima,
    means,
    ratio,
    row_products,
    totals,
)
from morphdb.learning.kernels.lexemes.borders import Borders, Graph
from morphdb.learning.kernels.lexemes.pairs import Pairs

# The classifier of pairs is surer in some languages than in others, so borders are also measured against a
# yardstick for the language. That is this percentile of the log odds with which this many of the most
# frequent words are tied to their best partners.
_YARDSTICK_WORDS = 5000
_YARDSTICK_PERCENTILE = 70
_SPELLING_EVIDENCE = ("likeness", "same_initial", "class_link", "automaton")


class BorderEvidence:
    """Gives the evidence for borders. What does not depend on the groups is worked out only once."""

    def __init__(self, pairs: Pairs, graph: Graph) -> None:
        self._pairs, self._graph = pairs, graph
        sides, probability = np.append(graph.marked, graph.plain), np.tile(graph.probability, 2)
        self._best_partner = log_odds(maxima(sides, probability, pairs.words.size))
        self._yardstick = float(np.percentile(self._best_partner[:_YARDSTICK_WORDS], _YARDSTICK_PERCENTILE))

    def __call__(self, borders: Borders, rows: Ints) -> Evidence:
        """For the borders in `rows`."""
        pairs, graph = self._pairs, self._graph
        by_border = _strength(graph, borders, self._best_partner, self._yardstick)
        by_border |= _rules(pairs, graph, borders)
        between = graph.row[borders.pairs]
        by_border |= {name: borders.maxima(pairs.column(name)[between]) for name in _SPELLING_EVIDENCE}
        of_groups = _groups(pairs, graph, borders, borders.small[rows], borders.large[rows])
        return {name: values[rows] for name, values in by_border.items()} | of_groups


def _strength(graph: Graph, borders: Borders, best_partner: Floats, yardstick: float) -> Evidence:
    """How strong each border is, by itself and compared with the other pairs of its two groups."""
    size, small, large, score = len(best_partner), borders.small, borders.large, borders.score
    inner_ties = means(borders.group, best_partner, size)
    best_border = maxima(np.append(small, large), np.tile(score, 2), size)
    heads = graph.marked[borders.pairs], graph.plain[borders.pairs]
    between_heads = (borders.group[heads[0]] == heads[0]) & (borders.group[heads[1]] == heads[1])
    all_ties, mean = borders.around(borders.total), borders.total / borders.count
    return {
        "score": score,
        "mean": mean,
        "total": borders.total,
        "pairs": borders.count,
        "density": borders.total / (borders.members[small] * borders.members[large]),
        "per_member": borders.total / borders.members[small],
        "heads": borders.maxima(np.where(between_heads, borders.probability, np.nan)),
        "relative_mean": log_odds(mean) - yardstick,
        "relative_best": log_odds(borders.best) - yardstick,
        "small_inner": log_odds(score) - inner_ties[small],
        "large_inner": log_odds(score) - inner_ties[large],
        "small_rival": score - best_border[small],
        "small_share": ratio(borders.total, all_ties[small]),
        "large_others": borders.around(score)[large] - score,
    }


def _rules(pairs: Pairs, graph: Graph, borders: Borders) -> Evidence:
    """How often the rules of each border's pairs have joined words elsewhere in this language."""
    rule, group = pairs.rule[graph.row], borders.group
    first, second = group[graph.marked], group[graph.plain]
    uses, apart = totals(rule, None, pairs.rules) + 1, totals(rule, first != second, pairs.rules) + 1
    between_groups = (first != second) & (np.minimum(borders.members[first], borders.members[second]) > 1)
    of_rules = {
        "rules_joined": 1 - apart / uses,
        "rules_probability": totals(rule, graph.probability, pairs.rules) / uses,
        "rules_between_groups": totals(rule, between_groups, pairs.rules) / apart,
    }
    of_pairs: Evidence = {name: values[rule[borders.pairs]] for name, values in of_rules.items()}
    of_pairs["small_is_marked"] = borders.marked_is_small * 1.0
    return {
        name: ratio(borders.sums(values * borders.probability), borders.total)
        for name, values in of_pairs.items()
    }


def _groups(pairs: Pairs, graph: Graph, borders: Borders, small: Ints, large: Ints) -> Evidence:
    """The evidence from the two groups themselves: their sizes, counts, kinds of form and contexts.

    A lexeme has one form of each kind. So work, works and worker, workers, which both have a form in -s, are
    likely to be two lexemes.
    """
    words, group, members = pairs.words, borders.group, borders.members
    size, everyone = words.size, np.arange(words.size)
    count, shortest = totals(group, words.count, size), -maxima(group, -words.length, size, -np.inf)
    inner = graph.where((group[graph.marked] == group[graph.plain]) & (graph.probability > 0.5))
    rules = matrix(group[inner.marked], pairs.rule[inner.row], inner.probability, (size, pairs.rules))
    classes = matrix(group, words.cluster, np.ones(size), (size, words.classes))
    found: Evidence = {
        "small_members": members[small],
        "large_members": members[large],
        "large_fullness": _fullness(members, count)[large],
        "small_rank": words.rank[small],
        "large_rank": words.rank[large],
        "count_ratio": count[small] / members[small] / (count[large] / members[large]),
        "large_head_share": words.count[large] / count[large],
        "length_gap": shortest[small] - shortest[large],
        "same_rules": _overlap(rules, small, large),
        "same_classes": words.if_context(_overlap(classes, small, large)),
        "rarer_count": words.if_context(np.minimum(count[small], count[large])),
    }
    # Only the groups at these borders need their vectors.
    judged, places = np.unique(np.append(small, large), return_inverse=True)
    belongs = matrix(group, everyone, np.log(words.count + 0.5), (size, size))[judged]
    small, large = np.split(places, 2)
    for name, vectors in words.vectors.items():
        summed = belongs @ vectors
        lengths = np.sqrt(np.einsum("ij,ij->i", summed, summed))
        found[name] = ratio(row_products(summed, small, summed, large), lengths[small] * lengths[large])
    return found


def _fullness(members: Ints, count: Floats) -> Floats:
    """The log of each group's size, less the mean of that among groups of about the same frequency."""
    place = np.argsort(np.argsort(-count, kind="stable"))
    band = (1.5 * np.log2(place + 50)).astype(np.intp)
    log_size = np.log(np.where(members > 0, members, np.nan))
    return log_size - means(band, log_size, band.max() + 1)[band]


def _overlap(kinds: sparse.csr_array, small: Ints, large: Ints) -> Floats:
    """The share of the small group's kinds that the large one has too."""
    kinds.data[:] = 1
    return ratio((kinds[small] * kinds[large]).sum(1), kinds.sum(1)[small])
