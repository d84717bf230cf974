"""The candidate pairs, and the evidence that two words are forms of one lexeme."""

from collections.abc import Iterable

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import (
    Evidence,
    Flags,
    Floats,
    Ints,
    cosines,
    ints,
    matrix,
    maxima,
    means,
    numbered,
    ratio,
    row_products,
    totals,
)
from morphdb.learning.kernels.lexemes.irregular import FREQUENT_WORDS, class_links, irregular_pairs, likeness
from morphdb.learning.kernels.lexemes.words import Words

# An irregular pair is given a lower `rough_score` than any rule gives.
_NO_SCORE = -15.0
# A pair under this score has so weak a rule that the `likeness` of its words may be better evidence.
_WEAK_SCORE = -4.0
# The mean over this many of the heaviest rules is the yardstick for how alike two forms are in this corpus.
_MAIN_RULES = 20
# A word's profile has this many rules. A rule's mean profile comes mostly from words up to about this rank,
# whose forms all occur.
_PROFILE_RULES, _WELL_SEEN = 40, 3000
# A word's vectors are trusted more as its log count grows, up to a count of 20.
_TRUSTED_LOG_COUNT = 3.0
_FUNCTION_WORDS, _FUNCTION_LETTERS = 100, 2
# The columns of `lexemes_pairs` and `lexemes_rules` that are evidence.
_PAIR_EVIDENCE = """
    rough_score core_size core_words core_branches core_as_affix core_as_word marked_near plain_near
    marked_far plain_far
"""
_RULE_EVIDENCE = """
    weight strength reach swap_strength change_strength change_share change_place change_length end_share
    changes position_spread count_correlation count_ratio ratio_spread marked_cover plain_cover marked_paired
    plain_paired marked_reach plain_reach marked_parting plain_parting marked_frequency marked_as_word
    plain_as_word marked_length plain_length
"""


