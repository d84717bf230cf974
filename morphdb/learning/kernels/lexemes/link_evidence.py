"""The evidence that two groups are one lexeme, for the classifier that merges them.

It adds what no single pair can show: work and worker look related, but worker has a paradigm of its own.
"""

import numpy as np

from morphdb.learning.kernels.arrays import (
    Evidence,
    Ints,
    log_odds,
    matrix,
    maxima,
    means,
    numbered,
    ratio,
    row_products,
    totals,
)
from morphdb.learning.kernels.lexemes.group_evidence import Sizes, of_letters, of_paradigms, of_sizes, overlap
from morphdb.learning.kernels.lexemes.links import Graph, Links
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.paradigms import Paradigms

# The classifier of pairs is surer in some languages than in others, so links are also measured against a
# yardstick for the language. That is this percentile of the log odds with which this many of the most
# frequent words are tied to their best partners.
_YARDSTICK_WORDS = 5000
_YARDSTICK_PERCENTILE = 70
# The evidence of pairs that is averaged over a link, and that of which its highest counts.
_AVERAGED = """
    rough_score core_size core_share core_words marked_near plain_near capital_gap capitals inner_capital
    marked_fit plain_fit rule_topic rule_context rule_grammar marked_arc plain_arc strength changes
    count_correlation ratio_spread marked_paired plain_paired marked_cover plain_cover marked_parting
    marked_length plain_length rule_marked_longer rule_core_share marked_frequency top_share core_as_affix
    marked_as_word marked_extensions same_extensions
"""
_HIGHEST = ("likeness", "same_initial", "class_link")
# The evidence of links that is averaged over each rule.
_BY_RULE = ("score", "same_rules", "same_endings", "small_rival", "small_tied")


