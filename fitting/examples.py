"""The labelled examples that one sample gives each of the three classifiers."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Evidence, Floats, Ints, ints, matrix, totals
from morphdb.learning.kernels.lexemes.bases import Lexemes
from morphdb.learning.kernels.lexemes.link_evidence import LinkEvidence
from morphdb.learning.kernels.lexemes.links import Graph, Links
from morphdb.learning.kernels.lexemes.merging import SURE_BARS, Groups, judged_links
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.paradigms import Paradigms

# Each sample is reweighted towards this many true examples, so that languages weigh much the same. The
# exponent says how far: 1 would make them equal, and 0 would leave them as they are.
_TRUE_EXAMPLES = 3000
_EVENNESS = 0.7
# An example about this many of the commonest words counts this many times, since people look at those first.
_COMMON_WORDS, _COMMON_WEIGHT = 1000, 3
# Links are taken from the sure groups, and again after merging down to each of these scores.
_LATER_SCORES = (0.55, 0.4)
_ROUNDS = 4
# Most links are false and score under the first of these. Only the second share of them is kept.
_PLAINLY_FALSE, _FALSE_SHARE = 0.2, 0.3
# A group weighs as this power of its uses, and a word that stands alone this much less.
_USES_POWER, _ALONE_WEIGHT = 0.6, 0.2


@dataclass(frozen=True)
class Examples:
    """`truth` is from 0 to 1. Rows with the same `choice` stand together, and at most one of them is true."""

    evidence: Evidence
    truth: Floats
    weight: Floats
    choice: Ints | None = None

    def thinned(self, share: Floats) -> Self:
        """Keeps each row with its probability in `share`, and weighs those that stay more."""
        kept = np.random.default_rng(0).random(len(share)) < share
        evidence = {name: np.asarray(values, np.float32)[kept] for name, values in self.evidence.items()}
        return replace(self, evidence=evidence, truth=self.truth[kept], weight=(self.weight / share)[kept])

    def choice_sizes(self) -> Ints:
        if self.choice is None:
            return np.ones(len(self.truth), np.intp)
        return np.diff(np.flatnonzero(np.diff(self.choice, prepend=-1)), append=len(self.truth))


def pair_examples(pairs: Pairs, labels: Ints) -> list[Examples]:
    first, second = labels[pairs.marked], labels[pairs.plain]
    rows = np.flatnonzero(np.minimum(first, second) >= 0)
    # A few rules have most of the pairs, so their pairs weigh less, or the other rules would hardly count.
    uses = totals(pairs.rule[rows], None, pairs.rules)[pairs.rule[rows]]
    weight = np.where(pairs.is_irregular[rows], 1, (1 + uses / 30) ** -0.2)
    weight *= _commonness(pairs, np.maximum(pairs.marked, pairs.plain)[rows])
    truth = (first == second)[rows] * 1.0
    return [Examples(pairs.evidence(rows), truth, _evened(weight, truth))]


def merge_examples(pairs: Pairs, graph: Graph, labels: Ints) -> list[Examples]:
    groups = Groups(pairs, graph)
    groups.merge(SURE_BARS)
    evidence = LinkEvidence(pairs, graph, Paradigms(pairs, graph, groups.group))
    stages = [Links(graph, groups.group)]
    for least in _LATER_SCORES:
        groups.merge([least] * _ROUNDS)
        stages.append(Links(graph, groups.group))
    found = []
    for links in stages:
        rows, truth, across = _link_truth(links, judged_links(pairs, graph, links), labels)
        if len(rows):
            weight = across**_EVENNESS * _commonness(pairs, np.maximum(links.small, links.large)[rows])
            share = np.where((truth > 0) | (links.score[rows] > _PLAINLY_FALSE), 1, _FALSE_SHARE)
            found.append(Examples(evidence(links, rows), truth, _evened(weight, truth)).thinned(share))
    return found


def _link_truth(links: Links, rows: Ints, labels: Ints) -> tuple[Ints, Floats, Floats]:
    """The `rows` with labelled pairs across them, the share of those with one lemma, and their number."""
    labelled, shape = np.flatnonzero(labels >= 0), (len(labels), labels.max() + 1)
    lemmas = matrix(links.group[labelled], labels[labelled], np.ones(len(labelled)), shape)
    across = lemmas.sum(1)[links.small] * lemmas.sum(1)[links.large]
    rows = rows[across[rows] > 0]
    return (
        rows,
        (lemmas[links.small[rows]] * lemmas[links.large[rows]]).sum(1) / across[rows],
        across[rows],
    )


def base_examples(lexemes: Lexemes, uses: pl.DataFrame) -> list[Examples]:
    """The truth of a member is the share of its group's gold uses that have it for their lemma."""
    word, lemma, count = ints(uses["word_id"]), ints(uses["lemma_id"]), uses["count"].to_numpy()
    group, size = lexemes.group, len(lexemes.group)
    is_inside, total = (lemma >= 0) & (group[lemma] == group[word]), totals(group[word], count, size)[group]
    rows = np.flatnonzero(total > 0)
    rows = rows[np.argsort(group[rows], kind="stable")]
    truth = totals(lemma[is_inside], count[is_inside], size)[rows] / total[rows]
    weight = total[rows] ** _USES_POWER * np.where(lexemes.members[rows] > 1, 1, _ALONE_WEIGHT)
    evidence = {name: values[rows].astype(np.float32) for name, values in lexemes.base_evidence().items()}
    return [Examples(evidence, truth, weight / (weight / lexemes.members[rows]).sum(), group[rows])]


def _commonness(pairs: Pairs, words: Ints) -> Floats:
    return np.where(pairs.words.rank[words] < _COMMON_WORDS, _COMMON_WEIGHT, 1.0)


def _evened(weight: Floats, truth: Floats) -> Floats:
    return weight * (_TRUE_EXAMPLES / max(float(weight @ truth), _TRUE_EXAMPLES / 6)) ** _EVENNESS
