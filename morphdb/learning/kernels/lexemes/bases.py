"""The evidence that a word is the base form of its group."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import (
    Evidence,
    Floats,
    Ints,
    maxima,
    means,
    numbered,
    shares_with_none,
    totals,
)
from morphdb.learning.kernels.lexemes.links import Graph
from morphdb.learning.kernels.lexemes.pairs import Pairs

# The mean for an ending is smoothed with that for the ending one letter shorter, which counts as this many
# words.
_SMOOTHING = 5
# Means by ending come mostly from about this many of the most frequent groups, which have all their forms.
_WELL_SEEN = 1000
# A word's own log odds of being the base form have this share beside those of its cell.
_OWN_SHARE = 0.5
# A cell knows nothing of its words' counts, and would let a stray name or typo stand for a frequent word. So
# a base form's log count is taken to be normal about that of the commonest form, with this variance.
_COUNT_VARIANCE = 5


class Lexemes:
    """The finished groups. `graph` has the pairs with their final verdicts, and `paradigm` is by word."""

    def __init__(self, pairs: Pairs, graph: Graph, group: Ints, paradigm: Ints) -> None:
        self.pairs, self.graph, self.group, self.paradigm = pairs, graph, group, paradigm
        words = self.words = pairs.words
        self.members = totals(group, None, words.size)[group]
        self._count_gap = words.log_count - words.log_count[group]
        self._inner = graph.where(group[graph.marked] == group[graph.plain])
        self._regular = self._inner.where(~pairs.is_irregular[self._inner.row])
        # A rule within one paradigm relates two of its cells.
        self._cells = [
            self._regular.rule,
            numbered(pl.Series(self._regular.rule * words.size + paradigm[self._regular.plain])),
        ]
        self._kinds = [*words.endings[:2], numbered(pl.Series(paradigm * words.size + words.endings[1]))]
        self._weight = (self.members > 1) * _WELL_SEEN / (words.rank[group] + _WELL_SEEN)

    def base_evidence(self) -> Evidence:
        words, group, size, members = self.words, self.group, self.words.size, self.members
        inner = self._regular
        as_plain, as_marked = (totals(side, inner.probability, size) for side in (inner.plain, inner.marked))
        # take is a part of takes and taken, and took is a part of nothing.
        is_part = self.pairs.column("core_size")[inner.row] == words.length[inner.plain]
        extensions = totals(inner.plain, inner.probability * is_part, size)
        ties = as_plain + as_marked
        # Derived words are made from the base form.
        outer = self.graph.where(group[self.graph.marked] != group[self.graph.plain])
        derived = np.log1p(totals(outer.plain, None, size))
        extra_letters = words.length + maxima(group, -words.length, size, -np.inf)[group]
        of_words = {
            "count_share": words.count / totals(group, words.count, size)[group],
            "count_gap": self._count_gap,
            "extra_letters": extra_letters,
            "is_shortest": (extra_letters == 0) * 1.0,
            "plain_share": (as_plain + 0.1) / (as_plain + as_marked + 0.2),
            "extensions": (extensions + 0.1) / (maxima(group, extensions, size)[group] + 0.1),
            "ties": (ties + 0.1) / (maxima(group, ties, size)[group] + 0.1),
            "log_members": np.log(members),
            "derived": self._gap(derived),
            "longer": self._gap(words.longer[int(words.is_prefixing)]),
        }
        found: Evidence = {
            **of_words,
            "rank": words.rank,
            "group_rank": words.rank[group],
            "length": words.length,
        }
        found |= {f"lead_{name}": self._lead(values) for name, values in of_words.items()}
        of_endings = {name: self._by_cell(values, self._weight) for name, values in of_words.items()}
        # Rare words mostly occur in their base form alone.
        everyone = np.ones(size)
        of_endings["alone"] = self._by_ending((members == 1) * 1.0, everyone)
        of_endings["rank"] = self._by_ending(words.rank / size, everyone)
        # The base form is the one that most groups have: an infinitive is seldom missing.
        for place, kind in enumerate([*self._kinds, words.endings[2]]):
            of_endings[f"spread_{place}"] = np.log(totals(kind, None, 0)[kind] / size)
        for name, values in of_endings.items():
            found |= {f"cell_{name}": values, f"cell_{name}_gap": self._gap(values)}
        return found | {"top_share": np.full(size, words.top_share)}

    def base_probabilities(self, log_odds: Floats) -> Floats:
        """The probability that each word is its group's base form. A paradigm has one cell for that."""
        own = self._against_partners(log_odds[self._regular.marked] - log_odds[self._regular.plain])
        of_cell = (1 - _OWN_SHARE) * np.nan_to_num(self._lead(log_odds) - own)
        return shares_with_none(self.group, log_odds + of_cell - self._count_gap**2 / (2 * _COUNT_VARIANCE))

    def _gap(self, values: Floats) -> Floats:
        return values - means(self.group, values, self.words.size)[self.group]

    def _lead(self, values: Floats) -> Floats:
        """By how much the words in each word's cell usually exceed those in the cells of its partners."""
        pairs = self._regular
        return self._against_partners(
            _smoothed(self._cells, values[pairs.marked] - values[pairs.plain], self._weight[pairs.plain])
        )

    def _against_partners(self, differences: Floats) -> Floats:
        """For each word, the mean of a difference over its pairs. The word counts as a partner of its own."""
        pairs, size = self._regular, self.words.size
        summed = totals(pairs.marked, differences, size) - totals(pairs.plain, differences, size)
        return summed / (1 + totals(np.append(pairs.marked, pairs.plain), None, size))

    def _by_cell(self, values: Floats, weights: Floats) -> Floats:
        return _smoothed(self._kinds, values, weights)

    def _by_ending(self, values: Floats, weights: Floats) -> Floats:
        return _smoothed(self.words.endings, values, weights)


def _smoothed(kinds: list[Ints], values: Floats, weights: Floats) -> Floats:
    """For each word, the weighted mean of `values` among the words of its kind. Each refines the last."""
    weights, values = weights * ~np.isnan(values), np.nan_to_num(values)
    usual = np.full(len(values), values @ weights / weights.sum() if weights.any() else np.nan)
    for kind in kinds:
        total, seen = totals(kind, values * weights, 0)[kind], totals(kind, weights, 0)[kind]
        usual = (total + _SMOOTHING * usual) / (seen + _SMOOTHING)
    return usual.round(6)