class Pairs:
    """The pairs of `lexemes_pairs`, and the irregular candidates, which share one extra `rule` number."""

    def __init__(self, words: Words, pairs: pl.DataFrame, rules: pl.DataFrame) -> None:
        self.words, self.rules = words, len(rules) + 1
        links = class_links(words, pairs)
        self.irregular = irregular_pairs(words, links)
        pairs = _with_irregular(pairs, self.irregular)
        self.marked, self.plain, self.size = ints(pairs["marked"]), ints(pairs["plain"]), len(pairs)
        self.rule = ints(pairs["rule_id"]) % self.rules
        self.is_irregular = self.rule == self.rules - 1
        self.at_start = pairs["at_start"].fill_null(False).to_numpy()
        self._own = {name: pairs[name].to_numpy() for name in _PAIR_EVIDENCE.split()}
        self._of_rule = {name: np.append(rules[name], np.float32("nan")) for name in _RULE_EVIDENCE.split()}
        self._of_rule["top_share"] = np.full(self.rules, words.top_share, np.float32)
        self._add_letters()
        self._add_extensions()
        self._add_capitals()
        self._add_counts()
        self._add_vectors()
        self._add_classes(links)

    def evidence(self, rows: Ints, names: Iterable[str] | None = None) -> Evidence:
        """All the evidence for these pairs, or that in `names`."""
        rule = self.rule[rows]
        return {
            name: self._own[name][rows] if name in self._own else self._of_rule[name][rule]
            for name in names or [*self._own, *self._of_rule]
        }

    def on_function_word(self, rows: Ints) -> Flags:
        """Whether the plain word is one of the very commonest, and very short."""
        plain = self.plain[rows]
        return (self.words.rank[plain] < _FUNCTION_WORDS) & (self.words.length[plain] <= _FUNCTION_LETTERS)

    def column(self, name: str) -> Floats:
        return self._own[name]

    def _add(self, name: str, values: Floats, *, by_rule: bool = False) -> None:
        self._own[name] = values.astype(np.float32)
        if by_rule:
            self._of_rule[f"rule_{name}"] = np.append(means(self.rule, values, self.rules)[:-1], np.nan)

    def _add_letters(self) -> None:
        words, marked, plain = self.words, self.marked, self.plain
        self._add(
            "core_share", self._own["core_size"] / (words.length.sum() / max(words.size, 1)), by_rule=True
        )
        # A derived word has forms of its own: more words begin with worker than with worked.
        self._add("marked_longer", words.longer[self.at_start * 1, marked], by_rule=True)
        self._add("plain_longer", words.longer[self.at_start * 1, plain])
        # How far the pair falls short of each word's best pair: wines has a better partner in wine than in
        # win.
        rough_score = self._own["rough_score"]
        best = maxima(np.append(marked, plain), np.tile(rough_score, 2), words.size, _NO_SCORE)
        self._add("marked_rival", rough_score - best[marked], by_rule=True)
        self._add("plain_rival", rough_score - best[plain])
        weak = (np.maximum(marked, plain) < FREQUENT_WORDS) & (rough_score < _WEAK_SCORE) & words.has_context
        alike = np.full(self.size, np.nan)
        alike[weak] = likeness(words, marked[weak], plain[weak])
        self._add("likeness", alike)
        initial = numbered(words.text.str.head(1))
        self._add("same_initial", np.where(weak, initial[marked] == initial[plain], np.nan))

    def _add_extensions(self) -> None:
        """Whether the marked word inflects as the plain one does, and so is a word of its own, like worker.

        Each word has a profile of the main rules in which it is the plain word.
        """
        is_main = self.rule < min(_PROFILE_RULES, self.rules - 1)
        weight = np.exp(self._own["marked_rival"][is_main] + self._own["plain_rival"][is_main] / 4)
        profiles = matrix(self.plain[is_main], self.rule[is_main], weight, (self.words.size, _PROFILE_RULES))
        weight = _WELL_SEEN / (self.words.rank[self.marked] + _WELL_SEEN) * ~self.is_irregular
        seen, shape = totals(self.rule, weight, self.rules)[:, None] + 0.5, (self.rules, self.words.size)
        marked, plain = (
            (matrix(self.rule, side, weight, shape) @ profiles).toarray() / seen
            for side in (self.marked, self.plain)
        )
        np.fill_diagonal(plain, 0)
        self._of_rule["marked_extensions"], self._of_rule["plain_extensions"] = marked.sum(1), plain.sum(1)
        self._of_rule["same_extensions"] = np.minimum(marked, plain).sum(1) / (plain.sum(1) + 0.05)
        self._of_rule["own_extensions"] = (marked - plain).clip(0).sum(1)

    def _add_counts(self) -> None:
        words, marked, plain, rule = self.words, self.marked, self.plain, self.rule
        # news is far more frequent beside new than a plural is beside its singular.
        gap = words.log_count[marked] - words.log_count[plain] - self._of_rule["count_ratio"][rule]
        self._add("ratio_gap", gap / (self._of_rule["ratio_spread"][rule] + 0.1))
        self._add("rarer_rank", np.maximum(words.rank[marked], words.rank[plain]) / words.size)
        self._add("commoner_rank", np.minimum(words.rank[marked], words.rank[plain]))
        self._add("rarer_count", words.if_context(np.minimum(words.count[marked], words.count[plain])))

    def _add_capitals(self) -> None:
        """Forms of one word are capitalised alike, which parts a name from a word: PhD and ph."""
        words, marked, plain = self.words, self.marked, self.plain
        initial, inner = words.initial_capital, words.inner_capital
        self._add("capital_gap", abs(initial[marked] - initial[plain]), by_rule=True)
        self._add("capitals", np.minimum(initial[marked], initial[plain]))
        self._add("inner_capital", np.maximum(inner[marked], inner[plain]))

    def _add_vectors(self) -> None:
        words, marked, plain, rule = self.words, self.marked, self.plain, self.rule
        trust = np.log(np.minimum(words.count[marked], words.count[plain]) + 0.5).clip(max=_TRUSTED_LOG_COUNT)
        for name, vectors in words.vectors.items():
            cosine = cosines(vectors, marked, plain)
            weight = trust * ~np.isnan(cosine) * ~self.is_irregular
            own = weight * np.nan_to_num(cosine)
            total, seen = totals(rule, own, self.rules), totals(rule, weight, self.rules)
            others = seen[rule] - weight
            usual = total[:_MAIN_RULES].sum() / (seen[:_MAIN_RULES].sum() + 1)
            self._add(name, cosine)
            self._add(
                f"rule_{name}", np.where(others > 0.01, (total[rule] - own) / (others + 1) - usual, np.nan)
            )
        # How well each word's grammar fits the other words on its side of the rule. "only" is not used as
        # other words in -ly are, and "on" is not used as their partners are.
        grammar, weight = words.vectors["grammar"], trust * ~self.is_irregular
        has_vector = np.asarray(grammar.any(1))
        for side, word in ("marked", marked), ("plain", plain):
            usual = matrix(rule, word, weight, (self.rules, words.size)) @ grammar
            fit = (row_products(grammar, word, usual, rule) - weight) / (
                np.linalg.norm(usual, axis=1)[rule] + 1
            )
            self._add(f"{side}_fit", np.where(has_vector[word] & ~self.is_irregular, fit, np.nan))

    def _add_classes(self, links: Floats) -> None:
        """The evidence from clusters: what share of each word's cluster the rule relates.

        A high share is what makes an arc in the automaton.
        """
        words = self.words
        sizes = totals(words.cluster, None, words.classes) + 5
        marked, plain = words.cluster[self.marked], words.cluster[self.plain]
        self._add("class_link", words.if_context(links[marked, plain]))
        for side, cluster in ("marked", marked), ("plain", plain):
            cell = numbered(pl.Series(self.rule * words.classes + cluster))
            share = ratio(totals(cell, None, 0)[cell] - 0.9, sizes[cluster] * ~self.is_irregular)
            self._add(f"{side}_arc", words.if_context(share))


def _with_irregular(pairs: pl.DataFrame, found: pl.DataFrame) -> pl.DataFrame:
    """Adds the pairs that have no rule."""
    sides = pl.col("marked", "plain").cast(pl.Int32)
    # The two ids are packed into one key, the smaller first, so that a pair matches in either order.
    key = (pl.min_horizontal(sides).cast(pl.Int64) * 2**32 + pl.max_horizontal(sides)).alias("key")
    new = found.select(sides, key).join(pairs.select(key), on="key", how="anti").sort("key")
    return pl.concat([pairs, new.with_columns(rough_score=pl.lit(_NO_SCORE, pl.Float32))], how="diagonal")