class LinkEvidence:
    """Gives the evidence for links. What does not depend on the groups is worked out only once."""

    def __init__(self, pairs: Pairs, graph: Graph, paradigms: Paradigms) -> None:
        self._pairs, self._graph, self._paradigms = pairs, graph, paradigms
        self._edges = numbered(pairs.words.text.str.head(2)), numbered(pairs.words.text.str.tail(2))
        # How much of the language's sure inflection is at the same end of the word as each pair's change.
        at_start, sureness = pairs.at_start[graph.row], graph.probability**4
        share = sureness @ at_start / (sureness.sum() + 1e-9)
        self._end_share = np.where(at_start, share, 1 - share)
        sides, probability = np.append(graph.marked, graph.plain), np.tile(graph.probability, 2)
        self._best_partner = log_odds(maxima(sides, probability, pairs.words.size))
        self._yardstick = float(np.percentile(self._best_partner[:_YARDSTICK_WORDS], _YARDSTICK_PERCENTILE))

    def __call__(self, links: Links, rows: Ints) -> Evidence:
        """For the links in `rows`."""
        words = self._pairs.words
        sizes = Sizes(words, links)
        found = self._strength(links) | of_sizes(words, links, sizes) | self._same_cells(links)
        found |= of_paradigms(self._paradigms, links, sizes) | of_letters(words, links)
        found |= self._rules(links, sizes, found)
        found = {name: values[rows] for name, values in found.items()}
        return found | self._of_pairs(links, rows) | self._contexts(links, rows)

    def _strength(self, links: Links) -> Evidence:
        """How strong each link is, by itself and compared with the other pairs of its two groups."""
        score, group, small, large = links.score, links.group, links.small, links.large
        small_word, large_word, size = links.small_word, links.large_word, len(group)
        inner_ties = means(group, self._best_partner, size)
        best_link = maxima(np.append(small, large), np.tile(score, 2), size)
        are_heads = (group[small_word] == small_word) & (group[large_word] == large_word)
        mean = links.total / links.count
        found: Evidence = {
            "score": score,
            "best": links.best,
            "mean": mean,
            "total": links.total,
            "pairs": links.count,
            "density": links.total / (links.members[small] * links.members[large]),
            "per_member": links.total / links.members[small],
            "heads": links.maxima(np.where(are_heads, links.probability, np.nan)),
            "relative_mean": log_odds(mean) - self._yardstick,
            "relative_best": log_odds(links.best) - self._yardstick,
            "small_share": ratio(links.total, links.around(links.total)[small]),
            "large_others": links.around(score)[large] - score,
            "small_is_marked": links.mean(links.marked_is_small),
        }
        for side, own, word in ("small", small, small_word), ("large", large, large_word):
            tied = matrix(links.number, word, links.probability, (len(score), size)).minimum(1)
            found[f"{side}_tied"] = tied.sum(1) / links.members[own]
            found[f"{side}_inner"] = log_odds(score) - inner_ties[own]
            found[f"{side}_rival"] = score - best_link[own]
        return found

    def _same_cells(self, links: Links) -> Evidence:
        """How far the two groups have the same kinds of form.

        A lexeme has one form in each cell. So work, works and worker, workers, which both have a form in -s,
        are likely to be two lexemes. And a group with a past tense has no room for an irregular one.
        """
        words, graph, group = self._pairs.words, self._graph, links.group
        inner = graph.where((group[graph.marked] == group[graph.plain]) & (graph.probability > 0.5))
        at_start, everyone = (
            links.mean(self._pairs.at_start[graph.row[links.pairs]]),
            np.arange(words.size),
        )
        same_starts, same_ends = (overlap(links, everyone, edge) for edge in self._edges)
        return {
            "same_rules": overlap(links, inner.marked, inner.rule),
            # Only the end at which the two groups differ can show that they fill the same cell.
            "same_endings": at_start * same_starts + (1 - at_start) * same_ends,
            "same_classes": words.if_context(overlap(links, everyone, words.cluster)),
        }

    def _rules(self, links: Links, sizes: Sizes, of_links: Evidence) -> Evidence:
        """What the rules of each link's pairs do elsewhere in this language."""
        graph, group, rules = self._graph, links.group, self._pairs.rules
        marked, plain = group[graph.marked[links.pairs]], group[graph.plain[links.pairs]]
        rule = graph.rule[links.pairs]
        uses, apart = totals(graph.rule, None, rules) + 1, totals(rule, None, rules) + 1
        both_inflect = np.minimum(links.members[marked], links.members[plain]) > 1
        of_rules = {
            "joined": 1 - apart / uses,
            "probability": totals(graph.rule, graph.probability, rules) / uses,
            "between_groups": totals(rule, both_inflect, rules) / apart,
        }
        count_ratio = np.log(sizes.count[marked] / sizes.count[plain])
        surprise = count_ratio - means(rule, count_ratio, rules)[rule]
        of_pairs = {name: of_links[name][links.number] for name in _BY_RULE}
        of_pairs |= {"marked_fullness": sizes.fullness[marked], "plain_fullness": sizes.fullness[plain]}
        for name, values in (of_pairs | {"count_ratio": count_ratio, "count_spread": abs(surprise)}).items():
            weight = links.probability * ~np.isnan(values)
            summed = totals(rule, np.nan_to_num(values) * weight, rules)
            overall = summed.sum() / (weight.sum() + 1e-9)
            of_rules[name] = (summed + overall) / (totals(rule, weight, rules) + 1)
        found = {f"rules_{name}": links.mean(values[rule]) for name, values in of_rules.items()}
        end_share = links.mean(self._end_share[links.pairs])
        return found | {"count_surprise": links.mean(surprise), "end_share": end_share}

    def _of_pairs(self, links: Links, rows: Ints) -> Evidence:
        averaged = _AVERAGED.split()
        evidence = self._pairs.evidence(self._graph.row[links.pairs], [*averaged, *_HIGHEST])
        found: Evidence = {name: links.maxima(evidence[name])[rows] for name in _HIGHEST}
        return found | {f"pairs_{name}": links.mean(evidence[name])[rows] for name in averaged}

    def _contexts(self, links: Links, rows: Ints) -> Evidence:
        """The cosines between the summed vectors of the two groups."""
        words = self._pairs.words
        if not words.has_context:
            return dict.fromkeys(words.vectors, np.full(len(rows), np.nan))
        judged, places = np.unique(np.append(links.small[rows], links.large[rows]), return_inverse=True)
        belongs = matrix(links.group, np.arange(words.size), np.log(words.count + 0.5), (words.size,) * 2)
        (small, large), belongs, found = np.split(places, 2), belongs[judged], {}
        for name, vectors in words.vectors.items():
            summed = belongs @ vectors
            lengths = np.sqrt(np.einsum("ij,ij->i", summed, summed))
            found[name] = ratio(row_products(summed, small, summed, large), lengths[small] * lengths[large])
        return found
