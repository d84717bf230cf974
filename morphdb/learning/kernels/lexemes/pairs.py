"""The candidate pairs, and the evidence that two words are forms of one lexeme."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import (
    Evidence,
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

# An irregular pair is given less promise than any rule gives.
_NO_PROMISE = -15.0
# A pair under this promise has so weak a rule that the `likeness` of its words may be better evidence.
_WEAK_PROMISE = -4.0
# The mean over this many of the heaviest rules is the yardstick for how alike two forms are in this corpus.
_MAIN_RULES = 20
# A word's vectors are trusted more as its log count grows, up to a count of 20.
_TRUSTED_LOG_COUNT = 3.0


class Pairs:
    """The pairs of `lexemes_pairs`, and the irregular candidates, which share one extra `rule` number."""

    def __init__(
        self, words: Words, pairs: pl.DataFrame, rules: pl.DataFrame, automaton: pl.DataFrame
    ) -> None:
        self.words, self.rules = words, len(rules) + 1
        links = class_links(words, pairs)
        pairs = _with_irregular(pairs, irregular_pairs(words, links), _by_id(words, automaton))
        self.marked, self.plain, self.size = ints(pairs["marked"]), ints(pairs["plain"]), len(pairs)
        self.rule = ints(pairs["rule_id"]) % self.rules
        self.is_irregular = self.rule == self.rules - 1
        self.at_start = pairs["at_start"].fill_null(False).to_numpy()
        self._own = _floats(pairs)
        self._of_rule = {name: np.append(values, np.nan) for name, values in _floats(rules).items()}
        self._add_letters()
        self._add_chains()
        self._add_vectors()
        self._add_classes(links)

    def evidence(self, rows: Ints) -> Evidence:
        words, marked, plain, rule = self.words, self.marked[rows], self.plain[rows], self.rule[rows]
        found: Evidence = {name: values[rows] for name, values in self._own.items()}
        found |= {name: values[rule] for name, values in self._of_rule.items()}
        gap = words.log_count[marked] - words.log_count[plain] - self._of_rule["count_ratio"][rule]
        return found | {
            # news is far more frequent beside new than a plural is beside its singular.
            "ratio_gap": gap / (self._of_rule["ratio_spread"][rule] + 0.1),
            "rarer_rank": np.maximum(words.rank[marked], words.rank[plain]) / words.size,
            "commoner_rank": np.minimum(words.rank[marked], words.rank[plain]),
            "rarer_count": words.if_context(np.minimum(words.count[marked], words.count[plain])),
        }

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
        promise = self._own["promise"]
        best = maxima(np.append(marked, plain), np.tile(promise, 2), words.size, _NO_PROMISE)
        self._add("marked_rival", promise - best[marked], by_rule=True)
        self._add("plain_rival", promise - best[plain])
        weak = (np.maximum(marked, plain) < FREQUENT_WORDS) & (promise < _WEAK_PROMISE) & words.has_context
        alike = np.full(self.size, np.nan)
        alike[weak] = likeness(words, marked[weak], plain[weak])
        self._add("likeness", alike)
        initial = numbered(words.text.str.head(1))
        self._add("same_initial", np.where(weak, initial[marked] == initial[plain], np.nan))

    def _add_chains(self) -> None:
        words, marked, at_start = self.words, self.marked, self.at_start
        first, second = words.root[marked], words.root[self.plain]
        self._add("same_root", np.where(np.minimum(first, second) < 0, np.nan, first == second), by_rule=True)
        has_core = ~np.isnan(self._own["core_words"])
        length, core = words.length[marked], np.where(has_core, self._own["core_size"], 1).astype(np.intp)
        joint = np.where(at_start, length - core, core).clip(1)
        before, with_joint, whole = (words.cuts_up_to(marked, at) for at in (joint - 1, joint, length))
        cuts = {
            "joint_cut": with_joint - before,
            # Words that part inside their root, as gerek and gece do, have no cut in or after the core.
            "core_cuts": np.where(at_start, whole - before, with_joint),
            "affix_cuts": np.where(at_start, before, whole - with_joint),
        }
        for name, values in cuts.items():
            self._add(name, np.where(has_core, values, np.nan))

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


def _floats(table: pl.DataFrame) -> dict[str, Floats]:
    """The FLOAT columns of a SQL table are its evidence."""
    return {column.name: column.to_numpy() for column in table.select(pl.col(pl.Float32))}


def _by_id(words: Words, automaton: pl.DataFrame) -> pl.DataFrame:
    ids = words.text.to_frame("word").with_row_index("marked")
    found = automaton.join(ids, on="word").join(ids.select(plain="marked", base="word"), on="base")
    return found.select("marked", "plain", automaton=pl.col("score").cast(pl.Float32)).sort("marked")


def _with_irregular(pairs: pl.DataFrame, found: pl.DataFrame, automaton: pl.DataFrame) -> pl.DataFrame:
    """Adds the pairs that have no rule, and as `automaton` the score in `automaton_irregular_forms`."""
    sides = pl.col("marked", "plain").cast(pl.Int32)
    # The two ids are packed into one key, the smaller first, so that a pair matches in either order.
    key = (pl.min_horizontal(sides).cast(pl.Int64) * 2**32 + pl.max_horizontal(sides)).alias("key")
    pairs, automaton = pairs.with_columns(key), automaton.with_columns(key)
    irregular = pl.concat([automaton.select(sides, "key"), found.select(sides, key)])
    new = irregular.unique("key", keep="first").join(pairs, on="key", how="anti").sort("key")
    return pl.concat([pairs, new.with_columns(promise=pl.lit(_NO_PROMISE, pl.Float32))], how="diagonal").join(
        automaton.select("key", "automaton"), on="key", how="left", maintain_order="left"
    )
