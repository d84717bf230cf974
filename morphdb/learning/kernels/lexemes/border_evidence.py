"""The evidence that two groups are one lexeme, for the classifier that merges them.

It adds what no single pair can show: work and worker look related, but worker has a paradigm of its own.
"""

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.kernels.arrays import (
    Evidence,
    Floats,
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
from morphdb.learning.kernels.lexemes.borders import Borders, Graph
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.paradigms import PARADIGMS, Paradigms

# The classifier of pairs is surer in some languages than in others, so borders are also measured against a
# yardstick for the language. That is this percentile of the log odds with which this many of the most
# frequent words are tied to their best partners.
_YARDSTICK_WORDS = 5000
_YARDSTICK_PERCENTILE = 70
# The groups at these ranks by count show how many forms a lexeme has. The first few are function words.
_TYPICAL_RANKS = (20, 500)
# A paradigm's figures come mostly from about this many of the most frequent groups, whose gaps are real.
_WELL_SEEN = 300
# The evidence of pairs that is averaged over a border, and that of which its highest counts.
_AVERAGED = """
    promise core_size core_share core_words marked_near plain_near capital_gap capitals inner_capital marked_fit
    plain_fit rule_topic rule_company rule_grammar marked_arc plain_arc strength changes
    count_correlation ratio_spread marked_duty plain_duty marked_cover plain_cover marked_parting marked_length
    plain_length rule_marked_longer rule_core_share marked_frequency top_share core_as_affix
    marked_as_word marked_extensions same_extensions
""".split()  # noqa: SIM905
_HIGHEST = ("likeness", "same_initial", "class_link")


class BorderEvidence:
    """Gives the evidence for borders. What does not depend on the groups is worked out only once."""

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

    def __call__(self, borders: Borders, rows: Ints) -> Evidence:
        """For the borders in `rows`."""
        sizes = _Sizes(self._pairs, borders)
        found = self._strength(borders) | self._groups(borders, sizes) | self._cells(borders, sizes)
        found |= self._letters(borders)
        found |= self._rules(borders, sizes, found)
        found = {name: values[rows] for name, values in found.items()}
        return found | self._of_pairs(borders, rows) | self._contexts(borders, rows)

    def _strength(self, borders: Borders) -> Evidence:
        """How strong each border is, by itself and compared with the other pairs of its two groups."""
        size, score, group = len(borders.group), borders.score, borders.group
        inner_ties = means(group, self._best_partner, size)
        best_border = maxima(np.append(borders.small, borders.large), np.tile(score, 2), size)
        are_heads = (group[borders.small_word] == borders.small_word) & (
            group[borders.large_word] == borders.large_word
        )
        mean = borders.total / borders.count
        found: Evidence = {
            "score": score,
            "best": borders.best,
            "mean": mean,
            "total": borders.total,
            "pairs": borders.count,
            "density": borders.total / (borders.members[borders.small] * borders.members[borders.large]),
            "per_member": borders.total / borders.members[borders.small],
            "heads": borders.maxima(np.where(are_heads, borders.probability, np.nan)),
            "relative_mean": log_odds(mean) - self._yardstick,
            "relative_best": log_odds(borders.best) - self._yardstick,
            "small_share": ratio(borders.total, borders.around(borders.total)[borders.small]),
            "large_others": borders.around(score)[borders.large] - score,
            "small_is_marked": borders.mean(borders.marked_is_small),
        }
        for side, own, word in (
            ("small", borders.small, borders.small_word),
            ("large", borders.large, borders.large_word),
        ):
            tied = matrix(borders.number, word, borders.probability, (len(score), size)).minimum(1)
            found[f"{side}_tied"] = tied.sum(1) / borders.members[own]
            found[f"{side}_inner"] = log_odds(score) - inner_ties[own]
            found[f"{side}_rival"] = score - best_border[own]
        return found

    def _groups(self, borders: Borders, sizes: "_Sizes") -> Evidence:
        """The sizes and counts of the two groups, and how far they have the same kinds of form.

        A lexeme has one form in each cell. So work, works and worker, workers, which both have a form in -s,
        are likely to be two lexemes.
        """
        words, group, members, count = self._pairs.words, borders.group, borders.members, sizes.count
        small, large, everyone = borders.small, borders.large, np.arange(words.size)
        inner = self._graph.where(
            (group[self._graph.marked] == group[self._graph.plain]) & (self._graph.probability > 0.5)
        )
        shortest = -maxima(group, -words.length, words.size, -np.inf)
        capitals = ratio(totals(group, words.count * words.initial_capital, words.size), count)
        at_start = borders.mean(self._pairs.at_start[self._graph.row[borders.pairs]])
        same_starts, same_ends = (_overlap(borders, everyone, edge) for edge in self._edges)
        return {
            "small_members": members[small],
            "large_members": members[large],
            "small_fullness": sizes.fullness[small],
            "large_fullness": sizes.fullness[large],
            "typical_members": np.full(len(small), sizes.typical),
            "union_members": np.log(members[small] + members[large]) - sizes.typical,
            "small_rank": words.rank[small],
            "large_rank": words.rank[large],
            "count_ratio": np.log(count[small] / members[small] / (count[large] / members[large])),
            "large_head_share": words.count[large] / count[large],
            "length_gap": shortest[small] - shortest[large],
            "group_capital_gap": abs(capitals[small] - capitals[large]),
            "rarer_count": words.if_context(np.minimum(count[small], count[large])),
            "same_rules": _overlap(borders, inner.marked, inner.rule),
            # Only the end at which the two groups differ can show that they fill the same cell.
            "same_endings": at_start * same_starts + (1 - at_start) * same_ends,
            "same_classes": words.if_context(_overlap(borders, everyone, words.cluster)),
        }

    def _letters(self, borders: Borders) -> Evidence:
        """The forms of a lexeme keep some letters. A group that grows by chains of pairs loses them."""
        own, small, large = self._pairs.words.letter_set, borders.small, borders.large
        kept = own.copy()
        np.bitwise_and.at(kept, borders.group, own)
        shared = np.bitwise_count(kept[small] & kept[large]) * 1.0
        return {
            "shared_letters": shared,
            "small_letters_kept": shared / np.bitwise_count(kept[small]).clip(1),
            "large_letters_kept": shared / np.bitwise_count(kept[large]).clip(1),
            "head_letters": np.bitwise_count(own[small] & own[large])
            / np.bitwise_count(own[small] | own[large]),
        }

    def _cells(self, borders: Borders, sizes: "_Sizes") -> Evidence:
        """What the paradigms of the two groups say: whether each is complete, and whether they come together.

        Nearly every frequent Latin present has a perfect beside it, and few perfects stand alone. So the two
        are parts of one paradigm, while a noun that is made from a verb looks like any other noun.
        """
        paradigm, kinds = self._paradigms(borders.group), 2 * PARADIGMS
        # A word that stands alone is a kind of its own beside the groups that end as it does.
        kind = paradigm + PARADIGMS * (borders.members == 1)
        weight = (borders.members > 0) * _WELL_SEEN / (sizes.rank + _WELL_SEEN)
        total = totals(kind, weight, kinds) + 1
        own, other = np.append(borders.small, borders.large), np.append(borders.large, borders.small)
        score = np.tile(borders.score, 2)
        cell, best = (
            pl.DataFrame({"cell": own * kinds + kind[other], "score": score})
            .group_by("cell", maintain_order=True)
            .max()
        )
        holder, held = np.divmod(cell.to_numpy(), kinds)
        links = totals(kind[holder] * kinds + held, best.to_numpy() * weight[holder], kinds**2).reshape(
            kinds, -1
        )
        of_kinds = {
            "bound": maxima(own, score, len(kind)),
            "fullness": np.nan_to_num(sizes.fullness),
            "members": np.nan_to_num(sizes.log_members) - sizes.typical,
        }
        of_kinds = {name: totals(kind, values * weight, kinds) / total for name, values in of_kinds.items()}
        completeness = sizes.beyond_usual(kind)
        found: Evidence = {
            "same_paradigm": self._paradigms.likeness[paradigm[borders.small], paradigm[borders.large]]
        }
        for side, ours, theirs in (
            ("small", borders.small, borders.large),
            ("large", borders.large, borders.small),
        ):
            found |= {f"{side}_paradigm_{name}": values[kind[ours]] for name, values in of_kinds.items()}
            found[f"{side}_paradigm_share"] = total[kind[ours]] / total.sum()
            found[f"{side}_paradigm_link"] = links[kind[ours], kind[theirs]] / total[kind[ours]]
            found[f"{side}_completeness"] = completeness[ours]
        return found

    def _rules(self, borders: Borders, sizes: "_Sizes", of_borders: Evidence) -> Evidence:
        """What the rules of each border's pairs do elsewhere in this language."""
        graph, group, rules = self._graph, borders.group, self._pairs.rules
        first, second, rule = group[graph.marked], group[graph.plain], graph.rule[borders.pairs]
        uses, apart = totals(graph.rule, None, rules) + 1, totals(rule, None, rules) + 1
        marked, plain = first[borders.pairs], second[borders.pairs]
        of_rules = {
            "joined": 1 - apart / uses,
            "probability": totals(graph.rule, graph.probability, rules) / uses,
            "between_groups": totals(
                rule, np.minimum(borders.members[marked], borders.members[plain]) > 1, rules
            )
            / apart,
        }
        count_ratio = np.log(sizes.count[marked] / sizes.count[plain])
        surprise = count_ratio - means(rule, count_ratio, rules)[rule]
        of_pairs = {
            name: of_borders[name][borders.number]
            for name in ("score", "same_rules", "same_endings", "small_rival", "small_tied")
        }
        of_pairs |= {"marked_fullness": sizes.fullness[marked], "plain_fullness": sizes.fullness[plain]}
        for name, values in (of_pairs | {"count_ratio": count_ratio, "count_spread": abs(surprise)}).items():
            weight = borders.probability * ~np.isnan(values)
            summed = totals(rule, np.nan_to_num(values) * weight, rules)
            of_rules[name] = (summed + summed.sum() / (weight.sum() + 1e-9)) / (
                totals(rule, weight, rules) + 1
            )
        found = {f"rules_{name}": borders.mean(values[rule]) for name, values in of_rules.items()}
        return found | {
            "count_surprise": borders.mean(surprise),
            "end_share": borders.mean(self._end_share[borders.pairs]),
        }

    def _of_pairs(self, borders: Borders, rows: Ints) -> Evidence:
        evidence = self._pairs.evidence(self._graph.row[borders.pairs], [*_AVERAGED, *_HIGHEST])
        found: Evidence = {name: borders.maxima(evidence[name])[rows] for name in _HIGHEST}
        return found | {f"pairs_{name}": borders.mean(evidence[name])[rows] for name in _AVERAGED}

    def _contexts(self, borders: Borders, rows: Ints) -> Evidence:
        """The cosines between the summed vectors of the two groups."""
        words = self._pairs.words
        if not words.has_context:
            return dict.fromkeys(words.vectors, np.full(len(rows), np.nan))
        judged, places = np.unique(np.append(borders.small[rows], borders.large[rows]), return_inverse=True)
        belongs = matrix(borders.group, np.arange(words.size), np.log(words.count + 0.5), (words.size,) * 2)[
            judged
        ]
        (small, large), found = np.split(places, 2), {}
        for name, vectors in words.vectors.items():
            summed = belongs @ vectors
            lengths = np.sqrt(np.einsum("ij,ij->i", summed, summed))
            found[name] = ratio(row_products(summed, small, summed, large), lengths[small] * lengths[large])
        return found


class _Sizes:
    """The count and the number of forms of each group, beside those of other groups."""

    def __init__(self, pairs: Pairs, borders: Borders) -> None:
        self.count = totals(borders.group, pairs.words.count, pairs.words.size)
        self.rank = np.argsort(np.argsort(-self.count, kind="stable"))
        self.log_members = np.log(np.where(borders.members > 0, borders.members, np.nan))
        is_typical = (
            (self.rank >= _TYPICAL_RANKS[0]) & (self.rank < _TYPICAL_RANKS[1]) & (borders.members > 0)
        )
        self.typical = float(self.log_members[is_typical].sum() / max(is_typical.sum(), 1))
        self.fullness = self.beyond_usual(np.zeros_like(self.rank))

    def beyond_usual(self, kind: Ints) -> Floats:
        """The log of each group's size, less the mean of that among groups of its kind and frequency."""
        band = (1.5 * np.log2(self.rank + 50)).astype(np.intp)
        peers = kind * (band.max() + 1) + band
        return self.log_members - means(peers, self.log_members, peers.max() + 1)[peers]


def _overlap(borders: Borders, words: Ints, kinds: Ints) -> Floats:
    """The share of the small group's kinds that the large one has too."""
    shape = len(borders.group), kinds.max(initial=0) + 1
    held: sparse.csr_array = matrix(borders.group[words], kinds, np.ones(len(words)), shape).sign()
    return ratio((held[borders.small] * held[borders.large]).sum(1), held.sum(1)[borders.small])
