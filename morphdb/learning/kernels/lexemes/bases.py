"""Chooses the base form of each group."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import (
    Evidence,
    Floats,
    Ints,
    likeliest,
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
# A group whose likeliest member is under this probability is taken to lack its base form.
_LEAST_BASE = 0.3
# A word is shown as itself unless the base form is this much likelier. The network cannot know the language's
# convention, and is surer than it should be.
_CAUTION = 0.1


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
            "derived": self._gap(derived),
            "longer": self._gap(words.longer[int(words.is_prefixing)]),
        }
        found: Evidence = {
            **of_words,
            "rank": words.rank,
            "group_rank": words.rank[group],
            "length": words.length,
            "log_members": np.log(members),
            "top_share": np.full(size, words.top_share),
        }
        for name, values in of_words.items():
            of_cell = _smoothed(self._kinds, values, self._weight)
            found |= {
                f"lead_{name}": self._lead(values),
                f"cell_{name}": of_cell,
                f"cell_{name}_gap": self._gap(of_cell),
            }
        # made stands alone, but is used like given and required, which are longer than their base forms.
        for name in "extra_letters", "plain_share":
            found[f"cluster_{name}"] = words.if_context(self._beyond_usual(of_words[name]))
        return found

    def members_with_lemmas(self, log_odds: Floats) -> pl.DataFrame:
        """The first columns of `lexemes_members`. A paradigm has one cell for the base form."""
        inner, size = self._inner, self.words.size
        own = self._against_partners(log_odds[self._regular.marked] - log_odds[self._regular.plain])
        of_cell = (1 - _OWN_SHARE) * np.nan_to_num(self._lead(log_odds) - own)
        base = shares_with_none(self.group, log_odds + of_cell - self._count_gap**2 / (2 * _COUNT_VARIANCE))
        word, head = np.arange(size), likeliest(self.group, base)
        # A word that is in the wrong group is as likely a lemma as not.
        belongs = maxima(np.append(inner.marked, inner.plain), np.tile(inner.probability, 2), size)
        as_head, as_itself = belongs * base[head], belongs * base + (1 - belongs) / 2
        is_own = (word != head) & (as_head < as_itself + _CAUTION)
        # A head is doubtful among words that are mostly forms of others, as made is among the participles.
        is_head, weight = (word == head) * 1.0, _WELL_SEEN / (self.words.rank + _WELL_SEEN)
        typical = (_smoothed([self.words.cluster], is_head, weight) / _smoothed([], is_head, weight)).clip(
            max=1
        )
        certainty = np.select([word == head, is_own], [base * np.sqrt(typical), as_itself], as_head)
        columns = {"word_id": word, "lemma_id": head, "is_base": base[head] > _LEAST_BASE, "is_own": is_own}
        return pl.DataFrame(columns | {"certainty": (100 * certainty).round()})

    def _beyond_usual(self, values: Floats) -> Floats:
        """By how much the words of each word's cluster exceed all words."""
        return _smoothed([self.words.cluster], values, self._weight) - _smoothed([], values, self._weight)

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


def _smoothed(kinds: list[Ints], values: Floats, weights: Floats) -> Floats:
    """For each word, the weighted mean of `values` among the words of its kind. Each refines the last."""
    weights, values = weights * ~np.isnan(values), np.nan_to_num(values)
    usual = np.full(len(values), values @ weights / weights.sum() if weights.any() else np.nan)
    for kind in kinds:
        total, seen = totals(kind, values * weights, 0)[kind], totals(kind, weights, 0)[kind]
        usual = (total + _SMOOTHING * usual) / (seen + _SMOOTHING)
    return usual.round(6)
